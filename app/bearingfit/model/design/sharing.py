"""Which inputs of a shaft belong to one position, and which its positions share."""

from collections.abc import Mapping
from typing import Any

from bearingfit.model.design import Design
from bearingfit.model.design.editing import Location, value_at
from bearingfit.model.design.positions import FROM_THE_FORCES, is_temperature
from bearingfit.model.design.shaft import POSITION_SECTIONS

# These are alike in most machines, so an edit at one position reaches all, unless the user parts them.
USUALLY_SHARED = ("housing.material", "shaft.material", "case.ambient_c")


def is_of_one_position(location: Location) -> bool:
    """`location` is as in the design of a bearing alone."""
    is_a_load = location[0] == "case" and location[-1] in FROM_THE_FORCES
    return location[0] in (*POSITION_SECTIONS, "position") or is_temperature(location) or is_a_load


def shared_key(location: Location) -> str | None:
    """The one of USUALLY_SHARED that the input is, or is a part of."""
    key = ".".join([step for step in location if isinstance(step, str)][:2])
    return key if key in USUALLY_SHARED else None


def at_each_position(design: Design, data: Mapping[str, Any], location: Location) -> list[Any]:
    """What the user gave at each position; None where nothing. `data` is what was typed in the design."""
    if not is_temperature(location):
        return [value_at(data, ("position", index, *location)) for index in range(len(design.positions))]
    given = value_at(data, location)
    return [given.get(name) if isinstance(given, dict) else given for name in design.position_names]


def at_all_positions(design: Design, location: Location, value: Any) -> dict[Location, Any]:
    """The changes of the whole design that give each position this value."""
    if is_temperature(location):
        return {location: value}
    return {("position", index, *location): value for index in range(len(design.positions))}
