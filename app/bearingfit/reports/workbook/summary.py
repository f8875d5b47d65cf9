"""The first sheet, which stands alone. It has the sections of the design sheet's summary."""

from collections.abc import Sequence
from datetime import date, datetime, time
from typing import NamedTuple

from openpyxl import Workbook
from openpyxl.cell.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Font

from bearingfit.model.analysis import Analysis
from bearingfit.model.findings.finding import Finding, Level
from bearingfit.model.units import Units
from bearingfit.reports.workbook.cells import BOLD
from bearingfit.reports.workbook.charts import add_drawing, add_in_pairs
from bearingfit.reports.workbook.page import GAP, NOTE, SLIGHT_SHRINK, Line, Page
from bearingfit.reports.workbook.tables import add_tables, headings
from bearingfit.reports.workbook.traces import DataSheet
from bearingfit.version import VERSION
from bearingfit.views.overview import ASSUMPTIONS, BASIS, NOTES, Overview
from bearingfit.views.overview.figures import Depth
from bearingfit.views.parts import Part, PositionPart, ShaftPart
from bearingfit.views.tables import summary
from bearingfit.views.tables.alternatives import RANGES_NOTE
from bearingfit.views.tables.table import in_narrow_parts

_COLOURS: dict[Level, str] = {"error": "FFB3261E", "warning": "FF8A5300", "info": "FF1B6E45"}
_WIDTHS = (54, 8, 15, 15, 15, 15, 15)
_MAX_PAGES = 2


class _Detail(NamedTuple):
    depth: Depth
    has_charts: bool = True


# The fullest first.
_DETAILS = (*map(_Detail, sorted(Depth, reverse=True)), _Detail(Depth.BRIEF, has_charts=False))


def add_summary(book: Workbook, part: Part, units: Units, header: str, prefix: str = "") -> None:
    """As full as fits on one printed page with its charts, or else on two.

    `prefix` begins the names of the sheets of a position on a shaft.
    """
    overview = Overview(part, units)
    on_one_page = [] if isinstance(part, ShaftPart) else [(1, each) for each in _DETAILS if each.has_charts]
    attempts = [*on_one_page, *((_MAX_PAGES, each) for each in _DETAILS)]
    for max_pages, detail in attempts:
        page = Page(book, f"{prefix}Summary", _WIDTHS, header)
        data = DataSheet(book, f"{prefix}Figures" if prefix else "Summary figures")
        _fill(page, data, overview, detail)
        if page.page_count() <= max_pages or (max_pages, detail) == attempts[-1]:
            break
        for sheet in (page.sheet, data.sheet):
            book.remove(sheet)
    data.write()
    page.finish(max_shrink=SLIGHT_SHRINK)


def _fill(page: Page, data: DataSheet, overview: Overview, detail: _Detail) -> None:
    part, units = overview.part, overview.units
    is_shaft = isinstance(part, ShaftPart)
    page.head(part.title or "Bearing clearance and preload", units.name(part.headline()))
    if isinstance(part, PositionPart) and part.note:
        page.add(GAP, *page.paragraph(part.note, NOTE))
    else:
        _title_block(page, part.whole, units)
    _verdict(page, part)
    add_tables(page, [each for each in (overview.answer, part.checks_table()) if each and each.rows], units)
    _section(page, "Findings", [_finding(page, each, units) for each in overview.findings])
    if overview.comparison:
        add_tables(page, [overview.comparison], units)
        page.add(*page.paragraph(RANGES_NOTE, NOTE))
    if is_shaft:
        add_drawing(page, overview.drawing, data)
    facts = [
        line for each in overview.basis for line in page.paragraph(each.text, label=page.text(each.subject))
    ]
    _section(page, BASIS, [facts] if facts else [])
    _section(page, NOTES, [[line] for line in page.paragraph(overview.notes) if overview.notes])
    figures = overview.figures(detail.depth)
    add_tables(page, [each for table in figures for each in in_narrow_parts(table)], units)
    if detail.has_charts:  # but no drawing to scale, which a chart would distort
        add_in_pairs(page, [each for each in overview.curves if not each.to_scale][:2], data, data)
    _section(page, ASSUMPTIONS, [page.paragraph(each) for each in overview.assumption_texts(in_full=True)])
    page.add(GAP, *page.paragraph(overview.footnote(figures), NOTE))


def _section(page: Page, title: str, entries: Sequence[list[Line]]) -> None:
    """A page may end between two entries, but not under the heading."""
    for index, lines in enumerate(entries):
        page.add(*(() if index else (GAP, headings(page, (title,)))), *lines)


def _verdict(page: Page, part: Part) -> None:
    judgement, label = part.judgement, "This position" if part.title else "Verdict"
    verdict = Font(name="Calibri", size=13, bold=True, color=_COLOURS[judgement.verdict])
    page.add(
        GAP, Line([page.text(label, BOLD), page.text(summary.verdict_line(judgement), verdict)], True, 20)
    )
    for caveat in part.caveats():
        page.add(*page.paragraph(caveat, BOLD, label=page.text("")))


def _finding(page: Page, finding: Finding, units: Units) -> list[Line]:
    level = finding.level
    text = f"{summary.SIGNS[level]} {summary.LEVEL_NAMES[level].title()}: {finding.text.shown(units)}"
    font = None if level == "info" else Font(name="Calibri", size=11, color=_COLOURS[level])
    return [*page.paragraph(text, font), Line(line_points=2)]


def _title_block(page: Page, analysis: Analysis, units: Units) -> None:
    """Two short fields share a row."""
    project = analysis.design.project
    today = WriteOnlyCell(page.sheet, datetime.combine(date.today(), time()))
    today.number_format, today.alignment = "yyyy-mm-dd", Alignment(horizontal="left", vertical="top")
    program = f"BearingFit {VERSION}, {'inch' if units.inch else 'metric'} units"
    page.add(
        GAP, headings(page, ("Project",)), *page.paragraph(project.title, BOLD, label=page.text("Title"))
    )
    for label, text, right_label, right in (
        ("Reference", project.reference, "Revision", page.text(project.revision)),
        ("Engineer", project.engineer, "Checked by", page.text(project.checked_by)),
        ("Program", program, "Date", today),
    ):
        page.add(
            Line(
                [page.text(label), page.text(text), None, None, page.text(right_label), right],
                spans=True,
                joined=(1, 4),
            )
        )
