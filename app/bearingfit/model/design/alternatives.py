"""A design's alternatives: the whole design that each stands for, and keeping, swapping and removing them.

An alternative has some sections of its own, and shares the others with the design. One that is kept from the window
has its own parts and shares the operating conditions, so that a new load or speed reaches every column.
"""

from collections.abc import Collection, Sequence
from typing import Any

from bearingfit.errors import InputError
from bearingfit.model.design import MAX_ALTERNATIVES, Alternative, Design
from bearingfit.model.design.editing import edited
from bearingfit.model.design.shaft import POSITION_SECTIONS
from bearingfit.model.design.shaft_checks import check_shaft_keys

# Sections, by their names as attributes.
CONDITIONS = ("cases", "life", "requirements")
_OF_A_SHAFT = ("arrangement", "positions")
_SECTIONS = (*_OF_A_SHAFT, *POSITION_SECTIONS, *CONDITIONS)


def _own_sections(alternative: Alternative) -> dict[str, Any]:
    return {name: own for name in _SECTIONS if (own := getattr(alternative, name)) is not None}


def has_own_conditions(alternative: Alternative) -> bool:
    return any(name in CONDITIONS for name in _own_sections(alternative))


def whole_design(design: Design, alternative: Alternative) -> Design:
    """The design that the alternative stands for. Its sections may not suit each other: see `check_shaft_keys`."""
    # A shaft takes nothing from the parts of a bearing alone, nor the reverse.
    foreign: Collection[str] = ()
    if alternative.positions:
        foreign = POSITION_SECTIONS
    elif alternative.bearing:
        foreign = _OF_A_SHAFT
    emptied = {name: Design.model_fields[name].default for name in foreign}
    project = design.project
    if project.design_name:
        project = edited(design, {("project", "design_name"): None}).project
    return design.model_copy(
        update={**emptied, **_own_sections(alternative), "project": project, "alternatives": ()}
    )


def _as_alternative(whole: Design, name: str, conditions: Collection[str] = ()) -> Alternative:
    """With its own parts, and those of the conditions that are named."""
    parts = _OF_A_SHAFT if whole.positions else POSITION_SECTIONS
    own = {section: getattr(whole, section) for section in (*parts, *conditions)}
    return Alternative().model_copy(update=own | ({"name": name} if name else {}))


def _with(design: Design, alternatives: Sequence[Alternative]) -> Design:
    return design.model_copy(update={"alternatives": tuple(alternatives)})


def _with_one(design: Design, index: int, alternative: Alternative) -> Design:
    return _with(design, [alternative if n == index else each for n, each in enumerate(design.alternatives)])


def _named(design: Design, name: str) -> Design:
    return edited(design, {("project", "design_name"): name or None})


def alternative_like(design: Design) -> int | None:
    """The index of an alternative that has the design's own inputs."""
    for index, alternative in enumerate(design.alternatives):
        whole = whole_design(design, alternative)
        if all(getattr(whole, name) == getattr(design, name) for name in _SECTIONS):
            return index
    return None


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


def renamed(design: Design, index: int | None, name: str) -> Design:
    """None stands for the design itself. An empty name brings back the automatic one."""
    if index is None:
        return _named(design, name.strip())
    return edited(design, {("alternative", index, "name"): name.strip() or None})


def with_conditions_shared(design: Design, index: int, is_shared: bool) -> Design:
    """The alternative takes the design's operating conditions from now on, or keeps those that it has now."""
    alternative = design.alternatives[index]
    whole = whole_design(design, alternative)
    conditions = {name: None if is_shared else getattr(whole, name) for name in CONDITIONS}
    return _with_one(design, index, alternative.model_copy(update=conditions))


def swapped(design: Design, index: int) -> Design:
    """The alternative becomes the design, and the design takes its place. No column's inputs change."""
    chosen = design.alternatives[index]
    present = whole_design(design, chosen)
    own_conditions = [name for name in CONDITIONS if name in _own_sections(chosen)]
    alternatives = []
    for n, each in enumerate(design.alternatives):
        if n == index:
            alternatives.append(_as_alternative(design, design.project.design_name, own_conditions))
            continue
        whole = whole_design(design, each)
        differing = (name for name in CONDITIONS if getattr(whole, name) != getattr(present, name))
        conditions = {*differing, *(name for name in CONDITIONS if name in _own_sections(each))}
        alternatives.append(_as_alternative(whole, each.name, conditions))
    return _named(_with(present, alternatives), chosen.name)


def _holds_together(whole: Design) -> bool:
    try:
        check_shaft_keys(whole)
    except InputError:
        return False
    return True


def carried_over(before: Design, after: Design) -> Design:
    """`after`, for a change that gives the design other positions, or other names for them.

    An alternative keeps its parts. It also keeps the load cases that it had, where the new ones do not suit it: a
    bearing alone cannot take the forces on a shaft, nor a shaft the temperatures of a position that it lacks.
    """
    if before.position_names == after.position_names or before.alternatives != after.alternatives:
        return after
    alternatives = []
    for each in before.alternatives:
        earlier = whole_design(before, each)
        conditions = [name for name in CONDITIONS if name in _own_sections(each)]
        kept = _as_alternative(earlier, each.name, conditions)
        if not _holds_together(whole_design(after, kept)):
            kept = _as_alternative(earlier, each.name, [*conditions, "cases"])
        alternatives.append(kept if _holds_together(earlier) else each)
    return _with(after, alternatives)
