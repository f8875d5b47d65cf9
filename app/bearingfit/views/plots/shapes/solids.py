"""How each machine part is shown in a section, after ISO 128: what is hatched, and how neighbours are told apart."""

import math
from collections.abc import Iterable
from dataclasses import replace
from typing import Literal

from bearingfit.views.plots.marks import Hatch, Outline, Tone

Corner = tuple[float, float]
Polygon = list[Corner]
Part = Literal[
    "inner ring",
    "outer ring",
    "rolling element",
    "shaft",
    "hollow shaft",
    "housing",
    "nut",
    "cover",
    "spacer",
    "shim",
    "sleeve",
    "wheel",
    "teeth",
    "disc",
]
_FINE, _MEDIUM, _COARSE = 4.0, 6.0, 10.0
# Parts that touch differ in slope or in step. Solid shafts, rolling elements and teeth are never cut, and a shim
# is too thin for hatching.
_LOOKS: dict[Part, tuple[Tone, Hatch | None]] = {
    "inner ring": ("muted", Hatch(-1, _FINE)),
    "outer ring": ("muted", Hatch(1, _FINE)),
    "rolling element": ("main", None),
    "shaft": ("muted", None),
    "hollow shaft": ("muted", Hatch(1, _COARSE)),
    "housing": ("muted", Hatch(-1, _COARSE)),
    "nut": ("second", Hatch(1, _MEDIUM)),
    "cover": ("second", Hatch(1, _MEDIUM)),
    "spacer": ("second", Hatch(-1, _MEDIUM)),
    "shim": ("ink", None),
    "sleeve": ("third", Hatch(1, _FINE)),
    "wheel": ("third", Hatch(-1, _MEDIUM)),
    "teeth": ("third", None),
    "disc": ("muted", Hatch(-1, _MEDIUM)),
}
_WAVE_POINTS = 6  # for each half wave


def solid(part: Part, edge: Iterable[Corner], break_line: Iterable[Corner] = ()) -> Outline:
    """A part that goes on beyond the drawing has a break line, from the end of its edge back to the start."""
    (tone, hatch), real, broken = _LOOKS[part], tuple(edge), tuple(break_line)
    return Outline(
        real + broken, tone, closed=True, hatch=hatch, part=part, edge_points=len(real) if broken else None
    )


def block(part: Part, x: tuple[float, float], y: tuple[float, float]) -> Outline:
    return solid(part, ((x[0], y[0]), (x[1], y[0]), (x[1], y[1]), (x[0], y[1])))


def centre_line(start: Corner, end: Corner) -> Outline:
    """An axis, a pitch line or a load line."""
    return Outline((start, end), dash="chain")


def wave(start: Corner, end: Corner, height: float, half_waves: int = 2) -> Polygon:
    """A break line, as if drawn by hand."""
    first, along = complex(*start), complex(*end) - complex(*start)
    across, steps = 1j * height * along / (abs(along) or 1), _WAVE_POINTS * half_waves
    inside = (
        first + along * step / steps + across * math.sin(math.pi * step / _WAVE_POINTS)
        for step in range(1, steps)
    )
    return [start, *((point.real, point.imag) for point in inside), end]


def moved(outline: Outline, along: float = 0.0, turn: int = 1, side: int = 1) -> Outline:
    """Turned end for end if `turn` is −1, then moved along the axis, and below it if `side` is −1."""
    return replace(outline, points=tuple((along + turn * x, side * y) for x, y in outline.points))


def hatched_the_other_way(outline: Outline) -> Outline:
    return replace(outline, hatch=outline.hatch and Hatch(-outline.hatch.slope, outline.hatch.step))
