"""Rating life and lubrication (ISO 281). Viscosity in mm²/s, speed in r/min, diameters in mm."""

import math
from collections.abc import Iterable, Sequence

import numpy as np

from bearingfit.mechanics.arrays import Array, Values

_BALL_SLOPE, _ROLLER_SLOPE = 10 / 9, 9 / 8


def viscosity(at_40_c: float, at_100_c: float, temperature_c: float) -> float:
    """ASTM D341: lg lg(ν + 0.7) falls in a straight line with lg T, in kelvin. Good to about 150 °C.

    >>> round(viscosity(68, 8.6, 40)), round(viscosity(68, 8.6, 70))
    (68, 20)
    """
    thick, thin = (math.log(math.log10(value + 0.7)) for value in (at_40_c, at_100_c))
    along = math.log((temperature_c + 273.15) / 313.15) / math.log(373.15 / 313.15)
    return float(10 ** math.exp(thick + along * (thin - thick)) - 0.7)


def rated_viscosity(speed_rpm: float, pitch_diameter_mm: float) -> float:
    """ν1 = 45 000·n^−0.83/√Dpw below 1000 r/min, and 4500/√(n·Dpw) from there on.

    >>> round(rated_viscosity(1000, 90))
    15
    """
    by_speed = 45_000 * speed_rpm**-0.83 if speed_rpm < 1000 else 4500 * speed_rpm**-0.5
    return float(by_speed / math.sqrt(pitch_diameter_mm))


def hours(million_revolutions: float, speed_rpm: float) -> float:
    """Endless at standstill."""
    return million_revolutions * 1e6 / (60 * speed_rpm) if speed_rpm > 0 else math.inf


def weibull_slope(has_balls: bool) -> float:
    return _BALL_SLOPE if has_balls else _ROLLER_SLOPE


def system_life(lives: Iterable[Values], has_balls: bool) -> Array:
    """Of bearings that run together: (ΣL^−e)^(−1/e), with the Weibull slope e = 10/9 for balls and 9/8 for rollers."""
    each, slope = np.array(list(lives), dtype=float), weibull_slope(has_balls)
    if len(each) == 1:
        return np.asarray(each[0])
    with np.errstate(divide="ignore"):
        life: Array = (each**-slope).sum(0) ** (-1 / slope)
    return life


def duty_life(lives: Iterable[Values], shares: Iterable[float]) -> Array:
    """Palmgren and Miner: ΣU / Σ(U/L), for lives in hours and shares of the time.

    >>> float(duty_life([1000, math.inf], [1, 3]))
    4000.0
    """
    weights = np.array(list(shares))
    with np.errstate(divide="ignore"):
        damage = 1 / np.maximum(np.array(list(lives), dtype=float), 1e-300)
        life: Array = weights.sum() / (damage.T @ weights).T
    return life


def mixed_system_life(lives: Sequence[Values], have_balls: Sequence[bool]) -> Array:
    """Of bearings with different Weibull slopes: the L at which Σ(L/Li)^ei = 1.

    >>> round(float(mixed_system_life([1905, 7501], [False, False])))  # NTN's example: 1600 h
    1603
    """
    each = np.array(np.broadcast_arrays(*lives), dtype=float)
    if len(set(have_balls)) == 1:
        return system_life(each, have_balls[0])
    slopes = np.where(have_balls, _BALL_SLOPE, _ROLLER_SLOPE).reshape(-1, *[1] * (each.ndim - 1))
    shortest = each.min(0)
    is_finite = np.isfinite(shortest) & (shortest > 0)
    relative = np.where(is_finite, each, 1.0) / np.where(is_finite, shortest, 1.0)
    share = np.ones(shortest.shape)
    # The slopes differ by 1 %, so each round gains two digits.
    for _ in range(8):
        share = share * ((share / relative) ** slopes).sum(0) ** (-1 / _BALL_SLOPE)
    life: Array = share * shortest
    return life
