"""How the temperatures and the speed of a load case change the fits and the raceways."""

import math
from collections.abc import Iterator

from bearingfit.mechanics.fits import thermal_expansion_um
from bearingfit.model.bearing.bearing import Bearing
from bearingfit.model.case_result import CaseResult
from bearingfit.model.design import Shaft
from bearingfit.model.design.conditions import Conditions
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.seats.clearance_chain import Chain, MemberChain, OperatingFit
from bearingfit.model.seats.seated_bearing import SeatedBearing
from bearingfit.model.sets.bearing_set import BearingSet, stack_expansion
from bearingfit.model.units import worded
from bearingfit.standards.materials import LINEAR_FROM_C, Material
from bearingfit.views.working.figures import PER_MILLION_K
from bearingfit.views.working.seats import LOSSES, RANGE, about_member, about_seat, loss_lines
from bearingfit.views.working.step import NTN_CLEARANCE, SPINNING_DISC, Step, Work, nsk

_EXPANSION = "Linear thermal expansion"
_OPPOSITE = dict(zip(RANGE, reversed(RANGE), strict=True))


def steps(analysis: PositionAnalysis, case: CaseResult) -> Iterator[Step]:
    chain, bearings = case.chain, analysis.position.set
    for own in chain.members:
        yield from _of_bearing(own.member, own)
    if bearings and chain.axial_gain_um:
        expansion = _thrust_pair_expansion if analysis.bearing.kind.is_thrust else _axial_expansion
        yield expansion(analysis, bearings, chain)


def _of_bearing(member: SeatedBearing, chain: MemberChain) -> Iterator[Step]:
    for fit in chain.fits:
        yield _fit(member, fit, chain.conditions)
    if member.bearing.kind.clearance != "none":
        yield _thermal(member, chain)
        if chain.speed_loss_um:
            yield _speed(member, chain)


def _expansion(symbol: str, material: Material, part: str) -> tuple[str, float, str, str]:
    return symbol, 1e6 * material.expansion_per_k, PER_MILLION_K, f"expansion coefficient of the {part}"


def _strain(work: Work, material: Material, part: str, at: str, temperature_c: float) -> str:
    """The expression for a part's strain in 10⁻⁶, from the symbols α`part` and T`at`."""
    if not material.follows_curve_at(temperature_c):
        return f"[α{part}]·([T{at}] − [20 °C])"
    measured, strain = f"c{part},{at}", f"ε{part},{at}"
    method = worded(f"measured contraction from −50 °C to T{at}, after NIST's curves, in 10⁻⁶")
    work.found(measured, method, 1e6 * material.cold_contraction(temperature_c), decimals=1)
    total = 1e3 * thermal_expansion_um(1.0, material, temperature_c)
    work.closed(strain, f"[α{part}]·([−{-LINEAR_FROM_C:g} °C] − [20 °C]) − [{measured}]", total, decimals=1)
    return f"[{strain}]"


def _spin(work: Work, conditions: Conditions) -> None:
    work.let("n", conditions.inner_ring_rpm)
    work.closed("ω", "π·[n]/30", math.pi * conditions.inner_ring_rpm / 30, "rad/s")


def _fit(member: SeatedBearing, fit: OperatingFit, conditions: Conditions) -> Step:
    seat, ring = fit.seat, member.bearing.ring_material
    source = _EXPANSION + f"; {SPINNING_DISC.lower()}" * bool(fit.speed_change_um)
    work = about_seat(member, seat, "operating", "fit in operation", source)
    if seat.side == "shaft":
        work.given(
            ("Ts", conditions.shaft_c, "°C", "shaft"),
            ("Ti", conditions.inner_ring_c, "°C", "rollers" if seat.sets_raceway else "inner ring"),
            _expansion("αs", seat.material, "shaft"),
            _expansion("αb", ring, "ring"),
        )
        inside = _strain(work, seat.material, "s", "s", conditions.shaft_c)
        thermal = f"[d]·({inside} − {_strain(work, ring, 'b', 'i', conditions.inner_ring_c)})/[per million]"
    else:
        work.given(
            ("Th", conditions.housing_c, "°C", "housing"),
            ("To", conditions.outer_ring_c, "°C", "outer ring"),
            _expansion("αh", seat.material, "housing"),
            _expansion("αb", ring, "ring"),
        )
        inside = _strain(work, ring, "b", "o", conditions.outer_ring_c)
        thermal = (
            f"[D]·({inside} − {_strain(work, seat.material, 'h', 'h', conditions.housing_c)})/[per million]"
        )
    work.closed("ΔIT", thermal, fit.thermal_change_um, "µm", 2)
    change = "[ΔIT]"
    if fit.speed_change_um:
        _spin_change(work, member.bearing, fit, conditions)
        change += " + [ΔIn]"
    what = "I" if seat.sets_raceway else "the interference"
    work.note(f"I′ is {what} in operation{', after the smoothing G' * bool(seat.given.smoothing_um)}.")
    for end in ("min", "low", "mean", "high", "max"):
        expression = f"[I,{end}]{' − [G]' * bool(seat.given.smoothing_um)} + {change}"
        work.closed(f"I′,{end}", expression, getattr(fit.interference_um, end), "µm")
    if member.bearing.kind.clearance == "none":
        return work.step()
    if member.bearing.given.adjusted_at_mounting:
        _change_in_loss(work, fit, change)
    else:
        loss_lines(work, seat, "[I′,{}]", fit.interference_um, fit.clearance_loss_um)
    return work.step()


