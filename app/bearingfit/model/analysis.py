"""From a design to its analysis: the figures of each position and of their shaft, and the findings."""

from dataclasses import dataclass
from functools import cached_property

from bearingfit.errors import InputError
from bearingfit.model.bearing.bearing import Bearing
from bearingfit.model.case_result import CaseResult
from bearingfit.model.design import Design
from bearingfit.model.design.differences import compared_designs, names
from bearingfit.model.design.positions import position_design
from bearingfit.model.design.shaft_checks import check_shaft_keys
from bearingfit.model.findings.checks import Judgement
from bearingfit.model.findings.finding import Finding, Level
from bearingfit.model.findings.heat import under_runaway
from bearingfit.model.findings.judge import judge
from bearingfit.model.findings.range_ends import range_ends, with_end
from bearingfit.model.findings.upper_bound import eased, without_the_preload
from bearingfit.model.operation.duty_cycle import DutyCycleLife
from bearingfit.model.position_analysis import PositionAnalysis, analyse_position
from bearingfit.model.sets.position import position_of
from bearingfit.model.shaft.results import ShaftResult, analyse_shaft


@dataclass(frozen=True, eq=False)
class Analysis:
    """Every result of a design. It never changes, and reading it never raises.

    `design`, `bearing`, `cases`, `findings`, `verdict` and `alternatives` are public. For the figures, use
    `bearingfit.result`.
    """

    design: Design
    positions: tuple[PositionAnalysis, ...]  # a bearing alone is a list of one
    shaft: ShaftResult | None  # None for a bearing alone
    judgement: Judgement
    position_judgements: tuple[Judgement, ...]

    @property
    def findings(self) -> tuple[Finding, ...]:
        """The most serious first."""
        return self.judgement.findings

    @property
    def verdict(self) -> Level:
        """The level of the most serious finding: "error", "warning" or "info"."""
        return self.judgement.verdict

    @property
    def bearing(self) -> Bearing | None:
        """Of a bearing alone. A shaft has None."""
        return None if self.shaft else self.positions[0].bearing

    @property
    def cases(self) -> tuple[CaseResult, ...]:
        """The results of a bearing alone in each load case. A shaft has none."""
        return () if self.shaft else self.positions[0].cases

    @property
    def position_names(self) -> tuple[str, ...]:
        """A bearing alone has an empty name."""
        return self.design.position_names or ("",)

    @property
    def case_names(self) -> list[str]:
        return [case.name for case in self.positions[0].cases]

    @property
    def duty(self) -> DutyCycleLife:
        """The life of all bearings together, over the duty cycle."""
        return (self.shaft or self.positions[0]).duty

    @cached_property
    def alternatives(self) -> "tuple[AlternativeResult, ...]":
        """One for each of the design's. They are calculated when this is first read."""
        if not self.design.alternatives:
            return ()
        named = list(zip(names(self.design), compared_designs(self.design), strict=True))[1:]
        return tuple(analyse_alternative(index, *each) for index, each in enumerate(named))


@dataclass(frozen=True, eq=False)
class AlternativeResult:
    """It has an `analysis`, or else the `refusal` that says why it cannot be calculated."""

    name: str
    design: Design  # the whole one that it stands for
    analysis: Analysis | None
    refusal: InputError | None


def analyse_alternative(index: int, name: str, whole: Design) -> AlternativeResult:
    try:
        check_shaft_keys(whole)
        return AlternativeResult(name, whole, analyse(whole), None)
    except InputError as error:
        field = f"alternative[{index + 1}].{error.field}".removesuffix(".")
        return AlternativeResult(name, whole, None, InputError(field, error.problem))


def analyse(design: Design) -> Analysis:
    """Calculates a design and judges it. The same design always gives the same analysis.

    Takes a `Design`, from `load` or `from_dict`. Gives an `Analysis`, for `result` and `export`.
    Raises InputError, which names the field, for a design that cannot be calculated.
    """
    shaft = analyse_shaft(design) if design.positions else None
    if shaft:
        positions = shaft.positions
    else:
        own = position_design(design)
        positions = (analyse_position(own, position_of(own)),)
    judged = judge(design, positions, shaft)
    whole, by_position = judged.whole, judged.by_position
    if relieved := without_the_preload(design, positions, shaft, whole):
        lower_bound = analyse(relieved)
        whole = eased(whole, lower_bound.judgement)
        by_position = tuple(map(eased, by_position, lower_bound.position_judgements))
    if any(position.heat_runs_away for position in positions):
        whole, by_position = under_runaway(whole), tuple(map(under_runaway, by_position))
    for end in range_ends(design, positions, shaft):
        at_end = analyse(end.design)
        whole = with_end(whole, end, at_end.judgement)
        each = zip(by_position, at_end.position_judgements, strict=True)
        by_position = tuple(with_end(own, end, other) for own, other in each)
    return Analysis(design, positions, shaft, whole, by_position)
