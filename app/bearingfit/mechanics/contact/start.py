"""A first guess at the displacements. It decides how many rounds Newton's method takes, not its answer."""

import numpy as np

from bearingfit.mechanics.arrays import Array
from bearingfit.mechanics.contact.assembly import AXIAL, CLEARANCE, END_PLAY, RADIAL, Assembly

# Z·Qmax·cos α/Fr with half of the row loaded, and its share on top of an axial load that closes the row.
_STRIBECK = 4.4
_STRIBECK_CLOSED = 2.3
# Fa/(Fr·tan α) with half of the row loaded.
_INDUCED_THRUST = 1.25
_TINY = 1e-200


def place(assembly: Assembly, state: Array, load: Array, axially_free: bool) -> Array:
    """Move `state` to where its first element touches as hard as `load` suggests; return that deflection."""
    radial_share = load[RADIAL] / assembly.radial_spring
    peak = _STRIBECK * radial_share
    if axially_free and assembly.directions:
        peak = np.maximum(peak, _place_axially(assembly, state, load) + _STRIBECK_CLOSED * radial_share)
    deflection: Array = peak ** (1 / assembly.exponent)

    axial = assembly.towards * state[AXIAL] - assembly.play_share * state[END_PLAY]
    travel = assembly.radial_travel(axial, state[CLEARANCE:], deflection).min(0)
    state[RADIAL] = np.maximum(travel, 0) * (load[RADIAL] > 0)
    return deflection


def _place_axially(assembly: Assembly, state: Array, load: Array) -> Array:
    """Set the axial displacement, and return the δ^n that the axial load alone would cause."""
    two_way = len(assembly.directions) == 2
    forwards = load[AXIAL] >= 0 if two_way else np.full(state.shape[1], 1 in assembly.directions)
    carrying = np.where(forwards, assembly.takes_positive, assembly.takes_negative)
    thrust = np.abs(load[AXIAL])
    share = thrust / (assembly.row_springs * carrying).sum(0)
    travel, deflection, tangent = assembly.under_thrust(state[CLEARANCE:], share)
    travel = travel + assembly.play_share * state[END_PLAY]

    # A radial load draws the rings back towards the middle, and without an axial load they stay there.
    if two_way:
        engaged = np.minimum(thrust / (_INDUCED_THRUST * load[RADIAL] * tangent + _TINY), 1)
        travel = np.maximum(travel, 0) * engaged
    else:
        engaged = np.sign(thrust)
        travel = np.where(thrust > 0, travel, np.minimum(travel, 0))
    first = np.where(carrying, travel, np.inf).min(0)
    state[AXIAL] = np.where(forwards, first, -first)
    peak: Array = (carrying * engaged * deflection).max(0) ** assembly.exponent
    return peak
