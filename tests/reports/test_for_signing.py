"""What the person who signs a report, and the fitter, must be able to read off it."""

import subprocess

import pytest
from openpyxl import load_workbook

from bearingfit import analyse, export, from_dict, load
from bearingfit.model.units import METRIC
from bearingfit.reports.sheet.sections import counted
from bearingfit.views.card import mounting_card
from bearingfit.views.overview import Overview
from bearingfit.views.overview.figures import Depth
from bearingfit.views.parts import parts
from bearingfit.views.tables import holding, preload
from bearingfit.views.tables.answer import to_order_and_set
from bearingfit.views.tables.summary import bearing_to_order
from sample_jobs import TRAILER_HUB
from support import EXAMPLES, case, design, force, needs, only_position, position, shaft_design

pytestmark = pytest.mark.usefixtures("qapp")


def aluminium_case(**setting):
    ends = [
        {
            "name": name,
            "at_mm": at_mm,
            "bearing": {"designation": number},
            "housing": {"material": "aluminium"},
        }
        for name, at_mm, number in (("A", 0, "32005X"), ("B", 170, "32006X"))
    ]
    reading = {"kind": "adjusted_x", "measured_end_play_um": 150, "shim_mm": 0.5, "shim_step_mm": 0.05}
    hot = {"name": "hot", "speed_rpm": 3000, "inner_ring_c": 90, "outer_ring_c": 90}
    given = {"arrangement": reading | setting, "position": ends, "requirements": {"application": "gearbox"}}
    return analyse(from_dict(given | {"case": [{"name": "cold", "speed_rpm": 1000}, hot]}))


def fan():
    sleeved = {
        "bearing": {"designation": "22216 EK"},
        "shaft": {"sleeve_bore_mm": 70, "clearance_reduction_um": [32, 40]},
    }
    running = {"ambient_c": 30, "speed_rpm": 1480, "force": [force(-250, -4000)]}
    ends = [sleeved | {"at_mm": at_mm, "housing": {"fit": "G7"}} for at_mm in (0, 900)]
    return analyse(from_dict({"position": ends, "case": [running], "life": {"viscosity_grade": 100}}))


def check_labels(analysis):
    return [row.label for row in parts(analysis)[0].checks_table().rows]


def ordered(analysis):
    return [(row.label, row.values) for row in to_order_and_set(analysis).rows]


def card_rows(analysis, start):
    return [line.row for line in mounting_card(analysis).lines if line.row.label.startswith(start)]


@pytest.mark.parametrize(
    ("number", "entered", "to_order"),
    [
        ("7012C DB", "P4", "7012C DB, tolerance class P4"),
        ("7012C DB P4", "P4", "7012C DB P4"),
        ("7012C DB P4", "P2", "7012C DB P4, but tolerance class P2"),
        ("7012C DB", "P0", "7012C DB"),
    ],
)
def test_an_entered_tolerance_class_is_ordered(number, entered, to_order):
    given = design({"designation": number, "tolerance_class": entered}, "js4", "JS5")
    assert bearing_to_order(only_position(given)) == to_order


def test_the_card_names_the_classes_of_a_set():
    (row,) = card_rows(analyse(load(EXAMPLES["spindle"])), "7012C")
    assert row.label.startswith("7012C DB, tolerance class P4, preload class GN")


def test_the_card_the_results_and_the_working_have_one_starting_torque():
    """NTN's rule is M = F·dm/430 to F·dm/330."""
    analysis = analyse(load(EXAMPLES["spindle"]))
    (set_of_two,) = analysis.positions
    low_n, high_n = set_of_two.preload.mounted_n.probable
    expected = pytest.approx((low_n * 77.5 / 430, high_n * 77.5 / 330))
    rows = {row.label: row for row in preload.fitter(set_of_two).rows}
    assert card_rows(analysis, "Starting torque")[0].values == expected
    assert rows["Starting torque"].values == expected
    mean_n = set_of_two.preload.fitter.mounted.preload_n
    at_mean = pytest.approx((mean_n * 77.5 / 430, mean_n * 77.5 / 330))
    assert rows["Starting torque, at the mean fit"].values == at_mean


def test_a_verdict_on_the_trial_shim_says_so(tmp_path):
    needs("pdftotext")
    export(aluminium_case(), tmp_path / "a.pdf", short=True)
    text = " ".join(subprocess.check_output(["pdftotext", tmp_path / "a.pdf", "-"], encoding="utf-8").split())
    assert "are for the dial reading, not for the new setting" in text
    assert "enter it as the fitted shim" in text
    assert "The verdict is for the dial reading" in text
    for setting in ({"fitted_shim_mm": 0.6}, {"end_play_um": 50}):
        assert "dial" not in " ".join(parts(aluminium_case(**setting))[0].caveats())


