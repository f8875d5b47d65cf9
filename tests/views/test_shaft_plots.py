from itertools import combinations

import numpy as np
import pytest
from PySide6.QtCore import QRectF
from PySide6.QtGui import QFont, QImage, QPainter

from bearingfit import analyse, result
from bearingfit.model.units import INCH, METRIC
from bearingfit.painting import LIGHT, Canvas
from bearingfit.views.plots import end_play, load, preload, shaft_preload
from bearingfit.views.plots.end_play import life_against_end_play
from bearingfit.views.plots.marks import Outline, Point
from bearingfit.views.plots.shaft_drawing import drawing
from sample_shafts import SPINDLE, SYSTEMS, THREE_BEARINGS, line_shaft, opposed
from support import force, position, shaft_design, whole_shaft

PLAIN = [{"from_mm": -20, "to_mm": 270, "diameter_mm": 30}]


def shaft(arrangement, first, second, *forces, span_mm=250):
    running = {"speed_rpm": 1000, "force": list(forces)}
    return whole_shaft(shaft_design(arrangement, position(first, 0), position(second, span_mm), running))


def labels(plot):
    return [mark for mark in plot.marks if isinstance(mark, Point) and mark.label]


def test_the_drawing_gives_the_loads_and_the_lever_rule():
    plot = drawing(shaft({"method": "catalogue"}, "6206", "NU 206", force(50, -1000, 300)), 0, METRIC)
    assert {each.label for each in labels(plot)} >= {
        "Force at 50 mm: y −1000, axial 300 N",
        "A at 0 mm: 6206, locating",
        "Fr 800 N, Fa 300 N",
        "Fr 200 N, Fa 0 N",
        "rigid shaft assumed",
    }


def test_a_rigid_shaft_is_drawn_where_its_bearings_let_it_move():
    plot = drawing(shaft("locating", "6206", "NU 206", force(50, -1000)), 0, METRIC)
    assert any(each.label.startswith("rigid shaft, deflection drawn") for each in labels(plot))


@pytest.mark.parametrize(("kind", "centres_mm"), [("adjusted_o", {-19, 269}), ("adjusted_x", {19, 231})])
def test_load_lines_meet_the_axis_at_the_load_centres(kind, centres_mm):
    bearing = {"designation": "7206 B", "load_centre_mm": 27}  # 16 mm wide
    plot = drawing(shaft(kind, bearing, bearing, force(100, 1000)), 0, METRIC)
    dashed = [mark for mark in plot.marks if isinstance(mark, Outline) and mark.dash == "dashed"]
    assert {line.points[0] for line in dashed} == {(at_mm, 0) for at_mm in centres_mm}


def test_the_deflection_curve_is_exaggerated_by_the_factor_it_states():
    plot = drawing(
        shaft({"sections": PLAIN, "method": "catalogue"}, "6206", "6206", force(125, -6000)), 0, METRIC
    )
    [words] = [each.label for each in labels(plot) if each.label.startswith("deflection drawn")]
    factor = float(words.split("×")[1].split(":")[0])
    [line] = [
        m for m in plot.marks if isinstance(m, Outline) and m.tone == "main" and not (m.closed or m.bold)
    ]
    sag_mm = 6000 * 250**3 / (48 * 208_000 * np.pi * 30**4 / 64)
    assert min(y for _, y in line.points) == pytest.approx(-factor * sag_mm, rel=0.02)


@pytest.mark.parametrize("units", [METRIC, INCH])
@pytest.mark.parametrize("span_mm", [20, 250, 3000])
@pytest.mark.parametrize("loads", [1, 3, 12])
def test_no_two_labels_overlap(qapp, units, span_mm, loads):
    forces = [force(span_mm / 2 + n, -1200, 100, x_n=34000) for n in range(loads)]
    plot = drawing(shaft("locating", "6206", "NU 206", *forces, span_mm=span_mm), 0, units)
    assert_no_two_labels_overlap(plot)


@pytest.mark.parametrize("count", [3, 5, 8])
def test_the_labels_of_many_positions_do_not_overlap(qapp, count):
    assert_no_two_labels_overlap(drawing(whole_shaft(line_shaft(count)), 0, INCH))


def assert_no_two_labels_overlap(plot):
    image, font = QImage(950, 250, QImage.Format.Format_RGB32), QFont()
    font.setPixelSize(11)
    with QPainter(image) as painter:
        painter.setFont(font)
        canvas, metrics = Canvas(painter, QRectF(image.rect()), plot, LIGHT), painter.fontMetrics()
        rooms = [QRectF(0, 0, metrics.horizontalAdvance(each.label), 11) for each in labels(plot)]
    for room, each in zip(rooms, labels(plot), strict=True):
        room.moveCenter(canvas.at(each.x, each.y))
    assert not any(one.intersects(other) for one, other in combinations(rooms, 2))


