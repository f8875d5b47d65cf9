"""Run-out and roughness. The grades are SKF's, and their widths ISO 286's."""

import pytest

from bearingfit.standards.fits import standard_tolerance_um
from bearingfit.views.tables.holding import seat_forms
from support import calculate, design, only_position, reference


def figures(seat):
    return tuple(seat["form"][key] for key in ("radial_runout_um", "shoulder_runout_um", "roughness_ra_um"))


def test_skf_example_of_a_150_mm_shaft_in_m6():
    assert calculate("6330", "m6")["shaft"]["form"]["radial_runout_um"] == 18 / 2


@pytest.mark.parametrize(
    ("bearing", "shaft", "housing", "on_shaft", "in_housing"),
    [
        ("6310", "k6", "H7", (11 / 2, 11, 0.8), (22 / 2, 22, 1.6)),
        ("6310", "k5", "H6", (7 / 2, 7, 0.4), (15 / 2, 15, 1.6)),
        ("6310", "h9", "H8", (11 / 2, 11, 1.6), (22 / 2, 22, 1.6)),
        ("6310 P5", "k6", "H7", (4 / 2, 4, 0.4), (10 / 2, 10, 0.8)),
        ("7010C P4", "js4", "JS5", (2.5 / 2, 1.5, 0.4), (5 / 2, 3, 0.4)),
        ("51210", "j6", "H8", (11 / 2, 11, 0.8), (19 / 2, 13, 1.6)),
        (
            "6310",
            {"deviation_um": [2, 18]},
            {"limits_mm": [110, 110.022]},
            (11 / 2, 11, 0.8),
            (15 / 2, 15, 1.6),
        ),
        ("22220 EK", {"drive_up_mm": 0.7}, "H7", (15 / 2, 15, 1.6), (25 / 2, 25, 1.6)),
    ],
    ids=["usual", "finer seats", "coarse seats", "P5", "P4", "thrust", "own limits", "taper"],
)
def test_form_follows_the_class_and_the_seat(bearing, shaft, housing, on_shaft, in_housing):
    found = calculate(bearing, shaft, housing)
    assert (figures(found["shaft"]), figures(found["housing"])) == (on_shaft, in_housing)


def test_each_bearing_of_an_unlike_pair_has_its_own():
    pair = {"force_n": 900, "distance_mm": 90, "second": {"designation": "30206"}}
    found = calculate("30210", "k6", "H7", preload=pair)
    assert figures(found["bearings"][1]["shaft"]) == (9 / 2, 9, 0.8)
    table = seat_forms(only_position(design("30210", "k6", "H7", preload=pair)))
    # The second cone rests on the nut, so it has no shoulder.
    assert [row.values[1] for row in table.rows] == [11, 22, None, 19]


@pytest.mark.parametrize(("bearing", "marked"), [("6310 P5", False), ("6310 P4", True)])
def test_figures_beyond_the_makers_table_are_marked(bearing, marked):
    assert seat_forms(only_position(design(bearing, "k5"))).rows[0].estimated == marked


def test_it1_agrees_with_the_reference():
    for row in reference("iso286_it_grades.csv"):
        assert standard_tolerance_um(1, float(row["upto_mm"])) == float(row["IT1_um"])
