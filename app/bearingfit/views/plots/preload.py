"""Plots of a set's preload: its diagram, its chain, the methods compared, and its effect on stiffness and life."""

from dataclasses import replace

import numpy as np

from bearingfit.errors import ConvergenceError, Refusal
from bearingfit.mechanics.arrays import Array
from bearingfit.mechanics.contact import FOR_A_PLOT
from bearingfit.mechanics.spread import Spread
from bearingfit.model.case_result import CaseResult
from bearingfit.model.operation.element_loads import Loading
from bearingfit.model.operation.governing_life import thrust_pair_lives_h
from bearingfit.model.operation.preload_diagram import Diagram
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.sets.bearing_set import BearingSet
from bearingfit.model.sets.preload import side_loads_n
from bearingfit.model.units import Units
from bearingfit.views.caching import cached_on_result
from bearingfit.views.plots.chain import cases_round, stages
from bearingfit.views.plots.life_axis import LifeAxis
from bearingfit.views.plots.load import life_curves
from bearingfit.views.plots.marks import (
    Axis,
    Dash,
    Mark,
    Outline,
    Plot,
    Point,
    Series,
    Tone,
    axis,
    empty,
    stored_range,
    vertical,
)
from bearingfit.views.preload_diagram import diagram

_POINTS = 49
_SWEEP_POINTS = 19
_SWEEP_POINTS_AT_SPEED = 10  # each costs several times as much, and the curves have no corners
_METHODS: dict[str, tuple[Tone, Dash]] = {
    "Position preload": ("main", "solid"),
    "Constant pressure": ("third", "dashed"),
    "No preload": ("muted", "dotted"),
}
_NO_SET = "Enter a preload for an angular contact, tapered roller, deep groove or thrust bearing."


def _reach_n(shown: Diagram, bearings: BearingSet, external_n: float) -> float:
    usual = 4.5 * shown.preload_n
    if not shown.is_held:
        usual = max(usual, 0.05 * bearings.first.internal.static_rating_n)
    return max(usual * (bearings.counts[0] / max(bearings.counts[1], 1)) ** 0.5, 1.15 * abs(external_n))


def preload_diagram(analysis: PositionAnalysis, case: int, units: Units) -> Plot:
    result, shown = analysis.cases[case], diagram(analysis, case)
    title = f"Preload diagram: {result.name} (≈)"
    if shown is None or analysis.preload is None:
        return empty("diagram", "Preload diagram", _NO_SET)
    external = result.conditions.given.axial_load_n
    reach = _reach_n(shown, analysis.preload.set, external)
    free = [float(side.at_rest.displacement_um(0.0)[0]) for side in (shown.first, shown.second)]
    if shown.is_constant_pressure:
        # Balls under centrifugal force keep a small load over a long displacement.
        relieved_um = min(free[0], float(shown.first.displacement_um(0.3 * shown.preload_n)[0]))
        left = 1.15 * (relieved_um - shown.rest_um[0])
    else:
        left = float(shown.rough_shift_um(-reach)[0])
    x = axis("Axial displacement", "µm", units, left, float(shown.rough_shift_um(reach)[0]))
    y = axis("Axial load", "N", units, 0, 1.2 * (reach + shown.is_constant_pressure * shown.preload_n))
    shifts = np.linspace(*stored_range(x, "µm", units), _POINTS)
    first, second = (units.shown(loads, "N") for loads in shown.loads_n(shifts))
    along = units.shown(shifts, "µm")
    series = (
        Series("First side", along, first),
        Series("Spring" if shown.is_constant_pressure else "Second side", along, second, "third", "dashed"),
    )

    shift = shown.case_shift_um
    at, (one, other) = units.shown(shift, "µm"), shown.side_loads_n(shift)
    heights = units.shown(one, "N"), units.shown(other, "N")
    marks: list[Mark] = [
        vertical(0, y),
        vertical(at, y, "dotted", "second"),
        Outline(((at, heights[0]), (at, heights[1])), "second", bold=True),
    ]
    marks.append(
        Point(at, heights[0], units.rough_text(one, "N"), "left" if external > 0 else "above", "main")
    )
    if external:
        marks.append(Point(at, heights[1], units.rough_text(other, "N"), "right", "third"))
        marks.append(
            Point(at, sum(heights) / 2, f"Fa {units.text(abs(external), 'N')}", "right", shape="none")
        )
    # Balls under centrifugal force never lift off completely.
    state = None if shown.first.centrifugal_n else analysis.operating_stiffness(result)
    if state and state.lift_off_n:
        lift = units.shown(shown.rest_um[1] - free[1], "µm"), units.shown(state.lift_off_n, "N")
        # Balls with a flat contact angle lift off far beyond the loads that are plotted.
        if lift[0] <= x.high and lift[1] <= y.high:
            marks.append(
                Point(*lift, f"lift-off {units.rough_text(state.lift_off_n, 'N')}", "left", shape="diamond")
            )
    return Plot("diagram", title, x, y, series, tuple(marks))


