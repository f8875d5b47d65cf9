"""Between a Design and plain data: checking it, changing it, and saying what is wrong with it."""

import re
from collections.abc import Callable, Mapping, Sequence
from difflib import get_close_matches
from functools import cache, lru_cache
from itertools import pairwise, takewhile
from typing import Any, get_args

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from bearingfit.errors import InputError
from bearingfit.model.design import (
    MATERIAL_TAGS,
    MAX_ALTERNATIVES,
    MAX_CASES,
    NEWEST_FORMAT,
    Alternative,
    Design,
)
from bearingfit.model.design.declare import Input, Section, inputs
from bearingfit.model.design.formats import format_needed
from bearingfit.model.design.service import TEMPERATURE_TAGS
from bearingfit.model.design.shaft_checks import check_shaft_keys
from bearingfit.model.units import METRIC

Location = tuple[str | int, ...]
_HOLDERS_IN_WORDS = {
    "preload second": "second bearing",
    "arrangement masses": "mass",
    "arrangement sections": "section",
}


@lru_cache(maxsize=512)
def field_name(location: Location) -> str:
    """Cases count from 1, as people do.

    >>> field_name(("case", 0, "speed_rpm"))
    'case[1].speed_rpm'
    """
    return "".join(f"[{step + 1}]" if isinstance(step, int) else f".{step}" for step in location).lstrip(".")


@lru_cache(maxsize=512)
def location_of(field: str) -> Location:
    return tuple(int(step) - 1 if step.isdigit() else step for step in re.findall(r"\w+", field))


@cache
def held_sections(section: type[Section]) -> dict[str, type[Section] | None]:
    """A section's keys, each with the section that it holds, if any."""

    def held(annotation: Any) -> type[Section] | None:
        if isinstance(annotation, type) and issubclass(annotation, Section):
            return annotation
        return next(filter(None, map(held, get_args(annotation))), None)

    return {field.alias or name: held(field.annotation) for name, field in section.model_fields.items()}


def section_at(location: Location) -> type[Section]:
    section: type[Section] = Design
    for step in location:
        if isinstance(step, str):
            section = held_sections(section).get(step) or section
    return section


@lru_cache(maxsize=512)
def declaration(location: Location) -> Input:
    return inputs(section_at(location[:-1]))[str(location[-1])]


def field_label(field: str, position_names: Sequence[str] = ()) -> str:
    """As the window names a field. Anything else stays as it is.

    >>> field_label("case[2].speed_rpm"), field_label("housing.outside_mm"), field_label("format")
    ('Case 2 › Speed', 'Housing outside', 'format')
    >>> field_label("position[2].shaft.fit", "AB"), field_label("arrangement.masses[1].mass_kg")
    ('B › Shaft fit', 'Mass 1 › Mass')
    """
    location = location_of(field)
    declared = inputs(section_at(location[:-1])).get(str(location[-1])) if location else None
    if declared is None:
        return field
    if location[0] == "position" and isinstance(location[1], int) and location[1] < len(position_names):
        within = field_label(field_name(location[2:])) if len(location) > 3 else declared.label
        return f"{position_names[location[1]]} › {within}"
    holders = [str(step + 1) if isinstance(step, int) else step.replace("_", " ") for step in location[:-1]]
    section = " ".join(holders)
    for keys, words in _HOLDERS_IN_WORDS.items():
        section = section.replace(keys, words)
    section = section.capitalize()
    return declared.label if declared.label.startswith(section) else f"{section} › {declared.label}"


def in_labels(problem: str, field: str) -> str:
    """A problem of this field, with the file's keys in it named as the window names them. Quoted text stays.

    >>> in_labels('"a_b" is beside bearing.bore_mm. Give force_n.', "preload.class")
    '"a_b" is beside Bearing › Bore d. Give Preload.'
    """
    neighbours = inputs(section_at(location_of(field)[:-1]))

    def label(found: re.Match[str]) -> str:
        key = found[0]
        return key if key[0] == '"' else neighbours[key].label if key in neighbours else field_label(key)

    return re.sub(r'"[^"]*"|\b[a-z]+(?:[._][a-z0-9]+)+\b', label, problem)


def given_in(section: Section) -> dict[str, Any]:
    """What differs from the defaults, and so decides the result."""
    return section.model_dump(mode="json", by_alias=True, exclude_defaults=True)


