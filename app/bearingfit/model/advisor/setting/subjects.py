"""What has a setting: an adjusted shaft, a shaft's spring, or the set at one position."""

from dataclasses import dataclass

from bearingfit.model.analysis import Analysis
from bearingfit.model.findings.unchecked import CLEARANCE, HOUSING_FIT, SHAFT_FIT
from bearingfit.model.position_analysis import PositionAnalysis


@dataclass(frozen=True)
class Subject:
    index: int | None  # of the position that has the set; None for the shaft's own setting
    positions: tuple[int, ...]  # those that the setting acts on


def is_made_to_size(analysis: PositionAnalysis) -> bool:
    """Whether the maker gives the set its preload or end play, and not the fitter or a spring."""
    bearings, bearing = analysis.position.set, analysis.bearing
    assert bearings
    is_set_later = bearings.is_constant_pressure or bearing.given.adjusted_at_mounting or bearings.is_unlike
    return bearing.kind.clearance == "adjusted" and not is_set_later


def _has_setting(analysis: PositionAnalysis) -> bool:
    bearings = analysis.position.set
    if bearings is None or analysis.is_set_by_shaft:
        return False
    if bearings.counts[1] == 0:
        return bearings.is_preloaded  # else it is a tandem that the outside load holds
    return not (analysis.design.requirements.lock_clearance and is_made_to_size(analysis))


def subjects_of(whole: Analysis) -> list[Subject]:
    """The shaft's own comes first."""
    found = [Subject(index, (index,)) for index, each in enumerate(whole.positions) if _has_setting(each)]
    layout = whole.shaft.layout if whole.shaft else None
    if layout and (layout.is_adjusted or layout.sprung):
        held = tuple(index for index, role in enumerate(layout.roles) if role != "non-locating")
        found.insert(0, Subject(None, held))
    return found


def is_unset(whole: Analysis, subject: Subject) -> bool:
    """Whether its preload or end play is still to be chosen."""
    if subject.index is None:
        return whole.shaft is not None and whole.shaft.layout.is_adjusted and not whole.shaft.layout.is_set
    return CLEARANCE in whole.position_judgements[subject.index].not_checked


def awaits_fits(whole: Analysis, subject: Subject) -> bool:
    """Whether a fit is missing that would tighten a set as its maker delivers it."""
    if subject.index is None or not is_made_to_size(whole.positions[subject.index]):
        return False
    return not {SHAFT_FIT, HOUSING_FIT}.isdisjoint(whole.position_judgements[subject.index].not_checked)


def subject_at(whole: Analysis, index: int) -> Subject | None:
    """The set of this position; failing that, the design's first setting."""
    found = subjects_of(whole)
    return next((each for each in found if each.index == index), found[0] if found else None)
