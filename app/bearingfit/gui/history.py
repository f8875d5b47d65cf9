"""The steps of a design's undo history."""

from collections.abc import Callable
from typing import NamedTuple

from PySide6.QtGui import QUndoCommand

from bearingfit.model.design import Design
from bearingfit.model.design.editing import Location, typed_in
from bearingfit.model.design.following import Followed


class Typing(NamedTuple):
    """A run of values in one field, such as the keystrokes of a number or the moves of a drag."""

    location: Location
    run: int


def is_typed_alike(one: Design, other: Design) -> bool:
    """Equal designs can differ in a default that was typed, which is saved."""
    return one == other and typed_in(one) == typed_in(other)


class Edit(QUndoCommand):
    """The edits of one run of typing merge into one step."""

    def __init__(
        self,
        show: Callable[[Followed], None],
        before: Followed,
        after: Followed,
        label: str,
        typing: Typing | None,
    ) -> None:
        super().__init__(label)
        self._show, self.before, self._after, self.typing = show, before, after, typing

    def id(self) -> int:
        return -1 if self.typing is None else 1

    def mergeWith(self, other: QUndoCommand) -> bool:
        if not isinstance(other, Edit) or other.typing != self.typing:
            return False
        self._after = other._after
        self.setObsolete(is_typed_alike(self._after.design, self.before.design))
        return True

    def redo(self) -> None:
        self._show(self._after)

    def undo(self) -> None:
        self._show(self.before)
