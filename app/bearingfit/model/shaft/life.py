"""The life of the shaft: until the first of its bearings fails."""

from collections.abc import Sequence

import numpy as np

from bearingfit.mechanics.arrays import Array, Values
from bearingfit.mechanics.life import mixed_system_life
from bearingfit.model.remembering import per_case
from bearingfit.model.results import Analysis
from bearingfit.model.running.duty import MEAN, RANKS, Duty, clearances_to_solve
from bearingfit.model.running.governing_life import Lives, Method, over_cases
from bearingfit.model.shaft.case import ShaftCase
from bearingfit.model.shaft.layout import Layout


def _together_h(layout: Layout, lives_h: Sequence[Values | None]) -> Array | None:
    known = [each for each in lives_h if each is not None]
    have_balls = [support.bearing.kind.has_balls for support in layout.supports]
    return mixed_system_life(known, have_balls) if len(known) == len(lives_h) else None


def by_method(lives: Sequence[Lives], method: Method) -> list[Array | None]:
    """Where only one position lacks this life, its other one stands in, so that neither's shorter life is lost."""
    if all(each.of(method) is None for each in lives):
        return [None] * len(lives)
    return [each.governing_h if each.of(method) is None else each.of(method) for each in lives]


def together(layout: Layout, lives: Sequence[Lives]) -> Lives:
    return Lives(
        _together_h(layout, by_method(lives, "iso_281")), _together_h(layout, by_method(lives, "reference"))
    )


def _scaled_to(exact_h: Array | None, curve_h: Array | None) -> Array | None:
    """The curve's shape, through the exact figure at the mean."""
    if exact_h is None or curve_h is None or not np.isfinite(exact_h[MEAN] + curve_h[MEAN]):
        return exact_h
    scaled: Array = exact_h[MEAN] * curve_h / curve_h[MEAN]
    return scaled


def through_own_figures(
    case: ShaftCase, positions: Sequence[Analysis], curves: Sequence[Lives], at_mean: int
) -> list[Lives]:
    """Each position's curve, scaled to meet its own life where the end play is set, and then the shaft's."""

    def scaled(exact_h: Array | None, curve_h: Array | None) -> Array | None:
        if exact_h is None or curve_h is None or not np.isfinite(exact_h[MEAN] + curve_h[at_mean]):
            return curve_h
        return np.asarray(exact_h[MEAN] * curve_h / curve_h[at_mean])

    if not case.ring_travel_um:
        return [*curves, together(case.layout, curves)]
    exact = (position.cases[case.index].lives for position in positions)
    each = [
        Lives(scaled(own.iso_281_h, curve.iso_281_h), scaled(own.reference_h, curve.reference_h))
        for own, curve in zip(exact, curves, strict=True)
    ]
    return [*each, together(case.layout, each)]


@per_case
def _over_the_spread(case: ShaftCase, with_ranks: bool) -> list[Lives]:
    assert case.sharing
    assert case.end_play
    return case.sharing.lives(case.sharing.at(clearances_to_solve(case.end_play, with_ranks)))


def over_end_play(position: Analysis, index: int, cases: Sequence[ShaftCase]) -> Lives:
    """Over all cases. Where the end play is set, it is that, and no clearance of the bearing's own, that spreads."""
    by_case = []
    for case, own in zip(cases, position.cases, strict=True):
        lives = own.lives
        if case.ring_travel_um and case.sharing and case.end_play:
            curve = _over_the_spread(case, position.design.requirements.life_h is not None)[index]
            lives = Lives(
                _scaled_to(lives.iso_281_h, curve.iso_281_h), _scaled_to(lives.reference_h, curve.reference_h)
            )
        by_case.append(lives)
    return over_cases(by_case, [case.given.time_share for case in cases])


def _unmodified_h(position: Analysis, lives: Lives) -> Array | None:
    """The plain reference life, with the spread that the modified one has."""
    plain_h, own_h = position.duty.reference_h, position.duty.lives.reference_h
    if plain_h is None or own_h is None or lives.reference_h is None:
        return None
    if np.array_equal(lives.reference_h, own_h):
        return np.array(plain_h)
    return _scaled_to(np.array(plain_h), lives.reference_h[: RANKS.start])


def shaft_duty(layout: Layout, positions: Sequence[Analysis], lives: Sequence[Lives]) -> Duty:
    """Each bearing's cases are combined first, then the bearings. Both are taken at the same end of their spread."""
    basic_h = _together_h(layout, [position.duty.basic_h for position in positions])
    modified_h = _together_h(layout, [position.duty.modified_h for position in positions])
    reference_h = _together_h(layout, list(map(_unmodified_h, positions, lives)))
    return Duty(
        None if basic_h is None else float(basic_h),
        None if modified_h is None else float(modified_h),
        None if reference_h is None else tuple(reference_h.tolist()),
        together(layout, lives),
    )
