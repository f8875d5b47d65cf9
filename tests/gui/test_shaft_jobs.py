"""Ordinary jobs from File > New > Shaft at 1366 × 768, with their actions counted: a click, or one field typed."""

import math

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QComboBox, QToolButton

from bearingfit.gui.tabs.shaft import PAGES

SHAFT_TAB = 4
LEFT = Qt.MouseButton.LeftButton


@pytest.fixture(autouse=True)
def patient_lists(qapp):
    """On a slow machine, a list would take each letter for the start of a new word."""
    usual_ms = qapp.keyboardInputInterval()
    qapp.setKeyboardInputInterval(60_000)
    yield
    qapp.setKeyboardInputInterval(usual_ms)


class Engineer:
    """Uses only what is in view, and never scrolls."""

    def __init__(self, window, inch=False):
        self.window, self.document = window, window.document
        window.resize(1366, 768)
        QTest.keyClick(window, Qt.Key.Key_N, Qt.KeyboardModifier.ControlModifier)
        dialog = QApplication.activeModalWidget()
        assert QTest.qWaitForWindowActive(dialog)
        if inch:
            dialog.inch.click()
        QTest.mouseClick(dialog.buttons["A shaft"], LEFT)
        self._activate()
        self.actions, self.tab = 2 + inch, window.tab(SHAFT_TAB)
        assert self.tab.entries.cell("position[1].bearing.designation").editor.hasFocus()

    def _activate(self):
        """Without a screen, no window manager does so after a dialog or a list of completions."""
        QApplication.processEvents()
        self.window.activateWindow()
        assert QTest.qWaitForWindowActive(self.window)

    def _reach(self, widget):
        for _ in range(3):  # one layout asks for the next
            QApplication.processEvents()
        assert widget.isEnabled()
        assert widget.visibleRegion().boundingRect().height() >= 0.9 * widget.height(), widget.objectName()
        self.actions += 1

    def click(self, button):
        self._reach(button)
        QTest.mouseClick(button, LEFT)

    def _editor(self, name):
        if cell := self.tab.entries.cell(name):
            return cell.editor
        fields = (field for group in self.tab.form.groups for field in group.fields)
        return next(field.editor for field in fields if field.name == name and field.editor.isVisible())

    def type(self, texts):
        """A list is typed into as well: it takes the choice that begins so."""
        for name, text in texts.items():
            editor = self._editor(name)
            self._reach(editor)
            editor.setFocus(Qt.FocusReason.TabFocusReason)
            QTest.keyClicks(editor, text)
            if popup := QApplication.activePopupWidget():
                popup.hide()
            self._activate()
            if isinstance(editor, QComboBox):
                assert editor.currentText().startswith(text)

    def add(self, what, **cells):
        self.click(self.tab.entries.add[what])
        self.type({f"case.{what.lower()}.{key}": text for key, text in cells.items()})

    def bearing(self, number, designation, at=None, shaft=None, housing=None):
        cells = {"bearing.designation": designation, "at_mm": at, "shaft.fit": shaft, "housing.fit": housing}
        self.type({f"position[{number}].{key}": text for key, text in cells.items() if text})

    def take(self, label):
        self.click(next(each for each in self.tab.offers.buttons if each.text().startswith(label)))

    def open_page(self, title):
        bar = self.tab.bar
        self._reach(bar)
        assert not any(arrow.isVisible() for arrow in bar.findChildren(QToolButton))
        QTest.mouseClick(bar, LEFT, pos=bar.tabRect(PAGES.index(title)).center())


def test_a_belt_driven_fan_on_sleeves_from_the_ambient(window):
    engineer = Engineer(window)
    engineer.bearing(1, "22216 EK + H316", shaft="h9", housing="H7")
    engineer.bearing(2, "22216 EK + H316", "600", "h9", "H7")
    engineer.type({"requirements.application": "Fan", "case.speed_rpm": "1480", "case.ambient_c": "30"})
    engineer.type({"life.viscosity_grade": "100", "requirements.life_h": "50000"})
    engineer.add("Belt", at_mm="-150", power_kw="45", pitch_diameter_mm="315")
    engineer.add("Force", at_mm="850", y_n="-2500", axial_n="900")
    shaft = engineer.document.shaft
    belt_n = 2 * 2 * (45e3 / (2 * math.pi * 1480 / 60)) / 0.315  # twice the tangential force, upwards
    on_b_n = (belt_n * -150 - 2500 * 850) / 600
    assert [each.radial_n.real for each in shaft.cases[0].reactions] == pytest.approx(
        [belt_n - 2500 - on_b_n, on_b_n], rel=0.01
    )
    assert all(each.drive_up and each.cases[0].conditions.estimate for each in shaft.positions)
    assert engineer.actions <= 25


