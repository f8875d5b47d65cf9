"""The open design: its undo history, its analysis, and what is wrong with the input at the moment.

`analysis` is always that of the present inputs, and waits for it if need be. What only draws reads `shown`, which
never waits: it is older than the inputs while these have an error, or while a long analysis runs in the background.
"""

import sys
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from time import perf_counter
from typing import Any, NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtGui import QUndoStack

from bearingfit.errors import InputError
from bearingfit.gui.background import Background, is_any_job_running
from bearingfit.gui.comparing import Comparing
from bearingfit.gui.history import Edit, Typing, is_typed_alike
from bearingfit.gui.selection import Selection
from bearingfit.gui.sharing import Sharing
from bearingfit.model.analysis import Analysis, analyse
from bearingfit.model.design import Design
from bearingfit.model.design.editing import (
    Location,
    edited,
    field_name,
    in_labels,
    location_of,
    typed_in,
)
from bearingfit.model.design.following import Followed, after_editing, after_replacing, with_earlier_notices
from bearingfit.model.design.notices import Notice
from bearingfit.model.design.positions import (
    is_temperature,
    position_design,
)
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.seats.readings import are_measured
from bearingfit.model.shaft.results import ShaftResult
from bearingfit.model.shaft.sections import with_sections_following
from bearingfit.model.units import METRIC, Units

_UNDO_STEPS = 300
_LONG_ANALYSIS_S = 0.016  # one frame of the screen
_SLOWER_BESIDE_A_JOB = 4  # such as the Advisor's search, with which it has to take turns
_GREY_AFTER_MS = 100  # results that were grey for a shorter time would flicker at each keystroke
Subject = PositionAnalysis | ShaftResult  # of a plot or a table


class Typo(NamedTuple):
    """Text that is in a field, but could not enter the design."""

    text: str
    problem: str


class _Timed(NamedTuple):
    analysis: Analysis
    seconds: float


def _timed_analysis(design: Design) -> _Timed:
    start = perf_counter()
    analysis = analyse(design)
    return _Timed(analysis, perf_counter() - start)


def _after_editing(before: Design, changes: Mapping[Location, Any]) -> Followed:
    step = after_editing(before, changes)
    return step._replace(design=with_sections_following(before, step.design))


