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
_PURPOSES = {
    "clearance_below_optimum": "before the life falls",
    "large_clearance": "for a spindle",
    "end_play": "that you allow",
    "end_play_for_application": "for this application",
    "end_play_too_large": "for the rolling elements to share the load",
    "preload_lost": "to keep a preload",
    "preload_runaway": "against overload",
    "heavy_preload": "against overload",
    "lift_off": "against lift-off",
    "creep": "against creep",
    "fit_stress": "for the stress in the ring",
    "sliding_ring_tight": "for the ring to slide",
    "fit_loosens": "to hold the ring",
    "seat_too_loose": "by the makers' loosest fit",
    "shaft_raceway": "for a raceway",
    "life_below_required": "that you require",
    "static_safety": "against dents in the raceways",
    "contact_stress": "against dents in the raceways",
    "light_load": "against skidding",
    "minimum_axial_load": "against skidding",
    "unloaded_row": "to keep all rows loaded",
    "overspeed": "for such a bearing",
    "critical_speed": "below the critical speed",
    "high_temperature": "for the rings to keep their size",
    "seal_temperature": "for the seals",
    "cage_temperature": "for the cage",
    "grease_temperature": "for the grease",
    "axial_load_limit": "for this bearing",
    "rib_load": "for the ribs",
    "contact_angle": "at the edge of the shoulder",
    "loaded_contact_angle": "at the edge of the shoulder",
    "travel": "that there is room for",
    "misalignment": "for this bearing",
    "heating_limit": "that a bearing may be heated to",
}
_MEANING_OF_MINUS = {"interference": "a gap", "clearance": "radial preload", "end play": "preload"}


def _figure_name(shown: Comparison) -> str:
    name, _, qualifier = shown.label.partition(", ")
    return (_FIGURES.get(name) or name[0].lower() + name[1:]) + _QUALIFIERS.get(qualifier, "")


def _place(check: Check, shown: Comparison, analysis: Analysis) -> str:
    """Such as "At A, in Cold start, "."""
    at = f"at {check.position}, " * bool(check.position)
    return at + f"in {shown.case}, " * bool(shown.case and len(analysis.case_names) > 1)


def _limit_is_estimate(check: Check, shown: Comparison, analysis: Analysis) -> bool:
    """Without the catalogue's limiting speed, a figure for the type stands in."""
    position = analysis.positions[analysis.position_names.index(check.position) if check.position else 0]
    return shown.code == "overspeed" and position.bearing.given.limiting_speed_rpm is None


def comparison_sentence(check: Check, analysis: Analysis, units: Units) -> str:
    """Such as "The speed is 1470 r/min. The maximum for such a bearing is 5000 r/min." Empty without a figure."""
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
    if _limit_is_estimate(check, shown, analysis):
        limit = f"{ESTIMATE_MARK} {units.rough_text(shown.limit, shown.unit)}"
    words = ("maximum" if shown.is_maximum else "minimum", _PURPOSES.get(shown.code))
    return f"{first} The {' '.join(filter(None, words))} is {limit}."