def displacement(analysis: PositionAnalysis, case: int, units: Units) -> Plot:
    """The same bearings and the same force, with position preload, constant-pressure preload and no preload."""
    result, shown, title = analysis.cases[case], diagram(analysis, case), "Preload methods compared (≈)"
    if shown is None or analysis.preload is None:
        return empty("displacement", title, _NO_SET)
    external, bearings = result.conditions.given.axial_load_n, analysis.preload.set
    x = axis("External axial load", "N", units, 0, _reach_n(shown, bearings, external))
    loads = stored_range(x, "N", units)[1] * np.linspace(0, 1, _POINTS) ** 2
    first, force = shown.first, shown.preload_n
    curves = {"No preload": first.at_rest.displacement_um(loads) - first.at_rest.displacement_um(0.0)}
    if force:
        curves["Constant pressure"] = first.displacement_um(loads + force) - shown.rest_um[0]
    if force and bearings.counts[1]:
        clamped = replace(shown, is_constant_pressure=False) if shown.is_constant_pressure else shown
        curves["Position preload"] = clamped.rough_shift_um(loads)
    y = axis("Axial displacement", "µm", units, 0, 1.3 * float(curves["No preload"][-1]))
    series = [
        Series(name, units.shown(loads, "N"), units.shown(curves[name], "µm"), *style)
        for name, style in _METHODS.items()
        if name in curves
    ]
    marks: tuple[Mark, ...] = ()
    if external > 0:
        shift = shown.case_shift_um if force else shown.shift_without_preload_um(external)
        marks = (
            Point(
                units.shown(external, "N"),
                units.shown(shift, "µm"),
                units.rough_text(shift, "µm"),
                "below",
                "second",
            ),
        )
    return Plot("displacement", title, x, y, tuple(series), marks)


def _preloads_n(bearings: BearingSet, result: CaseResult) -> Array:
    """The preloads to plot against. The present one comes first."""
    given = result.conditions.given
    maximum = max(
        2.5 * result.preload_at_mean_n,
        0.5 * abs(given.axial_load_n),
        0.5 * given.radial_load_n,
        0.02 * bearings.first.internal.static_rating_n,
    )
    points = (
        _SWEEP_POINTS_AT_SPEED
        if bearings.has_centrifugal_force(result.conditions.rotation)
        else _SWEEP_POINTS
    )
    forces: Array = np.r_[result.preload_at_mean_n, maximum * np.linspace(0.04, 1, points) ** 1.5]
    return forces


@cached_on_result
def _sweep(analysis: PositionAnalysis, case: int) -> tuple[Array, Loading] | None:
    """The load case, solved at other operating preloads."""
    result, bearings = analysis.cases[case], analysis.position.set
    if bearings is None or bearings.first.kind.is_thrust or result.is_held_by_shaft:
        return None
    forces = _preloads_n(bearings, result)
    try:
        return forces, result.loading_at(
            np.full(len(forces), result.clearance.spread.mean),
            forces,
            FOR_A_PLOT,
        )
    except (Refusal, ConvergenceError):
        return None


