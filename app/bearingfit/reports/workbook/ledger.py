"""Named inputs and live formulas, one to a row, each beside the program's own figure."""

import re
from dataclasses import dataclass, field, replace

from openpyxl.cell.cell import Cell, WriteOnlyCell
from openpyxl.styles import Font, PatternFill
from openpyxl.workbook.defined_name import DefinedName

from bearingfit.model.units import Units
from bearingfit.reports.workbook.cells import BOLD, number_cell
from bearingfit.reports.workbook.page import RIGHT, Line, Page
from bearingfit.reports.workbook.tables import headings
from bearingfit.views.tables.table import ESTIMATE_MARK
from bearingfit.views.working.figures import with_constants

WIDTHS = (38, 7, 31, 82, 12, 12, 12)
LIVE, PROGRAM, DIFFERENCE = "EFG"
_INPUT_FILL = PatternFill("solid", fgColor="FFFFF6D5")
_INPUT_FONT = Font(name="Calibri", size=11, color="FF0033CC")
_NAME = re.compile(r"[a-z][a-z_]*")
_DECIMALS = {"µm": 2, "mm": 3, "°C": 1, "": 4, "µm/mm": 4}
_INPUT_DECIMALS = {"µm": 2, "mm": 3, "°C": 1, "°": 2}


@dataclass(frozen=True)
class Entry:
    """An input, which has no formula, or a step."""

    name: str
    label: str
    unit: str
    formula: str | None
    program: float | None
    result: bool = False


@dataclass(frozen=True)
class Ledger:
    """Formulas are written in plain names, and each means the nearest: this bearing's in this case comes first.

    Values are entered in stored units. What depends on the units stands in square brackets, as in the working.
    """

    units: Units
    sections: list[tuple[str, list[Entry]]] = field(default_factory=list)
    names: set[str] = field(default_factory=set)
    prefix: str = ""
    suffix: str = ""

    def of_bearing(self, prefix: str) -> "Ledger":
        return replace(self, prefix=prefix)

    def of_case(self, index: int) -> "Ledger":
        return replace(self, suffix=f"_{index + 1}")

    def section(self, title: str) -> None:
        self.sections.append((self.units.name(title), []))

    def has(self, name: str) -> bool:
        return self.prefix + name + self.suffix in self.names

    def input(self, name: str, label: str, unit: str, value: float, estimated: bool = False) -> None:
        """One that two bearings share is entered only once."""
        if not self.has(name):
            self._enter(Entry(name, f"{label} {ESTIMATE_MARK}" if estimated else label, unit, None, value))

    def step(
        self,
        name: str,
        label: str,
        unit: str,
        formula: str,
        program: float | None = None,
        result: bool = False,
    ) -> None:
        written = with_constants(formula, self.units).replace("−", "-")
        resolved = _NAME.sub(lambda found: self._nearest(found[0]), written)
        self._enter(Entry(name, label, unit, resolved, program, result))

    def _enter(self, entry: Entry) -> None:
        whole = self.prefix + entry.name + self.suffix
        self.names.add(whole)
        self.sections[-1][1].append(replace(entry, name=whole, label=self.units.prose(entry.label)))

    def _nearest(self, name: str) -> str:
        for whole in (self.prefix + name + self.suffix, self.prefix + name, name + self.suffix, name):
            if whole in self.names:
                return whole
        raise KeyError(name)


def formula_cell(page: Page, formula: str, number_format: str = "General") -> Cell:
    cell = WriteOnlyCell(page.sheet, f"={formula}")
    cell.number_format, cell.alignment = number_format, RIGHT
    return cell


def add_ledger(page: Page, ledger: Ledger, local_names: bool = False) -> None:
    """Local names hold on this sheet alone, so that a workbook can have two ledgers."""
    owner, title_in_formula = (
        (page.sheet, f"'{page.sheet.title}'") if local_names else (page.sheet.parent, page.sheet.title)
    )
    for title, entries in ledger.sections:
        if not entries:
            continue
        first_row = page.rows + 3
        lines = (_line(page, entry, row, ledger.units) for row, entry in enumerate(entries, first_row))
        page.add(Line(line_points=6), Line(headings(page, (title,)).cells[:1], spans=True), *lines)
        for row, entry in enumerate(entries, first_row):
            place = f"{title_in_formula}!${LIVE}${row}"
            owner.defined_names.add(DefinedName(entry.name, attr_text=place))


def _number_format(entry: Entry, units: Units) -> str:
    if entry.unit == "1/K":
        return "0.00E+00"
    decimals = (_DECIMALS if entry.formula else _INPUT_DECIMALS).get(entry.unit)
    return "General" if decimals is None else "0." + "0" * (units.decimals(entry.unit, decimals) or 0)


def _line(page: Page, entry: Entry, row: int, units: Units) -> Line:
    symbol, shown = units.unit(entry.unit).symbol, _number_format(entry, units)
    words = [page.text(text) for text in (entry.label, symbol, entry.name, entry.formula or "input")]
    value = None if entry.program is None else units.shown(entry.program, entry.unit)
    program = number_cell(page.sheet, value)
    program.alignment, program.number_format = RIGHT, shown
    if entry.formula is None:
        # The program's column keeps the value as exported, for whoever tries a change.
        live = number_cell(page.sheet, value)
        live.fill, live.font, live.alignment, live.number_format = _INPUT_FILL, _INPUT_FONT, RIGHT, shown
    else:
        live = formula_cell(page, entry.formula.replace(" ", ""), shown)
    if entry.result:
        words[0].font = live.font = program.font = BOLD
    if entry.program is None:
        return Line([*words, live])
    shown = "0.00E+00;-0.00E+00;0.000" if entry.unit == "1/K" else "0.000" + "0000" * (symbol == "in")
    return Line([*words, live, program, formula_cell(page, f"ROUND({LIVE}{row}-{PROGRAM}{row},9)", shown)])
