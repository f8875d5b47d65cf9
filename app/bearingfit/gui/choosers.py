"""Which entry of a list the fields below show: a load case, or a position, load, section or mass of the shaft."""

from functools import partial

from PySide6.QtWidgets import QHBoxLayout, QMenu, QToolButton, QWidget

from bearingfit.gui import position_edits
from bearingfit.gui.document import Document, Load
from bearingfit.gui.fields import ComboBox
from bearingfit.model.design import MAX_CASES, Case
from bearingfit.model.design.conditions import case_name
from bearingfit.model.design.shaft_loads import LOAD_LISTS
from bearingfit.model.design.typed_numbers import as_typed
from bearingfit.model.shaft import new_entries
from bearingfit.model.shaft.loads import load_name

_SECTIONS = ("arrangement", "sections")
_MASSES = ("arrangement", "masses")


class Chooser(QWidget):
    def __init__(self, document: Document, name: str, tip: str, add_tip: str) -> None:
        super().__init__()
        self.document = document
        self.box, self.add, self.remove = ComboBox(), QToolButton(), QToolButton()
        self.box.setAccessibleName(name)
        self.box.setToolTip(tip)
        self.add.setText("Add")
        self.add.setToolTip(add_tip)
        self.remove.setText("Remove")
        self._names: list[str] = []
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.box, 1)
        row.addWidget(self.add)
        row.addWidget(self.remove)

    def _offer(self, names: list[str], chosen: int, may_add: bool, may_remove: bool) -> None:
        if names != self._names:
            self._names = names
            self.box.clear()
            self.box.addItems(names)
        self.box.setCurrentIndex(chosen)
        self.add.setEnabled(may_add)
        self.remove.setEnabled(may_remove)


class CaseChooser(Chooser):
    def __init__(self, document: Document) -> None:
        tip = "The load case that the fields and plots show. The findings cover every load case."
        super().__init__(document, "Load case", tip, "Add a copy of this load case")
        self.box.activated.connect(document.choose_case)
        self.add.clicked.connect(self._add)
        self.remove.clicked.connect(self._remove)

    def _add(self) -> None:
        """A copy of the chosen load case, after the last."""
        document, cases = self.document, self.document.data.get("case", [{}])
        copy = cases[document.case] | {"name": f"Case {len(cases) + 1}"}
        document.apply({("case",): [*cases, copy]}, "Add load case")
        document.choose_case(len(cases))

    def _remove(self) -> None:
        cases = list(self.document.data["case"])
        del cases[self.document.case]
        self.document.apply({("case",): cases}, "Remove load case")

    def refresh(self) -> None:
        cases = self.document.design.cases or (Case(),)
        names = [f"{index + 1} of {len(cases)}: {case_name(case, index)}" for index, case in enumerate(cases)]
        self._offer(names, self.document.case, len(names) < MAX_CASES, len(names) > 1)


class PositionChooser(Chooser):
    def __init__(self, document: Document) -> None:
        tip = "The position that the fields and the other tabs show."
        super().__init__(document, "Position", tip, "Add a ball bearing where the shaft has room for one")
        self.remove.setToolTip("Remove this position. Of two, the other stays as a bearing alone")
        self.box.activated.connect(document.choose_position)
        self.add.clicked.connect(lambda: position_edits.add(document))
        self.remove.clicked.connect(lambda: position_edits.remove(document))

    def refresh(self) -> None:
        document, given = self.document, self.document.design.position_names
        names = [f"{number} of {len(given)}: {name}" for number, name in enumerate(given, 1)]
        self._offer(
            names, document.position, position_edits.may_add(document), position_edits.may_remove(document)
        )


