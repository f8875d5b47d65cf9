"""Tables about a shaft as a whole."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from bearingfit.model.findings.shaft.non_locating import usual_float_um
from bearingfit.model.operation.duty_cycle import HIGH, LOW, MEAN, share_below_required_life
from bearingfit.model.operation.governing_life import METHOD_NAMES, Lives
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.shaft.case import ShaftCase
from bearingfit.model.shaft.life import together
from bearingfit.model.shaft.loads import ShaftLoad
from bearingfit.model.shaft.results import ShaftResult
from bearingfit.model.shaft.setting import ColdSetting, nut_shortening_um
from bearingfit.model.shaft.stiffness import Nose
from bearingfit.model.units import decimals_for
from bearingfit.views import masses
from bearingfit.views.tables import life
from bearingfit.views.tables.table import (
    ENDS,
    SPREAD_COLUMNS,
    Row,
    Table,
    figure,
    marked,
    mean_row,
    spread_row,
    table,
)

_NEGLIGIBLE = 1e-9
_NOTICEABLE_RANGE, _NOTICEABLE_N = 0.005, 0.5
OPERATING_END_PLAY, CHANGE_OF_END_PLAY = "Operating end play", "Change of end play in operation"
_HOLDS = {"both": "both ways", "plus": "to +z", "minus": "to −z", "none": "no"}


def _denoised(value: float) -> float:
    """Zero in place of a rounding error such as cos 90°, which three significant digits would show."""
    return value if abs(value) > _NEGLIGIBLE else 0.0


def _radial(value: complex) -> tuple[float, float, float]:
    return _denoised(value.real), _denoised(value.imag), _denoised(abs(value))


def _if_any(row: Row) -> Row | None:
    return row if any(row.values) else None


def _of_case(case: int, rows: Iterable[Row | None]) -> Iterator[Row]:
    return (replace(row, case=case) for row in rows if row)


def centres_are_estimated(shaft: ShaftResult) -> bool:
    return any(support.centre_is_estimated for support in shaft.layout.radial)


def internal_geometry_is_estimated(shaft: ShaftResult) -> bool:
    return any(position.bearing.geometry_is_estimated for position in shaft.positions)


def _reactions_are_estimated(shaft: ShaftResult, case: ShaftCase) -> bool:
    """They depend on the load centres. Where statics alone do not give them, they depend on the bearings' stiffness."""
    by_stiffness = len(shaft.layout.radial) > 2 or any(each.moment_n_mm for each in case.reactions)
    return centres_are_estimated(shaft) or (by_stiffness and internal_geometry_is_estimated(shaft))


def _deflection_is_estimated(shaft: ShaftResult) -> bool:
    """The system's includes the displacement of the bearings."""
    by_stiffness = shaft.layout.method == "system" and internal_geometry_is_estimated(shaft)
    return by_stiffness or centres_are_estimated(shaft)


def _load_rows(load: ShaftLoad, case: ShaftCase, estimated: bool) -> Iterator[Row | None]:
    yield figure(load.name, "N", *_radial(load.radial_n), load.axial_n or None, key="shaft_loads")
    couple_nm = load.on_beam.couple_n_mm / 1e3
    yield _if_any(figure(f"{load.name}: couple", "N·m", *_radial(couple_nm), key="shaft_loads"))
    if curve := case.curve:
        for name, unit, value in (
            ("deflection", "µm", curve.deflection_at(load.at_mm)),
            ("slope", "mrad", curve.slope_at(load.at_mm)),
        ):
            label = f"{load.name}: shaft {name}"
            yield _if_any(figure(label, unit, *_radial(1e3 * value), estimated=estimated, key="bending"))


def loads(shaft: ShaftResult, case: int = 0) -> Table:
    found, estimated = shaft.cases[case], _deflection_is_estimated(shaft)
    rows = [row for load in found.loads for row in _load_rows(load, found, estimated)]
    rows += [
        figure(f"{each.name}: weight", "N", *_radial(each.force_n), key="shaft_loads")
        for each in masses.own_weights(found)
    ]
    return table(f"Loads on the shaft: {found.name}", ("y", "x", "Radial", "Axial"), *_of_case(case, rows))


def _axial_loads_are_estimated(shaft: ShaftResult, case: ShaftCase) -> bool:
    if any(each.force_n for each in case.frictions) and shaft.layout.given.friction is None:
        return True
    return shaft.layout.is_adjusted and (
        internal_geometry_is_estimated(shaft) or centres_are_estimated(shaft)
    )


