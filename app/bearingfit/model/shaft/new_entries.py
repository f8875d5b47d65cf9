"""What a new shaft starts as, and a new position, load or mass on it. No load is invented."""

import math
from collections.abc import Sequence
from contextlib import suppress
from itertools import pairwise
from typing import Any

from bearingfit.errors import InputError
from bearingfit.model.design import Case, Design
from bearingfit.model.design.editing import edited, from_data
from bearingfit.model.design.positions import with_position
from bearingfit.model.design.shaft_loads import LOAD_LISTS
from bearingfit.model.shaft.layout import layout_of
from bearingfit.model.shaft.results import ShaftResult
from bearingfit.model.shaft.sections import with_sections_following, with_sections_mended
from bearingfit.model.shaft.supports import Support, supports_of
from bearingfit.standards.dimensions import Size, sizes_of

# Of the span: where a new load goes, unless one is there already.
_SPAN_SHARES = (0.5, 0.25, 0.75, 0.375, 0.625, 0.125, 0.875)


def new_shaft() -> Design:
    """Two plain ball bearings and nothing else: a load, fit or temperature could pass unseen into a signed sheet."""
    bearing = {"designation": "6208"}
    return from_data({"position": [{"at_mm": at_mm, "bearing": bearing} for at_mm in (0, 300)]})


def guiding_bearing(diameter_mm: float) -> Size:
    """The largest deep groove ball bearing of the series 62 that has its seat within this diameter."""
    sizes = sizes_of("62")
    return sizes[max((bore_mm for bore_mm in sizes if bore_mm <= diameter_mm), default=min(sizes))]


def _diameter_mm(design: Design, supports: Sequence[Support], at_mm: float) -> float:
    """Where the shaft has no section, the bore of the nearest bearing."""
    nearest = min(supports, key=lambda support: abs(support.at_mm - at_mm))
    here = (each.diameter_mm for each in design.arrangement.sections if each.from_mm <= at_mm <= each.to_mm)
    return max(here, default=nearest.bearing.geometry.bore_mm)


def _free_position(design: Design) -> tuple[float, Size]:
    """In the middle of the widest gap between two positions that has room for a bearing; else beyond the last."""
    supports = sorted(supports_of(design, outer_ring_turns=False), key=lambda support: support.at_mm)
    gaps_mm = [
        (before.at_mm + before.width_mm / 2, after.at_mm - after.width_mm / 2)
        for before, after in pairwise(supports)
    ]
    for from_mm, to_mm in sorted(gaps_mm, key=lambda gap: gap[0] - gap[1]):
        at_mm = round((from_mm + to_mm) / 2)
        size = guiding_bearing(_diameter_mm(design, supports, at_mm))
        if size.width_mm / 2 <= min(at_mm - from_mm, to_mm - at_mm):
            return at_mm, size
    last = supports[-1]
    at_mm = math.ceil(last.at_mm + last.width_mm / 2 + last.bearing.geometry.outside_mm)
    return at_mm, guiding_bearing(_diameter_mm(design, supports, at_mm))


def _holding_as_before(longer: Design, before: ShaftResult) -> Design:
    """The new position holds no thrust. Where the arrangement would decide otherwise, each position says so."""
    holds, layout = (*before.layout.holds, "none"), before.layout
    thrust_n = max((case.thrust_n for case in before.cases), key=abs)
    with suppress(InputError):
        if layout_of(longer, layout.supports[0].outer_ring_turns, thrust_n).holds == holds:
            return longer
    return edited(longer, {("position", index, "holds"): each for index, each in enumerate(holds)})


def with_new_position(design: Design, shaft: ShaftResult | None) -> Design:
    """`shaft` is the design's result, or None if it has none, as when it lacks a radial bearing.

    Raises InputError if the bearings that it has cannot be placed.
    """
    at_mm, size = _free_position(design)
    longer = with_position(design, {"at_mm": at_mm, "bearing": {"designation": size.name}})
    longer = with_sections_mended(with_sections_following(design, longer))
    return _holding_as_before(longer, shaft) if shaft else longer


def _within_the_span_mm(design: Design, taken_mm: set[float]) -> float:
    positions_mm = {position.at_mm for position in design.positions}
    start_mm, span_mm = min(positions_mm), max(positions_mm) - min(positions_mm)
    places_mm = [round(start_mm + share * span_mm) for share in _SPAN_SHARES]
    return next((each for each in places_mm if each not in taken_mm | positions_mm), places_mm[0])


def new_mass(design: Design) -> dict[str, Any]:
    """Only a free place. The user says how heavy it is."""
    return {"at_mm": _within_the_span_mm(design, {mass.at_mm for mass in design.arrangement.masses})}


def new_load(design: Design, case: int) -> dict[str, Any]:
    """Only a free place, for a force, a gear or a belt. The user gives its size."""
    given = design.cases[case] if design.cases else Case()
    taken_mm = {load.at_mm for kind in LOAD_LISTS for load in getattr(given, kind)}
    return {"at_mm": _within_the_span_mm(design, taken_mm)}
