"""Units, files, recovery, comparing and help."""

import subprocess
import sys

import pytest
from PySide6.QtCore import QEvent, QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent, QImage, QKeyEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMessageBox

from bearingfit import load, save
from bearingfit.gui import theme
from bearingfit.gui.application import CrashHandler
from bearingfit.gui.files import EXAMPLES
from bearingfit.gui.window import MainWindow
from bearingfit.model.design import Design
from bearingfit.model.design.declare import inputs
from bearingfit.model.design.editing import section_at
from support import ROOT, design


def test_inch_display_leaves_the_stored_values_alone(user, window):
    before = window.document.design
    for _ in range(3):
        window.menus.choices["inch"].trigger()
        assert user.line("case.inner_ring_c").text() == "149"
        assert float(user.line("case.radial_load_n").text()) == pytest.approx(3350 / 4.448222)
        assert user.table("Limit diameters")["Shaft k5"] == ["1.96858", "1.96902"]
        assert user.plot("chain").shown.x.label == "Radial clearance (in)"
        assert " in" in window.panel.answer.toPlainText()
        window.menus.choices["metric"].trigger()
    assert window.document.design is before
    assert user.line("case.radial_load_n").text() == "3350"


def test_typing_in_inches_changes_that_field_only(user, window):
    window.menus.choices["inch"].trigger()
    user.type("case.outer_ring_c", "122")
    user.type("case.axial_load_n", "0,5 kN")
    case = window.document.design.cases[0]
    assert (case.outer_ring_c, case.axial_load_n, case.radial_load_n) == (50, 500, 3350)


def test_layout_units_and_recent_files_are_remembered(user, window, tmp_path):
    window.files.save_to(tmp_path / "a & b.bfit")
    window.menus.choices["inch"].trigger()
    user.open_tab(2)
    window.close()
    again = MainWindow()
    assert (again.tabs.currentIndex(), again.document.units.inch) == (2, True)
    again.menus.recent.aboutToShow.emit()
    again.menus.recent.actions()[0].trigger()
    assert again.document.path.name == "a & b.bfit"
    again.deleteLater()


def test_a_dropped_file_opens(window, tmp_path, qtbot):
    save(design("6208"), tmp_path / "a.bfit")
    dragged = QMimeData()
    dragged.setUrls([QUrl.fromLocalFile(tmp_path / "a.bfit")])
    window.dropEvent(
        QDropEvent(
            QPointF(9, 9),
            Qt.DropAction.CopyAction,
            dragged,
            Qt.MouseButton.LeftButton,
            Qt.KeyboardModifier.NoModifier,
        )
    )
    qtbot.waitUntil(lambda: window.strip.name.text().startswith("6208"))


EDIT_AND_WAIT = """
import sys
from pathlib import Path
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication
from bearingfit.gui.files import data_folder
from bearingfit.gui.window import MainWindow
application = QApplication([])
window = MainWindow()
window.files.open(Path(sys.argv[1]))
window.document.type_in(("shaft", "fit"), "m6", "Shaft fit")
watch = QTimer(interval=50)
watch.timeout.connect(lambda: list(data_folder().glob("recovery/*.bfit")) and print("kept", flush=True))
watch.start()
QTimer.singleShot(60_000, application.quit)
application.exec()
"""


def test_unsaved_work_survives_the_process_being_killed(window, boxes, tmp_path):
    save(design("6208", "k5"), tmp_path / "a.bfit")
    boxes.answer = QMessageBox.StandardButton.Yes
    with subprocess.Popen(
        [sys.executable, "-c", EDIT_AND_WAIT, tmp_path / "a.bfit"], cwd=ROOT / "app", stdout=subprocess.PIPE
    ) as program:
        try:
            assert program.stdout.readline().strip() == b"kept"
            assert not window.recovery.offer()  # its owner still runs
        finally:
            program.kill()
    window.start(None)
    assert "a.bfit" in boxes[0]
    assert (window.document.design.shaft.fit, window.isWindowModified()) == ("m6", True)
    assert load(tmp_path / "a.bfit").shaft.fit == "k5"
    window.files.save()
    window.close()
    assert load(tmp_path / "a.bfit").shaft.fit == "m6"
    assert not list((tmp_path / "data" / "recovery").iterdir())


