"""A set of angular contact ball bearings against speed: preload, stiffness, life and the two contact angles."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from bearingfit.errors import ConvergenceError
from bearingfit.mechanics.arrays import Array
from bearingfit.model.bearing.solver_rows import feels_speed
from bearingfit.model.operation.speed_sweep import OWN_SPEED, SpeedCurve, SpeedSweep
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.units import Units
from bearingfit.views.plots.life_axis import REVOLUTIONS, LifeAxis
from bearingfit.views.plots.marks import Axis, Dash, Plot, Point, Series, Tone, axis, empty

_HEADROOM = 1.45  # for the legend


@dataclass(frozen=True)
class _Line:
    curve: SpeedCurve
    name: str
    values: Array
    dash: Dash


def applies(analysis: PositionAnalysis) -> bool:
    bearings = analysis.position.set
    return bool(bearings and feels_speed(analysis.bearing) and (bearings.counts[1] or bearings.is_preloaded))


def _line(curve: SpeedCurve, values: Array, what: str = "", dash: Dash | None = None) -> _Line:
    balls = {"steel": "Steel", "silicon_nitride": "Ceramic"}.get(curve.balls.name or "", "Custom")
    name = f"{balls}, {what or ('spring' if curve.by_spring else 'position')}"
    return _Line(curve, name, values, dash or ("dashed" if curve.by_spring else "solid"))


@dataclass(frozen=True)
class _AgainstSpeed:
    """Makes a plot. The design's own balls have the main tone, and its own curves are marked at its speed."""

    key: str
    title: str
    label: str
    unit: str
    lines: Callable[[SpeedSweep], Sequence[_Line]]

    def __call__(self, analysis: PositionAnalysis, case: int, units: Units) -> Plot:
        result, bearings = analysis.cases[case], analysis.position.set
        if bearings is None or not applies(analysis):
            return empty(
                self.key, self.title, "This plot applies only to a set of angular contact ball bearings."
            )
        if not bearings.has_centrifugal_force(result.conditions.rotation):
            return empty(self.key, self.title, "Enter a speed.")
        sweep = SpeedSweep(analysis.position, result.chain)
        try:
            lines = self.lines(sweep)
        except ConvergenceError:
            return empty(self.key, self.title, "The forces on the balls cannot be solved at every speed.")
        x = axis("Speed", "r/min", units, 0, float(sweep.speeds_rpm[-1]))
        speed_rpm, curves = result.conditions.given.speed_rpm, [line.values for line in lines]
        if self.unit != REVOLUTIONS:
            y = axis(self.label, self.unit, units, 0, _HEADROOM * max(float(each.max()) for each in curves))
            return self._plot(sweep, lines, x, y, speed_rpm, units)
        own = min(float(line.values[OWN_SPEED]) for line in lines if _is_this_design(line, sweep))
        scale = LifeAxis.around(self.label, own, curves, unit=self.unit, speed_rpm=speed_rpm)
        return scale.finish(self._plot(sweep, lines, x, scale.y, speed_rpm, units))

    def _plot(
        self, sweep: SpeedSweep, lines: Sequence[_Line], x: Axis, y: Axis, speed_rpm: float, units: Units
    ) -> Plot:
        series, marks = [], []
        for line in lines:
            heights = units.shown(line.values, self.unit)
            tone: Tone = "main" if line.curve.balls == sweep.own_balls else "third"
            series.append(Series(line.name, sweep.speeds_rpm, heights, tone, line.dash))
            if _is_this_design(line, sweep):
                text = units.rough_text(float(line.values[OWN_SPEED]), self.unit)
                marks.append(Point(speed_rpm, float(heights[OWN_SPEED]), text, tone="second"))
        return Plot(self.key, self.title, x, y, tuple(series), tuple(marks))


def _is_this_design(line: _Line, sweep: SpeedSweep) -> bool:
    return line.curve.balls == sweep.own_balls and line.curve.by_spring == sweep.bearings.is_constant_pressure


def _angle_lines(sweep: SpeedSweep) -> list[_Line]:
    lines = []
    for balls in sweep.materials:
        curve = sweep.curve(balls, sweep.bearings.is_constant_pressure)
        inner, outer = curve.angles_deg
        lines += [_line(curve, inner, "inner", "solid"), _line(curve, outer, "outer", "dashed")]
    return lines


preload = _AgainstSpeed(
    "speed_preload",
    "Preload against speed (≈)",
    "Preload",
    "N",
    lambda sweep: [_line(curve, curve.preload_n) for curve in sweep.curves()],
)
stiffness = _AgainstSpeed(
    "speed_stiffness",
    "Radial stiffness, preload only (≈)",
    "Stiffness",
    "N/µm",
    lambda sweep: [_line(curve, curve.radial_stiffness_n_per_um) for curve in sweep.curves()],
)
life = _AgainstSpeed(
    "speed_life",
    "Life, preload only (≈)",
    "Reference rating life",
    REVOLUTIONS,
    lambda sweep: [_line(curve, curve.reference_life_mrev) for curve in sweep.curves()],
)
angles = _AgainstSpeed("speed_angles", "Contact angles, preload only (≈)", "Angle", "°", _angle_lines)
