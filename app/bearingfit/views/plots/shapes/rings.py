"""The rings and rolling elements of each type but the tapered one, in mm: x from the middle, and y as a radius.

A bearing that takes thrust one way has its inner ring backed on the left, and its outer ring on the right.
"""

import math
from collections.abc import Callable, Iterable
from functools import partial
from typing import NamedTuple

import numpy as np

from bearingfit.mechanics.arrays import Array
from bearingfit.model.bearing.geometry import Geometry
from bearingfit.views.plots.shapes.solids import Polygon

_STRAIGHT_MM2 = 1e-9
_HAIR_MM = 1e-6


class Parts(NamedTuple):
    inner_rings: list[Polygon]
    outer_rings: list[Polygon]
    elements: list[Polygon]
    contacts: list[Polygon]  # the lines of contact, from the inner end to the outer


def _element(
    shape: Geometry, centre_x: float, angle: float, barrel: float = 0.0, cone: float = 0.0
) -> Polygon:
    """A ball, or a roller whose line of contact leans by `angle` from the radial direction."""
    radius, length = shape.internal.element_diameter_mm / 2, shape.internal.roller_length_mm
    if length is None:
        turn = np.linspace(0, 2 * np.pi, 36, endpoint=False)
        along, across = radius * np.cos(turn), radius * np.sin(turn)
    else:
        station = np.linspace(-0.5, 0.5, 9)
        height = radius * (1 - barrel * 4 * station**2 + cone * station)
        along, across = length * np.r_[station, station[::-1]], np.r_[height, -height[::-1]]
    x = centre_x + along * math.cos(angle) + across * math.sin(angle)
    y = shape.internal.pitch_diameter_mm / 2 - along * math.sin(angle) + across * math.cos(angle)
    return list(zip(x.tolist(), y.tolist(), strict=True))


def contact_line(shape: Geometry, centre_x: float, angle: float) -> Polygon:
    reach, y = 0.75 * shape.internal.element_diameter_mm, shape.internal.pitch_diameter_mm / 2
    return [
        (centre_x + side * reach * math.sin(angle), y + side * reach * math.cos(angle)) for side in (-1, 1)
    ]


def _rings(
    shape: Geometry,
    inner_top: Callable[[Array], Array],
    outer_foot: Callable[[Array], Array],
    steps_at: Iterable[float] = (),
) -> tuple[list[Polygon], list[Polygon]]:
    """Two rings, from the radii of their facing sides. The elements are drawn over them, which cuts the grooves."""
    half = shape.width_mm / 2
    beside_steps = [at + side * _HAIR_MM for at in steps_at for side in (-1, 1)]
    x = np.sort([*np.linspace(-half, half, 20), *beside_steps])
    bore, outside = shape.bore_mm / 2, shape.outside_mm / 2
    rise = half / shape.taper_ratio if shape.tapered_bore else 0.0
    wall, cut = 0.04 * (outside - bore), chamfer_mm(shape)
    top = np.clip(inner_top(x), bore + rise + wall, outside)
    foot = np.clip(outer_foot(x), bore, outside - wall)
    inner, outer = (_corners(zip(x.tolist(), y.tolist(), strict=True)) for y in (top, foot))
    inner += [(half, bore + rise + cut), (half - cut, bore + rise), (cut - half, bore), (-half, bore + cut)]
    outer += [(half, outside - cut), (half - cut, outside), (cut - half, outside), (-half, outside - cut)]
    return [inner], [outer]


def chamfer_mm(shape: Geometry) -> float:
    """Only sketched: the tables have no corner radii."""
    return 0.035 * min((shape.outside_mm - shape.bore_mm) / 2, shape.width_mm)


def _corners(points: Iterable[tuple[float, float]]) -> Polygon:
    """Without the points inside a straight stretch."""
    corners: Polygon = []
    for x, y in points:
        if len(corners) > 1:
            (first_x, first_y), (last_x, last_y) = corners[-2:]
            if abs((last_x - first_x) * (y - last_y) - (last_y - first_y) * (x - last_x)) < _STRAIGHT_MM2:
                corners.pop()
        corners.append((x, y))
    return corners


