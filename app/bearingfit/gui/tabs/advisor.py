"""The Advisor tab: which class and fits to order, and which preload or end play to set."""

from collections.abc import Mapping
from concurrent.futures import Future
from functools import partial

from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from bearingfit.errors import InputError
from bearingfit.gui import advice_views, theme
from bearingfit.gui.background import TYPING_PAUSE_MS, Background
from bearingfit.gui.document import Document
from bearingfit.gui.form import note, scrolling
from bearingfit.gui.offering import Choices
from bearingfit.gui.setting_advice import SettingPanel
from bearingfit.gui.table_view import TableView
from bearingfit.gui.tabs.base import Tab, show_if
from bearingfit.model.advisor import Advice, Option, advise
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.units import Units
from bearingfit.views import advice as wording
from bearingfit.views.tables import holding

_SETTINGS, _BY_HOUSING = "Preload or end play", "Classes × housing fits"
_HOW = "A cell shows {}the other seat's best fit. Point at one for its reasons; click to apply it."


def _opening_words(advice: Advice, present: Option | None, units: Units) -> str:
    """Until the user points at an option: why the best is the best, and how the design stands."""
    best = advice.options[0]
    words = f"{advice.basis(best).shown(units)} {wording.drawing(advice.bearing, best, units)}"
    if present is None:
        return words
    if present is best:
        verdict = "is the best."
    else:
        verdict = "is acceptable too." if present.acceptable else "is not acceptable."
    return f"The present design, {wording.option_name(present, units)}, {verdict}\n{words}"


class AdvisorTab(Tab):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.advice: Advice | None = None
        self.work = Background(self)
        self._advised: PositionAnalysis | None = None
        self._refusal = ""
        requirements = self.form.group("Requirements")
        requirements.add("requirements.application")
        requirements.add("requirements.life_h", "requirements.most_end_play_um", "requirements.sliding_ring")
        self.form.group("Parts that cannot change").add(
            *(f"requirements.lock_{part}" for part in ("clearance", "shaft", "housing"))
        )
        self.margin = TableView()
        self.margin.setFixedHeight(8 * (self.fontMetrics().height() + 4))
        self._margin_group = self.form.group("Margin of the present design").add_widget(self.margin)

        self.answer, self.detail = note(), note()
        detail_area = scrolling(self.detail, lines=7)
        self.apply_best = QPushButton()
        self.apply_special = QPushButton("Use the special clearance")
        self.apply_best.clicked.connect(lambda: self._apply(self.advice.options[0] if self.advice else None))
        self.apply_special.clicked.connect(lambda: self._apply(self.advice.special if self.advice else None))
        self.setting = SettingPanel(document, self)
        self.across = Choices(
            (_SETTINGS, "Classes × shaft fits", _BY_HOUSING),
            {_SETTINGS: lambda _: self.setting.subject is not None},
        )
        self.across.currentChanged.connect(self._show_advice)
        self.grid_model, self.list_model = advice_views.GridModel(), advice_views.ListModel()
        self.grid = advice_views.grid_view(self.grid_model)
        self.ranking = advice_views.list_view(self.list_model)
        for view in (self.grid, self.ranking):
            view.chosen.connect(self._apply)
            view.pointed_at.connect(self._describe)

        self.panel, top = QWidget(), QHBoxLayout()
        for widget, share in ((self.answer, 1), (self.apply_best, 0), (self.apply_special, 0)):
            top.addWidget(widget, share)
        column = QVBoxLayout(self.panel)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(3)
        column.addLayout(top)
        for part, share in ((self.across, 0), (self.grid, 2), (detail_area, 0), (self.ranking, 1)):
            column.addWidget(part, share)
        column.insertWidget(0, self.setting.headline)
        column.addWidget(self.setting.page, 3)
        self._of_classes = (self.grid, detail_area, self.ranking)
        self.add_row([(self.panel, 1)])

    def in_force(self, analysis: PositionAnalysis) -> Mapping[str, str]:
        return self.sliding_hint(analysis)

    @property
    def is_waiting(self) -> bool:
        return self.document.is_calculating or self.work.busy

    def refresh(self) -> None:
        self._renew_advice()
        self.setting.refresh(may_start=not self.work.busy)
        self.across.offer(self.document.shown_position)
        super().refresh()
        self.margin.setEnabled(not (self.document.problems or self.document.is_overdue))
        self._show_advice()

    def _renew_advice(self) -> None:
        """Any edit stops the search, and withdraws the advice."""
        document = self.document
        position = document.shown_position if document.is_current else None
        if position is not self._advised:
            self._advised, self.advice, self._refusal = position, None, ""
            self.work.cancel()
            if position and document.shown:
                pause_ms = TYPING_PAUSE_MS if self.grid_model.rowCount() else 0
                self.work.start(
                    partial(advise, document.shown, document.position), self._advised_on, pause_ms
                )

    def _show_results(self) -> None:
        if position := self.document.shown_position:
            self.margin.show_table(holding.margin(position), self.document.units)
            self._margin_group.setVisible(bool(self.margin.table.rows))

    def hideEvent(self, event: QHideEvent) -> None:
        if self.work.busy and not event.spontaneous():
            self.work.cancel()
            self._advised = None
        if self.setting.work.busy and not event.spontaneous():
            self.setting.stop()

    def _advised_on(self, job: Future[Advice]) -> None:
        try:
            self.advice = job.result()
        except InputError as error:
            self._refusal = f"✕ {self.document.units.prose(error.problem)}"
        self.refresh()

    def _show_advice(self) -> None:
        advice, units = self.advice, self.document.units
        page = self.across.tabText(self.across.currentIndex())
        for part in (*self._of_classes, self.setting.page):
            show_if(part, (page == _SETTINGS) == (part is self.setting.page))
        self.apply_best.setVisible(advice is not None)
        self.apply_special.setVisible(advice is not None and advice.special is not None)
        if self.is_waiting or self.document.problems:
            # The last grid stays, so that the tab does not flash, but nothing in it can be applied.
            self.answer.setText("" if self.document.problems else "Comparing the options…")
            self.answer.setPalette(theme.text_palette(theme.colours().of("ink")))
            return
        options = advice.options if advice else ()
        self.answer.setText(wording.answer(advice, units) if advice else self._refusal)
        self.answer.setPalette(
            theme.text_palette(theme.level_colour(wording.level(advice) if advice else "error"))
        )
        self.grid_model.show(options, page != _BY_HOUSING, units)
        # A grid of one or two classes leaves the height to the ranking.
        self.grid.setMaximumHeight((4 * max(self.grid_model.rowCount(), 1) + 2) * self.fontMetrics().height())
        self.list_model.show(options, units)
        has_clearance = any(option.initial for option in options[:1])
        self.ranking.setColumnHidden(advice_views.CLEARANCE_COLUMN, not has_clearance)
        present = advice.present(self._advised) if advice and self._advised else None
        if options:
            self.apply_best.setText(f"Use {wording.option_name(options[0], units)}")
            self.apply_best.setEnabled(present is not options[0])
        self.grid.setCurrentIndex(self.grid_model.index_of(present))
        self.grid.setToolTip(_HOW.format("its probable minimum clearance and " * has_clearance))
        self.detail.setText(_opening_words(advice, present, units) if advice else "")

    def _describe(self, option: Option) -> None:
        if self.advice:
            self.detail.setText(advice_views.describe(self.advice, option, self.document.units))

    def _apply(self, option: Option | None) -> None:
        if option and self.advice:
            self.document.apply(option.changes, f"Apply {wording.option_name(option, self.document.units)}")
