"""On a shaft, a class or a fit changes the loads too. The options are screened under the present loads, and the best
few are then solved as systems.
"""

from collections.abc import Callable, Collection
from dataclasses import replace

from bearingfit.errors import InputError
from bearingfit.model.advisor.options import OF_THE_LOAD, Option, without_the_unavoidable
from bearingfit.model.advisor.ranking import Ranking
from bearingfit.model.analysis import Analysis
from bearingfit.model.findings.finding import Finding
from bearingfit.model.findings.rules.ruling import ERROR, WARNING, Reason
from bearingfit.model.operation.duty_cycle import RANKS
from bearingfit.model.units import worded

_BEST_FEW, _MAX_SOLVED = 3, 8


def _reason(finding: Finding, screened: Option) -> Reason:
    severity = ERROR if finding.level == "error" else WARNING
    known = next((each for each in screened.reasons if each.code == finding.code), None)
    if known and known.side:
        return known
    return Reason(
        severity, finding.code, finding.field, known.gravity if known else 0.0, lambda: finding.text
    )


def _as_solved(option: Option, analysis: Analysis, index: int, codes: Collection[str]) -> Option:
    own, findings = analysis.positions[index], analysis.position_judgements[index].findings
    objections = (each for each in findings if each.level != "info" and each.code in codes)
    solved = replace(
        option,
        effective=tuple(case.clearance.spread for case in own.cases),
        reasons=tuple(_reason(each, option) for each in objections),
    )
    if own.design.requirements.life_h is None:
        return solved
    reference_h, governing_h = own.duty.reference_h, own.duty.lives.governing_h
    return replace(
        solved,
        reference_life_h=min(reference_h) if reference_h else None,
        governing_life_h=None if governing_h is None else float(governing_h[: RANKS.start].min()),
    )


def with_the_best_solved(
    ranking: Ranking, index: int, analyse_with: Callable[[Option], Analysis], check: Callable[[], None]
) -> Ranking:
    """An option that fails as a system gives way to the next, which is then solved in its turn."""
    screened = {option.key: option for option in ranking.judged}
    codes = {reason.code for option in ranking.judged for reason in option.reasons} | OF_THE_LOAD
    codes |= {"life_below_required", "clearance_below_optimum", "preload_runaway", "preload_lost"}
    solved: list[Option] = []
    while len(solved) < _MAX_SOLVED:
        done = {option.key for option in solved}
        waiting = [option for option in ranking.options[:_BEST_FEW] if option.key not in done]
        if not waiting:
            break
        for option in waiting:
            check()
            try:
                solved.append(_as_solved(option, analyse_with(option), index, codes))
            except InputError as error:
                solved.append(replace(option, reasons=(_refused(error),)))
        judged = screened | {option.key: option for option in without_the_unavoidable(solved)}
        ranking = replace(ranking, judged=list(judged.values()))
    return ranking


def _refused(error: InputError) -> Reason:
    return Reason(ERROR, "load_not_carried", error.field, 1.0, lambda: worded(error.problem))
