"""The load on the rolling elements, and the reference rating life that follows from it."""

import math
from collections.abc import Iterator

import numpy as np

from bearingfit.mechanics.contact import hertz
from bearingfit.model.case_result import CaseResult
from bearingfit.model.operation.duty_cycle import MEAN
from bearingfit.model.operation.element_loads import Loading
from bearingfit.model.operation.governing_life import ReferenceRow, reference_rows
from bearingfit.model.operation.rating_life import Lubrication, lubrication
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.standards.life_factors import MINIMUM_MODIFICATION
from bearingfit.views.tables.load import distribution
from bearingfit.views.tables.table import Table
from bearingfit.views.working.rating import life_factor, reliability
from bearingfit.views.working.step import CONTACT, Step, Work, nsk

_SOLVED = "solved at Δ low | mean | high"
_BALLS = (
    "Ball j, at the angle φ, carries Q = cP·δ^1.5, where δ = max(0, √((A·cos α − Δr/2 + δr·cos φ)² + (A·sin α + δa "
    "+ Ri·sin ψ·cos φ)²) − A). The maximum stress is 3Q/(2π·a·b), on Hertz's ellipse."
)
_ROLLERS = (
    f"A roller at the angle φ is cut into ns = {hertz.LAMINAE} laminae. The lamina at x carries q = (cL/ns)·δ^(10/9), "
    "where δ = max(0, (δr·cos φ − Δr/2)·cos α + δa·sin α − 2P(x)), plus what the tilt ψ adds. For steel, "
    "cL = 35948·Lwe^(8/9), defined in N and mm. The profile P(x) is assumed: logarithmic, or an arc in a spherical "
    "roller bearing. The maximum stress is that of Hertz's line contact."
)
_BALANCE = (
    "The displacements δr and δa, and the tilt ψ unless it is forced, are solved by Newton's method until "
    "Fr = ΣQ·cos α·cos φ, Fa = ΣQ·sin α and the moment balance. Stiffness is the slope at that point."
)
_BALL_LIFE = (
    "L10r = (Σ(Qe/Qc)^(10/3))^(−0.9), over rows and rings. Qci = C/(0.407·Z·cos α)·(1 + t^(10/3))^0.3, and Qce the "
    "same with 0.389 and t^(−10/3); t = 1.044·((1 − γ)/(1 + γ))^1.72·((fi/fe)·(2fe − 1)/(2fi − 1))^0.41. Qe is the "
    "mean of the ball loads to the power 3 on a ring that rotates relative to the load, and 10/3 on one that does not."
)
_ROLLER_LIFE = (
    "L10r = (Σ(fk·qe/qc)^4.5)^(−8/9), over rows, rings and laminae, with fk for the stress at the ends. "
    "qci = C/(0.83·0.378·Z·cos α)·(1 + u^4.5)^(2/9)·ns^(−7/9), and qce the same with 0.364 and u^(−4.5); "
    "u = 1.038·((1 − γ)/(1 + γ))^(143/108). qe is the mean of a lamina's loads to the power 4 on a ring that rotates "
    "relative to the load, and 4.5 on one that does not."
)
_TURNING = {"inner": "The inner ring rotates", "outer": "The outer ring rotates", "both": "Both rings rotate"}


def steps(analysis: PositionAnalysis, case: CaseResult) -> Iterator[Step]:
    loading, table = case.loading, distribution(analysis, case.conditions.index)
    if loading is None or not table.rows:
        return
    yield _elements(analysis, case, loading, table)
    if case.effective and case.operating_clearance_um is not None:
        work = Work("operating", "Operating clearance", nsk("4.1"))
        work.note("δF is the radial deflection at the most loaded element, from the load distribution.")
        work.let("Δ,mean", case.effective.spread.mean, "µm")
        work.let("δF", loading.elastic_radial_um, "µm")
        work.closed("ΔF", "[Δ,mean] + [δF]", case.operating_clearance_um, "µm")
        yield work.step()
    if not analysis.bearing.kind.is_thrust:
        yield _reference(analysis, case, loading, table)


def _results(work: Work, table: Table, key: str) -> None:
    for row in table.rows:
        figures = [value for value in row.values if isinstance(value, float)]
        if row.key == key:
            work.found(
                row.label,
                _SOLVED if len(figures) > 1 else "solved at the mean",
                *figures,
                unit=row.unit,
                decimals=row.decimals,
            )


