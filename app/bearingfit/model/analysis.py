"""Design → Analysis."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from bearingfit.model.case_result import CaseResult
from bearingfit.model.common import Common
from bearingfit.model.design import Design, Project
from bearingfit.model.design.conditions import Conditions, conditions_of
from bearingfit.model.design.positions import is_on_shaft
from bearingfit.model.heat.oil import viscosity_at_100_c
from bearingfit.model.heat.temperatures import estimated
from bearingfit.model.judgement.findings import findings
from bearingfit.model.remembering import OnDemand, per_case, per_design
from bearingfit.model.results import Analysis
from bearingfit.model.sets.fitters_figures import measured_set
from bearingfit.model.sets.position import position_of

_NO_PROJECT = Project()


def analyse(design: Design) -> Analysis:
    """With its findings made. Raises InputError for a design that cannot be calculated."""
    on_demand = unjudged(design)
    analysis = replace(on_demand, cases=tuple(on_demand.cases))
    _ = analysis.findings
    return analysis


def unjudged(design: Design) -> Analysis:
    """What all cases share is checked. No case or result is worked out before it is read."""
    assert not design.positions, "a shaft is analysed by model.shaft"
    return unjudged_under(design, conditions_of(design), lambda: design, is_on_shaft(design))


def unjudged_under(
    design: Design, conditions: Sequence[Conditions], with_loads: Callable[[], Design], on_shaft: bool
) -> Analysis:
    """The loads are those of `conditions`, which a shaft may have yet to work out; `design` need not have them."""
    common = _common(without_cases(design))
    if design.life.viscosity_grade and any(case.speed_rpm for case in design.cases):
        viscosity_at_100_c(design.life)  # refuses an oil that cannot be
    cases = OnDemand(len(conditions), lambda index: _case(conditions[index], common))
    measured = measured_set(design.offset_measurement, common.position)
    return Analysis(with_loads, common, cases, measured, on_shaft, findings)


def without_cases(design: Design) -> Design:
    """Nor its project, on which no result depends."""
    return design.model_copy(update={"cases": (), "project": _NO_PROJECT})


@per_design
def _common(design: Design) -> Common:
    return Common(design, position_of(design))


@per_case
def _case(conditions: Conditions, common: Common) -> CaseResult:
    return CaseResult(common, common.position.chain(estimated(conditions, common.design, common.position)))
