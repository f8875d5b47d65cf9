"""Findings about inputs that can be calculated, but are more likely a mistake: a wrong unit, a very thin wall."""

from collections.abc import Iterator

from bearingfit.model.bearing.bearing import Bearing
from bearingfit.model.bearing.initial_clearance import clearance_field, given_key, offered_classes
from bearingfit.model.design.targets import ends_of
from bearingfit.model.findings.finding import Finding, for_each_bearing
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.units import UM_PER_INCH, say

# Furnace bearings, the loosest made, have four times the largest class.
_TIMES_LARGEST_CLASS = 5
_MAX_UM_PER_MM_OF_OUTSIDE = 10  # where the size has no classes
_FINEST_UM = 0.3  # limits that are all smaller than this were meant as millimetres
# Shares of the seat's diameter. Pressed sheet housings have about 1.5 %.
_THINNEST_HOUSING, _THINNEST_SHAFT = 0.01, 0.02
_BEARING_LIMITS = (
    "radial_clearance_um",
    "axial_clearance_um",
    "measured_clearance_um",
    "bore_deviation_um",
    "outside_deviation_um",
)


def _huge_clearance(analysis: PositionAnalysis) -> Iterator[Finding]:
    bearing, initial = analysis.bearing, analysis.initial
    if initial is None or given_key(bearing) in (None, "clearance_class"):
        return
    largest_um = max((each.radial_um[1] for each in offered_classes(bearing).values()), default=0.0)
    max_um = _TIMES_LARGEST_CLASS * largest_um or _MAX_UM_PER_MM_OF_OUTSIDE * bearing.geometry.outside_mm
    if initial.radial_um[1] > max_um:
        text = say(
            "A radial clearance of {clearance:µm,0} is many times what any bearing of this size is made with. "
            "Check the figure and its unit.",
            clearance=initial.radial_um[1],
        )
        yield Finding("warning", "implausible", clearance_field(bearing), text)


def in_another_unit(field: str, limits_um: tuple[float, float] | None) -> Iterator[Finding]:
    """The window refuses such a figure, but a file may hold one."""
    if limits_um and 0 < (largest_um := max(map(abs, limits_um))) < _FINEST_UM:
        text = say(
            "These limits are finer than parts are made or set, and may be meant in another unit. The larger one "
            "may be {metric:µm} or {inch:µm}. Enter them again.",
            metric=1e3 * largest_um,
            inch=UM_PER_INCH * largest_um,
        )
        yield Finding("warning", "implausible", field, text)


@for_each_bearing
def _bearing_units(analysis: PositionAnalysis, bearing: Bearing) -> Iterator[Finding]:
    for key in _BEARING_LIMITS:
        yield from in_another_unit(f"bearing.{key}", getattr(bearing.given, key))


def _seat_units(analysis: PositionAnalysis) -> Iterator[Finding]:
    shaft, housing = analysis.design.shaft, analysis.design.housing
    yield from in_another_unit("shaft.deviation_um", shaft.deviation_um)
    yield from in_another_unit("shaft.clearance_reduction_um", shaft.clearance_reduction_um)
    yield from in_another_unit("housing.deviation_um", housing.deviation_um)
    if target_um := analysis.design.fitting.target_end_play_um:
        yield from in_another_unit("fitting.target_end_play_um", ends_of(target_um))


def _thin_wall(part: str, field: str, wall_mm: float, min_mm: float) -> Iterator[Finding]:
    if 0 < wall_mm < min_mm:
        text = say(
            "The {part}'s wall is only {wall:mm} thick. It cannot keep the ring round, as these figures assume. "
            "Check the diameter, or thicken the wall.",
            part=part,
            wall=wall_mm,
        )
        yield Finding("warning", "implausible", field, text)


def _thin_walls(analysis: PositionAnalysis) -> Iterator[Finding]:
    shapes = [member.bearing.geometry for member in analysis.position.members]
    shaft_bore_mm, housing_mm = analysis.design.shaft.bore_mm, analysis.design.housing.outside_mm
    if shaft_bore_mm:
        seat_mm = min(shape.bore_mm for shape in shapes)
        yield from _thin_wall(
            "shaft", "shaft.bore_mm", (seat_mm - shaft_bore_mm) / 2, _THINNEST_SHAFT * seat_mm
        )
    if housing_mm:
        seat_mm = max(shape.outside_mm for shape in shapes)
        wall_mm = (housing_mm - seat_mm) / 2
        yield from _thin_wall("housing", "housing.outside_mm", wall_mm, _THINNEST_HOUSING * seat_mm)


RULES = (_huge_clearance, _bearing_units, _seat_units, _thin_walls)
