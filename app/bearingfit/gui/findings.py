"""The chosen check in words, and the button that mends it."""

from concurrent.futures import Future
from functools import partial
from html import escape
from typing import TYPE_CHECKING

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QPushButton

from bearingfit.gui import theme
from bearingfit.gui.background import TYPING_PAUSE_MS, Background
from bearingfit.gui.document import Document
from bearingfit.gui.linked_text import LinkedText, coloured
from bearingfit.model.analysis import Analysis
from bearingfit.model.findings.mendable import is_for_the_advisor, lacks_fit, lacks_setting, may_have_remedy
from bearingfit.views.check_page import Line, Page, awaits_setting, findings_on, link_to
from bearingfit.views.tables import summary

if TYPE_CHECKING:
    from bearingfit.model.advisor.remedies import Remedy


class FindingsView(LinkedText):
    def __init__(self) -> None:
        super().__init__("Findings")

    def _row(self, line: Line) -> str:
        colour = theme.level_colour(line.level) if line.level and line.level != "info" else None
        sign = coloured(summary.SIGNS[line.level], colour) if line.level else ""
        return f'<tr><td width="16">{sign}</td><td>{self.with_links(line, colour)}</td></tr>'

    def show_page(self, page: Page) -> None:
        self.targets = []
        heading = coloured(f"<b>{escape(page.heading)}.</b>", page.level and theme.level_colour(page.level))
        opening, rows = self.with_links(page.opening), "".join(map(self._row, page.lines))
        self.show_html(f'{heading} {opening}<table cellspacing="0" cellpadding="1">{rows}</table>')


class MendButton(QPushButton):
    """It applies a remedy that was calculated. Where there is none, it leads to the Advisor or to the field."""

    field_requested = Signal(str)
    advisor_requested = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document, self.search = document, Background(self)
        self.remedy: Remedy | None = None
        self._asked: tuple[Analysis, str] | None = None  # the analysis, and the name of the page
        self._is_searched = False
        self._pause = QTimer(self, singleShot=True, interval=TYPING_PAUSE_MS)
        self._pause.timeout.connect(self._look_for_remedy)
        self.clicked.connect(self._act)
        self.hide()

    def offer_for(self, name: str) -> None:
        """Any edit stops the search, and withdraws the remedy."""
        analysis = self.document.shown if self.document.is_current else None
        asked = (analysis, name) if analysis else None
        if asked != self._asked:
            self.withdraw()
            self._asked = asked
            self._is_searched = not (
                analysis and may_have_remedy(analysis.judgement, name, findings_on(analysis, name))
            )
            if not self._is_searched:
                self._pause.start()
        self._show()

    def withdraw(self) -> None:
        self.search.cancel()
        self._pause.stop()
        self._asked = self.remedy = None

    def _look_for_remedy(self) -> None:
        if self._asked and self.window().isVisible():
            from bearingfit.model.advisor.remedies import remedy_for_check

            analysis, name = self._asked
            work = partial(remedy_for_check, analysis, name, findings_on(analysis, name))
            self.search.start(work, self._found)

    def _found(self, job: Future["Remedy | None"]) -> None:
        self._is_searched = True
        try:
            self.remedy = job.result()
        finally:
            self._show()

    @property
    def _objected_field(self) -> str | None:
        findings = findings_on(*self._asked) if self._asked else []
        return findings[0].field if findings and findings[0].level != "info" else None

    @property
    def _is_for_the_advisor(self) -> bool:
        if self._asked is None:
            return False
        (analysis, name), findings = self._asked, findings_on(*self._asked)
        is_undecided = lacks_setting(analysis.judgement, name) and awaits_setting(analysis)
        # The recommended fits were tried, and brought a warning.
        has_no_easy_fit = (
            self._is_searched and lacks_fit(analysis.judgement, name) and not self._objected_field
        )
        return is_undecided or has_no_easy_fit or any(map(is_for_the_advisor, findings[:1]))

    def _words(self) -> tuple[str, str]:
        """The label and the tooltip. No label where there is nothing to mend."""
        if self.remedy:
            units = self.document.units
            return self.remedy.label.shown(units), self.remedy.tip.shown(units)
        if self._is_for_the_advisor:
            label, tip = (
                "Open the Advisor",
                "No single option mends this. The Advisor compares them, and says why.",
            )
        else:
            label, tip = link_to(field).label if (field := self._objected_field) else "", ""
        return ("Looking for a remedy…", "") if label and not self._is_searched else (label, tip)

    def _show(self) -> None:
        label, tip = self._words()
        self.setText(label.replace("&", "&&"))
        self.setToolTip(theme.plain_tooltip(tip))
        # A button that led to a field must not turn into one that changes the design under the pointer.
        self.setEnabled(self._is_searched)
        if bool(label) == self.isHidden():
            self.setVisible(bool(label))

    def _act(self) -> None:
        if self.remedy:
            self.document.change_to(self.remedy.design, self.remedy.label.shown(self.document.units))
        elif self._is_for_the_advisor:
            self.advisor_requested.emit()
        elif field := self._objected_field:
            self.field_requested.emit(field)