def test_a_gear_shaft_in_aluminium_to_its_shim(user, window):
    engineer = Engineer(window)
    engineer.bearing(1, "32208", shaft="m6", housing="N7")
    engineer.bearing(2, "32207", "180", "m6", "N7")
    engineer.take("Adjusted, X")
    engineer.type({"requirements.application": "Gear", "arrangement.running_end_play_um": "20..70"})
    engineer.type({"case.speed_rpm": "1500", "case.inner_ring_c": "80", "case.outer_ring_c": "75"})
    engineer.type({"housing.material": "Alu", "life.viscosity_grade": "220"})
    engineer.add("Gear", at_mm="70", torque_nm="400", pitch_diameter_mm="100", helix_angle_deg="15")
    engineer.type({"arrangement.measured_end_play_um": "300", "arrangement.shim_mm": "0.62"})
    engineer.open_page("Figures")
    assert [each.housing.material for each in engineer.document.design.positions] == ["aluminium"] * 2
    setting = user.table("Setting")
    cold_um = sorted(each.end_play_um for each in engineer.document.shaft.cold_setting_ends)
    shims_mm = sorted(map(float, setting["Shim to fit (thicker tightens)"]), reverse=True)
    assert shims_mm == pytest.approx([0.62 + (300 - each) / 1000 for each in cold_um], abs=0.001)
    assert engineer.actions <= 28


def test_a_spindle_to_its_preload_class_and_the_stiffness_at_the_tool(user, window):
    engineer = Engineer(window)
    engineer.bearing(1, "7206 C", shaft="js4", housing="H5")
    engineer.bearing(2, "6205", "150", "js4", "H5")
    engineer.take("Make A a pair")
    engineer.type({"position[1].preload.class": "GL", "requirements.application": "Machine"})
    engineer.type({"case.speed_rpm": "8000", "case.ambient_c": "22", "life.viscosity_grade": "22"})
    engineer.click(engineer.tab.entries.add["Section"])
    engineer.add("Force", at_mm="-60", y_n="-400", axial_n="200")
    engineer.type({"arrangement.nose_mm": "-80"})
    engineer.open_page("Figures")
    document = engineer.document
    assert document.shaft.positions[0].position.set.preload_class == "GL"
    assert [each.diameter_mm for each in document.design.arrangement.sections] == [30, 25]
    assert "section_differs" not in {finding.code for finding in document.analysis.findings}
    assert engineer.tab.figures.list.in_view[0].name == "Stiffness, critical speed"
    rows = user.table("Stiffness, critical speed")
    [stiffness] = [float(cells[0]) for label, cells in rows.items() if label.startswith("Radial stiffness")]
    # Softer than its overhang of 64 mm would be, if that were clamped at the pair's face.
    assert 0 < stiffness < 3 * 210e3 * math.pi * 30**4 / 64 / 64**3 / 1000
    assert engineer.actions <= 25


def test_a_trailer_hub_in_inches_to_the_turn_of_its_nut(user, window):
    engineer = Engineer(window, inch=True)
    engineer.bearing(1, "L68149/L68111")
    engineer.bearing(2, "L44649/L44610", "2.56")
    engineer.take("Adjusted, O")
    engineer.type({"requirements.application": "Wheel", "case.rotating_ring": "Outer"})
    engineer.type({"arrangement.end_play_um": "0.001..0.005", "arrangement.nut_threads_per_inch": "14"})
    engineer.type({"case.speed_rpm": "800", "case.inner_ring_c": "122", "case.outer_ring_c": "122"})
    engineer.add("Force", at_mm="1", y_n="1575")
    engineer.open_page("Figures")
    design = engineer.document.design
    assert (design.positions[1].at_mm, design.cases[0].inner_ring_c) == pytest.approx((65.024, 50))
    assert design.cases[0].force[0].y_n == pytest.approx(7006, abs=1)
    # 360 · 14 · 0.001 and · 0.005
    assert user.table("Setting")["Back the nut off from zero play"] == ["5.0", "25.2"]
    assert engineer.actions <= 20
