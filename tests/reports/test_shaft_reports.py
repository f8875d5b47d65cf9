"""A shaft in the terminal, on the design sheet and in the workbook."""

import subprocess

import pytest
from openpyxl import load_workbook

import bearingfit
from bearingfit import analyse
from bearingfit.cli import main
from bearingfit.model.units import INCH
from bearingfit.reports.sheet.flow import height_of
from bearingfit.reports.sheet.output import lay_out
from bearingfit.reports.workbook.check import AGREES
from bearingfit.views.tables import shaft as tables
from bearingfit.views.tables.inputs import input_tables
from sample_shafts import SYSTEMS, line_shaft, on_positions
from support import EXAMPLES, ROOT, SHAFT_EXAMPLES, example, force, needs, position, shaft_design, whole_shaft


def values(table):
    return {row.label: row.values for row in table.rows}


@pytest.mark.parametrize("name", SHAFT_EXAMPLES)
def test_the_examples_raise_no_alarm(name):
    shaft = analyse(example(name))
    assert (shaft.verdict, shaft.judgement.not_checked) == ("info", ())


def test_the_tables_hold_the_json_figures_and_only_rows_that_apply():
    analysis = analyse(example("whole gearbox-shaft"))
    shaft, result = analysis.shaft, bearingfit.result(analysis)
    reactions, growth = values(tables.reactions(shaft, 1)), values(tables.expansion(shaft, 1))
    for label, key in (("Radial load Fr", "radial_load_n"), ("Axial load Fa", "axial_load_n")):
        assert list(reactions[label]) == [each["cases"][1][key] for each in result["positions"]]
    play = result["arrangement"]["cases"][1]["end_play_um"]
    assert list(growth["Operating end play"]) == [play[end] for end in ("min", "low", "mean", "high", "max")]
    lives = [each["life"]["governing_life_h"] for each in (*result["positions"], result)]
    assert values(tables.lives(shaft))["Governing life"] == pytest.approx(lives)
    plain = whole_shaft(
        shaft_design(
            {"method": "catalogue"}, position("6206", 0), position("6206", 90), {"force": [force(30, 9)]}
        )
    )
    assert values(tables.reactions(plain)) == {
        "Role": ("locating", "non-locating"),
        "Holds thrust": ("both ways", "no"),
        "Radial load Fr": (6, 3),
    }
    assert not any(row.estimated for row in tables.reactions(plain).rows)


def test_the_inputs_hold_the_lists_and_each_positions_temperature():
    shaft = analyse(bearingfit.load(ROOT / "tests/files/samples/format-2-shaft.bfit"))
    given = {table.title: values(table) for table in input_tables(shaft)}
    assert given["Shaft sections"]["Section 2"] == (20, 220, 48, 12)
    assert given["B: bearing"] == {"Axial position": (200,), "Designation": ("NU 208",)}
    running = given["Case 1: Running"]
    assert (running["Drive end: Inner ring"], running["Belt: Kind"]) == ((65,), ("Chain",))


@pytest.mark.parametrize(
    ("command", "parts"),
    [
        (
            "calc",
            ["Loads on the bearings", "Position DE", "110.035", "Position NDE", "90.035", "No objections"],
        ),
        (
            "advise",
            ["Position DE: 6310", "Best", "Position NDE: 6210", "With the best option at each position"],
        ),
    ],
)
def test_the_terminal_covers_both_positions(command, parts, capsys):
    assert main([command, str(EXAMPLES["whole motor"])]) == 0
    text = capsys.readouterr().out
    places = [text.index(part) for part in parts]
    assert places == sorted(places)


@pytest.mark.usefixtures("qapp")
def test_the_summary_stands_for_the_whole_shaft(tmp_path):
    needs("pdftotext")
    bearingfit.export(analyse(example("whole pump")), tmp_path / "a.pdf")
    text = subprocess.check_output(["pdftotext", "-layout", tmp_path / "a.pdf", "-"], encoding="utf-8")
    first, _, rest = "".join(text.split()).partition("Mountingcard")
    for wanted in (
        "Verdict: No objections",
        "The shaft to scale",
        "A: NU 311 · CN · k6 / K7",
        "A: Shaft seat, k6 55.002…55.021 mm",
        "B: Shaft seat, k5 60.002…60.015 mm",
        "Effective clearance",
        "Axial load Fa N 0 7000",
        "Axial float of A",
        "Governing life",
        "Method: shaft as one system",
    ):
        assert "".join(wanted.split()) in first
    assert 0 < rest.index("PositionA:NU311") < rest.index("PositionB:7312")