def test_an_unexpected_error_shows_its_details_and_keeps_the_design(
    user, window, tmp_path, monkeypatch, qtbot
):
    handler = CrashHandler(window, window.recovery.write)
    monkeypatch.setattr(sys, "excepthook", handler)
    with monkeypatch.context() as broken:
        broken.setattr("bearingfit.gui.document.analyse", lambda _: 1 / 0)
        user.type("case.inner_ring_c", "7")
    assert "Input error" in window.strip.verdict.text()
    next(button for button in handler.box.buttons() if button.text().startswith("Copy")).click()
    assert "ZeroDivisionError" in QApplication.clipboard().text()
    qtbot.waitUntil(lambda: any((tmp_path / "data" / "recovery").glob("*.bfit")))
    [copy] = (tmp_path / "data" / "recovery").glob("*.bfit")
    assert load(copy).cases[0].inner_ring_c == 7
    window.menus.undo.trigger()
    assert not window.document.problems


def test_an_alternative_stays_beside_the_new_one(user, window):
    user.open_tab(1)
    before = user.plot("life_ratio").curves[0].getData()[1].copy()
    window.menus.keep_alternative.trigger()
    window.document.comparing.share_conditions(0, False)
    user.type("case.radial_load_n", "9000")
    user.type("shaft.fit", "m6")
    name = "k5"
    ghost = next(series for series in user.plot("life_ratio").shown.series if series.name == name)
    assert list(ghost.y) == list(before)
    assert window.strip.alternative[1].text() == "initial 18…36 → residual 5…27 → effective −1…21 µm"
    assert user.table("Limit diameters")[f"    {name}: Shaft k5"] == ["50.002", "50.013"]
    window.menus.show_alternative.trigger()
    assert len(user.plot("life_ratio").shown.series) == 2


def test_every_example_opens_from_the_menu(window):
    assert set(EXAMPLES) == {path.stem for path in (ROOT / "resources" / "examples").glob("*.bfit")}
    titles = set()
    for action in window.menus.examples.actions():
        action.trigger()
        assert not window.document.problems
        assert window.document.path is None
        titles.add(window.document.design.project.title)
    assert len(titles) == 11


def test_every_input_has_a_field_with_help(user, window):
    window.files.open_example("gearbox-shaft")
    fields = [
        field
        for index in range(window.tabs.count())
        for group in window.tab(index).form.groups
        for field in group.fields
    ]
    fields += [cell for table in user.open_tab(4).entries.tables for cell in table.cells]
    assert all(len(field.editor.whatsThis()) > 10 for field in fields)
    sections = [field.alias or name for name, field in Design.model_fields.items() if name != "format"]
    declared = {f"{section}.{key}" for section in sections for key in inputs(section_at((section,)))}
    declared -= {"project.design_name", "alternative.name"}  # typed over the columns of the comparison
    assert declared <= {field.name.replace("[1]", "") for field in fields}


def test_the_tab_key_goes_from_the_inputs_to_the_findings(user, window):
    user.open_tab(1)
    window.tabs.tabBar().setFocus()
    visited = []
    while not visited or visited[-1] is not window.panel.findings:
        QTest.keyClick(QApplication.focusWidget(), Qt.Key.Key_Tab)
        visited.append(QApplication.focusWidget())
        assert len(visited) < 60
    names = [widget.objectName() for widget in visited if "." in widget.objectName()]
    assert names[:7] == [
        "bearing.designation",
        "bearing.clearance_class",
        "requirements.application",
        "shaft.fit",
        "housing.fit",
        "housing.material",
        "case.name",
    ]
    assert sum(table in visited for table in window.tab(1).figures.list.offered) == 1


def test_the_manual_opens_offline(window):
    window.menus.manual.trigger()
    window.manual.pages.setSource(QUrl("methods.md"))
    assert "raceway transfer" in window.manual.pages.toPlainText()


def test_the_plots_follow_the_theme(user, window):
    try:
        window.menus.choices["dark"].trigger()
        QApplication.processEvents()
        assert user.plot("axial").grab().toImage().pixelColor(3, 3).lightness() < 60
    finally:
        theme.choose("system")


def test_plots_and_tables_copy(user, window, tmp_path):
    user.open_tab(1)
    user.table_view("Limit diameters").copy()
    assert "Shaft k5\tmm\t50.002\t50.013" in QApplication.clipboard().text().replace(",", ".")
    user.plot("chain").copy()
    user.plot("chain").save_png(tmp_path / "chain.png")
    assert (
        QImage(str(tmp_path / "chain.png")).size()
        == QApplication.clipboard().image().size()
        == user.plot("chain").size()
    )
    QApplication.clipboard().clear()


@pytest.mark.parametrize(("key", "is_taken"), [("E", False), ("K", False), ("D", False), ("C", True)])
def test_a_field_leaves_the_menus_their_shortcuts(user, key, is_taken):
    control = Qt.KeyboardModifier.ControlModifier
    asked = QKeyEvent(QEvent.Type.ShortcutOverride, Qt.Key(ord(key)), control)
    asked.ignore()
    assert user.line("case.inner_ring_c").event(asked) == is_taken
