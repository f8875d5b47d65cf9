"""The shaft to scale, in mm, with its loads and masses, its reactions and its deflection curve.

Labels stand in lanes above and below it. Their size is counted in lines of text. The drawing is about 16 lines
high and at most 58 wide, so it needs a wide area.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from bearingfit.mechanics import beam
from bearingfit.model.design.shaft_loads import Drive
from bearingfit.model.shaft.case import ShaftCase
from bearingfit.model.shaft.loads import ShaftLoad, load_name
from bearingfit.model.shaft.results import ShaftResult
from bearingfit.model.shaft.supports import Support
from bearingfit.model.units import Units, digits
from bearingfit.views.governing import short_position_name
from bearingfit.views.plots import shaft_parts
from bearingfit.views.plots.marks import Axis, Dash, Mark, Outline, Plot, Point, Tone, round_step
from bearingfit.views.tables.shaft import centres_are_estimated

_LINES_TO_THE_AXIS = 5  # from the edge of the largest part
_LINES_ALONG = 40
_LETTER_IN_LINES = 0.45
_MAX_LINES_WIDE = 46  # of the positions' labels together
_MAX_LANES = 3
_MIN_SHOWN_N = 1e-3
_OBLIQUE = complex(0.8, 0.6)  # the direction in which x, which points out of the paper, is drawn
_LEGEND: tuple[tuple[str, Tone], ...] = (
    ("↑ y", "main"),
    ("↗ x", "third"),
    ("→ axial", "second"),
    ("thin: reactions", "ink"),
)


@dataclass(frozen=True)
class _Scale:
    line_mm: float  # the height of a line of text
    largest_n: float

    @property
    def edge_mm(self) -> float:
        return _LINES_TO_THE_AXIS * self.line_mm

    def width_mm(self, text: str) -> float:
        return (len(text) + 2) * _LETTER_IN_LINES * self.line_mm

    def arrow_mm(self, force_n: float) -> float:
        """Signed. The arrow of a small force is still long enough for its head."""
        return math.copysign(self.edge_mm * (0.3 + 0.65 * abs(force_n) / self.largest_n), force_n)


def _scale(shaft: ShaftResult, case: ShaftCase, length_mm: float) -> _Scale:
    diameters = [each.bearing.geometry.outside_mm for each in shaft.layout.supports]
    diameters += [each.diameter_mm for each in shaft.geometry.cylinders] if shaft.geometry else []
    radial_n = [*(load.radial_n for load in case.loads), *(each.radial_n for each in case.reactions)]
    forces = [*(each.real for each in radial_n), *(each.imag for each in radial_n), *case.axial_n]
    forces += [load.axial_n for load in case.loads]
    line_mm = max(0.52 * max(diameters) / _LINES_TO_THE_AXIS, length_mm / _LINES_ALONG)
    return _Scale(line_mm, max(_MIN_SHOWN_N, *map(abs, forces)))


def _arrow(tail: complex, along: complex, head_mm: float, tone: Tone, bold: bool) -> Outline:
    """A point of the drawing is one complex number here: along the shaft + i·up."""
    tip, back = tail + along, -head_mm * along / abs(along)
    points = (tail, tip, tip + back * (1 + 0.4j), tip, tip + back * (1 - 0.4j))
    return Outline(tuple((each.real, each.imag) for each in points), tone, bold=bold)


def _arrows(
    at_mm: float, radial_n: complex, axial_n: float, axial_up_mm: float, scale: _Scale, is_load: bool
) -> Iterator[Outline]:
    components: tuple[tuple[float, complex, float, Tone], ...] = (
        (radial_n.real, 1j, 0, "main"),
        (radial_n.imag, _OBLIQUE, 0, "third"),
        (axial_n, 1, axial_up_mm, "second"),
    )
    for force_n, direction, up_mm, tone in components:
        if abs(force_n) >= _MIN_SHOWN_N:
            along = direction * scale.arrow_mm(force_n)
            yield _arrow(
                complex(at_mm, up_mm), along, 0.5 * scale.line_mm, tone if is_load else "ink", is_load
            )


def _axial_position(at_mm: float, units: Units) -> str:
    return f"{round(units.shown(at_mm, 'mm'), 3):g} {units.unit('mm').symbol}".replace("-", "−")


def _sizes(load: ShaftLoad, units: Units) -> str:
    parts = (("y", load.radial_n.real), ("x", load.radial_n.imag), ("axial", load.axial_n))
    sizes = [f"{name} {units.number(size, 'N')}" for name, size in parts if abs(size) >= _MIN_SHOWN_N]
    return f"{', '.join(sizes) or '0'} {units.unit('N').symbol}"


def _lanes(positions_mm: Sequence[float], labels: Sequence[str], scale: _Scale) -> list[int]:
    """For each label, the lowest lane in which it touches no other."""
    lanes, filled_to_mm = [0] * len(labels), dict[int, float]()
    for index in sorted(range(len(labels)), key=lambda each: positions_mm[each]):
        half_mm, lane = scale.width_mm(labels[index]) / 2, 0
        while filled_to_mm.get(lane, -math.inf) > positions_mm[index] - half_mm:
            lane += 1
        lanes[index], filled_to_mm[lane] = lane, positions_mm[index] + half_mm
    return lanes


class _Labelled(NamedTuple):
    at_mm: float
    name: str
    details: str = ""


def _on_the_shaft(shaft: ShaftResult, case: ShaftCase, units: Units) -> list[_Labelled]:
    """Its loads, its masses and its nose."""
    masses = shaft.layout.given.masses
    found = [_Labelled(load.at_mm, load.name, f": {_sizes(load, units)}") for load in case.loads]
    found += [
        _Labelled(each.at_mm, load_name("mass", number, masses), f": {units.text(each.mass_kg, 'kg')}")
        for number, each in enumerate(masses)
    ]
    return found + ([_Labelled(case.nose.at_mm, "Nose")] if case.nose else [])


def _upper_labels(parts: Sequence[_Labelled], scale: _Scale, units: Units) -> Iterator[Point]:
    """Crowded parts get only their names, or no label at all. The tables list them all."""
    positions_mm = [each.at_mm for each in parts]
    labels = [f"{each.name} at {_axial_position(each.at_mm, units)}{each.details}" for each in parts]
    if max(_lanes(positions_mm, labels, scale), default=0) >= _MAX_LANES:
        labels = [each.name for each in parts]
    for at_mm, label, lane in zip(positions_mm, labels, _lanes(positions_mm, labels, scale), strict=True):
        if lane < _MAX_LANES:
            yield Point(at_mm, scale.edge_mm + (lane + 0.6) * scale.line_mm, label, "centre", shape="none")


def _masses_and_nose(case: ShaftCase, scale: _Scale) -> Iterator[Mark]:
    for mass in case.layout.given.masses:
        yield from shaft_parts.mass(mass.at_mm, 0.7 * scale.line_mm)
        yield Outline(((mass.at_mm, 0), (mass.at_mm, scale.edge_mm)), "muted", dash="dotted")
    if case.nose:
        yield Outline(((case.nose.at_mm, 0), (case.nose.at_mm, scale.edge_mm)), "muted", dash="dotted")
        yield Point(case.nose.at_mm, 0, tone="second", shape="diamond")


def _loads(case: ShaftCase, scale: _Scale) -> Iterator[Mark]:
    for load in case.loads:
        if isinstance(load.given, Drive):
            yield from shaft_parts.wheel(load.given, 0.4 * scale.line_mm, scale.edge_mm)
        yield Outline(((load.at_mm, 0), (load.at_mm, scale.edge_mm)), "muted", dash="dotted")
        furthest_mm = scale.edge_mm - 0.4 * scale.line_mm
        up_mm = min(max(load.offset_mm.real, -furthest_mm), furthest_mm)
        yield from _arrows(load.at_mm, load.radial_n, load.axial_n, up_mm, scale, is_load=True)
        yield Point(load.at_mm, 0, tone="main")


def _reactions(case: ShaftCase, scale: _Scale) -> Iterator[Mark]:
    """The forces of the bearings on the shaft."""
    for at_mm, radial_n, axial_n in zip(
        case.layout.centres_mm, (each.radial_n for each in case.reactions), case.axial_n, strict=True
    ):
        yield from _arrows(at_mm, -radial_n, -axial_n, 0, scale, is_load=False)
        yield Point(at_mm, 0, shape="small")


def _side_by_side(wanted_mm: Sequence[float], widths_mm: Sequence[float]) -> list[float]:
    """The middles of labels, in rising order: where they are wanted, or moved apart where they would meet."""
    gaps_mm = [(one + other) / 2 for one, other in pairwise(widths_mm)]
    pushed_right, pushed_left = list(wanted_mm), list(wanted_mm)
    for index, gap_mm in enumerate(gaps_mm):
        pushed_right[index + 1] = max(pushed_right[index + 1], pushed_right[index] + gap_mm)
    for index, gap_mm in reversed(list(enumerate(gaps_mm))):
        pushed_left[index] = min(pushed_left[index], pushed_left[index + 1] - gap_mm)
    return [(right + left) / 2 for right, left in zip(pushed_right, pushed_left, strict=True)]


def _position_lines(case: ShaftCase, support: Support, in_full: bool, units: Units) -> list[str]:
    radial = units.format("Fr {:N}", case.radial_n[support.index])
    axial = units.format("Fa {:N}", abs(case.axial_n[support.index]))
    if not in_full:
        return [short_position_name(support.name), support.bearing.name, radial, axial]
    where, role = _axial_position(support.at_mm, units), case.layout.roles[support.index]
    return [f"{support.name} at {where}: {support.bearing.name}, {role}", f"{radial}, {axial}"]


def _position_labels(case: ShaftCase, scale: _Scale, units: Units) -> Iterator[Point]:
    """Under each position. Where there is no room for them in full, they are short and have more lines."""
    supports = case.layout.in_order
    for in_full in (True, False):
        lines = [_position_lines(case, support, in_full, units) for support in supports]
        widths_mm = [max(map(scale.width_mm, own)) for own in lines]
        if sum(widths_mm) <= _MAX_LINES_WIDE * scale.line_mm:
            break
    for at_mm, own in zip(_side_by_side([each.at_mm for each in supports], widths_mm), lines, strict=True):
        for lane, label in enumerate(own):
            yield Point(at_mm, -scale.edge_mm - (lane + 0.6) * scale.line_mm, label, "centre", shape="none")


def _deflection_curves(line: beam.DeflectionCurve, scale: _Scale) -> tuple[list[Outline], str]:
    """One for each plane that bends, and the text of their legend."""
    max_mm = float(np.abs(line.deflection_mm).max())
    if max_mm < 1e-9:
        return [], "no deflection"
    factor = round_step(scale.edge_mm / max_mm, 3.5)
    planes: tuple[tuple[str, Tone, Dash], ...] = (("y", "main", "solid"), ("x", "third", "dashed"))
    lines, named = [], []
    for (name, tone, dash), up_mm in zip(
        planes, (line.deflection_mm.real, line.deflection_mm.imag), strict=True
    ):
        if np.abs(up_mm).max() > 1e-3 * max_mm:
            points = zip(line.at_mm.tolist(), (factor * up_mm).tolist(), strict=True)
            lines.append(Outline(tuple(points), tone, dash=dash))
            named.append(f"{name} {dash}")
    return lines, f"deflection drawn × {digits(factor, 0 if factor >= 1 else None)}: {', '.join(named)}"


def _legend(bending: str, middle_mm: float, up_mm: float, scale: _Scale) -> Iterator[Point]:
    entries: tuple[tuple[str, Tone], ...] = (*_LEGEND, (bending, "ink"))
    at_mm = middle_mm - sum(scale.width_mm(text) for text, _ in entries) / 2
    for text, tone in entries:
        width_mm = scale.width_mm(text)
        yield Point(at_mm + width_mm / 2, up_mm, text, "centre", tone, "none")
        at_mm += width_mm


def height_in_lines(plot: Plot) -> int:
    """Of a shaft's drawing: with less room than this, its labels overlap."""
    lanes = {mark.y for mark in plot.marks if isinstance(mark, Point) and mark.label}
    return 2 * _LINES_TO_THE_AXIS + len(lanes)


