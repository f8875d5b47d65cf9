"""The steps of a setting by hand: the shim, the nut's turn, the torque, and the spacer on a taper."""

from collections.abc import Iterator

from bearingfit.model.design.shaft import ShaftArrangement
from bearingfit.model.seats.taper_spacer import TaperSpacer
from bearingfit.model.sets.starting_torque import NEW_OVER_RUN_IN, PairTorque
from bearingfit.model.shaft.by_hand import Aim, ByHand, Shim
from bearingfit.model.shaft.results import ShaftResult
from bearingfit.model.shaft.workshop_inputs import tightening
from bearingfit.standards.tables import Limits
from bearingfit.views.tables.table import ENDS
from bearingfit.views.working.step import CONTACT, NTN_PRELOAD, Step, Work

_CHAIN = "The chain of axial lengths"
_ORIGINS = {
    "end_play": "as given",
    "preload": "from the given preload and the stiffness of the system",
    "nut_turn": "from the nut's turn",
    "fitted_shim": "from the dial reading and the fitted shim",
    "cold_setting": "the cold setting",
}


def steps(shaft: ShaftResult) -> Iterator[Step]:
    found, given = shaft.by_hand, shaft.layout.given
    if found is None:
        return
    if aim := found.aim:
        yield _aim(given, found, aim)
        if found.shim:
            yield _shim(given, aim, found.shim)
        if found.nut_turn_deg:
            yield _turn(given, aim, found.nut_turn_deg)
    if found.torque and (found.is_preloaded or found.torque.measured_n_mm is not None):
        yield torque(found.torque, aim.preload_n if aim and found.is_preloaded else None)


def _pitch(work: Work, given: ShaftArrangement) -> None:
    assert given.pitch_mm
    if given.nut_threads_per_inch:
        work.given(("n", given.nut_threads_per_inch, "", "threads per inch"))
        work.closed("P", "[25.4 mm]/[n]", given.pitch_mm, "mm")
    else:
        work.given(("P", given.pitch_mm, "mm", "nut pitch"))


def _reading(work: Work, given: ShaftArrangement) -> None:
    work.given(
        ("R", given.measured_end_play_um or 0.0, "µm", "dial reading"),
        ("s0", given.shim_mm or 0.0, "mm", "trial shim"),
    )


def _signs(given: ShaftArrangement) -> tuple[str, str]:
    """That of the shim in the end play, and that of the end play which is taken up in the shim."""
    return ("−", "+") if tightening(given) > 0 else ("+", "−")


def _aim(given: ShaftArrangement, found: ByHand, aim: Aim) -> Step:
    work = Work("aim", "Setting to reach", f"{_CHAIN}; {CONTACT}")
    work.note(
        "Δa is the end play at 20 °C. Below zero, it is the offset past zero play, which gives the preload F."
    )
    if found.nut:
        work.note("It is that before the nut force shortens the inner rings and their spacer.")
    if aim.basis == "nut_turn":
        _pitch(work, given)
        work.given(("φ", given.nut_turn_deg or 0.0, "", "turn in degrees"))
        work.closed("Δa", "−[µm per mm]·[P]·[φ]/360", aim.end_play_um[0], "µm")
    elif aim.basis == "fitted_shim":
        _reading(work, given)
        work.given(("s", given.fitted_shim_mm or 0.0, "mm", "fitted shim"))
        work.closed("Δa", f"[R] {_signs(given)[0]} [µm per mm]·([s] − [s0])", aim.end_play_um[0], "µm")
    else:
        work.found("Δa,min | Δa,max", _ORIGINS[aim.basis], *aim.end_play_um, unit="µm")
    if found.is_preloaded:
        work.found(
            "F,min | F,max", "as given" if aim.is_by_force else "solved at rest", *aim.preload_n, unit="N"
        )
    if found.preload_is_upper_bound:
        work.note("The housing is taken as rigid, so the preload is an upper bound.")
    if found.distance_is_lower_bound:
        work.note("The housing is taken as rigid, so the offset is a lower bound.")
    return work.step()


def _let_end_plays(work: Work, aim: Aim) -> None:
    for end, end_play_um in zip(ENDS, aim.end_play_um, strict=True):
        work.let(f"Δa,{end}", end_play_um, "µm")


def _shim(given: ShaftArrangement, aim: Aim, shim: Shim) -> Step:
    work = Work(
        "shim", "Shim from the dial reading", _CHAIN, f"A thicker shim {given.thicker_shim or 'tightens'}."
    )
    _reading(work, given)
    _let_end_plays(work, aim)
    of_end_play = ENDS[:: -tightening(given)]
    for end, other, exact_mm in zip(ENDS, of_end_play, shim.exact_mm, strict=True):
        work.closed(f"s,{end}", f"[s0] {_signs(given)[1]} ([R] − [Δa,{other}])/[µm per mm]", exact_mm, "mm")
    if shim.to_fit_mm and shim.end_play_um and shim.to_fit_mm != shim.exact_mm:
        work.found(
            "Shim to fit", "the stocked ones in that range, or else the nearest", *shim.to_fit_mm, unit="mm"
        )
        work.found("End play with it", "by the same chain", *shim.end_play_um, unit="µm")
        if shim.preload_n and shim.preload_n[1]:
            work.found("Preload with it", "solved at rest", *shim.preload_n, unit="N")
    return work.step()


