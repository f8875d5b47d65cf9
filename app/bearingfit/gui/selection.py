"""Which position, load case, load, section and mass of a design the fields show.

The tabs of a bearing see one position of a shaft as they see a bearing alone, and name its inputs as a single
bearing's. This is where those names become the shaft's.
"""

from typing import Any, NamedTuple

from PySide6.QtCore import QObject

from bearingfit.model.design import Design
from bearingfit.model.design.editing import (
    Location,
    field_name,
    location_of,
    typed_in,
    value_at,
)
from bearingfit.model.design.positions import (
    FROM_THE_FORCES,
    is_temperature,
    location_on_shaft,
)
from bearingfit.model.design.shaft import POSITION_SECTIONS
from bearingfit.model.design.shaft_loads import LOAD_LISTS


class Load(NamedTuple):
    """One of a load case's loads on a shaft."""

    kind: str  # the list that it is in
    entry: int


class Selection(QObject):
    def __init__(self, design: Design, parent: QObject | None) -> None:
        super().__init__(parent)
        self.design, self.data = design, typed_in(design)
        self.case = self.position = self.section = self.mass = 0
        self.load: Load | None = None

    def show_all(self) -> None:
        """Called after each new choice."""
        raise NotImplementedError

    def locate(self, steps: Location) -> Location:
        """A field's name leaves out which position, case, load, section or mass it means: the chosen one."""
        match steps:
            case ("case", str(kind), key) if kind in LOAD_LISTS:
                return ("case", self.case, kind, self.load.entry if self.load else 0, key)
            case ("case", *rest):
                return ("case", self.case, *rest)
            case ("arrangement", "sections", key):
                return ("arrangement", "sections", self.section, key)
            case ("arrangement", "masses", key):
                return ("arrangement", "masses", self.mass, key)
            case ("position", str(key)):
                return ("position", self.position, key)
        return steps

    def is_derived(self, location: Location) -> bool:
        """A bearing's load is no input on a shaft."""
        return bool(self.design.positions) and location[0] == "case" and location[-1] in FROM_THE_FORCES

    def _in_design(self, location: Location) -> Location:
        is_moved = self.design.positions and not self.is_derived(location)
        return location_on_shaft(self.position, location) if is_moved else location

    def field_of(self, location: Location) -> str:
        """Its name among `problems` and `typos`."""
        return field_name(self._in_design(location))

    def given(self, *location: str | int) -> Any:
        """What the user gave there; None if nothing."""
        value = value_at(self.data, self._in_design(location))
        if isinstance(value, dict) and is_temperature(location):
            return value.get(self.design.position_names[self.position])
        return value

    @property
    def loads(self) -> list[Load]:
        """Those of the chosen case."""
        lists = ((kind, self.given("case", self.case, kind) or ()) for kind in LOAD_LISTS)
        return [Load(kind, entry) for kind, entries in lists for entry in range(len(entries))]

    def _keep_choices_within(self) -> None:
        design = self.design
        self.case = min(self.case, max(len(design.cases) - 1, 0))
        self.position = min(self.position, max(len(design.positions) - 1, 0))
        self.mass = min(self.mass, max(len(design.arrangement.masses) - 1, 0))
        self.section = min(self.section, max(len(design.arrangement.sections) - 1, 0))
        if self.load not in (loads := self.loads):
            self.load = loads[0] if loads else None

    def choose_case(self, index: int) -> None:
        if index != self.case:
            self.case = index
            self._keep_choices_within()
            self.show_all()

    def choose_position(self, index: int) -> None:
        if index != self.position and index < len(self.design.positions):
            self.position = index
            self.show_all()

    def choose_load(self, load: Load) -> None:
        if load != self.load and load in self.loads:
            self.load = load
            self.show_all()

    def choose_section(self, index: int) -> None:
        if index != self.section and index < len(self.design.arrangement.sections):
            self.section = index
            self.show_all()

    def choose_mass(self, index: int) -> None:
        if index != self.mass and index < len(self.design.arrangement.masses):
            self.mass = index
            self.show_all()

    def bring_up(self, field: str) -> str:
        """Chooses the position, case, load, section or mass of a field. Gives its name in the forms."""
        location = location_of(field)
        match location:
            case ("position", int(index), str(key), *_):
                self.choose_position(index)
                return field_name(location[2:] if key in POSITION_SECTIONS else ("position", key))
            case ("case", int(index), *rest):
                self.choose_case(index)
                if len(rest) > 1 and isinstance(rest[1], int):
                    self.choose_load(Load(str(rest[0]), rest[1]))
            case ("arrangement", "sections", int(index), *_):
                self.choose_section(index)
            case ("arrangement", "masses", int(index), *_):
                self.choose_mass(index)
        return field
