"""A table of figures in the window. It copies as cells, and a row leads to its working."""

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QRect, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import (
    QAbstractItemView,
    QApplication,
    QHeaderView,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from bearingfit.gui import theme
from bearingfit.model.units import Units
from bearingfit.views.tables.table import ALTERNATIVE_INDENT, SPREAD_COLUMNS, Row, Table

ModelIndex = QModelIndex | QPersistentModelIndex  # what Qt hands to models and delegates
_PADDING = 10  # pixels round the text of a cell
_AIR = 14  # more pixels between columns of figures, where there is room
_MARGIN = 3  # as Qt leaves beside a cell's text


class _ColumnNames(QHeaderView):
    """Plain words over a rule: they are not buttons."""

    def paintEvent(self, event: QPaintEvent) -> None:
        area = self.viewport().rect()
        with QPainter(self.viewport()) as painter:
            painter.fillRect(area, self.palette().base())
            painter.setPen(theme.colours().tint("muted", 0.5))
            painter.drawLine(0, area.bottom(), self.length() - self.offset() - 1, area.bottom())
            painter.setPen(self.palette().text().color())
            for column in range(self.count()):
                left, width = self.sectionViewportPosition(column), self.sectionSize(column)
                cell = QRect(left + _MARGIN, 0, width - 2 * _MARGIN, area.height() - 2)
                painter.drawText(
                    cell, self.defaultAlignment(), self.model().headerData(column, self.orientation())
                )


class TableView(QTableWidget):
    working_requested = Signal(str, object)  # by its key, and its case if it names one
    about_to_export = Signal()

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.row_height = self.fontMetrics().height() + 4
        self._names_height = 0
        self.setHorizontalHeader(_ColumnNames(Qt.Orientation.Horizontal, self))
        self.table = Table("", (), ())
        self._lines: list[list[str]] = []
        self._needed: list[int] = []  # the width of each column's longest text, since the rows last changed
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setTabKeyNavigation(False)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setAlternatingRowColors(True)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(1)
        self.verticalHeader().setDefaultSectionSize(self.row_height)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.horizontalHeader().setMinimumSectionSize(1)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.addAction("Copy table", lambda: self.copy(whole=True))
        self.addAction("Show the working", self._request_working)
        self.doubleClicked.connect(self._request_working)
        self.setToolTip("Double-click a row, or press Enter on it, for its formula and source")

    def _request_working(self) -> None:
        index, rows = self.currentRow(), self.table.rows
        row = rows[index] if 0 <= index < len(rows) else Row("", "", ())
        self.working_requested.emit(row.key, row.case)

    def show_table(self, table: Table, units: Units) -> None:
        """Only the cells that changed are touched, so that only they are repainted."""
        before, lines = self._lines, table.texts(units)
        self.table, self._lines = table, lines
        if [line[:2] for line in lines] != [line[:2] for line in before] or lines[0] != before[0]:
            self._lay_out(lines)
            return
        for row, (line, old) in enumerate(zip(lines[1:], before[1:], strict=True)):
            for column, (text, was) in enumerate(zip(line, old, strict=True)):
                if text != was and (item := self.item(row, column)):
                    item.setText(text)
                    self._needed[column] = max(self._needed[column], self._width_of(text))
        self._share_width()

    def _width_of(self, text: str) -> int:
        return _PADDING + max(map(self.fontMetrics().horizontalAdvance, text.split("\n")))

    @property
    def _is_worded(self) -> bool:
        """A single column may hold long words. They are shortened where there is no room."""
        return len(self._needed) == 3

    @property
    def needed_width(self) -> int:
        return sum(self._needed[:2] if self._is_worded else self._needed)

    @property
    def needed_height(self) -> int:
        return self._names_height + self.row_height * max(self.rowCount(), 1)

    def _share_width(self) -> None:
        """The figures stand near their labels, in columns that are equally wide where there is room."""
        widths, left = list(self._needed), self.viewport().width() - sum(self._needed[:2])
        widest_first = sorted(range(2, len(widths)), key=lambda column: -widths[column])
        ample = max(widths[2:], default=0) + _AIR
        for done, column in enumerate(widest_first):
            share = min(left // (len(widest_first) - done), ample)
            widths[column] = max(share, _PADDING if self._is_worded else widths[column])
            left -= widths[column]
        for column, width in enumerate(widths):
            if width != self.columnWidth(column):
                self.setColumnWidth(column, width)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._share_width()

    def _lay_out(self, lines: list[list[str]]) -> None:
        self.clearSelection()
        self.viewport().update()
        heading, worded = lines[0], len(lines[0]) == 3
        self.setColumnCount(len(heading))
        self.setRowCount(len(lines) - 1)
        # Five columns of a spread leave no room for "Probable min" on one line.
        narrow = tuple(heading[2:]) == SPREAD_COLUMNS
        labels = [text.replace(" ", "\n") if narrow else text for text in heading]
        self.setHorizontalHeaderLabels(labels)
        italic = self.font()
        italic.setItalic(True)
        left, right = Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignRight
        for row, line in enumerate(lines[1:]):
            for column, text in enumerate(line):
                item = QTableWidgetItem(text)
                item.setTextAlignment(
                    Qt.AlignmentFlag.AlignVCenter | (left if column < 2 or worded else right)
                )
                if line[0].startswith(ALTERNATIVE_INDENT):
                    item.setFont(italic)
                self.setItem(row, column, item)
        header = self.horizontalHeader()
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignBottom | (left if worded else right))
        has_names = len(lines) > 1 and heading[2:] != ["Value"]
        self._names_height = has_names * (self.row_height + narrow * self.fontMetrics().lineSpacing())
        header.setFixedHeight(self._names_height)
        self.updateGeometries()
        self._needed = [max(map(self._width_of, column)) for column in zip(labels, *lines[1:], strict=True)]
        self._share_width()

    def copy(self, whole: bool = False) -> None:
        """The selected cells, or the whole table, with signs and digits that a spreadsheet takes as numbers."""
        self.about_to_export.emit()
        chosen = self.selectedRanges()
        lines = self._lines
        if chosen and not whole:
            area = chosen[0]
            lines = [
                line[area.leftColumn() : area.rightColumn() + 1]
                for line in lines[area.topRow() + 1 : area.bottomRow() + 2]
            ]
        point = self.locale().decimalPoint()
        QApplication.clipboard().setText(
            "\n".join("\t".join(as_cell(text, point) for text in line) for line in lines)
        )

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self.table.title and not self.table.rows:
            with QPainter(self.viewport()) as painter:
                text = "Nothing here applies to this design."
                line = QRect(_MARGIN, 0, self.viewport().width(), self.row_height)
                painter.drawText(line, Qt.AlignmentFlag.AlignVCenter, text)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self.copy()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._request_working()
        else:
            super().keyPressEvent(event)


def as_cell(text: str, decimal_point: str) -> str:
    plain = text.replace("−", "-").replace("\u202f", "")
    return plain.replace(".", decimal_point) if plain.lstrip("+-").replace(".", "", 1).isdigit() else text
