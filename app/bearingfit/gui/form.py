"""A column of fields under headings: the usual few first, overrides folded away."""

import re
from collections.abc import Callable, Mapping
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QGridLayout, QLabel, QScrollArea, QToolButton, QVBoxLayout, QWidget

from bearingfit.gui.document import Document
from bearingfit.gui.fields import ComboBox, Field, MaterialField, make_field
from bearingfit.gui.sharing import SharedBox
from bearingfit.model.design import OwnMaterial
from bearingfit.model.design.editing import location_of
from bearingfit.model.design.sharing import USUALLY_SHARED, is_of_one_position, shared_key
from bearingfit.standards import tables

Condition = Callable[[], bool]
_MAX_LETTERS_OF_A_NAME = 5  # a longer one would push the fields out of the form


def stack(holder: QWidget, *widgets: QWidget, spacing: int = 0) -> QVBoxLayout:
    """Lays the widgets out one below the other, without a margin."""
    column = QVBoxLayout(holder)
    column.setContentsMargins(0, 0, 0, 0)
    column.setSpacing(spacing)
    for widget in widgets:
        column.addWidget(widget)
    return column


class Group(QWidget):
    def __init__(
        self,
        document: Document,
        title: str,
        folded: bool,
        when: Condition | None = None,
        everywhere: bool = False,
    ) -> None:
        super().__init__()
        self._everywhere = everywhere
        self._shared_boxes: dict[str, SharedBox] = {}
        self._scope = ""
        self.document, self.title, self._when = document, title, when
        self.fields: list[Field] = []
        self._conditions: dict[str, Condition] = {}
        self._given = 0
        self._body = QWidget()
        self._grid = QGridLayout(self._body)
        self._grid.setContentsMargins(8, 0, 0, 2)
        self._grid.setVerticalSpacing(3)
        self._grid.setColumnMinimumWidth(0, self.fontMetrics().horizontalAdvance("Measured clearancex"))
        self._grid.setColumnMinimumWidth(2, self.fontMetrics().horizontalAdvance("r/min"))
        self._grid.setColumnStretch(1, 1)

        self.heading = QToolButton()
        self.heading.setCheckable(True)
        self.heading.setAutoRaise(True)
        self.heading.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.heading.setStyleSheet(
            "QToolButton { border: none; font-weight: bold } :focus { text-decoration: underline }"
        )
        self.heading.setMinimumWidth(1)
        self.heading.setIconSize(self.heading.iconSize() * 0.6)
        self.heading.toggled.connect(self._unfold)
        stack(self, self.heading, self._body, spacing=2)
        self.heading.setChecked(not folded)
        self._unfold(not folded)

    def _unfold(self, open_: bool) -> None:
        self.heading.setArrowType(Qt.ArrowType.DownArrow if open_ else Qt.ArrowType.RightArrow)
        self._body.setVisible(open_)
        self._show_title()

    def _show_title(self) -> None:
        # An override must not hide unnoticed in a folded group.
        count = f"  ({self._given} given)" if self._given and not self.heading.isChecked() else ""
        self.heading.setText((self.title + self._scope).replace("&", "&&") + count)

    def add(self, *fields: str | Field, when: Condition | None = None) -> "Group":
        """A field with `when` shows only while that holds, or while it has a value."""
        for item in fields:
            field = make_field(self.document, item) if isinstance(item, str) else item
            row = self._grid.rowCount()
            for column, widget in enumerate((field.label, field.editor, field.unit)):
                self._grid.addWidget(widget, row, column)
            self._grid.addWidget(field.message, row + 1, 0, 1, 3)
            field.message.hide()
            self.fields.append(field)
            field.everywhere = self._everywhere
            if field.name in USUALLY_SHARED and not self._everywhere:
                self._shared_boxes[field.name] = box = SharedBox(self.document, location_of(field.name))
                self._grid.addWidget(box, row + 2, 1, 1, 2)
            if when:
                self._conditions[field.name] = when
            if isinstance(field, MaterialField):
                self._add_constants(field)
        return self

    def _add_constants(self, field: MaterialField) -> None:
        self.add(*(f"{field.name}.{key}" for key in OwnMaterial.model_fields), when=lambda: field.is_own)

    def add_widget(self, widget: QWidget) -> "Group":
        self._grid.addWidget(widget, self._grid.rowCount(), 0, 1, 3)
        return self

    @property
    def applies(self) -> bool:
        return self._when is None or self._when()

    def refresh(self, in_force: Mapping[str, str], problems: dict[str, str]) -> None:
        if self._when:
            self.setVisible(self.applies)
        if not self.applies:
            return
        self._given = 0
        for field in self.fields:
            location = field.location
            value = self.document.given(*location)
            has_value = value is not None
            self._given += has_value
            has_problem = bool(problems) and self.document.field_of(location) in problems
            if field.name in self._conditions:
                shown = has_value or has_problem or self._conditions[field.name]()
                for widget in (field.label, field.editor, field.unit):
                    widget.setVisible(shown)
            if has_problem:
                self.heading.setChecked(True)
            if box := self._shared_boxes.get(field.name):
                box.refresh(not field.editor.isHidden())
            if differing := self._differing(field):
                field.show_differing(differing, problems)
            else:
                field.refresh(value, in_force.get(field.name), problems)
        self._show_scope()
        self._show_title()

    def _differing(self, field: Field) -> dict[str, Any]:
        """By position, the values of a field that edits them all. Empty where they are alike."""
        document, location = self.document, field.location
        if not (
            self._everywhere and document.sharing.has_each(location) and document.sharing.differs(location)
        ):
            return {}
        return dict(zip(document.design.position_names, document.sharing.values(location), strict=True))

    def _is_of_one_position(self, field: Field) -> bool:
        sharing, location = self.document.sharing, field.location
        if sharing.has_each(location) and (self._everywhere or sharing.is_shared(location)):
            return False
        return is_of_one_position(location)

    def _show_scope(self) -> None:
        """On a shaft, the heading says whose inputs these are. Where they are mixed, those of one position do."""
        names = self.document.design.position_names
        shown = [field for field in self.fields if not field.editor.isHidden()] if names else []
        own = [field for field in shown if self._is_of_one_position(field)]
        name = names[self.document.position] if names else ""
        where = f"at {name}" if len(name) <= _MAX_LETTERS_OF_A_NAME else "here"
        # A shared input has its tick box to say so.
        is_all_own = own and all(field in own or shared_key(field.location) for field in shown)
        self._scope = f" · {where}" if is_all_own else " · all positions" if shown and not own else ""
        for field in self.fields:
            label = field.declared.label + (f" {where}" if field in own and not is_all_own else "")
            field.label.setText(label.replace("&", "&&"))


