"""A shaft on two positions, in the window."""

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLabel

from bearingfit import load
from bearingfit.gui.selection import Load
from support import design, force, position, shaft_design

SHAFT_TAB, ADVISOR_TAB = 4, 5
LEFT = Qt.MouseButton.LeftButton


def click(button):
    QTest.mouseClick(button, LEFT)


def show(window, index):
    click(window.strip.switch.buttons[index])


@pytest.fixture
def document(window):
    """4000 N a quarter of the way from A to B."""
    running = {"speed_rpm": 1500, "inner_ring_c": 60, "outer_ring_c": 55, "force": [force(50, -4000)]}
    ends = position("6208 C3", 0, "k5", "H7"), position("NU 208", 200, "k5", "H7")
    window.document.open(shaft_design("locating", *ends, running), None)
    QApplication.processEvents()
    return window.document


def test_one_bearing_becomes_a_shaft_in_one_step_and_goes_back(user, window):
    alone = design("6310", case=[{"radial_load_n": 3000, "speed_rpm": 1000}])
    window.document.open(alone, None)
    tab = user.open_tab(SHAFT_TAB)
    assert not tab.drawing.isVisible()
    assert not window.strip.switch.isVisible()
    click(tab.add_bearing)
    assert tab.drawing.isVisible()
    assert window.strip.switch.isVisible()
    assert window.strip.name.text() == "6310 + 6310"
    click(tab.inputs.keep_alone)
    assert window.document.design == alone
    window.menus.undo.trigger()
    window.menus.undo.trigger()
    assert window.document.design is alone
    assert tab.invitation.isVisible()


def test_the_switch_chooses_the_position_that_the_tabs_show_and_change(user, window, document):
    assert user.line("bearing.designation").text() == "6208 C3"
    show(window, 1)
    assert user.line("bearing.designation").text() == "NU 208"
    user.type("shaft.fit", "m6")
    user.type("case.inner_ring_c", "70")
    show(window, 0)
    assert (user.line("shaft.fit").text(), user.line("case.inner_ring_c").text()) == ("k5", "60")
    user.type("case.inner_ring_c", "65")
    assert [each.shaft.fit for each in document.design.positions] == ["k5", "m6"]
    assert document.data["case"][0]["inner_ring_c"] == {"A": 65, "B": 70}
    window.menus.undo.trigger()
    assert document.data["case"][0]["inner_ring_c"] == {"A": 60, "B": 70}


def test_a_derived_load_is_shown_cannot_be_typed_and_leads_to_the_shaft_tab(user, window, document):
    before, tab = document.design, user.open_tab(2)
    assert user.line("case.radial_load_n").placeholderText() == "3000"
    user.type("case.radial_load_n", "5")
    assert (document.design, document.problems) == (before, {})
    show(window, 1)
    assert user.line("case.radial_load_n").placeholderText() == "1000"
    [link] = [label for label in tab.findChildren(QLabel) if "Shaft tab" in label.text()]
    link.setFocus()
    link.linkActivated.emit("case.force")
    assert window.tab(SHAFT_TAB).entries.cell("case[1].force[1].at_mm").editor.hasFocus()


def test_a_typo_stays_with_its_position_and_its_finding_leads_back(user, window, document):
    show(window, 1)
    user.type("bearing.dynamic_rating_n", "much")
    show(window, 0)
    assert user.line("bearing.dynamic_rating_n").text() == ""
    user.open_tab(SHAFT_TAB)
    user.follow("Go to")
    assert document.position == 1
    assert QApplication.focusWidget().text() == "much"


def test_a_finding_leads_to_its_position_tab_and_field(user, window, document):
    show(window, 1)
    user.type("shaft.fit", "g6")
    show(window, 0)
    user.open_tab(0)
    window.panel.choose("shaft_seat")
    user.follow("Go to Shaft fit")
    assert (document.position, QApplication.focusWidget().objectName()) == (1, "shaft.fit")


def test_a_new_name_takes_the_temperatures_and_the_role_with_it(user, document):
    user.type("case.inner_ring_c", "65")
    user.type("arrangement.locating", "A")
    user.type("position.name", "Drive end")
    assert not document.problems
    assert document.design.arrangement.locating == "Drive end"
    assert document.data["case"][0]["inner_ring_c"] == {"Drive end": 65, "B": 60}


def test_only_the_keys_of_the_arrangement_show(user, document):
    assert user.widget("arrangement.allowed_travel_um").isVisible()
    assert not user.widget("arrangement.end_play_um").isVisible()
    user.choose("arrangement.kind", "Floating")
    assert user.widget("arrangement.end_play_um").isVisible()
    assert not user.widget("arrangement.allowed_travel_um").isVisible()


def test_loads_are_added_edited_and_removed(user, document):
    user.choose("arrangement.method", "Catalogue's statics")
    tab = user.open_tab(SHAFT_TAB)
    click(tab.entries.add["Belt"])
    for key, text in (("at_mm", "200"), ("torque_nm", "100"), ("pitch_diameter_mm", "200")):
        user.type(f"case.belt.{key}", text)
    # 2·T/D, twice for a V-belt, upwards and right over B.
    assert [each.radial_n for each in document.shown_shaft.cases[0].reactions] == pytest.approx(
        (-3000, -1000 + 2000)
    )
    user.window.go_to("case[1].force[1].y_n")
    assert QApplication.focusWidget().text() == "-4000"
    click(tab.entries.loads["force"].rows[0].remove)
    assert document.loads == [Load("belt", 0)]
    click(tab.entries.loads["belt"].rows[0].remove)
    assert not document.problems
    assert not any(table.isVisible() for table in tab.entries.loads.values())