def typed_in(section: Section, keeps: Callable[[Location, Any], bool] = lambda *_: True) -> dict[str, Any]:
    """What the user typed, with each value that equals its default if `keeps` accepts it."""

    def pruned(typed: Any, given: Any, location: Location) -> Any:
        if typed == given:
            return typed
        if isinstance(typed, list):
            return [pruned(each, value_at(given, (n,)), (*location, n)) for n, each in enumerate(typed)]
        kept = {}
        for key, value in typed.items():
            place, meant = (*location, key), value_at(given, (key,))
            if isinstance(value, dict | list):
                # An empty section is nothing that was typed.
                if (part := pruned(value, meant, place)) or meant is not None:
                    kept[key] = part
            elif meant is not None or keeps(place, value):
                kept[key] = value
        return kept

    typed = section.model_dump(mode="json", by_alias=True, exclude_unset=True, exclude_none=True)
    return dict(pruned(typed, given_in(section), ()))


def to_data(design: Design) -> dict[str, Any]:
    """As a file holds it. A typed default stays, unless it alone would keep an older program from the file."""
    version = design.format
    sections = typed_in(design, lambda location, value: format_needed(_alone(location, value)) <= version)
    return {"format": version} | ({} if design.positions else {"bearing": {}}) | sections


def _alone(location: Location, value: Any) -> Any:
    """The sections of a file that has only this value."""
    for step in reversed(location):
        value = [value] if isinstance(step, int) else {step: value}
    return value


def value_at(data: Any, location: Location) -> Any:
    """What `to_data` holds at a location; None if the user left it out."""
    for step in location:
        try:
            data = data[step]
        except (KeyError, IndexError, TypeError):
            return None
    return data


def from_data(data: Mapping[str, Any]) -> Design:
    return _checked(data, None)


def _checked(data: Mapping[str, Any], before: Design | None) -> Design:
    """The sections that it shares with the design `before` are taken as sound."""
    version = data.get("format", 1)
    if type(version) is not int or version < 1:
        raise InputError("format", f"{_quoted(version)} is not a format number. Write format = 1.")
    if version > NEWEST_FORMAT:
        raise InputError(
            "format",
            f"This file has format {version}, and this program reads up to {NEWEST_FORMAT}. Update BearingFit.",
        )
    _check_counts(data)
    try:
        design = Design.model_validate(data)
    except ValidationError as invalid:
        # A misspelt key also shows as a missing one, and is the better thing to report.
        raise _explain(min(invalid.errors(), key=lambda error: error["type"] != "extra_forbidden")) from None
    _check_section(design, (), before)
    check_shaft_keys(design)
    return design


def _check_counts(data: Mapping[str, Any]) -> None:
    def count(*location: str | int) -> int:
        entries = value_at(data, location)
        return len(entries) if isinstance(entries, list | tuple) else 0

    if count("alternative") > MAX_ALTERNATIVES:
        problem = f"There are {count('alternative')} alternatives. Keep at most {MAX_ALTERNATIVES}."
        raise InputError("alternative", problem)
    owners: list[Location] = [(), *(("alternative", index) for index in range(count("alternative")))]
    for owner in owners:
        if (cases := count(*owner, "case")) > MAX_CASES:
            problem = f"There are {cases} load cases. Use at most {MAX_CASES}, or split the design."
            raise InputError(field_name((*owner, "case")), problem)


def edited(design: Design, changes: Mapping[Location, Any]) -> Design:
    """A new design with these values; None leaves a key out. A value drops the keys that it replaces."""
    # Only the sections and cases on the way to a change become plain data, and are checked again. The others are
    # handed on as they are, and the undo history shares them.
    data: dict[str, Any] = dict(zip(held_sections(Design), vars(design).values(), strict=True))
    for location, value in changes.items():
        holder: Any = data
        for step, following in pairwise(location):
            if isinstance(step, int):
                holder.extend({} for _ in range(step + 1 - len(holder)))
            else:
                holder.setdefault(step, [] if isinstance(following, int) else {})
            holder[step] = _opened(holder[step])
            holder = holder[step]
        holder.pop(location[-1], None)
        if value is not None:
            for group in getattr(section_at(location[:-1]), "ALTERNATIVES", ()):
                for other in group if location[-1] in group else ():
                    holder.pop(other, None)
            holder[location[-1]] = value
    for holder in (data, *data.get("position", ())):
        if value_at(holder, ("preload", "second")) == {}:
            del holder["preload"]["second"]
    return _checked({"bearing": {}} | data, design)


def _opened(part: Any) -> Any:
    """A section, or the cases, in a form that can be changed."""
    if isinstance(part, Section):
        return typed_in(part)
    return list(part) if isinstance(part, tuple) else part


