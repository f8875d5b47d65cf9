"""A widget for each kind of declared input. A field shows the document's value and hands edits back to it."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtGui import QFocusEvent, QKeyEvent, QKeySequence, QWheelEvent
from PySide6.QtWidgets import QCheckBox, QComboBox, QLabel, QLineEdit, QWidget

from bearingfit.errors import InputError, Refusal
from bearingfit.gui import theme
from bearingfit.gui.document import Document, Typo
from bearingfit.model.design import OwnMaterial, typed_numbers
from bearingfit.model.design.declare import Input
from bearingfit.model.design.editing import Location, declaration, location_of
from bearingfit.standards.materials import material, materials

_NOTHING = object()
_OWN = "own"
_Key = QKeySequence.StandardKey
_KEYS_OF_TEXT = (_Key.SelectAll, _Key.Copy, _Key.Cut, _Key.Paste)


def _is_for_the_menus(event: QEvent) -> bool:
    """Undo belongs to the design, not to one field's text. On Linux a field would also take Ctrl+E and Ctrl+K."""
    if event.type() != QEvent.Type.ShortcutOverride or not isinstance(event, QKeyEvent):
        return False
    is_letter = Qt.Key.Key_A <= event.key() <= Qt.Key.Key_Z
    if is_letter and event.modifiers() & Qt.KeyboardModifier.ControlModifier:
        return not any(map(event.matches, _KEYS_OF_TEXT))
    return event.matches(_Key.Undo) or event.matches(_Key.Redo)


class LineEdit(QLineEdit):
    def __init__(self) -> None:
        super().__init__()
        self.setAcceptDrops(False)  # a dropped file is for the window

    def event(self, event: QEvent) -> bool:
        return False if _is_for_the_menus(event) else super().event(event)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        """A long text is left showing its beginning."""
        super().focusOutEvent(event)
        if event.reason() in (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason):
            self.setCursorPosition(0)


class ComboBox(QComboBox):
    def __init__(self) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(6)
        self.setMaxVisibleItems(20)

    def wheelEvent(self, event: QWheelEvent) -> None:
        """Scrolling down a form must not change what passes under the pointer."""
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()


class Field:
    """`name` is the key in the design file; "case.speed_rpm" stands for that key in the chosen case."""

    editor: QWidget

    def __init__(self, document: Document, name: str) -> None:
        self.document, self.name = document, name
        self._steps = location_of(name)
        self.declared: Input = declaration(self._steps)
        self.label, self.unit, self.message = QLabel(self.declared.label), QLabel(), QLabel()
        self.message.setWordWrap(True)
        self.message.setTextFormat(Qt.TextFormat.PlainText)
        self._shown: object = _NOTHING
        self._hinted: object = _NOTHING
        self._problem = ""
        self.everywhere = False  # on a shaft, whether it edits all positions and not the chosen one
        # Most values are wrong while half typed. Showing why at once would make the form jump at each key.
        self._pause = QTimer(self.message, singleShot=True, interval=500)
        self._pause.timeout.connect(self.message.show)

    def _attach(self, editor: QWidget) -> None:
        self.editor = editor
        editor.setObjectName(self.name)
        editor.setAccessibleName(self.declared.label)
        self.label.setBuddy(editor)
        self._show_help()

    def _show_help(self) -> None:
        help = self.document.units.prose(self.declared.help)
        for widget in (self.editor, self.label):
            # Tags make Qt wrap the tip.
            widget.setToolTip(f"<p>{help}</p><p><code>{self.name}</code></p>")
            widget.setWhatsThis(help)

    @property
    def location(self) -> Location:
        return self.document.locate(self._steps)

    def refresh(self, value: Any, in_force: str | None, problems: dict[str, str]) -> None:
        """`in_force` is what applies while the field is empty."""
        units = self.document.units
        field = self.document.field_of(self.location) if problems else ""
        typo = self.document.typos.get(field)
        shown = typo.text if typo else value
        if (state := self._state(shown)) != self._shown:
            self._shown = state
            self.unit.setText(units.unit(self.declared.unit).symbol)
            self._show(shown)
        if (in_force, units) != self._hinted:
            self._hinted = (in_force, units)
            self._show_help()
            self._show_in_force(units.name(in_force or ""))
        if problems.get(field, "") != self._problem:
            self._mark(problems.get(field, ""))

    def in_words(self, value: Any) -> str:
        if value is None or isinstance(value, str | bool):
            return str(value or "none")
        return typed_numbers.as_typed(value, self.declared.unit, self.document.units)

    def show_differing(self, values: Mapping[str, Any], problems: dict[str, str]) -> None:
        """For all positions at once, where they have values of their own."""
        self.refresh(
            None, ", ".join(f"{name}: {self.in_words(each)}" for name, each in values.items()), problems
        )

    def _state(self, shown: Any) -> object:
        """All on which the editor's content depends."""
        return shown, self.document.units, self.location, self.document.position

    def restyle(self) -> None:
        colour = theme.level_colour("error")
        outline = f"QLineEdit, QComboBox {{ border: 2px solid {colour.name()} }}"
        self.editor.setStyleSheet(outline if self._problem else "")
        self.message.setPalette(theme.text_palette(colour))

    def _mark(self, problem: str) -> None:
        before, self._problem = self._problem, problem
        if bool(problem) != bool(before):
            self.restyle()
        self.message.setText(f"✕ {problem}")
        if problem:
            self._pause.start()
        else:
            self._pause.stop()
            self.message.hide()

    def _commit(self, value: Any) -> None:
        # The editor already shows the value. An undo before the next refresh must not find it up to date.
        self._shown = _NOTHING
        self.document.type_in(self.location, value, self.declared.label, self.everywhere)

    def _show(self, value: Any) -> None:
        raise NotImplementedError

    def _show_in_force(self, text: str) -> None:
        """Only some kinds have a place for it."""


