"""The shaft's drawing, read by its geometry and its words."""

from functools import cache
from itertools import combinations

import numpy as np
import pytest

from bearingfit.model.units import INCH, METRIC
from bearingfit.reports.workbook.traces import traces
from bearingfit.views.plots.assembly import assembly
from bearingfit.views.plots.lettering import Paper, frame_of, lettered
from bearingfit.views.plots.marks import Outline, Point
from bearingfit.views.plots.shaft_drawing import drawing
from drawn import holders, overlapping, solids
from sample_shafts import THREE_BEARINGS, line_shaft
from support import SHAFT_EXAMPLES, example, force, position, shaft_design, whole_shaft

PLAIN = [{"from_mm": -20, "to_mm": 270, "diameter_mm": 30}]
WINDOW = Paper(950, 240, 15)
LETTER = 0.45  # of a line's height


def shaft(arrangement, first, second, *forces, span_mm=250, **running):
    running |= {"speed_rpm": 1000, "force": list(forces)}
    return whole_shaft(shaft_design(arrangement, position(first, 0), position(second, span_mm), running))


@cache
def of_example(name):
    return whole_shaft(example(name))


def on_paper(whole, units=METRIC, paper=WINDOW):
    return lettered(drawing(whole, 0, units), paper, lambda text: LETTER * paper.line * len(text))


def labels(plot):
    return [mark for mark in plot.marks if isinstance(mark, Point) and mark.label]


def words(plot):
    return {each.label for each in labels(plot)}


def parts(plot, name):
    return [np.array(each.points) for each in solids(plot) if each.part == name]


def test_the_drawing_gives_the_loads_and_the_lever_rule():
    plot = on_paper(shaft({"method": "catalogue"}, "6206", "NU 206", force(50, -1000, 300, name="Impeller")))
    assert words(plot) >= {
        "Impeller",
        "y −1000, axial 300 N",
        "A: 6206, locating",
        "Fr 800 N, Fa 300 N",
        "Fr 200 N, Fa 0 N",
        "rigid shaft assumed",
    }


def test_the_drawing_names_the_masses_the_nose_and_a_load_without_a_force():
    assert words(on_paper(whole_shaft(THREE_BEARINGS))) >= {"Mass 1", "Mass 2", "Nose"}
    assert "no force" in words(on_paper(shaft("locating", "6206", "NU 206", force(50))))


def test_a_rigid_shaft_is_drawn_where_its_bearings_let_it_move():
    plot = on_paper(shaft("locating", "6206", "NU 206", force(50, -1000)))
    assert any(each.startswith("rigid shaft, deflection ×") for each in words(plot))


@pytest.mark.parametrize(("kind", "centres_mm"), [("adjusted_o", {-19, 269}), ("adjusted_x", {19, 231})])
def test_load_lines_meet_the_axis_at_the_load_centres(kind, centres_mm):
    bearing = {"designation": "7206 B", "load_centre_mm": 27}  # 16 mm wide
    plot = drawing(shaft(kind, bearing, bearing, force(100, 1000)), 0, METRIC)
    chains = [mark.points for mark in plot.marks if isinstance(mark, Outline) and mark.dash == "chain"]
    assert {start for start, end in chains if end[1]} == {(at_mm, 0) for at_mm in centres_mm}


def test_the_deflection_curve_is_exaggerated_by_the_factor_it_states():
    plot = on_paper(shaft({"sections": PLAIN, "method": "catalogue"}, "6206", "6206", force(125, -6000)))
    [factor] = [float(each.split("×")[1]) for each in words(plot) if each.startswith("deflection")]
    [line] = [m for m in plot.marks if isinstance(m, Outline) and not m.closed and len(m.points) > 10]
    sag_mm = 6000 * 250**3 / (48 * 208_000 * np.pi * 30**4 / 64)
    assert min(y for _, y in line.points) == pytest.approx(-factor * sag_mm, rel=0.02)


def test_the_main_dimensions_are_those_of_the_design():
    plot = on_paper(of_example("whole gearbox-shaft"))
    assert [each.label for each in plot.dimensions] == ["55", "80", "12", "200", "12", "(224)"]
    assert [(each.radius, each.label) for each in plot.diameters] == [(20, "Ø40"), (20, "Ø40")]


def test_the_sketched_ends_of_a_rigid_shaft_have_no_dimensions_and_inches_are_inches():
    plot = on_paper(shaft("locating", "R16", "R16", force(-50.8, 500), span_mm=254), INCH)
    assert [each.label for each in (*plot.dimensions, *plot.diameters)] == ["2", "10", "Ø1", "Ø1"]
    assert "(in" in plot.title


def test_with_little_room_the_bearing_distance_and_the_names_stay():
    plot = on_paper(of_example("whole gearbox-shaft"), paper=Paper(400, 130, 15))
    assert "200" in [each.label for each in plot.dimensions]
    assert "(224)" not in [each.label for each in plot.dimensions]
    assert words(plot) == {"A", "B", "Gear 1", "Gear 2"}
    assert not any(getattr(mark, "dash", "") == "dashed" for mark in plot.marks), (
        "no curve without its factor"
    )


