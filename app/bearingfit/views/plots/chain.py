"""The tolerance zones, the chain of clearances, and life against effective clearance."""

import numpy as np

from bearingfit.mechanics.spread import Population, Spread
from bearingfit.model.findings.inspection.seats import as_drawn
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.seats.seated_bearing import SeatedBearing
from bearingfit.model.units import Units
from bearingfit.views.plots.marks import (
    POINTS,
    Axis,
    Box,
    Mark,
    Outline,
    Plot,
    Point,
    Series,
    axis,
    empty,
    stored_range,
    vertical,
)
from bearingfit.views.tables.chain import clearance_is_estimate

_DISTRIBUTION_POINTS = 61
_MAX_CASES_SHOWN = 4


def no_clearance(analysis: PositionAnalysis) -> str:
    if analysis.bearing.kind.clearance == "none":
        return "A thrust bearing has no radial clearance."
    if analysis.preload and analysis.preload.set.is_preloaded:
        return "A preloaded set has no clearance. The Preload tab shows how fits and heat change its preload."
    if analysis.is_set_by_shaft:
        return "This bearing has no clearance of its own: it is adjusted against the opposite bearing."
    return (
        "This bearing has no clearance of its own. Enter the set's axial clearance, or see the Preload tab."
    )


def cases_round(analysis: PositionAnalysis, case: int) -> range:
    """As many load cases as fit into a plot, including the chosen one."""
    first = max(min(case - _MAX_CASES_SHOWN // 2, len(analysis.cases) - _MAX_CASES_SHOWN), 0)
    return range(first, min(first + _MAX_CASES_SHOWN, len(analysis.cases)))


def tolerance_zones(analysis: PositionAnalysis, case: int, units: Units, member: int = 0) -> Plot:
    """The tolerance zones of one of the position's members, chosen by its index."""
    members = analysis.position.members
    if member >= len(members):
        return empty("zones", "Tolerance zones", "There is no such bearing with seats of its own.")
    return _zones(analysis, members[member], units)


def _zones(analysis: PositionAnalysis, member: SeatedBearing, units: Units) -> Plot:
    bearing = member.bearing
    shaft, housing = (seat and as_drawn(analysis, member, seat) for seat in (member.shaft, member.housing))
    readings_um = [
        (at, deviation_um)
        for at, seat in ((1.0, shaft), (3.4, housing))
        if seat and seat.readings
        for deviation_um in dict.fromkeys(seat.readings.deviation_um)
    ]
    bore = "Bore" if bearing.kind.has_inner_ring else "Fw"
    outside = "Gauge" if bearing.kind.housing_role == "sizing" else "Outside"
    zones = [
        (0.0, bore, None if bearing.geometry.tapered_bore else bearing.bore_deviation_um, True),
        (1.0, units.name(shaft.fit) if shaft and shaft.fit else "Shaft", shaft and shaft.drawn_um, False),
        (2.4, outside, bearing.outside_deviation_um, True),
        (
            3.4,
            units.name(housing.fit) if housing and housing.fit else "Hole",
            housing and housing.drawn_um,
            False,
        ),
    ]
    ends = [end for _, _, limits, _ in zones if limits for end in limits] + [read for _, read in readings_um]
    x = Axis("", -0.7, 4.1, tuple((at, name) for at, name, _, _ in zones))
    y = axis("Deviation", "µm", units, min(*ends, -1), max(*ends, 0), margin=0.16)
    marks: list[Mark] = [Outline(((x.low, 0), (x.high, 0)), "muted")]
    for at, _, limits, is_ring in zones:
        if not limits:
            why = "taper" if at < 2 and bearing.geometry.tapered_bore else "no fit"
            marks.append(Point(at, 0, why, tone="muted", shape="none"))
            continue
        lower, upper = (units.shown(end, "µm") for end in limits)
        marks.append(Box((at - 0.4, at + 0.4), (lower, upper), "main" if is_ring else "second"))
        labels = [units.number(end, "µm", 0 if end == round(end) else 1, signed=True) for end in limits]
        marks.append(Point(at, lower, labels[0], "below", shape="none"))
        marks.append(Point(at, upper, labels[1], shape="none"))
    marks += [Point(at + 0.3, units.shown(read, "µm"), shape="diamond") for at, read in readings_um]
    title = member.naming.label(
        f"Tolerance zones at {units.text(20, '°C', 0)}" + "; ◆ measured" * bool(readings_um)
    )
    return Plot(f"{member.naming.key_prefix}zones", title, x, y, (), tuple(marks))


def stages(
    key: str, title: str, label: str, stored: str, rows: list[tuple[str, Spread]], units: Units
) -> Plot:
    """One bar for each stage, top to bottom: the probable range as a box, on a line for the worst case."""
    if not any(spread.min or spread.max for _, spread in rows):
        return empty(key, title, "It is zero at every stage.")
    x = axis(label, stored, units, 0, *(end for _, s in rows for end in (s.min, s.max)), margin=0.08)
    names = tuple(
        (-float(level), name if len(name) <= 14 else name[:13] + "…") for level, (name, _) in enumerate(rows)
    )
    y = Axis("", 0.55 - len(rows), 0.7, names)
    marks: list[Mark] = [vertical(0, y)]
    for level, (_, spread) in enumerate(rows):
        minimum, low, mean, high, maximum = (units.shown(value, stored) for value in spread.rising)
        marks += [
            Outline(((minimum, -level), (maximum, -level))),
            *(Outline(((end, -level - 0.07), (end, -level + 0.07))) for end in (minimum, maximum)),
            Box((low, high), (-level - 0.15, -level + 0.15), "main" if level < 2 else "second"),
            Outline(((mean, -level - 0.15), (mean, -level + 0.15))),
            Point(mean, -level + 0.15, units.format_field(spread.probable, stored), shape="none"),
        ]
    return Plot(key, title, x, y, (), tuple(marks))


def clearance_chain(analysis: PositionAnalysis, case: int, units: Units) -> Plot:
    title = "Clearance: probable (box) and worst case (line)" + " (≈)" * clearance_is_estimate(analysis)
    if analysis.initial is None or analysis.residual is None:
        return empty("chain", "Clearance chain", no_clearance(analysis))
    rows = [("Initial", analysis.initial.spread), ("Residual", analysis.residual.spread)]
    shown = [analysis.cases[index] for index in cases_round(analysis, case)]
    rows += [(each.name, each.effective.spread) for each in shown if each.effective]
    return stages("chain", title, "Radial clearance", "µm", rows, units)


def distribution(population: Population, height: float, units: Units) -> tuple[Series, ...]:
    """The share of bearings at each clearance, scaled to a height, as a second thing on the same x axis."""
    spread = population.spread
    if spread.sd == 0:
        return ()
    x = np.linspace(spread.min, spread.max, _DISTRIBUTION_POINTS)
    density = np.concatenate([[0], np.interp(x, population.values, population.shares), [0]])
    edges = units.shown(np.concatenate([x[:1], x, x[-1:]]), "µm")
    heights = height * density / density.max()
    return (Series("Share of bearings", edges, heights, "second", filled=True, read_out=False),)


def life_ratio(analysis: PositionAnalysis, case: int, units: Units) -> Plot:
    result = analysis.cases[case]
    title = f"Life ratio Lε/L: {result.name}"
    if result.effective is None:
        return empty("life_ratio", title, no_clearance(analysis))
    spread, curve = result.effective.spread, result.life_curve
    optimum = result.min_clearance_um
    to_show_um = (spread.min, spread.max, 2.5 * optimum, -2 * optimum)
    x = axis("Effective clearance", "µm", units, *to_show_um, margin=0.06)
    y = Axis("Lε/L", 0, 1.5)
    low, high = (units.shown(end, "µm") for end in spread.probable)
    marks: list[Mark] = [Box((low, high), (0, y.high), "second", faint=True), vertical(0, y)]
    series = distribution(result.effective, 0.45, units)
    if curve is None:
        why = "Enter a radial load to see the life."
        if result.is_mainly_thrust:
            why = "Mainly axial load: see Load & life."
        return Plot("life_ratio", title, x, y, series, tuple(marks), why)
    clearance = np.linspace(*stored_range(x, "µm", units), POINTS)
    ratio = result.life_ratio or 0.0
    best = f"longest life {units.text(optimum, 'µm')}"
    marks += [
        Point(units.shown(optimum, "µm"), float(curve.ratio(optimum)), best, shape="diamond"),
        Point(units.shown(spread.mean, "µm"), ratio, f"mean {ratio:.2f}", "below", "second"),
    ]
    line = Series("Lε/L", units.shown(clearance, "µm"), curve.ratio(clearance))
    title += " (≈)" if analysis.rests_on_estimates(result) else ""
    return Plot("life_ratio", title, x, y, (line, *series), tuple(marks))