def test_sections_stay_together(user, document):
    def spans():
        return [(each.from_mm, each.to_mm) for each in document.design.arrangement.sections]

    tab = user.open_tab(SHAFT_TAB)
    click(tab.entries.add["Section"])
    [(start, end)] = spans()
    assert document.shown_shaft.geometry
    click(tab.entries.add["Section"])
    user.type("arrangement.sections.from_mm", "120")
    assert (spans(), document.problems) == ([(start, 120), (120, end)], {})
    click(tab.entries.sections.rows[tab.document.section].remove)
    assert spans() == [(start, end)]
    click(tab.entries.sections.rows[tab.document.section].remove)
    assert document.shown_shaft.geometry is None


def drag(view, *places_mm):
    scale = view.scale_shown
    first, *later = (QPoint(round(scale.x_zero + scale.x * at), round(scale.y_zero)) for at in places_mm)
    QTest.mousePress(view.viewport(), LEFT, pos=first)
    for point in later:
        QTest.mouseMove(view.viewport(), point)
        yield
    QTest.mouseRelease(view.viewport(), LEFT, pos=(later or [first])[-1])


def test_each_drag_is_live_and_one_undo_step(user, window, document):
    view = user.open_tab(SHAFT_TAB).drawing
    QApplication.processEvents()
    list(drag(view, 52))
    assert document.history.isClean()
    on_b = [document.shown_shaft.cases[0].radial_n[1] for _ in drag(view, 50, 100, 150)]
    assert on_b == pytest.approx([2000, 3000], abs=21)
    list(drag(view, 150, 180))
    assert document.history.count() == 2
    window.menus.undo.trigger()
    window.menus.undo.trigger()
    assert user.line("case.force.at_mm").text() == "50"


def test_the_keyboard_chooses_and_moves_a_load_up_to_the_end_of_the_shaft(user, document):
    tab = user.open_tab(SHAFT_TAB)
    click(tab.entries.add["Section"])
    user.type("arrangement.sections.from_mm", "-25")
    click(tab.entries.add["Force"])
    QTest.keyClick(tab.drawing, Qt.Key.Key_Up)
    QTest.keyClick(tab.drawing, Qt.Key.Key_Right)
    assert document.design.cases[0].force[0].at_mm == 51
    for _ in range(9):
        QTest.keyClick(tab.drawing, Qt.Key.Key_Left, Qt.KeyboardModifier.ShiftModifier)
    assert document.design.cases[0].force[0].at_mm == document.design.arrangement.sections[0].from_mm


def test_the_advisor_changes_only_the_chosen_position(user, window, document, qtbot):
    show(window, 1)
    user.type("shaft.fit", "g6")
    first, tab = document.design.positions[0], user.open_tab(ADVISOR_TAB)
    qtbot.waitUntil(lambda: not tab.work.busy, timeout=60_000)
    best = tab.advice.options[0]
    click(tab.apply_best)
    assert document.design.positions[0] == first
    assert document.design.positions[1].shaft.fit == best.shaft_fit != "g6"


def test_an_alternative_and_inches(user, window, document):
    user.choose("arrangement.method", "Catalogue's statics")
    window.menus.keep_alternative.trigger()
    document.comparing.share_conditions(0, False)
    window.menus.choices["inch"].trigger()
    user.type("case.force.at_mm", "4")
    assert document.design.cases[0].force[0].at_mm == pytest.approx(101.6)
    assert f"    {document.comparing.short_name}" in user.table("Reactions")
    show(window, 1)
    assert document.comparing.position.cases[0].conditions.given.radial_load_n == pytest.approx(1000)


def test_on_an_adjusted_shaft_the_tabs_plot_against_its_end_play(user, window):
    running = {"speed_rpm": 1000, "force": [force(50, -4000)]}
    ends = position("30208", 0, "k5", "H7"), position("30208", 200, "k5", "H7")
    window.document.open(shaft_design({"kind": "adjusted_x", "end_play_um": 50}, *ends, running), None)
    for index in (1, 2, 3):
        shown = [view.shown for view in user.open_tab(index).plots if view.isVisible()]
        assert sum("end_play" in plot.key for plot in shown) == 2
        assert not any(plot.is_empty for plot in shown)


def test_the_working_has_the_shaft_and_the_chosen_position(window, document):
    show(window, 1)
    window.show_working("")
    text = window.working.view.toPlainText()
    assert "Shaft · Case 1" in text
    assert "B · Case 1" in text


def test_the_recovery_copy_and_a_report_hold_the_whole_shaft(user, window, document, tmp_path, monkeypatch):
    show(window, 1)
    user.type("shaft.fit", "m6")
    window.recovery.write()
    [copy] = (tmp_path / "data" / "recovery").glob("*.bfit")
    assert load(copy) == document.design
    written = []
    monkeypatch.setattr("bearingfit.gui.exports.ask_where_to_save", lambda *_: tmp_path / "a.pdf")
    monkeypatch.setattr("bearingfit.reports.sheet.output.write_pdf", lambda what, *_: written.append(what))
    window.menus.reports.pdf()
    assert written == [document.analysis]
