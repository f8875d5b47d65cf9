"""The axis that every plot of a life has, and what such a plot says of the curves that leave it."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from bearingfit.mechanics.arrays import Array
from bearingfit.model.units import LONGEST_LIFE_H, METRIC, digits
from bearingfit.views.plots.marks import Axis, Mark, Outline, Plot, Point, axis, empty

REVOLUTIONS = "10⁶ rev"
_TOP_IN_OWN_LIVES = 5  # the life tends to infinity as a load falls to zero, which would flatten the rest
_HEADROOM = 1.35  # for the legend
_UNDER_THE_LEGEND = 0.78  # of the axis
_HIGH_SPEED_RPM = 10_000.0  # turns the longest life into revolutions where there is no speed


def level(x: Axis, shown: float, label: str) -> list[Mark]:
    """A limit across a plot."""
    return [
        Outline(((x.low, shown), (x.high, shown)), dash="dashed"),
        Point(x.high, shown, label, shape="none"),
    ]


@dataclass(frozen=True)
class LifeAxis:
    y: Axis
    unit: str
    own_life: float
    required: float | None

    @classmethod
    def around(
        cls,
        label: str,
        own_life: float,
        curves: Iterable[Array],
        required: float | None = None,
        unit: str = "h",
        speed_rpm: float = 0.0,
    ) -> "LifeAxis":
        """It holds this design's governing life, the required life, and the peaks of the curves if they are near.

        >>> import numpy as np
        >>> LifeAxis.around("Life", 20e3, [np.array([5e3, 8e8])]).y.high
        140000.0
        >>> LifeAxis.around("Life", 3e8, [np.array([5e3, 8e8])]).y.high
        1000000.0
        """
        mrev_per_h = 60 * (speed_rpm or _HIGH_SPEED_RPM) / 1e6
        longest = LONGEST_LIFE_H * (mrev_per_h if unit == REVOLUTIONS else 1)
        peak = max(float(curve.max()) for curve in curves)
        reach = max(min(peak, _TOP_IN_OWN_LIVES * own_life), required or 0)
        y = axis(label, unit, METRIC, 0, min(_HEADROOM * reach, longest))
        return cls(replace(y, high=min(y.high, longest)), unit, own_life, required)

    def finish(self, plot: Plot) -> Plot:
        """Adds the required life, and says what leaves the top. Words replace a plot that would be nearly empty."""
        top, lives = self.y.high, [each for each in plot.series if not each.filled]
        above = [each for each in lives if not (each.y < top).any()]
        shortest = min(float(each.y.min()) for each in lives)
        if shortest >= top or (self.own_life > top and shortest > max(top / 4, self.required or 0)):
            return empty(plot.key, plot.title, self._in_words(shortest))
        series = [each for each in plot.series if each not in above]
        marks = [self._within(mark) for mark in plot.marks]
        if self.required and self.required < top:
            marks += level(plot.x, self.required, "required")
        notes = ["Cut off at the top."] * any(bool((each.y > top).any()) for each in series)
        if above:
            notes.append(f"Above the plot: {'; '.join(each.name for each in above)}.")
        shown = tuple(each.below(self.y) for each in series)
        return replace(plot, series=shown, marks=tuple(marks), note=" ".join(notes))

    def _in_words(self, shortest: float) -> str:
        words = f"The life is over {digits(self.y.high)} {self.unit}"
        if shortest >= self.y.high:
            return f"{words} in the whole range of this plot."
        return f"{words}. The shortest in the range of this plot is {METRIC.text(shortest, self.unit)}."

    def _within(self, mark: Mark) -> Mark:
        """A dot above the plot leaves only its label, under the legend."""
        if isinstance(mark, Point) and mark.y > self.y.high:
            return replace(
                mark,
                y=_UNDER_THE_LEGEND * self.y.high,
                label=f"↑ {mark.label}",
                place="below",
                tone="ink",
                shape="none",
            )
        return mark