def test_life_against_end_play_has_each_bearing_the_shaft_and_the_spread():
    adjusted = shaft({"kind": "adjusted_x", "end_play_um": [20, 60]}, "30206", "30206", force(100, 6000))
    first, second, both, _, spread = life_against_end_play(adjusted, 0, METRIC).series
    assert [each.name[0] for each in (first, second, both)] == ["A", "B", "S"]
    together_h = (first.y ** (-9 / 8) + np.interp(first.x, second.x, second.y) ** (-9 / 8)) ** (-8 / 9)
    assert both.y[0] == pytest.approx(together_h[0])
    at_mean_h = np.interp(adjusted.cases[0].end_play.spread.mean, both.x, both.y)
    assert at_mean_h == pytest.approx(adjusted.duty.lives.reference_h[0])
    running = adjusted.cases[0].end_play.spread
    assert (spread.x[0], spread.x[-1]) == pytest.approx((running.min, running.max))


@pytest.mark.parametrize(
    ("kind", "bearing", "why"), [("locating", "6206", "adjusted"), ("adjusted_o", "30206", "a load")]
)
def test_without_a_curve_the_plot_says_why(kind, bearing, why):
    plot = life_against_end_play(shaft(kind, bearing, bearing), 0, METRIC)
    assert plot.is_empty
    assert why in plot.note


def test_the_axial_loads_differ_by_the_thrust_and_the_stress_meets_each_bearings_own():
    adjusted = shaft({"kind": "adjusted_x", "end_play_um": 30}, "30206", "30206", force(100, 6000, 900))
    first, second = end_play.axial_loads(adjusted, 0, METRIC).series
    assert second.y - first.y == pytest.approx(900)
    for curve, own in zip(
        end_play.contact_stress(adjusted, 0, METRIC).series, adjusted.positions, strict=True
    ):
        assert np.interp(30, curve.x, curve.y) == pytest.approx(
            own.cases[0].loading.max_stress_mpa[0], rel=0.02
        )


def dots(plot):
    return [mark.y for mark in plot.marks if isinstance(mark, Point) and mark.shape == "dot"]


def test_the_drawing_names_the_masses_and_the_nose():
    named = {
        each.label.partition(" at ")[0] for each in labels(drawing(whole_shaft(THREE_BEARINGS), 0, METRIC))
    }
    assert named >= {"Mass 1", "Mass 2", "Nose"}


@pytest.fixture
def any_life_is_plotted(monkeypatch):
    """Some of these shafts last longer than a life axis reaches."""
    monkeypatch.setattr("bearingfit.views.plots.life_axis.LONGEST_LIFE_H", np.inf)


@pytest.mark.parametrize("name", ["spindle", "nut", "preloaded balls", "spring with a rate"])
def test_the_dots_against_preload_lie_on_the_tables_figures(name, any_life_is_plotted):
    whole = whole_shaft(SYSTEMS[name])
    [case] = whole.cases
    stiffness, speed, heat, life = (
        dots(make(whole, 0, METRIC))
        for make in (
            shaft_preload.stiffness,
            shaft_preload.critical_speed,
            shaft_preload.heat,
            shaft_preload.life,
        )
    )
    assert stiffness == pytest.approx([case.nose.radial_n_per_um, case.nose.axial_n_per_um], rel=0.01)
    assert speed == pytest.approx([case.critical_speed_rpm], rel=0.01)
    assert life == pytest.approx([whole.duty.lives.governing_h[0]], rel=0.01)
    losses_w = [
        each["cases"][0]["heat"]["power_loss_w"] for each in result(analyse(SYSTEMS[name]))["positions"]
    ]
    assert heat == pytest.approx([sum(losses_w)], rel=0.01)


def test_more_preload_gives_more_stiffness_and_more_heat():
    spindle = whole_shaft(SPINDLE)
    for make in (shaft_preload.stiffness, shaft_preload.critical_speed, shaft_preload.heat):
        curve = make(spindle, 0, METRIC).series[0]
        assert curve.y[-1] > curve.y[len(curve.y) // 2]


@pytest.mark.parametrize(
    ("design", "make", "why"),
    [
        (THREE_BEARINGS, shaft_preload.life, "needs a preload"),
        (opposed("30208", {"kind": "adjusted_o"}), shaft_preload.heat, "end play or the preload"),
        (
            opposed("30208", {"kind": "adjusted_o", "preload_n": 900, "sections": []}),
            shaft_preload.stiffness,
            "nose",
        ),
        (
            opposed("30208", {"kind": "adjusted_o", "preload_n": 900, "sections": []}),
            shaft_preload.critical_speed,
            "masses",
        ),
    ],
)
def test_a_plot_against_preload_says_what_is_missing(design, make, why):
    plot = make(whole_shaft(design), 0, METRIC)
    assert plot.says_nothing
    assert why in plot.note


@pytest.mark.parametrize(("index", "make"), [(0, load.life), (1, load.life), (0, preload.life)])
def test_a_positions_own_dot_lies_on_its_life_in_the_system(index, make, any_life_is_plotted):
    own = whole_shaft(SPINDLE).positions[index]
    assert min(dots(make(own, 0, METRIC))) == pytest.approx(own.cases[0].lives.governing_h[0], rel=0.005)
    assert pytest.approx(own.cases[0].lives.reference_h[0], rel=0.005) in dots(make(own, 0, METRIC))
