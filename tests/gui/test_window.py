import numpy as np
import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMessageBox

from bearingfit import load, save
from support import design


def test_the_main_job(user, window):
    window.document.open(design("6004"), None)
    user.type("bearing.designation", "6310")
    radial, axial = user.plot("axial").curves[0].getData()
    assert np.interp(17, radial, axial) == pytest.approx(1640 * 0.017**0.5, rel=0.01)  # NSK's K is 1.64
    assert np.interp(36, *user.plot("angle").curves[0].getData()) == pytest.approx(13.5, abs=0.6)

    for name, text in (
        ("shaft.fit", "k5"), ("housing.fit", "H7"), ("case.inner_ring_c", "65"), ("case.outer_ring_c", "60"),
        ("case.radial_load_n", "3350"), ("shaft.raceway_transfer", "0,75"),
    ):  # fmt: skip
        user.type(name, text)
    # NSK's worked example gives −7…14 and −13…8, from figures rounded at each step.
    assert window.strip.chain.text() == "initial 6…23 → residual −6…15 → effective −12…9 µm"
    assert user.table("Limit diameters")["Shaft k5"] == ["50.002", "50.013"]
    assert float(user.table("Effective clearance")["Thermal loss"][2]) == pytest.approx(6, abs=0.5)
    life, population = (curve.getData() for curve in user.plot("life_ratio").curves)
    assert life[0][np.argmax(life[1])] == pytest.approx(-13, abs=1.7)
    assert np.interp(0, *life) == pytest.approx(1, abs=0.002)
    assert population[0][np.argmax(population[1])] == pytest.approx(14.5 - 0.75 * 13.5 - 6.2, abs=0.5)
    assert "negative clearance" in user.findings


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("shaft.fit", "H7", "hole class"),
        ("case.radial_load_n", "12x", "not a unit"),
        ("case.speed_rpm", "-5", "too small"),
        ("bearing.designation", "63", "63"),
    ],
)
def test_wrong_input_marks_its_field_and_greys_the_results(user, window, qtbot, name, text, words):
    user.type(name, text)
    tab = window.tab(window.tabs.currentIndex())
    field = next(field for group in tab.form.groups for field in group.fields if field.name == name)
    qtbot.waitUntil(field.message.isVisible)
    assert words in field.message.text()
    assert user.line(name).text() == text
    assert not tab.results.isEnabled()
    assert "Input error" in window.strip.verdict.text()
    QTest.keyClick(user.line(name), Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
    assert tab.results.isEnabled()
    assert not field.message.isVisible()


def test_a_typo_survives_edits_elsewhere(user, window):
    user.type("case.speed_rpm", "fast")
    user.type("case.inner_ring_c", "70")
    assert user.line("case.speed_rpm").text() == "fast"
    assert "Input error" in window.strip.verdict.text()


def test_undo_and_redo_go_field_by_field(user, window):
    user.type("shaft.fit", "m6")
    user.type("case.inner_ring_c", "81.5")
    window.menus.undo.trigger()
    assert (user.line("case.inner_ring_c").text(), user.line("shaft.fit").text()) == ("65", "m6")
    window.menus.undo.trigger()
    assert not window.isWindowModified()
    window.menus.redo.trigger()
    assert user.line("shaft.fit").text() == "m6"
    assert window.isWindowModified()


def test_own_limits_replace_the_class(user, window):
    user.type("shaft.deviation_um", "+20/+9")
    assert user.line("shaft.fit").text() == ""
    assert user.table("Limit diameters")["Shaft"] == ["50.009", "50.020"]


def test_own_material_shows_its_constants(user, window):
    user.choose("housing.material", "Own material")
    user.type("housing.material.expansion_per_k", "23e-6")
    assert user.line("housing.material.modulus_mpa").isVisible()
    assert window.document.design.housing.material.expansion_per_k == 23e-6


def test_cases_are_added_and_a_finding_leads_to_its_case(user, window):
    cases = user.open_tab(1).cases
    cases.add.click()
    user.type("case.outer_ring_c", "")
    QTest.keyClick(cases.box, Qt.Key.Key_Up)
    assert user.line("case.outer_ring_c").text() == "60"
    user.open_tab(0)
    window.panel.choose("temperature")
    user.follow("Go to Outer ring")
    assert (QApplication.focusWidget().objectName(), window.document.case) == ("case.outer_ring_c", 1)
    cases.remove.click()
    assert len(window.document.design.cases) == 1


def test_the_wheel_leaves_a_field_without_focus_alone(user, window):
    box = user.widget("case.rotating_ring")
    user.line("shaft.fit").setFocus()
    buttons, keys = Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier
    turn = QWheelEvent(
        QPointF(5, 5),
        QPointF(5, 5),
        QPoint(),
        QPoint(0, -120),
        buttons,
        keys,
        Qt.ScrollPhase.NoScrollPhase,
        False,
    )
    QApplication.sendEvent(box, turn)
    assert window.document.history.isClean()


def test_save_open_and_new(user, window, tmp_path, boxes):
    user.type("bearing.designation", "6208")
    assert window.files.save_to(tmp_path / "a.bfit")
    assert load(tmp_path / "a.bfit").bearing.designation == "6208"
    user.type("bearing.designation", "6209")
    boxes.answer = QMessageBox.StandardButton.Cancel
    window.files.open_example("sheave")
    assert not window.close()
    assert user.line("bearing.designation").text() == "6209"
    boxes.answer = QMessageBox.StandardButton.Discard
    window.files.open(tmp_path / "a.bfit")
    assert user.line("bearing.designation").text() == "6208"
    assert window.windowTitle().startswith("a.bfit")


def test_a_bad_file_leaves_the_open_design_alone(window, tmp_path, boxes):
    before = window.document.design
    (tmp_path / "bad.bfit").write_text("[bearing]\ndesignaton = '6310'")
    window.files.open(tmp_path / "bad.bfit")
    assert "Did you mean designation" in boxes[0]
    assert window.document.design is before


def test_a_file_that_cannot_be_calculated_opens_for_mending(user, window, tmp_path):
    save(design("6310", "H7"), tmp_path / "a.bfit")
    window.files.open(tmp_path / "a.bfit")
    assert window.strip.chain.text() == ""
    user.type("shaft.fit", "k5")
    assert window.strip.chain.text().startswith("initial 6…23")


def test_redraw_soak(user, window):
    """PySide6 6.12.0 aborted within a hundred redraws."""
    for step in range(150):
        user.type("case.inner_ring_c", str(60 + step % 30))
        QApplication.processEvents()
    assert window.document.design.cases[0].inner_ring_c == 89


def test_a_finding_leads_to_its_own_case(user, window):
    window.files.open_example("gearbox")
    assert "Cold start:" in window.panel.findings.toPlainText()
    user.follow("Go to")
    assert window.document.case == 1
    assert window.strip.chain.text().endswith(" · Cold start")
