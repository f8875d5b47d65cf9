"""The design in one line, and its verdict."""

from collections.abc import Sequence
from typing import NamedTuple

from bearingfit.model.analysis import Analysis
from bearingfit.model.bearing.bearing import Bearing
from bearingfit.model.design.shaft import METHODS, SHAFT_ARRANGEMENTS
from bearingfit.model.findings.checks import Judgement
from bearingfit.model.findings.finding import Level
from bearingfit.model.operation.duty_cycle import MEAN
from bearingfit.model.operation.governing_life import METHOD_NAMES, Lives
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.seats.seated_bearing import SeatedBearing
from bearingfit.model.shaft.results import ShaftResult
from bearingfit.model.units import LONGEST_LIFE_H, Units
from bearingfit.standards.designations.rewriting import with_class
from bearingfit.views.tables import life
from bearingfit.views.tables.chain import clearance_is_estimate
from bearingfit.views.tables.shaft import internal_geometry_is_estimated, life_is_estimate
from bearingfit.views.tables.table import ESTIMATE_MARK

# A sign beside every colour, so that colour is never the only signal.
SIGNS: dict[Level, str] = {"error": "✕", "warning": "⚠", "info": "ℹ"}
LEVEL_NAMES: dict[Level, str] = {"error": "error", "warning": "warning", "info": "note"}
VERDICTS: dict[Level, str] = {
    "error": "Not acceptable",
    "warning": "Check the warnings",
    "info": "No objections",
}
_CLEARANCE_STAGES = ("initial", "residual", "effective")
_SET_STAGES = ("unmounted", "mounted", "operating")
_NO_LIFE = "life not known: the estimated heat does not settle"


def _fits(member: SeatedBearing) -> str:
    return " / ".join(seat.name if seat else "no fit" for seat in (member.shaft, member.housing))


def design_headline(analysis: Analysis) -> str:
    """For a shaft, each position's headline follows its name."""
    labels = [name and f"{name}: " for name in analysis.position_names]
    return "  |  ".join(
        label + headline(each) for label, each in zip(labels, analysis.positions, strict=True)
    )


class _Named(NamedTuple):
    designation: str
    added_class: str | None  # the clearance class, where the designation does not state it
    states_another: bool


def _named(analysis: PositionAnalysis) -> _Named:
    """A class that is entered takes the place of the one in the designation, or that one would be ordered."""
    bearing, class_name = analysis.bearing, analysis.initial.class_name if analysis.initial else None
    stated = bearing.reading and bearing.reading.clearance_class
    if not class_name or class_name == stated:
        return _Named(bearing.name, None, False)
    if rewritten := with_class(bearing.name, "clearance_class", class_name):
        return _Named(rewritten, None if class_name in rewritten else class_name, False)
    return _Named(bearing.name, class_name, bool(stated))


def headline(analysis: PositionAnalysis) -> str:
    """Such as "6310 · C3 · k5 / H7", or "32308 · m5 / N7 + 30306 · f6 / N7"."""
    named, (first, *others) = _named(analysis), analysis.position.members
    parts = [named.designation]
    if named.added_class:
        parts.append("but class " * named.states_another + named.added_class)
    if analysis.seats:
        parts.append(_fits(first))
    return " + ".join([" · ".join(parts), *(f"{each.bearing.name} · {_fits(each)}" for each in others)])


def _entered_tolerance(bearing: Bearing) -> str:
    """Such as ", tolerance class P4". Empty where the designation alone orders the right class."""
    entered = bearing.given.tolerance_class and bearing.tolerance_class
    stated = bearing.reading and bearing.reading.tolerance_class
    if not entered or entered == (stated or "P0"):
        return ""
    return f", {'but ' * bool(stated)}tolerance class {entered}"


def bearing_to_order(analysis: PositionAnalysis) -> str:
    """The designations, with the classes of tolerance and clearance where they do not state them."""
    named = _named(analysis)
    first = named.designation + _entered_tolerance(analysis.bearing)
    others = (
        each.bearing.name + _entered_tolerance(each.bearing)
        for each in analysis.position.members
        if each.bearing.name != analysis.bearing.name
    )
    names = " and ".join((first, *others))
    if named.added_class:
        names += f", {'but ' * named.states_another}clearance class {named.added_class}"
    return names


def design_title(analysis: Analysis) -> str:
    """The project's title, or else the bearings' names."""
    *others, last = (_named(each).designation for each in analysis.positions)
    return analysis.design.project.title or " and ".join(filter(None, (", ".join(others), last)))


def _stages(names: Sequence[str], stages: Sequence[tuple[float, float]], unit: str, units: Units) -> str:
    def number(value: float) -> str:
        return units.number(value, unit, 0) if unit == "µm" else units.known_number(value, unit)

    ranges = ("…".join(dict.fromkeys(map(number, ends))) for ends in stages)
    line = " → ".join(f"{name} {each}" for name, each in zip(names, ranges, strict=True))
    return f"{line} {units.unit(unit).symbol}"


