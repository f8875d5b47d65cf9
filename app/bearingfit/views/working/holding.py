"""Putting the rings on their seats, and keeping them from creeping."""

from collections.abc import Iterator

from bearingfit.model.case_result import CaseResult
from bearingfit.model.operation.creep import creep_checks, creep_load_n
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.seats.interference import Seat, softness
from bearingfit.model.seats.mounting import HANDLING_MARGIN_K, DriveUp, Pressing, pressing
from bearingfit.model.seats.seated_bearing import SeatedBearing
from bearingfit.views.tables.table import ENDS
from bearingfit.views.working.figures import PER_MILLION_K, put_in
from bearingfit.views.working.seats import DIAMETERS, about_seat
from bearingfit.views.working.step import LAME, NSK_CATALOGUE, Step, Work

_TIGHTEST = "This is the tightest assembly. The other columns of the table use their own interference."


def pressing_and_heating(analysis: PositionAnalysis) -> Iterator[Step]:
    for member, seat in analysis.position.every_seat:
        made = pressing(member.bearing, seat)
        if made and seat.interference_um.max > 0:
            yield _pressure(member, seat, made)
            yield _force(member, seat, made)
        if made and made.heating_c is not None:
            yield _heating(member, seat, made.heating_c)
        if seat is analysis.shaft and analysis.drive_up:
            yield _drive_up(analysis, seat, analysis.drive_up)


def _pressure(member: SeatedBearing, seat: Seat, made: Pressing) -> Step:
    shape = member.bearing.geometry
    work = about_seat(member, seat, "pressure", "fit: pressure and hoop stress", LAME)
    work.note(_TIGHTEST)
    work.let("q", seat.joint.pressure_mpa_per_um, "MPa/µm")
    work.closed("p", "[q]·max([I,max] − [G], 0)", made.pressure_mpa.max, "MPa")
    if seat.side == "shaft":
        work.let("k", shape.bore_mm / shape.inner_raceway_mm)
        work.closed("σt", "[p]·(1 + [k]²)/(1 − [k]²)", made.hoop_stress_mpa.max, "MPa")
    else:
        work.let("h", shape.outer_raceway_mm / shape.outside_mm)
        work.closed("σt", "−2·[p]/(1 − [h]²)", made.hoop_stress_mpa.min, "MPa")
    return work.step()


def _force(member: SeatedBearing, seat: Seat, made: Pressing) -> Step:
    work = about_seat(
        member, seat, "force", "fit: forces to mount and dismount", "Friction coefficients after NSK"
    )
    work.note(
        "The friction coefficient μ is an estimate, and B the ring's width. This is the tightest assembly."
    )
    work.let("p", made.pressure_mpa.max, "MPa")
    work.let("B", member.bearing.geometry.width_mm, "mm")
    for name, friction, force in zip(
        ("F,on", "F,off"), made.frictions, (made.press_on_n, made.pull_off_n), strict=True
    ):
        work.let("μ", friction)
        work.closed(name, f"[μ]·[p]·π·[{DIAMETERS[seat.side]}]·[B]", force.max, "N")
    return work.step()


def _heating(member: SeatedBearing, seat: Seat, heating_c: float) -> Step:
    work = about_seat(member, seat, "heating", "fit: heating to mount", "Linear thermal expansion")
    part, heated = (
        ("ring", member.bearing.ring_material) if seat.side == "shaft" else ("housing", seat.material)
    )
    work.given(
        ("αT", 1e6 * heated.expansion_per_k, PER_MILLION_K, f"expansion coefficient of the {part}"),
        ("ΔT", HANDLING_MARGIN_K, "K", "allowance for handling"),
    )
    work.closed(
        "T", f"[20 °C] + [per million]·[I,max]/([αT]·[{DIAMETERS[seat.side]}]) + [ΔT]", heating_c, "°C", 0
    )
    return work.step()


def _drive_up(analysis: PositionAnalysis, seat: Seat, drive: DriveUp) -> Step:
    work = Work("drive_up", "Drive-up on the taper", "Geometry of the taper")
    work.note("R is the clearance reduction, s the drive-up from first contact, and t the taper's ratio.")
    work.let("t", analysis.bearing.geometry.taper_ratio)
    work.let("λ", seat.raceway_transfer)
    work.let("G", seat.given.smoothing_um, "µm")
    if drive.nut_pitch_mm:
        work.given(("P", drive.nut_pitch_mm, "mm", "nut pitch"))
    for index, end in enumerate(ENDS):
        work.let(f"I,{end}", getattr(seat.interference_um, end), "µm")
        work.closed(f"R,{end}", f"[λ]·max([I,{end}] − [G], 0)", drive.reduction_um[index], "µm")
        work.closed(f"s,{end}", f"[t]·[I,{end}]/[µm per mm]", drive.drive_up_mm[index], "mm", 2)
        if drive.nut_angle_deg:
            work.closed(f"Nut angle, {end}", f"360°·[s,{end}]/[P]", drive.nut_angle_deg[index], "°", 0)
    if drive.feeler_um and analysis.initial:
        for index, end in enumerate(ENDS):
            work.let(f"Δ0,{end}", analysis.initial.radial_um[index], "µm")
            work.closed(
                f"Feeler gauge, {end}", f"[Δ0,{end}] − [R,{ENDS[1 - index]}]", drive.feeler_um[index], "µm"
            )
    return work.step()


def creep(analysis: PositionAnalysis, case: CaseResult) -> Iterator[Step]:
    for member, fit, needed in creep_checks(analysis.design, analysis.position, case.chain):
        bearing, seat = member.bearing, fit.seat
        work = about_seat(member, seat, "creep", "fit against creep", f"{NSK_CATALOGUE}, chapter on fits")
        radial = creep_load_n(analysis.position, case.conditions, bearing)
        inputs = [
            ("Fr", radial, "N", "radial load on one bearing"),
            ("B", bearing.geometry.width_mm, "mm", "width"),
        ]
        expression = f"0.08·√([{DIAMETERS[seat.side]}]·[Fr]/[B])"
        if seat.side == "housing":
            work.note("The rule for the inner ring is applied here to the outside diameter.")
        if radial > 0.2 * bearing.internal.static_rating_n:
            work.note("The load is above 0.2·C0, so the rule for heavy loads also applies.")
            expression = f"max({expression}, 0.02·[Fr]/[B])"
        if put_in(softer := softness(bearing, seat)) != "1":
            inputs.append(("c", softer, "", "the fit pressure on solid steel divided by that on this seat"))
            expression = f"[c]·{expression}"
        work.given(*inputs)
        work.closed("I,needed", expression, needed, "µm", is_metric=True)
        verdict = "the ring holds" if fit.interference_um.low >= needed else "too little: the ring may creep"
        if fit.interference_um.low < needed:
            work.note(
                "The seat's check is milder than this rule, which the makers' own fits often miss. It leaves out the "
                "loosest 5 % of assemblies, and also passes those fits and clamped rings."
            )
        work.found("I′,low", verdict, fit.interference_um.low, unit="µm")
        yield work.step()
