"""Tables about the unmounted bearing."""

from dataclasses import asdict
from typing import Any

from bearingfit.model.bearing.bearing import Bearing
from bearingfit.model.bearing.initial_clearance import Initial, neighbouring_classes
from bearingfit.model.design import BearingInput
from bearingfit.model.design.declare import inputs
from bearingfit.model.heat.friction import reference_speed_rpm
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.standards.materials import Material
from bearingfit.views.plots.section import width_symbol
from bearingfit.views.tables.table import Row, Table, figure, limits, table

DECIMALS = {
    "rows": 0,
    "elements": 0,
    "e": 2,
    "f0": 1,
    "element_diameter_mm": 2,
    "pitch_diameter_mm": 2,
    "roller_length_mm": 2,
    "row_spacing_mm": 2,
}


def reading(analysis: PositionAnalysis, case: int = 0) -> Table:
    read = analysis.bearing.reading
    parts = [Row(part.text, "", (part.meaning,), is_prose=True) for part in read.parts] if read else []
    ignored = [figure(part, "", "not understood, and ignored") for part in read.unknown] if read else []
    described = [figure(words, "", "description, ignored") for words in read.ignored] if read else []
    return table("Designation", ("Meaning",), *parts, *ignored, *described)


def labelled_values(analysis: PositionAnalysis) -> dict[str, Any]:
    """The keys of [bearing], filled in, with labels in place of names."""
    bearing = analysis.bearing
    return bearing_values(analysis.bearing, analysis.initial) | {
        "type": bearing.kind.label,
        "clearance_table": bearing.clearance_table and bearing.clearance_table.upper(),
        "ring_material": bearing.ring_material.label,
        "element_material": bearing.element_material.label,
    }


def bearing_data(analysis: PositionAnalysis, case: int = 0) -> Table:
    bearing, values = analysis.bearing, labelled_values(analysis)
    rows = []
    for key, declared in inputs(BearingInput).items():
        if declared.kind in ("range", "flag"):
            continue
        unit, value, is_estimate = declared.unit, values[key], key in bearing.internal.estimated
        if unit == "N" and is_estimate:
            unit, value = "kN", value / 1000
        label = f"Width {width_symbol(bearing)}" if key == "width_mm" else declared.label
        rows.append(Row(label, unit, (value,), DECIMALS.get(key), is_estimate))
    speed_rpm = reference_speed_rpm(bearing)
    speed = figure("Reference speed, ISO 15312", "r/min", speed_rpm, estimated=True, key="reference_speed")
    return table("Bearing data", ("Value",), *rows, speed)


def play(analysis: PositionAnalysis, case: int = 0) -> Table:
    initial, estimated = analysis.initial, analysis.bearing.play.is_estimate
    if initial is None:
        return table("Initial clearance", ("Min", "Max"))
    from_axial = initial.stated_axially
    on_shaft = "" if analysis.bearing.kind.has_inner_ring else " on nominal shaft"
    return table(
        "Initial clearance",
        ("Min", "Max"),
        limits("Deflection under measuring load", "µm", initial.measuring_deflection_um, key="initial"),
        limits("Radial clearance" + on_shaft, "µm", initial.radial_um, estimated and from_axial, "initial"),
        limits("Axial clearance", "µm", initial.axial_um, estimated and not from_axial, "play"),
        limits("Contact angle", "°", initial.contact_angle_deg, estimated, "play"),
        limits(
            "Angular clearance",
            "mrad",
            initial.angular_mrad,
            analysis.bearing.play.angular_is_estimate,
            "tilt",
        ),
    )


def classes(analysis: PositionAnalysis, case: int = 0) -> Table:
    estimated = analysis.bearing.play.is_estimate
    options = neighbouring_classes(analysis.bearing, analysis.initial)
    from_axial = bool(options) and options[0].stated_axially
    radial, axial = ("≈ " if estimated and converted else "" for converted in (from_axial, not from_axial))
    rows = [figure(each.class_name or "", "µm", *each.radial_um, *(each.axial_um or ())) for each in options]
    columns = (f"{radial}Radial min", f"{radial}Radial max", f"{axial}Axial min", f"{axial}Axial max")
    return table("Clearance classes", columns, *rows)


def _material(material: Material) -> str | dict[str, Any]:
    return material.name or {
        key: value for key, value in asdict(material).items() if key not in ("name", "label")
    }


def bearing_values(bearing: Bearing, initial: Initial | None) -> dict[str, Any]:
    """The keys of [bearing], all filled in. The clearance is that of the whole set."""
    values = dict(bearing.given) | vars(bearing.geometry) | vars(bearing.internal)
    values |= {
        "type": bearing.kind.name,
        "clearance_class": initial and initial.class_name,
        "clearance_table": bearing.clearance_table,
        "radial_clearance_um": initial and initial.radial_um,
        "axial_clearance_um": initial and initial.axial_um,
        "tolerance_class": bearing.tolerance_class,
        "bore_deviation_um": bearing.bore_deviation_um,
        "outside_deviation_um": bearing.outside_deviation_um,
        "ring_material": _material(bearing.ring_material),
        "element_material": _material(bearing.element_material),
    }
    return {key: values[key] for key in BearingInput.model_fields}
