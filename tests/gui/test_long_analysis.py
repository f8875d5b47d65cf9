"""A long analysis runs in the background. The latest edit wins, and nothing is made from older results."""

from threading import Event

import pytest
from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from bearingfit import analyse, load
from bearingfit.gui.tabs.fits import StartUpButton
from bearingfit.gui.window import MainWindow
from support import design, example, force, position, shaft_design

pytestmark = pytest.mark.usefixtures("every_analysis_is_long")


class Gate:
    """Holds the first analysis that begins, until it is opened."""

    def __init__(self):
        self.reached, self.opened = Event(), Event()

    def analyse(self, design):
        if not self.reached.is_set():
            self.reached.set()
            assert self.opened.wait(60)
        return analyse(design)


@pytest.fixture
def running(user, qtbot, monkeypatch):
    """The analysis of an inner ring at 140 °C, at which the bearing would seize, has begun and does not end."""
    gate = Gate()
    user.open_tab(1)
    monkeypatch.setattr("bearingfit.gui.document.analyse", gate.analyse)
    user.type("case.inner_ring_c", "140")
    qtbot.waitUntil(gate.reached.is_set)
    yield gate
    gate.opened.set()


def test_older_results_are_grey_and_keep_their_places_until_the_new_arrive(user, window, running, qtbot):
    veils, chain = (
        (window.tab(1).veil, window.panel.findings.veil, window.panel.answer.veil),
        user.plot("chain"),
    )
    plot, places = chain.shown, (window.tabs.geometry(), chain.geometry())
    qtbot.waitUntil(lambda: window.strip.verdict.text() == "Calculating…")
    assert all(veil.isVisible() for veil in veils)
    assert not window.strip.chain.isEnabled()
    assert (window.tabs.geometry(), chain.geometry()) == places
    assert user.line("case.inner_ring_c").text() == "140"
    running.opened.set()
    user.wait_for_results()
    assert "seize" in user.findings
    assert window.strip.verdict.text().startswith("✕")
    assert chain.shown != plot
    assert not any(veil.isVisible() for veil in veils)


def test_the_latest_edit_wins(user, window, running):
    shown = set()
    window.document.changed.connect(lambda: shown.add(window.document.shown.design.cases[0].inner_ring_c))
    user.type("case.inner_ring_c", "71.0")
    running.opened.set()
    user.wait_for_results()
    assert shown == {65, 71}
    line = user.line("case.inner_ring_c")
    assert (line.text(), line.cursorPosition()) == ("71.0", 4)


@pytest.mark.parametrize("then", ["undo", "open", "close"])
def test_an_analysis_that_is_no_longer_needed_does_no_harm(then, user, window, running):
    {
        "undo": window.menus.undo.trigger,
        "open": lambda: window.files.open_example("sheave"),
        "close": window.close,
    }[then]()
    running.opened.set()
    user.wait_for_results()
    assert window.document.shown.design is window.document.design
    assert ("seize" in user.findings) == (then == "close")


def test_an_input_error_outlasts_the_analysis_that_was_running(user, window, running):
    QTest.keyClicks(user.line("case.inner_ring_c"), "x")
    running.opened.set()
    user.wait_for_results()
    assert "Input error" in window.strip.verdict.text()
    assert user.line("case.inner_ring_c").text() == "140x"
    assert window.document.analysis is None


@pytest.mark.parametrize("wrong", ["90", "x"])
def test_results_stay_grey_from_an_input_error_to_the_next_analysis(wrong, user, window):
    user.type("bearing.element_diameter_mm", wrong)
    user.wait_for_results()
    assert "Input error" in window.strip.verdict.text()
    user.type("bearing.element_diameter_mm", "19")
    assert window.strip.verdict.text() == "Calculating…"


def test_the_typed_character_is_painted_before_the_analysis_begins(user, monkeypatch):
    line, happened = user.line("case.inner_ring_c"), []
    user.wait_for_results()

    class Watcher(QObject):
        def eventFilter(self, _, event):
            if event.type() == QEvent.Type.Paint:
                happened.append("painted")
            return False

    line.installEventFilter(Watcher(line))
    monkeypatch.setattr("bearingfit.gui.document.analyse", lambda it: happened.append("begun") or analyse(it))
    user.type("case.inner_ring_c", "7")
    user.wait_for_results()
    assert happened[0] == "painted"
    assert happened.count("begun") == 1


def test_save_export_and_pin_use_the_present_inputs(user, window, tmp_path, monkeypatch):
    document, written = window.document, []
    monkeypatch.setattr("bearingfit.gui.exports.ask_where_to_save", lambda *_: tmp_path / "a.pdf")
    monkeypatch.setattr("bearingfit.reports.sheet.output.write_pdf", lambda what, *_: written.append(what))
    user.type("case.inner_ring_c", "71")
    assert document.is_calculating
    window.files.save_to(tmp_path / "a.bfit")
    user.type("case.inner_ring_c", "72")
    window.menus.reports.pdf()
    user.type("case.inner_ring_c", "73")
    window.menus.keep_alternative.trigger()
    made = (load(tmp_path / "a.bfit"), written[0].design, document.comparing.analysis.design)
    assert [each.cases[0].inner_ring_c for each in made] == [71, 72, 73]


