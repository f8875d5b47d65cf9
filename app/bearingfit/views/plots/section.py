"""The bearing in section, to scale: the half above the axis, with its main dimensions."""

from collections.abc import Iterator

from bearingfit.model.bearing.bearing import Bearing
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.units import Units
from bearingfit.views.plots.marks import Axis, Dimension, Mark, Outline, Plot, Point
from bearingfit.views.plots.shapes import shape_of
from bearingfit.views.plots.shapes.solids import centre_line
from bearingfit.views.plots.shapes.tapered import ring_widths


def _length(value_mm: float, units: Units) -> str:
    """With the decimals that it needs."""
    needed = next((places for places in range(3) if value_mm == round(value_mm, places)), 3)
    return units.text(value_mm, "mm", needed)


def width_symbol(bearing: Bearing) -> str:
    """The catalogues' letter for its overall width."""
    is_assembled = bearing.kind.is_thrust or (
        bearing.kind.drawing == "tapered" and bearing.geometry.rows == 1
    )
    return "T" if is_assembled else "B"


def _diameters(bearing: Bearing, size: float, units: Units) -> Iterator[Mark]:
    """Each at the end of a thin line. That of the pitch circle is a chain line through the elements."""
    shape, about = bearing.geometry, "≈ " * bearing.geometry_is_estimated
    half, bore, outside = shape.width_mm / 2, shape.bore_mm / 2, shape.outside_mm / 2
    pitch_mm, end = shape.internal.pitch_diameter_mm, half + 0.2 * size
    symbol = "d" if bearing.kind.has_inner_ring else "Shaft, Fw"
    taper = f", {shape.tapered_bore}" if shape.tapered_bore else ""
    yield Outline(((0, outside), (end, outside)))
    yield Point(end, outside, f"D {_length(shape.outside_mm, units)}", "right", shape="none")
    yield centre_line((-half - 0.1 * size, pitch_mm / 2), (end, pitch_mm / 2))
    yield Point(end, pitch_mm / 2, f"Dpw {about}{units.text(pitch_mm, 'mm', 1)}", "right", shape="none")
    yield Outline(((-half, bore), (end, bore)))
    yield Point(end, bore, f"{symbol} {_length(shape.bore_mm, units)}{taper}", "right", shape="none")


def _notes(bearing: Bearing, units: Units) -> list[str]:
    """What is counted or estimated, and so is no dimension."""
    shape, about = bearing.geometry, "≈ " * bearing.geometry_is_estimated
    rows = "2 × " if shape.rows == 2 else ""
    diameter = units.text(shape.internal.element_diameter_mm, "mm", 2)
    notes = [f"{about}{rows}{shape.internal.elements} × Ø{diameter}"]
    if bearing.kind.drawing == "tapered" and shape.rows == 1:
        decimals = 2 if units.inch else 0 if shape.width_mm > 30 else 1
        cone, cup = (
            f"{units.shown(each, 'mm'):.{decimals}f}" for each in ring_widths(shape.width_mm, bearing.series)
        )
        notes.append(f"cone B ≈ {cone}, cup C ≈ {cup} {units.unit('mm').symbol}")
    return notes


def section(analysis: PositionAnalysis, case: int, units: Units) -> Plot:
    bearing = analysis.bearing
    shape, drawn = bearing.geometry, shape_of(bearing)
    half, bore, outside = shape.width_mm / 2, shape.bore_mm / 2, shape.outside_mm / 2
    size = max(outside - bore, half)
    notes = _notes(bearing, units)
    marks = (
        *drawn.solids,
        *(centre_line(*line) for line in drawn.contacts),
        *_diameters(bearing, size, units),
        *(
            Point(0, bore - (0.12 + 0.17 * line) * size, note, "centre", shape="none")
            for line, note in enumerate(notes)
        ),
    )
    width = f"{width_symbol(bearing)} {_length(shape.width_mm, units)}"
    # A cone's back face lies lower than the cup's, and a shaft washer's than the housing washer's.
    left_top, right_top = (
        max((y for each in drawn.solids for x, y in each.points if side * x > half - 1e-6), default=outside)
        for side in (-1, 1)
    )
    return Plot(
        "section",
        f"{bearing.kind.label}: section to scale",
        Axis("", -half - 0.3 * size, half + 1.2 * size),
        Axis("", bore - (0.07 + 0.17 * len(notes)) * size, outside + 0.36 * size),
        marks=marks,
        to_scale=True,
        dimensions=(Dimension(-half, half, outside + 0.16 * size, (left_top, right_top), width),),
    )
