"""Design of a shaft → ShaftAnalysis."""

from bearingfit.model.analysis import without_cases
from bearingfit.model.design import Case, Design
from bearingfit.model.remembering import OnDemand, per_design
from bearingfit.model.shaft import growth
from bearingfit.model.shaft.case import NumberedCase, shaft_case
from bearingfit.model.shaft.findings import findings
from bearingfit.model.shaft.layout import Layout, layout_of
from bearingfit.model.shaft.position_designs import unjudged_position
from bearingfit.model.shaft.reactions_and_bending import body_of
from bearingfit.model.shaft.results import ShaftAnalysis


@per_design
def _layout(design: Design, outer_ring_turns: bool) -> Layout:
    return layout_of(design, outer_ring_turns)


def unjudged_shaft(design: Design) -> ShaftAnalysis:
    """What all cases share is checked. No case or result is worked out before it is read."""
    given_cases = design.cases or (Case(),)
    turning = [case for case in given_cases if case.speed_rpm] or given_cases
    outer_ring_turns = all(case.rotating_ring == "outer" for case in turning)
    layout = _layout(without_cases(design), outer_ring_turns)
    body, cold_um = body_of(layout), growth.cold_end_play_um(layout)
    cases = OnDemand(
        len(given_cases),
        lambda index: shaft_case(NumberedCase(index, given_cases[index]), layout, body, cold_um),
    )
    positions = tuple(unjudged_position(design, layout, support, cases) for support in layout.supports)
    return ShaftAnalysis(design, layout, body, cold_um, cases, positions, findings)
