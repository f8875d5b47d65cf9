"""A designation with another clearance or preload class in it."""

import re
from dataclasses import replace
from typing import Literal

from bearingfit.standards.designations.description import reading_or_none
from bearingfit.standards.designations.reading import Reading

Matter = Literal["clearance_class", "preload_class"]
NORMAL_CLASS = "CN"  # designations leave it out


def without_classes(reading: Reading) -> Reading:
    """Without the classes, and without the way in which it was written."""
    unworded = replace(reading, parts=(), found=None, ignored=(), cautions=(), notes=())
    return replace(unworded, clearance_class=None, preload_class=None)


def with_class(designation: str, matter: Matter, name: str) -> str | None:
    """None where it states no such class, or where the new text would not read as the same bearing in this one.

    >>> with_class("6310-2Z/C3", "clearance_class", "C4"), with_class("6310-2Z/C3", "clearance_class", "CN")
    ('6310-2Z/C4', '6310-2Z')
    >>> with_class("7012CDB/GNP4", "preload_class", "GL"), with_class("6205/P63", "clearance_class", "C4")
    ('7012CDB/GLP4', None)
    """
    old = reading_or_none(designation)
    stated = getattr(old, matter) if old else None
    if stated == name:
        return designation
    if old is None or stated is None or old.clearance_is_fixed:
        return None
    found = list(re.finditer(re.escape(stated), designation, re.IGNORECASE))
    if len(found) != 1:  # in a description, the other may be the name of a machine
        return None
    before, after = designation[: found[0].start()], designation[found[0].end() :]
    if name != NORMAL_CLASS:
        text = before + name + after
    else:
        text = before + after if after[:1].isalnum() else before.rstrip(" /-.") + after
    new = reading_or_none(text)
    is_same_bearing = new is not None and without_classes(new) == without_classes(old)
    return text if is_same_bearing and (getattr(new, matter) or NORMAL_CLASS) == name else None
