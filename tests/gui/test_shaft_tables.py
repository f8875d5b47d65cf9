"""The tables under the shaft's drawing."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from bearingfit.gui.selection import Load
from bearingfit.model.shaft.new_entries import new_shaft
from bearingfit.model.units import INCH

SHAFT_TAB = 4
Key = Qt.Key


@pytest.fixture
def tab(user, window):
    window.resize(1366, 768)
    window.document.open(new_shaft(), None)
    return user.open_tab(SHAFT_TAB)


@pytest.fixture
def document(tab):
    return tab.document


def type_on(*texts_and_keys):
    for each in texts_and_keys:
        send = QTest.keyClicks if isinstance(each, str) else QTest.keyClick
        send(QApplication.focusWidget(), each)
        if popup := QApplication.activePopupWidget():
            popup.hide()


def sections(document):
    return [(each.from_mm, each.to_mm, each.diameter_mm) for each in document.design.arrangement.sections]


def offered(tab):
    return [button.text() for button in tab.offers.buttons if button.isVisible()]


def test_tab_and_enter_move_on_and_each_cell_is_one_undo_step(window, document):
    window.go_to("position[1].bearing.designation")
    type_on("6310 C3", Key.Key_Return, "20", Key.Key_Tab, "k5", Key.Key_Return, "H7")
    type_on(Key.Key_Return, Key.Key_Return, "Fan end")
    first, second = document.design.positions
    assert (first.bearing.designation, first.at_mm, first.shaft.fit, first.housing.fit) == (
        "6310 C3",
        20,
        "k5",
        "H7",
    )
    assert (second.name, document.position, document.history.count()) == ("Fan end", 1, 5)


def test_a_click_chooses_the_row_and_typing_replaces_the_cell(tab, document):
    QTest.mouseClick(tab.entries.cell("position[2].at_mm").line, Qt.MouseButton.LeftButton)
    QApplication.processEvents()
    type_on("450")
    assert (document.position, document.design.positions[1].at_mm) == (1, 450)
    document.choose_position(0)
    assert [row.mark.text() for row in tab.entries.positions.rows] == ["▶", ""]


def test_a_wrong_value_stays_in_its_cell_and_says_why(user, window, tab, document, qtbot):
    user.type("position[2].at_mm", "far")
    user.type("position[1].shaft.fit", "k5")
    cell = tab.entries.cell("position[2].at_mm")
    qtbot.waitUntil(cell.message.isVisible)
    assert "not a number" in cell.message.text()
    assert (cell.line.text(), cell.line.isEnabled()) == ("far", True)
    window.go_to(next(iter(document.problems)))
    type_on("250")
    assert (document.problems, cell.message.isVisible()) == ({}, False)


def test_a_cell_reads_inches(user, tab, document):
    document.set_units(INCH)
    user.type("position[2].at_mm", "10")
    assert document.design.positions[1].at_mm == 254


@pytest.mark.parametrize("kind", ["gear", "belt"])
def test_a_new_wheel_waits_for_its_torque_and_its_diameter(kind, tab, document):
    tab.entries.add[kind.capitalize()].click()
    assert document.data["case"] == [{kind: [{"at_mm": 150}]}]
    assert list(document.problems) == [f"case[1].{kind}[1].power_kw"]
    type_on("100", Key.Key_Return, Key.Key_Return, "50")
    assert list(document.problems) == [f"case[1].{kind}[1].pitch_diameter_mm"]
    type_on(Key.Key_Return, "200")
    assert document.shaft.cases[0].loads[0].tangential_n == pytest.approx(500)


def test_a_new_force_is_empty_and_warned_of_until_it_is_typed(user, tab, document):
    tab.entries.add["Force"].click()
    [warning] = [each for each in document.analysis.findings if each.level == "warning"]
    assert (warning.code, document.shaft.cases[0].radial_n) == ("empty_load", pytest.approx((0, 0)))
    user.type(warning.field, "-800")
    assert "empty_load" not in {each.code for each in document.analysis.findings}


def test_a_new_mass_waits_for_its_mass(tab, document):
    tab.entries.add["Mass"].click()
    assert list(document.problems) == ["arrangement.masses[1].mass_kg"]


def test_the_table_holds_the_loads_of_the_chosen_case(user, tab, document):
    forces = [{"at_mm": 50, "y_n": -100}, {"at_mm": 90, "y_n": -200}]
    document.apply({("case",): [{"force": forces}, {"force": forces[1:]}]}, "")
    assert user.line("case[1].force[2].y_n").text() == "-200"
    assert document.load == Load("force", 1)
    assert user.line("case[2].force[1].y_n").text() == "-200"
    assert tab.entries.cell("case[2].force[2].y_n") is None


def test_untouched_sections_follow_the_bearings_the_loads_and_the_tool(user, tab, document):
    tab.entries.add["Section"].click()
    assert sections(document) == [(-19, 319, 40)]  # half a 6208, and a quarter of its bore
    user.type("position[2].bearing.designation", "22216 EK + H316")
    user.type("position[2].at_mm", "400")
    user.type("arrangement.nose_mm", "-100")
    assert sections(document) == [(-110, 400 - 33 / 2, 40), (400 - 33 / 2, 427, 70)]
    assert (document.problems, offered(tab)) == ({}, [])


def test_changed_sections_stay_and_are_mended_in_one_click(user, tab, document):
    tab.entries.add["Section"].click()
    user.type("arrangement.sections[1].from_mm", "-50")
    user.type("arrangement.nose_mm", "500")
    user.type("position[1].bearing.designation", "6210")
    assert sections(document) == [(-50, 319, 40)]
    assert list(document.problems) == ["arrangement.nose_mm"]
    assert offered(tab) == ["Fit the sections"]
    tab.offers.buttons[0].click()
    assert sections(document) == [(-50, -10, 40), (-10, 10, 50), (10, 510, 40)]
    assert (document.problems, offered(tab)) == ({}, [])


def test_each_arrangement_that_suits_the_bearings_is_offered(user, tab, document):
    user.type("position[1].bearing.designation", "7208 B")
    assert offered(tab) == ["Make A a pair, back to back"]
    user.type("position[2].bearing.designation", "7208 B")
    assert offered(tab) == ["Adjusted, X (face to face)", "Adjusted, O (back to back)"]
    tab.offers.buttons[1].click()
    assert (document.shaft.layout.kind, offered(tab)) == ("adjusted_o", [])
    user.type("position[1].bearing.designation", "7208 B DB")
    user.type("position[2].bearing.designation", "NU 208")
    assert offered(tab) == ["Locating and non-locating"]
