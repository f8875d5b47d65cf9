"""A fitter's way through the window, from a reading to the shim or the turn of the nut."""

import pytest

from bearingfit.model.units import INCH
from support import case, design, force, position, shaft_design

SHAFT_TAB = 4
IN_ALUMINIUM = {"fit": "N7", "material": "aluminium"}
GEAR_SHAFT = shaft_design(
    "adjusted_x",
    position("32208", 0, "m6", IN_ALUMINIUM),
    position("32207", 180, "m6", IN_ALUMINIUM),
    case(80, 75, speed=1500, force=[force(70, -8000, 2000)]),
)
TRAILER_HUB = shaft_design(
    "adjusted_o",
    position("L68149/L68111", 0, "g6", "P7"),
    position("L44649/L44610", 70, "g6", "P7"),
    case(45, 45, speed=800, rotating_ring="outer", force=[force(30, 7000)]),
    requirements={"application": "wheel"},
)


@pytest.fixture
def opened(user, window):
    def open_(given):
        window.resize(1366, 768)
        window.document.open(given, None)
        return user.open_tab(SHAFT_TAB)

    return open_


def table_on_show(tab):
    return tab.figures.list.in_view[0].name


def test_a_dial_reading_brings_up_the_shim(user, window, opened):
    tab = opened(GEAR_SHAFT)
    user.table_view("Reactions")
    user.type("arrangement.end_play_um", "-100..-50")
    assert table_on_show(tab) == "Reactions"
    user.type("arrangement.measured_end_play_um", "0.3 mm")
    user.type("arrangement.shim_mm", "0.62")
    user.choose("arrangement.thicker_shim", "Tightens")
    user.type("arrangement.shim_step_mm", "0.05")
    assert table_on_show(tab) == "Setting"
    assert user.table("Setting")["Shim to fit (thicker tightens)"][0] == "1.000"
    user.type("arrangement.fitted_shim_mm", "1")
    assert window.document.shaft.cold_end_play_um.mean == -80


def test_a_trailer_hub_in_inches(user, window, opened):
    opened(TRAILER_HUB)
    window.document.set_units(INCH)
    user.type("arrangement.end_play_um", "0.001..0.005 in")
    user.type("arrangement.nut_threads_per_inch", "14")
    assert user.table("Setting")["Back the nut off from zero play"] == [
        "5.0",
        "25.2",
    ]  # 360·14·0.001 and ·0.005
    user.type("arrangement.nut_turn_deg", "-1/12 turn")
    assert window.document.shaft.cold_end_play_um.mean == pytest.approx(25400 / 14 / 12)
    user.type("arrangement.measured_torque_n_mm", "20 in lb")
    assert "If it is still too high, loosen the bearings" in user.findings


def test_a_reading_in_the_wrong_unit_is_refused_at_its_field(user, window, opened):
    opened(GEAR_SHAFT)
    user.type("arrangement.measured_end_play_um", "0.3")
    assert "0.3 mm, 0.3 in or 0.3 µm" in window.document.problems["arrangement.measured_end_play_um"]


def test_the_spacer_of_a_roller_bearing_on_a_taper(user, window):
    window.resize(1366, 768)
    shaft = {"clearance_reduction_um": 40, "raceway_transfer": 0.8}
    window.document.open(design("NN 3020 K", shaft), None)
    for key, text in (("spacer_gap_mm", "20.55"), ("trial_clearance_um", "7"), ("target_clearance_um", "2")):
        user.type(f"fitting.{key}", text)
    assert user.table("Drive-up")["Grind the spacer to"][0] == "20.475"
