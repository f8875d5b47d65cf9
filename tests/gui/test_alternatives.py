"""Keeping, comparing and swapping alternatives in the window."""

import subprocess

import pytest
from openpyxl import load_workbook
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from bearingfit import load
from bearingfit.model import analysis as analysis_module
from bearingfit.model.design import MAX_ALTERNATIVES
from support import needs

COMPARE = 6


def click(widget):
    # A tick box is wider than its words, and answers only on them.
    corner = widget.rect().center()
    corner.setX(8)
    QTest.mouseClick(widget, Qt.MouseButton.LeftButton, pos=corner)


def view_of(user):
    view = user.open_tab(COMPARE).view
    user.wait_for_results()
    return view


def cells(user):
    table = view_of(user).table
    rows = (
        [item.text() if (item := table.item(row, column)) else "" for column in range(table.columnCount())]
        for row in range(table.rowCount())
    )
    return {row[0].removesuffix(" ≈"): row[2:] for row in rows}


def names(user):
    return [head.name.text() for head in view_of(user).heads if head.isVisible()]


def rename(head, name):
    head.name.setFocus()
    head.name.selectAll()
    QTest.keyClick(head.name, Qt.Key.Key_Delete)
    QTest.keyClicks(head.name, name)
    QTest.keyClick(head.name, Qt.Key.Key_Return)


@pytest.fixture
def two(user, window):
    """The opening example, 6310 C3 on k5, as the alternative to CN on j5."""
    click(window.keep_button)
    user.open_tab(COMPARE)
    user.type("bearing.clearance_class", "CN")
    user.type("shaft.fit", "j5")
    return view_of(user)


@pytest.fixture
def analysed(monkeypatch):
    """The designs of the alternatives that are analysed."""
    designs, analyse = [], analysis_module.analyse
    monkeypatch.setattr(analysis_module, "analyse", lambda design: designs.append(design) or analyse(design))
    return designs


def test_c3_on_k5_against_cn_on_j5_is_saved_opened_again_and_printed(user, window, tmp_path, monkeypatch):
    def ask_where_to_save(_parent, _title, start, *_, **__):
        return tmp_path / f"pump{start.suffix}"

    for module in ("files", "exports"):
        monkeypatch.setattr(f"bearingfit.gui.{module}.ask_where_to_save", ask_where_to_save)
    QTest.keyClick(window, Qt.Key.Key_N, Qt.KeyboardModifier.ControlModifier)
    click(QApplication.activeModalWidget().buttons["One bearing"])
    assert QTest.qWaitForWindowActive(window)
    for field, text in (("bearing.designation", "6310 C3"), ("shaft.fit", "k5"), ("housing.fit", "H7")):
        user.type(field, text)
    assert not window.tabs.isTabVisible(COMPARE)
    click(window.keep_button)
    assert window.tabs.isTabVisible(COMPARE)
    user.type("bearing.clearance_class", "CN")
    user.type("shaft.fit", "j5")
    assert window.files.save()
    window.menus.examples.actions()[0].trigger()
    assert not window.tabs.isTabVisible(COMPARE)
    window.files.open(tmp_path / "pump.bfit")
    assert names(user) == ["CN · j5", "C3 · k5"]
    assert cells(user)["Shaft fit"] == ["j5", "k5"]
    assert window.document.comparing.name == "C3 · k5"

    window.menus.reports.pdf()
    needs("pdftotext")
    printed = subprocess.run(
        ["pdftotext", "-layout", tmp_path / "pump.pdf", "-"], capture_output=True, check=True
    )
    pages = [" ".join(page.split()) for page in printed.stdout.decode().split("\f")]
    assert any("CN · j5" in page and "C3 · k5" in page and "Shaft fit j5 k5" in page for page in pages)
    window.menus.reports.workbook()
    rows = [
        [cell for cell in row if cell]
        for each in load_workbook(tmp_path / "pump.xlsx")
        for row in each.values
    ]
    assert ["Shaft fit", "j5", "k5"] in rows


def test_the_columns_follow_the_typing_and_mark_what_differs(user, two):
    assert names(user) == ["CN · j5", "C3 · k5"]
    user.type("shaft.fit", "m5")
    assert names(user) == ["CN · m5", "C3 · k5"]
    # ISO 286 has m5 7 µm above k5 at 50 mm, and both are equally wide.
    lower_ends = [float(each.split("…")[0]) for each in cells(user)["Shaft interference, mounted"]]
    assert lower_ends[0] - lower_ends[1] == pytest.approx(7)
    bold = {
        line[0]
        for row, line in enumerate(two.table.lines)
        if len(line) > 3 and two.table.item(row, 3).font().bold()
    }
    assert {"Shaft fit", "Residual clearance"} <= bold
    assert "Housing interference, mounted" not in bold


