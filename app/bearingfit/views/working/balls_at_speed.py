"""The balls' centrifugal force, and the two contacts that it gives each of them."""

import math
from collections.abc import Iterator

from bearingfit.model.bearing.solver_rows import single_row
from bearingfit.model.case_result import CaseResult
from bearingfit.model.operation.balls_at_speed import BallsAtSpeed, max_angle_difference_deg
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.views.working.step import BALL_BALANCE, Step, Work

_METHOD = (
    "Each ball settles where Qi·sin αi = Qo·sin αo and Qo·cos αo = Qi·cos αi + Fc, each contact with its own Hertz "
    "law. The rings carry Qi at αi, and each ring's life and stress follow from its own load. The gyroscopic moment "
    "is ignored, and no published example validates these figures. They apply to the most loaded ball."
)


def steps(analysis: PositionAnalysis, case: CaseResult) -> Iterator[Step]:
    sides = analysis.balls_at_speed(case)
    if not sides:
        return
    work = Work("centrifugal", "Balls under centrifugal force", BALL_BALANCE, _METHOD)
    work.given(("n", case.conditions.given.speed_rpm, "r/min", "speed"))
    if len(sides) > 1:
        work.note("The first side's lines come first, then the second side's.")
    for side in sides:
        if side is sides[0] or side.bearing is not sides[0].bearing:
            _force(work, side, case)
        _contacts(work, side)
    yield work.step()


def _force(work: Work, side: BallsAtSpeed, case: CaseResult) -> None:
    row, rotation = single_row(side.bearing), case.conditions.rotation
    work.found(
        "ρ", "the density of the balls' material", side.bearing.element_material.density_kg_m3, unit="kg/m³"
    )
    work.let("Dw", row.diameter_mm, "mm")
    work.let("Dpw", row.pitch_diameter_mm, "mm")
    work.let("α", math.degrees(row.angle_rad), "°")
    sign = "+" if rotation.outer_rpm else "−"
    work.closed("nm", f"[n]/2·(1 {sign} [Dw]·cos([α])/[Dpw])", row.cage_rpm(rotation), "r/min")
    work.closed("Fc", "[ρ]·π·[Dw]^3/6·[Dpw]/2·(π·[nm]/30)²/[spin, N]", side.centrifugal_n, "N")


def _contacts(work: Work, side: BallsAtSpeed) -> None:
    contacts = side.contacts
    work.found("Qi", f"solved with the load distribution, {side.side} side", contacts.inner_n, unit="N")
    if contacts.inner_deg is None:
        work.closed("Qo", "[Fc]", contacts.outer_n, "N")
    else:
        work.found("αi", "solved the same way", contacts.inner_deg, unit="°")
        radial, axial = "([Qi]·cos([αi]) + [Fc])", "([Qi]·sin([αi]))"
        work.closed("Qo", f"√({radial}² + {axial}²)", contacts.outer_n, "N")
        work.closed("αo", f"arctan({axial}/{radial})", contacts.outer_deg, "°")
    work.found("Fa of a bearing", "ΣQi·sin αi over its balls", side.axial_load_n, unit="N")
    max_deg = max_angle_difference_deg(single_row(side.bearing))
    method = f"solved for αi − αo = {max_deg:.1f}°, a limit fitted to GMN's and SKF's minimum loads"
    work.found("Fa,min", method, side.least_axial_load_n, unit="N")
