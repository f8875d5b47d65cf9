"""A draughtsman's strokes, in pixels: hatching, arrows, and the column that notes stand in."""

import math
from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QLineF, QPointF
from PySide6.QtGui import QPainter, QPolygonF

_ARROW_LENGTH, _ARROW_HALF_WIDTH = 7.0, 2.0


def hatch_lines(corners: Sequence[tuple[float, float]], slope: int, step: float) -> list[QLineF]:
    """Lines at 45° within a polygon. They are real lines, so that they stay vectors in a PDF or an SVG."""
    start = np.array(corners)
    end = np.roll(start, -1, axis=0)
    # Along one hatch line, this level is constant.
    start_level, end_level = (points[:, 1] + slope * points[:, 0] for points in (start, end))
    first = math.ceil(start_level.min() / step) * step
    levels = np.arange(first, start_level.max(), step)
    level, edge = np.nonzero((start_level <= levels[:, None]) != (end_level <= levels[:, None]))
    share = (levels[level] - start_level[edge]) / (end_level[edge] - start_level[edge])
    crossings = start[edge] + share[:, None] * (end[edge] - start[edge])
    # A line enters the polygon at one crossing, and leaves it at the next.
    in_order = crossings[np.lexsort((crossings[:, 0], level))]
    return [QLineF(*ends) for ends in in_order.reshape(-1, 4).tolist()]


def arrowhead(painter: QPainter, tip: QPointF, tail: QPointF) -> None:
    length = QLineF(tip, tail).length()
    if length == 0:
        return
    along = (tail - tip) / length
    base, across = tip + along * _ARROW_LENGTH, QPointF(-along.y(), along.x()) * _ARROW_HALF_WIDTH
    painter.drawPolygon(QPolygonF([tip, base + across, base - across]))


def dimension_line(painter: QPainter, start: QPointF, end: QPointF) -> None:
    """Where its arrows have no room inside, they point at its ends from outside."""
    painter.drawLine(start, end)
    is_short = QLineF(start, end).length() < 2.2 * _ARROW_LENGTH
    for tip, other in ((start, end), (end, start)):
        arrowhead(painter, tip, tip * 2 - other if is_short else other)


def stacked(target_tops: Sequence[float], heights: Sequence[float], top: float, bottom: float) -> list[float]:
    """The tops of blocks that keep their order and do not overlap, each as near its target as it can be.

    >>> stacked([0, 5, 95], [20, 20, 20], 0, 100)
    [0, 20, 80]
    """
    tops = []
    for target, height in zip(target_tops, heights, strict=True):
        tops.append(max(target, top))
        top = tops[-1] + height
    for index in reversed(range(len(tops))):
        tops[index] = min(tops[index], bottom - heights[index])
        bottom = tops[index]
    return tops