def test_a_stocked_shim_that_is_right_to_the_micrometre_is_the_shim_to_fit():
    analysis = aluminium_case()
    assert card_rows(analysis, "Shim to fit")[0].values == (0.65,)  # 0.5 mm + 150 µm
    assert "shim_step" not in [each.code for each in analysis.findings]


def test_the_summary_shows_how_far_a_hot_aluminium_housing_opens_the_end_play():
    analysis = aluminium_case()
    rows = [row for each in Overview(parts(analysis)[0], METRIC).figures(Depth.BRIEF) for row in each.rows]
    (hot,) = (row for row in rows if row.label == "Operating end play, loosest load case: hot")
    # Between the rings, 154 mm of aluminium expand about 11e-6/K more than steel.
    assert hot.values[2] == pytest.approx(150 + 154 * 11e-3 * 70, abs=10)
    assert "Clearance: operating end play, loosest 5 %, cold" in check_labels(analysis)


def test_a_check_that_is_made_at_no_position_names_none():
    assert "Static safety" in check_labels(aluminium_case())


def test_the_checks_say_what_their_figures_leave_open():
    labels = check_labels(fan())
    assert "Life: no required life is given" in labels
    assert any(each.endswith("likely ring temperature") for each in labels)
    assert any(each.startswith("Speed") and each.endswith("the maximum is an estimate") for each in labels)


def test_the_assumed_cleanliness_is_among_the_inputs():
    facts = {each.subject: each.text for each in Overview(parts(fan())[0], METRIC).basis}
    assert facts["Lubricant"] == "Grease; ISO VG 100; cleanliness: Normal (not given)"


def test_the_shaft_under_a_sleeve_has_limits_on_the_card():
    first, _ = card_rows(fan(), "Shaft under the sleeve, recommended h9")
    assert first.values == pytest.approx((69.926, 70))  # ISO 286: IT9 is 74 µm
    assert ("A and B: " + first.label, first.values) in ordered(fan())


def test_a_clearance_that_is_entered_as_limits_is_ordered_and_checked():
    analysis = analyse(design({"designation": "N 1011", "radial_clearance_um": [8, 12]}, "js4", "JS5"))
    assert ("Initial radial clearance", (8, 12)) in ordered(analysis)
    assert card_rows(analysis, "Initial radial clearance")[0].values == (8, 12)


def test_the_minimum_axial_float_is_rounded_up():
    running = {"inner_ring_c": 45, "outer_ring_c": 40, "speed_rpm": 1000, "force": [force(75, -2000)]}
    ends = position("6205", 0, "k5", "H7"), position("6205", 150, "k5", "H7")
    (row,) = card_rows(analyse(shaft_design("locating", *ends, running)), "The outer ring is free")
    assert row.values == (10, None)  # 150 mm · 12.5e-6/K · 5 K = 9.4 µm


def test_a_test_run_without_a_maximum_does_not_refer_to_one():
    without, with_one = (
        mounting_card(analyse(design("6312", "k5", "H7", *cases))).steps[-1].instruction.shown()
        for cases in ((), (case(65, 60, 3000, 0, 1500),))
    )
    assert "keeps rising" in without
    assert "over Max" in with_one


def test_assumptions_are_not_counted_as_notes():
    assert (
        counted(analyse(design("6310 C3", "k5", "H7", case(65, 60, 3350, 0, 1500))).findings)
        == "1 assumption"
    )


def test_a_ring_that_may_creep_by_the_rule_says_why_its_seat_can_pass():
    *_, by_rule, explained = holding.creep(only_position(load(EXAMPLES["spindle"]))).rows
    assert by_rule.values[-1] == "may creep"
    assert "makers' own fits" in explained.values[0]


def test_the_note_of_a_chart_has_a_line_of_its_own(example_report):
    charts = load_workbook(example_report("spindle"))["Charts"]._charts
    titles = [[each.r[0].t for each in chart.title.tx.rich.p] for chart in charts]
    (noted,) = (each for each in titles if each[0].startswith("Life, preload only"))
    assert noted[1].startswith("Cut off at the top.")


def test_a_hub_that_tilts_beyond_the_limit_of_its_passed_check_says_why():
    overview = Overview(parts(analyse(TRAILER_HUB))[0], METRIC)
    assert "leaves out the tilt that the end play allows" in overview.footnote([])


def test_a_check_does_not_repeat_its_name():
    assert "Speed: against the critical speed" in check_labels(
        analyse(load(EXAMPLES["whole vertical-motor"]))
    )
