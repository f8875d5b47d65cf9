"""The figures of ISO 281 and ISO 76: basic and modified rating life, static safety and minimum load."""

import math
from collections.abc import Iterator

from bearingfit.mechanics.life import hours
from bearingfit.model.case_result import CaseResult
from bearingfit.model.heat.friction import VISCOSITY_RANGE_C
from bearingfit.model.operation.rating_life import (
    Lubrication,
    Rated,
    RatingLife,
    minimum_axial_load_n,
    ways_to_rate,
)
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.standards import life_factors
from bearingfit.views.working.step import NTN_PRELOAD, Step, Work

_RATED_AS = {0.5: "row", 1: "bearing", 2: "pair"}


def steps(analysis: PositionAnalysis, case: CaseResult) -> Iterator[Step]:
    if minimum := minimum_axial_load_n(analysis.bearing, case.conditions.given.speed_rpm):
        yield _minimum_load(analysis, case, minimum)
    rating = case.rating_if_free
    if rating is None or not rating.governing.load_n:
        return
    ways = ways_to_rate(analysis.position, case.conditions, case.loading, case.preload_at_mean_n)
    yield _basic(case, rating, ways)
    yield _static(rating, min((rated for way in ways for rated in way), key=lambda each: each.static_safety))
    if case.rating is None:
        return
    if rating.lubrication:
        yield _modified(analysis, case, rating, rating.lubrication)
    elif rating.reliability_factor and case.conditions.given.speed_rpm:
        yield _for_reliability(analysis, rating)


def _basic(case: CaseResult, rating: RatingLife, ways: list[list[Rated]]) -> Step:
    way = next(each for each in ways if rating.governing in each)
    bearing, speed = rating.governing.bearing, case.conditions.given.speed_rpm
    balls, alone = bearing.kind.has_balls, len(way) == 1
    work = Work("basic_life", "Basic rating life", "ISO 281")
    if len(ways) > 1:
        work.note(
            "The set is rated as one double-row bearing, and bearing by bearing. The shorter life is shown."
        )
    if not alone:
        work.note(
            "Each side's axial load includes the preload. The bearing with the higher one takes any radial load."
            if bearing.kind.is_thrust
            else "Each bearing's loads, with the preload, are from the load distribution at the mean clearance."
        )
        work.note("The table shows P for the bearing with the shortest life, and the life of the whole set.")
    if not alone and bearing.rated_rows == 2:
        work.note("Each row is rated as half of the bearing.")
    if alone and bearing.kind.deep_groove and case.preload_at_mean_n:
        work.note("Fa includes the spring's force.")
    for number, rated in enumerate(way, 1):
        _one_life(work, rated, "" if alone else str(number), is_seized=case.rating is None)
    if case.rating is None:
        work.note("The negative clearance seizes the bearing, so it has no rating life.")
        return work.step()
    if not alone and math.isfinite(rating.basic_mrev):
        slope, root = ("10/9", "9/10") if balls else ("9/8", "8/9")
        terms = [f"[L{n}]^(−{slope})" for n, rated in enumerate(way, 1) if math.isfinite(rated.life_mrev)]
        work.closed("L10", f"({' + '.join(terms)})^(−{root})", rating.basic_mrev, "10⁶ rev")
    if math.isfinite(rating.basic_h):
        work.let("n", speed)
        work.closed("L10h", "10^6·[L10]/(60·[n])", rating.basic_h, "h")
    return work.step()


def _let_loads(work: Work, rated: Rated) -> None:
    work.let("Fr", rated.radial_n, "N")
    work.let("Fa", rated.axial_n, "N")