def _spin_change(work: Work, bearing: Bearing, fit: OperatingFit, conditions: Conditions) -> None:
    shaft, ring, given = fit.seat.material, bearing.ring_material, fit.seat.given
    assert isinstance(given, Shaft)
    work.note("With speed, the ring expands more than the shaft. ρ is the density, and d0 the shaft's bore.")
    for suffix, material in (("", shaft), ("b", ring)):
        work.let("ρ" + suffix, material.density_kg_m3, "kg/m³")
        work.let("ν" + suffix, material.poisson)
        work.let("E" + suffix, material.modulus_mpa, "MPa")
    work.let("d0", given.bore_mm, "mm")
    work.let("Di", bearing.geometry.inner_raceway_mm, "mm")
    _spin(work, conditions)
    work.closed(
        "ΔIn",
        "[ω]²·[d]·([ρ]·((1 − [ν])·[d]² + (3 + [ν])·[d0]²)/[E] "
        "− [ρb]·((1 − [νb])·[d]² + (3 + [νb])·[Di]²)/[Eb])/(16·[spin, µm])",
        fit.speed_change_um,
        "µm",
        2,
    )


def _change_in_loss(work: Work, fit: OperatingFit, change: str) -> None:
    work.note(
        "The adjustment compensates the fit loss at 20 °C, so only its change counts. A negative loss adds clearance."
    )
    symbol, loss = LOSSES[fit.seat.side], fit.clearance_loss_um
    for end in RANGE:
        # A fit that loosens returns the most clearance where it was tightest.
        at = f"[I′,{end if fit.change_um >= 0 else _OPPOSITE[end]}]"
        expression = f"[λ]·(max({at}, 0) − max({at} − {change.replace('+', '−')}, 0))"
        work.closed(f"{symbol},{end}", expression, getattr(loss, end), "µm")
    work.found(
        f"{symbol},mean", "the same, averaged over the normal distribution of I′", loss.mean, unit="µm"
    )


def _thermal(member: SeatedBearing, chain: MemberChain) -> Step:
    shape, conditions = member.bearing.geometry, chain.conditions
    work = about_member(member, "thermal", "Thermal loss", f"{nsk('4.5')}; {NTN_CLEARANCE}")
    work.note("The rolling elements are assumed to be as warm as the inner ring.")
    ring, element = member.bearing.ring_material, member.bearing.element_material
    inner_c, outer_c = conditions.inner_ring_c, conditions.outer_ring_c
    work.given(
        ("Ti", inner_c, "°C", "inner ring"),
        ("To", outer_c, "°C", "outer ring"),
        _expansion("αb", ring, "rings"),
    )
    if element != ring:
        work.given(_expansion("αw", element, "elements"))
    if min(inner_c, outer_c) < LINEAR_FROM_C:
        inner, outer = _strain(work, ring, "b", "i", inner_c), _strain(work, ring, "b", "o", outer_c)
        expression = f"[De]·({inner} − {outer})/[per million]"
        if element != ring:
            expression += (
                f" + ({_strain(work, element, 'w', 'i', inner_c)} − {inner})·([De] − [Di])/[per million]"
            )
    else:
        expression = "[αb]·[De]·([Ti] − [To])/[per million]"
        if element != ring:
            expression += " + ([αw] − [αb])·([De] − [Di])·([Ti] − [20 °C])/[per million]"
    work.let("Di", shape.inner_raceway_mm, "mm")
    work.let("De", shape.outer_raceway_mm, "mm")
    work.closed("δT", expression, chain.thermal_loss_um, "µm")
    return work.step()


