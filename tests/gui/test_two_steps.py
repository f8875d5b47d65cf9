"""The plots follow a typed value at once, and everything else a moment later."""

import pytest
from PySide6.QtCore import QEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from bearingfit.gui.start_up import StartUpButton
from bearingfit.gui.window import MainWindow
from bearingfit.model.shaft import analysis as shaft_analysis
from support import example, force, position, shaft_design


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


def two_cases_on_a_shaft():
    """Only the second has a load near the shaft's end."""
    body = {"sections": [{"from_mm": -20, "to_mm": 300, "diameter_mm": 30}]}
    cases = ({"force": [force(at_mm, 2000)]} for at_mm in (100, 290))
    return shaft_design(body, position("6206", 0), position("NU 206", 200), *cases)


@pytest.mark.parametrize("shown", [0, 1])
@pytest.mark.parametrize(
    "then", ["pause", "another tab", "another case", "pin", "working", "palette", "load", "start-up"]
)
def test_a_value_that_one_case_cannot_take_is_refused_whatever_comes_next(shown, then, user, window):
    document = window.document
    document.open(two_cases_on_a_shaft(), None)
    document.choose_case(shown)
    before = document.outcome
    start_up, loads = user.open_tab(1).findChild(StartUpButton), user.open_tab(4).loads
    user.open_tab(0)  # whose plots need no case
    document.type_in(("arrangement", "sections", 0, "to_mm"), 250.0, "To")
    {
        "pause": user.pause,
        "another tab": lambda: user.open_tab(2),
        "another case": lambda: document.choose_case(1 - shown),
        "pin": lambda: document.pin(True),
        "working": lambda: (window.show_working(""), window.working.close()),
        "palette": lambda: QApplication.sendEvent(window, QEvent(QEvent.Type.PaletteChange)),
        "load": lambda: loads.add.menu().actions()[0].trigger(),
        "start-up": start_up.click,
    }[then]()
    assert list(document.problems) == ["case[2].force[1].at_mm"]
    assert document.outcome is before
    assert document.pinned_outcome in (None, before)


def test_a_value_that_the_case_in_view_cannot_take_is_refused_at_once(user, window):
    window.document.open(two_cases_on_a_shaft(), None)
    window.document.choose_case(1)
    type_without_pause(user, "arrangement.sections.to_mm", "250")
    assert list(window.document.problems) == ["case[2].force[1].at_mm"]


@pytest.mark.parametrize("tab", range(5))
def test_the_plots_wait_for_no_other_cases_loads(tab, user, window, monkeypatch):
    window.document.open(example("whole gearbox-shaft"), None)
    user.open_tab(tab)
    worked_out, shaft_case = [], shaft_analysis.shaft_case

    def noting(numbered, *rest):
        worked_out.append(numbered.index)
        return shaft_case(numbered, *rest)

    monkeypatch.setattr(shaft_analysis, "shaft_case", noting)
    window.document.type_in(("position", 1, "at_mm"), 199.0, "Second is at")
    assert 1 not in worked_out
    user.pause()
    assert sorted(worked_out) == [0, 1]
