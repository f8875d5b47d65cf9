"""The workbook of a list's results."""

import datetime
import io
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import count
from operator import attrgetter
from pathlib import Path
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, PatternFill

from bearingfit.errors import InputError
from bearingfit.files.batch.columns import DESIGNATION, FITS, POSITION
from bearingfit.files.batch.positions import ListedBearing, Positions
from bearingfit.files.lists.cells import Formatted
from bearingfit.files.lists.listing import column_letters
from bearingfit.model.findings.inspection import inspection_of
from bearingfit.model.operation.duty_cycle import MEAN
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.seats.interference import RINGS
from bearingfit.model.units import Units, of_list_columns
from bearingfit.reports.batch_rows import Calculated, Outcome
from bearingfit.reports.position_result import finite
from bearingfit.reports.workbook.cells import (
    Sheet,
    figure_cell,
    heading_cell,
    scratch_space,
    set_up_printing,
    text_cell,
)
from bearingfit.version import VERSION
from bearingfit.views.tables.inspection import answers
from bearingfit.views.tables.summary import SIGNS, VERDICTS, not_checked_line, verdict_line

# The list's columns as they were understood: a heading, a stored unit, and a path from the case's result.
_CONDITIONS = (
    ("Inner ring", "°C", "conditions.inner_ring_c"),
    ("Outer ring", "°C", "conditions.outer_ring_c"),
    ("Radial load", "N", "conditions.given.radial_load_n"),
    ("Axial load", "N", "conditions.given.axial_load_n"),
    ("Speed", "r/min", "conditions.given.speed_rpm"),
)
# A list seldom gives internal geometry or ratings, so all that follows the initial clearance rests on estimates.
_FIGURES = (
    ("Initial min", "µm"),
    ("Initial max", "µm"),
    ("Residual probable min ≈", "µm"),
    ("Residual probable max ≈", "µm"),
    ("Effective worst min ≈", "µm"),
    ("Effective probable min ≈", "µm"),
    ("Effective mean ≈", "µm"),
    ("Effective probable max ≈", "µm"),
    ("Effective worst max ≈", "µm"),
    ("Share below zero ≈", "%"),
    ("End play probable min ≈", "µm"),
    ("End play probable max ≈", "µm"),
    ("Governing life ≈", "h"),
    ("Lε/L ≈", ""),
    ("Basic life L10h ≈", "h"),
    ("Static safety ≈", ""),
)
_NUMBERS = (*((heading, unit) for heading, unit, _ in _CONDITIONS), *_FIGURES)
_LEADING = {"Row": 7, "Position": 20, "Designation": 18, "Verdict": 28, "Shaft fit": 8, "Housing fit": 10}
_WORDS_WIDTH = 70
_LIFE_WIDTH = 15  # holds "over 1 000 000"
_LINE_PT, _TALLEST_PT = 15, 409
_FILLS = {
    "error": PatternFill("solid", fgColor="FFF8D7DA"),
    "warning": PatternFill("solid", fgColor="FFFFF3CD"),
}
_WRAPPED = Alignment(wrap_text=True)


class ResultsSheet:
    def __init__(self, sheet: Sheet, positions: Positions, units: Units) -> None:
        self._sheet, self._copied, self._units = sheet, positions.copied, units
        self._row_numbers = count(2)

    def cells_of(self, bearing: ListedBearing, found: Calculated | InputError) -> list[Any]:
        copied = [_as_it_was(self._sheet, bearing.row.cell(index)) for index in self._copied]
        return _result_row(self._sheet, bearing, found, self._units) + copied

    def append(self, cells: list[Any]) -> None:
        _append(self._sheet, next(self._row_numbers), cells)


