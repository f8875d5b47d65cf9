"""Ball screw support bearings and cylindrical roller thrust bearings, against their makers' figures."""

import math

import pytest

import bearingfit
from bearingfit.errors import Refusal
from bearingfit.standards.designations import read_designation
from bearingfit.views.plots.assembly.places import row_of
from support import calculate, case, design, only_position

SUPPORT = "angular_contact_thrust_ball"


def codes(found, level):
    return [each["code"] for each in found["findings"] if each["level"] == level]


@pytest.mark.parametrize(
    ("text", "outline", "arrangement", "preload_class"),
    [
        ("20TAC47BSUC10PN7B", (20, 47, 15, 60), "universal", "C10"),
        ("30TAC62CSUHPN7C", (30, 62, 15, 60), "universal", "H"),
        ("NSK 40 TAC 90 B DFD C9", (40, 90, 20, 60), "2+1 DF", "C9"),
        ("BSD 2047 CGA", (20, 47, 15, 62), "universal", "A"),
        ("BSA 206 C-2RZ/DBB", (30, 62, 16, 62), "DB", "B"),
        ("FAG 7602025-2RS-TVP", (25, 52, 15, 60), None, None),
        ("ZKLN2052-2RS", (20, 52, 28, 60), "DB", None),
    ],
)
def test_a_support_bearing_is_read(text, outline, arrangement, preload_class):
    reading = read_designation(text)
    size = reading.size
    assert (size.type, reading.unknown) == (SUPPORT, ())
    assert (size.bore_mm, size.outside_mm, size.width_mm, size.contact_angle_deg) == outline
    assert (reading.arrangement, reading.preload_class) == (arrangement, preload_class)
    assert bool(reading.notes) == ("TAC" not in text)


@pytest.mark.parametrize(
    ("text", "type_name"),
    [
        ("40TAC03AT85", SUPPORT),
        ("ZKLF2068-2RS", SUPPORT),
        ("BSD 20M52", SUPPORT),
        ("89310", "cylindrical_roller_thrust"),
    ],
)
def test_another_size_is_refused_with_its_type(text, type_name):
    with pytest.raises(Refusal, match=f"Its type is {type_name}"):
        read_designation(text)


@pytest.mark.parametrize(
    "bearing", ["20TAC47B", "81210", {"type": SUPPORT, "bore_mm": 20, "outside_mm": 47, "width_mm": 15}]
)
def test_an_older_program_is_not_given_such_a_design(bearing):
    assert bearingfit.to_dict(design(bearing))["format"] > 2


# NSK, Super Precision Bearings, p. 168. The starting torque's rule is fitted to these; the stiffness is not.
@pytest.mark.parametrize(
    ("designation", "preload_n", "stiffness_n_per_um", "torque_nm"),
    [
        ("20TAC47B", 2150, 750, 0.14),
        ("20TAC47B", 1000, 555, 0.05),
        ("30TAC62B", 3350, 1030, 0.24),
        ("30TAC62B", 1563, 772, 0.09),
        ("40TAC90B", 5000, 1320, 0.48),
        ("40TAC90B", 2365, 1015, 0.18),
    ],
)
def test_a_pair_has_nsks_stiffness_and_starting_torque(designation, preload_n, stiffness_n_per_um, torque_nm):
    pair = design(designation, preload={"arrangement": "DF", "force_n": preload_n})
    fitter = only_position(pair).preload.fitter
    assert fitter.mounted.axial_n_per_um == pytest.approx(stiffness_n_per_um, rel=0.04)
    minimum, maximum = bearingfit.result(bearingfit.analyse(pair))["preload"]["starting_torque_n_mm"].values()
    assert minimum <= 1000 * torque_nm <= maximum


def test_the_ratings_of_a_support_bearing_follow_the_standards_by_hand():
    """Dw·cos α/Dpw is 0.07. The groove term is Lundberg and Palmgren's, for 0.52 against the table's 0.535."""
    given = {"designation": "30TAC62B", "elements": 20, "element_diameter_mm": 6.44, "pitch_diameter_mm": 46}
    internal = only_position(design(given)).bearing.internal
    grooves = ((1.04 / 0.04) / (1.07 / 0.07)) ** 0.41
    by_hand_n = grooves * 1.3 * 68.4 * 0.5**0.7 * math.sqrt(3) * 20 ** (2 / 3) * 6.44**1.8
    assert internal.dynamic_rating_n == pytest.approx(by_hand_n, rel=0.005)
    (loaded,) = calculate(given, None, None, case(axial=internal.static_rating_n / 27))["cases"]
    assert 3 * loaded["max_contact_stress_mpa"] == pytest.approx(4200, rel=0.03)


