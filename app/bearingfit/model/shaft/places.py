"""How each position is built into its shaft: where its shoulders are, and at which end the bearings are set."""

from typing import Literal

from bearingfit.model.design.shaft import ShaftSection
from bearingfit.model.position_analysis import PlaceOnShaft
from bearingfit.model.shaft.layout import Layout
from bearingfit.model.shaft.supports import Support

_SIDES = (-1, 1)


def step_beside(layout: Layout, support: Support, side: int) -> ShaftSection | None:
    """The thicker section that a ring can abut on this side, directly or through a short spacer."""
    shape = support.bearing.geometry
    reach_mm = support.width_mm / 2 + (shape.outside_mm - shape.bore_mm) / 2

    def distance_mm(section: ShaftSection) -> float:
        return side * ((section.from_mm if side > 0 else section.to_mm) - support.at_mm)

    thicker = [each for each in layout.given.sections if each.diameter_mm > shape.bore_mm]
    return min((each for each in thicker if 0 < distance_mm(each) <= reach_mm), key=distance_mm, default=None)


def _outboard(layout: Layout, support: Support) -> int:
    return -1 if support.at_mm < layout.in_order[0].at_mm + layout.span_mm / 2 else 1


def _set_at(layout: Layout) -> Support | None:
    """The one named. Otherwise one that a nut can reach, and of those the smallest and last."""

    def suits(support: Support) -> tuple[bool, float, float]:
        is_open = step_beside(layout, support, _outboard(layout, support)) is None
        return is_open, -support.bearing.geometry.bore_mm, support.at_mm

    movable = [each for each in layout.supports if layout.adjusted_ring(each) in ("inner", "outer")]
    return max(movable, key=suits, default=None)


def _set_by(layout: Layout, ring: str) -> Literal["nut", "shim", "flange shim"]:
    """What the inputs speak of. Otherwise a nut for a cone at the shaft's end, and a shim for any other ring."""
    given = layout.given
    has_shim = given.thicker_shim or given.shim_step_mm or given.shim_mm is not None
    is_reachable = ring == layout.usual_adjusted_ring
    if is_reachable and not has_shim and (given.pitch_mm or ring == "inner"):
        return "nut"
    return "flange shim" if is_reachable and ring == "outer" and given.thicker_shim == "loosens" else "shim"


def place_of(layout: Layout, support: Support) -> PlaceOnShaft:
    outboard, facing, set_at = _outboard(layout, support), layout.facing(support), _set_at(layout)
    ring = layout.adjusted_ring(support) if support is set_at else None
    shoulders = tuple(side for side in _SIDES if step_beside(layout, support, side))
    is_backed_outboard = facing == -outboard
    if set_at and is_backed_outboard and layout.roles[support.index] == "adjusted":
        # An O arrangement is put together from the end at which it is set, against a shoulder at the other.
        shoulders = (-outboard,) if support is set_at else (outboard,)
    return PlaceOnShaft(
        layout.roles[support.index],
        facing,
        outboard,
        shoulders or (-outboard,),
        ring,
        _set_by(layout, ring) if ring else None,
    )
