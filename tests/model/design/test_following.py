import pytest

from bearingfit import analyse, from_dict
from bearingfit.model.design.differences import names
from bearingfit.model.design.editing import edited, location_of, typed_in
from bearingfit.model.design.following import after_editing, after_replacing
from bearingfit.model.design.positions import with_position
from bearingfit.views.tables.summary import bearing_to_order

TYPED = {"dynamic_rating_n": 65000, "elements": 8, "element_diameter_mm": 19.05}


def edit(data, field, value):
    return after_editing(from_dict(data), {location_of(field): value})


def shaft(*designations, **sections):
    positions = [{"at_mm": 100 * n, "bearing": {"designation": each}} for n, each in enumerate(designations)]
    return {"position": positions, **sections}


def test_another_size_clears_what_was_typed_for_the_old_one_and_can_put_it_back():
    design, (notice,) = edit(
        {"bearing": {"designation": "6310", "clearance_class": "C3", **TYPED}}, "bearing.designation", "6206"
    )
    assert typed_in(design) == {"bearing": {"designation": "6206", "clearance_class": "C3"}}
    assert "6310" in notice.text
    assert "Dynamic rating C" in notice.text
    assert typed_in(edited(design, notice.changes))["bearing"].items() >= TYPED.items()


@pytest.mark.parametrize("designation", ["6310 C3", "6310/C4", "6310 P6", "631", None])
def test_a_class_or_a_half_typed_number_clears_nothing(designation):
    design, notices = edit({"bearing": {"designation": "6310", **TYPED}}, "bearing.designation", designation)
    assert design.bearing.dynamic_rating_n == 65000
    assert not notices


def test_another_design_of_the_same_size_keeps_its_values_and_says_so():
    data = {"bearing": {"designation": "6310", "limiting_speed_rpm": 8500}}
    design, (notice,) = edit(data, "bearing.designation", "6310-2RS1")
    assert design.bearing.limiting_speed_rpm == 8500
    assert "Limiting speed" in notice.text
    assert edited(design, notice.changes).bearing.limiting_speed_rpm is None


def test_another_contact_angle_is_another_bearing():
    data = {"bearing": {"designation": "7206 B", "dynamic_rating_n": 24000}}
    assert edit(data, "bearing.designation", "7206 C").design.bearing.dynamic_rating_n is None


def test_a_class_in_the_designation_replaces_the_typed_one():
    design, (notice,) = edit(
        {"bearing": {"designation": "6310", "clearance_class": "C3"}}, "bearing.designation", "6310 C4"
    )
    assert design.bearing.clearance_class is None
    assert "Clearance class" in notice.text


def test_a_preload_class_goes_with_the_type_and_is_pointed_out_with_the_size():
    data = {"bearing": {"designation": "7206 C"}, "preload": {"arrangement": "DB", "class": "GM"}}
    design, (notice,) = edit(data, "bearing.designation", "6206")
    assert typed_in(design) == {"bearing": {"designation": "6206"}}
    assert "Preload class" in notice.text
    design, (notice,) = edit(data, "bearing.designation", "7210 C")
    assert design.preload.preload_class == "GM"
    assert "Preload class" in notice.text


def test_naming_the_bearing_that_was_described_keeps_its_values():
    outline = {"type": "deep_groove_ball", "bore_mm": 50, "outside_mm": 110, "width_mm": 27}
    design, notices = edit({"bearing": outline | TYPED}, "bearing.designation", "6310")
    assert design.bearing.elements == 8
    assert not notices
    assert edit({"bearing": outline}, "bearing.designation", "6206").design.bearing.bore_mm is None


def test_a_catalogue_entry_keeps_the_values_that_come_with_it():
    entry = {"designation": "6206", "dynamic_rating_n": 20300, "elements": 8}
    design, notices = edit({"bearing": {"designation": "6310", **TYPED}}, "bearing", entry)
    assert typed_in(design)["bearing"] == entry
    assert not notices


def test_only_the_changed_position_and_member_is_cleared():
    data = shaft("6310", "6310")
    for position in data["position"]:
        position["bearing"] |= TYPED
    first, second = edit(data, "position[2].bearing.designation", "6210").design.positions
    assert (first.bearing.elements, second.bearing.elements) == (8, None)
    pair = {"designation": "30206", "dynamic_rating_n": 50000}
    design, _ = edit({"bearing": pair, "preload": {"second": pair}}, "preload.second.designation", "30205")
    assert (design.bearing.dynamic_rating_n, design.preload.second.dynamic_rating_n) == (50000, None)