@pytest.mark.parametrize(
    ("designation", "amount"), [("30TAC62B", None), ("30TAC62B", 100), ("ZKLN3062", 100)]
)
def test_one_row_takes_the_thrust_with_the_whole_axial_rating(designation, amount):
    given = {"designation": designation, "dynamic_rating_n": 30_000, "static_rating_n": 60_000}
    sections = {"preload": {"force_n": amount}} if amount else {}
    (found,) = calculate(
        given, None, None, case(axial=3000, speed=100), life={"viscosity_ratio": 1}, **sections
    )["cases"]
    assert found["basic_life_h"] == pytest.approx(10**3 * 1e6 / 6000, rel=0.01)
    assert found["static_safety"] == pytest.approx(20, rel=0.01)
    assert found["reference_life_h"]["mean"] == pytest.approx(found["basic_life_h"], rel=0.05)
    assert found["modified_reference_life_h"]["mean"] == pytest.approx(found["modified_life_h"], rel=0.1)


@pytest.mark.parametrize(("axial_n", "x", "y"), [(1000, 1.90, 0.55), (3000, 0.92, 1)])
def test_a_radial_load_has_the_factors_of_60_degrees(axial_n, x, y):
    (found,) = calculate("30TAC62B", None, None, case(radial=1000, axial=axial_n, speed=100))["cases"]
    assert found["load_factors"] == pytest.approx({"e": 2.17, "x": x, "y": y}, abs=0.006)


@pytest.mark.parametrize("arrangement", ["DB", "DF", "2+1", "2+2 DF"])
def test_a_usual_support_has_no_objection(arrangement):
    load = case(33, 30, radial=500, axial=4000, speed=2000)
    found = calculate("30TAC62B", "h5", "H6", load, preload={"arrangement": arrangement, "force_n": 3350})
    assert codes(found, "warning") + codes(found, "error") == []


@pytest.mark.parametrize(("designation", "fits"), [("30TAC62B DF", ("h5", "H6")), ("81210", ("h8", "H9"))])
def test_the_makers_fits_are_advised(designation, fits):
    sections = {"preload": {"force_n": 3350}} if "TAC" in designation else {}
    best = bearingfit.advise(design(designation, None, None, case(axial=4000, speed=500), **sections))[
        "options"
    ][0]
    assert (best["shaft_fit"], best["housing_fit"]) == fits


def test_81210_has_skfs_size_and_about_its_ratings():
    """SKF, Rolling bearings, pp. 879–888. The series' proportions were set to this bearing."""
    bearing = only_position(design("81210 TN")).bearing
    shape, internal = bearing.geometry, bearing.internal
    assert (shape.bore_mm, shape.outside_mm, shape.width_mm) == (50, 78, 22)
    assert (internal.dynamic_rating_n, internal.static_rating_n) == pytest.approx((91_500, 300_000), rel=0.03)


@pytest.mark.parametrize(("axial_n", "warnings"), [(156, ["minimum_axial_load"]), (158, [])])
def test_81210_needs_157_n(axial_n, warnings):
    given = {"designation": "81210", "static_rating_n": 300_000}
    found = calculate(given, "h8", "H9", case(axial=axial_n, speed=1000))
    assert found["cases"][0]["minimum_axial_load_n"] == {
        "ntn": None,
        "nsk": None,
        "skf": pytest.approx(157.2),
    }
    assert codes(found, "warning") == warnings


def test_a_roller_thrust_bearing_takes_no_radial_load():
    assert codes(calculate("81210", None, None, case(radial=100, axial=9000, speed=100)), "error") == [
        "load_not_carried"
    ]


def test_a_roller_thrust_pair_lifts_off_at_a_little_over_twice_its_preload():
    """Line contact gives 2^(10/9); the rollers' crowning adds to that."""
    mounted = only_position(design("81210", preload={"force_n": 20_000})).preload.fitter.mounted
    assert 2 ** (10 / 9) * 0.99 <= mounted.lift_off_n / 20_000 < 2**1.5


def test_a_double_row_support_is_drawn_as_one_bearing():
    analysis = only_position(design("ZKLN2052", "h5", "J6", preload={"force_n": 2300}))
    assert len(row_of(analysis).bearings) == 1
