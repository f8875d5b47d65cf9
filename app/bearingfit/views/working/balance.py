"""The residual and effective clearance, their effect on life, and the margin."""

from collections.abc import Iterator

from bearingfit.mechanics.life_ratio import optimum_factor
from bearingfit.mechanics.spread import Spread
from bearingfit.model.bearing.solver_rows import contact_modulus_mpa
from bearingfit.model.case_result import CaseResult
from bearingfit.model.margin import margin
from bearingfit.model.operation.life_curve import LifeCurve
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.seats.clearance_chain import Chain, MemberChain
from bearingfit.standards.materials import material
from bearingfit.views.working.figures import put_in
from bearingfit.views.working.seats import LOSSES, let_spread
from bearingfit.views.working.step import NSK_CATALOGUE, NTN_CLEARANCE, Step, Work, nsk

_CONVOLVED = "by convolution of the terms' distributions"
_COLUMNS = ("min", "low", "mean", "high", "max")


def mounted(analysis: PositionAnalysis) -> Iterator[Step]:
    if analysis.bearing.kind.clearance == "none":
        return
    chain, clearance = analysis.cold_chain, analysis.cold_clearance
    title = "Residual clearance" if analysis.initial else "Radial change on mounting"
    work = Work("residual", title, nsk("4.2"))
    if analysis.bearing.given.adjusted_at_mounting:
        work.note("The clearance is adjusted after the rings are mounted, so the fits do not reduce it.")
    _sum(work, "Δf", analysis, chain, clearance.spread)
    yield work.step()


def operating(analysis: PositionAnalysis, case: CaseResult) -> Iterator[Step]:
    if analysis.bearing.kind.clearance == "none":
        return
    title = "Effective clearance" if case.effective else "Radial change in operation"
    work = Work("effective", title, f"{nsk('4.1')}; {NTN_CLEARANCE}")
    work.note("δs and δh are the fit losses in this load case. They replace those at 20 °C.")
    _sum(work, "Δ", analysis, case.chain, case.clearance.spread)
    if case.probability_negative is not None:
        work.found(
            "Share with Δ < 0", "from the same distribution", 100 * case.probability_negative, unit="%"
        )
    yield work.step()
    if case.effective and case.life_curve:
        yield _life_ratio(analysis, case, case.effective.spread, case.life_curve)


def _terms(work: Work, chain: MemberChain, end: str) -> list[str]:
    terms, mark = [], chain.member.naming.mark
    for fit in chain.fits:
        symbol = LOSSES[fit.seat.side] + mark
        let_spread(work, symbol, fit.clearance_loss_um)
        terms.append(f"[{symbol},{end}]")
    for symbol, loss in (("δT", chain.thermal_loss_um), ("δn", chain.speed_loss_um)):
        if loss:
            work.let(symbol + mark, loss, "µm")
            terms.append(f"[{symbol}{mark}]")
    return terms


def _sum(work: Work, symbol: str, analysis: PositionAnalysis, chain: Chain, clearance: Spread) -> None:
    let_spread(work, "Δ0", analysis.position.size)
    work.let("α", analysis.bearing.internal.contact_angle_deg, "°")
    work.let("ga", chain.axial_gain_um, "µm")
    work.let("δN", chain.nut_loss_um, "µm")
    if not analysis.initial:
        work.note("No initial clearance is stated, so Δ0 is 0 and the result is only the change.")
    for other in analysis.position.members[1:]:
        mark = other.naming.mark
        work.note(
            f"Each bearing is half of the set. The {other.naming.name}'s terms end in {mark}, and have the weight w."
        )
        work.let(f"α{mark}", other.bearing.internal.contact_angle_deg, "°")
        work.closed("w", f"tan([α])/tan([α{mark}])", other.radial_worth)
    for end, opposite in (("min", "max"), ("mean", "mean"), ("max", "min")):
        terms, *others = (_terms(work, own, opposite) for own in chain.members)
        if others:
            lead, *rest = (f"({' + '.join(each) or '0'})/{len(chain.members)}" for each in (terms, *others))
            terms = [lead, *(f"[w]·{each}" for each in rest)]
        terms += ["[δN]"] * bool(chain.nut_loss_um)
        gain = " + [ga]·tan([α])" if chain.axial_gain_radial_um else ""
        work.closed(
            f"{symbol},{end}", " − ".join([f"[Δ0,{end}]", *terms]) + gain, getattr(clearance, end), "µm"
        )
    work.found("σ", "root of the sum of the terms' variances", clearance.sd, unit="µm", decimals=2)
    work.found(f"{symbol},low | {symbol},high", _CONVOLVED, clearance.low, clearance.high, unit="µm")


