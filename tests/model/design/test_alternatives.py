"""A design's alternatives: in the file, as whole designs, and through changes of the design."""

import copy

import pytest

from bearingfit import InputError, analyse, from_dict, load, result, save, to_dict
from bearingfit.model.design import MAX_ALTERNATIVES, MAX_CASES
from bearingfit.model.design.alternatives import (
    have_same_inputs,
    swapped,
    with_conditions_shared,
    with_present_kept,
    without_alternative,
)
from bearingfit.model.design.differences import compared_designs, names
from bearingfit.model.design.editing import edited
from bearingfit.model.design.following import after_editing, after_replacing
from bearingfit.model.design.positions import with_position, without_position
from bearingfit.model.units import INCH
from support import EXAMPLES, ROOT

SAMPLE = ROOT / "tests" / "files" / "samples" / "format-3-alternatives.bfit"
PLAIN = {
    "bearing": {"designation": "6310 C3"},
    "shaft": {"fit": "k5"},
    "housing": {"fit": "H7"},
    "case": [{"radial_load_n": 5000, "speed_rpm": 1470}],
}
SHAFT = {
    "arrangement": {"locating": "A"},
    "position": [
        {"at_mm": 0, "bearing": {"designation": "6210"}},
        {"at_mm": 300, "bearing": {"designation": "NU 210"}},
    ],
    "case": [{"inner_ring_c": {"A": 60, "B": 70}, "speed_rpm": 900, "force": [{"at_mm": 100, "y_n": -3000}]}],
}


def with_alternatives(*alternatives, base=PLAIN):
    return from_dict(base | {"alternative": list(alternatives)})


def test_an_alternative_gives_the_result_of_the_design_that_it_stands_for():
    data = to_dict(load(SAMPLE))
    del data["alternative"]
    twice = copy.deepcopy(data)
    twice["case"][0]["radial_load_n"] *= 2
    by_hand = [data | {"bearing": {"designation": "6310"}, "shaft": {"fit": "j5"}}, twice]
    found = result(analyse(load(SAMPLE)))
    assert [each["name"] for each in found["alternatives"]] == ["CN · j5", "Twice the load", "No such fit"]
    for alternative, whole in zip(found["alternatives"], by_hand, strict=False):
        assert (alternative["result"], alternative["error"]) == (result(analyse(from_dict(whole))), None)
    assert found | {"alternatives": []} == result(analyse(from_dict(data)))


@pytest.mark.parametrize(
    ("alternative", "field"),
    [
        ({"shaft": {"fit": "q5"}}, "shaft.fit"),
        ({"bearing": {}}, "bearing."),
        ({"position": SHAFT["position"]}, "case[1].radial_load_n"),
        ({"position": SHAFT["position"][:1]}, "position"),
        ({"case": SHAFT["case"]}, "case[1].inner_ring_c"),
    ],
)
def test_one_that_cannot_be_calculated_does_not_stop_the_others(alternative, field):
    good, refused = analyse(with_alternatives({}, alternative)).alternatives
    assert good.analysis.findings
    assert refused.analysis is None
    assert refused.refusal.field.startswith(f"alternative[2].{field}")


@pytest.mark.parametrize(
    ("alternative", "field", "words"),
    [
        ({"shaft": {"fitt": "j5"}}, "alternative[2].shaft.fitt", "Did you mean fit?"),
        ({"fit": "j5"}, "alternative[2].fit", "Move it to the section shaft or housing."),
        ({"case": [{"speed_rpm": -1}]}, "alternative[2].case[1].speed_rpm", "too small"),
        ({"housing": {"cooling": "ice"}}, "alternative[2].housing.cooling", "not one of"),
        ({"shaft": {"fit": "j5", "deviation_um": 3}}, "alternative[2].shaft.deviation_um", "Keep one"),
        ({"shaft": "j5"}, "alternative[2].shaft", "Write [alternative.shaft]"),
        ({"name": "x" * 61}, "alternative[2].name", "too long"),
        ({"alternative": [{}]}, "alternative[2].alternative", "An alternative cannot have this."),
        ({"case": [{}] * (MAX_CASES + 1)}, "alternative[2].case", "at most 200"),
    ],
)
def test_a_wrong_key_or_value_names_its_alternative(alternative, field, words):
    with pytest.raises(InputError) as raised:
        with_alternatives({}, alternative)
    assert raised.value.field == field
    assert words in raised.value.problem


def test_their_number_is_limited():
    assert with_alternatives(*[{}] * MAX_ALTERNATIVES)
    with pytest.raises(InputError, match="alternative: There are 5 alternatives"):
        with_alternatives(*[{}] * (MAX_ALTERNATIVES + 1))


