"""File > New, and the jobs that it starts."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMessageBox

from bearingfit.gui.files import settings
from bearingfit.gui.jobs import JOBS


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
    if tab != "Shaft":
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
