"""What a plot is made of. Coordinates are in the units shown on its axes."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal, NamedTuple

from bearingfit.mechanics.arrays import Array
from bearingfit.model.units import Units, digits

Tone = Literal["main", "second", "third", "muted", "ink"]
Dash = Literal["solid", "dashed", "dotted", "chain"]
Place = Literal["above", "below", "left", "right", "centre"]
Legend = tuple[tuple[tuple[str, Tone], ...], ...]  # in groups that stay on one line
POINTS = 200
_FLAT = 1e-4  # of the axis


@dataclass(frozen=True)
class Axis:
    label: str
    low: float
    high: float
    names: tuple[tuple[float, str], ...] | None = None  # ticks with names in place of numbers


@dataclass(frozen=True, eq=False)
class Series:
    name: str
    x: Array
    y: Array
    tone: Tone = "main"
    dash: Dash = "solid"
    filled: bool = False  # down to y = 0
    read_out: bool = True  # needs x to rise
    ghost: bool = False  # an alternative's: a thin line, under the others

    def below(self, y: Axis) -> "Series":
        """Without the points that lie very far above the plot."""
        is_near = self.y < 100 * y.high
        return replace(self, x=self.x[is_near], y=self.y[is_near])

    @property
    def style(self) -> tuple[Tone, Dash, bool, bool]:
        return self.tone, self.dash, self.filled, self.ghost

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Series) and self._content == other._content

    @property
    def _content(self) -> tuple[object, ...]:
        return self.name, self.read_out, self.style, self.x.tobytes(), self.y.tobytes()


@dataclass(frozen=True)
class Box:
    x: tuple[float, float]
    y: tuple[float, float]
    tone: Tone = "main"
    label: str = ""
    faint: bool = False


class Hatch(NamedTuple):
    slope: int  # +1 rises to the right, −1 falls
    step: float  # between its lines, in pixels along the axis


@dataclass(frozen=True)
class Outline:
    """A line through points; a closed one is tinted, or filled if it is bold."""

    points: tuple[tuple[float, float], ...]
    tone: Tone = "ink"
    closed: bool = False
    dash: Dash = "solid"
    bold: bool = False
    hatch: Hatch | None = None  # of a part that is cut through
    part: str = ""  # the machine part that it is an edge of; such edges are drawn thick
    edge_points: int | None = None  # of a part that goes on: the points after so many are its thin break line


@dataclass(frozen=True)
class Point:
    x: float
    y: float
    label: str = ""
    place: Place = "above"
    tone: Tone = "ink"
    shape: Literal["dot", "small", "diamond", "none"] = "dot"


@dataclass(frozen=True)
class Callout:
    """A note beside a drawing, with an arrow to a point. Its first line is the one that matters most."""

    x: float
    y: float
    lines: tuple[str, ...]
    from_below: bool = False


@dataclass(frozen=True)
class Dimension:
    """A length along the axis, written at the height `y`. Its extension lines start at the heights `from_y`."""

    left: float
    right: float
    y: float
    from_y: tuple[float, float]
    label: str
    label_x: float | None = None  # where the label has no room in the middle


@dataclass(frozen=True)
class Diameter:
    """A dimension across the axis, with its label on one side: −1 left, +1 right."""

    x: float
    radius: float
    label: str
    side: int


@dataclass(frozen=True)
class Note:
    """The words on one part of a drawing, the most important line first. Its name alone may stand for it."""

    x: float
    y: float
    name: str
    lines: tuple[str, ...]


@dataclass(frozen=True)
class Lettering:
    """What is written round a drawing. It gets its places once the size of the paper is known."""

    upper: tuple[Note, ...]
    lower: tuple[Note, ...]
    # Rows of lengths from the drawing outwards, each with its rank: the lowest is left out last.
    lengths: tuple[tuple[int, tuple[Dimension, ...]], ...]
    diameters: tuple[Diameter, ...]
    legend: Legend
    exaggerated: tuple[Outline, ...]  # shown only with the legend, which states their factor


_PREFIXES = ((1e9, "G"), (1e6, "M"), (1e3, "k"))
Mark = Box | Outline | Point


@dataclass(frozen=True)
class Plot:
    key: str
    title: str
    x: Axis
    y: Axis
    series: tuple[Series, ...] = ()
    marks: tuple[Mark, ...] = ()
    note: str = ""  # why the plot is empty, or what it lacks
    to_scale: bool = False  # a drawing: no axes, and one scale both ways
    callouts: tuple[Callout, ...] = ()
    dimensions: tuple[Dimension, ...] = ()
    diameters: tuple[Diameter, ...] = ()
    lettering: Lettering | None = None

    @property
    def is_empty(self) -> bool:
        return not (self.series or self.marks)

    @property
    def says_nothing(self) -> bool:
        """Empty, or with nothing but level lines. A band or a distribution alone is only a curve's background."""
        curves = [series.y for series in self.series if series.y.size and not series.filled]
        if curves:
            return all(y.max() - y.min() <= _FLAT * (self.y.high - self.y.low) for y in curves)
        has_bars = any(isinstance(mark, Box) and not mark.faint for mark in self.marks)
        return self.is_empty or not (self.to_scale or has_bars)


