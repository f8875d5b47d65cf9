"""The Advisor's answer in words."""

from bearingfit.model.advisor import Advice, Option
from bearingfit.model.bearing.bearing import Bearing
from bearingfit.model.findings.finding import Level
from bearingfit.model.seats.interference import RINGS
from bearingfit.model.seats.mounting import seat_form
from bearingfit.model.units import Units
from bearingfit.standards.fits import fit_label
from bearingfit.views.tables.summary import SIGNS
from bearingfit.views.tables.table import ESTIMATE_MARK


def option_name(option: Option, units: Units) -> str:
    fits = " / ".join(fit_label(fit or "as is") for fit in (option.shaft_fit, option.housing_fit))
    return units.name(f"{option.clearance_class} · {fits}" if option.clearance_class else fits)


def reasons(option: Option, units: Units) -> str:
    return " ".join(reason.text.shown(units) for reason in option.reasons)


def effective_range(option: Option, units: Units) -> str:
    return units.text(option.probable_um, "µm") if option.initial else ""


def running_at(option: Option, units: Units) -> str:
    over = " in all load cases" * (len(option.effective) > 1)
    return f", effective clearance {effective_range(option, units)}{over}" if option.initial else ""


def drawing(bearing: Bearing, option: Option, units: Units) -> str:
    """The form tolerances and the roughness that the drawing of each seat needs."""
    seats = []
    for side in RINGS:
        seat = option.fit_pair.seat(side)
        if seat and (needed := seat_form(side, bearing, seat)):
            seats.append(
                units.format(
                    "{side} run-out {radial:µm}, any shoulder {shoulder:µm}, Ra {roughness:µm Ra}{mark}",
                    side=units.format("shaft of {size:mm}", size=seat.drawn_mm) if seat.sleeve else side,
                    radial=needed.radial_runout_um,
                    shoulder=needed.shoulder_runout_um,
                    roughness=needed.roughness_ra_um,
                    mark=f" ({ESTIMATE_MARK})" * needed.estimated,
                )
            )
    return f"For the drawing: {'; '.join(seats)}." if seats else ""


def level(advice: Advice) -> Level:
    """The verdict that the best option would get."""
    return advice.best.verdict


def answer(advice: Advice, units: Units) -> str:
    sentences = [_verdict(advice, units)]
    remaining = [each for each in advice.remaining if each.code != "amount_assumed"]
    if len(remaining) < len(advice.remaining):
        sentences.append("The preload or end play is still to be chosen.")
    if remaining:
        others = f" ({len(remaining) - 1} more in the findings.)" * (len(remaining) > 1)
        sentences.append(f"No clearance class or fit solves this: {remaining[0].text.shown(units)}{others}")
    if advice.assumption:
        sentences.append(advice.assumption.shown(units))
    return " ".join(sentences)


def _verdict(advice: Advice, units: Units) -> str:
    best, sign = advice.options[0], "✓" if level(advice) == "info" else SIGNS[level(advice)]
    if advice.conflict is None:
        count = sum(option.acceptable for option in advice.options)
        tally = f"{count} of {len(advice.options)} options are acceptable."
        return f"{sign} Best: {option_name(best, units)}{running_at(best, units)}. {tally}"
    text = f"{sign} Best, but not acceptable: {option_name(best, units)}. {reasons(best, units)}"
    text += f" {advice.conflict.shown(units)}"
    special = advice.special
    if special and special.initial:
        limits = units.text(special.initial.probable, "µm", 0)
        text += f" A special radial clearance of {limits} with {option_name(special, units)}"
        outcome = "be acceptable" if special.acceptable else "correct the clearance, but not the fits"
        text += f" would {outcome}."
    return text
