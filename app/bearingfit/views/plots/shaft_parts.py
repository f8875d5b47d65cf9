"""The parts of a shaft's drawing, in mm: the shaft itself, its wheels, and its bearings with their load lines."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from bearingfit.model.design.shaft_loads import Drive, Gear
from bearingfit.model.shaft.loads import cone_angle_deg
from bearingfit.model.shaft.results import ShaftResult
from bearingfit.model.shaft.supports import Support
from bearingfit.views.plots.marks import Outline, Tone
from bearingfit.views.plots.shapes import shape_of
from bearingfit.views.plots.shapes.solids import Polygon

_SIDES = (1, -1)  # above and below the axis
_THREAD_TURNS = 4


def _rectangle(left: float, right: float, low: float, high: float, tone: Tone) -> Outline:
    return Outline(((left, low), (right, low), (right, high), (left, high)), tone, closed=True)


def shaft_outline(shaft: ShaftResult) -> Iterator[Outline]:
    if shaft.geometry is None:
        radii = [each.bearing.geometry.bore_mm / 2 for each in shaft.layout.supports]
        yield _rectangle(*shaft.ends_mm, -min(radii), min(radii), "muted")
        for each, radius in zip(shaft.layout.supports, radii, strict=True):
            if radius > min(radii):
                half = each.width_mm / 2
                yield _rectangle(each.at_mm - half, each.at_mm + half, -radius, radius, "muted")
        return
    for cylinder in shaft.geometry.cylinders:
        outer, inner = cylinder.diameter_mm / 2, cylinder.bore_mm / 2
        for low, high in ((inner, outer), (-outer, -inner)) if inner else ((-outer, outer),):
            yield _rectangle(cylinder.from_mm, cylinder.to_mm, low, high, "muted")


def _closed_line(corners: Sequence[tuple[float, float]]) -> Outline:
    return Outline((*corners, corners[0]))


def wheel(drive: Drive, half_width: float, max_radius: float) -> Iterator[Outline]:
    """A gear or pulley, drawn to its pitch circle. One that is too large for the drawing is left open at its ends.

    A bevel gear is drawn as its pitch cone, and a worm is longer and has a thread.
    """
    is_worm = isinstance(drive, Gear) and drive.kind == "worm"
    half_width *= 3 if is_worm else 1
    left, right, radius = drive.at_mm - half_width, drive.at_mm + half_width, drive.pitch_diameter_mm / 2
    if radius > max_radius:
        yield from (Outline(((at, -max_radius), (at, max_radius))) for at in (left, right))
        return
    slope = math.tan(math.radians(cone_angle_deg(drive))) if isinstance(drive, Gear) else 0.0
    rise = min(max(half_width * slope, -radius / 2), radius / 2)
    yield _closed_line(
        [(left, rise - radius), (right, -radius - rise), (right, radius + rise), (left, radius - rise)]
    )
    pitch = 2 * half_width / _THREAD_TURNS
    for turn in range(_THREAD_TURNS * is_worm):
        yield Outline(((left + turn * pitch, -radius), (left + (turn + 1) * pitch, radius)), "muted")


def mass(at_mm: float, radius: float) -> Iterator[Outline]:
    """The sign for a centre of gravity: a circle with two of its quarters filled."""
    circle = [
        (at_mm + radius * math.cos(step * math.tau / 24), radius * math.sin(step * math.tau / 24))
        for step in range(24)
    ]
    yield _closed_line(circle)
    yield from (Outline(((at_mm, 0), *quarter), closed=True) for quarter in (circle[:7], circle[12:19]))


def _on_axis(line: Polygon) -> float:
    """Where a line of contact meets the axis."""
    (inner_x, inner_y), (outer_x, outer_y) = line
    return inner_x - inner_y * (outer_x - inner_x) / (outer_y - inner_y)


def _centre_side(line: Polygon) -> float:
    """The side to which a line of contact leans on its way to the shaft."""
    (inner_x, _), (outer_x, _) = line
    return math.copysign(1, inner_x - outer_x)


def _bearing_offsets(support: Support, facing: int) -> list[tuple[float, int]]:
    """Each bearing of a position: its distance from the centre, and the side on which its load centre lies."""
    bearings, is_one_way = support.position.set, support.hold == "one_way"
    if bearings is None or support.width_mm == support.bearing.geometry.width_mm:
        return [(0.0, -facing if is_one_way else 0)]
    rows = [row for side in bearings.rows for row in side]
    middle_mm = (min(row.position_mm for row in rows) + max(row.position_mm for row in rows)) / 2
    return [
        (
            row.position_mm - middle_mm,
            -facing if is_one_way else -1 if row.angle_rad > 0 else 1,
        )
        for row in rows
    ]


@lru_cache(maxsize=16)
def bearings_at(support: Support, facing: int) -> tuple[Outline, ...]:
    """In section, above and below the axis."""
    marks: list[Outline] = []
    for index, (offset_mm, centre_side) in enumerate(_bearing_offsets(support, facing)):
        bearing = support.position.row_bearings[index]
        solids, contacts = shape_of(bearing).solids, list(shape_of(bearing).contacts)
        shape, at_mm = bearing.geometry, support.at_mm + offset_mm
        turned = centre_side * _centre_side(contacts[0]) if centre_side and contacts else 1
        pitch_point = (0.0, shape.internal.pitch_diameter_mm / 2)
        lines: list[Polygon]
        if support.is_thrust:  # its load lines would meet the axis far away, or never
            lines = contacts
        elif support.hold == "one_way" and contacts:
            beyond_middle_mm = support.load_centre_mm - shape.width_mm / 2
            lines = [[(turned * centre_side * beyond_middle_mm, 0), pitch_point]]
        else:
            lines = [[(_on_axis(line), 0), line[1]] for line in contacts] or [[(0, 0), pitch_point]]
        drawn = [*solids, *(Outline(tuple(line), dash="dashed") for line in lines)]
        marks += [
            replace(each, points=tuple((at_mm + turned * x, side * y) for x, y in each.points))
            for side in _SIDES
            for each in drawn
        ]
    return tuple(marks)
