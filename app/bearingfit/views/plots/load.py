"""Load on each rolling element; life and contact stress against clearance."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from bearingfit.errors import ConvergenceError, Refusal
from bearingfit.mechanics.arrays import Array
from bearingfit.mechanics.contact import FOR_A_PLOT
from bearingfit.model.bearing.solver_rows import has_centrifugal_force
from bearingfit.model.case_result import CaseResult
from bearingfit.model.operation.duty_cycle import MEAN
from bearingfit.model.operation.element_loads import Loading
from bearingfit.model.operation.governing_life import Lives, Method
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.units import Units
from bearingfit.views.caching import cached_on_result
from bearingfit.views.plots.chain import distribution
from bearingfit.views.plots.life_axis import REVOLUTIONS, LifeAxis, level
from bearingfit.views.plots.marks import (
    Axis,
    Box,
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

_BALL_POINTS, _ROLLER_POINTS = 101, 41
_POINTS_AT_SPEED = 17  # each costs several times as much
_POINTS_ON_A_SHAFT = 25  # each solves the whole system
_ROW_TONES: tuple[Tone, ...] = ("main", "second", "third", "muted")
_LONGEST_SHOWN_MREV = 1e9
LIFE_NAMES: dict[Method, str] = {"reference": "Reference rating life", "iso_281": "ISO 281 life"}
_LIFE_STYLES: tuple[tuple[Tone, Dash], ...] = (("main", "solid"), ("muted", "dashed"))


def _why_none(analysis: PositionAnalysis, result: CaseResult) -> str:
    if analysis.bearing.kind.clearance == "none":
        return "A thrust bearing is rated only by ISO 281 and ISO 76."
    if result.is_held_by_shaft and result.loading and result.loading.max_stress_mpa.any():
        return "This bearing has no clearance of its own. See the plots of the shaft."
    return "This load case cannot be calculated. See the findings." if result.refusal else "Enter a load."


def _polar(radius: Array | float, turn: Array) -> tuple[tuple[float, float], ...]:
    """The load line points down."""
    return tuple(zip((radius * np.sin(turn)).tolist(), (-radius * np.cos(turn)).tolist(), strict=True))


def element_loads(analysis: PositionAnalysis, case: int, units: Units) -> Plot:
    result, title = analysis.cases[case], "Load on each element, at mean clearance"
    swept = None if result.on_shaft else _sweep(analysis, case, units)
    loading = swept.loading if swept else result.loading
    rows = loading.element_loads_n if loading else []
    peak = max((float(loads.max()) for loads in rows), default=0.0)
    if peak <= 0:
        return empty("elements", title, _why_none(analysis, result))
    marks: list[Mark] = [Outline(_polar(1, np.linspace(0, 2 * np.pi, 49)), "muted")]
    for index, loads in enumerate(rows):
        tone = _ROW_TONES[index % len(_ROW_TONES)]
        turn = 2 * np.pi * np.arange(len(loads)) / len(loads)
        feet, tips = _polar(1, turn), _polar(1 + loads / peak, turn)
        marks += [Outline((foot, tip), tone) for foot, tip, q in zip(feet, tips, loads, strict=True) if q > 0]
        marks.append(Outline((*tips, tips[0]), tone, dash="dashed" if index % 2 else "solid"))
        marks += [
            Point(*tip, tone=tone if q > 0 else "muted", shape="small")
            for tip, q in zip(tips, loads, strict=True)
        ]
        name = f"row {index + 1}: " if len(rows) > 1 else "max "
        height = 0.34 * ((len(rows) - 1) / 2 - index)
        marks.append(
            Point(0, height, name + units.rough_text(float(loads.max()), "N"), "centre", tone, "none")
        )
    return Plot("elements", title, Axis("", -2.1, 2.1), Axis("", -2.15, 2.1), (), tuple(marks), to_scale=True)


class _Sweep(NamedTuple):
    """The loading's first point is this design's mean clearance, so that one solution serves all three plots."""

    x: Axis
    along: Array  # the clearances of its other points, as shown
    loading: Loading


def _points(analysis: PositionAnalysis, result: CaseResult) -> int:
    if has_centrifugal_force(analysis.bearing, result.conditions.rotation):
        return _POINTS_AT_SPEED
    if result.on_shaft:
        return _POINTS_ON_A_SHAFT
    return _BALL_POINTS if analysis.bearing.kind.has_balls else _ROLLER_POINTS


@cached_on_result
def _sweep(analysis: PositionAnalysis, case: int, units: Units) -> _Sweep | None:
    result = analysis.cases[case]
    if analysis.bearing.kind.is_thrust or result.is_held_by_shaft:
        return None
    spread, optimum = result.clearance.spread, min(result.min_clearance_um, -4.0)
    name = "Effective clearance" if result.effective else "Radial change by fits and heat"
    x = axis(name, "µm", units, spread.min, spread.max, 2.5 * optimum, -2 * optimum, margin=0.06)
    clearances = np.linspace(*stored_range(x, "µm", units), _points(analysis, result))
    try:
        loading = result.loading_at(np.concatenate([[spread.mean], clearances]), within=FOR_A_PLOT)
    except (Refusal, ConvergenceError):
        return None
    return _Sweep(x, units.shown(clearances, "µm"), loading)


def _this_design(result: CaseResult, y: Axis, labels: dict[str, float], units: Units) -> list[Mark]:
    """Its probable range of clearance, and a dot at the mean for each label and height."""
    spread = result.clearance.spread
    low, mean, high = (units.shown(at, "µm") for at in (spread.low, spread.mean, spread.high))
    dots = [Point(mean, height, label, tone="second") for label, height in labels.items()]
    if len(dots) > 1:  # the first is the lowest
        dots[0] = replace(dots[0], place="below")
    return [Box((low, high), (y.low, y.high), "second", faint=True), vertical(0, y), *dots]


def life_curves(result: CaseResult, loading: Loading, lives: Lives) -> tuple[dict[str, Array], str]:
    """The reference rating life, which shows the optimum, and ISO 281's beside it. Without a speed, in revolutions."""
    if not result.conditions.given.speed_rpm or lives.governing_h is None:
        return {LIFE_NAMES["reference"]: loading.reference_life_mrev}, REVOLUTIONS
    each = ((name, lives.of(method)) for method, name in LIFE_NAMES.items())
    return {name: lives_h for name, lives_h in each if lives_h is not None}, "h"


