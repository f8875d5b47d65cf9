"""What a new position, load, mass or section of a shaft starts as: something plain that can be calculated."""

import math
from collections.abc import Sequence
from contextlib import suppress
from itertools import pairwise
from typing import Any

from bearingfit.errors import InputError
from bearingfit.model.design import Design
from bearingfit.model.design.editing import edited, from_data
from bearingfit.model.design.positions import with_position
from bearingfit.model.design.shaft_loads import LOAD_LISTS
from bearingfit.model.shaft.layout import layout_of
from bearingfit.model.shaft.results import ShaftResult
from bearingfit.model.shaft.supports import Support, supports_of
from bearingfit.standards.dimensions import Size, sizes_of

_WHEEL_IN_BORES = 3
_LOAD_IN_RATINGS = 0.05
_DISC_KG_PER_MM3 = 5e-5  # of the bore cubed: a steel disc three bores across and one bore wide
# Of the span: where a new load goes, unless one is there already.
_SPAN_SHARES = (0.5, 0.25, 0.75, 0.375, 0.625, 0.125, 0.875)


def new_shaft() -> Design:
    """Two plain ball bearings and nothing else: a load, fit or temperature could pass unseen into a signed sheet."""
    bearing = {"designation": "6208"}
    return from_data({"position": [{"at_mm": at_mm, "bearing": bearing} for at_mm in (0, 300)]})


def _rounded(value: float) -> float:
    """To one significant digit."""
    return round(value, -math.floor(math.log10(value)))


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


def _with_seat(
    sections: list[dict[str, Any]], at_mm: float, width_mm: float, diameter_mm: float
) -> list[dict[str, Any]]:
    """Under a bearing, the shaft has the bearing's bore. A hollow section that would lose its wall stays as it is."""
    seated = []
    for section in sections:
        from_mm = max(section["from_mm"], at_mm - width_mm / 2)
        to_mm = min(section["to_mm"], at_mm + width_mm / 2)
        if (
            from_mm >= to_mm
            or section["diameter_mm"] == diameter_mm
            or section.get("bore_mm", 0) >= diameter_mm
        ):
            seated.append(section)
            continue
        seat = section | {"from_mm": from_mm, "to_mm": to_mm, "diameter_mm": diameter_mm}
        parts = (section | {"to_mm": from_mm}, seat, section | {"from_mm": to_mm})
        seated += [part for part in parts if part["from_mm"] < part["to_mm"]]
    return seated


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
    if sections := [section.model_dump() for section in design.arrangement.sections]:
        sections.sort(key=lambda section: section["from_mm"])
        sections[-1]["to_mm"] = max(sections[-1]["to_mm"], at_mm + size.width_mm / 2)
        seated = _with_seat(sections, at_mm, size.width_mm, size.bore_mm)
        longer = edited(longer, {("arrangement", "sections"): seated})
    return _holding_as_before(longer, shaft) if shaft else longer


def _within_the_span_mm(shaft: ShaftResult, taken_mm: set[float]) -> float:
    layout = shaft.layout
    positions_mm = [round(layout.in_order[0].at_mm + share * layout.span_mm) for share in _SPAN_SHARES]
    taken_mm = taken_mm | {support.at_mm for support in layout.supports}
    return next((each for each in positions_mm if each not in taken_mm), positions_mm[0])


def new_mass(shaft: ShaftResult) -> dict[str, Any]:
    at_mm = _within_the_span_mm(shaft, {mass.at_mm for mass in shaft.layout.given.masses})
    bore_mm = shaft.layout.supports[0].bearing.geometry.bore_mm
    return {"at_mm": at_mm, "mass_kg": _rounded(_DISC_KG_PER_MM3 * bore_mm**3)}


def new_load(shaft: ShaftResult, case: int, kind: str) -> dict[str, Any]:
    """`kind` is one of LOAD_LISTS. A wheel gets a torque, which needs no speed."""
    assert kind in LOAD_LISTS
    supports = shaft.layout.supports
    at_mm = _within_the_span_mm(shaft, {load.at_mm for load in shaft.cases[case].loads})
    force_n = _LOAD_IN_RATINGS * min(each.bearing.internal.dynamic_rating_n for each in supports)
    if kind == "force":
        return {"at_mm": at_mm, "y_n": -_rounded(force_n)}
    pitch_mm = _rounded(_WHEEL_IN_BORES * supports[0].bearing.geometry.bore_mm)
    return {"at_mm": at_mm, "pitch_diameter_mm": pitch_mm, "torque_nm": _rounded(force_n * pitch_mm / 2000)}


def first_sections(shaft: ShaftResult) -> list[dict[str, Any]]:
    """The smallest bore, under all bearings, masses and loads; and a seat for each bearing with a larger bore."""
    (start_mm, end_mm), supports = shaft.ends_mm, shaft.layout.supports
    bore_mm = min(each.bearing.geometry.bore_mm for each in supports)
    sections = [{"from_mm": math.floor(start_mm), "to_mm": math.ceil(end_mm), "diameter_mm": bore_mm}]
    for each in supports:
        sections = _with_seat(sections, each.at_mm, each.width_mm, each.bearing.geometry.bore_mm)
    return sections


def with_section_split(sections: list[dict[str, Any]], index: int) -> list[dict[str, Any]]:
    """One section as two halves."""
    whole = sections[index]
    middle_mm = (whole["from_mm"] + whole["to_mm"]) / 2
    middle_mm = round(middle_mm) if whole["to_mm"] - whole["from_mm"] > 2 else middle_mm
    return [
        *sections[:index],
        whole | {"to_mm": middle_mm},
        whole | {"from_mm": middle_mm},
        *sections[index + 1 :],
    ]


def without_section(sections: list[dict[str, Any]], index: int) -> list[dict[str, Any]]:
    """A neighbour takes its length. Without any section the shaft is rigid."""
    kept = [dict(each) for each in sections]
    removed = kept.pop(index)
    if kept:
        end = "to_mm" if index else "from_mm"
        kept[max(index - 1, 0)][end] = removed[end]
    return kept
