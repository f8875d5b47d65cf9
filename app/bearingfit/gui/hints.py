"""The grey text of an empty field: the looked-up or estimated value that applies. Several tabs have these fields."""

from typing import Any

from bearingfit.model.design.conditions import Conditions
from bearingfit.model.design.editing import declaration, location_of
from bearingfit.model.findings.inspection import inspection_of
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.seats.mounting import pressing
from bearingfit.model.units import Units
from bearingfit.views.tables.table import ESTIMATE_MARK

Hints = dict[str, str]  # by field


def hint(units: Units, name: str, value: Any, estimated: bool = False, decimals: int | None = None) -> Hints:
    if value is None or isinstance(value, str):
        return {name: value or ""}
    unit, ends = declaration(location_of(name)).unit, value if isinstance(value, tuple) else (value,)
    show = units.rough_number if estimated else units.number
    numbers = (show(end, unit, 0 if isinstance(end, int) else decimals) for end in ends)
    return {name: f"{ESTIMATE_MARK} " * estimated + " .. ".join(numbers)}


def fit_hints(analysis: PositionAnalysis) -> Hints:
    hints = dict.fromkeys(("shaft.fit", "housing.fit"), "no interference")
    if not analysis.bearing.kind.has_inner_ring:
        hints["shaft.fit"] = "nominal size"
    for seat in analysis.seats:
        made = pressing(analysis.bearing, seat)
        nearest = made and made.nearest_fit
        hints[f"{seat.side}.fit"] = f"custom, near {nearest[0]}" if nearest else seat.name
    for inspected in inspection_of(analysis).seats:
        if inspected.member is analysis.position.lead:
            hints[f"{inspected.seat.side}.fit"] = inspected.against
    return hints


def temperature_hints(conditions: Conditions, units: Units) -> Hints:
    hints = {"case.ambient_c": "to estimate the rings"}
    for key in ("inner_ring_c", "outer_ring_c", "shaft_c", "housing_c"):
        hints |= hint(units, f"case.{key}", getattr(conditions, key), bool(conditions.estimate))
    return hints
