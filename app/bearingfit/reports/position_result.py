"""The JSON result of one position. Its keys are a promise: add to them, never rename or remove one."""

import math
from collections.abc import Callable
from dataclasses import asdict
from typing import Any

from bearingfit.mechanics.arrays import Array
from bearingfit.mechanics.spread import Population, Spread
from bearingfit.model.analysis import Analysis
from bearingfit.model.bearing.bearing import Bearing
from bearingfit.model.bearing.initial_clearance import Initial
from bearingfit.model.case_result import CaseResult
from bearingfit.model.findings.checks import Check, Judgement
from bearingfit.model.findings.inspection import inspection_of
from bearingfit.model.findings.inspection.seats import SeatInspection, as_drawn, inspect_seat
from bearingfit.model.heat.friction import reference_speed_rpm
from bearingfit.model.operation.balls_at_speed import BallsAtSpeed
from bearingfit.model.operation.creep import needed_interference_um
from bearingfit.model.operation.duty_cycle import HIGH, LOW, MEAN, share_below_required_life
from bearingfit.model.operation.element_loads import Loading
from bearingfit.model.operation.governing_life import Lives
from bearingfit.model.operation.rating_life import minimum_axial_load_n
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.seats.clearance_chain import MemberChain
from bearingfit.model.seats.interference import RINGS, Seat
from bearingfit.model.seats.mounting import DriveUp, pressing, seat_form
from bearingfit.model.seats.seated_bearing import SeatedBearing
from bearingfit.model.seats.taper_spacer import TaperSpacer
from bearingfit.model.sets.fitters_figures import Shimming
from bearingfit.model.sets.preload_result import PreloadResult
from bearingfit.model.units import METRIC
from bearingfit.standards.seat_form import SeatForm
from bearingfit.views.tables.bearing import bearing_values

Json = dict[str, Any]
RESULT_FORMAT = 1


def spread(value: Spread | Population | None) -> Json | None:
    figures = value.spread if isinstance(value, Population) else value
    return {key: number + 0.0 for key, number in vars(figures).items()} if figures else None


def _limits(limits: tuple[float, float] | None) -> Json | None:
    return {"min": limits[0], "max": limits[1]} if limits else None


def _bearing(bearing: Bearing, initial: Initial | None) -> Json:
    reading = bearing.reading
    values = {
        key: list(value) if isinstance(value, tuple) else value
        for key, value in bearing_values(bearing, initial).items()
    }
    values["estimated"] = [key for key in values if key in bearing.internal.estimated]
    values["reference_speed_rpm"] = reference_speed_rpm(bearing)
    values["understood"] = [asdict(part) for part in reading.parts] if reading else []
    values["ignored"] = [*reading.unknown, *reading.ignored] if reading else []
    values["cautions"] = [caution for _, caution in bearing.cautions]
    return values


def bearing_result(analysis: PositionAnalysis) -> Json:
    """What `show` prints."""
    return {
        "bearing": _bearing(analysis.bearing, analysis.initial),
        "initial_clearance_um": spread(analysis.initial and analysis.initial.spread),
    }


def _drive_up(drive: DriveUp, spacer: TaperSpacer | None) -> Json:
    ranges = {
        "clearance_reduction_um": drive.reduction_um,
        "drive_up_mm": drive.drive_up_mm,
        "nut_angle_deg": drive.nut_angle_deg,
        "feeler_gauge_um": drive.feeler_um,
    }
    limits = {key: _limits(ends) for key, ends in ranges.items()}
    widths = spacer and {"min": spacer.widths_mm[0], "mean": spacer.width_mm, "max": spacer.widths_mm[1]}
    return limits | {"least_residual_um": drive.least_residual_um, "spacer_mm": widths}


def form(needed: SeatForm | None) -> Json | None:
    keys = ("radial_runout_um", "shoulder_runout_um", "roughness_ra_um")
    return {key: getattr(needed, key) for key in keys} if needed else None


def _inspection(found: SeatInspection | None) -> Json | None:
    if found is None:
        return None
    size = found.size
    return {
        "fit": found.fit,
        "recommended": found.is_recommended,
        "limits_mm": [size.minimum, size.maximum] if found.limits_um else None,
        "measured_mm": _limits(size.read),
        "within": size.within,
        "outside_by_um": size.outside_by,
        "ovality_um": found.readings.ovality_um,
        "taper_um": found.readings.taper_um,
        "form_limit_um": found.form_limit_um,
        "repairs": [repair.shown() for repair in found.repairs],
    }


