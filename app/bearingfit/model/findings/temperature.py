"""Findings about temperatures: those left out, and those that a part or a formula does not stand."""

from collections.abc import Iterator

from bearingfit.model.bearing.bearing import Bearing
from bearingfit.model.case_result import CaseResult
from bearingfit.model.design.conditions import Conditions
from bearingfit.model.findings.comparison import at_least, at_most
from bearingfit.model.findings.finding import Finding, Level, Outcome, for_each_bearing, for_each_case
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.units import say
from bearingfit.standards.designations import Reading
from bearingfit.standards.limits import TemperatureRange, temperature_range
from bearingfit.standards.materials import LINEAR_TO_C

_DESIGNATION = "bearing.designation"


def _rings_c(conditions: Conditions) -> tuple[float, float]:
    """Of an estimate the likely ones: its hot end would condemn seals and cages that serve well."""
    if estimate := conditions.estimate:
        return estimate.inner_ring_c.mean, estimate.outer_ring_c.mean
    return conditions.inner_ring_c, conditions.outer_ring_c


def _figure_name(conditions: Conditions) -> str:
    """The other figures are for the hot end of an estimate, so this one says that it is not."""
    return "Likely ring temperature" if conditions.estimate else "Ring temperature"


@for_each_case
def _assumed(case: CaseResult) -> Iterator[Finding]:
    conditions, given = case.conditions, case.conditions.given
    others = (given.inner_ring_c, given.outer_ring_c, given.shaft_c, given.housing_c)
    for ring, temperature in (("inner", given.inner_ring_c), ("outer", given.outer_ring_c)):
        if (
            temperature is None
            and given.ambient_c is None
            and any(other not in (None, 20) for other in others)
        ):
            text = say(
                "{case}: the {ring} ring's temperature is not given, so {room:°C,0} is assumed. Enter it.",
                case=case.name,
                ring=ring,
                room=20.0,
            )
            yield Finding("warning", "temperature_assumed", conditions.field(f"{ring}_ring_c"), text)


def _stable_up_to_c(bearing: Bearing) -> float | None:
    """None for rings that are not of a hardened steel."""
    if bearing.ring_material.name == "silicon_nitride" or bearing.ring_material.is_plastic:
        return None
    return (bearing.reading.stabilised_c if bearing.reading else None) or bearing.kind.stable_up_to_c


@for_each_bearing
def _hot_rings(analysis: PositionAnalysis, bearing: Bearing) -> Iterator[Outcome]:
    stable_c = _stable_up_to_c(bearing)
    for case in analysis.cases:
        conditions, hottest = case.conditions, max(_rings_c(case.conditions))
        yield at_most(_figure_name(conditions), hottest, stable_c, "°C", case.name).of("high_temperature")
        if stable_c is not None and hottest > stable_c:
            text = say(
                "{case}: at {hottest:°C,0} these rings change size permanently and lose hardness, which is not in "
                "these figures: they are stable up to {limit:°C,0}. Order rings stabilised for a higher temperature.",
                case=case.name,
                hottest=hottest,
                limit=stable_c,
            )
            yield Finding("warning", "high_temperature", _DESIGNATION, text)
        if hottest > LINEAR_TO_C:
            text = say(
                "{case}: the materials' constants and the load ratings are those of room temperature. At "
                "{hottest:°C,0} parts expand a few per cent more, and the bearing carries less: ask its maker.",
                case=case.name,
                hottest=hottest,
            )
            key = "inner_ring_c" if hottest == conditions.inner_band_c.mean else "outer_ring_c"
            yield Finding("info", "high_temperature", conditions.field(key), text)


def _limited_parts(reading: Reading) -> Iterator[tuple[str, TemperatureRange]]:
    """Each with its finding's code."""
    if reading.seal_material:
        yield "seal_temperature", temperature_range(reading.seal_material)
    elif reading.closure and not (reading.special_grease or reading.stabilised_c or reading.unknown):
        yield "grease_temperature", temperature_range("grease")
    if reading.cage_material:
        yield "cage_temperature", temperature_range(reading.cage_material)


def _outside_range(
    code: str, part: TemperatureRange, conditions: Conditions, may_be_special: bool
) -> Iterator[Outcome]:
    coldest, hottest = sorted(_rings_c(conditions))

    def finding(side: str, at_c: float, limit_c: float, fails: bool, better: str) -> Finding:
        text = say(
            "{case}: {about}{at:°C,0} is too {side} for {part}, whose limit is {limit:°C,0}. Choose {better}.",
            case=conditions.name,
            about="an estimated " if conditions.estimate else "",
            at=at_c,
            side=side,
            part=part.label,
            limit=limit_c,
            better=better,
        )
        level: Level = "error" if fails and not (may_be_special or conditions.estimate) else "warning"
        return Finding(level, code, _DESIGNATION, text)

    yield at_most(_figure_name(conditions), hottest, part.highest_c, "°C", conditions.name).of(code)
    if coldest < 0:
        yield at_least(_figure_name(conditions), coldest, part.lowest_c, "°C", conditions.name).of(code)
    if part.highest_c is not None and hottest > part.highest_c:
        fails = part.fails_above_c is not None and hottest > part.fails_above_c
        yield finding("hot", hottest, part.highest_c, fails, part.better)
    if part.lowest_c is not None and coldest < part.lowest_c:
        fails = part.fails_below_c is not None and coldest < part.fails_below_c
        yield finding("cold", coldest, part.lowest_c, fails, "a design and a lubricant made for the cold")


@for_each_bearing
def _seals_and_cages(analysis: PositionAnalysis, bearing: Bearing) -> Iterator[Outcome]:
    reading = bearing.reading
    if reading is None:
        return
    for code, part in _limited_parts(reading):
        for case in analysis.cases:
            # A suffix that was not understood may name another material.
            yield from _outside_range(code, part, case.conditions, may_be_special=bool(reading.unknown))
    nitrile_c = temperature_range("NBR").highest_c
    hottest = max(max(_rings_c(case.conditions)) for case in analysis.cases)
    if reading.seal_material == "NBR or FKM" and nitrile_c and hottest > nitrile_c:
        text = say(
            "RS2 is fluoro rubber at SKF, but nitrile at NKE, which withstands only {limit:°C,0}. Check the seals' "
            "material, and add SKF or FKM to the designation if it applies.",
            limit=nitrile_c,
        )
        yield Finding("info", "seal_temperature", _DESIGNATION, text)


RULES = (_assumed, _hot_rings, _seals_and_cages)
