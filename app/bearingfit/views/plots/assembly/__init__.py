"""The assembly in section, to scale and dimensioned for the workshop: the half above the axis."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise

from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.units import Units
from bearingfit.views.plots.assembly import dimensioning, parts
from bearingfit.views.plots.assembly.places import Row, row_of
from bearingfit.views.plots.marks import Axis, Outline, Plot
from bearingfit.views.plots.shapes.solids import Corner, centre_line, solid, wave


def assembly(analysis: PositionAnalysis, case: int, units: Units) -> Plot:
    row = row_of(analysis)
    margin = 0.15 * row.section_mm
    roughness = f"; Ra in {units.unit('µm Ra').symbol}" if analysis.seats else ""
    return Plot(
        "assembly",
        f"Assembly to scale ({units.unit('mm').symbol}{roughness})",
        Axis("", row.reach(-1) - margin, row.reach(1) + margin),
        Axis("", row.floor - margin, row.top + 4 * margin),
        marks=_marks(row),
        to_scale=True,
        callouts=tuple(dimensioning.callouts(analysis, row, units)),
        dimensions=tuple(dimensioning.lengths(row, units)),
    )


@lru_cache(maxsize=8)
def _marks(row: Row) -> tuple[Outline, ...]:
    """Remembered, since most edits leave the parts as they are."""
    return (
        *_shaft(row),
        *parts.housing(row),
        *parts.fittings(row),
        *parts.bearings(row),
        *_centre_lines(row),
    )


def _shaft(row: Row) -> Iterator[Outline]:
    """A solid shaft is not cut, so each of its steps shows as an edge across it."""
    edge, height = parts.shaft_edge(row), parts.wave_mm(row)
    left, right = ((row.reach(side), row.shaft_bore or row.floor) for side in (-1, 1))
    is_broken_below = row.floor and not row.shaft_bore
    below = wave(right, left, height, 4) if is_broken_below else []
    break_line = [*wave(edge[-1], right, height), *below, *wave(left, edge[0], height)]
    if row.shaft_bore_mm:
        yield solid("hollow shaft", edge, break_line)
        yield from [Outline((left, right), part="hollow shaft")] if row.shaft_bore else ()
        return
    yield solid("shaft", edge, break_line)
    for (x, y), (next_x, next_y) in pairwise(edge):
        if x == next_x and y != next_y:
            yield Outline(((x, min(y, next_y)), (x, row.floor)), part="shaft")


def _centre_lines(row: Row) -> Iterator[Outline]:
    """The axis where it is in view, and the load lines."""
    overhang = 0.12 * row.section_mm
    if row.floor == 0:
        yield centre_line((row.reach(-1) - overhang, 0.0), (row.reach(1) + overhang, 0.0))
    for placed in row.bearings:
        for inner, outer in parts.contacts(placed):
            yield centre_line(
                inner if placed.bearing.kind.is_thrust else _towards_axis(row, inner, outer), outer
            )


def _towards_axis(row: Row, inner: Corner, outer: Corner) -> Corner:
    """Where a load line ends: at the drawing's lower edge, or at its side."""
    run = (inner[0] - outer[0]) / (inner[1] - outer[1])
    at_floor = inner[0] + run * (row.floor - inner[1])
    x = min(max(at_floor, row.reach(-1)), row.reach(1))
    return x, row.floor if x == at_floor else inner[1] + (x - inner[0]) / run
