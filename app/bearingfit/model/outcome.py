"""The analysis of any design: of a bearing alone, or of a shaft."""

from bearingfit.model import analysis
from bearingfit.model.design import Design
from bearingfit.model.results import Analysis
from bearingfit.model.shaft.analysis import unjudged_shaft
from bearingfit.model.shaft.results import ShaftAnalysis

Outcome = Analysis | ShaftAnalysis


def analyse(design: Design) -> Outcome:
    """Every result and finding of a design. Raises InputError for one that cannot be calculated."""
    return judged(unjudged_shaft(design)) if design.positions else analysis.analyse(design)


def unjudged(design: Design) -> Outcome:
    """What all cases share is checked. A case is worked out, and may raise InputError, when it is first read."""
    return unjudged_shaft(design) if design.positions else analysis.unjudged(design)


def judged(outcome: Outcome) -> Outcome:
    """The same, with its findings made and the results on which they rest. Raises any InputError that is left."""
    _ = outcome.findings
    return outcome


def positions_of(outcome: Outcome) -> tuple[Analysis, ...]:
    """A bearing alone is its own only position."""
    return outcome.positions if isinstance(outcome, ShaftAnalysis) else (outcome,)


def case_names(outcome: Outcome) -> list[str]:
    return [case.name for case in positions_of(outcome)[0].cases]
