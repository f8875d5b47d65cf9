"""A list of the design as a table: a row for each entry, and in each cell the field of one declared input."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QEvent, QObject, Qt, QTimer, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent
from PySide6.QtWidgets import QGridLayout, QLabel, QSizePolicy, QToolButton, QWidget

from bearingfit.gui.document import Document
from bearingfit.gui.fields import Field, TextField, make_field
from bearingfit.gui.form import stack
from bearingfit.gui.tabs.base import show_if
from bearingfit.model.design.editing import Location, declaration, location_of

_ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
# Not a focus that comes back when a menu closes: another row may have been chosen in that menu.
_BY_THE_USER = (
    Qt.FocusReason.MouseFocusReason,
    Qt.FocusReason.TabFocusReason,
    Qt.FocusReason.BacktabFocusReason,
    Qt.FocusReason.ShortcutFocusReason,
)
_WIDEST = 1.7  # of a column, against its narrowest


class Column(NamedTuple):
    key: str  # within an entry
    letters: int  # its smallest width
    title: str = ""  # in place of the input's label
    when: Callable[[int], bool] | None = None  # of a row. A cell with a value or a problem always shows
    make: Callable[[Document, str], Field] = make_field


class Row(NamedTuple):
    mark: QLabel
    cells: list[Field]
    remove: QToolButton
    messages: QWidget


class EntryTable(QWidget):
    """`name` is that of the list, as a field's is: "case.force" stands for the forces of the chosen load case."""

    removal_requested = Signal(int)
    link_followed = Signal()  # in a heading
    grew = Signal()

    def __init__(self, document: Document, name: str, noun: str, columns: Sequence[Column]) -> None:
        super().__init__()
        self.document, self.name, self._noun, self._columns = document, name, noun, columns
        self.rows: list[Row] = []  # those beyond the last entry are hidden, and wait to be used again
        self._is_refreshing = False
        self._letter = self.fontMetrics().horizontalAdvance("0")
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setHorizontalSpacing(3)
        self._grid.setVerticalSpacing(2)
        self._grid.setColumnMinimumWidth(0, 2 * self._letter)
        self._grid.setColumnStretch(len(columns) + 2, 1)
        self._headings = [self._heading(index, column) for index, column in enumerate(columns)]

    def _heading(self, index: int, column: Column) -> QLabel:
        heading = QLabel(wordWrap=True, indent=2, alignment=Qt.AlignmentFlag.AlignBottom)
        heading.linkActivated.connect(self.link_followed)
        if index == 0:
            bold = heading.font()
            bold.setBold(True)
            heading.setFont(bold)
        self._place(heading, 0, index)
        return heading

    def _place(self, widget: QWidget, line: int, index: int) -> None:
        width = self._columns[index].letters * self._letter
        widget.setMinimumWidth(width)
        widget.setMaximumWidth(round(_WIDEST * width))
        policy = widget.sizePolicy()
        policy.setHorizontalPolicy(QSizePolicy.Policy.Ignored)
        widget.setSizePolicy(policy)
        self._grid.addWidget(widget, line, index + 1)

    def cell_name(self, row: int, key: str) -> str:
        return f"{self.name}[{row + 1}].{key}"

    @property
    def location(self) -> Location:
        return self.document.locate(location_of(self.name))

    @property
    def entries(self) -> list[object]:
        """As the design file holds them."""
        return list(self.document.given(*self.location) or ())

    @property
    def cells(self) -> Iterator[Field]:
        return (cell for row in self.rows for cell in row.cells)

    def _add_row(self) -> None:
        number = len(self.rows)
        line, cells = 1 + 2 * number, []
        for index, column in enumerate(self._columns):
            cell = column.make(self.document, self.cell_name(number, column.key))
            cell.editor.setAccessibleName(f"{self._noun.capitalize()} {number + 1}: {cell.declared.label}")
            cell.editor.installEventFilter(self)
            cell.message.hide()
            self._place(cell.editor, line, index)
            cells.append(cell)
        row = Row(QLabel(), cells, QToolButton(), QWidget())
        row.remove.setText("✕")
        row.remove.setAutoRaise(True)
        row.remove.setToolTip(f"Remove this {self._noun}")
        row.remove.setAccessibleName(f"Remove {self._noun} {number + 1}")
        row.remove.clicked.connect(lambda: self.removal_requested.emit(number))
        stack(row.messages, *(cell.message for cell in cells))
        self._grid.addWidget(row.mark, line, 0)
        self._grid.addWidget(row.remove, line, len(cells) + 1)
        self._grid.addWidget(row.messages, line + 1, 1, 1, len(cells) + 2)
        # Or Qt would show them all later, whatever the refresh decides now.
        for widget in (row.mark, row.remove, row.messages, *(cell.editor for cell in cells)):
            widget.hide()
        self.rows.append(row)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress and event.key() in _ENTER:
            return self.focusNextChild()
        if isinstance(event, QFocusEvent) and event.gotFocus() and event.reason() in _BY_THE_USER:
            self._enter(next(cell for cell in self.cells if cell.editor is watched))
        return False

    def changeEvent(self, event: QEvent) -> None:
        """A marked cell would keep the old theme's colour."""
        if event.type() == QEvent.Type.PaletteChange:
            for cell in self.cells:
                cell.restyle()
        super().changeEvent(event)

    def _enter(self, cell: Field) -> None:
        """Its row becomes the chosen one. As in a spreadsheet, what is typed replaces what is there."""
        if self._is_refreshing:  # the focus has only fled from a cell that was hidden
            return
        self.document.end_step()
        self.document.bring_up(self.document.field_of(cell.location))
        if isinstance(cell, TextField):
            # The click itself arrives after the focus, and would undo the selection.
            QTimer.singleShot(0, self, partial(_select_if_unchanged, cell, cell.line.text()))

    def cell(self, field: str) -> Field | None:
        """By its name in the design file. Without its numbers, it means the chosen entry."""
        document = self.document
        wanted = location_of(field)
        if not any(isinstance(step, int) for step in wanted):
            field = document.field_of(document.locate(wanted))
        shown = (cell for cell in self.cells if cell.editor.isVisibleTo(self))
        return next((cell for cell in shown if document.field_of(cell.location) == field), None)

    def refresh(self, chosen: int | None, in_force: Mapping[str, str]) -> None:
        self._is_refreshing = True
        try:
            self._refresh(chosen, in_force)
        finally:
            self._is_refreshing = False

    def _refresh(self, chosen: int | None, in_force: Mapping[str, str]) -> None:
        count, problems = len(self.entries), self.document.problems
        has_grown = len(self.rows) < count
        while len(self.rows) < count:
            self._add_row()
        for number, row in enumerate(self.rows):
            row.mark.setText("▶" if number == chosen else "")
            show_if(row.mark, number < count)
            show_if(row.remove, number < count)
            has_problem = False
            for column, cell in zip(self._columns, row.cells, strict=True):
                value = self.document.given(*cell.location)
                is_marked = bool(problems) and self.document.field_of(cell.location) in problems
                applies = number < count and (
                    value is not None or is_marked or column.when is None or column.when(number)
                )
                show_if(cell.editor, applies)
                cell.refresh(value, in_force.get(cell.name), problems)
                has_problem |= is_marked and applies
            show_if(row.messages, has_problem)
        self._show_headings()
        show_if(self, count > 0)
        if has_grown:
            self.grew.emit()

    def _show_headings(self) -> None:
        for index, (column, heading) in enumerate(zip(self._columns, self._headings, strict=True)):
            declared = declaration(location_of(self.cell_name(0, column.key)))
            unit = self.document.units.unit(declared.unit).symbol
            heading.setText((column.title or declared.label) + (f",\u00a0{unit}" if unit else ""))
            heading.setToolTip(f"<p>{self.document.units.prose(declared.help)}</p>")
            is_used = any(not row.cells[index].editor.isHidden() for row in self.rows)
            show_if(heading, is_used)
            if (stretch := 100 * column.letters * is_used) != self._grid.columnStretch(index + 1):
                self._grid.setColumnStretch(index + 1, stretch)


def _select_if_unchanged(cell: TextField, text: str) -> None:
    if cell.editor.hasFocus() and cell.line.text() == text and not cell.line.hasSelectedText():
        cell.line.selectAll()
