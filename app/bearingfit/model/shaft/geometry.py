"""The shaft geometry: its sections as cylinders, checked against each other and against what stands on them."""

from dataclasses import dataclass
from itertools import pairwise

from bearingfit.errors import InputError
from bearingfit.mechanics import beam
from bearingfit.model.shaft.layout import Layout
from bearingfit.standards.materials import Material

_TOUCHING_MM = 1e-6
_DRAWN_STEPS = 24


@dataclass(frozen=True)
class ShaftGeometry:
    cylinders: tuple[beam.Cylinder, ...]
    material: Material

    @property
    def even_positions_mm(self) -> list[float]:
        """Enough of them to draw its deflection curve."""
        start_mm, end_mm = self.cylinders[0].from_mm, self.cylinders[-1].to_mm
        return [start_mm + (end_mm - start_mm) * step / _DRAWN_STEPS for step in range(_DRAWN_STEPS + 1)]


def geometry_of(layout: Layout) -> ShaftGeometry | None:
    """None for a rigid shaft. Its material is that of the first position's shaft seat."""
    for number, mass in enumerate(layout.given.masses, 1):
        if mass.given_mass_kg is None:
            raise InputError(f"arrangement.masses[{number}].mass_kg", "This is missing. Give the mass.")
    given = sorted(enumerate(layout.given.sections, 1), key=lambda each: each[1].from_mm)
    if not given:
        return None
    for number, section in given:
        if section.to_mm <= section.from_mm:
            raise InputError(
                f"arrangement.sections[{number}].to_mm",
                f"{section.to_mm:g} mm is not beyond its start, {section.from_mm:g} mm. Enter a larger value.",
            )
        if section.bore_mm >= section.diameter_mm:
            raise InputError(
                f"arrangement.sections[{number}].bore_mm",
                f"{section.bore_mm:g} mm leaves no wall. Give less than {section.diameter_mm:g} mm.",
            )
    for (_, before), (number, after) in pairwise(given):
        if abs(after.from_mm - before.to_mm) > _TOUCHING_MM:
            how = "leaves a gap after" if after.from_mm > before.to_mm else "overlaps"
            problem = (
                f"{after.from_mm:g} mm {how} the section that ends at {before.to_mm:g} mm. Start this section "
                "there."
            )
            raise InputError(f"arrangement.sections[{number}].from_mm", problem)
    cylinders = tuple(
        beam.Cylinder(each.from_mm, each.to_mm, each.diameter_mm, each.bore_mm) for _, each in given
    )
    geometry = ShaftGeometry(cylinders, layout.supports[0].position.seat_materials[0])
    for support in layout.supports:
        require_on(geometry, support.at_mm, support.field("at_mm"))
    for number, mass in enumerate(layout.given.masses, 1):
        require_on(geometry, mass.at_mm, f"arrangement.masses[{number}].at_mm")
    if layout.given.nose_mm is not None:
        require_on(geometry, layout.given.nose_mm, "arrangement.nose_mm")
    return geometry


def require_on(geometry: ShaftGeometry, at_mm: float, field: str) -> None:
    start_mm, end_mm = geometry.cylinders[0].from_mm, geometry.cylinders[-1].to_mm
    if not start_mm <= at_mm <= end_mm:
        problem = (
            f"{at_mm:g} mm is off the shaft, which runs from {start_mm:g} to {end_mm:g} mm. Extend the shaft."
        )
        raise InputError(field, problem)
