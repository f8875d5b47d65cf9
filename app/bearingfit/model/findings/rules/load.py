"""Rules that need the load on the elements: stress, ratings, tilt and life."""

import math
from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from bearingfit.errors import ConvergenceError, Refusal
from bearingfit.mechanics.arrays import Array
from bearingfit.model.bearing.initial_clearance import clearance_field
from bearingfit.model.design.positions import PositionDesign
from bearingfit.model.design.service import CaseOnShaft
from bearingfit.model.findings.comparison import Comparison, at_least, at_most
from bearingfit.model.findings.rules.clearance import is_ordinary_preload, lack, min_um
from bearingfit.model.findings.rules.minimum_load import minimum_load_rulings
from bearingfit.model.findings.rules.ruling import WARNING, Ruling, severities
from bearingfit.model.findings.rules.shoulder import shoulder_rulings
from bearingfit.model.findings.rules.solved import Solved, SolvedCase
from bearingfit.model.operation.duty_cycle import LOW, MEAN, RANKS, SLACK, TIGHT
from bearingfit.model.operation.element_loads import load
from bearingfit.model.operation.governing_life import METHOD_NAMES, Lives
from bearingfit.model.sets.position import Position
from bearingfit.model.units import Text, say

# A share of the stress at the static rating; half that rating's load gives it in a ball bearing.
_HIGH_STRESS = 0.8
WITHOUT_PLAY = "Misalignment of shaft and seats"
_ALWAYS_ALLOWED_MRAD = 0.6  # makers allow ball bearings 2′ to 10′, and every shaft bends a little
# Shares of the life without negative clearance that a bearing under thrust keeps.
_NOTABLE_LIFE_SHARE, _POOR_LIFE_SHARE = 0.9, 1 / 3


def _stress(case: SolvedCase) -> Iterator[Ruling]:
    if case.loading is None:
        return
    conditions, limit_mpa = case.trial.conditions, float(case.trial.position.bearing.kind.stress_limit_mpa)
    stresses = case.loading.max_stress_mpa[case.places[: RANKS.start]].max(0)

    def wording(option: int) -> Text:
        return say(
            "{case}: the contact stress reaches {stress:MPa}; raceways dent at {limit:MPa}.",
            case=conditions.name,
            stress=float(stresses[option]),
            limit=limit_mpa,
        )

    levels = severities(warning=stresses > _HIGH_STRESS * limit_mpa, error=stresses > limit_mpa)
    remedy = say("Reduce the load, reduce any preload or misalignment, or choose a larger bearing.")
    figure = at_most("Contact stress", stresses, _HIGH_STRESS * limit_mpa, "MPa", conditions.name)
    yield Ruling(
        "contact_stress",
        conditions.field("radial_load_n"),
        levels,
        stresses / limit_mpa,
        wording,
        remedy,
        figure,
    )


def _static_safety(case: SolvedCase) -> Iterator[Ruling]:
    conditions, usual = case.trial.conditions, case.trial.position.bearing.kind.usual_static_safety
    safeties = np.array([rating.static_safety if rating else math.inf for rating in case.ratings])

    def wording(option: int) -> Text:
        return say(
            "{case}: the static safety C0/P0 is {safety}, and ISO 76 advises {usual} for ordinary running.",
            case=conditions.name,
            safety=f"{safeties[option]:.2f}",
            usual=f"{usual:g}",
        )

    levels = severities(warning=safeties < usual, error=safeties < 1)
    remedy = say("Choose a larger bearing, or reduce the load.")
    figure = at_least("C0/P0", safeties, usual, "", conditions.name)
    yield Ruling(
        "static_safety",
        conditions.field("radial_load_n"),
        levels,
        1 - safeties / usual,
        wording,
        remedy,
        figure,
    )


