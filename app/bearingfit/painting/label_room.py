"""Where a label of a plot has room: clear of other labels, of the dots and, if it can be, of the curves."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from bearingfit.mechanics.arrays import Array

DOT_RADIUS = 4.5
_PLACES = {"above": (0, -1), "below": (0, 1), "left": (-1, 0), "right": (1, 0), "centre": (0, 0)}
# For a label whose own place is taken: round its point, and then a line further off.
_OTHER_PLACES = ((0, -1), (0, 1), (-1, -1), (1, 1), (1, -1), (-1, 1), (1, 0), (-1, 0), (0, -2), (0, 2))
_PLAIN_PLACES = tuple(place for place in _OTHER_PLACES if not all(place))
# How bad each is, where a crossed curve counts 1.
_ON_A_LABEL, _ON_A_DOT, _FAR_OFF = 100.0, 20.0, 1.5
_SAMPLES = np.linspace(0, 1, 7)  # along a label


class Spot(NamedTuple):
    """A line of text, in pixels."""

    left: float
    right: float
    middle: float


class LabelRoom:
    """All is in pixels. A curve is its rising x and its y."""

    def __init__(self, edges: tuple[float, float, float, float], line_height: float) -> None:
        self._edges, self._height = edges, line_height
        self.taken: list[Spot] = []
        self.dots: Sequence[tuple[float, float]] = ()
        self.curves: Sequence[tuple[Array, Array]] = ()

    def take(self, x: float, y: float, width: float, place: str, gap: float, has_dot: bool) -> Spot:
        """The best place round the point. A label without a dot moves only to keep clear of labels and dots."""
        is_free_to_move = has_dot and bool(self.curves)
        tried: list[tuple[float, Spot]] = []
        for across, down in (_PLACES[place], *(_OTHER_PLACES if is_free_to_move else _PLAIN_PLACES)):
            spot = self._beside(x, y, width, gap, across, down)
            badness = self._collisions(spot)
            if is_free_to_move:
                badness += self._crossings(spot) + _FAR_OFF * (abs(down) > 1)
            tried.append((badness, spot))
            if not badness:
                break
        _, best = min(tried, key=lambda each: each[0])
        self.taken.append(best)
        return best

    def _beside(self, x: float, y: float, width: float, gap: float, across: int, down: int) -> Spot:
        (first, top, last, bottom), half = self._edges, self._height / 2
        aside = width / 2 + (0 if down else gap)
        left = max(min(x + across * aside - width / 2, last - width), first)
        return Spot(left, left + width, max(min(y + down * (half + gap), bottom - half), top + half))

    def _collisions(self, spot: Spot) -> float:
        left, right, middle = spot
        labels = sum(
            start < right and left < end and abs(level - middle) < self._height - 2
            for start, end, level in self.taken
        )
        dots = sum(
            left - DOT_RADIUS < x < right + DOT_RADIUS and abs(y - middle) < self._height / 2 + DOT_RADIUS
            for x, y in self.dots
        )
        return _ON_A_LABEL * labels + _ON_A_DOT * dots

    def _crossings(self, spot: Spot) -> int:
        along, half = spot.left + (spot.right - spot.left) * _SAMPLES, self._height / 2 - 1
        heights = (
            np.interp(along, x, y).tolist() for x, y in self.curves if x[0] < spot.right and spot.left < x[-1]
        )
        return sum(min(each) < spot.middle + half and spot.middle - half < max(each) for each in heights)
