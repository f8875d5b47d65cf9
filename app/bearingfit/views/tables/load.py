"""Tables about load, stiffness and life."""

from bearingfit.mechanics.arrays import Array
from bearingfit.model.operation.duty_cycle import MEAN
from bearingfit.model.operation.rating_life import minimum_axial_load_n
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.views.tables.life import BY_CLEARANCE, by_clearance, is_estimate
from bearingfit.views.tables.table import Row, Table, figure, table


def distribution(analysis: PositionAnalysis, case: int = 0) -> Table:
    result, title = (
        analysis.cases[case],
        f"Element loads and reference rating life: {analysis.cases[case].name}",
    )
    loading, estimated = result.loading, analysis.rests_on_estimates(result)
    if loading is None or not loading.max_stress_mpa.any():
        return table(title, BY_CLEARANCE)
    solved, tilts = loading.governing, not analysis.bearing.kind.self_aligning
    is_radial = not analysis.bearing.kind.is_thrust

    def row(label: str, unit: str, values: Array, decimals: int | None = None) -> Row:
        shown = by_clearance(values) if is_radial else (None, float(values[MEAN]))
        return Row(label, unit, shown, decimals, estimated, key="elements")

    given, rated = result.conditions.given, is_estimate(analysis)

    def life_row(label: str, unit: str, values: Array | None, applies: bool = True) -> Row | None:
        if values is None or not (applies and is_radial):
            return None
        return Row(label, unit, by_clearance(values), estimated=rated, key="reference")

    turning, modified = given.speed_rpm > 0, analysis.design.life.modifies
    return table(
        title,
        BY_CLEARANCE,
        row("Maximum element load", "N", solved.max_element_load_n),
        row("Maximum contact stress", "MPa", loading.max_stress_mpa),
        row("Load zone", "°", solved.load_zone_deg, 0),
        row("Loaded contact angle", "°", solved.contact_angle_deg),
        row("… on the outer ring", "°", solved.outer_contact_angle_deg)
        if analysis.balls_at_speed(result)
        else None,
        row("Radial displacement", "µm", solved.radial_um) if is_radial else None,
        None
        if result.is_held_by_shaft or not is_radial
        else row("Axial displacement", "µm", loading.axial_um),
        figure(
            "Operating clearance",
            "µm",
            None,
            result.operating_clearance_um,
            estimated=estimated,
            key="operating",
        ),
        row("Tilt", "mrad", solved.tilt_mrad) if given.moment_nm is not None and tilts else None,
        row("Moment on the rings", "N·m", solved.moment_nm.round(6))
        if given.moment_nm is None and tilts
        else None,
        row("Radial stiffness", "N/µm", loading.radial_stiffness_n_per_um) if is_radial else None,
        row("Axial stiffness", "N/µm", loading.axial_stiffness_n_per_um),
        row("Tilting stiffness", "N·m/mrad", solved.tilt_stiffness_nm_per_mrad) if tilts else None,
        life_row("Reference rating life L10r", "10⁶ rev", loading.reference_life_mrev),
        life_row("Reference rating life L10r", "h", loading.reference_life_h, turning),
        life_row("Modified reference rating life Lnmr", "h", result.lives.reference_h, turning and modified),
    )


def catalogue_life(analysis: PositionAnalysis, case: int = 0) -> Table:
    result, title = (
        analysis.cases[case],
        f"Rating life (ISO 281) and static safety (ISO 76): {analysis.cases[case].name}",
    )
    rating, estimated = result.rating_if_free, analysis.bearing.internal.estimated
    minimum = minimum_axial_load_n(analysis.bearing, result.conditions.given.speed_rpm)
    by_c, by_c0 = "dynamic_rating_n" in estimated, "static_rating_n" in estimated
    rows = [
        figure(f"Minimum axial load, {maker}", "N", load, estimated=by_c0, key="minimum_load")
        for maker, load in minimum.items()
    ]
    if rating is None or not rating.governing.load_n:
        return table(title, ("Value",), *rows)
    has_life = result.rating is not None
    rated, oil = rating.governing, rating.lubrication if has_life else None
    turning = has_life and result.conditions.given.speed_rpm > 0
    by_factors = by_c0 and rated.factors.y > 0
    rows += [
        figure(
            "Equivalent load P"
            + (", worst bearing" if rating.basic_mrev < rated.life_mrev * (1 - 1e-9) else ""),
            "N",
            rated.load_n,
            estimated=by_factors,
            key="basic_life",
        ),
        figure(
            "Basic rating life L10",
            "10⁶ rev",
            rating.basic_mrev if has_life else None,
            estimated=by_c or by_factors,
            key="basic_life",
        ),
        figure(
            "Basic rating life L10h",
            "h",
            rating.basic_h if turning else None,
            estimated=by_c or by_factors,
            key="basic_life",
        ),
        figure("Static safety C0/P0", "", rating.static_safety, estimated=by_c0, key="static"),
    ]
    oil_is_estimate = (
        analysis.design.life.viscosity_100c_mm2_s is None or result.conditions.estimate is not None
    )
    by_oil = bool(oil and oil.viscosity_mm2_s) and oil_is_estimate
    by_any = by_oil or by_c or by_factors or (oil is not None and "fatigue_limit_n" in estimated)
    if oil:
        rows += [
            figure(
                "Operating viscosity", "mm²/s", oil.viscosity_mm2_s, estimated=by_oil, key="modified_life"
            ),
            figure("Viscosity ratio κ", "", oil.ratio, decimals=2, estimated=by_oil, key="modified_life"),
            figure("Contamination factor eC", "", oil.contamination, decimals=2, key="modified_life"),
        ]
    if turning:
        rows += [
            figure("Reliability factor a1", "", rating.reliability_factor, key="modified_life"),
            figure("Life factor aISO", "", rating.modification, estimated=by_any, key="modified_life"),
            figure(
                "Modified rating life Lnmh", "h", rating.modified_h, estimated=by_any, key="modified_life"
            ),
        ]
    return table(title, ("Value",), *rows)


def balls_at_speed(analysis: PositionAnalysis, case: int = 0) -> Table:
    result = analysis.cases[case]
    sides, title = analysis.balls_at_speed(result), f"Most loaded ball at speed: {result.name}"
    if not sides:
        return table(title, ("Value",))
    contacts = [side.contacts for side in sides]
    rows = (
        ("Centrifugal force", "N", [side.centrifugal_n for side in sides]),
        ("Inner contact angle", "°", [each.inner_deg for each in contacts]),
        ("Outer contact angle", "°", [each.outer_deg for each in contacts]),
        ("Load on the inner ring", "N", [each.inner_n for each in contacts]),
        ("Load on the outer ring", "N", [each.outer_n for each in contacts]),
        ("Axial load of a bearing", "N", [side.axial_load_n for side in sides]),
        ("Minimum advisable axial load", "N", [side.least_axial_load_n for side in sides]),
    )
    columns = tuple(f"{side.side.capitalize()} side" for side in sides) if len(sides) > 1 else ("Value",)
    # No published case validates these, whatever geometry is given.
    figures = (
        figure(label, unit, *values, estimated=True, key="centrifugal") for label, unit, values in rows
    )
    return table(title, columns, *figures)
