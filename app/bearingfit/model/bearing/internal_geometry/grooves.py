"""The groove radii of a ball bearing, as ratios to the ball diameter."""

import math
from typing import NamedTuple

from bearingfit.errors import InputError
from bearingfit.model.bearing.internal_geometry.constructions import Envelope
from bearingfit.model.bearing.internal_geometry.layout import Layout
from bearingfit.model.bearing.internal_geometry.records import Given
from bearingfit.standards import proportions

# (ri + re − Dw)/Dw. With the balls that NSK's bearings have, its K table spans about 0.025 to 0.05.
_PLAUSIBLE_CURVATURE = (0.015, 0.08)
# The inner groove's part of that, as in 0.52 and 0.53.
_INNER_SHARE = 0.4
_FLATTEST_GROOVE = 1.0


class Grooves(NamedTuple):
    inner: float | None
    outer: float | None
    notes: tuple[str, ...] = ()


def grooves(envelope: Envelope, series: str | None, layout: Layout, given: Given) -> Grooves:
    """The given ratios, then those of NSK's constant K, then those that ISO 281 assumes."""
    construction = envelope.construction
    if construction.grooves is None:
        return Grooves(None, None)
    _check("inner_groove_ratio", given.inner_groove_ratio, _FLATTEST_GROOVE)
    flattest_outer = math.inf if construction.spherical_outer_raceway else _FLATTEST_GROOVE
    _check("outer_groove_ratio", given.outer_groove_ratio, flattest_outer)
    if given.inner_groove_ratio and given.outer_groove_ratio:
        return Grooves(given.inner_groove_ratio, given.outer_groove_ratio)

    usual = Grooves(*construction.grooves)
    if construction.spherical_outer_raceway:
        to_ball_centre_mm = layout.pitch_mm / (2 * math.cos(math.radians(layout.angle_deg)))
        usual = usual._replace(outer=to_ball_centre_mm / layout.diameter_mm + 0.5)
    elif layout.angle_deg == 0 and envelope.rows == 1:
        usual = _from_play_constant(series, envelope.bore_mm, layout.diameter_mm, usual)
    return Grooves(
        given.inner_groove_ratio or usual.inner, given.outer_groove_ratio or usual.outer, usual.notes
    )


def _from_play_constant(series: str | None, bore_mm: float, ball_mm: float, otherwise: Grooves) -> Grooves:
    """The grooves for which ri + re − Dw = K²/4."""
    constant = proportions.play_constant(series, bore_mm)
    if series is None or constant is None:
        return otherwise
    curvature = constant**2 / 4 / ball_mm
    if not _PLAUSIBLE_CURVATURE[0] <= curvature <= _PLAUSIBLE_CURVATURE[1]:
        note = (
            f"NSK's constant K = {constant:.2f} for this size does not suit balls of {ball_mm:.4g} mm, so "
            f"the groove radii are taken as {otherwise.inner} and {otherwise.outer} of the ball diameter."
        )
        return otherwise._replace(notes=(note,))
    notes: tuple[str, ...] = ()
    if rival := proportions.DISPUTED_PLAY_CONSTANTS.get((series, bore_mm)):
        notes = (
            f"The axial and angular clearance may be {1 - rival / constant:.0%} smaller than calculated. NSK prints "
            f"the constant K = {constant:.2f} for this size, but its table of angular clearance implies {rival:.2f}.",
        )
    return Grooves(0.5 + _INNER_SHARE * curvature, 0.5 + (1 - _INNER_SHARE) * curvature, notes)


def _check(key: str, ratio: float | None, flattest: float) -> None:
    if ratio is not None and not 0.5 < ratio <= flattest:
        problem = "leaves no room for the ball" if ratio <= 0.5 else "is too flat for a groove"
        raise InputError(
            f"bearing.{key}",
            f"{ratio:g} {problem}; give the groove radius over the ball diameter, usually 0.51 to 0.54",
        )
