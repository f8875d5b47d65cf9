"""The outlines of the parts at one position, above the axis. The shaft's drawing has the same ones."""

from collections.abc import Iterator
from itertools import pairwise

from bearingfit.views.plots.assembly.abutments import SIDES
from bearingfit.views.plots.assembly.places import Placed, Row
from bearingfit.views.plots.marks import Outline
from bearingfit.views.plots.shapes import Ring
from bearingfit.views.plots.shapes.solids import Polygon, block, hatched_the_other_way, moved, solid, wave

# As shares of the section height.
_WAVE_HEIGHT, _COVER_FLANGE, _FLANGE_SHIM, _SLEEVE_STAND_OUT = 0.025, 0.2, 0.05, 0.12
_SPRING_TURNS = 3
_MIN_GAP_MM = 1e-6
_RINGS: tuple[Ring, ...] = ("inner", "outer")


def wave_mm(row: Row) -> float:
    return _WAVE_HEIGHT * row.section_mm


def band(placed: Placed, ring: Ring, side: int) -> tuple[float, float]:
    """The radii between which a ring's face is backed: that of its seat first."""
    if ring == "inner":
        return placed.bore_at(side), placed.bore_at(side) + placed.shoulder_mm
    return placed.outside, placed.outside - placed.shoulder_mm


def _seats(row: Row, ring: Ring) -> Polygon:
    """From the first bearing to the last: a step where two seats differ, or a shoulder between them."""
    edge: Polygon = []
    for before, after in pairwise(row.bearings):
        left, right = before.face(ring, 1), after.face(ring, -1)
        (first, first_top), (second, second_top) = band(before, ring, 1), band(after, ring, -1)
        if row.faces(ring).between == "shoulder" and before.lean != after.lean:
            top = max(first_top, second_top) if ring == "inner" else min(first_top, second_top)
            edge += [(left, first), (left, top), (right, top), (right, second)]
        elif first != second:
            # The step is at the ring whose seat stands out, so that a spacer lies on the other seat.
            step = left if (first > second) == (ring == "inner") else right
            edge += [(step, first), (step, second)]
    return edge


def _shaft_end(row: Row, side: int) -> Polygon:
    """Outwards from the last ring on this side."""
    placed, abutment = row.end(side), row.inner.on(side)
    seat = (placed.edge(side), placed.shaft_at(side))
    if abutment and abutment.holder == "shoulder":
        at, top = row.backing("inner", side), band(placed, "inner", side)[1]
        return [(at, seat[1]), (at, top), (row.reach(side), top)]
    return [seat, (row.reach(side), seat[1])]


def shaft_edge(row: Row) -> Polygon:
    """From left to right."""
    return [*reversed(_shaft_end(row, -1)), *_seats(row, "inner"), *_shaft_end(row, 1)]


def _flange_face(row: Row, side: int) -> float:
    """Of a cover."""
    return row.reach(side) - side * (_COVER_FLANGE + _FLANGE_SHIM) * row.section_mm


def _housing_face(row: Row, side: int) -> float:
    """Under a cover's flange."""
    abutment = row.outer.on(side)
    has_shim = abutment is not None and abutment.insert == "flange shim"
    return _flange_face(row, side) - side * has_shim * _FLANGE_SHIM * row.section_mm


def _housing_end(row: Row, side: int) -> Polygon:
    """Outwards from the last ring on this side."""
    (seat, foot), abutment = band(row.end(side), "outer", side), row.outer.on(side)
    if abutment and abutment.holder == "shoulder":
        at = row.backing("outer", side)
        return [(at, seat), (at, foot), (row.reach(side), foot)]
    if abutment and abutment.holder == "cover":
        return [(_housing_face(row, side), seat), (_housing_face(row, side), row.top)]
    return [(row.reach(side), seat)]


def housing_edge(row: Row) -> Polygon:
    """Its bore from left to right, with the faces that covers lie on."""
    placed = row.end(-1)
    if placed.bearing.kind.aligns_in_housing:  # round an insert bearing's outer ring, which swivels in it
        sphere = sorted(placed.shape.ring("outer")[:-2])
        return [(row.reach(-1), sphere[0][1]), *sphere, (row.reach(1), sphere[-1][1])]
    return [*reversed(_housing_end(row, -1)), *_seats(row, "outer"), *_housing_end(row, 1)]


