"""The parts of a shaft's drawing, in mm: the shaft itself, its wheels, and each position as its assembly has it."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import groupby, pairwise
from typing import NamedTuple

from bearingfit.mechanics.beam import Cylinder
from bearingfit.model.design.shaft import ShaftMass
from bearingfit.model.design.shaft_loads import Drive, Gear
from bearingfit.model.shaft.places import step_beside
from bearingfit.model.shaft.results import ShaftResult
from bearingfit.model.shaft.supports import Support
from bearingfit.views.plots.assembly import parts
from bearingfit.views.plots.assembly.abutments import SIDES
from bearingfit.views.plots.assembly.places import Row, row_of
from bearingfit.views.plots.marks import Outline
from bearingfit.views.plots.shapes.solids import Part, Polygon, centre_line, moved, solid
from bearingfit.views.plots.wheels import Wheel

# Over the housings' height: where a wheel is broken off, and the largest that is drawn whole on a long shaft.
_BROKEN_WHEEL, _LARGEST_WHEEL = 1.25, 1.7
_LENGTH_OVER_WHEEL = 6  # its radius
_LONGEST_DRAWING = 16  # over the height above the axis that a slender shaft's wheels and arrows get
_HALF_WIDTH, _DISC_HALF_WIDTH, _WORM_HALF_WIDTH = 0.6, 0.3, 1.2  # over the radius of the largest bearing seat
_THINNEST_MM = 1e-3


class Mounted(NamedTuple):
    """A position's row at its place, with the room that its neighbours leave it."""

    row: Row
    at_mm: float
    room: tuple[float, float] = (-1e9, 1e9)

    def edge(self, side: int) -> float:
        return self.at_mm + self.row.end(side).edge(side)

    def reach(self, side: int) -> float:
        return self.within(self.at_mm + self.row.reach(side))

    def within(self, x: float) -> float:
        return min(max(x, self.room[0]), self.room[1])

    def placed(self, points: Iterable[tuple[float, float]]) -> Polygon:
        return [(self.within(self.at_mm + x), y) for x, y in points]


def both_halves(outlines: Iterable[Outline]) -> Iterator[Outline]:
    return (half for each in outlines for half in (each, moved(each, side=-1)))


def _radius_at(cylinders: Sequence[Cylinder], x: float) -> float:
    """0 beyond the shaft's ends."""
    return max((each.diameter_mm / 2 for each in cylinders if each.from_mm <= x <= each.to_mm), default=0.0)


def _resting_on(cylinders: Sequence[Cylinder], part: Part, x: Iterable[float], top: float) -> list[Outline]:
    """A ring whose bore follows the sections. Beyond the shaft's end it is a plate, and a thicker shaft has none."""
    left, right = sorted(x)
    steps = sorted({at for each in cylinders for at in (each.from_mm, each.to_mm) if left < at < right})
    radii = {span: _radius_at(cylinders, sum(span) / 2) for span in pairwise([left, *steps, right])}
    bore = [(at, radius) for span, radius in radii.items() if radius < top for at in span]
    return [solid(part, [*bore, (bore[-1][0], top), (bore[0][0], top)])] if bore else []


@lru_cache(maxsize=32)
def _position(mounted: Mounted, cylinders: tuple[Cylinder, ...], has_housing: bool) -> tuple[Outline, ...]:
    """Remembered, since most edits leave it as it is. `cylinders` are the given sections, if any."""
    row, outlines = mounted.row, []
    for each in (*(parts.housing(row) if has_housing else ()), *parts.fittings(row)):
        x, y = zip(*mounted.placed(each.points), strict=True)
        if max(x) - min(x) < _THINNEST_MM:
            continue
        is_on_shaft = each.part == "nut" and any(
            min(y) == placed.bore and not placed.sleeve for placed in row.bearings
        )
        if cylinders and is_on_shaft:
            outlines += _resting_on(cylinders, "nut", (min(x), max(x)), max(y))
        else:
            outlines.append(replace(each, points=tuple(zip(x, y, strict=True))))
    return tuple(both_halves([*outlines, *(moved(each, mounted.at_mm) for each in parts.bearings(row))]))


def _mirrored(edge: Polygon) -> Polygon:
    return [(x, -y) for x, y in reversed(edge)]


def _edges_across(edge: Polygon, part: Part) -> Iterator[Outline]:
    """At each step: an edge of a shaft that is not cut, or one within the bore of a shaft that is."""
    for (x, y), (next_x, next_y) in pairwise(edge):
        if x == next_x and y != next_y and min(y, next_y):
            yield Outline(((x, -min(y, next_y)), (x, min(y, next_y))), part=part)


