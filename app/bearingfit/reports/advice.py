"""The Advisor's answer for the terminal, and as JSON."""

import textwrap
from collections.abc import Sequence

from bearingfit.model.advisor import Advice, DesignAdvice, Option
from bearingfit.model.advisor.setting import SettingAdvice
from bearingfit.model.analysis import Analysis
from bearingfit.model.margin import margin
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.seats.interference import RINGS
from bearingfit.model.seats.mounting import seat_form
from bearingfit.model.units import METRIC, Units
from bearingfit.reports.position_result import Json, finite, form, spread
from bearingfit.reports.setting_advice import settings_result, settings_text
from bearingfit.reports.text import findings_text, table_text
from bearingfit.views.advice import answer, drawing, effective_range, option_name, reasons
from bearingfit.views.tables import holding
from bearingfit.views.tables.summary import VERDICTS

_LISTED = 10


def _position_text(analysis: PositionAnalysis, advice: Advice, units: Units) -> str:
    best = advice.options[0]
    paragraphs = (
        answer(advice, units),
        advice.basis(best).shown(units),
        drawing(analysis.bearing, best, units),
    )
    width = max(20, *(len(option_name(option, units)) + 2 for option in advice.options[:_LISTED]))
    range_width = 24 if units.inch else 20
    lines = [
        f"{rank:>3}  "
        f"{option_name(option, units):<{width}}{effective_range(option, units):<{range_width}}"
        + (reasons(option, units) or "acceptable")
        for rank, option in enumerate(advice.options[:_LISTED], 1)
    ]
    reserve = holding.margin(analysis)
    blocks = [textwrap.fill(paragraph, 100) for paragraph in paragraphs if paragraph]
    return "\n\n".join([*blocks, "\n".join(lines), *([table_text(reserve, units)] if reserve.rows else [])])


def _option(advice: Advice, option: Option) -> Json:
    seats = {side: option.fit_pair.seat(side) for side in RINGS}
    return {
        "clearance_class": option.clearance_class,
        "shaft_fit": option.shaft_fit,
        "housing_fit": option.housing_fit,
        "acceptable": option.acceptable,
        "reasons": [reason.text.shown() for reason in option.reasons],
        "reason_codes": [reason.code for reason in option.reasons],
        "radial_clearance_um": list(option.initial.probable) if option.initial else None,
        "cases": [
            {"effective_clearance_um": spread(each) if option.initial else None} for each in option.effective
        ],
        "least_reference_life_h": finite(option.reference_life_h),
        "least_governing_life_h": finite(option.governing_life_h),
        "basis": advice.basis(option).shown(),
        **{
            f"{side}_form": form(seat_form(side, advice.bearing, seat)) if seat else None
            for side, seat in seats.items()
        },
    }


def _position_result(analysis: PositionAnalysis, advice: Advice) -> Json:
    reserve = margin(analysis)
    return {
        "options": [_option(advice, option) for option in advice.options],
        "conflict": advice.conflict.shown() if advice.conflict else None,
        "remaining": [found.message for found in advice.remaining],
        "assumption": advice.assumption.shown() if advice.assumption else None,
        "special": _option(advice, advice.special) if advice.special else None,
        "margin": {
            "temperature_difference_k": reserve.kelvin,
            "case": reserve.case,
            "variance_shares": dict(reserve.shares),
        }
        if reserve
        else None,
    }


def advice_result(analysis: Analysis, advice: DesignAdvice, settings: Sequence[SettingAdvice]) -> Json:
    """For a shaft, the keys of a bearing's advice are empty here, and filled for each position.

    The settings here are the shaft's own, or else those of its first set.
    """
    first = settings_result(settings[0] if settings else None)
    if analysis.shaft is None:
        return _position_result(analysis.positions[0], advice.positions[0]) | first
    of_sets = {each.position: each for each in settings}
    each = zip(analysis.position_names, analysis.positions, advice.positions, strict=True)
    positions = [
        {"name": name, **_position_result(alone, own), **settings_result(of_sets.get(name))}
        for name, alone, own in each
    ]
    return {
        **dict.fromkeys(key for key in positions[0] if key != "name"),
        "options": [],
        "remaining": [found.message for found in advice.best.findings if found.level != "info"],
        **first,
        "positions": positions,
    }


def advice_text(
    analysis: Analysis, advice: DesignAdvice, settings: Sequence[SettingAdvice], units: Units = METRIC
) -> str:
    of_settings = (settings_text(each, units) for each in settings)
    return "\n\n".join([_classes_and_fits_text(analysis, advice, units), *of_settings])


def _classes_and_fits_text(analysis: Analysis, advice: DesignAdvice, units: Units) -> str:
    if analysis.shaft is None:
        return _position_text(analysis.positions[0], advice.positions[0], units)
    each = zip(analysis.position_names, analysis.positions, advice.positions, strict=True)
    blocks = [
        f"Position {name}: {alone.bearing.name}\n\n{_position_text(alone, own, units)}"
        for name, alone, own in each
    ]
    remaining = [found for found in advice.best.findings if found.level != "info"]
    ending = f"With the best option at each position: {VERDICTS[advice.best.verdict]}\n"
    ending += findings_text(remaining, units)
    return "\n\n".join([*blocks, ending.rstrip()])
