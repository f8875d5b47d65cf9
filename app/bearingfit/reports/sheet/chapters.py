"""The full calculation, after the summary with its inputs and the card: results, plots, working and estimates.

What a like position or a like load case has already shown is named, and not printed again.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import groupby

from bearingfit.model.analysis import Analysis
from bearingfit.model.design.conditions import case_heading
from bearingfit.model.units import Units, significant
from bearingfit.painting import LIGHT
from bearingfit.reports.sheet.calculation import reference_block, results_blocks, step_blocks
from bearingfit.reports.sheet.flow import (
    Block,
    Cell,
    kept_together,
    line_of,
    paginate,
    paragraph,
)
from bearingfit.reports.sheet.lettering import Styles
from bearingfit.reports.sheet.plots import plot_block, plot_row
from bearingfit.reports.sheet.sections import Sections
from bearingfit.reports.sheet.summary import Summary
from bearingfit.reports.sheet.tables import table_blocks
from bearingfit.views.governing import RULE
from bearingfit.views.overview import ASSUMPTIONS, Overview
from bearingfit.views.parts import Part, ShaftPart, parts
from bearingfit.views.plots.marks import Plot
from bearingfit.views.tables.table import ESTIMATE_NOTE, Row, Table
from bearingfit.views.working import Line, Step, conventions

MAX_CASES_WORKED = 4
_GAP = Block(8)
_PLOT_HEIGHT = 215
_DRAWING_HEIGHT = 320
_BETWEEN_PARTS = 16


_Wording = tuple[str, tuple[str, ...], tuple[Line, ...]]  # of a step: its title, notes and lines


def _wording(step: Step) -> _Wording:
    return step.title, step.notes, step.lines


@dataclass
class Printed:
    """What the sheet has shown so far, and where."""

    steps: dict[_Wording, tuple[str, str]] = field(
        default_factory=dict
    )  # the number, and the position's name
    tables: dict[Table, str] = field(default_factory=dict)
    plots: list[Plot] = field(default_factory=list)


@dataclass
class Chapters:
    part: Part
    units: Units
    styles: Styles
    width: float
    summary: Summary  # of the whole design
    printed: Printed

    def __post_init__(self) -> None:
        self._names = self.part.whole.case_names
        self._sections = Sections(self.units, self.styles, self.width)
        self._main_cases = self.part.main_cases()
        governing = dict.fromkeys([*self._main_cases, *self.part.governing_cases(MAX_CASES_WORKED)])
        # The main cases come first, since the others refer to their formulas.
        self._cases = list(governing)[:MAX_CASES_WORKED]
        # Steps are lettered by part: A applies to all load cases, and B, C and so on to one each.
        self._working = {
            case: {
                f"{letter}{n}": step.in_units(self.units) for n, step in enumerate(self.part.steps(case), 1)
            }
            for letter, case in zip("ABCDEFGH", (None, *self._cases), strict=False)
        }

    def blocks(self) -> list[Block]:
        chapters: dict[str, Callable[[], Iterable[Block]]] = {
            ASSUMPTIONS: self._assumptions,
            "Results": self._results,
            "Plots": self._plots,
            "Working": self._calculation,
            "Estimates": self._estimates,
        }
        filled = [(title, blocks) for title, make in chapters.items() if (blocks := list(make()))]
        made = kept_together([*self._sections.head(self.part), _GAP]) if self.part.name else []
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
        numbers = ", ".join(str(case + 1) for case in sorted(self._cases))
        return self._note(
            f"Only for the governing {len(self._cases)} of {len(self._names)} load cases ({RULE}): "
            f"numbers {numbers}. The results cover every case, and the window shows the working for any."
        )

    def _assumptions(self) -> Iterator[Block]:
        """In full, where the summary has only the first sentence of one."""
        overview = Overview(self.part, self.units)
        is_shortened = overview.assumption_texts(False) != overview.assumption_texts(True)
        if not self.part.name and is_shortened and not self.summary.has_assumptions_in_full:
            yield from map(self._sections.finding_line, overview.assumptions)

    def _numbers(self, case: int | None) -> dict[str, str]:
        return {step.key: number for number, step in self._working[case].items()}

    def _results(self) -> Iterator[Block]:
        yield from self._note(f"{ESTIMATE_NOTE} The last column names the step of the working.")
        if self.part.name:  # the summary has those of the whole design
            objections = [each for each in self.part.judgement.findings if each.level != "info"]
            yield from (*table_blocks(self.part.checks_table(), self.units, self.styles, self.width), _GAP)
            yield from (*self._sections.findings(objections)[1:], _GAP) if objections else ()
        of_case = {each: case for case in self._cases for each in self.part.case_tables(case)}
        tables, elsewhere = self.part.tables(), dict(self.printed.tables)
        self.printed.tables |= {each: self.part.name for each in tables if each not in elsewhere}
        for name in dict.fromkeys(elsewhere[each] for each in tables if each in elsewhere):
            titles = "; ".join(each.title for each in tables if elsewhere.get(each) == name)
            yield from self._note(f"These tables are the same as at position {name}: {titles}.")
        for each in (each for each in tables if each not in elsewhere):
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

    def _unprinted_plots(self) -> list[Plot]:
        """Those of all load cases, and those of the main ones. A position's begin with its seats."""
        plots = [Overview(self.part, self.units).drawing] if self.part.name else []
        plots += self.part.plots(sorted(self._cases), self.units)
        plots = [plot for plot in plots if plot not in self.printed.plots]
        for case in self._main_cases:
            name = self._names[case]
            for plot in self.part.case_plots(case, self.units):
                # In the window, the choice of case says whose plot it is.
                unnamed = f": {name}" not in plot.title and len(self._names) > 1
                if plot not in self.printed.plots:
                    plots.append(replace(plot, title=f"{name}: {plot.title}") if unnamed else plot)
        self.printed.plots += plots
        return plots

    def _plots(self) -> Iterator[Block]:
        plots = self._unprinted_plots()
        columns = max(int(self.width // 330), 2)
        if plots and len(self._main_cases) < len(self._names):
            yield from self._note(
                "For the tightest and the most damaging load case. The window plots any other."
            )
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
        yield from () if self.part.name else self._note(conventions(self.units))
        yield from self._which_cases()
        for case, numbered in self._working.items():
            title = "In all load cases" if case is None else case_heading(self._names[case], case)
            if numbered:
                letter = next(iter(numbered))[0]
                heading = paragraph(self.styles.part, f"{letter}  {title}", self.width)
                yield from kept_together([Block(4), *heading, Block(4)])
            for name, run in groupby(numbered.items(), self._position_with_the_same):
                if name is None:
                    for number, step in run:
                        yield from self._step(step, number, case is None or case in self._main_cases)
                else:
                    yield self._like_steps(dict(run), name)

    def _position_with_the_same(self, numbered: tuple[str, Step]) -> str | None:
        """The name of an earlier position that has this very step under this number."""
        number, step = numbered
        earlier, name = self.printed.steps.get(_wording(step), (None, None))
        return name if earlier == number else None

    def _like_steps(self, steps: dict[str, Step], name: str) -> Block:
        first, last = next(iter(steps)), next(reversed(steps))
        title = steps[first].title if first == last else f"to {last}"
        return reference_block(first, title, f"The same as at position {name}.", self.styles, self.width)

    def _step(self, step: Step, number: str, is_main: bool) -> list[Block]:
        """A lesser load case has only its results, where a main one has shown the same formulas."""
        if found := self.printed.steps.get(_wording(step)):
            earlier, name = found
            where = earlier + f" of position {name}" * (name != self.part.name)
            return [reference_block(number, step.title, f"The same as {where}.", self.styles, self.width)]
        self.printed.steps[_wording(step)] = number, self.part.name
        pattern = None if is_main else self._with_same_formulas(step)
        if pattern:
            notes = [each for each in step.notes if each not in pattern[1].notes]
            return results_blocks(step, number, notes, pattern[0], self.styles, self.width)
        return step_blocks(step, number, self.styles, self.width)

    def _with_same_formulas(self, step: Step) -> tuple[str, Step] | None:
        formulas = {line.formula for line in step.lines}
        worked = (each for case in self._main_cases for each in self._working[case].items())
        return next(
            (
                (number, other)
                for number, other in worked
                if other.key == step.key and formulas <= {line.formula for line in other.lines}
            ),
            None,
        )

    def _estimates(self) -> Iterator[Block]:
        rows = self.part.estimates()
        if not rows:
            of_whom = " of the shaft itself" * isinstance(self.part, ShaftPart)
            yield from paragraph(self.styles.body, f"No input{of_whom} was estimated.", self.width)
            return
        listed = Table("Estimated input", ("Value", "To"), tuple(map(_in_three_digits, rows)))
        if (name := self.printed.tables.setdefault(listed, self.part.name)) != self.part.name:
            yield from paragraph(self.styles.body, f"The same as at position {name}.", self.width)
            return
        yield from self._note(
            "The design does not give these inputs. Use the maker's figures where you have them."
        )
        yield from table_blocks(listed, self.units, self.styles, min(self.width, 480))


def calculation_pages(
    analysis: Analysis, sections: Sections, summary: Summary, height: float
) -> Iterator[tuple[list[Block], str]]:
    """Each page, and the positions that it is about. A position begins where the part before it ends."""
    printed, blocks = Printed(plots=list(summary.plots)), list[Block]()
    for part in parts(analysis):
        chapters = Chapters(part, sections.units, sections.styles, sections.width, summary, printed)
        blocks += [Block(_BETWEEN_PARTS), *(replace(each, about=part.title) for each in chapters.blocks())]
    for page in paginate(blocks, height):
        yield page, ", ".join(dict.fromkeys(each.about for each in page if each.about and each.paint))


def _in_three_digits(row: Row) -> Row:
    """The heading says that all rows are estimates, so they need no mark. A mark would round them."""
    if row.unit != "N":
        return row
    values = tuple(significant(each) if isinstance(each, float) else each for each in row.values)
    return replace(row, values=values)
