"""One setting, tried in its design: the figures by which settings are compared, and the objections to it."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

from bearingfit.errors import InputError
from bearingfit.mechanics.spread import Spread
from bearingfit.model.advisor.setting.steps import Setting
from bearingfit.model.advisor.setting.subjects import Subject
from bearingfit.model.analysis import Analysis, analyse
from bearingfit.model.design.editing import edited
from bearingfit.model.findings.finding import Finding, Level, gravest_first
from bearingfit.model.operation.duty_cycle import MEAN
from bearingfit.model.operation.negative_clearance import OVERLOAD
from bearingfit.model.shaft.by_hand import weaker_side_rating_n
from bearingfit.model.units import say, worded
from bearingfit.standards.tables import Limits


@dataclass(frozen=True)
class Figures:
    """Of the design with the setting applied. Ranges are probable ones, over all load cases."""

    mounted_preload_n: Limits | None
    operating_preload_n: Limits | None
    operating_end_play_um: Limits | None  # minus is preload
    stiffness_n_per_um: float | None  # the minimum
    stiffness_of: str  # "nose" (radial), "set" (axial) or "bearing" (radial, of the softest one)
    power_loss_w: float | None  # the maximum, of all bearings together
    outer_ring_c: float | None  # the maximum, where it is estimated
    life_h: float | None  # the governing one of all bearings together, for the mean assembly


@dataclass(frozen=True, eq=False)
class JudgedSetting:
    setting: Setting
    verdict: Level  # of the whole design, once it is applied
    reasons: tuple[Finding, ...]  # the most serious first
    figures: Figures | None  # None if it cannot be calculated
    is_present: bool

    @property
    def acceptable(self) -> bool:
        return not self.reasons


def matter_of(finding: Finding) -> tuple[str, str, tuple[str, ...]]:
    """What makes two findings the same objection, whatever their figures."""
    return finding.code, finding.check, finding.positions


def _over_all(spreads: Iterable[Spread | None]) -> Limits | None:
    known = [each for each in spreads if each]
    return (min(each.low for each in known), max(each.high for each in known)) if known else None


def _stiffness(tried: Analysis, subject: Subject) -> tuple[float | None, str]:
    cases = tried.shaft.cases if tried.shaft else ()
    if at_nose := [case.nose.radial_n_per_um for case in cases if case.nose]:
        return min(at_nose), "nose"
    if subject.index is not None:
        position = tried.positions[subject.index]
        states = map(position.operating_stiffness, position.cases)
        return min((each.axial_n_per_um for each in states if each), default=None), "set"
    radial = [index for index in subject.positions if not tried.positions[index].bearing.kind.is_thrust]
    groups = (case.mean.group(index) for case in cases if case.mean for index in radial)
    return min((float(each.radial_stiffness_n_per_um[0]) for each in groups), default=None), "bearing"


def _power_loss_w(tried: Analysis) -> float | None:
    losses_w = []
    for case in range(len(tried.case_names)):
        heats = [position.heat(position.cases[case]) for position in tried.positions]
        if all(heats):
            losses_w.append(sum(heat.power_loss_w for heat in heats if heat))
    return max(losses_w, default=None)


def _figures(tried: Analysis, subject: Subject) -> Figures:
    if subject.index is None:
        assert tried.shaft
        mounted_n, cases = tried.shaft.cold_preload_n, tried.shaft.cases
        forces_n = _over_all(case.preload_n for case in cases)
        plays_um = _over_all(case.end_play and case.end_play.spread for case in cases)
    else:
        position = tried.positions[subject.index]
        mounted_n = position.preload and position.preload.mounted_n
        forces_n = _over_all(case.preload_n for case in position.cases)
        plays_um = _over_all(case.end_play_um for case in position.cases)
    conditions = [case.conditions for each in tried.positions for case in each.cases]
    lives_h = tried.duty.lives.governing_h
    return Figures(
        _over_all([mounted_n]),
        forces_n,
        plays_um,
        *_stiffness(tried, subject),
        _power_loss_w(tried),
        max((each.outer_band_c.mean for each in conditions if each.estimate), default=None),
        None if lives_h is None or math.isinf(lives_h[MEAN]) else float(lives_h[MEAN]),
    )


def _objections(tried: Analysis) -> list[Finding]:
    """Beside the design's own: a shaft that loosens when warm stands at its mounted preload before each start."""
    found = [each for each in tried.findings if each.level != "info"]
    shaft = tried.shaft
    if shaft and shaft.cold_preload_n:
        force_n, limit_n = shaft.cold_preload_n.max, OVERLOAD * weaker_side_rating_n(shaft.layout)
        if force_n > limit_n:
            text = say(
                "The mounted preload reaches {force:N}, over the limit of {limit:N}.{rigid}",
                force=force_n,
                limit=limit_n,
                rigid=" The housing is taken as rigid: enter its axial stiffness."
                * shaft.preload_is_upper_bound,
            )
            found.append(Finding("warning", "preload_runaway", "arrangement.end_play_um", text))
    return found


def judged(whole: Analysis, subject: Subject, setting: Setting, needs_preload: bool) -> JudgedSetting:
    """Its reasons are all warnings and errors: once it is applied, and at both ends of its range."""
    try:
        design = edited(whole.design, setting.changes)
        is_present = design == whole.design
        tried = whole if is_present else analyse(design)
        at_ends = [analyse(edited(whole.design, changes)) for changes in setting.ends]
    except InputError as error:
        refusal = Finding("error", "load_not_carried", error.field, worded(error.problem))
        return JudgedSetting(setting, "error", (refusal,), None, is_present=False)
    found, figures = _objections(tried), _figures(tried, subject)
    if needs_preload and figures.operating_end_play_um and sum(figures.operating_end_play_um) >= 0:
        text = say(
            "It runs with {play:µm,0} of end play, and the aim is a preload.",
            play=figures.operating_end_play_um,
        )
        found.append(Finding("warning", "preload_lost", "", text))
    for force_n, at_end in zip(setting.preload_n or (), at_ends, strict=False):
        found += [
            replace(each, text=say("With {force:N} · {text}", force=force_n, text=each.text))
            for each in _objections(at_end)
        ]
    by_matter = {matter_of(each): each for each in reversed(gravest_first(found))}
    reasons = gravest_first(each for each in found if by_matter[matter_of(each)] is each)
    return JudgedSetting(setting, tried.verdict, reasons, figures, is_present)
