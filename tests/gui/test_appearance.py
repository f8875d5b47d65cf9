import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from bearingfit.gui import theme
from bearingfit.gui.finder import Finder


@pytest.fixture(autouse=True)
def system_theme_afterwards(qapp):
    yield
    theme.choose("system")


def test_headings_notes_and_messages_follow_a_change_of_theme(user, window, qtbot):
    theme.choose("light")
    user.type("shaft.fit", "K5")
    group = window.tab(1).form.groups[0]
    theme.choose("dark")
    qtbot.waitUntil(lambda: group.heading.palette().buttonText().color().lightness() > 128)
    assert group.fields[0].message.palette().windowText().color() == theme.level_colour("error")
    assert theme.level_colour("error").name() in window.panel.findings.toHtml()


def test_a_plot_shows_that_it_has_the_focus(user):
    view = user.plot("section")
    before = view.grab().toImage()
    view.setFocus()
    assert view.grab().toImage() != before


def test_arrow_keys_move_through_the_list_from_the_search_field(window):
    finder = Finder(window.document, window)
    QTest.keyClicks(finder.text, "620")
    QTest.keyClick(finder.text, Qt.Key.Key_Down)
    assert finder.chosen == {"designation": "6201"}


def test_a_group_counts_its_values_only_while_it_is_folded(window):
    heading = window.tab(0).form.groups[-1].heading
    assert heading.text() == "Project  (2 given)"
    heading.click()
    assert heading.text() == "Project"
    heading.click()
    assert heading.text() == "Project  (2 given)"


def test_an_edit_leaves_nothing_stale_on_the_screen(user, window, qtbot):
    user.type("case.radial_load_n", "3000")
    qtbot.wait(50)
    user.type("case.radial_load_n", "3600")
    qtbot.wait(50)
    area = user.plot("life_ratio").viewport()
    room = area.rect().translated(area.mapTo(window, area.rect().topLeft()))
    on_screen = window.screen().grabWindow(window.winId()).copy(room).toImage()
    assert on_screen == window.grab(room).toImage().convertToFormat(on_screen.format())
