"""The window shows what applies, and offers the next step."""

from xml.etree import ElementTree

import pytest
from PySide6.QtWidgets import QApplication

from bearingfit.gui.finder import Finder
from support import case, design, example


def test_drive_up_is_offered_only_for_a_tapered_bore(user):
    figures = user.open_tab(1).figures
    assert "Drive-up" not in figures.titles
    user.window.document.open(design("22220 EK", {"clearance_reduction_um": [45, 60]}, "H7"), None)
    assert "Drive-up" in figures.titles


def test_a_plot_that_says_nothing_gives_up_its_room(user):
    user.window.document.open(design("NU 310"), None)
    assert [view.shown.key for view in user.open_tab(0).plots if view.isVisible()] == ["classes", "section"]


def test_a_bearing_that_the_shaft_sets_has_no_plot_of_clearance_classes(user):
    user.window.document.open(example("whole pinion"), None)
    assert [view.shown.key for view in user.open_tab(0).plots if view.isVisible()] == ["section"]


@pytest.mark.parametrize("name", ["6205", "7210 B", "30210", "51210"])
def test_each_way_on_the_preload_tab_adds_a_preload_in_one_step(user, name):
    document = user.window.document
    document.open(design(name), None)
    tab = user.open_tab(3)
    ways = [button for button in tab.offer.buttons if button.isVisible()]
    assert len(ways) >= 2
    for button in ways:
        assert not tab.diagram.isVisible()
        button.click()
        assert document.shown_position.preload.set.is_preloaded
        assert not document.problems
        assert tab.diagram.isVisible()
        QApplication.processEvents()
        assert tab.diagram.parentWidget().y() < 20
        assert not tab.offer.isVisible()
        document.undo()


def test_a_remedy_is_a_button_under_its_finding(user):
    window = user.window
    window.document.open(design("6310", "k5", "H7", case(75, 65, 3000, 0, 3000, name="Hot")), None)
    assert "Hot: the effective clearance" in window.panel.findings.toPlainText()
    assert user.wait_for_remedy() == "Use class C3"
    window.panel.mend.click()
    assert window.document.analysis.verdict == "info"
    assert window.panel.mend.isHidden()
    window.document.undo()
    assert window.document.shown_position.initial.class_name == "CN"


def test_the_assembly_copies_as_vectors(user):
    user.open_tab(1)
    user.plot("assembly").copy()
    picture = ElementTree.fromstring(QApplication.clipboard().mimeData().data("image/svg+xml").data())
    assert "Ø50 k5 +0.013/+0.002" in picture.itertext()
    assert not [part for part in picture.iter() if part.tag.endswith("image")]


def test_the_finder_offers_the_smallest_that_meet_the_life(user, qtbot):
    """10 000 h at 1000 r/min under 3500 N need C = 29.5 kN. Makers give 22 kN for a 6010, and 35 for a 6210."""
    user.window.document.open(design("6310", "j5", "H7", case(40, 40, 3500, 0, 1000)), None)
    finder = Finder(user.window.document, user.window)
    finder.type.setCurrentIndex(finder.type.findData("deep_groove_ball"))
    finder.sizes["bore_mm"].setText("50")
    finder.life.setText("10000")
    with qtbot.waitSignal(finder.trials.searched, timeout=60000):
        finder.smallest.click()
    assert finder.chosen == {"designation": "6210"}
    rating, _, life, safety = (finder.model.index(0, column).data() for column in range(5, 9))
    assert float(rating.removeprefix("≈ ")) == pytest.approx(35, rel=0.08)
    assert life.startswith("≈ 1")
    assert safety.startswith("≈ 6.")
    finder.deleteLater()