@pytest.mark.parametrize(
    ("title", "field", "value", "expected"),
    [
        ("Motor, 6310/C3 on k5", "bearing.designation", "6310 C4", "Motor, 6310/C4 on k5"),
        ("Motor, 6310/C3 on k5", "bearing.designation", "6312", "Motor, 6312/CN on k5"),
        ("Motor, 6310/C3 on k5", "bearing.clearance_class", "C4", "Motor, 6310/C4 on k5"),
        ("Motor, 6310/C3 on k5", "shaft.fit", "m5", "Motor, 6310/C3 on m5"),
        ("Line C31, order 63100", "bearing.designation", "6312 C4", "Line C31, order 63100"),
        ("C3 against CN", "bearing.designation", "6310", "C3 against CN"),
    ],
)
def test_the_title_follows_the_names_in_it(title, field, value, expected):
    data = {"project": {"title": title}, "bearing": {"designation": "6310 C3"}, "shaft": {"fit": "k5"}}
    design, notices = edit(data, field, value)
    assert design.project.title == expected
    assert [edited(design, notice.changes).project.title for notice in notices] == [title] * (
        title != expected
    )


def test_a_name_that_cannot_be_replaced_is_pointed_out():
    project = {"title": "On k5", "notes": "It is hot, so the bearing is C3."}
    data = {"project": project, "bearing": {"designation": "6310 C3"}, "shaft": {"fit": "k5"}}
    assert [each.text for each in edit(data, "shaft.fit", None).notices] == ["The title still names k5."]
    advised = from_dict(data | {"bearing": {"designation": "6310 C4"}})
    assert "notes still name C3" in after_replacing(from_dict(data), advised).notices[0].text


def test_a_wheel_is_offered_the_turning_outer_ring_and_o():
    data = shaft("30206", "30205", arrangement={"kind": "adjusted_x"}, case=[{}, {"rotating_ring": "both"}])
    design, (notice,) = edit(data, "requirements.application", "wheel")
    assert design.arrangement.kind == "adjusted_x"
    hub = edited(design, notice.changes)
    assert (hub.arrangement.kind, [case.rotating_ring for case in hub.cases]) == (
        "adjusted_o",
        ["outer", "both"],
    )
    # What the user then chooses on purpose is not questioned.
    assert not after_editing(hub, {("case", 0, "rotating_ring"): "inner"}).notices
    assert not after_editing(hub, {("arrangement", "kind"): "adjusted_x"}).notices


def test_o_is_offered_once_the_bearings_of_a_wheel_are_tapered():
    data = shaft("30206", "6205", requirements={"application": "wheel"}, case=[{"rotating_ring": "outer"}])
    (notice,) = edit(data, "position[2].bearing.designation", "30205").notices
    assert notice.changes == {("arrangement", "kind"): "adjusted_o"}


def test_a_new_position_has_the_materials_of_its_neighbour():
    data = shaft("6206", "6206")
    for position in data["position"]:
        position["housing"] = {"material": "aluminium", "fit": "K7"}
    new = with_position(from_dict(data), {"at_mm": 50, "bearing": {"designation": "6206"}}).positions[2]
    assert (new.housing.material, new.housing.fit) == ("aluminium", None)


@pytest.mark.parametrize(
    ("at_a", "expected"), [({}, ["position[1].housing.material"]), ({"material": "steel"}, [])]
)
def test_a_file_with_aluminium_at_one_position_only_is_told_that_the_other_is_steel(at_a, expected):
    data = shaft("6206", "6206")
    for position, housing in zip(data["position"], (at_a, {"material": "aluminium"}), strict=True):
        position["housing"] = housing
    findings = analyse(from_dict(data)).findings
    assert [each.field for each in findings if each.code == "material_left_out"] == expected


@pytest.mark.parametrize(
    ("designation", "field", "value", "expected"),
    [
        ("6310 C3", "bearing.clearance_class", "CN", "6310"),
        ("6205-2RS1/C3GJN", "bearing.clearance_class", "c4", "6205-2RS1/C4GJN"),
        ("22216 EK/C3 + H316", "bearing.clearance_class", "CN", "22216 EK + H316"),
        ("6310 C3", "bearing.clearance_class", "C", "6310 C3"),
        ("6310", "bearing.clearance_class", "C3", "6310"),
        ("7012CDB/GNP4", "preload.class", "GM", "7012CDB/GMP4"),
    ],
)
def test_a_designation_does_not_keep_the_old_class(designation, field, value, expected):
    design, notices = edit({"bearing": {"designation": designation, "static_rating_n": 9000}}, field, value)
    assert (design.bearing.designation, design.bearing.static_rating_n, notices) == (expected, 9000, ())


@pytest.mark.parametrize(
    ("designation", "name", "expected"),
    [
        ("6310-2Z/C3", "C4", "6310-2Z/C4"),
        ("6310 C3", "CN", "6310, clearance class CN"),
        ("6310/P63", "C4", "6310/P63, but clearance class C4"),
    ],
)
def test_a_file_that_overrides_the_class_does_not_order_the_old_one(designation, name, expected):
    analysis = analyse(from_dict({"bearing": {"designation": designation, "clearance_class": name}}))
    assert bearing_to_order(analysis.positions[0]) == expected


def test_designations_that_differ_only_in_their_class_are_named_by_it():
    data = {
        "bearing": {"designation": "6310-2Z"},
        "alternative": [{"bearing": {"designation": "6310-2Z/C3"}}],
    }
    assert names(from_dict(data)) == ["CN", "C3"]
