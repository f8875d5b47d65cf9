"""The card's entries for setting the bearings of a set or of a shaft, and for the test run."""

import math
from collections.abc import Iterator
from dataclasses import replace

from bearingfit.model.design.service import one_temperature
from bearingfit.model.design.targets import ends_of
from bearingfit.model.findings.checks import Judgement
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.seats.interference import RINGS
from bearingfit.model.sets.bearing_set import NO_AMOUNT
from bearingfit.model.sets.preload_result import PreloadResult
from bearingfit.model.sets.starting_torque import PairTorque
from bearingfit.model.shaft.results import ShaftResult
from bearingfit.model.units import say
from bearingfit.standards.dimensions import MM_PER_INCH
from bearingfit.standards.tables import Limits
from bearingfit.views.card.lines import Entry, Line, Remark, to_know, to_read, to_tick
from bearingfit.views.tables import preload
from bearingfit.views.tables.setting import COLD_END_PLAY, setting, starting_torque_rows
from bearingfit.views.tables.table import Row, figure

# The findings that change what the fitter does while setting.
_FOR_THE_FITTER = ("no_shim", "shim_step", "shim_direction", "torque_too_high", "torque_too_low")
_SHIM_RULES = {
    "tightens": "Where a thicker shim tightens: shim = trial shim + dial reading − end play.",
    "loosens": "Where a thicker shim loosens: shim = trial shim − dial reading + end play.",
}
_SMALLEST_FLOAT_UM = 1.0
_LARGE_TORQUE_N_MM = 20e3  # about 15 lbf·ft, where wrenches begin to be marked in lbf·ft
_NO_SETTING = Remark(say("The design gives no end play or preload. Ask the engineer for it."), True)


def _torque(torque: PairTorque | None, preload_n: Limits | None, is_upper_bound: bool) -> Iterator[Entry]:
    """A housing that gives way lowers the torque, so an upper bound has no minimum."""
    if torque is None:
        return
    rows = starting_torque_rows(torque, preload_n, is_upper_bound)
    if not rows and torque.measured_n_mm is not None:
        rows = [Row("Starting torque", "N·mm", (None, None))]
    for row in rows:
        figures_n_mm = (each for each in (*row.values, torque.measured_n_mm) if isinstance(each, float))
        if max(figures_n_mm, default=0.0) >= _LARGE_TORQUE_N_MM:
            row = replace(row, unit="large N·mm")
        yield to_read(
            replace(row, values=(None, row.values[1])) if is_upper_bound else row, torque.measured_n_mm
        )
    if rows:
        yield Remark(
            say("That is the torque to start turning, without seals and gears. It is not the nut's torque.")
        )


def findings(judgement: Judgement) -> Iterator[Entry]:
    for each in judgement.findings:
        if each.code in _FOR_THE_FITTER:
            yield Remark(each.text, each.level != "info")


def _nut_force(analysis: PositionAnalysis) -> Iterator[Entry]:
    if force_n := analysis.design.fitting.nut_force_n:
        yield to_read(Row("Clamping force of the nut", "N", (force_n,)))


def of_position(analysis: PositionAnalysis) -> Iterator[Entry]:
    """What the shaft sets is left to the shaft's entries."""
    found = analysis.preload
    if found and found.set.is_constant_pressure and found.set.unmounted_n:
        if analysis.design.preload.force_n or not analysis.is_on_shaft:
            label = "Spring force" if found.set.spring else "Axial force that holds it"
            yield to_read(Row(label, "N", (found.set.unmounted_n,)))
    elif analysis.position.is_single_direction and not analysis.is_on_shaft:
        yield Remark(say("This bearing is set against a second one, which this card does not cover."))
    if found is None or found.set.is_constant_pressure or analysis.position.is_single_direction:
        yield from _nut_force(analysis)
    else:
        yield from _with_position_preload(analysis, found)


