"""A change of class, fit, drive-up or setting that mends a check, proven by calculating the changed design."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from itertools import islice
from typing import Any

from bearingfit.errors import InputError, Refusal
from bearingfit.model.advisor.advice import Cancelled, advise
from bearingfit.model.advisor.choices import open_classes
from bearingfit.model.advisor.options import Option
from bearingfit.model.advisor.setting import Setting, SettingAdvice, advise_setting, subject_at
from bearingfit.model.advisor.setting.steps import TARGET
from bearingfit.model.advisor.setting.subjects import Subject, awaits_fits, is_unset, subjects_of
from bearingfit.model.analysis import Analysis, analyse
from bearingfit.model.design import Design
from bearingfit.model.design.editing import Location, edited, location_of
from bearingfit.model.design.positions import changes_in_design
from bearingfit.model.findings import unchecked
from bearingfit.model.findings.finding import LEVELS, Finding
from bearingfit.model.findings.inspection import inspection_of
from bearingfit.model.findings.life import REST_NOT_COUNTED, uncounted_at_rest
from bearingfit.model.findings.mendable import is_for_the_advisor, lacks_fit, lacks_setting
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.seats.interference import Seat, usual_reduction_um
from bearingfit.model.units import Text, joined, say
from bearingfit.standards import fits

_MAX_TRIALS, _MAX_OPTIONS = 6, 3
_CALCULATED = say("This change was calculated. It removes this finding and adds no other warning.")
_FIT_LACKING = {"shaft": unchecked.SHAFT_FIT, "housing": unchecked.HOUSING_FIT}
_CHECKS_OF_A_SETTING = ("clearance", "preload", "life", "minimum_load", "static_safety", "temperature")
Cancel = Callable[[], bool]


@dataclass(frozen=True)
class Remedy:
    label: Text
    design: Design  # with the change made
    tip: Text = _CALCULATED


def _classes(analysis: PositionAnalysis) -> Iterator[str]:
    """The nearest first."""
    present = analysis.initial
    if present is None or present.class_name is None or analysis.design.requirements.lock_clearance:
        return
    options = open_classes(analysis.design, analysis.position)
    for option in sorted(options, key=lambda each: abs(each.spread.mean - present.spread.mean)):
        if option.class_name and option.class_name != present.class_name:
            yield option.class_name


def _fits(analysis: PositionAnalysis, seat: Seat | None) -> list[str]:
    """The nearest first. A custom tolerance is not replaced."""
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


def _candidates(analysis: Analysis, location: Location) -> dict[str, Any]:
    """The values to try in a field, each under its name on a button."""
    own = analysis.positions[0]
    if location[0] == "position" and isinstance(location[1], int):
        own, location = analysis.positions[location[1]], location[2:]
    match location:
        case ("bearing", "clearance_class"):
            return {f"class {name}": name for name in _classes(own)}
        case ("shaft", "fit"):
            return {f"shaft {name}": name for name in _fits(own, own.shaft)}
        case ("housing", "fit"):
            return {f"housing {name}": name for name in _fits(own, own.housing)}
        case ("shaft", "clearance_reduction_um") if own.bearing.geometry.tapered_bore:
            return {"the usual clearance reduction": list(usual_reduction_um(own.bearing))}
    return {}


def _objections(analysis: Analysis) -> dict[tuple[str, str], int]:
    """By code and field, how serious each is: 1 for a warning, 2 for an error."""
    graver_last = reversed(analysis.findings)
    return {
        (each.code, each.field): 2 - LEVELS.index(each.level) for each in graver_last if each.level != "info"
    }


def _counting_rest(design: Design) -> Remedy:
    changes: dict[Location, Any] = {("case", n, "time_share"): 1 for n in uncounted_at_rest(design.cases)}
    tip = say("Gives each load case at rest a time share of 1.")
    return Remedy(say("Count the time at rest"), edited(design, changes), tip)


def _readings(analysis: Analysis) -> list[tuple[float, float]]:
    return [found.read for position in analysis.positions for found in inspection_of(position).measurements]


def _proven(analysis: Analysis, changes: dict[Location, Any], finding: Finding | None) -> Design | None:
    """The changed design, if the change ends the finding, and brings no other objection and worsens none.

    A fit may replace what was measured. That would only hide a worn seat, so it is no remedy.
    """
    try:
        changed = analyse(edited(analysis.design, changes))
    except InputError:
        return None
    before, after = _objections(analysis), _objections(changed)
    remains = finding is not None and (finding.code, finding.field) in after
    is_worse = any(gravity > before.get(key, 0) for key, gravity in after.items())
    return None if remains or is_worse or _readings(changed) != _readings(analysis) else changed.design


def _position_of(analysis: Analysis, finding: Finding) -> int:
    """That of its field; else the first that it is about."""
    match location_of(finding.field):
        case ("position", int(index), *_):
            return index
    return analysis.position_names.index(finding.positions[0]) if finding.positions else 0


def _at(analysis: Analysis, index: int | None) -> str:
    return f" at {analysis.position_names[index]}" if analysis.shaft and index is not None else ""


def _use(analysis: Analysis, index: int, what: str) -> Text:
    return say("Use {what}{at}", what=what, at=_at(analysis, index))


def remedy_for(analysis: Analysis, finding: Finding, cancelled: Cancel = lambda: False) -> Remedy | None:
    """A change of the finding's own field."""
    if finding.code == REST_NOT_COUNTED:
        return _counting_rest(analysis.design)
    if finding.level == "info":
        return None
    location = location_of(finding.field)
    for name, value in islice(_candidates(analysis, location).items(), _MAX_TRIALS):
        if cancelled():
            return None
        if design := _proven(analysis, {location: value}, finding):
            return Remedy(_use(analysis, _position_of(analysis, finding), name), design)
    return None


