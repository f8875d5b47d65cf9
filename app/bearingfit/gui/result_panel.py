"""The bottom of the window: the checks, the chosen one in words, and what to order and to set."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QFrame, QHBoxLayout, QSizePolicy, QToolButton, QVBoxLayout, QWidget

from bearingfit.gui.answer import AnswerView
from bearingfit.gui.checks import ChecksList
from bearingfit.gui.document import Document
from bearingfit.gui.findings import FindingsView, MendButton
from bearingfit.model.analysis import Analysis
from bearingfit.model.findings.check_of_code import ASSUMPTION
from bearingfit.views import check_page

# The shares of the width, for the chosen check and for the answer.
_WHILE_OBJECTING, _WITHOUT_OBJECTION = (6, 5), (4, 5)


def _rule() -> QFrame:
    line = QFrame()
    line.setFrameShape(QFrame.Shape.VLine)
    line.setForegroundRole(QPalette.ColorRole.PlaceholderText)
    return line


def _column(*parts: QWidget | QHBoxLayout) -> QWidget:
    holder = QWidget()
    holder.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
    column = QVBoxLayout(holder)
    column.setContentsMargins(2, 0, 2, 1)
    column.setSpacing(0)
    for part in parts:
        column.addWidget(part) if isinstance(part, QWidget) else column.addLayout(part)
    return holder


class ResultPanel(QFrame):
    field_requested = Signal(str)
    advisor_requested = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.page = self._first_page = (
            check_page.OVERVIEW
        )  # the name of the one on show, and of the usual one
        self.checks, self.findings, self.answer = ChecksList(), FindingsView(), AnswerView()
        self.mend, self.assumptions = MendButton(document), QToolButton()
        self.assumptions.setAutoRaise(True)
        self.assumptions.setToolTip("What was estimated, or taken for granted")
        self._lay_out()
        self.checks.chosen.connect(self.choose)
        self.assumptions.clicked.connect(self._fold_or_unfold)
        self.findings.followed.connect(self._follow)
        self.answer.followed.connect(self._follow)
        self.mend.field_requested.connect(self.field_requested)
        self.mend.advisor_requested.connect(self._ask_the_advisor)

    def _lay_out(self) -> None:
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setAutoFillBackground(True)
        buttons = QHBoxLayout()
        buttons.addWidget(self.mend)
        buttons.addStretch()
        buttons.addWidget(self.assumptions, 0, Qt.AlignmentFlag.AlignBottom)
        self._columns = _column(self.findings, buttons), _column(self.answer)
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(2, 1, 0, 0)
        self._row.setSpacing(0)
        for part in (self.checks, _rule(), self._columns[0], _rule(), self._columns[1]):
            self._row.addWidget(part)

    @property
    def in_tab_order(self) -> tuple[QWidget, ...]:
        return self.checks, self.findings, self.mend, self.assumptions, self.answer

    def choose(self, name: str) -> None:
        self.page = name
        self.refresh()

    def _fold_or_unfold(self) -> None:
        self.choose(self._first_page if self.page == ASSUMPTION else ASSUMPTION)

    def _follow(self, field: str, text: str) -> None:
        """A finding about one position or one load case begins with its name."""
        document = self.document
        for index, name in enumerate(document.design.position_names):
            if text.startswith(f"{name} · "):
                document.choose_position(index)
                text = text.removeprefix(f"{name} · ")
                break
        for index, name in enumerate(document.shown.case_names if document.shown else ()):
            if text.startswith((f"{name}:", f"{name},")):
                document.choose_case(index)
                break
        self.field_requested.emit(field)

    def _ask_the_advisor(self) -> None:
        """It advises on the chosen position."""
        analysis = self.document.shown
        findings = check_page.findings_on(analysis, self.page) if analysis else []
        if findings and findings[0].positions:
            self.document.choose_position(self.document.design.position_names.index(findings[0].positions[0]))
        self.advisor_requested.emit()

    def _keep_page_valid(self, analysis: Analysis) -> None:
        """The user's choice holds until another check becomes the gravest."""
        first_page = check_page.first_page(analysis)
        offered = self.checks.names + [ASSUMPTION] * bool(check_page.assumptions(analysis))
        if first_page != self._first_page or self.page not in offered:
            self.page = self._first_page = first_page

    def refresh(self) -> None:
        document, analysis, problems = self.document, self.document.shown, self.document.problems
        self.checks.show_checks(analysis)
        self.answer.show_answer(analysis, document.units)
        if analysis:
            self._keep_page_valid(analysis)
            shares = _WITHOUT_OBJECTION if self._first_page == check_page.OVERVIEW else _WHILE_OBJECTING
            for column, share in zip(self._columns, shares, strict=True):
                if self._row.stretch(self._row.indexOf(column)) != share:
                    self._row.setStretchFactor(column, share)
        self.checks.mark(self.page)
        if problems or analysis is None:
            self.findings.show_page(check_page.problems_page(problems, document.design.position_names))
        else:
            self.findings.show_page(check_page.page(analysis, self.page, document.units))
        self.mend.offer_for(self.page)
        self._show_assumptions(len(check_page.assumptions(analysis)) if analysis and not problems else 0)
        self.findings.veil.cover(document.is_overdue and not problems)
        for view in (self.checks, self.answer):
            view.veil.cover(document.is_overdue or bool(problems))

    def _show_assumptions(self, count: int) -> None:
        arrow = "▾" if self.page == ASSUMPTION else "▸"
        self.assumptions.setText(f"{count} assumption{'s' * (count != 1)} {arrow}")
        if bool(count) == self.assumptions.isHidden():
            self.assumptions.setVisible(bool(count))
