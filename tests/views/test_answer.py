"""The table of what to order and to set."""

import pytest

from bearingfit import analyse
from bearingfit.views.tables.answer import NOT_CHOSEN, to_order_and_set
from support import EXAMPLES, case, design, example, force, position, shaft_design


def answer(given):
    return {row.label: row.values for row in to_order_and_set(analyse(given)).rows}


def tapered_shaft(**arrangement):
    ends = position("32208", 0), position("32207", 200)
    return shaft_design({"kind": "adjusted_x", **arrangement}, *ends, {"force": [force(80, 8000)]})


def test_a_bearing_is_ordered_with_its_class_and_the_limits_of_its_seats():
    """ISO 286: k5 is +2…+13 µm at 50 mm, and H7 is 0…+35 µm at 110 mm."""
    found = answer(design("6310", "k5", "H7"))
    assert found == {
        "Bearing": ("6310, clearance class CN",),
        "Shaft seat, k5": pytest.approx((50.002, 50.013)),
        "Housing seat, H7": pytest.approx((110.0, 110.035)),
    }


@pytest.mark.parametrize(("shaft_mm", "word"), [(60.004, "yes"), (59.95, "no")])
def test_measured_seats_come_first_with_yes_or_no(shaft_mm, word):
    seats = {"fit": "k5", "measured_mm": [shaft_mm]}, {"fit": "H7", "measured_mm": [130.031]}
    found = answer(design("6312 C3", *seats))
    assert list(found.items())[:3] == [
        ("Mount on these seats", (word,)),
        ("Shaft within its limits", (word,)),
        ("Housing within its limits", ("yes",)),
    ]


def test_seats_within_their_limits_are_no_yes_for_a_bearing_that_seizes_on_them():
    found = answer(
        design("6312 C2", {"fit": "n6", "measured_mm": [60.035]}, "H7", case(110, 40, 5000, 0, 1500))
    )
    assert found["Shaft within its limits"] == ("yes",)
    assert found["Mount on these seats"] == ("no, a check fails",)


def test_the_shim_leads_an_adjusted_shaft():
    """Shim = 1 mm + 300 µm − (60…100 µm)."""
    found = answer(tapered_shaft(end_play_um=[60, 100], shim_mm=1.0, measured_end_play_um=300))
    label, values = next(iter(found.items()))
    assert label.startswith("Shim to fit")
    assert values == pytest.approx((1.2, 1.24))
    assert found["Cold end play"] == (60, 100)


def test_no_turn_of_the_nut_is_given_for_a_setting_that_no_one_chose():
    found = answer(tapered_shaft(nut_pitch_mm=1.5))
    assert found["Cold setting"] == (NOT_CHOSEN,)
    assert not any("nut" in label for label in found)


def test_positions_that_are_alike_share_their_rows():
    assert answer(example("whole gearbox-shaft"))["A and B: Bearing"] == ("30208",)


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_example_has_a_short_answer_whose_rows_all_say_something(name):
    rows = to_order_and_set(analyse(example(name))).rows
    assert 3 <= len(rows) <= 14
    assert all(row.values and row.values[0] is not None for row in rows)


@pytest.mark.parametrize(("shaft_c", "expected"), [(60, (450,)), (25, None)])
def test_a_large_axial_float_is_part_of_the_answer(shaft_c, expected):
    """A steel shaft of 900 mm, 40 K above its frame, grows by 12.5e-6 · 900 · 40 = 0.45 mm."""
    ends = position("6208", 0, "k5", "H7"), position("6208", 900, "k5", "G7")
    warm = {"inner_ring_c": shaft_c, "outer_ring_c": shaft_c, "ambient_c": 20}
    found = answer(shaft_design({"housings": "separate"}, *ends, warm)).get("Room for B to float, minimum")
    assert found == (expected and pytest.approx(expected, abs=1))
