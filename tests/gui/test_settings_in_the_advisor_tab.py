from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from bearingfit import load
from support import ROOT


def advised(user, qtbot):
    tab = user.open_tab(5)
    qtbot.waitUntil(lambda: tab.setting.advice is not None, timeout=120_000)
    return tab


def test_one_click_applies_the_setting_and_one_undo_takes_it_back(user, window, qtbot):
    mill = load(ROOT / "tests/cases/workshop/mill-how-much.bfit")
    window.document.open(mill, None)
    panel = advised(user, qtbot).setting
    assert panel.answer.isVisible()
    assert "Very light preload" in panel.answer.text()
    low_n, high_n = panel.advice.best.setting.preload_n
    panel.apply_best.click()
    assert low_n < window.document.design.arrangement.preload_n < high_n
    assert not panel.apply_best.isEnabled()  # the advice was for the design before
    window.menus.undo.trigger()
    assert window.document.design == mill


def test_a_row_of_the_comparison_is_described_and_applied(user, window, qtbot):
    window.files.open_example("spindle")
    tab = advised(user, qtbot)
    tab.across.setCurrentIndex(0)
    table = tab.setting.table
    assert table.isVisible()
    assert not tab.grid.isVisible()
    row = next(row for row in range(table.rowCount()) if "GM" in table.item(row, 0).text())
    table.setCurrentCell(row, 0)
    assert "class GM in NTN's table" in tab.setting.detail.text()
    QTest.keyClick(table, Qt.Key.Key_Return)
    assert window.document.design.preload.preload_class == "GM"


def test_a_bearing_without_a_setting_is_offered_none(user):
    tab = user.open_tab(5)
    assert not tab.setting.headline.isVisible()
    assert not tab.across.isTabVisible(0)
