"""The columns that a list may have: one for each declared input of a bearing on its seats."""

from collections.abc import Iterator

from bearingfit.files.lists import Column
from bearingfit.model.design import Design
from bearingfit.model.design.declare import Input, Section, inputs
from bearingfit.model.design.editing import held_sections
from bearingfit.model.units import METRIC

DESIGNATION, POSITION, MAKER = "bearing.designation", "position", "maker"
CLASS, CLEARANCE = "bearing.clearance_class", "bearing.radial_clearance_um"
FITS = ("shaft.fit", "housing.fit")
RING_TEMPERATURES = ("case.inner_ring_c", "case.outer_ring_c")
# Without one of these a row is calculated as if it were zero, or at room temperature.
CONDITIONS = (*FITS, *RING_TEMPERATURES, "case.radial_load_n", "case.axial_load_n", "case.speed_rpm")
# Those of the template. The results have columns of their own for them.
USUAL = (POSITION, DESIGNATION, *CONDITIONS)
SIZE = ("bearing.type", "bearing.rows", "bearing.bore_mm", "bearing.outside_mm", "bearing.width_mm")
_OF_A_SHAFT = ("position", "arrangement", "case.force", "case.gear", "case.belt")
_OF_A_COMPARISON = ("alternative", "project.design_name")


def _declared(section: type[Section], prefix: str = "") -> Iterator[tuple[str, Input]]:
    for key, declared in inputs(section).items():
        if prefix + key not in _OF_A_COMPARISON:
            yield prefix + key, declared
    for key, held in held_sections(section).items():
        if held and prefix + key not in (*_OF_A_SHAFT, *_OF_A_COMPARISON):
            yield from _declared(held, f"{prefix}{key}.")


DECLARED = dict(_declared(Design))


def _column(key: str, declared: Input) -> Column:
    section = key.rpartition(".")[0].replace(".", " ").replace("_", " ").capitalize()
    is_clear = key in USUAL or declared.label.startswith(section)
    heading = declared.label if is_clear else f"{section} › {declared.label}"
    has_figures = declared.kind in ("number", "whole", "range", "readings")
    return Column(key, heading, unit=METRIC.unit(declared.unit).symbol if has_figures else None)


_UNORDERED = {key: _column(key, declared) for key, declared in DECLARED.items()}
_UNORDERED |= {POSITION: Column(POSITION, "Position"), MAKER: Column(MAKER, "Maker")}
COLUMNS = {key: _UNORDERED[key] for key in (DESIGNATION, *USUAL, MAKER, *DECLARED)}


def full_heading(column: Column) -> str:
    """The list's speed column is headed "rpm", as plants write it; results are in r/min."""
    return f"{column.heading} ({column.unit.replace('r/min', 'rpm')})" if column.unit else column.heading
