"""The pages after the first: findings, notes, inputs, results, plots, working and estimates."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace

from bearingfit.model.design import Project
from bearingfit.model.design.conditions import case_heading
from bearingfit.model.design.declare import inputs
from bearingfit.model.units import Units, significant
from bearingfit.painting import LIGHT
from bearingfit.reports.sheet.calculation import step_blocks
from bearingfit.reports.sheet.flow import Block, Cell, beside, height_of, kept_together, line_of, paragraph
from bearingfit.reports.sheet.front import Front
from bearingfit.reports.sheet.lettering import Styles
from bearingfit.reports.sheet.plots import plot_block, plot_row
from bearingfit.reports.sheet.tables import table_blocks
from bearingfit.reports.sheet.title_block import is_cut
from bearingfit.reports.sheet.verdict import finding_block
from bearingfit.views.governing import RULE
from bearingfit.views.parts import Part, ShaftPart
from bearingfit.views.tables.inputs import input_tables
from bearingfit.views.tables.table import ESTIMATE_NOTE, Row, Table, figure, table
from bearingfit.views.working import conventions

MAX_CASES_WORKED = 4
_GAP = Block(10)
_GUTTER = 16
_PLOT_HEIGHT = 232
_DRAWING_HEIGHT = 280
_TALLEST_PAIR = 380


@dataclass
class Chapters:
    part: Part
    units: Units
    styles: Styles
    width: float
    front: Front

    def __post_init__(self) -> None:
        self._names = self.part.whole.case_names
        self._cases = sorted(self.part.governing_cases(MAX_CASES_WORKED))
        # Steps are lettered by part: A applies to all load cases, and B, C and so on to one each.
        self._working = {
            case: {f"{letter}{n}": step for n, step in enumerate(self.part.steps(case), 1)}
            for letter, case in zip("ABCDEFGH", (None, *self._cases), strict=False)
        }

    def blocks(self) -> list[Block]:
        given = {"Project": self._project, "Notes": self._notes, "Inputs": self._inputs}
        chapters: dict[str, Callable[[], Iterable[Block]]] = {
            "Findings": self._findings,
            **({} if self.part.title else given),  # a position leaves them to the shaft's pages
            "Results": self._results,
            "Plots": self._plots,
            "Working": self._calculation,
            "Estimates": self._estimates,
        }
        filled = [(title, blocks) for title, make in chapters.items() if (blocks := list(make()))]
        made: list[Block] = []
        for number, (title, blocks) in enumerate(filled, 1):
            cell = Cell(self.styles.chapter, f"{number}  {title}", 0, self.width)
            heading = kept_together([line_of([cell], self.width, 2, under=LIGHT.ink), Block(6)])
            made += [*heading, *blocks, _GAP]
        return made

    def _note(self, text: str) -> list[Block]:
        return kept_together([*paragraph(self.styles.small, text, self.width), Block(6)])

    def _which_cases(self) -> list[Block]:
        if len(self._cases) == len(self._names):
            return []
        numbers = ", ".join(str(case + 1) for case in self._cases)
        return self._note(
            f"Only for the governing {len(self._cases)} of {len(self._names)} load cases ({RULE}): "
            f"numbers {numbers}. The results cover every case, and the window shows plots and working for any."
        )

    def _findings(self) -> Iterator[Block]:
        if not self.front.has_all_findings:
            for finding in self.part.judgement.findings:
                yield finding_block(finding, self.units, self.styles, self.width)

    def _project(self) -> Iterator[Block]:
        if is_cut(self.part.whole, self.styles, self.width):
            project = self.part.whole.design.project
            labels = {key: declared.label for key, declared in inputs(Project).items() if key != "notes"}
            rows = (figure(label, "", getattr(project, key) or None) for key, label in labels.items())
            texts = table("Title block", ("In full",), *rows)
            if texts.rows:
                yield from table_blocks(texts, self.units, self.styles, self.width)

    def _notes(self) -> list[Block]:
        notes = self.part.whole.design.project.notes.strip()
        return paragraph(self.styles.body, notes, self.width) if notes else []

    def _inputs(self) -> Iterator[Block]:
        """Two short tables stand side by side."""
        tables, half = input_tables(self.part.whole), (self.width - _GUTTER) / 2
        for index in range(0, len(tables), 2):
            pair = tables[index : index + 2]
            narrow = [table_blocks(each, self.units, self.styles, half) for each in pair]
            if max(map(height_of, narrow)) <= _TALLEST_PAIR:
                yield from (beside(*zip((0, half + _GUTTER), narrow, strict=False)), _GAP)
                continue
            for each in pair:
                yield from (*table_blocks(each, self.units, self.styles, self.width), _GAP)

    def _numbers(self, case: int | None) -> dict[str, str]:
        return {step.key: number for number, step in self._working[case].items()}

    def _results(self) -> Iterator[Block]:
        yield from self._note(f"{ESTIMATE_NOTE} The last column names the step of the working.")
        yield from (*table_blocks(self.part.checks_table(), self.units, self.styles, self.width), _GAP)
        of_case = {each: case for case in self._cases for each in self.part.case_tables(case)}
        for each in self.part.tables():
            if each in of_case:
                numbers = self._numbers(None) | self._numbers(of_case[each])
            else:
                each, numbers = self._with_case_references(each)
            yield from (*table_blocks(each, self.units, self.styles, self.width, numbers), _GAP)

    def _with_case_references(self, shown: Table) -> tuple[Table, dict[str, str]]:
        """A row that is named after a case refers to that case's step, or to none if the case is not worked."""
        numbers, rows = self._numbers(None), []
        names = self._names
        for index, row in enumerate(shown.rows):
            name = row.label.rpartition(": ")[0]
            if row.key == "preload" and index >= 2:
                case: int | None = index - 2
            elif row.key.endswith("_creep") and names.count(name) == 1:
                case = names.index(name)
            else:
                rows.append(row)
                continue
            key = f"{row.key} {case}"
            if case in self._working:
                numbers[key] = self._numbers(case)[row.key]
            rows.append(replace(row, key=key))
        return replace(shown, rows=tuple(rows)), numbers

    def _plots(self) -> Iterator[Block]:
        plots = [plot for plot in self.part.plots(self._cases, self.units) if plot not in self.front.plots]
        for case in self._cases:
            name = self._names[case]
            for plot in self.part.case_plots(case, self.units):
                # In the window, the choice of case says whose plot it is.
                unnamed = f": {name}" not in plot.title and len(self._names) > 1
                if plot not in self.front.plots:
                    plots.append(replace(plot, title=f"{name}: {plot.title}") if unnamed else plot)
        columns = max(int(self.width // 330), 2)
        if plots:
            yield from self._which_cases()
        if isinstance(self.part, ShaftPart):  # its drawings need the whole width
            for plot in plots:
                if plot.to_scale:
                    yield plot_block(plot, self.styles.small, self.width, _DRAWING_HEIGHT)
            plots = [plot for plot in plots if not plot.to_scale]
        for index in range(0, len(plots), columns):
            in_row = plots[index : index + columns]
            yield plot_row(in_row, self.styles.small, self.width, _PLOT_HEIGHT, columns)
            yield Block(6)

    def _calculation(self) -> Iterator[Block]:
        yield from self._note(conventions(self.units))
        yield from self._which_cases()
        for case, numbered in self._working.items():
            title = "In all load cases" if case is None else case_heading(self._names[case], case)
            if numbered:
                letter = next(iter(numbered))[0]
                heading = paragraph(self.styles.part, f"{letter}  {title}", self.width)
                yield from kept_together([Block(4), *heading, Block(4)])
            for number, step in numbered.items():
                yield from step_blocks(step.in_units(self.units), number, self.styles, self.width)

    def _estimates(self) -> Iterator[Block]:
        rows = self.part.estimates()
        if not rows:
            of_whom = " of the shaft itself" * isinstance(self.part, ShaftPart)
            yield from paragraph(self.styles.body, f"No input{of_whom} was estimated.", self.width)
            return
        yield from self._note(
            "The design does not give these inputs. Use the maker's figures where you have them."
        )
        listed = Table("Estimated input", ("Value", "To"), tuple(map(_in_three_digits, rows)))
        yield from table_blocks(listed, self.units, self.styles, min(self.width, 480))


def _in_three_digits(row: Row) -> Row:
    """The heading says that all rows are estimates, so they need no mark. A mark would round them."""
    if row.unit != "N":
        return row
    values = tuple(significant(each) if isinstance(each, float) else each for each in row.values)
    return replace(row, values=values)
