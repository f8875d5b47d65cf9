"""What the analysis of a shaft holds. Each result is worked out when it is first read, and never changes."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar, final

from bearingfit.mechanics.spread import Population, Spread, population
from bearingfit.model.design import Design
from bearingfit.model.design.positions import blaming_position
from bearingfit.model.design.shaft_loads import LOAD_LISTS
from bearingfit.model.results import Analysis, Finding, Level, verdict_of
from bearingfit.model.running.duty import RANKS, Duty, share_below
from bearingfit.model.running.governing_life import Lives
from bearingfit.model.running.unchecked import CLEARANCE, Unchecked
from bearingfit.model.shaft.case import ShaftCase, is_set
from bearingfit.model.shaft.growth import (
    ColdSetting,
    RunningPlay,
    cold_setting,
    preload_spread_n,
    running_end_play,
    travel_um,
)
from bearingfit.model.shaft.layout import Layout
from bearingfit.model.shaft.life import PositionLives, over_end_play, shaft_duty
from bearingfit.model.shaft.reactions_and_bending import Body


@final
@dataclass(frozen=True, eq=False)
class ShaftAnalysis:
    """`positions` are the two bearings, each analysed alone under what the shaft gives it."""

    design: Design
    layout: Layout
    body: Body | None
    cold_end_play_um: Spread | None  # after mounting; minus is preload
    shaft_cases: Sequence[ShaftCase]
    positions: tuple[Analysis, ...]
    judge: Callable[["ShaftAnalysis"], tuple[Finding, ...]]

    # What a script finds in the analysis of a bearing alone.
    bearing: ClassVar[None] = None
    cases: ClassVar[tuple[()]] = ()

    @cached_property
    def findings(self) -> tuple[Finding, ...]:
        """The shaft's own, and both positions'."""
        return self.judge(self.checked())

    def checked(self) -> "ShaftAnalysis":
        """With every case worked out. Raises InputError, naming the shaft's field, for one that cannot be."""
        _ = tuple(self.shaft_cases)
        for index, position in enumerate(self.positions):
            with blaming_position(index):
                _ = tuple(position.cases)
        return self

    @cached_property
    def _over_end_play(self) -> tuple[PositionLives, ...]:
        return tuple(
            over_end_play(each, index, self.shaft_cases) for index, each in enumerate(self.positions)
        )

    @property
    def position_lives(self) -> tuple[Lives, ...]:
        """Over all cases, and over the spread of any end play that is set."""
        return tuple(each.lives for each in self._over_end_play)

    @cached_property
    def duty(self) -> Duty:
        """Of both positions together."""
        return shaft_duty(self.layout, self.positions, self._over_end_play)

    @cached_property
    def cold_setting(self) -> ColdSetting | None:
        running = [
            RunningPlay(name, play.spread.mean, case.rotation)
            for case in self.shaft_cases
            for name, play in case.judged_end_plays
        ]
        return cold_setting(self.layout, self.cold_end_play_um, running) if self.cold_end_play_um else None

    def running_end_play(self, case: int) -> Population | None:
        """As that of its `shaft_cases`, but without waiting for loads on which the temperatures do not depend."""
        chains = [position.clearance_cases[case].chain for position in self.positions]
        if self.cold_end_play_um is None or any(steps.conditions.estimate for steps in chains):
            return self.shaft_cases[case].end_play
        return running_end_play(self.layout, self.cold_end_play_um, chains, travel_um(self.layout, chains))

    @property
    def verdict(self) -> Level:
        return verdict_of(self.findings)

    @property
    def not_checked(self) -> tuple[Unchecked, ...]:
        """What either position lacks; a load only if both do."""
        given, is_held_by_play = self.layout.given, self.layout.is_adjusted or self.layout.kind == "floating"
        own = [CLEARANCE] * (is_held_by_play and given.end_play_um is None and given.preload_n is None)
        first, second = (each.not_checked for each in self.positions)
        either = [
            subject
            for subject in (*first, *second)
            if subject.key != "load" or (subject in first and subject in second)
        ]
        return tuple(dict.fromkeys([*own, *either]))

    @property
    def ends_mm(self) -> tuple[float, float]:
        """A rigid shaft reaches a little beyond its bearings, and the loads of all its cases."""
        if self.body:
            return self.body.cylinders[0].from_mm, self.body.cylinders[-1].to_mm
        supports = self.layout.supports
        places = [each.at_mm + side * each.width_mm / 2 for each in supports for side in (-1, 1)]
        places += [
            load.at_mm for case in self.design.cases for kind in LOAD_LISTS for load in getattr(case, kind)
        ]
        beyond_mm = min(each.bearing.geometry.bore_mm for each in supports) / 4
        return min(places) - beyond_mm, max(places) + beyond_mm

    @property
    def travel_range_um(self) -> tuple[float, float]:
        """Of the shaft against its housing, over all cases and the state in which it was mounted."""
        travels_um = [0.0, *(case.travel_um for case in self.shaft_cases)]
        return min(travels_um), max(travels_um)

    @property
    def cold_preload_n(self) -> Spread | None:
        """Of an adjusted shaft whose setting is given."""
        force_n, cold_um = self.layout.given.preload_n, self.cold_end_play_um
        if cold_um is None or not is_set(self.layout):
            return None
        if force_n:
            return Spread.of_size(force_n, force_n)
        return preload_spread_n(self.layout, population(cold_um))

    @property
    def setting_is_asked_for(self) -> bool:
        """Whether the user wants a running figure, or has yet to choose an adjusted shaft's setting."""
        layout, given = self.layout, self.layout.given
        if layout.is_adjusted and (given.running_preload_n or not is_set(layout)):
            return True
        return self.cold_setting is not None and given.running_end_play_um is not None

    def share_below_required_life(self, lives: Lives) -> float | None:
        required_h, governing_h = self.design.requirements.life_h, lives.governing_h
        return share_below(required_h, governing_h[RANKS]) if required_h and governing_h is not None else None
