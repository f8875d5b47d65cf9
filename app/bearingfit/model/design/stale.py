"""The values that were typed for one bearing, once its designation names another."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from bearingfit.model.design import Design
from bearingfit.model.design.bearing import BearingInput
from bearingfit.model.design.declare import inputs
from bearingfit.model.design.editing import Location, declaration, typed_in, value_at
from bearingfit.model.design.notices import Notice, listed
from bearingfit.model.design.preload import TAPER_SPACER_KEYS, OffsetMeasurement
from bearingfit.standards.designations import Reading, reading_or_none
from bearingfit.standards.designations.rewriting import without_classes

_SECOND: Location = ("preload", "second")
# Choices that are as good for a bearing of another size.
_FOR_ANY_SIZE = (
    "designation",
    "clearance_class",
    "clearance_table",
    "tolerance_class",
    "adjusted_at_mounting",
)
_OF_ONE_BEARING = tuple(key for key in inputs(BearingInput) if key not in _FOR_ANY_SIZE)
_OUTLINE = ("bore_mm", "outside_mm", "width_mm")
_MEASURED_ON_ONE_SIZE: tuple[Location, ...] = (
    *(("shaft", key) for key in ("sleeve_bore_mm", "clearance_reduction_um", "drive_up_mm", "measured_residual_um")),
    *(("fitting", key) for key in (*TAPER_SPACER_KEYS, "measured_torque_n_mm")),
    *(("offset_measurement", key) for key in inputs(OffsetMeasurement)),
    ("preload", "offset_um"),
)  # fmt: skip
_HOW_MUCH_PRELOAD: tuple[Location, ...] = tuple(
    ("preload", key) for key in ("class", "table", "force_n", "spring_rate_n_per_mm")
)
_OF_A_SET: tuple[Location, ...] = tuple(("preload", key) for key in ("arrangement", "method", "distance_mm"))
_TYPES_IN_SETS = ("angular_contact_ball", "tapered_roller", "angular_contact_thrust_ball")
# What a designation can state, and the keys that would override it.
_STATED = {
    "clearance_class": ("clearance_class", "radial_clearance_um", "axial_clearance_um"),
    "tolerance_class": ("tolerance_class",),
}
_STATED_OF_A_SET = {
    "preload_class": ("class", "force_n", "offset_um"),
    "stated_arrangement": ("arrangement",),
}
_MAX_LISTED = 4


class Stale(NamedTuple):
    cleared: dict[Location, None]
    notices: list[Notice]


class _Sorted(NamedTuple):
    wrong: list[Location]
    doubtful: list[Location]


def _bearing_itself(reading: Reading) -> Reading:
    """Without what leaves its ratings and geometry as they are."""
    return replace(without_classes(reading), sleeve=None, tolerance_class=None, arrangement=None)


def _newly_stated(
    old: Reading | None, new: Reading, section: Location, keys: Mapping[str, Iterable[str]]
) -> Iterator[Location]:
    for matter, overriding in keys.items():
        if getattr(new, matter) not in (None, old and getattr(old, matter)):
            yield from ((*section, key) for key in overriding)


def _sorted(before: Mapping[str, Any], designation: str, owner: Location, section: Location) -> _Sorted:
    """`before` is what was typed in the bearing's section; `owner` is its position."""
    old, new = reading_or_none(before.get("designation") or ""), reading_or_none(designation)
    own = [(*owner, *section, key) for key in _OF_ONE_BEARING]
    has_outline = all(key in before for key in _OUTLINE)
    if new is None:  # half typed, or the mere name of a bearing that is given by its dimensions
        return _Sorted([], own if has_outline and designation and "designation" in before else [])

    def of_position(locations: Iterable[Location]) -> list[Location]:
        return [] if section == _SECOND else [(*owner, *location) for location in locations]

    wrong = [*_newly_stated(old, new, (*owner, *section), _STATED)]
    wrong += of_position(_newly_stated(old, new, ("preload",), _STATED_OF_A_SET))
    if old is None and has_outline and all(before[key] == getattr(new.size, key) for key in _OUTLINE):
        return _Sorted(wrong, [])  # the bearing that was described is now named
    if old and _bearing_itself(old) == _bearing_itself(new):
        return _Sorted(wrong, [])
    amounts = of_position(_HOW_MUCH_PRELOAD)
    if old and (old.size, old.contact_angle_deg) == (new.size, new.contact_angle_deg):
        return _Sorted(wrong, own)
    wrong += own + of_position(_MEASURED_ON_ONE_SIZE)
    if old and old.size.type != new.size.type:
        return _Sorted(
            wrong + amounts + of_position(() if new.size.type in _TYPES_IN_SETS else _OF_A_SET), []
        )
    return _Sorted(wrong, amounts)


def _in_words(locations: Iterable[Location]) -> str:
    labels = list(dict.fromkeys(declaration(location).label for location in locations))
    if len(labels) > _MAX_LISTED:
        labels[_MAX_LISTED - 1 :] = [f"{len(labels) - _MAX_LISTED + 1} more"]
    return listed(labels)


def stale_values(before: Design, after: Design, edited_at: Iterable[Location]) -> Stale:
    """What cannot be right for the new bearing is cleared, and what may be wrong is pointed out.

    Values at or under `edited_at` came with the new designation.
    """
    old_data, new_data, edited_at = typed_in(before), typed_in(after), list(edited_at)
    stale = Stale({}, [])

    def left_over(locations: Iterable[Location]) -> dict[Location, Any]:
        untouched = (each for each in locations if not any(each[: len(at)] == at for at in edited_at))
        return {each: value for each in untouched if (value := value_at(new_data, each)) is not None}

    owners: list[Location] = [("position", index) for index in range(len(after.positions))] or [()]
    for owner in owners:
        for section in (("bearing",), _SECOND):
            typed = value_at(old_data, (*owner, *section)) or {}
            old_name, name = typed.get("designation"), value_at(new_data, (*owner, *section, "designation"))
            if name == old_name:
                continue
            found = _sorted(typed, name or "", owner, section)
            typed_for = f"entered for {old_name or 'the bearing before'}"
            if wrong := left_over(found.wrong):
                stale.cleared.update(dict.fromkeys(wrong))
                stale.notices.append(
                    Notice(f"Cleared, as {typed_for}: {_in_words(wrong)}.", "Put back", wrong)
                )
            if doubtful := left_over(each for each in found.doubtful if each not in wrong):
                text = f"Kept, but {typed_for}: {_in_words(doubtful)}. Check that this holds for {name}."
                stale.notices.append(Notice(text, "Clear", dict.fromkeys(doubtful)))
    return stale
