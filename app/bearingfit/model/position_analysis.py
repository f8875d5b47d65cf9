"""The figures of one bearing position. Each is worked out when it is first read, and never changes."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import zip_longest
from typing import Literal

from bearingfit.mechanics.spread import Population, Spread
from bearingfit.model.bearing.bearing import Bearing
from bearingfit.model.bearing.initial_clearance import Initial
from bearingfit.model.case_result import CaseResult
from bearingfit.model.design import Case
from bearingfit.model.design.conditions import Conditions, conditions_of
from bearingfit.model.design.positions import PositionDesign
from bearingfit.model.heat.balance import Heat, heat_of
from bearingfit.model.heat.friction import viscosity_at_100_c
from bearingfit.model.heat.temperatures import estimated
from bearingfit.model.operation.balls_at_speed import BallsAtSpeed, balls_at_speed
from bearingfit.model.operation.duty_cycle import DutyCycleLife, duty
from bearingfit.model.operation.element_loads import SystemLoads
from bearingfit.model.operation.governing_life import Lives, over_cases
from bearingfit.model.operation.residual_axial_load import (
    ResidualAxialLoad,
    residual_axial_load,
    with_its_own_heat,
)
from bearingfit.model.operation.service import Service, service_of
from bearingfit.model.seats.clearance_chain import Chain, clearance_after
from bearingfit.model.seats.interference import Seat
from bearingfit.model.seats.mounting import DriveUp, drive_up
from bearingfit.model.seats.taper_spacer import TaperSpacer, taper_spacer
from bearingfit.model.sets.fitters_figures import MeasuredSet, Shimming, measured_set, shimming, torque_of_set
from bearingfit.model.sets.position import Position
from bearingfit.model.sets.preload import Stiffness, stiffness
from bearingfit.model.sets.preload_result import PreloadResult


@dataclass(frozen=True)
class PlaceOnShaft:
    """How a position is built in. A side is −1 towards −z, and +1 towards +z."""

    role: str
    facing: int  # the side towards which it takes thrust on the shaft; 0 for both or neither
    outboard: int  # the side of the nearer end of the shaft
    shaft_shoulders: tuple[
        int, ...
    ]  # the sides on which the shaft may have a shoulder; a nut goes on the other
    moved_ring: str | None  # the one that is moved here to set the bearings
    set_by: Literal["nut", "shim", "flange shim"] | None  # what moves that ring


@dataclass(frozen=True, eq=False)
class PositionAnalysis:
    design: PositionDesign  # on a shaft, with the loads that the shaft gives it
    position: Position
    cases: tuple[CaseResult, ...]
    measured_set: MeasuredSet | None
    is_on_shaft: bool
    taper_spacer: TaperSpacer | None = None
    place: PlaceOnShaft | None = None

    @cached_property
    def cold_chain(self) -> Chain:
        """At 20 °C and at rest."""
        return self.position.chain(Conditions.of(Case()))

    @cached_property
    def cold_clearance(self) -> Population:
        """The residual clearance; without an initial clearance, the radial change alone."""
        return clearance_after(self.position.size, self.cold_chain)

    @cached_property
    def preload(self) -> PreloadResult | None:
        bearings = self.position.set
        return bearings and PreloadResult(
            self.design, self.position, bearings, self.cold_chain, self.cold_clearance
        )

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
    def duty(self) -> DutyCycleLife:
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
        return self.cold_clearance if self.initial else None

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
        """On a shaft, a single direction bearing has no clearance of its own."""
        return self.position.is_single_direction and self.is_on_shaft

    @property
    def preload_is_upper_bound(self) -> bool:
        """Whether it is set by a distance, between parts that are taken as rigid."""
        bearings = self.position.set
        return bearings is not None and bool(self.design.preload.offset_um) and not bearings.is_elastic

    @property
    def preload_is_from_offset(self) -> bool:
        """Whether the unmounted preload follows from a given offset or clearance, and not the reverse."""
        bearings = self.position.set
        return bool(bearings and bearings.initial) or self.design.preload.offset_um is not None

    def operating_stiffness(self, case: CaseResult) -> Stiffness | None:
        if self.preload is None or case.preload_n is None:
            return None
        radial_um, _ = self.position.solver_clearances(case.chain, case.clearance.spread.mean)
        return stiffness(self.preload.set, float(radial_um), case.preload_at_mean_n, case.conditions.rotation)

    def balls_at_speed(self, case: CaseResult) -> list[BallsAtSpeed]:
        return balls_at_speed(self.position, case.loading)

    def heat(self, case: CaseResult) -> Heat | None:
        return heat_of(self.design, self.position, case.conditions, case.preload_at_mean_n)

    @property
    def has_estimated_temperatures(self) -> bool:
        return any(case.conditions.estimate for case in self.cases)

    @property
    def heat_runs_away(self) -> bool:
        """By the estimate, in a load case that counts for the life. The lives are then no prediction."""
        return any(case.conditions.runs_away and case.conditions.given.time_share for case in self.cases)

    def rests_on_estimates(self, case: CaseResult) -> bool:
        """Whether the internal geometry or the temperatures of this load case are estimated."""
        return self.bearing.geometry_is_estimated or case.conditions.estimate is not None

    def residual_axial_load(self, case: CaseResult) -> ResidualAxialLoad | None:
        residual = residual_axial_load(self.position.set, case.chain, case.preload_at_mean_n)
        return residual and with_its_own_heat(self.design, case.chain, residual)

    @cached_property
    def shimming(self) -> Shimming | None:
        """None unless deep groove bearings have position preload."""
        if not (self.preload and self.preload.set.measured and self.residual):
            return None
        return shimming(self.preload.set, self.residual.spread, self.preload.fitter.mounted.preload_n)

    @cached_property
    def mounted_end_play_um(self) -> Spread | None:
        return self.cold_clearance.through(partial(self.position.end_play_um, self.cold_chain))

    @property
    def seats(self) -> list[Seat]:
        return self.position.lead.seats

    @property
    def drive_up(self) -> DriveUp | None:
        """None unless a tapered bore is driven up."""
        if self.shaft is None or self.shaft.deviation_um is not None:
            return None
        return drive_up(self.bearing, self.shaft, self.initial, self.design.fitting.pitch_mm)


def analyse_position(
    design: PositionDesign, position: Position, on_shaft: Sequence[SystemLoads | None] = ()
) -> PositionAnalysis:
    """Raises InputError, naming the field within the position, for input that cannot be used."""
    if design.life.viscosity_grade and any(case.speed_rpm for case in design.cases):
        viscosity_at_100_c(design.life)  # refuses an oil that cannot exist
    measured = measured_set(design.offset_measurement, position)
    spacer = taper_spacer(design.fitting, position.lead)
    if torque := torque_of_set(design.fitting, position.set):
        torque.refuse_impossible_reading("fitting.measured_torque_n_mm")
    chains = (position.chain(estimated(each, design, position)) for each in conditions_of(design.cases))
    cases = tuple(CaseResult(design, position, *each) for each in zip_longest(chains, on_shaft))
    return PositionAnalysis(
        design, position, cases, measured, is_on_shaft=bool(on_shaft), taper_spacer=spacer
    )
