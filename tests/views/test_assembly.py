"""The assembly drawing. Limits are ISO 286's, and sizes ISO 15's."""

import math
from itertools import pairwise

import pytest

from bearingfit.model.units import INCH, METRIC
from bearingfit.painting.drafting import hatch_lines
from bearingfit.views.plots.assembly import assembly
from support import ONE_OF_EACH, design, only_position


def drawn(*arguments, units=METRIC, **sections):
    return assembly(only_position(design(*arguments, **sections)), 0, units)


def texts(plot):
    return [line for callout in plot.callouts for line in callout.lines]


def parts(plot, *names):
    return [mark for mark in plot.marks if mark.part in names and mark.closed]


def load_lines(plot):
    """From left to right, each as the x of its inner end and of its outer."""
    chains = [mark.points for mark in plot.marks if mark.dash == "chain"]
    lines = [(inner[0], outer[0]) for inner, outer in chains if outer[1] > 0]
    return sorted(lines, key=lambda line: line[1])


def test_the_seats_are_dimensioned_for_the_workshop():
    plot = drawn("6310", "k5", "H7")
    assert {"Ø50 k5 +0.013/+0.002", "Ø110 H7 +0.035/0", "run-out 0.0035, Ra 0.4"} <= set(texts(plot))
    assert sorted(callout.y for callout in plot.callouts) == [25, 55]
    assert [each.label for each in plot.dimensions] == ["27"]


def test_inch_figures_keep_the_limits():
    assert "Ø1.9685 k5 +0.00051/+0.00008" in texts(drawn("6310", "k5", "H7", units=INCH))


def test_a_hollow_shaft_and_a_thin_housing_have_their_diameters():
    plot = drawn("6310", {"fit": "k5", "bore_mm": 30}, {"fit": "H7", "outside_mm": 130})
    shaft, housing = parts(plot, "hollow shaft", "housing")
    assert shaft.hatch
    assert (min(y for _, y in shaft.points), max(y for _, y in housing.points)) == (15, 65)
    assert {"Ø30", "Ø130"} <= set(texts(plot))


def test_load_lines_part_towards_the_axis_back_to_back_and_meet_face_to_face():
    for arrangement, parts in (("DB", True), ("DF", False)):
        left, right = load_lines(drawn("7210 B", preload={"arrangement": arrangement, "force_n": 300}))
        assert (right[0] - left[0] > right[1] - left[1]) == parts


def test_every_bearing_of_a_set_stands_where_it_is_given():
    plot = drawn("7210 B", preload={"arrangement": "2+1", "force_n": 300, "distance_mm": 50})
    assert len(load_lines(plot)) == 3
    assert [each.label for each in plot.dimensions] == ["40", "30", "20"]


def test_an_unlike_pair_has_four_seats():
    pair = {"force_n": 2000, "distance_mm": 90, "second": {"designation": "32212"}, "second_shaft_fit": "k6"}
    plot = drawn("32210", "m6", "H7", preload=pair)
    assert {"Ø50 m6 +0.025/+0.009", "Ø60 k6 +0.021/+0.002", "Ø90 H7 +0.035/0", "Ø110 H7 +0.035/0"} <= set(
        texts(plot)
    )


@pytest.mark.parametrize("arrangement", ["DB", "DF"])
def test_a_spring_is_drawn(arrangement):
    plot = drawn("6205", preload={"method": "spring", "arrangement": arrangement, "force_n": 150})
    assert sum(mark.part == "spring" for mark in plot.marks) == 1


@pytest.mark.parametrize("name", ONE_OF_EACH)
def test_each_type_lies_between_its_shaft_and_its_housing(name):
    analysis = only_position(design(name))
    shape, plot = analysis.bearing.geometry, assembly(analysis, 0, METRIC)
    assert not any(mark.hatch for mark in parts(plot, "shaft", "rolling element"))
    cut = parts(plot, "housing", "outer ring", "inner ring")
    assert len({mark.hatch for mark in cut} - {None}) == len(cut)
    rings = [y for mark in parts(plot, "inner ring", "outer ring", "rolling element") for _, y in mark.points]
    assert (min(rings), max(rings)) == pytest.approx((shape.bore_mm / 2, shape.outside_mm / 2))
    assert all(plot.x.low < x < plot.x.high for mark in plot.marks for x, _ in mark.points)


def test_a_sleeve_is_drawn_before_the_shaft_has_a_fit():
    plot = drawn("22220 EK + H320")
    assert {"Ø90", "under sleeve H320"} <= set(texts(plot))
    assert max(y for _, y in parts(plot, "shaft")[0].points) == 45


def test_under_a_sleeve_the_real_shaft_is_dimensioned():
    plot = drawn("22220 EK + H320", "h9", "H7")
    assert {"Ø90 h9 0/−0.087", "under sleeve H320"} <= set(texts(plot))
    assert max(y for _, y in parts(plot, "shaft")[0].points) == 45


@pytest.mark.parametrize(("name", "heights"), [("NU 210", [1, 1]), ("NJ 210", [2, 1]), ("NF 210", [1, 2])])
def test_a_single_rib_is_a_step_in_its_ring(name, heights):
    rings = parts(drawn(name), "inner ring", "outer ring")
    # A ring's last four points are the chamfers at its seat.
    assert [len({y for _, y in ring.points[:-4]}) for ring in rings] == heights


def test_hatching_fills_a_stepped_part_evenly():
    """Lines 9 apart along an axis lie 9/√2 apart, so their length times that is the area."""
    lines = hatch_lines([(0, 0), (400, 0), (400, 100), (200, 100), (200, 300), (0, 300)], 1, 9)
    assert sum(line.length() for line in lines) * 9 / math.sqrt(2) == pytest.approx(80000, rel=0.01)
    assert all(
        one.angle() == pytest.approx(other.angle())
        for one, other in pairwise(lines)
        if one.length() * other.length()
    )
