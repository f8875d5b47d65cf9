"""Friction, the heat balance, and the speeds that follow from it."""

from collections.abc import Iterator

from bearingfit.mechanics.friction import (
    MINIMUM_VISCOSITY_SPEED,
    OIL_W_PER_K_L_MIN,
    REFERENCE_AREA_MM2,
    REFERENCE_RISE_K,
    power_w,
)
from bearingfit.model.case_result import CaseResult
from bearingfit.model.design.conditions import Conditions
from bearingfit.model.heat.balance import Balance, Heat
from bearingfit.model.heat.friction import (
    LIP_HEIGHT,
    FrictionData,
    FrictionTorque,
    friction_data,
    reference_speed_rpm,
    under_reference_load,
)
from bearingfit.model.heat.settling import MAX_GAIN
from bearingfit.model.heat.temperatures import DIFFERENCE_SHARES, MIN_COUNTED_RISE_K
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.units import say, worded
from bearingfit.views.working.step import Step, Work

_PALMGREN = "Palmgren's friction, with the factors of Schaeffler HR 1"
_BALANCE = "Heat balance after ISO 15312 and DIN 732, as Schaeffler and KRW give it"
_ENDS = "cool end | likely | hot end"


def _conductance(work: Work, data: FrictionData, symbol: str) -> None:
    shape, reference = data.bearing.geometry, data.reference
    for name, value in (("d", shape.bore_mm), ("D", shape.outside_mm), ("B", data.part * shape.width_mm)):
        work.let(name, value, "mm")
    area = "π/2·([D]² − [d]²)" if data.bearing.kind.is_thrust else "π·[B]·([D] + [d])"
    work.closed("A", area, data.area_mm2, "mm²")
    size = f"/([A]/[{REFERENCE_AREA_MM2:g} mm²])^{reference.size_exponent:g}" * (
        data.area_mm2 > REFERENCE_AREA_MM2
    )
    work.closed(
        symbol,
        f"[{reference.flux_w_mm2:g} W/mm²]{size}·[A]/[{REFERENCE_RISE_K:g} K]",
        data.conductance_w_per_k,
        "W/K",
    )


def _moments(work: Work, part: FrictionTorque, viscosity_mm2_s: float, speed_rpm: float) -> None:
    """M0 and M1 of one bearing, with ν and n known."""
    data, factors = part.data, part.data.factors
    work.let("dm", data.bearing.geometry.mean_diameter_mm, "mm")
    work.let("C0", data.static_rating_n, "N")
    caution = ", taken from a similar type" * data.is_borrowed + ", unconfirmed" * factors.is_unconfirmed
    work.found("f0", f"for series {factors.series}{caution}", part.f0)
    shear = "([ν]·[n])^(2/3)" if viscosity_mm2_s * speed_rpm >= MINIMUM_VISCOSITY_SPEED else "160"
    work.closed(
        "M0",
        f"[f0]·{shear}·[dm]^3/10^7",
        part.viscous_moment_n_mm(viscosity_mm2_s, speed_rpm),
        "N·mm",
        is_metric=True,
    )
    origin = say(
        "ISO 76, from Fr = {radial:N,0} and Fa = {axial:N,0}", radial=part.radial_n, axial=part.axial_n
    )
    work.found("P0", origin, part.static_load_n, unit="N")
    work.found(
        "P1", "the load that governs this type's friction, at least Fr", part.deciding_load_n, unit="N"
    )
    f1 = f"{factors.k:g}" + f"·([P0]/[C0])^{factors.x:g}" * bool(factors.x)
    work.closed("M1", f"{f1}·[P1]·[dm]", part.load_moment_n_mm, "N·mm")


def reference(analysis: PositionAnalysis) -> Iterator[Step]:
    data, speed_rpm = friction_data(analysis.bearing), reference_speed_rpm(analysis.bearing)
    if data is None or speed_rpm is None:
        return
    work = Work(
        "reference_speed",
        "Reference speed",
        "After ISO 15312, as Schaeffler HR 1 gives it",
        f"One bearing in an oil bath under {data.reference.load_in_c0:g}·C0, with its outer ring at 70 °C in air of "
        "20 °C. It serves to compare bearings, and is not a speed limit. "
        "SKF's figure comes from another friction model.",
    )
    loaded, viscosity = under_reference_load(data), data.reference.viscosity_mm2_s
    work.given(("ν", viscosity, "mm²/s", "reference viscosity"))
    _conductance(work, data, "G")
    work.closed("Q", f"[{REFERENCE_RISE_K:g} K]·[G]", REFERENCE_RISE_K * data.conductance_w_per_k, "W")
    work.found("n", "the speed at which N = Q", speed_rpm, unit="r/min")
    _moments(work, loaded, viscosity, speed_rpm)
    work.closed(
        "N", "([M0] + [M1])·[n]·π/[power]", power_w(loaded.moment_n_mm(viscosity, speed_rpm), speed_rpm), "W"
    )
    yield work.step()


