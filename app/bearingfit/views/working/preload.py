"""A set's preload, unmounted, mounted and operating, and its stiffness."""

import math
from collections.abc import Iterator

import numpy as np

from bearingfit.mechanics.contact import AT_REST, Rotation, hertz
from bearingfit.mechanics.contact.axial import ball_equilibrium
from bearingfit.mechanics.preload import Side
from bearingfit.mechanics.spread import Population, Spread
from bearingfit.model.operation.residual_axial_load import ResidualAxialLoad
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.seats.clearance_chain import Chain
from bearingfit.model.sets.bearing_set import BearingSet
from bearingfit.model.sets.preload import closed_um, free_play_um
from bearingfit.views.tables.preload import stiffness
from bearingfit.views.working.step import CONTACT, Step, Work

_BALLS = (
    "A side of m bearings, pushed by x along the axis, carries F = m·Z·cP·δ^1.5·sin β. The balls' deflection δ and "
    "their contact angle β both increase with x. The groove distance A has the unit of δ."
)
_ROLLERS = (
    "A side of m bearings, pushed by x along the axis, carries F = m·Z·sin α·Σ(cL/ns)·(δ − 2P)^(10/9) over the "
    f"ns = {hertz.LAMINAE} laminae of a roller with the profile P, where δ = x·sin α − (Δr/2)·cos α. For steel, "
    "cL = 35948·Lwe^(8/9), defined in N and mm."
)


def at_rest(analysis: PositionAnalysis) -> Iterator[Step]:
    if analysis.preload is None:
        return
    bearings = analysis.preload.set.rigid
    work = Work("offset", "Unmounted preload and offset", CONTACT)
    work.note(_BALLS if bearings.first.kind.has_balls else _ROLLERS)
    by_offset = analysis.preload_is_from_offset
    if bearings.initial:
        work.note(
            "The offset is the negative of the mean axial clearance, whose limits give those of the preload."
        )
        work.note(f"The clearance is {bearings.source}.")
    elif bearings.preload_class and sum(bearings.counts) > 2:
        work.note(
            "The preload class applies to a pair. In this set, each bearing has half of that pair's offset."
        )
    method = "solved, so that both sides carry it" if by_offset else bearings.source
    work.found("F0", method, bearings.unmounted_n, unit="N")
    if bearings.is_preloaded and _displacements(
        work, bearings, bearings.unmounted_radial_um, bearings.unmounted_n
    ):
        if bearings.measured:
            play_um = np.asarray(free_play_um(bearings, bearings.unmounted_radial_um)).item()
            work.found(
                "Δa", "axial clearance of one bearing, at the mean clearance", play_um, unit="µm", decimals=2
            )
        work.closed("Offset", "[x1] + [x2]" + " − [Δa]" * bool(bearings.measured), bearings.offset_um, "µm")
    elif not bearings.is_constant_pressure:
        work.found("Offset", "a negative offset is end play", bearings.offset_um, unit="µm")
    yield work.step()
    chain, clearance_um = analysis.cold_chain, analysis.cold_clearance
    mean_n = analysis.preload.fitter.mounted.preload_n
    yield _preload(
        "mounted", analysis, analysis.preload.set, chain, clearance_um, mean_n, analysis.preload.mounted_n
    )


def operating(analysis: PositionAnalysis, case: int) -> Iterator[Step]:
    result = analysis.cases[case]
    if analysis.preload is None or result.preload_n is None:
        return
    bearings = analysis.preload.set
    yield _preload(
        "operating",
        analysis,
        bearings,
        result.chain,
        result.clearance,
        result.preload_at_mean_n,
        result.preload_n,
    )
    work = Work("stiffness", "Stiffness and lift-off", CONTACT)
    if bearings.is_constant_pressure:
        work.note(
            "The stiffness is the first side's slope dF/dx, plus that of any spring and the second side in series. "
            "The first side lifts off when a load in the opposite direction equals the preload."
        )
    else:
        work.note(
            "The stiffness is the sum of both sides' slopes dF/dx. A side lifts off when the other has taken up the "
            "whole offset: the lift-off load is the force F of the other side at that point."
        )
    if bearings.has_centrifugal_force(result.conditions.rotation) and not bearings.is_constant_pressure:
        work.note(
            "Lift-off is found without the balls' centrifugal force, which keeps them in contact beyond that load."
        )
    work.note("Under an axial load alone, the shaft moves until the sides' loads differ by Fa.")
    work.given(("Fa", result.conditions.given.axial_load_n, "N", "axial load"))
    table = stiffness(analysis, case)
    for row in (each for each in table.rows if each.key == "stiffness"):
        states = {
            state.lower(): value
            for state, value in zip(table.columns, row.values, strict=True)
            if isinstance(value, float | int)
        }
        work.found(row.label, f"solved: {' | '.join(states)}", *states.values(), unit=row.unit)
    yield work.step()
    if residual := analysis.residual_axial_load(result):
        yield _residual_axial_load(residual)


