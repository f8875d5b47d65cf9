"""One-step remedies for a shaft whose parts do not go together."""

from collections.abc import Iterator
from typing import NamedTuple

from bearingfit.errors import InputError
from bearingfit.model.design import Design
from bearingfit.model.design.editing import edited
from bearingfit.model.shaft.layout import layout_of
from bearingfit.model.shaft.sections import with_sections_mended
from bearingfit.model.shaft.supports import supports_of

_KINDS = {
    "adjusted_x": "Adjusted, X (face to face)",
    "adjusted_o": "Adjusted, O (back to back)",
    "locating": "Locating and non-locating",
}


class Remedy(NamedTuple):
    label: str
    design: Design


def _suits_its_bearings(design: Design) -> bool:
    """Whether the arrangement does. Another input may still be missing."""
    try:
        layout_of(design, outer_ring_turns=False, thrust_n=0.0)
    except InputError as error:
        return error.field != "arrangement.kind"
    return True


def _other_arrangements(design: Design) -> Iterator[Remedy]:
    for kind, label in _KINDS.items():
        yield Remedy(label, edited(design, {("arrangement", "kind"): kind}))
    for support in supports_of(design, outer_ring_turns=False):
        if support.position.is_single_direction:
            pair = edited(design, {("position", support.index, "preload", "arrangement"): "DB"})
            yield Remedy(f"Make {support.name} a pair, back to back", pair)


def for_the_arrangement(design: Design) -> list[Remedy]:
    """X and O give different loads, so the user chooses, and neither is assumed."""
    if _suits_its_bearings(design):
        return []
    return [remedy for remedy in _other_arrangements(design) if _suits_its_bearings(remedy.design)]


def for_the_sections(design: Design) -> list[Remedy]:
    try:
        mended = with_sections_mended(design)
    except InputError:
        return []
    return [] if mended is design else [Remedy("Fit the sections", mended)]
