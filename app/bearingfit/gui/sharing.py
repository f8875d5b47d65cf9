"""Which positions of a shaft an edit reaches, and the tick box that parts a shared input."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from PySide6.QtWidgets import QCheckBox

from bearingfit.model.design.editing import Location, declaration
from bearingfit.model.design.positions import changes_in_design, is_temperature
from bearingfit.model.design.shaft import POSITION_SECTIONS
from bearingfit.model.design.sharing import at_all_positions, at_each_position, shared_key

if TYPE_CHECKING:
    from bearingfit.gui.document import Document


class Sharing:
    def __init__(self, document: "Document") -> None:
        self._document = document
        self.parted: set[str] = set()  # by the user, though their values may still be alike

    def has_each(self, location: Location) -> bool:
        """Whether the design is a shaft, and each of its positions has such an input."""
        is_of_each = location[0] in POSITION_SECTIONS or is_temperature(location)
        return is_of_each and bool(self._document.design.positions)

    def values(self, location: Location) -> list[Any]:
        """At each position, with the default where nothing is given."""
        document, default = self._document, declaration(location).default
        given = at_each_position(document.design, document.data, location)
        return [default if value is None else value for value in given]

    def differs(self, location: Location) -> bool:
        values = self.values(location)
        return any(value != values[0] for value in values)

    def is_shared(self, location: Location) -> bool:
        key = shared_key(location)
        # The constants of an own material are shared as long as the whole material is.
        whole = location if is_temperature(location) else location[:2]
        return key is not None and key not in self.parted and not self.differs(whole)

    def in_design(self, changes: Mapping[Location, Any], everywhere: bool = False) -> dict[Location, Any]:
        """The edits of the chosen position as edits of the whole design."""
        design, located = self._document.design, dict[Location, Any]()
        for location, value in changes.items():
            if self.has_each(location) and (everywhere or self.is_shared(location)):
                located |= at_all_positions(design, location, value)
            else:
                if self.has_each(location) and (key := shared_key(location)):
                    self.parted.add(key)  # or a half-typed value that equals the others would join them
                located |= changes_in_design(design, self._document.position, {location: value})
        return located

    def share(self, location: Location, is_shared: bool) -> None:
        """Shared again, all positions take the chosen one's value."""
        document, key = self._document, str(shared_key(location))
        document.end_step()
        if is_shared:
            self.parted.discard(key)
            document.apply(at_all_positions(document.design, location, document.given(*location)), "Share")
        else:
            self.parted.add(key)
        document.show_all()


class SharedBox(QCheckBox):
    """Under an input that the positions usually share."""

    def __init__(self, document: "Document", steps: Location) -> None:
        super().__init__("Same at all positions")
        self._document, self._steps = document, steps
        self.setAccessibleName(f"{declaration(steps).label}: same at all positions")
        self.setToolTip("Without the tick, each position has its own value. With it, all take this one.")
        self.clicked.connect(lambda is_ticked: document.sharing.share(document.locate(steps), is_ticked))
        self.hide()

    def refresh(self, is_offered: bool) -> None:
        document = self._document
        is_offered = is_offered and bool(document.design.positions)
        if is_offered == self.isHidden():
            self.setVisible(is_offered)
        if is_offered:
            self.setChecked(document.sharing.is_shared(document.locate(self._steps)))