def _level(shape: Geometry, height: float) -> Callable[[Array], Array]:
    """A shoulder, at a height above the pitch circle in element diameters."""
    return lambda x: np.full_like(
        x, shape.internal.pitch_diameter_mm / 2 + height * shape.internal.element_diameter_mm
    )


def row_centres(shape: Geometry) -> list[float]:
    return [-shape.row_spacing_mm / 2, shape.row_spacing_mm / 2] if shape.rows == 2 else [0.0]


def _grooved(shape: Geometry) -> Parts:
    centres, angle = row_centres(shape), shape.contact_angle_rad
    leans = (
        [(x, math.copysign(angle, -x)) for x in centres] if shape.rows == 2 else [(0.0, angle), (0.0, -angle)]
    )
    lines = [contact_line(shape, x, lean) for x, lean in leans if angle]
    return Parts(
        *_rings(shape, _level(shape, -0.3), _level(shape, 0.3)),
        [_element(shape, x, 0) for x in centres],
        lines,
    )


def _one_shoulder(shape: Geometry) -> Parts:
    def relieved(x: Array) -> Array:
        return np.where(x < 0, _level(shape, 0.47)(x), _level(shape, 0.24)(x))

    rings = _rings(shape, _level(shape, -0.27), relieved, steps_at=[0.0])
    return Parts(*rings, [_element(shape, 0, 0)], [contact_line(shape, 0, shape.contact_angle_rad)])


def _steep_shoulders(shape: Geometry) -> Parts:
    """Each ring's shoulder reaches almost to the pitch circle, on the side that takes the thrust."""
    # Two rows stand back to back, so the second is the mirror image of the first.
    rows = [(x, -1 if x > 0 else 1) for x in row_centres(shape)]

    def face(side: int) -> Callable[[Array], Array]:
        def height(x: Array) -> Array:
            along = shape.row_spacing_mm / 2 - np.abs(x) if shape.rows == 2 else x
            return np.where(side * along > 0, _level(shape, side * 0.08)(x), _level(shape, side * 0.47)(x))

        return height

    return Parts(
        *_rings(shape, face(-1), face(1), steps_at=row_centres(shape)),
        [_element(shape, x, 0) for x, _ in rows],
        [contact_line(shape, x, lean * shape.contact_angle_rad) for x, lean in rows],
    )


def _sphered(shape: Geometry) -> Parts:
    angle, pitch = shape.contact_angle_rad, shape.internal.pitch_diameter_mm / 2
    # The lines of contact meet in the centre of the outer ring's sphere.
    offset = pitch * math.tan(angle)
    sphere = math.hypot(pitch, offset) + shape.internal.element_diameter_mm / 2
    barrel = (shape.internal.roller_length_mm or 0) ** 2 / (4 * sphere * shape.internal.element_diameter_mm)
    rings = _rings(shape, _level(shape, -0.36), lambda x: np.sqrt(np.maximum(sphere**2 - x**2, 0)))
    rows = [(side * offset, side * angle) for side in (-1, 1)]
    return Parts(
        *rings,
        [_element(shape, *row, barrel) for row in rows],
        [contact_line(shape, *row) for row in rows],
    )


def _cylindrical(shape: Geometry) -> Parts:
    rollers = [_element(shape, x, 0) for x in row_centres(shape)]

    def face(side: int, ribs: int) -> Callable[[Array], Array]:
        """A single rib is on the inner ring's left or the outer ring's right, where the shoulders are."""
        raceway, rib = _level(shape, side * 0.5), _level(shape, side * 0.3)
        return lambda x: np.where((ribs == 2) | ((ribs == 1) & (side * x > 0)), rib(x), raceway(x))

    rings = _rings(shape, face(-1, shape.ribs.inner), face(1, shape.ribs.outer), steps_at=[0.0])
    return Parts(*rings, rollers, [])


