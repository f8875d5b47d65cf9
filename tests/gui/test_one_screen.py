"""The tabs on a small screen: few sub-tabs, the core curves in view, and groups that open when they are of use."""

import pytest
from PySide6.QtWidgets import QApplication, QTabBar, QWidget

from bearingfit.gui import files
from support import EXAMPLES, ONE_OF_EACH, case, design, example

BEARING, FITS, PRELOAD = 0, 1, 3


def every_design():
    yield from ((name, example(name)) for name in EXAMPLES)
    yield from ((name, files.example(name)) for name in files.EXAMPLES)
    yield from ((name, design(name)) for name in ONE_OF_EACH)
    running = case(60, 55, 3000, 0, 1500)
    for name in ("6310", "5210", "7210 B DB"):
        yield name, design(name, "k5", "H7", running, life={"viscosity_grade": 68})


def test_no_tab_has_more_than_one_row_of_four_sub_tabs_or_needs_scroll_arrows(user, window):
    window.resize(1366, 768)
    most = 0
    for name, each in every_design():
        window.document.open(each, None)
        for index in range(window.tabs.count()):
            tab = user.open_tab(index)
            QApplication.processEvents()
            bars = [bar for bar in tab.findChildren(QTabBar) if bar.isVisible()]
            assert len(bars) <= 1, (name, index)
            for bar in bars:
                offered = sum(map(bar.isTabVisible, range(bar.count())))
                assert offered <= 4, (name, index)
                assert bar.sizeHint().width() <= bar.width(), (name, index)
                most = max(most, offered)
    assert most == 4
    assert window.width() == 1366


@pytest.mark.parametrize(("index", "keys"), [(BEARING, {"axial", "angle"}), (FITS, {"life_ratio"})])
@pytest.mark.parametrize("name", ["6310", "5210"])
def test_the_core_curves_stay_in_view_under_every_sub_tab(user, window, name, index, keys):
    window.document.open(design(name, "k5", "H7", case(60, 55, 3000, 0, 1500)), None)
    tab = user.open_tab(index)
    [bar] = tab.plot_bars
    for choice in filter(bar.isTabVisible, range(bar.count())):
        bar.setCurrentIndex(choice)
        assert keys <= {view.shown.key for view in tab.plots if view.isVisible() and view.shown.series}


def open_groups(tab):
    return [group.title for group in tab.form.groups if group.isVisible() and group.heading.isChecked()]


def test_a_group_opens_for_its_given_values_and_folds_for_the_next_design(user, window):
    tab, usual = user.open_tab(FITS), ["Bearing and fits", "Load case"]
    window.document.open(design("6310", {"measured_mm": [50.004]}), None)
    assert open_groups(tab) == ["Bearing and fits", "Measured parts", "Load case"]
    user.type("shaft.measured_mm", "")
    assert "Measured parts" in open_groups(tab)
    window.document.open(design("6310"), None)
    assert open_groups(tab) == usual


def test_an_ambient_brings_the_oil_into_view_and_a_folded_group_stays_folded(user, window):
    window.document.open(design("6310"), None)
    tab = user.open_tab(FITS)
    [heat] = [group for group in tab.form.groups if group.title.startswith("Heat")]
    user.type("case.ambient_c", "25")
    assert heat.heading.isChecked()
    heat.heading.click()
    user.type("case.speed_rpm", "1500")
    assert not heat.heading.isChecked()


@pytest.mark.parametrize(
    ("opened", "first"),
    [
        (design("6310", {"measured_mm": [50.004]}), "Inspection"),
        (design("22220 EK", {"clearance_reduction_um": [45, 60]}, "H7"), "Drive-up"),
        (design("6310", "k5", "H7"), "Effective clearance"),
    ],
)
def test_the_figures_start_with_what_the_job_asks_for(user, window, opened, first):
    figures = user.open_tab(FITS).figures
    figures.bring_up("Mounting")
    window.document.open(opened, None)
    assert figures.list.in_view[0].name == first


def test_a_set_without_a_force_has_no_tables_of_zeros(user, window):
    window.document.open(design("7206 C", preload={"arrangement": "DB"}), None)
    figures = user.open_tab(PRELOAD).figures
    assert figures.titles == ["The set"]
    user.type("preload.force_n", "200")
    assert figures.titles == ["Stiffness and lift-off", "Preload chain", "Assembly values", "The set"]
    assert figures.list.in_view[0].name == "Stiffness and lift-off"


def test_a_single_bearing_of_an_adjusted_shaft_is_not_asked_for_a_preload_of_its_own(user, window):
    window.files.open_example("pinion")
    force = user.open_tab(PRELOAD).findChild(QWidget, "preload.force_n")
    assert not force.isVisible()
    user.choose("preload.arrangement", "DT, tandem")
    assert force.isVisible()
