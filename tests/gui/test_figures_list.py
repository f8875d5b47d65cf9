"""A tab's figures are one scrolling list."""

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QScrollBar, QTabBar

from bearingfit.gui.figures import Figures
from bearingfit.views.tables.table import figure, table
from support import case, design

FITS_TAB = 1


@pytest.fixture
def figures(user, window):
    window.resize(1366, 768)
    window.document.open(design("6310 C3", "k5", "H7", case(65, 60, 3000, 0, 1500)), None)
    figures = user.open_tab(FITS_TAB).figures
    QApplication.processEvents()
    return figures


def cells(view):
    return [
        [view.item(row, column).text() for column in range(view.columnCount())]
        for row in range(view.rowCount())
    ]


def places(figures):
    return [(each.name, each.y()) for each in figures.list.in_view]


def test_there_is_one_scroll_bar_and_no_row_of_tabs(figures):
    assert not figures.findChildren(QTabBar)
    for title in figures.titles:
        figures.bring_up(title)
        QApplication.processEvents()
        assert [bar for bar in figures.findChildren(QScrollBar) if bar.isVisible()] == [
            figures.list.verticalScrollBar()
        ]
        assert not any(each.verticalScrollBar().maximum() for each in figures.list.in_view)


def test_a_link_brings_its_table_to_the_top(figures):
    for title in reversed(figures.titles):
        assert f'href="{title}"' in figures.links.text()
        figures.links.linkActivated.emit(title)
        first = figures.list.in_view[0]
        assert (first.name, first.heading.y(), first.heading.text()) == (title, 0, first.table.title)


def test_the_wheel_over_a_table_scrolls_the_list(figures, window):
    where = figures.list.in_view[0].mapTo(window, QPoint(40, 40))
    QTest.wheelEvent(window.windowHandle(), QPointF(where), QPoint(0, -120))
    assert figures.list.verticalScrollBar().value() > 0


def test_the_list_stays_in_place_while_typing(user, figures):
    figures.bring_up(figures.titles[-3])
    figures.list.verticalScrollBar().triggerAction(QScrollBar.SliderAction.SliderSingleStepAdd)
    before = places(figures)[0]
    user.type("case.inner_ring_c", "70")
    user.type("shaft.measured_mm", "50.008")  # adds a table above
    assert places(figures)[0] == before


def test_no_scrolling_shows_figures_of_an_older_design(user, figures):
    for title in figures.titles:
        figures.bring_up(title)
    user.type("bearing.designation", "6212")
    user.open_tab(FITS_TAB)
    bar, seen = figures.list.verticalScrollBar(), {}
    while bar.value():
        bar.setValue(bar.value() - 50)
        for each in figures.list.in_view:
            assert seen.setdefault(each.name, cells(each)) == cells(each)
    user.window.document.open(user.window.document.design, None)
    assert seen == {title: cells(user.table_view(title)) for title in figures.titles}
    assert ["Shaft k5", "mm", "60.002", "60.015"] in seen["Limit diameters"]


def test_a_table_that_is_scrolled_away_copies_the_present_figures(user, figures):
    limits = user.table_view("Limit diameters")
    figures.bring_up(figures.titles[-1])
    user.type("bearing.designation", "6212")
    user.open_tab(FITS_TAB)
    limits.copy(whole=True)
    assert "60.002\t60.015" in QApplication.clipboard().text().replace(",", ".")


def test_an_edit_works_out_only_the_tables_in_view(window, qtbot):
    made = []

    def maker(title):
        def make(subject, case):
            made.append(title)
            return table(title, ("Value",), *[figure("Length", "mm", 1.0)] * 20)

        return title, make

    shown = Figures(window.document, window.tab(0).subjects, [maker(title) for title in "ABC"])
    qtbot.addWidget(shown)
    shown.resize(400, 200)
    shown.show()
    shown.refresh()
    shown.bring_up("C")
    shown.refresh()
    shown.close()
    assert made == ["A", "C", "C"]


def test_the_arrow_keys_run_through_every_row_and_keep_it_in_view(figures):
    first = figures.list.offered[0]
    first.setFocus(Qt.FocusReason.TabFocusReason)
    for key in (Qt.Key.Key_Down, Qt.Key.Key_Up):
        visited = []
        while (place := ((view := QApplication.focusWidget()).name, view.currentRow())) not in visited:
            visited.append(place)
            middle = view.visualRect(view.currentIndex()).center()
            assert (
                figures.list.viewport()
                .rect()
                .contains(view.viewport().mapTo(figures.list.viewport(), middle))
            )
            QTest.keyClick(view, key)
        assert len(visited) == sum(each.rowCount() for each in figures.list.offered)
    QTest.keyClick(first, Qt.Key.Key_PageDown)
    assert QApplication.focusWidget() is figures.list.offered[1]
    assert not first.selectedItems()


def test_figures_stand_near_their_labels(figures):
    limits = figures.list.offered[0]
    assert (
        limits.columnWidth(2) == limits.columnWidth(3) < 2 * limits.fontMetrics().horizontalAdvance("110.000")
    )


def test_the_first_window_works_out_no_table_that_is_out_of_view(window):
    """The bearing's data need a root finder, which is slow to load."""
    figures = window.tab(0).figures.list
    assert [table for table in figures.offered if not table.is_stale] == figures.in_view
    assert figures.tables["Bearing data"].is_stale