def drawing(shaft: ShaftResult, case: int, units: Units) -> Plot:
    result, layout = shaft.cases[case], shaft.layout
    start_mm, end_mm = shaft.ends_mm
    left_mm, right_mm = min(start_mm, *layout.centres_mm), max(end_mm, *layout.centres_mm)
    scale = _scale(shaft, result, right_mm - left_mm)
    curves, bending = _deflection_curves(result.curve, scale) if result.curve else ([], "")
    if shaft.geometry is None:
        bending = f"rigid shaft, {bending}" if curves else "rigid shaft assumed"
    labels = list(_position_labels(result, scale, units))
    legend_mm = min(each.y for each in labels) - 1.3 * scale.line_mm
    labels += _upper_labels(_on_the_shaft(shaft, result, units), scale, units)
    labels += _legend(bending, (left_mm + right_mm) / 2, legend_mm, scale)
    marks = (
        *shaft_parts.shaft_outline(shaft),
        *(
            mark
            for support in layout.supports
            for mark in shaft_parts.bearings_at(support, layout.facing(support))
        ),
        Outline(((left_mm - scale.line_mm, 0), (right_mm + scale.line_mm, 0)), "muted", dash="dotted"),
        *curves,
        *_reactions(result, scale),
        *_loads(result, scale),
        *_masses_and_nose(result, scale),
        *labels,
    )
    x = Axis(
        "",
        min(left_mm - scale.edge_mm, *(each.x - scale.width_mm(each.label) / 2 for each in labels)),
        max(right_mm + scale.edge_mm, *(each.x + scale.width_mm(each.label) / 2 for each in labels)),
    )
    heights_mm, half_line_mm = [scale.edge_mm, *(each.y for each in labels)], 0.6 * scale.line_mm
    y = Axis("", min(heights_mm) - half_line_mm, max(heights_mm) + half_line_mm)
    title = f"The shaft to scale: {result.name}" + " (load centres and reactions ≈)" * centres_are_estimated(
        shaft
    )
    return Plot("shaft", title, x, y, (), marks, to_scale=True)
