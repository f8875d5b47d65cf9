"""Every plot of a life has a readable axis, and a plot without information says so."""

import numpy as np
import pytest

import seeded
from bearingfit import analyse
from bearingfit.model.units import INCH, METRIC
from bearingfit.views.parts import parts
from bearingfit.views.plots import chain, end_play, load
from bearingfit.views.plots.life_axis import LifeAxis
from bearingfit.views.plots.marks import Axis, Box, Plot, Point, Series
from sample_shafts import line_shaft
from support import EXAMPLES, ONE_OF_EACH, case, design, example, only_position, whole_shaft

SEEDED = (seeded.bearing_alone, seeded.bearing_set, seeded.adjusted_shaft, seeded.locating_shaft)
ALONG = np.array([0.0, 1.0, 2.0])


def printed_curves(analysis, units=METRIC):
    plots = (plot for part in parts(analysis) for plot in part.plots([0], units) + part.case_plots(0, units))
    return [plot for plot in plots if not plot.to_scale]


def check_life_axis(plot):
    lives = [each for each in plot.series if not each.filled]
    assert plot.y.high <= 1e6
    assert all(each.y.min() < plot.y.high for each in lives)
    if any(each.y.max() > plot.y.high for each in lives):
        assert "Cut off at the top" in plot.note
    points = [mark for mark in plot.marks if isinstance(mark, Point)]
    assert all(point.y <= plot.y.high for point in points)
    # This design's life, or else the required life, stands well clear of the foot of the plot.
    assert not points or max(point.y for point in points) > 0.1 * plot.y.high


def check_plots(analysis, units=METRIC):
    for plot in printed_curves(analysis, units):
        curves = [each for each in plot.series if not each.filled]
        bars = [mark for mark in plot.marks if isinstance(mark, Box) and not mark.faint]
        assert any(np.ptp(each.y) for each in curves) or any(any(bar.x) for bar in bars), plot.title
        if plot.y.label.lower().endswith("life (h)"):
            check_life_axis(plot)


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_plots_of_the_examples(name):
    check_plots(analyse(example(name)))


@pytest.mark.parametrize("make", SEEDED)
@pytest.mark.parametrize("seed", range(5))
def test_the_plots_of_seeded_designs(make, seed):
    check_plots(seeded.analysed(make(seeded.Dice(seed))), INCH if seed % 2 else METRIC)


@pytest.mark.parametrize("designation", ONE_OF_EACH)
def test_a_bearing_without_a_load_prints_no_empty_chart(designation):
    check_plots(analyse(design(designation)))


def test_a_life_ratio_without_its_curve_says_nothing():
    plot = chain.life_ratio(only_position(design("6310", "k5", "H7", case(60, 50))), 0, METRIC)
    assert (plot.note, plot.says_nothing) == ("Enter a radial load to see the life.", True)


def test_a_life_that_is_beyond_the_limit_throughout_is_said_in_words():
    plot = load.life(only_position(design("6310 C4", "h5", "H7", case(20, 20, 300, 0, 5))), 0, METRIC)
    assert plot.says_nothing
    assert plot.note.startswith("The life is over 1\u202f000\u202f000 h")


def test_a_lightly_loaded_position_is_named_and_does_not_flatten_the_shaft():
    shaft_h, idle_h = np.array([10e3, 20e3, 15e3]), np.full(3, 8e8)
    scale = LifeAxis.around("Life", 20e3, [shaft_h], required=12e3)
    series = Series("Idle", ALONG, idle_h), Series("Shaft", ALONG, shaft_h)
    plot = scale.finish(Plot("life", "Life", Axis("", 0, 2), scale.y, series))
    assert 20e3 < plot.y.high < 40e3
    assert ([each.name for each in plot.series], plot.note) == (["Shaft"], "Above the plot: Idle.")


def test_of_many_positions_the_two_worst_keep_their_curves():
    shaft = whole_shaft(line_shaft(8))
    names, curves = shaft.design.position_names, [np.full(3, each) for each in (5, 2, 8, 1, 7, 3, 9, 4.0)]
    lives = end_play.position_series(shaft, ALONG, curves, 1.0, is_life=True)
    assert [(each.name, each.y[0]) for each in lives] == [
        (names[1], 2),
        (names[3], 1),
        ("Shortest of the rest", 3),
    ]
    loads = end_play.position_series(shaft, ALONG, curves, 1.0)
    assert [(each.name, each.y[0]) for each in loads] == [
        (names[2], 8),
        (names[6], 9),
        ("Highest of the rest", 7),
    ]
