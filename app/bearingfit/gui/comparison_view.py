"""The design and its alternatives in columns: a head with the name and the buttons, over one table."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QFont, QFontMetrics, QKeyEvent, QKeySequence, QResizeEvent
from PySide6.QtWidgets import (
    QAbstractItemView,
    QApplication,
    QCheckBox,
    QFrame,
    QHBoxLayout,
    QHeaderView,
    QLabel,
    QPushButton,
    QSizePolicy,
    QTableWidget,
    QTableWidgetItem,
    QToolButton,
    QWidget,
)

from bearingfit.errors import InputError
from bearingfit.gui import theme
from bearingfit.gui.document import Document
from bearingfit.gui.fields import LineEdit
from bearingfit.gui.files import tell
from bearingfit.gui.form import stack
from bearingfit.gui.table_view import as_cell
from bearingfit.model.design import MAX_ALTERNATIVES, MAX_NAME_LENGTH
from bearingfit.model.design.alternatives import own_conditions, whole_design
from bearingfit.model.design.editing import field_label, in_labels
from bearingfit.model.findings.finding import Level
from bearingfit.model.units import Units
from bearingfit.views.tables.alternatives import REASON, SAME, SideBySide, in_lines, side_by_side
from bearingfit.views.tables.table import ESTIMATE_MARK

# Widths, in digits.
_LABELS, _UNITS, _WIDEST_COLUMN = 33, 7, 34
_LEVELS_BY_SIGN: dict[str, Level] = {"✕": "error", "⚠": "warning", "✓": "info"}
_NOTE = (
    "Bold: differs from the present design. "
    f"Ranges are the probable ones, over all load cases. {ESTIMATE_MARK} marks an estimate."
)
_NO_DIFFERENCE = "None yet. Change an input on the left, or on any other tab."
_NAMING = "Type a name. Without one, it is named by what tells it apart."
_SHARED = (
    "With the tick, it has the present design's load cases, lubrication and requirements, and follows each change of "
    "them. Remove the tick first to compare two loads, speeds, temperatures or oils."
)


class Head(QWidget):
    """Over one column. `index` is that of its alternative, or None for the present design."""

    def __init__(self, document: Document, index: int | None) -> None:
        super().__init__()
        self._document, self._index, comparing = document, index, document.comparing
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.name = LineEdit()
        self.name.setMaxLength(MAX_NAME_LENGTH)
        self.name.setFont(_bold(self.font()))
        self.name.setAccessibleName(
            "Name of the present design" if index is None else f"Name of alternative {index + 1}"
        )
        self.name.textEdited.connect(self._rename)
        self.name.editingFinished.connect(self._end_renaming)
        self._is_renaming = False
        column = stack(self, self.name, spacing=2)
        column.setContentsMargins(2, 0, 2, 2)
        if index is None:
            column.addWidget(QLabel("The present design, which you edit.", wordWrap=True, indent=2))
            column.addStretch()
            return
        self.make_present, self.remove = QPushButton("Make present"), QToolButton()
        self.make_present.setToolTip("Edit this one. The present design becomes an alternative in its place.")
        self.make_present.clicked.connect(self._make_present)
        self.remove.setText("✕")
        self.remove.setAccessibleName("Remove")
        self.remove.setToolTip("Remove this alternative")
        self.remove.clicked.connect(lambda: comparing.remove(index))
        self.same_conditions, self.on_curves = QCheckBox("Same conditions"), QCheckBox("On the curves")
        self.same_conditions.setToolTip(theme.plain_tooltip(_SHARED))
        self.same_conditions.clicked.connect(lambda is_ticked: comparing.share_conditions(index, is_ticked))
        self.on_curves.setToolTip(
            "The other tabs show it beside the present design, in their curves and tables."
        )
        self.on_curves.clicked.connect(lambda is_ticked: comparing.choose(index if is_ticked else None))
        buttons = QHBoxLayout()
        buttons.addWidget(self.make_present, 1)
        buttons.addWidget(self.remove)
        column.addLayout(buttons)
        column.addWidget(self.same_conditions)
        column.addWidget(self.on_curves)

    def _rename(self, text: str) -> None:
        location = ("project", "design_name") if self._index is None else ("alternative", self._index, "name")
        self._is_renaming = True
        try:
            self._document.type_in(location, text.strip() or None, "Name")
        finally:
            self._is_renaming = False

    def _end_renaming(self) -> None:
        """An empty name gives way to the automatic one."""
        self._document.end_step()
        self.name.setText(self.name.text().strip() or self.name.placeholderText())
        self.name.setCursorPosition(0)

    def _make_present(self) -> None:
        assert self._index is not None
        try:
            self._document.comparing.make_present(self._index)
        except InputError as error:
            problem = f"{field_label(error.field)}: {in_labels(error.problem, error.field)}"
            tell(self, "Make present", f"The inputs of this alternative do not suit each other.\n\n{problem}")

    def refresh(self) -> None:
        comparing, index = self._document.comparing, self._index
        name = comparing.names[0 if index is None else 1 + index]
        if name != self.name.placeholderText():
            self.name.setPlaceholderText(name)
            self.name.setToolTip(theme.plain_tooltip(f"{name}\n{_NAMING}"))
            if not self._is_renaming:
                self.name.setText(name)
                self.name.setCursorPosition(0)
        if index is not None:
            design = self._document.design
            has_its_own = bool(own_conditions(design.alternatives[index]))
            # A bearing alone cannot take the forces on a shaft, nor a shaft the loads of one bearing.
            is_of_same_kind = bool(whole_design(design, design.alternatives[index]).positions) == bool(
                design.positions
            )
            self.same_conditions.setChecked(not has_its_own)
            self.same_conditions.setEnabled(is_of_same_kind or not has_its_own)
            self.on_curves.setChecked(comparing.chosen == index)


def _bold(font: QFont) -> QFont:
    font.setBold(True)
    return font


class ComparisonTable(QTableWidget):
    def __init__(self) -> None:
        super().__init__()
        self.lines: list[list[str]] = []  # a heading has one text
        self._is_dark = False
        self.setAccessibleName("The present design beside its alternatives")
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setTabKeyNavigation(False)
        self.setShowGrid(False)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setVerticalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        for header in (self.horizontalHeader(), self.verticalHeader()):
            header.hide()
            header.setMinimumSectionSize(1)
            header.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.headings: list[str] = []  # of the columns, for a copy
        self.addAction("Copy table", self.copy)

    def show_comparison(self, found: SideBySide, units: Units) -> None:
        lines = in_lines(found.verdicts, units)
        for heading, rows in (
            ("Inputs that differ", found.inputs),
            ("Figures", found.figures),
            ("Checks", found.checks),
        ):
            if rows:
                lines += [[heading], *in_lines(rows, units)]
            elif rows is found.inputs:
                lines += [[heading], ["", "", _NO_DIFFERENCE]]
        if (lines, theme.is_dark()) == (self.lines, self._is_dark):
            return
        self.lines, self._is_dark = lines, theme.is_dark()
        self.clearSpans()
        self.clearContents()
        self.setColumnCount(len(lines[0]))
        self.setRowCount(len(lines))
        for row, line in enumerate(lines):
            for column in range(len(line)):
                self.setItem(row, column, self._item(line, column))
            if len(line) < len(lines[0]):
                self.setSpan(row, len(line) - 1, 1, len(lines[0]) - len(line) + 1)

    def _item(self, line: Sequence[str], column: int) -> QTableWidgetItem:
        text, colours = line[column], theme.colours()
        item = QTableWidgetItem(text)
        item.setToolTip(theme.plain_tooltip(text))
        if column >= 2:
            item.setTextAlignment(Qt.AlignmentFlag.AlignCenter)
        if len(line) == 1:
            item.setFont(_bold(self.font()))
            item.setBackground(colours.tint("muted", 0.16))
        elif column > 2 and text not in ("", line[2], SAME) and line[0] != REASON:
            item.setFont(_bold(self.font()))
            item.setBackground(colours.tint("main", 0.1))
        if column >= 2 and (level := _LEVELS_BY_SIGN.get(text[:1])):
            item.setForeground(theme.level_colour(level))
        return item

    def fit(self, widths: Sequence[int]) -> None:
        """A row is as high as its longest text needs, in columns of these widths."""
        for column, width in enumerate(widths):
            self.setColumnWidth(column, width)
        metrics = QFontMetrics(_bold(self.font()))
        for row, line in enumerate(self.lines):
            cells = zip(line, widths, strict=True) if len(line) == len(widths) else ()
            wrapped = (
                metrics.boundingRect(0, 0, width - 8, 0, Qt.TextFlag.TextWordWrap, text).height()
                for text, width in cells
                if metrics.horizontalAdvance(text) > width - 8
            )
            self.setRowHeight(row, max(wrapped, default=metrics.height()) + 3)

    def copy(self) -> None:
        lines = [["", "", *self.headings], *self.lines]
        point = self.locale().decimalPoint()
        QApplication.clipboard().setText(
            "\n".join("\t".join(as_cell(text, point) for text in line) for line in lines)
        )

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self.copy()
        else:
            super().keyPressEvent(event)


class ComparisonView(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.heads = [Head(document, index) for index in (None, *range(MAX_ALTERNATIVES))]
        self.table = ComparisonTable()
        self.veil = theme.Veil(self.table)
        self._note = QLabel(_NOTE, wordWrap=True, indent=3)
        self._note.setAlignment(Qt.AlignmentFlag.AlignBottom)
        # Placed by hand, since each must stand exactly over its column.
        self._top = QWidget()
        for widget in (self._note, *self.heads):
            widget.setParent(self._top)
        self._top.setFixedHeight(self.heads[1].sizeHint().height())
        column = stack(self, self._top, self.table)
        column.setContentsMargins(0, 6, 4, 4)

    def refresh(self) -> None:
        """The table stays as it is until all its columns have been calculated."""
        document = self._document
        count = 1 + len(document.design.alternatives)
        for column, head in enumerate(self.heads):
            head.setVisible(column < count)
            if column < count:
                head.refresh()
        if compared := document.comparing.columns():
            self.table.headings = document.comparing.names
            self.table.show_comparison(side_by_side(compared, document.units), document.units)
        self.table.setEnabled(not document.typos)
        self._arrange()

    def _arrange(self) -> None:
        digit, count = self.fontMetrics().horizontalAdvance("0"), 1 + len(self._document.design.alternatives)
        left = (_LABELS + _UNITS) * digit
        room = self.width() - 4 - self.table.verticalScrollBar().sizeHint().width() - left
        width = max(min(room // count, _WIDEST_COLUMN * digit), 4 * digit)
        self._note.setGeometry(0, 0, left - digit, self._top.height() - 4)
        for column, head in enumerate(self.heads):
            head.setGeometry(left + column * width, 0, width, self._top.height())
        self.table.fit([_LABELS * digit, _UNITS * digit, *[width] * (self.table.columnCount() - 2)])

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange()