def _life_ratio(analysis: PositionAnalysis, case: CaseResult, effective: Spread, curve: LifeCurve) -> Step:
    bearing, contact, steel = analysis.bearing, curve.contact, material("steel")
    internal, balls = bearing.internal, bearing.kind.has_balls
    work = Work("life_ratio", "Life ratio Lε/L", f"{NSK_CATALOGUE}, 15.2; {nsk('2.8')}")
    work.note(
        f"For a radial load alone. The load zone ε follows from f = ((1 − 2ε)/ε)·Jr^(−{'2/3' if balls else '0.9'}), "
        f"and then Lε/L = ((J1/Jr at ε = 0.5)/(J1/Jr))^{'3' if balls else '(10/3)'}. Here Jr = mean(q·cos φ) and "
        f"J1 = mean(q^{contact.mean})^(1/{contact.mean}) over the circle, with "
        f"q = max(0, 1 − (1 − cos φ)/(2ε))^{contact.deflection}."
    )
    inputs = [
        ("Fr", case.conditions.given.radial_load_n, "N", "radial load"),
        ("i", analysis.position.carrying_rows, "", "rows"),
        ("Z", internal.elements, "", "elements per row"),
    ]
    load, softness = "[Q]", steel.modulus_mpa / (1 - steel.poisson**2) / contact_modulus_mpa(bearing)
    if put_in(softness) != "1":
        inputs.append(("m", softness, "", "contact modulus of steel divided by that of this bearing"))
        load = "([m]·[Q])"
    if internal.roller_length_mm:
        inputs.append(("Lwe", internal.roller_length_mm, "mm", "roller length"))
    work.given(*inputs)
    work.let("α", internal.contact_angle_deg, "°")
    work.let("Dw", internal.element_diameter_mm, "mm")
    let_spread(work, "Δ", effective)
    work.closed("Q", "[Fr]/([i]·[Z]·cos([α]))", curve.element_load_n, "N")
    scale = f"0.44·{load}^(2/3)/[Dw]^(1/3)" if balls else f"0.077·{load}^0.9/[Lwe]^0.8"
    work.closed("s", f"{scale}/cos([α])", curve.scale_um, "µm", 2, is_metric=True)
    work.closed("f,mean", "[Δ,mean]/[s]", effective.mean / curve.scale_um, decimals=3)
    ratios = (float(curve.ratio(at)) for at in effective.rising)
    work.found("Lε/L", f"integrated numerically, at Δ {' | '.join(_COLUMNS)}", *ratios, decimals=2)
    work.found("f,best", "the peak of that curve", optimum_factor(contact), decimals=3)
    work.closed("Δ,best", "[f,best]·[s]", curve.optimum_um, "µm")
    return work.step()


def margins(analysis: PositionAnalysis) -> Iterator[Step]:
    found = margin(analysis)
    if found is None:
        return
    if found.kelvin is not None:
        work = Work("margin", "Temperature margin", "The clearance chain, solved for the temperature")
        work.note(
            "Inner ring and shaft are warmed together by ΔT until Δ,low falls to the clearance of longest life, or "
            "to 0 without a load. A negative ΔT means that they must cool. "
            "The load case with the minimum margin is shown."
        )
        work.found("ΔT", f"solved by the secant method; {found.case}", found.kelvin, unit="K")
        yield work.step()
    work = Work("shares", "Sources of the spread", "Sum of the variances of independent sizes")
    work.note(
        "A share is 100·σ²/Σσ², over the terms of the effective clearance. A fit's variance is divided between "
        "ring and seat in the ratio of the squares of their tolerances."
    )
    for name, share in found.shares:
        work.found(name, f"share of the variance; {found.case}", 100 * share, unit="%", decimals=0)
    if found.shares:
        yield work.step()
