"""Cures and candidates are held against calculating the changed design afresh."""

import pytest

from bearingfit import analyse, from_dict
from bearingfit.model.advisor.candidates import tried_in
from bearingfit.model.advisor.remedies import remedy_for, remedy_for_check
from support import calculate, case, design, force, position, shaft_design

_WARM = case(80, 70, 3000, 0, 3000)


def cure_of(given, code):
    outcome = analyse(given)
    return remedy_for(outcome, next(each for each in outcome.findings if each.code == code))


def test_a_tight_bearing_is_cured_by_the_next_class_that_will_do():
    remedy = cure_of(design("6310", "k5", "H7", _WARM), "clearance_below_optimum")
    assert remedy.label.shown() == "Use class C3"
    assert analyse(remedy.design).verdict == "info"


def test_a_creeping_ring_is_cured_by_a_tighter_fit():
    remedy = cure_of(design("6310 C3", "h5", "H7", case(60, 55, 3000, 0, 1500)), "creep")
    assert remedy.design.shaft.fit in ("j5", "js5", "j6", "js6", "k5", "k6")
    assert analyse(remedy.design).verdict == "info"


def test_a_part_that_is_made_already_is_not_changed():
    locked = design("6310", "k5", "H7", _WARM, requirements={"lock_clearance": True})
    assert cure_of(locked, "clearance_below_optimum") is None


def test_no_cure_is_offered_that_does_not_work():
    assert (
        cure_of(design("6310", "k5", "H7", case(140, 20, 3000, 0, 3000)), "clearance_below_optimum") is None
    )


def test_a_shafts_cure_changes_its_own_position():
    loads = {"inner_ring_c": 80, "outer_ring_c": 70, "speed_rpm": 3000, "force": [force(150, 6000)]}
    given = shaft_design(
        "locating", position("6310 C3", 0, "k5", "H7"), position("6310", 300, "k5", "H7"), loads
    )
    outcome = analyse(given)
    tight = next(each for each in outcome.findings if each.field == "position[2].bearing.clearance_class")
    changed = remedy_for(outcome, tight).design
    assert [each.bearing.clearance_class for each in changed.positions] == [None, "C3"]


def test_a_candidate_has_the_life_and_safety_of_its_ratings():
    """ISO 281 and ISO 76 under a radial load: (C/P)³ million turns, and C0/P. Without play, ISO governs."""
    rated = {"designation": "6210", "dynamic_rating_n": 35000, "static_rating_n": 23200}
    tried = tried_in(
        design("6310", None, None, case(20, 20, 3500, 0, 1000)), 0, rated | {"radial_clearance_um": -3}
    )
    assert tried.life_h == pytest.approx(1000 * 1e6 / 60000)
    assert tried.static_safety == pytest.approx(23200 / 3500)
    assert tried.meets(16000)
    assert not tried.meets(17000)


def test_a_candidate_that_cannot_take_the_thrust_meets_no_life():
    tried = tried_in(design("6310", "k5", "H7", case(20, 20, 3000, 1000, 1000)), 0, {"designation": "NU 310"})
    assert tried.objection.code == "load_not_carried"
    assert not tried.meets(1)


def test_one_cause_in_several_cases_is_one_finding_with_its_range():
    cases = [
        case(50, 45, 2000, 0, speed, name=name) for name, speed in (("A", 9000), ("B", 500), ("C", 9500))
    ]
    found = calculate({"designation": "6310 C3", "limiting_speed_rpm": 8000}, "k5", "H7", *cases)["findings"]
    (message,) = (each["message"] for each in found if each["code"] == "overspeed")
    assert message.startswith("A, C: 9000…9500 r/min is above the given limiting speed of 8000 r/min.")


def test_the_makers_shaft_under_a_sleeve_gets_no_warning():
    on_sleeve = design("22220 EK + H320", "h9", "H7", case(60, 55, 30000, 0, 600))
    assert analyse(on_sleeve).verdict == "info"


def test_a_note_on_two_like_bearings_is_said_once():
    given = shaft_design(
        "locating", position("6310", 0), position("6310", 300), {"force": [force(150, 6000)]}
    )
    (note,) = (each.message for each in analyse(given).findings if each.code == "estimated")
    assert note.startswith("A and B · Estimated")


def test_a_tapered_bore_without_a_drive_up_is_offered_the_usual_one():
    analysis = analyse(design("22220 EK"))
    remedy = remedy_for(analysis, analysis.findings[0])
    assert remedy.label.shown() == "Use the usual clearance reduction"
    assert remedy.design.shaft.clearance_reduction_um == (40, 50)  # (0.4…0.5)·d/1000


def test_a_worn_seat_is_not_mended_by_forgetting_its_readings():
    worn = analyse(design("6310 C3", {"limits_mm": [49.985, 49.985]}, "H7", case(60, 55, 5000, 0, 1500)))
    findings = [each for each in worn.findings if each.check == "shaft_seat"]
    assert {"seat_outside_fit", "creep"} <= {each.code for each in findings}
    assert remedy_for_check(worn, "shaft_seat", findings) is None
    assert remedy_for_check(worn, "shaft_seat", [each for each in findings if each.code == "creep"]) is None


def test_where_no_single_change_will_do_the_advisor_offers_several():
    """A class alone leaves the loose inner ring creeping, and a tight fit alone takes the clearance."""
    loose = analyse(design("6310", "h6", "H7", case(75, 65, 9000, 0, 3000)))
    findings = [each for each in loose.findings if each.check == "shaft_seat"]
    assert remedy_for(loose, findings[0]) is None
    remedy = remedy_for_check(loose, "shaft_seat", findings)
    assert remedy.label.shown().startswith("Use class C3, shaft ")
    assert analyse(remedy.design).verdict == "info"


def test_first_fits_are_not_made_tight_to_supply_the_minimum_load():
    light = {"radial_load_n": 1000, "axial_load_n": 500, "speed_rpm": 3000}
    analysis = analyse(from_dict({"bearing": {"designation": "30208 DB"}, "case": [light]}))
    remedy = remedy_for_check(analysis, "shaft_seat", [])
    assert remedy is None or remedy.design.shaft.fit in ("k5", "k6", "m5", "m6")
