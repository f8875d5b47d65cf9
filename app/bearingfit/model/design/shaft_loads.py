"""The loads on a shaft, each where it acts: the lists `force`, `gear` and `belt` of a load case."""

from typing import Annotated, Any, ClassVar

from pydantic import Field

from bearingfit.model.design.declare import Section, choice, flag, number, text

FURTHEST_MM = 1e5
LOAD_LISTS = ("force", "gear", "belt")
# The pull on the shaft over the tangential force: the upper ends of NTN's ranges.
BELT_FACTORS = {"chain": 1.5, "toothed": 1.3, "v_belt": 2.0, "flat_tensioned": 3.0, "flat": 4.0}
_BELT_LABELS = {
    "chain": "Chain",
    "toothed": "Toothed belt",
    "v_belt": "V-belt",
    "flat_tensioned": "Flat belt with a tensioner",
    "flat": "Flat belt",
}
WORM_KINDS = ("worm", "worm_wheel")
GEAR_KINDS = {"cylindrical": "Spur or helical", "bevel": "Bevel", "worm": "Worm", "worm_wheel": "Worm wheel"}
# The keys of a gear that only some kinds use.
GEAR_KINDS_USING = {"cone_angle_deg": ("bevel",), "mesh_friction": WORM_KINDS}


def axial_position(label: str, help: str) -> Any:
    return number(label, "mm", help, ..., ge=-FURTHEST_MM, le=FURTHEST_MM)


def own_name(examples: str) -> Any:
    return text("Name", f"Such as {examples}. The drawing and the reports use it.", "", max_length=40)


def _force(label: str, help: str) -> Any:
    return number(label, "N", help, 0.0, ge=-1e9, le=1e9)


def _offset(label: str) -> Any:
    return number(
        label, "mm", "The distance from the axis at which the axial force acts.", 0.0, ge=-1e5, le=1e5
    )


class Force(Section):
    name: str = own_name("Impeller or Cutting force")
    at_mm: float = axial_position("Axial position", "Along the shaft, also outside the bearings.")
    y_n: float = _force("Force y", "Radial, upwards in the drawing.")
    x_n: float = _force("Force x", "Radial, at right angles to y.")
    axial_n: float = _force("Axial force", "Positive towards +z, the direction of increasing axial position.")
    y_mm: float = _offset("Offset y")
    x_mm: float = _offset("Offset x")

    @property
    def is_empty(self) -> bool:
        return not (self.y_n or self.x_n or self.axial_n)


class Drive(Section):
    ALTERNATIVES: ClassVar = (("power_kw", "torque_nm"),)

    name: str = own_name("Pinion or Motor pulley")
    at_mm: float = axial_position("Axial position", "The middle of the wheel, along the shaft.")
    power_kw: float | None = number("Power", "kW", "At this load case's speed.", ge=0, le=1e6)
    torque_nm: float | None = number("Torque", "N·m", "In place of the power.", ge=0, le=1e9)
    # A wheel that has just been added has none yet. It cannot be calculated until it has.
    given_pitch_diameter_mm: Annotated[float | None, Field(alias="pitch_diameter_mm")] = number(
        "Pitch diameter",
        "mm",
        "Of the wheel on this shaft; of a bevel gear, at the middle of its teeth.",
        ge=1,
        le=1e5,
    )
    direction_deg: float = number(
        "Direction", "°", "Towards the other wheel: 0 is y, and 90 is x.", 0.0, ge=-360, le=360
    )

    @property
    def pitch_diameter_mm(self) -> float:
        assert self.given_pitch_diameter_mm is not None, "a wheel without it is refused"
        return self.given_pitch_diameter_mm


class Gear(Drive):
    kind: str = choice("Kind", "A worm is taken to drive its wheel.", GEAR_KINDS, "cylindrical")
    pressure_angle_deg: float = number("Pressure angle", "°", "In the normal section.", 20.0, ge=0, le=45)
    helix_angle_deg: float = number(
        "Helix angle",
        "°",
        "Of a bevel gear, the spiral angle; of a worm or its wheel, the worm's lead angle. Its sign is that of the "
        "axial force that it causes on this shaft.",
        0.0,
        ge=-60,
        le=60,
    )
    cone_angle_deg: float | None = number(
        "Cone angle",
        "°",
        "Between a bevel gear's pitch cone and its axis. Positive if its large end is towards +z.",
        ge=-90,
        le=90,
    )
    mesh_friction: float | None = number(
        "Mesh friction",
        "",
        "The coefficient between a worm and its wheel. If empty, it is estimated from their sliding speed.",
        ge=0,
        le=0.3,
    )
    reversed: bool = flag(
        "Reversed",
        "The tangential force points 90° before the direction of the other wheel, not 90° after it.",
    )
    factor: float = number(
        "Gear factor",
        "",
        "For tooth errors: 1.05 to 1.1 if ground, 1.1 to 1.3 if machined.",
        1.0,
        ge=1,
        le=10,
    )


class Belt(Drive):
    kind: str = choice("Kind", "Sets the usual factor.", _BELT_LABELS, "v_belt")
    factor: float | None = number(
        "Belt factor",
        "",
        "The pull on the shaft divided by the tangential force. If empty, the usual factor for this kind is used.",
        ge=1,
        le=10,
    )
