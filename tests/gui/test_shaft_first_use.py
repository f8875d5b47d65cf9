"""What a newcomer to the Shaft tab must not miss."""

import pytest
from PySide6.QtWidgets import QLabel

from bearingfit.gui.finder import Finder
from bearingfit.model.shaft.new_entries import new_shaft

SHAFT_TAB = 4


@pytest.fixture
def tab(user, window):
    window.resize(1366, 768)
    window.document.open(new_shaft(), None)
    return user.open_tab(SHAFT_TAB)


def radial_loads_n(document):
    return [position.design.cases[0].radial_load_n for position in document.shaft.positions]


def test_a_first_mass_loads_the_bearings_and_leaves_nothing_behind(user, tab):
    document = tab.document
    tab.entries.add["Mass"].click()
    user.type("arrangement.masses.mass_kg", "45")
    assert radial_loads_n(document) == pytest.approx([45 * 9.81 / 2] * 2, rel=1e-3)
    tab.entries.masses.rows[0].remove.click()
    assert document.design == new_shaft()


def test_a_second_mass_leaves_the_weight_off_and_the_page_says_so(tab):
    tab.document.apply({("arrangement", "masses"): [{"at_mm": 100, "mass_kg": 5}]}, "")
    tab.entries.add["Mass"].click()
    assert not tab.document.design.arrangement.own_weight
    assert "do not load the bearings" in tab.entries.of_masses.text()


def test_separate_housings_are_chosen_without_unfolding_anything(tab):
    labels = [each.text() for each in tab.form.findChildren(QLabel) if each.isVisible()]
    assert labels.count("Housings") == 1


def test_the_finder_is_offered_in_the_table_of_bearings(user, tab, monkeypatch):
    opened = []
    monkeypatch.setattr(Finder, "exec", lambda finder: opened.append(finder))
    assert not tab.entries.candidates.isVisible()
    user.type("position[2].bearing.designation", "40x80x18")
    assert tab.entries.candidates.isVisible()
    tab.entries.candidates.click()
    (link,) = (each for each in tab.entries.positions.findChildren(QLabel) if "Find…" in each.text())
    link.linkActivated.emit("find")
    assert len(opened) == 2


def test_a_missing_spring_force_names_the_usual_one(tab):
    """NTN: 4 to 10 N for each mm of bore."""
    tab.document.apply({("arrangement", "kind"): "spring"}, "")
    assert "From 160 to 400 N is usual" in tab.document.problems["arrangement.preload_n"]


def test_a_motor_from_the_ambient_is_told_that_its_rotor_is_left_out(tab):
    case = {"ambient_c": 40, "speed_rpm": 3000}
    tab.document.apply({("case",): [case], ("life", "viscosity_grade"): 100}, "")
    assert not tab.inputs.other_heat.isVisible()
    tab.document.apply({("requirements", "application"): "motor"}, "")
    assert tab.inputs.other_heat.isVisible()
    tab.document.apply({("case",): [case | {"inner_ring_c": 90, "outer_ring_c": 75}]}, "")
    assert not tab.inputs.other_heat.isVisible()
