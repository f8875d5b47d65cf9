"""What the user is told about an edit, and what an application suggests."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from bearingfit.model.design import Case, Design
from bearingfit.model.design.editing import Location
from bearingfit.model.design.shaft import PositionInput
from bearingfit.standards.designations import reading_or_none

_ADJUSTED_TYPES = ("tapered_roller", "angular_contact_ball")


class Notice(NamedTuple):
    """A sentence, and the changes that its button makes. These are located in the whole design."""

    text: str
    button: str
    changes: Mapping[Location, Any]


def listed(words: Sequence[str]) -> str:
    """
    >>> listed(["a"]), listed(["a", "b", "c"])
    ('a', 'a, b and c')
    """
    return " and ".join(filter(None, (", ".join(words[:-1]), words[-1])))


def _is_one_adjusted_bearing(position: PositionInput) -> bool:
    reading = reading_or_none(position.bearing.designation or "")
    is_set = position.preload.arrangement or (reading and reading.stated_arrangement)
    return (position.bearing.type or (reading and reading.size.type)) in _ADJUSTED_TYPES and not is_set


def usual_for_a_wheel(design: Design) -> Notice | None:
    """A hub turns on a standing axle, and its bearings stand back to back. A driven axle may not, so it is an offer."""
    if design.requirements.application != "wheel":
        return None
    cases = enumerate(design.cases or (Case(),))
    changes: dict[Location, Any] = {
        ("case", index, "rotating_ring"): "outer" for index, case in cases if case.rotating_ring == "inner"
    }
    usual = ["its outer rings turn"] * bool(changes)
    is_adjusted = len(design.positions) == 2 and all(map(_is_one_adjusted_bearing, design.positions))
    if is_adjusted and design.arrangement.kind != "adjusted_o":
        changes["arrangement", "kind"] = "adjusted_o"
        usual.append("its bearings are adjusted in O")
    elif design.preload.arrangement == "DF":
        changes["preload", "arrangement"] = "DB"
        usual.append("its bearings stand back to back, in O")
    return Notice(f"In a usual wheel hub, {listed(usual)}.", "Use that", changes) if changes else None
