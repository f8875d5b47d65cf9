"""The mounting card as a sheet, to be printed or filled in."""

from collections.abc import Iterator

from openpyxl import Workbook
from openpyxl.cell.cell import Cell
from openpyxl.styles import Alignment, Border, Side

from bearingfit.model.analysis import Analysis
from bearingfit.model.units import Units
from bearingfit.reports.workbook.cells import BOLD, figure_cell
from bearingfit.reports.workbook.page import GAP, LINE_POINTS, NOTE, Line, Page
from bearingfit.reports.workbook.tables import headings
from bearingfit.views.card import NAME, SIGNATURES, footnote, lines, mounting_card
from bearingfit.views.tables.table import Row

_WIDTHS = (46, 10, 10, 10, 10, 10, 17)  # the label, and the card's columns with two for the readings
_LIMITS, _ALL_BEFORE_THE_RESULT = (2, 4), (0, 6)  # slices of the columns
_CENTRED = Alignment(horizontal="center", vertical="top", wrap_text=True)
_THIN = Side("thin")
_BOX = Border(_THIN, _THIN, _THIN, _THIN)
_SIGNED_POINTS, _WRITTEN_POINTS = 26, 21  # the heights of rows that are filled in by hand
_MAX_POSITIONS_ON_ONE_PAGE = 3


def _figures(page: Page, row: Row, units: Units) -> list[Cell]:
    """Two cells, of which one or both may be empty."""
    cells = [
        figure_cell(page.sheet, value, row.unit, units, row.decimals, row.estimated)
        if isinstance(value, float | int)
        else page.text(value or "")
        for value in (*row.values, None, None)[:2]
    ]
    for cell in cells:
        cell.alignment = _CENTRED
    return cells


def _line(page: Page, line: lines.Line, units: Units) -> Line:
    row, readings = line.row.worded(units), _figures(page, line.readings, units)
    for cell in readings[: max(line.blanks, len(line.read))]:
        cell.border = _BOX
    cells = [
        page.text(f"{line.position}: {row.marked_label}" if line.position else row.marked_label),
        page.text(units.unit(row.unit).symbol),
        *_figures(page, row, units),
        *readings,
        page.text(line.result_text(units), BOLD if line.is_outside else None),
    ]
    if not (row.unit or row.values):
        return Line(cells, joined=_ALL_BEFORE_THE_RESULT)
    points = _WRITTEN_POINTS if line.blanks and not line.read else LINE_POINTS
    return Line(cells, line_points=points, joined=_LIMITS if len(row.values) == 1 else None)


def _remark(page: Page, remark: lines.Remark, units: Units) -> list[Line]:
    return page.paragraph(remark.text.shown(units), BOLD if remark.objects else NOTE)


def _step(page: Page, step: lines.CardStep, units: Units) -> Iterator[Line]:
    unit, minimum, maximum, reading, result = lines.COLUMNS
    band = headings(page, (step.title, unit, minimum, maximum, reading, "", result))
    for cell in filter(None, band.cells[2:5]):
        cell.alignment = _CENTRED
    yield from (GAP, band)
    if step.instruction:
        yield from _remark(page, lines.Remark(step.instruction), units)
    for entry in step.entries:
        if isinstance(entry, lines.Line):
            yield _line(page, entry, units)
        else:
            yield from _remark(page, entry, units)


def _to_sign(page: Page, label: str) -> Line:
    blanks = [page.text("") for _ in _WIDTHS[1:]]
    for cell in blanks:
        cell.border = Border(bottom=_THIN)
    return Line([page.text(label, BOLD, Alignment(vertical="bottom")), *blanks], line_points=_SIGNED_POINTS)


def add_card(book: Workbook, analysis: Analysis, units: Units, header: str) -> None:
    card, page = mounting_card(analysis), Page(book, NAME, _WIDTHS, header)
    page.head(f"{NAME}: {card.title}", units.name(card.headline))
    if card.answer:
        page.add(*page.paragraph(card.answer, BOLD))
    page.add(*_remark(page, card.verdict, units))
    for step in card.steps:
        page.add(*_step(page, step, units))
    page.add(GAP, *page.paragraph(footnote(units), NOTE), *(_to_sign(page, each) for each in SIGNATURES))
    page.finish(on_one_page=len(analysis.positions) <= _MAX_POSITIONS_ON_ONE_PAGE)