def housing(row: Row) -> Iterator[Outline]:
    """Broken off at each end that has no cover, and at the top unless its outside is given."""
    edge = housing_edge(row)
    left, right, height = (edge[0][0], row.top), (edge[-1][0], row.top), wave_mm(row)
    top = [right, left] if row.housing_outside else wave(right, left, height, 4)
    ends = [
        wave(start, end, height) if start != end else []
        for start, end in ((edge[-1], right), (left, edge[0]))
    ]
    yield solid("housing", edge, [*ends[0], *top, *ends[1]])
    if row.housing_outside:
        yield Outline((left, right), part="housing")


def _cover(row: Row, side: int) -> Iterator[Outline]:
    """Its spigot presses on the ring, and its flange lies on the housing."""
    seat, foot = band(row.end(side), "outer", side)
    front, flange, top = row.backing("outer", side), _flange_face(row, side), seat + 0.8 * (row.top - seat)
    back = flange + side * _COVER_FLANGE * row.section_mm
    yield solid(
        "cover", [(front, foot), (front, seat), (flange, seat), (flange, top), (back, top), (back, foot)]
    )
    if _housing_face(row, side) != flange:
        yield block("shim", (_housing_face(row, side), flange), (seat, top))


def _spring(start: float, end: float, radii: tuple[float, float]) -> Outline:
    seat, far = radii
    near, bends = seat + 0.1 * (far - seat), 2 * _SPRING_TURNS
    zigzag = ((start + (end - start) * bend / bends, near if bend % 2 else far) for bend in range(bends + 1))
    return Outline(tuple(zigzag), "second", part="spring")


def _on_sleeve(row: Row, side: int) -> Iterator[Outline]:
    """With its nut on this side: an adapter sleeve's thin end, or a withdrawal sleeve's thick one."""
    placed = row.end(side)
    far, near, (seat, top) = placed.edge(-side), placed.edge(side), band(placed, "inner", side)
    if placed.is_on_withdrawal_sleeve:  # the nut is on the shaft, and pushes the sleeve
        end = near + side * _SLEEVE_STAND_OUT * row.section_mm
        yield hatched_the_other_way(block("nut", (end, end + side * row.nut_mm), (placed.shaft, top)))
    else:
        end = near + side * (row.nut_mm + _SLEEVE_STAND_OUT * row.section_mm)
        yield block("nut", (near, near + side * row.nut_mm), (seat, top))
    outside = [(far, placed.bore_at(-side)), (near, seat), (end, seat)]
    yield solid("sleeve", [*outside, (end, placed.shaft), (far, placed.shaft)])


def _at_face(row: Row, ring: Ring, side: int) -> Iterator[Outline]:
    placed, abutment = row.end(side), row.faces(ring).on(side)
    if abutment is None:
        return
    face, back, radii = placed.face(ring, side), row.backing(ring, side), band(placed, ring, side)
    if abutment.insert == "spring":
        yield _spring(face, back, radii)
    elif abutment.insert == "shim" or abutment.insert == "spacer":
        yield block(abutment.insert, (face, back), radii)
    if abutment.holder == "cover":
        yield from _cover(row, side)
    elif abutment.holder == "nut" and ring == "inner" and placed.sleeve:
        yield from _on_sleeve(row, side)
    elif abutment.holder == "nut":
        yield block("nut", (back, back + side * row.nut_mm), radii)


def _between(row: Row, ring: Ring) -> Iterator[Outline]:
    for before, after in pairwise(row.bearings):
        left, right = before.face(ring, 1), after.face(ring, -1)
        part = row.faces(ring).between if before.lean != after.lean else "spacer"
        seats, tops = zip(band(before, ring, 1), band(after, ring, -1), strict=True)
        radii = (min(seats), max(tops)) if ring == "inner" else (max(seats), min(tops))
        if part == "spring":
            yield _spring(left, right, radii)
        elif part == "spacer" and right - left > _MIN_GAP_MM:
            yield block("spacer", (left, right), radii)


def fittings(row: Row) -> Iterator[Outline]:
    """Nuts, covers, sleeves, spacers, shims and springs."""
    for ring in _RINGS:
        yield from _between(row, ring)
        for side in SIDES:
            yield from _at_face(row, ring, side)


def bearings(row: Row) -> Iterator[Outline]:
    """Neighbours are hatched in opposite directions."""
    for index, placed in enumerate(row.bearings):
        for each in placed.shape.solids:
            yield moved(hatched_the_other_way(each) if index % 2 else each, placed.at_mm, placed.turn)


def contacts(placed: Placed) -> list[Polygon]:
    """Its lines of contact where it stands, from the inner end to the outer. A radial one runs through both rings."""
    lines = placed.shape.contacts or ([(0.0, placed.bore), (0.0, placed.outside)],)
    return [[(placed.at_mm + placed.turn * x, y) for x, y in line] for line in lines]
