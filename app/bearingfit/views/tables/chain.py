"""Tables about the seats, the clearance chain and the heat, and whether a clearance counts as an estimate."""

from collections.abc import Iterator

from bearingfit.mechanics.spread import Spread
from bearingfit.model.bearing.initial_clearance import neighbouring_classes
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.seats.clearance_chain import MemberChain, clearance_after
from bearingfit.model.seats.interference import Seat
from bearingfit.model.seats.seated_bearing import SeatedBearing
from bearingfit.views.caching import cached_on_result
from bearingfit.views.tables.table import (
    SPREAD_COLUMNS,
    Row,
    Table,
    diameter_decimals,
    figure,
    marked,
    mean_row,
    spread_row,
    table,
)

# Nine in ten estimated raceway diameters are within this share, and so are the losses that follow from them.
_RACEWAY_ERROR = 0.04
_NOTICEABLE_SHARE_OF_RANGE = 0.1


@cached_on_result
def clearance_is_estimate(analysis: PositionAnalysis) -> bool:
    """Whether the residual or effective clearance can be wrong by a tenth of its probable range."""
    has_estimated_temperatures = any(case.conditions.estimate for case in analysis.cases)
    if has_estimated_temperatures or any(seat.usual_drive_up for seat in analysis.seats):
        return True
    if not analysis.bearing.geometry_is_estimated:
        return False
    start_um = analysis.position.size.mean
    effective = [case.clearance.spread for case in analysis.cases]
    return any(
        _RACEWAY_ERROR * abs(start_um - spread.mean) > _NOTICEABLE_SHARE_OF_RANGE * (spread.high - spread.low)
        for spread in effective
    )


def limit_diameters(analysis: PositionAnalysis, case: int = 0) -> Table:
    rows = (row for member in analysis.position.members for row in _limit_rows(member))
    return table("Limit diameters", ("Min", "Max"), *rows)


def _limits_name(seat: Seat) -> str:
    return "as measured" if seat.readings and not seat.beside_readings_um else seat.fit or ""


def _limit_rows(member: SeatedBearing) -> Iterator[Row]:
    bearing, shape = member.bearing, member.bearing.geometry
    shaft, housing = member.shaft, member.housing
    bore_name = "Bearing bore" if bearing.kind.has_inner_ring else "Under the rollers"
    outside_name = "Ring gauge" if bearing.kind.housing_role == "sizing" else "Bearing outside"
    parts = [
        (
            f"Shaft {'under sleeve ' * bool(shaft.sleeve)}{_limits_name(shaft)}" if shaft else "",
            shaft.drawn_mm if shaft else shape.bore_mm,
            shaft and shaft.drawn_um,
        ),
        (
            f"Housing {_limits_name(housing)}" if housing else "",
            shape.outside_mm,
            housing and housing.drawn_um,
        ),
        (
            f"{bore_name} {bearing.tolerance_name('bore')}",
            shape.bore_mm,
            None if shape.tapered_bore else bearing.bore_deviation_um,
        ),
        (
            f"{outside_name} {bearing.tolerance_name('outside')}",
            shape.outside_mm,
            bearing.outside_deviation_um,
        ),
    ]
    for name, nominal, deviation in parts:
        if deviation:
            diameters = tuple(nominal + end / 1e3 for end in deviation)
            yield Row(
                member.naming.label(name.strip()),
                "mm",
                diameters,
                diameter_decimals(*diameters),
                key=f"{member.naming.key_prefix}limits",
            )


def _is_estimate(seat: Seat, member: SeatedBearing) -> bool:
    """Whether the share of the interference that reaches the raceway is an estimate."""
    return seat.usual_drive_up or (member.bearing.geometry_is_estimated and not seat.given.raceway_transfer)


def _end_play_row(analysis: PositionAnalysis, play_um: Spread | None, key: str) -> Row | None:
    bearing = analysis.bearing
    label = "End play; negative is preload" if play_um and play_um.min < 0 else "End play"
    return spread_row(label, "µm", play_um, bearing.geometry_is_estimated or bearing.play.is_estimate, key)


def mounting_chain(analysis: PositionAnalysis, case: int = 0) -> Table:
    is_noticeable = clearance_is_estimate(analysis)
    initial_name = (
        "Initial clearance" if analysis.bearing.kind.has_inner_ring else "Clearance on nominal shaft"
    )
    rows = [spread_row(initial_name, "µm", analysis.initial and analysis.initial.spread, key="initial")]
    for member, seat in analysis.position.every_seat:
        name, key = member.naming.label(seat.side.capitalize()), member.naming.key_prefix + seat.side
        estimated = _is_estimate(seat, member)
        on_taper = seat.deviation_um is None and estimated
        rows.append(
            spread_row(
                f"{name} {seat.excess_name}", "µm", seat.interference_um, on_taper, f"{key}_interference"
            )
        )
        if analysis.bearing.kind.clearance != "none" and not seat.sets_raceway:
            rows += [
                mean_row(
                    f"{name} raceway transfer", "", seat.raceway_transfer, 3, estimated, f"{key}_transfer"
                ),
                spread_row(
                    f"{name} fit loss",
                    "µm",
                    seat.clearance_loss_um,
                    estimated and is_noticeable,
                    f"{key}_loss",
                ),
            ]
    if nut_loss_um := analysis.cold_chain.nut_loss_um:
        rows.append(mean_row("Loss under the nut", "µm", nut_loss_um, None, True, "elastic_parts"))
    estimated = is_noticeable and any(
        _is_estimate(seat, member) for member, seat in analysis.position.every_seat
    )
    rows.append(
        spread_row(
            "Residual clearance", "µm", analysis.residual and analysis.residual.spread, estimated, "residual"
        )
    )
    if analysis.position.stated_end_play_um:
        rows.append(_end_play_row(analysis, analysis.mounted_end_play_um, "mounted_end_play"))
    title = "Residual clearance, after mounting" if analysis.residual else "After mounting"
    return table(title, SPREAD_COLUMNS, *rows)