def _against_preload(
    key: str, title: str, y: Axis, unit: str, forces: Array, curves: dict[str, Array], units: Units
) -> Plot:
    x = axis("Operating preload", "N", units, 0, float(forces[-1]))
    series, marks = [], []
    for index, (label, values) in enumerate(curves.items()):
        heights = units.shown(values, unit)
        style = _METHODS["Constant pressure" if index else "Position preload"]
        series.append(Series(label, units.shown(forces[1:], "N"), heights[1:], *style))
        if forces[0] and (heights[0] < y.high or not index):
            marks.append(
                Point(
                    units.shown(float(forces[0]), "N"),
                    float(heights[0]),
                    units.rough_text(float(values[0]), unit),
                    tone="second",
                )
            )
    return Plot(key, title, x, y, tuple(series), tuple(marks))


def _thrust_stiffness_n_per_um(pair: BearingSet, force_n: float, external_n: float) -> float:
    loads_n = side_loads_n(pair, force_n, external_n)
    first, second = (
        float(side.stiffness_n_per_um(side.displacement_um(load_n))[0])
        for side, load_n in zip(pair.sides(), loads_n, strict=True)
    )
    return first if pair.is_constant_pressure else first + second


def stiffness(analysis: PositionAnalysis, case: int, units: Units) -> Plot:
    swept, title = _sweep(analysis, case), "Stiffness under this load (≈)"
    result, bearings = analysis.cases[case], analysis.position.set
    if swept:
        forces, loading = swept
        curves = {
            "Axial": loading.axial_stiffness_n_per_um,
            "Radial": loading.radial_stiffness_n_per_um,
        }
    elif bearings and bearings.first.kind.is_thrust:
        forces, external_n = _preloads_n(bearings, result), result.conditions.given.axial_load_n
        curves = {
            "Axial": np.array([_thrust_stiffness_n_per_um(bearings, each, external_n) for each in forces])
        }
    else:
        return empty("stiffness", title, _NO_SET)
    top = max(float(values.max()) for values in curves.values())
    y = axis("Stiffness", "N/µm", units, 0, 1.25 * top)
    return _against_preload("stiffness", title, y, "N/µm", forces, curves, units)


def life(analysis: PositionAnalysis, case: int, units: Units) -> Plot:
    swept, title = _sweep(analysis, case), "Life of the set (≈)"
    result, bearings = analysis.cases[case], analysis.position.set
    if swept:
        forces, loading = swept
        curves, unit = life_curves(result, loading, result.lives_under(loading))
    elif bearings and bearings.first.kind.is_thrust:
        forces = _preloads_n(bearings, result)
        try:
            lives = thrust_pair_lives_h(
                analysis.design.life, analysis.position, result.conditions, forces.tolist()
            )
        except Refusal:
            return empty("set_life", title, "This load cannot be rated at every preload.")
        if not result.conditions.given.speed_rpm:
            return empty("set_life", title, "Enter a speed.")
        curves, unit = {"Governing life": lives}, "h"
    else:
        return empty("set_life", title, _NO_SET)
    lives = next(iter(curves.values()))
    if not np.isfinite(lives[1:]).all():
        return empty("set_life", title, "Enter a load.")
    own = min(float(curve[0 if forces[0] else len(lives) // 2]) for curve in curves.values())
    required_h = analysis.design.requirements.life_h if unit == "h" else None
    scale = LifeAxis.around("Life", own, curves.values(), required_h, unit)
    return scale.finish(_against_preload("set_life", title, scale.y, unit, forces, curves, units))


def preload_chain(analysis: PositionAnalysis, case: int, units: Units) -> Plot:
    title = "Preload: probable range and worst case (≈)"
    if analysis.preload is None:
        return empty("preload_chain", "Preload, unmounted to operating", _NO_SET)
    rows: list[tuple[str, Spread]] = [
        ("Unmounted", analysis.preload.unmounted_spread_n),
        ("Mounted", analysis.preload.mounted_n),
    ]
    shown = [analysis.cases[index] for index in cases_round(analysis, case)]
    rows += [(each.name, each.preload_n) for each in shown if each.preload_n]
    return stages("preload_chain", title, "Preload", "N", rows, units)
