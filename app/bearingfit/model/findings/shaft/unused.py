"""Findings that name an input of the shaft which changes no result."""

from collections.abc import Iterator

from bearingfit.model.design.declare import inputs
from bearingfit.model.design.editing import declaration, location_of
from bearingfit.model.design.nut_and_torque import PITCH_KEYS, TORQUE_KEYS
from bearingfit.model.design.shaft import SHAFT_ARRANGEMENTS, ShaftArrangement
from bearingfit.model.findings.finding import Finding
from bearingfit.model.shaft.layout import Layout
from bearingfit.model.shaft.results import ShaftResult
from bearingfit.model.units import say, worded

_ADJUSTED = ("adjusted_o", "adjusted_x")
SHIM_KEYS = ("measured_end_play_um", "shim_mm", "thicker_shim", "shim_step_mm", "fitted_shim_mm")
# The arrangements that use each key of [arrangement].
KINDS_USING = {
    "locating": ("locating", "spring"),
    "end_play_um": ("floating", *_ADJUSTED),
    "preload_n": ("spring", *_ADJUSTED),
    **dict.fromkeys(SHIM_KEYS, ("floating", *_ADJUSTED)),
    **dict.fromkeys((*PITCH_KEYS, "nut_turn_deg", *TORQUE_KEYS), _ADJUSTED),
    "adjusted_ring": _ADJUSTED,
    "adjusted_at": _ADJUSTED,
    "spring_pushes": ("spring",),
    "spring_rate_n_per_mm": ("spring",),
    "spring_travel_um": ("spring",),
    "elastic_rings": ("spring", *_ADJUSTED),
    "running_end_play_um": ("floating", *_ADJUSTED),
    "running_preload_n": _ADJUSTED,
    "allowed_travel_um": ("locating",),
    "friction": ("locating", "spring"),
}


def is_used(layout: Layout, key: str) -> bool:
    """For a key of KINDS_USING. A non-locating position may stand beside any arrangement."""
    is_about_sliding = "locating" in KINDS_USING[key] and key != "locating"
    return layout.kind in KINDS_USING[key] or (is_about_sliding and bool(layout.with_role("non-locating")))


def _no_effect(field: str, why: str) -> Finding:
    text = say("“{label}” {why}", label=declaration(location_of(field)).label, why=worded(why))
    return Finding("info", "no_effect", field, text)


def _is_given(given: ShaftArrangement, key: str) -> bool:
    return bool(getattr(given, key) != inputs(ShaftArrangement)[key].default)


def _of_the_statics(analysis: ShaftResult) -> Iterator[Finding]:
    layout = analysis.layout
    if layout.method == "system":
        return
    keys = (
        "nose_mm",
        *(("spring_rate_n_per_mm", "spring_travel_um", "elastic_rings") if layout.sprung else ()),
    )
    fields = [f"arrangement.{key}" for key in keys if _is_given(layout.given, key)]
    for support in layout.supports:
        fields += [
            support.field(key) for key in ("offset_y_um", "offset_x_um") if getattr(support.given, key)
        ]
        if support.design.housing.radial_stiffness_n_per_um:
            fields.append(support.field("housing.radial_stiffness_n_per_um"))
    for field in fields:
        yield _no_effect(field, "is not used by the catalogue's statics.")


def _of_the_rings(analysis: ShaftResult) -> Iterator[Finding]:
    layout, nut = analysis.layout, analysis.by_hand and analysis.by_hand.nut
    for support in layout.supports:
        is_set = support.position.set is not None and support.hold != "one_way"
        if (
            support.design.housing.axial_stiffness_n_per_um
            and layout.holds[support.index] == "none"
            and not is_set
        ):
            yield _no_effect(
                support.field("housing.axial_stiffness_n_per_um"),
                f"is not used: {support.name} holds no thrust.",
            )
        if support.design.fitting.nut_force_n and not is_set and not (nut and nut.support is support):
            why = "is used once, and only for an adjusted O arrangement."
            yield _no_effect(support.field("fitting.nut_force_n"), why)


def _of_the_arrangement(analysis: ShaftResult) -> Iterator[Finding]:
    layout, given = analysis.layout, analysis.layout.given
    is_free = bool(layout.with_role("non-locating"))
    for key in KINDS_USING:
        if not is_used(layout, key) and _is_given(given, key):
            yield _no_effect(
                f"arrangement.{key}", f"is not used in the arrangement {SHAFT_ARRANGEMENTS[layout.kind]}."
            )
    if (
        is_free
        and given.friction is not None
        and not layout.sprung
        and not any(case.frictions for case in analysis.cases)
    ):
        yield _no_effect("arrangement.friction", "is not used: no ring has to slide.")
    if layout.is_adjusted and all(each.bearing.kind.has_balls for each in layout.with_role("adjusted")):
        for key in ("adjusted_ring", "adjusted_at"):
            if _is_given(given, key):
                yield _no_effect(
                    f"arrangement.{key}", "is only used for the fits of tapered roller bearings."
                )
    if layout.kind == "locating" and given.locating in [each.name for each in layout.holding("none")]:
        yield _no_effect(
            "arrangement.locating", "is not used: the positions say which of them holds the shaft."
        )
    if given.own_weight and not (given.sections or given.masses):
        yield _no_effect("arrangement.own_weight", "is not used: the shaft has no sections and no masses.")
    if given.kind == "spring" and given.friction is not None:
        yield _no_effect("arrangement.friction", "is only used to check that the spring can move the ring.")
    if layout.kind == "floating" and given.running_end_play_um is not None and given.end_play_um is None:
        yield _no_effect(
            "arrangement.running_end_play_um", "is not used without the end play after mounting."
        )


def _of_the_positions(analysis: ShaftResult) -> Iterator[Finding]:
    sliding = [position.design.requirements.sliding_ring for position in analysis.positions]
    if analysis.design.requirements.sliding_ring is not None and not any(sliding):
        yield _no_effect(
            "requirements.sliding_ring", "is not used: no ring of this shaft is checked for sliding."
        )


def _of_the_workshop(analysis: ShaftResult) -> Iterator[Finding]:
    layout, found = analysis.layout, analysis.by_hand
    why_not: dict[str, str] = {}
    if not (found and found.shim):
        keys = SHIM_KEYS[layout.origins.end_play_key == "measured_end_play_um" :]
        why_not |= dict.fromkeys(
            keys, "is not used: a shim needs the dial reading, the trial shim and a setting."
        )
    elif layout.given.fitted_shim_mm is not None:
        why_not["shim_step_mm"] = "is not used: the fitted shim is given."
    if not (found and found.torque):
        why_not |= dict.fromkeys(TORQUE_KEYS, "is not used: the torque of thrust bearings is not known.")
    elif not found.torque.depends_on_condition:
        why_not["bearing_condition"] = "is not used: it is for tapered roller bearings."
    elif not found.is_preloaded and layout.given.measured_torque_n_mm is None:
        why_not["bearing_condition"] = "is not used: there is no preload, and no measured torque."
    for key, why in why_not.items():
        if is_used(layout, key) and _is_given(layout.given, key):
            yield _no_effect(layout.origins.field(key), why)


RULES = (_of_the_arrangement, _of_the_workshop, _of_the_statics, _of_the_rings, _of_the_positions)