def _with_position_preload(analysis: PositionAnalysis, found: PreloadResult) -> Iterator[Entry]:
    """A set that is made with its preload needs only to be clamped and checked."""
    bearings, aids, rows = found.set, found.fitter, preload.fitter(analysis).rows
    if bearings.source == NO_AMOUNT and not aids.grinding:
        yield _NO_SETTING
        return
    yield from (to_read(row) for row in rows if row.key == "grinding")
    yield from (Line(row) for row in rows if row.key == "shimming" and row.unit == "µm")
    yield from _nut_force(analysis)
    preload_n = preload.preload_to_check_n(analysis, found)
    if aids.grinding:
        given = analysis.design.fitting
        if given.target_end_play_um is not None:
            yield to_read(figure("Target end play", "µm", *dict.fromkeys(ends_of(given.target_end_play_um))))
        else:
            yield to_know(figure("Target preload", "N", *dict.fromkeys(preload_n or (0.0,))))
        yield from _torque(aids.torque, preload_n, False)
        return
    is_estimate, is_upper_bound = preload.is_estimate(analysis), analysis.preload_is_upper_bound
    if not bearings.is_preloaded and (play_um := analysis.mounted_end_play_um) and play_um.high > 0:
        label = "Mounted end play" + "; minus is preload" * (play_um.low < 0)
        yield to_read(Row(label, "µm", play_um.probable, estimated=is_estimate))
    if preload_n:
        label = "Mounted preload" + ", upper bound" * is_upper_bound
        yield to_know(Row(label, "N", preload_n, estimated=is_estimate))
    yield from _torque(aids.torque, preload_n, is_upper_bound)


def _trial(shaft: ShaftResult) -> Iterator[Entry]:
    """Without a dial reading, the fitter needs the rule that gives the shim from it."""
    given = shaft.layout.given
    is_shimmed = given.thicker_shim or given.shim_step_mm or given.shim_mm is not None
    if not is_shimmed and given.measured_end_play_um is None:
        return
    yield replace(to_read(Row("Trial shim", "mm", ()), given.shim_mm), is_checked=False)
    row = Row("Dial reading with the trial shim", "µm", ())
    yield replace(to_read(row, given.measured_end_play_um), is_checked=False)
    if not (shaft.by_hand and shaft.by_hand.shim):
        rules = (rule for acts, rule in _SHIM_RULES.items() if given.thicker_shim in (None, acts))
        yield Remark(
            say(" ".join(rules) + " An offset past zero play counts as a minus end play. Use one unit.")
        )
        yield to_read(Row("Shim to fit", "mm", ()))


def _setting_line(row: Row, is_first_of_its_kind: bool) -> Line:
    """Of the rows about the shim or the nut, the first is the thing to do. An end play is read on the dial."""
    if row.key != "aim":
        return to_know(row) if not is_first_of_its_kind else to_read(row) if row.key == "shim" else Line(row)
    if not row.label.startswith(COLD_END_PLAY):
        return Line(row, is_checked=is_first_of_its_kind)
    has_preload = any(isinstance(each, float) and each < 0 for each in row.values)
    return to_read(replace(row, label=row.label + "; minus is preload" * has_preload))


def _zero_play(pitch_mm: float) -> Remark:
    """An inch thread is named by its threads per inch, however it was entered."""
    per_inch = round(MM_PER_INCH / pitch_mm, 2)
    thread = say("a pitch of {pitch:mm,2}", pitch=pitch_mm)
    if (2 * per_inch).is_integer():
        thread = say("{count} threads per inch", count=f"{per_inch:g}")
    return Remark(
        say(
            "The nut has {thread}. Tighten it until the dial just stops showing end play. That is zero play: mark "
            "the nut there, and count its turn from the mark. One flat of a hexagon is 60°. Locking the nut can "
            "change the setting, so check it afterwards.",
            thread=thread,
        )
    )


