"""The content's tables as rows of cells."""

from openpyxl.cell.cell import Cell
from openpyxl.styles import Alignment

from bearingfit.model.units import Units
from bearingfit.reports.workbook.cells import figure_cell, heading_cell
from bearingfit.reports.workbook.page import GAP, NOTE, RIGHT, Line, Page
from bearingfit.views.tables.table import ESTIMATE_NOTE, SPREAD_COLUMNS, Row, Table

WIDTHS = (44, 11, 18, 18, 18, 15, 15)  # room for the name of a method
OVER_FIGURES = Alignment(horizontal="right", vertical="center", wrap_text=True)

_SPREADS = (
    "Worst case: every size at its limit. Probable: the range that holds 99.73 % of assemblies, with each size "
    "normally distributed and its limits at ±3σ. Interference is positive when tight."
)


def headings(page: Page, left: tuple[str, ...], right: tuple[str, ...] = ()) -> Line:
    """A band across the page, with `right` over columns of figures."""
    titles = [*left, *right]
    cells = [heading_cell(page.sheet, title) for title in titles + [""] * (len(page.widths) - len(titles))]
    for cell in cells[len(left) : len(titles)]:
        cell.alignment = OVER_FIGURES
    return Line(cells)


def _line(page: Page, row: Row, units: Units, worded: bool) -> Line:
    cells: list[Cell | None] = [page.text(row.marked_label), page.text(units.unit(row.unit).symbol)]
    first = row.values[0]
    if len(row.values) == 1 and isinstance(first, str) and (worded or len(first) > page.widths[2]):
        return Line([*cells, page.text(first)], spans=True)
    for value in row.values:
        if value is None or isinstance(value, str):
            cells.append(page.text(value, alignment=RIGHT) if value else None)
        else:
            cell = figure_cell(page.sheet, value, row.unit, units, row.decimals, row.estimated)
            cell.alignment = RIGHT
            cells.append(cell)
    return Line(cells)


def add_tables(page: Page, tables: list[Table], units: Units) -> None:
    for table in (each.worded(units) for each in tables):
        worded = len(table.columns) == 1 and all(
            isinstance(value, str) for row in table.rows for value in row.values
        )
        columns = table.columns[: max(len(row.values) for row in table.rows)]
        left = (table.title, "" if worded else "Unit")
        top = headings(page, left + columns) if worded else headings(page, left, columns)
        page.add(GAP, top, *(_line(page, row.worded(units), units, worded) for row in table.rows))


def add_footnotes(page: Page, tables: list[Table]) -> None:
    has_spreads = any(table.columns == SPREAD_COLUMNS for table in tables)
    page.add(
        GAP, *page.paragraph(ESTIMATE_NOTE, NOTE), *(page.paragraph(_SPREADS, NOTE) if has_spreads else ())
    )