def _speed(member: SeatedBearing, chain: MemberChain) -> Step:
    ring = member.bearing.ring_material
    work = about_member(member, "speed", "Centrifugal loss", SPINNING_DISC)
    work.note(
        "Centrifugal force expands the inner raceway. Its effect on the fit is in the step on the shaft fit."
    )
    work.given(
        ("n", chain.conditions.inner_ring_rpm, "r/min", "speed"),
        ("ρb", ring.density_kg_m3, "kg/m³", "density"),
    )
    work.let("Eb", ring.modulus_mpa, "MPa")
    work.let("νb", ring.poisson)
    work.let("Di", member.bearing.geometry.inner_raceway_mm, "mm")
    work.let("d", member.bearing.raceway_bore_mm, "mm")
    _spin(work, chain.conditions)
    expression = "[ρb]·[ω]²·[Di]·((1 − [νb])·[Di]² + (3 + [νb])·[d]²)/(16·[spin, µm]·[Eb])"
    work.closed("δn", expression, chain.speed_loss_um, "µm", 2)
    return work.step()


def _thrust_pair_expansion(analysis: PositionAnalysis, bearings: BearingSet, chain: Chain) -> Step:
    conditions, (shaft, housing) = chain.conditions, analysis.position.seat_materials
    grown = stack_expansion(bearings, (shaft, housing), conditions)
    work = Work("axial_expansion", "End play gained by expansion", _EXPANSION)
    work.note(
        "Expansion of the part that spans both bearings adds end play. Expansion of the part between them, "
        "and of their heights, reduces it."
    )
    work.given(
        ("L", bearings.distance_mm, "mm", "distance"),
        ("b", bearings.rings_mm, "mm", "the bearings' mean height"),
        ("Ts", conditions.shaft_c, "°C", "shaft"),
        ("Th", conditions.housing_c, "°C", "housing"),
        ("Ti", conditions.inner_ring_c, "°C", "shaft washer"),
        ("To", conditions.outer_ring_c, "°C", "housing washer"),
        _expansion("αs", shaft, "shaft"),
        _expansion("αh", housing, "housing"),
    )
    strains = (
        _strain(work, shaft, "s", "s", conditions.shaft_c),
        _strain(work, housing, "h", "h", conditions.housing_c),
    )
    around, between = strains if bearings.back_to_back else strains[::-1]
    work.closed("g1", f"([L] + [b])·{around}/[per million]", grown.around_um, "µm", 2)
    work.closed("g2", f"([L] − [b])·{between}/[per million]", grown.between_um, "µm", 2)
    work.found(
        "g3",
        worded("Σ height·αb·((Ti + To)/2 − 20 °C), over both bearings"),
        grown.heights_um,
        unit="µm",
        decimals=2,
    )
    work.found(
        "g4", "Σ (Dpw/2)·αb·(Ti − To)·cot α, over both bearings", grown.wedging_um, unit="µm", decimals=2
    )
    work.closed("ga", "[g1] − [g2] − [g3] − [g4]", chain.axial_gain_um, "µm")
    return work.step()


def _axial_expansion(analysis: PositionAnalysis, bearings: BearingSet, chain: Chain) -> Step:
    ring, conditions = analysis.bearing.ring_material, chain.conditions
    work = Work("axial_expansion", "End play gained by expansion", _EXPANSION)
    work.note(
        "If the shaft expands more than the housing, a back-to-back set gains end play and a face-to-face set loses it."
    )
    work.given(
        ("L", bearings.distance_mm, "mm", "distance"),
        ("b", bearings.rings_mm, "mm", "part of it within the rings"),
        ("Ts", conditions.shaft_c, "°C", "shaft"),
        ("Th", conditions.housing_c, "°C", "housing"),
    )
    for symbol, material in zip(("αs", "αh", "αb"), (*analysis.position.seat_materials, ring), strict=True):
        work.let(symbol, 1e6 * material.expansion_per_k, PER_MILLION_K)
    expansions = []
    shaft, housing = analysis.position.seat_materials
    for part, material, temperature_c in (
        ("s", shaft, conditions.shaft_c),
        ("h", housing, conditions.housing_c),
    ):
        between = _strain(work, material, part, part, temperature_c)
        expansions.append(f"(([L] − [b])·{between} + [b]·{_strain(work, ring, 'b', part, temperature_c)})")
    difference = " − ".join(expansions if bearings.back_to_back else expansions[::-1])
    work.closed("ga", f"({difference})/[per million]", chain.axial_gain_um, "µm")
    return work.step()
