"""File > New, and the jobs that it starts."""

import subprocess

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QFileDialog, QMessageBox, QWidget

from bearingfit.gui.files import settings
from bearingfit.gui.jobs import JOBS
from support import needs


def ask(window):
    QTest.keyClick(window, Qt.Key.Key_N, Qt.KeyboardModifier.ControlModifier)
    dialog = QApplication.activeModalWidget()
    assert QTest.qWaitForWindowActive(dialog)
    return dialog


def click(widget):
    QTest.mouseClick(widget, Qt.MouseButton.LeftButton)


@pytest.mark.parametrize(("number", "tab"), [(1, "Fits"), (2, "Fits"), (3, "Preload"), (4, "Shaft")])
def test_a_key_starts_a_job_with_its_designation_ready_to_be_typed(window, number, tab):
    QTest.keyClicks(ask(window), str(number))
    assert QApplication.activeModalWidget() is None
    QTest.keyClicks(window.focusWidget(), "7210 B")
    QTest.keyClick(window.focusWidget(), Qt.Key.Key_Tab)
    assert window.document.given("bearing", "designation") == "7210 B"
    assert window.tabs.tabText(window.tabs.currentIndex()).startswith(tab)


@pytest.mark.parametrize("job", JOBS, ids=lambda job: job.title)
def test_a_new_design_brings_no_fit_load_or_temperature_with_it(window, job):
    click(ask(window).buttons[job.title])
    document = window.document
    assert not document.problems
    assert not [document.given(section) for section in ("shaft", "housing") if document.given(section)]
    assert not any(document.data.get("case", []))


def test_the_units_of_the_dialog_are_those_of_the_view_menu(window):
    dialog = ask(window)
    dialog.inch.click()
    click(dialog.buttons["One bearing"])
    assert window.document.units.inch
    assert window.menus.choices["inch"].isChecked()
    assert settings().value("units") == "inch"


def test_cancelling_keeps_the_design_and_its_units(user, window, boxes):
    user.type("shaft.fit", "m5")
    boxes.answer = QMessageBox.StandardButton.Cancel
    dialog = ask(window)
    dialog.inch.click()
    click(dialog.buttons["A shaft"])
    assert window.document.given("shaft", "fit") == "m5"
    assert not window.document.units.inch


def field_in_view(window, name):
    """On the tab in view, without unfolding or scrolling."""
    QApplication.processEvents()
    field = window.tabs.currentWidget().findChild(QWidget, name)
    assert field.visibleRegion().boundingRect() == field.rect(), name
    return field


LOAD_CASE = [
    "case.radial_load_n",
    "case.axial_load_n",
    "case.speed_rpm",
    "case.inner_ring_c",
    "case.outer_ring_c",
]
USUAL_INPUTS = {
    "One bearing": [
        "bearing.clearance_class",
        "requirements.application",
        "housing.material",
        *LOAD_CASE,
        "case.ambient_c",
        "case.rotating_ring",
    ],
    "Measured seats": [
        "requirements.application",
        "shaft.measured_mm",
        "housing.measured_mm",
        "bearing.measured_clearance_um",
        "case.radial_load_n",
    ],
    "A preloaded set": [
        "preload.arrangement",
        "preload.class",
        "preload.force_n",
        "preload.distance_mm",
        *LOAD_CASE,
        "case.ambient_c",
    ],
}


@pytest.mark.parametrize("title", USUAL_INPUTS)
def test_the_usual_inputs_are_on_one_screen_whatever_was_open_before(user, window, title):
    window.resize(1366, 700)  # what a title bar and a task bar leave of 768
    for name in ("shaft.measured_mm", "housing.smoothing_um", "preload.second.designation"):
        user.widget(name)
    click(ask(window).buttons[title])
    for name in ("bearing.designation", "shaft.fit", "housing.fit", *USUAL_INPUTS[title]):
        field_in_view(window, name)


def test_a_tapered_bore_brings_its_sleeve_and_reduction_onto_that_screen(window):
    window.resize(1366, 700)
    click(ask(window).buttons["One bearing"])
    QTest.keyClicks(window.focusWidget(), "22216 EK")
    for name in ("shaft.sleeve_bore_mm", "shaft.clearance_reduction_um", *USUAL_INPUTS["One bearing"]):
        field_in_view(window, name)


def test_a_designation_s_own_arrangement_replaces_that_of_the_new_set(window):
    click(ask(window).buttons["A preloaded set"])
    QTest.keyClicks(window.focusWidget(), "7210 B DF")
    assert window.document.position_analysis.preload.set.arrangement == "DF"


def test_measured_seats_get_their_answer_and_a_card_in_ten_actions(window, monkeypatch, tmp_path):
    """ISO 286: k5 at 60 mm is +2…+15 µm, and H7 at 130 mm is 0…+40 µm."""
    window.resize(1366, 700)
    actions, card = [], tmp_path / "card.pdf"

    def press(widget, area=None):
        actions.append(widget)
        QTest.mouseClick(widget, Qt.MouseButton.LeftButton, pos=(area or widget.rect()).center())

    def fill(field, text):
        actions.append(text)
        QTest.keyClicks(field, text)

    def save(dialog):
        actions.append("Save")
        dialog.setOption(QFileDialog.Option.DontUseNativeDialog)
        dialog.selectFile(str(card))
        return True

    monkeypatch.setattr(QFileDialog, "exec", save)
    bar = window.menuBar()
    press(bar, bar.actionGeometry(bar.actions()[0]))
    menu = QApplication.activePopupWidget()
    press(menu, menu.actionGeometry(menu.actions()[0]))
    press(QApplication.activeModalWidget().buttons["Measured seats"])
    fill(window.focusWidget(), "6312 C3")
    for name, reading in (("shaft.measured_mm", "60.004"), ("housing.measured_mm", "130.031")):
        # The click into the field is counted too.
        press(field_in_view(window, name))
        fill(window.focusWidget(), reading)
    panel = window.tab(window.tabs.currentIndex()).inspection
    assert panel.isVisible()
    assert all(words in panel.words.text() for words in ("Shaft: yes", "Housing: yes", "k5", "H7"))
    press(panel.card)
    assert len(actions) <= 10
    assert card.exists()
    needs("pdftotext")
    printed = subprocess.run(
        ["pdftotext", card, "-"], capture_output=True, encoding="utf-8", check=True
    ).stdout
    assert all(words in printed for words in ("6312 C3", "60.004", "130.031"))
