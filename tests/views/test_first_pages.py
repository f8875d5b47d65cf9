"""What a page that stands alone says, and what it leaves out."""

from bearingfit import analyse
from bearingfit.model.units import INCH, METRIC
from bearingfit.views.plots.assembly.dimensioning import diameter_text
from bearingfit.views.plots.outline import design_plots
from bearingfit.views.tables.life import governing_life
from support import case, design, force, only_position, position, shaft_design, whole_shaft

RUNNING = {"speed_rpm": 600, "inner_ring_c": 70, "outer_ring_c": 65, "force": [force(25, -5000)]}


def hub(running=RUNNING, method="system"):
    setting = {"kind": "adjusted_o", "end_play_um": [25, 150], "method": method}
    return whole_shaft(
        shaft_design(setting, position("30206", 0, "g6", "N7"), position("30205", 70), running)
    )


def test_an_adjusted_position_gives_no_range_of_life_that_leaves_out_the_end_play():
    life = governing_life(hub(method="catalogue").positions[0]).rows[0]
    assert [value is not None for value in life.values] == [False, True]


def test_the_system_gives_an_adjusted_position_its_range_of_life_along_the_end_play():
    tight, mean, loose = governing_life(hub().positions[0]).rows[0].values
    assert tight != mean
    assert mean > loose, "with more end play, fewer rollers carry the load"


def test_an_adjusted_position_has_no_plot_of_clearance_classes():
    assert [plot.key for plot in design_plots(hub().positions[0], 0, METRIC)] == ["section", "zones"]


def test_a_symmetric_tolerance_is_written_as_a_draughtsman_would():
    assert diameter_text(only_position(design("6205", "k5", "JS6")).housing, METRIC) == "Ø52 JS6 ±0.0095"


def test_a_ring_driven_up_by_the_chart_is_not_said_to_creep():
    def creep(reduction_um):
        shaft = {"clearance_reduction_um": reduction_um}
        found = analyse(design("22220 EK", shaft, "H7", case(75, 65, 25_000, 0, 980))).findings
        return [each.message for each in found if each.code == "creep"]

    assert creep([40, 50]) == []
    [too_little] = creep([25, 30])
    assert "by the drive-up chart" in too_little


def test_a_sentence_rounds_what_was_calculated_and_not_what_was_typed():
    assert METRIC.format("{:N} at {:r/min}", 3943.27, 1475.0) == "3940 N at 1475 r/min"
    assert INCH.format("{:N}", 1234 * 4.4482216152605) == "1234 lbf"


def test_a_tight_case_gets_no_note_that_its_cooler_end_is_harmless():
    running = {"ambient_c": 40, "radial_load_n": 600, "speed_rpm": 9000}
    motor = design("6205", "k5", "H7", running, life={"viscosity_grade": 100})
    codes = [each.code for each in analyse(motor).findings]
    assert "clearance_below_optimum" in codes
    assert "negative_clearance" not in codes
