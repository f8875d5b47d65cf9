"""The Check sheet: the worst-case chain once more, in formulas that a checker can follow and change."""

from openpyxl import Workbook

from bearingfit.model.case_result import CaseResult
from bearingfit.model.design.conditions import case_heading
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.seats.seated_bearing import SeatedBearing
from bearingfit.model.sets.position import Position
from bearingfit.model.units import Units
from bearingfit.reports.workbook.cells import BOLD
from bearingfit.reports.workbook.check_mounted import enter_bearing, enter_seat
from bearingfit.reports.workbook.check_operating import enter_axial_expansion, enter_conditions, enter_losses
from bearingfit.reports.workbook.ledger import DIFFERENCE, WIDTHS, Ledger, add_ledger, formula_cell
from bearingfit.reports.workbook.page import LEFT, NOTE, Line, Page
from bearingfit.reports.workbook.tables import headings
from bearingfit.views.tables.summary import headline
from bearingfit.views.tables.table import ENDS, ESTIMATE_MARK
from bearingfit.views.working.figures import WorkingUnits

AGREES = "The live figures agree with the program's."
DIFFERS = "The live figures differ from the program's: an input has been changed, or there is a fault."
_AGREEMENT = {False: "0.000001", True: "0.00000001"}  # metric, and in inches
# The minimum clearance goes with the maximum loss.
_OPPOSITE_ENDS = (("min", "max"), ("max", "min"))
_NOTES = (
    "The Live and Difference columns are formulas: they are empty in a preview, and fill when editing is enabled.",
    "Change a shaded cell to try something. Only the Live column follows: the Program column, the other sheets and "
    "the verdict stay as exported. Limits and clearances are not looked up again, and inputs are not checked.",
    "Not recomputed here: the probable range, life and preload force. "
    f"{ESTIMATE_MARK} marks an estimated input; whatever follows from it is an estimate too.",
)


def add_check(
    book: Workbook, analysis: PositionAnalysis, units: Units, header: str, prefix: str = ""
) -> None:
    page = Page(book, f"{prefix}Check", WIDTHS, header, landscape=True)
    page.sheet.sheet_view.zoomScale = 85  # the figures stay in view on a small screen
    columns = headings(page, ("Quantity", "Unit", "Name", "Formula"), ("Live", "Program", "Difference"))
    page.head("Check of the worst-case clearance chain", prefix + units.name(headline(analysis)), columns)
    ledger, notes = _ledger(analysis, units), (*_NOTES, *_position_notes(analysis.position))
    for note in notes:
        page.add(*page.paragraph(note, NOTE))
    last_row = page.rows + 1 + sum(len(entries) + 2 for _, entries in ledger.sections)
    differences = f"{DIFFERENCE}{page.rows + 2}:{DIFFERENCE}{last_row}"
    largest = f"MAX(MAX({differences}),-MIN({differences}))"
    outcome = formula_cell(page, f'IF({largest}<{_AGREEMENT[units.inch]},"{AGREES}","{DIFFERS}")')
    outcome.font, outcome.alignment = BOLD, LEFT
    page.add(Line([outcome], spans=True))
    add_ledger(page, ledger, local_names=bool(prefix))
    page.finish(breaks_anywhere=True)


def _position_notes(position: Position) -> list[str]:
    notes = [
        f"No {side} fit is given, so that seat does not reduce the clearance."
        for side, seat in (("shaft", position.shaft), ("housing", position.housing))
        if seat is None
    ]
    if position.initial is None:
        notes.append(
            "No initial clearance is stated, so the chain gives only the radial change. Negative is tighter."
        )
    elif position.initial.stated_axially:
        notes.append("The clearance is stated axially. Its conversion to a radial one is not repeated here.")
    if position.bearing.given.adjusted_at_mounting:
        notes.append(
            "The bearing is adjusted at mounting, so only the change in its fit losses since then counts."
        )
    if len(position.members) > 1:
        notes.append("The two bearings or their fits differ. Each causes half of the set's radial change.")
    if position.set and position.set.is_constant_pressure:
        notes.append("The set has constant-pressure preload, so axial expansion has no effect.")
    return [" ".join(notes)] if notes else []


def _expands_axially(position: Position) -> bool:
    return position.set is not None and not position.set.is_constant_pressure


def _loses_under_nut(position: Position) -> bool:
    return bool(position.initial and position.set and position.set.nut_offset_um)


