"""The switch between a shaft's two positions."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QButtonGroup, QHBoxLayout, QToolButton, QWidget

from bearingfit.gui import theme
from bearingfit.gui.document import Document
from bearingfit.model.design.shaft import POSITION_LETTERS
from bearingfit.views.tables import summary

_HOW = "Choose the position that the tabs show and change (F7)."
_MAX_LETTERS = 56
_MAX_LETTERS_OF_A_NAME = 12
_MAX_IN_FULL = 2  # with more positions, only the chosen one shows its bearing


class PositionSwitch(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document, self.buttons = document, [QToolButton() for _ in POSITION_LETTERS]
        row, group = QHBoxLayout(self), QButtonGroup(self)
        row.setContentsMargins(0, 0, 8, 0)
        row.setSpacing(2)
        for index, button in enumerate(self.buttons):
            button.setCheckable(True)
            group.addButton(button, index)
            row.addWidget(button)
        group.idClicked.connect(document.choose_position)

    def _shortened(self, text: str, letters: int) -> str:
        metrics = self.fontMetrics()
        return metrics.elidedText(text, Qt.TextElideMode.ElideRight, letters * metrics.horizontalAdvance("0"))

    def _in_full(self, index: int) -> str:
        document, shaft = self.document, self.document.shown_shaft
        # Of a design that cannot be calculated, only what was typed is known.
        typed = document.design.positions[index].bearing.designation or "…"
        bearing = summary.headline(shaft.positions[index]) if shaft and not document.is_refused else typed
        return f"{document.design.position_names[index]}: {document.units.name(bearing)}"

    def _label(self, index: int) -> str:
        names, is_chosen = self.document.design.position_names, index == self.document.position
        if len(names) > _MAX_IN_FULL and not is_chosen:
            return f"○ {self._shortened(names[index], _MAX_LETTERS_OF_A_NAME)}"
        return self._shortened(f"{'●' if is_chosen else '○'} {self._in_full(index)}", _MAX_LETTERS)

    def refresh(self) -> None:
        for index, button in enumerate(self.buttons):
            exists = index < len(self.document.design.positions)
            if exists == button.isHidden():
                button.setVisible(exists)
            if exists:
                button.setText(self._label(index).replace("&", "&&"))
                button.setToolTip(theme.plain_tooltip(f"{self._in_full(index)}\n{_HOW}"))
        self.buttons[self.document.position].setChecked(True)
