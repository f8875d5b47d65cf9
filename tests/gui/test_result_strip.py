"""The strip above the tabs."""

import pytest
from PySide6.QtWidgets import QApplication

from bearingfit import load
from support import SHIPPED_EXAMPLES, design


def is_whole(caption):
    return caption.fontMetrics().horizontalAdvance(caption.text()) <= caption.width()


def test_a_pass_on_part_of_the_input_says_so(user):
    user.type("housing.fit", "")
    assert "No objections so far" in user.window.strip.verdict.text()


@pytest.mark.parametrize("path", SHIPPED_EXAMPLES, ids=lambda path: path.stem)
def test_nothing_of_an_example_is_cut_off(path, window):
    window.resize(1366, 768)
    window.document.open(load(path), None)
    QApplication.processEvents()
    assert all(map(is_whole, (window.strip.name, window.strip.chain, window.strip.verdict)))


def test_a_long_name_is_whole_and_also_in_its_tooltip(window):
    window.document.open(design("6310-2RS1/C3 LHT23", "k5", "H7"), None)
    window.resize(1366, 768)
    QApplication.processEvents()
    name = window.strip.name
    assert is_whole(name)
    assert name.text() in name.toolTip()