def _beyond_formula(case: SolvedCase) -> Iterator[Ruling]:
    conditions = case.trial.conditions
    if not conditions.given.speed_rpm:
        return
    rated = [rating.governing if rating else None for rating in case.ratings]
    beyond = [
        bool(each and (each.load_n > 0.5 * each.rating_n or not each.factors.in_range)) for each in rated
    ]
    text = say(
        "{case}: the load is beyond the range of ISO 281 (P up to C/2, and its table of axial loads), so the "
        "lives are uncertain.",
        case=conditions.name,
    )
    levels, field = severities(warning=np.array(beyond)), conditions.field("radial_load_n")
    remedy = say("Choose a larger bearing, or ask the maker.")
    yield Ruling("beyond_life_formula", field, levels, np.ones(case.trial.size), lambda _: text, remedy)


def _misalignment(case: SolvedCase) -> Iterator[Ruling]:
    bearing = case.trial.position.bearing
    conditions = case.trial.conditions
    given = case.trial.conditions.given
    without_play_mrad = given.misalignment_without_play_mrad if isinstance(given, CaseOnShaft) else None
    if given.moment_nm and case.loading:
        tilts, key = np.abs(case.at_mean(case.loading.governing.tilt_mrad)), "moment_nm"
    elif without_play_mrad is not None:
        tilts, key = np.full(case.trial.size, without_play_mrad), "misalignment_mrad"
    elif given.misalignment_mrad:
        tilts, key = np.full(case.trial.size, abs(given.misalignment_mrad)), "misalignment_mrad"
    else:
        return
    if bearing.kind.tilt_limit_mrad is not None:
        at_mean = at_low = np.full(case.trial.size, bearing.kind.tilt_limit_mrad)
        whose = "that makers allow for this type"
    elif (
        angular := bearing.play.angular_mrad(np.array([case.trial.mean_um, case.trial.low_um]))
    ) is not None:
        at_mean, at_low = np.maximum(angular / 2, _ALWAYS_ALLOWED_MRAD)
        whose = "that the effective clearance allows"
    else:
        return

    def wording(option: int) -> Text:
        in_most = tilts[option] > at_mean[option]
        return say(
            "{case}: the misalignment of {tilt:mrad} is beyond the {limit:mrad} {whose}.",
            case=conditions.name,
            tilt=float(tilts[option]),
            limit=float((at_mean if in_most else at_low)[option]),
            whose=whose if in_most else "of the tightest assemblies",
        )

    levels = severities(note=tilts > at_low, warning=tilts > at_mean)
    first_step = "Stiffen the shaft, align" if isinstance(conditions.given, CaseOnShaft) else "Align"
    remedy = say(f"{first_step} the seats, allow more clearance, or choose a self-aligning type.")
    label = "Misalignment" if without_play_mrad is None else WITHOUT_PLAY
    figure = at_most(label, tilts, at_mean, "mrad", conditions.name)
    gravities = 1 - at_mean / np.maximum(tilts, 1e-9)
    yield Ruling("misalignment", conditions.field(key), levels, gravities, wording, remedy, figure)


