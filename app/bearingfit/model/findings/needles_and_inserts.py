"""Findings about a shaft that is a raceway, a drawn cup's housing, and an insert bearing."""

from collections.abc import Iterator

from bearingfit.model.findings.comparison import at_least, at_most
from bearingfit.model.findings.finding import Finding, Level, Outcome
from bearingfit.model.findings.makers_practice import is_solid
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.units import say
from bearingfit.standards.known_sizes import known_size
from bearingfit.standards.needles import RACEWAY_HARDNESS_HRC, RACEWAY_RA_UM, ROUGHEST_RACEWAY_RA_UM

_HARDENABLE = ("steel", "stainless", "ductile_iron", "silicon_nitride", None)  # None is an own material
_HARDNESS = "{:g} to {:g} HRC".format(*RACEWAY_HARDNESS_HRC)
_OR_A_RING = "or use a bearing with an inner ring"


def _recognised(analysis: PositionAnalysis) -> Iterator[Finding]:
    bearing, shape = analysis.bearing, analysis.bearing.geometry
    size = known_size(bearing.kind.name, shape.bore_mm, shape.outside_mm, shape.width_mm)
    if size and bearing.reading is None and bearing.given.type != bearing.kind.name:
        text = say(
            "These are the dimensions of {name}, so the type is taken as “{type}”. If yours is another bearing, "
            "enter its clearance class.",
            name=size.name.replace(" ", ""),
            type=bearing.kind.label,
        )
        yield Finding("info", "check_bearing", "bearing.type", text)


def _hardness(analysis: PositionAnalysis) -> Iterator[Outcome]:
    if analysis.bearing.kind.has_inner_ring:
        return
    hardness_hrc, material = analysis.design.shaft.hardness_hrc, analysis.position.seat_materials[0]
    if hardness_hrc is not None:
        yield at_least("Hardness of the shaft", hardness_hrc, RACEWAY_HARDNESS_HRC[0], "HRC").of(
            "shaft_raceway"
        )
    if material.name not in _HARDENABLE:
        text = say(
            f"The rollers run on the shaft, and its material cannot be hardened to {_HARDNESS}. Choose a steel "
            f"that can, {_OR_A_RING}."
        )
        yield Finding("error", "shaft_raceway", "shaft.material", text)
    elif hardness_hrc is None:
        text = say(
            f"The rollers run on the shaft. The ratings hold only if it has {_HARDNESS}: enter its hardness."
        )
        yield Finding("info", "shaft_raceway", "shaft.hardness_hrc", text)
    elif hardness_hrc < RACEWAY_HARDNESS_HRC[0]:
        text = say(
            f"At {hardness_hrc:g} HRC the shaft carries less than the ratings say, so the lives and the static "
            f"safety shown are too high. Harden it to {_HARDNESS}, {_OR_A_RING}."
        )
        yield Finding("warning", "shaft_raceway", "shaft.hardness_hrc", text)


def _finish(analysis: PositionAnalysis) -> Iterator[Outcome]:
    roughness_um, required = analysis.design.shaft.roughness_ra_um, "Ra {required:µm Ra}"
    level: Level = "info"
    if analysis.bearing.kind.has_inner_ring:
        return
    if roughness_um is not None:
        yield at_most("Roughness Ra of the shaft", roughness_um, ROUGHEST_RACEWAY_RA_UM, "µm Ra").of(
            "shaft_raceway"
        )
    if roughness_um is None:
        words = f"As a raceway, the shaft must be ground to {required} or finer: enter its roughness."
    elif roughness_um > ROUGHEST_RACEWAY_RA_UM:
        level = "warning"
        words = f"Ra {{given:µm Ra}} is too rough for a raceway. Grind the shaft to {required}, {_OR_A_RING}."
    elif roughness_um > RACEWAY_RA_UM:
        words = (
            f"Some makers allow a raceway of Ra {{given:µm Ra}}, but most ask for {required} at full load."
        )
    else:
        return
    text = say(words, given=roughness_um, required=RACEWAY_RA_UM)
    yield Finding(level, "shaft_raceway", "shaft.roughness_ra_um", text)


def _yielding_housing(analysis: PositionAnalysis) -> Iterator[Finding]:
    seat = analysis.housing
    if seat is None or seat.role != "sizing" or is_solid(seat):
        return
    text = say(
        "The cup is assumed to take the size of its housing bore, as it does in solid steel. This housing "
        "yields, so there is more clearance and less grip than shown. Makers ask for a trial: measure under the "
        "rollers after pressing."
    )
    level: Level = "warning" if seat.material.is_plastic else "info"
    yield Finding(
        level, "cup_needs_trial", "housing.outside_mm" if seat.wall_mm else "housing.material", text
    )


def _insert(analysis: PositionAnalysis) -> Iterator[Finding]:
    bearing = analysis.bearing
    if bearing.kind.shaft_role != "lock":
        return
    held = "A sleeve holds" if bearing.geometry.tapered_bore else "Screws or a collar hold"
    text = say(
        f"{held} this ring, so a clearance fit on the shaft is correct. Normal clearance differs by maker: SKF's "
        "is near the "
        "others' C3. The width shown is unconfirmed, and affects no clearance or life."
    )
    yield Finding("info", "insert_bearing", "bearing.clearance_class", text)
    if analysis.is_on_shaft and analysis.design.requirements.sliding_ring == "inner":
        text = say(
            "The figures assume that this insert slides on the shaft, as it does in an expansion unit or with a "
            "dog-point screw in a keyway."
        )
        yield Finding("info", "insert_bearing", "requirements.sliding_ring", text)


RULES = (_recognised, _hardness, _finish, _yielding_housing, _insert)
