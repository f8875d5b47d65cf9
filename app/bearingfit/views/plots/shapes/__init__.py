"""A bearing's outlines: the one source of its shape for every drawing."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Literal

from bearingfit.model.bearing.bearing import Bearing
from bearingfit.model.bearing.geometry import Geometry
from bearingfit.views.plots.marks import Outline
from bearingfit.views.plots.shapes.rings import BY_DRAWING
from bearingfit.views.plots.shapes.solids import Polygon, hatched_the_other_way, solid
from bearingfit.views.plots.shapes.tapered import tapered

Ring = Literal["inner", "outer"]


@dataclass(frozen=True, eq=False)
class BearingShape:
    """The half above the axis, in mm from its middle. It takes thrust on the shaft towards the right."""

    solids: tuple[Outline, ...]  # the rings, and then the elements that lie over them
    contacts: tuple[Polygon, ...]  # from the inner end to the outer

    def ring(self, ring: Ring) -> Polygon:
        return [point for each in self.solids if each.part == f"{ring} ring" for point in each.points]

    @cached_property
    def faces(self) -> dict[Ring, tuple[float, float]]:
        """The left and the right one of each ring that it has."""
        rings: tuple[Ring, ...] = ("inner", "outer")
        along = {ring: [x for x, _ in self.ring(ring)] for ring in rings}
        return {ring: (min(x), max(x)) for ring, x in along.items() if x}


def shape_of(bearing: Bearing) -> BearingShape:
    return _shape(bearing.kind.drawing, bearing.geometry, bearing.series)


@lru_cache(maxsize=16)
def _shape(drawing: str, geometry: Geometry, series: str | None) -> BearingShape:
    parts = tapered(geometry, series) if drawing == "tapered" else BY_DRAWING[drawing](geometry)
    inner = [solid("inner ring", ring) for ring in parts.inner_rings if ring]
    solids = (
        *inner[:1],
        *map(hatched_the_other_way, inner[1:]),
        *(solid("outer ring", ring) for ring in parts.outer_rings if ring),
        *(solid("rolling element", element) for element in parts.elements),
    )
    return BearingShape(solids, tuple(parts.contacts))
