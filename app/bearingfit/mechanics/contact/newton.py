"""Equilibrium as the minimum of elastic energy less the work of the load, which is convex.

Newton's method, damped by |residual|/radius (Levenberg). That keeps each step within a trusted radius, gives
a step where nothing touches yet, leaves indeterminate directions where they are, and fades as fast as the
residual does. All points step together, each with its own radius.
"""

import numpy as np
from numpy.typing import NDArray

from bearingfit.errors import ConvergenceError
from bearingfit.mechanics.arrays import Array
from bearingfit.mechanics.contact import start
from bearingfit.mechanics.contact.assembly import AXIAL, ENERGY, STIFFNESS, TRACE, Assembly

NEGLIGIBLE_N = 1e-9
_UNLOADED_N = NEGLIGIBLE_N / 100
# Shares of the load to solve to.
IN_FULL = 1e-9
FOR_A_PLOT = 1e-6  # its labels have three or four digits
FOR_A_CURVE = 1e-3  # reading between its points misses by more
_REQUIRED = 1e-6
_ROUNDING = float(np.finfo(float).eps)
_NEAR, _NEAR_N, _ROUNDS_TO_GET_NEAR = 1e-2, 0.1, 8
_DIRECT_ROUNDS = 30
_PATIENT_ROUNDS = 300
_UNLOADING_STEP = 8.0
_CONTACTS_WORTH_DROPPING = 3000


def balance(
    assembly: Assembly, state: Array, load: Array, free: slice, within: float, near: Array | None
) -> Array:
    """Move the `free` directions of `state` until they carry `load`, and return the response there."""
    size = _length(load[free])
    floor = _UNLOADED_N * (size == 0)
    if near is None:
        radius = 30 * start.place(assembly, state, load, AXIAL in range(3)[free]) + np.abs(state).sum(0)
    else:
        state[free] = near[free]
        radius = np.abs(state).sum(0)
    if assembly.simpler:
        _descend(assembly.simpler, state, load, free, _NEAR * size + _NEAR_N, radius, _ROUNDS_TO_GET_NEAR)
    response, settled = _descend(assembly, state, load, free, within * size + floor, radius, _DIRECT_ROUNDS)
    if settled.all():
        return response

    pending = ~settled
    state[:, pending] = _by_unloading(assembly, state[:, pending], load[:, pending], free)
    response = assembly.respond(state)
    residual = _length(load[free] - response[free])
    noise = _last_digit_um(assembly, state) * response[TRACE]
    if not np.all(residual <= max(_REQUIRED, within) * size + floor + 8 * noise):
        raise ConvergenceError(f"the rolling elements' loads miss the applied load by {residual.max():.3g} N")
    return response


def _by_unloading(assembly: Assembly, state: Array, load: Array, free: slice) -> Array:
    """Solve for a heavier load first, and lighten it in stages.

    Under a very light load the minimum lies along a narrow, curved valley, in which Newton's steps are short.
    """
    size = _length(load[free])
    floor = _UNLOADED_N * (size == 0)
    radius = np.abs(state).sum(0)
    heavy = assembly.row_springs.min() * (0.02 * radius) ** assembly.exponent
    factor = np.where(size > 0, heavy / np.maximum(size, NEGLIGIBLE_N), 1)
    while (heavier := factor > 1).any():
        part, boost = state[:, heavier], factor[heavier]
        tolerance = 1e-3 * boost * size[heavier]
        _descend(assembly, part, load[:, heavier] * boost, free, tolerance, radius[heavier], _PATIENT_ROUNDS)
        state[:, heavier] = part
        factor = factor / _UNLOADING_STEP
    _descend(assembly, state, load, free, IN_FULL * size + floor, radius, _PATIENT_ROUNDS)
    return state


def _descend(
    assembly: Assembly,
    state: Array,
    load: Array,
    free: slice,
    tolerance: Array,
    radius: Array,
    rounds: int,
    known: Array | None = None,
) -> tuple[Array, NDArray[np.bool_]]:
    """Improve `state` in place. Returns the response, and which points are within `tolerance`."""
    response = assembly.respond(state) if known is None else known
    applied = load[free]
    residual = applied - response[free]
    last_digit_um = _last_digit_um(assembly, state)
    while True:
        size = _length(residual)
        settled = size <= tolerance + last_digit_um * response[TRACE]
        done = np.count_nonzero(settled)
        if done == len(settled) or rounds == 0:
            return response, settled
        if 3 * done >= 2 * len(settled) and done * assembly.contacts >= _CONTACTS_WORTH_DROPPING:
            few = np.flatnonzero(~settled)
            part = state[:, few]
            response[:, few], settled[few] = _descend(
                assembly, part, load[:, few], free, tolerance[few], radius[few], rounds, response[:, few]
            )
            state[:, few] = part
            return response, settled
        rounds -= 1

        stiffness = response[STIFFNESS:].reshape(3, 3, -1)[free, free]
        damping = size / radius + 1e-14 * response[TRACE] + 1e-200
        step = _solve_damped(stiffness, damping, residual * ~settled if done else residual.copy())
        trial = state.copy()
        trial[free] += step
        after = assembly.respond(trial)
        left = applied - after[free]

        # A step is good if the energy barely rises at its end, or else if it has fallen overall. The first
        # test still works near the minimum, where differences of energy drown in rounding.
        better = _dot(left + 0.1 * residual, step) >= 0.0
        if np.count_nonzero(better) < len(better):
            better |= _dot(applied - 0.01 * residual, step) >= after[ENERGY] - response[ENERGY]
        if np.count_nonzero(better) == len(better):
            state[:], response, residual, radius = trial, after, left, 3.0 * radius
        else:
            np.copyto(state, trial, where=better)
            np.copyto(response, after, where=better)
            np.copyto(residual, left, where=better)
            radius = np.where(better, 3 * radius, _length(step) / 3 + 1e-30)


def _dot(first: Array, second: Array) -> Array:
    product: Array = np.add.reduce(first * second)
    return product


def _length(vectors: Array) -> Array:
    return np.sqrt(_dot(vectors, vectors))


def _last_digit_um(assembly: Assembly, state: Array) -> Array:
    """Of the displacements. No residual can be held below the force that it is worth."""
    last_digit: Array = _ROUNDING * (np.add.reduce(np.abs(state)) + assembly.rounded_um)
    return last_digit


def _solve_damped(matrix: Array, damping: Array, right: Array) -> Array:
    """(matrix + damping·I)⁻¹·right for each point, by elimination; being positive, it needs no pivoting."""
    if len(right) == 2:  # the usual case, written out
        first, coupled, second = matrix[0, 0] + damping, matrix[0, 1], matrix[1, 1] + damping
        factor = coupled / first
        right[1] = axial = (right[1] - factor * right[0]) / (second - factor * coupled)
        right[0] = (right[0] - coupled * axial) / first
        return right
    count = len(right)
    upper = {
        (i, j): matrix[i, j] + damping if i == j else matrix[i, j]
        for i in range(count)
        for j in range(i, count)
    }
    for pivot in range(count):
        for i in range(pivot + 1, count):
            factor = upper[pivot, i] / upper[pivot, pivot]
            right[i] -= factor * right[pivot]
            for j in range(i, count):
                upper[i, j] = upper[i, j] - factor * upper[pivot, j]
    for i in reversed(range(count)):
        for j in range(i + 1, count):
            right[i] -= upper[i, j] * right[j]
        right[i] /= upper[i, i]
    return right
