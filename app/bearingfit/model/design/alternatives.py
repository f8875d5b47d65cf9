"""A design's alternatives: the whole design that each stands for, and keeping, swapping and removing them.

An alternative has some sections of its own, and shares the others with the design. One that is kept from the window
has its own parts and shares the operating conditions, so that a new load or speed reaches every column.
"""

from collections.abc import Collection, Sequence
from contextlib import suppress
from typing import Any

from bearingfit.errors import InputError
from bearingfit.model.design import MAX_ALTERNATIVES, Alternative, Design
from bearingfit.model.design.editing import edited
from bearingfit.model.design.positions import with_what_follows
from bearingfit.model.design.shaft import POSITION_SECTIONS
from bearingfit.model.design.shaft_checks import check_shaft_keys

# Sections, by their names as attributes.
CONDITIONS = ("cases", "life", "requirements")
_OF_A_SHAFT = ("arrangement", "positions")
_SECTIONS = (*_OF_A_SHAFT, *POSITION_SECTIONS, *CONDITIONS)


def _own_sections(alternative: Alternative) -> dict[str, Any]:
    return {name: own for name in _SECTIONS if (own := getattr(alternative, name)) is not None}


def own_conditions(alternative: Alternative) -> set[str]:
    return set(CONDITIONS) & set(_own_sections(alternative))


def whole_design(design: Design, alternative: Alternative) -> Design:
    """The design that the alternative stands for. Its sections may not suit each other: see `check_shaft_keys`."""
    # A shaft takes nothing from the parts of a bearing alone, nor the reverse.
    foreign: Collection[str] = ()
    if alternative.positions:
        foreign = POSITION_SECTIONS
    elif alternative.bearing:
        foreign = _OF_A_SHAFT
    emptied = {name: Design.model_fields[name].default for name in foreign}
    return _named(design, "").model_copy(update={**emptied, **_own_sections(alternative), "alternatives": ()})


def _as_alternative(whole: Design, name: str, conditions: Collection[str] = ()) -> Alternative:
    """With its own parts, and those of the conditions that are named."""
    parts = _OF_A_SHAFT if whole.positions else POSITION_SECTIONS
    own = {section: getattr(whole, section) for section in _SECTIONS if section in (*parts, *conditions)}
    return Alternative().model_copy(update=own | ({"name": name} if name else {}))


def _with(design: Design, alternatives: Sequence[Alternative]) -> Design:
    return design.model_copy(update={"alternatives": tuple(alternatives)})


def _with_one(design: Design, index: int, alternative: Alternative) -> Design:
    return _with(design, [alternative if n == index else each for n, each in enumerate(design.alternatives)])


def _named(design: Design, name: str) -> Design:
    if name == design.project.design_name:
        return design
    return edited(design, {("project", "design_name"): name or None})


def have_same_inputs(one: Design, other: Design) -> bool:
    """Apart from the project's texts and the alternatives, which change no figure."""
    return all(getattr(one, name) == getattr(other, name) for name in _SECTIONS)


def with_present_kept(design: Design) -> Design:
    """With a copy of itself as its last alternative. The copy takes the name, since the design is about to change."""
    if len(design.alternatives) >= MAX_ALTERNATIVES:
        raise InputError(
            "alternative", f"A design can have {MAX_ALTERNATIVES} alternatives. Remove one first."
        )
    kept = _as_alternative(design, design.project.design_name)
    return _named(_with(design, [*design.alternatives, kept]), "")


def without_alternative(design: Design, index: int) -> Design:
    others = [each for n, each in enumerate(design.alternatives) if n != index]
    return _with(design, others) if others else _named(_with(design, ()), "")


def with_conditions_shared(design: Design, index: int, is_shared: bool) -> Design:
    """The alternative takes the design's operating conditions from now on, or keeps those that it has now."""
    alternative = design.alternatives[index]
    whole = whole_design(design, alternative)
    conditions = {name: None if is_shared else getattr(whole, name) for name in CONDITIONS}
    return _with_one(design, index, alternative.model_copy(update=conditions))


def _beside(design: Design, whole: Design, name: str, conditions: set[str]) -> Alternative:
    """`whole` as an alternative to the design. It keeps the conditions named, and any that it could not share.

    Load cases are shared only between the same positions: they hold the forces on a shaft, and temperatures by name.
    """
    own = conditions | ({"cases"} if whole.position_names != design.position_names else set())
    return _as_alternative(whole, name, own)


def swapped(design: Design, index: int) -> Design:
    """The alternative becomes the design, and the design takes its place. No column's inputs change.

    Raises InputError if its sections do not suit each other, since no design file could hold it.
    """
    chosen = design.alternatives[index]
    present = whole_design(design, chosen)
    alternatives = []
    for each in design.alternatives:
        whole = whole_design(design, each)
        differing = {name for name in CONDITIONS if getattr(whole, name) != getattr(present, name)}
        alternatives.append(_beside(present, whole, each.name, differing | own_conditions(each)))
    alternatives[index] = _beside(present, design, design.project.design_name, own_conditions(chosen))
    check_shaft_keys(present)
    return _named(_with(present, alternatives), chosen.name)


def _with_positions_named(whole: Design, names: Sequence[str]) -> Design:
    for index, name in enumerate(names):
        if name != whole.position_names[index]:
            whole = edited(whole, with_what_follows(whole, {("position", index, "name"): name}))
    return whole


def carried_over(before: Design, after: Design) -> Design:
    """`after`, where a change gave the design other positions or other names for them.

    An alternative follows a new name. Otherwise it stays the design that it was, with the load cases that it had.
    """
    if before.position_names == after.position_names or before.alternatives != after.alternatives:
        return after
    is_renaming = len(before.positions) == len(after.positions)
    alternatives = []
    for each in before.alternatives:
        whole = whole_design(before, each)
        if is_renaming and whole.position_names == before.position_names:
            with suppress(InputError):  # one that is wrong in itself keeps its names
                whole = _with_positions_named(whole, after.position_names)
        alternatives.append(_beside(after, whole, each.name, own_conditions(each)))
    return _with(after, alternatives)
