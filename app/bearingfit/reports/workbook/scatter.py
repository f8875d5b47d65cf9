"""One plot as a native Excel chart."""

from typing import Any, NamedTuple, cast

from openpyxl.chart import ScatterChart
from openpyxl.chart.axis import ChartLines, NumericAxis
from openpyxl.chart.data_source import AxDataSource, NumData, NumDataSource, NumFmt, NumRef, NumVal, StrRef
from openpyxl.chart.label import DataLabelList
from openpyxl.chart.layout import Layout, ManualLayout
from openpyxl.chart.legend import Legend, LegendEntry
from openpyxl.chart.marker import Marker
from openpyxl.chart.series import SeriesLabel, XYSeries
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.chart.text import RichText, Text
from openpyxl.chart.title import Title
from openpyxl.drawing.line import LineProperties
from openpyxl.drawing.text import (
    CharacterProperties,
    Paragraph,
    ParagraphProperties,
    RegularTextRun,
    RichTextProperties,
)

from bearingfit.reports.workbook.cells import clean
from bearingfit.reports.workbook.traces import References, Trace
from bearingfit.views.plots.marks import Axis, Plot, round_step

_EMU_PER_POINT = 12700
_TEXT_POINTS = 9
_LONGEST_PARAGRAPH = 125  # a title has up to two, and Excel allows it 255 characters
_COLOURS = {"main": "0B5CAD", "second": "C2570C", "third": "2E7D4F", "muted": "808080", "ink": "202020"}
_DASHES: dict[str, Any] = {"solid": "solid", "dashed": "dash", "dotted": "sysDot", "chain": "dashDot"}
_PLACES: dict[str, Any] = {"above": "t", "below": "b", "left": "l", "right": "r", "centre": "ctr"}
_SHAPES: dict[str, Any] = {"dot": "circle", "small": "circle", "diamond": "diamond", "none": "none"}


class _Area(NamedTuple):
    """In shares of a chart's frame."""

    x: float
    y: float
    w: float
    h: float


DRAWN_AREA = _Area(0.02, 0.12, 0.96, 0.86)


def scatter(plot: Plot, placed: list[tuple[Trace, References]]) -> ScatterChart:
    chart = ScatterChart(scatterStyle="lineMarker", varyColors=False)
    chart.title = _title(plot.title, 11, bold=True, note=plot.note)
    chart.roundedCorners, chart.display_blanks = False, "gap"
    chart.series = [_series(index, *each) for index, each in enumerate(placed)]
    _set_axis(cast("NumericAxis", chart.x_axis), plot.x, upright=False)
    _set_axis(chart.y_axis, plot.y, upright=True)
    chart.legend = None
    if len(plot.series) > 1:
        hidden = [LegendEntry(index, delete=True) for index in range(len(plot.series), len(placed))]
        chart.legend = Legend("b", hidden, overlay=False, txPr=_lettering())
    if plot.y.names or plot.x.names:
        # Names are point labels, for which the automatic layout leaves no room.
        chart.layout = Layout(ManualLayout("inner", "edge", "edge", x=0.24, y=0.14, w=0.72, h=0.66))
    if plot.to_scale:
        chart.layout = Layout(ManualLayout("inner", "edge", "edge", **DRAWN_AREA._asdict()))
        chart.legend = None
        for axis in (chart.x_axis, chart.y_axis):
            axis.delete, axis.majorGridlines = True, None
    return chart


def _line(colour: str, points: float, dash: str = "solid") -> GraphicalProperties:
    line = LineProperties(w=round(points * _EMU_PER_POINT), solidFill=colour, prstDash=_DASHES[dash])
    return GraphicalProperties(ln=line)