def life(analysis: PositionAnalysis, case: int, units: Units) -> Plot:
    result, swept = analysis.cases[case], _sweep(analysis, case, units)
    subject = f": {result.name}" + (
        " (≈)" if analysis.bearing.internal.estimated or result.conditions.estimate else ""
    )
    if swept is None or swept.loading.reference_life_mrev[MEAN] >= _LONGEST_SHOWN_MREV:
        return empty("life", f"Life{subject}", _why_none(analysis, result))
    x, lives = swept.x, result.lives_under(swept.loading)
    curves, unit = life_curves(result, swept.loading, lives)
    own, *longer = sorted(float(curve[MEAN]) for curve in curves.values())
    required = analysis.design.requirements.life_h if lives.method(MEAN) else None
    scale = LifeAxis.around("Life", own, curves.values(), required, unit)
    y, label = scale.y, units.text(own, unit)
    others = {text: each for each in longer if each < y.high and (text := units.text(each, unit)) != label}
    if result.conditions.runs_away:
        labels = {"heat does not settle": own}
    else:
        labels = {f"{label} governs" if others else label: own, **others}
    series = (
        *(
            Series(name, swept.along, curve[1:], *style)
            for (name, curve), style in zip(curves.items(), _LIFE_STYLES, strict=False)
        ),
        *distribution(result.clearance, 0.25 * y.high, units),
    )
    marks = _this_design(result, y, labels, units)
    return scale.finish(Plot("life", "Life against clearance" + subject, x, y, series, tuple(marks)))


def contact_stress(analysis: PositionAnalysis, case: int, units: Units) -> Plot:
    result, swept = analysis.cases[case], _sweep(analysis, case, units)
    title = f"Maximum contact stress: {result.name}" + (" (≈)" if analysis.rests_on_estimates(result) else "")
    if swept is None:
        return empty("stress", title, _why_none(analysis, result))
    x, stresses, limit = swept.x, swept.loading.max_stress_mpa, float(analysis.bearing.kind.stress_limit_mpa)
    y, here = axis("Stress", "MPa", units, 0, 1.12 * max(float(stresses.max()), limit)), float(stresses[MEAN])
    marks = _this_design(result, y, {units.rough_text(here, "MPa"): units.shown(here, "MPa")}, units)
    marks += level(x, units.shown(limit, "MPa"), "static limit")
    return Plot(
        "stress",
        title,
        x,
        y,
        (Series("Stress", swept.along, units.shown(stresses[1:], "MPa")),),
        tuple(marks),
    )