def _negative_clearance_under_thrust(case: SolvedCase) -> Iterator[Ruling]:
    """Thrust loads all elements already, so negative clearance is judged by the life that it costs."""
    clearances, position = case.trial, case.trial.position
    if not (position.runs_with_clearance and clearances.load.is_mainly_thrust and case.loading):
        return
    if (clearances.mean_um >= 0).all():
        return
    with suppress(Refusal, ConvergenceError):
        at_zero_clearance = float(load(position, clearances.chain, 0.0).reference_life_mrev[0])
        life_share, tightest_life_share = (
            case.loading.reference_life_mrev[case.places[[MEAN, LOW]]] / at_zero_clearance
        )

        def wording(option: int) -> Text:
            return say(
                "{case}: fits and heat cause {negative:µm} of negative clearance on average. Under the whole "
                "load, the life is {life_share:%,0} of the life at zero clearance, and {minimum:%,0} in the tightest "
                "assemblies.",
                minimum=100 * float(tightest_life_share[option]),
                case=clearances.conditions.name,
                negative=-float(clearances.mean_um[option]),
                life_share=100 * float(life_share[option]),
            )

        limit_um, is_negative = min_um(clearances), clearances.mean_um < 0
        levels = severities(
            note=is_negative & (tightest_life_share < _NOTABLE_LIFE_SHARE),
            warning=is_negative
            & (life_share < _POOR_LIFE_SHARE)
            & (clearances.tight_um < limit_um)
            & ~is_ordinary_preload(clearances),
        )
        field = clearance_field(position.bearing)
        name, gravities = clearances.conditions.name, lack(clearances, limit_um)
        figure = at_least("Effective clearance, tightest 5 %", clearances.tight_um, limit_um, "µm", name)
        shown = figure if levels[0] == WARNING else None  # the life decides first
        yield Ruling("clearance_below_optimum", field, levels, gravities, wording, comparison=shown)


def life_comparison(governing_h: Array, required_h: float | None) -> Comparison:
    """The life at the mean clearance, unless it is the spread that misses the required life."""
    if required_h is not None:
        tolerated_h = min(governing_h[TIGHT], governing_h[SLACK])
        if tolerated_h < required_h <= governing_h[MEAN]:
            return at_least("Governing life, shortest 5 %", tolerated_h, required_h, "h")
    return at_least("Governing life", governing_h[MEAN], required_h, "h")


def life_rulings(design: PositionDesign, position: Position, lives: Lives) -> Iterator[Ruling]:
    """`lives` are those over all cases, as [point, option]."""
    required_h, governing_h = design.requirements.life_h, lives.governing_h
    if required_h is None or governing_h is None:
        return
    tolerated_h = np.minimum(governing_h[TIGHT], governing_h[SLACK])
    min_h = governing_h[LOW : RANKS.start].min(0)

    def wording(option: int) -> Text:
        if governing_h[MEAN, option] >= required_h:
            return say(
                "In {few} assemblies the life is below the required {required:h,0}: over the probable clearance it "
                "falls to {minimum:h}.",
                few="over 5 % of" if tolerated_h[option] < required_h else "a few",
                required=required_h,
                minimum=float(min_h[option]),
            )
        method = lives.method((MEAN, option))
        assert method, "a life under the required one is not endless"
        return say(
            "The life is {life:h} ({method}), below the required {required:h,0}.",
            life=float(governing_h[MEAN, option]),
            method=METHOD_NAMES[method],
            required=required_h,
        )

    levels = severities(
        note=min_h < required_h, warning=tolerated_h < required_h, error=governing_h[MEAN] < required_h
    )
    # ISO 281 rates a bearing alone without its clearance, so no class or fit changes that life.
    fixed_h = lives.iso_281_h if position.set is None else None
    advisor_cannot_help = fixed_h is not None and fixed_h.max() < required_h
    remedy = (
        "Choose a larger bearing, or reduce the load."
        if advisor_cannot_help
        else "Try the Advisor, or a larger bearing."
    )
    shortfall = 1 - np.minimum(tolerated_h / required_h, 1)
    figure = life_comparison(governing_h[:, 0], required_h)
    yield Ruling(
        "life_below_required", "requirements.life_h", levels, shortfall, wording, say(remedy), figure
    )


_CASE_RULES = (
    _stress,
    shoulder_rulings,
    minimum_load_rulings,
    _static_safety,
    _beyond_formula,
    _misalignment,
    _negative_clearance_under_thrust,
)


def case_load_rulings(case: SolvedCase) -> Iterator[Ruling]:
    for rule in _CASE_RULES:
        yield from rule(case)


def load_rulings(solved: Solved) -> Iterator[Ruling]:
    for case in solved.cases:
        yield from case_load_rulings(case)
    yield from life_rulings(solved.trial.design, solved.trial.position, solved.lives)
