"""Where each bearing of a position stands in the drawing, and how far the drawing reaches. All in mm."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from bearingfit.model.bearing.bearing import Bearing
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.seats.interference import Side
from bearingfit.model.seats.seated_bearing import SeatedBearing
from bearingfit.standards.sleeves import Sleeve
from bearingfit.views.caching import cached_on_result
from bearingfit.views.plots.assembly.abutments import SIDES, Faces, Holding, is_hub, lead_sleeve
from bearingfit.views.plots.shapes import BearingShape, Ring, shape_of

# What the design does not state is drawn in usual proportions, as shares of the bearing's section height.
_OVERHANG, _MASSIVE_WALL, _NUT_WIDTH = 0.5, 0.4, 0.3
_INSERT_WIDTHS = {"spring": 0.45, "spacer": 0.2, "shim": 0.05, "flange shim": 0.0}
_SHOULDER, _WASHER_SHOULDER = 0.19, 0.6
_UNDER_SLEEVE = 0.9  # of the bore
# Farther than this from the seats, the axis or a wall's other face is left out, and the part is broken off.
_FARTHEST_AXIS, _FARTHEST_WALL, _BROKEN_DEPTH = 2.0, 1.0, 0.7


@dataclass(frozen=True)
class Placed:
    bearing: Bearing
    member: int  # which of the position's members it is
    at_mm: float
    lean: int  # +1: its load line runs from the inner ring's left to the outer ring's right; 0: radial, or both ways
    turn: int = 1  # −1 where its shape is drawn end for end
    sleeve: Sleeve | None = None

    @property
    def shape(self) -> BearingShape:
        return shape_of(self.bearing)

    def edge(self, side: int) -> float:
        """Over both rings."""
        return self.at_mm + side * self.bearing.geometry.width_mm / 2

    def face(self, ring: Ring, side: int) -> float:
        faces = self.shape.faces.get(ring)
        return self.at_mm + self.turn * faces[side * self.turn > 0] if faces else self.edge(side)

    @property
    def bore(self) -> float:
        """As a radius, like all heights here."""
        return self.bearing.geometry.bore_mm / 2

    def bore_at(self, side: int) -> float:
        """A tapered bore is larger at one end."""
        shape = self.bearing.geometry
        is_large_end = shape.tapered_bore and side == self.turn
        return self.bore + (shape.width_mm / 2 / shape.taper_ratio if is_large_end else 0.0)

    @property
    def is_on_withdrawal_sleeve(self) -> bool:
        """The ring then abuts a shoulder with its small bore, and the sleeve is driven in from the nut's side."""
        return self.sleeve is not None and self.sleeve.kind == "withdrawal"

    def shaft_at(self, side: int) -> float:
        """Under the ring, or under its sleeve."""
        if self.sleeve is None:
            return self.bore_at(side)
        return self.sleeve.shaft_mm / 2 if self.sleeve.shaft_mm else _UNDER_SLEEVE * self.bore

    @property
    def shaft(self) -> float:
        return min(map(self.shaft_at, SIDES))

    @property
    def outside(self) -> float:
        return self.bearing.geometry.outside_mm / 2

    @property
    def shoulder_mm(self) -> float:
        """The height of the faces that its rings abut."""
        share = _WASHER_SHOULDER if self.bearing.kind.is_thrust else _SHOULDER
        return share * (self.outside - self.bore)


@dataclass(frozen=True)
class Row:
    """The bearings from left to right, and what holds them. It has all that their drawing depends on."""

    bearings: tuple[Placed, ...]
    inner: Faces
    outer: Faces
    shaft_bore_mm: float
    housing_outside_mm: float | None
    is_hub: bool
    is_spaced_as_given: bool

    def end(self, side: int) -> Placed:
        return self.bearings[0 if side < 0 else -1]

    def faces(self, ring: Ring) -> Faces:
        return self.inner if ring == "inner" else self.outer

    def has_shoulder(self, member: int, side: Side) -> bool:
        """Whether this member's ring rests on a shoulder of its seat. A spring would even out the run-out."""
        faces = self.inner if side == "shaft" else self.outer
        abutments = [faces.on(end) for end in SIDES if self.end(end).member == member]
        return faces.between == "shoulder" or any(
            each and each.holder == "shoulder" and each.insert != "spring" for each in abutments
        )

    @cached_property
    def section_mm(self) -> float:
        return _section_mm(self.bearings)

    @property
    def nut_mm(self) -> float:
        return _NUT_WIDTH * self.section_mm

    def backing(self, ring: Ring, side: int) -> float:
        """Where the shoulder, nut or cover begins: at the ring, or behind a shim, spacer or spring."""
        abutment = self.faces(ring).on(side)
        share = _INSERT_WIDTHS[abutment.insert] if abutment and abutment.insert else 0.0
        return self.end(side).face(ring, side) + side * share * self.section_mm

    def reach(self, side: int) -> float:
        """Where the shaft and the housing are broken off."""
        furthest = (self.end(side).edge(side), self.backing("inner", side), self.backing("outer", side))
        return side * (max(side * each for each in furthest) + _OVERHANG * self.section_mm)

    @cached_property
    def floor(self) -> float:
        """The lowest radius drawn; 0 where the axis is in view."""
        seat = min(each.shaft for each in self.bearings)
        return 0.0 if seat <= _FARTHEST_AXIS * self.section_mm else seat - _BROKEN_DEPTH * self.section_mm

    @property
    def shaft_bore(self) -> float | None:
        """Of a hollow shaft, where it is in view."""
        radius = self.shaft_bore_mm / 2
        return radius if radius > self.floor else None

    @cached_property
    def housing_outside(self) -> float | None:
        """Of a thin housing, where it is in view."""
        radius = (self.housing_outside_mm or 0.0) / 2
        return radius if 0 < radius - self._highest_seat <= _FARTHEST_WALL * self.section_mm else None

    @property
    def top(self) -> float:
        return self.housing_outside or self._highest_seat + _MASSIVE_WALL * self.section_mm

    @property
    def _highest_seat(self) -> float:
        return max(each.outside for each in self.bearings)


