"""A set's preload class is chosen with its fits, which tighten it."""

from bearingfit import analyse
from bearingfit.model.advisor.remedies import remedy_for_check
from bearingfit.model.advisor.setting import advise_settings
from bearingfit.model.units import METRIC
from bearingfit.views.setting_advice import answer
from support import design, force, position, shaft_design


def spindle(designation, *fits):
    case = {"ambient_c": 22, "speed_rpm": 9000, "force": [force(-70, 600, 400)]}
    sections = {"life": {"viscosity_grade": 22}, "requirements": {"application": "spindle"}}
    front, rear = position(designation, 0, *fits), position("6205", 180)
    return analyse(shaft_design("locating", front, rear, case, **sections))


def test_the_first_class_comes_with_fits_and_holds_with_them():
    """Without fits, GM would be the best class. With them it overloads the pair."""
    remedy = remedy_for_check(spindle("7206 C DB P4"), "preload", [])
    assert remedy.label.shown() == "Use preload class GN at A, with the recommended fits"
    assert all(each.shaft.fit and each.housing.fit for each in remedy.design.positions)
    assert analyse(remedy.design).verdict == "info"


def test_no_class_is_offered_that_the_fits_would_overload():
    remedy = remedy_for_check(spindle("7206 C DB"), "preload", [])
    assert remedy.label.shown() == "Use the recommended fits"


def test_the_advisor_says_what_to_do_next():
    def said(*arguments):
        return answer(advise_settings(spindle(*arguments))[0], METRIC)

    assert "Choose the fits first" in said("7206 C DB")
    assert "Try tolerance class P4" in said("7206 C DB", "js5", "JS6")
    assert said("7206 C DB P4", "js4", "JS5").endswith("100 N of preload.")


def test_a_pair_of_spindle_bearings_starts_from_a_preload_and_not_from_end_play():
    best = advise_settings(analyse(design("7206 C", preload={"arrangement": "DB"})))[0].best
    assert best.setting.name == "GN"


def test_lighter_fits_are_found_where_the_usual_ones_leave_no_class():
    """On the usual k5, every class of this pair is overloaded."""
    remedy = remedy_for_check(analyse(design("7206 C", preload={"arrangement": "DB"})), "", [])
    assert remedy.label.shown() == "Use preload class GN, with the recommended fits"
    assert remedy.design.shaft.fit in ("j5", "js5")
    assert analyse(remedy.design).verdict == "info"
