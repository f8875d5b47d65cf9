"""Reports from the window: Excel, PDF, print preview and printing. Each imports its writer when it is used."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QLocale
from PySide6.QtGui import QPageSize
from PySide6.QtWidgets import QComboBox, QFileDialog, QMessageBox, QToolBar, QWidget

from bearingfit.errors import InputError
from bearingfit.files.targets import name_without_extension, require_other_file
from bearingfit.gui.document import Document
from bearingfit.gui.files import ask_where_to_save, busy, settings, tell
from bearingfit.model.analysis import Analysis
from bearingfit.model.design.editing import field_label
from bearingfit.reports.sheet.paper import PAPERS, Extent, Paper

if TYPE_CHECKING:
    from PySide6.QtPrintSupport import QPrinter


def paper() -> Paper:
    in_america = QLocale().territory() in (QLocale.Country.UnitedStates, QLocale.Country.Canada)
    chosen = settings().value("paper")
    return next((each for each in PAPERS if each == chosen), "Letter" if in_america else "A4")


@dataclass(frozen=True)
class _Choice:
    """How much of a report is wanted. Each has a file name of its own, so that it does not replace another."""

    extent: Extent
    label: str
    name_ends: str


_SHORT = _Choice("short", "Summary and mounting card", "")
_WHOLE = _Choice("whole", "Full calculation", "-full")
_CARD = _Choice("card", "Mounting card only", "-card")
_CHOICES = (_SHORT, _WHOLE, _CARD)
_Writer = Callable[[Analysis, Path, Extent], None]


class _FileChoice:
    """Offers the choices as the file types of a save dialog. The suggested name follows the type."""

    def __init__(self, design: Path, suffix: str, choices: Sequence[_Choice], extent: Extent) -> None:
        self._design, self._suffix = design, suffix
        self._by_filter = {self._filter(each): each for each in choices}
        self.chosen = next(each for each in choices if each.extent == extent)

    def _filter(self, choice: _Choice) -> str:
        return f"{choice.label} (*{self._suffix})"

    @property
    def filters(self) -> str:
        return ";;".join(self._by_filter)

    @property
    def suggested(self) -> Path:
        return self._design.with_name(
            name_without_extension(self._design) + self.chosen.name_ends + self._suffix
        )

    def follow(self, dialog: QFileDialog) -> None:
        def note_choice() -> None:
            self.chosen = self._by_filter.get(dialog.selectedNameFilter(), self.chosen)

        def rename() -> None:
            is_untouched = [Path(each).name for each in dialog.selectedFiles()] == [self.suggested.name]
            note_choice()
            if is_untouched:
                dialog.selectFile(self.suggested.name)

        dialog.selectNameFilter(self._filter(self.chosen))
        dialog.setLabelText(QFileDialog.DialogLabel.FileType, "Contents:")
        dialog.filterSelected.connect(rename)
        dialog.accepted.connect(note_choice)  # not every system's dialog reports the change itself


class Exports:
    def __init__(self, document: Document, window: QWidget, announce: Callable[[str], None]) -> None:
        self.document, self.window, self._announce = document, window, announce

    def _report(self, make: Callable[[Analysis], None]) -> None:
        analysis = self.document.analysis
        try:
            for field, problem in self.document.problems.items():
                raise InputError(
                    field_label(field, self.document.design.position_names),
                    f"{problem} A report needs input without errors.",
                )
            assert analysis
            make(analysis)
        except InputError as error:
            tell(self.window, "No report made", str(error))

    def _to_file(
        self, kind: str, suffix: str, choices: Sequence[_Choice], extent: Extent, write: _Writer
    ) -> None:
        def ask_and_write(analysis: Analysis) -> None:
            file = _FileChoice(self.document.path or Path("design"), suffix, choices, extent)
            if path := ask_where_to_save(
                self.window, f"Export {kind}", file.suggested, file.filters, file.follow
            ):
                if self.document.path:
                    require_other_file(path, self.document.path, "the design")
                with busy():
                    write(analysis, path, file.chosen.extent)
                self._announce(f"{file.chosen.label.removesuffix(' only')} written to {path}")

        self._report(ask_and_write)

    def workbook(self, *, extent: Extent = "short") -> None:
        """`extent` is the choice that the dialog begins with."""

        def write(analysis: Analysis, path: Path, chosen: Extent) -> None:
            from bearingfit.reports.workbook.report import write_report  # slow, so under the busy cursor

            write_report(analysis, path, self.document.units, chosen)

        self._to_file("to Excel", ".xlsx", (_SHORT, _WHOLE), extent, write)

    def pdf(self, *, extent: Extent = "short") -> None:
        """`extent` is the choice that the dialog begins with."""

        def write(analysis: Analysis, path: Path, chosen: Extent) -> None:
            from bearingfit.reports.sheet.output import write_pdf

            write_pdf(analysis, path, self.document.units, paper(), chosen)

        self._to_file("as PDF", ".pdf", _CHOICES, extent, write)

    def _printer(self) -> "QPrinter":
        from PySide6.QtPrintSupport import QPrinter

        printer = QPrinter()
        printer.setPageSize(QPageSize(QPageSize.PageSizeId[paper()]))
        printer.setDocName(self.document.design.project.title or "BearingFit design sheet")
        return printer

    def _paint(self, printer: "QPrinter", extent: Extent) -> None:
        from bearingfit.reports.sheet.output import paint_sheet

        with busy():
            self._report(lambda analysis: paint_sheet(analysis, printer, self.document.units, extent))

    def preview(self) -> None:
        from PySide6.QtPrintSupport import QPrintPreviewDialog, QPrintPreviewWidget

        def show(_: Analysis) -> None:
            printer = self._printer()
            dialog = QPrintPreviewDialog(printer, self.window)
            contents = QComboBox()
            contents.setAccessibleName("Contents")
            contents.addItems([each.label for each in _CHOICES])
            dialog.paintRequested.connect(
                lambda on: self._paint(on, _CHOICES[contents.currentIndex()].extent)
            )
            bar, pages = dialog.findChild(QToolBar), dialog.findChild(QPrintPreviewWidget)
            assert bar
            assert pages
            bar.insertWidget(bar.actions()[0], contents)
            contents.currentIndexChanged.connect(pages.updatePreview)
            dialog.resize(self.window.size() * 0.9)
            dialog.exec()
            dialog.deleteLater()

        self._report(show)

    def print(self, *, extent: Extent = "short") -> None:
        from PySide6.QtPrintSupport import QPrintDialog, QPrinterInfo

        def ask(_: Analysis) -> None:
            # Without a printer, Windows closes the dialog before it is seen.
            if not QPrinterInfo.availablePrinterNames():
                self._offer_pdf(extent)
                return
            printer = self._printer()
            dialog = QPrintDialog(printer, self.window)
            if dialog.exec():
                self._paint(printer, extent)
            dialog.deleteLater()

        self._report(ask)

    def _offer_pdf(self, extent: Extent) -> None:
        buttons = QMessageBox.StandardButton
        question = "No printer is installed. Save a PDF instead?"
        if tell(self.window, "No printer", question, buttons.Save | buttons.Cancel) == buttons.Save:
            self.pdf(extent=extent)

    def batch(self) -> None:
        from bearingfit.gui.batch import run_from_menu

        run_from_menu(self.window, self.document.units)

    def template(self) -> None:
        from bearingfit.gui.batch import save_template

        save_template(self.window)