def _adjusted(shaft: ShaftResult) -> Iterator[Entry]:
    found, layout = shaft.by_hand, shaft.layout
    if found is None or found.aim is None:
        yield _NO_SETTING
        yield to_read(Row("Cold end play", "µm", ()))
        return
    yield Remark(
        say(
            "Turn the shaft or hub several times each way, to seat the rolling elements. Then push it both ways "
            "against a dial gauge: the whole movement is the end play."
        )
    )
    if layout.given.adjusted_at:
        ring = layout.given.adjusted_ring or layout.usual_adjusted_ring
        yield Remark(
            say("The nut or shim moves the {ring} ring at {name}.", ring=ring, name=layout.given.adjusted_at)
        )
    yield from _trial(shaft)
    rows = [row for row in setting(shaft).rows if row.key != "torque"]
    if found.nut_turn_deg and layout.given.pitch_mm:
        yield _zero_play(layout.given.pitch_mm)
    for index, row in enumerate(rows):
        yield _setting_line(row, not index or rows[index - 1].key != row.key)
    if found.is_preloaded and not (found.shim or found.nut_turn_deg):
        yield Remark(
            say("The offset is how far the ring moves on along the axis after the end play is gone.")
        )
    if found.has_rigid_housing and found.is_preloaded:
        yield Remark(
            say("A real housing gives way, so the same offset gives less preload than is calculated.")
        )
    preload_n = found.aim.preload_n if found.is_preloaded else None
    yield from _torque(found.torque, preload_n, found.preload_is_upper_bound)


def facing(shaft: ShaftResult) -> Iterator[Entry]:
    """A single direction bearing can be mounted the wrong way round."""
    layout = shaft.layout
    if layout.is_adjusted:
        words = "back to back (O): the thick sides of the outer rings face each other"
        if not layout.is_o:
            words = "face to face (X): the thin sides of the outer rings face each other"
        yield to_tick(f"They are mounted {words}")


def of_shaft(shaft: ShaftResult) -> Iterator[Entry]:
    layout = shaft.layout
    if layout.is_adjusted or (shaft.by_hand and shaft.by_hand.aim):
        yield from _adjusted(shaft)
    if layout.sprung and layout.given.preload_n:
        yield replace(
            to_read(Row("Spring force", "N", (layout.given.preload_n,))), position=layout.sprung.name
        )
    for support in (*layout.with_role("non-locating"), *layout.with_role("on the spring")):
        side, float_um = support.sliding_side, max(map(abs, shaft.axial_float_um(support)))
        ring = f"The {RINGS[side]} ring" if side else "The bearing"
        label = f"{ring} is free to move axially, for the expansion alone"
        line = Line(Row(label, "µm", (float(math.ceil(float_um)), None), 0))
        if float_um < _SMALLEST_FLOAT_UM:
            line = to_tick(f"{ring} is free to move axially")
        yield replace(line, position=support.name)


def running(analysis: PositionAnalysis) -> Iterator[Entry]:
    """The load cases with a reading, or else the hottest that turns and has a temperature."""
    known = [
        case.conditions
        for case in analysis.cases
        if case.conditions.estimate or case.conditions.given.outer_ring_c is not None
    ]
    turning = sorted(
        (each for each in known if each.given.speed_rpm), key=lambda each: -each.outer_band_c.high
    )
    read = [
        case.conditions for case in analysis.cases if case.conditions.given.measured_outer_ring_c is not None
    ]
    for each in read or turning[:1]:
        read_c, label = each.given.measured_outer_ring_c, f"Outer ring temperature, {each.name}"
        has_limit = each in known and not each.runs_away
        row = Row(label, "°C", (None, each.outer_band_c.high) if has_limit else (), 0, bool(each.estimate))
        yield to_read(row, None if read_c is None else one_temperature(read_c, 0.0))
    if not (read or turning):
        yield Line(Row("Outer ring temperature", "°C", ()), 1, is_checked=False)
