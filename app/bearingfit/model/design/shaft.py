"""The sections [arrangement] and [[position]]: a shaft on two or more bearing positions."""

from typing import Annotated, ClassVar

from pydantic import Field

from bearingfit.model.design import nut_and_torque
from bearingfit.model.design.bearing import BearingInput
from bearingfit.model.design.declare import Range, Section, choice, flag, number, span, text
from bearingfit.model.design.preload import Fitting, OffsetMeasurement, Preload
from bearingfit.model.design.seats import Housing, Shaft
from bearingfit.model.design.shaft_loads import FURTHEST_MM, axial_position, own_name
from bearingfit.model.design.targets import EndPlayTarget, PreloadTarget

SHAFT_ARRANGEMENTS = {
    "locating": "Locating and non-locating",
    "floating": "Floating",
    "spring": "Constant pressure (spring)",
    "adjusted_o": "Adjusted, O",
    "adjusted_x": "Adjusted, X",
}
METHODS = {"system": "Shaft as one system", "catalogue": "Catalogue's statics"}
HOLDS = {"both": "Both directions", "plus": "Towards +z", "minus": "Towards −z", "none": "Neither direction"}
POSITION_LETTERS = "ABCDEFGH"  # one for each position that a shaft can have


class ShaftSection(Section):
    from_mm: float = axial_position("From", "Where this section of the shaft begins.")
    to_mm: float = axial_position("To", "Where it ends, and the next begins.")
    diameter_mm: float = number("Diameter", "mm", "Outside diameter of this section.", ..., ge=0.5, le=5000)
    bore_mm: float = number("Bore", "mm", "Of a hollow section; 0 is solid.", 0.0, ge=0, le=5000)


class ShaftMass(Section):
    name: str = own_name("Rotor or Chuck")
    at_mm: float = axial_position("Axial position", "The centre of gravity of a rotor, wheel or tool.")
    # One that has just been added has none yet. It cannot be calculated until it has.
    given_mass_kg: Annotated[float | None, Field(alias="mass_kg")] = number(
        "Mass", "kg", "Without the shaft's own sections.", gt=0, le=1e6
    )
    polar_kg_m2: float = number(
        "Polar inertia", "kg·m²", "Moment of inertia about the axis.", 0.0, ge=0, le=1e7
    )
    diametral_kg_m2: float = number(
        "Diametral inertia",
        "kg·m²",
        "Moment of inertia about a diameter through its centre.",
        0.0,
        ge=0,
        le=1e7,
    )

    @property
    def mass_kg(self) -> float:
        assert self.given_mass_kg is not None, "a mass without it is refused"
        return self.given_mass_kg


