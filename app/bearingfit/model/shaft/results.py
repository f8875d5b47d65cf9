"""The figures of a shaft as a whole, and of each position under the loads that the shaft gives it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import final

from bearingfit.errors import InputError
from bearingfit.mechanics.spread import Spread
from bearingfit.model.design import Case, Design
from bearingfit.model.design.conditions import Conditions
from bearingfit.model.design.positions import case_at
from bearingfit.model.operation.duty_cycle import DutyCycleLife
from bearingfit.model.position_analysis import PositionAnalysis, analyse_position
from bearingfit.model.seats.interference import RINGS
from bearingfit.model.shaft import heat, setting
from bearingfit.model.shaft.builder import Built, build
from bearingfit.model.shaft.by_hand import ByHand, by_hand
from bearingfit.model.shaft.case import ShaftCase
from bearingfit.model.shaft.geometry import ShaftGeometry, geometry_of, require_on
from bearingfit.model.shaft.layout import Layout, layout_of
from bearingfit.model.shaft.life import shaft_life
from bearingfit.model.shaft.loads import ShaftLoad, shaft_loads
from bearingfit.model.shaft.places import place_of
from bearingfit.model.shaft.scatter import Scatter, scatter
from bearingfit.model.shaft.setting import ColdSetting, EndPlay
from bearingfit.model.shaft.solving import Solved, Variants, solve
from bearingfit.model.shaft.state import Reaction, State
from bearingfit.model.shaft.statics import statics
from bearingfit.model.shaft.stiffness import nose_position_mm
from bearingfit.model.shaft.supports import Support

_MOVING_ROLES = ("non-locating", "floating", "on the spring")
_NO_THRUST_N = 1e-6


@final
@dataclass(frozen=True, eq=False)
class ShaftResult:
    design: Design
    built: Built
    geometry: ShaftGeometry | None  # None for a rigid shaft
    mounted: EndPlay | None  # of an adjusted shaft, and of a floating one whose end play is given
    cold_setting: ColdSetting | None
    cases: tuple[ShaftCase, ...]
    positions: tuple[PositionAnalysis, ...]
    by_hand: ByHand | None  # wherever there is a cold setting
    cold_setting_ends: tuple[ColdSetting, ...] = ()  # for the two ends of a target that is a range

    @property
    def layout(self) -> Layout:
        return self.built.layout

    @cached_property
    def duty(self) -> DutyCycleLife:
        """Of all positions together."""
        return shaft_life(self.layout, self.positions, self.cases)

    @property
    def ends_mm(self) -> tuple[float, float]:
        """A rigid shaft reaches a little beyond its bearings, its masses, and the loads of all its load cases."""
        if self.geometry:
            return self.geometry.cylinders[0].from_mm, self.geometry.cylinders[-1].to_mm
        supports, system = self.layout.supports, self.built.system
        at_mm = [each.at_mm + side * each.width_mm / 2 for each in supports for side in (-1, 1)]
        at_mm += [each.at_mm for each in system.stations] + [each.at_mm for each in system.masses]
        beyond_mm = min(each.bearing.geometry.bore_mm for each in supports) / 4
        return min(at_mm) - beyond_mm, max(at_mm) + beyond_mm

    @property
    def expansion_range_um(self) -> tuple[float, float]:
        """The differential expansion between the outermost positions, over all load cases and as mounted."""
        expansions_um = [0.0, *(case.differential_expansion_um for case in self.cases)]
        return min(expansions_um), max(expansions_um)

    def axial_float_um(self, support: Support) -> tuple[float, float]:
        """Likewise between the position that locates the shaft and this one."""
        floats_um = [0.0, *(case.state.float_um(support) for case in self.cases)]
        return min(floats_um), max(floats_um)

    @property
    def cold_end_play_um(self) -> Spread | None:
        """After mounting; minus is preload."""
        return self.mounted.end_play.spread if self.mounted else None

    @property
    def cold_preload_n(self) -> Spread | None:
        """Of an adjusted shaft whose setting is given."""
        force_n = self.layout.given.preload_n
        if self.mounted is None or not self.layout.is_set:
            return None
        return Spread.of_size(force_n, force_n) if force_n else self.mounted.preload_n

    @property
    def preload_is_upper_bound(self) -> bool:
        """Whether it is set by a distance, between parts that are taken as rigid."""
        layout, given = self.layout, self.layout.given
        has_elastic_wall = any(
            each.design.housing.axial_stiffness_n_per_um for each in layout.with_role("adjusted")
        )
        is_by_distance = layout.is_adjusted and given.end_play_um is not None and sum(given.end_play_um) < 0
        return is_by_distance and not has_elastic_wall

    @property
    def setting_is_asked_for(self) -> bool:
        """Whether the user gave a target, or has yet to choose an adjusted shaft's setting."""
        layout, given = self.layout, self.layout.given
        if layout.is_adjusted and (given.running_preload_n or not layout.is_set):
            return True
        return self.cold_setting is not None and given.running_end_play_um is not None