class TextField(Field):
    """Numbers, ranges and text, with a drop-down list where there are usual values."""

    def __init__(self, document: Document, name: str, with_list: bool = False) -> None:
        super().__init__(document, name)
        self.line = LineEdit()
        self._list: ComboBox | None = None
        self._offered: Sequence[str] = ()
        self._typing = False
        self._is_a_fit = name.endswith("fit")
        if with_list or self.declared.choices:
            self._list = ComboBox()
            self._list.setLineEdit(self.line)
            self._list.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
            # Completion would turn a typed K5 into k5, and letter case decides between hole and shaft.
            self._list.setCompleter(None)  # type: ignore[arg-type]
            self.offer([value for value, _ in self.declared.choices])
            self._list.textActivated.connect(self.enter)
        self._attach(self._list or self.line)
        self.line.textEdited.connect(self.enter)

    def offer(self, values: Sequence[str]) -> None:
        values = [self.document.units.name(each) for each in values]
        if self._list is not None and values != self._offered:
            self._offered, text, cursor = values, self.line.text(), self.line.cursorPosition()
            self._list.clear()
            self._list.addItems(values)
            self._set_text(text)
            self.line.setCursorPosition(cursor)

    def _parse(self, text: str) -> Any:
        kind, unit, units = self.declared.kind, self.declared.unit, self.document.units
        if not text.strip():
            return None
        if kind == "text":
            return typed_numbers.fit(text, units) if self._is_a_fit else text.strip()
        if kind == "readings":
            return typed_numbers.readings(text, units)
        return (
            list(typed_numbers.span(text, unit, units))
            if kind == "range"
            else typed_numbers.number(text, unit, units)
        )

    def enter(self, text: str) -> None:
        self._typing, self._shown = True, _NOTHING
        if self._list is not None and (listed := self._list.findText(text)) >= 0:
            # Or Qt enters the text again when the focus leaves, which may be in the middle of another edit.
            self._list.setCurrentIndex(listed)
        try:
            self._commit(self._parse(text))
            # The form may be refreshed later, and must then leave the text as it was typed.
            self._shown = self._state(self.document.given(*self.location))
        except Refusal as refusal:
            self.document.mistype(self.location, Typo(text, str(refusal)))
        except InputError as error:
            self.document.mistype(self.location, Typo(text, error.problem))
        finally:
            self._typing = False

    def _show(self, value: Any) -> None:
        if self._typing:
            return
        if value is None or isinstance(value, str):
            self._set_text(self.document.units.name(value or "") if self._is_a_fit else value or "")
        elif self.declared.kind == "readings":
            self._set_text(typed_numbers.readings_as_typed(value, self.document.units))
        else:
            self._set_text(typed_numbers.as_typed(value, self.declared.unit, self.document.units))
        self.line.setCursorPosition(0)

    def refresh(self, value: Any, in_force: str | None, problems: dict[str, str]) -> None:
        """A derived value stands where a given one would, and cannot be typed over."""
        is_derived = self.document.is_derived(self.location)
        if is_derived != self.line.isReadOnly():
            self.line.setReadOnly(is_derived)
            self.restyle()
        super().refresh(value, in_force, problems)

    def restyle(self) -> None:
        super().restyle()
        if self.line.isReadOnly():
            ink = theme.colours().ink
            self.line.setStyleSheet(
                f"QLineEdit {{ background: transparent; border: none; placeholder-text-color: {ink} }}"
            )

    def _set_text(self, text: str) -> None:
        if self._list is not None:
            self._list.setCurrentIndex(self._list.findText(text))
        self.line.setText(text)

    def _show_in_force(self, text: str) -> None:
        default = self.declared.default
        if not text and isinstance(default, float):
            text = typed_numbers.as_typed(default, self.declared.unit, self.document.units)
        self.line.setPlaceholderText(text)


