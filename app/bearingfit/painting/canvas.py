"""A plot's marks on a painter, in either palette."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property, lru_cache
from itertools import islice, starmap
from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QFontMetricsF, QPainter, QPen, QPolygonF, QTransform

from bearingfit.painting.colours import Colours
from bearingfit.painting.drafting import arrowhead, dimension_line, hatch_lines, stacked
from bearingfit.painting.label_room import DOT_RADIUS, LabelRoom, Spot
from bearingfit.views.plots.lettering import Paper, frame_of, lettered
from bearingfit.views.plots.marks import (
    Axis,
    Box,
    Diameter,
    Dimension,
    Hatch,
    Outline,
    Plot,
    Point,
    Series,
    extension_lines,
    ticks,
)

_RADII = {"dot": DOT_RADIUS, "small": 3.0}
_THICK, _THIN = 1.4, 0.6  # ISO 128's two widths of line
_HATCH = 0.8  # in grey, which is as light as a thin line in ink
_SMALL_RING = 14  # in a ring lower than this, thick edges would leave no room for its hatching
_SOLID = 0.12  # the grey of a shaft that is not cut
_GAP = 5
_LEADER = 14  # between a drawing and its callouts


class _Type:
    """A font's measures. Most labels stay from one redraw to the next, and Qt would shape each again."""

    def __init__(self, metrics: QFontMetricsF) -> None:
        self.height = metrics.height()
        self.to_baseline = metrics.ascent() - self.height / 2
        # Given Qt's own method, lru_cache would ask for its docstring, which takes PySide 50 ms to make.
        self.width: Callable[[str], float] = lru_cache(maxsize=512)(
            lambda text: metrics.horizontalAdvance(text)
        )


_types: dict[tuple[str, int, float], _Type] = {}


def _type_of(painter: QPainter) -> _Type:
    font, device = painter.font(), painter.device()
    key = (font.key(), device.logicalDpiY(), device.devicePixelRatioF())
    if key not in _types:
        _types[key] = _Type(QFontMetricsF(font, device))
    return _types[key]


class Scale(NamedTuple):
    """Pixels for each unit of a plot's axes, and the pixel of their zero."""

    x: float
    y: float
    x_zero: float
    y_zero: float

    @classmethod
    def of(cls, plot: Plot, area: QRectF, line_height: float) -> "Scale":
        """The height of a line of text decides how much room a drawing's lettering takes."""
        if plot.lettering:
            frame = frame_of(plot, Paper(area.width(), area.height(), line_height))
            plot = replace(plot, x=frame.x, y=frame.y)
        x, y = area.width() / (plot.x.high - plot.x.low), area.height() / (plot.y.high - plot.y.low)
        if plot.to_scale:
            x = y = min(x, y)
        middle = area.center()
        x_zero = middle.x() - x * (plot.x.low + plot.x.high) / 2
        return cls(x, y, x_zero, middle.y() + y * (plot.y.low + plot.y.high) / 2)

    def x_at(self, pixel: float) -> float:
        return (pixel - self.x_zero) / self.x


@lru_cache(maxsize=16)
def _grid_lines(x: Axis, y: Axis, edges: tuple[float, float, float, float]) -> list[QLineF]:
    """Remembered, since the axes seldom move as one types."""
    left, top, right, bottom = edges
    across = [
        left + (right - left) * (at - x.low) / (x.high - x.low) for at, _ in ticks(x) if x.names is None
    ]
    down = [
        bottom - (bottom - top) * (at - y.low) / (y.high - y.low) for at, _ in ticks(y) if y.names is None
    ]
    return [QLineF(at, bottom, at, top) for at in across] + [QLineF(left, at, right, at) for at in down]


@lru_cache(maxsize=256)
def _polygon(points: tuple[tuple[float, float], ...]) -> QPolygonF:
    """Remembered, since an edit leaves most parts of a drawing as they were."""
    return QPolygonF(list(starmap(QPointF, points)))


@lru_cache(maxsize=256)
def _hatching(points: tuple[tuple[float, float], ...], hatch: Hatch, scale: Scale) -> list[QLineF]:
    pixels = [(scale.x_zero + scale.x * x, scale.y_zero - scale.y * y) for x, y in points]
    return hatch_lines(pixels, hatch.slope, hatch.step)


def _fill_strength(part: Outline) -> float:
    """A part in ink is too thin to hatch, and is filled. Hatched grey parts are left as paper."""
    if part.tone == "muted":
        return 0.0 if part.hatch else _SOLID
    return 1.0 if part.tone == "ink" else 0.25


