import numpy as np
import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest

from support import example


def keys_on_show(tab):
    return [view.shown.key for view in tab.plots if view.isVisible()]


def number(text):
    return float(text.replace("\u202f", "").replace("−", "-"))


def test_load_and_life(user, window):
    user.type("bearing.designation", "6208")
    user.type("bearing.dynamic_rating_n", "29,1 kN")
    user.open_tab(2)
    user.type("case.radial_load_n", "2500")
    user.type("case.speed_rpm", "900")
    assert number(user.table("Rating life (ISO 281)")["Basic rating life L10h"][0]) == pytest.approx(
        29000, rel=0.02
    )
    # With no clearance, the reference life is the basic life.
    assert np.interp(0, *user.plot("life").curves[0].getData()) == pytest.approx(29000, rel=0.06)
    assert user.plot("elements").shown.marks
    user.type("requirements.life_h", "90000")
    assert user.table("Life")["Share below required life"][1] == "100.0"
    assert f"life ≈ {user.table('Life')['Governing life'][1]} h" in window.strip.verdict.text()


def test_a_designation_sets_the_preload_tab_up(user, window):
    user.type("bearing.designation", "7012BDB/GMP6")
    user.open_tab(3)
    assert user.line("preload.force_n").placeholderText() == "880"
    assert window.strip.chain.text().startswith("preload: unmounted 880 → mounted")
    assert "NTN's general table" in user.findings


def test_elastic_parts_are_typed_on_the_preload_tab(user, window):
    user.type("bearing.designation", "30208")
    user.open_tab(3)
    user.type("preload.offset_um", "30")
    upper_bound_n = number(user.table("Preload chain")["Mounted (upper bound)"][2])
    user.type("fitting.nut_force_n", "20000")
    assert number(user.table("Preload chain")["Mounted"][2]) > upper_bound_n
    user.type("housing.axial_stiffness_n_per_um", "300")
    user.open_tab(3)
    assert number(user.table("Preload chain")["Mounted"][2]) < upper_bound_n
    assert user.table("The set")["Elastic parts"][0] == "housing, inner stack"


def test_preload_is_typed_and_the_load_dragged(user, window):
    for name, text in (
        ("bearing.designation", "B7010C"),
        ("shaft.fit", ""),
        ("case.inner_ring_c", "60"),
        ("case.speed_rpm", "0"),
        ("preload.force_n", "507"),
    ):
        user.type(name, text)
    user.choose("preload.arrangement", "DF, face to face")
    assert number(
        user.table("Stiffness and lift-off")["Lift-off load, positive direction"][0]
    ) == pytest.approx(1722, rel=0.06)  # FAG's figure

    view = user.plot("diagram")
    first, second = (curve.getData() for curve in view.curves)
    start, end = (view.mapFromScene(view.plotItem.vb.mapViewToScene(QPointF(x, 500))) for x in (0, 8))
    QTest.mousePress(view.viewport(), Qt.MouseButton.LeftButton, pos=start)
    QTest.mouseMove(view.viewport(), end)
    QTest.mouseRelease(view.viewport(), Qt.MouseButton.LeftButton, pos=end)
    load = number(user.line("case.axial_load_n").text())
    unrounded = {row.label: row.values[-1] for row in user.table_view("Stiffness and lift-off").table.rows}
    assert load == pytest.approx(np.interp(8, *first) - np.interp(8, *second), rel=0.06)
    assert unrounded["Load on the first side"] - unrounded["Load on the second side"] == pytest.approx(
        load, abs=1.5
    )
    window.menus.undo.trigger()
    assert user.line("case.axial_load_n").text() == ""

    user.choose("preload.method", "Constant pressure (spring)")
    assert window.strip.chain.text() == "preload: unmounted 507 → mounted 507 → operating 507 N (≈)"
    user.open_tab(3).remove.click()
    assert window.document.shown_position.preload is None


def test_an_unlike_pair_shows_both_bearings_seats(user, window):
    window.document.open(example("pinion"), None)
    tab = user.open_tab(1)
    assert window.strip.name.text() == "32308 · m5 / N7 + 30306 · f6 / N7"
    limits = user.table("Limit diameters")
    # ISO 286: f6 is −33…−20 µm at 30 mm, and N7 is −39…−9 µm at 72 mm.
    assert limits["2nd: Shaft f6"] == ["29.967", "29.980"]
    assert limits["2nd: Housing N7"] == ["71.961", "71.991"]
    assert "2nd: Heat the housing to" in user.table("Mounting")
    tab.plot_bars[0].setCurrentIndex(1)
    assert "−33" in [getattr(mark, "label", "") for mark in user.plot("second_zones").shown.marks]
    window.document.open(example("motor"), None)
    assert keys_on_show(tab)[2:] == ["zones"]


def test_the_fits_tab_shows_a_set_s_preload_in_place_of_a_clearance(user, window):
    window.files.open_example("spindle")
    assert keys_on_show(user.open_tab(1)) == ["preload_chain", "diagram", "assembly"]


def test_a_thrust_pair_is_told_the_preload_that_it_needs(user):
    user.type("bearing.designation", "51210")
    user.open_tab(2)
    user.type("case.speed_rpm", "1500")
    tab = user.open_tab(3)
    user.type("preload.force_n", "1000")
    user.type("case.axial_load_n", "4000")
    figures = user.table("Stiffness and lift-off")
    assert (
        figures["Lift-off load, positive direction"][0] == "2830"
    )  # 2^1.5 times the preload, to three figures
    assert number(figures["Preload needed for that load"][0]) > 4000 / 2.83
    tab.guide.box.setCurrentIndex(tab.guide.box.findText("Thrust", Qt.MatchFlag.MatchStartsWith))
    assert "minimum axial load" in tab.guide.advice.text()


def test_the_plots_against_speed_are_offered_for_angular_contact_balls_only(user, window):
    user.type("bearing.designation", "7012C DB/GN")
    user.open_tab(2)
    user.type("case.speed_rpm", "12000")
    user.open_tab(3)
    tab = window.tab(3)
    tab.plot_bars[0].setCurrentIndex(2)
    assert keys_on_show(tab) == ["speed_preload", "speed_stiffness", "speed_life", "speed_angles"]
    names = [series.name for series in user.plot("speed_angles").shown.series]
    assert names[:2] == ["Steel, inner", "Steel, outer"]
    before = window.document.design
    QTest.mouseClick(tab.diagram.viewport(), Qt.MouseButton.LeftButton)
    assert window.document.design == before  # only the preload diagram sets a load
    window.document.apply({("bearing", "designation"): "30210 DB"}, "Change the bearing")
    assert keys_on_show(tab)[-1] == "preload_chain"
    assert not tab.plot_bars[0].isTabVisible(2)