def _range_rows(symbol: str, ranges_n: Sequence[tuple[float, float]]) -> list[Row]:
    """None where the tolerances change no position's load noticeably."""
    if all(high - low <= _NOTICEABLE_RANGE * high + _NOTICEABLE_N for low, high in ranges_n):
        return []
    return [
        figure(f"{symbol}, approximate probable {end}", "N", *loads_n, estimated=True, key="load_ranges")
        for end, loads_n in zip(ENDS, zip(*ranges_n, strict=True), strict=True)
    ]


def reactions(shaft: ShaftResult, case: int = 0) -> Table:
    found, layout = shaft.cases[case], shaft.layout
    forces_n, ranges = [each.radial_n for each in found.reactions], found.load_ranges or []

    def row(label: str, unit: str, values: Iterable[float]) -> Row:
        estimated = _reactions_are_estimated(shaft, found)
        return figure(label, unit, *map(_denoised, values), estimated=estimated, key="reactions")

    in_two_planes = any(_denoised(each.imag) for each in forces_n)
    has_own_centres = any(support.hold == "one_way" for support in layout.radial)
    centres = figure(
        "Load centre",
        "mm",
        *layout.centres_mm,
        decimals=1,
        estimated=centres_are_estimated(shaft),
        key="load_centres",
    )
    axial = figure(
        "Axial load Fa",
        "N",
        *(_denoised(abs(each)) for each in found.axial_n),
        estimated=_axial_loads_are_estimated(shaft, found),
        key="axial_loads",
    )
    misalignment = figure(
        "Misalignment",
        "mrad",
        *map(_denoised, found.misalignments_mrad),
        estimated=_deflection_is_estimated(shaft),
        key="bending",
    )
    rows = (
        figure("Role", "", *layout.roles),
        figure("Holds thrust", "", *(_HOLDS[each] for each in layout.holds)),
        centres if has_own_centres else None,
        row("Load y", "N", (each.real for each in forces_n)) if in_two_planes else None,
        row("Load x", "N", (each.imag for each in forces_n)) if in_two_planes else None,
        row("Radial load Fr", "N", found.radial_n),
        *_range_rows("Fr", [each.radial_n for each in ranges]),
        _if_any(axial),
        *_range_rows("Fa", [each.axial_n for each in ranges]),
        _if_any(row("Moment", "N·m", (abs(each.moment_n_mm) / 1e3 for each in found.reactions))),
        _if_any(misalignment),
    )
    return table(f"Loads on the bearings: {found.name}", shaft.design.position_names, *_of_case(case, rows))


def catalogue_reactions(shaft: ShaftResult, case: int = 0) -> Table:
    """The hand calculation beside the system's result. It has no rows where either is missing."""
    found = shaft.cases[case]
    title, names = f"Catalogue and system compared: {found.name}", shaft.design.position_names
    if found.mean is None or found.catalogue is None:
        return table(title, names)
    own, rows = {row.label: row for row in reactions(shaft, case).rows}, []
    for label, key, by_hand_n in (
        ("Radial load Fr", "catalogue_reactions", [each.radial_n for each in found.catalogue.reactions]),
        ("Axial load Fa", "catalogue_axial_loads", [each.axial_n for each in found.catalogue.reactions]),
    ):
        by_system = own.get(label, figure(label, "N", *[0.0] * len(names)))
        sizes_n = [_denoised(abs(each)) for each in by_hand_n]
        if any(sizes_n) or not by_system.is_zero:
            estimated = centres_are_estimated(shaft)
            rows.append(figure(f"{label}, catalogue's statics", "N", *sizes_n, estimated=estimated, key=key))
            rows.append(replace(by_system, label=f"{label}, system"))
    return table(title, names, *_of_case(case, rows))


def _axial_float_rows(shaft: ShaftResult, case: ShaftCase) -> Iterator[Row | None]:
    layout, allowed_um = shaft.layout, shaft.layout.given.allowed_travel_um
    for free in (*layout.with_role("non-locating"), *layout.with_role("on the spring")):
        min_um, max_um = shaft.axial_float_um(free)
        yield figure(
            f"Axial float of {free.name}, all cases", "µm", min_um, None, None, None, max_um, key="growth"
        )
        if free not in layout.moved and (allowed_um is not None or free.moves_within_itself):
            limit_um = usual_float_um(free.bearing.geometry.width_mm) if allowed_um is None else allowed_um
            ends = (-limit_um, None, None, None, limit_um)
            yield figure(
                f"Allowed axial float of {free.name}", "µm", *ends, estimated=allowed_um is None, key="growth"
            )
    for each in case.frictions:
        if each.force_n:
            what = "Force to slide the ring" if each.is_stuck else "Axial friction force"
            yield mean_row(
                f"{what} of {each.support.name}",
                "N",
                each.force_n,
                estimated=layout.given.friction is None,
                key="friction",
            )