def test_a_new_load_reaches_the_alternative_until_it_has_its_own(user, window, two):
    user.type("case.radial_load_n", "6000")
    assert "Operating conditions" not in cells(user)
    assert window.document.comparing.analysis.design.cases[0].radial_load_n == 6000
    click(two.heads[1].same_conditions)
    user.type("case.radial_load_n", "8000")
    assert cells(user)["Operating conditions"] == ["", "⚠ Not the same"]
    assert cells(user)["Running › Radial load"] == ["8000", "6000"]
    click(two.heads[1].same_conditions)
    assert "Running › Radial load" not in cells(user)
    assert window.document.comparing.analysis.design.cases[0].radial_load_n == 8000


def test_swapping_keeps_the_names_with_their_designs(user, window, two):
    rename(two.heads[0], "Cheap")
    rename(two.heads[1], "As drawn")
    before = cells(user)
    click(two.heads[1].make_present)
    assert names(user) == ["As drawn", "Cheap"]
    assert user.line("shaft.fit").text() == "k5"
    assert cells(user) == {label: texts[::-1] for label, texts in before.items()}
    rename(two.heads[0], "")
    assert names(user) == ["C3 · k5", "Cheap"]


@pytest.mark.parametrize("button", ["make_present", "remove", "same_conditions", "name"])
def test_each_action_is_one_undo_step(user, window, two, button, tmp_path):
    document = window.document
    window.files.save_to(tmp_path / "a.bfit")
    rename(two.heads[1], "Other") if button == "name" else click(getattr(two.heads[1], button))
    assert window.isWindowModified()
    assert window.tabs.isTabVisible(COMPARE) == (button != "remove")
    window.menus.undo.trigger()
    assert not window.isWindowModified()
    assert document.design == load(tmp_path / "a.bfit")
    assert names(user) == ["CN · j5", "C3 · k5"]


def test_a_design_is_kept_once_and_the_columns_are_limited(user, window):
    for fit in ("h5", "h5", "j5", "k5", "m5", "n6"):
        user.type("shaft.fit", fit)
        QTest.keyClick(window, Qt.Key.Key_K, Qt.KeyboardModifier.ControlModifier)
    assert names(user) == ["n6", "h5", "j5", "k5", "m5"]
    assert f"can have {MAX_ALTERNATIVES} alternatives" in window.statusBar().currentMessage()


def test_the_curves_show_the_latest_alternative_or_the_chosen_one(user, window, two):
    comparing = window.document.comparing
    click(window.keep_button)
    user.type("shaft.fit", "m5")
    assert comparing.analysis.design.shaft.fit == "j5"
    click(view_of(user).heads[1].on_curves)
    assert comparing.analysis.design.shaft.fit == "k5"
    click(two.heads[2].remove)
    assert comparing.analysis.design.shaft.fit == "k5"
    window.menus.show_alternative.trigger()
    assert (comparing.analysis, two.heads[1].on_curves.isChecked()) == (None, False)


def test_typing_analyses_no_alternative_that_is_unchanged_or_out_of_view(user, window, two, analysed):
    click(window.keep_button)
    user.open_tab(1)
    user.type("housing.fit", "K6")
    user.wait_for_results()
    assert not analysed
    user.type("case.radial_load_n", "4321")
    user.wait_for_results()
    assert [(each.shaft.fit, each.cases[0].radial_load_n) for each in analysed] == [("j5", 4321)]
    view_of(user)
    assert [each.shaft.fit for each in analysed] == ["j5", "k5"]


def test_an_alternative_is_a_way_out_of_a_design_that_is_refused(user, window, two):
    user.type("shaft.fit", "q5")
    assert cells(user)["Verdict"] == ["Not calculated", "✓ No objections"]
    click(two.heads[1].make_present)
    assert not window.document.problems
    assert cells(user)["Reason"][1].startswith('Shaft fit: "q5"')


def test_a_bearing_alone_stays_an_alternative_to_its_shaft(user, window, two):
    life = cells(user)["Governing life"][1]
    window.menus.add_bearing.trigger()
    assert cells(user)["Governing life"][1] == life
    assert not two.heads[1].same_conditions.isChecked()
    assert not two.heads[1].same_conditions.isEnabled()
    window.menus.keep_alone.trigger()
    assert cells(user)["Governing life"][1] == life


def test_unsaved_alternatives_are_in_the_copy_for_recovery(window, two, tmp_path):
    window.recovery.write()
    (copy,) = (tmp_path / "data" / "recovery").glob("*.bfit")
    assert load(copy).alternatives[0].shaft.fit == "k5"
