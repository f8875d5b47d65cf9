"""The inputs in which some designs differ, and names for the designs that tell them apart."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import count
from typing import Any

from bearingfit.errors import Refusal
from bearingfit.model.design import MAX_NAME_LENGTH, Design
from bearingfit.model.design.alternatives import whole_design
from bearingfit.model.design.conditions import case_name
from bearingfit.model.design.declare import Input, Section, inputs
from bearingfit.model.design.editing import Location, declaration, field_label, field_name, held_sections
from bearingfit.model.design.service import ByPosition
from bearingfit.model.design.shaft import POSITION_LETTERS, POSITION_SECTIONS
from bearingfit.model.design.typed_numbers import as_typed
from bearingfit.model.units import METRIC, Units
from bearingfit.standards.designations import reading_or_none
from bearingfit.standards.designations.rewriting import NORMAL_CLASS, with_class
from bearingfit.standards.materials import material

_CONDITION_KEYS = ("case", "life", "requirements")
_SPEAK_FOR_THEMSELVES = ("designation", "clearance_class", "fit", "material")
_NAME_PARTS = 3
_IN_PLACE_OF_A_CLASS = ("radial_clearance_um", "axial_clearance_um")
_WITH_A_NORMAL_CLASS = ("deep_groove_ball", "self_aligning_ball", "cylindrical_roller", "spherical_roller")


@dataclass(frozen=True)
class Difference:
    """One input, with its value in each design: as typed, or the default, or None."""

    location: Location
    label: str
    declared: Input
    values: tuple[Any, ...]
    position: str = ""  # the name of the one that it belongs to

    @property
    def is_condition(self) -> bool:
        """Whether it belongs to the operating conditions, and not to the parts. A mere name does not."""
        return self.location[0] in _CONDITION_KEYS and self.location[-1] != "name"


def in_words(value: str | bool, declared: Input) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if declared.kind == "material":
        try:
            return material(value).label
        except Refusal:
            return value
    return dict(declared.choices).get(value, value)


def _typed(value: float, unit: str, units: Units) -> Decimal:
    """With the digits that its field shows."""
    return Decimal(as_typed(value, unit, units).split()[0])


def typed_decimals(values: Sequence[float], unit: str, units: Units) -> int:
    """As a table's row states them, so that every digit shows that a field would."""
    needed = max(-int(_typed(each, unit, units).as_tuple().exponent) for each in values)
    return next(places for places in count() if (units.decimals(unit, places) or 0) >= needed)


def _flattened(section: Section, location: Location) -> Iterator[tuple[Location, Any]]:
    for key, value in zip(held_sections(type(section)), vars(section).values(), strict=True):
        if key in inputs(type(section)):
            yield (*location, key), None if isinstance(value, Section) else value
        if isinstance(value, Section):
            yield from _flattened(value, (*location, key))
        elif isinstance(value, tuple) and held_sections(type(section))[key]:
            for index, entry in enumerate(value):
                yield from _flattened(entry, (*location, key, index))


def _every_input(design: Design) -> dict[Location, Any]:
    """Without the project's texts and the alternatives. A position without a name has its letter."""
    left_out = ("project", "alternative", *(POSITION_SECTIONS if design.positions else ("arrangement",)))
    bare = design.model_copy(update={"alternatives": ()})
    found = {place: value for place, value in _flattened(bare, ()) if place[0] not in left_out}
    return found | {("position", index, "name"): name for index, name in enumerate(design.position_names)}


def _position_name(designs: Sequence[Design], index: int) -> str:
    names = (each.position_names[index] for each in designs if index < len(each.positions))
    return next(names, POSITION_LETTERS[index])


def _label(designs: Sequence[Design], location: Location) -> str:
    """As the window names the input, after the name of its position or load case."""
    match location:
        case ("position", int(), str()):
            return declaration(location).label
        case ("position", int(), *rest):
            return field_label(field_name(tuple(rest)))
        case ("case", int(index), *rest):
            case = next(each.cases[index] for each in designs if index < len(each.cases))
            load = f"{str(rest[0]).capitalize()} {int(rest[1]) + 1} › " if len(rest) > 1 else ""
            return f"{case_name(case, index)} › {load}{declaration(location).label}"
        case ("arrangement", "sections" | "masses" as key, int(index), _):
            entry = "Section" if key == "sections" else "Mass"
            return f"{entry} {index + 1} › {declaration(location).label}"
    return field_label(field_name(location))


def _by_position(designs: Sequence[Design], difference: Difference) -> Iterator[Difference]:
    """A temperature that any design gives for each position becomes one input for each."""
    if not any(isinstance(value, ByPosition) for value in difference.values):
        yield difference
        return
    for name in dict.fromkeys(name for each in designs for name in each.position_names):
        values = (each.root.get(name) if isinstance(each, ByPosition) else each for each in difference.values)
        yield Difference(difference.location, difference.label, difference.declared, tuple(values), name)


def _without_class(designation: str | None) -> str | None:
    return designation and (with_class(designation, "clearance_class", NORMAL_CLASS) or designation)


def _class_in_force(given: dict[Location, Any], bearing: Location) -> str | None:
    """Beside a class that was chosen, "C3" or "CN" says more than an empty cell."""
    if chosen := given.get((*bearing, "clearance_class")):
        return str(chosen)
    reading = reading_or_none(given.get((*bearing, "designation")) or "")
    if reading is None or any(given.get((*bearing, key)) for key in _IN_PLACE_OF_A_CLASS):
        return None
    return reading.clearance_class or (NORMAL_CLASS if reading.size.type in _WITH_A_NORMAL_CLASS else None)


