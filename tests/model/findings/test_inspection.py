"""Measured parts. Limits are ISO 286's and ISO 5753's, and the differences are worked out by hand."""

import pytest

import bearingfit
from bearingfit import InputError, analyse, result
from bearingfit.model.design.editing import from_data, to_data
from bearingfit.model.units import INCH
from support import ONE_OF_EACH, ROOT, calculate, case, design, force, position, shaft_design

RUNNING = case(65, 60, 3000, 0, 1500)
LOCATING = {"sliding_ring": "none"}


def of_file(name):
    return result(analyse(bearingfit.load(ROOT / "tests" / "cases" / f"{name}.bfit")))


def found(calculated, code):
    return [finding for finding in calculated["findings"] if finding["code"] == code]


def level(calculated, code):
    (finding,) = found(calculated, code)
    return finding["level"]


def measurement(calculated, name):
    return next(each for each in calculated["measurements"] if each["name"] == name)


def answer(seat):
    return tuple(seat["inspection"][key] for key in ("fit", "within", "outside_by_um"))


def repairs(seat):
    return " ".join(seat["inspection"]["repairs"])


def test_a_journal_read_in_two_cross_sections():
    sections = [[50.010, 50.008, 50.006, 50.008], [50.004, 50.003, 50.001, 50.004]]
    shaft = calculate("6310", {"fit": "k5", "measured_mm": sections})["shaft"]
    assert answer(shaft) == ("k5", False, 1)
    assert (shaft["inspection"]["ovality_um"], shaft["inspection"]["taper_um"]) == (4, 5)
    assert (shaft["fit"], shaft["limits_mm"]) == ("k5", [50.002, 50.013])
    assert (shaft["interference_um"]["min"], shaft["interference_um"]["max"]) == (1, 10 + 12)


def test_a_seat_within_its_limits_can_be_too_oval():
    calculated = calculate("6310", {"fit": "k5", "measured_mm": [[50.002, 50.013]]})
    assert answer(calculated["shaft"]) == ("k5", True, 0)
    assert calculated["shaft"]["inspection"]["form_limit_um"] == 7  # IT4
    assert level(calculated, "seat_form") == "warning"


def test_readings_without_cross_sections_tell_neither_ovality_nor_taper():
    inspection = calculate("6310", {"measured_mm": [50.004, 50.006]})["shaft"]["inspection"]
    assert inspection["ovality_um"] is inspection["taper_um"] is None


def test_a_motor_repair_without_a_drawing():
    seats = {"measured_mm": 60.004}, {"measured_mm": 130.031}
    calculated = calculate("6312 C3", *seats, requirements={"application": "motor"})
    assert answer(calculated["shaft"]) == ("k5", True, 0)
    assert answer(calculated["housing"]) == ("H6", False, 6)
    assert level(calculated, "seat_outside_fit") == "info"
    # C3 is 23…43 µm, and the bore 0…−15 µm. The housing is loose.
    transfer, residual = calculated["shaft"]["raceway_transfer"], calculated["residual_clearance_um"]
    assert (residual["min"], residual["max"]) == pytest.approx((23 - 19 * transfer, 43 - 4 * transfer))


@pytest.mark.parametrize("read_mm", [49.985, [49.985, 49.987], 49.0])
def test_a_measurement_in_the_limit_diameters_gets_the_same_answer(read_mm):
    released, new = (calculate("6310", {key: read_mm}, "H7", RUNNING) for key in ("limits_mm", "measured_mm"))
    assert released["shaft"] == new["shaft"]
    assert [each["message"] for each in released["findings"]] == [each["message"] for each in new["findings"]]


def test_the_limits_of_a_drawing_are_no_measurement():
    assert calculate("6310", {"limits_mm": [50.002, 50.013]})["shaft"]["inspection"] is None
    shaft = calculate("6310", {"limits_mm": [50.002, 50.013], "measured_mm": 50.015})["shaft"]
    assert answer(shaft) == (None, False, 2)


@pytest.mark.parametrize("read_mm", [60.002, 60.015])
@pytest.mark.parametrize("fit", [{"fit": "k5"}, {}])
def test_a_seat_at_a_limit_of_a_sound_fit_raises_no_alarm(fit, read_mm):
    loaded, motor = case(65, 60, 7000, 0, 1500), {"application": "motor"}
    measured = calculate("6312 C3", fit | {"measured_mm": read_mm}, "H6", loaded, requirements=motor)
    assert {each["level"] for each in measured["findings"] if each["field"].startswith("shaft.")} == {"info"}


def test_worn_shaft():
    calculated = of_file("worn-shaft")
    assert answer(calculated["shaft"]) == ("k5", False, 17)
    assert calculated["verdict"] == "error"
    assert "17.0 µm under" in calculated["findings"][0]["message"]
    assert "Repair or replace the seat" in calculated["findings"][0]["message"]
    assert not any("tighter" in finding["message"] for finding in calculated["findings"])