def _friction(heat: Heat) -> Step:
    balance, speed_rpm = heat.balance, heat.balance.speed_rpm
    work = Work(
        "power_loss",
        "Friction torque and power loss",
        _PALMGREN + "; seals after SKF" * any(part.data.seals for part in balance.parts),
        "For steady operation. Fast ball bearings may have half of this friction, and fresh grease or a deep oil bath "
        "several times as much. The clearance and the ribs of a cylindrical roller bearing are not considered.",
    )
    viscosity = balance.viscosity_mm2_s(heat.at_c)
    work.given(("n", speed_rpm, "r/min", "speed"), ("To", heat.at_c, "°C", "outer ring"))
    work.found("ν", "the oil at To, by ASTM D341", viscosity, unit="mm²/s")
    if len(balance.parts) > 1:
        work.note("Each side of the set in turn, with its part of the operating preload and of the loads.")
    sides = []
    for side, part in zip(("M′", "M″") if len(balance.parts) > 1 else ("M",), balance.parts, strict=True):
        _moments(work, part, viscosity, speed_rpm)
        if seals := part.data.seals:
            work.found(
                "ds", f"under the lip, taken as d + {LIP_HEIGHT:g}·(D − d)", part.data.lip_mm, unit="mm"
            )
            by_seals = f"{seals.share:g}·({seals.k1:g}·[ds]^{seals.exponent:g} + {seals.k2:g})"
            work.closed("Ms", by_seals, part.data.seal_moment_n_mm, "N·mm", is_metric=True)
        each = "[M0] + [M1]" + " + [Ms]" * bool(seals)
        work.closed(
            side,
            f"{part.count}·({each})" if part.count > 1 else each,
            part.moment_n_mm(viscosity, speed_rpm),
            "N·mm",
        )
        sides.append(f"[{side}]")
    if len(sides) > 1:
        work.closed("M", " + ".join(sides), heat.friction_moment_n_mm, "N·mm")
    work.closed("N", "[M]·[n]·π/[power]", heat.power_loss_w, "W")
    return work.step()


def _removal(work: Work, balance: Balance, at: str, at_c: float) -> None:
    """Q, with the likely cooling and the outer ring at the symbol `at`."""
    cooling = balance.likely_cooling
    work.given(("Ta", balance.ambient_c, "°C", "ambient"))
    work.let(at, at_c, "°C", significant=9)  # at a very low speed it is hardly above the ambient
    if sum(part.count for part in balance.parts) == 1:
        _conductance(work, balance.parts[0].data, "G")
    else:
        work.found("G", "after ISO 15312, for all bearings together", balance.conductance_w_per_k, unit="W/K")
    work.found(
        "K",
        f"cooling factor of the mounting, after KRW: {_ENDS}",
        *(each.mounting for each in balance.coolings),
    )
    work.let("K", cooling.mounting)
    removed = f"[K]·[G]·([{at}] − [Ta])"
    if balance.oil_flow_l_min:
        warming_k = min(cooling.oil_warming_k, at_c - balance.ambient_c)
        work.given(
            ("V", balance.oil_flow_l_min, "l/min", "cooling oil flow"),
            ("ΔT", warming_k, "K", "its temperature rise"),
        )
        removed += f" + {OIL_W_PER_K_L_MIN:g}·[V]·[ΔT]"
    work.closed("Q", removed, balance.removed_w(at_c, cooling), "W", is_metric=bool(balance.oil_flow_l_min))


def _rings(conditions: Conditions, heat: Heat | None) -> Step:
    given, estimate = conditions.given, conditions.estimate
    assert estimate
    work = Work(
        "ring_temperatures",
        "Ring temperatures",
        f"{_BALANCE}; the difference between the rings is BearingFit's own rule",
        "This estimate ignores heat from outside, and has not been checked against measurements. "
        "No ring is colder than a seat whose temperature is "
        "given. The figures below are for the hot end. Clearance and preload are also checked at the other "
        "bounding temperatures: the cool end, and equally warm rings.",
    )
    if conditions.runs_away:
        work.note(
            f"Heat and preload find no balance. Each degree is taken to bring about at most {MAX_GAIN:g} of a "
            "degree more, so these temperatures are a lower bound."
        )
    low, likely, high = (round(100 * share) for share in DIFFERENCE_SHARES)
    difference = f"by {low}, {likely} and {high} % of the outer ring's rise, taken as at least {MIN_COUNTED_RISE_K:g} K"
    outer = (
        "as given"
        if given.outer_ring_c is not None
        else "the ambient temperature, since no heat is calculated"
    )
    if given.outer_ring_c is None and given.inner_ring_c is not None:
        outer = f"below the inner ring {difference}"
    elif given.outer_ring_c is None and heat and given.speed_rpm:
        outer = "where the friction's heat N equals Q" + ", with the preload that this gives" * bool(
            estimate.preload_n
        )
        work.given(("To", heat.at_c, "°C", "likely outer ring"))
        _removal(work, heat.balance, "To", heat.at_c)
    rule = (
        f"above the outer ring {difference}"
        if given.speed_rpm
        else "the same as the outer ring, at standstill"
    )
    work.found("To", worded(f"{outer}: {_ENDS}"), *estimate.outer_ring_c, unit="°C")
    work.found(
        "Ti", worded(rule) if given.inner_ring_c is None else "as given", *estimate.inner_ring_c, unit="°C"
    )
    return work.step()


def _safe_speed(balance: Balance) -> Step:
    permitted_c = balance.permitted_c
    work = Work(
        "safe_speed",
        "Thermally safe speed",
        _BALANCE,
        "Under this load case's loads and its operating preload.",
    )
    work.given(("Tp", permitted_c, "°C", "permitted outer ring temperature"))
    _removal(work, balance, "Tp", permitted_c)
    work.found("ν", "the oil at Tp", balance.viscosity_mm2_s(permitted_c), unit="mm²/s")
    speeds_rpm = (balance.speed_for_rpm(permitted_c, cooling) for cooling in balance.coolings)
    work.found("n", f"where the friction's heat equals Q: {_ENDS}", *speeds_rpm, unit="r/min")
    return work.step()


def operating(analysis: PositionAnalysis, case: CaseResult) -> Iterator[Step]:
    conditions, heat = case.conditions, analysis.heat(case)
    turning = heat if conditions.given.speed_rpm else None
    if turning:
        yield _friction(turning)
    if conditions.estimate:
        yield _rings(conditions, heat)
    if turning and turning.balance.has_safe_speed:
        yield _safe_speed(turning.balance)