def extension_lines(dimensions: Iterable[Dimension]) -> dict[float, tuple[float, float]]:
    """At each x, the heights at which one starts and ends. Dimensions that share a line come nearest first."""
    return {
        x: (start, each.y)
        for each in dimensions
        for x, start in zip((each.left, each.right), each.from_y, strict=True)
    }


def empty(key: str, title: str, note: str) -> Plot:
    return Plot(key, title, Axis("", 0, 1), Axis("", 0, 1), note=note, to_scale=True)


def round_step(span: float, steps: float = 5) -> float:
    """1, 2 or 5 times a power of ten, that cuts a span into at most about so many steps.

    >>> round_step(37), round_step(0.8)
    (10.0, 0.2)
    """
    power = 10.0 ** math.floor(math.log10(span / steps))
    return next(factor * power for factor in (1, 2, 5, 10) if factor * power >= span / steps * (1 - 1e-9))


def axis(label: str, stored: str, units: Units, *values: float, margin: float = 0.0) -> Axis:
    """An axis that holds these stored values. Its ends are round, so that it seldom moves as one types."""
    low, high = units.shown(min(values), stored), units.shown(max(values), stored)
    span = high - low if high - low > 1e-9 * max(abs(high), 1e-3) else max(abs(high), 1.0)
    low, high = (low - margin * span if low else 0.0), high + max(margin, 1e-6) * span
    step = round_step(max(high - low, span), 10)
    symbol = units.unit(stored).symbol
    title = f"{label} ({symbol})" if symbol else label
    return Axis(title, math.floor(low / step) * step, math.ceil(high / step) * step)


@lru_cache(maxsize=256)
def ticks(shown: Axis) -> tuple[tuple[float, str], ...]:
    """Where an axis has ticks, and their labels."""
    if shown.names is not None:
        return shown.names
    step = round_step(shown.high - shown.low, 6)
    decimals = max(-math.floor(math.log10(step) + 1e-9), 0)
    steps = range(math.ceil(shown.low / step - 1e-9), math.floor(shown.high / step + 1e-9) + 1)
    fitting = (each for each in _PREFIXES if shown.high >= max(each[0], 1e4))
    size, prefix = next(fitting, (1, ""))
    if prefix:
        return tuple((n * step, f"{n * step / size:g}{prefix if n else ''}".replace("-", "−")) for n in steps)
    return tuple((n * step, digits(n * step, decimals)) for n in steps)


def vertical(x: float, y: Axis, dash: Dash = "solid", tone: Tone = "muted") -> Outline:
    return Outline(((x, y.low), (x, y.high)), tone, dash=dash)


def stored_range(shown: Axis, stored: str, units: Units) -> tuple[float, float]:
    unit = units.unit(stored)
    return (shown.low - unit.zero) * unit.size, (shown.high - unit.zero) * unit.size


def _holding_both(axis: Axis, other: Axis) -> Axis:
    return axis if axis.names else Axis(axis.label, min(axis.low, other.low), max(axis.high, other.high))


def ghost_of(alternative: Plot, name: str) -> Plot:
    """An alternative's curves, bars and dots, in grey and under its name."""
    series = [
        Series("" if index else name, each.x, each.y, "muted", read_out=False, ghost=True)
        for index, each in enumerate(alternative.series)
    ]
    marks: list[Mark] = []
    for mark in alternative.marks:
        if isinstance(mark, Box) and not mark.faint and not mark.label:
            (left, right), (low, high) = mark.x, mark.y
            # Set off a little, so that it shows where the two are alike.
            down, along = (0.12 if alternative.y.names else 0), (0.08 if alternative.x.names else 0)
            corners = [
                (x + along, y - down)
                for x, y in ((left, low), (right, low), (right, high), (left, high), (left, low))
            ]
            marks.append(Outline(tuple(corners), dash="dashed"))
        elif isinstance(mark, Point) and mark.shape == "dot":
            marks.append(Point(mark.x, mark.y, tone="muted"))
    return replace(alternative, series=tuple(series), marks=tuple(marks))


def with_ghost(plot: Plot, ghost: Plot) -> Plot:
    """The plot with an alternative's curves. Drawings, and plots with different axes, stay as they are."""
    if plot.to_scale or ghost.to_scale or (plot.x.label, plot.y.label) != (ghost.x.label, ghost.y.label):
        return plot
    x, y = _holding_both(plot.x, ghost.x), _holding_both(plot.y, ghost.y)
    return replace(plot, x=x, y=y, series=(*plot.series, *ghost.series), marks=(*ghost.marks, *plot.marks))
