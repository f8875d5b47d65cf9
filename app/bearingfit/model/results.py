"""What an analysis holds. Each result is worked out when it is first read, and never changes."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, partial, wraps
from typing import Concatenate, Literal, ParamSpec, TypeVar
from weakref import WeakKeyDictionary

from bearingfit.mechanics.spread import Population, Spread
from bearingfit.model.bearing.bearing import Bearing
from bearingfit.model.bearing.initial_clearance import Initial
from bearingfit.model.case_result import CaseResult
from bearingfit.model.common import Common, PreloadResult
from bearingfit.model.design import Design
from bearingfit.model.heat.figures import Heat, heat_of
from bearingfit.model.running.balls_at_speed import BallsAtSpeed, balls_at_speed
from bearingfit.model.running.duty import RANKS, Duty, duty, share_below
from bearingfit.model.running.governing_life import Lives, over_cases
from bearingfit.model.running.kept_load import KeptLoad, kept_load
from bearingfit.model.running.service import Service, service_of
from bearingfit.model.running.unchecked import Unchecked, not_checked
from bearingfit.model.seats.interference import Seat
from bearingfit.model.seats.taper import DriveUp, drive_up
from bearingfit.model.sets.fitters_figures import MeasuredSet, Shimming, shimming
from bearingfit.model.sets.position import Position
from bearingfit.model.sets.preload import Stiffness, stiffness
from bearingfit.model.units import Text

A = TypeVar("A")  # the analysis of a bearing, or of a shaft
P = ParamSpec("P")
R = TypeVar("R")
Level = Literal["info", "warning", "error"]
LEVELS: tuple[Level, ...] = ("error", "warning", "info")


@dataclass(frozen=True)
class Finding:
    level: Level
    code: str
    field: str  # the input that cures it
    text: Text

    @property
    def message(self) -> str:
        return self.text.shown()


def verdict_of(findings: Sequence[Finding]) -> Level:
    """The gravest level among them."""
    return next((level for level in LEVELS if any(found.level == level for found in findings)), "info")


@dataclass(frozen=True, eq=False)
class Analysis:
    make_design: Callable[[], Design]
    common: Common
    cases: Sequence[CaseResult]
    measured_set: MeasuredSet | None
    is_on_shaft: bool  # it is one position, under the loads that its shaft gives it
    judge: Callable[["Analysis"], tuple[Finding, ...]]
    cases_without_loads: Sequence[CaseResult] = ()  # where the loads are dear to work out

    @property
    def clearance_cases(self) -> Sequence[CaseResult]:
        """The cases for a view of their clearance or preload alone, which need not wait for a shaft's loads."""
        return self.cases_without_loads or self.cases

    @cached_property
    def design(self) -> Design:
        """A position's has the loads of all cases, which are dear. `common.design` has all but the cases."""
        return self.make_design()

    @cached_property
    def findings(self) -> tuple[Finding, ...]:
        return self.judge(self)

    @cached_property
    def service(self) -> Service:
        return service_of(
            self.design, self.position, [(case.conditions, case.external_load) for case in self.cases]
        )

    @cached_property
    def lives(self) -> Lives:
        """Over all cases."""
        return over_cases([case.lives for case in self.cases], self._time_shares)

    @property
    def _time_shares(self) -> list[float]:
        return [case.conditions.given.time_share for case in self.cases]

    @cached_property
    def duty(self) -> Duty:
        ratings = [case.rating for case in self.cases]
        return duty(
            self._time_shares,
            [rated.basic_h if rated else None for rated in ratings],
            [
                (math.inf if rated.basic_h == math.inf else rated.modified_h) if rated else None
                for rated in ratings
            ],
            [case.reference_life_h for case in self.cases],
            self.lives,
        )

    @property
    def residual(self) -> Population | None:
        return self.common.cold_left if self.initial else None

    @property
    def preload(self) -> PreloadResult | None:
        return self.common.preload

    @property
    def position(self) -> Position:
        return self.common.position

    @property
    def bearing(self) -> Bearing:
        return self.position.bearing

    @property
    def initial(self) -> Initial | None:
        return self.position.initial

    @property
    def shaft(self) -> Seat | None:
        return self.position.shaft

    @property
    def housing(self) -> Seat | None:
        return self.position.housing

    @property
    def is_set_by_shaft(self) -> bool:
        """On a shaft, a bearing that faces one way has no clearance of its own."""
        return self.position.faces_one_way and self.is_on_shaft

    @property
    def preload_is_from_offset(self) -> bool:
        """Whether the unmounted preload follows from a given offset or clearance, and not the reverse."""
        bearings = self.position.set
        return bool(bearings and bearings.initial) or self.common.design.preload.offset_um is not None

    def running_stiffness(self, case: CaseResult) -> Stiffness | None:
        if self.preload is None or case.preload_n is None:
            return None
        radial_um, _ = self.position.solver_clearances(case.chain, case.left.spread.mean)
        return stiffness(self.preload.set, float(radial_um), case.preload_at_mean_n, case.conditions.rotation)

    def balls_at_speed(self, case: CaseResult) -> list[BallsAtSpeed]:
        return balls_at_speed(self.position, case.loading)

    def heat(self, case: CaseResult) -> Heat | None:
        return heat_of(self.common.design, self.position, case.conditions, case.preload_at_mean_n)

    @property
    def has_estimated_temperatures(self) -> bool:
        return any(case.conditions.estimate for case in self.cases)

    def rests_on_estimates(self, case: CaseResult) -> bool:
        """Whether the inner geometry or the temperatures of this case are estimated, however little that matters."""
        return self.bearing.geometry_is_estimated or case.conditions.estimate is not None

    def kept_load(self, case: CaseResult) -> KeptLoad | None:
        return kept_load(self.position.set, case.chain, case.preload_at_mean_n)

    @cached_property
    def shimming(self) -> Shimming | None:
        """None unless deep groove bearings are held by position."""
        if not (self.preload and self.preload.set.measured and self.residual):
            return None
        return shimming(self.preload.set, self.residual.spread, self.preload.fitter.mounted.preload_n)

    def share_below_required_life(self, lives: Lives) -> float | None:
        """Of assemblies, by the governing life: that over all cases, or a case's as if it lasted all the time."""
        required, governing = self.design.requirements.life_h, lives.governing_h
        return share_below(required, governing[RANKS]) if required and governing is not None else None

    @cached_property
    def mounted_end_play_um(self) -> Spread | None:
        return self.common.cold_left.through(partial(self.position.end_play_um, self.common.cold_chain))

    @property
    def seats(self) -> list[Seat]:
        return self.position.lead.seats

    @property
    def drive_up(self) -> DriveUp | None:
        """None unless a tapered bore is driven up."""
        if self.shaft is None or self.shaft.deviation_um is not None:
            return None
        return drive_up(self.bearing, self.shaft, self.initial, self.common.design.fitting.nut_pitch_mm)

    @property
    def verdict(self) -> Level:
        return verdict_of(self.findings)

    @property
    def not_checked(self) -> tuple[Unchecked, ...]:
        """What the verdict leaves out for want of input."""
        return not_checked(self.design, self.position)


def per_analysis(work: Callable[Concatenate[A, P], R]) -> Callable[Concatenate[A, P], R]:
    """Remembers a result for as long as its analysis lives, so that several plots can share it."""
    known: WeakKeyDictionary[A, dict[object, R]] = WeakKeyDictionary()

    @wraps(work)
    def remembered(analysis: A, /, *arguments: P.args, **named: P.kwargs) -> R:
        results, key = known.setdefault(analysis, {}), (arguments, tuple(named.items()))
        if key not in results:
            results[key] = work(analysis, *arguments, **named)
        return results[key]

    return remembered
