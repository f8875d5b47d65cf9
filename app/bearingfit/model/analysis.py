"""Design → Analysis."""

from bearingfit.model.case_result import CaseResult
from bearingfit.model.common import Common
from bearingfit.model.design import Design, Project
from bearingfit.model.design.conditions import Conditions, conditions_of
from bearingfit.model.heat.oil import viscosity_at_100_c
from bearingfit.model.heat.temperatures import estimated
from bearingfit.model.judgement.findings import findings
from bearingfit.model.remembering import per_case, per_design
from bearingfit.model.results import Analysis
from bearingfit.model.sets.fitters_figures import measured_set
from bearingfit.model.sets.position import position_of

_NO_PROJECT = Project()


def analyse(design: Design) -> Analysis:
    """With its findings made. Raises InputError for a design that cannot be calculated."""
    analysis = unjudged(design)
    _ = analysis.findings
    return analysis


def unjudged(design: Design) -> Analysis:
    """The input is checked as by `analyse`, but no result is worked out before it is read."""
    assert not design.positions, "a shaft is analysed by model.shaft"
    common = _common(without_cases(design))
    if design.life.viscosity_grade and any(case.speed_rpm for case in design.cases):
        viscosity_at_100_c(design.life)  # refuses an oil that cannot be
    cases = tuple(_case(conditions, common) for conditions in conditions_of(design))
    return Analysis(design, common, cases, measured_set(design.offset_measurement, common.position), findings)


def without_cases(design: Design) -> Design:
    """Nor its project, on which no result depends."""
    return design.model_copy(update={"cases": (), "project": _NO_PROJECT})


@per_design
def _common(design: Design) -> Common:
    return Common(design, position_of(design))


@per_case
def _case(conditions: Conditions, common: Common) -> CaseResult:
    return CaseResult(common, common.position.chain(estimated(conditions, common.design, common.position)))
