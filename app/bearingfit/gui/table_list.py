"""Tables one under the other, with one scroll bar. Only those in view are worked out."""

from collections.abc import Callable, Iterable
from functools import partial

from PySide6.QtCore import QRect, QSignalBlocker, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QPalette, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QAbstractScrollArea, QFrame, QLabel, QWidget

from bearingfit.gui.table_view import TableView
from bearingfit.model.units import METRIC, Units
from bearingfit.views.tables.table import Table

_GAP = 8  # pixels under a table
_USUAL_ROWS = 7  # the room for a table that has never been in view
_STEPS = {Qt.Key.Key_Up: -1, Qt.Key.Key_PageUp: -1, Qt.Key.Key_Down: 1, Qt.Key.Key_PageDown: 1}


class ListedTable(TableView):
    """It has its full size, under a heading. The list does the scrolling."""

    entered = Signal()
    neighbour_requested = Signal(int, bool)  # −1 or 1, and whether at its last row

    def __init__(self, name: str, parent: QWidget) -> None:
        super().__init__(parent)
        self.name, self.is_stale = name, True
        self.setAccessibleName(name)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setAutoScroll(False)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.heading = QLabel(name, parent, indent=3, textFormat=Qt.TextFormat.PlainText)
        self.heading.setAutoFillBackground(True)
        self.heading.setBackgroundRole(QPalette.ColorRole.Window)
        bold = self.heading.font()
        bold.setBold(True)
        self.heading.setFont(bold)
        self.heading_height = self.row_height + 2
        self.full_height = self.heading_height + _USUAL_ROWS * self.row_height + _GAP

    def show_table(self, table: Table, units: Units) -> None:
        super().show_table(table, units)
        self.heading.setText(table.title or self.name)
        self.full_height = self.heading_height + self.needed_height + _GAP
        self.is_stale = False

    def offer(self, is_offered: bool) -> None:
        if is_offered == self.isHidden():
            self.heading.setVisible(is_offered)
            self.setVisible(is_offered)

    def place(self, area: QRect) -> None:
        self.heading.setGeometry(area.left(), area.top(), area.width(), self.heading_height)
        self.setGeometry(area.adjusted(0, self.heading_height, 0, 0))

    def focusInEvent(self, event: QFocusEvent) -> None:
        if event.reason() in (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason):
            self.setCurrentCell(max(self.currentRow(), 0), max(self.currentColumn(), 0))
        super().focusInEvent(event)
        self.entered.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """The arrows run on into the next table. Page Up and Page Down go from table to table."""
        key = Qt.Key(event.key())
        step, is_arrow = _STEPS.get(key, 0), key in (Qt.Key.Key_Up, Qt.Key.Key_Down)
        if not step or (is_arrow and 0 <= self.currentRow() + step < self.rowCount()):
            super().keyPressEvent(event)
        else:
            self.neighbour_requested.emit(step, key == Qt.Key.Key_Up)


