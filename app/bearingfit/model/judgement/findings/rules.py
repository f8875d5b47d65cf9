"""The rules, run on the design as it is."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from bearingfit.model.bearing.initial_clearance import Initial, neighbouring_classes
from bearingfit.model.case_result import CaseResult
from bearingfit.model.common import Common
from bearingfit.model.heat.temperatures import other_end_chains
from bearingfit.model.judgement.rules.clearance import (
    case_clearance_rulings,
    class_rulings,
    end_play_rulings,
    least_um,
)
from bearingfit.model.judgement.rules.heat import case_heat_rulings
from bearingfit.model.judgement.rules.load import case_load_rulings, life_rulings
from bearingfit.model.judgement.rules.preload import case_preload_rulings, solved_preload_rulings
from bearingfit.model.judgement.rules.ruling import REMARK, Reason, Ruling, gravest_of_each_cause
from bearingfit.model.judgement.rules.seat_trial import SeatTrial, seat_trials
from bearingfit.model.judgement.rules.seats import SeatInCase, over_all_cases, seat_in_case
from bearingfit.model.judgement.rules.solved import SolvedCase
from bearingfit.model.judgement.rules.trial import CaseTrial, Trial
from bearingfit.model.remembering import per_case
from bearingfit.model.results import Analysis, Finding
from bearingfit.model.running.governing_life import Lives
from bearingfit.model.seats.clearance_chain import clearance_left
from bearingfit.model.seats.interference import RINGS
from bearingfit.model.sets.position import Position
from bearingfit.model.units import Text, say

_TOO_LITTLE_CLEARANCE = ("clearance_below_optimum", "negative_clearance")


@dataclass(frozen=True)
class _JudgedCase:
    """What each group of rules says of one case."""

    trial: CaseTrial
    other_ends: tuple[CaseTrial, ...]
    end_play: tuple[Reason, ...]
    clearance: tuple[Reason, ...]
    preload: tuple[Reason, ...]
    load: tuple[Reason, ...]
    heat: tuple[Reason, ...]


def _said(rulings: Iterable[Ruling]) -> tuple[Reason, ...]:
    """The design is its trial's only option."""
    return tuple(ruling.reason(0) for ruling in rulings if ruling.severities[0] >= REMARK)


def _clearance_reasons(ends: Iterable[CaseTrial]) -> tuple[Reason, ...]:
    """Of one case. Where one end of its temperatures is too tight, that another is harmless is no news."""
    reasons = _said(ruling for each in ends for ruling in case_clearance_rulings(each))
    is_too_tight = any(each.code in _TOO_LITTLE_CLEARANCE and each.objects for each in reasons)
    return tuple(
        each for each in reasons if each.objects or not (is_too_tight and each.code in _TOO_LITTLE_CLEARANCE)
    )


def _as_one_option(lives: Lives, case: CaseResult) -> Lives:
    """[point, option]"""
    return lives.taken(np.arange(len(case.places))[:, None])


@per_case
def _judged(case: CaseResult, common: Common) -> _JudgedCase:
    trial, places = CaseTrial(common.design, common.position, case.chain, [case.left]), case.places[:, None]
    solved = SolvedCase(trial, case.loading, places, [case.rating], _as_one_option(case.lives, case))
    chains = other_end_chains(common.position, case.chain)
    ends = tuple(
        replace(trial, chain=each, left=[clearance_left(common.position.size, each)]) for each in chains
    )
    return _JudgedCase(
        trial,
        ends,
        _said(ruling for each in (trial, *ends) for ruling in end_play_rulings(each)),
        _clearance_reasons([trial, *ends]),
        _said(case_preload_rulings(trial, case.preloads))
        + _said(ruling for each in ends for ruling in solved_preload_rulings(each)),
        _said(case_load_rulings(solved)),
        _said(case_heat_rulings(trial, case.preload_at_mean_n)),
    )


@dataclass(frozen=True)
class _Shortfall:
    """Of clearance, in one case."""

    lack_um: float
    is_cured_by: tuple[bool, ...]  # each of the larger classes


def _larger_classes(position: Position) -> list[Initial]:
    assert position.initial
    neighbours = neighbouring_classes(position.bearing, position.initial)
    return [each for each in neighbours if each.spread.mean > position.size.mean]


@per_case
def _shortfall(case: CaseResult, common: Common) -> _Shortfall:
    judged, larger = _judged(case, common), _larger_classes(common.position)
    trial = min((judged.trial, *judged.other_ends), key=lambda each: each.tight_um[0])
    needed_um = least_um(trial)
    lack_um = float(max(needed_um - trial.tight_um[0], -trial.mean_um[0]))
    if not larger:
        return _Shortfall(lack_um, ())
    on_each = replace(trial, left=[clearance_left(each.spread, trial.chain) for each in larger])
    return _Shortfall(lack_um, tuple((on_each.tight_um >= needed_um).tolist()))


def _more_clearance(analysis: Analysis) -> Text:
    shortfalls = [_shortfall(case, analysis.common) for case in analysis.cases]
    for place, larger in enumerate(_larger_classes(analysis.position)):
        if all(each.is_cured_by[place] for each in shortfalls):
            return say("Choose class {name}, or a looser fit.", name=larger.class_name)
    return say(
        "Add {lack:µm} of radial clearance, loosen a fit, or even out the rings' temperatures."
        if analysis.bearing.kind.has_inner_ring
        else "Make the shaft {lack:µm} smaller, or even out the temperatures.",
        lack=max(each.lack_um for each in shortfalls),
    )


def _bearing_reasons(analysis: Analysis) -> Iterator[Reason]:
    cases = [_judged(case, analysis.common) for case in analysis.cases]
    trial = Trial(analysis.design, analysis.position, analysis.service, [case.trial for case in cases])
    reasons = [
        *(reason for case in cases for reason in case.end_play),
        *(reason for case in cases for reason in case.clearance),
        *_said(class_rulings(trial)),
        *(reason for case in cases for reason in case.preload),
        *(reason for case in cases for reason in case.load),
        *(reason for case in cases for reason in case.heat),
        *_said(life_rulings(trial, _as_one_option(analysis.lives, analysis.cases[0]))),
    ]
    for reason in gravest_of_each_cause(reasons):
        wants_class = reason.code in _TOO_LITTLE_CLEARANCE and reason.objects
        yield replace(reason, remedy=_more_clearance(analysis)) if wants_class else reason


@per_case
def _seats_in_case(case: CaseResult, trials: tuple[SeatTrial, ...]) -> tuple[SeatInCase, ...]:
    return tuple(seat_in_case(trial, case.chain) for trial in trials)


def _seat_reasons(analysis: Analysis) -> Iterator[Reason]:
    design, position, service = analysis.common.design, analysis.position, analysis.service
    trials = tuple(trial for side in RINGS for trial in seat_trials(design, position, service, side))
    cases = [_seats_in_case(case, trials) for case in analysis.cases]
    for place, trial in enumerate(trials):
        yield from over_all_cases(trial, [seats[place] for seats in cases])


def _ruled(analysis: Analysis) -> Iterator[Finding]:
    for reason in (*_bearing_reasons(analysis), *_seat_reasons(analysis)):
        yield Finding(reason.level, reason.code, reason.field, reason.with_remedy)


RULES = (_ruled,)