class Form(QScrollArea):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.groups: list[Group] = []
        page = QWidget()
        self._column = QVBoxLayout(page)
        self._column.setContentsMargins(6, 6, 6, 6)
        self._column.setSpacing(4)
        self._column.addStretch()
        self.setWidget(page)
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFixedWidth(self.fontMetrics().horizontalAdvance("0") * 49)

    def group(
        self, title: str, folded: bool = False, when: Condition | None = None, everywhere: bool = False
    ) -> Group:
        """A group with `when` shows only while that holds. With `everywhere`, it edits all positions of a shaft."""
        group = Group(self.document, title, folded, when, everywhere)
        self._column.insertWidget(len(self.groups), group)
        self.groups.append(group)
        return group

    def refresh(self, in_force: Mapping[str, str]) -> None:
        problems = self.document.problems
        for group in self.groups:
            group.refresh(in_force, problems)

    def restyle(self) -> None:
        """A widget with a style sheet keeps the old theme's colours until the sheet is set again."""
        for group in self.groups:
            group.heading.setStyleSheet(group.heading.styleSheet())
            for field in group.fields:
                field.restyle()

    def _find(self, field: str) -> Field | None:
        """The field of this name, or the one that holds it."""
        names = (f"{field}.", re.sub(r"\[\d+\]", "", field) + ".")
        fields = (each for group in self.groups if group.applies for each in group.fields)
        return next(
            (each for each in fields if any(name.startswith(f"{each.name}.") for name in names)), None
        )

    def has(self, field: str) -> bool:
        return self._find(field) is not None

    def go_to(self, field: str) -> None:
        """Unfold, scroll to and focus a field."""
        if found := self._find(field):
            self.show_widget(found.editor)

    def show_widget(self, widget: QWidget) -> None:
        for group in self.groups:
            if group.isAncestorOf(widget):
                group.heading.setChecked(True)
        self._column.activate()
        widget.setFocus(Qt.FocusReason.ShortcutFocusReason)
        self.ensureWidgetVisible(widget)


def note(text: str = "") -> QLabel:
    """A few lines of plain text within a form."""
    label = QLabel(text)
    label.setWordWrap(True)
    label.setTextFormat(Qt.TextFormat.PlainText)
    return label


def scrolling(text: QLabel, lines: int) -> QScrollArea:
    """A fixed height keeps what is beside it still under the pointer; a longer text scrolls."""
    text.setAlignment(Qt.AlignmentFlag.AlignTop)
    area = QScrollArea()
    area.setWidget(text)
    area.setWidgetResizable(True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setFixedHeight(lines * area.fontMetrics().height())
    return area


class Guide(QWidget):
    """The makers' advice beside the inputs: a list of topics, and a few lines on the one chosen."""

    def __init__(self, document: Document, name: str, question: str, topics: dict[str, str]) -> None:
        super().__init__()
        self.document = document
        self.box, self.advice = ComboBox(), note()
        self.box.setAccessibleName(name)
        self.box.setToolTip("What makers advise. It changes nothing in the design.")
        self.box.addItem(question, "")
        for topic, advice in topics.items():
            self.box.addItem(topic, advice)
        self.box.currentIndexChanged.connect(self._advise)
        document.changed.connect(self._advise)
        stack(self, self.box, self.advice, spacing=2)
        self.advice.hide()

    def _advise(self) -> None:
        self.advice.setText(self.document.units.prose(self.box.currentData()))
        self.advice.setVisible(bool(self.box.currentData()))


def class_guide(document: Document) -> Guide:
    topics = {
        f"{row['application']}: {row['classes']}": f"{row['classes']}. {row['why']}"
        for row in tables.rows("applications")
    }
    return Guide(document, "Guide to clearance classes", "Guide: which class for which machine?", topics)


def preload_guide(document: Document) -> Guide:
    topics = {row["topic"]: row["advice"] for row in tables.rows("preload/advice")}
    return Guide(document, "Guide to preload", "Guide: why, how and how much?", topics)
