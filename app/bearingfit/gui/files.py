"""The user's files: the settings, and new, open and save with the prompt for unsaved work."""

import os
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtCore import QSettings, QStandardPaths, Qt
from PySide6.QtWidgets import QApplication, QFileDialog, QMessageBox, QWidget

from bearingfit.errors import InputError
from bearingfit.files.designs import load, save
from bearingfit.files.targets import with_extension
from bearingfit.gui.document import Document
from bearingfit.model.design import Design
from bearingfit.model.design.editing import field_label
from bearingfit.paths import shipped

_FILTER = "BearingFit design (*.bfit)"
LIST_FILTER = "Lists (*.csv *.xlsx *.xls *.ods *.txt *.tsv);;All files (*)"
OPENING_EXAMPLE = "one-bearing"
EXAMPLES = {
    OPENING_EXAMPLE: "&One bearing: a motor's drive end",
    "gearbox": "Aluminium &gearbox with a cold start",
    "sheave": "Rope &sheave",
    "paper-dryer": "Paper &dryer on a tapered bore",
    "spindle": "Sp&indle pair",
    "motor": "Shaft: &electric motor",
    "pump": "Shaft: &pump",
    "pinion": "Shaft: &tapered pinion",
    "gearbox-shaft": "Shaft: gear&box",
    "milling-spindle": "Shaft: &milling spindle, 4+1",
    "vertical-motor": "Shaft: &vertical pump motor",
}
_MAX_RECENT = 9
_Button = QMessageBox.StandardButton


def data_folder() -> Path:
    """The system's place for a user's program data, unless BEARINGFIT_DATA names another."""
    usual = (
        Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericDataLocation))
        / "BearingFit"
    )
    return Path(os.environ.get("BEARINGFIT_DATA") or usual)


def settings() -> QSettings:
    return QSettings(str(data_folder() / "settings.ini"), QSettings.Format.IniFormat)


def example(name: str) -> Design:
    return load(shipped("resources") / "examples" / f"{name}.bfit")


def recent_files() -> list[str]:
    # An INI file gives back a list of one as a plain string.
    stored = settings().value("recent") or []
    return [stored] if isinstance(stored, str) else [str(path) for path in stored]


def _remember(path: Path) -> None:
    settings().setValue("recent", list(dict.fromkeys([str(path), *recent_files()]))[:_MAX_RECENT])


def tell(parent: QWidget | None, title: str, text: str, buttons: _Button = _Button.Ok) -> _Button:
    """A message box for text that may hold the user's own, which must not be taken for HTML."""
    box = QMessageBox(QMessageBox.Icon.Warning, title, text, buttons, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    try:
        return _Button(box.exec())
    finally:
        box.deleteLater()


@contextmanager
def busy() -> Iterator[None]:
    QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
    try:
        yield
    finally:
        QApplication.restoreOverrideCursor()


def ask_where_to_save(
    parent: QWidget,
    title: str,
    start: Path,
    file_filter: str,
    prepare: Callable[[QFileDialog], None] = lambda _: None,
) -> Path | None:
    """The name gets the filter's extension, and the user is asked before the file of that name is replaced."""
    extensions = re.findall(r"\*(\.\w+)", file_filter)
    dialog = QFileDialog(parent, title, str(start), file_filter)
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(extensions[0])
    prepare(dialog)
    try:
        while dialog.exec():
            # The dialog itself completes only a name without any dot.
            chosen = Path(dialog.selectedFiles()[0])
            path = with_extension(chosen, *extensions)
            if path == chosen or not os.path.lexists(path):
                return path
            question = f"{path.name} already exists. Replace it?"
            if tell(parent, title, question, _Button.Yes | _Button.No) == _Button.Yes:
                return path
        return None
    finally:
        dialog.deleteLater()


class DesignFiles:
    def __init__(self, document: Document, window: QWidget) -> None:
        self.document, self.window = document, window

    @property
    def name(self) -> str:
        return self.document.path.name if self.document.path else "Untitled"

    def may_discard(self) -> bool:
        """True once there is nothing unsaved that the user wants to keep."""
        if self.document.history.isClean():
            return True
        buttons = _Button.Save | _Button.Discard | _Button.Cancel
        answer = tell(self.window, "Unsaved changes", f"Save the changes to {self.name}?", buttons)
        return self.save() if answer == _Button.Save else answer == _Button.Discard

    def new(self, design: Design) -> bool:
        if not self.may_discard():
            return False
        self.document.open(design, None)
        return True

    def open_example(self, name: str) -> None:
        self.new(example(name))

    def choose_and_open(self) -> None:
        start = str(self.document.path.parent) if self.document.path else ""
        chosen, _ = QFileDialog.getOpenFileName(
            self.window, "Open design", start, f"{_FILTER};;All files (*)"
        )
        if chosen:
            self.open(Path(chosen))

    def open(self, path: Path) -> None:
        try:
            # Read before asking, and again after: the answer may save over this very file.
            load(path)
            if self.may_discard():
                self.document.open(load(path), path.resolve())
                _remember(path.resolve())
        except InputError as error:
            tell(self.window, f"{path.name} was not opened", str(error))

    def save(self) -> bool:
        return self.save_to(self.document.path) if self.document.path else self.save_as()

    def save_as(self) -> bool:
        path = ask_where_to_save(
            self.window, "Save design", self.document.path or Path("design.bfit"), _FILTER
        )
        return path is not None and self.save_to(path)

    def save_to(self, path: Path) -> bool:
        try:
            for field, typo in self.document.typos.items():
                raise InputError(
                    field_label(field, self.document.design.position_names),
                    f"{typo.problem} Correct it, or undo it, and save again.",
                )
            save(self.document.design, path)
        except InputError as error:
            tell(self.window, "Not saved", str(error))
            return False
        self.document.path = path.resolve()
        _remember(self.document.path)
        self.document.history.setClean()
        self.document.show_all()
        return True