def _measurements(analysis: PositionAnalysis) -> list[Json]:
    return [
        {
            "name": each.key,
            "case": None if each.case is None else analysis.cases[each.case].name,
            "unit": METRIC.unit(each.unit).symbol,
            "measured": _limits(each.read),
            "minimum": each.minimum,
            "maximum": each.maximum,
            "within": each.within,
            "outside_by": each.outside_by,
        }
        for each in inspection_of(analysis).measurements
    ]


def _seat(analysis: PositionAnalysis, seat: Seat | None, member: SeatedBearing) -> Json | None:
    if seat is None:
        return None
    bearing = member.bearing
    radial, made = bearing.kind.clearance != "none", pressing(bearing, seat)
    return {
        "fit": seat.fit,
        "deviation_um": list(seat.drawn_um) if seat.drawn_um else None,
        "sleeve": {key: getattr(seat.sleeve, key) for key in ("name", "kind", "shaft_mm")}
        if seat.sleeve
        else None,
        "limits_mm": [round(limit, 7) for limit in seat.limits_mm] if seat.limits_mm else None,
        "inspection": _inspection(inspect_seat(analysis, member, seat)),
        "form": form(seat_form(seat.side, bearing, as_drawn(analysis, member, seat))),
        "interference_um": None if seat.sets_raceway else spread(seat.interference_um),
        "raceway_transfer": seat.raceway_transfer if radial else None,
        "clearance_loss_um": spread(seat.clearance_loss_um) if radial else None,
        "nearest_fit": made.nearest_fit[0] if made and made.nearest_fit else None,
        "pressure_mpa": spread(made and made.pressure_mpa),
        "hoop_stress_mpa": spread(made and made.hoop_stress_mpa),
        "press_on_force_n": spread(made and made.press_on_n),
        "pull_off_force_n": spread(made and made.pull_off_n),
        "heating_temperature_c": made and made.heating_c,
        "taper": _drive_up(analysis.drive_up, analysis.taper_spacer)
        if seat is analysis.shaft and analysis.drive_up
        else None,
    }


def finite(value: float | None) -> float | None:
    """An endless life is one that does not apply."""
    return float(value) + 0.0 if value is not None and math.isfinite(value) else None


def _by_clearance(values: Array | tuple[float, ...] | None) -> Json | None:
    if values is None or not math.isfinite(min(values)):
        return None
    return {"low": finite(values[LOW]), "mean": finite(values[MEAN]), "high": finite(values[HIGH])}


def _governing(analysis: Analysis | PositionAnalysis, lives: Lives) -> Json:
    modified = lives.reference_h if analysis.design.life.modifies else None
    return {
        "governing_life_h": None if lives.governing_h is None else finite(lives.governing_h[MEAN]),
        "governing_method": lives.method(MEAN),
        "governing_life_by_clearance_h": _by_clearance(lives.governing_h),
        "modified_reference_life_h": _by_clearance(modified),
        "share_below_required_life": share_below_required_life(analysis.design.requirements.life_h, lives),
    }


def _rating(analysis: PositionAnalysis, case: CaseResult) -> Json:
    rating, lives = case.rating_if_free, case.rating
    oil = rating and rating.lubrication
    minimum = minimum_axial_load_n(analysis.bearing, case.conditions.given.speed_rpm)
    by_maker = {maker.lower(): load_n for maker, load_n in minimum.items()}
    return {
        "equivalent_load_n": rating and rating.governing.load_n,
        "load_factors": rating and {key: getattr(rating.governing.factors, key) for key in ("e", "x", "y")},
        "basic_life_h": finite(lives and lives.basic_h),
        "static_safety": finite(rating and rating.static_safety),
        "viscosity_ratio": oil and oil.ratio,
        "reliability_factor": rating and rating.reliability_factor,
        "life_modification_factor": rating and rating.modification,
        "modified_life_h": finite(lives and lives.modified_h),
        "minimum_axial_load_n": {"ntn": None, "nsk": None} | by_maker if by_maker else None,
    }


