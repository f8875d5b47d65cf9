"""Every plot of a design, in the order of the window's tabs."""

from collections.abc import Iterator

from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.shaft.results import ShaftResult
from bearingfit.model.units import Units
from bearingfit.views.governing import with_cases
from bearingfit.views.plots import (
    chain,
    end_play,
    heat,
    load,
    play,
    preload,
    section,
    shaft_drawing,
    shaft_preload,
    speed,
    transfer,
)
from bearingfit.views.plots.marks import Plot

_OF_ITS_PLAY = (
    play.axial_clearance,
    play.contact_angle,
    play.angular_clearance,
    play.angular_against_axial,
)
_CHAINS = (chain.clearance_chain, preload.preload_chain)
_EACH_CASE = (
    chain.life_ratio,
    heat.temperature_against_speed,
    load.element_loads,
    load.life,
    load.contact_stress,
    preload.preload_diagram,
    preload.displacement,
    preload.stiffness,
    preload.life,
    speed.preload,
    speed.stiffness,
    speed.life,
    speed.angles,
)
_OF_A_SHAFT = (
    shaft_drawing.drawing,
    end_play.life_against_end_play,
    end_play.axial_loads,
    end_play.contact_stress,
    shaft_preload.stiffness,
    shaft_preload.critical_speed,
    shaft_preload.heat,
    shaft_preload.life,
)
_NOTICEABLE_UM = 0.1
_AGAINST_OWN_CLEARANCE = (load.life, load.contact_stress)


def _filled(plots: list[Plot]) -> list[Plot]:
    return [plot for plot in plots if not plot.says_nothing]


def shaft_plots(shaft: ShaftResult, units: Units, case: int = 0) -> list[Plot]:
    """The plots that apply to all load cases. A chain of end plays without any range would have no bars."""
    spreads = [each.end_play.spread for each in shaft.cases if each.end_play]
    has_range = any(each.max - each.min > _NOTICEABLE_UM for each in spreads)
    return _filled([end_play.chain(shaft, case, units)]) if shaft.layout.is_adjusted and has_range else []


def shaft_case_plots(shaft: ShaftResult, case: int, units: Units) -> list[Plot]:
    return _filled([make(shaft, case, units) for make in _OF_A_SHAFT])


def design_plots(analysis: PositionAnalysis, case: int, units: Units) -> list[Plot]:
    """The plots that apply to all load cases. The chains show the cases around the given one."""
    members = range(len(analysis.position.members))
    plots = [make(analysis, case, units) for make in (section.section, *_OF_ITS_PLAY)]
    plots += [chain.tolerance_zones(analysis, case, units, member) for member in members]
    with_walls = dict.fromkeys(seat.side for _, seat in analysis.position.every_seat if seat.wall_mm)
    plots += [transfer.against_wall(side, analysis, units) for side in with_walls]
    plots += [make(analysis, case, units) for make in _CHAINS]
    return _filled(plots)


def case_plots(analysis: PositionAnalysis, case: int, units: Units) -> list[Plot]:
    makers = [
        make for make in _EACH_CASE if not (analysis.is_set_by_shaft and make in _AGAINST_OWN_CLEARANCE)
    ]
    return _filled([make(analysis, case, units) for make in makers])


def is_preloaded(analysis: PositionAnalysis) -> bool:
    return analysis.preload is not None and analysis.preload.set.is_preloaded


def main_plots(analysis: PositionAnalysis, cases: list[int], units: Units) -> Iterator[Plot]:
    """The most important plots first. A chain shows all of `cases`, and any other plot the first of them."""
    first, few = cases[0], with_cases(analysis, cases)
    chosen = [
        (chain.clearance_chain, few, 0),
        (chain.life_ratio, analysis, first),
        (chain.tolerance_zones, analysis, first),
        (load.element_loads, analysis, first),
    ]
    if is_preloaded(analysis):
        chosen[:0] = [(preload.preload_chain, few, 0), (preload.preload_diagram, analysis, first)]
    plots = (make(of, case, units) for make, of, case in chosen)
    return (plot for plot in plots if not plot.says_nothing)
