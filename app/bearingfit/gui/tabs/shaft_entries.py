"""The tables under the shaft's drawing, on two pages, and the buttons that add to them."""

from collections.abc import Callable, Mapping
from functools import partial
from itertools import pairwise

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QFrame, QHBoxLayout, QLabel, QPushButton, QScrollArea, QToolButton, QWidget

from bearingfit.errors import InputError
from bearingfit.gui import position_edits
from bearingfit.gui.designation import CandidatesButton, find_bearing
from bearingfit.gui.document import Document
from bearingfit.gui.entry_table import EntryTable
from bearingfit.gui.fields import Field
from bearingfit.gui.form import note, stack
from bearingfit.gui.tabs import shaft_columns as columns
from bearingfit.gui.tabs.base import show_if
from bearingfit.model.design.conditions import case_name
from bearingfit.model.design.editing import Location, field_name
from bearingfit.model.design.shaft_checks import MAX_PARTS
from bearingfit.model.design.shaft_loads import LOAD_LISTS
from bearingfit.model.shaft import new_entries, remedies, sections

_NO_LOAD = "No load yet. Add a force, a gear or a belt with the buttons above."
_NO_SECTION = (
    "The shaft is taken as rigid. Add a section, and it bends: the first sections fit the bearings, and follow them "
    "until you change one."
)
_ONLY_WEIGHT = "No load but the own weight. Add a force, a gear or a belt with the buttons above."
_NO_MASS = "No mass yet. That of a rotor, wheel or tool loads the bearings, and lowers the critical speed."
_WEIGHING = "The masses and sections weigh on the shaft, along −y. Do not enter their weight as a force too."
_WEIGHTLESS = (
    "“Own weight” is off, so the masses do not load the bearings. They only lower the critical speed."
)
_OWN_WEIGHT = ("arrangement", "own_weight")
_ADDING_TIPS = {
    "Bearing": "Add a ball bearing where the shaft has room for one",
    "Force": "Add a force to this load case",
    "Gear": "Add a gear to this load case",
    "Belt": "Add a belt or a chain to this load case",
    "Section": "Add sections that fit the bearings, or split the chosen section in two",
    "Mass": "Add the mass of a rotor, wheel or tool",
}


def _page(*widgets: QWidget) -> QScrollArea:
    holder, page = QWidget(), QScrollArea()
    column = stack(holder, *widgets, spacing=6)
    column.setContentsMargins(2, 4, 0, 2)
    column.addStretch(1)
    page.setWidget(holder)
    page.setWidgetResizable(True)
    page.setFrameShape(QFrame.Shape.NoFrame)
    page.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    return page


