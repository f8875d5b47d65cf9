"""What the user gave, section by section, under the labels of the form."""

from collections.abc import Iterator
from typing import Any

from bearingfit.model.analysis import Analysis
from bearingfit.model.design.conditions import case_heading
from bearingfit.model.design.declare import inputs
from bearingfit.model.design.editing import Location, declaration, to_data, typed_in
from bearingfit.model.design.service import TEMPERATURE_KEYS
from bearingfit.model.design.shaft import POSITION_SECTIONS, ShaftMass, ShaftSection
from bearingfit.model.shaft.loads import load_name
from bearingfit.standards.materials import material
from bearingfit.views.tables.table import Row, Table, table


def _decimals(values: list[float]) -> int:
    """The number of decimals that were typed."""
    return next(
        (places for places in range(12) if all(round(value, places) == value for value in values)), 12
    )


def _reading_rows(label: str, readings: list[Any]) -> Iterator[Row]:
    """A row for each, numbered by its cross-section if it has one."""
    by_section = isinstance(readings[0], list)
    for section, diameters_mm in enumerate(readings if by_section else [readings], 1):
        for number, diameter_mm in enumerate(diameters_mm, 1):
            place = f" {section}.{number}" if by_section else f" {number}" * (len(diameters_mm) > 1)
            yield Row(label + place, "mm", (diameter_mm,), _decimals(diameters_mm), is_typed=True)


def _without_name(entry: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in entry.items() if key != "name"}


def input_rows(data: dict[str, Any], location: Location, prefix: str = "") -> Iterator[Row]:
    for key, value in data.items():
        if isinstance(value, dict) and key in TEMPERATURE_KEYS:
            for position, temperature_c in value.items():
                yield from input_rows({key: temperature_c}, location, f"{position}: ")
            continue
        if isinstance(value, list) and all(isinstance(entry, dict) for entry in value):
            for number, entry in enumerate(value, 1):
                name = entry.get("name", "").strip() or key.capitalize() + f" {number}" * (len(value) > 1)
                yield from input_rows(_without_name(entry), (*location, key, 0), f"{name}: ")
            continue
        if isinstance(value, dict):
            name = "Second bearing" if key == "second" else declaration((*location, key)).label
            yield from input_rows(value, (*location, key), f"{prefix}{name}: ")
            continue
        declared = declaration((*location, key))
        if declared.kind == "readings":
            yield from _reading_rows(prefix + declared.label, value)
        elif isinstance(value, str | bool):
            shown = "yes" if value is True else dict(declared.choices).get(str(value), str(value))
            shown = material(shown).label if declared.kind == "material" else shown
            yield Row(prefix + declared.label, "", (shown,))
        else:
            figures = value if isinstance(value, list) else [value]
            yield Row(
                prefix + declared.label, declared.unit, tuple(figures), _decimals(figures), is_typed=True
            )


def _table(title: str, data: dict[str, Any], location: Location, without: tuple[str, ...] = ()) -> Table:
    shown = {key: value for key, value in data.items() if key not in without}
    return table(title, ("Value", "To"), *input_rows(shown, location))


def _title(section: str) -> str:
    return section.replace("_", " ").capitalize()


def _shaft_sections(sections: tuple[ShaftSection, ...]) -> Table:
    declared, rows = inputs(ShaftSection), []
    for number, section in enumerate(sections, 1):
        sizes_mm = [getattr(section, key) for key in declared]
        rows.append(Row(f"Section {number}", "mm", tuple(sizes_mm), _decimals(sizes_mm), is_typed=True))
    return table("Shaft sections", tuple(each.label for each in declared.values()), *rows)


def _masses(masses: tuple[ShaftMass, ...]) -> Table:
    rows: list[Row] = []
    for number, mass in enumerate(masses):
        name = load_name("mass", number, masses)
        rows += input_rows(_without_name(typed_in(mass)), ("arrangement", "masses", 0), f"{name}: ")
    return table("Masses", ("Value",), *rows)


def _position(name: str, given: dict[str, Any]) -> Iterator[Table]:
    """The position's own keys are the first rows of the first table."""
    own = input_rows(
        {key: given[key] for key in given if key not in ("name", *POSITION_SECTIONS)}, ("position", 0)
    )
    for key in POSITION_SECTIONS:
        rows = input_rows(given.get(key, {}), ("position", 0, key))
        yield table(f"{name}: {_title(key).lower()}", ("Value", "To"), *own, *rows)


def input_tables(analysis: Analysis) -> list[Table]:
    """All sections except the project, which goes into the title block, and the alternatives."""
    design, tables = analysis.design, []
    data = to_data(design)
    if design.positions:
        arranged = {"kind": design.arrangement.kind} | data.pop("arrangement", {})
        tables.append(_table("Arrangement", arranged, ("arrangement",), without=("sections", "masses")))
        tables.append(_shaft_sections(design.arrangement.sections))
        tables.append(_masses(design.arrangement.masses))
        for name, given in zip(design.position_names, data.pop("position"), strict=True):
            tables += _position(name, given)
    for name, section in data.items():
        if name == "case":
            for index, (case, given) in enumerate(zip(analysis.case_names, section, strict=True)):
                tables.append(_table(case_heading(case, index), given, (name, 0), without=("name",)))
        elif name not in ("format", "project", "alternative"):
            tables.append(_table(_title(name), section, (name,)))
    return [each for each in tables if each.rows]
