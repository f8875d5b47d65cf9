"""Which tables and plots apply to a design. These checks are quick, since they build neither."""

from bearingfit.model.bearing.initial_clearance import offered_classes
from bearingfit.model.findings.inspection import inspection_of
from bearingfit.model.operation.creep import creep_checks
from bearingfit.model.operation.duty_cycle import MEAN
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.seats import mounting
from bearingfit.model.seats.mounting import has_ring_to_press
from bearingfit.views.plots import speed


def designation(analysis: PositionAnalysis) -> bool:
    return analysis.bearing.reading is not None


def clearance(analysis: PositionAnalysis) -> bool:
    return analysis.initial is not None


def classes(analysis: PositionAnalysis) -> bool:
    return bool(offered_classes(analysis.bearing)) and not analysis.is_set_by_shaft


def seats(analysis: PositionAnalysis) -> bool:
    return bool(analysis.position.every_seat)


def mounting_chain(analysis: PositionAnalysis) -> bool:
    return clearance(analysis) or seats(analysis)


def operating_chain(analysis: PositionAnalysis) -> bool:
    return seats(analysis) or not analysis.bearing.kind.is_thrust or preload(analysis)


def inspection(analysis: PositionAnalysis) -> bool:
    return bool(inspection_of(analysis).measurements)


def creep(analysis: PositionAnalysis) -> bool:
    checks = (creep_checks(analysis.design, analysis.position, case.chain) for case in analysis.cases)
    return any(any(True for _ in of_case) for of_case in checks)


def pressing(analysis: PositionAnalysis) -> bool:
    seated = analysis.position.every_seat
    return any(
        has_ring_to_press(member.bearing, seat) and seat.interference_um.max > 0 for member, seat in seated
    )


def drive_up(analysis: PositionAnalysis) -> bool:
    return analysis.shaft is not None and analysis.shaft.deviation_um is None


def shaft_wall(analysis: PositionAnalysis) -> bool:
    return analysis.shaft is not None and not analysis.bearing.kind.is_thrust


def housing_wall(analysis: PositionAnalysis) -> bool:
    return analysis.housing is not None and not analysis.bearing.kind.is_thrust


def element_loads(analysis: PositionAnalysis) -> bool:
    return any(case.loading and case.loading.max_stress_mpa.any() for case in analysis.cases)


def life(analysis: PositionAnalysis) -> bool:
    return analysis.duty.lives.method(MEAN) is not None


def catalogue_life(analysis: PositionAnalysis) -> bool:
    is_rated = any(case.rating_if_free and case.rating_if_free.governing.load_n for case in analysis.cases)
    return is_rated or analysis.bearing.kind.is_thrust


def preload(analysis: PositionAnalysis) -> bool:
    return analysis.preload is not None


def fitter(analysis: PositionAnalysis) -> bool:
    return preload(analysis) or analysis.measured_set is not None


def seat_form(analysis: PositionAnalysis) -> bool:
    seated = analysis.position.every_seat
    return any(mounting.seat_form(seat.side, member.bearing, seat) for member, seat in seated)


def friction(analysis: PositionAnalysis) -> bool:
    has_speed = any(case.conditions.given.speed_rpm for case in analysis.cases)
    return has_speed and any(analysis.heat(case) for case in analysis.cases)


def heat(analysis: PositionAnalysis) -> bool:
    return friction(analysis) or any(case.conditions.estimate for case in analysis.cases)


def balls_at_speed(analysis: PositionAnalysis) -> bool:
    turns = any(case.conditions.given.speed_rpm for case in analysis.cases)
    return turns and speed.applies(analysis)
