"""Tables about holding and mounting the rings, and about the design's margin."""

from bearingfit.model.findings.inspection.seats import as_drawn
from bearingfit.model.margin import margin as margin_of
from bearingfit.model.operation.creep import creep_checks
from bearingfit.model.operation.duty_cycle import TOLERATED_SHARE
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.seats.clearance_chain import tight_share
from bearingfit.model.seats.mounting import pressing, seat_form
from bearingfit.views.plots.assembly.places import has_shoulder
from bearingfit.views.tables.table import (
    SPREAD_COLUMNS,
    Row,
    Table,
    figure,
    limits,
    marked,
    spread_row,
    table,
)

# The rows that the mounting card takes from the table of the drive-up.
REDUCTION, DRIVE_UP, FEELER = "Clearance reduction", "Drive-up", "Feeler gauge, mounted"
NUT_PITCH, NUT_ANGLE, SPACER_WIDTH = "Nut pitch", "Nut angle", "Grind the spacer to"


def creep(analysis: PositionAnalysis, case: int = 0) -> Table:
    rows = []
    for index, result in enumerate(analysis.cases):
        for member, fit, needed in creep_checks(analysis.design, analysis.position, result.chain):
            low = fit.interference_um.low
            marginal = 1 - tight_share(fit.interference_um.scaled(1, -needed)) < TOLERATED_SHARE
            verdict = "holds" if low >= needed else "marginal" if marginal else "may creep"
            label = member.naming.title(f"{result.name}: {fit.seat.side}")
            key = f"{member.naming.key_prefix}{fit.seat.side}_creep"
            rows.append(Row(label, "µm", (needed, low, verdict), key=key, case=index))
    if any(row.values[-1] == "may creep" for row in rows):
        rows.append(
            figure("The seat's check is milder", "", "it also passes the makers' own fits, and clamped rings")
        )
    shown = table("Interference against creep", ("Required", "Probable min", "Verdict"), *rows)
    return marked(shown, analysis.has_estimated_temperatures)


def pressing_and_heating(analysis: PositionAnalysis, case: int = 0) -> Table:
    rows: list[Row | None] = []
    for member, seat in analysis.position.every_seat:
        made, key = pressing(member.bearing, seat), member.naming.key_prefix + seat.side
        if made is None or seat.interference_um.max <= 0:
            continue
        ring, heated = ("Inner", "inner ring") if seat.side == "shaft" else ("Outer", "housing")
        name, estimated = member.naming.label(ring), member.bearing.geometry_is_estimated
        heating = (None, None, None, None, made.heating_c)
        rows += [
            spread_row(f"{name} fit pressure", "MPa", made.pressure_mpa, estimated, f"{key}_pressure"),
            spread_row(f"{name} hoop stress", "MPa", made.hoop_stress_mpa, estimated, f"{key}_pressure"),
            spread_row(f"{name} press-on force", "N", made.press_on_n, True, f"{key}_force"),
            spread_row(f"{name} pull-off force", "N", made.pull_off_n, True, f"{key}_force"),
            Row(member.naming.label(f"Heat the {heated} to"), "°C", heating, 0, key=f"{key}_heating"),
        ]
    return table("Mounting", SPREAD_COLUMNS, *rows)


def _spacer_rows(analysis: PositionAnalysis, estimated: bool) -> list[Row]:
    if (spacer := analysis.taper_spacer) is None:
        return []
    rows = [figure(SPACER_WIDTH, "mm", spacer.width_mm, estimated=estimated, key="taper_spacer")]
    if spacer.widths_mm[0] < spacer.widths_mm[1]:
        rows.append(
            limits("… over the housing's tolerance", "mm", spacer.widths_mm, estimated, "taper_spacer")
        )
    return rows


def drive_up(analysis: PositionAnalysis, case: int = 0) -> Table:
    drive = analysis.drive_up
    if drive is None or analysis.shaft is None:
        return table("Drive-up", ("Min", "Max"))
    given, usual = analysis.design.shaft, analysis.shaft.usual_drive_up
    converted = analysis.bearing.geometry_is_estimated and not given.raceway_transfer
    drive_up_is_estimate = usual or (converted and not given.drive_up_mm)
    reduction_is_estimate = usual or (converted and bool(given.drive_up_mm))
    pitch_is_estimate = not analysis.design.fitting.pitch_mm
    return table(
        "Drive-up",
        ("Min", "Max"),
        limits(REDUCTION, "µm", drive.reduction_um, reduction_is_estimate, "drive_up"),
        Row(DRIVE_UP, "mm", drive.drive_up_mm, 2, drive_up_is_estimate, key="drive_up"),
        figure(NUT_PITCH, "mm", drive.nut_pitch_mm, decimals=2, estimated=pitch_is_estimate),
        Row(NUT_ANGLE, "°", drive.nut_angle_deg or (), 0, drive_up_is_estimate, key="drive_up"),
        limits(FEELER, "µm", drive.feeler_um, reduction_is_estimate, "drive_up"),
        figure("Minimum residual clearance", "µm", drive.least_residual_um, decimals=0),
        *_spacer_rows(analysis, converted),
    )


def margin(analysis: PositionAnalysis, case: int = 0) -> Table:
    found = margin_of(analysis)
    if found is None:
        return table("Margin", ("Value",))
    shares = (
        figure(f"Spread from: {name.lower()}", "%", 100 * share, decimals=0, key="shares")
        for name, share in found.shares
    )
    is_estimate = analysis.bearing.geometry_is_estimated or analysis.has_estimated_temperatures
    kelvin = figure(
        "Allowed further rise of inner ring", "K", found.kelvin, estimated=is_estimate, key="margin"
    )
    return table(f"Margin: {found.case}", ("Value",), kelvin, *shares)


def seat_forms(analysis: PositionAnalysis, case: int = 0) -> Table:
    rows = []
    for member, seat in analysis.position.every_seat:
        seat = as_drawn(analysis, member, seat)
        if form := seat_form(seat.side, member.bearing, seat):
            label = member.naming.label(f"{seat.side.capitalize()} {seat.fit or ''}".strip())
            shoulder_um = form.shoulder_runout_um if has_shoulder(analysis, member, seat.side) else None
            figures = (form.radial_runout_um, shoulder_um, form.roughness_ra_um)
            key = f"{member.naming.key_prefix}{seat.side}_form"
            rows.append(Row(label, "µm", figures, estimated=form.estimated, key=key))
    return table("Form of the seats: maximum values", ("Run-out", "Shoulder run-out", "Ra"), *rows)