class TableList(QAbstractScrollArea):
    """Its place is kept as a table and a depth in it, since the tables change their heights."""

    def __init__(self, names: Iterable[str]) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.tables = {name: ListedTable(name, self.viewport()) for name in names}
        self.offered: list[ListedTable] = []
        self._make: Callable[[str], Table] = lambda name: Table(name, (), ())
        self._units = METRIC
        self._top: ListedTable | None = None  # None at the start of the list, whichever table that is
        self._depth = 0  # pixels of it that are scrolled out of view
        for table in self.tables.values():
            table.offer(False)
            table.entered.connect(partial(self._enter, table))
            table.neighbour_requested.connect(partial(self._go_to_neighbour, table))
            table.currentCellChanged.connect(partial(self._reveal_cell, table))
        for bar in (self.verticalScrollBar(), self.horizontalScrollBar()):
            bar.setSingleStep(self.fontMetrics().height() + 4)
        self.viewport().setBackgroundRole(QPalette.ColorRole.Base)
        self._is_arranging = False

    def show_tables(self, names: list[str], make: Callable[[str], Table], units: Units) -> None:
        """`make` is called for a table when it is in view, now or later."""
        self._make, self._units = make, units
        self.offered = [self.tables[name] for name in names]
        for name, table in self.tables.items():
            table.is_stale = True
            table.offer(name in names)
        self._arrange()

    @property
    def in_view(self) -> list[ListedTable]:
        height = self.viewport().height()
        return [each for each in self.offered if -each.full_height < each.heading.y() < height]

    def bring_up(self, name: str) -> None:
        self._top, self._depth = self.tables[name], 0
        self._arrange()

    def work_out(self, table: ListedTable) -> None:
        if table.is_stale:
            table.show_table(self._make(table.name), self._units)

    def _start_of(self, table: ListedTable) -> int:
        return sum(each.full_height for each in self.offered[: self.offered.index(table)])

    def _position(self) -> int:
        """How far the list is scrolled. The next table stands in for one that no longer applies."""
        if self._top is None or not self.offered:
            return 0
        if self._top in self.offered:
            self.work_out(self._top)
            return self._start_of(self._top) + (self._depth if self._depth < self._top.full_height else 0)
        every = list(self.tables.values())
        later = [each for each in every[every.index(self._top) :] if each in self.offered]
        return self._start_of(later[0] if later else self.offered[-1])

    def _arrange(self) -> None:
        if self._is_arranging:
            return
        self._is_arranging = True
        try:
            self._place_tables(self._position())
        finally:
            self._is_arranging = False
        self._choose_tab_stop()

    def _place_tables(self, position: int) -> None:
        room, tops, bottom = self.viewport().size(), [], -position
        # Before it is shown, the list has a size by default, into which too many tables would fit.
        height_in_view = room.height() if self.isVisible() else 1
        for table in self.offered:
            tops.append(bottom)
            if -table.full_height < bottom < height_in_view:
                self.work_out(table)
            bottom += table.full_height
        width = max([room.width(), *(each.needed_width for each in self.offered if not each.is_stale)])
        across, down = self.horizontalScrollBar(), self.verticalScrollBar()
        across.setPageStep(room.width())
        across.setMaximum(width - room.width())
        down.setPageStep(room.height())
        # The last table, too, may stand at the top.
        down.setMaximum(position + max(bottom - _GAP - room.height(), 0))
        down.setValue(position)
        for table, top in zip(self.offered, tops, strict=True):
            table.place(QRect(-across.value(), top, width, table.full_height))

    def _choose_tab_stop(self) -> None:
        """The Tab key stops once in the list: at the table in use, or else at the first in view."""
        stops = [each for each in self.offered if each.hasFocus()] or self.in_view[:1]
        for table in self.offered:
            table.setFocusPolicy(Qt.FocusPolicy.StrongFocus if table in stops else Qt.FocusPolicy.ClickFocus)

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        if self._is_arranging:
            return
        if dy:
            self._follow_scroll_bar(is_upwards=dy > 0)
        self._arrange()

    def _follow_scroll_bar(self, is_upwards: bool) -> None:
        position = self.verticalScrollBar().value()
        passed = [each for each in self.offered if self._start_of(each) <= position]
        if not (position and passed):
            self._top, self._depth = None, 0
            return
        self._top = top = passed[-1]
        self._depth, height_before = position - self._start_of(top), top.full_height
        self.work_out(top)
        if is_upwards:  # what the user was reading is under it, and must not jump
            self._depth = max(self._depth + top.full_height - height_before, 0)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange()

    def showEvent(self, event: QShowEvent) -> None:
        self._arrange()

    def _enter(self, entered: ListedTable) -> None:
        for table in self.offered:
            if table is not entered:
                table.clearSelection()
        self._choose_tab_stop()

    def _go_to_neighbour(self, table: ListedTable, step: int, at_last_row: bool) -> None:
        index = self.offered.index(table) + step
        if not 0 <= index < len(self.offered):
            return
        neighbour = self.offered[index]
        self.work_out(neighbour)
        if not neighbour.rowCount():
            self._arrange()
            self._go_to_neighbour(neighbour, step, at_last_row)
            return
        with QSignalBlocker(neighbour):
            neighbour.setFocus()
            neighbour.setCurrentCell(neighbour.rowCount() - 1 if at_last_row else 0, 0)
        self._enter(neighbour)
        self._reveal_cell(neighbour)

    def _reveal_cell(self, table: ListedTable, *_: int) -> None:
        """Scrolls just far enough to show the current cell. A first row comes with its heading."""
        if self._is_arranging or not table.hasFocus() or table.currentRow() < 0:
            return
        self.work_out(table)
        self._arrange()
        cell = table.visualRect(table.currentIndex())
        cell.moveTopLeft(table.viewport().mapTo(self.viewport(), cell.topLeft()))
        if table.currentRow() == 0:
            cell.setTop(table.heading.y())
        room, across, down = self.viewport().rect(), self.horizontalScrollBar(), self.verticalScrollBar()
        across.setValue(across.value() + min(cell.left(), max(cell.right() - room.right(), 0)))
        down.setValue(down.value() + min(cell.top(), max(cell.bottom() - room.bottom(), 0)))
