"""The mounted and operating end play, which follow from the radial clearance."""

from collections.abc import Iterator

from bearingfit.mechanics.spread import Spread
from bearingfit.model.case_result import CaseResult
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.seats.clearance_chain import Chain
from bearingfit.model.sets.bearing_set import BearingSet
from bearingfit.model.sets.preload import resting_displacement_um
from bearingfit.views.working.step import Step, Work, nsk
from bearingfit.views.working.unmounted import axial_from

_ENDS = ("min", "low", "high", "max")


def mounted(analysis: PositionAnalysis) -> Iterator[Step]:
    if analysis.position.stated_end_play_um and (play := analysis.mounted_end_play_um):
        chain, clearance = analysis.cold_chain, analysis.cold_clearance
        work = Work("mounted_end_play", "Mounted end play", nsk("4.6 and 4.8"))
        yield _end_play(work, analysis, chain, "Δf", clearance.spread, play)


def operating(analysis: PositionAnalysis, case: CaseResult) -> Iterator[Step]:
    if play := case.end_play_um:
        work = Work("end_play", "Operating end play", nsk("4.6 and 4.8"))
        yield _end_play(work, analysis, case.chain, "Δ", case.clearance.spread, play)


def _end_play(
    work: Work, analysis: PositionAnalysis, chain: Chain, symbol: str, clearance: Spread, play: Spread
) -> Step:
    bearing, bearings = analysis.bearing, analysis.position.set
    work.let("α", bearing.internal.contact_angle_deg, "°")
    if bearing.kind.has_balls:
        work.let("A", bearing.geometry.reach_mm, "mm")
    if bearings:
        work.note("The thermal expansion ga is axial, and is added directly. A negative end play is preload.")
        work.let("ga", chain.axial_gain_um, "µm")
    by_offset = None if analysis.initial else bearings
    if by_offset and bearing.kind.is_thrust:
        work.given(_offset(by_offset))
        work.closed("Δa", "[ga] − [δ0]", play.mean, "µm")
        return work.step()
    if by_offset:
        work.note("x is how far the radial change lets each side move before it touches.")
        work.given(_offset(by_offset))
    to_radial, axial = " − [ga]·tan([α])" * bool(chain.axial_gain_um), " + [ga]" * bool(chain.axial_gain_um)
    if bearings and chain.nut_loss_um:
        work.let("δN", chain.nut_loss_um, "µm")
        work.let("gn", bearings.nut_offset_um, "µm")
        to_radial, axial = f"{to_radial} + [δN]", f"{axial} − [gn]"
    for end in _ENDS if clearance.max > clearance.min else ("mean",):
        radial, radial_um = f"[{symbol},{end}]", getattr(clearance, end)
        work.let(f"{symbol},{end}", radial_um, "µm")
        if to_radial:
            radial_um -= chain.axial_as_radial_um
            work.closed("Δr", radial + to_radial, radial_um, "µm")
            radial = "[Δr]"
        if by_offset:
            expression = _from_offset(work, by_offset, radial, radial_um)
        else:
            expression = axial_from(radial, radial_um, bearing)
        work.closed(f"Δa,{end}", expression + axial, getattr(play, end), "µm")
    if clearance.max > clearance.min:
        work.found("Δa,mean", f"averaged over the distribution of {symbol}", play.mean, unit="µm")
    return work.step()


def _offset(bearings: BearingSet) -> tuple[str, float, str, str]:
    state = "unmounted" if bearings.mounted_offset_um == bearings.offset_um else "mounted"
    return "δ0", bearings.mounted_offset_um, "µm", f"{state} offset"


def _from_offset(work: Work, bearings: BearingSet, change: str, change_um: float) -> str:
    """Writes each side's axial displacement, and returns the expression for the end play."""
    first, second = (float(each[0]) for each in resting_displacement_um(bearings, change_um, 0.0))
    has_balls = bearings.first.kind.has_balls
    work.closed("x", _displacement(change, "", has_balls), first, "µm")
    if not bearings.is_unlike:
        return "2·[x] − [δ0]"
    work.let("α2", bearings.opposite.internal.contact_angle_deg, "°")
    if has_balls:
        work.let("A2", bearings.opposite.geometry.reach_mm, "mm")
    work.closed("x2", _displacement(f"{change}·tan([α2])/tan([α])", "2", has_balls), second, "µm")
    return "[x] + [x2] − [δ0]"


def _displacement(change: str, side: str, has_balls: bool) -> str:
    angle, reach = f"[α{side}]", f"[A{side}]"
    if not has_balls:
        return f"{change}/(2·tan({angle}))"
    return f"[µm per mm]·{reach}·(√(max(1 − (cos({angle}) − {change}/([2 µm per mm]·{reach}))², 0)) − sin({angle}))"