def _body(outside: Polygon, bore: Polygon) -> Iterator[Outline]:
    """Both edges run from left to right. Only a hollow shaft is cut."""
    if not any(y for _, y in bore):
        yield solid("shaft", [*outside, *_mirrored(outside)])
        yield from _edges_across(outside, "shaft")
        return
    yield from both_halves([solid("hollow shaft", [*outside, *reversed(bore)])])
    yield from _edges_across(bore, "hollow shaft")
    yield from (Outline(((x, -y), (x, y)), part="hollow shaft") for x, y in (bore[0], bore[-1]))


def _given_shaft(cylinders: Sequence[Cylinder]) -> Iterator[Outline]:
    for _, alike in groupby(cylinders, key=lambda each: each.bore_mm > 0):
        ends = [(x, each) for each in alike for x in (each.from_mm, each.to_mm)]
        yield from _body(
            [(x, each.diameter_mm / 2) for x, each in ends], [(x, each.bore_mm / 2) for x, each in ends]
        )


def _load_lines(support: Support, mounted: Mounted) -> Iterator[Outline]:
    """From where each meets the axis. A thrust bearing's would meet it far away, or never."""
    for placed in mounted.row.bearings:
        for (inner_x, inner_y), (outer_x, outer_y) in parts.contacts(placed):
            if support.is_thrust:
                start = (inner_x, inner_y)
            elif support.hold == "one_way":
                beyond_middle_mm = support.load_centre_mm - placed.bearing.geometry.width_mm / 2
                start = (placed.at_mm - placed.lean * beyond_middle_mm, 0.0)
            else:
                start = (inner_x - inner_y * (outer_x - inner_x) / (outer_y - inner_y), 0.0)
            yield moved(centre_line(start, (outer_x, outer_y)), mounted.at_mm)


