"""Tables about a set's preload."""

from collections.abc import Iterator
from dataclasses import replace

from bearingfit.model.design import ARRANGEMENTS
from bearingfit.model.design.targets import ends_of
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.sets.bearing_set import BearingSet
from bearingfit.model.sets.preload import Stiffness
from bearingfit.model.sets.preload_result import PreloadResult
from bearingfit.standards.tables import Limits
from bearingfit.views.preload_diagram import diagram
from bearingfit.views.tables.setting import starting_torque_rows, torque_rows
from bearingfit.views.tables.table import SPREAD_COLUMNS, Row, Table, figure, spread_row, table

_STATES = ("Unmounted", "Mounted", "Operating")


def is_estimate(analysis: PositionAnalysis) -> bool:
    return (
        analysis.bearing.geometry_is_estimated or "inner_groove_ratio" in analysis.bearing.internal.estimated
    )


def the_set(analysis: PositionAnalysis, case: int = 0) -> Table:
    if analysis.preload is None:
        return table("The set", ("Value",))
    bearings = analysis.preload.set
    by_offset = analysis.preload_is_from_offset
    return table(
        "The set",
        ("Value",),
        figure("Arrangement", "", ARRANGEMENTS[bearings.arrangement]),
        figure(
            "Method",
            "",
            "constant pressure (spring)"
            if bearings.spring
            else "constant pressure (external force)"
            if bearings.is_constant_pressure
            else "position",
        ),
        figure("Second bearing", "", bearings.opposite.name if bearings.is_unlike else None),
        figure("Distance", "mm", bearings.distance_mm if bearings.counts[1] else None, decimals=1),
        figure("Preload source", "", bearings.source),
        figure(
            "Unmounted preload",
            "N",
            bearings.unmounted_n,
            estimated=bool(bearings.stand_in) or (by_offset and is_estimate(analysis)),
            key="offset",
        ),
        figure(
            "Unmounted offset",
            "µm",
            None if bearings.is_constant_pressure else bearings.offset_um,
            estimated=not by_offset and is_estimate(analysis),
            key="offset",
        ),
        *_elastic_rows(analysis, bearings),
    )


def _elastic_rows(analysis: PositionAnalysis, bearings: BearingSet) -> Iterator[Row | None]:
    if bearings.is_constant_pressure:
        return
    parts = bearings.elasticity
    given = (("housing", parts.wall_um_per_n), ("rings", parts.rings), ("inner stack", parts.stack_um_per_n))
    names = ", ".join(name for name, is_given in given if is_given)
    rigid = "none, so the preload is an upper bound" if analysis.preload_is_upper_bound else "none"
    yield figure("Elastic parts", "", names or rigid)
    if parts.nut_force_n:
        yield figure(
            "Offset added by the nut", "µm", bearings.nut_offset_um, estimated=True, key="elastic_parts"
        )
    if bearings.mounted_offset_um != bearings.offset_um:
        label = "Offset to close at mounting" if bearings.is_set_to_force else "Offset with the nut tightened"
        yield figure(label, "µm", bearings.mounted_offset_um, estimated=True, key="elastic_parts")


def preload_chain(analysis: PositionAnalysis, case: int = 0) -> Table:
    if analysis.preload is None:
        return table("Preload", SPREAD_COLUMNS)
    estimated = is_estimate(analysis) and not analysis.preload.set.is_constant_pressure
    bound = " (upper bound)" * analysis.preload_is_upper_bound
    return table(
        "Preload",
        SPREAD_COLUMNS,
        spread_row("Unmounted", "N", analysis.preload.unmounted_spread_n, key="offset"),
        spread_row(f"Mounted{bound}", "N", analysis.preload.mounted_n, estimated, "preload"),
        *(
            Row(
                each.name + bound,
                "N",
                each.preload_n.rising,
                None,
                estimated or bool(each.conditions.estimate),
                "preload",
                index,
            )
            for index, each in enumerate(analysis.cases)
            if each.preload_n
        ),
    )


