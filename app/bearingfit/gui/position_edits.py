"""Adding and removing bearing positions, each as one undoable step. The menus and the Shaft tab share them."""

from bearingfit.errors import InputError
from bearingfit.gui.document import Document
from bearingfit.model.design.positions import without_position
from bearingfit.model.design.shaft import POSITION_LETTERS
from bearingfit.model.shaft.new_entries import with_new_position
from bearingfit.model.shaft.other_bearing import as_bearing_alone, with_other_bearing
from bearingfit.model.shaft.sections import with_sections_following
from bearingfit.model.shaft.supports import supports_of


def add_other_bearing(document: Document) -> None:
    if not document.design.positions and (alone := document.position_analysis):
        document.change_to(with_other_bearing(document.design, alone), "Add the other bearing")


def keep_alone(document: Document) -> None:
    """The chosen position, with the loads that the shaft gave it."""
    if shaft := document.shaft:
        document.change_to(as_bearing_alone(shaft, document.position), "Keep only one bearing")


def may_add(document: Document) -> bool:
    """Also to a shaft that is refused, since it may lack just that position. Its bearings must be known."""
    if document.typos or not 0 < len(document.design.positions) < len(POSITION_LETTERS):
        return False
    try:
        return not document.is_refused or bool(supports_of(document.design, outer_ring_turns=False))
    except InputError:
        return False


def add(document: Document) -> None:
    shaft = document.shaft  # only after waiting for it is a refusal known
    if may_add(document):
        document.change_to(with_new_position(document.design, shaft), "Add position")
        document.choose_position(len(document.design.positions) - 1)


def may_remove(document: Document) -> bool:
    """A bearing that is left alone needs the loads of the calculated shaft."""
    count = len(document.design.positions)
    return count > 2 or (count == 2 and not document.problems)


def remove(document: Document) -> None:
    """The chosen position."""
    if len(document.design.positions) > 2:
        shorter = without_position(document.design, document.position)
        document.change_to(with_sections_following(document.design, shorter), "Remove position")
    elif shaft := document.shaft:
        document.change_to(as_bearing_alone(shaft, 1 - document.position), "Remove position")