def test_worn_hub():
    housing = of_file("worn-hub")["housing"]
    assert answer(housing) == ("N7", False, 50 + 9)
    # The ring may be 13 µm under its 80 mm.
    assert all(
        words in repairs(housing) for words in ("steel bush", "stopgap", "0.063 mm", "0.15 mm", "150 °C")
    )


@pytest.mark.parametrize(("read_mm", "expected"), [(110.05, "info"), (110.09, "warning"), (110.15, "error")])
def test_a_stationary_ring_may_be_as_loose_as_the_makers_loosest_fit(read_mm, expected):
    """F7 ends at +71 µm."""
    calculated = calculate("6310", "k5", {"fit": "H6", "measured_mm": read_mm}, RUNNING)
    assert level(calculated, "seat_outside_fit") == expected
    assert bool(repairs(calculated["housing"])) == (expected != "info")


@pytest.mark.parametrize(
    ("read_mm", "outer_c", "named"),
    [(110.12, 60, "603"), (110.2, 60, "638"), (110.2, 190, "620"), (110.4, 60, "660"), (110.7, 60, None)],
)
def test_a_compound_suits_the_gap_and_the_heat(read_mm, outer_c, named):
    hot = case(outer_c + 5, outer_c, 3000, 0, 1500)
    said = repairs(calculate("6310", "k5", {"measured_mm": read_mm}, hot, requirements=LOCATING)["housing"])
    first = said.partition("Loctite ")[2][:3]
    assert (first or None) == named


@pytest.mark.parametrize(
    ("bearing", "sections"),
    [
        ("6210", {"requirements": {"sliding_ring": "outer"}}),
        ("6210", {}),
        ("6210", {"preload": {"method": "spring", "force_n": 400}}),
        ("30210", {"requirements": LOCATING}),
        ("6210 P4", {"requirements": LOCATING}),
    ],
)
def test_no_adhesive_on_a_ring_that_must_or_may_slide_or_must_be_centred(bearing, sections):
    said = repairs(calculate(bearing, "k5", {"measured_mm": 90.12}, RUNNING, **sections)["housing"])
    assert "Use no adhesive" in said
    assert "Loctite" not in said


def test_each_position_of_a_shaft_is_inspected_and_only_the_locating_one_is_bonded():
    ends = [position("6206", at_mm, "k5", "H7") for at_mm in (0, 200)]
    for end in ends:
        end["housing"]["measured_mm"] = 62.1
    loaded = case(65, 60, speed=1500, force=[force(80, 2000)])
    calculated = result(analyse(shaft_design({"locating": "A"}, *ends, loaded)))
    locating, free = (each["housing"] for each in calculated["positions"])
    assert answer(locating) == answer(free) == ("H7", False, 70)
    assert "Loctite" in repairs(locating)
    assert "Loctite" not in repairs(free)
    fields = [finding["field"] for finding in found(calculated, "seat_outside_fit")]
    assert fields == ["position[1].housing.measured_mm", "position[2].housing.measured_mm"]


@pytest.mark.parametrize(("ring", "bonded"), [("inner", "housing"), ("outer", "shaft")])
def test_the_ring_that_adjusts_a_shaft_is_not_bonded(ring, bonded):
    ends = [position("30206", at_mm, "k6", "N7") for at_mm in (0, 200)]
    ends[0]["shaft"]["measured_mm"], ends[0]["housing"]["measured_mm"] = 29.98, 62.03
    arrangement = {"kind": "adjusted_o", "end_play_um": [40, 80], "adjusted_ring": ring}
    loaded = case(65, 60, speed=1500, force=[force(80, 2000)])
    worn = result(analyse(shaft_design(arrangement, *ends, loaded)))["positions"][0]
    assert [side for side in ("shaft", "housing") if "Loctite" in repairs(worn[side])] == [bonded]


def test_each_side_of_a_set_has_its_own_readings():
    pair = {"arrangement": "DB", "force_n": 2000, "second": {"designation": "30208"}, "distance_mm": 120}
    shaft = {"fit": "k6", "measured_mm": 50.01}
    assert calculate("30210", shaft, "J7", preload=pair)["bearings"][1]["shaft"]["inspection"] is None
    calculated = calculate("30210", shaft, "J7", preload=pair | {"second_shaft_measured_mm": 39.998})
    assert [answer(each["shaft"]) for each in calculated["bearings"]] == [("k6", True, 0), ("k6", False, 4)]
    assert found(calculated, "seat_outside_fit")[0]["field"] == "preload.second_shaft_measured_mm"
    with pytest.raises(InputError) as refused:
        calculate("30210", shaft, "J7", preload=pair | {"second_shaft_measured_mm": 50.01})
    assert refused.value.field == "preload.second_shaft_measured_mm"


@pytest.mark.parametrize(("read_mm", "by_um", "expected"), [(89.9, 13, "info"), (89.8, 113, "warning")])
def test_a_shaft_under_a_sleeve_is_held_against_h9(read_mm, by_um, expected):
    calculated = calculate("22220 EK + H 320", {"measured_mm": read_mm})
    assert answer(calculated["shaft"]) == ("h9", False, by_um)
    assert level(calculated, "seat_outside_fit") == expected


