"""Which ring is held on which side, as the makers' handbooks draw each arrangement; and a tapered bearing's shape."""

import math

import numpy as np
import pytest

from bearingfit import analyse
from bearingfit.model.units import INCH, METRIC
from bearingfit.views.plots.assembly import assembly
from bearingfit.views.plots.section import section
from bearingfit.views.tables.holding import seat_forms
from drawn import holders, overlapping, solids
from support import (
    EXAMPLES,
    ONE_OF_EACH,
    ONE_OF_EACH_FAMILY,
    case,
    design,
    example,
    force,
    only_position,
    position,
    shaft_design,
)

FREE = (None, None)
RUNNING = {"speed_rpm": 1000, "force": [force(100, 2000)]}


def held(analysis):
    """What touches the inner rings on the left and on the right, and then the outer rings."""
    plot = assembly(analysis, 0, METRIC)
    return holders(plot, "inner"), holders(plot, "outer")


def on_shaft(arrangement, first, second, **running):
    ends = position(first, 0, "k5", "H7"), position(second, 200, "k5", "H7")
    return analyse(shaft_design(arrangement, *ends, RUNNING | running)).positions


@pytest.mark.parametrize(
    ("arrangement", "first", "second", "left", "right"),
    [
        ("locating", "6208", "6208", (("nut", "shaft"), ("cover", "housing")), (("shaft", "nut"), FREE)),
        (
            "locating",
            "NU 208",
            "6208",
            (("nut", "shaft"), ("cover", "housing")),
            (("shaft", "nut"), ("housing", "cover")),
        ),
        (
            "floating",
            "NJ 208",
            "NJ 208",
            ((None, "shaft"), ("cover", None)),
            (("shaft", None), (None, "cover")),
        ),
        (
            "adjusted_x",
            "30208",
            "30208",
            ((None, "shaft"), ("cover", None)),
            (("shaft", None), (None, "shim")),
        ),
        (
            "adjusted_o",
            "30208",
            "30207",
            (("shaft", None), (None, "housing")),
            ((None, "nut"), ("housing", None)),
        ),
        (
            "adjusted_o",
            "30207",
            "30208",
            (("nut", None), (None, "housing")),
            ((None, "shaft"), ("housing", None)),
        ),
        (
            {"kind": "adjusted_x", "adjusted_at": "A", "adjusted_ring": "inner"},
            "30208",
            "30208",
            ((None, "shim"), ("cover", None)),
            (("shaft", None), (None, "cover")),
        ),
        (
            {"kind": "spring", "preload_n": 300},
            "6208",
            "6208",
            (("nut", "shaft"), ("cover", "housing")),
            (("shaft", None), (None, "spring")),
        ),
        (
            {"kind": "spring", "preload_n": 300, "spring_pushes": "outwards"},
            "7208 C",
            "7208 C",
            (("nut", None), (None, "housing")),
            ((None, "nut"), ("spring", None)),
        ),
    ],
)
def test_each_arrangement_holds_the_rings_that_carry_its_thrust(arrangement, first, second, left, right):
    assert [held(each) for each in on_shaft(arrangement, first, second)] == [left, right]


def test_in_a_turning_hub_the_inner_ring_slides():
    _, sliding = on_shaft("locating", "6208", "6208", rotating_ring="outer")
    assert held(sliding) == (FREE, ("housing", "nut"))
    assert ("Turning hub",) in [each.lines for each in assembly(sliding, 0, METRIC).callouts]


