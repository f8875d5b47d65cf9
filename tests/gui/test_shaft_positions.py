"""A shaft on any number of positions, with its masses and its stiffness, in the window."""

import random
from itertools import pairwise

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QToolButton

from bearingfit.gui.files import example
from bearingfit.gui.tabs.shaft import PAGES
from bearingfit.model.design.editing import edited, from_data
from random_shafts import random_shaft
from support import design, force, position, shaft_design

SHAFT_TAB = 4
LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def tab(user, window):
    window.resize(1366, 768)
    return user.open_tab(SHAFT_TAB)


@pytest.fixture
def opened(window, tab):
    def open_(given):
        window.document.open(example(given) if isinstance(given, str) else given, None)
        QApplication.processEvents()
        return window.document

    return open_


def three_bearings(**arrangement):
    running = {"speed_rpm": 1500, "inner_ring_c": {"A": 60, "B": 70, "C": 80}, "force": [force(100, -4000)]}
    ends = position("6208", 0, "k5", "H7"), position("6208", 200, "k5", "H7")
    positions = [*ends, position("6208", 400, "k5", "H7")]
    two = shaft_design({"kind": "locating"}, *ends)
    settings = {("arrangement", key): value for key, value in arrangement.items()}
    unnamed = [{key: value for key, value in each.items() if key != "name"} for each in positions]
    return edited(two, {("position",): unnamed, ("case",): [running], **settings})


@pytest.mark.parametrize("name", ["motor", "pinion", "gearbox-shaft", "milling-spindle", "vertical-motor"])
def test_a_new_position_has_its_seat_and_leaves_the_thrust_where_it_was(name, tab, opened):
    document = opened(name)
    holds = document.shaft.layout.holds
    tab.entries.add["Bearing"].click()
    assert document.shaft.layout.holds == (*holds, "none")
    assert "section_differs" not in {finding.code for finding in document.analysis.findings}


def test_positions_are_added_up_to_eight_and_undone(window, tab, opened):
    document = opened(three_bearings())
    first, holds = document.design, document.shaft.layout.holds
    for count in range(len(holds) + 1, 9):
        tab.entries.add["Bearing"].click()
        assert (document.problems, document.position) == ({}, count - 1)
    QApplication.processEvents()
    assert not tab.entries.add["Bearing"].isEnabled()
    assert all(button.isVisible() for button in window.strip.switch.buttons)
    assert window.width() == 1366
    while document.history.canUndo():
        window.menus.undo.trigger()
    assert document.design is first
    assert sum(button.isVisible() for button in window.strip.switch.buttons) == len(holds)


def test_a_position_beyond_the_ends_of_a_floating_shaft_does_not_take_over_a_stop(tab, opened):
    document = opened(shaft_design("floating", position("6208", 0), position("6208", 30)))
    holds = document.shaft.layout.holds
    tab.entries.add["Bearing"].click()
    assert document.design.positions[2].at_mm > 30
    assert document.shaft.layout.holds == (*holds, "none")


def test_a_new_position_takes_the_temperature_of_the_nearest(user, tab, opened):
    document = opened(three_bearings())
    user.type("position.at_mm", "-301")
    tab.entries.add["Bearing"].click()
    assert document.design.positions[3].at_mm == -50  # midway between −301 and 200, rounded
    assert document.data["case"][0]["inner_ring_c"]["D"] == 70


def test_after_a_removal_the_others_keep_their_names_and_temperatures(window, tab, opened):
    document = opened(three_bearings(locating="B"))
    document.choose_position(1)
    tab.entries.positions.rows[tab.document.position].remove.click()
    assert (document.design.position_names, document.problems) == (("A", "C"), {})
    assert document.data["case"][0]["inner_ring_c"] == {"A": 60, "C": 80}
    assert document.design.arrangement.locating is None
    tab.entries.add["Bearing"].click()
    assert document.design.position_names == ("A", "C", "B")


def test_removing_one_of_two_leaves_the_other_with_its_load(user, tab, opened):
    running = {"speed_rpm": 1500, "span_c": 90, "force": [force(50, -4000)]}
    document = opened(shaft_design("locating", position("1208", 0), position("1209", 200), running))
    document.apply({("position", 1, "housing", "radial_stiffness_n_per_um"): 500}, "")
    tab.entries.positions.rows[tab.document.position].remove.click()
    assert (document.design.bearing.designation, document.problems) == ("1209", {})
    assert document.design.cases[0].radial_load_n == pytest.approx(1000)