def shaft_line(shaft: ShaftResult, case: int, units: Units) -> str:
    """The arrangement, and its differential expansion, end play or preload."""
    layout, found, cold_um = shaft.layout, shaft.cases[case], shaft.cold_end_play_um
    mark = f" ({ESTIMATE_MARK})" * (layout.is_adjusted and internal_geometry_is_estimated(shaft))
    state = units.format("differential expansion {expansion:µm,0}", expansion=found.differential_expansion_um)
    if layout.is_adjusted and not layout.is_set and found.end_play:
        change = found.end_play.spread.probable
        state = (
            units.format(
                "no setting given; in operation the end play changes by {change:µm,0}", change=change
            )
            + mark
        )
    elif cold_um and found.end_play:
        name, unit, cold, operating = "end play", "µm", cold_um, found.end_play.spread
        if cold_um.mean < 0 and shaft.cold_preload_n and found.preload_n:
            name, unit, cold, operating = "preload", "N", shaft.cold_preload_n, found.preload_n
            name += ", upper bound" * shaft.preload_is_upper_bound
        mounted, hot = (
            units.format_field(each.probable, "µm,0" if unit == "µm" else unit) for each in (cold, operating)
        )
        state = f"{name}: mounted {mounted} → operating {hot}{mark}"
    return f"{SHAFT_ARRANGEMENTS[layout.kind]} · {state}"


def method_line(shaft: ShaftResult) -> str:
    layout = shaft.layout
    why = ", because no end play or preload is given" * (layout.is_adjusted and not layout.is_set)
    return f"Method: {METHODS[layout.method].lower()}{why}."


def chain_line(analysis: PositionAnalysis, case: int, units: Units) -> str:
    """The probable ranges before mounting, after mounting and in operation."""
    result, stated = analysis.cases[case], analysis.position.stated_end_play_um
    mark = f" ({ESTIMATE_MARK})" * analysis.rests_on_estimates(result)
    if stated and (mounted := analysis.mounted_end_play_um) and (operating := result.end_play_um):
        return (
            "end play: "
            + _stages(_SET_STAGES, (stated, mounted.probable, operating.probable), "µm", units)
            + mark
        )
    if analysis.preload and not analysis.position.runs_with_clearance and result.preload_n:
        forces = (analysis.preload.unmounted_spread_n, analysis.preload.mounted_n, result.preload_n)
        return "preload: " + _stages(_SET_STAGES, [each.probable for each in forces], "N", units) + mark
    if analysis.initial is None or analysis.residual is None or result.effective is None:
        return (
            "no radial clearance"
            if analysis.bearing.kind.clearance == "none"
            else "clearance adjusted at mounting"
        )
    clearances = (analysis.initial.spread, analysis.residual.spread, result.effective.spread)
    mark = f" ({ESTIMATE_MARK})" * clearance_is_estimate(analysis)
    return _stages(_CLEARANCE_STAGES, [each.probable for each in clearances], "µm", units) + mark


def position_life_line(analysis: PositionAnalysis, units: Units) -> str:
    if analysis.heat_runs_away:
        return _NO_LIFE
    return _life_line(analysis.duty.lives, life.is_estimate(analysis), units)


def shaft_life_line(shaft: ShaftResult, units: Units) -> str:
    if life.runs_away(*shaft.positions):
        return _NO_LIFE
    return _life_line(shaft.duty.lives, life_is_estimate(shaft), units)


def _life_line(lives: Lives, is_estimate: bool, units: Units) -> str:
    """The governing life over the duty cycle, at the mean clearance. Empty if no load case does damage."""
    method = lives.method(MEAN)
    if method is None or lives.governing_h is None:
        return ""
    life_h = float(lives.governing_h[MEAN])
    if life_h > LONGEST_LIFE_H:
        return f"life {units.text(life_h, 'h')}"
    mark = f"{ESTIMATE_MARK} " * is_estimate
    return f"life {mark}{units.text(life_h, 'h')} by {METHOD_NAMES[method]}"


def verdict_words(judgement: Judgement) -> str:
    """A pass on part of the input must not read like a pass on all of it."""
    is_partial = judgement.verdict == "info" and judgement.not_checked
    return VERDICTS[judgement.verdict] + (" so far" if is_partial else "")


def verdict_line(judgement: Judgement) -> str:
    return f"{'✓' if judgement.verdict == 'info' else SIGNS[judgement.verdict]} {verdict_words(judgement)}"


def not_checked_line(judgement: Judgement) -> str:
    """Such as "Not checked: shaft fit, speed". Empty where nothing is missing."""
    labels = ", ".join(subject.label for subject in judgement.not_checked)
    return labels and f"Not checked: {labels}"


def not_checked_in_full(judgement: Judgement) -> str:
    """The same line, followed by what was assumed for the missing input."""
    instead = "; ".join(subject.instead for subject in judgement.not_checked)
    return instead and f"{not_checked_line(judgement)}. Without this input, the figures assume {instead}."


def trial_note(analysis: Analysis) -> str:
    """Empty unless the shaft is judged as the dial read it, while a shim or a turn of the nut is to change that."""
    shaft = analysis.shaft
    if not (shaft and shaft.by_hand and shaft.layout.origins.end_play_key == "measured_end_play_um"):
        return ""
    if not (shaft.by_hand.shim or shaft.by_hand.nut_turn_deg):
        return ""
    entry = "fitted shim" if shaft.by_hand.shim else "nut turn"
    return (
        "The verdict and the results are for the dial reading, not for the new setting. To check that setting, "
        f"enter it as the {entry}."
    )


def position_note(shaft: ShaftResult, index: int) -> str:
    """What a reader of this position's own pages must know."""
    note = f"Role: {shaft.layout.roles[index]}. These figures apply to the loads that the shaft puts on this position"
    is_adjusted = shaft.layout.roles[index] == "adjusted" and shaft.layout.method == "system"
    spread = ". Tightest and loosest refer to the end play of the shaft"
    return f"{note}{spread * is_adjusted}. The shaft's verdict is the one that counts."
