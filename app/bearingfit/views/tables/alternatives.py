"""A design and its alternatives, side by side: a column for each."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from bearingfit.model.analysis import AlternativeResult, Analysis
from bearingfit.model.design.differences import (
    Difference,
    differences,
    in_words,
    names,
    numbers_in,
    typed_decimals,
)
from bearingfit.model.design.editing import field_label, in_labels
from bearingfit.model.findings.check_of_code import CHECK_NAMES
from bearingfit.model.findings.checks import Status
from bearingfit.model.units import METRIC, Units
from bearingfit.views.caching import cached_on_result
from bearingfit.views.tables import key_figures
from bearingfit.views.tables.summary import verdict_line
from bearingfit.views.tables.table import Row, Table, figure

TITLE = "Alternatives"
PRESENT = "Present"
REASON = "Reason"
SAME = "The same"
NOT_CALCULATED = "Not calculated"
RANGES_NOTE = "Min and max are the ends of the probable range, over all load cases."
PAPER_NOTE = (
    "Ranges of results are the probable ones, over all load cases. "
    "Checks that are not listed are the same for all."
)
_NOT_GIVEN = "–"
# The most serious first.
_STATUSES: dict[Status, str] = {
    "fail": "✕ Fail",
    "warning": "⚠ Warning",
    "not_checked": "– Not checked",
    "pass": "✓ Pass",
}


@dataclass(frozen=True)
class SideBySide:
    """Each row has a value for the present design, and then one for each alternative."""

    verdicts: tuple[Row, ...]
    inputs: tuple[Row, ...]  # those that differ
    figures: tuple[Row, ...]
    checks: tuple[Row, ...]


def _input_rows(difference: Difference, units: Units) -> Iterator[Row]:
    """A range has a row for each end, and readings have one each."""
    declared = difference.declared
    label = f"{difference.position}: {difference.label}" if difference.position else difference.label
    if any(isinstance(value, str | bool) for value in difference.values):
        words = (_NOT_GIVEN if each in (None, "") else in_words(each, declared) for each in difference.values)
        yield figure(label, "", *words)
        return
    numbers = [numbers_in(value) for value in difference.values]
    count = max(map(len, numbers))
    decimals = typed_decimals([each for own in numbers for each in own], declared.unit, units)
    ends = (
        [", min", ", max"] if declared.kind == "range" else [f" {n + 1}" * (count > 1) for n in range(count)]
    )
    for place, end in enumerate(ends):
        values = (own[place] if place < len(own) else _NOT_GIVEN for own in numbers)
        yield figure(label + end, declared.unit, *values, decimals=decimals)


def _joined(columns: Sequence[Sequence[Row]]) -> list[Row]:
    """Rows of one value each become rows across. One that the first column lacks follows its own predecessor."""
    order: list[tuple[str, str]] = []
    by_name = [{(row.label, row.unit): row for row in rows} for rows in columns]
    for own in by_name:
        place = 0
        for name in own:
            if name not in order:
                order.insert(place, name)
            place = order.index(name) + 1
    joined = []
    for name in order:
        rows = [own.get(name) for own in by_name]
        known = [row for row in rows if row]
        values = tuple(row.values[0] if row else None for row in rows)
        joined.append(replace(known[0], values=values, estimated=any(row.estimated for row in known)))
    return joined


def _check_rows(analysis: Analysis) -> Iterator[Row]:
    """On a shaft, the most serious status of its positions, with the names of those that object."""
    for name in CHECK_NAMES:
        if alike := [check for check in analysis.judgement.checks if check.name == name]:
            status = min((check.status for check in alike), key=list(_STATUSES).index)
            at = [each.position for each in alike if each.status == status and each.objects and each.position]
            words = _STATUSES[status] + f" ({', '.join(at)})" * bool(at)
            yield figure(f"{name.replace('_', ' ').capitalize()} check", "", words)


@dataclass(frozen=True)
class _Column:
    figures: Sequence[Row] = ()
    by_position: Sequence[Row] = ()
    checks: Sequence[Row] = ()


@cached_on_result
def _column(analysis: Analysis) -> _Column:
    return _Column(
        key_figures.design_figures(analysis),
        key_figures.figures_by_position(analysis),
        list(_check_rows(analysis)),
    )


def reason(found: AlternativeResult) -> str:
    """Why it cannot be calculated, with the input named as in the window. Empty if it can."""
    if found.refusal is None:
        return ""
    field = re.sub(r"^alternative\[\d+\]\.?", "", found.refusal.field)
    problem = in_labels(found.refusal.problem, field)
    return f"{field_label(field)}: {problem}" if field else problem


def _verdict_rows(compared: Sequence[AlternativeResult], differing: Sequence[Difference]) -> Iterator[Row]:
    verdicts = (
        verdict_line(each.analysis.judgement) if each.analysis else NOT_CALCULATED for each in compared
    )
    yield figure("Verdict", "", *verdicts)
    if any(each.refusal for each in compared):
        yield Row(REASON, "", tuple(reason(each) or None for each in compared), is_prose=True)
    if conditions := [each.values for each in differing if each.is_condition]:
        columns = range(1, len(compared))
        are_alike = (all(values[column] == values[0] for values in conditions) for column in columns)
        words = (SAME if is_alike else "⚠ Not the same" for is_alike in are_alike)
        yield figure("Operating conditions", "", None, *words)


def _differs(row: Row) -> bool:
    return len(set(filter(None, row.texts(METRIC)))) > 1 or None in row.values


def side_by_side(compared: Sequence[AlternativeResult], units: Units) -> SideBySide:
    """The present design comes first."""
    differing = differences([each.design for each in compared])
    columns = [_column(each.analysis) if each.analysis else _Column() for each in compared]
    # A shaft has many figures at its positions. Those that tell nothing apart would hide the ones that do.
    by_position = filter(_differs, _joined([each.by_position for each in columns]))
    return SideBySide(
        tuple(_verdict_rows(compared, differing)),
        tuple(row for each in differing for row in _input_rows(each, units)),
        (*_joined([each.figures for each in columns]), *by_position),
        tuple(_joined([each.checks for each in columns])),
    )


def _with_ranges_joined(rows: Sequence[Row], units: Units) -> list[Row]:
    """The two ends of a range share a row, as the text "5…27"."""
    joined: list[Row] = []
    for row in rows:
        name = row.label.removesuffix(", max")
        if joined and joined[-1].label == f"{name}, min":
            ends = zip(joined.pop().texts(units), row.texts(units), strict=True)
            row = replace(row, label=name, values=tuple("…".join(dict.fromkeys(each)) for each in ends))
        joined.append(row)
    return joined


def in_lines(rows: Sequence[Row], units: Units) -> list[list[str]]:
    """Each has a label, a unit and a text for each design."""
    joined = _with_ranges_joined(rows, units)
    return [[row.marked_label, units.unit(row.unit).symbol, *row.texts(units)] for row in joined]


def for_paper(compared: Table, units: Units) -> Table:
    """In fewer rows. The summary lists the present design's checks, so those that are alike for all are left out."""

    def is_a_repeat(row: Row) -> bool:
        return len(set(row.values)) == 1 and row.values[0] in _STATUSES.values()

    rows = _with_ranges_joined([row for row in compared.rows if not is_a_repeat(row)], units)
    return replace(compared, rows=tuple(rows))


def comparison(analysis: Analysis, units: Units = METRIC) -> Table | None:
    """None for a design without alternatives. The automatic names and the inputs' decimals depend on `units`."""
    if not analysis.alternatives:
        return None
    present, *others = names(analysis.design, units)
    itself = AlternativeResult(present, analysis.design, analysis, None)
    found = side_by_side([itself, *analysis.alternatives], units)
    rows = (*found.verdicts, *found.inputs, *found.figures, *found.checks)
    return Table(TITLE, (f"{PRESENT}: {present}", *others), rows)
