"""The short report: the summary and the mounting card, as a PDF and as a workbook."""

import re
import subprocess
from functools import cache

import pytest
from openpyxl import load_workbook

from bearingfit import InputError, analyse, export, from_dict, load, to_dict
from bearingfit.cli import main
from bearingfit.model.units import INCH, METRIC
from bearingfit.views.overview.basis import basis
from bearingfit.views.tables.alternatives import comparison, for_paper
from bearingfit.views.tables.answer import to_order_and_set
from bearingfit.views.tables.inputs import input_tables
from support import EXAMPLES, ROOT, SHIPPED_EXAMPLES, case, design, force, needs, position, shaft_design

pytestmark = pytest.mark.usefixtures("qapp")
CASES = ROOT / "tests" / "cases"
DESIGNS = {
    f"{path.parent.name}/{path.stem}": path for path in (*SHIPPED_EXAMPLES, *sorted(CASES.rglob("*.bfit")))
}
RUNNING = {"speed_rpm": 600, "inner_ring_c": 70, "outer_ring_c": 65, "force": [force(25, -5000)]}


@cache
def analysed(name):
    return analyse(load(DESIGNS[name]))


def packed(text):
    return "".join(text.split())


def pages_of(path):
    """In the order in which it was written, so that a wrapped cell stays in one piece."""
    needs("pdftotext")
    text = subprocess.check_output(["pdftotext", "-raw", path, "-"], encoding="utf-8")
    return [packed(page) for page in text.split("\f")[:-1]]


def with_alternatives(name, *alternatives):
    return analyse(from_dict(to_dict(load(EXAMPLES[name])) | {"alternative": alternatives}))


@pytest.mark.parametrize("name", DESIGNS)
def test_it_has_at_most_three_pages_and_hides_nothing(name, tmp_path):
    """On Letter, which is the shorter paper."""
    analysis = analysed(name)
    export(analysis, tmp_path / "a.pdf", short=True, inch=True, paper="Letter")
    *summary, card = pages_of(tmp_path / "a.pdf")
    assert len(summary) in (1, 2)
    assert card.startswith("Mountingcard")
    assert "Mountedby" in card
    text = "".join(summary)
    assert packed(analysis.design.project.title) in summary[0]
    for finding in analysis.findings:
        assert finding.check == "assumption" or packed(finding.text.shown(INCH)) in text
    for row in to_order_and_set(analysis).rows:
        assert packed(INCH.name(row.label)) in summary[0].partition("Checks")[0]
    for fact in basis(analysis, range(len(analysis.case_names)), INCH):
        assert packed(fact.subject + fact.text) in text


@pytest.mark.parametrize("name", ["one-bearing", "gearbox", "sheave", "spindle", "paper-dryer"])
def test_a_bearing_or_a_set_has_one_page_and_the_card(name, tmp_path):
    assert main(["export", str(DESIGNS[f"examples/{name}"]), str(tmp_path / "a.pdf"), "--short"]) == 0
    assert len(pages_of(tmp_path / "a.pdf")) == 2


@pytest.mark.parametrize("name", DESIGNS)
def test_the_summary_states_every_input(name):
    analysis = analysed(name)
    text = " ".join(each.text for each in basis(analysis, range(len(analysis.case_names)), METRIC))
    stated = set(map(float, re.findall(r"\d+(?:\.\d+)?", text.replace("\u202f", ""))))
    for row in (row for table in input_tables(analysis) for row in table.rows):
        for value in row.values:
            if isinstance(value, str):
                assert value.lower() in text.lower() or value == "yes", row.label
            elif value:
                assert any(each == pytest.approx(abs(value), rel=1e-5) for each in stated), row.label


def facts(given, units=METRIC):
    analysis = analyse(given)
    return {each.subject: each.text for each in basis(analysis, range(len(analysis.case_names)), units)}


def test_the_inputs_name_each_material_and_the_setting():
    ends = (
        position("30206", 0, "k5", "H7"),
        position("30206", 70, "k5", {"fit": "H7", "material": "aluminium"}),
    )
    found = facts(shaft_design({"kind": "adjusted_x", "end_play_um": [25, 150]}, *ends, RUNNING))
    assert found["Shaft at A, B"] == "Steel; fit k5"
    assert found["Housing at A"] == "Steel; fit H7"
    assert found["Housing at B"].startswith("Aluminium")
    assert (found["Arrangement"], found["Setting"]) == ("Adjusted, X", "End play 25…150 µm")
    assert (
        found["Case 1"]
        == "Speed 600 r/min; inner ring 70.0 °C, outer ring 65.0 °C\nForce at 25 mm: force y −5000 N, axial force 0 N"
    )


def test_the_inputs_name_the_positions_whose_temperatures_differ():
    unlike = RUNNING | {"inner_ring_c": {"A": 70, "B": 80}}
    text = facts(shaft_design("locating", position("6206", 0), position("6206", 70), unlike))["Case 1"]
    assert "at A: inner ring 70.0 °C" in text
    assert "at B: inner ring 80.0 °C" in text


