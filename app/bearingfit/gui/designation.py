"""The field for a bearing's designation, which completes what is typed and leads to the finder."""

from typing import Any

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QCompleter, QPushButton, QSizePolicy, QWidget

from bearingfit.errors import InputError
from bearingfit.gui.document import Document
from bearingfit.gui.fields import TextField
from bearingfit.gui.files import tell
from bearingfit.model.bearing.search import standard_entries_fitting
from bearingfit.standards.known_sizes import known_sizes

FIND_LINK = '<a href="find">Find…</a>'


def _fitting_count(document: Document) -> int:
    """Of the bearings that fit a designation which is refused for being only a size, or one ring."""
    typed = document.given("bearing", "designation")
    return len(standard_entries_fitting(typed)) if typed and document.is_refused else 0


def use_bearing(document: Document, parent: QWidget, bearing: dict[str, Any]) -> None:
    try:
        document.apply({("bearing",): bearing}, "Choose bearing")
    except InputError as error:
        tell(parent, "This bearing cannot be used", str(error))


def find_bearing(document: Document, parent: QWidget, importing: bool = False) -> None:
    from bearingfit.gui.finder import Finder

    finder = Finder(document, parent)
    if importing:
        finder.choose_and_import()
    elif _fitting_count(document):
        finder.offer(document.given("bearing", "designation"))
    if finder.exec() and finder.chosen:
        use_bearing(document, parent, finder.chosen)
    finder.deleteLater()


class CompletingField(TextField):
    """Offers the standard sizes that begin with what is typed."""

    def __init__(self, document: Document, name: str) -> None:
        super().__init__(document, name)
        self.line.textEdited.connect(self._offer_completion)

    def _offer_completion(self) -> None:
        """On the first keystroke, since reading every table would slow the start."""
        if self.line.completer() is None:
            completer = QCompleter([size.name for size in known_sizes()], self.line)
            completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
            completer.activated.connect(self.enter)
            self.line.setCompleter(completer)
        QTimer.singleShot(0, self.line, self._close_needless_list)

    def _close_needless_list(self) -> None:
        """A list that only repeats what was typed would cover the next field, and take the click meant for it."""
        completer = self.line.completer()
        is_repeated = completer.currentCompletion().casefold() == self.line.text().casefold()
        if completer.completionCount() == 1 and is_repeated and (popup := completer.popup()):
            popup.hide()


class CandidatesButton(QPushButton):
    """In view while the chosen position's designation fits several bearings."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Fixed)
        self.clicked.connect(lambda: find_bearing(document, self.window()))
        self.hide()

    def refresh(self) -> None:
        count = _fitting_count(self.document)
        self.setText(f"Choose from {count} that fit…")
        self.setVisible(count > 1)


class DesignationField(CompletingField):
    """The link to the finder stands where other fields have their unit. `candidates` goes under the field."""

    def __init__(self, document: Document) -> None:
        super().__init__(document, "bearing.designation")
        self.unit.setToolTip("Search the standard sizes and your own catalogues (Ctrl+F)")
        self.unit.linkActivated.connect(self._find)
        self.candidates = CandidatesButton(document)

    def _find(self) -> None:
        find_bearing(self.document, self.line.window())

    def refresh(self, value: Any, in_force: str | None, problems: dict[str, str]) -> None:
        super().refresh(value, in_force, problems)
        self.unit.setText(FIND_LINK)
        self.candidates.refresh()