def _one_life(work: Work, rated: Rated, number: str, is_seized: bool) -> None:
    factors, balls = rated.factors, rated.bearing.kind.has_balls
    life = f"L{number or 10}"
    if math.isinf(rated.life_mrev):
        work.found(life, "carries no load", math.inf)
        return
    work.let("C", rated.bearing.internal.dynamic_rating_n, "N")
    if rated.count != 1:
        work.let("C1", rated.bearing.internal.dynamic_rating_n, "N")
        work.closed("C", f"{rated.count:g}^{'0.7' if balls else '(7/9)'}·[C1]", rated.rating_n, "N")
    if factors.e is not None:
        side = "above" if rated.axial_n > factors.e * rated.radial_n else "not above"
        work.found(f"e{number}", f"Fa/Fr is {side} it, which decides X and Y", factors.e, decimals=2)
    work.let("X", factors.x)
    work.let("Y", factors.y)
    _let_loads(work, rated)
    work.closed(f"P{number}", "[X]·[Fr] + [Y]·[Fa]", rated.load_n, "N")
    if not is_seized:
        work.closed(life, f"([C]/[P{number}])^{'3' if balls else '(10/3)'}", rated.life_mrev, "10⁶ rev")


def _static(rating: RatingLife, rated: Rated) -> Step:
    work = Work("static", "Static safety", "ISO 76")
    work.given(("C0", rated.static_rating_n, "N", f"static load rating of the {_RATED_AS[rated.count]}"))
    for symbol, factor in zip(("X0", "Y0"), rated.static_factors, strict=True):
        work.let(symbol, factor)
    _let_loads(work, rated)
    work.closed("P0", "max([X0]·[Fr] + [Y0]·[Fa], [Fr])", rated.static_load_n, "N")
    if math.isfinite(rating.static_safety):
        work.closed("s0", "[C0]/[P0]", rating.static_safety)
    return work.step()


def _modified(analysis: PositionAnalysis, case: CaseResult, rating: RatingLife, oil: Lubrication) -> Step:
    given, conditions, coldest_c = analysis.design.life, case.conditions, VISCOSITY_RANGE_C[0]
    work = Work("modified_life", "Modified rating life", "ISO 281; viscosity by ASTM D341")
    work.let("n", conditions.given.speed_rpm)
    work.let("Dpw", analysis.bearing.internal.pitch_diameter_mm, "mm")
    if given.viscosity_grade and oil.viscosity_mm2_s and (hot := oil.at_100_c_mm2_s):
        work.given(
            ("ν40", given.viscosity_grade, "mm²/s", "oil viscosity"),
            (
                "ν100",
                hot,
                "mm²/s",
                "oil viscosity" if given.viscosity_100c_mm2_s else "estimated mineral oil viscosity",
            ),
            (
                "T",
                max(conditions.oil_c, coldest_c),
                "°C",
                "mean ring temperature",
            ),
        )
        along = "(ln(([T] + 273.15)/313.15)/ln(373.15/313.15))"
        viscosity = f"10^(lg([ν40] + 0.7)·(lg([ν100] + 0.7)/lg([ν40] + 0.7))^{along}) − 0.7"
        work.closed("ν", viscosity, oil.viscosity_mm2_s, "mm²/s", is_metric=True)
        rated = "45000·[n]^(−0.83)/√([Dpw])" if conditions.given.speed_rpm < 1000 else "4500/√([n]·[Dpw])"
        work.closed("ν1", rated, oil.rated_mm2_s, "mm²/s", is_metric=True)
        work.closed("κ", "[ν]/[ν1]", oil.ratio, decimals=2)
    else:
        work.found("κ", "as given", oil.ratio, decimals=2)
    level = f"middle of the range for the level “{(given.cleanliness or 'normal').replace('_', ' ')}”"
    work.found(
        "eC", level if given.contamination_factor is None else "as given", oil.contamination, decimals=2
    )
    reliability(work, analysis)
    modified = rating.modified
    if modified is None or rating.modified_h is None:
        work.note("The viscosity ratio is below the formula's range, so this life is not given.")
        return work.step()
    work.given(("Cu", modified.deciding.fatigue_limit_n, "N", "fatigue load limit"))
    work.let("P", modified.deciding.load_n, "N")
    work.let("L10h", rating.basic_h)
    mark = "" if modified.basic_mrev == rating.basic_mrev else "′"
    if mark:
        origin = "by the set's other rating, which is the shorter one once each has its factor"
        work.found("L10h′", origin, hours(modified.basic_mrev, conditions.given.speed_rpm), unit="h")
    life_factor(work, f"aISO{mark}", analysis.bearing.kind.life_family, oil.ratio, modified.factor)
    work.closed("Lnmh", f"[a1]·[aISO{mark}]·[L10h{mark}]", rating.modified_h, "h")
    if mark and rating.modification:
        work.closed("aISO", "[Lnmh]/([a1]·[L10h])", rating.modification)
    return work.step()