@pytest.mark.usefixtures("qapp")
def test_a_crowded_page_one_does_not_overflow():
    cases = [
        {"speed_rpm": 900, "inner_ring_c": 90 + n, "force": [force(50, 9000, 900, x_n=7)]}
        | {"name": str(n) + "W" * 190}
        for n in range(6)
    ]
    ends = [position("30206", at, "k5", "H7", name=name * 40) for at, name in ((0, "W"), (200, "M"))]
    arranged = {"kind": "adjusted_x", "preload_n": 900, "running_preload_n": 500}
    arranged["sections"] = [{"from_mm": 0, "to_mm": 200, "diameter_mm": 30}]
    project = dict.fromkeys(("title", "reference", "engineer"), "W" * 200)
    shaft = analyse(shaft_design(arranged, *ends, *cases, project=project, requirements={"life_h": 9000}))
    pages = lay_out(shaft, INCH, 680, 778, "summary").pages
    assert len(pages) == 3
    assert max(map(height_of, pages)) <= 778 + 1e-6


@pytest.mark.usefixtures("qapp")
@pytest.mark.parametrize("name", SYSTEMS)
def test_page_one_does_not_overflow_with_any_number_of_positions(name):
    analysis = analyse(SYSTEMS[name])
    pages = lay_out(analysis, INCH, 680, 778, "summary").pages
    assert len(pages) == 1 + len(analysis.positions)
    pages += lay_out(analysis, INCH, 680, 778, "short").pages
    assert max(map(height_of, pages)) <= 778 + 1e-6


def test_the_workbooks_summary_cuts_the_tables_of_many_positions_in_two(tmp_path):
    analysis = analyse(line_shaft(6))
    bearingfit.export(analysis, tmp_path / "a.xlsx")
    lines = list(load_workbook(tmp_path / "a.xlsx")["Summary"].values)
    loads_n = [load_n for line in lines if line[0] == "Radial load Fr ≈" for load_n in line[2:] if load_n]
    assert loads_n == pytest.approx(analysis.shaft.cases[0].radial_n)
    assert max(map(len, lines)) == 7
    assert "Method: shaft as one system." in {line[0] for line in lines}


def test_the_workbook_has_the_shaft_and_then_each_position(example_report):
    book = load_workbook(example_report("whole motor"))
    own = ["Summary", "Results", "Charts", "Check"]
    each = [f"{name} - {sheet}" for name in ("DE", "NDE") for sheet in own]
    shown = [sheet.title for sheet in book if sheet.sheet_state == "visible"]
    assert shown == ["Summary", "Inputs", "Whole shaft", "Charts", *each, "Mounting card"]
    summary = {line[0]: line[2:5] for line in book["Summary"].values}
    result = bearingfit.result(analyse(example("whole motor")))
    loads_n = [each["cases"][0]["radial_load_n"] for each in result["positions"]]
    assert summary["Radial load Fr ≈"][:2] == pytest.approx(loads_n)
    assert summary["Governing life ≈"][2] == pytest.approx(result["life"]["governing_life_h"])
    assert len(book["Summary"]._charts) == 3, "the drawing, and each position's chain"


@pytest.mark.parametrize("name", ["whole pump", "whole pinion"])
def test_each_positions_check_recalculates_on_its_own_names(name, example_report, converted, tmp_path):
    [recalculated] = converted("xlsx", tmp_path, example_report(name))
    checks = [sheet for sheet in load_workbook(recalculated, data_only=True) if "Check" in sheet.title]
    assert [AGREES in {line[0] for line in sheet.values} for sheet in checks] == [True, True]


@pytest.mark.parametrize("names", [("a/b", "O'Neil [2]"), ("left", "LEFT"), ("W" * 40, "B")])
def test_names_that_excel_refuses_for_a_sheet_give_way_to_numbers(names, tmp_path):
    ends = (position("6206", at, name=name) for at, name in zip((0, 100), names, strict=True))
    bearingfit.export(analyse(shaft_design("floating", *ends)), tmp_path / "a.xlsx", inch=True)
    assert {"Position 1 - Check", "Position 2 - Check"} <= set(load_workbook(tmp_path / "a.xlsx").sheetnames)


def test_the_workbook_charts_a_line_for_each_of_many_positions(tmp_path):
    spindle = [position("7010 C", at_mm) for at_mm in (0, 16, 200, 216)]
    loaded = {"inner_ring_c": 30, "outer_ring_c": 30, "speed_rpm": 1000, "force": [force(-50, -300)]}
    design = on_positions({"kind": "adjusted_o", "preload_n": 800}, spindle, loaded)
    bearingfit.export(analyse(design), tmp_path / "a.xlsx")
    lines = [
        series.spPr.ln
        for chart in load_workbook(tmp_path / "a.xlsx")["Charts"]._charts
        for series in chart.series
    ]
    assert "dashDot" in {line.prstDash for line in lines if line}
