"""Design → Analysis."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from bearingfit.errors import ConvergenceError, Refusal
from bearingfit.mechanics.spread import Population, Spread, population
from bearingfit.model.design import Case, Design, Project
from bearingfit.model.design.conditions import Conditions, conditions_of
from bearingfit.model.heat.temperatures import estimated
from bearingfit.model.judgement.findings import findings
from bearingfit.model.remembering import per_case, per_design
from bearingfit.model.results import Analysis, CaseResult, Common, PreloadResult
from bearingfit.model.running import duty
from bearingfit.model.running.element_loads import load
from bearingfit.model.running.governing_life import case_lives
from bearingfit.model.running.iso_life import rating_life
from bearingfit.model.running.life_curve import life_curve
from bearingfit.model.running.service import external_load, service_of
from bearingfit.model.running.squeeze import seizing_clearance_um
from bearingfit.model.seats.clearance_chain import Chain, Drift, clearance_left
from bearingfit.model.sets.bearing_set import BearingSet
from bearingfit.model.sets.fitters_figures import fitter, measured_set
from bearingfit.model.sets.position import Position, position_of
from bearingfit.model.sets.preload import Preloads, preloads, stiffness


def analyse(design: Design) -> Analysis:
    """Every result and finding of a design. Raises InputError for one that cannot be calculated."""
    assert not design.positions, "a shaft is analysed by model.shaft"
    common = _common(design.model_copy(update={"cases": (), "project": Project()}))
    cases = tuple(_case(conditions, common) for conditions in conditions_of(design))
    position, mounted = common.position, _mounted(common)
    analysis = Analysis(
        design,
        common,
        service_of(design, position, [(case.conditions, case.external_load) for case in cases]),
        mounted.residual if position.initial else None,
        cases,
        _duty(cases),
        mounted.preload,
        measured_set(design.offset_measurement, position),
    )
    return replace(analysis, findings=findings(analysis))


@per_design
def _common(without_cases: Design) -> Common:
    return Common(without_cases, position_of(without_cases))


class _Mounted(NamedTuple):
    """At 20 °C and at rest."""

    residual: Population
    preload: PreloadResult | None


@per_design
def _mounted(common: Common) -> _Mounted:
    position = common.position
    steps = position.chain(Conditions.of(Case()))
    residual = clearance_left(position.size, steps)
    return _Mounted(residual, _preload(common.design, position, steps, residual))


def _preloads(
    bearings: BearingSet, position: Position, steps: Chain, left: Population, also_at_um: Sequence[float] = ()
) -> Preloads:
    radial_shift, _ = position.solver_clearances(steps, 0.0)
    return preloads(bearings, left, float(radial_shift), steps.drift, also_at_um)


@per_case
def _case(conditions: Conditions, common: Common) -> CaseResult:
    design, position, case = common.design, common.position, conditions.given
    conditions = estimated(conditions, design, position)
    steps = position.chain(conditions)
    left = clearance_left(position.size, steps)
    preload = None
    if position.set:
        preload = _preloads(position.set, position, steps, left, duty.tolerated_um(left))
    at_mean = preload.at_mean_n if preload else 0.0
    curve = (
        life_curve(position.bearing, case.radial_load_n, position.carrying_rows) if position.initial else None
    )
    loading = rated = refusal = None
    clearances = duty.clearances_to_solve(left, design.requirements.life_h is not None)
    try:
        if position.bearing.kind.clearance != "none":
            loading = load(position, steps, clearances)
    except (Refusal, ConvergenceError) as error:
        refusal = str(error)
    try:
        rated = rating_life(design.life, position, conditions, loading, at_mean)
    except Refusal as error:
        refusal = refusal or str(error)
    lives = case_lives(design.life, position, steps, loading)
    if loading is None:
        lives = lives.taken(np.zeros(len(clearances), np.intp))
    external = external_load(position, case)
    if position.runs_with_clearance and left.spread.mean < seizing_clearance_um(position.bearing, external):
        # The catalogue's life and static safety are those of a bearing that turns freely.
        rated, lives = None, replace(lives, iso_281_h=None)
    effective = left if position.initial else None
    return CaseResult(
        steps,
        left,
        effective,
        curve,
        preload,
        loading,
        rated,
        lives,
        len(clearances),
        external,
        refusal,
    )


def _duty(cases: tuple[CaseResult, ...]) -> duty.Duty:
    ratings = [case.rating for case in cases]
    return duty.duty(
        [case.conditions.given.time_share for case in cases],
        [rated.basic_h if rated else None for rated in ratings],
        [
            (math.inf if rated.basic_h == math.inf else rated.modified_h) if rated else None
            for rated in ratings
        ],
        [case.loading.reference_life_h if case.loading else None for case in cases],
        [case.lives for case in cases],
    )


def _preload(design: Design, position: Position, steps: Chain, residual: Population) -> PreloadResult | None:
    bearings = position.set
    if bearings is None:
        return None
    mounted = _preloads(bearings, position, steps, residual)
    radial_um = float(position.solver_clearances(steps, residual.spread.mean)[0])
    unmounted = stiffness(bearings, bearings.unmounted_radial_um, bearings.unmounted_n)
    made = Spread.of_size(bearings.unmounted_n, bearings.unmounted_n)
    if bearings.initial:
        made = preloads(bearings, population(position.size), -position.size.mean, Drift()).spread
    return PreloadResult(
        bearings,
        unmounted,
        made,
        mounted.spread,
        fitter(design, bearings, radial_um, mounted.at_mean_n),
    )