def _elements(analysis: PositionAnalysis, case: CaseResult, loading: Loading, table: Table) -> Step:
    given, row = case.conditions.given, loading.rows[0]
    work = Work("elements", "Load distribution", CONTACT, _BALLS if row.has_balls else _ROLLERS, _BALANCE)
    inputs = [
        ("Fr", given.radial_load_n, "N", "radial load"),
        ("Fa", given.axial_load_n if analysis.bearing.kind.carries_axial_load else 0, "N", "axial load"),
        (
            "ψ",
            0 if analysis.bearing.kind.aligns_in_housing else given.misalignment_mrad or 0,
            "mrad",
            "forced tilt",
        )
        if given.moment_nm is None
        else ("M", given.moment_nm, "N·m", "moment"),
        ("i", len(loading.rows), "", "rows"),
        ("Z", row.elements, "", "elements per row"),
        ("E′", row.contact_modulus_mpa, "MPa", "contact modulus"),
        ("Lwe", row.length_mm, "mm", "roller length")
        if row.length_mm
        else ("cP", hertz.ball(row).spring, "N/µm^1.5", "Hertz's constant"),
    ]
    work.given(*inputs)
    if case.on_shaft:
        work.note(
            "This position is solved together with the shaft. The loads and the tilt here are those at the mean."
        )
    if case.is_held_by_shaft:
        work.note("Δr is the radial change since mounting. Low and high follow the end play of the shaft.")
    elif analysis.position.is_axially_set:
        work.note(
            "Δr is the radial change from the unmounted state; its offset or end play enters through δa."
        )
    else:
        work.note("Δr is the effective clearance Δ.")
    if analysis.position.set and analysis.position.set.is_elastic:
        work.note(
            "What the set's elastic parts give way under these loads is added to its end play and to Δr."
        )
    if analysis.balls_at_speed(case):
        work.note(
            "At speed, each ball's Q and α are those of its inner contact, as in the step on centrifugal force."
        )
    if loading.needed_axial_n:
        work.given(("Fa", loading.needed_axial_n, "N", "assumed axial load from an opposite bearing"))
    _results(work, table, "elements")
    return work.step()


def _reference(analysis: PositionAnalysis, case: CaseResult, loading: Loading, table: Table) -> Step:
    given, row = case.conditions.given, loading.rows[0]
    work = Work(
        "reference",
        "Reference rating life",
        "After ISO/TS 16281",
        _BALL_LIFE if row.has_balls else _ROLLER_LIFE,
    )
    work.note(f"{_TURNING[given.rotating_ring]} relative to the load.")
    work.given(
        ("C", row.dynamic_rating_n, "N", "radial load rating of one row"),
        ("γ", row.gamma, "", "the ratio Dw·cos α/Dpw,"),
    )
    _results(work, table, "reference")
    if math.isfinite(hours := float(loading.reference_life_h[0])):
        work.let("L10r", float(loading.reference_life_mrev[0]))
        work.let("n", given.speed_rpm)
        work.closed("In hours, at the mean", "10^6·[L10r]/(60·[n])", hours, "h")
        if analysis.design.life.modifies:
            _modified(work, analysis, case, loading)
    return work.step()


def _modified(work: Work, analysis: PositionAnalysis, case: CaseResult, loading: Loading) -> None:
    """At the mean clearance."""
    oil = lubrication(analysis.design.life, analysis.bearing, case.conditions)
    balls = loading.rows[0].has_balls
    reliability(work, analysis)
    modified = "[L10r]"
    if oil and oil.is_in_range:
        work.note(
            "Each row j gets ISO 281's aISO, at the load P under which that standard gives the row's life."
        )
        work.let("κ", oil.ratio)
        work.let("eC", oil.contamination)
        rows = enumerate(reference_rows(analysis.position, loading), 1)
        terms = [
            _row_life(work, number, row, oil) for number, row in rows if math.isfinite(row.life_mrev[MEAN])
        ]
        slope, root = ("10/9", "9/10") if balls else ("9/8", "8/9")
        together = " + ".join(f"({term})^(−{slope})" for term in terms)
        modified = terms[0] if len(terms) == 1 else f"({together})^(−{root})"
    elif oil:
        modified = f"{MINIMUM_MODIFICATION}·[L10r]"
    if case.lives.reference_h is not None:
        life_h = float(case.lives.reference_h[MEAN])
        work.closed("Lnmr", f"10^6·[a1]·{modified}/(60·[n])", life_h, "h")


def _row_life(work: Work, number: int, row: ReferenceRow, oil: Lubrication) -> str:
    """Returns the expression of the row's modified life."""
    kind = row.bearing.kind
    work.found(f"L{number}", f"L10r of row {number}", float(row.life_mrev[MEAN]), unit="10⁶ rev")
    work.let("C", row.rating_n, "N")
    work.let("Cu", row.fatigue_limit_n, "N")
    work.closed("P", f"[C]/[L{number}]^{'(1/3)' if kind.has_balls else '0.3'}", float(row.load_n[MEAN]), "N")
    factor = float(np.asarray(row.life_factor(oil))[MEAN])
    life_factor(work, f"aISO{number}", kind.life_family, oil.ratio or 0, factor)
    return f"[aISO{number}]·[L{number}]"
