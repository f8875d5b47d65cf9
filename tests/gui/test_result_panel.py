"""The bottom of the window: the checks, the chosen one, its remedy, and what to order and to set."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from support import case, design, force, position, shaft_design


@pytest.fixture
def panel(window):
    window.resize(1366, 768)
    return window.panel


def entries(panel):
    return [panel.checks.item(row) for row in range(panel.checks.count())]


def click(panel, words):
    QApplication.processEvents()
    item = next(each for each in entries(panel) if words in each.text())
    middle = panel.checks.visualItemRect(item).center()
    QTest.mouseClick(panel.checks.viewport(), Qt.MouseButton.LeftButton, pos=middle)


def text(view):
    return view.toPlainText().replace("\N{WORD JOINER}", "")


def gear_shaft(**arrangement):
    seats = "k6", {"fit": "J7", "material": "aluminium"}
    ends = position("32208", 0, *seats), position("32207", 200, *seats)
    running = {"speed_rpm": 1500, "inner_ring_c": 80, "outer_ring_c": 70, "force": [force(80, 8000, 2000)]}
    return shaft_design({"kind": "adjusted_x", **arrangement}, *ends, running)


def test_the_gravest_check_comes_first_and_says_what_is_compared(user, panel):
    user.type("case.speed_rpm", "1500")
    user.type("bearing.limiting_speed_rpm", "1000")
    assert entries(panel)[0].text() == "✕ Speed"
    said = text(panel.findings)
    assert "The speed is 1500 r/min. It may be at most 1000 r/min, the limiting speed." in said
    assert user.wait_for_remedy() == "Go to Speed"
    panel.mend.click()
    assert QApplication.focusWidget().objectName() == "case.speed_rpm"


def test_assumptions_fold_away(panel):
    assert "Estimated" not in text(panel.findings)
    panel.assumptions.click()
    assert "Estimated" in text(panel.findings)
    panel.assumptions.click()
    assert "Estimated" not in text(panel.findings)


def test_a_chosen_check_stays_until_another_objects(user, panel):
    click(panel, "Housing seat")
    user.type("project.title", "Pump")
    assert "Housing seat: passes" in text(panel.findings)
    user.type("bearing.limiting_speed_rpm", "1000")
    assert "Speed: fails" in text(panel.findings)


def test_every_check_stays_in_view(window, panel, qtbot):
    window.document.open(gear_shaft(end_play_um=[60, 100]), None)
    for height in (1, 120, 300):
        window.splitter.setSizes([700 - height, height])
        qtbot.wait(20)
        area = panel.checks.viewport().rect()
        assert all(area.contains(panel.checks.visualItemRect(each)) for each in entries(panel))


@pytest.mark.parametrize(
    ("check", "link", "field"),
    [
        ("Shaft seat", "Enter the shaft fit", "shaft.fit"),
        ("Speed", "Enter the speed", "case.speed_rpm"),
        ("Static safety", "Enter the load", "case.radial_load_n"),
        ("Temperature", "Enter the temperatures", "case.inner_ring_c"),
        ("Life", "Enter the required life", "requirements.life_h"),
    ],
)
def test_a_check_that_lacks_an_input_leads_to_it(check, link, field, user, window, panel):
    window.document.open(design("6310"), None)
    click(panel, check)
    assert f"{check}: not checked" in text(panel.findings)
    user.follow(link)
    assert QApplication.focusWidget().objectName() == field


def test_an_input_error_shows_at_once_and_greys_the_answer(user, panel):
    user.type("case.speed_rpm", "fast")
    assert "Input error" in text(panel.findings)
    assert panel.answer.veil.isVisible()
    assert panel.mend.isHidden()


def test_seats_without_fits_are_offered_the_recommended_ones(user, window, panel):
    window.document.open(design("6310 C3", None, None, case(65, 60, 3350, 0, 1500)), None)
    assert user.wait_for_remedy() == "Use shaft k5, housing H7"
    panel.mend.click()
    assert "shaft k5: 50.002…50.013 mm" in text(panel.answer)


def test_a_bearing_that_is_set_against_an_unknown_one_is_offered_no_setting(user, window, panel):
    window.document.open(design("30208", "k6", "H7", case(65, 60, 3350, 2000, 1500)), None)
    user.wait_for_remedy()
    assert panel.mend.isHidden()
    assert "To check more, enter: clearance or preload" in text(panel.findings)


def test_a_shaft_without_a_setting_leads_to_its_shim(user, window, panel):
    document, unset = window.document, gear_shaft()
    document.open(unset, None)
    assert "Cold setting: not chosen yet" in text(panel.answer)
    assert user.wait_for_remedy().startswith("Set ")
    panel.mend.click()
    assert document.analysis.verdict == "info"
    assert document.history.count() == 1
    user.follow("trial shim", panel.answer)
    QTest.keyClicks(QApplication.focusWidget(), "1")
    user.follow("dial reading", panel.answer)
    QTest.keyClicks(QApplication.focusWidget(), "300")
    low_um, high_um = document.design.arrangement.end_play_um
    assert f"{1.3 - high_um / 1e3:.3f}…{1.3 - low_um / 1e3:.3f} mm" in text(panel.answer)


def test_a_pair_without_a_preload_is_offered_its_class(user, window, panel):
    pair = {"preload": {"arrangement": "DB"}, "requirements": {"application": "spindle"}}
    window.document.open(design("7206 C P4", "js4", "JS5", case(40, 37, 700, 200, 8000), **pair), None)
    label = user.wait_for_remedy()
    assert label.startswith("Use preload class G")
    panel.mend.click()
    assert window.document.analysis.verdict == "info"
    assert f"Preload class: {label[-2:]}" in text(panel.answer)
    assert "stiffness" in text(panel.answer)


def test_a_setting_that_overloads_the_bearings_is_offered_another(user, window, panel):
    window.document.open(gear_shaft(end_play_um=[-320, -300]), None)
    assert window.document.analysis.verdict != "info"
    assert user.wait_for_remedy().startswith("Set ")
    panel.mend.click()
    assert window.document.analysis.verdict == "info"


def test_missing_fits_lead_to_the_advisor_where_the_recommended_ones_would_overload(user, window):
    pair = {"preload": {"arrangement": "DB", "class": "GH"}, "requirements": {"application": "spindle"}}
    window.document.open(design("7206 C", None, None, case(40, 37, 700, 200, 8000), **pair), None)
    assert window.document.analysis.verdict == "info"
    assert user.wait_for_remedy() == "Open the Advisor"


def test_a_shim_that_is_not_checked_yet_says_so(user, window, panel):
    window.document.open(gear_shaft(measured_end_play_um=300, shim_mm=1), None)
    assert "The checks are for the dial reading" in text(panel.answer)
    user.type("arrangement.fitted_shim_mm", "1.25")
    assert "The checks are for the dial reading" not in text(panel.answer)
