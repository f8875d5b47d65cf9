"""A load case's forces, gears and belts, each as a force at its axial position on the shaft."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass

from bearingfit.errors import InputError
from bearingfit.mechanics import beam, drives
from bearingfit.model.design import Case
from bearingfit.model.design.shaft import ShaftMass
from bearingfit.model.design.shaft_loads import BELT_FACTORS, LOAD_LISTS, WORM_KINDS, Belt, Drive, Force, Gear

_MINIMUM_LEAD_DEG = 0.5


@dataclass(frozen=True)
class ShaftLoad:
    """A radial figure is y + i·x."""

    name: str
    field: str  # of its entry in the design
    given: Force | Gear | Belt
    radial_n: complex
    axial_n: float = 0.0
    offset_mm: complex = 0j  # where the axial force acts
    tangential_n: float | None = None  # of a gear or belt, before its factor
    tooth: drives.ToothForce | None = None  # of a gear, with its factor

    @property
    def at_mm(self) -> float:
        return self.given.at_mm

    @property
    def on_beam(self) -> beam.Load:
        """An axial force off the axis is a couple too."""
        return beam.Load(self.at_mm, self.radial_n, -self.axial_n * self.offset_mm)


def _tangential_n(drive: Drive, speed_rpm: float, field: str) -> float:
    if drive.power_kw is None and drive.torque_nm is None:
        raise InputError(f"{field}.power_kw", "This is missing. Give the power, or the torque.")
    if drive.given_pitch_diameter_mm is None:
        raise InputError(f"{field}.pitch_diameter_mm", "This is missing. Give the wheel's pitch diameter.")
    if drive.torque_nm is not None:
        return drives.tangential_n(drive.torque_nm, drive.pitch_diameter_mm)
    assert drive.power_kw is not None
    if speed_rpm == 0:
        raise InputError(
            f"{field}.power_kw", "A power needs a speed. Enter this load case's speed, or the torque."
        )
    return drives.tangential_n(drives.torque_nm(drive.power_kw, speed_rpm), drive.pitch_diameter_mm)


def _towards_other_wheel(drive: Drive) -> complex:
    return cmath.rect(1, math.radians(drive.direction_deg))


def belt_factor(belt: Belt) -> float:
    return belt.factor or BELT_FACTORS[belt.kind]


def cone_angle_deg(gear: Gear) -> float:
    """Every kind but a bevel gear has a pitch cylinder."""
    return (gear.cone_angle_deg or 0.0) if gear.kind == "bevel" else 0.0


def _tooth_force(gear: Gear, tangential_n: float, speed_rpm: float, field: str) -> drives.ToothForce:
    if gear.kind == "bevel" and not gear.cone_angle_deg:
        problem = (
            "A bevel gear needs its pitch cone angle. Give it with a plus if the large end is towards +z."
        )
        raise InputError(f"{field}.cone_angle_deg", problem)
    if gear.kind not in WORM_KINDS:
        return drives.tooth_force(
            tangential_n, gear.pressure_angle_deg, gear.helix_angle_deg, cone_angle_deg(gear)
        )
    lead_deg, on_wheel = gear.helix_angle_deg, gear.kind == "worm_wheel"
    if abs(lead_deg) < _MINIMUM_LEAD_DEG:
        problem = (
            f"A worm and its wheel need the worm's lead angle here, of at least {_MINIMUM_LEAD_DEG:g}°. Give it "
            "with the sign of the axial force on this shaft."
        )
        raise InputError(f"{field}.helix_angle_deg", problem)
    friction = gear.mesh_friction
    if friction is None:
        sliding = drives.sliding_speed_m_per_s(gear.pitch_diameter_mm, speed_rpm, lead_deg, on_wheel=on_wheel)
        friction = drives.worm_friction(sliding)
    return drives.worm_force(tangential_n, gear.pressure_angle_deg, lead_deg, friction, on_wheel=on_wheel)


def _load(name: str, field: str, given: Force | Gear | Belt, speed_rpm: float) -> ShaftLoad:
    if isinstance(given, Force):
        return ShaftLoad(
            name, field, given, complex(given.y_n, given.x_n), given.axial_n, complex(given.y_mm, given.x_mm)
        )
    tangential_n, towards = _tangential_n(given, speed_rpm, field), _towards_other_wheel(given)
    if isinstance(given, Belt):
        return ShaftLoad(
            name, field, given, belt_factor(given) * tangential_n * towards, tangential_n=tangential_n
        )
    tooth = _tooth_force(given, given.factor * tangential_n, speed_rpm, field)
    sideways = towards * (-1j if given.reversed else 1j)
    radial_n = tooth.tangential_n * sideways - tooth.separating_n * towards
    return ShaftLoad(
        name,
        field,
        given,
        radial_n,
        tooth.axial_n,
        towards * given.pitch_diameter_mm / 2,
        tangential_n,
        tooth,
    )


def load_name(kind: str, entry: int, of_its_kind: Sequence[Force | Drive | ShaftMass]) -> str:
    """Its own name, or else its kind with a number where there are several."""
    number = f" {entry + 1}" if len(of_its_kind) > 1 else ""
    return of_its_kind[entry].name.strip() or kind.capitalize() + number


def shaft_loads(case: Case, index: int) -> tuple[ShaftLoad, ...]:
    loads = []
    for key in LOAD_LISTS:
        entries = getattr(case, key)
        for number, given in enumerate(entries, 1):
            name = load_name(key, number - 1, entries)
            loads.append(_load(name, f"case[{index + 1}].{key}[{number}]", given, case.speed_rpm))
    return tuple(loads)