def _lettering(colour: str = _COLOURS["ink"]) -> RichText:
    letters = CharacterProperties(sz=100 * _TEXT_POINTS, b=False, solidFill=colour)
    body = RichTextProperties()
    # openpyxl's setter takes "none" for "not given", and Excel then breaks a label at its spaces.
    vars(body)["wrap"] = "none"
    return RichText(body, p=[Paragraph(ParagraphProperties(defRPr=letters), letters, r=[])])


def _paragraph(text: str, size: int, bold: bool = False) -> Paragraph:
    letters = CharacterProperties(sz=100 * size, b=bold)
    run = RegularTextRun(letters, clean(" ".join(text.split()), _LONGEST_PARAGRAPH))
    return Paragraph(ParagraphProperties(defRPr=letters), r=[run])


def _title(text: str, size: int, bold: bool = False, upright: bool = False, note: str = "") -> Title:
    """The note has a line of its own, in plain type."""
    paragraphs = [_paragraph(text, size, bold), *([_paragraph(note, _TEXT_POINTS)] if note else ())]
    body = RichTextProperties(rot=-5400000, vert="horz") if upright else None
    return Title(Text(rich=RichText(body, p=paragraphs)), overlay=False)


def _set_axis(axis: NumericAxis, shown: Axis, upright: bool) -> None:
    # Without `delete`, Excel draws no axis; LibreOffice does, and so hides the fault.
    axis.delete, axis.axPos, axis.crosses = False, "l" if upright else "b", "min"
    axis.scaling.min, axis.scaling.max = shown.low, shown.high
    axis.spPr, axis.txPr = _line(_COLOURS["muted"], 0.75), _lettering()
    if shown.label:
        axis.title = _title(shown.label, _TEXT_POINTS, upright=upright)
    if shown.names is not None:
        axis.majorGridlines, axis.majorTickMark, axis.numFmt = None, None, NumFmt(";;;", False)
        return
    axis.majorUnit, axis.majorTickMark, axis.tickLblPos = _step(shown), "out", "low"
    axis.majorGridlines = ChartLines(_line("E3E3E3", 0.5))
    axis.numFmt = NumFmt("#,##0" if shown.high >= 1e4 else "General", False)


def _step(shown: Axis) -> float:
    """Excel counts ticks from the axis's low end, so the step has to divide that for a tick to fall on zero."""
    span = shown.high - shown.low
    steps = [round_step(span, count) for count in (6, 10, 14, 20, 30)]
    return next((step for step in steps if abs(shown.low / step - round(shown.low / step)) < 1e-6), steps[1])


def _numbers(reference: str, values: list[float | None]) -> NumRef:
    """With a copy of the values, from which a preview draws."""
    points = [NumVal(index, v=value) for index, value in enumerate(values) if value is not None]
    return NumRef(reference, NumData("General", len(values), points))


def _series(index: int, trace: Trace, references: References) -> XYSeries:
    colour = _COLOURS[trace.tone]
    series = XYSeries(index, index, SeriesLabel(StrRef(references.name)), smooth=False)
    series.xVal = AxDataSource(_numbers(references.x, [x for x, _ in trace.points]))
    series.yVal = NumDataSource(_numbers(references.y, [y for _, y in trace.points]))
    series.marker = Marker(_SHAPES[trace.shape])
    if trace.role != "label":
        series.spPr = _line(colour, 1.75 if trace.role == "curve" or trace.bold else 0.75, trace.dash)
        return series
    series.spPr = GraphicalProperties(ln=LineProperties(noFill=True))
    if trace.shape != "none":
        series.marker.size = 7
        series.marker.spPr = GraphicalProperties(solidFill=colour, ln=LineProperties(solidFill=colour))
    if trace.name:
        series.dLbls = DataLabelList(
            txPr=_lettering(colour),
            spPr=GraphicalProperties(solidFill="FFFFFF") if trace.shape != "none" else None,
            dLblPos=_PLACES[trace.place],
            showSerName=True,
            showLegendKey=False,
            showVal=False,
            showCatName=False,
            showPercent=False,
            showBubbleSize=False,
        )
    return series
