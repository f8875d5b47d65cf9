import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from bearingfit.gui.finder import Finder, ImportPreview
from support import ONE_OF_EACH, ONE_OF_EACH_FAMILY


@pytest.mark.parametrize("designation", ONE_OF_EACH + ONE_OF_EACH_FAMILY)
def test_every_type_shows_on_every_tab(user, window, designation):
    user.type("bearing.designation", designation)
    assert not window.document.problems
    assert window.document.analysis.bearing.kind.label in user.plot("section").shown.title
    for index in range(window.tabs.count()):
        tab = user.open_tab(index)
        for title in tab.figures.titles if tab.figures else ():
            tab.figures.bring_up(title)
        for bar in tab.plot_bars:
            for plot in range(bar.count()):
                bar.setCurrentIndex(plot)
        assert not tab.grab().isNull()
        assert all(
            view.shown.series or view.shown.marks or view.shown.note for view in tab.plots if view.isVisible()
        )


def test_the_designation_is_explained_part_by_part(user):
    user.type("bearing.designation", "6205-2RS1/C3 XYZ")
    parts = user.table("Designation")
    assert "C3" in parts["C3"][0]
    assert parts["XYZ"] == ["not understood, and ignored"]
    assert user.line("bearing.elements").placeholderText().startswith("≈")


def test_a_class_is_picked_from_those_of_the_bearing(user, window):
    user.type("bearing.designation", "NU 310")
    user.choose("bearing.clearance_class", "C3NA")
    assert window.strip.chain.text().startswith("initial 50…65")


def test_the_guide_names_a_class(user):
    guide = user.open_tab(0).guide
    guide.box.setCurrentIndex(guide.box.findText("Paper dryer", Qt.MatchFlag.MatchStartsWith))
    assert guide.advice.text().startswith("C3, C4")


def test_a_bearing_is_found_by_its_dimensions(user, window, monkeypatch):
    def search(finder):
        finder.type.setCurrentIndex(finder.type.findData("spherical_roller"))
        for key, text in (("bore_mm", "100"), ("outside_mm", "170..190"), ("width_mm", "46")):
            QTest.keyClicks(finder.sizes[key], text)
        return True

    monkeypatch.setattr(Finder, "exec", search)
    user.open_tab(0).designation.unit.linkActivated.emit("find")
    assert user.line("bearing.designation").text() == "22220"


def test_a_large_catalogue_is_imported_kept_and_searched(window, tmp_path, monkeypatch):
    rows = (f"K{number},deep groove ball,50,110,27,{60 + number / 1e4}" for number in range(50_000))
    (tmp_path / "stock.csv").write_text("\n".join(["Designation,Type,d,D,B,C (kN)", *rows]))
    previews = []
    monkeypatch.setattr(ImportPreview, "exec", lambda dialog: previews.append(dialog.summary.text()) or True)
    Finder(window.document, window).import_file(tmp_path / "stock.csv")
    assert previews == ["50000 bearings will be imported, and 0 rows left out."]

    finder = Finder(window.document, window)
    QTest.keyClick(finder.source, Qt.Key.Key_Down)
    QTest.keyClicks(finder.text, "k4999")
    assert finder.count.text() == "11 of 50000 bearings"
    assert finder.chosen["dynamic_rating_n"] == pytest.approx(60499.9)


def test_a_type_without_play_curves_shows_its_classes(user):
    user.type("bearing.designation", "NU 311")
    labels = [getattr(mark, "label", "") for mark in user.plot("classes").shown.marks]
    assert {"40…70 µm", "60…90 µm"} <= set(labels)  # ISO 5753-1: CN and C3 at 55 mm


def test_a_problem_names_its_field_as_the_form_does(user):
    user.type("case.speed_rpm", "fast")
    assert "Case 1 › Speed: " in user.findings


def test_a_double_row_bearing_offers_its_tilt_against_axial_clearance(user, window):
    [bar] = user.open_tab(0).plot_bars
    assert bar.isHidden()
    user.type("bearing.designation", "5210")
    bar.setCurrentIndex(1)
    assert not bar.isHidden()
    before = user.plot("tilt_by_axial").shown.series
    user.type("bearing.row_spacing_mm", "18")
    assert user.plot("tilt_by_axial").shown.series != before
    user.type("bearing.designation", "6210")
    assert bar.isHidden()
    assert user.plot("tilt").shown.series
