"""What the user types stays as it is: in a file's name, in a tooltip, in a saved design and in the settings."""

from pathlib import Path

import pytest
from PySide6.QtGui import QTextDocumentFragment
from PySide6.QtWidgets import QFileDialog, QMessageBox

import bearingfit
from bearingfit.cli import main
from bearingfit.gui.files import ask_where_to_save, settings
from bearingfit.gui.theme import plain_tooltip
from bearingfit.gui.window import MainWindow
from support import ROOT


def answer_with(monkeypatch, path):
    """The user types this name once, and then cancels."""
    answers = iter([1, 0])
    monkeypatch.setattr(QFileDialog, "exec", lambda _: next(answers))
    monkeypatch.setattr(QFileDialog, "selectedFiles", lambda _: [str(path)])


@pytest.mark.parametrize(
    ("typed", "kinds", "saved"),
    [
        ("Motor 7.5 kW", "Design (*.bfit)", "Motor 7.5 kW.bfit"),
        ("Pump.rev2", "Design sheet (*.pdf)", "Pump.rev2.pdf"),
        ("Motor 7.5 kW.PDF", "Design sheet (*.pdf)", "Motor 7.5 kW.PDF"),
        ("plant.csv", "Lists (*.xlsx *.csv)", "plant.csv"),
    ],
)
def test_a_name_with_a_dot_gets_its_extension(monkeypatch, tmp_path, typed, kinds, saved):
    answer_with(monkeypatch, tmp_path / typed)
    assert ask_where_to_save(None, "Save", Path("old 1.5 kW"), kinds) == tmp_path / saved


@pytest.mark.parametrize("is_replaced", [True, False])
def test_the_completed_name_replaces_no_file_unasked(monkeypatch, tmp_path, boxes, is_replaced):
    (existing := tmp_path / "Motor 7.5 kW.bfit").touch()
    answer_with(monkeypatch, tmp_path / "Motor 7.5 kW")
    boxes.answer = QMessageBox.StandardButton.Yes if is_replaced else QMessageBox.StandardButton.No
    chosen = ask_where_to_save(None, "Save", Path("design.bfit"), "Design (*.bfit)")
    assert chosen == (existing if is_replaced else None)
    assert "Motor 7.5 kW.bfit already exists" in boxes[0]


def test_the_commands_complete_such_a_name_too(tmp_path):
    assert main(["template", str(tmp_path / "Line 2.1")]) == 0
    assert main(["batch", str(tmp_path / "Line 2.1.xlsx"), "-o", str(tmp_path / "Motor 7.5 kW")]) == 0
    assert (tmp_path / "Motor 7.5 kW.xlsx").is_file()


def test_a_tooltip_shows_markup_as_text():
    text = "<b>Hot</b> & <img src=x>: too tight"
    assert QTextDocumentFragment.fromHtml(plain_tooltip(text)).toPlainText() == text


@pytest.mark.parametrize(
    ("stored", "title", "saved"),
    [
        ("advisor", "Advisor", "advisor"),
        (3, "Preload", "preload"),
        (5, "Advisor", "advisor"),
        (9, "Bearing", "bearing"),
    ],
)
def test_the_settings_name_their_tab(boxes, stored, title, saved):
    settings().setValue("tab", stored)
    window = MainWindow()
    assert window.tabs.tabText(window.tabs.currentIndex()) == title
    window.close()
    window.deleteLater()
    assert settings().value("tab") == saved


def test_a_typed_default_is_an_edit_that_can_be_undone(window):
    document, location = window.document, ("life", "reliability_percent")
    document.type_in(location, 90.0, "Reliability")
    assert not document.history.isClean()
    document.undo()
    assert document.given(*location) is None
    document.history.redo()
    assert bearingfit.to_dict(document.design)["life"]["reliability_percent"] == 90


def test_the_note_on_a_case_at_rest_has_a_button_that_counts_it(user, window):
    window.files.open(ROOT / "tests" / "cases" / "old-case-at-rest.bfit")
    window.document.apply({("requirements", "life_h"): None}, "Required life")
    window.panel.assumptions.click()
    assert user.wait_for_remedy() == "Count the time at rest"
    window.panel.mend.click()
    assert window.document.design.cases[1].time_share == 1
    window.document.undo()
