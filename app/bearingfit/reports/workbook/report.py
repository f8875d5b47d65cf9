"""The Excel report of one design."""

import os
import re

from openpyxl import Workbook

from bearingfit.model.analysis import Analysis
from bearingfit.model.units import METRIC, Units
from bearingfit.reports.sheet.paper import Extent
from bearingfit.reports.workbook.card import add_card
from bearingfit.reports.workbook.cells import BOLD, clean, save_workbook
from bearingfit.reports.workbook.charts import add_charts
from bearingfit.reports.workbook.check import add_check
from bearingfit.reports.workbook.page import Line, Page
from bearingfit.reports.workbook.summary import add_summary
from bearingfit.reports.workbook.tables import WIDTHS, add_footnotes, add_tables
from bearingfit.version import VERSION
from bearingfit.views.parts import PositionPart, ShaftPart, parts, position_parts
from bearingfit.views.tables import outline
from bearingfit.views.tables.inputs import input_tables
from bearingfit.views.tables.summary import design_headline
from bearingfit.views.tables.table import Table, in_narrow_parts

_WORDY_WIDTHS = (38, 13, 34, 16.5, 17)
_FITS_A_TAB = re.compile(r"\w[\w .-]{0,19}")


def write_report(
    analysis: Analysis, path: str | os.PathLike[str], units: Units = METRIC, extent: Extent = "whole"
) -> None:
    """Unless it is whole, it has only the summary and the mounting card.

    Raises InputError where the file cannot be written, and leaves any old one as it was.
    """
    save_workbook(_workbook(analysis, units, extent == "whole"), path)


def _widths(usual: tuple[float, ...], tables: list[Table]) -> tuple[float, ...]:
    """With more columns where a table needs them."""
    columns = 2 + max((len(row.values) for table in tables for row in table.rows), default=0)
    return usual + usual[-1:] * (columns - len(usual))


def _add_results(
    book: Workbook, name: str, title: str, subtitle: str, tables: list[Table], units: Units, header: str
) -> None:
    page = Page(book, name, _widths(WIDTHS, tables), header)
    page.head(title, subtitle)
    add_tables(page, tables, units)
    add_footnotes(page, tables)
    page.finish()


def _add_inputs(book: Workbook, analysis: Analysis, used: list[Table], units: Units, header: str) -> None:
    given = input_tables(analysis)
    page = Page(book, "Inputs", _widths(_WORDY_WIDTHS, given + used), header)
    page.head("Inputs, as given", units.name(design_headline(analysis)))
    add_tables(page, given, units)
    if used:
        page.add(Line(), *page.paragraph("The bearing's data, as used", BOLD))
        add_tables(page, used, units)
        add_footnotes(page, used)
    page.finish()


def _tab_prefixes(names: tuple[str, ...]) -> list[str]:
    """The positions' names, if Excel takes them all in a sheet's name."""
    usable = all(map(_FITS_A_TAB.fullmatch, names)) and len({name.casefold() for name in names}) == len(names)
    return [f"{name if usable else f'Position {number}'} - " for number, name in enumerate(names, 1)]


def _add_shaft(book: Workbook, part: ShaftPart, units: Units, header: str) -> None:
    _add_inputs(book, part.whole, [], units, header)
    title = "Loads, thermal expansion, stiffness and life of the shaft"
    tables = [each for table in part.tables() for each in in_narrow_parts(table)]
    _add_results(book, "Whole shaft", title, units.name(part.headline()), tables, units, header)
    add_charts(book, part, units, header)
    for own, prefix in zip(position_parts(part.whole), _tab_prefixes(part.whole.position_names), strict=True):
        add_summary(book, own, units, header, prefix)
        _add_position(
            book, own, own.tables(), units, f"{header} · {own.title}" if header else own.title, prefix
        )


def _add_bearing_alone(book: Workbook, part: PositionPart, units: Units, header: str) -> None:
    data = outline.bearing_tables(part.position)
    _add_inputs(book, part.whole, data, units, header)
    _add_position(book, part, [table for table in part.tables() if table not in data], units, header)


def _add_position(
    book: Workbook, part: PositionPart, tables: list[Table], units: Units, header: str, prefix: str = ""
) -> None:
    """The tables share one sheet, since each sheet starts a new page in print."""
    _add_results(
        book, f"{prefix}Results", "Results", prefix + units.name(part.headline()), tables, units, header
    )
    add_charts(book, part, units, header, prefix)
    if part.position.bearing.kind.clearance != "none":
        add_check(book, part.position, units, header, prefix)


def _workbook(analysis: Analysis, units: Units, is_whole: bool) -> Workbook:
    book, project, subtitle = Workbook(), analysis.design.project, design_headline(analysis)
    book.remove(book.worksheets[0])
    book.properties.title = clean(project.title or subtitle)
    book.properties.creator = clean(project.engineer) or f"BearingFit {VERSION}"
    revision = project.revision and f"rev. {project.revision}"
    header = " · ".join(filter(None, (project.reference, revision, project.title)))

    first = parts(analysis)[0]
    add_summary(book, first, units, header)
    if is_whole and isinstance(first, ShaftPart):
        _add_shaft(book, first, units, header)
    elif is_whole and isinstance(first, PositionPart):
        _add_bearing_alone(book, first, units, header)
    add_card(book, analysis, units, header)
    for sheet in [sheet for sheet in book if sheet.sheet_state == "hidden"]:
        book.move_sheet(sheet, len(book.worksheets))  # to the end
    return book