@contextmanager
def results_sheet(
    file: io.BytesIO, positions: Positions, outcome: Outcome, units: Units
) -> Iterator[ResultsSheet]:
    listing = positions.listing
    book = Workbook(write_only=True)
    sheet, notes, name = book.create_sheet("Results"), book.create_sheet("Notes"), Path(listing.name).name
    symbols = [(heading, of_list_columns(units).unit(unit).symbol) for heading, unit in _NUMBERS]
    numbers = [
        (f"{heading} ({symbol})" if symbol else heading, _LIFE_WIDTH if symbol == "h" else 10)
        for heading, symbol in symbols
    ]
    others = [(f"Advised {side} fit", 10) for side in RINGS]
    others += [(listing.heading(index), 16) for index in positions.copied]
    words = [("Warnings", _WORDS_WIDTH), ("Remarks", _WORDS_WIDTH)]
    columns = [*_LEADING.items(), ("Class", 8), *numbers, *words, *others]
    for index, (_, width) in enumerate(columns):
        sheet.column_dimensions[column_letters(index)].width = width
    sheet.freeze_panes, sheet.print_title_rows, sheet.row_dimensions[1].height = "E2", "1:1", 62
    sheet.auto_filter.ref = f"A1:{column_letters(len(columns) - 1)}{outcome.rows + 1}"
    # Up to the warnings: with more, the print would be too small to read.
    sheet.print_area = f"A1:{column_letters(len(columns) - len(others) - 2)}{outcome.rows + 1}"
    notes.column_dimensions["A"].width = 120
    for each in (sheet, notes):
        set_up_printing(each, name, landscape=True)
    sheet.page_setup.paperSize, sheet.print_options.gridLines = 8, True  # 8 is A3
    with scratch_space():
        sheet.append([heading_cell(sheet, heading) for heading, _ in columns])
    try:
        yield ResultsSheet(sheet, positions, units)
    except BaseException:
        with suppress(Exception):
            book.save(file)  # only saving removes openpyxl's temporary files
        raise
    lines = (
        f"Calculated from {name} by BearingFit {VERSION} on {datetime.date.today()}.",
        f"{outcome.rows - len(outcome.failed)} of {outcome.rows} rows were calculated.",
        "≈ marks a result that rests on estimates of the internal geometry and the load ratings.",
        "The governing life is the shorter of the basic life and the reference life at the mean clearance.",
        "Unless its columns say otherwise, a row is a single bearing on a solid steel shaft, in a massive steel "
        "housing, with the inner ring rotating against the load.",
        "An advised fit is the makers' usual one for the bearing and its duty. It is advice: the row's figures "
        "are without it. Put it in the list to have it checked, or ask the Advisor.",
        *outcome.notes,
    )
    with scratch_space():
        for line in lines:
            notes.append([_paragraph(notes, line)])
        book.save(file)


