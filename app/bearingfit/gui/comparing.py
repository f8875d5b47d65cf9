"""The open design's alternatives: what the user does with them, their analyses, and the one on the curves.

An alternative is analysed only when it is wanted and its inputs have changed, and then in the background.
"""

import sys
from collections.abc import Callable, Sequence
from concurrent.futures import Future
from typing import TYPE_CHECKING, NamedTuple

from bearingfit.errors import InputError
from bearingfit.gui.background import TYPING_PAUSE_MS, Background
from bearingfit.model.analysis import AlternativeResult, Analysis, analyse_alternative
from bearingfit.model.design import Design, alternatives
from bearingfit.model.design.alternatives import have_same_inputs
from bearingfit.model.design.differences import compared_designs, names, shorten
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.shaft.results import ShaftResult
from bearingfit.model.units import Units

if TYPE_CHECKING:
    from bearingfit.gui.document import Document

_SHORT_NAME_LENGTH = 24


class _Request(NamedTuple):
    indices: tuple[int, ...]
    after_ms: int


class Comparing:
    def __init__(self, document: "Document") -> None:
        self._document, self._worker = document, Background(document)
        self._design: Design | None = None  # the one that all below belongs to
        self._wholes: list[Design] = []  # that its alternatives stand for
        self._names: dict[Units, list[str]] = {}
        self._known: list[AlternativeResult] = []
        self._request: _Request | None = None
        self._is_switched_off = False
        self._latest_choice = 0
        # Of the chosen alternative. After a change of the shared inputs, the earlier one stands in for a moment.
        self.analysis: Analysis | None = None

    @property
    def chosen(self) -> int | None:
        """The index of the alternative that the curves and tables show beside the design."""
        return None if self._is_switched_off or not self._wholes else self._latest_choice

    @property
    def is_calculating(self) -> bool:
        return self._worker.busy

    @property
    def names(self) -> list[str]:
        """Of the design, and then of each alternative."""
        document = self._document
        if document.units not in self._names:
            self._names[document.units] = names(document.design, document.units)
        return self._names[document.units]

    @property
    def name(self) -> str:
        """Of the chosen alternative."""
        return "" if self.chosen is None else self.names[1 + self.chosen]

    @property
    def short_name(self) -> str:
        """For a legend, or a table's row."""
        return shorten(self.name, _SHORT_NAME_LENGTH)

    @property
    def position(self) -> PositionAnalysis | None:
        """The chosen one. Of a shaft with another number of positions, the one of the same name, if there is one."""
        document, other = self._document, self.analysis
        if other is None:
            return None
        own_names = document.design.position_names
        if own_names and other.shaft and len(other.positions) != len(own_names):
            by_name = dict(zip(other.position_names, other.positions, strict=True))
            return by_name.get(own_names[document.position])
        return other.positions[min(document.position, len(other.positions) - 1)]

    @property
    def shaft(self) -> ShaftResult | None:
        return self.analysis.shaft if self.analysis else None

    @property
    def case(self) -> int:
        return min(self._document.case, len(self.analysis.case_names) - 1) if self.analysis else 0

    def forget(self) -> None:
        """Before another file is shown."""
        self._design, self._wholes, self._known, self._is_switched_off = None, [], [], False

    def follow(self) -> None:
        """Brings the chosen alternative up to date, before the window is redrawn."""
        document = self._document
        if document.design is not self._design:
            self._take(document.design)
        if self.chosen is None:
            self.analysis = None
        elif found := self._result(self.chosen):
            self.analysis = found.analysis
        elif not document.is_calculating and not self._worker.busy:
            self._analyse(_Request((self.chosen,), TYPING_PAUSE_MS if self.analysis else 0))

    def _take(self, design: Design) -> None:
        self._worker.cancel()
        if self._design is None or design.alternatives != self._design.alternatives:
            self.analysis = None
        if len(design.alternatives) != len(self._wholes):
            self._latest_choice = len(design.alternatives) - 1
        self._design, self._wholes, self._names = design, compared_designs(design)[1:], {}

    def _result(self, index: int) -> AlternativeResult | None:
        whole, shown = self._wholes[index], self._document.shown
        found = next((each for each in self._known if have_same_inputs(each.design, whole)), None)
        if found is None and shown and have_same_inputs(shown.design, whole):
            found = AlternativeResult("", whole, shown, None)
            self._remember([found])
        return found

    def _remember(self, results: Sequence[AlternativeResult]) -> None:
        in_use = (each for each in self._known if any(have_same_inputs(each.design, w) for w in self._wholes))
        self._known = [*in_use, *results]

    def _analyse(self, request: _Request) -> None:
        wanted = {index: self._wholes[index] for index in request.indices}

        def work(is_cancelled: Callable[[], bool]) -> list[AlternativeResult]:
            return [
                analyse_alternative(index, "", whole) for index, whole in wanted.items() if not is_cancelled()
            ]

        def done(job: Future[list[AlternativeResult]]) -> None:
            try:
                self._remember(job.result())
            except Exception as error:
                refusal = InputError("", "This design could not be calculated.")
                self._remember([AlternativeResult("", whole, None, refusal) for whole in wanted.values()])
                sys.excepthook(type(error), error, error.__traceback__)
            self._document.show_all()

        self._request = request
        self._worker.start(work, done, request.after_ms)

    def columns(self) -> list[AlternativeResult] | None:
        """Of the design and of each alternative. None while any is being calculated; `changed` follows."""
        document = self._document
        if document.is_calculating:
            return None
        found = [self._result(index) for index in range(len(self._wholes))]
        if missing := tuple(index for index, each in enumerate(found) if each is None):
            if not self._worker.busy or self._request != _Request(missing, 0):
                self._analyse(_Request(missing, 0))
            return None
        analysis = None if document.refusal else document.shown
        return [AlternativeResult("", document.design, analysis, document.refusal), *filter(None, found)]

    def choose(self, index: int | None) -> None:
        """None shows no alternative on the curves."""
        self._worker.cancel()
        self._is_switched_off, self.analysis = index is None, None
        if index is not None:
            self._latest_choice = index
        self._document.show_all()

    def switch(self, is_on: bool) -> None:
        self.choose(self._latest_choice if is_on else None)

    def keep(self) -> str:
        """Keeps the present design as an alternative, and says what became of it."""
        document = self._document
        if document.analysis is None:
            return "Mend the input first. Only a design that can be calculated is kept."
        for name, whole in zip(self.names[1:], self._wholes, strict=True):
            if have_same_inputs(whole, document.design):
                return f"This design is kept already, as “{name}”. Change the bearing, a fit or another part."
        try:
            with_copy = alternatives.with_present_kept(document.design)
        except InputError as refusal:
            return refusal.problem
        self._is_switched_off = False
        document.change_to(with_copy, "Keep as an alternative")
        return (
            "Kept. Now change the bearing, a fit or another part, and see both on the Compare tab. "
            "Loads, temperatures and oil stay the same for both."
        )

    def remove(self, index: int) -> None:
        document, choice = self._document, self._latest_choice
        document.change_to(alternatives.without_alternative(document.design, index), "Remove alternative")
        if choice != index and self.chosen is not None:
            self.choose(choice - (choice > index))

    def make_present(self, index: int) -> None:
        """Raises InputError for an alternative that no design file could hold."""
        document = self._document
        document.change_to(alternatives.swapped(document.design, index), "Make the alternative present")

    def share_conditions(self, index: int, is_shared: bool) -> None:
        document = self._document
        changed = alternatives.with_conditions_shared(document.design, index, is_shared)
        document.change_to(changed, "Same conditions" if is_shared else "Own conditions")
