"""The shaft in section and to scale, in mm, with its dimensions, its loads and reactions, and its deflection curve."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from bearingfit.mechanics import beam
from bearingfit.model.design.shaft_loads import Drive
from bearingfit.model.shaft.case import ShaftCase
from bearingfit.model.shaft.loads import ShaftLoad, load_name
from bearingfit.model.shaft.results import ShaftResult
from bearingfit.model.units import Units, digits
from bearingfit.views.governing import short_position_name
from bearingfit.views.plots.marks import (
    Axis,
    Dash,
    Diameter,
    Dimension,
    Legend,
    Lettering,
    Mark,
    Note,
    Outline,
    Plot,
    Point,
    Tone,
    round_step,
)
from bearingfit.views.plots.shaft_parts import ShaftParts
from bearingfit.views.plots.shapes.solids import centre_line
from bearingfit.views.tables.shaft import centres_are_estimated

_MIN_SHOWN_N = 1e-3
_OBLIQUE = complex(0.8, 0.6)  # the direction in which x, which points out of the paper, is drawn
_LEGEND: Legend = (
    (("↑ y", "main"), ("↗ x", "third"), ("→ z, axial", "second")),
    (("thin arrows: reactions", "ink"),),
)
_LINES_HIGH, _SLENDER_LINES_HIGH = 16, 14
_SLENDER = 6  # length over height
# The ranks of the rows of dimensions.
_BEARINGS, _LOADS, _OVERALL = range(3)


@dataclass(frozen=True)
class _Arrows:
    height_mm: float  # of the drawing above the axis
    largest_n: float

    def _arrow(
        self, tail: complex, direction: complex, force_n: float, tone: Tone, bold: bool
    ) -> Iterator[Outline]:
        """A point is one complex number here: along the shaft + i·up. A small force still has room for its head."""
        along = direction * math.copysign(
            self.height_mm * (0.3 + 0.6 * abs(force_n) / self.largest_n), force_n
        )
        tip, back = tail + along, -(0.16 if bold else 0.1) * self.height_mm * along / abs(along)
        head = (tip, tip + back * (1 + 0.35j), tip + back * (1 - 0.35j))
        for points, is_head in (((tail, tip + back), False), (head, True)):
            corners = tuple((each.real, each.imag) for each in points)
            yield Outline(corners, tone, closed=is_head, bold=bold or is_head)

    def of(
        self, at_mm: float, radial_n: complex, axial_n: float, axial_up_mm: float, is_load: bool
    ) -> Iterator[Outline]:
        furthest_mm = 0.9 * self.height_mm
        components: tuple[tuple[float, complex, float, Tone], ...] = (
            (radial_n.real, 1j, 0, "main"),
            (radial_n.imag, _OBLIQUE, 0, "third"),
            (axial_n, 1, min(max(axial_up_mm, -furthest_mm), furthest_mm), "second"),
        )
        for force_n, direction, up_mm, tone in components:
            if abs(force_n) >= _MIN_SHOWN_N:
                yield from self._arrow(complex(at_mm, up_mm), direction, force_n, tone, bold=is_load)


def _forces(case: ShaftCase, height_mm: float) -> Iterator[Mark]:
    """Those of the bearings on the shaft, and then the loads."""
    radial_n = [*(load.radial_n for load in case.loads), *(each.radial_n for each in case.reactions)]
    sizes_n = [*(each.real for each in radial_n), *(each.imag for each in radial_n), *case.axial_n]
    sizes_n += [load.axial_n for load in case.loads]
    arrows = _Arrows(height_mm, max(_MIN_SHOWN_N, *map(abs, sizes_n)))
    for at_mm, reaction, axial_n in zip(case.layout.centres_mm, case.reactions, case.axial_n, strict=True):
        yield from arrows.of(at_mm, -reaction.radial_n, -axial_n, 0, is_load=False)
        yield Point(at_mm, 0, shape="small")
    for load in case.loads:
        yield from arrows.of(load.at_mm, load.radial_n, load.axial_n, load.offset_mm.real, is_load=True)
        yield Point(load.at_mm, 0, tone="main")
    if case.nose:
        yield Point(case.nose.at_mm, 0, tone="second", shape="diamond")


def _deflection_curves(line: beam.DeflectionCurve, height_mm: float) -> tuple[list[Outline], str]:
    """One for each plane that bends, and the text of their legend."""
    max_mm = float(np.abs(line.deflection_mm).max())
    if max_mm < 1e-9:
        return [], "no deflection"
    factor = round_step(height_mm / max_mm, 6)
    planes: tuple[tuple[Tone, Dash], ...] = (("main", "solid"), ("third", "dashed"))
    lines = []
    for (tone, dash), up_mm in zip(planes, (line.deflection_mm.real, line.deflection_mm.imag), strict=True):
        if np.abs(up_mm).max() > 1e-3 * max_mm:
            points = zip(line.at_mm.tolist(), (factor * up_mm).tolist(), strict=True)
            lines.append(Outline(tuple(points), tone, dash=dash))
    return lines, f"deflection × {digits(factor, 0 if factor >= 1 else None)}"


def _length(length_mm: float, units: Units, decimals: int = 3) -> str:
    """With at most so many decimals."""
    return f"{round(units.shown(length_mm, 'mm'), decimals):.9g}"


def _seat(diameter_mm: float, units: Units) -> str:
    return f"Ø{_length(diameter_mm, units, 4 if units.inch else 3)}"


def _sizes(load: ShaftLoad, units: Units) -> str:
    parts = (("y", load.radial_n.real), ("x", load.radial_n.imag), ("axial", load.axial_n))
    sizes = [f"{name} {units.number(size, 'N')}" for name, size in parts if abs(size) >= _MIN_SHOWN_N]
    return f"{', '.join(sizes)} {units.unit('N').symbol}" if sizes else "no force"


def _load_notes(case: ShaftCase, parts: ShaftParts, units: Units) -> Iterator[Note]:
    """Of its loads, its masses and its nose."""

    def note(at_mm: float, name: str, *lines: str) -> Note:
        return Note(at_mm, parts.surface_at(at_mm), name, lines)

    for load in case.loads:
        pitch = f", Ø{_length(load.given.pitch_diameter_mm, units)}" if isinstance(load.given, Drive) else ""
        yield note(load.at_mm, load.name, load.name + pitch, _sizes(load, units))
    masses = case.layout.given.masses
    for number, mass in enumerate(masses):
        name = load_name("mass", number, masses)
        yield note(mass.at_mm, name, name, units.text(mass.mass_kg, "kg"))
    if case.nose:
        yield note(case.nose.at_mm, "Nose", "Nose")


def _position_notes(shaft: ShaftResult, case: ShaftCase, parts: ShaftParts, units: Units) -> Iterator[Note]:
    for support, mounted in zip(case.layout.in_order, parts.mounted, strict=True):
        index, name = support.index, short_position_name(support.name)
        lines = [
            f"{name}: {support.bearing.name}, {case.layout.roles[index]}",
            units.format("Fr {:N}, Fa {:N}", case.radial_n[index], abs(case.axial_n[index])),
        ]
        seats = [
            f"{_seat(seat.drawn_mm, units)} {seat.fit}"
            for seat in shaft.positions[index].seats
            if seat.fit and seat.fit[0].isalpha()
        ]
        yield Note(support.at_mm, mounted.row.top, name, (*lines, *filter(None, [", ".join(seats)])))


def _seat_diameters(shaft: ShaftResult, parts: ShaftParts, units: Units) -> Iterator[Diameter]:
    """Each on the side away from its reaction. A sleeve's shaft that is only sketched has none, nor has a taper."""
    for support, mounted in zip(shaft.layout.in_order, parts.mounted, strict=True):
        place = shaft.positions[support.index].place
        side = (place.facing or place.outboard) if place else 1
        placed = mounted.row.end(side)
        shape = placed.bearing.geometry
        if placed.sleeve.shaft_mm if placed.sleeve else not shape.tapered_bore:
            inset = 0.45 if support.hold == "one_way" else 0.2
            at_mm = mounted.edge(side) - side * inset * shape.width_mm
            yield Diameter(at_mm, placed.shaft, _seat(2 * placed.shaft, units), side)


