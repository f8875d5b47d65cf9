"""The card's entries for one position, until its bearings sit on their seats."""

from collections.abc import Iterator
from dataclasses import replace

from bearingfit.model.design import ARRANGEMENTS
from bearingfit.model.findings.inspection import inspection_of
from bearingfit.model.findings.inspection.measurement import Measurement
from bearingfit.model.findings.inspection.seats import SeatInspection, inspect_seat
from bearingfit.model.findings.rules.seats import HOTTEST_RING_C
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.seats.interference import Seat, Side
from bearingfit.model.seats.mounting import pressing, seat_form
from bearingfit.model.seats.seated_bearing import SeatedBearing
from bearingfit.model.units import say
from bearingfit.standards import sleeves
from bearingfit.standards.fits import fit_label, shaft_deviation_um
from bearingfit.views.card.lines import Entry, Line, Remark, measured, to_know, to_read, to_tick
from bearingfit.views.tables import holding
from bearingfit.views.tables.summary import bearing_to_order
from bearingfit.views.tables.table import Row, diameter_decimals


def _measurements(analysis: PositionAnalysis) -> dict[str, Measurement]:
    return {each.key: each for each in inspection_of(analysis).others}


def _seat_name(member: SeatedBearing, seat: Seat) -> str:
    return member.naming.label(seat.side.capitalize() + " under the sleeve" * bool(seat.sleeve))


def _without_limits(member: SeatedBearing, side: Side) -> Line:
    name = member.naming.label(side.capitalize())
    return Line(Row(f"{name} diameter (no limits given)", "mm", ()), 2, is_checked=False)


def under_the_sleeve(name: str, seat: Seat) -> Row | None:
    """The limits that the makers ask for. None without a sleeve, or where its shaft is not known."""
    if not (seat.sleeve and (shaft_mm := seat.sleeve.shaft_mm)):
        return None
    low_um, high_um = shaft_deviation_um(sleeves.SHAFT_FIT, shaft_mm)
    limits_mm = shaft_mm + low_um / 1e3, shaft_mm + high_um / 1e3
    return Row(f"{name}, recommended {sleeves.SHAFT_FIT}", "mm", limits_mm, diameter_decimals(*limits_mm))


def _size(member: SeatedBearing, seat: Seat, found: SeatInspection | None) -> Iterator[Entry]:
    name = _seat_name(member, seat)
    if found:
        size = found.size
        label = f"{name}, {found.against}" if found.limits_um else name
        yield from measured(size, label, diameter_decimals(*size.read, size.minimum, size.maximum))
    elif seat.limits_mm:
        label = f"{name}, {fit_label(seat.fit) if seat.fit else 'drawing'}"
        yield Line(Row(label, "mm", seat.limits_mm, diameter_decimals(*seat.limits_mm)), 2)
    elif recommended := under_the_sleeve(name, seat):
        yield Line(recommended, 2)
    elif seat.sleeve:
        yield _without_limits(member, seat.side)
    else:
        yield to_tick(f"{name}: the taper matches its gauge")


def _form(member: SeatedBearing, seat: Seat, found: SeatInspection | None) -> Iterator[Entry]:
    form = seat_form(seat.side, member.bearing, found.drawn if found else seat)
    name = member.naming.label(seat.side.capitalize())
    entered = found.measurements[1:] if found else ()
    for each in entered:
        yield from measured(each, each.label)
    if form is None:
        return
    # A tapered seat is meant to taper.
    subjects = ("ovality", "taper") if seat.drawn_um or seat.sleeve else ("ovality",)
    if left := [each for each in subjects if not any(own.key.endswith(each) for own in entered)]:
        limits = None, form.diameter_variation_um
        yield Line(Row(f"{name} {' and '.join(left)}", "µm", limits, estimated=form.estimated), len(left))


def seats(analysis: PositionAnalysis) -> Iterator[Entry]:
    """Two bearings of a set may have a seat each."""
    for member in analysis.position.members:
        sides: dict[Side, Seat | None] = {"shaft": member.shaft, "housing": member.housing}
        for side, seat in sides.items():
            if seat is None:
                yield _without_limits(member, side)
                continue
            found = inspect_seat(analysis, member, seat)
            yield from _size(member, seat, found)
            yield from _form(member, seat, found)


def repairs(analysis: PositionAnalysis) -> Iterator[Entry]:
    """The ways to mend each seat that is too loose, and a line for its new size."""
    for found in inspection_of(analysis).seats:
        if found.repairs:
            size = found.size
            yield from (Remark(say("{seat}: {way}", seat=size.label, way=each)) for each in found.repairs)
            limits_mm = size.minimum, size.maximum
            yield Line(
                Row(f"{size.label} after the repair", "mm", limits_mm, diameter_decimals(*limits_mm)), 2
            )


def _number(analysis: PositionAnalysis) -> str:
    names, bearings = bearing_to_order(analysis), analysis.position.set
    if bearings and analysis.position.has_whole_set and sum(bearings.counts) > 1:
        names += f", preload class {bearings.preload_class}" * bool(analysis.design.preload.preload_class)
        names += f", mounted as {ARRANGEMENTS[bearings.arrangement]}"
    return names


def entered_clearance(analysis: PositionAnalysis) -> Row | None:
    """Limits that were entered in place of a class. The designation alone would order another clearance."""
    given = analysis.bearing.given
    if given.adjusted_at_mounting or analysis.is_set_by_shaft:
        return None
    if given.radial_clearance_um:
        return Row("Initial radial clearance", "µm", given.radial_clearance_um)
    if given.axial_clearance_um:
        label = "Initial axial clearance" + "; minus is preload" * (given.axial_clearance_um[0] < 0)
        return Row(label, "µm", given.axial_clearance_um)
    return None


