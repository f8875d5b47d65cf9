"""Findings about the shaft itself: its sections, materials and loads, coaxiality, critical speed and method."""

from collections.abc import Iterator
from itertools import permutations

from bearingfit.model.design.shaft_loads import Force
from bearingfit.model.findings.comparison import at_most
from bearingfit.model.findings.finding import Finding, Outcome
from bearingfit.model.findings.unchecked import lacks_coaxiality
from bearingfit.model.shaft.results import ShaftResult
from bearingfit.model.shaft.sections import can_be_the_seat
from bearingfit.model.units import say

NEAR_CRITICAL = 0.2  # our own limit, as a share of the critical speed


def _sections(analysis: ShaftResult) -> Iterator[Finding]:
    for support in analysis.layout.supports:
        shape, numbered = support.bearing.geometry, enumerate(analysis.layout.given.sections, 1)
        under = [(number, each) for number, each in numbered if each.from_mm <= support.at_mm <= each.to_mm]
        if under and not any(can_be_the_seat(each, support) for _, each in under):
            number, section = under[0]
            text = say(
                "{name} · The shaft's section here has a diameter of {diameter:mm,1}, but the bearing's bore is "
                "{bore:mm,1}. Give the seat a section of its own, or correct the bearing.",
                name=support.name,
                diameter=section.diameter_mm,
                bore=shape.bore_mm,
            )
            yield Finding("warning", "section_differs", f"arrangement.sections[{number}].diameter_mm", text)


def _material_left_out(analysis: ShaftResult) -> Iterator[Finding]:
    """Steel is the default, so a material that is given at one position only is easily meant for all."""
    supports = analysis.layout.supports
    for side in ("shaft", "housing"):
        seats = [(support, getattr(support.design, side)) for support in supports]
        other = next((support for support, seat in seats if seat.material != "steel"), None)
        left_out = [support for support, seat in seats if "material" not in seat.model_fields_set]
        if other and left_out:
            text = say(
                "The {side} has another material at {other}, but none is given at {names}, so it is steel there. "
                "Choose that material too, even if it is steel.",
                side=side,
                other=other.name,
                names=", ".join(support.name for support in left_out),
            )
            yield Finding("info", "material_left_out", left_out[0].field(f"{side}.material"), text)


def _empty_forces(analysis: ShaftResult) -> Iterator[Finding]:
    """One that acts at the same place in another load case is likely to be switched off on purpose."""
    acting_mm = {force.at_mm for case in analysis.cases for force in case.given.force if not force.is_empty}
    for case in analysis.cases:
        for load in case.loads:
            if isinstance(load.given, Force) and load.given.is_empty:
                text = say(
                    "{case}: “{load}” at {at:mm} is empty, so it does not load the bearings. Enter its size, or "
                    "remove it.",
                    case=case.name,
                    load=load.name,
                    at=load.at_mm,
                )
                yield Finding(
                    "info" if load.at_mm in acting_mm else "warning", "empty_load", f"{load.field}.y_n", text
                )


def _coaxiality(analysis: ShaftResult) -> Iterator[Finding]:
    if lacks_coaxiality(analysis):
        middle = sorted(analysis.layout.radial, key=lambda support: support.at_mm)[1]
        text = say(
            "With three or more radial positions, the loads depend on the coaxiality of the seats, which is taken as "
            "perfect. Enter the seat offset of {name}, such as −10 .. 10 µm.",
            name=middle.name,
        )
        yield Finding("info", "coaxiality", middle.field("offset_y_um"), text)


def _critical_speed(analysis: ShaftResult) -> Iterator[Outcome]:
    for case in analysis.cases:
        speed_rpm = case.rotation.inner_rpm  # a shaft that stands is not excited by its unbalance
        critical_rpm = case.critical_speed_rpm if speed_rpm else None
        if critical_rpm is not None:
            figure = at_most(
                "Speed, against the critical speed",
                speed_rpm,
                (1 - NEAR_CRITICAL) * critical_rpm,
                "r/min",
                case.name,
            )
            yield figure.of("critical_speed")
        if critical_rpm is None or speed_rpm < (1 - NEAR_CRITICAL) * critical_rpm:
            continue
        is_near = speed_rpm < (1 + NEAR_CRITICAL) * critical_rpm
        template = (
            "{case}: {speed:r/min} is within 20 % of the first critical speed, about {critical:r/min}. Stiffen the "
            "shaft or the bearings, shorten an overhang, or change the speed."
            if is_near
            else "{case}: {speed:r/min} is above the first critical speed, about {critical:r/min}. The shaft passes "
            "through it at each start, and the higher critical speeds are not checked."
        )
        text = say(template, case=case.name, speed=speed_rpm, critical=critical_rpm)
        yield Finding("warning", "critical_speed", f"case[{case.index + 1}].speed_rpm", text)


def _takes_the_rollers_load(analysis: ShaftResult) -> Iterator[Finding]:
    """Beside a roller bearing, a four-point bearing is nearly always meant for the thrust alone."""
    layout = analysis.layout
    if len(layout.radial) < 3:
        return
    for ball, roller in permutations(layout.radial, 2):
        is_beside = abs(ball.at_mm - roller.at_mm) <= ball.width_mm + roller.width_mm
        is_centred = ball.design.housing.radial_stiffness_n_per_um is None
        if not (ball.bearing.kind.four_point and roller.moves_within_itself and is_beside and is_centred):
            continue
        if radial_n := max(case.radial_n[ball.index] for case in analysis.cases):
            text = say(
                "{ball} is taken to be centred in its housing, so it takes {load:N} of radial load that {roller} "
                "beside it would carry. If its outer ring is radially free, enter a radial stiffness of 1 N/µm "
                "for its housing.",
                ball=ball.name,
                roller=roller.name,
                load=radial_n,
            )
            yield Finding("warning", "light_load", ball.field("housing.radial_stiffness_n_per_um"), text)


def _idle(analysis: ShaftResult) -> Iterator[Finding]:
    """A bearing alone that has no load is taken as one whose load is not given. Here it is a result."""
    loaded = [case for case in analysis.cases if case.given.speed_rpm and any(case.radial_n)]
    for support in analysis.layout.with_role("non-locating"):
        index = support.index
        idle = (
            case
            for case in loaded
            if not (case.radial_n[index] or case.axial_n[index]) and case.state.mean_clearances_um[index] > 0
        )
        if support.position.set is None and (case := next(idle, None)):
            text = say(
                "{case}: {name} carries no load, so its rolling elements may skid.",
                case=case.name,
                name=support.name,
            )
            yield Finding("info", "light_load", support.field("at_mm"), text)


def _method(analysis: ShaftResult) -> Iterator[Finding]:
    layout = analysis.layout
    for support in layout.supports:
        if support.has_own_spring and layout.given.method == "system":
            text = say(
                "{name} has a spring of its own, so the loads are those of the catalogue's statics.",
                name=support.name,
            )
            yield Finding("info", "method", support.field("preload.method"), text)
    if layout.given.masses and not layout.given.own_weight:
        text = say("“Own weight” is off, so the masses count only for the critical speed.")
        yield Finding("info", "method", "arrangement.own_weight", text)


RULES = (
    _sections,
    _material_left_out,
    _empty_forces,
    _coaxiality,
    _critical_speed,
    _takes_the_rollers_load,
    _idle,
    _method,
)