_AT_MEAN: dict[str, Callable[[Loading], Array]] = {
    "max_element_load_n": lambda loading: loading.governing.max_element_load_n,
    "max_contact_stress_mpa": lambda loading: loading.max_stress_mpa,
    "load_zone_deg": lambda loading: loading.governing.load_zone_deg,
    "loaded_contact_angle_deg": lambda loading: loading.governing.contact_angle_deg,
    "outer_contact_angle_deg": lambda loading: loading.governing.outer_contact_angle_deg,
    "radial_deflection_um": lambda loading: loading.governing.radial_um,
    "axial_deflection_um": lambda loading: loading.axial_um,
    "tilt_mrad": lambda loading: loading.governing.tilt_mrad,
    "moment_nm": lambda loading: loading.governing.moment_nm,
    "radial_stiffness_n_per_um": lambda loading: loading.radial_stiffness_n_per_um,
    "axial_stiffness_n_per_um": lambda loading: loading.axial_stiffness_n_per_um,
    "tilting_stiffness_nm_per_mrad": lambda loading: loading.governing.tilt_stiffness_nm_per_mrad,
    "reference_life_mrev": lambda loading: loading.reference_life_mrev,
}


def _seats(analysis: PositionAnalysis, member: SeatedBearing) -> Json:
    return {
        "shaft": _seat(analysis, member.shaft, member),
        "housing": _seat(analysis, member.housing, member),
    }


def _member_case(analysis: PositionAnalysis, own: MemberChain) -> Json:
    bearing, figures = own.member.bearing, Json(name=own.conditions.name)
    for side in RINGS:
        fit = own.fit(side)
        figures[f"{side}_interference_um"] = (
            spread(fit.interference_um) if fit and not fit.seat.sets_raceway else None
        )
        figures[f"{side}_needed_interference_um"] = fit and needed_interference_um(
            analysis.position, own.conditions, fit.seat, bearing
        )
    radial = bearing.kind.clearance != "none"
    figures["thermal_loss_um"] = own.thermal_loss_um + 0.0 if radial else None
    figures["speed_loss_um"] = own.speed_loss_um if radial else None
    return figures


def _members(analysis: PositionAnalysis) -> list[Json]:
    return [
        {
            "bearing": _bearing(member.bearing, analysis.initial),
            **_seats(analysis, member),
            "cases": [_member_case(analysis, case.chain.members[index]) for case in analysis.cases],
        }
        for index, member in enumerate(analysis.position.members)
    ]


def _heat(analysis: PositionAnalysis, case: CaseResult) -> Json | None:
    heat, conditions = analysis.heat(case), case.conditions
    if heat is None:
        return None
    rings = {"outer_ring_c": conditions.outer_band_c, "inner_ring_c": conditions.inner_band_c}
    return {
        "friction_moment_n_mm": heat.friction_moment_n_mm,
        "power_loss_w": heat.power_loss_w,
        "safe_speed_rpm": heat.balance.safe_speed_rpm,
        **{key: band._asdict() for key, band in rings.items()},
        "estimated": [key for key in rings if conditions.is_estimated(key)],
    }


def _balls_at_speed(side: BallsAtSpeed) -> Json:
    contacts = side.contacts
    return {
        "side": side.side,
        "centrifugal_force_n": side.centrifugal_n,
        "inner_contact_angle_deg": contacts.inner_deg,
        "outer_contact_angle_deg": contacts.outer_deg,
        "inner_load_n": contacts.inner_n,
        "outer_load_n": contacts.outer_n,
        "axial_load_n": side.axial_load_n,
        "least_axial_load_n": side.least_axial_load_n,
    }


def _case(analysis: PositionAnalysis, case: CaseResult) -> Json:
    chain, loading, curve = case.chain, case.loading, case.radial_curve
    residual = analysis.residual_axial_load(case)
    return {
        **_member_case(analysis, chain.lead),
        "axial_growth_um": chain.axial_gain_um + 0.0 if analysis.preload else None,
        "effective_clearance_um": spread(case.effective),
        "end_play_um": spread(case.end_play_um),
        "probability_negative": case.probability_negative,
        "life_ratio": float(curve.ratio(case.clearance.spread.mean)) if curve else None,
        "optimum_clearance_um": curve.optimum_um if curve else None,
        **_rating(analysis, case),
        **{key: finite(loading and read(loading)[MEAN]) for key, read in _AT_MEAN.items()},
        "operating_clearance_um": case.operating_clearance_um,
        "element_loads_n": loading and [loads.tolist() for loads in loading.element_loads_n],
        "reference_life_h": _by_clearance(loading and loading.reference_life_h),
        **_governing(analysis, case.lives),
        "preload_n": spread(case.preload_n),
        "heat": _heat(analysis, case),
        "balls_at_speed": [_balls_at_speed(side) for side in analysis.balls_at_speed(case)],
        "kept_load": residual
        and {key: getattr(residual, key) for key in ("side", "load_n", "minimum_n", "needed_preload_n")},
    }


