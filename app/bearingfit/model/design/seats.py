"""The sections [shaft] and [housing]."""

from typing import ClassVar

from bearingfit.model.design.bearing import Material
from bearingfit.model.design.declare import (
    Limits,
    Range,
    Readings,
    Section,
    choice,
    flag,
    material,
    number,
    readings,
    span,
    text,
)
from bearingfit.standards import fits


class SeatInput(Section):
    deviation_um: Range | None = span(
        "Deviation", "µm", "Custom tolerance, as deviations from the nominal diameter."
    )
    limits_mm: Limits | None = span(
        "Limit diameters",
        "mm",
        "Limits from a drawing, in either order. One diameter alone counts as measured.",
    )
    material: Material = material("Material", "Sets the seat's stiffness and thermal expansion.", "steel")
    smoothing_um: float = number(
        "Smoothing",
        "µm",
        "Interference lost as the surfaces flatten: 1 to 2.5 µm if ground, 5 to 7 µm if turned.",
        0.0,
        ge=0,
        le=100,
    )
    raceway_transfer: float | None = number(
        "Raceway transfer",
        "",
        "Share of the interference that reaches the raceway; usually 0.7 to 0.9.",
        gt=0,
        le=1,
    )
    clamped: bool = flag(
        "Ring clamped", "A nut or cover holds the ring axially, firmly enough to keep it from creeping."
    )


class Shaft(SeatInput):
    ALTERNATIVES: ClassVar = (("fit", "deviation_um", "limits_mm"), ("clearance_reduction_um", "drive_up_mm"))

    fit: str | None = text(
        "Shaft fit",
        "ISO 286 class in small letters, such as k5; or deviations, such as +25/+38 µm.",
        suggest=fits.USUAL_SHAFT_FITS,
    )
    measured_mm: Readings | None = readings(
        "Shaft, measured",
        "Diameters as read on the seat. They are held against the fit, or the recommended one.",
    )
    bore_mm: float = number("Shaft bore", "mm", "Of a hollow shaft; 0 is solid.", 0.0, ge=0, le=5000)
    sleeve_bore_mm: float | None = number(
        "Shaft under sleeve",
        "mm",
        "Tapered bore on a sleeve: the shaft's diameter, where the designation does not give it.",
        gt=0,
        le=5000,
    )
    clearance_reduction_um: Range | None = span(
        "Clearance reduction", "µm", "Tapered bore: the radial clearance taken out by driving the ring up."
    )
    drive_up_mm: Range | None = span(
        "Drive-up", "mm", "Tapered bore: the ring's axial movement from first contact."
    )
    measured_residual_um: float | None = number(
        "Residual, measured",
        "µm",
        "The radial clearance read with the bearing on its shaft; on a taper, after driving up.",
        ge=0,
        le=1e4,
    )
    hardness_hrc: float | None = number(
        "Shaft hardness",
        "HRC",
        "Where the rollers run on the shaft: the minimum on the drawing.",
        ge=0,
        le=72,
    )
    roughness_ra_um: float | None = number(
        "Shaft roughness Ra",
        "µm Ra",
        "Where the rollers run on the shaft: the maximum on the drawing.",
        gt=0,
        le=25,
    )


class Housing(SeatInput):
    ALTERNATIVES: ClassVar = (("fit", "deviation_um", "limits_mm"),)

    fit: str | None = text(
        "Housing fit",
        "ISO 286 class in capitals, such as H7; or deviations, such as -38/-13 µm.",
        suggest=fits.USUAL_HOUSING_FITS,
    )
    measured_mm: Readings | None = readings(
        "Housing, measured",
        "Diameters as read in the bore. They are held against the fit, or the recommended one.",
    )
    outside_mm: float | None = number(
        "Housing outside",
        "mm",
        "Outside diameter of a thin housing. If empty, the housing is massive.",
        gt=0,
        le=1e5,
    )
    axial_stiffness_n_per_um: float | None = number(
        "Axial stiffness",
        "N/µm",
        "Of the housing wall behind the outer ring; in a set, behind each side. Rigid unless given.",
        ge=0.1,
        le=1e6,
    )
    radial_stiffness_n_per_um: float | None = number(
        "Radial stiffness",
        "N/µm",
        "Of the housing round this position of a shaft. Rigid unless given.",
        ge=0.1,
        le=1e6,
    )
    cooling: str | None = choice(
        "Cooling",
        "The air around the housing. Choosing it narrows the range of estimated temperatures.",
        {"trapped_air": "Trapped air", "free_air": "Free air", "draught": "Strong draught"},
    )
