"""The few figures that the user came for: whether the parts will do, what to order, and what to set."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Literal

from bearingfit.model.analysis import Analysis
from bearingfit.model.findings.inspection import inspection_of
from bearingfit.model.findings.inspection.seats import inspect_seat
from bearingfit.model.operation.duty_cycle import MEAN
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.sets.bearing_set import NO_AMOUNT, BearingSet
from bearingfit.model.shaft.results import ShaftResult
from bearingfit.standards.fits import fit_label
from bearingfit.views.card import setting as card
from bearingfit.views.card.fitting import entered_clearance, under_the_sleeve
from bearingfit.views.card.lines import Entry, Line
from bearingfit.views.masses import stiffness_name
from bearingfit.views.tables import holding, life, preload, summary
from bearingfit.views.tables.inspection import MOUNT_ON_THESE_SEATS, answers, whether_to_mount
from bearingfit.views.tables.shaft import internal_geometry_is_estimated, life_is_estimate
from bearingfit.views.tables.table import Row, Table, diameter_decimals, figure

TITLE = "To order and to set"
NOT_CHOSEN = "not chosen yet"
_LARGE_FLOAT_UM = 100
Topic = Literal["measured", "setting", "stiffness", "order", "life"]


@dataclass(frozen=True)
class Group:
    """The rows on one topic, about the positions that have them alike."""

    topic: Topic
    positions: tuple[str, ...]  # none for a bearing alone, and for a shaft as a whole
    rows: tuple[Row, ...]

    @property
    def prefix(self) -> str:
        if not self.positions:
            return ""
        *others, last = self.positions
        return " and ".join(filter(None, (", ".join(others), last))) + ": "


def _measured(position: PositionAnalysis) -> Iterator[Row]:
    for each in answers(inspection_of(position)):
        yield figure(f"{each.subject} within its limits", "", each.word)


def _parts_can_be_used(analysis: Analysis) -> Iterator[Row]:
    if word := whether_to_mount(analysis):
        yield figure(MOUNT_ON_THESE_SEATS, "", word)


def _to_order(position: PositionAnalysis) -> Iterator[Row]:
    name, bearings, reading = (
        summary.bearing_to_order(position),
        position.position.set,
        position.bearing.reading,
    )
    is_a_set = bearings and position.position.has_whole_set and sum(bearings.counts) > 1
    if bearings and is_a_set and bearings.arrangement != (reading and reading.stated_arrangement):
        name += f", as a set {bearings.arrangement}"
    yield figure("Bearing", "", name)
    if clearance := entered_clearance(position):
        yield clearance
    for member, seat in position.position.every_seat:
        name = member.naming.label(
            "Shaft under the sleeve" if seat.sleeve else f"{seat.side.capitalize()} seat"
        )
        limits_mm, fit = seat.limits_mm, fit_label(seat.fit) if seat.fit else ""
        if found := inspect_seat(position, member, seat):
            minimum_mm, maximum_mm, fit = found.size.minimum, found.size.maximum, found.against
            limits_mm = (minimum_mm, maximum_mm) if minimum_mm and maximum_mm else None
        if limits_mm:
            label = ", ".join(filter(None, (name, fit)))
            yield Row(label, "mm", limits_mm, diameter_decimals(*limits_mm))
        elif recommended := under_the_sleeve(name, seat):
            yield recommended


def _from_the_card(entries: Iterable[Entry]) -> Iterator[Row]:
    """Its lines with a figure. The torque is only a check, and of the shims only the first is fitted."""
    for line in (each for each in entries if isinstance(each, Line)):
        is_spare = line.row.key == "torque" or (line.row.key == "shim" and not line.is_checked)
        if line.row.values and not is_spare:
            yield line.row


def _drive_up(position: PositionAnalysis) -> Iterator[Row]:
    wanted = (holding.REDUCTION, holding.DRIVE_UP, holding.NUT_ANGLE)
    for row in holding.drive_up(position).rows:
        if row.label in ((holding.SPACER_WIDTH,) if position.taper_spacer else wanted):
            yield replace(row, decimals=0) if row.label == holding.REDUCTION else row


def lacks_amount(position: PositionAnalysis) -> bool:
    """Whether it is a set whose preload or end play is still to be chosen."""
    bearings = position.position.set
    is_opposed = bearings is not None and bearings.counts[1] > 0 and not position.is_set_by_shaft
    if not (bearings and is_opposed and bearings.source == NO_AMOUNT):
        return False
    return not (position.preload and position.preload.fitter.grinding)


def _preloaded_set(position: PositionAnalysis) -> BearingSet | None:
    """Not one that its shaft preloads."""
    bearings = position.position.set
    is_its_own = position.position.has_whole_set and not position.is_set_by_shaft
    return bearings if bearings and bearings.is_preloaded and is_its_own else None


def _to_set(position: PositionAnalysis) -> Iterator[Row]:
    yield from _drive_up(position)
    if lacks_amount(position):
        yield figure("Preload or end play", "", NOT_CHOSEN)
        return
    if bearings := _preloaded_set(position):
        if bearings.preload_class:
            yield figure("Preload class", "", bearings.stand_in or bearings.preload_class)
        if not (bearings.is_constant_pressure or bearings.measured or bearings.is_set_to_force):
            yield from (row for row in preload.the_set(position).rows if row.label == "Unmounted preload")
    yield from _from_the_card(card.of_position(position))


def _to_set_on_shaft(shaft: ShaftResult) -> Iterator[Row]:
    layout = shaft.layout
    if layout.is_adjusted and not (layout.is_set or layout.given.has_target):
        yield figure("Cold setting", "", NOT_CHOSEN)
        return
    yield from _from_the_card(
        each for each in card.of_shaft(shaft) if isinstance(each, Line) and each.row.key and not each.position
    )
    if layout.sprung and layout.given.preload_n:
        yield figure(f"Spring force at {layout.sprung.name}", "N", layout.given.preload_n)


def _room_to_float(shaft: ShaftResult) -> Iterator[Row]:
    """Only where it is so much that a fitter could leave too little."""
    for support in shaft.layout.with_role("non-locating"):
        float_um = max(map(abs, shaft.axial_float_um(support)))
        if float_um >= _LARGE_FLOAT_UM and not support.moves_within_itself:
            yield figure(
                f"Room for {support.name} to float, minimum", "µm", float(math.ceil(float_um)), decimals=0
            )


def _lowest(label: str, values: list[float], estimated: bool, key: str) -> Iterator[Row]:
    """Of a stiffness in each load case."""
    if values:
        label += ", minimum" * (len(values) > 1) + " (there is play)" * (not min(values))
        yield figure(label, "N/µm", min(values), estimated=estimated, key=key)


def _set_stiffness(position: PositionAnalysis) -> Iterator[Row]:
    if _preloaded_set(position):
        states = filter(None, map(position.operating_stiffness, position.cases))
        is_estimate = preload.is_estimate(position) or position.has_estimated_temperatures
        values = [each.axial_n_per_um for each in states]
        yield from _lowest("Operating axial stiffness", values, is_estimate, "stiffness")


def _asks_for_stiffness(shaft: ShaftResult) -> bool:
    """Any overhung load makes a nose, but no one asks for the stiffness at the pulley of a fan or a motor."""
    is_preloaded = any(map(_preloaded_set, shaft.positions)) or (shaft.by_hand and shaft.by_hand.is_preloaded)
    is_spindle = shaft.design.requirements.application == "spindle"
    return bool(is_preloaded or is_spindle or shaft.layout.given.nose_mm is not None)


def _nose_stiffness(shaft: ShaftResult) -> Iterator[Row]:
    if _asks_for_stiffness(shaft) and not any(map(lacks_amount, shaft.positions)):
        values = [case.nose.radial_n_per_um for case in shaft.cases if case.nose]
        yield from _lowest(
            stiffness_name(shaft, "Radial"), values, internal_geometry_is_estimated(shaft), "nose"
        )


def _life(analysis: Analysis) -> Iterator[Row]:
    lives, label = analysis.duty.lives, "Life of all bearings" if analysis.shaft else "Life"
    if life.runs_away(*analysis.positions):
        yield figure(label, "", "not known")
    elif lives.method(MEAN) and lives.governing_h is not None:
        life_h, shaft = float(lives.governing_h[MEAN]), analysis.shaft
        is_estimate = life_is_estimate(shaft) if shaft else life.is_estimate(analysis.positions[0])
        yield figure(label, "h", life_h, estimated=is_estimate)


def _of_positions(
    analysis: Analysis, topic: Topic, rows_of: Callable[[PositionAnalysis], Iterable[Row]]
) -> Iterator[Group]:
    names_by_rows: dict[tuple[Row, ...], list[str]] = {}
    for name, position in zip(analysis.position_names, analysis.positions, strict=True):
        names_by_rows.setdefault(tuple(rows_of(position)), []).append(name)
    for rows, names in names_by_rows.items():
        yield Group(topic, tuple(filter(None, names)), rows)


def groups(analysis: Analysis) -> list[Group]:
    """Only those that apply. What the user cannot read off the inputs comes first."""
    shaft = analysis.shaft
    found = (
        Group("measured", (), tuple(_parts_can_be_used(analysis))),
        *_of_positions(analysis, "measured", _measured),
        Group("setting", (), tuple(_to_set_on_shaft(shaft) if shaft else ())),
        *_of_positions(analysis, "setting", _to_set),
        Group("setting", (), tuple(_room_to_float(shaft) if shaft else ())),
        Group("stiffness", (), tuple(_nose_stiffness(shaft) if shaft else ())),
        *_of_positions(analysis, "stiffness", _set_stiffness),
        *_of_positions(analysis, "order", _to_order),
        Group("life", (), tuple(_life(analysis))),
    )
    return [each for each in found if each.rows]


def to_order_and_set(analysis: Analysis) -> Table:
    """A row holds words, one figure, or the two ends of a range."""
    rows = (
        replace(row, label=each.prefix + row.label, key="") for each in groups(analysis) for row in each.rows
    )
    return Table(TITLE, ("From", "To"), tuple(rows))
