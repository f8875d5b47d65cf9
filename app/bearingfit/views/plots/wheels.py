"""Gears, pulleys and masses in section, above the axis, in mm. Only a pitch diameter is given: the rest is sketched."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from bearingfit.model.design.shaft import ShaftMass
from bearingfit.model.design.shaft_loads import Belt, Drive, Gear
from bearingfit.model.shaft.loads import cone_angle_deg
from bearingfit.views.plots.marks import Outline
from bearingfit.views.plots.shapes.solids import Polygon, block, centre_line, solid, wave

_WEB, _RIM = 0.4, 0.8  # their widths, as shares of the hub's
_HUB = 1.45  # its outside over its bore
_STEEPEST_CONE = 1.2
_GROOVES = 2


@dataclass(frozen=True)
class Wheel:
    given: Drive | ShaftMass
    half_width: float
    seat: float  # the radius of what it sits on
    max_radius: float  # a larger wheel is broken off
    break_radius: float

    @property
    def at_mm(self) -> float:
        return self.given.at_mm

    @property
    def _pitch(self) -> float:
        """A mass is a disc of its polar inertia, as far as that fits the drawing."""
        if isinstance(self.given, Drive):
            return self.given.pitch_diameter_mm / 2
        radius = 1000 * math.sqrt(2 * self.given.polar_kg_m2 / self.given.mass_kg) or 0.7 * self.break_radius
        return min(max(radius, _HUB * self.seat), 0.85 * self.break_radius)

    @property
    def _tooth(self) -> float:
        """How far a tooth stands out beyond the pitch line."""
        return min(self._pitch / 9, 0.3 * self.half_width)

    @property
    def is_broken(self) -> bool:
        return isinstance(self.given, Drive) and self._pitch + self._tooth > self.max_radius

    @property
    def top(self) -> float:
        if isinstance(self.given, ShaftMass):
            return self._pitch
        return self.break_radius if self.is_broken else max(self._pitch + self._tooth, self.seat)

    def _across(self, share: float, radius: float) -> Polygon:
        """A line from left to right over this share of the hub's width. On a bevel gear it follows the pitch cone."""
        cone_deg = cone_angle_deg(self.given) if isinstance(self.given, Gear) else 0.0
        slope = min(max(math.tan(math.radians(cone_deg)), -_STEEPEST_CONE), _STEEPEST_CONE)
        half = share * self.half_width
        rise = min(max(half * slope, -radius / 3), radius / 3)
        return [(self.at_mm - half, radius - rise), (self.at_mm + half, radius + rise)]

    def _body(self, flank: Polygon) -> Polygon:
        """Down the right flank and up the left one. `flank` has shares of the hub's half width, and radii."""
        sides = ((1, reversed(flank)), (-1, flank))
        return [
            (self.at_mm + side * share * self.half_width, y) for side, points in sides for share, y in points
        ]

    def _hub(self, outside: float) -> Polygon:
        top = min(_HUB * self.seat, (self.seat + outside) / 2)
        return [(1, self.seat), (1, top), (_WEB, top)]

    def _broken_off(self) -> Outline:
        edge = self._body([*self._hub(self.break_radius), (_WEB, self.break_radius)])
        return solid("wheel", edge, wave(edge[-1], edge[0], 0.2 * self.half_width))

    def _grooved(self, outside: float, depth: float) -> Polygon:
        (left, _), (right, _) = self._across(_RIM, outside)
        pitch = (right - left) / _GROOVES
        groove = ((0.15, 0), (0.38, depth), (0.62, depth), (0.85, 0))
        inside = [
            (left + (n + share) * pitch, outside - down) for n in range(_GROOVES) for share, down in groove
        ]
        return [(left, outside), *inside, (right, outside)]

    def _whole(self) -> Iterator[Outline]:
        kind = self.given.kind if isinstance(self.given, Gear | Belt) else ""
        pitch, tooth = self._pitch, self._tooth
        has_teeth = not (kind == "v_belt" or kind.startswith("flat"))
        root = pitch if kind.startswith("flat") else pitch - 1.25 * tooth
        rim = self._grooved(pitch + tooth, 2.25 * tooth) if kind == "v_belt" else self._across(_RIM, root)
        under_rim = min(y for _, y in rim) - 1.5 * tooth
        if under_rim > 1.2 * _HUB * self.seat:
            flank = [*self._hub(under_rim), (_WEB, under_rim), (_RIM, under_rim)]
            yield solid("wheel", [*rim, *self._body(flank)])
        elif root > self.seat:  # any smaller pinion is cut into the shaft
            yield solid(
                "wheel", [*((x, max(y, self.seat)) for x, y in rim), *self._body([(_RIM, self.seat)])]
            )
        if has_teeth:
            yield solid("teeth", [*self._across(_RIM, root), *reversed(self._across(_RIM, pitch + tooth))])
        if kind == "worm":
            thread = self._grooved(pitch + tooth, 2.25 * tooth)
            yield Outline(tuple(thread), part="teeth")
        yield centre_line(*self._across(1.3, pitch))

    def outlines(self) -> Iterator[Outline]:
        if isinstance(self.given, ShaftMass):
            left, right = self.at_mm - self.half_width, self.at_mm + self.half_width
            yield block("disc", (left, right), (self.seat, max(self._pitch, 1.1 * self.seat)))
        elif self.is_broken:
            yield self._broken_off()
        else:
            yield from self._whole()
