"""The main window."""

from collections.abc import Callable
from functools import partial
from itertools import pairwise
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QByteArray, QEvent, QMargins, QRect, QSignalBlocker, QSize, Qt, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import (
    QLineEdit,
    QMainWindow,
    QSplitter,
    QStatusBar,
    QTabWidget,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from bearingfit.gui import position_edits
from bearingfit.gui.designation import find_bearing
from bearingfit.gui.document import Document
from bearingfit.gui.exports import Exports
from bearingfit.gui.files import OPENING_EXAMPLE, DesignFiles, example, settings
from bearingfit.gui.form import stack
from bearingfit.gui.menus import UNITS, Menus, MenuTargets
from bearingfit.gui.notice_bar import NoticeBar
from bearingfit.gui.recovery import Recovery
from bearingfit.gui.result_panel import ResultPanel
from bearingfit.gui.table_view import TableView
from bearingfit.gui.tabs.base import Tab
from bearingfit.gui.tabs.bearing import BearingTab
from bearingfit.gui.verdict import ResultStrip
from bearingfit.model.design import Design

if TYPE_CHECKING:
    from bearingfit.gui.jobs import Job
    from bearingfit.gui.manual import Manual
    from bearingfit.gui.working import WorkingDialog


_PREFERRED_SIZE = QSize(1340, 700)
# A frame's size is known only once it is shown. This is room for the title bars of Windows and of GNOME.
_FRAME = QMargins(8, 38, 8, 8)


def _fits(document: Document) -> Tab:
    from bearingfit.gui.tabs.fits import FitsTab

    return FitsTab(document)


def _load(document: Document) -> Tab:
    from bearingfit.gui.tabs.load import LoadTab

    return LoadTab(document)


def _preload(document: Document) -> Tab:
    from bearingfit.gui.tabs.preload import PreloadTab

    return PreloadTab(document)


def _shaft(document: Document) -> Tab:
    from bearingfit.gui.tabs.shaft import ShaftTab

    return ShaftTab(document)


def _advisor(document: Document) -> Tab:
    from bearingfit.gui.tabs.advisor import AdvisorTab

    return AdvisorTab(document)


def _compare(document: Document) -> Tab:
    from bearingfit.gui.tabs.compare import CompareTab

    return CompareTab(document)


# A tab's code is loaded when it is first shown, which shortens the start.
TABS: tuple[tuple[str, Callable[[Document], Tab]], ...] = (
    ("Bearing", BearingTab),
    ("Fits && temperature", _fits),
    ("Load && life", _load),
    ("Preload", _preload),
    ("Shaft", _shaft),
    ("Advisor", _advisor),
    ("Compare", _compare),  # in view only where the design has alternatives
)
# Earlier releases stored the tab's number, in this order.
_NUMBERED_TABS = {"0": "bearing", "1": "fits", "2": "load", "3": "preload", "4": "shaft", "5": "advisor"}


def _tab_name(index: int) -> str:
    """As the settings store it: the first word of its title."""
    title, _ = TABS[index]
    return title.split()[0].lower()


def _tab_index(stored: str) -> int:
    name = _NUMBERED_TABS.get(stored, stored)
    return next((index for index in range(len(TABS)) if _tab_name(index) == name), 0)


def first_geometry(free_screen: QRect) -> QRect:
    """Before the user has moved it: centred, since Windows would push a large window over the edge."""
    area = free_screen.marginsRemoved(_FRAME)
    size = _PREFERRED_SIZE.boundedTo(area.size())
    spare = area.size() - size
    return QRect(
        area.left() + spare.width() // 2, area.top() + spare.height() // 2, size.width(), size.height()
    )


class MainWindow(QMainWindow):
    def __init__(self, design: Design | None = None) -> None:
        super().__init__()
        self.document = Document(design or example(OPENING_EXAMPLE), self)
        self.files = DesignFiles(self.document, self)
        self.strip, self.panel = ResultStrip(self.document), ResultPanel(self.document)
        self.tabs = QTabWidget()
        self.tabs.setDocumentMode(True)
        self._built: dict[int, Tab] = {}
        for title, _ in TABS:
            page = QWidget()
            QVBoxLayout(page).setContentsMargins(0, 0, 0, 0)
            self.tabs.addTab(page, title)

        self.splitter = QSplitter(Qt.Orientation.Vertical)
        self.splitter.setChildrenCollapsible(False)
        self.notices, upper = NoticeBar(self.document), QWidget()
        stack(upper, self.tabs, self.notices).setStretch(0, 1)
        self.splitter.addWidget(upper)
        self.splitter.addWidget(self.panel)
        self.splitter.setStretchFactor(0, 1)
        self.splitter.setSizes([536, 120])
        centre = QWidget()
        column = QVBoxLayout(centre)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.strip)
        column.addWidget(self.splitter, 1)
        self.setCentralWidget(centre)
        self.setAcceptDrops(True)
        self.recovery = Recovery(self.document, self)
        self.working: WorkingDialog | None = None
        self.manual: Manual | None = None
        self._restore_layout()
        self.menus = Menus(self, self._menu_targets())
        self.keep_button = QToolButton()
        self.keep_button.setDefaultAction(self.menus.keep_alternative)
        self.keep_button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.tabs.setCornerWidget(self.keep_button)

        self.document.changed.connect(self.refresh)
        self.document.history.indexChanged.connect(self._refresh_title)
        self.tabs.currentChanged.connect(self.document.show_all)
        self.panel.field_requested.connect(self.go_to)
        self.panel.advisor_requested.connect(partial(self.tabs.setCurrentIndex, _tab_index("advisor")))
        self.refresh()

    def _menu_targets(self) -> MenuTargets:
        return MenuTargets(
            document=self.document,
            files=self.files,
            reports=Exports(self.document, self, self.announce),
            tabs=self.tabs,
            new_design=self.new_design,
            focus_findings=self.panel.checks.setFocus,
            find_bearing=partial(self.find_bearing, importing=False),
            import_catalogue=partial(self.find_bearing, importing=True),
            add_other_bearing=self.add_other_bearing,
            keep_alternative=lambda: self.announce(self.document.comparing.keep()),
            show_working=partial(self.show_working, ""),
            show_manual=self.show_manual,
        )

    def start(self, path: Path | None) -> None:
        """What needs the window on screen: the offer to recover, and a file from the command line."""
        recovered = self.recovery.offer()
        if path and not (recovered and self.document.path == path.resolve()):
            self.files.open(path)

    def _restore_layout(self) -> None:
        stored = settings()
        self.setGeometry(first_geometry(self.screen().availableGeometry()))
        for key, restore in (("window", self.restoreGeometry), ("findings", self.splitter.restoreState)):
            if isinstance(state := stored.value(key), QByteArray):
                restore(state)
        self.tabs.setCurrentIndex(_tab_index(str(stored.value("tab", ""))))
        self.document.units = UNITS.get(str(stored.value("units")), self.document.units)

    def new_design(self) -> None:
        from bearingfit.gui.jobs import JobDialog

        dialog = JobDialog(self, self.document.units.inch)
        dialog.chosen.connect(self.start_job)
        dialog.open()

    def start_job(self, job: "Job", units: str) -> None:
        """Ready for the bearing's designation to be typed."""
        if self.files.new(job.start()):
            self.menus.choices[units].trigger()
            self.tabs.setCurrentIndex(_tab_index(job.tab))
            for field in filter(None, (job.unfolded_field, job.first_field)):
                self.go_to(field)
            if isinstance(line := self.focusWidget(), QLineEdit):
                line.selectAll()

    def find_bearing(self, *, importing: bool) -> None:
        self.go_to("bearing.designation")
        find_bearing(self.document, self, importing)

    def add_other_bearing(self) -> None:
        position_edits.add_other_bearing(self.document)
        self.go_to("arrangement.kind")

    def show_working(self, key: str, case: int | None = None) -> None:
        from bearingfit.gui.working import WorkingDialog

        if case is not None:
            self.document.choose_case(case)
        self.working = self.working or WorkingDialog(self.document, self)
        self.working.show()
        self.working.show_key(key)

    def announce(self, text: str) -> None:
        """In a status bar that takes room only while it has something to say."""
        if self.findChild(QStatusBar) is None:
            self.statusBar().messageChanged.connect(
                lambda message: self.statusBar().setVisible(bool(message))
            )
        self.statusBar().showMessage(text, 8000)

    def show_manual(self) -> None:
        from bearingfit.gui.manual import Manual

        self.manual = self.manual or Manual(self)
        self.manual.show()
        self.manual.raise_()

    def tab(self, index: int) -> Tab:
        """A tab is built when it is first needed, which keeps the start short."""
        if index not in self._built:
            self._built[index] = tab = TABS[index][1](self.document)
            page = self.tabs.widget(index)
            layout = page.layout() if page else None
            assert layout
            layout.addWidget(tab)
            tab.show()
            tab.field_requested.connect(self.go_to)
            tab.card_requested.connect(lambda: self.menus.reports.pdf(extent="card"))
            for table in tab.findChildren(TableView):
                table.working_requested.connect(self.show_working)
                table.about_to_export.connect(self.document.finish_analysis)
            for plot in tab.plots:
                plot.about_to_export.connect(self.document.finish_analysis)
            # A late tab joins the end of the Tab key's round, where the findings belong.
            last = self.previousInFocusChain()
            while last and (
                self.panel.isAncestorOf(last) or not last.focusPolicy() & Qt.FocusPolicy.TabFocus
            ):
                last = last.previousInFocusChain()
            if last:
                for earlier, later in pairwise((last, *self.panel.in_tab_order)):
                    self.setTabOrder(earlier, later)
        return self._built[index]

    def refresh(self) -> None:
        """Only the tab in view is redrawn; the others are when they are chosen."""
        self._offer_comparing()
        self.strip.refresh()
        self.notices.refresh()
        self.panel.refresh()
        self.tab(self.tabs.currentIndex()).refresh()
        self._refresh_title()

    def _offer_comparing(self) -> None:
        index, has_alternatives = _tab_index("compare"), bool(self.document.design.alternatives)
        with QSignalBlocker(self.tabs):
            if not has_alternatives and self.tabs.currentIndex() == index:
                self.tabs.setCurrentIndex(0)
            if has_alternatives != self.tabs.isTabVisible(index):
                self.tabs.setTabVisible(index, has_alternatives)

    def _refresh_title(self) -> None:
        modified = not self.document.history.isClean()
        self.setWindowTitle(f"{self.files.name}[*] – BearingFit")
        if modified != self.isWindowModified():
            self.setWindowModified(modified)
        self.menus.refresh()

    def go_to(self, field: str) -> None:
        """Show a field, on this tab if it is here, and in its own position and case."""
        field = self.document.bring_up(field)
        for index in dict.fromkeys([self.tabs.currentIndex(), *range(len(TABS))]):
            if self.tab(index).has(field):
                self.tabs.setCurrentIndex(index)
                self.tab(index).go_to(field)
                return

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange and self.isVisible():
            self.document.show_all()
            # The widgets within get the new palette after this event.
            QTimer.singleShot(0, self, self._restyle)
        super().changeEvent(event)

    def _restyle(self) -> None:
        for tab in self._built.values():
            tab.form.restyle()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(any(url.isLocalFile() for url in event.mimeData().urls()))

    def dropEvent(self, event: QDropEvent) -> None:
        """Opened once the drop is over: a prompt during it would hold up the file manager."""
        path = next(Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile())
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()
        QTimer.singleShot(0, self, partial(self.files.open, path))

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.files.may_discard():
            event.ignore()
            return
        self.recovery.discard()
        stored = settings()
        stored.setValue("window", self.saveGeometry())
        stored.setValue("findings", self.splitter.saveState())
        stored.setValue("tab", _tab_name(self.tabs.currentIndex()))
        for dialog in filter(None, (self.working, self.manual)):
            dialog.close()
