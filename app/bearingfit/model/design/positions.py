"""Between a shaft and the design of each of its positions as a bearing alone."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from bearingfit.errors import InputError
from bearingfit.model.design import Case, Design
from bearingfit.model.design.editing import Location, field_name, location_of
from bearingfit.model.design.service import TEMPERATURE_KEYS, ByPosition, CaseOnShaft
from bearingfit.model.design.shaft import POSITION_SECTIONS, ShaftArrangement

FROM_THE_FORCES = ("radial_load_n", "axial_load_n", "moment_nm")
_NO_ARRANGEMENT = ShaftArrangement.model_construct()


def case_at(case: Case, name: str) -> Case:
    """With this position's temperatures, and without the loads on the shaft."""
    temperatures = {
        key: given.root.get(name)
        for key in TEMPERATURE_KEYS
        if isinstance(given := getattr(case, key), ByPosition)
    }
    return case.model_copy(update={"force": (), "gear": (), "belt": (), **temperatures})


def design_at(design: Design, index: int) -> Design:
    """What the user said of one position. Its loads are yet to be found."""
    position, name = design.positions[index], design.position_names[index]
    own = {key: getattr(position, key) for key in POSITION_SECTIONS}
    cases = tuple(case_at(case, name) for case in design.cases)
    return design.model_copy(update={"arrangement": _NO_ARRANGEMENT, "positions": (), "cases": cases, **own})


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


def changes_on_shaft(design: Design, index: int, changes: Mapping[Location, Any]) -> dict[Location, Any]:
    """The edits of one position's design as edits of the shaft. The other position keeps its temperatures."""
    translated = {}
    for location, value in changes.items():
        translated[location_on_shaft(index, location)] = (
            _temperatures(design, index, location, value) if is_temperature(location) else value
        )
    return translated


def _temperatures(design: Design, index: int, location: Location, value: float | None) -> Any:
    place, key, names = int(location[1]), str(location[-1]), design.position_names
    case = design.cases[place] if place < len(design.cases) else Case()
    each = {name: getattr(case_at(case, name), key) for name in names} | {names[index]: value}
    if each[names[0]] == each[names[1]]:
        return value
    return {name: temperature for name, temperature in each.items() if temperature is not None}


@contextmanager
def blaming_position(index: int) -> Iterator[None]:
    """An error in one position's design names the shaft's field."""
    try:
        yield
    except InputError as error:
        raise InputError(field_on_shaft(index, error.field), error.problem) from None


def is_on_shaft(design: Design) -> bool:
    """Whether this is the design of one position, with the loads that its shaft gave it."""
    return any(isinstance(case, CaseOnShaft) for case in design.cases)