@dataclass(frozen=True)
class ShaftParts:
    shaft: ShaftResult
    carried: tuple[Drive | ShaftMass, ...]  # the wheels of one load case, and then the masses

    @cached_property
    def _free(self) -> list[Mounted]:
        """From left to right. A pair of deep groove bearings stands on the shaft as one."""
        return [
            Mounted(
                row_of(self.shaft.positions[each.index], each.width_mm == each.bearing.geometry.width_mm),
                each.at_mm,
            )
            for each in self.shaft.layout.in_order
        ]

    @property
    def _cylinders(self) -> tuple[Cylinder, ...]:
        return self.shaft.geometry.cylinders if self.shaft.geometry else ()

    @property
    def is_hub(self) -> bool:
        return self._free[0].row.is_hub

    @cached_property
    def _housing_top(self) -> float:
        return max(each.row.top for each in self._free)

    @cached_property
    def _usual_height(self) -> float:
        start_mm, end_mm = self.shaft.ends_mm
        thickest = max((each.diameter_mm / 2 for each in self._cylinders), default=0.0)
        return max(1.03 * self._housing_top, 1.03 * thickest, (end_mm - start_mm) / _LONGEST_DRAWING)

    @property
    def height(self) -> float:
        """Of the drawing above the axis."""
        return max([self._usual_height, *(1.04 * each.top for each in self.wheels)])

    def _seat(self, left: float, right: float) -> float:
        """The radius on which a wheel between these ends sits."""
        if self.is_hub:
            return self._housing_top
        edge = self._outside_edge
        under = (max(y, next_y) for (x, y), (next_x, next_y) in pairwise(edge) if x < right and left < next_x)
        return max(under, default=edge[0][1])

    def _half_width(self, given: Drive | ShaftMass, before: Sequence[Wheel]) -> float:
        """The usual one, or what the bearings and the other wheels leave; 0 or less where there is no room."""
        is_worm = isinstance(given, Gear) and given.kind == "worm"
        share = (
            _DISC_HALF_WIDTH if isinstance(given, ShaftMass) else _WORM_HALF_WIDTH if is_worm else _HALF_WIDTH
        )
        usual = share * max(each.row.end(-1).bore for each in self._free)
        rooms = [abs(given.at_mm - each.at_mm) - each.half_width for each in before]
        rooms += [abs(given.at_mm - each.at_mm) / 2 for each in self.carried if each.at_mm != given.at_mm]
        for each in () if self.is_hub else self._free:
            to_bearing = max(each.edge(-1) - given.at_mm, given.at_mm - each.edge(1))
            to_housing = max(each.reach(-1) - given.at_mm, given.at_mm - each.reach(1))
            rooms.append(max(0.9 * to_housing, 0.4 * to_bearing))
        return min([usual, *rooms])

    @cached_property
    def wheels(self) -> list[Wheel]:
        """One that would lie within a bearing or another wheel is left to its arrows and its name."""
        wheels: list[Wheel] = []
        start_mm, end_mm = self.shaft.ends_mm
        largest = min((end_mm - start_mm) / _LENGTH_OVER_WHEEL, _LARGEST_WHEEL * self._housing_top)
        for given in self.carried:
            if (half := self._half_width(given, wheels)) > _THINNEST_MM:
                seat = self._seat(given.at_mm - half, given.at_mm + half)
                broken = max(_BROKEN_WHEEL * self._housing_top, self._usual_height, 1.3 * seat)
                wheels.append(Wheel(given, half, seat, max(largest, broken, _LARGEST_WHEEL * seat), broken))
        return wheels

    def _with_room(self, own: Mounted, wheels: Sequence[Wheel]) -> Mounted:
        """It ends at a wheel, at a section too thick for its shoulder, or half way to the next position."""
        foot = min(each.outside - each.shoulder_mm for each in own.row.bearings)
        spans = [(each.at_mm - 1.1 * each.half_width, each.at_mm + 1.1 * each.half_width) for each in wheels]
        spans += [(each.from_mm, each.to_mm) for each in self._cylinders if each.diameter_mm / 2 > foot]
        spans += [
            ((each.edge(-1) + own.edge(1)) / 2, (each.edge(1) + own.edge(-1)) / 2)
            for each in self._free
            if each is not own
        ]
        left = max([own.reach(-1), *(end for _, end in spans if end < own.at_mm)])
        right = min([own.reach(1), *(start for start, _ in spans if start > own.at_mm)])
        return own._replace(room=(min(left, own.edge(-1)), max(right, own.edge(1))))

    @cached_property
    def mounted(self) -> list[Mounted]:
        return [self._with_room(each, () if self.is_hub else self.wheels) for each in self._free]

    @cached_property
    def _outside_edge(self) -> Polygon:
        """Of a shaft without sections: its seats and shoulders, joined as plainly as can be."""
        if self._cylinders:
            return [(x, each.diameter_mm / 2) for each in self._cylinders for x in (each.from_mm, each.to_mm)]
        edge: Polygon = []
        for each in self._free:
            own = self._with_room(each, ()).placed(parts.shaft_edge(each.row))
            if edge:  # the thinner end runs on to the other position
                step = own[0][0] if edge[-1][1] < own[0][1] else edge[-1][0]
                edge += [(step, edge[-1][1]), (step, own[0][1])]
            edge += own
        start_mm, end_mm = self.shaft.ends_mm
        return [(min(start_mm, edge[0][0]), edge[0][1]), *edge, (max(end_mm, edge[-1][0]), edge[-1][1])]

    def surface_at(self, x: float) -> float:
        """The radius of whatever is outermost there."""
        tops = [each.top for each in self.wheels if abs(each.at_mm - x) <= each.half_width]
        tops += [each.row.top for each in self.mounted if each.reach(-1) <= x <= each.reach(1)]
        return max([*tops, self._seat(x - _THINNEST_MM, x + _THINNEST_MM)])

    def _shaft(self) -> Iterator[Outline]:
        if self._cylinders:
            return _given_shaft(self._cylinders)
        edge, bore = self._outside_edge, min(each.row.shaft_bore_mm for each in self._free) / 2
        ends = [each.at_mm + side * each.half_width for each in self.wheels for side in SIDES]
        left, right = min([edge[0][0], *ends]), max([edge[-1][0], *ends])
        return _body([(left, edge[0][1]), *edge, (right, edge[-1][1])], [(left, bore), (right, bore)])

    def _collars(self, support: Support, mounted: Mounted) -> Iterator[Outline]:
        """Where the sections have no shoulder at a ring that needs one: a spacer to the next step, or a collar."""
        row = mounted.row
        for side in SIDES:
            abutment = row.inner.on(side)
            if self._cylinders and abutment and abutment.holder == "shoulder":
                start, step = (
                    mounted.at_mm + row.backing("inner", side),
                    step_beside(self.shaft.layout, support, side),
                )
                end = (step.from_mm if side > 0 else step.to_mm) if step else start + side * row.nut_mm
                if side * (mounted.within(end) - start) > _THINNEST_MM:
                    top = parts.band(row.end(side), "inner", side)[1]
                    yield from _resting_on(self._cylinders, "spacer", (start, mounted.within(end)), top)

    def _hub(self) -> Outline:
        """One part round all positions."""
        bore = [point for each in self.mounted for point in each.placed(parts.housing_edge(each.row))]
        if self.wheels:
            return solid(
                "housing", [*bore, (bore[-1][0], self._housing_top), (bore[0][0], self._housing_top)]
            )
        outside = [(each.reach(side), each.row.top) for each in self.mounted for side in SIDES]
        return solid("housing", [*bore, *reversed(outside)])

    def outlines(self) -> Iterator[Outline]:
        yield from self._shaft()
        yield from both_halves([self._hub()] if self.is_hub else [])
        yield from both_halves(outline for each in self.wheels for outline in each.outlines())
        for support, mounted in zip(self.shaft.layout.in_order, self.mounted, strict=True):
            yield from both_halves(self._collars(support, mounted))
            yield from _position(mounted, self._cylinders, has_housing=not self.is_hub)
            yield from both_halves(_load_lines(support, mounted))
