"""The plots follow a typed value at once, and everything else a moment later."""

import pytest
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from bearingfit.gui.window import MainWindow
from support import example


def type_without_pause(user, name, text):
    line = user.line(name)
    line.setText(text[:-1])
    QTest.keyClick(line, text[-1])


def test_the_verdict_follows_the_plots_by_itself(user, window, qtbot):
    user.open_tab(1)
    before = user.plot("chain").shown
    type_without_pause(user, "case.inner_ring_c", "140")
    assert user.plot("chain").shown != before
    qtbot.waitUntil(lambda: "seize" in user.findings, timeout=1000)
    assert window.strip.verdict.text().startswith("✕")


def test_steady_typing_does_not_hold_the_verdict_back(user, window, qtbot):
    values = iter(range(140_000, 150_000))

    def is_judged_while_typing():
        window.document.type_in(("case", 0, "inner_ring_c"), next(values) / 1000, "Inner ring")
        return "seize" in user.findings

    qtbot.waitUntil(is_judged_while_typing)


def test_the_second_step_leaves_the_text_as_it_was_typed(user):
    type_without_pause(user, "case.inner_ring_c", "71.0")
    user.pause()
    line = user.line("case.inner_ring_c")
    assert (line.text(), line.cursorPosition()) == ("71.0", 4)


def test_a_refused_value_greys_the_results_at_once(user, window):
    type_without_pause(user, "bearing.element_diameter_mm", "90")
    assert "Out of date" in window.strip.verdict.text()


def test_an_oil_that_cannot_be_is_refused_before_any_plot_needs_it(user, window):
    user.type("life.viscosity_grade", "68")
    type_without_pause(user, "life.viscosity_100c_mm2_s", "70")
    assert list(window.document.problems) == ["life.viscosity_100c_mm2_s"]


def test_undo_between_the_steps_shows_the_design_before(user, window):
    findings = user.findings
    type_without_pause(user, "case.inner_ring_c", "140")
    window.menus.undo.trigger()
    assert (user.findings, window.document.is_previewed) == (findings, False)


@pytest.mark.parametrize("tab", [1, 2])
def test_what_is_on_screen_after_an_edit_is_what_a_new_window_shows(tab, user, window, qtbot):
    """No mark of the design before is left behind, though only parts are repainted."""

    def plots_on_screen(shown):
        for _ in range(3):
            QApplication.processEvents()
        return [view.grab().toImage() for view in shown.tab(tab).plots if view.isVisible()]

    window.document.open(example("motor"), None)
    user.open_tab(tab)
    plots_on_screen(window)
    window.document.type_in(("case", 0, "inner_ring_c"), 72.0, "Inner ring")
    user.pause()
    fresh = MainWindow(window.document.design)
    qtbot.addWidget(fresh)
    fresh.tabs.setCurrentIndex(tab)
    fresh.show()
    assert plots_on_screen(window) == plots_on_screen(fresh)
    fresh.close()
