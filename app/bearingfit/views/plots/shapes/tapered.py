"""A tapered roller bearing's cone, cup and rollers, in mm. The cone's back face and large rib are on the left."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from bearingfit.model.bearing.geometry import Geometry
from bearingfit.views.plots.shapes.rings import Parts, chamfer_mm, contact_line
from bearingfit.views.plots.shapes.solids import Corner, Polygon

# The tables have only the overall width T. These shares of it are the medians in NSK's and JTEKT's catalogues. The
# cones of the other series, and of inch bearings, are usually as wide as T.
_CONE_SHARES = {"302": 0.92, "303": 0.92, "303D": 0.92, "313": 0.92, "322": 0.94, "323": 0.94}
_CUP_SHARES = {"303D": 0.62, "313": 0.62, "320": 0.76}
_USUAL_CUP_SHARE = 0.78
_LARGE_RIB, _SMALL_RIB = 0.35, 0.16  # how far up the roller's end they reach


class RingWidths(NamedTuple):
    """Estimates, for one row."""

    cone_mm: float  # B
    cup_mm: float  # C


def ring_widths(overall_mm: float, series: str | None) -> RingWidths:
    cone_share, cup_share = (
        _CONE_SHARES.get(series or "", 1.0),
        _CUP_SHARES.get(series or "", _USUAL_CUP_SHARE),
    )
    return RingWidths(cone_share * overall_mm, cup_share * overall_mm)


@dataclass(frozen=True)
class _Roller:
    """Its axis and both raceways meet in one point on the bearing's axis, the apex."""

    shape: Geometry
    centre_x: float

    @property
    def _radius(self) -> float:
        return self.shape.internal.element_diameter_mm / 2

    @property
    def axis_rad(self) -> float:
        angle, pitch = self.shape.contact_angle_rad, self.shape.internal.pitch_diameter_mm / 2
        return angle - math.atan(self._radius * math.sin(angle) / (pitch + self._radius * math.cos(angle)))

    def point(self, along: float, across: float) -> Corner:
        """`along` runs from −1 at its large end to 1 at its small end, and `across` from −1 at the cone to 1."""
        length = along * (self.shape.internal.roller_length_mm or 0.0) / 2
        half_cone = self.shape.contact_angle_rad - self.axis_rad
        height = across * (self._radius / math.cos(half_cone) - length * math.tan(half_cone))
        cos, sin = math.cos(self.axis_rad), math.sin(self.axis_rad)
        pitch = self.shape.internal.pitch_diameter_mm / 2
        return self.centre_x + length * cos + height * sin, pitch - length * sin + height * cos

    @property
    def corners(self) -> Polygon:
        return [self.point(*each) for each in ((-1, -1), (1, -1), (1, 1), (-1, 1))]


def _placed_roller(shape: Geometry, cone: tuple[float, float], cup: tuple[float, float]) -> _Roller:
    """In the middle of the cup's raceway, as far as that leaves room for the cone's ribs."""
    centred = _Roller(shape, 0.0)
    wanted = sum(cup) / 2 - centred.point(0, 1)[0]
    large_end, small_end = centred.point(-1, -1)[0], centred.point(1, -1)[0]
    spare = cone[1] - cone[0] - (small_end - large_end)
    leftmost = cone[0] - large_end
    return _Roller(shape, min(max(wanted, leftmost + 0.5 * spare), leftmost + 0.8 * spare))


def _cone(roller: _Roller, back: float, front: float) -> Polygon:
    bore, cut = roller.shape.bore_mm / 2, chamfer_mm(roller.shape)
    large_rib, small_rib = roller.point(-1, 2 * _LARGE_RIB - 1), roller.point(1, 2 * _SMALL_RIB - 1)
    track = [large_rib, roller.point(-1, -1), roller.point(1, -1), small_rib]
    top = [(back, large_rib[1]), *track, (front, small_rib[1])]
    inside = [(min(max(x, back), front), max(y, bore + cut)) for x, y in top]
    return [*inside, (front, bore), (back + cut, bore), (back, bore + cut)]


def _cup(roller: _Roller, front: float, back: float) -> Polygon:
    outside, cut = roller.shape.outside_mm / 2, chamfer_mm(roller.shape)
    middle_x, middle_y = roller.point(0, 1)
    slope = roller.shape.contact_slope
    # A steep raceway would run out through the outside before it reaches the front face.
    start = min(max(front, middle_x - (outside - cut - middle_y) / slope), back)
    raceway = [(x, min(middle_y - (x - middle_x) * slope, outside - cut)) for x in (front, start, back)]
    return [*dict.fromkeys(raceway), (back, outside - cut), (back - cut, outside), (front, outside)]


def _mirrored(polygon: Polygon) -> Polygon:
    return [(-x, y) for x, y in polygon]


def tapered(shape: Geometry, series: str | None) -> Parts:
    """Two rows stand back to back: two cones in one cup."""
    half = shape.width_mm / 2
    if shape.rows == 1:
        widths = ring_widths(shape.width_mm, series)
        cone, cup = (-half, widths.cone_mm - half), (half - widths.cup_mm, half)
        roller = _placed_roller(shape, cone, cup)
        contact = contact_line(shape, roller.centre_x, shape.contact_angle_rad)
        return Parts([_cone(roller, *cone)], [_cup(roller, *cup)], [roller.corners], [contact])
    roller = _Roller(shape, -shape.row_spacing_mm / 2)
    left_cone, contact = (
        _cone(roller, -half, 0.0),
        contact_line(shape, roller.centre_x, shape.contact_angle_rad),
    )
    cup_face = max(min(-_USUAL_CUP_SHARE * half, roller.point(-1, 1)[0]), -half)
    *raceway, _, _, front_corner = _cup(roller, cup_face, 0.0)
    left_of_cup = [front_corner, *raceway]
    return Parts(
        [left_cone, _mirrored(left_cone)],
        [[*left_of_cup, *reversed(_mirrored(left_of_cup))]],
        [roller.corners, _mirrored(roller.corners)],
        [contact, _mirrored(contact)],
    )
