"""Findings about a setting by hand: the preload that it gives, the shim, the nut's turn and the torque."""

from collections.abc import Iterator

from bearingfit.model.design.targets import ends_of
from bearingfit.model.findings import torque
from bearingfit.model.findings.comparison import at_most
from bearingfit.model.findings.finding import Finding, Outcome
from bearingfit.model.findings.plausibility import in_another_unit
from bearingfit.model.shaft.by_hand import Aim, Shim, weaker_side_rating_n
from bearingfit.model.shaft.results import ShaftResult
from bearingfit.model.units import Text, say

# Our own limits, as shares of the weaker side's static rating. Those of gearboxes and axles lie well above them.
_SPINDLE_ON_ROLLERS, _SPINDLE_ON_BALLS = 0.05, 0.1
_FAR_FROM_THE_PRELOAD = 1.5  # a factor, either way
_SMALLEST_TURN_DEG = 1.0
_READING, _SHIM, _STEP = (f"arrangement.{key}" for key in ("measured_end_play_um", "shim_mm", "shim_step_mm"))


def _heavy_for_a_spindle(analysis: ShaftResult) -> Iterator[Outcome]:
    """A spindle's housing is stiff, so even an upper bound is worth a warning."""
    layout, preload_n = analysis.layout, analysis.cold_preload_n
    if analysis.design.requirements.application != "spindle" or not (preload_n and preload_n.mean):
        return
    has_balls = all(each.bearing.kind.has_balls for each in layout.with_role("adjusted"))
    limit_n = (_SPINDLE_ON_BALLS if has_balls else _SPINDLE_ON_ROLLERS) * weaker_side_rating_n(layout)
    yield at_most("Mounted preload", preload_n.mean, limit_n, "N").of("heavy_preload")
    if preload_n.mean > limit_n:
        text = say(
            "The mounted preload is {bound}{force:N}. Above about {limit:N}, a spindle on these bearings is likely "
            "to run hot. Loosen the setting, and check the temperature after 20 minutes at top speed.",
            bound="up to " * analysis.preload_is_upper_bound,
            force=preload_n.mean,
            limit=limit_n,
        )
        field = "arrangement.preload_n" if layout.given.preload_n else "arrangement.end_play_um"
        yield Finding("warning", "heavy_preload", field, text)


def _result_of(shim: Shim) -> Text:
    if shim.preload_n and shim.preload_n[1]:
        return say("a preload of {force:N}", force=shim.preload_n)
    return say("an end play of {play:µm}", play=shim.end_play_um)


def _is_far_from(aim: Aim, shim: Shim) -> bool:
    """A range is missed by any shim outside it. A single figure is nearly always missed a little."""
    assert shim.preload_n
    if aim.end_play_um[0] < aim.end_play_um[1]:
        return True
    aim_n, with_shim_n = aim.preload_n[0], shim.preload_n[0]
    if aim.end_play_um[0] > 0 and not aim_n:
        return with_shim_n > 0
    return aim_n > 0 and not aim_n / _FAR_FROM_THE_PRELOAD <= with_shim_n <= aim_n * _FAR_FROM_THE_PRELOAD


def _shim(analysis: ShaftResult) -> Iterator[Finding]:
    found, given = analysis.by_hand, analysis.layout.given
    if not (found and found.aim and found.shim):
        return
    shim = found.shim
    if shim.to_fit_mm is None:
        text = say(
            "No shim is thin enough: it would have to be {shim:mm}. Check the reading, and which way a thicker "
            "shim acts. If both are right, machine the part that the shim rests on.",
            shim=shim.exact_mm[1],
        )
        yield Finding("warning", "no_shim", _SHIM, text)
    elif not shim.meets_aim:
        text = say(
            "No stocked shim gives exactly this setting. The nearest, {nearest:mm}, gives {result}. Enter it as the "
            "fitted shim to check it, or grind one to {exact:mm}.",
            nearest=shim.to_fit_mm,
            result=_result_of(shim),
            exact=(max(shim.exact_mm[0], 0.0), shim.exact_mm[1]),
        )
        yield Finding("warning" if _is_far_from(found.aim, shim) else "info", "shim_step", _STEP, text)
    if given.thicker_shim is None:
        text = say(
            "A thicker shim is assumed to tighten the bearings. Under a cover's flange it loosens them."
        )
        yield Finding("info", "shim_direction", "arrangement.thicker_shim", text)
    if given.measured_end_play_um == 0:
        text = say(
            "A dial also reads zero on preloaded bearings, and the shim is then wrong. To be sure, measure with a "
            "trial shim that leaves some end play."
        )
        yield Finding("info", "zero_reading", _READING, text)


def _turn(analysis: ShaftResult) -> Iterator[Finding]:
    turn_deg = analysis.layout.given.nut_turn_deg
    if analysis.layout.is_adjusted and turn_deg and abs(turn_deg) < _SMALLEST_TURN_DEG:
        text = say(
            "The nut's turn is under 1°, too little to set by hand. It is in degrees: 1/16 turn is 22.5°."
        )
        yield Finding("info", "small_turn", "arrangement.nut_turn_deg", text)


def _torque(analysis: ShaftResult) -> Iterator[Finding]:
    found, preload_n, field = analysis.by_hand, analysis.cold_preload_n, analysis.layout.origins.field
    if not (found and found.torque):
        return
    set_n, is_upper_bound = (
        (preload_n.min, preload_n.max) if preload_n else None,
        analysis.preload_is_upper_bound,
    )
    if set_n is None and found.aim and found.has_target_force:
        set_n = found.aim.preload_n
    yield from torque.of_reading(
        found.torque, set_n, is_upper_bound, field("measured_torque_n_mm"), field("bearing_condition")
    )


def _lower_bound(analysis: ShaftResult) -> Iterator[Finding]:
    found = analysis.by_hand
    if found and found.distance_is_lower_bound and (found.shim or found.nut_turn_deg):
        text = say(
            "The housing is taken as rigid, so the offset for this preload is a lower bound. A real one gives way, "
            "and the {means} then gives less preload. Enter the housing's axial stiffness, or check the torque.",
            means="shim" if found.shim else "nut's turn",
        )
        field = analysis.layout.moved[0].field("housing.axial_stiffness_n_per_um")
        yield Finding("info", "lower_bound", field, text)


def _end_play_units(analysis: ShaftResult) -> Iterator[Finding]:
    given = analysis.design.arrangement
    yield from in_another_unit("arrangement.end_play_um", given.end_play_um)
    if given.running_end_play_um:
        yield from in_another_unit("arrangement.running_end_play_um", ends_of(given.running_end_play_um))


RULES = (_end_play_units, _heavy_for_a_spindle, _shim, _turn, _torque, _lower_bound)
