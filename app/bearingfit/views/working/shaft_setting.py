"""The working of a shaft along its axis: thermal expansion, friction, end play, spring and cold setting."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from bearingfit.mechanics.fits import MEASURING_TEMPERATURE_C
from bearingfit.mechanics.spread import Spread
from bearingfit.model.design.shaft import POSITION_LETTERS
from bearingfit.model.findings.shaft.non_locating import USUAL_FLOAT, usual_float_um
from bearingfit.model.heat.balance import ambient_of
from bearingfit.model.shaft.case import ShaftCase
from bearingfit.model.shaft.results import ShaftResult
from bearingfit.model.shaft.setting import nut_shortening_um
from bearingfit.model.shaft.state import BUILD_UP_UM
from bearingfit.model.shaft.supports import Support
from bearingfit.model.shaft.thermal_expansion import Stretch, lost_end_play_um, stops, stretches
from bearingfit.standards.materials import Material, material
from bearingfit.views.working.figures import PER_MILLION_K
from bearingfit.views.working.step import CONTACT, Step, Work

_TIMKEN = "Timken, Engineering Manual, on setting and temperature"
_UNDER_PRELOAD = "the force of the system at this end play, without the outside loads"


def _letter(support: Support) -> str:
    return POSITION_LETTERS[support.index]


class _Piece(NamedTuple):
    """A length of one material at one temperature. The strings are an expression and two symbols."""

    length: str
    coefficient: str
    material: Material
    temperature: str
    temperature_c: float


def _expansion_line(work: Work, name: str, pieces: Sequence[_Piece], expansion_um: float) -> None:
    terms = []
    for number, piece in enumerate(pieces, 1):
        work.let(piece.coefficient, 1e6 * piece.material.expansion_per_k, PER_MILLION_K)
        work.let(piece.temperature, piece.temperature_c, "°C")
        rise = f"([{piece.temperature}] − [{MEASURING_TEMPERATURE_C:g} °C])"
        terms.append(f"{piece.length}·[{piece.coefficient}]·{rise}/[per million]")
        if correction := piece.material.cold_correction(piece.temperature_c):
            work.let(f"c{number}", 1e3 * correction, "µm/mm")
            terms.append(f"{piece.length}·[c{number}]")
    work.closed(name, " + ".join(terms), expansion_um, "µm")


def _half(work: Work, case: ShaftCase, half: Stretch, number: int) -> None:
    support, at = half.support, case.chains[half.support.index].conditions
    (shaft, housing), ring = support.position.seat_materials, support.bearing.ring_material
    work.found("l", f"the half at {support.name}", half.length_mm, unit="mm", decimals=2)
    work.let("b", min(support.width_mm / 2, half.length_mm), "mm")
    of_shaft = [_Piece("[l]", "αs", shaft, "Ts", at.shaft_c)]
    of_housing = [_Piece("[l]", "αh", housing, "Th", at.housing_c)]
    if half.within_rings_mm or at.given.span_c is not None:
        seat, span = of_shaft[0]._replace(length="[b]"), of_shaft[0]._replace(length="([l] − [b])")
        of_shaft = [
            seat._replace(coefficient="αb", material=ring) if half.within_rings_mm else seat,
            span
            if at.given.span_c is None
            else span._replace(temperature="Tl", temperature_c=at.given.span_c),
        ]
    if case.layout.given.housings == "separate":
        of_housing = [_Piece("[l]", "αf", material("steel"), "Ta", ambient_of(at.given))]
    elif half.within_rings_mm:
        of_housing = [
            _Piece("[b]", "αb", ring, "Th", at.housing_c),
            of_housing[0]._replace(length="([l] − [b])"),
        ]
    _expansion_line(work, f"gs{number}", of_shaft, half.shaft_um)
    _expansion_line(work, f"gh{number}", of_housing, half.housing_um)


def _expansion_notes(case: ShaftCase) -> Iterator[str]:
    layout = case.layout
    yield (
        "The materials and temperatures of each position apply to its half l of the way to a neighbour. The index s "
        "means the shaft, and h the housing. The differential expansion g at a position counts from "
        f"{_letter(layout.in_order[0])}."
    )
    if layout.is_adjusted:
        yield "Over half the width b of an adjusted position, its rings expand in their place, with αb."
    if case.given.span_c is not None:
        yield "Beyond half the width b of a position, the shaft has the temperature Tl of its span."
    if layout.given.housings == "separate":
        yield "The housings stand on a steel frame, which has the coefficient αf and the ambient temperature Ta."
    if any(min(chain.conditions.shaft_c, chain.conditions.housing_c) < 0 for chain in case.chains):
        yield "In the deep cold, a term with c corrects the result to the measured contraction."


def expansion(shaft: ShaftResult, case: ShaftCase) -> Iterator[Step]:
    layout, work = (
        shaft.layout,
        Work("growth", "Differential expansion", "Linear thermal expansion", *_expansion_notes(case)),
    )
    for pair, (first, second) in enumerate(stretches(layout, case.chains)):
        one, other = 2 * pair + 1, 2 * pair + 2
        _half(work, case, first, one)
        _half(work, case, second, other)
        expression = (
            f"[g{_letter(first.support)}] + " * bool(pair)
            + f"[gs{one}] + [gs{other}] − [gh{one}] − [gh{other}]"
        )
        work.closed(
            f"g{_letter(second.support)}", expression, case.state.expansions_um[second.support.index], "µm"
        )
    for free in (*layout.with_role("non-locating"), *layout.with_role("on the spring")):
        origin = (
            f"the axial float of {free.name} against {layout.anchor.name}, over all load cases and as mounted"
        )
        work.found("g,min, g,max", origin, *shaft.axial_float_um(free), unit="µm")
        if free.moves_within_itself and layout.given.allowed_travel_um is None:
            work.let("B", width_mm := free.bearing.geometry.width_mm, "mm")
            work.closed(
                "Usual allowed float", f"[µm per mm]·{USUAL_FLOAT:g}·[B]", usual_float_um(width_mm), "µm"
            )
    yield work.step()


def friction(case: ShaftCase) -> Iterator[Step]:
    if not case.frictions:
        return
    work, is_estimate = (
        Work("friction", "Axial friction force", "Coulomb's friction"),
        case.layout.given.friction is None,
    )
    work.note(
        f"The bearings give way elastically before a ring slides. So the force builds up over the first "
        f"{BUILD_UP_UM:g} µm of axial float g, which is BearingFit's own figure; k is the share that has built up. "
        "Fr is the radial load before the friction acts."
    )
    if any(each.is_stuck for each in case.frictions):
        work.note(
            "A tight fit adds the friction of its pressure p at the mean interference, on the seat D × B."
        )
    work.given(
        ("μ", case.frictions[0].friction, "", "coefficient" + ", an unconfirmed estimate," * is_estimate)
    )
    for each in case.frictions:
        letter = _letter(each.support)
        work.found(
            "g", f"the axial float of {each.support.name}", case.state.float_um(each.support), unit="µm"
        )
        work.closed("k", f"min(abs([g])/[{BUILD_UP_UM:g} µm], 1)", each.sliding_share, decimals=3)
        work.let(
            f"Fr{letter}",
            each.sliding_n / each.friction if each.friction else case.radial_n[each.support.index],
            "N",
        )
        expression = f"[μ]·[Fr{letter}]·[k]"
        if each.is_stuck:
            work.found(
                "kp",
                "like k, for the float beyond the bearings' own end play",
                each.sticking_share,
                decimals=3,
            )
            work.let("p", each.pressure_mpa, "MPa")
            work.let("D", each.seat_mm, "mm")
            work.let("B", each.support.width_mm, "mm")
            expression += " + [μ]·[p]·π·[D]·[B]·[kp]"
        work.closed(f"Ff{letter}", expression, each.force_n, "N")
    yield work.step()


def spring(case: ShaftCase) -> Iterator[Step]:
    given = case.layout.given
    if not (case.layout.sprung and case.mean and case.preload_n):
        return
    work = Work("spring", "Spring", f"Hooke's law; {CONTACT}")
    work.note(
        "Thermal expansion and the loads move the ring on the spring. x is the compression since mounting."
    )
    if case.spring_is_at_its_stop:
        work.note("The spring has reached its stop, which takes the rest of the force.")
    stop_um = case.state.spring_stop_um
    work.given(
        ("S", given.preload_n or 0.0, "N", "mounted spring force"),
        ("x,max", stop_um, "µm", "assumed " * (given.spring_travel_um is None) + "compression to the stop"),
    )
    work.found("x", "from the solution of the system", case.spring_compression_um, unit="µm")
    if given.spring_rate_n_per_mm:
        work.given(("k", given.spring_rate_n_per_mm, "N/mm", "spring rate"))
        work.closed("F", "max([S] + [k]·[x]/[µm per mm], 0)", case.preload_n.mean, "N")
    yield work.step()


def _range(work: Work, name: str, origin: str, spread: Spread, unit: str) -> None:
    work.found(f"{name},low, {name},high", origin, *spread.probable, unit=unit)


def _mounted(work: Work, shaft: ShaftResult, mounted_um: float) -> None:
    given, nut = shaft.layout.given, shaft.built.nut
    if nut:
        work.note(
            "The nut shortens the inner rings and their spacer; cn is the sum of length/(E·area) over them."
        )
        work.given(("Fn", nut.force_n, "N", "nut force"), ("cn", 1e3 * nut.um_per_n, "µm/kN", "compliance"))
        work.closed("Δan", "[Fn]·[cn]/[per million]", nut_shortening_um(shaft.built), "µm")
    is_as_given = shaft.layout.origins.end_play_key == "end_play_um"
    source = "the middle of the given range" if is_as_given else "from the nut's turn, or the dial reading"
    if given.end_play_um is None:
        origin = (
            "from the given preload and the stiffness of the system"
            if shaft.layout.is_set
            else "zero assumed"
        )
        work.found("Δa0", origin, mounted_um, unit="µm")
    elif nut:
        work.found("Δa", source, sum(given.end_play_um) / 2, unit="µm")
        work.closed("Δa0", "[Δa] − [Δan]", mounted_um, "µm")
    else:
        work.found("Δa0", source, mounted_um, unit="µm")


def _lost_end_play(work: Work, case: ShaftCase, support: Support) -> None:
    letter, chain, shape = _letter(support), case.chains[support.index], support.bearing.geometry
    work.found(
        f"δ{letter}", f"the mean, from the clearance chain of {support.name}", chain.mean_loss_um, unit="µm"
    )
    work.let("α", math.degrees(math.atan(shape.contact_slope)), "°")
    expression = f"[δ{letter}]/(2·tan([α]))"
    if support.bearing.kind.has_balls:
        work.let("A", shape.reach_mm, "mm")
        expression = (
            f"[µm per mm]·[A]·(sin([α]) − √(max(1 − (cos([α]) + [δ{letter}]/([2 µm per mm]·[A]))², 0)))"
        )
    work.closed(f"x{letter}", expression, lost_end_play_um(support, chain), "µm")


def _change(work: Work, case: ShaftCase) -> None:
    """Between the two positions that the shaft meets first, one in each direction."""
    layout, moved_um = case.layout, case.state.expansions_um
    plus, minus = (stop.support for stop in stops(layout, case.chains, moved_um))
    for support in (plus, minus):
        work.let(f"g{_letter(support)}", moved_um[support.index], "µm")
    work.note(f"{_letter(plus)} holds the shaft towards +z, and {_letter(minus)} towards −z.")
    losing = [support for support in (plus, minus) if support.position.is_single_direction]
    if losing:
        work.note(
            "δ is the radial clearance that a bearing has lost since mounting, through heat, speed and its fits, and "
            "x the end play that this takes."
        )
    if any(support.bearing.kind.has_balls for support in losing):
        work.note("A is the distance between the centres of a ball's two grooves.")
    for support in losing:
        _lost_end_play(work, case, support)
    expression = f"[g{_letter(minus)}] − [g{_letter(plus)}]" + "".join(
        f" − [x{_letter(each)}]" for each in losing
    )
    work.closed("Δc", expression, case.state.end_play_change_um, "µm")


def end_play(shaft: ShaftResult, case: ShaftCase) -> Iterator[Step]:
    cold_um = shaft.cold_end_play_um
    if cold_um is None or case.end_play is None:
        return
    work = Work("shaft_end_play", "Operating end play of the shaft", _TIMKEN)
    work.note("Δa0 is the mounted end play, and Δc its change in operation. A negative end play is preload.")
    _mounted(work, shaft, cold_um.mean)
    _change(work, case)
    work.closed("Δa,mean", "[Δa0] + [Δc]", case.end_play.spread.mean, "µm")
    _range(work, "Δa", "from the distributions of the setting and the fits", case.end_play.spread, "µm")
    for name, when, force_n in (("F0", "mounted", shaft.cold_preload_n), ("F", "operating", case.preload_n)):
        if shaft.layout.is_set and force_n and force_n.max:
            _range(work, name, f"{when}: {_UNDER_PRELOAD}", force_n, "N")
    if shaft.preload_is_upper_bound:
        work.note("The housing is taken as rigid, so the preload is an upper bound.")
    yield work.step()


def cold_setting(shaft: ShaftResult) -> Iterator[Step]:
    setting, nut_um = shaft.cold_setting, nut_shortening_um(shaft.built)
    if setting is None or not shaft.setting_is_asked_for:
        return
    work = Work("cold_setting", "Cold setting", f"{_TIMKEN}; {CONTACT}")
    work.note(
        "Δc is the change of the end play in operation, at the temperatures with the target met. Negative is preload."
    )
    if shaft.cold_setting_ends:
        work.note("This is for the middle of the target. Its two ends are solved in the same way.")
    work.found("Δw", "the target operating end play", setting.target_end_play_um, unit="µm")
    change_um = setting.target_end_play_um + nut_um - setting.end_play_um
    work.found("Δc", f"in the tightest load case, {setting.case}", change_um, unit="µm")
    if nut_um:
        work.found("Δan", "the shortening by the nut, which is tightened afterwards", nut_um, unit="µm")
    work.closed("Δs", "[Δw] − [Δc]" + " + [Δan]" * bool(nut_um), setting.end_play_um, "µm")
    if setting.preload_n:
        work.found("F0", _UNDER_PRELOAD, setting.preload_n, unit="N")
    yield work.step()