def _setting_label(analysis: Analysis, advice: SettingAdvice, setting: Setting) -> Text:
    """It names what is entered: a class, the middle of a range of force, or a range of end play."""
    at = _at(analysis, advice.subject.index)
    entered = {location[-1]: value for location, value in setting.changes.items() if value is not None}
    if advice.ladder.narrowed is None and setting.name != TARGET:
        kind = "preload class" if "class" in entered else "class"
        return say("Use {kind} {name}{at}", kind=kind, name=setting.name, at=at)
    if force_n := entered.get("force_n") or entered.get("preload_n"):
        what = "spring force" if advice.ladder.state == "spring force" else "preload"
        return say("Set a {what} of {force:N}{at}", what=what, force=force_n, at=at)
    assert setting.end_play_um
    minus = " (minus is preload)" * (setting.end_play_um[0] < 0)
    return say("Set {play:µm,0} of end play{at}{minus}", play=setting.end_play_um, at=at, minus=minus)


def _first_setting(analysis: Analysis, cancelled: Cancel) -> Remedy | None:
    """For what has none yet. A class that suits a set without fits may overload it with them, so they come first."""
    subject = next((each for each in subjects_of(analysis) if is_unset(analysis, each)), None)
    if subject is None:
        return None
    if not awaits_fits(analysis, subject):
        return _best_setting(analysis, subject, cancelled)
    fitted = _first_fits(analysis, cancelled)
    if fitted and (setting := _best_setting(analyse(fitted.design), subject, cancelled)):
        return _with_fits(setting, fitted, setting.design)
    # The usual fits may be too tight for any preload. With a preload given, the Advisor looks for lighter ones.
    setting = _best_setting(analysis, subject, cancelled)
    if setting and (lighter := _first_fits(analyse(setting.design), cancelled)):
        return _with_fits(setting, lighter, lighter.design)
    return fitted


def _with_fits(setting: Remedy, fitted: Remedy, design: Design) -> Remedy:
    label = say("{setting}, with the recommended fits", setting=setting.label)
    return Remedy(label, design, joined([setting.tip, fitted.tip]))


def _best_setting(analysis: Analysis, subject: Subject, cancelled: Cancel) -> Remedy | None:
    """Objections that any setting would bring to light do not hold it back; an error does."""
    advice = advise_setting(analysis, subject, cancelled)
    if not advice.best.acceptable:
        return None
    if advice.best.verdict == "error" and analysis.verdict != "error":
        return None
    best = advice.best.setting
    return Remedy(
        _setting_label(analysis, advice, best),
        edited(analysis.design, best.changes),
        advice.basis(advice.best),
    )