def bearings(analysis: PositionAnalysis) -> Iterator[Entry]:
    """The clearance is asked for only where the mounting depends on it, or where no class stands for it."""
    yield to_tick(_number(analysis))
    initial, label = analysis.initial, "Initial clearance"
    if found := _measurements(analysis).get("initial_clearance"):
        yield from measured(found, f"{label}, {found.against}")
    elif initial and analysis.bearing.given.measured_clearance_um:
        yield Line(Row(label, "µm", ()), 1, read=tuple(dict.fromkeys(initial.radial_um)))
    elif initial and analysis.drive_up:
        yield to_read(Row(f"{label}, before driving up", "µm", initial.radial_um, 0))
    elif entered := entered_clearance(analysis):
        yield to_read(entered)
    if widths := analysis.measured_set:
        classes = " or ".join(widths.classes)
        result = say("class {classes}", classes=classes) if classes else say("in no class")
        row = Row("Axial clearance of the set, from its widths", "µm", ())
        yield Line(row, 1, read=(widths.axial_clearance_um,), result=result, is_outside=not classes)


def _pressed(member: SeatedBearing, seat: Seat) -> Iterator[Entry]:
    made, label = pressing(member.bearing, seat), member.naming.label
    ring, heated = ("inner", "inner ring") if seat.side == "shaft" else ("outer", "housing")
    if made is None or seat.role != "fit":
        return
    if seat.interference_um.max <= 0:
        yield to_tick(label(f"Slide the {ring} ring into place: it needs no heat"))
        return
    can_heat = made.heating_c is not None and made.heating_c <= HOTTEST_RING_C
    if can_heat:
        yield to_read(Row(label(f"Heat the {heated} to"), "°C", (made.heating_c, HOTTEST_RING_C), 0))
    action = "… or press cold, with up to" if can_heat else label(f"Press the {ring} ring with up to")
    yield Line(Row(action, "N", (None, made.press_on_n.max), estimated=True), is_checked=not can_heat)


def _fitted(analysis: PositionAnalysis, member: SeatedBearing, seat: Seat) -> Iterator[Entry]:
    """No ring is mounted on a seat that has to be repaired, so the figures are those after the repair."""
    found = inspect_seat(analysis, member, seat)
    if found and (repaired := found.after_repair):
        text = say(
            "First bring the {side} within its limits. The next figures are for that size.", side=seat.side
        )
        yield Remark(member.naming.sentence(text), True)
        yield from _pressed(member, repaired)
    elif seat.deviation_um is not None:
        yield from _pressed(member, seat)


def _against_a_spacer(analysis: PositionAnalysis, rows: dict[str, Row]) -> Iterator[Entry]:
    assert analysis.taper_spacer
    yield to_read(rows[holding.SPACER_WIDTH])
    yield to_tick("Drive the inner ring up until it touches the spacer")
    yield to_know(Row("Target residual clearance", "µm", (analysis.taper_spacer.target_clearance_um,)))


def _driven_up(analysis: PositionAnalysis) -> Iterator[Entry]:
    drive, found = analysis.drive_up, _measurements(analysis)
    assert drive
    rows = {row.label: row for row in holding.drive_up(analysis).rows}
    reduction, after = "Clearance reduction: before minus after", "Clearance after driving up"
    if analysis.taper_spacer:
        yield from _against_a_spacer(analysis, rows)
        return
    if "clearance_reduction" in found:
        # The drive-up is then worked out from these readings, and is no limit for them.
        yield from measured(found["clearance_reduction"], reduction, 0)
    else:
        yield Remark(
            say(
                "Push the bearing onto the taper until it sits without play. From there, drive it up in small steps."
                + " After each, measure over an unloaded roller: the last feeler blade that passes counts."
                * (not analysis.bearing.kind.has_balls)
            )
        )
        yield to_read(replace(rows[holding.DRIVE_UP], label="Drive-up along the taper"))
        if angle := rows.get(holding.NUT_ANGLE):
            yield to_know(replace(angle, label="… that is a turn of the nut by"))
            yield to_know(replace(rows[holding.NUT_PITCH], label="… if the nut's pitch is"))
        yield to_read(replace(rows[holding.REDUCTION], label=reduction, decimals=0))
    if "residual_clearance" in found:
        yield from measured(found["residual_clearance"], after, 0)
        return
    if analysis.bearing.given.measured_clearance_um and drive.feeler_um:
        feeler = replace(rows[holding.FEELER], values=tuple(dict.fromkeys(drive.feeler_um)))
        yield to_read(replace(feeler, label=after, decimals=0))
    if drive.least_residual_um:
        yield to_read(Row(f"{after}, never less than", "µm", (drive.least_residual_um, None), 0))


def mounting(analysis: PositionAnalysis) -> Iterator[Entry]:
    if analysis.drive_up:
        yield from _driven_up(analysis)
    elif analysis.bearing.geometry.tapered_bore and analysis.shaft is None:
        yield Remark(
            say("The design gives no drive-up for this tapered bore. Ask the engineer for it."), True
        )
    entries = [
        each for member, seat in analysis.position.every_seat for each in _fitted(analysis, member, seat)
    ]
    yield from entries
    reading = analysis.bearing.reading
    is_heated = any(isinstance(each, Line) and each.row.unit == "°C" for each in entries)
    if is_heated and reading and reading.closure:
        yield Remark(say("Seals and grease may allow less heat than this. Keep to the maker's limit."))
    if not (entries or analysis.drive_up):
        yield to_tick("Mounted by the maker's instructions")
    is_taken = analysis.drive_up and not analysis.taper_spacer
    if not is_taken and (found := _measurements(analysis).get("residual_clearance")):
        yield from measured(found, "Residual clearance", 0)