def test_the_inputs_mark_what_was_estimated_and_keep_the_readings():
    bearing = {"designation": "6312", "dynamic_rating_n": 85200}
    shaft = {"fit": "k5", "measured_mm": [60.004, 60.006]}
    found = facts(
        design(bearing, shaft, "H7", {"ambient_c": 30, "speed_rpm": 900}, life={"viscosity_grade": 100})
    )
    assert "60 × 130 × 31 mm, C 85\u202f200 N, C0 ≈" in found["Bearing"]
    assert found["Shaft"] == "Steel; fit k5; measured 60.004, 60.006 mm"
    assert "inner ring ≈" in found["Case 1"]
    assert found["Lubricant"] == "Grease; ISO VG 100; cleanliness: Normal (not given)"


@pytest.fixture(scope="module")
def compared():
    classes = [("6310", "j5"), ("6310 C4", "m5"), ("NU 310 C3", "m5"), ("6310", "q5")]
    each = [{"bearing": {"designation": name}, "shaft": {"fit": fit}} for name, fit in classes]
    each[0]["name"] = "The bearing and fit that the supplier has proposed"
    return with_alternatives("motor", *each)


@pytest.mark.parametrize("extent", [{"short": True}, {"first_page": True}, {}])
def test_alternatives_stand_side_by_side_and_uncut(compared, extent, tmp_path):
    export(compared, tmp_path / "a.pdf", **extent)
    text = "".join(pages_of(tmp_path / "a.pdf")[:2])
    table = for_paper(comparison(compared), METRIC)
    assert packed(table.title + "".join(table.columns)) in text
    for line in table.texts(METRIC)[1:]:
        assert (
            packed("".join(cell[2:] if cell[:2] in ("✓ ", "⚠ ", "✕ ", "– ") else cell for cell in line))
            in text
        )


def test_on_paper_a_range_has_one_line_and_only_checks_that_differ_are_listed():
    analysis = analyse(
        from_dict(
            to_dict(design("6310 C3", "k5", "H7", case(65, 60, 3350, 0, 1500)))
            | {"alternative": [{"shaft": {"fit": "g6"}}]}
        )
    )
    rows = {row.label: row.values for row in for_paper(comparison(analysis), METRIC).rows}
    assert rows["Shaft interference, mounted"][0] == "5.4…21.6"  # 13.5 ± √(11² + 12²)/2 µm
    assert rows["Shaft seat check"] == ("✓ Pass", "⚠ Warning")
    assert "Speed check" not in rows


@pytest.mark.parametrize("name", ["gearbox-shaft", "milling-spindle", "vertical-motor"])
def test_a_shaft_with_four_alternatives_has_three_pages(name, tmp_path):
    given = to_dict(load(DESIGNS[f"examples/{name}"]))
    alternatives = [
        {"position": [each | {"housing": {"fit": fit}} for each in given["position"]]}
        for fit in ("G6", "H6", "J6", "K6")
    ]
    export(analyse(from_dict(given | {"alternative": alternatives})), tmp_path / "a.pdf", short=True)
    assert len(pages_of(tmp_path / "a.pdf")) == 3


def test_the_short_workbook_has_the_summary_with_the_alternatives_and_the_card(compared, tmp_path):
    for _ in range(2):  # it may replace itself
        export(compared, tmp_path / "a.xlsx", short=True)
    book = load_workbook(tmp_path / "a.xlsx")
    assert [each.title for each in book if each.sheet_state == "visible"] == ["Summary", "Mounting card"]
    lines = {line[0]: line[2:] for line in book["Summary"].values}
    assert lines["Alternatives"] == comparison(compared).columns
    assert lines["Shaft fit"] == ("k5", "j5", "m5", "m5", "q5")


@pytest.mark.parametrize("name", ["one-bearing", "milling-spindle", "vertical-motor"])
def test_the_short_workbook_prints_on_two_or_three_pages(name, converted, tmp_path):
    export(analysed(f"examples/{name}"), tmp_path / "a.xlsx", short=True)
    [pdf] = converted("pdf", tmp_path, tmp_path / "a.xlsx")
    assert len(pages_of(pdf)) == (2 if name == "one-bearing" else 3)


def test_it_is_one_extent_among_the_others(tmp_path):
    with pytest.raises(InputError, match="Choose one"):
        export(analyse(design("6310", "k5", "H7", case())), tmp_path / "a.pdf", short=True, card=True)
    assert not list(tmp_path.iterdir())


def test_the_full_sheet_names_what_a_like_position_or_case_has_shown(tmp_path):
    export(analysed("examples/gearbox-shaft"), tmp_path / "a.pdf")
    pages = pages_of(tmp_path / "a.pdf")
    text = "".join(pages)
    assert len(pages) <= 22
    assert "A1toA15ThesameasatpositionA" in text
    assert "ThesetablesarethesameasatpositionA" in text
    assert "BytheformulasofB1" in text
