"""What an analysis holds. Nothing here changes once it is made."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, partial, wraps
from typing import Concatenate, Literal, ParamSpec, TypeVar, final
from weakref import WeakKeyDictionary

from bearingfit.mechanics.spread import Population, Spread
from bearingfit.model.bearing.bearing import Bearing
from bearingfit.model.bearing.initial_clearance import Initial
from bearingfit.model.design import Case, Design
from bearingfit.model.design.conditions import Conditions
from bearingfit.model.heat.figures import Heat, heat_of
from bearingfit.model.remembering import per_case
from bearingfit.model.running.balls_at_speed import BallsAtSpeed, balls_at_speed
from bearingfit.model.running.duty import RANKS, Duty, share_below
from bearingfit.model.running.element_loads import Loading
from bearingfit.model.running.governing_life import Lives
from bearingfit.model.running.iso_life import RatingLife
from bearingfit.model.running.kept_load import KeptLoad, kept_load
from bearingfit.model.running.life_curve import LifeCurve
from bearingfit.model.running.service import ExternalLoad, Service
from bearingfit.model.running.unchecked import Unchecked, not_checked
from bearingfit.model.seats.clearance_chain import Chain, clearance_left
from bearingfit.model.seats.interference import Seat
from bearingfit.model.seats.taper import DriveUp, drive_up
from bearingfit.model.sets.bearing_set import BearingSet
from bearingfit.model.sets.fitters_figures import Fitter, MeasuredSet, Shimming, shimming
from bearingfit.model.sets.position import Position
from bearingfit.model.sets.preload import Preloads, Stiffness, stiffness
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
class Common:
    """What all cases share. A case's results follow from this and its own conditions, and from nothing else."""

    design: Design  # without its cases and its project
    position: Position


@dataclass(frozen=True, eq=False)
class CaseResult:
    """Single figures are taken at the mean effective clearance."""

    chain: Chain
    left: Population  # what the chain leaves; without an initial clearance, the radial change alone
    effective: Population | None
    radial_curve: LifeCurve | None  # under the radial load alone
    preloads: Preloads | None  # of a set; also at the clearances of duty.tolerated_um
    loading: Loading | None  # at the clearances of duty.clearances_to_solve
    rating: RatingLife | None
    lives: Lives  # at the same clearances
    solved_points: int  # how many clearances those are
    external_load: ExternalLoad
    refusal: str | None  # why the load could not be distributed or rated

    @property
    def conditions(self) -> Conditions:
        return self.chain.conditions

    @property
    def index(self) -> int:
        return self.chain.conditions.index

    @property
    def is_mainly_thrust(self) -> bool:
        return self.external_load.is_mainly_thrust

    @property
    def name(self) -> str:
        return self.conditions.name

    @property
    def preload_n(self) -> Spread | None:
        return self.preloads.spread if self.preloads else None

    @property
    def preload_at_mean_n(self) -> float:
        """Not quite the mean preload, which the tight assemblies pull up."""
        return self.preloads.at_mean_n if self.preloads else 0.0

    @property
    def probability_negative(self) -> float | None:
        return self.effective.share_below(0.0) if self.effective else None

    @property
    def life_curve(self) -> LifeCurve | None:
        """None also where thrust, which the curve leaves out, is the main load."""
        return None if self.is_mainly_thrust else self.radial_curve

    @property
    def life_ratio(self) -> float | None:
        if self.life_curve is None or self.effective is None:
            return None
        return float(self.life_curve.ratio(self.effective.spread.mean))

    @property
    def optimum_clearance_um(self) -> float | None:
        return self.life_curve.optimum_um if self.life_curve else None

    @property
    def operating_clearance_um(self) -> float | None:
        return (
            self.effective.spread.mean + self.loading.elastic_radial_um
            if self.effective and self.loading
            else None
        )

    @property
    def least_clearance_um(self) -> float:
        """The point of longest life, below which life falls fast. It goes to zero with the load."""
        return self.optimum_clearance_um or 0.0


@final
@dataclass(frozen=True)
class PreloadResult:
    set: BearingSet
    unmounted: Stiffness
    unmounted_spread_n: Spread  # a class given as an offset has a tolerance
    mounted_n: Spread
    fitter: Fitter


@dataclass(frozen=True, eq=False)
class Analysis:
    design: Design
    common: Common
    service: Service
    residual: Population | None
    cases: tuple[CaseResult, ...]
    duty: Duty
    preload: PreloadResult | None
    measured_set: MeasuredSet | None
    findings: tuple[Finding, ...] = ()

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
    def preload_is_from_offset(self) -> bool:
        """Whether the unmounted preload follows from a given offset or clearance, and not the reverse."""
        bearings = self.position.set
        return bool(bearings and bearings.initial) or self.design.preload.offset_um is not None

    def running_stiffness(self, case: CaseResult) -> Stiffness | None:
        if self.preload is None or case.preload_n is None:
            return None
        radial_um, _ = self.position.solver_clearances(case.chain, case.left.spread.mean)
        return stiffness(self.preload.set, float(radial_um), case.preload_at_mean_n, case.conditions.rotation)

    def balls_at_speed(self, case: CaseResult) -> list[BallsAtSpeed]:
        return balls_at_speed(self.position, case.loading)

    def heat(self, case: CaseResult) -> Heat | None:
        return heat_of(self.design, self.position, case.conditions, case.preload_at_mean_n)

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

    def end_play_um(self, case: CaseResult) -> Spread | None:
        """When running; minus is preload."""
        return _running_end_play_um(case, self.common)

    def cold_chain(self) -> tuple[Chain, Population]:
        """At 20 °C and at rest. `residual` keeps what is left only for a bearing with a clearance."""
        steps = self.position.chain(Conditions.of(Case()))
        return steps, self.residual or clearance_left(self.position.size, steps)

    @cached_property
    def mounted_end_play_um(self) -> Spread | None:
        steps, left = self.cold_chain()
        return left.through(partial(self.position.end_play_um, steps))

    @property
    def seats(self) -> list[Seat]:
        return self.position.lead.seats

    @property
    def drive_up(self) -> DriveUp | None:
        """None unless a tapered bore is driven up."""
        if self.shaft is None or self.shaft.deviation_um is not None:
            return None
        return drive_up(self.bearing, self.shaft, self.initial, self.design.fitting.nut_pitch_mm)

    @property
    def verdict(self) -> Level:
        return verdict_of(self.findings)

    @property
    def not_checked(self) -> tuple[Unchecked, ...]:
        """What the verdict leaves out for want of input."""
        return not_checked(self.design, self.position)


@per_case
def _running_end_play_um(case: CaseResult, common: Common) -> Spread | None:
    return case.left.through(partial(common.position.end_play_um, case.chain))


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
