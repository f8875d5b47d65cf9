"""The checks of the design, all in view, the objections first."""

import math
from dataclasses import dataclass

from PySide6.QtCore import QSignalBlocker, QSize, Qt, Signal
from PySide6.QtGui import QFont
from PySide6.QtWidgets import QFrame, QListWidget

from bearingfit.gui import theme
from bearingfit.model.analysis import Analysis
from bearingfit.model.findings.check_of_code import CHECK_NAMES
from bearingfit.model.findings.checks import Check, Status
from bearingfit.views.check_page import LEVELS, OVERVIEW
from bearingfit.views.tables import checks, summary

_LONGEST_ENTRY = "⚠ Minimum load ℹ"
_COLUMNS = 2
_ROWS = math.ceil((len(CHECK_NAMES) + 1) / _COLUMNS)


@dataclass(frozen=True)
class _Entry:
    name: str
    text: str
    tip: str
    status: Status | None = None

    @property
    def objects(self) -> bool:
        return self.status in ("fail", "warning")


def _entry(check: Check, has_notes: bool) -> _Entry:
    text = f"{checks.STATUS_SIGNS[check.status]} {checks.in_words(check.name)}"
    tip = checks.in_words(check.status)
    if has_notes and not check.objects:
        text, tip = f"{text} {summary.SIGNS['info']}", f"{tip}, with a note"
    return _Entry(check.name, text, tip, check.status)


def _entries(analysis: Analysis) -> list[_Entry]:
    with_findings = {each.check for each in analysis.findings}
    found = checks.one_for_each_name(analysis.judgement.checks)
    found.sort(key=lambda check: (check.status != "fail", check.status != "warning"))
    entries = [_entry(check, check.name in with_findings) for check in found]
    if analysis.verdict == "info":
        entries.insert(0, _Entry(OVERVIEW, "All checks", "What is not checked yet, and all notes"))
    return entries


class ChecksList(QListWidget):
    chosen = Signal(str)  # the name of a page

    def __init__(self) -> None:
        super().__init__()
        self._entries: list[_Entry] = []
        self._is_dark = theme.is_dark()
        self.setAccessibleName("Checks")
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setWrapping(True)
        self.setUniformItemSizes(True)
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        metrics = self.fontMetrics()
        self.setGridSize(QSize(metrics.horizontalAdvance(_LONGEST_ENTRY) + 16, metrics.height() + 4))
        self.setFixedWidth(_COLUMNS * self.gridSize().width() + 2)
        self.setMinimumHeight(_ROWS * self.gridSize().height() + 2)
        self.veil = theme.Veil(self)
        self.itemSelectionChanged.connect(self._choose)

    @property
    def names(self) -> list[str]:
        return [entry.name for entry in self._entries]

    def _choose(self) -> None:
        for item in self.selectedItems():
            self.chosen.emit(self._entries[self.row(item)].name)

    def _show(self, row: int) -> None:
        entry, item, font = self._entries[row], self.item(row), QFont(self.font())
        colour = theme.colours().of("muted") if entry.status == "not_checked" else None
        if entry.status and entry.objects:
            colour = theme.level_colour(LEVELS[entry.status])
        font.setBold(entry.objects)
        item.setText(entry.text)
        item.setToolTip(entry.tip)
        item.setFont(font)
        item.setData(Qt.ItemDataRole.ForegroundRole, colour)

    def show_checks(self, analysis: Analysis | None) -> None:
        before = self._entries if self._is_dark == theme.is_dark() else []
        self._entries, self._is_dark = _entries(analysis) if analysis else [], theme.is_dark()
        with QSignalBlocker(self):
            while self.count() > len(self._entries):
                self.takeItem(self.count() - 1)
        for _ in range(self.count(), len(self._entries)):
            self.addItem("")
            self.item(self.count() - 1).setSizeHint(self.gridSize())
        for row, entry in enumerate(self._entries):
            if entry not in before[row : row + 1]:
                self._show(row)

    def mark(self, name: str) -> None:
        """The page that is on show."""
        with QSignalBlocker(self):
            if name in self.names:
                self.setCurrentRow(self.names.index(name))
            else:
                self.clearSelection()
