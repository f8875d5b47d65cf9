"""The Shaft tab: the drawing, and under it the tables that edit it, the figures and the curves."""

from collections.abc import Mapping

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QSizePolicy, QStackedWidget, QVBoxLayout, QWidget

from bearingfit.gui import position_edits, theme
from bearingfit.gui.document import Document, Subject
from bearingfit.gui.form import note, stack
from bearingfit.gui.offering import Choices
from bearingfit.gui.shaft_view import ShaftView
from bearingfit.gui.tabs import shaft_columns
from bearingfit.gui.tabs.base import Tab, show_if
from bearingfit.gui.tabs.shaft_entries import Entries, Offers
from bearingfit.gui.tabs.shaft_form import BY_HAND_KEYS, ShaftForm
from bearingfit.gui.tabs.shaft_results import STIFFNESS, TABLES, Curves
from bearingfit.model.design.editing import location_of
from bearingfit.model.design.shaft_loads import LOAD_LISTS
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.views.plots import shaft_drawing
from bearingfit.views.tables import setting

_INVITATION = (
    "This design is one bearing, and you enter its loads. If you add the other bearing of the shaft, you enter the "
    "forces, gears and belts instead. You then get the bearings' loads, the axial float, the life of the system, "
    "the stiffness and the critical speed."
)
PAGES = ("Bearings and loads", "Sections and masses", "Figures", "Curves")
_ANSWERING = {STIFFNESS: ("nose_mm",), setting.TITLE: BY_HAND_KEYS}
_LINES_OF_THE_DRAWING = 14  # its smallest height


