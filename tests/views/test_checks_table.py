"""The table of checks, and its place in the terminal and the workbook."""

from openpyxl import load_workbook

from bearingfit import analyse, export
from bearingfit.model.units import INCH, METRIC
from bearingfit.reports.text import calc_text
from bearingfit.views.parts import parts
from support import case, design, force, position, shaft_design

TOO_FAST = design(
    {"designation": "6310 C3", "limiting_speed_rpm": 1000}, "k5", "H7", case(65, 60, 3000, 0, 1500)
)


def rows(analysis):
    return {row.label.partition(":")[0]: row for row in parts(analysis)[0].checks_table().rows}


def test_a_row_has_its_value_its_limit_and_its_status():
    found = rows(analyse(TOO_FAST))
    assert found["Speed"].values == (1500, None, 1000, "Fail")
    assert list(found["Temperature"].texts(METRIC))[:3] == ["65.0", "", "120.0"]
    assert list(found["Temperature"].texts(INCH))[:3] == ["149.0", "", "248.0"]
    assert found["Static safety"].is_marked


def test_a_shaft_shows_each_check_where_it_is_most_serious():
    ends = position("6208 C3", 0, "k5", "H7"), position("NU 208 C3", 300, "g6", "H7")
    running = {"inner_ring_c": 65, "outer_ring_c": 60, "speed_rpm": 1500, "force": [force(150, 6000)]}
    found = rows(analyse(shaft_design("locating", *ends, running)))
    assert found["Shaft seat (B)"].values[-1] == "Warning"
    assert "Shaft seat (A)" not in found


def test_the_terminal_and_the_workbook_show_the_checks(tmp_path):
    analysis = analyse(TOO_FAST)
    assert ["Speed", "r/min", "1500", "1000", "Fail"] in [
        line.split() for line in calc_text(analysis).splitlines()
    ]
    export(analysis, tmp_path / "report.xlsx")
    summary = load_workbook(tmp_path / "report.xlsx")["Summary"].iter_rows(values_only=True)
    assert ("Speed", "r/min", 1500, None, 1000, "Fail") in [row[:6] for row in summary]