class LoadChooser(Chooser):
    def __init__(self, document: Document) -> None:
        tip = "The load that the fields show. Each load case has its own loads."
        super().__init__(document, "Load", tip, "Add a force, a gear, or a belt or chain to this load case")
        self.kinds = QMenu(self)
        for kind, label in zip(LOAD_LISTS, ("&Force", "&Gear", "&Belt or chain"), strict=True):
            self.kinds.addAction(label, partial(self._add, kind))
        self.add.setMenu(self.kinds)
        self.add.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.box.setPlaceholderText("No load yet")
        self.box.activated.connect(lambda index: document.choose_load(document.loads[index]))
        self.remove.clicked.connect(self._remove)

    def _entries(self, kind: str) -> list[object]:
        return list(self.document.given("case", self.document.case, kind) or ())

    def _add(self, kind: str) -> None:
        document, entries = self.document, self._entries(kind)
        if shaft := document.shaft:
            entry = new_entries.new_load(shaft, document.case, kind)
            document.apply({("case", document.case, kind): [*entries, entry]}, f"Add {kind}")
            document.choose_load(Load(kind, len(entries)))

    def _remove(self) -> None:
        if load := self.document.load:
            entries = self._entries(load.kind)
            del entries[load.entry]
            self.document.apply({("case", self.document.case, load.kind): entries}, f"Remove {load.kind}")

    def refresh(self) -> None:
        document, loads, cases = self.document, self.document.loads, self.document.design.cases
        names = [
            f"{number} of {len(loads)}: {load_name(load.kind, load.entry, getattr(cases[document.case], load.kind))}"
            for number, load in enumerate(loads, 1)
        ]
        chosen = loads.index(document.load) if document.load else -1
        self._offer(names, chosen, not document.problems, bool(loads))


class SectionChooser(Chooser):
    def __init__(self, document: Document) -> None:
        tip = "With sections the shaft bends, and its slope tilts the bearings."
        super().__init__(document, "Section", tip, "Add the first section, or split this section in two")
        self.box.setPlaceholderText("None: a rigid shaft")
        self.box.activated.connect(document.choose_section)
        self.add.clicked.connect(self._add)
        self.remove.clicked.connect(self._remove)

    def _add(self) -> None:
        document, index = self.document, self.document.section
        if sections := document.given(*_SECTIONS):
            document.apply({_SECTIONS: new_entries.with_section_split(sections, index)}, "Add section")
            document.choose_section(index + 1)
        elif shaft := document.shaft:
            document.apply({_SECTIONS: new_entries.first_sections(shaft)}, "Add section")

    def _remove(self) -> None:
        kept = new_entries.without_section(self.document.given(*_SECTIONS), self.document.section)
        self.document.apply({_SECTIONS: kept}, "Remove section")

    def refresh(self) -> None:
        document, sections = self.document, self.document.design.arrangement.sections
        length = partial(as_typed, stored="mm", units=document.units)
        names = [
            f"{number}: Ø{length(each.diameter_mm)}, {length(each.from_mm)} to {length(each.to_mm)}"
            for number, each in enumerate(sections, 1)
        ]
        may_add = bool(sections) or not document.problems
        self._offer(names, document.section if sections else -1, may_add, bool(sections))


class MassChooser(Chooser):
    def __init__(self, document: Document) -> None:
        tip = "A rotor, wheel or tool. Its mass lowers the critical speed."
        super().__init__(document, "Mass", tip, "Add the mass of a rotor, wheel or tool")
        self.box.setPlaceholderText("No mass yet")
        self.box.activated.connect(document.choose_mass)
        self.add.clicked.connect(self._add)
        self.remove.clicked.connect(self._remove)

    def _add(self) -> None:
        document, masses = self.document, self.document.given(*_MASSES) or []
        if shaft := document.shaft:
            document.apply({_MASSES: [*masses, new_entries.new_mass(shaft)]}, "Add mass")
            document.choose_mass(len(masses))

    def _remove(self) -> None:
        masses = list(self.document.given(*_MASSES))
        del masses[self.document.mass]
        self.document.apply({_MASSES: masses}, "Remove mass")

    def _with_unit(self, value: float, unit: str) -> str:
        units = self.document.units
        return f"{as_typed(value, unit, units)} {units.unit(unit).symbol}"

    def refresh(self) -> None:
        document, masses = self.document, self.document.design.arrangement.masses
        names = [
            f"{number}: {self._with_unit(each.mass_kg, 'kg')} at {self._with_unit(each.at_mm, 'mm')}"
            for number, each in enumerate(masses, 1)
        ]
        self._offer(names, document.mass if masses else -1, not document.problems, bool(masses))