@pytest.mark.parametrize(
    ("name", "axial_n", "sections", "expected"),
    [
        ("6310", 0, {}, (("shaft", None), (None, "housing"))),
        ("6310", 500, {}, (("shaft", "nut"), ("cover", "housing"))),
        ("6310", 0, {"requirements": {"sliding_ring": "outer"}}, (("shaft", "nut"), FREE)),
        ("6310", 0, {"requirements": {"sliding_ring": "inner"}}, (FREE, ("cover", "housing"))),
        ("NU 310", 0, {}, (("shaft", "nut"), ("cover", "housing"))),
        ("22220 EK + H320", 500, {}, ((None, "nut"), ("cover", "housing"))),
        (
            "7210 B",
            500,
            {"preload": {"arrangement": "DB", "force_n": 300}},
            (("shaft", "nut"), ("cover", "housing")),
        ),
    ],
)
def test_a_bearing_alone_is_held_by_its_loads_and_its_type(name, axial_n, sections, expected):
    assert (
        held(only_position(design(name, None, None, case(radial=2000, axial=axial_n), **sections)))
        == expected
    )


@pytest.mark.parametrize("name", EXAMPLES)
def test_only_a_shoulder_that_is_drawn_has_a_run_out_and_no_parts_overlap(name):
    for analysis in analyse(example(name)).positions:
        plot = assembly(analysis, 0, METRIC)
        assert not overlapping(plot)
        if len(analysis.position.members) > 1:
            continue
        rows = {row.key: row.values[1] for row in seat_forms(analysis).rows}
        stated = sum(any("shoulder" in line for line in each.lines) for each in plot.callouts)
        assert stated == sum(figure is not None for figure in rows.values())
        for side, touching in zip(("shaft", "housing"), held(analysis), strict=True):
            if f"{side}_form" in rows:
                has_shoulder = any(side in (part or "") for part in touching)
                assert (rows[f"{side}_form"] is not None) == has_shoulder


@pytest.mark.parametrize("name", [*ONE_OF_EACH, *ONE_OF_EACH_FAMILY, "22220 EK + H320", "22220 EK + AH320"])
def test_the_parts_round_each_type_do_not_overlap(name):
    assert not overlapping(assembly(only_position(design(name)), 0, METRIC))


def drawn_parts(name):
    plot = section(only_position(design(name)), 0, METRIC)
    return plot, *(np.array(each.points) for each in solids(plot))


# T, B and C of ISO 355, as the makers' catalogues print them.
@pytest.mark.parametrize(
    ("name", "overall", "cone_mm", "cup_mm"),
    [("30208", 19.75, 18, 16), ("32210", 24.75, 23, 19), ("32010", 20, 20, 15.5), ("31310", 29.25, 27, 19)],
)
def test_a_tapered_bearing_has_its_cone_its_cup_and_its_overall_width(name, overall, cone_mm, cup_mm):
    plot, cone, cup, _ = drawn_parts(name)
    assert cup[:, 0].max() - cone[:, 0].min() == pytest.approx(overall)
    assert (np.ptp(cone[:, 0]), np.ptp(cup[:, 0])) == pytest.approx((cone_mm, cup_mm), rel=0.05)
    assert [each.label for each in plot.dimensions] == [f"T {overall:g} mm"]
    assert any(getattr(mark, "label", "").startswith("cone B ≈") for mark in plot.marks)


def test_the_lines_of_a_tapered_roller_meet_on_the_axis_and_its_large_end_rests_on_a_rib():
    _, cone, _, roller = drawn_parts("30208")
    large_inner, small_inner, small_outer, large_outer = roller
    inner_apex, outer_apex = (
        large[0] - large[1] * (small[0] - large[0]) / (small[1] - large[1])
        for large, small in ((large_inner, small_inner), (large_outer, small_outer))
    )
    assert inner_apex == pytest.approx(outer_apex)
    angle_deg = math.degrees(math.atan(large_outer[1] / (outer_apex - large_outer[0])))
    assert angle_deg == pytest.approx(14.04, abs=0.05)  # ISO 355's 3DB: 14°02′10″
    assert large_inner[1] < cone[cone[:, 0] == cone[:, 0].min(), 1].max() < large_outer[1]


def test_an_inch_section_has_no_millimetres():
    plot = section(only_position(design("L44649/L44610")), 0, INCH)
    assert [each.label for each in plot.dimensions] == ["T 0.5600 in"]
    assert not any("mm" in getattr(mark, "label", "") for mark in plot.marks)
