"""Applying a rule about one case to each case, and again only to those that an edit touches."""

from collections.abc import Callable, Iterator

from bearingfit.model.case_result import CaseResult
from bearingfit.model.remembering import per_case
from bearingfit.model.results import Analysis, Finding


def for_each_case(rule: Callable[[CaseResult], Iterator[Finding]]) -> Callable[[Analysis], Iterator[Finding]]:
    @per_case
    def remembered(case: CaseResult) -> tuple[Finding, ...]:
        return tuple(rule(case))

    def for_all(analysis: Analysis) -> Iterator[Finding]:
        for case in analysis.cases:
            yield from remembered(case)

    return for_all
