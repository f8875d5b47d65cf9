"""The finder's table of bearings: sizes, ratings, and how each would do in the design."""

from collections.abc import Callable
from typing import Any

import numpy as np
from PySide6.QtCore import QAbstractTableModel, Qt
from PySide6.QtWidgets import QHeaderView, QTableView, QWidget

from bearingfit.files.catalogues import Entry
from bearingfit.gui.table_view import ModelIndex
from bearingfit.gui.theme import plain_tooltip
from bearingfit.model.advisor.candidates import Candidate
from bearingfit.model.bearing.kinds import KINDS
from bearingfit.model.bearing.search import estimated_ratings_n
from bearingfit.model.units import Units
from bearingfit.views.tables.summary import SIGNS
from bearingfit.views.tables.table import ESTIMATE_MARK

_Role = Qt.ItemDataRole
SIZES = {"bore_mm": "d", "outside_mm": "D", "width_mm": "B"}
_RATINGS = {"dynamic_rating_n": "C", "static_rating_n": "C0"}
_WORDED_COLUMNS = 2


class Entries(QAbstractTableModel):
    """With `section_of`, which gives an entry's [bearing] section, it also shows the life and static safety."""

    def __init__(
        self, units: Units, parent: QWidget, section_of: Callable[[Entry], Entry] | None = None
    ) -> None:
        super().__init__(parent)
        self._units, self._section_of = units, section_of
        self._entries: list[Entry] = []
        self._shown: Any = np.arange(0)
        self.tried: dict[int, Candidate] = {}  # by index of the entry
        self.headings = [
            "Designation",
            "Type",
            *(f"{name} ({units.unit('mm').symbol})" for name in SIZES.values()),
            *(f"{name} ({units.unit('kN').symbol})" for name in _RATINGS.values()),
            *(("Life (h)", "C0/P0") if section_of else ()),
        ]

    def show(self, entries: list[Entry], shown: Any) -> None:
        self.beginResetModel()
        if entries is not self._entries:
            self.tried = {}
        self._entries, self._shown = entries, shown
        self.endResetModel()

    def entry_index(self, row: int) -> int:
        return int(self._shown[row])

    def entry(self, row: int) -> Entry:
        return self._entries[self.entry_index(row)]

    def note_trial(self, row: int, candidate: Candidate) -> None:
        self.tried[self.entry_index(row)] = candidate
        self.dataChanged.emit(self.index(row, 0), self.index(row, len(self.headings) - 1))

    def rowCount(self, parent: ModelIndex | None = None) -> int:
        return len(self._shown)

    def columnCount(self, parent: ModelIndex | None = None) -> int:
        return len(self.headings)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        is_heading = role == _Role.DisplayRole and orientation == Qt.Orientation.Horizontal
        return self.headings[section] if is_heading else None

    def data(self, index: ModelIndex, role: int = _Role.DisplayRole) -> Any:
        if role == _Role.TextAlignmentRole and index.column() >= _WORDED_COLUMNS:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        if role == _Role.ToolTipRole and (tried := self.tried.get(self.entry_index(index.row()))):
            reason = tried.objection.text.shown(self._units) if tried.objection else None
            return plain_tooltip(reason or self._units.prose(tried.refusal or ""))
        return self._texts(index.row())[index.column()] if role == _Role.DisplayRole else None

    def _texts(self, row: int) -> list[str]:
        entry = self.entry(row)
        return [
            entry["designation"],
            KINDS[entry["type"]].label,
            *(f"{self._units.shown(entry[key], 'mm'):.6g}" for key in SIZES),
            *(self._rating(entry, key) for key in _RATINGS),
            *self._life_and_safety(entry, self.tried.get(self.entry_index(row))),
        ]

    def _rating(self, entry: Entry, key: str) -> str:
        if key in entry:
            return self._units.number(entry[key] / 1000, "kN")
        estimates = estimated_ratings_n(self._section_of(entry)) if self._section_of else {}
        return f"{ESTIMATE_MARK} {self._units.rough_number(estimates[key] / 1000, 'kN')}" if estimates else ""

    def _life_and_safety(self, entry: Entry, tried: Candidate | None) -> tuple[str, str]:
        if tried is None:
            return "", ""
        if tried.refusal:
            return f"{SIGNS['error']} not suitable", ""

        def marked(value: float | None, unit: str, rating: str) -> str:
            if value is None:
                return ""
            text = self._units.number(value, unit)
            return text if rating in entry or not text[0].isdigit() else f"{ESTIMATE_MARK} {text}"

        sign = f"{SIGNS[tried.objection.level]} " if tried.objection else ""
        return sign + marked(tried.life_h, "h", "dynamic_rating_n"), marked(
            tried.static_safety, "", "static_rating_n"
        )


def list_view(model: Entries) -> QTableView:
    view = QTableView()
    view.setModel(model)
    view.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
    view.setSelectionMode(QTableView.SelectionMode.SingleSelection)
    view.setTabKeyNavigation(False)
    view.verticalHeader().hide()
    view.verticalHeader().setDefaultSectionSize(view.fontMetrics().height() + 6)
    header, figure_width = view.horizontalHeader(), view.fontMetrics().horizontalAdvance("0")
    header.setDefaultSectionSize(10 * figure_width)
    header.setHighlightSections(False)
    for column, heading in enumerate(model.headings):
        if column < _WORDED_COLUMNS:
            header.setSectionResizeMode(column, QHeaderView.ResizeMode.Stretch)
        elif heading.startswith("Life"):
            header.resizeSection(column, 16 * figure_width)
    return view