def _operating_rows(chain: MemberChain, estimated: bool) -> Iterator[Row | None]:
    member = chain.member
    radial = member.bearing.kind.clearance != "none"
    loss = "change in fit loss" if member.bearing.given.adjusted_at_mounting else "fit loss"
    for fit in chain.fits:
        name = member.naming.label(fit.seat.side.capitalize())
        key = f"{member.naming.key_prefix}{fit.seat.side}_operating"
        by_estimate = _is_estimate(fit.seat, member)
        on_taper = fit.seat.deviation_um is None and by_estimate
        yield spread_row(f"{name} {fit.seat.excess_name}", "µm", fit.interference_um, on_taper, key)
        if radial and not fit.seat.sets_raceway:
            yield spread_row(f"{name} {loss}", "µm", fit.clearance_loss_um, by_estimate and estimated, key)
    if radial:
        yield mean_row(
            member.naming.label("Thermal loss"),
            "µm",
            chain.thermal_loss_um,
            None,
            estimated,
            f"{member.naming.key_prefix}thermal",
        )
        if chain.speed_loss_um >= 0.05:
            yield mean_row(
                member.naming.label("Centrifugal loss"),
                "µm",
                chain.speed_loss_um,
                None,
                estimated,
                f"{member.naming.key_prefix}speed",
            )


def operating_chain(analysis: PositionAnalysis, case: int = 0) -> Table:
    result, estimated = analysis.cases[case], clearance_is_estimate(analysis)
    chain = result.chain
    rows = [row for own in chain.members for row in _operating_rows(own, estimated)]
    if chain.axial_gain_um:
        rows.append(
            mean_row("End play gained by expansion", "µm", chain.axial_gain_um, key="axial_expansion")
        )
    end_play = _end_play_row(analysis, result.end_play_um, "end_play")
    if result.effective is None:
        rows.append(end_play)
    else:
        spread, curve = result.effective.spread, result.life_curve
        rows += [
            spread_row("Effective clearance", "µm", spread, estimated, "effective"),
            mean_row(
                "Share with negative clearance",
                "%",
                100 * (result.probability_negative or 0),
                None,
                estimated,
                "effective",
            ),
            end_play,
        ]
        if curve:
            by_elements = analysis.bearing.geometry_is_estimated
            ratios = tuple(float(curve.ratio(at)) for at in spread.rising)
            rows += [
                Row("Life ratio Lε/L", "", ratios, 2, by_elements, key="life_ratio"),
                mean_row(
                    "Clearance for longest life", "µm", curve.optimum_um, None, by_elements, "life_ratio"
                ),
            ]
    subject = "Effective clearance, in operation" if result.effective else "In operation"
    title = f"{subject}: {result.name}"
    return marked(table(title, SPREAD_COLUMNS, *rows), result.conditions.estimate)


def classes_side_by_side(analysis: PositionAnalysis, case: int = 0) -> Table:
    """The effective clearance that each clearance class would give."""
    result, options = analysis.cases[case], neighbouring_classes(analysis.bearing, analysis.initial)
    rows = []
    for option in options:
        effective = clearance_after(option.spread, result.chain)
        rows.append(
            spread_row(option.class_name or "", "µm", effective.spread, clearance_is_estimate(analysis))
        )
    return marked(
        table(f"Effective clearance by class: {result.name}", SPREAD_COLUMNS, *rows),
        result.conditions.estimate,
    )


_COOLINGS = ("Cool end", "Likely", "Hot end")


def heat(analysis: PositionAnalysis, case: int = 0) -> Table:
    result = analysis.cases[case]
    at, found, rows = result.conditions, analysis.heat(result), []
    if at.estimate:
        for label, given_c, band in (
            ("Outer ring", at.given.outer_ring_c, at.outer_band_c),
            ("Inner ring", at.given.inner_ring_c, at.inner_band_c),
        ):
            rows.append(Row(label, "°C", tuple(band), estimated=given_c is None, key="ring_temperatures"))
    if found and at.given.speed_rpm:
        balance = found.balance
        rows += [
            figure(
                "Friction torque", "N·mm", None, found.friction_moment_n_mm, estimated=True, key="power_loss"
            ),
            figure("Power loss", "W", None, found.power_loss_w, estimated=True, key="power_loss"),
        ]
        if balance.has_safe_speed:
            speeds_rpm = (balance.speed_for_rpm(balance.permitted_c, each) for each in balance.coolings)
            rows += [
                figure("Thermally safe speed", "r/min", *speeds_rpm, estimated=True, key="safe_speed"),
                figure("… for an outer ring at", "°C", None, balance.permitted_c, key="safe_speed"),
            ]
    return table(f"Heat: {result.name}", _COOLINGS, *rows)
