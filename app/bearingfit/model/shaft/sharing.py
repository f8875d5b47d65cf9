"""How two bearings that are set against each other share the axial load, at any end play.

Each bearing is solved once, at a range of axial travels under its own radial load. At an end play e the two travels
add up to −e, and the two axial loads differ by the outside force.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from bearingfit.mechanics.arrays import Array, clip
from bearingfit.model.design.conditions import Conditions
from bearingfit.model.remembering import per_case
from bearingfit.model.running.element_loads import Loading, held_at
from bearingfit.model.running.governing_life import Lives, lives_by_rows
from bearingfit.model.shaft.growth import axial_side
from bearingfit.model.shaft.supports import Support

_TRAVELS_BEHIND, _TRAVELS_BEYOND = 13, 14  # of the place where it touches
_READINGS_IN_A_STEP = 16
_HEAVY_IN_C0 = 0.3
_FURTHEST_IN_REACH = 0.9  # of the way to where a ball's contact angle would be zero
_TRACE_N_PER_UM = 1e-8
_LIGHTEST_IN_C = 2e-4
_LONGEST_H = 1e30


@dataclass(frozen=True, eq=False)
class Response:
    """One bearing against its ring's travel, in µm from where it just touches. It is held at the ends."""

    support: Support
    conditions: Conditions
    travel_um: Array
    loading: Loading

    @cached_property
    def fine_travel_um(self) -> Array:
        between = np.arange(_READINGS_IN_A_STEP * (len(self.travel_um) - 1) + 1) / _READINGS_IN_A_STEP
        return np.interp(between, np.arange(len(self.travel_um)), self.travel_um)

    @cached_property
    def fine_axial_n(self) -> Array:
        from scipy.interpolate import PchipInterpolator  # dear to load, and only an adjusted shaft needs it

        rising_n = np.maximum.accumulate(np.maximum(self.loading.parts[0].axial_n, 0))
        return np.asarray(PchipInterpolator(self.travel_um, rising_n)(self.fine_travel_um))

    def max_stress_mpa(self, travel_um: Array) -> Array:
        return np.asarray(np.interp(travel_um, self.travel_um, self.loading.max_stress_mpa))

    @cached_property
    def _lives(self) -> Lives:
        return lives_by_rows(self.support.design.life, self.support.position, self.conditions, self.loading)

    def lives(self, travel_um: Array) -> Lives:
        def read(lives_h: Array | None) -> Array | None:
            if lives_h is None:
                return None
            found = np.exp(np.interp(travel_um, self.travel_um, np.log(np.clip(lives_h, 1e-30, _LONGEST_H))))
            return np.where(found > 0.99 * _LONGEST_H, math.inf, found)

        return Lives(read(self._lives.iso_281_h), read(self._lives.reference_h))


def furthest_back_um(support: Support) -> float:
    """How far a ring can back off before its balls run at the bottom of the groove. Rollers have no such place."""
    shape = support.bearing.geometry
    if not support.bearing.kind.has_balls:
        return math.inf
    return _FURTHEST_IN_REACH * 1e3 * shape.reach_mm * math.sin(shape.contact_angle_rad)


@per_case
def response(
    conditions: Conditions, support: Support, thrust_n: float, end_play_um: tuple[float, float]
) -> Response:
    """`conditions` has the bearing's radial load. The travels cover this range of end play under this thrust."""
    side, shape, case = axial_side(support), support.bearing.geometry, conditions.given
    usual_n = (
        case.radial_load_n * shape.contact_slope + _LIGHTEST_IN_C * support.bearing.interior.dynamic_rating_n
    )
    heavy_n = 2 * abs(thrust_n) + 3 * usual_n + _HEAVY_IN_C0 * support.bearing.interior.static_rating_n
    scale_um, heavy_um = side.travel_um(np.array([usual_n, heavy_n])).tolist()
    most_um = max(heavy_um, -end_play_um[0])
    least_um = -min(max(end_play_um[1], 0) + most_um + 10 * scale_um, furthest_back_um(support))
    # Close together round the place where it touches, where the load zone changes fastest.
    behind = np.linspace(math.asinh(least_um / scale_um), 0, _TRAVELS_BEHIND, endpoint=False)
    beyond = np.linspace(0, math.asinh(most_um / scale_um), _TRAVELS_BEYOND)
    travel_um = scale_um * np.sinh(np.concatenate([behind, beyond]))
    return Response(support, conditions, travel_um, held_at(support.position, case, travel_um))


@dataclass(frozen=True, eq=False)
class Shared:
    """[position, end play]."""

    travel_um: Array
    axial_n: Array


@dataclass(frozen=True, eq=False)
class Sharing:
    responses: tuple[Response, Response]
    thrust_on_first_n: float  # by how much the first bearing's axial load exceeds the second's

    def at(self, end_play_um: Array) -> Shared:
        """Beyond what the bearings' travels take up, more end play changes nothing."""
        balanced = self._balanced
        plays_um = -balanced.travel_um.sum(0)[::-1]

        def read(each: Array) -> Array:
            return np.array([np.interp(end_play_um, plays_um, of_one[::-1]) for of_one in each])

        return Shared(read(balanced.travel_um), read(balanced.axial_n))

    @cached_property
    def _balanced(self) -> Shared:
        """Every state in which the two loads differ by the thrust, from the slackest to the tightest."""
        thrusts_n = np.array([max(self.thrust_on_first_n, 0), max(-self.thrust_on_first_n, 0)])
        # What each presses on the other with. A trace of stiffness gives every such force one travel.
        between_n = [
            each.fine_axial_n - thrust_n + _TRACE_N_PER_UM * each.fine_travel_um
            for each, thrust_n in zip(self.responses, thrusts_n, strict=True)
        ]
        least_n, most_n = max(each[0] for each in between_n), min(each[-1] for each in between_n)
        forces_n = np.unique(clip(np.concatenate(between_n), least_n, most_n))
        travels_um = [
            np.interp(forces_n, own_n, each.fine_travel_um)
            for each, own_n in zip(self.responses, between_n, strict=True)
        ]
        return Shared(np.array(travels_um), np.maximum(forces_n, 0) + thrusts_n[:, None])

    def lives(self, shared: Shared) -> list[Lives]:
        """Of each position."""
        return [
            each.lives(travel_um) for each, travel_um in zip(self.responses, shared.travel_um, strict=True)
        ]
