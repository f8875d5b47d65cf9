"""Each position as the design of a bearing alone, and its findings as the shaft's."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from bearingfit.model.analysis import unjudged_under
from bearingfit.model.case_result import CaseResult
from bearingfit.model.common import Common
from bearingfit.model.design import Design
from bearingfit.model.design.conditions import Conditions, conditions_of
from bearingfit.model.design.editing import location_of, to_data, value_at
from bearingfit.model.design.positions import blaming_position, case_at, field_on_shaft, location_on_shaft
from bearingfit.model.design.service import CaseOnShaft
from bearingfit.model.design.shaft import POSITION_SECTIONS
from bearingfit.model.remembering import OnDemand, per_case
from bearingfit.model.results import Analysis, Finding
from bearingfit.model.seats.interference import RINGS
from bearingfit.model.shaft.case import ShaftCase
from bearingfit.model.shaft.layout import Layout
from bearingfit.model.shaft.supports import Support
from bearingfit.model.units import say

_MOVING_ROLES = ("non-locating", "floating", "on the spring")
# These name an input, and are for the user's own inputs only.
_ABOUT_AN_INPUT = ("no_effect", "checked", "sliding_not_judged")
_JUDGED_FOR_THE_SHAFT = ("life_below_required", "life_not_judged")


def _unloaded_design(design: Design, layout: Layout, support: Support) -> Design:
    role, wanted = layout.roles[support.index], support.design.requirements
    side = support.sliding_side if role in _MOVING_ROLES else None
    requirements = wanted.model_copy(
        update={
            "sliding_ring": RINGS[side] if side else None,
            "most_end_play_um": wanted.most_end_play_um if role == "locating" else None,
        }
    )
    own_cases = tuple(case_at(case, support.name) for case in design.cases)
    return support.design.model_copy(
        update={"project": design.project, "cases": own_cases, "requirements": requirements}
    )


def _alone(design: Design, layout: Layout, support: Support, cases: Sequence[ShaftCase]) -> Analysis:
    unloaded = _unloaded_design(design, layout, support)
    unloaded_conditions = conditions_of(unloaded)

    def loaded(case: ShaftCase) -> CaseOnShaft:
        return case.of_positions[support.index]

    def conditions(index: int) -> Conditions:
        own = loaded(cases[index])
        has_radial_load = bool(own.radial_load_n) or any(loaded(each).radial_load_n for each in cases)
        return Conditions.of(own, index, has_radial_load, unloaded_conditions[index].another_case_runs_warmer)

    def with_loads() -> Design:
        return unloaded.model_copy(update={"cases": tuple(map(loaded, cases))})

    def case_without_loads(index: int) -> CaseResult:
        is_warmed_by_load = unloaded_conditions[index].given.leaves_rings_to_estimate
        return (
            alone.cases[index]
            if is_warmed_by_load
            else _unloaded_case(unloaded_conditions[index], alone.common)
        )

    alone = unjudged_under(unloaded, OnDemand(len(cases), conditions), with_loads, on_shaft=True)
    return replace(alone, cases_without_loads=OnDemand(len(cases), case_without_loads))


@per_case
def _unloaded_case(conditions: Conditions, common: Common) -> CaseResult:
    return CaseResult(common, common.position.chain(conditions))


def _applies(found: Finding, support: Support, shaft_data: dict[str, Any]) -> bool:
    if found.code in _ABOUT_AN_INPUT:
        location = location_of(found.field)
        is_derived = location_on_shaft(support.index, location)[-1] != location[-1]
        return not is_derived and value_at(shaft_data, location_on_shaft(support.index, location)) is not None
    asks_for_other_bearing = found.code == "set_at_mounting" or (
        found.code == "load_not_carried" and found.field.startswith("preload.")
    )
    return not (asks_for_other_bearing and support.hold == "one_way")


def unjudged_position(
    shaft: Design, layout: Layout, support: Support, cases: Sequence[ShaftCase]
) -> Analysis:
    """Without the findings that take the bearing to be alone."""
    with blaming_position(support.index):
        alone = _alone(shaft, layout, support, cases)

    def judge(position: Analysis) -> tuple[Finding, ...]:
        shaft_data = to_data(shaft)
        with blaming_position(support.index):
            return tuple(found for found in alone.judge(position) if _applies(found, support, shaft_data))

    return replace(alone, judge=judge)


def positions_findings(layout: Layout, positions: Sequence[Analysis]) -> Iterator[Finding]:
    """Each under its position's name. What both say of an input that they share, and a note on both, is said once."""
    first, second = (set(position.findings) for position in positions)
    for support, position in zip(layout.supports, positions, strict=True):
        for found in position.findings:
            is_shared = location_of(found.field)[0] not in POSITION_SECTIONS
            field = field_on_shaft(support.index, found.field)
            if found.code in _JUDGED_FOR_THE_SHAFT or (found.code, found.field) == (
                "checked",
                "requirements.life_h",
            ):
                continue
            if is_shared and found in first and found in second:
                yield from [replace(found, field=field)] * (support.index == 0)
            elif found.level == "info" and found in first and found in second:
                both = say(
                    "{name} · {text}",
                    name=" and ".join(each.name for each in layout.supports),
                    text=found.text,
                )
                yield from [replace(found, field=field, text=both)] * (support.index == 0)
            elif not (is_shared and found.code == "no_effect"):  # it has one on the other position
                yield replace(
                    found, field=field, text=say("{name} · {text}", name=support.name, text=found.text)
                )