class Entries(QObject):
    field_requested = Signal(str)  # the first cell to fill in a new row

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self.document = document
        self.positions = EntryTable(document, "position", "bearing", columns.bearings(document))
        by_kind = {"force": columns.FORCES, "gear": columns.gears(document), "belt": columns.BELTS}
        self.loads = {kind: EntryTable(document, f"case.{kind}", kind, by_kind[kind]) for kind in LOAD_LISTS}
        self.sections = EntryTable(document, "arrangement.sections", "section", columns.SECTIONS)
        self.masses = EntryTable(document, "arrangement.masses", "mass", columns.MASSES)
        self.tables = (self.positions, *self.loads.values(), self.sections, self.masses)
        self._of_case, self._no_section, self.of_masses = note(), note(_NO_SECTION), note()
        self.candidates = CandidatesButton(document)
        self.positions.link_followed.connect(lambda: find_bearing(document, parent))
        self.pages = (
            _page(self.positions, self.candidates, self._of_case, *self.loads.values()),
            _page(self._no_section, self.sections, self.masses, self.of_masses),
        )
        self.positions.removal_requested.connect(self._remove_position)
        self.sections.removal_requested.connect(self._remove_section)
        self.masses.removal_requested.connect(self._remove_mass)
        for noun, table in self.loads.items():
            table.removal_requested.connect(partial(self._remove, table, noun))
        for table in self.tables:
            table.grew.connect(self._order_the_focus)
        self.add: dict[str, QToolButton] = {}  # by their text
        self.buttons = self._adding_buttons()

    def _adding_buttons(self) -> QWidget:
        actions: dict[str, Callable[[], None]] = {
            "Bearing": self._add_position,
            **{kind.capitalize(): partial(self._add_load, kind) for kind in LOAD_LISTS},
            "Section": self._add_section,
            "Mass": self._add_mass,
        }
        holder = QWidget()
        row = QHBoxLayout(holder)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(3)
        row.addWidget(QLabel("Add:"))
        for text, action in actions.items():
            self.add[text] = button = QToolButton()
            button.setText(text)
            button.setToolTip(_ADDING_TIPS[text])
            button.setAccessibleName(f"Add {text.lower()}")
            button.clicked.connect(action)
            row.addWidget(button)
        return holder

    def _order_the_focus(self) -> None:
        """Tab and Enter go from cell to cell, and only then to the buttons that remove a row."""
        cells = [cell.editor for table in self.tables for cell in table.cells]
        removing = [row.remove for table in self.tables for row in table.rows]
        for before, after in pairwise([self.add["Mass"], *cells, *removing]):
            QWidget.setTabOrder(before, after)

    def _add_position(self) -> None:
        position_edits.add(self.document)
        self.field_requested.emit(f"position[{self.document.position + 1}].bearing.designation")

    def _append(self, table: EntryTable, entry: object, noun: str, also: Mapping[Location, object]) -> None:
        entries = table.entries
        self.document.apply({table.location: [*entries, entry], **also}, f"Add {noun}")
        self.field_requested.emit(field_name((*table.location, len(entries), "at_mm")))

    def _add_load(self, kind: str) -> None:
        self._append(
            self.loads[kind], new_entries.new_load(self.document.design, self.document.case), kind, {}
        )

    def _add_mass(self) -> None:
        """Whoever enters a rotor expects it to load the bearings. A later mass leaves the user's choice alone."""
        weight: dict[Location, object] = {} if self.masses.entries else {_OWN_WEIGHT: True}
        self._append(self.masses, new_entries.new_mass(self.document.design), "mass", weight)

    def _add_section(self) -> None:
        document, chosen = self.document, self.document.section
        if given := document.given(*sections.SECTIONS):
            longer, chosen = sections.with_section_split(given, chosen), chosen + 1
        else:
            try:
                longer = sections.fitted_sections(document.design)
            except InputError as error:  # the bearings must be known first
                self.field_requested.emit(error.field)
                return
        document.apply({sections.SECTIONS: longer}, "Add section")
        self.field_requested.emit(field_name((*sections.SECTIONS, chosen, "diameter_mm")))

    def _remove(self, table: EntryTable, noun: str, row: int) -> None:
        entries = table.entries
        del entries[row]
        self.document.apply({table.location: entries}, f"Remove {noun}")

    def _remove_mass(self, row: int) -> None:
        kept = self.masses.entries
        del kept[row]
        changes: dict[Location, object] = {self.masses.location: kept}
        if not (kept or self.sections.entries):
            changes[_OWN_WEIGHT] = None
        self.document.apply(changes, "Remove mass")

    def _remove_position(self, row: int) -> None:
        self.document.choose_position(row)
        position_edits.remove(self.document)

    def _remove_section(self, row: int) -> None:
        kept = sections.without_section(self.document.given(*sections.SECTIONS), row)
        self.document.apply({sections.SECTIONS: kept}, "Remove section")

    def cell(self, field: str) -> Field | None:
        return next(filter(None, (table.cell(field) for table in self.tables if table.entries)), None)

    def refresh(self, in_force: Mapping[str, str]) -> None:
        document, given = self.document, self.document.design.arrangement
        self.positions.refresh(document.position, in_force)
        for kind, table in self.loads.items():
            load = document.load
            table.refresh(load.entry if load and load.kind == kind else None, in_force)
        self.sections.refresh(document.section, in_force)
        self.masses.refresh(document.mass, in_force)
        show_if(self._no_section, not given.sections)
        self.of_masses.setText((_WEIGHING if given.own_weight else _WEIGHTLESS) if given.masses else _NO_MASS)
        self.candidates.refresh()
        self._show_case()
        self._enable_buttons()

    def _show_case(self) -> None:
        document, cases = self.document, self.document.design.cases
        words = [f"Loads of {case_name(cases[document.case], document.case)}:"] if len(cases) > 1 else []
        no_load = _ONLY_WEIGHT if document.design.arrangement.own_weight else _NO_LOAD
        self._of_case.setText(" ".join(words + ([] if document.loads else [no_load])))
        show_if(self._of_case, bool(self._of_case.text()))

    def _enable_buttons(self) -> None:
        """A new row would take away a wrong value that is still to be mended."""
        document, design = self.document, self.document.design
        places_mm = {
            load.at_mm for case in design.cases for kind in LOAD_LISTS for load in getattr(case, kind)
        }
        counts = {"Section": len(design.arrangement.sections), "Mass": len(design.arrangement.masses)}
        for text, button in self.add.items():
            has_room = counts.get(text, len(places_mm)) < MAX_PARTS
            button.setEnabled(
                position_edits.may_add(document) if text == "Bearing" else has_room and not document.typos
            )
        for row in self.positions.rows:
            row.remove.setEnabled(position_edits.may_remove(document))


class Offers(QWidget):
    """A button for each remedy, where the arrangement or the sections do not suit the bearings."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.words, bold = QLabel(), self.font()
        bold.setBold(True)
        self.words.setFont(bold)
        self.buttons: list[QPushButton] = []
        self._offered: list[remedies.Remedy] = []
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(4, 0, 0, 2)
        self._row.addWidget(self.words)
        self._row.addStretch(1)

    def _take(self, index: int) -> None:
        remedy = self._offered[index]
        self.document.change_to(remedy.design, remedy.label)

    def _find(self) -> tuple[str, list[remedies.Remedy]]:
        document, shown = self.document, self.document.shown
        if "arrangement.kind" in document.problems:
            return "The arrangement does not suit these bearings.", remedies.for_the_arrangement(
                document.design
            )
        if document.is_refused or (shown and any(each.code == "section_differs" for each in shown.findings)):
            return "The sections do not fit what is on the shaft.", remedies.for_the_sections(document.design)
        return "", []

    def refresh(self) -> None:
        words, self._offered = self._find()
        self.words.setText(words)
        for index in range(len(self.buttons), len(self._offered)):
            self.buttons.append(button := QPushButton())
            button.clicked.connect(partial(self._take, index))
            self._row.insertWidget(index + 1, button)
            button.hide()
        for index, button in enumerate(self.buttons):
            show_if(button, index < len(self._offered))
        for button, remedy in zip(self.buttons, self._offered, strict=False):
            button.setText(remedy.label.replace("&", "&&"))
        show_if(self, bool(self._offered))