def _for_reliability(analysis: PositionAnalysis, rating: RatingLife) -> Step:
    work = Work(
        "modified_life", "Modified rating life", "ISO 281", "Without oil data there is no factor aISO."
    )
    reliability(work, analysis)
    work.let("L10h", rating.basic_h)
    work.closed("Lnmh", "[a1]·[L10h]", rating.modified_h or 0, "h")
    return work.step()


def reliability(work: Work, analysis: PositionAnalysis) -> None:
    percent = analysis.design.life.reliability_percent
    work.found("a1", f"for a reliability of {percent:g} %", life_factors.reliability_factor(percent))


def life_factor(work: Work, symbol: str, family: str, ratio: float, modification: float) -> None:
    """Writes aISO. The step must already have κ, eC, Cu and P."""
    if modification >= life_factors.MAXIMUM_MODIFICATION:
        work.found(symbol, "the standard's upper limit", modification)
        return
    row, largest = life_factors.modification_constants(family, ratio), life_factors.MAXIMUM_VISCOSITY_RATIO
    kappa = f"min([κ], {largest:g})" if ratio > largest else "[κ]"
    film = f"max({row['constant']} − {row['film_factor']}/{kappa}^{row['film_exponent']}, 0)"
    divisor = life_factors.fatigue_divisor(family)
    load = "[P]" if divisor == 1 else f"({divisor:g}·[P])"
    relief = f"([eC]·[Cu]/{load})^(1/{row['load_root']})"
    expression = f"0.1·(1 − {film}^{row['lubrication_exponent']}·{relief})^(−{row['life_exponent']})"
    work.closed(symbol, expression, modification)


def _minimum_load(analysis: PositionAnalysis, case: CaseResult, by_maker: dict[str, float | None]) -> Step:
    bearing = analysis.bearing
    source = f"{NTN_PRELOAD}; NSK's rule for thrust bearings"
    work = Work(
        "minimum_load", "Minimum axial load", "SKF, Rolling bearings" if "SKF" in by_maker else source
    )
    work.given(
        ("C0a", bearing.internal.static_rating_n, "N", "static load rating"),
        ("n", case.conditions.given.speed_rpm, "r/min", "speed"),
    )
    formulas = {"NTN": "0.025·[C0a]^0.8", "NSK": "[C0a]/1000", "SKF": "0.0005·[C0a] + 0.8·([C0a]·[n]/10^8)²"}
    if bearing.kind.has_balls:
        formulas["NTN"] = "max(0.42·([n]·[C0a])^1.9/10^13, 0.00083·[C0a])"
        if bearing.given.limiting_speed_rpm:
            work.given(("Nmax", bearing.given.limiting_speed_rpm, "r/min", "limiting speed"))
            formulas["NSK"] = "max([C0a]/100·([n]/[Nmax])², [C0a]/1000)"
    if "SKF" in by_maker:
        work.note("SKF's minimum load factor A is estimated from the static load rating.")
    for maker, load_n in by_maker.items():
        if load_n is not None:
            work.closed(f"Fa,{maker}", formulas[maker], load_n, "N", is_metric=maker != "NSK")
    return work.step()
