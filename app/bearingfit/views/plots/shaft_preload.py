"""Plots of a shaft against its operating preload: stiffness, critical speed, heat and life."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from bearingfit.errors import InputError
from bearingfit.mechanics.arrays import Array
from bearingfit.model.shaft import sweeps
from bearingfit.model.shaft.results import ShaftResult
from bearingfit.model.units import Units, significant
from bearingfit.views import masses
from bearingfit.views.caching import cached_on_result
from bearingfit.views.plots.end_play import ENDLESS_H, estimate_mark, position_series
from bearingfit.views.plots.life_axis import LifeAxis, level
from bearingfit.views.plots.marks import Axis, Mark, Plot, Point, Series, axis, empty

_POINTS = 24
_CRITICAL_SPEED_POINTS = 6  # each takes some milliseconds
_SHOWN_IN_C0 = 0.02  # the axis reaches at least so far
_SHOWN_IN_PRELOADS = 2.5


class _Sweep(NamedTuple):
    preloads_n: Array  # rising
    present: int | None  # the point of this design; None where it runs with end play
    solved: sweeps.Sweep
    whose: str  # the name of the position whose preload varies; empty for the shaft's own

    def x(self, units: Units) -> Axis:
        label = "Operating preload" + f" of {self.whose}" * bool(self.whose)
        return axis(label, "N", units, 0, float(self.preloads_n[-1]))

    def along(self, units: Units) -> Array:
        return units.shown(self.preloads_n, "N")

    def dots(self, curves: Sequence[Array], unit: str, units: Units) -> list[Mark]:
        """This design, on each of these curves of stored values."""
        if self.present is None:
            return []
        at, values = float(self.along(units)[self.present]), [float(each[self.present]) for each in curves]
        return [
            Point(at, units.shown(value, unit), units.rough_text(value, unit), tone="second")
            for value in values
            if np.isfinite(value)
        ]


@cached_on_result
def _sweep(shaft: ShaftResult, case: int, points: int) -> _Sweep | None:
    result = shaft.cases[case]
    if (varied := sweeps.preloaded(shaft, result)) is None:
        return None
    present_n = varied.operating_n
    reach_n = max(
        _SHOWN_IN_PRELOADS * present_n, _SHOWN_IN_C0 * varied.static_rating_n, abs(result.thrust_n) / 2
    )
    even_n = significant(reach_n, 2) * np.linspace(0.04, 1, points) ** 1.5  # rounded for a steady axis
    preloads_n = np.unique([*even_n, *[present_n] * (present_n > 0)])
    try:
        solved = sweeps.against_preload(shaft, result, varied, preloads_n)
    except InputError:
        return None
    present = int(np.searchsorted(preloads_n, present_n)) if present_n > 0 else None
    return (
        _Sweep(preloads_n, present, solved, varied.support.name if varied.support else "") if solved else None
    )


def _why_none(shaft: ShaftResult, case: int) -> str:
    layout = shaft.layout
    if layout.is_adjusted and not layout.is_set:
        return "Enter the end play or the preload on the Shaft tab."
    if layout.method == "catalogue":
        return "The catalogue's statics leave out the preload. This plot needs the system."
    if sweeps.preloaded(shaft, shaft.cases[case]) is None:
        return "This plot needs a preload: an adjusted arrangement, a spring or a preloaded set."
    return "The bearings find no equilibrium at some of these preloads."


def _title(subject: str, shaft: ShaftResult, case: int) -> str:
    return f"{subject} against preload: {shaft.cases[case].name}{estimate_mark(shaft, [case])}"


def stiffness(shaft: ShaftResult, case: int, units: Units) -> Plot:
    key, title = "shaft_stiffness_against_preload", _title("Nose stiffness", shaft, case)
    if shaft.layout.method == "system" and shaft.cases[case].nose is None:
        return empty(key, title, "Enter the axial position of the nose on the Shaft tab.")
    swept = _sweep(shaft, case, _POINTS)
    if swept is None or (nose := swept.solved.nose_stiffness) is None:
        return empty(key, title, _why_none(shaft, case))
    radial, axial = nose.radial_n_per_um, nose.axial_n_per_um
    y = axis("Stiffness", "N/µm", units, 0, 1.3 * float(max(radial.max(), axial.max())))
    series = (
        Series("Radial", swept.along(units), units.shown(radial, "N/µm")),
        Series("Axial", swept.along(units), units.shown(axial, "N/µm"), "third", "dashed"),
    )
    return Plot(key, title, swept.x(units), y, series, tuple(swept.dots([radial, axial], "N/µm", units)))


def critical_speed(shaft: ShaftResult, case: int, units: Units) -> Plot:
    subject = "Critical speed" if shaft.layout.given.masses else "Bare shaft's critical speed"
    key, title = "shaft_critical_speed_against_preload", _title(subject, shaft, case)
    result = shaft.cases[case]
    if result.mean and not masses.has_mass(shaft):
        return empty(key, title, masses.why_no_critical_speed(shaft, result))
    if (swept := _sweep(shaft, case, _CRITICAL_SPEED_POINTS)) is None:
        return empty(key, title, _why_none(shaft, case))
    speeds_rpm = np.array(swept.solved.critical_speeds_rpm, dtype=float)
    is_known, running_rpm = np.isfinite(speeds_rpm), result.rotation.inner_rpm
    if is_known.sum() < 2:
        return empty(key, title, masses.why_no_critical_speed(shaft, result))
    x, y = (
        swept.x(units),
        axis("Speed", "r/min", units, 0, 1.3 * max(speeds_rpm[is_known].max(), running_rpm)),
    )
    series = Series(masses.critical_speed_name(shaft), swept.along(units)[is_known], speeds_rpm[is_known])
    marks = swept.dots([speeds_rpm], "r/min", units)
    marks += level(x, running_rpm, "speed of this load case") if running_rpm else []
    return Plot(key, title, x, y, (series,), tuple(marks))


def heat(shaft: ShaftResult, case: int, units: Units) -> Plot:
    """At the present temperatures, so the oil does not get thinner with the preload."""
    key, title = "shaft_heat_against_preload", _title("Heat", shaft, case)
    if (swept := _sweep(shaft, case, _POINTS)) is None:
        return empty(key, title, _why_none(shaft, case))
    if not shaft.cases[case].given.speed_rpm:
        return empty(key, title, "Enter a speed.")
    if (power_w := swept.solved.power_loss_w) is None:
        has_oil = shaft.design.life.viscosity_grade is not None
        why = (
            "The friction of one of these bearing types is not known."
            if has_oil
            else "Enter the oil's ISO VG."
        )
        return empty(key, title, why)
    y = axis("Power loss of all bearings", "W", units, 0, 1.3 * float(power_w.max()))
    series = Series(
        "All bearings, at the present temperatures", swept.along(units), units.shown(power_w, "W")
    )
    return Plot(key, title, swept.x(units), y, (series,), tuple(swept.dots([power_w], "W", units)))


def life(shaft: ShaftResult, case: int, units: Units) -> Plot:
    key, title = "shaft_life_against_preload", _title("Life", shaft, case)
    if (swept := _sweep(shaft, case, _POINTS)) is None:
        return empty(key, title, _why_none(shaft, case))
    curves_h = [each.governing_h for each in swept.solved.lives if each.governing_h is not None]
    here = len(swept.preloads_n) // 2 if swept.present is None else swept.present
    if len(curves_h) <= len(shaft.positions) or not curves_h[-1][here] < ENDLESS_H:
        return empty(key, title, "Enter a speed and a load.")
    *positions_h, shaft_h = curves_h
    along, required_h = swept.along(units), shaft.design.requirements.life_h
    scale = LifeAxis.around("Governing life", float(shaft_h[here]), [shaft_h], required_h)
    positions = position_series(shaft, along, positions_h, along[here], is_life=True)
    series, marks = (*positions, Series("Shaft", along, shaft_h)), swept.dots([shaft_h], "h", units)
    return scale.finish(Plot(key, title, swept.x(units), scale.y, series, tuple(marks)))
