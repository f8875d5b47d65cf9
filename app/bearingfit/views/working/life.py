"""Which life governs, in each load case and over the duty cycle."""

import math
from collections.abc import Iterator

from bearingfit.model.case_result import CaseResult
from bearingfit.model.operation.duty_cycle import HIGH, LOW, MEAN, share_below_required_life
from bearingfit.model.operation.governing_life import METHOD_NAMES, Lives, Method
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.standards.life_factors import MINIMUM_MODIFICATION
from bearingfit.views.tables.life import symbol
from bearingfit.views.working.figures import put_in
from bearingfit.views.working.step import Step, Work

_ENDS = ((",low", LOW), (",mean", MEAN), (",high", HIGH))
_SOURCE = "ISO 281, and after ISO/TS 16281"


def _clearances(analysis: PositionAnalysis) -> tuple[tuple[str, int], ...]:
    return (("", MEAN),) if analysis.bearing.kind.clearance == "none" else _ENDS


def _known(lives: Lives) -> list[Method]:
    return [method for method in METHOD_NAMES if lives.of(method) is not None]


def _hours(lives: Lives, method: Method, at: int) -> float:
    lives_h = lives.of(method)
    return math.inf if lives_h is None else float(lives_h[at])


def _shorter(work: Work, analysis: PositionAnalysis, lives: Lives) -> None:
    methods, governing = _known(lives), lives.method(MEAN)
    if governing and len(methods) > 1:
        work.note(f"The shorter life governs: at the mean clearance, that is {symbol(analysis, governing)}.")
    for end, at in _clearances(analysis):
        for method in methods:
            work.let(symbol(analysis, method) + end, _hours(lives, method, at))
        each = [_hours(lives, method, at) for method in methods]
        if len(methods) > 1 and math.isfinite(max(each)):
            both = ", ".join(f"[{symbol(analysis, method)}{end}]" for method in methods)
            work.closed(f"L{end}", f"min({both})", min(each), "h")
        else:
            work.found(f"L{end}", "the only life that applies", min(each), unit="h")
    if (share := share_below_required_life(analysis.design.requirements.life_h, lives)) is not None:
        origin = "from L at 25 quantiles of the clearance's distribution"
        work.found("Share below required life", origin, 100 * share, unit="%")


def governing(analysis: PositionAnalysis, case: CaseResult) -> Iterator[Step]:
    if case.lives.method(MEAN) is None:
        return
    work = Work("governing", "Governing life of this load case", _SOURCE)
    oil = case.rating.lubrication if case.rating else None
    if oil and not oil.is_in_range:
        work.note(f"ISO 281 has no aISO for this oil. Both lives use {MINIMUM_MODIFICATION:g} instead.")
    _shorter(work, analysis, case.lives)
    yield work.step()


def duty_cycle(analysis: PositionAnalysis) -> Iterator[Step]:
    lives = analysis.duty.lives
    if lives.method(MEAN) is None:
        return
    work = Work("duty", "Governing life", _SOURCE)
    if len(analysis.cases) > 1:
        work = Work("duty", "Duty cycle life", "Linear damage rule of Palmgren and Miner")
        work.note(
            "U is the time share of a load case, and L its life. A case without load or speed does no damage. "
            "A case at standstill counts only if you give it a time share."
        )
        for method in _known(lives):
            for end, at in _clearances(analysis):
                _combined(work, analysis, method, end, at)
    _shorter(work, analysis, lives)
    yield work.step()


def _combined(work: Work, analysis: PositionAnalysis, method: Method, end: str, at: int) -> None:
    name, life_h = symbol(analysis, method) + end, _hours(analysis.duty.lives, method, at)
    shares = [case.conditions.given.time_share for case in analysis.cases]
    damages = [
        f"{put_in(share)}/{put_in(each_h)}"
        for share, case in zip(shares, analysis.cases, strict=True)
        if share and 0 < (each_h := _hours(case.lives, method, at)) < math.inf
    ]
    if damages and life_h > 1e-3:
        work.written(f"{name} = ΣU/Σ(U/L)", f"{put_in(sum(shares))}/({' + '.join(damages)})", life_h, "h")
    else:
        work.found(name, "ΣU/Σ(U/L)", life_h, unit="h")
