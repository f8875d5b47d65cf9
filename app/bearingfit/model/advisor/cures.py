"""A single change of class, fit or drive-up that cures a finding. Each is proven by calculating the changed design."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any

from bearingfit.errors import InputError, Refusal
from bearingfit.model.bearing.initial_clearance import neighbouring_classes
from bearingfit.model.design import Design
from bearingfit.model.design.editing import Location, edited, location_of
from bearingfit.model.outcome import Outcome, analyse
from bearingfit.model.results import LEVELS, Analysis, Finding
from bearingfit.model.seats.interference import Seat, usual_reduction_um
from bearingfit.model.shaft.results import ShaftAnalysis
from bearingfit.standards import fits

_MOST_TRIALS = 6


@dataclass(frozen=True)
class Cure:
    label: str
    design: Design  # with the change made


def _classes(analysis: Analysis) -> Iterator[str]:
    """The nearest first."""
    present = analysis.initial
    if present is None or present.class_name is None or analysis.design.requirements.lock_clearance:
        return
    options = neighbouring_classes(analysis.bearing, present)
    for option in sorted(options, key=lambda each: abs(each.spread.mean - present.spread.mean)):
        if option.class_name and option.class_name != present.class_name:
            yield option.class_name


def _fits(analysis: Analysis, seat: Seat | None) -> list[str]:
    """The nearest first. A user's own limits are not replaced."""
    if seat is None or seat.fit is None or seat.deviation_um is None:
        return []
    if getattr(analysis.design.requirements, f"lock_{seat.side}"):
        return []
    is_shaft, (low, high) = seat.side == "shaft", seat.deviation_um
    deviation_um = fits.shaft_deviation_um if is_shaft else fits.hole_deviation_um
    distances = {}
    for name in fits.USUAL_SHAFT_FITS if is_shaft else fits.USUAL_HOUSING_FITS:
        try:
            other_low, other_high = deviation_um(name, seat.nominal_mm)
        except Refusal:
            continue
        if name != seat.fit:
            distances[name] = abs(other_low - low) + abs(other_high - high)
    return sorted(distances, key=distances.__getitem__)


def _candidates(outcome: Outcome, location: Location) -> dict[str, Any]:
    """The values to try in a field, each under its name on a button."""
    if isinstance(outcome, ShaftAnalysis):
        if location[0] != "position" or not isinstance(location[1], int):
            return {}
        return _candidates(outcome.positions[location[1]], location[2:])
    match location:
        case ("bearing", "clearance_class"):
            return {f"class {name}": name for name in _classes(outcome)}
        case ("shaft", "fit"):
            return {f"shaft {name}": name for name in _fits(outcome, outcome.shaft)}
        case ("housing", "fit"):
            return {f"housing {name}": name for name in _fits(outcome, outcome.housing)}
        case ("shaft", "clearance_reduction_um") if outcome.bearing.geometry.tapered_bore:
            return {"the usual": list(usual_reduction_um(outcome.bearing))}
    return {}


def _objections(outcome: Outcome) -> dict[tuple[str, str], int]:
    """By code and field, how grave each is: 1 for a warning, 2 for an error."""
    graver_last = reversed(outcome.findings)
    return {
        (each.code, each.field): 2 - LEVELS.index(each.level) for each in graver_last if each.level != "info"
    }


def cure_for(
    outcome: Outcome, finding: Finding, cancelled: Callable[[], bool] = lambda: False
) -> Cure | None:
    """None unless the change ends this objection, and brings no other and worsens none."""
    if finding.level == "info":
        return None
    location, before = location_of(finding.field), _objections(outcome)
    for name, value in islice(_candidates(outcome, location).items(), _MOST_TRIALS):
        if cancelled():
            return None
        try:
            design = edited(outcome.design, {location: value})
            after = _objections(analyse(design))
        except InputError:
            continue
        is_cured = (finding.code, finding.field) not in after
        if is_cured and all(gravity <= before.get(key, 0) for key, gravity in after.items()):
            return Cure(f"Use {name}", design)
    return None


def cures_for(outcome: Outcome, cancelled: Callable[[], bool]) -> list[Cure | None]:
    """In the order of its findings."""
    return [cure_for(outcome, finding, cancelled) for finding in outcome.findings]
