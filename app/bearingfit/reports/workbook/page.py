"""A sheet that is written from top to bottom, with row heights that hold the text and evenly filled pages."""

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass

from openpyxl import Workbook
from openpyxl.cell.cell import Cell
from openpyxl.styles import Alignment, Font
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.pagebreak import Break

from bearingfit.reports.workbook.cells import BOLD, set_up_printing, text_cell

LINE_POINTS = 15.0
LEFT = Alignment(vertical="top", wrap_text=True)
RIGHT = Alignment(horizontal="right", vertical="top", wrap_text=True)
NOTE = Font(name="Calibri", size=11, italic=True, color="FF555555")
_TITLE = Font(name="Calibri", size=15, bold=True)
_POINTS_PER_CHARACTER = 5.25
# What A4 leaves inside the margins, as width and height in points.
_PORTRAIT, _LANDSCAPE = (509, 727), (755, 480)
_MAX_SHRINK = 1.35  # a sheet prints this much smaller where it then needs only one page
SLIGHT_SHRINK = 1.2  # and this much to save one of several
_FILLED_PERCENT = range(50, 99, 2)  # of a page; the last few per cent allow for other fonts
_MAX_LINES = 24  # Excel's rows end at 409 points


@dataclass(frozen=True)
class Line:
    """One row. With `spans`, its last cell reaches to the right edge of the page."""

    cells: Sequence[Cell | None] = ()
    spans: bool = False
    line_points: float = LINE_POINTS
    joined: tuple[int, int] | None = None  # a cell that is wider than its column, as a slice of the columns

    def reaches(self, columns: int) -> dict[int, int]:
        """For each cell that is wider than its column, the column before which it ends."""
        slices = [self.joined, (len(self.cells) - 1, columns) if self.spans else None]
        return {start: stop for start, stop in filter(None, slices) if stop > start + 1}


GAP = Line(line_points=8)


def _wrapped(text: str, width: float) -> list[str]:
    """Widths count digits, which are wider than the average letter and narrower than a capital."""
    capitals = sum(letter.isupper() for letter in text) + 2 * sum(letter >= "\u2e80" for letter in text)
    letters = max(int(width / (1 + 0.45 * capitals / max(len(text), 1))), 1)
    return [line for part in text.split("\n") for line in textwrap.wrap(part, letters) or [""]]


class Page:
    def __init__(
        self, book: Workbook, name: str, widths: Sequence[float], header: str, landscape: bool = False
    ) -> None:
        self.sheet, self.widths = book.create_sheet(name), widths
        self.rows, self.width_points = 0, sum(widths) * _POINTS_PER_CHARACTER
        self.sheet.sheet_view.showGridLines = False
        set_up_printing(self.sheet, header, landscape)
        for column, width in enumerate(widths, 1):
            self.sheet.column_dimensions[get_column_letter(column)].width = width
        paper_width, paper_height = _LANDSCAPE if landscape else _PORTRAIT
        self._page_height = paper_height * max(self.width_points / paper_width, 1)
        self._repeated = 0.0
        self._groups: list[list[float]] = []  # the heights of rows that belong together

    def text(self, text: str, font: Font | None = None, alignment: Alignment = LEFT) -> Cell:
        cell = text_cell(self.sheet, text)
        cell.alignment = alignment
        if font:
            cell.font = font
        return cell

    def head(self, title: str, subtitle: str, *headings: Line) -> None:
        """The rows that stay in view, and are printed on every page."""
        self.add(
            Line([self.text(title, _TITLE)], True, 22), Line([self.text(subtitle, BOLD)], True), *headings
        )
        self.sheet.freeze_panes = f"A{self.rows + 1}"
        self.sheet.print_title_rows = f"1:{self.rows}"
        self._repeated = sum(map(sum, self._groups))

    def paragraph(self, text: str, font: Font | None = None, label: Cell | None = None) -> list[Line]:
        """Text across the page. What is too long for one row goes on in the next."""
        lines, parts = _wrapped(text, sum(self.widths[label is not None :])), [text]
        if len(lines) > _MAX_LINES:
            parts = ["\n".join(lines[at : at + _MAX_LINES]) for at in range(0, len(lines), _MAX_LINES)]
        return [
            Line([*([None if index else label] if label else []), self.text(part, font)], spans=True)
            for index, part in enumerate(parts)
        ]

    def add(self, *lines: Line) -> None:
        """Lines that are printed on one page, unless they are too many."""
        heights = [self._height(line) for line in lines]
        self._groups.append(heights)
        for line, height in zip(lines, heights, strict=True):
            self.sheet.append(list(line.cells))
            self.rows += 1
            self.sheet.row_dimensions[self.rows].height = height
            for start, stop in line.reaches(len(self.widths)).items():
                self.sheet.merge_cells(None, self.rows, start + 1, self.rows, stop)

    def finish(
        self, breaks_anywhere: bool = False, on_one_page: bool = False, max_shrink: float = _MAX_SHRINK
    ) -> None:
        """Shares the rows evenly among the fewest pages, so that the last is not nearly empty.

        A list whose headings repeat on every page may break anywhere, and then fills its pages.
        """
        self._print_columns(len(self.widths))
        shrunk_pages = 1 if on_one_page else len(self._breaks(self._page_height * max_shrink)) + 1
        if shrunk_pages == 1 or breaks_anywhere:
            self.sheet.page_setup.fitToHeight = shrunk_pages
            return
        # A number of pages to fit to would override the breaks.
        shrink = self._shrink_to(self.page_count())
        page_heights = (self._page_height * shrink * percent / 100 for percent in _FILLED_PERCENT)
        for row in min(map(self._breaks, page_heights), key=len):
            self.sheet.row_breaks.append(Break(row))

    def page_count(self) -> int:
        """In slightly smaller type."""
        return len(self._breaks(self._page_height * SLIGHT_SHRINK * _FILLED_PERCENT[-1] / 100)) + 1

    def _print_columns(self, count: int) -> None:
        self.sheet.print_area = f"A1:{get_column_letter(count)}{self.rows}"

    def _shrink_to(self, pages: int) -> float:
        """The sheet is fitted to the paper's width, so an empty column at its side makes it print smaller."""
        fullest = self._page_height * _FILLED_PERCENT[-1] / 100
        factors = (percent / 100 for percent in range(100, round(100 * SLIGHT_SHRINK) + 1, 5))
        shrink = next((each for each in factors if len(self._breaks(fullest * each)) < pages), 1)
        if shrink > 1:
            beside = len(self.widths) + 1
            self.sheet.column_dimensions[get_column_letter(beside)].width = sum(self.widths) * (shrink - 1)
            self._print_columns(beside)
        return shrink

    def _breaks(self, page_height: float) -> list[int]:
        """The rows that end a page of this height."""
        breaks, row, used = [], 0, 0.0
        for heights in self._groups:
            stays_whole = self._repeated + sum(heights) <= page_height
            for index, height in enumerate(heights):
                needed = sum(heights) if stays_whole and index == 0 else height
                if used + needed > page_height:
                    breaks.append(row)
                    used = self._repeated
                row, used = row + 1, used + height
        return breaks

    def _height(self, line: Line) -> float:
        maximum, reaches = 1, line.reaches(len(self.widths))
        for column, cell in enumerate(line.cells):
            if cell is not None and cell.data_type == "s":
                width = sum(self.widths[column : reaches.get(column, column + 1)])
                maximum = max(maximum, len(_wrapped(str(cell.value), width)))
        return line.line_points * min(maximum, _MAX_LINES + 3)