def _turn(given: ShaftArrangement, aim: Aim, turn_deg: Limits) -> Step:
    work = Work(
        "nut_turn", "Turn of the nut", _CHAIN, "From zero play; plus tightens. The thread's play is left out."
    )
    _pitch(work, given)
    _let_end_plays(work, aim)
    for end, other, result in zip(ENDS, ENDS[::-1], turn_deg, strict=True):
        work.closed(f"φ,{end}", f"−360·[Δa,{other}]/([µm per mm]·[P])", result, "°")
    return work.step()


def _per_newton(rule: PairTorque, condition: str, end: int) -> str:
    """The expression for the torque of a pair per newton, at the lower or the upper end of its range."""
    terms = []
    for symbol, bearing in zip(("dm", "dm2"), rule.bearings, strict=True):
        own, is_new = bearing.kind.starting_torque, condition == "new" and not bearing.kind.has_balls
        power = "" if own.exponent == 1 else f"^{own.exponent:g}"
        terms.append(f"{NEW_OVER_RUN_IN[end]:g}·" * is_new + f"[{symbol}]{power}/{own.divisors[end]}")
    return terms[0] if rule.bearings[0] == rule.bearings[1] else f"({' + '.join(terms)})/2"


def torque(rule: PairTorque, preload_n: Limits | None) -> Step:
    source = rule.bearings[0].kind.starting_torque.source or NTN_PRELOAD
    work = Work(
        "torque",
        "Starting torque",
        source,
        "A rule of thumb for a pair. m is the torque per unit of preload.",
    )
    if "new" in rule.conditions:
        work.note(
            "Workshop manuals give new tapered roller bearings two to five times the torque of used ones. A prime "
            "(′) marks the figures of new bearings."
        )
    first, second = rule.bearings
    work.given(("dm", first.geometry.mean_diameter_mm, "mm", "mean diameter"))
    if first != second:
        work.given(("dm2", second.geometry.mean_diameter_mm, "mm", "mean diameter of the second bearing"))
    for end, force_n in zip(ENDS, preload_n or (), strict=False):
        work.given((f"F,{end}", force_n, "N", "mounted preload"))
    if rule.measured_n_mm is not None:
        work.given(("M", rule.measured_n_mm, "N·mm", "measured torque"))
    is_metric = any(each.kind.starting_torque.exponent != 1 for each in rule.bearings)
    for condition in rule.conditions:
        mark = "′" * (condition == "new")
        for index, rate in enumerate(rule.at_preload_n_mm((1.0, 1.0), condition)):
            work.closed(
                f"m{mark},{ENDS[index]}", _per_newton(rule, condition, index), rate, "mm", is_metric=is_metric
            )
        torques_n_mm = rule.at_preload_n_mm(preload_n, condition) if preload_n else ()
        for end, result in zip(ENDS, torques_n_mm, strict=False):
            work.closed(f"M{mark},{end}", f"[m{mark},{end}]·[F,{end}]", result, "N·mm")
        for end, other, result in zip(
            ENDS, ENDS[::-1], rule.implied_preload_n(condition) or (), strict=False
        ):
            work.closed(f"Implied F{mark},{end}", f"[M]/[m{mark},{other}]", result, "N")
    return work.step()


def taper_spacer(spacer: TaperSpacer) -> Step:
    work = Work("taper_spacer", "Spacer on the taper", "NSK, Super Precision Bearings")
    work.note("K is the drive-up for each unit of clearance: the taper's ratio over the raceway transfer.")
    work.given(
        ("L", spacer.gap_mm, "mm", "gap in the trial"),
        ("Δ1", spacer.trial_clearance_um, "µm", "clearance in the trial"),
        ("Δw", spacer.target_clearance_um, "µm", "target residual clearance"),
        ("δh", spacer.housing_loss_um.mean, "µm", "mean loss through the housing fit"),
        ("K", spacer.drive_up_per_clearance, "", "factor"),
    )
    work.closed("Spacer", "[L] − [K]·([Δ1] − [Δw] − [δh])/[µm per mm]", spacer.width_mm, "mm")
    work.found(
        "Spacer, min | max",
        "likewise, at the loosest and the tightest housing fit",
        *spacer.widths_mm,
        unit="mm",
    )
    return work.step()
