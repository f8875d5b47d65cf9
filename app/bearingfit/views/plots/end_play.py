"""Plots of a shaft's end play: its effect on life, axial load and contact stress, and its change in operation."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from bearingfit.errors import InputError
from bearingfit.mechanics.arrays import Array
from bearingfit.mechanics.spread import Population
from bearingfit.model.shaft import sweeps
from bearingfit.model.shaft.case import ShaftCase
from bearingfit.model.shaft.life import by_method
from bearingfit.model.shaft.results import ShaftResult
from bearingfit.model.units import Units, significant
from bearingfit.views.caching import cached_on_result
from bearingfit.views.plots.chain import cases_round, distribution, stages
from bearingfit.views.plots.life_axis import LifeAxis, level
from bearingfit.views.plots.load import LIFE_NAMES
from bearingfit.views.plots.marks import (
    Axis,
    Box,
    Dash,
    Mark,
    Plot,
    Point,
    Series,
    Tone,
    axis,
    empty,
    stored_range,
    vertical,
)

_POINTS = 25
_SHOWN_PLAY_UM = 200.0
ENDLESS_H = 1e12
_SHOWN_PRELOAD_IN_C0 = 0.12  # well beyond the preload of longest life
_POSITION_STYLES: tuple[tuple[Tone, Dash], ...] = (
    ("third", "dashed"),
    ("ink", "dotted"),
    ("second", "chain"),
)


class _Sweep(NamedTuple):
    x: Axis
    plays_um: Array
    end_play: Population  # this design's
    solved: sweeps.Sweep  # at those end plays

    def at_mean(self, curve: Array) -> float:
        return float(np.interp(self.end_play.spread.mean, self.plays_um, curve))


def _end_play_axis(shaft: ShaftResult, case: ShaftCase, min_um: float, max_um: float, units: Units) -> Axis:
    shown_n = _SHOWN_PRELOAD_IN_C0 * min(
        each.bearing.internal.static_rating_n for each in case.layout.supports
    )
    carried_n = min(max(map(abs, case.axial_n)), shown_n)
    tight_um = float(
        sweeps.end_plays_of_preloads_um(shaft, case, np.array([significant(shown_n + carried_n, 2)]))[0]
    )
    loose_um = max(max_um, 0) + min(-tight_um, _SHOWN_PLAY_UM / 2)
    return axis("Operating end play; negative is preload", "µm", units, min_um, tight_um, loose_um)


@cached_on_result
def _sweep(shaft: ShaftResult, case: int, units: Units) -> _Sweep | None:
    result = shaft.cases[case]
    if not shaft.layout.is_adjusted or result.end_play is None:
        return None
    spread = result.end_play.spread
    try:
        x = _end_play_axis(shaft, result, spread.min, spread.max, units)
    except InputError:
        return None
    min_um, max_um = stored_range(x, "µm", units)
    max_um = min(max_um, max(spread.max + _SHOWN_PLAY_UM, 0))
    # The curves have a corner where the end play closes, so half of the points lie near zero.
    near_zero_um = np.linspace(min_um / 3, min(-min_um / 3, max_um), _POINTS // 2)
    plays_um = np.unique([*np.linspace(min_um, max_um, _POINTS // 2 + 1), *near_zero_um, spread.mean])
    solved = sweeps.against_end_play(shaft, result, plays_um)
    return _Sweep(x, plays_um, result.end_play, solved) if solved else None


def _why_none(shaft: ShaftResult) -> str:
    if shaft.layout.is_adjusted:
        return "This load case cannot be calculated. See the findings."
    return "This plot applies only to an adjusted arrangement."


def estimate_mark(shaft: ShaftResult, cases: Sequence[int]) -> str:
    has_estimated_geometry = any(each.bearing.internal.estimated for each in shaft.positions)
    conditions = (each.cases[case].conditions for each in shaft.positions for case in cases)
    return " (≈)" * (has_estimated_geometry or any(each.estimate for each in conditions))


def _title(subject: str, shaft: ShaftResult, case: int) -> str:
    by = ", by the system" * (shaft.layout.method == "catalogue")
    return f"{subject} against end play{by}: {shaft.cases[case].name}{estimate_mark(shaft, [case])}"


def position_series(
    shaft: ShaftResult, along: Array, curves: Sequence[Array], at: float, is_life: bool = False
) -> list[Series]:
    """A curve for each position. Of many, those that are worst `at` this design, and one curve for the rest."""
    named = dict(zip(shaft.design.position_names, curves, strict=True))
    if len(named) > len(_POSITION_STYLES):
        worst_first = sorted(named, key=lambda name: np.interp(at, along, named[name]), reverse=not is_life)
        rest = np.array([named.pop(name) for name in worst_first[len(_POSITION_STYLES) - 1 :]])
        named |= {"Shortest of the rest": rest.min(0)} if is_life else {"Highest of the rest": rest.max(0)}
    return [
        Series(name, along, curve, *style)
        for (name, curve), style in zip(named.items(), _POSITION_STYLES, strict=False)
    ]


def _series(shaft: ShaftResult, swept: _Sweep, shown: Sequence[Array], units: Units) -> tuple[Series, ...]:
    mean = units.shown(swept.end_play.spread.mean, "µm")
    return tuple(position_series(shaft, units.shown(swept.plays_um, "µm"), shown, mean))


def _this_design(shaft: ShaftResult, swept: _Sweep, shown: Array, y: Axis, units: Units) -> list[Mark]:
    spread = swept.end_play.spread
    low, mean, high = (units.shown(at, "µm") for at in (spread.low, spread.mean, spread.high))
    label = "this design" if shaft.layout.is_set else "if set to zero end play"
    return [
        Box((low, high), (y.low, y.high), "second", faint=True),
        vertical(0, y),
        Point(mean, swept.at_mean(shown), label, tone="second"),
    ]


def life_against_end_play(shaft: ShaftResult, case: int, units: Units) -> Plot:
    key, title, swept = "life_against_end_play", _title("Life", shaft, case), _sweep(shaft, case, units)
    if swept is None:
        return empty(key, title, _why_none(shaft))
    lives = swept.solved.lives
    # A thrust bearing has no reference rating life, so its life by ISO 281 stands in.
    curves_h = [each for each in by_method(lives, "reference") if each is not None]
    if len(curves_h) < len(lives) or not swept.at_mean(curves_h[-1]) < ENDLESS_H:
        return empty(key, title, "Enter a speed and a load.")

    along, mean = units.shown(swept.plays_um, "µm"), units.shown(swept.end_play.spread.mean, "µm")
    of_shaft = [Series("Shaft", along, curves_h[-1])]
    if (by_iso_281_h := lives[-1].iso_281_h) is not None:
        of_shaft.append(Series("Shaft, by ISO 281", along, by_iso_281_h, "muted", "dashed"))
    shaft_h, required_h = [each.y for each in of_shaft], shaft.design.requirements.life_h
    governing_h = min(shaft_h, key=swept.at_mean)
    scale = LifeAxis.around(LIFE_NAMES["reference"], swept.at_mean(governing_h), shaft_h, required_h)
    y = scale.y
    shares = (
        replace(each, name="Share of shafts") for each in distribution(swept.end_play, 0.2 * y.high, units)
    )
    series = (*position_series(shaft, along, curves_h[:-1], mean, is_life=True), *of_shaft, *shares)
    marks = _this_design(shaft, swept, governing_h, y, units)
    return scale.finish(Plot(key, title, swept.x, y, series, tuple(marks)))


def axial_loads(shaft: ShaftResult, case: int, units: Units) -> Plot:
    key, title, swept = (
        "axial_against_end_play",
        _title("Axial load", shaft, case),
        _sweep(shaft, case, units),
    )
    if swept is None:
        return empty(key, title, _why_none(shaft))
    loads_n = np.array(swept.solved.axial_n)
    y = axis("Axial load", "N", units, 0, 1.15 * float(loads_n.max()))
    shown = units.shown(loads_n, "N")
    marks = _this_design(shaft, swept, shown.max(0), y, units)
    return Plot(key, title, swept.x, y, _series(shaft, swept, list(shown), units), tuple(marks))


def contact_stress(shaft: ShaftResult, case: int, units: Units) -> Plot:
    key, title, swept = "stress_against_end_play", _title("Stress", shaft, case), _sweep(shaft, case, units)
    if swept is None:
        return empty(key, title, _why_none(shaft))
    stresses_mpa = np.array([each.max_stress_mpa for each in swept.solved.loadings])
    limit_mpa = float(min(support.bearing.kind.stress_limit_mpa for support in shaft.layout.supports))
    y = axis("Maximum contact stress", "MPa", units, 0, 1.2 * max(float(stresses_mpa.max()), limit_mpa))
    shown = units.shown(stresses_mpa, "MPa")
    marks = _this_design(shaft, swept, shown.max(0), y, units)
    marks += level(swept.x, units.shown(limit_mpa, "MPa"), "static limit")
    return Plot(key, title, swept.x, y, _series(shaft, swept, list(shown), units), tuple(marks))


def chain(shaft: ShaftResult, case: int, units: Units) -> Plot:
    cases = cases_round(shaft.positions[0], case)
    key, title = "end_play_chain", f"End play: probable range and worst case{estimate_mark(shaft, cases)}"
    if shaft.cold_end_play_um is None:
        return empty(key, title, "Enter the end play on the Shaft tab.")
    rows = [("Mounted" if shaft.layout.is_set else "If set to zero", shaft.cold_end_play_um)]
    for index in cases:
        if operating := shaft.cases[index].end_play:
            rows.append((shaft.positions[0].cases[index].name, operating.spread))
    if not shaft.layout.is_set and not any(spread.min or spread.max for _, spread in rows):
        return empty(key, title, "Enter the end play on the Shaft tab.")
    return stages(key, title, "End play; negative is preload", "µm", rows, units)
