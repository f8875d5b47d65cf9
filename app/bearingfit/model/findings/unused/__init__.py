"""Findings that name an input which changes no result, so that none is ignored silently."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from bearingfit.model.design.editing import (
    Location,
    declaration,
    field_name,
    given_in,
    value_at,
)
from bearingfit.model.design.members import naming_at
from bearingfit.model.design.positions import PositionDesign
from bearingfit.model.findings.finding import Finding
from bearingfit.model.findings.unused import bearing, elasticity, seats, service
from bearingfit.model.findings.unused.row import Context, Unused
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.units import say, worded

_ROWS: dict[str, list[Unused]] = {}
for _row in (*bearing.ROWS, *elasticity.ROWS, *seats.ROWS, *service.ROWS):
    for _key in _row.keys.split():
        _ROWS.setdefault(_key, []).append(_row)


def unused_inputs(
    analysis: PositionAnalysis, given: PositionDesign, found: Sequence[Finding]
) -> Iterator[Finding]:
    """For each key that the user gave, the first row that holds. `found` is what the other rules said."""
    said = {(finding.code, finding.field) for finding in found}
    in_force = given_in(analysis.design)
    for location, rows in _keys(given_in(given)):
        if value_at(in_force, location) is None:  # a requirement that another position has to meet
            continue
        context = Context(analysis, location)
        row = _first_that_holds(rows, context)
        if row and (row.code, field := field_name(location)) not in said:
            text = say("{name} {why}", name=_name(context), why=worded(row.why))
            yield Finding(row.level, row.code, field, text)


def _first_that_holds(rows: list[Unused], context: Context) -> Unused | None:
    for row in rows:
        if row.when(context):
            return row
    return None


class _Key(NamedTuple):
    location: Location
    rows: list[Unused]


def _keys(data: dict[str, Any], holder: Location = ()) -> Iterator[_Key]:
    """Those that have a row, in the order of the file."""
    for key, value in data.items():
        location = (*holder, key)
        if rows := _ROWS.get(".".join(step for step in location if isinstance(step, str))):
            yield _Key(location, rows)
        if isinstance(value, dict):
            yield from _keys(value, location)
        elif key == "case":
            for index, case in enumerate(value):
                yield from _keys(case, (key, index))


def _name(context: Context) -> str:
    """The field's label in quotes, after what it belongs to if the label alone does not tell."""
    location = context.location
    label = f"“{declaration(location).label}”"
    if location[0] == "case":
        return f"{context.case.name}: {label}"
    if owner := naming_at(field_name(location)).name:
        return f"The {owner}'s {label}"
    is_ambiguous = location[0] in ("shaft", "housing") and str(location[0]) not in label.lower()
    return f"The {location[0]}'s {label}" if is_ambiguous else label