def _residual_axial_load(residual: ResidualAxialLoad) -> Step:
    work = Work("residual_axial_load", "Residual axial load", CONTACT)
    work.note(
        "Each side must keep the minimum axial load of its bearing. The required preload follows from the axial "
        "displacements of both sides under those loads, which differ by Fa, plus the thermal expansion ga."
    )
    work.found(f"F of the {residual.side} side", "solved, under Fa", residual.load_n, unit="N")
    work.found("Minimum load", "the larger of NTN's and NSK's values", residual.minimum_n, unit="N")
    work.found("Preload needed", "solved, unmounted, and rounded up", residual.needed_preload_n, unit="N")
    return work.step()


def _preload(
    state: str,
    analysis: PositionAnalysis,
    bearings: BearingSet,
    chain: Chain,
    clearance_um: Population,
    mean_n: float,
    spread: Spread,
) -> Step:
    work = Work("preload", f"{state.capitalize()} preload", CONTACT)
    if bearings.is_constant_pressure and not (bearings.spring_n_per_um and bearings.counts[1]):
        work.found(
            "F", "constant-pressure preload: independent of fits and temperatures", spread.mean, unit="N"
        )
        return work.step()
    if bearings.is_constant_pressure:
        work.note(
            "The spring's force changes by its rate times the change in x1 + x2 and the thermal expansion ga."
        )
        work.given(("c", bearings.spring_n_per_um, "N/µm", "spring rate"))
    elif bearings.measured:
        work.note(
            f"Each pair is given its {bearings.measured} when mounted, at its own clearance. It keeps that "
            "displacement, less the end play ga gained by expansion, while heat and speed reduce Δr by δs."
        )
    elif bearings.first.kind.is_thrust:
        work.note(
            "The pair keeps its offset, less the end play ga gained by expansion. Fits do not change it."
        )
    else:
        work.note(
            "The set keeps its offset, less the end play ga gained by expansion. The radial change Δr raises F."
        )
    radial_um = float(analysis.position.solver_clearances(chain, clearance_um.spread.mean)[0])
    clearance = "Δf,mean" if state == "mounted" else "Δ,mean"
    work.let(clearance, clearance_um.spread.mean, "µm")
    work.let("Δ0,mean", analysis.position.size.mean, "µm")
    work.let("ga", chain.axial_gain_um, "µm")
    work.let("α", bearings.first.internal.contact_angle_deg, "°")
    change = " − [Δ0,mean]" * analysis.position.is_axially_set + " − [ga]·tan([α])" * bool(
        chain.axial_gain_radial_um
    )
    if chain.nut_loss_um:
        work.let("δN", chain.nut_loss_um, "µm")
        change += " + [δN]"
    if not bearings.first.kind.is_thrust:
        work.closed("Δr", f"[{clearance}]{change}", radial_um, "µm", 2)
    if bearings.measured:
        work.given(("δs", chain.loss_since_setting_um, "µm", "clearance lost since mounting"))
        shift_um = np.asarray(closed_um(bearings, radial_um, chain.since_mounting)).item()
        work.found("x1 + x2", "as set at the clearance Δr + δs, less ga", shift_um, unit="µm")
    elif not bearings.is_constant_pressure:
        offset = "Offset" if bearings.mounted_offset_um == bearings.offset_um else "Mounted offset"
        work.let(offset, bearings.mounted_offset_um, "µm")
        work.closed("x1 + x2", f"[{offset}] − [ga]", bearings.mounted_offset_um - chain.axial_gain_um, "µm")
    if bearings.is_elastic:
        work.note(
            "Of a side's displacement x, the parts behind it take c·F and the contacts take u. Elastic rings move the "
            "raceways apart by w."
        )
    work.found("F at the mean fit", "solved, so that both sides carry it", mean_n, unit="N")
    if mean_n:
        _displacements(work, bearings, radial_um, mean_n, chain.conditions.rotation)
    if bearings.first.kind.is_thrust:
        return work.step()
    work.found(
        "F,min | F,max", "solved the same way at the worst-case ends", spread.min, spread.max, unit="N"
    )
    work.found(
        "F,low | F,high", "solved the same way at the probable ends", spread.low, spread.high, unit="N"
    )
    work.found("F,mean", "averaged over the distribution of Δr", spread.mean, unit="N")
    return work.step()


