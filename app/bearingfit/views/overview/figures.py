"""The main results of a position or of a shaft, in few tables."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from enum import IntEnum

from bearingfit.mechanics.spread import Spread
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.shaft.results import ShaftResult
from bearingfit.views.governing import most_damaging_case, tightest_case
from bearingfit.views.plots.outline import is_preloaded
from bearingfit.views.tables import chain, holding, life, preload
from bearingfit.views.tables import shaft as shaft_tables
from bearingfit.views.tables.table import SPREAD_COLUMNS, Row, Table, figure, table

_MAIN_LOADS = ("Role", "Radial load Fr", "Axial load Fa")


class Depth(IntEnum):
    """How much of the results a summary has room for."""

    BRIEF = 0
    WITH_LOSSES = 1  # of a position's clearance
    FULL = 2


def _belongs(row: Row, by_clearance: bool, with_losses: bool, by_end_play: bool) -> bool:
    if row.key == "end_play":
        return by_end_play
    if row.key == "effective":
        return by_clearance and row.unit == "µm"
    if row.key == "life_ratio":
        return by_clearance and row.unit == ""
    if row.key.endswith("_operating"):
        return with_losses and row.label.endswith("loss") == by_clearance
    return with_losses


def _mounted_rows(position: PositionAnalysis, by_clearance: bool, with_losses: bool) -> list[Row]:
    mounted = chain.mounting_chain(position).rows
    if not by_clearance:
        return [row for row in mounted if row.key.endswith(("_interference", "_end_play"))]
    shows_losses = with_losses and not position.bearing.given.adjusted_at_mounting
    left_out = ("_transfer",) if shows_losses else ("_transfer", "_loss")
    return [row for row in mounted if not row.key.endswith(left_out)]


def _chain(position: PositionAnalysis, cases: Sequence[int], with_losses: bool) -> Table:
    """Clearance, end play or preload: before mounting, after it, and in these load cases."""
    by_force = is_preloaded(position) and position.position.is_axially_set
    by_clearance = position.initial is not None and not by_force
    by_end_play = bool(position.position.stated_end_play_um or position.design.requirements.most_end_play_um)
    forces = preload.preload_chain(position).rows if is_preloaded(position) else ()
    rows = _mounted_rows(position, by_clearance, with_losses)
    rows += [replace(row, label=row.label.replace("ounted", "ounted preload", 1)) for row in forces[:2]]
    for case in cases:
        operating = chain.operating_chain(position, case).rows
        own = [row for row in operating if _belongs(row, by_clearance, with_losses, by_end_play)]
        own += [replace(forces[2 + case], label="Operating preload")] if forces else []
        name = position.cases[case].name
        rows += [replace(row, label=f"{name}: {row.label[0].lower()}{row.label[1:]}") for row in own]
    title = "Clearance chain" if by_clearance else "Preload chain" if forces else "Fits"
    return Table(title, SPREAD_COLUMNS, () if all(row.is_zero for row in rows) else tuple(rows))


def position_figures(position: PositionAnalysis, cases: Sequence[int], depth: Depth) -> list[Table]:
    """The fit losses are shown for up to two load cases."""
    tables = [_chain(position, cases, depth >= Depth.WITH_LOSSES and len(cases) <= 2)]
    if depth is Depth.FULL:
        tables += [
            life.governing_life(position),
            chain.limit_diameters(position),
            holding.seat_forms(position),
        ]
    return [each for each in tables if each.rows]


def _range_rows(label: str, unit: str, spreads: list[list[Spread]], estimated: bool) -> Iterator[Row]:
    """The probable range over all load cases. `spreads` has those of each position."""
    lows = (min((each.low for each in own), default=None) for own in spreads)
    highs = (max((each.high for each in own), default=None) for own in spreads)
    yield figure(f"{label}, probable min", unit, *lows, estimated=estimated)
    yield figure(f"{label}, probable max", unit, *highs, estimated=estimated)


def _has_own_preload(position: PositionAnalysis) -> bool:
    bearings = position.position.set
    return bool(bearings and bearings.is_preloaded and not bearings.is_constant_pressure)


def _each_position(shaft: ShaftResult, in_full: bool) -> Table:
    """The loads in the most damaging load case, and the rest over all load cases."""
    case, positions = most_damaging_case(shaft), shaft.positions
    loads = [
        replace(row, label=f"{row.label}, {shaft.cases[case].name}")
        if row.unit and len(shaft.cases) > 1
        else row
        for row in shaft_tables.reactions(shaft, case).rows
        if row.label in _MAIN_LOADS or (in_full and row.label in ("Moment", "Misalignment"))
    ]
    clearances = [[each.effective.spread for each in own.cases if each.effective] for own in positions]
    preloads = [
        [each.preload_n for each in own.cases if each.preload_n and _has_own_preload(own)]
        for own in positions
    ]
    lives = shaft_tables.lives(shaft, case)
    main_lives = (life.GOVERNING, "Required life")
    return table(
        "Loads, clearance and life"
        + " at best: the estimated heat does not settle" * life.runs_away(*positions),
        lives.columns,
        *loads,
        *_range_rows(
            "Effective clearance", "µm", clearances, any(map(chain.clearance_is_estimate, positions))
        ),
        *_range_rows("Operating preload", "N", preloads, shaft_tables.internal_geometry_is_estimated(shaft)),
        *(
            row
            for row in lives.rows
            if row.label in main_lives or (in_full and not row.label.endswith(" alone"))
        ),
    )


def _expansion(shaft: ShaftResult) -> Table:
    """In the tightest load case. An aluminium housing may open the end play far in another, so that one follows."""
    tightest = tightest_case(shaft)
    shown = shaft_tables.expansion(shaft, tightest)
    highs_um = {case.index: case.end_play.spread.high for case in shaft.cases if case.end_play}
    loosest = max(highs_um, key=highs_um.__getitem__, default=tightest)
    if loosest == tightest or highs_um[loosest] <= highs_um[tightest]:
        return shown
    of_loosest = (
        replace(row, label=f"{row.label}, loosest load case: {shaft.cases[loosest].name}")
        for row in shaft_tables.expansion(shaft, loosest).rows
        if row.label in (shaft_tables.OPERATING_END_PLAY, shaft_tables.CHANGE_OF_END_PLAY)
    )
    return replace(shown, rows=(*shown.rows, *of_loosest))


def shaft_figures(shaft: ShaftResult, depth: Depth) -> list[Table]:
    in_full = depth is Depth.FULL
    tables = [_each_position(shaft, in_full)]
    if in_full or shaft.layout.is_adjusted:
        tables.append(_expansion(shaft))
    if in_full:
        tables.append(shaft_tables.stiffness(shaft, most_damaging_case(shaft)))
    return [each for each in tables if each.rows]