def _spring_rows(shaft: ShaftResult, case: ShaftCase) -> Iterator[Row]:
    given, estimated = shaft.layout.given, internal_geometry_is_estimated(shaft)
    yield mean_row("Spring force", "N", given.preload_n)
    if case.mean is None:  # the catalogue's statics know no displacement
        return
    if given.spring_rate_n_per_mm and case.preload_n:
        yield mean_row("Operating spring force", "N", case.preload_n.mean, estimated=estimated, key="spring")
    label = "Spring compression since mounting" + ", at its stop" * case.spring_is_at_its_stop
    yield mean_row(label, "µm", round(case.spring_compression_um, 3), estimated=estimated, key="spring")
    is_assumed, stop_um = given.spring_travel_um is None, case.state.spring_stop_um
    yield mean_row("Compression to the spring's stop", "µm", stop_um, estimated=is_assumed, key="spring")


def _setting_rows(shaft: ShaftResult, case: ShaftCase) -> Iterator[Row | None]:
    layout, setting, key = shaft.layout, shaft.cold_setting, "shaft_end_play"
    if setting is None or case.end_play is None:
        return
    estimated = layout.is_adjusted and internal_geometry_is_estimated(shaft)
    by_force = layout.is_adjusted and layout.given.preload_n is not None
    if shaft.built.nut:
        yield mean_row(
            "Shortening by the nut", "µm", nut_shortening_um(shaft.built), estimated=estimated, key=key
        )
    if layout.is_adjusted and not layout.is_set:
        yield spread_row(CHANGE_OF_END_PLAY, "µm", case.end_play.spread, estimated, key)
    else:
        yield spread_row("Mounted end play", "µm", shaft.cold_end_play_um, estimated and by_force, key)
        yield spread_row(OPERATING_END_PLAY, "µm", case.end_play.spread, estimated, key)
        bound = ", upper bound" * shaft.preload_is_upper_bound
        for label, force_n, is_estimate in (
            ("Mounted preload", shaft.cold_preload_n, estimated and not by_force),
            ("Operating preload", case.preload_n, estimated),
        ):
            if force_n and force_n.max:
                # If few assemblies have preload, the mean is almost zero and needs no extra decimals.
                yield Row(label + bound, "N", force_n.rising, decimals_for(force_n.max), is_estimate, key)
    if shaft.setting_is_asked_for:
        yield _cold_setting_row([setting, *shaft.cold_setting_ends], estimated)


def _cold_setting_row(settings: list[ColdSetting], estimated: bool) -> Row:
    """The settings for the two ends of a target stand beside that for its middle."""
    label, unit, (middle, *ends) = (
        ("Cold setting: preload", "N", [each.preload_n for each in settings])
        if all(each.preload_n for each in settings)
        else ("Cold setting: end play", "µm", [each.end_play_um for each in settings])
    )
    values = (None, min(ends), middle, max(ends)) if ends else (None, None, middle)
    return Row(label, unit, values, estimated=estimated, key="cold_setting")


def expansion(shaft: ShaftResult, case: int = 0) -> Table:
    found, (first, *between, last) = shaft.cases[case], shaft.layout.in_order
    label = "Differential expansion" + f", {first.name} to {last.name}" * bool(between)
    rows = (
        mean_row(label, "µm", found.differential_expansion_um, key="growth"),
        *_axial_float_rows(shaft, found),
        *(_spring_rows(shaft, found) if shaft.layout.sprung else ()),
        *_setting_rows(shaft, found),
    )
    subject = "Expansion and end play" if found.end_play else "Thermal expansion"
    shown = table(f"{subject}: {found.name}", SPREAD_COLUMNS, *_of_case(case, rows))
    return marked(shown, found.has_estimated_temperatures)