def _displacements(
    work: Work, bearings: BearingSet, radial_um: float, force_n: float, rotation: Rotation = AT_REST
) -> bool:
    """Writes each side's axial displacement under the force. True if the two add up to an offset."""
    first, second = bearings.sides(radial_um, rotation)
    alike = not bearings.is_unlike and first.count == second.count
    for number, side in enumerate((first, second)[: 1 + bool(bearings.counts[1])], 1):
        shift_um = float(side.displacement_um(force_n)[0])
        repeats = alike and number == 2
        method = (
            "both sides are the same" if repeats else f"solved for m = {side.count}, Z = {side.row.elements}"
        )
        work.found(f"x{number}", method, shift_um, unit="µm", decimals=2)
        if repeats:
            continue
        symbol, contacts = f"x{number}", side.contacts_under(force_n)
        if bearings.is_elastic:
            symbol, shift_um = f"u{number}", float(contacts.displacement_um(force_n)[0])
            _elastic_shares(work, side, number, shift_um, force_n)
        if side.row.has_balls and side.centrifugal_n:
            _ball_at_speed_check(work, contacts, symbol, shift_um, force_n)
        elif side.row.has_balls:
            _ball_check(work, contacts, symbol, "Δr′" if side.compliance.rings else "Δr", shift_um, force_n)
    return not bearings.is_constant_pressure


def _elastic_shares(work: Work, side: Side, number: int, own_um: float, force_n: float) -> None:
    work.let("c", 1e3 * side.compliance.axial_um_per_n / side.count, "µm/kN")
    work.let("F", force_n, "N")
    work.closed(f"u{number}", f"[x{number}] − [c]·[F]/[per million]", own_um, "µm", 2)
    if side.compliance.rings:
        opening_um, radial_um = side.opening_um(force_n).item(), float(side.radial_um)
        work.found("w", "solved, from both rings under R = ΣQ·cos α", opening_um, unit="µm", decimals=2)
        work.let("Δr", radial_um, "µm")
        work.closed("Δr′", "[Δr] + 2·[w]", radial_um + 2 * opening_um, "µm", 2)


def _ball_at_speed_check(work: Work, side: Side, shift: str, shift_um: float, force_n: float) -> None:
    equilibrium = ball_equilibrium(side.row, shift_um, side.radial_um, side.centrifugal_n)
    work.let("m", side.count)
    work.let("Z", side.row.elements)
    method = f"solved at {shift}, with the balls' centrifugal force"
    work.found("Qi", method, float(abs(equilibrium.force_n)), unit="N")
    work.found("αo", "solved the same way", math.degrees(equilibrium.outer.angle_rad), unit="°")
    work.found("αi", "solved the same way", math.degrees(equilibrium.inner.angle_rad), unit="°")
    work.closed("Check: F", "[m]·[Z]·[Qi]·sin([αi])", force_n, "N")


def _ball_check(work: Work, side: Side, shift: str, change: str, shift_um: float, force_n: float) -> None:
    """The solver's answer put back into the contact law, which a checker can do by hand."""
    row, radial_um = side.row, float(side.radial_um)
    reach, angle = row.groove_distance_um, row.angle_rad
    radial_part, axial_part = reach * math.cos(angle) - radial_um / 2, reach * math.sin(angle) + shift_um
    work.let("A", reach, "µm")
    work.let(change, radial_um, "µm")
    work.let("m", side.count)
    work.let("Z", row.elements)
    work.let("cP", hertz.ball(row).spring, "N/µm^1.5")
    work.let("α", math.degrees(angle), "°")
    radial, axial = f"([A]·cos([α]) − [{change}]/2)", f"([A]·sin([α]) + [{shift}])"
    work.closed("δ", f"√({radial}² + {axial}²) − [A]", math.hypot(radial_part, axial_part) - reach, "µm", 2)
    if row.is_thrust:
        work.let("β", 90, "°")
    else:
        work.closed("β", f"arctan({axial}/{radial})", math.degrees(math.atan2(axial_part, radial_part)), "°")
    work.closed("Check: F", "[m]·[Z]·[cP]·[δ]^1.5·sin([β])", force_n, "N")