def test_a_shaft_that_lacks_a_radial_bearing_can_be_given_one(tab, opened):
    document = opened("vertical-motor")
    document.apply({("position", 2, "bearing", "designation"): "51416"}, "")
    tab.entries.positions.rows[tab.document.position].remove.click()
    assert "Add a position" in str(document.problems)
    tab.entries.add["Bearing"].click()
    assert not document.problems


@pytest.mark.parametrize("name", ["51210", "29420"])
def test_a_thrust_bearing_gets_two_radial_bearings_and_keeps_its_thrust(name, tab, opened):
    document = opened(design(name, case=[{"axial_load_n": 9000, "speed_rpm": 500}]))
    tab.add_bearing.click()
    assert [each.name for each in document.shaft.layout.radial] == ["B", "C"]
    assert abs(document.shaft.cases[0].axial_n[0]) == pytest.approx(9000, rel=1e-4)
    tab.inputs.keep_alone.click()
    assert document.analysis.cases[0].conditions.given.axial_load_n == pytest.approx(9000, rel=1e-4)


def test_the_positions_decide_the_kind_and_its_fields(user, tab, opened):
    ends = (position("7208 B", at) | {"holds": holds} for at, holds in ((0, "plus"), (200, "minus")))
    opened(shaft_design("locating", *ends))
    assert "Adjusted, O" in tab.inputs.kind_in_force.text()
    assert user.widget("arrangement.end_play_um").isVisible()
    assert not user.widget("arrangement.locating").isVisible()


def test_an_empty_holds_shows_what_the_arrangement_gives(user, window, opened):
    opened(three_bearings(locating="C"))
    shown = []
    for _ in range(3):
        shown.append(user.widget("position.holds").currentText())
        window.menus.next_position.trigger()
    assert shown == ["(Neither direction)", "(Neither direction)", "(Both directions)"]
    assert window.document.position == 0


def test_masses_are_added_edited_and_removed(user, tab, opened):
    document = opened("gearbox-shaft")
    bare_rpm = document.shaft.cases[0].critical_speed_rpm
    for mass_kg in ("3", "40"):
        tab.entries.add["Mass"].click()
        user.type("arrangement.masses.mass_kg", mass_kg)
    assert [mass.mass_kg for mass in document.design.arrangement.masses] == [3, 40]
    assert document.shaft.cases[0].critical_speed_rpm < bare_rpm / 2
    tab.entries.masses.rows[tab.document.mass].remove.click()
    tab.entries.masses.rows[tab.document.mass].remove.click()
    assert document.design.arrangement.own_weight  # the sections still weigh
    document.apply({("arrangement", "own_weight"): None}, "")
    assert document.design == example("gearbox-shaft")


def test_a_gear_shows_the_keys_of_its_kind(user, tab, opened):
    opened("gearbox-shaft")
    keys = ("cone_angle_deg", "mesh_friction")
    for kind, shown in (("Spur or helical", [0, 0]), ("Bevel", [1, 0]), ("Worm", [0, 1])):
        user.choose("case.gear.kind", kind)
        assert [bool(tab.entries.cell(f"case.gear.{key}")) for key in keys] == shown


@pytest.mark.parametrize(
    "field",
    [
        "position[3].holds",
        "position[3].at_mm",
        "position[2].offset_y_um",
        "position[3].housing.axial_stiffness_n_per_um",
        "position[3].bearing.designation",
        "arrangement.masses[2].at_mm",
        "arrangement.nose_mm",
        "arrangement.own_weight",
        "arrangement.method",
        "arrangement.housings",
        "case[1].span_c",
    ],
)
def test_a_field_is_reached_from_another_tab(field, user, window, opened):
    masses = [{"at_mm": 400, "mass_kg": 200}, {"at_mm": 500, "mass_kg": 80}]
    document = opened(edited(example("vertical-motor"), {("arrangement", "masses"): masses}))
    user.open_tab(0)
    window.go_to(field)
    focused = QApplication.focusWidget()
    in_forms = [each for group in window.tab(window.tabs.currentIndex()).form.groups for each in group.fields]
    cells = [cell for table in window.tab(SHAFT_TAB).entries.tables for cell in table.cells]
    [found] = [each for each in (*in_forms, *cells) if each.editor is focused]
    assert document.field_of(found.location) == field


