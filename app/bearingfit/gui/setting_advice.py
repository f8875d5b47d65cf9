"""The Advisor's settings in the window: the answer with its button, and the comparison."""

from concurrent.futures import Future
from functools import partial
from html import escape

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QResizeEvent
from PySide6.QtWidgets import (
    QHBoxLayout,
    QPushButton,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from bearingfit.gui import theme
from bearingfit.gui.background import Background
from bearingfit.gui.document import Document
from bearingfit.gui.form import note, scrolling
from bearingfit.model.advisor.setting import SettingAdvice, Subject, advise_setting, subject_at
from bearingfit.model.analysis import Analysis
from bearingfit.model.design.editing import edited
from bearingfit.views import setting_advice as wording


class _Comparison(QTableWidget):
    """Pointing at a row, by mouse or arrow keys, describes it. A click or Enter chooses it."""

    pointed_at = Signal(int)
    chosen = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName("All settings, the best first")
        self.setMouseTracking(True)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)
        self.setSelectionBehavior(QTableWidget.SelectionBehavior.SelectRows)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(self.fontMetrics().height())
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignRight)
        self.cellEntered.connect(lambda row, _: self.pointed_at.emit(row))
        self.currentCellChanged.connect(lambda row, *_: self.pointed_at.emit(row))
        self.cellClicked.connect(lambda row, _: self.chosen.emit(row))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space) and self.currentRow() >= 0:
            self.chosen.emit(self.currentRow())
        else:
            super().keyPressEvent(event)

    def show_advice(self, advice: SettingAdvice, lines: list[list[str]]) -> None:
        headings, symbols, *rows = lines
        self.setCurrentCell(-1, -1)
        self.setRowCount(len(rows))
        self.setColumnCount(len(headings))
        self.setHorizontalHeaderLabels(
            [
                "\n".join([*heading.split(" ", 1), symbol]).strip()
                for heading, symbol in zip(headings, symbols, strict=True)
            ]
        )
        if first := self.horizontalHeaderItem(0):
            first.setTextAlignment(Qt.AlignmentFlag.AlignLeft)
        for row, (option, cells) in enumerate(zip(advice.settings, rows, strict=True)):
            colour = QColor(theme.level_colour(option.reasons[0].level if option.reasons else "info"))
            colour.setAlphaF(0.09 if option.reasons else 0.45 if option is advice.best else 0.2)
            for column, text in enumerate(cells):
                item = QTableWidgetItem(text)
                item.setBackground(colour)
                side = Qt.AlignmentFlag.AlignRight if column else Qt.AlignmentFlag.AlignLeft
                item.setTextAlignment(Qt.AlignmentFlag.AlignVCenter | side)
                self.setItem(row, column, item)
        self._share_width()

    def _share_width(self) -> None:
        """Each column has what it needs, and an equal share of the rest."""
        header, columns = self.horizontalHeader(), range(self.columnCount())
        needed = [max(self.sizeHintForColumn(each), header.sectionSizeHint(each)) for each in columns]
        spare = max(self.viewport().width() - sum(needed), 0)
        for column, width in enumerate(needed):
            self.setColumnWidth(column, width + spare // len(needed))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._share_width()


class SettingPanel(QObject):
    """`headline` and `page` are for the tab to place."""

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self.document, self.work = document, Background(self)
        self.advice: SettingAdvice | None = None
        self._asked: tuple[Analysis, Subject] | None = None
        self.answer, self.detail = note(), note()
        self.apply_best = QPushButton("Use this setting")
        self.apply_best.clicked.connect(lambda: self._apply(0))
        self.headline, self.page, self.table = QWidget(), QWidget(), _Comparison()
        self.table.chosen.connect(self._apply)
        self.table.pointed_at.connect(self._describe)
        top = QHBoxLayout(self.headline)
        top.setContentsMargins(0, 0, 0, 0)
        top.addWidget(self.answer, 1)
        top.addWidget(self.apply_best)
        detail_area = scrolling(self.detail, lines=8)
        column = QVBoxLayout(self.page)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.table, 1)
        column.addWidget(detail_area)
        self.table.setToolTip(
            f"<p>Point at a row for its reasons; click to apply it. {wording.FIGURES_NOTE}</p>"
        )

    @property
    def subject(self) -> Subject | None:
        shown = self.document.shown
        return subject_at(shown, self.document.position) if shown else None

    def refresh(self, may_start: bool) -> None:
        """Any edit stops the search, and withdraws the advice. It starts when the tab's other search has ended."""
        document, subject = self.document, self.subject
        asked = (document.shown, subject) if document.shown and subject and document.is_current else None
        if asked != self._asked:
            self.stop()
            if asked and may_start:
                self._asked = asked
                self.work.start(partial(advise_setting, *asked), self._advised_on)
        self.headline.setVisible(subject is not None)
        self._show()

    def stop(self) -> None:
        self.work.cancel()
        self._asked = self.advice = None

    def _advised_on(self, job: Future[SettingAdvice]) -> None:
        self.advice = job.result()
        self._show()

    def _show(self) -> None:
        """The last table stays during a search, so that the tab does not flash, but nothing in it can be applied."""
        advice, units = self.advice, self.document.units
        self.apply_best.setEnabled(advice is not None and not advice.best.is_present)
        self.page.setEnabled(advice is not None)
        if advice is None:
            self.answer.setText("" if self.document.problems else "Comparing the settings…")
            self.answer.setPalette(theme.text_palette(theme.colours().of("ink")))
            return
        self.answer.setText(wording.answer(advice, units))
        self.answer.setPalette(theme.text_palette(theme.level_colour(wording.level(advice))))
        self.answer.setToolTip(f"<p>{escape(advice.basis(advice.best).shown(units))}</p>")
        self.table.show_advice(advice, wording.comparison(advice, units))
        self.detail.setText("\n".join([*wording.explanation(advice, units), wording.FIGURES_NOTE]))

    def _describe(self, row: int) -> None:
        if self.advice and row >= 0:
            option = self.advice.settings[row]
            self.detail.setText("\n".join(wording.description(self.advice, option, self.document.units)))

    def _apply(self, row: int) -> None:
        if self.advice and (option := self.advice.settings[row]).figures and not option.is_present:
            design = edited(self.document.design, option.setting.changes)
            self.document.change_to(design, f"Apply {option.setting.name}")