def _values_at(location: Location, every: Sequence[dict[Location, Any]]) -> tuple[Any, ...]:
    """Designations that differ only in their clearance class are one bearing in several classes."""
    values, bearing = tuple(each.get(location) for each in every), location[:-1]
    if location[-1] not in ("designation", "clearance_class"):
        return values
    plain = tuple(_without_class(each.get((*bearing, "designation"))) for each in every)
    is_one_bearing = len(set(plain)) == 1
    if location[-1] == "designation":
        return plain if is_one_bearing else values
    return (
        tuple(_class_in_force(each, bearing) for each in every) if is_one_bearing or any(values) else values
    )


def differences(designs: Sequence[Design]) -> list[Difference]:
    """In the order of the file. An input is left out where it is absent in some and at its default in the others."""
    every = [_every_input(each) for each in designs]
    found = []
    for location in dict.fromkeys(location for each in every for location in each):
        values = _values_at(location, every)
        if all(value == values[0] for value in values):
            continue
        declared = declaration(location)
        if all(value in (None, declared.default) for value in values):
            continue
        position = _position_name(designs, int(location[1])) if location[0] == "position" else ""
        difference = Difference(location, _label(designs, location), declared, values, position)
        found += [each for each in _by_position(designs, difference) if len(set(each.values)) > 1]
    return found


def numbers_in(value: Any) -> list[float]:
    """Of a number, a range, or readings."""
    if isinstance(value, tuple):
        return [number for part in value for number in numbers_in(part)]
    return [] if value is None else [value]


def _name_part(difference: Difference, column: int, units: Units) -> str:
    """Such as "k5", "Aluminium" or "Preload 300 N". Empty where the design leaves the input out."""
    value, declared = difference.values[column], difference.declared
    if value in (None, ""):
        return ""
    if isinstance(value, str) and difference.location[-1] in _SPEAK_FOR_THEMSELVES:
        return in_words(value, declared)
    if isinstance(value, str | bool):
        return f"{declared.label}: {in_words(value, declared)}"
    numbers = numbers_in(value)
    ends = (
        f"{_typed(end, declared.unit, units):f}".replace("-", "−") for end in (min(numbers), max(numbers))
    )
    return f"{declared.label} {units.with_unit(ends, declared.unit)}"


def shorten(name: str, length: int) -> str:
    return name if len(name) <= length else name[: length - 1].rstrip(" ·") + "…"


def _automatic_name(design: Design, telling: Sequence[Difference], column: int, units: Units) -> str:
    """Such as "C3 · k5", or "k5 at A, H7 at B"."""
    by_position: dict[str, list[str]] = {}
    for difference in telling:
        if part := _name_part(difference, column, units):
            by_position.setdefault(difference.position, []).append(part)
    alike: dict[str, list[str]] = {}
    for position, parts in by_position.items():
        alike.setdefault(" · ".join(parts), []).append(position)
    groups = (words + f" at {' and '.join(positions)}" * all(positions) for words, positions in alike.items())
    return shorten(", ".join(groups) or _in_short(design), MAX_NAME_LENGTH)


def _in_short(design: Design) -> str:
    """Such as "6310 C3 · k5 / H7", or a shaft's bearings."""
    if design.positions:
        return " + ".join(each.bearing.designation or "Bearing" for each in design.positions)
    fits = " / ".join(filter(None, (design.shaft.fit, design.housing.fit)))
    return " · ".join(
        filter(None, (design.bearing.designation or "Bearing", design.bearing.clearance_class, fits))
    )


def _telling(found: Sequence[Difference], columns: int) -> list[Difference]:
    """The first few bearings, classes, fits and materials; then any input that tells apart or names one more."""

    def distinct(chosen: Sequence[Difference]) -> int:
        return len({tuple(each.values[column] for each in chosen) for column in range(columns)})

    def named(chosen: Sequence[Difference]) -> int:
        return sum(any(each.values[column] for each in chosen) for column in range(columns))

    plain = [each for each in found if each.location[-1] in _SPEAK_FOR_THEMSELVES]
    plain.sort(key=lambda each: _SPEAK_FOR_THEMSELVES.index(str(each.location[-1])))
    chosen = plain[:_NAME_PARTS]
    for difference in (*plain, *found):
        more = [*chosen, difference]
        if distinct(more) > distinct(chosen) or named(more) > named(chosen):
            chosen.append(difference)
    return sorted(chosen, key=lambda each: each.position)


def compared_designs(design: Design) -> list[Design]:
    """The design itself, and then those that its alternatives stand for."""
    return [design, *(whole_design(design, each) for each in design.alternatives)]


def names(design: Design, units: Units = METRIC) -> list[str]:
    """Of the design and of each alternative: the one given, or else the inputs that tell it from the others."""
    given = [
        " ".join(name.split())
        for name in (design.project.design_name, *(each.name for each in design.alternatives))
    ]
    # An alternative with a name is told apart already, and must not lengthen those of the other alternatives.
    unnamed = [column for column, name in enumerate(given) if column and not name]
    columns = [0, *unnamed] if unnamed else list(range(len(given)))
    designs = [each for column, each in enumerate(compared_designs(design)) if column in columns]
    telling = _telling(differences(designs), len(designs))
    present, *others = (
        name or _automatic_name(designs[columns.index(column)], telling, columns.index(column), units)
        for column, name in enumerate(given)
    )
    numbered = (f"{name} ({n})" if others.count(name) > 1 else name for n, name in enumerate(others, 1))
    return [present, *numbered]