def test_every_finding_of_random_shafts_leads_to_a_field_in_view(window, opened):
    dice, missed, followed = random.Random(3), set(), set()
    for _ in range(60):
        opened(from_data(random_shaft(dice)))
        panel = window.panel
        for name in (*panel.checks.names, "assumption"):
            panel.choose(name)
            for field, text in (*panel.findings.targets, *panel.answer.targets):
                if field not in followed:
                    followed.add(field)
                    panel.findings.setFocus()
                    panel.findings.followed.emit(field, text)
                    focused = QApplication.focusWidget()
                    if focused is panel.findings or not focused.isVisible():
                        missed.add(field)
    assert any(field.startswith("position[3]") for field in followed)
    assert missed == set()


@pytest.mark.parametrize("name", ["milling-spindle", "vertical-motor"])
def test_the_examples_raise_no_alarm(name, window, opened):
    assert opened(name).analysis.verdict == "info"
    assert window.strip.verdict.text().startswith("✓ No objections ·")


def test_a_bearing_is_dragged_by_its_rings_up_to_its_neighbour(window, tab, opened):
    document, view = opened(three_bearings()), tab.drawing
    scale = view.scale_shown

    def on_the_rings(at_mm):
        return QPoint(round(scale.x_zero + scale.x * at_mm), round(scale.y_zero - scale.x * 30))

    QTest.mousePress(view.viewport(), LEFT, pos=on_the_rings(200))
    assert document.position == 1
    QTest.mouseMove(view.viewport(), on_the_rings(300))
    assert document.design.positions[1].at_mm == pytest.approx(300, abs=2)
    QTest.mouseMove(view.viewport(), on_the_rings(410))
    QTest.mouseRelease(view.viewport(), LEFT, pos=on_the_rings(410))
    assert (document.design.positions[1].at_mm, document.problems) == (400 - 18, {})  # a 6208 is 18 mm wide
    assert document.history.count() == 1


def test_an_alternative_shaft_is_compared_by_the_names_of_its_positions(user, window, tab, opened):
    document = opened(three_bearings())
    window.menus.keep_alternative.trigger()
    alternative = document.comparing.analysis.positions
    tab.entries.positions.rows[tab.document.position].remove.click()
    assert document.comparing.position is alternative[1]
    window.menus.undo.trigger()
    tab.entries.add["Bearing"].click()
    assert document.comparing.position is None
    assert window.menus.show_alternative.isEnabled()
    assert f"    {document.comparing.short_name}" in user.table("Reactions")


def test_the_catalogue_s_reactions_stand_under_the_system_s(user, opened):
    opened(
        shaft_design("locating", position("6208", 0), position("NU 208", 200), {"force": [force(50, -4000)]})
    )
    rows = user.table("Reactions")
    assert ("Radial load Fr", "Radial load Fr, catalogue's statics") in pairwise(rows)
    assert rows["Radial load Fr, catalogue's statics"] == ["3000", "1000"]


def test_the_spindle_shows_its_stiffness_and_every_plot_without_scroll_arrows(user, tab, opened):
    opened("milling-spindle")
    labels = " ".join(user.table("Stiffness, critical speed")).lower()
    assert "radial stiffness" in labels
    assert "critical speed" in labels
    tab.bar.setCurrentIndex(PAGES.index("Curves"))
    titles = set()
    for title, button in tab.curves.buttons.items():
        assert button.isVisible()
        button.click()
        assert [view.shown.is_empty for view in tab.plots] == [False, title == "Life"]  # over 1 000 000 h
        titles.add(tab.curves.view.shown.title)
    assert len(titles) == 4
    QApplication.processEvents()
    assert not any(arrow.isVisible() for arrow in tab.bar.findChildren(QToolButton))


def test_a_non_locating_bearing_on_an_adjusted_shaft_keeps_the_plots_of_its_clearance(user, tab, opened):
    opened("gearbox-shaft")
    tab.entries.add["Bearing"].click()
    assert not [view for view in user.open_tab(1).plots if "end_play" in view.shown.key]


def test_no_figure_is_cut_short_in_a_table_of_eight_positions(user, tab, opened):
    opened(three_bearings())
    for _ in range(5):
        tab.entries.add["Bearing"].click()
    view = user.table_view("Reactions")
    QApplication.processEvents()
    for column in range(view.columnCount()):
        assert view.columnWidth(column) >= view.sizeHintForColumn(column)


def test_the_adjusted_ring_is_offered_for_an_adjusted_shaft(user, window, opened):
    document = opened("pinion")
    user.choose("arrangement.adjusted_ring", "Outer")
    user.type("arrangement.adjusted_at", document.design.position_names[1])
    user.wait_for_results()
    assert [each.design.adjusted_ring for each in document.analysis.positions] == ["none", "outer"]