def _needles(shape: Geometry, rib_mm: float) -> Parts:
    """An outer ring with a rib at each end. The rollers' inner edge is the shaft."""
    half, outside, raceway = shape.width_mm / 2, shape.outside_mm / 2, shape.outer_raceway_mm / 2
    rib_foot, inside = raceway - 0.75 * shape.internal.element_diameter_mm, half - rib_mm
    right = [(half, outside), (half, rib_foot), (inside, rib_foot), (inside, raceway)]
    ring = [*right, *((-x, y) for x, y in reversed(right))]
    return Parts([], [ring], [_element(shape, x, 0) for x in row_centres(shape)], [])


def _beside_rollers_mm(shape: Geometry) -> float:
    return (shape.width_mm - shape.row_spacing_mm - (shape.internal.roller_length_mm or 0.0)) / 2


def _needles_in_ring(shape: Geometry) -> Parts:
    return _needles(shape, 0.7 * _beside_rollers_mm(shape))


def _needles_in_cup(shape: Geometry) -> Parts:
    wall_mm = (shape.outside_mm - shape.outer_raceway_mm) / 2
    return _needles(shape, min(wall_mm, 0.7 * _beside_rollers_mm(shape)))


def _insert(shape: Geometry) -> Parts:
    """A wide inner ring, and a narrow outer one whose outside is a sphere. That ring's width is only sketched."""
    inner, _ = _rings(shape, _level(shape, -0.3), _level(shape, 0.3))
    half = min(shape.width_mm / 2, shape.internal.element_diameter_mm)
    x = np.linspace(-half, half, 21)
    sphere = np.sqrt(np.maximum((shape.outside_mm / 2) ** 2 - x**2, 0))
    foot = float(_level(shape, 0.3)(x)[0])
    outer = [*zip(x.tolist(), np.maximum(sphere, foot).tolist(), strict=True), (half, foot), (-half, foot)]
    return Parts(inner, [outer], [_element(shape, 0, 0)], [])


def _washers(shape: Geometry, gap_share: float = 0.3, barrel: float = 0.08) -> Parts:
    """Each washer stands off the elements' centres by `gap_share` of their diameter."""
    half, bore, outside = shape.width_mm / 2, shape.bore_mm / 2, shape.outside_mm / 2
    angle, gap = shape.contact_angle_rad, gap_share * shape.internal.element_diameter_mm
    normal, centre = np.array([math.sin(angle), math.cos(angle)]), shape.internal.pitch_diameter_mm / 2
    # Between each washer and the part that it is not fitted to. Inclined rollers leave the washers far clearer.
    clear = (0.04 + 0.3 * math.cos(angle)) * (outside - bore)

    def washer(side: float) -> Polygon:
        """The part of the outline that lies beyond the elements on one side."""
        low, high = (bore, outside - clear) if side < 0 else (bore + clear, outside)
        corners = np.array([(-half, low), (half, low), (half, high), (-half, high)])
        depth = side * (corners - (0, centre)) @ normal - gap
        clipped: Polygon = []
        for here in range(4):
            there = (here + 1) % 4
            if depth[here] >= 0:
                clipped.append(tuple(corners[here]))
            if depth[here] * depth[there] < 0:
                share = depth[here] / (depth[here] - depth[there])
                clipped.append(tuple(corners[here] + share * (corners[there] - corners[here])))
        return clipped

    return Parts(
        [washer(-1)], [washer(1)], [_element(shape, 0, angle, barrel)], [contact_line(shape, 0, angle)]
    )


BY_DRAWING: dict[str, Callable[[Geometry], Parts]] = {
    "grooved": _grooved,
    "one_shoulder": _one_shoulder,
    "sphered": _sphered,
    "cylindrical": _cylindrical,
    "needles_in_ring": _needles_in_ring,
    "needles_in_cup": _needles_in_cup,
    "insert": _insert,
    "washers": _washers,
    "flat_washers": partial(_washers, gap_share=0.5, barrel=0.0),
    "steep_shoulders": _steep_shoulders,
}