def _other_setting(analysis: Analysis, finding: Finding, cancelled: Cancel) -> Remedy | None:
    subject = subject_at(analysis, _position_of(analysis, finding))
    if subject is None or finding.check not in _CHECKS_OF_A_SETTING:
        return None
    advice = advise_setting(analysis, subject, cancelled)
    for option in (each for each in advice.settings[:_MAX_OPTIONS] if each.acceptable):
        if design := _proven(analysis, option.setting.changes, finding):
            tip = joined([_CALCULATED, advice.basis(option)])
            return Remedy(_setting_label(analysis, advice, option.setting), design, tip)
    return None


def _what_differs(position: PositionAnalysis, option: Option) -> str:
    present = (
        position.initial and position.initial.class_name,
        *(seat and seat.fit for seat in (position.shaft, position.housing)),
    )
    offered = {"class": option.clearance_class, "shaft": option.shaft_fit, "housing": option.housing_fit}
    pairs = zip(offered.items(), present, strict=True)
    return ", ".join(f"{part} {fits.fit_label(name)}" for (part, name), own in pairs if name and name != own)


def _other_class_and_fits(analysis: Analysis, finding: Finding, cancelled: Cancel) -> Remedy | None:
    if not is_for_the_advisor(finding):
        return None
    index = _position_of(analysis, finding)
    advice = advise(analysis, index, cancelled)
    for option in (each for each in advice.options[:_MAX_OPTIONS] if each.acceptable):
        what = _what_differs(analysis.positions[index], option)
        changes = changes_in_design(analysis.design, index, option.changes)
        if what and (design := _proven(analysis, changes, finding)):
            return Remedy(_use(analysis, index, what), design, joined([_CALCULATED, advice.basis(option)]))
    return None


def _lacks_load(analysis: Analysis) -> bool:
    return any(each.check == "minimum_load" and each.level != "info" for each in analysis.findings)


def _first_fits(analysis: Analysis, cancelled: Cancel) -> Remedy | None:
    """For every seat that has none yet. Nothing else changes."""
    changes: dict[Location, Any] = {}
    names = []
    for index, judgement in enumerate(analysis.position_judgements):
        sides = [side for side, lacking in _FIT_LACKING.items() if lacking in judgement.not_checked]
        best = advise(analysis, index, cancelled).options[0].changes if sides else {}
        if fits_by_side := {side: best[side, "fit"] for side in sides if (side, "fit") in best}:
            own: dict[Location, Any] = {(side, "fit"): fit for side, fit in fits_by_side.items()}
            changes |= changes_in_design(analysis.design, index, own)
            names.append(", ".join(f"{side} {fits.fit_label(fit)}" for side, fit in fits_by_side.items()))
    design = _proven(analysis, changes, None) if changes else None
    # Fits that are tight enough to supply the minimum load are not the ones to start from.
    if design and _lacks_load(analysis) and not _lacks_load(analyse(design)):
        return None
    what = names[0] if len(set(names)) == 1 else "the recommended fits"
    tip = say("The Advisor's best fits for the seats that have none. They add no warning.")
    return Remedy(say("Use {what}", what=what), design, tip) if design else None


def _searches(
    analysis: Analysis, name: str, findings: Sequence[Finding]
) -> Iterator[Callable[[Cancel], Remedy | None]]:
    """The smallest change first."""
    if lacks_setting(analysis.judgement, name):
        yield partial(_first_setting, analysis)
    if lacks_fit(analysis.judgement, name):
        yield partial(_first_fits, analysis)
    yield from (partial(remedy_for, analysis, each) for each in findings)
    if findings and findings[0].level != "info":
        yield partial(_other_setting, analysis, findings[0])
        yield partial(_other_class_and_fits, analysis, findings[0])


def remedy_for_check(
    analysis: Analysis, name: str, findings: Sequence[Finding], cancelled: Cancel = lambda: False
) -> Remedy | None:
    """For the check of that name, or for all if it is empty. `findings` are its own, the gravest first."""
    for search in _searches(analysis, name, findings):
        with suppress(InputError, Cancelled):  # the Advisor refuses, for example, a life without a load
            if not cancelled() and (remedy := search(cancelled)):
                return remedy
    return None
