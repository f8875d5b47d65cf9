"""Findings about the bearing itself: how it was read, and what is estimated."""

from collections.abc import Iterator

from bearingfit.model.bearing.bearing import Bearing
from bearingfit.model.design import BearingInput
from bearingfit.model.design.declare import inputs
from bearingfit.model.findings.finding import Finding, Level, for_each_bearing
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.units import say, worded


@for_each_bearing
def _cautions(analysis: PositionAnalysis, bearing: Bearing) -> Iterator[Finding]:
    for key, caution in bearing.cautions:
        # An estimate of unknown error changes no class or fit, but a required life must not rest on it.
        is_note = caution in bearing.internal.unchecked and analysis.design.requirements.life_h is None
        yield Finding(
            "info" if is_note else "warning",
            "check_bearing",
            f"bearing.{key}",
            worded(caution),
        )
    for remark in bearing.internal.notes:
        yield Finding("info", "check_bearing", "bearing.inner_groove_ratio", worded(remark))
    if note := bearing.rings.note:
        yield Finding("info", "check_bearing", "bearing.tolerance_class", worded(note))


def _reading(analysis: PositionAnalysis) -> Iterator[Finding]:
    bearing = analysis.bearing
    for note in bearing.reading.notes if bearing.reading and not bearing.given.type else ():
        yield Finding("info", "check_bearing", "bearing.designation", worded(note))
    if bearing.reading and bearing.reading.unknown:
        text = say(
            "Not understood in the designation, and ignored: {parts}. If that changes the clearance, "
            "precision or size, enter those in their own fields.",
            parts=", ".join(bearing.reading.unknown),
        )
        yield Finding("info", "unknown_suffix", "bearing.designation", text)


def _in_a_sentence(label: str) -> str:
    return label[0].lower() + label[1:]


def _firming(analysis: PositionAnalysis) -> Iterator[tuple[str, str]]:
    """The keys that this design's result depends on, the most important first, each with its reason."""
    if analysis.bearing.kind.clearance == "adjusted":
        yield "contact_angle_deg", ": end play and preload follow from it"
    if analysis.lives.governing_h is not None:
        yield "dynamic_rating_n", ": 10 % more gives about a third more life"
    yield "static_rating_n", ": it decides the size and number of the rolling elements"


def _estimates(analysis: PositionAnalysis) -> Iterator[Finding]:
    bearing, declared = analysis.bearing, inputs(BearingInput)
    estimated = [key for key in declared if key in bearing.internal.estimated]
    if estimated:
        names = ", ".join(_in_a_sentence(declared[key].label) for key in estimated)
        key, why = next((each for each in _firming(analysis) if each[0] in estimated), (estimated[0], ""))
        text = say(
            "Estimated, and marked ≈ where it matters: {names}. For a more certain result, first enter the "
            "catalogue's {first}{why}.",
            names=names,
            first=_in_a_sentence(declared[key].label),
            why=why,
        )
        yield Finding("info", "estimated", f"bearing.{key}", text)


@for_each_bearing
def _assumed_angle(analysis: PositionAnalysis, bearing: Bearing) -> Iterator[Finding]:
    if "contact_angle_deg" in bearing.internal.estimated and bearing.kind.clearance == "adjusted":
        text = say(
            "The designation does not state the contact angle, so {angle:°} is assumed. Axial clearance and "
            "preload depend on it: enter the catalogue's contact angle or factor e.",
            angle=bearing.internal.contact_angle_deg,
        )
        level: Level = "warning" if bearing.kind.has_balls else "info"
        yield Finding(level, "contact_angle_assumed", "bearing.contact_angle_deg", text)


def _clearance_table(analysis: PositionAnalysis) -> Iterator[Finding]:
    bearing, initial, field = analysis.bearing, analysis.initial, "bearing.clearance_class"
    if bearing.kind.is_thrust and analysis.preload is None:
        text = say("A thrust bearing has no radial clearance. It needs a minimum axial load instead.")
        yield Finding("info", "no_radial_clearance", "case[1].axial_load_n", text)
    elif initial is None and not (
        analysis.preload and (analysis.preload.set.is_preloaded or analysis.preload.set.counts[1])
    ):
        text = say(
            "A single bearing of this type has no clearance of its own: it is adjusted against a second one at "
            "mounting. Enter the set's axial clearance, its class or its preload."
        )
        if not analysis.is_set_by_shaft:
            yield Finding("info", "set_at_mounting", "bearing.axial_clearance_um", text)
    elif (
        initial
        and initial.class_name
        and not initial.source.startswith("ISO")
        and not bearing.kind.deep_groove
    ):
        text = say(
            "Class {name} is taken from {source}. Makers differ here: compare the radial clearance of "
            "{limits:µm} with your catalogue.",
            name=initial.class_name,
            source=worded(initial.source),
            limits=initial.radial_um,
        )
        yield Finding("info", "makers_table", field, text)
        yield from _series_left_out(bearing)


def _series_left_out(bearing: Bearing) -> Iterator[Finding]:
    names = [bearing.series]
    if bearing.reading and bearing.reading.contact_angle_deg:
        names.append(f"{bearing.series}C")  # the series' steeper design, which other makers letter B
    for series in names:
        if any(series in table.leaves_out for table in bearing.class_tables):
            text = say(
                "That table does not include series {series}. Enter the catalogue's clearance.", series=series
            )
            yield Finding("warning", "outside_table", "bearing.axial_clearance_um", text)


RULES = (_cautions, _reading, _clearance_table, _estimates, _assumed_angle)
