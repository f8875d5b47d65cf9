"""The window's plots as charts, with the sheets that hold their figures."""

from dataclasses import replace
from itertools import accumulate

from openpyxl import Workbook
from openpyxl.chart import ScatterChart
from openpyxl.drawing.spreadsheet_drawing import AnchorMarker, TwoCellAnchor

from bearingfit.model.units import Units
from bearingfit.reports.workbook.page import GAP, LINE_POINTS, NOTE, Line, Page
from bearingfit.reports.workbook.scatter import DRAWN_AREA, scatter
from bearingfit.reports.workbook.traces import DataSheet, traces
from bearingfit.views.parts import Part
from bearingfit.views.plots.lettering import Paper, lettered
from bearingfit.views.plots.marks import Plot

MAX_CASES_CHARTED = 4
_WIDTHS = (68, 68)
_CHART_ROWS = 18  # up to four to a page
_DRAWING_ROWS = 21
# Of the drawing's text, in points: the height of a line, and the width of a letter.
_DRAWING_LINE, _DRAWING_LETTER = 11.0, 4.6
_EMU_PER_CHARACTER = 66675
_LEGEND = (
    "A dot marks this design. Dashed vertical lines show the probable range in a load case, or the limits "
    "when unmounted. The share of bearings has no scale. The figures are on the hidden sheet {}: "
    "right-click a tab and choose Unhide."
)


def _plots(part: Part, units: Units) -> list[Plot]:
    """All but the drawings to scale, which a chart would distort."""
    names = part.whole.case_names
    plots = part.plots(range(len(names)), units)
    for index, name in enumerate(names[:MAX_CASES_CHARTED]):
        plots += [
            plot if f": {name}" in plot.title else replace(plot, title=f"{plot.title}: {name}")
            for plot in part.case_plots(index, units)
        ]
    return [plot for plot in plots if not plot.to_scale]


def _place(page: Page, charts: list[ScatterChart], rows: int, edges: tuple[int, ...]) -> None:
    """Side by side, each from one of the columns in `edges` to the next."""
    page.add(GAP, *[Line()] * rows, Line(line_points=3))
    for chart, left, right in zip(charts, edges, edges[1:], strict=False):
        # Tied to cells at both corners, a chart stays within the rows that were kept together for it.
        top_left = AnchorMarker(left, row=page.rows - 1 - rows)
        short_of_the_edge = round((page.widths[right - 1] - 1) * _EMU_PER_CHARACTER)
        bottom_right = AnchorMarker(right - 1, short_of_the_edge, page.rows - 1)
        chart.anchor = TwoCellAnchor("twoCell", top_left, bottom_right)  # type: ignore[assignment]
        page.sheet.add_chart(chart)


def _chart(plot: Plot, curves: DataSheet, marks: DataSheet) -> ScatterChart:
    placed = [
        (trace, (curves if trace.role == "curve" else marks).place(plot, trace)) for trace in traces(plot)
    ]
    return scatter(plot, placed)


def add_in_pairs(page: Page, plots: list[Plot], curves: DataSheet, marks: DataSheet) -> None:
    ends = list(accumulate(page.widths, initial=0.0))
    middle = min(range(len(ends)), key=lambda column: abs(ends[column] - ends[-1] / 2))
    for index in range(0, len(plots), 2):
        pair = [_chart(plot, curves, marks) for plot in plots[index : index + 2]]
        _place(page, pair, _CHART_ROWS, (0, middle, len(page.widths)))


def add_drawing(page: Page, plot: Plot, data: DataSheet) -> None:
    """As a chart without axes, across the page. Its ranges have the proportions of its frame, which keeps the scale."""
    width, height = page.width_points * DRAWN_AREA.w, _DRAWING_ROWS * LINE_POINTS * DRAWN_AREA.h
    plot = lettered(plot, Paper(width, height, _DRAWING_LINE), lambda text: _DRAWING_LETTER * len(text))
    _place(page, [_chart(plot, data, data)], _DRAWING_ROWS, (0, len(page.widths)))


def add_charts(book: Workbook, part: Part, units: Units, header: str, prefix: str = "") -> None:
    plots, count = _plots(part, units), len(part.whole.case_names)
    # A summary has a bearing's tolerance zones where it has little else to chart.
    if not plots or (prefix and [plot.key for plot in plots] == ["zones"]):
        return
    page = Page(book, f"{prefix}Charts", _WIDTHS, header)
    page.head("Charts", prefix + units.name(part.headline()))
    curves = DataSheet(book, f"{prefix}Curves") if any(plot.series for plot in plots) else None
    marks = DataSheet(book, f"{prefix}Marks" if prefix else "Chart marks")
    if curves:
        page.add(*page.paragraph(_LEGEND.format(curves.sheet.title), NOTE))
    if count > MAX_CASES_CHARTED:
        limit = f"Charts are drawn for the first {MAX_CASES_CHARTED} of the {count} load cases."
        page.add(*page.paragraph(f"{limit} The tables have them all.", NOTE))
    add_in_pairs(page, plots, curves or marks, marks)
    page.finish()
    for data in filter(None, (curves, marks)):
        data.write()
