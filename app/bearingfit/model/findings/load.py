"""Findings about loads that cannot be carried, a thrust bearing's minimum load, and about the oil."""

from collections.abc import Iterator

from bearingfit.model.case_result import CaseResult
from bearingfit.model.design.service import CaseOnShaft
from bearingfit.model.findings.comparison import at_least
from bearingfit.model.findings.finding import Finding, Outcome, for_each_case
from bearingfit.model.heat.friction import VISCOSITY_RANGE_C
from bearingfit.model.operation.rating_life import minimum_axial_load_n
from bearingfit.model.units import Text, say, worded

_TOO_THIN = (
    " ISO 281 gives no modified rating life; the governing life uses the minimum factor, and may be shorter "
    "still."
)


def _not_carried(case: CaseResult) -> Iterator[Finding]:
    bearing, conditions, given = case.position.bearing, case.conditions, case.conditions.given
    if case.refusal:
        reason = case.refusal.rstrip(".")
        text = say(
            "{case}: this load cannot be calculated: {reason}. Change the load or the bearing.",
            case=case.name,
            reason=worded(reason),
        )
        force = "radial_load_n" if given.radial_load_n else "axial_load_n"
        key = force if given.moment_nm is None else "moment_nm"
        yield Finding("error", "load_not_carried", conditions.field(key), text)
    if given.moment_nm and (bearing.kind.self_aligning or bearing.kind.aligns_in_housing):
        text = say(
            "{case}: a self-aligning bearing tilts freely and carries no moment. Add a second bearing to carry it.",
            case=case.name,
        )
        yield Finding("error", "load_not_carried", conditions.field("moment_nm"), text)
    elif given.moment_nm and (bearing.kind.is_thrust or not case.position.has_whole_set):
        text = say(
            "{case}: ISO 281 and ISO 76 do not include the moment. Use the reference rating life and the contact "
            "stress.",
            case=case.name,
        )
        yield Finding("warning", "moment_not_rated", conditions.field("moment_nm"), text)
    is_set_by_shaft = isinstance(given, CaseOnShaft) and case.position.is_single_direction
    if case.loading and case.loading.needed_axial_n and not is_set_by_shaft:
        spring = case.position.set is not None and case.position.set.spring
        template = (
            "{case}: the radial load pushes the bearing apart against its spring. It needs an axial "
            "force of {needed:N}, "
            "which these figures assume. Use a stronger spring."
            if spring
            else "{case}: a single direction bearing cannot carry this radial load alone. It needs an axial force of "
            "{needed:N} from an opposite bearing, which these figures assume. Enter the pair on the Preload tab."
        )
        text = say(template, case=case.name, needed=case.loading.needed_axial_n)
        yield Finding(
            "error" if spring else "warning",
            "load_not_carried",
            "preload.force_n" if spring else "preload.arrangement",
            text,
        )


def _lubrication(case: CaseResult) -> Iterator[Finding]:
    oil = case.rating.lubrication if case.rating else None
    if (
        oil
        and oil.viscosity_mm2_s
        and not VISCOSITY_RANGE_C[0] <= case.conditions.oil_c <= VISCOSITY_RANGE_C[1]
    ):
        text = say(
            "{case}: the oil's viscosity is known only within {range:°C,0}, so the lives are uncertain. "
            "They use {viscosity:mm²/s}. Enter κ instead.",
            viscosity=oil.viscosity_mm2_s,
            case=case.name,
            range=VISCOSITY_RANGE_C,
        )
        yield Finding("warning", "viscosity_unknown", "life.viscosity_ratio", text)
    if oil and oil.ratio < 1:
        text = say(
            "{case}: the viscosity ratio κ is {ratio:,2}, so the oil film does not separate the "
            "surfaces.{beyond} Choose an oil "
            "of {rated:mm²/s} or "
            "more at this temperature.",
            case=case.name,
            ratio=oil.ratio,
            beyond="" if oil.is_in_range else _TOO_THIN,
            rated=oil.rated_mm2_s,
        )
        yield Finding("warning" if oil.ratio < 0.4 else "info", "thin_oil", "life.viscosity_grade", text)


def _by_rule(maker: str, load_n: float | None) -> Text:
    load = say("{load:N}", load=load_n) if load_n else say("a figure that needs the limiting speed")
    return say("{load} by {maker}'s rule", load=load, maker=maker)


def _minimum_axial_load(case: CaseResult) -> Iterator[Outcome]:
    given = case.conditions.given
    rules = minimum_axial_load_n(case.position.bearing, given.speed_rpm)
    minimum_n = max(filter(None, rules.values()), default=0.0)
    if case.position.set or not (rules and given.speed_rpm):
        return
    figure = at_least("Axial load", abs(given.axial_load_n), minimum_n, "N", case.name)
    yield figure.of("minimum_axial_load")
    if figure.margin < 0:
        first, *others = (_by_rule(maker, load_n) for maker, load_n in rules.items())
        text = say(
            "{case}: at {load:N} the rolling elements skid. The minimum axial load is {rules}. "
            "Preload it against a second bearing, on the Preload tab, or add springs.",
            case=case.name,
            load=abs(given.axial_load_n),
            rules=say("{first} and {second}", first=first, second=others[0]) if others else first,
        )
        yield Finding("warning", "minimum_axial_load", case.conditions.field("axial_load_n"), text)


@for_each_case
def _each_case(case: CaseResult) -> Iterator[Outcome]:
    for rule in (_not_carried, _lubrication, _minimum_axial_load):
        yield from rule(case)


RULES = (_each_case,)
