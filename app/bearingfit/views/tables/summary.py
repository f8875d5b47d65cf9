"""The design in one line, and its verdict."""

from collections.abc import Sequence

from bearingfit.model.design.shaft import SHAFT_ARRANGEMENTS
from bearingfit.model.outcome import Outcome, positions_of
from bearingfit.model.results import Level
from bearingfit.model.running.duty import MEAN
from bearingfit.model.running.governing_life import METHOD_NAMES
from bearingfit.model.seats.seated_bearing import SeatedBearing
from bearingfit.model.shaft.case import is_set
from bearingfit.model.shaft.results import ShaftAnalysis
from bearingfit.model.units import LONGEST_LIFE_H, Units
from bearingfit.views.estimates import clearance_is_estimate
from bearingfit.views.tables import life
from bearingfit.views.tables.shaft import interiors_are_estimated, life_is_estimate
from bearingfit.views.tables.table import ESTIMATE_MARK

# A sign beside every colour, so that colour is never the only signal.
SIGNS: dict[Level, str] = {"error": "✕", "warning": "⚠", "info": "ℹ"}
LEVEL_NAMES: dict[Level, str] = {"error": "error", "warning": "warning", "info": "note"}
VERDICTS: dict[Level, str] = {
    "error": "Not acceptable",
    "warning": "Check the warnings",
    "info": "No objections",
}


def _fits(member: SeatedBearing) -> str:
    return " / ".join(seat.name if seat else "no fit" for seat in (member.shaft, member.housing))


def headline(analysis: Outcome) -> str:
    """Such as "6310 · C3 · k5 / H7", or "32308 · m5 / N7 + 30306 · f6 / N7". A shaft's names both positions."""
    if isinstance(analysis, ShaftAnalysis):
        each = zip(analysis.design.position_names, analysis.positions, strict=True)
        return "  |  ".join(f"{name}: {headline(position)}" for name, position in each)
    bearing, initial = analysis.bearing, analysis.initial
    name = initial.class_name if initial else None
    parts, (first, *others) = [bearing.name], analysis.position.members
    if name and name != (bearing.reading and bearing.reading.clearance_class):
        overrides = bearing.reading and bearing.reading.clearance_class
        parts.append(f"but class {name}" if overrides else name)
    if analysis.seats:
        parts.append(_fits(first))
    return " + ".join([" · ".join(parts), *(f"{each.bearing.name} · {_fits(each)}" for each in others)])


def design_title(analysis: Outcome) -> str:
    """The user's, or else the bearings' names."""
    return analysis.design.project.title or " and ".join(each.bearing.name for each in positions_of(analysis))


def _stages(name: str, stages: Sequence[tuple[float, float]], unit: str, units: Units) -> str:
    def number(value: float) -> str:
        return units.number(value, unit, 0) if unit == "µm" else units.known_number(value, unit)

    made, mounted, running = ("…".join(dict.fromkeys(map(number, ends))) for ends in stages)
    symbol = "× " * (units.inch and unit == "µm") + units.unit(unit).symbol
    return f"{name} {made} → mounted {mounted} → running {running} {symbol}"


def _shaft_line(shaft: ShaftAnalysis, case: int, units: Units) -> str:
    """The arrangement, and what the heat does to it."""
    layout, found, cold_um = shaft.layout, shaft.shaft_cases[case], shaft.cold_end_play_um
    mark = f" ({ESTIMATE_MARK})" * (layout.is_adjusted and interiors_are_estimated(shaft))
    state = units.format("the shaft grows {growth:µm,0} against its housing", growth=found.travel_um)
    if layout.is_adjusted and not is_set(layout) and found.end_play:
        change = found.end_play.spread.probable
        state = units.format("not set; running changes the end play by {change:µm,0}", change=change) + mark
    elif cold_um and found.end_play:
        name, unit, cold, running = "end play", "µm", cold_um, found.end_play.spread
        if cold_um.mean < 0 and shaft.cold_preload_n and found.preload_n:
            name, unit, cold, running = "preload", "N", shaft.cold_preload_n, found.preload_n
        mounted, hot = (
            units.format_field(each.probable, "µm,0" if unit == "µm" else unit) for each in (cold, running)
        )
        state = f"{name} mounted {mounted} → running {hot}{mark}"
    return f"{SHAFT_ARRANGEMENTS[layout.kind]} · {state}"


def chain_line(analysis: Outcome, case: int, units: Units) -> str:
    """The probable ranges from the box to the running machine."""
    if isinstance(analysis, ShaftAnalysis):
        return _shaft_line(analysis, case, units)
    result, stated = analysis.cases[case], analysis.position.stated_end_play_um
    mark = f" ({ESTIMATE_MARK})" * analysis.rests_on_estimates(result)
    if stated and (mounted := analysis.mounted_end_play_um) and (running := result.end_play_um):
        return _stages("end play", (stated, mounted.probable, running.probable), "µm", units) + mark
    if analysis.preload and not analysis.position.runs_with_clearance and result.preload_n:
        forces = (analysis.preload.unmounted_spread_n, analysis.preload.mounted_n, result.preload_n)
        return _stages("preload", [each.probable for each in forces], "N", units) + mark
    if analysis.initial is None or analysis.residual is None or result.effective is None:
        return (
            "no radial clearance"
            if analysis.bearing.kind.clearance == "none"
            else "clearance set at mounting"
        )
    clearances = (analysis.initial.spread, analysis.residual.spread, result.effective.spread)
    mark = f" ({ESTIMATE_MARK})" * clearance_is_estimate(analysis)
    return _stages("initial", [each.probable for each in clearances], "µm", units) + mark


def life_line(analysis: Outcome, units: Units) -> str:
    """The governing life over all cases, at the mean clearance. Empty where nothing wears the bearing."""
    lives = analysis.duty.lives
    method = lives.method(MEAN)
    if method is None or lives.governing_h is None:
        return ""
    is_estimate = (
        life_is_estimate(analysis) if isinstance(analysis, ShaftAnalysis) else life.is_estimate(analysis)
    )
    life_h = float(lives.governing_h[MEAN])
    if life_h > LONGEST_LIFE_H:
        return f"life {units.text(life_h, 'h')}"
    mark = f"{ESTIMATE_MARK} " * is_estimate
    return f"life {mark}{units.text(life_h, 'h')} by {METHOD_NAMES[method]}"


def verdict_words(analysis: Outcome) -> str:
    """A pass on part of the input must not read like a pass on all of it."""
    is_partial = analysis.verdict == "info" and analysis.not_checked
    return VERDICTS[analysis.verdict] + (" so far" if is_partial else "")


def verdict_line(analysis: Outcome) -> str:
    return f"{'✓' if analysis.verdict == 'info' else SIGNS[analysis.verdict]} {verdict_words(analysis)}"


def gravest_line(analysis: Outcome, units: Units) -> str:
    """The first sentence of the gravest objection. Empty where there is none."""
    if analysis.verdict == "info":
        return ""
    return analysis.findings[0].text.shown(units).partition(". ")[0].removesuffix(".")


def not_checked_line(analysis: Outcome) -> str:
    """Such as "Not checked: shaft fit, speed". Empty where nothing is missing."""
    labels = ", ".join(subject.label for subject in analysis.not_checked)
    return labels and f"Not checked: {labels}"


def not_checked_in_full(analysis: Outcome) -> str:
    """With what was taken in place of the missing input."""
    instead = "; ".join(subject.instead for subject in analysis.not_checked)
    return instead and f"{not_checked_line(analysis)}. For want of input, the figures assume {instead}."