def _ledger(analysis: PositionAnalysis, units: Units) -> Ledger:
    ledger, members = Ledger(WorkingUnits(units.inch)), analysis.position.members
    for member in members:
        ledger.section(f"{member.naming.title('Data')}: {member.bearing.name}")
        enter_bearing(ledger.of_bearing(member.naming.key_prefix), member.bearing)
        for seat in member.seats:
            ledger.section(f"{member.naming.title(f'{seat.side.capitalize()} seat')}: {seat.name}")
            enter_seat(ledger.of_bearing(member.naming.key_prefix), seat, member.bearing)
    _set(ledger, analysis.position)
    _residual(ledger, analysis, members)
    for index, case in enumerate(analysis.cases):
        _case(ledger.of_case(index), analysis.position, case, members)
    return ledger


def _set(ledger: Ledger, position: Position) -> None:
    bearings = position.set
    if bearings is None:
        return
    ledger.section(f"Set: {bearings.arrangement}")
    if _expands_axially(position):
        ledger.input("distance", "Distance between the bearings", "mm", bearings.distance_mm)
        for side, material in zip(("shaft", "housing"), position.seat_materials, strict=True):
            ledger.input(
                f"{side}_expansion",
                f"{side.capitalize()} expansion coefficient",
                "1/K",
                material.expansion_per_k,
            )
        for side, bearing in zip(("first", "second"), bearings.by_side, strict=True):
            ledger.input(f"{side}_width", f"Width of the {side} bearing", "mm", bearing.geometry.width_mm)
        within = "MIN((first_width + second_width) / 2, distance)"
        ledger.step("in_rings", "Part of the distance within the rings", "mm", within)
    if _loses_under_nut(position):
        ledger.input("nut_offset", "Offset added by the nut", "µm", bearings.nut_offset_um, estimated=True)
        ledger.step("nut_loss", "Loss under the nut", "µm", "nut_offset * TAN(RADIANS(angle))")
    for other in position.members[1:]:
        worth = f"TAN(RADIANS(angle)) / TAN(RADIANS({other.naming.key_prefix}angle))"
        ledger.step("worth", f"Weight of 1 µm on the {other.naming.name}", "", worth, other.radial_worth)


def _of_all(losses: list[str]) -> str:
    return losses[0] if len(losses) == 1 else f"({losses[0]} + worth * {losses[1]}) / 2"


def _residual(ledger: Ledger, analysis: PositionAnalysis, members: tuple[SeatedBearing, ...]) -> None:
    if analysis.initial is None or analysis.residual is None:
        return
    ledger.section(ledger.units.prose("After mounting, at 20 °C"))
    converted = analysis.initial.stated_axially and analysis.bearing.play.is_estimate
    for end, value in zip(ENDS, analysis.initial.radial_um, strict=True):
        ledger.input(f"initial_{end}", f"Initial radial clearance, {end}", "µm", value, converted)
    for end, opposite in _OPPOSITE_ENDS:
        losses = []
        for member in members:
            seats = [] if member.bearing.given.adjusted_at_mounting else member.seats
            parts = " + ".join(
                f"{member.naming.key_prefix}{seat.side}_cold_loss_{opposite}" for seat in seats
            )
            losses.append(f"({parts})" if len(seats) > 1 else parts or "0")
        formula, program = f"initial_{end} - {_of_all(losses)}", getattr(analysis.residual.spread, end)
        formula += " - nut_loss" if _loses_under_nut(analysis.position) else ""
        ledger.step(f"residual_{end}", f"Residual clearance, {end}", "µm", formula, program, result=True)


def _case(ledger: Ledger, position: Position, case: CaseResult, members: tuple[SeatedBearing, ...]) -> None:
    title = f"Load case {case.index + 1}"
    ledger.section(case_heading(case.name, case.index))
    enter_conditions(ledger, case.conditions)
    for own in case.chain.members:
        naming = own.member.naming
        if naming.name:
            ledger.section(naming.title(title))
        enter_losses(ledger.of_bearing(naming.key_prefix), own)
    if len(members) > 1:
        ledger.section(f"{title}, the set")
    if _expands_axially(position):
        enter_axial_expansion(ledger, case.chain, position)
    name, label = ("effective", "Effective clearance") if case.effective else ("change", "Radial change")
    for end, opposite in _OPPOSITE_ENDS:
        start = f"initial_{end}" if case.effective else "0"
        formula = f"{start} - {_of_all([f'{member.naming.key_prefix}loss_{opposite}' for member in members])}"
        formula += " + radial_gain" if _expands_axially(position) else ""
        formula += " - nut_loss" if _loses_under_nut(position) else ""
        program = getattr(case.clearance.spread, end)
        ledger.step(f"{name}_{end}", f"{label}, {end}", "µm", formula, program, result=True)