class Canvas:
    """A plot's data area on a painter."""

    def __init__(self, painter: QPainter, area: QRectF, plot: Plot, colours: Colours) -> None:
        self._type = _type_of(painter)
        plot = lettered(plot, Paper(area.width(), area.height(), self._type.height), self._type.width)
        self.painter, self.area, self.plot, self.colours = painter, area, plot, colours
        self._edges = area.left(), area.top(), area.right(), area.bottom()
        lines = [line for callout in plot.callouts for line in callout.lines]
        callouts_width = max(map(self._type.width, lines)) + _LEADER + 2 if lines else 0
        drawn_in = area.adjusted(0, 0, -min(callouts_width, 0.7 * area.width()), 0)
        self._scale = Scale.of(plot, drawn_in, self._type.height)
        self._x_scale, self._y_scale, self._x_zero, self._y_zero = self._scale
        self._to_pixels = QTransform(self._x_scale, 0, 0, -self._y_scale, self._x_zero, self._y_zero)
        self._room = LabelRoom(self._edges, self._type.height)

    def at(self, x: float, y: float) -> QPointF:
        return QPointF(self._x_zero + self._x_scale * x, self._y_zero - self._y_scale * y)

    def paint_titles(self, whole: QRectF) -> None:
        """The plot's title and those of its axes, along the edges of the `whole` plot."""
        painter, plot, line = self.painter, self.plot, self.painter.fontMetrics().height()
        painter.save()
        painter.setPen(self.colours.pen("ink"))

        def write(box: QRectF, text: str) -> None:
            fitting = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, int(box.width()))
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter, fitting)

        under_axis = QRectF(self.area.left() - 16, whole.bottom() - line - 3, self.area.width() + 32, line)
        write(under_axis, plot.x.label)
        painter.rotate(-90)
        write(QRectF(-self.area.bottom() - 20, whole.left() + 2, self.area.height() + 40, line), plot.y.label)
        painter.rotate(90)
        bold = painter.font()
        bold.setBold(True)
        painter.setFont(bold)
        write(QRectF(whole.left() + 4, whole.top() + 4, whole.width() - 8, line), plot.title)
        painter.restore()

    def paint_grid(self) -> None:
        if self.plot.to_scale:
            return
        self.painter.setPen(QPen(self.colours.tint("muted", 0.2), 1))
        self.painter.drawLines(_grid_lines(self.plot.x, self.plot.y, self._edges))

    def paint_shapes(self) -> None:
        """What lies under the curves."""
        self.painter.setRenderHint(QPainter.RenderHint.Antialiasing, self.plot.to_scale)
        for mark in self.plot.marks:
            if isinstance(mark, Box):
                self._box(mark)
            elif isinstance(mark, Outline):
                self._outline(mark)

    def paint_labels(self, *more: Point) -> None:
        """What lies over the curves."""
        self.painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        curves = [series for series in self.plot.series if not (series.filled or series.ghost)]
        self._legend(self.plot.note if curves else "")
        if not self.plot.to_scale:
            self._keep_labels_off(curves)
        for mark in (*self.plot.marks, *more):
            if isinstance(mark, Point):
                self._point(mark)
        self.painter.setPen(self.colours.pen("ink", _THIN))
        for x, (start, end) in extension_lines(self.plot.dimensions).items():
            beyond = QPointF(0, -3 if end > start else 3)
            self.painter.drawLine(self.at(x, start), self.at(x, end) + beyond)
        for dimension in self.plot.dimensions:
            self._dimension(dimension)
        for diameter in self.plot.diameters:
            self._diameter(diameter)
        if self.plot.callouts:
            self._callouts()
        if self.plot.note and not curves:
            self.painter.setPen(self.colours.pen("ink"))
            box = self.area.adjusted(12, 0, -12, -self.area.height() * (0.3 if self.plot.series else 0))
            centred = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
            self.painter.drawText(box, centred, self.plot.note)

    def _keep_labels_off(self, curves: list[Series]) -> None:
        dots = (mark for mark in self.plot.marks if isinstance(mark, Point) and mark.shape != "none")
        self._room.dots = [(at.x(), at.y()) for at in (self.at(dot.x, dot.y) for dot in dots)]
        self._room.curves = [
            (self._x_zero + self._x_scale * each.x, self._y_zero - self._y_scale * each.y)
            for each in curves
            if each.x.size
        ]

    def _write(self, left: float, middle: float, text: str) -> None:
        """At a point, which is several times quicker than aligning text in a rectangle."""
        self.painter.drawText(QPointF(left, middle + self._type.to_baseline), text)

    def _box(self, box: Box) -> None:
        left, top = self._x_zero + self._x_scale * box.x[0], self._y_zero - self._y_scale * box.y[1]
        width, height = self._x_scale * (box.x[1] - box.x[0]), self._y_scale * (box.y[1] - box.y[0])
        area = QRectF(left, top, width, height)
        if box.faint:
            self.painter.fillRect(area, self.colours.of(box.tone, 0.14))
            return
        self.painter.setPen(self.colours.pen(box.tone))
        self.painter.setBrush(self.colours.tint(box.tone, 0.2 if box.label else 0.45))
        self.painter.drawRect(area)
        if box.label:
            self.painter.setPen(self.colours.pen("ink"))
            self._write(left + (width - self._type.width(box.label)) / 2, top + height / 2, box.label)

    def _outline(self, outline: Outline) -> None:
        points = self._to_pixels.map(_polygon(outline.points))
        if outline.part:
            self._part(outline, points)
        elif outline.closed:
            self.painter.setPen(self.colours.pen(outline.tone if outline.bold else "ink"))
            self.painter.setBrush(self.colours.tint(outline.tone, 1 if outline.bold else 0.35))
            self.painter.drawPolygon(points)
        else:
            is_thin = self.plot.to_scale and outline.tone == "ink"
            width = 3 if outline.bold else _THIN if is_thin else 1
            self.painter.setPen(self.colours.pen(outline.tone, width, outline.dash))
            self.painter.drawPolyline(points)

    @cached_property
    def _thick(self) -> float:
        rings = (mark for mark in self.plot.marks if isinstance(mark, Outline) and mark.part == "outer ring")
        heights = [y for ring in islice(rings, 1) for _, y in ring.points]
        is_small = heights and self._y_scale * (max(heights) - min(heights)) < _SMALL_RING
        return 1.0 if is_small else _THICK

    def _part(self, outline: Outline, points: QPolygonF) -> None:
        """Its fill covers what lies under it. Its real edges are thick, and its hatching and break lines thin."""
        painter, colours = self.painter, self.colours
        if not outline.closed:
            painter.setPen(colours.edge_pen(outline.tone, self._thick))
            painter.drawPolyline(points)
            return
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colours.tint(outline.tone, _fill_strength(outline)))
        # The edge hides the steps of a fill without smoothing, which is several times quicker.
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        painter.drawPolygon(points)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        if outline.hatch:
            painter.setPen(colours.pen("muted", _HATCH))
            painter.drawLines(_hatching(outline.points, outline.hatch, self._scale))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        if outline.edge_points is None:
            painter.setPen(colours.edge_pen("ink", self._thick))
            painter.drawPolygon(points)
            return
        painter.setPen(colours.pen("ink", _THIN))
        painter.drawPolyline(self._to_pixels.map(_polygon(outline.points[outline.edge_points :])))
        painter.setPen(colours.edge_pen("ink", self._thick))
        painter.drawPolyline(self._to_pixels.map(_polygon(outline.points[: outline.edge_points])))

    def _dimension(self, dimension: Dimension) -> None:
        painter = self.painter
        left, right = (self.at(x, dimension.y) for x in (dimension.left, dimension.right))
        painter.setPen(self.colours.pen("ink", _THIN))
        painter.setBrush(self.colours.of("ink"))
        dimension_line(painter, left, right)
        middle, width = (left.x() + right.x()) / 2, self._type.width(dimension.label)
        if dimension.label_x is not None:  # the line runs on under it
            middle = self.at(dimension.label_x, 0).x()
            ends = (middle - width / 2, middle + width / 2, left.x(), right.x())
            painter.drawLine(QLineF(min(ends), left.y(), max(ends), left.y()))
        self._write(middle - width / 2, left.y() - self._type.height / 2, dimension.label)

    def _diameter(self, diameter: Diameter) -> None:
        """Its label reads from the right, on a patch that covers the axis."""
        painter, width, line = self.painter, self._type.width(diameter.label), self._type.height
        painter.setPen(self.colours.pen("ink", _THIN))
        painter.setBrush(self.colours.of("ink"))
        dimension_line(painter, self.at(diameter.x, -diameter.radius), self.at(diameter.x, diameter.radius))
        painter.save()
        painter.translate(self.at(diameter.x, 0) + QPointF(diameter.side * (line / 2 + 1), 0))
        painter.rotate(-90)
        painter.fillRect(
            QRectF(-width / 2, 2 - line / 2, width, line - 4), self.colours.tint("muted", _SOLID)
        )
        self._write(-width / 2, 0, diameter.label)
        painter.restore()

    def _callouts(self) -> None:
        """In a column on the drawing's right. The leader runs on under the first line."""
        painter, line = self.painter, self._type.height
        callouts = sorted(self.plot.callouts, key=lambda callout: -callout.y)
        tips = [self.at(callout.x, callout.y) for callout in callouts]
        heights = [len(callout.lines) * line + 3 for callout in callouts]
        # A leader along a surface would pass for an edge, so each one slants.
        wanted = [
            tip.y() + (0.3 if each.from_below else -2) * line
            for each, tip in zip(callouts, tips, strict=True)
        ]
        tops = stacked(wanted, heights, self.area.top(), self.area.bottom())
        left = self.at(self.plot.x.high, 0).x() + _LEADER
        painter.setPen(self.colours.pen("ink", _THIN))
        painter.setBrush(self.colours.of("ink"))
        for callout, tip, top in zip(callouts, tips, tops, strict=True):
            knee = QPointF(left - 3, top + line)
            end = knee + QPointF(self._type.width(callout.lines[0]) + 3, 0)
            painter.drawPolyline(QPolygonF([tip, knee, end]))
            arrowhead(painter, tip, knee)
            for index, text in enumerate(callout.lines):
                self._write(left, top + (index + 0.5) * line + bool(index), text)

    def _point(self, point: Point) -> None:
        at, painter = self.at(point.x, point.y), self.painter
        if point.shape != "none":
            painter.setPen(self.colours.pen("paper"))
            painter.setBrush(self.colours.of(point.tone))
            if point.shape in _RADII:
                painter.drawEllipse(at, _RADII[point.shape], _RADII[point.shape])
            else:
                diamond = [at + QPointF(*to) for to in ((0, -6), (6, 0), (0, 6), (-6, 0))]
                painter.drawPolygon(QPolygonF(diamond))
        if point.label:
            self._label(point, at)

    def _label(self, point: Point, at: QPointF) -> None:
        width, height = self._type.width(point.label) + 4, self._type.height
        gap = _GAP if point.shape != "none" else 2
        left, _, middle = self._room.take(at.x(), at.y(), width, point.place, gap, point.shape != "none")
        if point.shape != "none" or not self.plot.to_scale:
            behind = QRectF(left, middle - height / 2 + 1, width, height - 2)
            self.painter.fillRect(behind, self.colours.of("paper", 0.8))
        self.painter.setPen(self.colours.pen(point.tone if point.shape == "none" else "ink"))
        self._write(left + 2, middle, point.label)

    def _legend(self, note: str) -> None:
        """In one or two lines along the top, which the plots keep clear. A note on the curves ends it."""
        named = [series for series in self.plot.series if series.name]
        entries: list[tuple[str, Series | None]] = [(note, None)] if note else []
        if len(named) > 1 or any(series.filled for series in named):
            entries[:0] = [(series.name, series) for series in named]
        line, (first, top, last, _) = self._type.height, self._edges
        left, middle = first + 6, top + 1 + line / 2
        for text, series in entries:
            indent = 22 if series else 0
            width = indent + self._type.width(text) + 10
            if left + width > last + 8 and left > first + 6:
                left, middle = first + 6, middle + line
            behind = QRectF(left - 2, middle - line / 2, width, line)
            self.painter.fillRect(behind.intersected(self.area), self.colours.of("paper"))
            if series:
                self._swatch(series, left, middle)
            self.painter.setPen(self.colours.pen("ink"))
            self._write(left + indent, middle, text)
            self._room.taken.append(Spot(left, left + width, middle))
            left += width

    def _swatch(self, series: Series, left: float, middle: float) -> None:
        if series.filled:
            self.painter.fillRect(QRectF(left, middle - 4, 18, 8), fill(series, self.colours))
        else:
            self.painter.setPen(self.colours.pen(series.tone, 1 if series.ghost else 2, series.dash))
            self.painter.drawLine(QLineF(left, middle, left + 18, middle))


def fill(series: Series, colours: Colours) -> QBrush:
    return QBrush(colours.of(series.tone, 0.45))
