"""Which steps make up the working, and in what order."""

from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.units import Units
from bearingfit.views.working import (
    balance,
    balls_at_speed,
    distribution,
    elastic_parts,
    end_play,
    fitter,
    heat,
    holding,
    inspection,
    life,
    operating,
    preload,
    rating,
    seats,
    unmounted,
)
from bearingfit.views.working.step import Step

_METRIC_UNITS = (
    "Sizes are in mm; clearances, interferences and deviations in µm, on the diameter; "
    "forces in N; stresses in MPa; densities in kg/m³."
)
_INCH_UNITS = (
    "Lengths are in inches, with clearances, interferences and deviations on the diameter; forces in lbf; stresses "
    "in psi; densities in lb/in³. A few empirical formulas hold only in the metric units that they are published in. "
    "Their steps say so, and convert the result."
)


def steps(analysis: PositionAnalysis, case: int | None) -> list[Step]:
    """The steps of one load case; for None, those that apply to all."""
    if case is None:
        return [
            *unmounted.steps(analysis),
            *heat.reference(analysis),
            *seats.steps(analysis),
            *seats.form_steps(analysis),
            *inspection.steps(analysis, None),
            *elastic_parts.steps(analysis),
            *balance.mounted(analysis),
            *end_play.mounted(analysis),
            *holding.pressing_and_heating(analysis),
            *preload.at_rest(analysis),
            *fitter.steps(analysis),
            *balance.margins(analysis),
            *life.duty_cycle(analysis),
        ]
    result = analysis.cases[case]
    return [
        *heat.operating(analysis, result),
        *inspection.steps(analysis, case),
        *operating.steps(analysis, result),
        *balance.operating(analysis, result),
        *end_play.operating(analysis, result),
        *holding.creep(analysis, result),
        *balls_at_speed.steps(analysis, result),
        *preload.operating(analysis, case),
        *distribution.steps(analysis, result),
        *rating.steps(analysis, result),
        *life.governing(analysis, result),
    ]


def conventions(units: Units) -> str:
    """What a reader must know before the first step."""
    return (_INCH_UNITS if units.inch else _METRIC_UNITS) + (
        " Inputs have up to six digits, and results are rounded. Min and max are the worst case. "
        "Low and high bound the probable range, which leaves out 0.135 % of assemblies at each end. "
        "Estimates are not marked here. The tables mark them with ≈."
    )