def _to_the_loads(bearings_mm: Sequence[float], loads_mm: Iterable[float]) -> list[tuple[float, float]]:
    """Each load from the bearing or load on its left; those beyond the first bearing from the one on their right."""
    loads = set(loads_mm) - set(bearings_mm)
    return [
        (left, right)
        for left, right in pairwise(sorted({*bearings_mm, *loads}))
        if right in loads or left < bearings_mm[0]
    ]


def _lengths(
    shaft: ShaftResult, notes: Sequence[Note], parts: ShaftParts, units: Units
) -> Iterator[tuple[int, tuple[Dimension, ...]]]:
    """The ends of a shaft without sections are only sketched, and so have no dimensions."""

    def row(spans: Iterable[tuple[float, float]], form: str = "{}") -> tuple[Dimension, ...]:
        return tuple(
            Dimension(
                left,
                right,
                0.0,
                (-parts.surface_at(left), -parts.surface_at(right)),
                form.format(_length(right - left, units)),
            )
            for left, right in spans
        )

    bearings_mm = [each.at_mm for each in shaft.layout.in_order]
    main = list(pairwise(sorted({*bearings_mm, *(shaft.ends_mm if shaft.geometry else ())})))
    # The row stays while it is empty, or the drawing would change its scale as a load is dragged over a bearing.
    if notes:
        yield (
            _LOADS,
            row(span for span in _to_the_loads(bearings_mm, (each.x for each in notes)) if span not in main),
        )
    yield _BEARINGS, row(main)
    if shaft.geometry and len(main) > 1:
        yield _OVERALL, row([shaft.ends_mm], "({})")  # an auxiliary dimension: it is the sum of the row above


