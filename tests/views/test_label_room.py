"""A label of a plot keeps clear of labels, dots and curves."""

import numpy as np

from bearingfit.painting.label_room import LabelRoom

LINE = 14


def room():
    return LabelRoom((0, 0, 400, 200), LINE)


def test_a_label_keeps_its_own_place_where_that_is_free():
    assert room().take(200, 100, 60, "above", 5, has_dot=True) == (170, 230, 88)


def test_a_label_does_not_cover_the_dot_above_its_own():
    plot = room()
    plot.dots = [(200, 100), (200, 82)]
    assert plot.take(200, 100, 60, "above", 5, has_dot=True).middle > 100


def test_a_label_leaves_a_steep_curve_free():
    plot = room()
    plot.curves = [(np.array([100.0, 300.0]), np.array([200.0, 0.0]))]
    left, right, middle = plot.take(200, 100, 60, "above", 5, has_dot=True)
    assert (left, right, middle) == (140, 200, 88)


def test_a_label_stays_within_the_plot():
    assert room().take(400, 0, 60, "above", 2, has_dot=False) == (340, 400, LINE / 2)
