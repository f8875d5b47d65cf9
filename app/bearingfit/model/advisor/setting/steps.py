"""The steps of preload and end play that are compared, and the usual one for each application."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

from bearingfit.mechanics.preload import spring_force_n
from bearingfit.model.bearing.bearing import Bearing
from bearingfit.model.design.editing import Location
from bearingfit.model.findings.rules.usual_end_play import usual_end_play
from bearingfit.model.units import Text, say, significant
from bearingfit.standards.tables import Limits

Changes = dict[Location, Any]
TARGET, USUAL_END_PLAY, USUAL_SPRING = "Your target", "Usual end play", "Usual spring"
SMALL_END_PLAY, PRESENT = "Small end play", "Present design"
# Our own steps, as shares of the weaker side's static rating. They lie about NTN's classes GL, GN, GM and GH.
_PRELOAD_SHARES = {
    "Very light preload": (0.003, 0.008),
    "Light preload": (0.008, 0.02),
    "Medium preload": (0.02, 0.04),
    "Heavy preload": (0.04, 0.07),
}
HEAVY_SHARE = _PRELOAD_SHARES["Heavy preload"][1]
# Our own steps, in widths of the range that a fitter can keep to.
_END_PLAY_WIDTHS = {
    "Very small end play": (0, 1),
    SMALL_END_PLAY: (1, 2),
    "Medium end play": (2, 4),
    "Large end play": (4, 6),
}
_WIDTH_UM_BY_LARGEST_BORE_MM, _WIDTH_ABOVE_UM = {50: 25.0, 120: 40.0}, 60.0
_WIDTH_FOR_BALLS = 0.6
# Our own steps around NTN's, in N for each mm of bore.
_SPRING_N_PER_MM = {
    "Weak spring": (2, 4),
    "Firm spring": (10, 20),
    "Strong spring": (20, 35),
    "Very strong spring": (35, 60),
}
_END_PLAY_SOURCES = {
    "wheel": "TMC RP 618",
    "pump": "Goulds, model 3196",
    "gearbox": "service manuals up to 50 mm bore; Chikhacheva, Rolling Bearings, above that",
}


@dataclass(frozen=True, eq=False)
class Setting:
    """One way to set a design. It has a range of end play or one of preload."""

    name: str
    end_play_um: Limits | None  # minus is preload
    preload_n: Limits | None
    changes: Changes  # of the whole design, which apply it
    ends: tuple[Changes, ...]  # for the ends of its range, where `changes` enter only the middle
    tightness: float  # orders the settings of one design
    origin: Text  # how its figures came about


@dataclass(frozen=True)
class Ladder:
    """The settings to compare."""

    settings: list[Setting]
    start: str  # the name of the usual one
    start_basis: Text
    state: str  # what their figures are: "cold setting", "unmounted" or "spring force"
    present: Setting | None  # None where the design has no setting yet
    # Makes a setting for part of another's range. None where only whole classes are made.
    narrowed: Callable[[Setting, str, Limits], Setting] | None
    needs_preload: bool = False  # by its application or its target


class Start(NamedTuple):
    name: str
    basis: Text
    end_play_um: Limits | None = None  # where it is a published range, and not one of the steps
    needs_preload: bool = False


def round_forces(forces_n: Limits) -> Limits:
    return significant(forces_n[0], 2), significant(forces_n[1], 2)


def force_changes(enter: Callable[[float], Changes], forces_n: Limits) -> tuple[Changes, tuple[Changes, ...]]:
    """A force is entered as one number: its middle, and its ends to be judged as well."""
    if forces_n[0] == forces_n[1]:
        return enter(forces_n[0]), ()
    return enter(significant(sum(forces_n) / 2)), tuple(map(enter, forces_n))


def preload_steps_n(static_rating_n: float) -> dict[str, Limits]:
    return {
        name: round_forces((low * static_rating_n, high * static_rating_n))
        for name, (low, high) in _PRELOAD_SHARES.items()
    }


def preload_origin(name: str) -> Text:
    low, high = _PRELOAD_SHARES[name]
    return say(
        "{name} is our own step of {shares:%} of the static rating.",
        name=name,
        shares=(100 * low, 100 * high),
    )


def width_um(bearing: Bearing) -> float:
    fitting = (
        um
        for largest_mm, um in _WIDTH_UM_BY_LARGEST_BORE_MM.items()
        if bearing.geometry.bore_mm <= largest_mm
    )
    return next(fitting, _WIDTH_ABOVE_UM) * (_WIDTH_FOR_BALLS if bearing.kind.has_balls else 1)


def end_play_steps_um(bearing: Bearing) -> dict[str, Limits]:
    width = width_um(bearing)
    return {name: (low * width, high * width) for name, (low, high) in _END_PLAY_WIDTHS.items()}


def force_steps(bearing: Bearing, static_rating_n: float) -> dict[str, tuple[Limits, Text]]:
    """With their origins. A deep groove bearing's go by its bore, as the makers' rule does."""
    if not bearing.kind.deep_groove:
        return {name: (each, preload_origin(name)) for name, each in preload_steps_n(static_rating_n).items()}
    bore_mm = bearing.geometry.bore_mm
    own = {
        name: (
            round_forces((low * bore_mm, high * bore_mm)),
            say(
                "{name} is our own step, {rate:N/mm,0} of bore.",
                name=name,
                rate=(low, high),
            ),
        )
        for name, (low, high) in _SPRING_N_PER_MM.items()
    }
    return own | {USUAL_SPRING: (spring_force_n(bore_mm), say(""))}


def usual_force(application: str | None, bearing: Bearing) -> Start:
    """Where there is always a preload, as under a spring."""
    if bearing.kind.deep_groove:
        basis = say(
            "Deep groove ball bearings run quietly with {usual:N} at this bore (NTN).",
            usual=spring_force_n(bearing.geometry.bore_mm),
        )
        return Start(USUAL_SPRING, basis)
    own = say("{unknown} Our own start is a light preload.", unknown=_why_no_figure(application))
    return _usual_preload(application, bearing) or Start("Light preload", own)


def _why_no_figure(application: str | None) -> str:
    return "No maker's figure is known for this machine." if application else "No application is chosen."


def _usual_preload(application: str | None, bearing: Bearing) -> Start | None:
    """None for a machine that is not known to need one."""
    if application == "spindle" and bearing.kind.has_balls:
        basis = "Machining centres and grinders take a light preload, and lathes a medium one (NTN)."
        return Start("Light preload", say(basis), needs_preload=True)
    if application == "spindle":
        basis = "A spindle on tapered roller bearings should run with slight preload (Timken, Engineering Manual)."
        return Start("Very light preload", say(basis), needs_preload=True)
    if application in ("pinion", "differential"):
        basis = (
            "Pinions and differentials are preloaded to keep their gears in mesh (NTN). Their makers give a torque "
            "or a shim for their own housing, which comes first. Our own start is a medium preload."
        )
        return Start("Medium preload", say(basis), needs_preload=True)
    return None


def usual_setting(application: str | None, bearing: Bearing, is_one_at_each_end: bool) -> Start:
    """Where the bearings may have end play or preload."""
    if usual := usual_end_play(application, bearing, is_one_at_each_end):
        basis = say(
            "{machines} are set to {usual:µm,0} of end play ({source}).",
            machines=usual.machines.capitalize(),
            usual=usual.range_um,
            source=_END_PLAY_SOURCES.get(application or "", "the makers' manuals"),
        )
        return Start(USUAL_END_PLAY, basis, usual.range_um)
    own = say(
        "{unknown} Our own start is a small end play in operation.", unknown=_why_no_figure(application)
    )
    return _usual_preload(application, bearing) or Start(SMALL_END_PLAY, own)