class ShaftArrangement(Section):
    ALTERNATIVES: ClassVar = (
        ("end_play_um", "preload_n", "nut_turn_deg", "fitted_shim_mm"),
        nut_and_torque.PITCH_KEYS,
        ("running_end_play_um", "running_preload_n"),
    )

    kind: str = choice(
        "Arrangement",
        "How the positions hold the shaft axially, unless each says so itself.",
        SHAFT_ARRANGEMENTS,
        "locating",
    )
    locating: str | None = text(
        "Locating position",
        "The name of the position that locates the shaft. With a spring, the position without the spring.",
    )
    end_play_um: Range | None = span("End play", "µm", "Of the shaft after mounting, from stop to stop.")
    preload_n: float | None = number(
        "Preload", "N", "The mounted preload, or the spring force.", gt=0, le=1e8
    )
    measured_end_play_um: float | None = number(
        "Dial reading",
        "µm",
        "The end play with the trial shim in place. Turn the shaft first, to seat the rollers.",
        ge=-1e4,
        le=1e5,
    )
    shim_mm: float | None = number(
        "Trial shim",
        "mm",
        "The shim or spacer that is in place for the dial reading; 0 is none.",
        ge=0,
        le=5000,
    )
    thicker_shim: str | None = choice(
        "A thicker shim",
        "Behind a cup, a thicker shim tightens. Under a cover's flange or between two cones, it loosens.",
        {"tightens": "Tightens", "loosens": "Loosens"},
    )
    shim_step_mm: float | None = number(
        "Shim step",
        "mm",
        "Shims are stocked in multiples of this. Leave it empty for one that is ground.",
        ge=0.001,
        le=1,
    )
    fitted_shim_mm: float | None = number(
        "Fitted shim",
        "mm",
        "The shim that replaces the trial shim. With the dial reading, it gives the end play or preload.",
        ge=0,
        le=5000,
    )
    nut_pitch_mm: float | None = nut_and_torque.nut_pitch("Of the adjusting nut. It gives the nut's turn.")
    nut_threads_per_inch: float | None = nut_and_torque.threads_per_inch()
    nut_turn_deg: float | None = number(
        "Nut turn",
        "°",
        "From zero play; plus tightens. It gives the end play or preload. The window also takes 1/16 turn.",
        ge=-3600,
        le=3600,
    )
    measured_torque_n_mm: float | None = nut_and_torque.measured_torque()
    bearing_condition: str | None = nut_and_torque.bearing_condition()
    adjusted_ring: str | None = choice(
        "Adjusted ring",
        "The ring that the nut or shim moves. Unless given, the inner ring in an O arrangement and the outer ring "
        "in an X arrangement. The other rings of tapered roller bearings get tight seats.",
        {"inner": "Inner", "outer": "Outer"},
    )
    adjusted_at: str | None = text(
        "Adjusted position",
        "The name of the position whose ring the nut or shim moves. Unless given, it may be at either one.",
    )
    spring_pushes: str = choice(
        "Spring pushes",
        "It pushes its outer ring towards the other bearing, as in a motor (X), or away from it, as in a spindle (O).",
        {"inwards": "Inwards (X)", "outwards": "Outwards (O)"},
        "inwards",
    )
    running_end_play_um: EndPlayTarget | None = span(
        "Target operating end play", "µm", "In the tightest load case. It gives the cold setting."
    )
    running_preload_n: PreloadTarget | None = span(
        "Target operating preload", "N", "In the tightest load case. It gives the cold setting."
    )
    allowed_travel_um: float | None = number(
        "Allowed axial float",
        "µm",
        "Of the non-locating bearing, each way: the gap beside its ring, or the catalogue's value s.",
        ge=0,
        le=1e6,
    )
    friction: float | None = number(
        "Friction", "", "Coefficient of a ring that slides on its seat; 0.13 unless given.", ge=0, le=1
    )
    spring_rate_n_per_mm: float | None = number(
        "Spring rate", "N/mm", "Leave it empty for a force that does not change.", ge=0.01, le=1e7
    )
    spring_travel_um: float | None = number(
        "Spring travel",
        "µm",
        "From the mounted state to the spring's stop. Unless given, 200 µm more than the expansion needs.",
        ge=0,
        le=1e4,
    )
    method: str = choice(
        "Method",
        "The system includes the stiffness and play of the bearings. The catalogue's statics put the shaft on two "
        "pins, as a hand calculation does.",
        METHODS,
        "system",
    )
    housings: str = choice(
        "Housings",
        "A common housing expands with the temperature of its seats. Separate ones stand on a frame at the ambient.",
        {"common": "One common housing", "separate": "Separate, on a frame"},
        "common",
    )
    elastic_rings: bool = flag(
        "Elastic rings",
        "The rings of bearings that are set against each other give way radially under their load.",
    )
    own_weight: bool = flag("Own weight", "The sections and the masses weigh on the shaft, along −y.")
    nose_mm: float | None = number(
        "Tool or nose at",
        "mm",
        "Where the stiffness is calculated. Unless given, at the load that overhangs furthest.",
        ge=-FURTHEST_MM,
        le=FURTHEST_MM,
    )
    sections: tuple[ShaftSection, ...] = ()
    masses: tuple[ShaftMass, ...] = ()

    @property
    def has_target(self) -> bool:
        return self.running_preload_n is not None or self.running_end_play_um is not None

    @property
    def pitch_mm(self) -> float | None:
        """Of the adjusting nut, whichever way it is given."""
        return nut_and_torque.pitch_mm(self.nut_pitch_mm, self.nut_threads_per_inch)


class PositionInput(Section):
    name: str = text("Name", "Such as A, or Drive end.", "", max_length=40)
    at_mm: float = axial_position(
        "Axial position", "The centre of the bearing, or of its set, along the shaft."
    )
    holds: str | None = choice(
        "Holds",
        "The thrust on the shaft that its rings are held against. Unless given, the arrangement decides.",
        HOLDS,
    )
    offset_y_um: Range | None = span(
        "Seat offset y", "µm", "Of the housing seat from the common axis, upwards."
    )
    offset_x_um: Range | None = span(
        "Seat offset x", "µm", "Of the housing seat from the common axis, sideways."
    )
    bearing: BearingInput
    shaft: Shaft = Shaft()
    housing: Housing = Housing()
    preload: Preload = Preload()
    fitting: Fitting = Fitting()
    offset_measurement: OffsetMeasurement = OffsetMeasurement()


# The sections that a design has once for a bearing alone, and a shaft in each of its positions.
POSITION_SECTIONS = ("bearing", "shaft", "housing", "preload", "fitting", "offset_measurement")
