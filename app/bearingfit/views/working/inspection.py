"""The readings against their limits."""

from collections.abc import Iterator

from bearingfit.model.findings.inspection import inspection_of
from bearingfit.model.findings.inspection.measurement import Measurement
from bearingfit.model.findings.inspection.seats import SeatInspection
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.views.working.step import Step, Work

_DIAMETER_DIGITS = 9
# By a measurement's key: where its limits come from.
_SOURCES = {
    "initial_clearance": "The limits of the clearance class; the reading is without the measuring load",
    "clearance_reduction": "The makers' drive-up charts; the reading is the clearance before, less that after",
    "residual_clearance": "On a taper, the makers' drive-up charts; else the worst cases of the residual clearance",
    "outer_ring_temperature": "The hot end of the heat balance",
}


def steps(analysis: PositionAnalysis, case: int | None) -> Iterator[Step]:
    """Those of one load case; for None, those that apply to all."""
    inspection = inspection_of(analysis)
    for seat in inspection.seats if case is None else ():
        yield _size(seat)
        yield from (_form(seat, measured) for measured in seat.measurements[1:])
    for measured in inspection.others:
        if measured.case == case:
            work = _begin(measured, _SOURCES[measured.key])
            _outside(work, measured)
            yield work.step()


def _begin(measured: Measurement, source: str) -> Work:
    title = measured.label if measured.case is None else "Outer ring"
    return Work(f"measured_{measured.key}", f"{title}, as measured", source)


def _outside(work: Work, measured: Measurement) -> None:
    decimals, terms = 4 if measured.unit == "mm" else None, []
    for name, value in zip(("smallest", "largest"), measured.read, strict=True):
        work.found(name, "of the readings", value, unit=measured.unit, decimals=decimals)
        work.let(name, value, measured.unit, significant=_DIAMETER_DIGITS)
    for name, limit, term in (
        ("lower", measured.minimum, "[lower] − [smallest]"),
        ("upper", measured.maximum, "[largest] − [upper]"),
    ):
        if limit is not None:
            work.found(name, f"limit ({measured.against})", limit, unit=measured.unit, decimals=decimals)
            work.let(name, limit, measured.unit, significant=_DIAMETER_DIGITS)
            terms.append(term)
    if terms:
        expression = "[µm per mm]·" * (measured.unit == "mm") + f"max({', '.join(terms)}, 0)"
        work.closed("Outside by", expression, measured.outside_by, measured.difference_unit)


def _size(seat: SeatInspection) -> Step:
    work = _begin(
        seat.size, "The makers' tables of fits, and ISO 286" if seat.is_recommended else "The drawing"
    )
    work.note("Every reading must lie within the limits. The smallest and the largest give the interference.")
    _outside(work, seat.size)
    return work.step()


def _form(seat: SeatInspection, measured: Measurement) -> Step:
    work, readings = _begin(measured, "This program's own rule"), seat.readings
    work.note("The limit is twice the radial run-out of the seat's form, which is measured on the radius.")
    if measured.key.endswith("ovality"):
        work.note("The readings are those of the cross-section in which they differ most.")
        name, diameters_mm = "Ovality", max(readings.sections_mm, key=lambda each: max(each) - min(each))
    else:
        work.note("Each cross-section counts with the mean of its readings.")
        name, diameters_mm = "Taper", tuple(readings.means_mm)
    work.let("largest", max(diameters_mm), "mm", significant=_DIAMETER_DIGITS)
    work.let("smallest", min(diameters_mm), "mm", significant=_DIAMETER_DIGITS)
    work.closed(name, "[µm per mm]·([largest] − [smallest])", measured.read[1], "µm")
    if measured.maximum is not None:
        work.let("run-out", measured.maximum / 2, "µm")
        work.closed("Limit", "2·[run-out]", measured.maximum, "µm")
    return work.step()
