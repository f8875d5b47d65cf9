"""The columns of the tables under the shaft's drawing, and what their empty cells show in grey."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from bearingfit.errors import InputError
from bearingfit.gui.designation import FIND_LINK, CompletingField
from bearingfit.gui.document import Document
from bearingfit.gui.entry_table import Column
from bearingfit.model.bearing.bearing import Bearing, resolve_bearing
from bearingfit.model.design import ARRANGEMENTS, Case
from bearingfit.model.design.shaft import HOLDS, POSITION_LETTERS
from bearingfit.model.design.shaft_loads import GEAR_KINDS_USING, LOAD_LISTS, Belt, Drive
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.shaft.loads import belt_factor, load_name
from bearingfit.model.shaft.results import ShaftResult

Hint = Callable[..., dict[str, str]]  # Tab.hint
_AT = Column("at_mm", 9, "Position")
FORCES = (
    Column("name", 11, "Forces"),
    _AT,
    Column("y_n", 9),
    Column("x_n", 9),
    Column("axial_n", 10),
    Column("y_mm", 9),
    Column("x_mm", 9),
)
_OF_A_DRIVE = (
    _AT,
    Column("power_kw", 8),
    Column("torque_nm", 9),
    Column("pitch_diameter_mm", 11),
    Column("direction_deg", 9),
)
BELTS = (Column("name", 11, "Belts, chains"), Column("kind", 13), *_OF_A_DRIVE, Column("factor", 7))
SECTIONS = (
    Column("from_mm", 11, "Sections from"),
    Column("to_mm", 9),
    Column("diameter_mm", 9),
    Column("bore_mm", 9),
)
MASSES = (
    Column("name", 11, "Masses"),
    _AT,
    Column("mass_kg", 9),
    Column("polar_kg_m2", 11),
    Column("diametral_kg_m2", 14),
)


def gears(document: Document) -> tuple[Column, ...]:
    def uses(key: str, row: int) -> bool:
        return document.design.cases[document.case].gear[row].kind in GEAR_KINDS_USING[key]

    return (
        Column("name", 11, "Gears"),
        Column("kind", 14),
        *_OF_A_DRIVE,
        Column("helix_angle_deg", 7),
        Column("pressure_angle_deg", 8),
        *(Column(key, 7, when=partial(uses, key)) for key in GEAR_KINDS_USING),
        Column("factor", 6),
        Column("reversed", 8),
    )


def _bearing(document: Document, row: int) -> Bearing | None:
    """From the inputs, since the shaft may be refused just for want of the cell that this decides on."""
    try:
        return resolve_bearing(document.design.positions[row].bearing)
    except InputError:
        return None


def bearings(document: Document) -> tuple[Column, ...]:
    def has_taper(row: int) -> bool:
        return bool((bearing := _bearing(document, row)) and bearing.geometry.tapered_bore)

    def can_be_a_set(row: int) -> bool:
        """On a shaft that sets its bearings against each other, they are single unless they say otherwise."""
        bearing, design = _bearing(document, row), document.design
        if bearing is None or bearing.kind.clearance != "adjusted":
            return False
        is_named_so = bearing.reading and bearing.reading.stated_arrangement
        return bool(
            design.arrangement.kind in ("locating", "floating")
            or is_named_so
            or design.positions[row].preload.arrangement
        )

    return (
        Column("name", 11, "Bearings"),
        Column("bearing.designation", 16, f"Designation · {FIND_LINK}", make=CompletingField),
        _AT,
        Column("shaft.fit", 8),
        Column("housing.fit", 8),
        Column("preload.arrangement", 15, "Set", can_be_a_set),
        Column("preload.class", 11, when=can_be_a_set),
        Column("shaft.sleeve_bore_mm", 10, when=has_taper),
        Column("shaft.clearance_reduction_um", 12, when=has_taper),
        Column("holds", 15),
    )


def _of_position(analysis: PositionAnalysis) -> Iterator[tuple[str, Any, bool]]:
    """Each key with its value in force, and whether that is an estimate."""
    yield "bearing.designation", analysis.bearing.name, False
    for seat in analysis.seats:
        yield f"{seat.side}.fit", seat.name, False
    reading, bearings = analysis.bearing.reading, analysis.position.set
    if reading and reading.sleeve:
        yield "shaft.sleeve_bore_mm", reading.sleeve.shaft_mm, not reading.sleeve.is_confirmed
    if analysis.drive_up:
        yield "shaft.clearance_reduction_um", analysis.drive_up.reduction_um, True
    yield "preload.arrangement", ARRANGEMENTS[bearings.arrangement if bearings else "single"], False
    if bearings and bearings.is_of_a_class:
        yield (
            "preload.class",
            (bearings.initial and bearings.initial.class_name) or bearings.preload_class,
            False,
        )


def _results(shaft: ShaftResult, case: int, hint: Hint) -> dict[str, str]:
    hints: dict[str, str] = {}
    for number, (analysis, holds) in enumerate(zip(shaft.positions, shaft.layout.holds, strict=True), 1):
        hints[f"position[{number}].holds"] = HOLDS[holds]
        for key, value, is_estimate in _of_position(analysis):
            hints |= hint(f"position[{number}].{key}", value, is_estimate)
    for load in shaft.cases[case].loads:
        if isinstance(load.given, Drive) and load.tangential_n is not None:
            torque_nm = load.tangential_n * load.given.pitch_diameter_mm / 2000
            hints |= hint(f"case.{load.field.partition('.')[2]}.torque_nm", torque_nm)
    return hints


def in_force(document: Document, hint: Hint) -> dict[str, str]:
    """By the name of a cell."""
    design, hints = document.design, {}
    for index in range(len(design.positions)):
        row = f"position[{index + 1}]"
        hints[f"{row}.name"] = POSITION_LETTERS[index]
        hints |= {f"{row}.holds": "as arranged", f"{row}.preload.arrangement": "as designated"}
    case = design.cases[document.case] if design.cases else Case()
    lists = {f"case.{kind}": (kind, getattr(case, kind)) for kind in LOAD_LISTS}
    for name, (kind, entries) in (
        lists | {"arrangement.masses": ("mass", design.arrangement.masses)}
    ).items():
        for index, entry in enumerate(entries):
            row = f"{name}[{index + 1}]"
            hints |= {f"{row}.name": load_name(kind, index, entries), f"{row}.mesh_friction": "estimated"}
            if isinstance(entry, Belt):
                hints |= hint(f"{row}.factor", belt_factor(entry), decimals=1)
    shaft = None if document.is_refused else document.shown_shaft
    return hints | (_results(shaft, document.shown_case, hint) if shaft else {})
