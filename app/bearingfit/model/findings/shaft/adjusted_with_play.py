"""Findings about an adjusted shaft that keeps some end play: more than its machine takes, or an idle bearing."""

import math
from collections.abc import Iterator

from bearingfit.model.findings.comparison import at_least, at_most
from bearingfit.model.findings.finding import Finding, Level, Outcome
from bearingfit.model.findings.rules.usual_end_play import CODE, usual_end_play
from bearingfit.model.operation.duty_cycle import tolerated_um
from bearingfit.model.operation.minimum_load import idle_minimum_n, is_fast
from bearingfit.model.shaft.case import ShaftCase
from bearingfit.model.shaft.results import ShaftResult
from bearingfit.model.shaft.supports import Support
from bearingfit.model.units import say

_END_PLAY = "arrangement.end_play_um"


def _for_application(analysis: ShaftResult) -> Iterator[Outcome]:
    """A hub is judged as the dial reads it. A shaft may need more when cold, to have enough in operation."""
    layout, application = analysis.layout, analysis.design.requirements.application
    if not (layout.is_set and analysis.mounted):
        return
    largest = max(layout.with_role("adjusted"), key=lambda each: each.bearing.geometry.bore_mm)
    usual = usual_end_play(application, largest.bearing, is_one_at_each_end=True)
    if usual is None:
        return
    play_um, when, case_name = tolerated_um(analysis.mounted.end_play)[1], "mounted", ""
    operating_um, tightest = min(
        (tolerated_um(each.end_play)[1], case.name) for case in analysis.cases for each in case.end_plays
    )
    if application != "wheel" and operating_um < play_um:
        play_um, when, case_name = operating_um, "operating", tightest
    if play_um > 0:
        label = f"{when.capitalize()} end play, loosest 5 %"
        yield at_most(label, play_um, usual.limit_um, "µm", case_name).of(CODE)
    if play_um > usual.range_um[1]:
        level: Level = "warning" if play_um > usual.limit_um else "info"
        where = " That is in the tightest load case, {name}." * bool(case_name and len(analysis.cases) > 1)
        text = say("{what}" + where + " Reduce the end play.", what=usual.text(play_um, when), name=case_name)
        yield Finding(level, CODE, _END_PLAY, text)


def _idle_bearing(analysis: ShaftResult, case: ShaftCase, idle: Support) -> Iterator[Outcome]:
    bearing, speed_rpm = idle.bearing, case.given.speed_rpm
    axial_n = abs(case.axial_n[idle.index])
    if bearing.kind.is_thrust or axial_n > abs(case.thrust_n) or not is_fast(bearing, speed_rpm):
        return
    load_n = axial_n if bearing.kind.has_balls else math.hypot(axial_n, case.radial_n[idle.index])
    minimum_n = idle.position.carrying_rows * idle_minimum_n(
        bearing, analysis.design.life, case.rotation, speed_rpm
    )
    yield at_least("Load on the idle bearing", load_n, minimum_n, "N", case.name).of("unloaded_row")
    if load_n < minimum_n:
        text = say(
            "{case}: the thrust leaves {name} with {load:N}. At this speed it needs about {minimum:N}, or its "
            "rolling elements may skid. Preload the bearings, best by a spring.",
            case=case.name,
            name=idle.name,
            load=load_n,
            minimum=minimum_n,
        )
        yield Finding("warning", "unloaded_row", _END_PLAY, text)


def _idle_bearings(analysis: ShaftResult) -> Iterator[Outcome]:
    """On a preloaded shaft that is lift-off, and without a setting it cannot be told."""
    layout, cold_um = analysis.layout, analysis.cold_end_play_um
    if not (layout.is_set and cold_um and cold_um.max >= 0):
        return
    for case in analysis.cases:
        for support in layout.with_role("adjusted"):
            if layout.facing(support) * case.thrust_n < 0:
                yield from _idle_bearing(analysis, case, support)


RULES = (_for_application, _idle_bearings)
