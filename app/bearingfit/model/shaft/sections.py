"""Sections that fit a shaft's bearings and reach its loads, and that go on fitting as these change."""

import math
from contextlib import suppress
from itertools import pairwise
from typing import Any

from bearingfit.errors import InputError
from bearingfit.model.design import Design
from bearingfit.model.design.editing import edited, given_in
from bearingfit.model.design.shaft import ShaftSection
from bearingfit.model.design.shaft_loads import LOAD_LISTS
from bearingfit.model.seats.interference import sleeve_of
from bearingfit.model.shaft.supports import Support, supports_of

Sections = list[dict[str, Any]]  # as a design file holds them
SECTIONS = ("arrangement", "sections")
_ROUNDED_MM = 0.5
_UNDER_A_SLEEVE = 0.8  # no sleeve's bore is a smaller share of its bearing's
_END_IN_BORES = 0.25  # how far the shaft reaches beyond the last thing on it


def seat_diameter_mm(support: Support) -> float:
    sleeve = sleeve_of(support.design.shaft, support.bearing)
    return (sleeve.shaft_mm if sleeve else None) or support.bearing.geometry.bore_mm


def can_be_the_seat(section: ShaftSection, support: Support) -> bool:
    shape = support.bearing.geometry
    min_mm = max_mm = shape.bore_mm
    if shape.tapered_bore:
        min_mm = support.design.shaft.sleeve_bore_mm or min(
            _UNDER_A_SLEEVE * shape.bore_mm, seat_diameter_mm(support)
        )
        max_mm += shape.width_mm / shape.taper_ratio
    return min_mm - _ROUNDED_MM <= section.diameter_mm <= max_mm + _ROUNDED_MM


def _places_mm(design: Design) -> list[float]:
    """Of the loads in all load cases, the masses and the tool."""
    given = design.arrangement
    loads = [load for case in design.cases for kind in LOAD_LISTS for load in getattr(case, kind)]
    return [each.at_mm for each in (*loads, *given.masses)] + (
        [] if given.nose_mm is None else [given.nose_mm]
    )


def _supports_in_order(design: Design) -> list[Support]:
    return sorted(supports_of(design, outer_ring_turns=False), key=lambda support: support.at_mm)


def _faces_mm(support: Support) -> tuple[float, float]:
    return round(support.at_mm - support.width_mm / 2, 6), round(support.at_mm + support.width_mm / 2, 6)


def _ends_mm(design: Design, supports: list[Support]) -> tuple[float, float]:
    places_mm = _places_mm(design) + [face for support in supports for face in _faces_mm(support)]
    beyond_mm = _END_IN_BORES * min(map(seat_diameter_mm, supports))
    return math.floor(min(places_mm) - beyond_mm), math.ceil(max(places_mm) + beyond_mm)


def _like_the_seat(support: Support) -> dict[str, float]:
    hollow = {"bore_mm": bore_mm} if (bore_mm := support.design.shaft.bore_mm) else {}
    return {"diameter_mm": seat_diameter_mm(support), **hollow}


def fitted_sections(design: Design) -> Sections:
    """Each end is as thick as the seat beside it, and each span as the thinner of its two seats.

    Raises InputError if the bearings cannot be placed.
    """
    supports = _supports_in_order(design)
    start_mm, end_mm = _ends_mm(design, supports)
    sections: Sections = [{"from_mm": start_mm, "to_mm": end_mm, **_like_the_seat(supports[0])}]
    for before, after in pairwise(supports):
        if _like_the_seat(before) != _like_the_seat(after):
            steps_down = seat_diameter_mm(after) < seat_diameter_mm(before)
            step_mm = _faces_mm(before)[1] if steps_down else _faces_mm(after)[0]
            sections[-1]["to_mm"] = step_mm
            sections.append({"from_mm": step_mm, "to_mm": end_mm, **_like_the_seat(after)})
    return sections


def has_fitted_sections(design: Design) -> bool:
    """Whether it has sections, and the user has not changed them."""
    sections = design.arrangement.sections
    try:
        return bool(sections) and list(map(given_in, sections)) == fitted_sections(design)
    except InputError:
        return False


def _with_seat(sections: Sections, support: Support) -> Sections:
    """A hollow section that would lose its wall stays as it is."""
    seated, diameter_mm, (left_mm, right_mm) = [], seat_diameter_mm(support), _faces_mm(support)
    for section in sections:
        from_mm, to_mm = max(section["from_mm"], left_mm), min(section["to_mm"], right_mm)
        if from_mm >= to_mm or section.get("bore_mm", 0) >= diameter_mm:
            seated.append(section)
            continue
        seat = section | {"from_mm": from_mm, "to_mm": to_mm, "diameter_mm": diameter_mm}
        parts = (section | {"to_mm": from_mm}, seat, section | {"from_mm": to_mm})
        seated += [part for part in parts if part["from_mm"] < part["to_mm"]]
    return seated


def with_sections_mended(design: Design) -> Design:
    """The user's sections, with an end moved out where something lies beyond it, and a seat where one is lacking.

    The design itself if nothing is amiss. Raises InputError if the bearings cannot be placed.
    """
    given = sorted(design.arrangement.sections, key=lambda section: section.from_mm)
    if not given:
        return design
    supports, sections = _supports_in_order(design), list(map(given_in, given))
    places_mm = _places_mm(design) + [support.at_mm for support in supports]
    start_mm, end_mm = _ends_mm(design, supports)
    if min(places_mm) < given[0].from_mm:
        sections[0]["from_mm"] = start_mm
    if max(places_mm) > given[-1].to_mm:
        sections[-1]["to_mm"] = end_mm
    for support in supports:
        under = [each for each in sections if each["from_mm"] <= support.at_mm <= each["to_mm"]]
        if not any(can_be_the_seat(ShaftSection(**each), support) for each in under):
            sections = _with_seat(sections, support)
    return design if sections == list(map(given_in, given)) else edited(design, {SECTIONS: sections})


def with_sections_following(before: Design, after: Design) -> Design:
    """After an edit, sections that the user has not changed are fitted again."""
    sections = before.arrangement.sections
    if not sections or after.arrangement.sections != sections:
        return after
    has_changed = before.positions != after.positions or _places_mm(before) != _places_mm(after)
    if has_changed and has_fitted_sections(before):
        with suppress(InputError):  # the analysis says what is wrong
            return edited(after, {SECTIONS: fitted_sections(after)})
    return after


def with_section_split(sections: Sections, index: int) -> Sections:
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


def without_section(sections: Sections, index: int) -> Sections:
    """A neighbour takes its length. Without any section the shaft is rigid."""
    kept = [dict(each) for each in sections]
    removed = kept.pop(index)
    if kept:
        end = "to_mm" if index else "from_mm"
        kept[max(index - 1, 0)][end] = removed[end]
    return kept