def stiffness(analysis: PositionAnalysis, case: int = 0) -> Table:
    result, title = analysis.cases[case], f"Stiffness and lift-off: {analysis.cases[case].name}"
    operating, shown = analysis.operating_stiffness(result), diagram(analysis, case)
    if analysis.preload is None or operating is None or shown is None:
        return table(title, _STATES)
    states: tuple[Stiffness, ...] = (analysis.preload.unmounted, analysis.preload.fitter.mounted, operating)
    estimated = is_estimate(analysis) or bool(result.conditions.estimate)
    external = result.conditions.given.axial_load_n
    rows = [
        figure(label, unit, *(getattr(state, name) for state in states), estimated=estimated, key="stiffness")
        for label, unit, name in (
            ("Preload at mean fit", "N", "preload_n"),
            ("Axial stiffness", "N/µm", "axial_n_per_um"),
            ("Lift-off load, positive direction", "N", "lift_off_n"),
            ("Lift-off load, negative direction", "N", "reverse_lift_off_n"),
        )
    ]
    if external:
        shift = shown.case_shift_um
        first, second = shown.side_loads_n(shift)
        rows += [
            figure(label, unit, None, None, value, estimated=estimated, key="stiffness")
            for label, unit, value in (
                ("Load on the first side", "N", first),
                ("Load on the second side", "N", second),
                ("Axial displacement", "µm", shift),
                ("… without preload", "µm", shown.shift_without_preload_um(external)),
            )
        ]
    if residual := analysis.residual_axial_load(result):
        by_rating = "static_rating_n" in analysis.bearing.internal.estimated
        rows += [
            figure(label, "N", *values, estimated=estimated or by_rating, key="residual_axial_load")
            for label, values in (
                (f"Minimum load of the {residual.side} side", (None, None, residual.minimum_n)),
                ("Preload needed for that load", (residual.needed_preload_n, None, None)),
            )
        ]
    return table(title, _STATES, *rows)


def preload_to_check_n(analysis: PositionAnalysis, found: PreloadResult) -> Limits | None:
    """What the starting torque should show. The set's own figures are those before a spacer is ground."""
    if found.fitter.grinding:
        target_n = analysis.design.fitting.target_preload_n
        return ends_of(target_n) if target_n else None
    return found.mounted_n.probable if found.mounted_n.high else None


def _torque_rows(analysis: PositionAnalysis, found: PreloadResult) -> Iterator[Row]:
    """First the range of the mounting card, and then the narrower one of the JSON result."""
    aids, preload_n = found.fitter, preload_to_check_n(analysis, found)
    yield from torque_rows(aids.torque, preload_n, analysis.preload_is_upper_bound and not aids.grinding)
    mean_n = aids.mounted.preload_n
    if mean_n and preload_n != (mean_n, mean_n):
        words = ", at the mean fit" + ", before grinding" * bool(aids.grinding)
        for row in starting_torque_rows(aids.torque, (mean_n, mean_n), analysis.preload_is_upper_bound):
            yield replace(row, label=row.label + words, key="")


def fitter(analysis: PositionAnalysis, case: int = 0) -> Table:
    measured, rows = analysis.measured_set, list[Row]()
    if analysis.preload:
        aids, estimated = analysis.preload.fitter, is_estimate(analysis)
        grinding = aids.grinding
        rows += _torque_rows(analysis, analysis.preload)
        rows += [
            figure(
                "Preload per axial displacement",
                "N/µm",
                aids.mounted.preload_per_um,
                estimated=estimated,
                key="nut",
            ),
            figure(
                "Nut pitch",
                "mm",
                aids.nut_pitch_mm if aids.preload_per_degree_n else None,
                decimals=2,
                estimated=not analysis.design.fitting.pitch_mm,
            ),
            figure(
                "Preload per degree of nut", "N/°", aids.preload_per_degree_n, estimated=estimated, key="nut"
            ),
            figure("Usual spring force", "N", *(aids.usual_spring_n or ()), key="spring"),
        ]
        if grinding:
            other = "outer" if grinding.spacer == "inner" else "inner"
            label = f"Grind {grinding.spacer} spacer, or shim {other}"
            tightens = (grinding.spacer == "inner") == analysis.preload.set.back_to_back
            if analysis.design.fitting.target_preload_n and tightens and not analysis.preload.set.is_elastic:
                label += ", lower bound"
            amounts_um = dict.fromkeys(grinding.range_um)
            rows.append(figure(label, "µm", *amounts_um, estimated=estimated, key="grinding"))
    if shims := analysis.shimming:
        rows += [
            figure(label, unit, *values, estimated=is_estimate(analysis), key="shimming")
            for label, unit, values in (
                ("Axial clearance to take up first", "µm", shims.free_play_um),
                ("Offset to close after that", "µm", (shims.offset_um,)),
                ("Preload with the same shim for all pairs", "N", shims.with_one_shim_n),
            )
        ]
    if measured:
        rows.append(
            figure("Measured axial clearance", "µm", measured.axial_clearance_um, key="offset_measurement")
        )
        rows.append(
            figure(
                "Matching clearance class",
                "",
                ", ".join(measured.classes) or "none",
                key="offset_measurement",
            )
        )
    return table("Assembly values", ("From", "To"), *rows)
