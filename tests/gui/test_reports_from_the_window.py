"""Window, JSON, workbook and PDF say the same."""

import json
import subprocess

import pytest
from openpyxl import load_workbook
from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtPrintSupport import QPrinterInfo, QPrintPreviewDialog, QPrintPreviewWidget
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QComboBox, QFileDialog, QMessageBox

from bearingfit import load
from bearingfit.cli import main
from support import EXAMPLES, needs


@pytest.mark.parametrize(
    ("example", "tab", "table", "label", "key"),
    [
        ("one-bearing", 1, "Effective clearance", "Effective clearance", "effective_clearance_um"),
        ("paper-dryer", 1, "Effective clearance", "Effective clearance", "effective_clearance_um"),
        ("spindle", 1, "Effective clearance", "Shaft interference", "shaft_interference_um"),
    ],
)
def test_the_same_figures_everywhere(
    user, window, tmp_path, monkeypatch, capsys, example, tab, table, label, key
):
    needs("pdftotext")
    window.files.open_example(example)
    window.files.save_to(tmp_path / "a.bfit")
    monkeypatch.setattr("bearingfit.gui.exports.ask_where_to_save", lambda _, title, start, *more: start)
    window.menus.reports.workbook(extent="whole")
    window.menus.reports.pdf(extent="whole")
    assert window.statusBar().currentMessage().endswith("a-full.pdf")
    assert main(["calc", str(tmp_path / "a.bfit"), "--json"]) == 0
    spread = json.loads(capsys.readouterr().out)["cases"][0][key]
    figures = [spread[end] for end in ("min", "low", "mean", "high", "max")]

    user.open_tab(tab)
    shown = user.table(table)[label]
    assert [float(text.replace("−", "-")) for text in shown] == pytest.approx(figures, abs=0.05001)
    rows = load_workbook(tmp_path / "a-full.xlsx")["Results"].iter_rows(values_only=True)
    assert pytest.approx(figures) in [list(row[2:7]) for row in rows if str(row[0]).startswith(label)]
    pages = subprocess.check_output(["pdftotext", "-layout", tmp_path / "a-full.pdf", "-"], encoding="utf-8")
    assert " ".join(shown) in " ".join(pages.split())


def choose_in_the_save_dialog(monkeypatch, contents):
    """The user picks these contents, if any, and saves under the name that is then suggested."""

    def answer(dialog):
        dialog.setOption(QFileDialog.Option.DontUseNativeDialog)
        if contents:
            types = dialog.findChild(QComboBox, "fileTypeCombo")
            types.setCurrentIndex(types.findText(contents, Qt.MatchFlag.MatchStartsWith))
            types.textActivated.emit(types.currentText())
        dialog.accept()
        return dialog.result()

    monkeypatch.setattr(QFileDialog, "exec", answer)


def trigger(window, entry):
    next(action for action in window.findChildren(QAction) if action.text() == entry).trigger()


@pytest.mark.parametrize(
    ("entry", "contents", "name", "parts"),
    [
        ("Export as P&DF…", "", "a.pdf", {"Signature", "Mounted by"}),
        ("&Print…", "", "a.pdf", {"Signature", "Mounted by"}),
        ("Export as P&DF…", "Full calculation", "a-full.pdf", {"Signature", "Mounted by", "Working"}),
        ("Export as P&DF…", "Mounting card only", "a-card.pdf", {"Mounted by"}),
        ("Print mounting &card…", "", "a-card.pdf", {"Mounted by"}),
    ],
)
def test_the_pdf_is_short_unless_another_is_chosen(
    window, boxes, tmp_path, monkeypatch, entry, contents, name, parts
):
    needs("pdftotext")
    window.files.save_to(tmp_path / "a.bfit")
    monkeypatch.setattr(QPrinterInfo, "availablePrinterNames", list)
    boxes.answer = QMessageBox.StandardButton.Save
    choose_in_the_save_dialog(monkeypatch, contents)
    trigger(window, entry)
    text = subprocess.check_output(["pdftotext", tmp_path / name, "-"], encoding="utf-8")
    assert {each for each in ("Signature", "Mounted by", "Working") if each in text} == parts
    assert "Working" in parts or text.count("\f") == len(parts)