def test_a_wheel_is_whole_unless_it_is_far_larger_than_the_bearings():
    plot = drawing(of_example("whole gearbox-shaft"), 0, METRIC)
    pitch_lines = {
        mark.points[0][1]
        for mark in plot.marks
        if isinstance(mark, Outline) and mark.dash == "chain" and mark.points[0][1] == mark.points[1][1]
    }
    assert pitch_lines == {-40, 0, 40}
    wheels = [each for each in solids(plot) if each.part == "wheel"]
    assert [each.edge_points is not None for each in wheels] == [True, True, False, False]


def test_only_a_hollow_shaft_is_hatched():
    solid, hollow = (drawing(of_example(f"whole {name}"), 0, METRIC) for name in ("motor", "milling-spindle"))
    assert [each.hatch for each in solids(solid) if "shaft" in each.part] == [None]
    assert [bool(each.hatch) for each in solids(hollow) if "shaft" in each.part] == [True, True]


@pytest.mark.parametrize("name", SHAFT_EXAMPLES)
def test_no_parts_overlap_and_each_position_has_the_rings_of_its_assembly(name):
    whole = of_example(name)
    plot = drawing(whole, 0, METRIC)
    assert not overlapping(plot)
    on_the_shaft = parts(plot, "outer ring")
    for support, analysis in zip(whole.layout.supports, whole.positions, strict=True):
        for ring in parts(assembly(analysis, 0, METRIC), "outer ring"):
            there = ring + np.array([support.at_mm, 0])
            assert any(each.shape == there.shape and np.allclose(each, there) for each in on_the_shaft)


@pytest.mark.parametrize("span_mm", [17, 22, 250])
@pytest.mark.parametrize(
    ("kind", "bearing"), [("locating", "6206"), ("adjusted_o", "7206 B"), ("adjusted_x", "7206 C")]
)
def test_neighbours_leave_each_other_room(kind, bearing, span_mm):
    arrangement = {"kind": kind} | ({} if kind == "locating" else {"preload_n": 300})
    gears = [{"at_mm": at, "torque_nm": 10, "pitch_diameter_mm": 70} for at in (-14, -20, span_mm / 2)]
    assert not overlapping(
        drawing(shaft(arrangement, bearing, bearing, span_mm=span_mm, gear=gears), 0, METRIC)
    )


def test_a_turning_hub_is_one_part_on_an_axle_with_a_nut():
    arrangement = {"kind": "adjusted_o", "end_play_um": 50}
    hub = shaft(arrangement, "30207", "30205", force(25, 7000), span_mm=65, rotating_ring="outer")
    plot = drawing(hub, 0, METRIC)
    upper, _ = parts(plot, "housing")
    assert upper[:, 0].min() < 0 < 65 < upper[:, 0].max()
    assert (holders(plot, "inner", right=30), holders(plot, "inner", left=30)) == (
        ("shaft", None),
        (None, "nut"),
    )
    assert "turning hub" in plot.title


def assert_labels_are_clear_and_on_the_paper(whole, units, paper):
    plot = on_paper(whole, units, paper)
    line = paper.line * (plot.x.high - plot.x.low) / paper.width
    written = [
        (each.x + (each.place == "right") * LETTER * line * len(each.label) / 2, each.y, each.label)
        for each in labels(plot)
    ]
    written += [
        (
            (each.left + each.right) / 2 if each.label_x is None else each.label_x,
            each.y + line / 2,
            each.label,
        )
        for each in plot.dimensions
    ]
    boxes = [(x, y, 0.999 * LETTER * line * len(text) / 2, 0.999 * line / 2) for x, y, text in written]
    for x, y, half_width, half_height in boxes:
        assert plot.x.low <= x - half_width < x + half_width <= plot.x.high
        assert plot.y.low <= y - half_height < y + half_height <= plot.y.high
    for one, other in combinations(boxes, 2):
        assert abs(one[0] - other[0]) >= one[2] + other[2] or abs(one[1] - other[1]) >= one[3] + other[3]


PAPERS = (WINDOW, Paper(950, 175, 15), Paper(680, 170, 11), Paper(330, 200, 11))


@pytest.mark.parametrize("span_mm", [20, 250, 3000])
@pytest.mark.parametrize("loads", [1, 3, 12])
def test_no_two_labels_overlap(span_mm, loads):
    forces = [force(span_mm / 2 + n, -1200, 100, x_n=34000, name="W" * 40 * (n == 1)) for n in range(loads)]
    whole = shaft("locating", "6206", "NU 206", *forces, span_mm=span_mm)
    for paper in PAPERS:
        for units in (METRIC, INCH):
            assert_labels_are_clear_and_on_the_paper(whole, units, paper)


@pytest.mark.parametrize("count", [3, 5, 8])
def test_many_positions_have_clear_labels_and_fit_a_chart(count):
    whole = whole_shaft(line_shaft(count))
    for paper in PAPERS:
        assert_labels_are_clear_and_on_the_paper(whole, INCH, paper)
    assert len(traces(on_paper(whole))) <= 255  # Excel's limit


def test_the_scale_stays_as_a_force_is_typed():
    plots = [
        drawing(shaft("locating", "6206", "NU 206", force(50, size_n)), 0, METRIC) for size_n in (5, 50000)
    ]
    assert frame_of(plots[0], WINDOW) == frame_of(plots[1], WINDOW)
