"""What a new shaft and its new entries start as, and the names of loads."""

import bearingfit
from bearingfit.model.analysis import analyse
from bearingfit.model.design.editing import edited, to_data
from bearingfit.model.shaft.new_entries import new_shaft
from bearingfit.views.masses import own_weights
from bearingfit.views.tables.inputs import input_tables


def test_a_new_shaft_has_only_its_two_bearings_and_can_be_calculated():
    data = to_data(new_shaft())
    assert set(data) == {"format", "position"}
    assert [set(position) for position in data["position"]] == [{"at_mm", "bearing"}] * 2
    assert analyse(new_shaft()).verdict == "info"


def test_a_load_or_mass_goes_by_its_own_name():
    forces = [{"name": "Impeller", "at_mm": 400, "y_n": -500}, {"at_mm": 100, "y_n": -200}]
    rotor = {"name": "Rotor", "at_mm": 150, "mass_kg": 12}
    changes = {
        ("case", 0, "force"): forces,
        ("arrangement", "masses"): [rotor],
        ("arrangement", "own_weight"): True,
    }
    analysis = analyse(edited(new_shaft(), changes))
    case = analysis.shaft.cases[0]
    assert [load.name for load in case.loads] == ["Impeller", "Force 2"]
    assert [weight.name for weight in own_weights(case)] == ["Rotor"]
    labels = {row.label for table in input_tables(analysis) for row in table.rows}
    assert {"Impeller: Force y", "Force 2: Force y", "Rotor: Mass"} <= labels
    assert bearingfit.to_dict(analysis.design)["format"] == 3
