"""The governing load cases and findings, for a page with no space for all."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from bearingfit.model.case_result import CaseResult
from bearingfit.model.findings.finding import LEVELS, Finding
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.shaft.results import ShaftResult


def _shortest_life(case: CaseResult) -> float | None:
    lives_h = case.lives.governing_h
    return None if lives_h is None else float(lives_h.min())


# For each measure, the load case with the minimum value governs.
_MEASURES: tuple[Callable[[CaseResult], float | None], ...] = (
    lambda case: -case.preload_n.high if case.preload_n and case.preload_n.high else None,
    lambda case: case.effective.spread.low if case.effective else None,
    _shortest_life,
    lambda case: case.preload_n.low if case.preload_n else None,
    lambda case: -case.effective.spread.high if case.effective else None,
    lambda case: case.rating_if_free.static_safety if case.rating_if_free else None,
    lambda case: 0.0 if case.refusal else None,
)
MEASURE_COUNT = len(_MEASURES)
RULE = "tightest, shortest life, loosest, highest load"


def governing_cases(
    positions: Sequence[PositionAnalysis], maximum: int, first: Sequence[int] = ()
) -> list[int]:
    """Up to `maximum` load cases: those in `first`, and then the most important ones."""
    chosen, count = list(first), len(positions[0].cases)
    for measure in _MEASURES:
        values = [
            (value, case.index)
            for position in positions
            for case in position.cases
            if (value := measure(case)) is not None
        ]
        if values:
            chosen.append(min(values)[1])
    if count <= maximum:
        chosen += range(count)
    return list(dict.fromkeys(chosen))[:maximum] or [0]


def main_cases(positions: Sequence[PositionAnalysis]) -> list[int]:
    """The tightest load case, and the one with the shortest life. They are often the same."""
    lives = [
        (life_h, case.index) for each in positions for case in each.cases if (life_h := _shortest_life(case))
    ]
    return sorted({*governing_cases(positions, 1), *(index for _, index in sorted(lives)[:1])})


def with_cases(analysis: PositionAnalysis, cases: Sequence[int]) -> PositionAnalysis:
    """The analysis with only these load cases, since the plot of a chain draws all that it finds."""
    return replace(analysis, cases=tuple(analysis.cases[index] for index in sorted(cases)))


def tightest_case(shaft: ShaftResult) -> int:
    """The load case with the minimum end play, or else with the largest differential expansion."""
    cases = shaft.cases
    return min(
        cases,
        key=lambda case: case.end_play.spread.low if case.end_play else -abs(case.differential_expansion_um),
    ).index


def most_damaging_case(shaft: ShaftResult) -> int:
    """The load case that uses up the largest part of the life, or else the one with the highest load."""

    def damage_and_load(index: int) -> tuple[float, float]:
        case = shaft.cases[index]
        lives_h = (_shortest_life(position.cases[index]) for position in shaft.positions)
        damage = sum(case.given.time_share / life_h for life_h in lives_h if life_h)
        return damage, sum(case.radial_n) + abs(case.thrust_n)

    return max(range(len(shaft.cases)), key=damage_and_load)


def governing_findings(findings: Sequence[Finding], case_names: Sequence[str]) -> list[Finding]:
    """Errors and warnings before notes; of those, one of each kind before any repeat in another case.

    `case_names` are those of the governing cases, the most important first.
    """
    ranks = {name: rank for rank, name in enumerate(case_names)}

    def by_case(finding: Finding) -> int:
        return ranks.get(dict(finding.text.values).get("case", ""), len(case_names))

    seen, keyed = set(), []
    for finding in sorted(findings, key=by_case):
        kind = (finding.level, finding.code)
        keyed.append(((finding.level == "info", kind in seen, LEVELS.index(finding.level)), finding))
        seen.add(kind)
    return [finding for _, finding in sorted(keyed, key=lambda each: each[0])]


def short_position_name(name: str) -> str:
    """It keeps both ends, since names often differ only in a number at the end.

    >>> short_position_name("Plummer block number 3")
    'Plummer… 3'
    """
    return name if len(name) <= 14 else f"{name[:7]}…{name[-2:]}"