@pytest.mark.parametrize(
    ("contents", "name", "count"), [("", "a.xlsx", 2), ("Full calculation", "a-full.xlsx", 6)]
)
def test_the_workbook_is_short_unless_the_full_one_is_chosen(
    window, tmp_path, monkeypatch, contents, name, count
):
    window.files.save_to(tmp_path / "a.bfit")
    choose_in_the_save_dialog(monkeypatch, contents)
    trigger(window, "Export to &Excel…")
    shown = [sheet.title for sheet in load_workbook(tmp_path / name) if sheet.sheet_state == "visible"]
    assert (shown[0], shown[-1], len(shown)) == ("Summary", "Mounting card", count)


def test_no_report_leaves_while_the_input_is_wrong(user, window, boxes):
    user.type("shaft.fit", "H7")
    window.menus.reports.pdf()
    assert "A report needs input without errors" in boxes[0]


def test_print_preview_is_short_and_offers_the_others(window, monkeypatch):
    counts = []

    def look(dialog):
        preview = dialog.findChild(QPrintPreviewWidget)
        preview.updatePreview()
        contents = next(box for box in dialog.findChildren(QComboBox) if box.accessibleName() == "Contents")
        for index in range(contents.count()):
            contents.setCurrentIndex(index)
            counts.append(preview.pageCount())

    monkeypatch.setattr(QPrintPreviewDialog, "exec", look)
    window.menus.reports.preview()
    short, whole, card = counts
    assert (short, card) == (2, 1)
    assert whole > 3


def test_a_row_shows_its_working(user, window):
    user.open_tab(1)
    view = user.table_view("Effective clearance")
    row = list(user.table("Effective clearance")).index("Thermal loss")
    view.setCurrentCell(row, 0)
    QTest.keyClick(view, Qt.Key.Key_Return)
    assert window.working.isVisible()


def test_a_row_of_another_case_shows_that_case_s_working(user, window):
    window.files.open_example("gearbox")
    user.open_tab(1)
    view = user.table_view("Creep")
    view.setCurrentCell(list(user.table("Creep")).index("Cold start: shaft"), 0)
    QTest.keyClick(view, Qt.Key.Key_Return)
    assert "Case 2: Cold start" in window.working.view.toPlainText()


def test_export_wants_a_known_suffix(capsys):
    assert main(["export", str(EXAMPLES["motor"]), "a.docx"]) == 2
    assert ".xlsx or .pdf" in capsys.readouterr().err


@pytest.mark.parametrize(("answer", "saved"), [("Save", True), ("Cancel", False)])
def test_print_without_a_printer_offers_the_pdf(window, boxes, tmp_path, monkeypatch, answer, saved):
    monkeypatch.setattr(QPrinterInfo, "availablePrinterNames", list)
    monkeypatch.setattr("bearingfit.gui.exports.ask_where_to_save", lambda *_: tmp_path / "a.pdf")
    boxes.answer = QMessageBox.StandardButton[answer]
    window.menus.reports.print()
    assert boxes[0].startswith("No printer is installed")
    assert (tmp_path / "a.pdf").exists() is saved


def test_a_report_does_not_replace_the_open_design(window, boxes, tmp_path, monkeypatch):
    window.files.save_to(tmp_path / "a.bfit")
    monkeypatch.setattr("bearingfit.gui.exports.ask_where_to_save", lambda *_: tmp_path / "a.bfit")
    window.menus.reports.workbook()
    assert "the design itself" in boxes[0]
    assert load(tmp_path / "a.bfit") == window.document.design
