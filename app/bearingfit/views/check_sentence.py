"""A check's value and limit as plain sentences, which say what is compared and what the limit is for."""

from bearingfit.model.analysis import Analysis
from bearingfit.model.findings.checks import Check
from bearingfit.model.findings.comparison import Comparison
from bearingfit.model.units import Units
from bearingfit.views.tables import checks
from bearingfit.views.tables.table import ESTIMATE_MARK

# What follows the comma in a figure's label. A limit that a label names is left to the second sentence.
_QUALIFIERS = {
    "tightest 5 %": " of the tightest 5 % of assemblies",
    "loosest 5 %": " of the loosest 5 % of assemblies",
    "highest 5 %": " of the tightest 5 % of assemblies",
    "lowest 5 %": " of the loosest 5 % of assemblies",
    "shortest 5 %": " of the worst 5 % of assemblies",
    "tightest probable": " of the tightest probable assembly",
    "as measured": ", as measured,",
}
_FIGURES = {
    "C0/P0": "static safety C0/P0",
    "Inner ring heated to": "temperature to which the inner ring must be heated",
    "Seat off its nominal size": "distance of the seat from its nominal size",
    "End of the contact ellipse": "angle that the edge of the ball contact reaches",
}
# By the code of the finding that the limit guards: how the sentence on the limit ends.
_REASONS = {
    "clearance_below_optimum": "or the life falls",
    "large_clearance": "for a stiff and accurate spindle",
    "end_play": "as you require",
    "end_play_for_application": "as is usual for this application",
    "end_play_too_large": "or few rolling elements carry the load",
    "preload_lost": "or the preload is lost",
    "preload_runaway": "or the bearings are overloaded",
    "heavy_preload": "or the bearings are overloaded",
    "lift_off": "or one bearing lifts off",
    "creep": "or the ring creeps on its seat",
    "fit_stress": "or the stress in the ring is too high",
    "sliding_ring_tight": "or the ring cannot slide",
    "fit_loosens": "or the ring comes loose",
    "seat_too_loose": "as with the makers' loosest fit",
    "shaft_raceway": "since the shaft is a raceway",
    "life_below_required": "as you require",
    "static_safety": "or the raceways may be dented",
    "contact_stress": "or the raceways may be dented",
    "light_load": "or the rolling elements may skid",
    "minimum_axial_load": "or the rolling elements may skid",
    "unloaded_row": "or one row runs without load",
    "overspeed": "the limiting speed",
    "critical_speed": "to stay clear of the critical speed",
    "high_temperature": "or the rings may change in size",
    "seal_temperature": "the limit of the seals",
    "cage_temperature": "the limit of the cage",
    "grease_temperature": "the limit of the grease",
    "axial_load_limit": "the limit of such a bearing",
    "rib_load": "the limit of the ribs",
    "contact_angle": "or the balls run over the edge of the groove",
    "loaded_contact_angle": "or the balls run over the edge of the groove",
    "travel": "the room that there is",
    "misalignment": "the limit of such a bearing",
    "heating_limit": "or the heat harms the bearing",
}
_MEANING_OF_MINUS = {"interference": "a gap", "clearance": "radial preload", "end play": "preload"}


def _figure_name(shown: Comparison) -> str:
    name, _, qualifier = shown.label.partition(", ")
    return (_FIGURES.get(name) or name[0].lower() + name[1:]) + _QUALIFIERS.get(qualifier, "")


def _place(check: Check, shown: Comparison, analysis: Analysis) -> str:
    """Such as "at A, in Cold start, "."""
    at = f"at {check.position}, " * bool(check.position)
    if shown.case and shown.case not in analysis.case_names:  # a state such as "When mounted"
        return f"{at}{shown.case.lower()}, "
    return at + f"in {shown.case}, " * bool(shown.case and len(analysis.case_names) > 1)


def comparison_sentence(check: Check, analysis: Analysis, units: Units) -> str:
    """Such as "The speed is 1470 r/min. It may be at most 5000 r/min, the limiting speed." Empty without a figure."""
    shown = check.shown
    if shown is None:
        return ""
    row, name = checks.check_row(check, analysis.positions), _figure_name(shown)
    value, minimum, maximum, _ = row.texts(units)
    figure = f"{ESTIMATE_MARK} " * row.is_marked + units.with_unit([value], shown.unit)
    meanings = (meaning for word, meaning in _MEANING_OF_MINUS.items() if word in name and shown.value < 0)
    if meaning := next(meanings, None):
        figure += f" ({meaning})"
    first = f"{_place(check, shown, analysis)}the {name} is {figure}."
    first = first[0].upper() + first[1:]
    if shown.limit is None:
        return first
    limit = units.with_unit([maximum or minimum], shown.unit)
    if checks.limit_is_estimate(check, analysis):
        limit = f"{ESTIMATE_MARK} {units.rough_text(shown.limit, shown.unit)}"
    demand = f"It may be at most {limit}" if shown.is_maximum else f"It must be at least {limit}"
    return f"{first} {', '.join(filter(None, (demand, _REASONS.get(shown.code))))}."