@scratch_space()
def _append(sheet: Sheet, number: int, cells: list[Any]) -> None:
    """Not every spreadsheet fits a row to its wrapped text by itself."""
    words = cells[len(_LEADING) + 1 + len(_NUMBERS) :][:2]
    texts = [(cell.value, _WORDS_WIDTH - 5) for cell in words if cell]
    texts.append((cells[list(_LEADING).index("Verdict")].value, _LEADING["Verdict"] - 2))
    lines = (sum(len(line) // width + 1 for line in text.split("\n")) for text, width in texts)
    sheet.row_dimensions[number].height = min(_LINE_PT * max(lines, default=1), _TALLEST_PT)
    sheet.append(cells)
    del sheet.row_dimensions[number]


def _paragraph(sheet: Sheet, text: str) -> Any:
    cell = text_cell(sheet, text)
    cell.alignment = _WRAPPED
    return cell


def _as_it_was(sheet: Sheet, value: Any) -> Any:
    if isinstance(value, Formatted):
        cell = WriteOnlyCell(sheet, value.value)
        cell.number_format = value.number_format
        return cell
    plain = value is None or isinstance(value, int | float | datetime.date | datetime.time)
    return value if plain else text_cell(sheet, str(value))


def _figures(analysis: PositionAnalysis) -> list[float | None]:
    """In the order of _NUMBERS."""
    case, initial, residual = analysis.cases[0], analysis.initial, analysis.residual
    running, negative = case.effective and case.effective.spread, case.probability_negative
    end_play, life_h = case.end_play_um, case.lives.governing_h
    rating = case.rating_if_free if case.rating_if_free and case.rating_if_free.governing.load_n else None
    return [
        *(attrgetter(path)(case) for _, _, path in _CONDITIONS),
        *((initial.spread.min, initial.spread.max) if initial else [None] * 2),
        *(residual.spread.probable if residual else [None] * 2),
        *(running.rising if running else [None] * 5),
        None if negative is None else 100 * negative,
        *(end_play.probable if end_play else [None] * 2),
        None if life_h is None else finite(life_h[MEAN]),
        case.life_ratio,
        rating.basic_h if rating and case.rating and case.conditions.given.speed_rpm else None,
        rating.static_safety if rating else None,
    ]


def _verdict(found: Calculated) -> str:
    is_raised = found.verdict != found.analysis.verdict
    verdict = (
        f"{SIGNS[found.verdict]} {VERDICTS[found.verdict]}"
        if is_raised
        else verdict_line(found.analysis.judgement)
    )
    lines = [verdict, not_checked_line(found.analysis.judgement)]
    lines += (answer.heading for answer in answers(inspection_of(found.analysis.positions[0])))
    if found.analysis.cases[0].conditions.estimate:
        lines.append("≈ Ring temperature estimated")
    if found.not_used:
        could_matter = any(finding.level == "warning" for finding in found.cell_findings)
        lines.append(f"{SIGNS['warning' if could_matter else 'info']} Not used: {', '.join(found.not_used)}")
    if found.advice:
        fits = (f"{each.side} {each.fit}" + " or tighter" * each.may_need_tighter for each in found.advice)
        lines.append(f"Advice: {', '.join(fits)}")
    return "\n".join(filter(None, lines))


def _words(found: Calculated, units: Units) -> tuple[str, str]:
    """The warnings and the remarks. That there are estimates is said once, in the headings."""
    analysis, warnings, remarks = found.analysis, [], []
    for finding in analysis.findings:
        text = finding.text.shown(units).removeprefix(f"{analysis.cases[0].name}: ")
        text = (
            text[:1].upper() + text[1:] if text.split()[0].isascii() and text.split()[0].isalpha() else text
        )
        # A code that was passed over may be a mistyped class, so it belongs on the printed page.
        if finding.level != "info" or finding.code == "unknown_suffix":
            warnings.append(f"{SIGNS[finding.level]} {text}")
        elif finding.code != "estimated":
            remarks.append(text)
    for about_cell in found.cell_findings:
        if about_cell.level == "info":
            remarks.append(about_cell.message)
        else:
            warnings.append(f"{SIGNS[about_cell.level]} {about_cell.message}")
    return "\n".join(warnings), "\n".join(remarks)


def _result_row(
    sheet: Sheet, bearing: ListedBearing, found: Calculated | InputError, units: Units
) -> list[Any]:
    listing, row = bearing.listing, bearing.row
    position, designation, shaft, housing = (
        _as_it_was(sheet, listing.cell(row, key)) for key in (POSITION, DESIGNATION, *FITS)
    )
    if bearing.place or bearing.number_in_cell:
        number = f"({bearing.number_in_cell})" if bearing.number_in_cell else ""
        position = text_cell(sheet, " ".join(filter(None, (bearing.position, bearing.place, number))))
    if bearing.part_of_cell:
        designation = text_cell(sheet, bearing.part_of_cell)
    advised = {}
    if isinstance(found, InputError):
        verdict, level = text_cell(sheet, f"{SIGNS['error']} Not calculated"), "error"
        figures: list[Any] = [None] * (1 + len(_NUMBERS))
        words = (str(found), "")
    else:
        analysis, advised = found.analysis, {each.side: each.fit for each in found.advice}
        verdict, words = _paragraph(sheet, _verdict(found)), _words(found, units)
        level, alone = found.verdict, analysis.positions[0]
        designation = text_cell(sheet, alone.bearing.name)
        figures = [_as_it_was(sheet, alone.initial and alone.initial.class_name)]
        figures += [
            None
            if value is None
            else figure_cell(sheet, value, unit, of_list_columns(units), None if unit else 2)
            for value, (_, unit) in zip(_figures(alone), _NUMBERS, strict=True)
        ]
    if level in _FILLS:
        verdict.fill = _FILLS[level]
    return [
        *(row.number, position, designation, verdict, shaft, housing),
        *figures,
        *(_paragraph(sheet, text) if text else None for text in words),
        *map(advised.get, RINGS),
    ]
