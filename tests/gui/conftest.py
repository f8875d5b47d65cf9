import math
import time

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QComboBox, QMessageBox, QWidget

from bearingfit.gui.tabs.shaft import PAGES, ShaftTab
from bearingfit.gui.window import MainWindow
from bearingfit.model.findings.check_of_code import ASSUMPTION
from bearingfit.views import check_page
from bearingfit.views.tables.summary import SIGNS


class User:
    """Works the real widgets."""

    def __init__(self, window):
        self.window = window

    def widget(self, name):
        self.window.go_to(name)
        tab, name = self.window.tab(self.window.tabs.currentIndex()), self.window.document.bring_up(name)
        if cell := isinstance(tab, ShaftTab) and tab.entries.cell(name):
            return cell.editor
        named = tab.findChildren(QWidget, name)
        return max(named, key=QWidget.isVisible, default=None)

    def line(self, name):
        widget = self.widget(name)
        return widget.lineEdit() if isinstance(widget, QComboBox) else widget

    def type(self, name, text):
        line = self.line(name)
        line.selectAll()
        if not text:
            QTest.keyClick(line, Qt.Key.Key_Delete)
        QTest.keyClicks(line, text)

    def choose(self, name, label):
        box = self.widget(name)
        box.setFocus()
        QTest.keyClick(box, Qt.Key.Key_Home)
        for _ in range(box.count()):
            if box.currentText() != label:
                QTest.keyClick(box, Qt.Key.Key_Down)
        assert box.currentText() == label

    def wait_for_results(self):
        QApplication.processEvents()
        while self.window.document.is_calculating or self.window.document.comparing.is_calculating:
            time.sleep(0.001)  # unlike Qt's own waiting, it lets the other thread run
            QApplication.processEvents()

    def open_tab(self, index):
        self.window.tabs.setCurrentIndex(index)
        return self.window.tab(index)

    def plot(self, key):
        return next(
            view for view in self.open_tab(self.window.tabs.currentIndex()).plots if view.shown.key == key
        )

    def table_view(self, title):
        """Scrolls to a table of the tab in view."""
        tab = self.open_tab(self.window.tabs.currentIndex())
        if isinstance(tab, ShaftTab):
            tab.bar.setCurrentIndex(PAGES.index("Figures"))
        figures = tab.figures
        assert title in figures.titles
        figures.bring_up(title)
        return figures.list.tables[title]

    def table(self, title):
        """The cells on show, by their row's label."""
        view = self.table_view(title)
        rows = [
            [view.item(row, column).text() for column in range(view.columnCount())]
            for row in range(view.rowCount())
        ]
        return {row[0].removesuffix(" ≈"): row[2:] for row in rows}

    @property
    def findings(self):
        """The input errors on show; without any, what the pages of all checks and of the assumptions say."""
        document, panel = self.window.document, self.window.panel
        if document.problems:
            return panel.findings.toPlainText()
        pages = (
            check_page.page(document.shown, name, document.units)
            for name in (*panel.checks.names, ASSUMPTION)
        )
        lines = dict.fromkeys(line for page in pages for line in page.lines if line.level)
        return "\n".join(f"{SIGNS[line.level]}  {line.text}" for line in lines)

    def follow(self, words, view=None):
        """Clicks the first link that has these words, in the chosen check unless another view is named."""
        view = view or self.window.panel.findings
        QApplication.processEvents()
        found = view.document().find(words)
        while not found.charFormat().isAnchor():
            assert not found.isNull(), view.toPlainText()
            found = view.document().find(words, found)
        found.setPosition(found.selectionStart() + 1)
        view.setTextCursor(found)
        QTest.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=view.cursorRect(found).center())

    def wait_for_remedy(self):
        """The label of the button that mends the chosen check, once the search has ended."""
        button, end = self.window.panel.mend, time.monotonic() + 120
        self.wait_for_results()
        while not button.isEnabled():
            assert time.monotonic() < end
            time.sleep(0.005)
            QApplication.processEvents()
        return button.text()


@pytest.fixture(autouse=True)
def own_data_folder(tmp_path, monkeypatch, qapp):
    monkeypatch.setenv("BEARINGFIT_DATA", str(tmp_path / "data"))
    yield
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert not [widget for widget in QApplication.topLevelWidgets() if widget.isVisible()]


@pytest.fixture(autouse=True)
def every_analysis_is_quick(monkeypatch):
    """However busy the machine is."""
    monkeypatch.setattr("bearingfit.gui.document._LONG_ANALYSIS_S", math.inf)


@pytest.fixture
def every_analysis_is_long(every_analysis_is_quick, monkeypatch):
    """None arrives before the test lets Qt process events, or asks for the present analysis."""
    monkeypatch.setattr("bearingfit.gui.document._LONG_ANALYSIS_S", 0)


class Boxes(list):
    """The texts of the message boxes shown, each answered with `answer`."""

    answer = QMessageBox.StandardButton.Discard


@pytest.fixture
def boxes(monkeypatch):
    shown = Boxes()
    monkeypatch.setattr(QMessageBox, "exec", lambda box: shown.append(box.text()) or shown.answer)
    return shown


def activate(window):
    """Under Wine, with no window manager, a request that comes before the window is on the screen is lost."""
    for _ in range(20):
        window.raise_()
        window.activateWindow()
        if QTest.qWaitForWindowActive(window, 500):
            return
    pytest.fail("The window did not become active.")


@pytest.fixture
def window(qtbot, boxes):
    made = MainWindow()
    try:
        made.show()
        activate(made)
        yield made
    finally:
        boxes.answer = QMessageBox.StandardButton.Discard
        made.close()
        made.deleteLater()


@pytest.fixture
def user(window):
    return User(window)
