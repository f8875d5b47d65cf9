"""What tables, plots and working say alike about a shaft: its weight, its stiffness and its critical speed."""

from typing import NamedTuple

from bearingfit.model.shaft.case import ShaftCase
from bearingfit.model.shaft.loads import load_name
from bearingfit.model.shaft.results import ShaftResult
from bearingfit.model.shaft.statics import GRAVITY_M_PER_S2, weights


class Weight(NamedTuple):
    name: str
    at_mm: float
    mass_kg: float

    @property
    def force_n(self) -> float:
        """Along y."""
        return -GRAVITY_M_PER_S2 * self.mass_kg


def own_weights(case: ShaftCase) -> list[Weight]:
    """Of each mass, and last of all sections together, at their centre of gravity."""
    masses, pieces = case.layout.given.masses, weights(case.layout, case.geometry)
    if not pieces:
        return []
    found = [
        Weight(load_name("mass", number, masses), each.at_mm, each.mass_kg)
        for number, each in enumerate(masses)
    ]
    if of_sections := pieces[len(masses) :]:
        weight_n = sum(abs(each.force_n) for each in of_sections)
        centre_mm = sum(abs(each.force_n) * each.at_mm for each in of_sections) / weight_n
        found.append(Weight("Shaft", centre_mm, weight_n / GRAVITY_M_PER_S2))
    return found


def has_mass(shaft: ShaftResult) -> bool:
    return bool(shaft.geometry or shaft.layout.given.masses)


def critical_speed_name(shaft: ShaftResult) -> str:
    """A rotor lowers it a great deal, so the name says what it is the critical speed of."""
    if not shaft.layout.given.masses:
        return "First critical speed of the bare shaft (no masses given)"
    return "First critical speed" + " of the masses on a rigid shaft" * (shaft.geometry is None)


def stiffness_name(shaft: ShaftResult, direction: str) -> str:
    """Bending usually gives most of the deflection at the nose, so the name says if it is left out."""
    return f"{direction} stiffness at the nose" + ", rigid shaft (no sections given)" * (
        shaft.geometry is None
    )


def why_no_critical_speed(shaft: ShaftResult, case: ShaftCase) -> str:
    """Of a shaft that is solved as one system."""
    assert case.mean
    if not has_mass(shaft):
        return "Enter the sections or the masses."
    for support in shaft.layout.radial:
        if not any(row.is_loaded[0] for row in case.mean.group(support.index).rows):
            return f"{support.name} has play and no load, so it has no stiffness."
    return "The bearings leave the shaft free to tilt or to move sideways."