def _nose_rows(shaft: ShaftResult, nose: Nose, estimated: bool) -> Iterator[Row]:
    yield figure("Nose at", "mm", nose.at_mm, decimals=1, key="nose")
    for direction, n_per_um in (("Radial", nose.radial_n_per_um), ("Axial", nose.axial_n_per_um)):
        label = masses.stiffness_name(shaft, direction) + " (the shaft has play)" * (not n_per_um)
        yield figure(label, "N/µm", n_per_um, estimated=estimated, key="nose")
    if nose.deflection_range_um[1]:
        deflections_um = (nose.deflection_um, *nose.deflection_range_um)
        label = "Deflection at the nose, approximate range"
        yield figure(label, "µm", *deflections_um, estimated=estimated, key="nose")
    if span := nose.best_span:
        label, ends_mm = "Best span, within 5 % of the greatest stiffness", (span.minimum_mm, span.maximum_mm)
        yield figure(label, "mm", None, *ends_mm, decimals=0, estimated=True, key="best_span")


def stiffness(shaft: ShaftResult, case: int = 0) -> Table:
    """It has no rows with the catalogue's statics, nor for a rigid shaft without a nose and without masses."""
    found, estimated = shaft.cases[case], internal_geometry_is_estimated(shaft)
    rows = list(_nose_rows(shaft, found.nose, estimated)) if found.nose else []
    if found.critical_speed_rpm is not None:
        label, speed_rpm = masses.critical_speed_name(shaft), found.critical_speed_rpm
        rows.append(figure(label, "r/min", speed_rpm, estimated=estimated, key="critical_speed"))
    elif found.mean and (rows or masses.has_mass(shaft)):
        rows.append(figure("No critical speed", "", masses.why_no_critical_speed(shaft, found)))
    return table(f"Stiffness and critical speed: {found.name}", ("Mean", "From", "To"), *_of_case(case, rows))


def life_is_estimate(shaft: ShaftResult) -> bool:
    return centres_are_estimated(shaft) or any(map(life.is_estimate, shaft.positions))


def _at_mean(lives: Lives) -> float | None:
    return None if lives.governing_h is None else float(lives.governing_h[MEAN])


def _min_probable(lives: Lives) -> float | None:
    return None if lives.governing_h is None else float(lives.governing_h[[MEAN, LOW, HIGH]].min())


def _static_safety(position: PositionAnalysis) -> float | None:
    rated = (case.rating for case in position.cases if case.rating and case.rating.governing.load_n)
    return min((each.static_safety for each in rated), default=None)


def _life_in_one_case(shaft: ShaftResult, case: ShaftCase) -> Row:
    own = [position.cases[case.index].lives for position in shaft.positions]
    lives_h = map(_at_mean, [*own, together(shaft.layout, own)])
    return figure(f"{case.name} alone", "h", *lives_h, estimated=life_is_estimate(shaft))


def lives(shaft: ShaftResult, case: int | None = 0) -> Table:
    """The lives over the duty cycle, and in one load case (None: in each) as if it lasted all the time."""
    columns, several = (*shaft.design.position_names, "Shaft"), len(shaft.cases) > 1
    title, estimated = life.life_title(*shaft.positions), life_is_estimate(shaft)
    each, duty_cycles = (
        [*(each.duty.lives for each in shaft.positions), shaft.duty.lives],
        [p.duty for p in shaft.positions] + [shaft.duty],
    )
    methods = [one.method(MEAN) for one in each]

    def hours(label: str, values: Iterable[float | None]) -> Row:
        return figure(label, "h", *values, estimated=estimated, key="shaft_life")

    by_rating = any("static_rating_n" in position.bearing.internal.estimated for position in shaft.positions)
    static = figure(
        "Minimum static safety C0/P0", "", *map(_static_safety, shaft.positions), estimated=by_rating
    )
    if not any(methods):
        return table(title, columns, static)
    alone = shaft.cases if case is None else [shaft.cases[case]]
    share = share_below_required_life(shaft.design.requirements.life_h, shaft.duty.lives)
    percent = None if share is None else 100 * share
    return table(
        title,
        columns,
        hours(life.GOVERNING, map(_at_mean, each)),
        figure("Governed by", "", *(METHOD_NAMES[method] if method else None for method in methods)),
        hours("Probable min", map(_min_probable, each)),
        figure(
            "Required life", "h", *[None] * len(shaft.positions), shaft.design.requirements.life_h, decimals=0
        ),
        figure(
            "Share below required life", "%", *[None] * len(shaft.positions), percent, estimated=estimated
        ),
        hours("Basic rating life L10h", (duty.basic_h for duty in duty_cycles)),
        *(_life_in_one_case(shaft, each) for each in alone if several),
        static,
    )
