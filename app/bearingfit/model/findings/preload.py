"""Findings about a set's preload."""

from collections.abc import Iterator

from bearingfit.model.case_result import CaseResult
from bearingfit.model.findings.comparison import at_least
from bearingfit.model.findings.finding import Finding, Outcome
from bearingfit.model.operation.residual_axial_load import ROUNDING
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.sets.bearing_set import NO_AMOUNT
from bearingfit.model.sets.fitters_figures import is_measured_by_offset
from bearingfit.model.sets.preload_result import PreloadResult
from bearingfit.model.units import say, worded

_AMOUNT = "preload.force_n"


def _source(analysis: PositionAnalysis, preload: PreloadResult) -> Iterator[Finding]:
    bearings = preload.set
    if bearings.source == NO_AMOUNT and bearings.stand_in:
        text = say(
            "The tables have no force for preload {letter} at this size, so zero unmounted preload is assumed. "
            "Enter the catalogue's preload.",
            letter=bearings.stand_in,
        )
        yield Finding("warning", "amount_assumed", _AMOUNT, text)
    elif bearings.source == NO_AMOUNT:
        text = say(
            "The set has no preload or clearance, and no normal class. Zero unmounted preload is assumed. Enter "
            "a preload or a clearance."
        )
        yield Finding("warning", "amount_assumed", _AMOUNT, text)
    elif bearings.stand_in:
        text = say(
            "The maker's table for preload {letter} is not included. The nearest, {source}, is used instead: "
            "{force:N}. "
            "Makers' letters mean different forces, by a factor of two or more: enter the catalogue's value.",
            letter=bearings.stand_in,
            source=worded(bearings.source),
            force=bearings.unmounted_n,
        )
        yield Finding("warning", "preload_table", _AMOUNT, text)
    elif bearings.preload_class:
        text = say(
            "The preload of {force:N} is {source}. Other makers use the same letters for different forces.",
            force=bearings.unmounted_n,
            source=worded(bearings.source),
        )
        yield Finding("info", "preload_table", _AMOUNT, text)
    reading = analysis.bearing.reading
    if not (analysis.design.preload.arrangement or (reading and reading.stated_arrangement)):
        text = say(
            "The bearings are assumed to be a back-to-back pair. Choose another arrangement if they are not."
        )
        if bearings.first.kind.is_thrust:
            text = say(
                "The pair is assumed to be DB, with its housing washers innermost. Choose DF if the shaft washers are."
            )
        yield Finding("info", "arrangement_assumed", "preload.arrangement", text)
    usual = preload.fitter.usual_spring_n
    if usual and bearings.spring and not usual[0] <= bearings.unmounted_n <= usual[1]:
        text = say(
            "A spring force of {usual:N} is usual for quiet running at this size. Consider using it.",
            usual=usual,
        )
        yield Finding("info", "spring_force", _AMOUNT, text)


def _shimming(analysis: PositionAnalysis) -> Iterator[Finding]:
    if shims := analysis.shimming:
        text = say(
            "Set the offset by measurement on each mounted pair, as these figures assume: take up its play, then "
            "close about {offset:µm} more. That play varies over {play:µm,0}, so one shim for all would give "
            "{forces:N,0}. The two bearings share the radial load. A spring needs no measuring.",
            offset=shims.offset_um,
            play=shims.free_play_um,
            forces=shims.with_one_shim_n,
        )
        yield Finding("warning", "set_by_measurement", "preload.method", text)


def _upper_bound(analysis: PositionAnalysis, preload: PreloadResult) -> Iterator[Finding]:
    if analysis.preload_is_upper_bound and preload.mounted_n.mean:
        text = say(
            "The mounted preload of {force:N} is an upper bound, because it follows from an offset between parts that "
            "are taken as rigid. A real housing and real rings may lower it by a third. Give the housing's axial "
            "stiffness, or tick Elastic rings.",
            force=preload.mounted_n.mean,
        )
        yield Finding("info", "upper_bound", "housing.axial_stiffness_n_per_um", text)


def _nut_force(analysis: PositionAnalysis, preload: PreloadResult) -> Iterator[Finding]:
    """Back to back, the inner ring beside the nut presses on it with its axial load."""
    nut_n = preload.set.elasticity.nut_force_n
    if not (nut_n and preload.set.back_to_back):
        return
    operating_n = (case.preload_n.high for case in analysis.cases if case.preload_n)
    if (highest_n := max(preload.mounted_n.high, *operating_n)) > nut_n:
        text = say(
            "The nut force of {nut:N} is less than the preload of up to {preload:N}, so the nut may not keep the inner "
            "rings clamped. The figures assume that it does. Tighten the nut further, or lower the preload.",
            nut=nut_n,
            preload=highest_n,
        )
        yield Finding("warning", "nut_force", "fitting.nut_force_n", text)


def _residual_axial_load(analysis: PositionAnalysis, case: CaseResult) -> Iterator[Outcome]:
    residual = analysis.residual_axial_load(case)
    if residual and case.conditions.given.speed_rpm:
        minimum_n = residual.lesser_minimum_n * (1 - ROUNDING)
        yield at_least("Residual axial load", residual.load_n, minimum_n, "N", case.name).of(
            "minimum_axial_load"
        )
    if residual and case.conditions.given.speed_rpm and residual.is_under(residual.minimum_n):
        by_both = residual.is_under(residual.lesser_minimum_n)
        text = say(
            "{case}: the {side} bearing has a residual axial load of {load:N}, below {whose} minimum axial load "
            "of {minimum:N}, so its "
            "elements may skid. Use an unmounted preload of {needed:N} or more.",
            case=case.name,
            side=residual.side,
            whose="the makers'" if by_both else "the stricter maker's",
            load=residual.load_n,
            minimum=residual.minimum_n,
            needed=residual.needed_preload_n,
        )
        yield Finding("warning" if by_both else "info", "minimum_axial_load", _AMOUNT, text)


def _set(analysis: PositionAnalysis) -> Iterator[Outcome]:
    preload = analysis.preload
    if preload is None:
        return
    yield from _source(analysis, preload)
    yield from _shimming(analysis)
    yield from _upper_bound(analysis, preload)
    yield from _nut_force(analysis, preload)
    for case in analysis.cases:
        yield from _residual_axial_load(analysis, case)


def _measurement(analysis: PositionAnalysis) -> Iterator[Finding]:
    given = [key for key, width in analysis.design.offset_measurement if width is not None]
    if given and not is_measured_by_offset(analysis.position):
        text = say(
            "The offset measurement is not used: it holds only for two tapered roller bearings back to back (DB), "
            "with a spacer between each pair of rings."
        )
        yield Finding("info", "no_effect", f"offset_measurement.{given[0]}", text)
    if measured := analysis.measured_set:
        text = say(
            "The offset measurement gives {axial:µm} of axial clearance, which is in {classes}. The design does "
            "not use it until you enter it as the axial clearance.",
            axial=measured.axial_clearance_um,
            classes="class " + " and ".join(measured.classes) if measured.classes else "no class",
        )
        yield Finding("info", "offset_measurement", "bearing.axial_clearance_um", text)
        initial = analysis.initial
        if initial and initial.class_name and initial.axial_um:
            min_um, max_um = initial.axial_um
            if not min_um <= measured.axial_clearance_um <= max_um:
                text = say(
                    "The measured set is outside this design's class {name}, {limits:µm} axial. Check the widths, "
                    "and that the class table is your maker's.",
                    name=initial.class_name,
                    limits=initial.axial_um,
                )
                yield Finding("info", "measured_outside_class", "bearing.clearance_table", text)


RULES = (_set, _measurement)
