"""The checks as a table: each with its status, its value and its limit."""

import math
from collections.abc import Sequence
from dataclasses import replace

from bearingfit.model.analysis import Analysis
from bearingfit.model.findings.check_of_code import CHECK_NAMES
from bearingfit.model.findings.checks import Check, Status
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.units import LONGEST_LIFE_H
from bearingfit.views.tables.chain import clearance_is_estimate
from bearingfit.views.tables.table import Row, Table

# The most serious first. A sign stands beside every colour, so that colour is never the only signal.
STATUS_SIGNS: dict[Status, str] = {"fail": "✕", "warning": "⚠", "not_checked": "–", "pass": "✓"}
_FROM_INTERNAL_GEOMETRY = ("preload", "life", "static_safety", "minimum_load")
_FROM_TEMPERATURES = ("preload", "life", "shaft_seat", "housing_seat", "temperature")


def in_words(name: str) -> str:
    """Of a check, or of a status."""
    return name.replace("_", " ").capitalize()


def _seriousness(check: Check) -> tuple[int, float]:
    """The lower, the more serious."""
    shown, relative_margin = check.shown, math.inf
    if shown and shown.limit is not None:
        relative_margin = shown.margin / max(abs(shown.value), abs(shown.limit), 1e-9)
    return list(STATUS_SIGNS).index(check.status), relative_margin


def one_for_each_name(checks: Sequence[Check]) -> list[Check]:
    """On a shaft, that of the position where it is most serious, or nearest to its limit."""
    by_name = ([check for check in checks if check.name == name] for name in CHECK_NAMES)
    return [min(alike, key=_seriousness) for alike in by_name if alike]


def for_all_positions(check: Check, checks: Sequence[Check]) -> Check:
    """One that is made at no position names none, or the others would seem to have passed."""
    alike = [each for each in checks if each.name == check.name]
    is_nowhere = len(alike) > 1 and all(each.status == "not_checked" and not each.shown for each in alike)
    return replace(check, position=None) if is_nowhere else check


def title(check: Check) -> str:
    return in_words(check.name) + (f" ({check.position})" if check.position else "")


def _is_estimate(check: Check, positions: Sequence[PositionAnalysis]) -> bool:
    if check.shown and check.shown.unit == "h" and check.shown.value > LONGEST_LIFE_H:
        return False  # it reads "over 1 000 000", which needs no second mark
    if check.name == "clearance":
        return any(map(clearance_is_estimate, positions))
    is_from_geometry = check.name in _FROM_INTERNAL_GEOMETRY or bool(check.shown and check.shown.unit == "°")
    return any(
        (is_from_geometry and each.bearing.geometry_is_estimated)
        or (check.name in _FROM_TEMPERATURES and each.has_estimated_temperatures)
        for each in positions
    )


def check_row(check: Check, positions: Sequence[PositionAnalysis]) -> Row:
    shown, status = check.shown, in_words(check.status)
    if shown is None:
        return Row(title(check), "", (None, None, None, status))
    figure = shown.label if shown.label[1].isdigit() else shown.label[0].lower() + shown.label[1:]
    figure = figure.removeprefix(f"{check.name}, ")
    has_several_cases = shown.case and len(positions[0].cases) > 1
    label = (
        title(check) + f": {figure}" * (figure != check.name) + f", {shown.case}" * bool(has_several_cases)
    )
    limits = (None, shown.limit) if shown.is_maximum else (shown.limit, None)
    return Row(label, shown.unit, (shown.value, *limits, status), estimated=_is_estimate(check, positions))


def limit_is_estimate(check: Check, analysis: Analysis) -> bool:
    """Without the catalogue's limiting speed, a figure for the type stands in."""
    position = analysis.positions[analysis.position_names.index(check.position) if check.position else 0]
    is_of_speed = check.shown is not None and check.shown.code == "overspeed"
    return is_of_speed and position.bearing.given.limiting_speed_rpm is None


def _explained_row(check: Check, analysis: Analysis) -> Row:
    """A table has no sentence beside its figures, so its label says what they leave open."""
    row = check_row(check, analysis.positions)
    if check.name == "life" and check.shown and check.shown.limit is None:
        return replace(row, label=f"{title(check)}: no required life is given")
    if limit_is_estimate(check, analysis):
        return replace(row, label=f"{row.label}: the maximum is an estimate")
    return row


def checks_table(checks: Sequence[Check], analysis: Analysis) -> Table:
    rows = tuple(_explained_row(check, analysis) for check in checks)
    return Table("Checks", ("Value", "Min", "Max", "Status"), rows)