class Document(Selection):
    changed = Signal()
    opening = Signal()  # before the `changed` that shows another design

    def __init__(self, design: Design, parent: QObject | None = None) -> None:
        super().__init__(design, parent)
        self.history = QUndoStack(self)
        self.history.setUndoLimit(_UNDO_STEPS)
        self.path: Path | None = None
        self.units: Units = METRIC
        self.shown: Analysis | None = None  # the last one that succeeded
        self.is_overdue = False  # the analysis is taking long enough to say so
        self.typos: dict[str, Typo] = {}  # by field of the whole design
        self.notices: tuple[Notice, ...] = ()  # what the last edits brought with them
        self.sharing, self.comparing = Sharing(self), Comparing(self)
        self._run = 0
        self.refusal: InputError | None = None
        self._editing = False
        self._is_grey = False  # whether the results were last drawn as older than the inputs
        self._last_analysis_s = 0.0
        self._worker = Background(self)
        self._overdue_timer = QTimer(self, singleShot=True, interval=_GREY_AFTER_MS)
        self._overdue_timer.timeout.connect(self._show_overdue)
        self.show_design(design)

    @property
    def problems(self) -> dict[str, str]:
        """By field. While there are any, the results on show are older than the inputs."""
        refused = {self.refusal.field: self.refusal.problem} if self.refusal else {}
        found = refused | {field: typo.problem for field, typo in self.typos.items()}
        return {field: self.units.prose(in_labels(problem, field)) for field, problem in found.items()}

    @property
    def is_refused(self) -> bool:
        """Whether the design could not be calculated."""
        return self.refusal is not None

    @property
    def is_calculating(self) -> bool:
        return self._worker.busy

    @property
    def is_current(self) -> bool:
        """Whether the results on show are those of the present inputs."""
        return not (self.is_calculating or self.problems)

    @property
    def analysis(self) -> Analysis | None:
        """Of the present inputs. None if they have an error."""
        self.finish_analysis()
        return self.shown if self.is_current else None

    @property
    def position_analysis(self) -> PositionAnalysis | None:
        """The chosen position of `analysis`."""
        return self._of_position(self.analysis)

    @property
    def shaft(self) -> ShaftResult | None:
        return analysis.shaft if (analysis := self.analysis) else None

    @property
    def shown_position(self) -> PositionAnalysis | None:
        return self._of_position(self.shown)

    @property
    def shown_shaft(self) -> ShaftResult | None:
        return self.shown.shaft if self.design.positions and self.shown else None

    def _of_position(self, analysis: Analysis | None) -> PositionAnalysis | None:
        return analysis.positions[min(self.position, len(analysis.positions) - 1)] if analysis else None

    @property
    def shown_case(self) -> int:
        """The chosen case, within an analysis that may be older than the design."""
        return min(self.case, len(self.shown.case_names) - 1) if self.shown else 0

    def open(self, design: Design, path: Path | None, saved: bool = True) -> None:
        self.history.clear()
        if not saved:
            self.history.resetClean()
        self.path, self.shown, self.load, self.notices = path, None, None, ()
        self.sharing.parted.clear()
        self.comparing.forget()
        self.opening.emit()
        self.case = self.position = self.section = self.mass = 0
        self.show_design(design)

    def show_design(self, design: Design) -> None:
        self.design, self.data = design, typed_in(design)
        self._keep_choices_within()
        if not self._editing:
            self.typos = {}
        self.refusal = None
        self._worker.cancel()
        if self.shown and len(self.shown.design.positions) != len(design.positions):
            self.shown = None  # the results of other positions cannot stand in meanwhile
        if self._is_for_the_background():
            self._worker.start(lambda _: _timed_analysis(design), lambda job: self._show_result(job.result))
            self.is_overdue = self._is_grey
            if not self._overdue_timer.isActive():
                self._overdue_timer.start()
            self.show_all()
        else:
            self._show_result(partial(_timed_analysis, design))

    def _is_for_the_background(self) -> bool:
        expected_s = self._last_analysis_s * (_SLOWER_BESIDE_A_JOB if is_any_job_running() else 1)
        return self.shown is not None and expected_s >= _LONG_ANALYSIS_S

    def finish_analysis(self) -> None:
        """Waits for an analysis that runs in the background, and shows it."""
        self._worker.finish()

    def _show_overdue(self) -> None:
        self.is_overdue = True
        self.show_all()

    def _show_result(self, result: Callable[[], _Timed]) -> None:
        self._overdue_timer.stop()
        self.is_overdue = False
        try:
            self.shown, self._last_analysis_s = result()
        except InputError as refusal:
            self.refusal = refusal
        except Exception as error:
            # Reported from here: raised through the undo stack, it would cost the step that undoes it.
            self.refusal = InputError("", "This design could not be calculated. Undo the last change.")
            sys.excepthook(type(error), error, error.__traceback__)
        self.show_all()

    def show_all(self) -> None:
        self._is_grey = self.is_overdue or bool(self.problems)
        self.comparing.follow()
        self.changed.emit()

    def _show_step(self, step: Followed) -> None:
        self.notices = step.notices
        self.show_design(step.design)

    def _push(self, step: Followed, label: str, typing: Typing | None = None) -> None:
        before = Followed(self.design, self.notices)
        self.history.push(Edit(self._show_step, before, step, label, typing))

    def _start_of(self, typing: Typing) -> Followed:
        """What follows from a typed value is worked out from there, or a half-typed one would leave its traces."""
        last = self.history.command(self.history.index() - 1)
        if isinstance(last, Edit) and last.typing == typing:
            return last.before
        return Followed(self.design, self.notices)

    def type_in(self, location: Location, value: Any, label: str, everywhere: bool = False) -> None:
        """A value from a field, for one position or all. Raises InputError for one that no design can hold."""
        typing = Typing(self._in_design(location), self._run)
        start = self._start_of(typing)
        kept = self.sharing.in_design(self._kept_readings(start.design, location, value))
        changes = kept | self.sharing.in_design({location: value}, everywhere)
        step = with_earlier_notices(_after_editing(start.design, changes), start)
        self.typos.pop(self.field_of(location), None)
        if is_typed_alike(step.design, self.design):
            self.show_all()
            return
        self._editing = True
        try:
            self._push(step, label, typing)
        finally:
            self._editing = False

    def _kept_readings(self, design: Design, location: Location, value: Any) -> dict[Location, Any]:
        """A fit replaces limit diameters. Where those were measured, they move to the readings."""
        if location[:2] == ("position", self.position):  # from a cell of the shaft's table
            location = location[2:]
        side, shown = location[0], self.shown_position
        if value is None or location[1:] not in (("fit",), ("deviation_um",)):
            return {}
        given = getattr(position_design(design, self.position), str(side))
        limits_mm = given.limits_mm
        if not limits_mm or given.measured_mm:
            return {}
        seat = shown and getattr(shown, str(side))
        is_measured = are_measured(limits_mm, seat.ring_deviation_um if seat else (0.0, 0.0))
        return {(side, "measured_mm"): sorted(set(limits_mm))} if is_measured else {}

    def end_step(self) -> None:
        """The next value is an undo step of its own, even in the same field."""
        self._run += 1

    def mistype(self, location: Location, typo: Typo) -> None:
        self.typos[self.field_of(location)] = typo
        self.show_all()

    def apply(self, changes: Mapping[Location, Any], label: str) -> None:
        """Several values as one undoable step."""
        step = _after_editing(self.design, self.sharing.in_design(changes))
        if not is_typed_alike(step.design, self.design):
            self._push(with_earlier_notices(step, Followed(self.design, self.notices)), label)

    def change_to(self, design: Design, label: str) -> None:
        """As one undoable step."""
        self._push(after_replacing(self.design, design), label)

    def act_on(self, notice: Notice) -> None:
        others = tuple(each for each in self.notices if each != notice)
        self._push(Followed(edited(self.design, notice.changes), others), notice.button)

    def dismiss(self, notice: Notice) -> None:
        self.notices = tuple(each for each in self.notices if each != notice)
        self.end_step()
        self.show_all()

    def undo(self) -> None:
        """Half-typed text goes first, since it is the latest change and is not in the history."""
        last = self.history.command(self.history.index() - 1)
        # Its first characters may have entered the design before it went wrong.
        is_partly_entered = (
            isinstance(last, Edit) and last.typing and field_name(last.typing.location) in self.typos
        )
        if self.typos and not is_partly_entered:
            self.show_design(self.design)
        else:
            self.history.undo()

    def choose_position(self, index: int) -> None:
        if index != self.position and index < len(self.design.positions):
            self.end_step()
            # All positions' temperatures are one key, so a half-typed one would pass to the next.
            self.typos = {
                key: typo for key, typo in self.typos.items() if not is_temperature(location_of(key))
            }
        super().choose_position(index)

    def set_units(self, units: Units) -> None:
        self.units = units
        self.show_all()