class ShaftTab(Tab):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._entered: dict[str, list[object]] = {}  # by the title of the table that answers it
        self.inputs = ShaftForm(self)
        self.drawing = ShaftView(document)
        self.add_row([(self.plot(shaft_drawing.drawing, self.drawing), 1)])
        self.entries, self.offers, self.curves = Entries(document, self), Offers(document), Curves(document)
        self.entries.field_requested.connect(self.field_requested)
        self.plot(shaft_drawing.drawing, self.curves.view)
        figures = self.tables(*TABLES, when={setting.TITLE: self._can_be_set})
        self._veils = {page: theme.Veil(page) for page in (figures, self.curves)}
        self.bar, self.pages = Choices(PAGES, {"Curves": lambda _: self.curves.offer()}), QStackedWidget()
        for page in (*self.entries.pages, figures, self.curves):
            self.pages.addWidget(page)
        self.bar.currentChanged.connect(document.show_all)
        self._lay_out()
        self._add_invitation()

    def _lay_out(self) -> None:
        """The tables stand outside `results`, since they must stay in use while an input is wrong."""
        bar_and_buttons, below, self._right = QWidget(), QWidget(), QWidget()
        row = QHBoxLayout(bar_and_buttons)
        row.setContentsMargins(0, 0, 4, 0)
        row.addWidget(self.bar, 1)
        row.addWidget(self.entries.buttons)
        stack(below, bar_and_buttons, self.pages, self.offers).setStretch(1, 1)
        below.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.results.setMinimumHeight(_LINES_OF_THE_DRAWING * self.fontMetrics().height())
        layout = self.layout()
        assert layout
        layout.replaceWidget(self.results, self._right)
        column = stack(self._right, self.results, below)
        column.setStretch(0, 1)
        column.setStretch(1, 1)
        self.setTabOrder(self.drawing, self.bar)
        self.setTabOrder(self.bar, self.entries.add["Bearing"])

    def _add_invitation(self) -> None:
        self.invitation, words = QWidget(), note(_INVITATION)
        words.setAlignment(Qt.AlignmentFlag.AlignCenter)
        width = 70 * self.fontMetrics().horizontalAdvance("0")
        words.setFixedSize(width, words.heightForWidth(width))
        self.add_bearing = QPushButton("Add the other bearing")
        self.add_bearing.clicked.connect(self._add_other_bearing)
        column = QVBoxLayout(self.invitation)
        column.addStretch(1)
        for widget in (words, self.add_bearing):
            column.addWidget(widget, alignment=Qt.AlignmentFlag.AlignHCenter)
        column.addStretch(2)
        layout = self.layout()
        assert layout
        layout.addWidget(self.invitation)

    def _add_other_bearing(self) -> None:
        position_edits.add_other_bearing(self.document)
        self.go_to("arrangement.kind")

    def _is_shaft(self) -> bool:
        return bool(self.document.design.positions)

    def _can_be_set(self, _: PositionAnalysis) -> bool:
        return bool(self.document.shown_shaft and self.document.shown_shaft.by_hand)

    def _is_all_loads(self, field: str) -> bool:
        """A finding on a bearing's load names the case's list of forces."""
        location = location_of(field)
        return location[:1] == ("case",) and location[-1] in LOAD_LISTS

    def has(self, field: str) -> bool:
        if not self._is_shaft():
            return False
        self._refresh_entries()  # while the tab is out of view, its rows do not follow the design
        return self._is_all_loads(field) or self.entries.cell(field) is not None or super().has(field)

    def go_to(self, field: str) -> None:
        if self._is_all_loads(field):
            load = self.document.load
            field = f"case.{load.kind}.at_mm" if load else ""
        if not field:
            self.bar.setCurrentIndex(0)
            self.entries.add["Force"].setFocus(Qt.FocusReason.ShortcutFocusReason)
        elif cell := self.entries.cell(field):
            page = next(page for page in self.entries.pages if page.isAncestorOf(cell.editor))
            self.bar.setCurrentIndex(self.pages.indexOf(page))
            cell.editor.setFocus(Qt.FocusReason.ShortcutFocusReason)
            # A new row has its place only once the layout has run.
            QTimer.singleShot(0, self, lambda: page.ensureWidgetVisible(cell.editor))
        else:
            super().go_to(field)

    def subjects(self) -> tuple[Subject | None, Subject | None]:
        return self.document.shown_shaft, self.document.comparing.shaft

    def in_force(self, analysis: PositionAnalysis) -> Mapping[str, str]:
        return self.inputs.in_force()

    def _refresh_entries(self) -> None:
        self.entries.refresh(shaft_columns.in_force(self.document, self.hint))

    def _bring_up_the_answer(self) -> None:
        """A new reading or position of the tool scrolls the figures to the table that answers it."""
        for title, keys in _ANSWERING.items():
            entered = [getattr(self.document.design.arrangement, key) for key in keys]
            if (
                entered != self._entered.get(title)
                and self.figures
                and any(each is not None for each in entered)
            ):
                self.figures.bring_up(title)
            self._entered[title] = entered

    def _show_results(self) -> None:
        """Only the page in view is worked out."""
        page = self.pages.currentWidget()
        self.drawing.marks_section = PAGES[self.bar.currentIndex()] == "Sections and masses"
        self._show(self.drawing, shaft_drawing.drawing, *self.subjects())
        if page is self.curves:
            self._show(self.curves.view, self.curves.maker, *self.subjects())
        elif self.figures and page is self.figures:
            self.figures.refresh()

    def refresh(self) -> None:
        document, is_shaft = self.document, self._is_shaft()
        show_if(self.invitation, not is_shaft)
        show_if(self.form, is_shaft)
        show_if(self._right, is_shaft)
        self.add_bearing.setEnabled(not document.problems)
        if not is_shaft:
            return
        self.bar.offer(document.shown_position)
        self.pages.setCurrentIndex(self.bar.currentIndex())
        for page, veil in self._veils.items():
            page.setEnabled(not document.problems)
            veil.cover(self.is_waiting and not document.problems)
        self.inputs.refresh()
        self._refresh_entries()
        self.offers.refresh()
        self._bring_up_the_answer()
        super().refresh()