def _position(
    design: Design, layout: Layout, support: Support, cases: Sequence[ShaftCase]
) -> PositionAnalysis:
    """The position's role decides which of the shaft's requirements it has to meet."""
    role, required = layout.roles[support.index], design.requirements
    side = support.sliding_side if role in _MOVING_ROLES else None
    requirements = required.model_copy(
        update={
            "sliding_ring": RINGS[side] if side else None,
            "most_end_play_um": required.most_end_play_um if role == "locating" else None,
        }
    )
    loaded = tuple(case.of_positions[support.index] for case in cases)
    own = support.design.model_copy(
        update={"cases": loaded, "requirements": requirements, "adjusted_ring": layout.adjusted_ring(support)}
    )
    # What the shaft has taken from this position's [fitting] is not the position's to use.
    if lent := [key for key, lender in layout.origins.borrowed.items() if lender is support]:
        own = own.model_copy(update={"fitting": own.fitting.model_copy(update=dict.fromkeys(lent))})
    with support.blamed():
        analysis = analyse_position(
            own, support.position, [case.system_loads(support.index) for case in cases]
        )
    return replace(analysis, place=place_of(layout, support))


def _state(layout: Layout, index: int, given: Case, loads: tuple[ShaftLoad, ...]) -> State:
    conditions = [Conditions.of(case_at(given, support.name), index) for support in layout.supports]
    return State(layout, index, given, loads, (), 0.0).at(conditions)


def _require_loads_are_carried(state: State, geometry: ShaftGeometry | None) -> None:
    for load in state.loads if geometry else ():
        assert geometry
        require_on(geometry, load.at_mm, f"{load.field}.at_mm")
    if abs(state.thrust_n) > _NO_THRUST_N and not state.layout.carries(state.thrust_n):
        towards = "+z" if state.thrust_n > 0 else "−z"
        problem = (
            f"No bearing carries the thrust of {abs(state.thrust_n):.0f} N towards {towards} "
            f"in {state.name}. Let a ball bearing, a pair or a type with ribs hold the shaft in that direction."
        )
        raise InputError("arrangement.kind", problem)


def _by_the_system(built: Built, states: Sequence[State]) -> list[tuple[Reaction, ...]]:
    """For the heat. A seat's misalignment adds no friction in its formula."""
    aligned = [
        replace(state, given=state.given.model_copy(update={"misalignment_mrad": None})) for state in states
    ]
    return [each.reactions() for each in solve(built, [Variants(state) for state in aligned])]


def _with_known_reactions(built: Built, states: Sequence[State]) -> tuple[list[State], list[Solved]]:
    """And the solutions that they are from, if any state needs them."""
    if not any(state.needs_known_reactions for state in states):
        return list(states), []
    solved = solve(built, [Variants(state) for state in states])
    return [replace(state, known=own.reactions()) for state, own in zip(states, solved, strict=True)], solved


def _at_target(built: Built, given: Sequence[State], states: Sequence[State]) -> list[State]:
    """The load cases at the temperatures that they have with the target met, which the cold setting must allow for."""
    layout = built.layout
    if not (
        layout.is_adjusted and any(chain.conditions.estimate for each in states for chain in each.chains)
    ):
        return list(states)
    targets_um = setting.target_end_plays_um(built, given)

    def meeting_target(state: State) -> State:
        return replace(state, setting_um=targets_um[state.index] - state.end_play_change_um)

    return heat.with_estimates(given, partial(_by_the_system, built), meeting_target)


