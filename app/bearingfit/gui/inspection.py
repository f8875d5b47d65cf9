"""The answer to "is this part good?", above the plots. It shows only while something is measured."""

from html import escape

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QHBoxLayout, QLabel, QPushButton

from bearingfit.gui import theme
from bearingfit.model.findings.finding import Level
from bearingfit.model.findings.inspection import inspection_of
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.units import METRIC, Units
from bearingfit.views.tables.inspection import Answer, answers


class InspectionPanel(QFrame):
    def __init__(self) -> None:
        super().__init__()
        self._answers: list[Answer] = []
        self._units = METRIC
        self._unfolded: int | None = None  # the answer whose repairs are shown; they are too long to show all
        self.words = QLabel(wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self.words.setAccessibleName("Inspection")
        self.words.setTextInteractionFlags(Qt.TextInteractionFlag.TextBrowserInteraction)
        self.words.linkActivated.connect(self._toggle_repairs)
        self.card = QPushButton("Mounting card…")
        self.card.setToolTip("Save the page for the fitter as a PDF, with these readings and their answers")
        self.setFrameShape(QFrame.Shape.StyledPanel)
        row = QHBoxLayout(self)
        row.setContentsMargins(4, 4, 4, 4)
        row.addWidget(self.words, 1)
        row.addWidget(self.card, 0, Qt.AlignmentFlag.AlignTop)
        self.hide()

    def show_answers(self, analysis: PositionAnalysis | None, units: Units) -> None:
        self._answers, self._units = answers(inspection_of(analysis)) if analysis else [], units
        self._write()

    def _toggle_repairs(self, link: str) -> None:
        self._unfolded = None if self._unfolded == int(link) else int(link)
        self._write()

    def _write(self) -> None:
        rows = "".join(self._row(index, answer) for index, answer in enumerate(self._answers))
        text = f"<table>{rows}</table>" if rows else ""
        if text != self.words.text():
            self.words.setText(text)
            self.setVisible(bool(rows))

    def _row(self, index: int, answer: Answer) -> str:
        # A reading outside its limits is never green, even where it does no harm.
        level: Level = "warning" if answer.level == "info" and not answer.is_yes else answer.level
        heading = f'<b style="color: {theme.level_colour(level).name()}">{escape(answer.heading)}</b>'
        words = escape(answer.text.shown(self._units))
        if answer.repairs and self._unfolded == index:
            words += f' <a href="{index}">Hide the repairs</a>'
            words += "".join(f"<br>• {escape(repair.shown(self._units))}" for repair in answer.repairs)
        elif answer.repairs:
            words += f' <a href="{index}">Show the repairs</a>'
        return f'<tr><td style="white-space: nowrap; padding-right: 10px">{heading}</td><td>{words}</td></tr>'
