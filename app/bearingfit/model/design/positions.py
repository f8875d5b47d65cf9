"""The inputs of one bearing position, and where a design file holds them."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from pydantic import Field

from bearingfit.errors import InputError
from bearingfit.model.design import (
    BearingInput,
    Case,
    Design,
    Fitting,
    Housing,
    Life,
    OffsetMeasurement,
    Preload,
    Requirements,
    Shaft,
)
from bearingfit.model.design.declare import Section
from bearingfit.model.design.editing import Location, edited, field_name, given_in, location_of, value_at
from bearingfit.model.design.service import TEMPERATURE_KEYS, ByPosition
from bearingfit.model.design.shaft import POSITION_LETTERS, POSITION_SECTIONS

FROM_THE_FORCES = ("radial_load_n", "axial_load_n", "moment_nm")
NAMING_A_POSITION = ("locating", "adjusted_at")  # keys of [arrangement]


class PositionDesign(Section):
    """The inputs that concern one position: its own sections, and those that all positions share."""

    bearing: BearingInput
    shaft: Shaft = Shaft()
    housing: Housing = Housing()
    cases: tuple[Case, ...] = Field((), alias="case")
    life: Life = Life()
    preload: Preload = Preload()
    fitting: Fitting = Fitting()
    offset_measurement: OffsetMeasurement = OffsetMeasurement()
    requirements: Requirements = Requirements()
    # From a shaft's arrangement: the ring that is moved to set the bearings, or "none". None where it is not known.
    adjusted_ring: str | None = None


def case_at(case: Case, name: str) -> Case:
    """With this position's temperatures, and without the loads on the shaft."""
    temperatures = {
        key: given.root.get(name)
        for key in TEMPERATURE_KEYS
        if isinstance(given := getattr(case, key), ByPosition)
    }
    return case.model_copy(update={"force": (), "gear": (), "belt": (), **temperatures})


def position_design(design: Design, index: int = 0) -> PositionDesign:
    """What the user gave for one position. On a shaft, its cases have no loads yet."""
    owner, cases = design.positions[index] if design.positions else design, design.cases
    if design.positions:
        cases = tuple(case_at(case, design.position_names[index]) for case in cases)
    own = {key: getattr(owner, key) for key in POSITION_SECTIONS}
    return PositionDesign.model_construct(
        cases=cases, life=design.life, requirements=design.requirements, **own
    )


def location_on_shaft(index: int, location: Location) -> Location:
    """Where the shaft's design holds an input of one position's design."""
    if location[0] in POSITION_SECTIONS:
        return ("position", index, *location)
    if location[0] == "case" and location[-1] in FROM_THE_FORCES:
        return (*location[:-1], "force")
    return location


def field_on_shaft(index: int, field: str) -> str:
    """
    >>> field_on_shaft(1, "housing.fit"), field_on_shaft(1, "case[1].radial_load_n")
    ('position[2].housing.fit', 'case[1].force')
    """
    return field_name(location_on_shaft(index, location_of(field))) if field else field


def is_temperature(location: Location) -> bool:
    return location[0] == "case" and location[-1] in TEMPERATURE_KEYS


def changes_in_design(design: Design, index: int, changes: Mapping[Location, Any]) -> dict[Location, Any]:
    """The edits of one position as edits of the whole design. Other positions keep their temperatures."""
    if not design.positions:
        return dict(changes)
    translated = {}
    for location, value in changes.items():
        translated[location_on_shaft(index, location)] = (
            _temperatures(design, index, location, value) if is_temperature(location) else value
        )
    return translated


def _temperatures(design: Design, index: int, location: Location, value: float | None) -> Any:
    case_index, key, names = int(location[1]), str(location[-1]), design.position_names
    case = design.cases[case_index] if case_index < len(design.cases) else Case()
    each = {name: getattr(case_at(case, name), key) for name in names} | {names[index]: value}
    if len(set(each.values())) == 1:
        return value
    return {name: temperature for name, temperature in each.items() if temperature is not None}


@contextmanager
def blaming_position(design: Design, index: int) -> Iterator[None]:
    """An error in one position's inputs names their field in the whole design."""
    try:
        yield
    except InputError as error:
        if not design.positions:
            raise
        raise InputError(field_on_shaft(index, error.field), error.problem) from None


def with_what_follows(design: Design, changes: Mapping[Location, Any]) -> dict[Location, Any]:
    following: dict[Location, Any] = {}
    for location, value in changes.items():
        match location:
            case ("position", int(index), "name"):
                following |= _renamed(design, index, (value or "").strip() or POSITION_LETTERS[index])
            case ("arrangement", "sections", int(index), "from_mm" | "to_mm" as end):
                following |= _neighbour_moved(design, index, end, value)
    return {
        **changes,
        **{location: value for location, value in following.items() if location not in changes},
    }


def _temperatures_by_position(design: Design) -> Iterator[tuple[Location, Mapping[str, float]]]:
    for case_index, case in enumerate(design.cases):
        for key in TEMPERATURE_KEYS:
            if isinstance(given := getattr(case, key), ByPosition):
                yield ("case", case_index, key), given.root


def _renamed(design: Design, index: int, name: str | None) -> dict[Location, Any]:
    """Whatever names a position follows its new name. With None, the position is no longer named anywhere."""
    before = design.position_names[index]
    changes: dict[Location, Any] = {}
    for key in NAMING_A_POSITION:
        if getattr(design.arrangement, key) == before:
            changes["arrangement", key] = name
    for location, given in _temperatures_by_position(design):
        renamed = {name if each == before else each: temperature for each, temperature in given.items()}
        changes[location] = {each: temperature for each, temperature in renamed.items() if each} or None
    return changes


def with_position(design: Design, position: Mapping[str, Any]) -> Design:
    """One more, after the last. It takes a free letter, and the nearest position's materials and temperatures."""
    names = design.position_names
    name = next(letter for letter in POSITION_LETTERS if letter not in names)
    away_mm = [abs(each.at_mm - position["at_mm"]) for each in design.positions]
    nearest = names[away_mm.index(min(away_mm))]
    others = [given_in(each) for each in design.positions]
    beside = others[names.index(nearest)]
    materials = {
        seat: {"material": beside[seat]["material"]}
        for seat in ("shaft", "housing")
        if value_at(beside, (seat, "material"))
    }
    changes: dict[Location, Any] = {
        ("position",): [*others, {"name": name, **materials, **position}],
        ("arrangement", "method"): None,  # the catalogue's statics are for two positions
    }
    for location, given in _temperatures_by_position(design):
        if nearest in given:
            changes[location] = {**given, name: given[nearest]}
    return edited(design, changes)


def without_position(design: Design, index: int) -> Design:
    """Of three or more. The others keep their names, also those that had only their letter."""
    kept = [given_in(position) for position in design.positions]
    for later in range(index + 1, len(kept)):
        kept[later]["name"] = design.position_names[later]
    del kept[index]
    return edited(design, {("position",): kept} | _renamed(design, index, None))


def _neighbour_moved(design: Design, index: int, end: str, at_mm: float | None) -> dict[Location, Any]:
    """Two sections that touch stay together."""
    sections = design.arrangement.sections
    neighbour, its_end = (index + 1, "from_mm") if end == "to_mm" else (index - 1, "to_mm")
    if at_mm is None or min(index, neighbour) < 0 or max(index, neighbour) >= len(sections):
        return {}
    touches = getattr(sections[neighbour], its_end) == getattr(sections[index], end)
    return {("arrangement", "sections", neighbour, its_end): at_mm} if touches else {}