def cold_setting_for(
    shaft: ShaftResult, end_play_um: float | None = None, preload_n: float | None = None
) -> ColdSetting:
    """For another target than the design's own. Raises InputError for one that cannot be calculated."""
    assert shaft.mounted
    layout = shaft.layout
    aimed = layout.given.model_copy(
        update={"running_end_play_um": end_play_um, "running_preload_n": preload_n}
    )
    built = replace(shaft.built, layout=replace(layout, given=aimed))
    given = [_state(layout, case.index, case.given, case.loads) for case in shaft.cases]
    states = _at_target(built, given, [case.state for case in shaft.cases])
    judged = [each for state in states for each in setting.judged_states(state)]
    return setting.cold_setting(built, shaft.mounted.state, judged)


def _for_ends_of_target(shaft: ShaftResult) -> tuple[ColdSetting, ...]:
    given = shaft.layout.given
    if isinstance(given.running_end_play_um, tuple):
        return tuple(cold_setting_for(shaft, end_play_um=end) for end in given.running_end_play_um)
    if shaft.layout.is_adjusted and isinstance(given.running_preload_n, tuple):
        return tuple(cold_setting_for(shaft, preload_n=end) for end in given.running_preload_n)
    return ()


def analyse_shaft(design: Design) -> ShaftResult:
    """Raises InputError for a shaft that cannot be calculated."""
    given_cases = design.cases or (Case(),)
    loads = [shaft_loads(case, index) for index, case in enumerate(given_cases)]
    turning = [case for case in given_cases if case.speed_rpm] or given_cases
    largest_thrust_n = max((sum(load.axial_n for load in each) for each in loads), key=abs)
    layout = layout_of(design, all(case.rotating_ring == "outer" for case in turning), largest_thrust_n)
    geometry, loads_at_mm = geometry_of(layout), [load.at_mm for each in loads for load in each]
    given = [_state(layout, index, case, loads[index]) for index, case in enumerate(given_cases)]
    for state in given:
        _require_loads_are_carried(state, geometry)
    built = build(layout, geometry, loads_at_mm, nose_position_mm(layout, geometry, loads_at_mm))

    cold = _state(layout, 0, Case(), ())
    mounted_um = setting.mounted_setting_um(built, cold)
    given = [replace(state, setting_um=setting.setting_of_states_um(mounted_um)) for state in given]
    if layout.method == "system":
        states = heat.with_estimates(given, partial(_by_the_system, built))
    else:
        states = heat.with_estimates(given, lambda tried: [statics(state, None).reactions for state in tried])

    mounted, cold_setting, end_plays = None, None, []
    if mounted_um and not layout.sprung:
        judged = [each for state in states for each in setting.judged_states(state)]
        mounted, *end_plays = setting.end_plays(built, mounted_um, cold, judged)
        at_target = [
            each for state in _at_target(built, given, states) for each in setting.judged_states(state)
        ]
        cold_setting = setting.cold_setting(built, cold, at_target)
    by_case = [[each for each in end_plays if each.state.index == state.index] for state in states]

    scatters: Sequence[Scatter | None] = [None] * len(states)
    if layout.method == "system":
        states, near = _with_known_reactions(built, states)
        operating = [each[0].end_play for each in by_case if each]
        scatters = scatter(built, states, operating, design.requirements.life_h is not None, near)
    cases = tuple(ShaftCase(state, geometry, scatters[state.index], by_case[state.index]) for state in states)
    positions = tuple(_position(design, layout, support, cases) for support in layout.supports)
    shaft = ShaftResult(design, built, geometry, mounted, cold_setting, cases, positions, by_hand=None)
    if not (mounted and cold_setting):
        return shaft
    ends = _for_ends_of_target(shaft)
    return replace(
        shaft, by_hand=by_hand(built, cold, mounted, ends or [cold_setting]), cold_setting_ends=ends
    )
