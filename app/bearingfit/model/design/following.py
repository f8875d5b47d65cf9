"""An edit with all that follows from it, so that nothing stale survives in silence."""

import re
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from bearingfit.model.design import Design
from bearingfit.model.design.alternatives import carried_over
from bearingfit.model.design.differences import compared_designs
from bearingfit.model.design.editing import Location, edited, typed_in, value_at
from bearingfit.model.design.notices import Notice, listed, usual_for_a_wheel
from bearingfit.model.design.positions import position_design, with_what_follows
from bearingfit.model.design.stale import stale_values
from bearingfit.standards.designations import reading_or_none
from bearingfit.standards.designations.rewriting import NORMAL_CLASS, Matter, with_class

_TITLE: Location = ("project", "title")
_NOTES: Location = ("project", "notes")
_WHOLE_CLASS = re.compile(r"C[1-5NM]\w*|G[A-Z]|[A-Za-z]{1,2}\d{1,2}")  # of clearance, of preload, or a fit
_MAX_TITLE = 200
_MAX_NOTICES = 3


class Followed(NamedTuple):
    design: Design
    notices: tuple[Notice, ...]


def _names(design: Design) -> Iterator[str | None]:
    """What a title may call the bearings, their classes and fits. None where a name is missing or half typed."""
    for index in range(len(design.positions) or 1):
        given = position_design(design, index)
        reading = reading_or_none(given.bearing.designation or "")
        yield reading.size.name if reading else None
        classes = (
            given.bearing.clearance_class or (reading and (reading.clearance_class or NORMAL_CLASS)),
            given.preload.preload_class or (reading and reading.preload_class),
            given.shaft.fit,
            given.housing.fit,
        )
        yield from (each if each and _WHOLE_CLASS.fullmatch(each) else None for each in classes)


def _as_a_word(name: str) -> re.Pattern[str]:
    """A bearing's number is written with or without its space, and may have letters after it."""
    is_number = name[-3:].isdigit()
    return re.compile(
        rf"(?<!\w){' ?'.join(map(re.escape, name.split()))}(?!{'[0-9]' if is_number else '[A-Za-z0-9]'})"
    )


def _texts_followed(before: Design, after: Design) -> Followed:
    """The title takes the new name of a class, fit or bearing. Only the user can mend the notes."""
    title, notes = after.project.title, after.project.notes
    if (
        not (title or notes)
        or before.project != after.project
        or len(before.positions) != len(after.positions)
    ):
        return Followed(after, ())
    new_names = list(_names(after))
    changed = {
        old: new for old, new in zip(_names(before), new_names, strict=True) if old and old not in new_names
    }
    # The notes may well speak of an alternative.
    compared = {name for each in compared_designs(after)[1:] for name in _names(each)} if changed else set()
    outdated: list[str] = []
    for old, new in changed.items():
        # A title that names both is that of a comparison.
        if not _as_a_word(old).search(title) or (new and _as_a_word(new).search(after.project.title)):
            continue
        if new and len(title) + len(new) < _MAX_TITLE:
            title = _as_a_word(old).sub(new, title)
        else:
            outdated.append(old)
    notices = []
    if title != after.project.title:
        notices.append(
            Notice(f"The title is now “{title}”.", "Keep the old title", {_TITLE: after.project.title})
        )
    if outdated:
        notices.append(
            Notice(f"The title still names {listed(outdated)}.", "Clear the title", {_TITLE: None})
        )
    if in_notes := [old for old in changed if old not in compared and _as_a_word(old).search(notes)]:
        notices.append(
            Notice(f"The project's notes still name {listed(in_notes)}.", "Clear the notes", {_NOTES: None})
        )
    return Followed(edited(after, {_TITLE: title}) if title != after.project.title else after, tuple(notices))


def _designations_followed(before: Design, after: Design) -> Design:
    """A designation with the old class in it would be ordered as it stands."""
    if len(before.positions) != len(after.positions):
        return after
    changes: dict[Location, Any] = {}
    for index in range(len(after.positions) or 1):
        old, new = position_design(before, index), position_design(after, index)
        designation = new.bearing.designation or ""
        chosen: dict[Matter, tuple[str | None, str | None]] = {
            "clearance_class": (old.bearing.clearance_class, new.bearing.clearance_class),
            "preload_class": (old.preload.preload_class, new.preload.preload_class),
        }
        for matter, (old_class, new_class) in chosen.items():
            if new_class and new_class != old_class:
                designation = with_class(designation, matter, new_class.upper()) or designation
        if designation != (new.bearing.designation or ""):
            owner: Location = ("position", index) if after.positions else ()
            changes[*owner, "bearing", "designation"] = designation
    return edited(after, changes) if changes else after


def after_replacing(before: Design, after: Design) -> Followed:
    """For a step that gives a whole design, such as a piece of advice."""
    after = carried_over(before, after)
    followed, offer = _texts_followed(before, _designations_followed(before, after)), usual_for_a_wheel(after)
    offered_before = usual_for_a_wheel(before)
    # An offer is made when it arises. One that the user's own choice of ring or arrangement brings about is not.
    is_chosen = before.arrangement.kind == "adjusted_o" or before.cases != after.cases
    is_new = before.requirements.application != "wheel" or not is_chosen
    if offer and is_new and not (offered_before and offer.changes.keys() <= offered_before.changes.keys()):
        return Followed(followed.design, (*followed.notices, offer))
    return followed


def after_editing(before: Design, changes: Mapping[Location, Any]) -> Followed:
    """`changes` are located in the whole design. Raises InputError for a value that no design can hold."""
    after = edited(before, with_what_follows(before, changes))
    stale_notices: list[Notice] = []
    if any(location[-1] in ("designation", "bearing", "second") for location in changes):
        cleared, stale_notices = stale_values(before, after, changes)
        after = edited(after, cleared) if cleared else after
    followed = after_replacing(before, after)
    return Followed(followed.design, (*stale_notices, *followed.notices))


def with_earlier_notices(step: Followed, before: Followed) -> Followed:
    """A notice stays while other values are typed, as long as its button would still do what it says."""
    if not before.notices or len(step.design.positions) != len(before.design.positions):
        return step
    old, new = typed_in(before.design), typed_in(step.design)
    noticed_again = {location for notice in step.notices for location in notice.changes}
    kept = [
        notice
        for notice in before.notices
        if all(at not in noticed_again and value_at(old, at) == value_at(new, at) for at in notice.changes)
    ]
    return step._replace(notices=(*kept, *step.notices)[-_MAX_NOTICES:])
