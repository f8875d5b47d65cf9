"""A fitter with a micrometer, and with a bearing that has lost its number."""

from PySide6.QtWidgets import QDialogButtonBox

from bearingfit.gui.finder import Finder
from bearingfit.model.units import INCH
from support import design


def answer(user):
    user.widget("shaft.measured_mm")
    panel = user.open_tab(user.window.tabs.currentIndex()).inspection
    return panel.words.text() if panel.isVisible() else ""


def test_the_answer_appears_with_the_first_reading(window, user):
    window.document.show_design(design("6312 C3", requirements={"application": "motor"}))
    assert not answer(user)
    user.type("shaft.measured_mm", "60,004")
    user.type("housing.measured_mm", "130.031")
    assert all(words in answer(user) for words in ("Shaft: yes", "Housing: no, but usable", "6.0 µm over"))
    assert user.table("Inspection")["Housing, recommended H6"] == [
        "130.031",
        "130.031",
        "130.000",
        "130.025",
        "no",
    ]


def test_readings_in_inches_by_cross_section_and_the_repairs(window, user):
    window.document.show_design(design("6312 C3", "k5"))
    window.document.units = INCH
    user.type("shaft.measured_mm", "2.36 2.3602 | 2.361")
    assert window.document.design.shaft.measured_mm == ((59.944, 59.94908), (59.9694,))
    assert " in under k5" in answer(user)
    assert "welding" not in answer(user)
    user.open_tab(window.tabs.currentIndex()).inspection.words.linkActivated.emit("0")
    assert "welding" in answer(user)


def test_typing_the_fit_keeps_a_measurement(window, user):
    window.document.show_design(design("6310", {"limits_mm": 49.985}, {"limits_mm": [110, 110.035]}))
    user.type("shaft.fit", "k5")
    user.type("housing.fit", "H6")
    shaft, housing = window.document.design.shaft, window.document.design.housing
    assert (shaft.fit, shaft.measured_mm) == ("k5", (49.985,))
    assert (housing.fit, housing.limits_mm, housing.measured_mm) == ("H6", None, None)


def test_a_size_opens_the_finder_on_the_bearings_that_fit_and_selects_none(window, user, monkeypatch):
    window.document.show_design(design("6205"))
    user.type("bearing.designation", "5x10x4")

    def choose(finder):
        names = [finder.model.entry(row)["designation"] for row in range(finder.model.rowCount())]
        use = finder.buttons.button(QDialogButtonBox.StandardButton.Ok)
        assert (finder.chosen, use.isEnabled()) == (None, False)
        finder.view.selectRow(names.index("MR105 ZZ"))
        return use.isEnabled()

    monkeypatch.setattr(Finder, "exec", choose)
    button = user.open_tab(window.tabs.currentIndex()).designation.candidates
    assert "that fit" in button.text()
    button.click()
    assert window.document.analysis.bearing.geometry.width_mm == 4