@pytest.mark.parametrize("path", [SAMPLE, *EXAMPLES.values()], ids=lambda path: path.stem)
def test_a_kept_design_is_saved_whole(path, tmp_path):
    original = load(path)
    kept = with_conditions_shared(with_present_kept(original), len(original.alternatives), False)
    save(kept, tmp_path / "a.bfit")
    opened = load(tmp_path / "a.bfit")
    assert opened == kept == from_dict(to_dict(kept))
    assert opened.format == 3
    assert have_same_inputs(compared_designs(opened)[-1], original)


def test_an_empty_section_of_its_own_is_not_taken_for_a_shared_one(tmp_path):
    kept = with_conditions_shared(
        with_present_kept(from_dict({"bearing": {"designation": "6310"}})), 0, False
    )
    save(edited(kept, {("shaft", "fit"): "k5", ("case", 0, "speed_rpm"): 100}), tmp_path / "a.bfit")
    _, alternative = compared_designs(load(tmp_path / "a.bfit"))
    assert (alternative.shaft.fit, alternative.cases) == (None, ())


def test_without_alternatives_the_lower_format_is_back():
    named = edited(with_present_kept(from_dict(PLAIN)), {("project", "design_name"): "Mine"})
    assert to_dict(without_alternative(named, 0)) == {"format": 1, **PLAIN}


@pytest.mark.parametrize("index", range(4))
def test_swapping_changes_no_column(index):
    shaft = {"name": "Shaft", **SHAFT}
    design = with_alternatives(
        {"shaft": {"fit": "j5"}}, {"name": "Idle", "case": []}, shaft, {"life": {"viscosity_grade": 68}}
    )
    expected, after = compared_designs(design), swapped(design, index)
    expected[0], expected[index + 1] = expected[index + 1], expected[0]
    assert all(map(have_same_inputs, compared_designs(from_dict(to_dict(after))), expected))


def test_an_alternative_that_is_no_whole_design_cannot_become_the_design():
    with pytest.raises(InputError, match="radial_load_n"):
        swapped(with_alternatives({"position": SHAFT["position"]}), 0)


def test_an_alternative_follows_the_new_name_of_a_position():
    design = after_editing(with_present_kept(from_dict(SHAFT)), {("position", 0, "name"): "Drive"}).design
    assert have_same_inputs(*compared_designs(design))
    assert design.alternatives[0].cases is None


def test_an_alternative_keeps_its_temperatures_when_the_design_loses_a_position():
    three = with_position(from_dict(SHAFT), {"at_mm": 500, "bearing": {"designation": "NU 210"}})
    kept = with_present_kept(three)
    two = after_replacing(kept, without_position(kept, 2)).design
    assert have_same_inputs(compared_designs(two)[1], three)


@pytest.mark.parametrize(
    ("alternatives", "expected"),
    [
        ([{}], ["6310 C3 · k5 / H7", "6310 C3 · k5 / H7"]),
        ([{"shaft": {"fit": "j5"}}, {"shaft": {"fit": "j5"}}], ["k5", "j5 (1)", "j5 (2)"]),
        ([{"bearing": {"designation": "6310 C3", "clearance_class": "C4"}}], ["C3", "C4"]),
        ([{"housing": {"fit": "H7", "material": "bronze"}}], ["Steel", "Bronze"]),
        ([{"shaft": {"deviation_um": [2, 9]}}], ["k5", "Deviation 2…9 µm"]),
        ([{"shaft": {"fit": "j5"}}, {"name": " My  own ", "case": []}], ["k5", "j5", "My own"]),
        ([{"case": [{"radial_load_n": 5000, "speed_rpm": 2940}]}], ["Speed 1470 r/min", "Speed 2940 r/min"]),
    ],
)
def test_an_automatic_name_says_what_tells_the_design_apart(alternatives, expected):
    assert names(with_alternatives(*alternatives)) == expected


def test_positions_that_differ_alike_are_named_together():
    changes = {("position", index, "housing", "material"): "bronze" for index in (0, 1)}
    assert names(edited(with_present_kept(from_dict(SHAFT)), changes)) == [
        "Bronze at A and B",
        "Steel at A and B",
    ]


def test_a_figure_in_a_name_is_in_the_units_on_show():
    design = with_alternatives({"case": [{"radial_load_n": 1000 * 4.4482216152605, "speed_rpm": 1470}]})
    assert names(design, INCH) == ["Radial load 1124.04 lbf", "Radial load 1000 lbf"]