def _check_section(section: Section, location: Location, before: Section | None) -> None:
    """What pydantic's types do not hold: choices, and keys that exclude each other."""
    if before is section or not section.model_fields_set:
        return
    values = dict(zip(held_sections(type(section)), vars(section).values(), strict=True))
    for group in getattr(section, "ALTERNATIVES", ()):
        given = [key for key in group if values[key] is not None]
        if len(given) > 1:
            problem = f"{_quoted(values[given[1]])} is given together with {given[0]}. Keep one of the two."
            raise InputError(field_name((*location, given[1])), problem)
    for key, declared in inputs(type(section)).items():
        if (
            values[key] is not None
            and declared.kind == "choice"
            and values[key] not in dict(declared.choices)
        ):
            raise InputError(field_name((*location, key)), _not_a_choice(values[key], declared))
    earlier = dict(zip(values, vars(before).values(), strict=True)) if type(before) is type(section) else {}
    for key, value in values.items():
        if isinstance(value, Section):
            _check_section(value, (*location, key), earlier.get(key))
        elif isinstance(value, tuple) and held_sections(type(section))[key]:
            for index, item in enumerate(value):
                _check_section(item, (*location, key, index), value_at(earlier, (key, index)))


def _quoted(value: Any) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return f"{value:.10g}"
    if isinstance(value, int) and abs(value) > 10**30:
        return "This number"
    text = f'"{value}"' if isinstance(value, str) else str(list(value) if isinstance(value, tuple) else value)
    return text if len(text) <= 60 else text[:57] + "…"


def _not_a_choice(value: Any, declared: Input) -> str:
    names = [name for name, _ in declared.choices]
    near = get_close_matches(str(value), names, 1)
    return f"{_quoted(value)} is not one of {', '.join(names)}. " + (
        f"Did you mean {near[0]}?" if near else "Use one."
    )


_LIMITS = {
    "greater_than": "is too small. Give more than {gt:g}{unit}.",
    "greater_than_equal": "is too small. Give {ge:g}{unit} or more.",
    "less_than_equal": "is too large. Give {le:g}{unit} or less.",
    "string_too_long": "is too long. Use at most {max_length} characters.",
    "finite_number": "is not a finite number. Give one, or leave the key out.",
    "float_type": "is not a number. Write one with a decimal point, and without quotes or unit.",
    "string_type": "is not text. Put it in quotes.",
    "bool_type": "is neither true nor false. Write one of them, without quotes.",
}


def _explain(error: ErrorDetails) -> InputError:
    # A temperature by name is blamed as a whole.
    steps = takewhile(lambda step: step not in TEMPERATURE_TAGS, error["loc"])
    location = tuple(step for step in steps if step not in MATERIAL_TAGS)
    key, kind, value = str(location[-1]), error["type"], _quoted(error["input"])
    section = section_at(location[:-1])
    declared = inputs(section).get(key)
    if kind == "extra_forbidden":
        problem = _unknown_key(key, section)
    elif kind == "missing":
        problem = "This is missing. " + (
            f"Add it. {declared.help}" if declared else f"Add a [{key}] section."
        )
    elif kind == "value_error":
        problem = f"{value} {error['ctx']['error']}"
    elif declared and declared.kind == "choice":
        problem = _not_a_choice(error["input"], declared)
    elif declared and kind in _LIMITS:
        unit = f" {METRIC.unit(declared.unit).symbol}".rstrip()
        is_out_of_range = "{unit}" in _LIMITS[kind] and value[-1].isdigit()
        problem = f"{value}{unit * is_out_of_range} " + _LIMITS[kind].format(
            unit=unit, **error.get("ctx", {})
        )
    elif not declared:
        names = ".".join(step for step in location if isinstance(step, str))
        is_list = isinstance(location[-1], int) or kind == "tuple_type"
        heading = f"[[{names}]]" if is_list else f"[{names}]"
        problem = f"This must be a section. Write {heading} on a line of its own, with its keys below it."
    else:
        problem = f"{value} cannot be used ({error['msg']}). Type it again."
    return InputError(field_name(location), problem)


def _unknown_key(key: str, section: type[Section]) -> str:
    known = list(held_sections(section))
    if section is Alternative and key in ("format", "project", "alternative"):
        return "An alternative cannot have this. Move it out of [[alternative]], or leave it out."
    sections = {
        name: held for name, held in held_sections(Design).items() if held and held is not Alternative
    }
    homes = [name for name, held in sections.items() if key in held_sections(held)]
    near = get_close_matches(key.lower(), known, 1, 0.8 if homes else 0.5)
    if near:
        return f"This key is unknown. Did you mean {near[0]}?"
    if homes:
        return f"This key is unknown here. Move it to the section {' or '.join(homes)}."
    return f"This key is unknown. Use one of {', '.join(known)}."
