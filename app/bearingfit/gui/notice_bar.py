"""The lines that say what an edit brought with it. Each has one button, and stays until it is used or closed."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QFrame, QHBoxLayout, QPushButton, QToolButton, QWidget

from bearingfit.errors import InputError
from bearingfit.gui import theme
from bearingfit.gui.document import Document
from bearingfit.gui.files import tell
from bearingfit.gui.form import note, stack
from bearingfit.model.design.notices import Notice


class NoticeBar(QFrame):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self._shown: object = None
        self._lines: list[QWidget] = []
        self._column = stack(self)
        self.setAccessibleName("Notices")
        self.setAutoFillBackground(True)
        self.hide()

    def refresh(self) -> None:
        notices = self.document.notices
        if (notices, theme.is_dark()) == self._shown:
            return
        self._shown = (notices, theme.is_dark())
        for line in self._lines:
            line.hide()
            line.setParent(None)
            line.deleteLater()
        self._lines = [self._line(notice) for notice in notices]
        for line in self._lines:
            self._column.addWidget(line)
        palette = QPalette()
        palette.setColor(QPalette.ColorRole.Window, theme.colours().tint("second", 0.25))
        self.setPalette(palette)
        self.setVisible(bool(notices))

    def _line(self, notice: Notice) -> QWidget:
        line, words = QWidget(), note(notice.text)
        button, close = QPushButton(notice.button), QToolButton()
        words.setWordWrap(False)
        words.setMinimumWidth(1)
        words.setToolTip(theme.plain_tooltip(notice.text))
        button.clicked.connect(partial(self._use, notice))
        close.setText("Close")
        close.setAutoRaise(True)
        close.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        close.clicked.connect(partial(self.document.dismiss, notice))
        row = QHBoxLayout(line)
        row.setContentsMargins(8, 2, 4, 2)
        row.addWidget(words)
        row.addWidget(button)
        row.addStretch(1)
        row.addWidget(close)
        return line

    def _use(self, notice: Notice) -> None:
        try:
            self.document.act_on(notice)
        except InputError as error:
            tell(self, "Nothing was changed", str(error))
