"""A plot as the lines and points that a scatter chart can draw, and the cells that hold them."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from openpyxl import Workbook
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.cell_range import CellRange

from bearingfit.model.units import decimals_for
from bearingfit.reports.workbook.cells import heading_cell, number_cell
from bearingfit.reports.workbook.tables import OVER_FIGURES
from bearingfit.views.plots.marks import (
    Axis,
    Box,
    Dash,
    Mark,
    Outline,
    Place,
    Plot,
    Point,
    Series,
    Tone,
    extension_lines,
)

_FIRST_ROW = 4
# A plot flattens its curves from twice the axis's height on, and such figures are no results.
_TRUE_UP_TO = 1.9
_STROKE = 0.004  # of a drawing's width
_OVER_LINE = 2.8  # a dimension's label, in strokes


@dataclass(frozen=True, eq=False)
class Trace:
    """`name` goes into the legend for a curve, and beside the point for a label. None leaves a gap."""

    role: Literal["curve", "guide", "label"]
    name: str
    points: tuple[tuple[float, float | None], ...]
    tone: Tone = "ink"
    dash: Dash = "solid"
    bold: bool = False
    shape: str = "none"
    place: Place = "above"
    y_label: str = ""


def traces(plot: Plot) -> list[Trace]:
    """The curves come first."""
    found = [_of_series(series, plot) for series in plot.series]
    for mark in plot.marks:
        found += _of_mark(mark, plot)
    if plot.to_scale:
        found = _joined([*found, *_of_dimensions(plot)])
    # A scatter chart has only numbers on its axes, so names are labels of points on its edge.
    found += [Trace("label", name, ((plot.x.low, at),), place="left") for at, name in plot.y.names or ()]
    found += [Trace("label", name, ((at, plot.y.low),), place="below") for at, name in plot.x.names or ()]
    return found


def _of_dimensions(plot: Plot) -> Iterator[Trace]:
    """With oblique strokes for their arrows."""
    stroke = _STROKE * (plot.x.high - plot.x.low)
    for x, (start, end) in extension_lines(plot.dimensions).items():
        yield Trace("guide", "", ((x, start), (x, end)), "muted")
    for each in plot.dimensions:
        yield Trace("guide", "", ((each.left, each.y), (each.right, each.y)), "muted")
        for x in (each.left, each.right):
            yield Trace("guide", "", ((x - stroke, each.y - stroke), (x + stroke, each.y + stroke)))
        middle = (each.left + each.right) / 2 if each.label_x is None else each.label_x
        yield Trace("label", each.label, ((middle, each.y + _OVER_LINE * stroke),), place="centre")


def _joined(found: list[Trace]) -> list[Trace]:
    """A drawing has more lines than the 255 series of a chart, so those that look alike become one, with gaps."""
    lines: dict[tuple[Tone, Dash, bool], list[tuple[float, float | None]]] = {}
    for trace in found:
        if trace.role == "guide":
            points = lines.setdefault((trace.tone, trace.dash, trace.bold), [])
            # LibreOffice leaves out a line that starts, after a gap, where the one before it ended.
            if len(points) > 1 and points[-2] == trace.points[0]:
                points.pop()
            points += [*trace.points, (0.0, None)]
    guides = [Trace("guide", "", tuple(points[:-1]), *look) for look, points in lines.items()]
    return [*guides, *(trace for trace in found if trace.role != "guide")]


def _of_series(series: Series, plot: Plot) -> Trace:
    pairs = zip(series.x.tolist(), series.y.tolist(), strict=True)
    points = tuple((x, y if math.isfinite(y) and y <= _TRUE_UP_TO * plot.y.high else None) for x, y in pairs)
    y_label = plot.y.label if series.read_out else "Relative height (no unit)"
    return Trace("curve", series.name, points, series.tone, series.dash, y_label=y_label)


def _of_mark(mark: Mark, plot: Plot) -> list[Trace]:
    if isinstance(mark, Point):
        # A label on the right edge would hang out of the chart.
        x = mark.x - 0.08 * (plot.x.high - plot.x.low) * (mark.x >= plot.x.high and mark.shape == "none")
        return [Trace("label", mark.label, ((x, mark.y),), mark.tone, shape=mark.shape, place=mark.place)]
    if isinstance(mark, Outline):
        points = mark.points + (mark.points[:1] if mark.closed else ())
        return [Trace("guide", "", points, "ink" if mark.part else mark.tone, mark.dash, mark.bold)]
    return _of_box(mark)


def _of_box(box: Box) -> list[Trace]:
    (left, right), (bottom, top) = box.x, box.y
    if box.faint:
        return [Trace("guide", "", ((x, bottom), (x, top)), box.tone, "dashed") for x in box.x]
    corners = ((left, bottom), (right, bottom), (right, top), (left, top), (left, bottom))
    outline = Trace("guide", "", corners, box.tone, bold=not box.label)
    middle = ((left + right) / 2, (bottom + top) / 2)
    return [outline, Trace("label", box.label, (middle,), place="centre")] if box.label else [outline]


@dataclass(frozen=True)
class References:
    name: str
    x: str
    y: str


class DataSheet:
    """Two columns for each trace, under the chart's title, the trace's name and the axes' labels.

    It is hidden, since that alone keeps a sheet out of a print of the whole workbook.
    """

    def __init__(self, book: Workbook, name: str) -> None:
        self.sheet = book.create_sheet(name)
        self.sheet.sheet_state, self.sheet.freeze_panes = "hidden", f"A{_FIRST_ROW}"
        self.sheet.row_dimensions[1].height = self.sheet.row_dimensions[3].height = 60
        self._pairs: list[tuple[Plot, Trace]] = []

    def place(self, plot: Plot, trace: Trace) -> References:
        x, y = (get_column_letter(2 * len(self._pairs) + column) for column in (1, 2))
        self._pairs.append((plot, trace))
        sheet, last = f"'{self.sheet.title}'!", _FIRST_ROW + len(trace.points) - 1
        return References(
            f"{sheet}${x}$2", f"{sheet}${x}${_FIRST_ROW}:${x}${last}", f"{sheet}${y}${_FIRST_ROW}:${y}${last}"
        )

    def write(self) -> None:
        sheet, pairs = self.sheet, self._pairs
        sheet.append([heading_cell(sheet, text) for plot, _ in pairs for text in (plot.title, "")])
        sheet.append([heading_cell(sheet, text) for _, trace in pairs for text in (trace.name, "")])
        sheet.append(
            [heading_cell(sheet, text) for plot, trace in pairs for text in (plot.x.label, trace.y_label)]
        )
        for cell in sheet[3]:
            cell.alignment = OVER_FIGURES
        for index in range(max((len(trace.points) for _, trace in pairs), default=0)):
            sheet.append(
                [
                    number_cell(sheet, trace.points[index][which], _decimals(axis))
                    if index < len(trace.points)
                    else None
                    for plot, trace in pairs
                    for which, axis in enumerate((plot.x, plot.y))
                ]
            )
        for column in range(1, 2 * len(pairs) + 1):
            sheet.column_dimensions[get_column_letter(column)].width = 13
            if column % 2:
                sheet.merged_cells.add(CellRange(None, column, 1, column + 1, 1))
                sheet.merged_cells.add(CellRange(None, column, 2, column + 1, 2))


def _decimals(axis: Axis) -> int:
    return decimals_for(axis.high - axis.low, 4)