def height_in_lines(plot: Plot) -> int:
    """The height at which a shaft's drawing, as wide as a page, has all its notes and dimensions."""
    is_slender = plot.x.high - plot.x.low > _SLENDER * (plot.y.high - plot.y.low)
    return _SLENDER_LINES_HIGH if is_slender else _LINES_HIGH


def drawing(shaft: ShaftResult, case: int, units: Units) -> Plot:
    result = shaft.cases[case]
    drives = (load.given for load in result.loads if isinstance(load.given, Drive))
    parts = ShaftParts(shaft, (*drives, *shaft.layout.given.masses))
    outlines, height_mm = list(parts.outlines()), parts.height
    curves, bending = _deflection_curves(result.curve, height_mm) if result.curve else ([], "")
    if shaft.geometry is None:
        bending = f"rigid shaft, {bending}" if curves else "rigid shaft assumed"
    forces = list(_forces(result, height_mm))
    along_mm = [x for each in (*outlines, *forces) if isinstance(each, Outline) for x, _ in each.points]
    left_mm, right_mm = min(along_mm) - 0.08 * height_mm, max(along_mm) + 0.08 * height_mm
    loads = tuple(_load_notes(result, parts, units))
    lettering = Lettering(
        upper=loads,
        lower=tuple(_position_notes(shaft, result, parts, units)),
        lengths=tuple(_lengths(shaft, loads, parts, units)),
        diameters=tuple(_seat_diameters(shaft, parts, units)),
        legend=(*_LEGEND, ((bending, "ink"),)) if bending else _LEGEND,
        exaggerated=tuple(curves),
    )
    subject = "The turning hub on its axle" if parts.is_hub else "The shaft"
    estimates = "; load centres and reactions ≈" * centres_are_estimated(shaft)
    return Plot(
        "shaft",
        f"{subject} to scale: {result.name} ({units.unit('mm').symbol}{estimates})",
        Axis("", left_mm, right_mm),
        Axis("", -height_mm, height_mm),
        marks=(*outlines, centre_line((left_mm, 0), (right_mm, 0)), *forces),
        to_scale=True,
        lettering=lettering,
    )
