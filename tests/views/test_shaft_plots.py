import numpy as np
import pytest

from bearingfit import analyse, result
from bearingfit.model.units import METRIC
from bearingfit.views.plots import end_play, load, preload, shaft_preload
from bearingfit.views.plots.end_play import life_against_end_play
from bearingfit.views.plots.marks import Point
from sample_shafts import SPINDLE, SYSTEMS, THREE_BEARINGS, opposed
from support import force, position, shaft_design, whole_shaft


def shaft(arrangement, first, second, *forces, span_mm=250):
    running = {"speed_rpm": 1000, "force": list(forces)}
    return whole_shaft(shaft_design(arrangement, position(first, 0), position(second, span_mm), running))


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
