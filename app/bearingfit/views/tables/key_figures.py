"""The few figures by which one design is held against another. Ranges are the probable ones, over all load cases."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from bearingfit.mechanics.spread import Spread
from bearingfit.model.analysis import Analysis
from bearingfit.model.operation.duty_cycle import HIGH, LOW, MEAN
from bearingfit.model.operation.governing_life import METHOD_NAMES, Lives
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.shaft.results import ShaftResult
from bearingfit.views.masses import stiffness_name
from bearingfit.views.tables import life, preload
from bearingfit.views.tables.chain import clearance_is_estimate
from bearingfit.views.tables.shaft import internal_geometry_is_estimated, life_is_estimate
from bearingfit.views.tables.table import Row, figure

_UPPER_BOUND = " (upper bound)"


def _ends(label: str, unit: str, spreads: Iterable[Spread | None], estimated: bool = False) -> Iterator[Row]:
    if known := [each for each in spreads if each]:
        yield figure(f"{label}, min", unit, min(each.low for each in known), estimated=estimated)
        yield figure(f"{label}, max", unit, max(each.high for each in known), estimated=estimated)


def _lowest(label: str, unit: str, values: Iterable[float | None], estimated: bool) -> Iterator[Row]:
    if known := [each for each in values if each is not None]:
        yield figure(label + ", lowest" * (len(known) > 1), unit, min(known), estimated=estimated)


def _clearance_or_preload(position: PositionAnalysis) -> Iterator[Row]:
    cases, estimated = position.cases, any(map(position.rests_on_estimates, position.cases))
    if position.position.stated_end_play_um:
        yield from _ends("Mounted end play", "µm", [position.mounted_end_play_um], estimated)
        yield from _ends("Operating end play", "µm", (each.end_play_um for each in cases), estimated)
    elif position.preload and not position.position.runs_with_clearance:
        if position.is_set_by_shaft:
            return
        estimated = estimated or preload.is_estimate(position)
        bound = _UPPER_BOUND * position.preload_is_upper_bound
        yield from _ends(f"Mounted preload{bound}", "N", [position.preload.mounted_n], estimated)
        yield from _ends(f"Operating preload{bound}", "N", (each.preload_n for each in cases), estimated)
        stiffnesses = (
            found.axial_n_per_um for each in cases if (found := position.operating_stiffness(each))
        )
        yield from _lowest("Axial stiffness", "N/µm", stiffnesses, estimated)
    elif position.residual:
        estimated = clearance_is_estimate(position)
        yield from _ends("Residual clearance", "µm", [position.residual.spread], estimated)
        effective = (each.effective.spread for each in cases if each.effective)
        yield from _ends("Effective clearance", "µm", effective, estimated)


def _interferences(position: PositionAnalysis) -> Iterator[Row]:
    fits = [fit for case in position.cases for member in case.chain.members for fit in member.fits]
    for member, seat in position.position.every_seat:
        name = f"{member.naming.label(seat.side.capitalize())} {seat.excess_name}"
        is_on_taper = seat.deviation_um is None
        estimated = seat.usual_drive_up or (is_on_taper and member.bearing.geometry_is_estimated)
        yield from _ends(f"{name}, mounted", "µm", [seat.interference_um], estimated)
        operating = (fit.interference_um for fit in fits if fit.seat is seat)
        estimated = estimated or position.has_estimated_temperatures
        yield from _ends(f"{name}, operating", "µm", operating, estimated)


def _life(lives: Lives, runs_away: bool, estimated: bool) -> Iterator[Row]:
    method = lives.method(MEAN)
    if runs_away:
        yield figure(life.GOVERNING, "h", "not known")
    elif method and lives.governing_h is not None:
        shortest_h = float(lives.governing_h[[LOW, MEAN, HIGH]].min())
        yield figure(life.GOVERNING, "h", float(lives.governing_h[MEAN]), estimated=estimated)
        yield figure(f"{life.GOVERNING}, min", "h", shortest_h, estimated=estimated)
        yield figure("Governed by", "", METHOD_NAMES[method])


def position_figures(position: PositionAnalysis) -> Iterator[Row]:
    yield from _clearance_or_preload(position)
    yield from _interferences(position)
    if position.has_estimated_temperatures and not position.heat_runs_away:
        hottest_c = max(each.conditions.outer_ring_c for each in position.cases)
        yield figure("Outer ring, highest", "°C", hottest_c, estimated=True)
    yield from _life(position.duty.lives, position.heat_runs_away, life.is_estimate(position))


def _setting(shaft: ShaftResult, estimated: bool) -> Iterator[Row]:
    layout, setting = shaft.layout, shaft.cold_setting
    operating = [each.end_play.spread for each in shaft.cases if each.end_play]
    if setting and shaft.setting_is_asked_for:
        if setting.preload_n:
            yield figure("Cold setting: preload", "N", setting.preload_n, estimated=estimated)
        else:
            yield figure("Cold setting: end play", "µm", setting.end_play_um, estimated=estimated)
    if layout.is_adjusted and not layout.is_set:
        yield from _ends("Change of end play in operation", "µm", operating, estimated)
        return
    if shaft.cold_end_play_um:
        is_by_force = layout.given.preload_n is not None
        yield from _ends("Mounted end play", "µm", [shaft.cold_end_play_um], estimated and is_by_force)
        yield from _ends("Operating end play", "µm", operating, estimated)
    bound = _UPPER_BOUND * shaft.preload_is_upper_bound
    for stage, forces_n in (
        ("Mounted", [shaft.cold_preload_n]),
        ("Operating", [each.preload_n for each in shaft.cases]),
    ):
        if any(each and each.high > 0 for each in forces_n):
            yield from _ends(f"{stage} preload{bound}", "N", forces_n, estimated)


def shaft_figures(shaft: ShaftResult) -> Iterator[Row]:
    estimated = internal_geometry_is_estimated(shaft) or any(
        each.has_estimated_temperatures for each in shaft.cases
    )
    yield from _setting(shaft, estimated)
    noses = [each.nose for each in shaft.cases if each.nose]
    yield from _lowest(
        stiffness_name(shaft, "Radial"), "N/µm", (each.radial_n_per_um for each in noses), estimated
    )
    yield from _lowest(
        stiffness_name(shaft, "Axial"), "N/µm", (each.axial_n_per_um for each in noses), estimated
    )
    yield from _lowest(
        "Critical speed", "r/min", (each.critical_speed_rpm for each in shaft.cases), estimated
    )
    yield from _life(shaft.duty.lives, life.runs_away(*shaft.positions), life_is_estimate(shaft))


def design_figures(analysis: Analysis) -> list[Row]:
    """Of a bearing alone, or of a shaft as a whole. Each row has one value."""
    return list(shaft_figures(analysis.shaft) if analysis.shaft else position_figures(analysis.positions[0]))


def figures_by_position(analysis: Analysis) -> list[Row]:
    """Of each position of a shaft, after its name."""
    named = zip(analysis.design.position_names, analysis.positions, strict=False)
    return [
        replace(row, label=f"{name}: {row.label}") for name, each in named for row in position_figures(each)
    ]