def _section_mm(bearings: Sequence[Placed]) -> float:
    return max(each.outside - each.bore for each in bearings)


def _one_bearing(analysis: PositionAnalysis) -> Placed:
    position, place = analysis.position, analysis.place
    is_one_way = position.is_single_direction or position.bearing.kind.is_thrust
    lean = place.facing if place else int(is_one_way and position.bearing.geometry.rows == 1)
    return Placed(position.bearing, 0, 0.0, lean, sleeve=lead_sleeve(analysis))


def _of_set(analysis: PositionAnalysis) -> list[Placed]:
    """From left to right, about their common middle."""
    position, place = analysis.position, analysis.place
    assert position.set
    members = [min(side, len(position.members) - 1) for side in range(2)]
    placed = [
        Placed(position.members[member].bearing, member, row.position_mm, 1 if row.angle_rad > 0 else -1)
        for member, rows in zip(members, position.set.rows, strict=True)
        for row in rows
    ]
    placed.sort(key=lambda each: each.at_mm)
    middle_mm = (placed[0].at_mm + placed[-1].at_mm) / 2
    if place:
        turn = -1 if position.is_single_direction and place.facing < 0 else 1
    else:  # the larger seat is next to the shoulder
        turn = -1 if placed[-1].bore > placed[0].bore else 1
    return [
        replace(each, at_mm=turn * (each.at_mm - middle_mm), lean=turn * each.lean) for each in placed[::turn]
    ]


def _turned(placed: Placed, shoulder_side: int) -> Placed:
    """A taper's large end, and a single rib, belong at the shaft's shoulder."""
    if placed.bearing.geometry.tapered_bore:
        return replace(placed, turn=-shoulder_side if placed.is_on_withdrawal_sleeve else shoulder_side)
    return replace(placed, turn=placed.lean or -shoulder_side)


@cached_on_result
def row_of(analysis: PositionAnalysis, lead_only: bool = False) -> Row:
    design, position = analysis.design, analysis.position
    # Two rows are a whole set in one bearing.
    is_one = lead_only or position.set is None or position.bearing.geometry.rows == 2
    placed = [_one_bearing(analysis)] if is_one else _of_set(analysis)
    gap_mm = max((after.edge(-1) - before.edge(1) for before, after in pairwise(placed)), default=0.0)
    spring_mm = _INSERT_WIDTHS["spring"] * _section_mm(placed)
    holding = Holding(analysis, (placed[0].lean, placed[-1].lean), has_room_between=gap_mm >= spring_mm / 2)
    inner, outer = holding.faces("inner"), holding.faces("outer")
    lacks_room = outer.between == "spring" and not holding.has_room_between
    if lacks_room:
        placed = [replace(each, at_mm=each.at_mm - each.lean * spring_mm / 2) for each in placed]
    return Row(
        tuple(_turned(each, holding.shoulder_side) for each in placed),
        inner,
        outer,
        design.shaft.bore_mm,
        design.housing.outside_mm,
        is_hub(analysis),
        is_spaced_as_given=not lacks_room,
    )


def has_shoulder(analysis: PositionAnalysis, member: SeatedBearing, side: Side) -> bool:
    """Whether the assembly has a shoulder for this ring, whose run-out then needs a limit."""
    index = next(index for index, each in enumerate(analysis.position.members) if each is member)
    return row_of(analysis).has_shoulder(index, side)
