"""Which load case the fields and plots show."""

from PySide6.QtWidgets import QHBoxLayout, QToolButton, QWidget

from bearingfit.gui.document import Document
from bearingfit.gui.fields import ComboBox
from bearingfit.model.design import MAX_CASES, Case
from bearingfit.model.design.conditions import case_name


class CaseChooser(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.box, self.add, self.remove = ComboBox(), QToolButton(), QToolButton()
        self.box.setAccessibleName("Load case")
        self.box.setToolTip(
            "The load case that the fields and plots show. The findings cover every load case."
        )
        self.add.setText("Add")
        self.add.setToolTip("Add a copy of this load case")
        self.remove.setText("Remove")
        self._names: list[str] = []
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.box, 1)
        row.addWidget(self.add)
        row.addWidget(self.remove)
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
        if names != self._names:
            self._names = names
            self.box.clear()
            self.box.addItems(names)
        self.box.setCurrentIndex(self.document.case)
        self.add.setEnabled(len(names) < MAX_CASES)
        self.remove.setEnabled(len(names) > 1)