def _preload(preload: PreloadResult, shims: Shimming | None) -> Json:
    bearings, state, fitter = preload.set, preload.unmounted, preload.fitter
    torque, mounted_n = fitter.torque, fitter.mounted.preload_n
    condition = torque and torque.conditions[-1]  # run in, unless they are said to be new
    return {
        "method": "spring" if bearings.spring else "position",
        "arrangement": bearings.arrangement,
        "source": bearings.source,
        "unmounted_n": bearings.unmounted_n,
        "offset_um": None if bearings.is_constant_pressure else bearings.offset_um + 0.0,
        "mounted_offset_um": None if bearings.is_constant_pressure else bearings.mounted_offset_um + 0.0,
        "axial_stiffness_n_per_um": state.axial_n_per_um,
        # Against a spring, only a reversed load frees a bearing.
        "lift_off_n": state.reverse_lift_off_n if state.lift_off_n is None else state.lift_off_n,
        "reverse_lift_off_n": state.reverse_lift_off_n,
        "mounted_n": spread(preload.mounted_n),
        "starting_torque_n_mm": _limits(torque and torque.at_preload_n_mm((mounted_n, mounted_n), condition)),
        "preload_from_torque_n": _limits(torque and torque.implied_preload_n(condition)),
        "preload_per_um_n": fitter.mounted.preload_per_um,
        "preload_per_degree_n": fitter.preload_per_degree_n,
        "grinding": fitter.grinding
        and asdict(fitter.grinding) | {"range_um": _limits(fitter.grinding.range_um)},
        "usual_spring_force_n": _limits(fitter.usual_spring_n),
        "shimming": shims
        and {
            "free_play_um": _limits(shims.free_play_um),
            "offset_um": shims.offset_um,
            "with_one_shim_n": _limits(shims.with_one_shim_n),
        },
    }


def life_result(analysis: Analysis | PositionAnalysis) -> Json:
    return {
        **_governing(analysis, analysis.duty.lives),
        "basic_life_h": finite(analysis.duty.basic_h),
        "modified_life_h": finite(analysis.duty.modified_h),
        "reference_life_h": _by_clearance(analysis.duty.reference_h),
    }


def _check(check: Check) -> Json:
    shown = check.shown
    return {
        "name": check.name,
        "position": check.position,
        "status": check.status,
        "value": shown and shown.value + 0.0,
        "limit": shown and finite(shown.limit),
        "unit": shown and shown.unit,
        "limit_is": shown and ("maximum" if shown.is_maximum else "minimum"),
        "figure": shown and shown.label,
        "case": (shown and shown.case) or None,
        "codes": list(dict.fromkeys(finding.code for finding in check.findings)),
    }


def verdict_result(judgement: Judgement) -> Json:
    return {
        "verdict": judgement.verdict,
        "not_checked": [subject.key for subject in judgement.not_checked],
        "findings": [
            {
                "level": finding.level,
                "code": finding.code,
                "message": finding.message,
                "field": finding.field,
                "check": finding.check,
            }
            for finding in judgement.findings
        ],
        "checks": [_check(check) for check in judgement.checks],
    }


def position_result(analysis: PositionAnalysis, judgement: Judgement) -> Json:
    initial, measured = analysis.initial, analysis.measured_set
    return {
        "format": RESULT_FORMAT,
        **bearing_result(analysis),
        **_seats(analysis, analysis.position.lead),
        "bearings": _members(analysis),
        "residual_clearance_um": spread(analysis.residual),
        "play": {
            "axial_um": _limits(initial and initial.axial_um),
            "contact_angle_deg": _limits(initial and initial.contact_angle_deg),
            "angular_mrad": _limits(initial and initial.angular_mrad),
        },
        "cases": [_case(analysis, case) for case in analysis.cases],
        "life": life_result(analysis),
        "preload": analysis.preload and _preload(analysis.preload, analysis.shimming),
        "offset_measurement": measured
        and {"axial_clearance_um": measured.axial_clearance_um, "classes": list(measured.classes)},
        "measurements": _measurements(analysis),
        "positions": None,
        "arrangement": None,
        **verdict_result(judgement),
    }
