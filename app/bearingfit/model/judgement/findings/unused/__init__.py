"""Findings that name an input which moves no figure, so that none is dropped in silence."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from bearingfit.model.case_result import CaseResult
from bearingfit.model.design import Design
from bearingfit.model.design.editing import (
    Location,
    declaration,
    field_name,
    given_in,
    held_sections,
)
from bearingfit.model.design.members import naming_at
from bearingfit.model.judgement.findings.unused import bearing, seats, service
from bearingfit.model.judgement.findings.unused.row import Context, Unused
from bearingfit.model.remembering import per_case, per_design
from bearingfit.model.results import Analysis, Finding
from bearingfit.model.units import say

_ROWS: dict[str, list[Unused]] = {}
for _row in (*bearing.ROWS, *seats.ROWS, *service.ROWS):
    for _key in _row.keys.split():
        _ROWS.setdefault(_key, []).append(_row)


def unused_inputs(analysis: Analysis, found: Sequence[Finding]) -> Iterator[Finding]:
    """For each key that the user gave, the first row that holds. `found` is what the other rules said."""
    said = {(finding.code, finding.field) for finding in found}
    codes = frozenset(code for code, _ in said)
    for location, rows in _given_keys(analysis):
        context = Context(analysis, location, codes)
        row = _first_that_holds(rows, context)
        if row and (row.code, field := field_name(location)) not in said:
            text = say("{name} {why}", name=_name(context), why=row.why)
            yield Finding(row.level, row.code, field, text)


def _first_that_holds(rows: list[Unused], context: Context) -> Unused | None:
    for row in rows:
        if row.when(context):
            return row
    return None


class _Key(NamedTuple):
    location: Location
    rows: list[Unused]


def _given_keys(analysis: Analysis) -> Iterator[_Key]:
    """Those that have a row, in the order of the file."""
    shared = _shared_keys(analysis.common.design)
    for section in held_sections(Design):
        if section == "case":
            for case in analysis.cases:
                yield from _case_keys(case)
        else:
            yield from shared.get(section, ())


@per_design
def _shared_keys(design: Design) -> dict[str, tuple[_Key, ...]]:
    return {section: tuple(_keys({section: data})) for section, data in given_in(design).items()}


@per_case
def _case_keys(case: CaseResult) -> tuple[_Key, ...]:
    return tuple(_keys(given_in(case.conditions.given), ("case", case.index)))


def _keys(data: dict[str, Any], place: Location = ()) -> Iterator[_Key]:
    for key, value in data.items():
        location = (*place, key)
        if rows := _ROWS.get(".".join(step for step in location if isinstance(step, str))):
            yield _Key(location, rows)
        if isinstance(value, dict):
            yield from _keys(value, location)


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