def test_a_copied_table_or_plot_is_of_the_present_inputs(user, window):
    user.open_tab(0)
    view = user.table_view("Designation")
    user.type("bearing.designation", "6208")
    user.plot("section").copy()
    assert not window.document.is_calculating
    user.type("bearing.designation", "6211")
    view.copy(whole=True)
    assert "55" in QApplication.clipboard().text()


def two_cases_on_a_shaft():
    """Only the second has a load near the shaft's end."""
    geometry = {"sections": [{"from_mm": -20, "to_mm": 300, "diameter_mm": 30}]}
    cases = ({"force": [force(at_mm, 2000)]} for at_mm in (100, 290))
    return shaft_design(geometry, position("6206", 0), position("NU 206", 200), *cases)


def rigid_shaft():
    return shaft_design({}, position("6206", 0), position("NU 206", 200), {"force": [force(100, 2000)]})


def click_if_shown(button):
    if button.isVisible():
        button.click()


ACTIONS = {
    "add the other bearing": lambda user: user.window.menus.add_bearing.trigger(),
    "keep only one": lambda user: user.window.menus.keep_alone.trigger(),
    "start-up case": lambda user: user.open_tab(1).findChild(StartUpButton).click(),
    "new load": lambda user: user.open_tab(4).entries.add["Force"].click(),
    "new section": lambda user: user.open_tab(4).entries.add["Section"].click(),
    "new position": lambda user: user.window.menus.add_position.trigger(),
    "remove position": lambda user: user.window.menus.remove_position.trigger(),
    "add a preload": lambda user: click_if_shown(user.open_tab(3).offer.buttons[0]),
}


@pytest.mark.parametrize(
    ("action", "start", "field", "text"),
    [
        ("add the other bearing", lambda: example("motor"), "bearing.designation", "6320"),
        ("start-up case", lambda: example("motor"), "case.inner_ring_c", "80"),
        ("add a preload", lambda: design("6206"), "bearing.designation", "NU 206"),
        ("keep only one", rigid_shaft, "position[2].at_mm", "800"),
        ("new load", rigid_shaft, "position[2].at_mm", "800"),
        ("new section", rigid_shaft, "position[2].at_mm", "800"),
        ("new position", rigid_shaft, "position[2].at_mm", "800"),
        ("remove position", rigid_shaft, "position[2].at_mm", "800"),
    ],
)
def test_an_action_makes_the_same_design_without_waiting_for_the_results(action, start, field, text, user):
    document, made = user.window.document, []
    for wait in (user.wait_for_results, lambda: None):
        document.open(start(), None)
        user.type(field, text)
        assert document.is_calculating
        wait()
        ACTIONS[action](user)
        made.append(document.design)
    assert made[0] == made[1]


@pytest.mark.parametrize("then", ["keep only one", "start-up case", "pin", "export"])
def test_nothing_is_made_from_inputs_that_turn_out_to_be_refused(then, user, window, boxes):
    document = window.document
    document.open(two_cases_on_a_shaft(), None)
    user.type("arrangement.sections.to_mm", "250")
    typed = document.design
    others = {
        "pin": lambda _: window.menus.keep_alternative.trigger(),
        "export": lambda _: window.menus.reports.pdf(),
    }
    (ACTIONS | others)[then](user)
    assert list(document.problems) == ["case[2].force[1].at_mm"]
    assert (document.design, document.comparing.analysis, len(boxes)) == (typed, None, then == "export")


def test_an_edit_withdraws_the_remedies_and_the_advice_at_once(user, window, qtbot):
    user.type("bearing.clearance_class", "C2")
    advisor = user.open_tab(5)
    qtbot.waitUntil(lambda: bool(window.panel.mend.remedy and advisor.advice), timeout=60_000)
    user.type("requirements.life_h", "9000")
    typed = window.document.design
    advisor.ranking.setCurrentIndex(advisor.list_model.index(0, 0))
    QTest.keyClick(advisor.ranking, Qt.Key.Key_Return)
    assert window.document.design is typed
    assert not any((window.panel.mend.remedy, window.panel.mend.search.busy, advisor.work.busy))


@pytest.mark.parametrize("tab", [1, 2])
def test_the_pixels_after_an_edit_are_those_of_a_new_window(tab, user, window, qtbot):
    """No mark of the design before is left behind, though only parts are repainted."""

    def plots_on_screen(shown):
        for _ in range(3):
            QApplication.processEvents()
        return [view.grab().toImage() for view in shown.tab(tab).plots if view.isVisible()]

    window.document.open(example("motor"), None)
    user.open_tab(tab)
    plots_on_screen(window)
    window.document.type_in(("case", 0, "inner_ring_c"), 72.0, "Inner ring")
    user.wait_for_results()
    fresh = MainWindow(window.document.design)
    qtbot.addWidget(fresh)
    fresh.tabs.setCurrentIndex(tab)
    fresh.show()
    assert plots_on_screen(window) == plots_on_screen(fresh)
    fresh.close()