class ChoiceField(Field):
    def __init__(self, document: Document, name: str) -> None:
        super().__init__(document, name)
        self.box = ComboBox()
        if self.declared.default is None:
            self.box.addItem("", None)
        for value, label in self._choices():
            self.box.addItem(label, value)
        self._attach(self.box)
        self.box.activated.connect(lambda index: self._choose(self.box.itemData(index)))

    def _choices(self) -> Sequence[tuple[str, str]]:
        return self.declared.choices

    def in_words(self, value: Any) -> str:
        return dict(self._choices()).get(_OWN if isinstance(value, dict) else value, str(value or "none"))

    def show_differing(self, values: Mapping[str, Any], problems: dict[str, str]) -> None:
        super().show_differing(values, problems)
        self._shown = _NOTHING
        self.box.setCurrentIndex(-1)

    def _choose(self, value: str | None) -> None:
        self._commit(value)

    def _show(self, value: Any) -> None:
        value = value or self.declared.default
        self.box.setCurrentIndex(self.box.findData(value) if value else 0)

    def _show_in_force(self, text: str) -> None:
        self.box.setPlaceholderText(text)
        if self.declared.default is None and self.box.itemText(0) != (label := f"({text or 'none'})"):
            self.box.setItemText(0, label)


class MaterialField(ChoiceField):
    """The constants of the user's own material are fields of their own, shown while it is chosen."""

    def __init__(self, document: Document, name: str) -> None:
        super().__init__(document, name)
        if self._steps in (("shaft", "material"), ("housing", "material")):
            # It may stand among the inputs of other parts.
            self.declared = replace(self.declared, label=f"{name.split('.')[0].capitalize()} material")
            self.label.setText(self.declared.label)
            self.box.setAccessibleName(self.declared.label)

    @property
    def is_own(self) -> bool:
        return isinstance(self.document.given(*self.location), dict)

    def _choices(self) -> Sequence[tuple[str, str]]:
        return [*((name, each.label) for name, each in materials().items()), (_OWN, "Own material")]

    def _choose(self, value: str | None) -> None:
        if value != _OWN:
            self._commit(value)
        elif not self.is_own:
            self._commit({key: getattr(material("steel"), key) for key in OwnMaterial.model_fields})

    def _show(self, value: Any) -> None:
        try:
            super()._show(_OWN if isinstance(value, dict) else value and material(value).name)
        except Refusal:
            self.box.setCurrentIndex(-1)


class FlagField(Field):
    def __init__(self, document: Document, name: str) -> None:
        super().__init__(document, name)
        self.box = QCheckBox()
        self._attach(self.box)
        self.box.clicked.connect(lambda is_checked: self._commit(is_checked or None))

    def _show(self, value: Any) -> None:
        self.box.setChecked(bool(value))


def make_field(document: Document, name: str) -> Field:
    kinds = {"choice": ChoiceField, "material": MaterialField, "flag": FlagField}
    return kinds.get(declaration(location_of(name)).kind, TextField)(document, name)