@pytest.mark.parametrize(
    ("side", "readings", "words"),
    [
        ("shaft", 1.9686, "inches"),
        ("shaft", 1270.1, "typed as inches"),
        ("shaft", [50.004, 110.01], "housing's diameter"),
        ("housing", 50.004, "shaft's diameter"),
        ("shaft", 45.004, "Check the digits"),
        ("shaft", 0.004, "whole diameter"),
        ("shaft", -4, "not their deviations"),
        ("shaft", [], "not a list of readings"),
        ("shaft", [50.0, [50.0]], "not a list of readings"),
        ("shaft", "50.004", "not a list of readings"),
    ],
)
def test_a_reading_that_cannot_be_one_is_refused(side, readings, words):
    with pytest.raises(InputError, match=words) as refused:
        calculate("6310", **{side: {"measured_mm": readings}})
    assert refused.value.field == f"{side}.measured_mm"


@pytest.mark.parametrize("name", [name for name in ONE_OF_EACH if "K" not in name.split()[-1]])
@pytest.mark.parametrize("off_mm", [-1, 1])
@pytest.mark.parametrize("side", ["shaft", "housing"])
def test_a_seat_that_is_a_millimetre_out_gets_a_verdict(name, side, off_mm):
    size = calculate(name)["bearing"]
    read_mm = size["bore_mm" if side == "shaft" else "outside_mm"] + off_mm
    loaded = case(65, 60, 0, 20000, 500) if name in ("51210", "29420") else RUNNING
    seats = {"shaft": None, "housing": None, side: {"measured_mm": read_mm}}
    calculated = calculate(name, *seats.values(), loaded)
    assert calculated[side]["inspection"]["within"] is False


def test_feeler_outside_class():
    calculated = of_file("feeler-outside-class")
    read = measurement(calculated, "initial_clearance")
    assert (read["minimum"], read["maximum"], read["within"], read["outside_by"]) == (135, 170, False, 59)
    assert level(calculated, "measured_outside_class") == "warning"


def test_without_a_stated_class_a_reading_names_the_class_that_it_suits():
    calculated = calculate({"designation": "22222 EK", "measured_clearance_um": 150})
    assert level(calculated, "measured_outside_class") == "info"
    assert "that of C3" in found(calculated, "measured_outside_class")[0]["message"]


@pytest.mark.parametrize(("after_um", "words"), [(102, None), (150, "further up"), (50, "drive it up less")])
def test_timkens_feeler_readings(after_um, words):
    """Engineering Manual, 22328K C3: 178 µm before, and 102 µm after."""
    bearing = {"designation": "22328 K C3", "measured_clearance_um": 178}
    calculated = calculate(bearing, {"measured_residual_um": after_um})
    assert measurement(calculated, "clearance_reduction")["measured"]["min"] == 178 - after_um
    assert calculated["residual_clearance_um"]["mean"] == pytest.approx(after_um)
    objections = [
        each["message"] for each in found(calculated, "measured_clearance") if each["level"] != "info"
    ]
    assert all(words in each for each in objections)
    assert bool(objections) == bool(words)


@pytest.mark.parametrize(
    ("before_um", "after_um", "field"),
    [(0.178, None, "bearing"), (178, 0.1, "shaft"), (102, 178, "shaft"), (17800, None, "bearing")],
)
def test_a_clearance_that_cannot_be_read_is_refused(before_um, after_um, field):
    bearing = {"designation": "22328 K C3", "measured_clearance_um": before_um}
    with pytest.raises(InputError) as refused:
        calculate(bearing, {"measured_residual_um": after_um})
    assert refused.value.field.startswith(f"{field}.measured_")


def test_a_measured_temperature_is_held_against_the_estimate_and_does_not_move_it():
    running = {"ambient_c": 25, "radial_load_n": 3000, "speed_rpm": 1500}

    def at(**more):
        return calculate("6310 C3", "k5", "H7", running | more, life={"viscosity_grade": 68})

    band = at()["cases"][0]["heat"]["outer_ring_c"]
    usual, hot = at(measured_outer_ring_c=band["mean"]), at(measured_outer_ring_c=band["high"] + 20)
    assert hot["cases"] == usual["cases"]
    assert (level(usual, "measured_temperature"), level(hot, "measured_temperature")) == ("info", "warning")
    assert measurement(hot, "outer_ring_temperature")["outside_by"] == pytest.approx(20)


def test_readings_are_saved_as_given_and_told_in_inches():
    measured = design("6310", {"fit": "k5", "measured_mm": [[49.985], [49.99]]})
    data = to_data(measured)
    assert (data["format"], data["shaft"]["measured_mm"]) == (3, [[49.985], [49.99]])
    assert from_data(data) == measured
    assert "0.00067 in under" in analyse(measured).findings[0].text.shown(INCH)
