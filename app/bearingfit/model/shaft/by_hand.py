"""What a fitter sets on an adjusted or floating shaft: the end play, the shim, the nut's turn and the torque."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, final

import numpy as np

from bearingfit.model.design.shaft import ShaftArrangement
from bearingfit.model.sets.starting_torque import PairTorque, knows_torque_of
from bearingfit.model.shaft.builder import Built, Nut, with_nut
from bearingfit.model.shaft.layout import Layout
from bearingfit.model.shaft.setting import ColdSetting, EndPlay, nut_shortening_um
from bearingfit.model.shaft.solving import Variants, solve
from bearingfit.model.shaft.state import State
from bearingfit.model.shaft.workshop_inputs import end_play_with_shim_um, tightening, turn_deg
from bearingfit.standards.tables import Limits

_ROUNDING_STEPS = 1e-6
Basis = Literal["end_play", "preload", "nut_turn", "fitted_shim", "cold_setting"]
_BASES: dict[str, Basis] = {
    "end_play_um": "end_play",
    "nut_turn_deg": "nut_turn",
    "fitted_shim_mm": "fitted_shim",
}


@final
@dataclass(frozen=True)
class Aim:
    """The setting to reach. Like every distance here, it is that before a given nut force shortens the stack."""

    basis: Basis
    end_play_um: Limits  # minus is preload
    preload_n: Limits

    @property
    def is_by_force(self) -> bool:
        """Whether the distance follows from a force."""
        return self.basis == "preload"


@final
@dataclass(frozen=True)
class Shim:
    exact_mm: Limits  # for the ends of the aim; below zero where no shim is thin enough
    to_fit_mm: Limits | None  # the stocked ones within that, or else the nearest; None if none is thin enough
    end_play_um: Limits | None  # with those
    preload_n: Limits | None

    @property
    def meets_aim(self) -> bool:
        margin_mm = 5e-4  # shims are stated in whole µm
        return self.to_fit_mm is not None and (
            self.exact_mm[0] - margin_mm <= self.to_fit_mm[0] <= self.exact_mm[1] + margin_mm
        )


@final
@dataclass(frozen=True)
class ByHand:
    """None: an input for it is missing, or it does not apply."""

    aim: Aim | None
    shim: Shim | None
    nut_turn_deg: Limits | None  # from zero play; plus tightens
    torque: PairTorque | None
    nut: Nut | None
    has_rigid_housing: bool
    has_target_force: bool  # in operation

    @property
    def is_preloaded(self) -> bool:
        return self.aim is not None and self.aim.preload_n[1] > 0

    @property
    def _is_by_force(self) -> bool:
        aim = self.aim
        return aim is not None and (
            aim.is_by_force or (aim.basis == "cold_setting" and self.has_target_force)
        )

    @property
    def distance_is_lower_bound(self) -> bool:
        """A housing that gives way needs more offset for the same force."""
        return self.has_rigid_housing and self.is_preloaded and self._is_by_force

    @property
    def preload_is_upper_bound(self) -> bool:
        return self.has_rigid_housing and self.is_preloaded and not self._is_by_force

    def torque_n_mm(self, condition: str | None = None) -> Limits | None:
        """What the preload should show."""
        if not (self.torque and self.aim and self.is_preloaded):
            return None
        return self.torque.at_preload_n_mm(self.aim.preload_n, condition)


def _rising(first: float, second: float) -> Limits:
    return min(first, second) + 0.0, max(first, second) + 0.0


def _preloads_n(built: Built, cold: State, end_play_um: Limits) -> Limits:
    mounted_um = np.array(end_play_um) - nut_shortening_um(built)
    if not built.layout.is_adjusted or mounted_um.min() >= 0:
        return 0.0, 0.0
    [solved] = solve(built, [Variants(cold, 2, is_loaded=False, setting_um=mounted_um)])
    return _rising(*solved.preload_n.tolist())


def _aim(built: Built, mounted: EndPlay, for_target: Sequence[ColdSetting]) -> Aim | None:
    """The given setting. Without one, the cold setting, if a target or a figure of the workshop asks for it."""
    given, key, spread = built.layout.given, built.layout.origins.end_play_key, mounted.end_play.spread
    if given.preload_n and built.layout.is_adjusted:
        in_stack_um = given.preload_n * built.nut.um_per_n if built.nut else 0.0
        end_play_um = spread.mean - in_stack_um + nut_shortening_um(built)
        return Aim("preload", (end_play_um, end_play_um), (given.preload_n, given.preload_n))
    if given.end_play_um and key in _BASES:
        forces_n = _rising(mounted.preload_at_n(spread.min), mounted.preload_at_n(spread.max))
        return Aim(_BASES[key], given.end_play_um, forces_n)
    if not (given.has_target or given.pitch_mm or given.shim_mm is not None):
        return None
    first, last = for_target[0], for_target[-1]
    return Aim(
        "cold_setting", _rising(first.end_play_um, last.end_play_um), _rising(first.preload_n, last.preload_n)
    )


def stocked_mm(exact_mm: Limits, step_mm: float | None) -> Limits | None:
    """The thinnest and the thickest multiple of the step within the range, or else the nearest one.

    >>> stocked_mm((1.12, 1.21), 0.05), stocked_mm((1.11, 1.13), 0.05), stocked_mm((-0.2, -0.1), 0.05)
    ((1.15, 1.2), (1.1, 1.1), None)
    """
    thinnest_mm, thickest_mm = max(exact_mm[0], 0.0), exact_mm[1]
    if thickest_mm < 0:
        return None
    if step_mm is None:
        return thinnest_mm, thickest_mm
    first = math.ceil(thinnest_mm / step_mm - _ROUNDING_STEPS)
    last = math.floor(thickest_mm / step_mm + _ROUNDING_STEPS)
    if first > last:
        first = last = round((thinnest_mm + thickest_mm) / 2 / step_mm)
    return round(first * step_mm, 9), round(last * step_mm, 9)


def _shim(built: Built, cold: State, aim: Aim) -> Shim | None:
    given = built.layout.given
    read_um, trial_mm = given.measured_end_play_um, given.shim_mm
    if read_um is None or trial_mm is None:
        return None
    exact_mm = _rising(
        *(round(trial_mm + tightening(given) * (read_um - end) / 1e3, 9) for end in aim.end_play_um)
    )
    to_fit_mm = stocked_mm(exact_mm, None if aim.basis == "fitted_shim" else given.shim_step_mm)
    if to_fit_mm is None:
        return Shim(exact_mm, None, None, None)
    end_play_um = _rising(*(end_play_with_shim_um(given, end) for end in to_fit_mm))
    forces_n = aim.preload_n if to_fit_mm == exact_mm else _preloads_n(built, cold, end_play_um)
    return Shim(exact_mm, to_fit_mm, end_play_um, forces_n)


def weaker_side_rating_n(layout: Layout) -> float:
    """The static rating of the bearings that hold one direction of an adjusted shaft."""
    return min(sum(each.static_rating_n for each in layout.holding(holds)) for holds in ("plus", "minus"))


def _torque(layout: Layout) -> PairTorque | None:
    """Bearings in tandem share the preload, and so have the torque of one."""
    given, opposed = layout.given, [each.bearing for each in layout.with_role("adjusted")]
    if not (layout.is_adjusted and knows_torque_of(opposed)):
        return None
    pair = layout.holding("plus")[0].bearing, layout.holding("minus")[0].bearing
    torque = PairTorque(
        pair, weaker_side_rating_n(layout), given.bearing_condition, given.measured_torque_n_mm
    )
    torque.refuse_impossible_reading(layout.origins.field("measured_torque_n_mm"))
    return torque


def _turn_deg(given: ShaftArrangement, aim: Aim) -> Limits | None:
    pitch_mm = given.pitch_mm
    return _rising(*(turn_deg(end, pitch_mm) for end in aim.end_play_um)) if pitch_mm else None


def by_hand(built: Built, cold: State, mounted: EndPlay, for_target: Sequence[ColdSetting]) -> ByHand:
    """`cold` is at 20 °C and at rest, and `for_target` is one setting or a range's two. Raises InputError."""
    built, layout = with_nut(built), built.layout
    aim = _aim(built, mounted, for_target)
    walls = (each.design.housing.axial_stiffness_n_per_um for each in layout.with_role("adjusted"))
    return ByHand(
        aim=aim,
        shim=aim and _shim(built, cold, aim),
        nut_turn_deg=_turn_deg(layout.given, aim) if aim and layout.is_adjusted else None,
        torque=_torque(layout),
        nut=built.nut,
        has_rigid_housing=not any(walls),
        has_target_force=bool(layout.given.running_preload_n),
    )
