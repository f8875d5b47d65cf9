"""The Excel report's stored figures, charts, text and saving."""

import math
import re
import zipfile
from contextlib import nullcontext
from itertools import chain, dropwhile
from xml.etree import ElementTree

import pytest
from openpyxl import Workbook, load_workbook

from bearingfit import InputError, analyse, load
from bearingfit.model.units import INCH, METRIC
from bearingfit.reports.result import result
from bearingfit.reports.workbook.cells import heading_cell, number_cell, set_up_printing, text_cell
from bearingfit.reports.workbook.report import write_report
from bearingfit.views.parts import parts
from other_programs import open_in_excel
from support import (
    EXAMPLES,
    ONE_OF_EACH,
    ONE_OF_EACH_FAMILY,
    ONE_POSITION_EXAMPLES,
    all_plots,
    case,
    design,
    ends,
)

SPREAD = ("min", "low", "mean", "high", "max")
TYPED = ("=1+1", "+13", "62/22", "<b>", "#N/A", "R&D &P", " 007")
ON_THE_SUMMARY = 2  # charts
STORED = {"rel": 1e-14}  # a file keeps 16 digits


@pytest.fixture
def path(tmp_path):
    return tmp_path / "report.xlsx"


def exported(analysis, path, units=METRIC):
    write_report(analysis, path, units)
    return load_workbook(path)


def stored_as(values):
    return [pytest.approx(value, **STORED) if isinstance(value, float) else value for value in values]


def row(sheet, label):
    return next(values[1:] for values in sheet.values if str(values[0]).startswith(label))


def words(sheet):
    return [value for values in sheet.values for value in values if isinstance(value, str)]


def charts(path):
    with zipfile.ZipFile(path) as archive:
        names = [name for name in archive.namelist() if re.fullmatch(r"xl/charts/chart\d+\.xml", name)]
        return [ElementTree.fromstring(archive.read(name)) for name in names]


def title(chart):
    return chart.findtext("{*}chart/{*}title//{*}t")


def cells(book, series, part):
    sheet, _, span = series.findtext(f"{{*}}{part}//{{*}}f").partition("!")
    return [cell.value for (cell,) in book[sheet.strip("'")][span.replace("$", "")]]


@pytest.mark.parametrize("name", ONE_POSITION_EXAMPLES)
def test_an_example_holds_every_figure_of_the_windows_tables(name, example_report):
    analysis = analyse(load(EXAMPLES[name]))
    book = load_workbook(example_report(name))
    used = dropwhile(lambda values: values[0] != "The bearing's data, as used", book["Inputs"].values)
    stored = chain(used, book["Results"].values)
    for table in parts(analysis)[0].tables():
        next(values for values in stored if values[0] == table.title and values[2])
        for expected, values in zip(table.rows, stored, strict=False):
            figures = ["∞" if value == math.inf else value for value in expected.values]
            assert values[0] == expected.marked_label
            assert list(values[2 : 2 + len(figures)]) == stored_as(figures)
    summary = "\n".join(words(book["Summary"]))
    assert all(finding["message"] in summary for finding in result(analysis)["findings"])


@pytest.mark.parametrize("designation", ONE_OF_EACH + ONE_OF_EACH_FAMILY)
def test_every_type_exports(designation, path):
    thrust = designation in ("51210", "81210", "29420")
    loaded = case(60, 50, 0 if thrust else 2000, 0 if designation[0] == "N" else 1500, 1000)
    book = exported(analyse(design(designation, "k6", "H7", loaded)), path, INCH)
    assert book.sheetnames[:2] == ["Summary", "Inputs"]
    assert ("Check" in book) is not thrust
    assert len(book["Summary"].row_breaks) <= 1


@pytest.mark.parametrize(("units", "symbol", "size"), [(METRIC, "µm", 1), (INCH, "in", 25400)])
def test_the_summary_shows_the_json_figures(units, symbol, size, example_report):
    analysis = analyse(load(EXAMPLES["motor"]))
    expected, sheet = result(analysis), load_workbook(example_report("motor", units.inch))["Summary"]
    for label, spread in (
        ("Initial clearance", expected["initial_clearance_um"]),
        ("Residual clearance", expected["residual_clearance_um"]),
        ("Running: effective clearance", expected["cases"][0]["effective_clearance_um"]),
    ):
        assert list(row(sheet, label)) == stored_as([symbol, *(x / size for x in ends(spread, SPREAD))])
    per_mm = 25.4 if units.inch else 1
    assert row(sheet, "Shaft seat, k5")[1:3] == pytest.approx((50.002 / per_mm, 50.013 / per_mm), **STORED)


def test_sheets_are_set_up_and_only_the_check_has_formulas(example_report):
    book = load_workbook(example_report("spindle"))
    shown = [sheet for sheet in book if sheet.sheet_state == "visible"]
    names = "Summary Inputs Results Charts Check"
    assert [sheet.title for sheet in shown] == [*names.split(), "Mounting card"]
    for sheet in shown:
        assert sheet.freeze_panes
        assert sheet.oddFooter.right.text == "Page &P of &N"
        assert sheet.sheet_properties.pageSetUpPr.fitToPage
        assert any(cell.data_type == "f" for line in sheet for cell in line) is (sheet.title == "Check")


@pytest.mark.parametrize(("name", "units"), [("motor", METRIC), ("spindle", INCH)])
def test_the_charts_are_the_windows_and_excel_draws_them_right(name, units, example_report):
    analysis, path = analyse(load(EXAMPLES[name])), example_report(name, units.inch)
    book, plots = load_workbook(path), [p for p in all_plots(analysis, units) if not p.to_scale]
    for plot, chart in zip(plots, charts(path)[ON_THE_SUMMARY:], strict=True):
        assert title(chart).startswith(plot.title)
        assert [axis.find("{*}delete").get("val") for axis in chart.iterfind(".//{*}valAx")] == ["0", "0"]
        assert {each.find("{*}overlay").get("val") for each in chart.iterfind(".//{*}title")} == {"0"}
        assert {body.get("wrap") for body in chart.iterfind(".//{*}txPr/{*}bodyPr")} == {"none"}
        drawn = chart.findall(".//{*}ser")
        assert {each.find("{*}smooth").get("val") for each in drawn} == {"0"}
        for series, each in zip(plot.series, drawn, strict=False):
            assert cells(book, each, "xVal") == pytest.approx(series.x.tolist(), **STORED)
            for stored, y in zip(cells(book, each, "yVal"), series.y.tolist(), strict=True):
                assert y > plot.y.high if stored is None else stored == pytest.approx(y, **STORED)


def test_this_design_is_marked_on_the_life_curve(example_report):
    analysis, path = analyse(load(EXAMPLES["motor"])), example_report("motor")
    book, expected = load_workbook(path), result(analysis)["cases"][0]
    chart = next(chart for chart in charts(path) if title(chart).startswith("Life ratio Lε/L"))
    dot = next(each for each in chart.iterfind(".//{*}ser") if each.find(".//*[@val='circle']") is not None)
    point = [expected["effective_clearance_um"]["mean"], expected["life_ratio"]]
    assert cells(book, dot, "xVal") + cells(book, dot, "yVal") == pytest.approx(point, **STORED)


def test_many_cases_are_all_listed_and_the_first_are_charted(path):
    cases = (case(40 + index, 40, 3000, speed=1000) for index in range(6))
    book = exported(analyse(design("6310", "k5", "H7", *cases)), path)
    assert "Effective clearance, in operation: Case 6" in words(book["Results"])
    assert "effective_min_6" in book.defined_names
    assert sum(title(chart).startswith("Life ratio Lε/L") for chart in charts(path)[ON_THE_SUMMARY:]) == 4
    assert any("of 6 load cases shown" in text for text in words(book["Summary"]))
    assert any("first 4 of the 6 load cases" in text for text in words(book["Charts"]))


def test_users_text_stays_text_in_cells_charts_and_headers(path):
    project = {
        "title": "R&D &P",
        "reference": "=1+1",
        "revision": "+13",
        "engineer": "#N/A\x07",
        "notes": "<b>",
    }
    cases = (case(radial=500, name=name) for name in ("=1+1", "<b>&\x00"))
    book = exported(analyse(design("62/22", "k5", "H7", *cases, project=project)), path)
    typed = {"R&D &P", "=1+1", "+13", "#N/A\ufffd", "<b>"}
    assert typed <= {cell.value for line in book["Summary"] for cell in line if cell.data_type == "s"}
    assert row(book["Inputs"], "Designation")[1] == "62/22"
    assert not [cell for line in book["Chart marks"] for cell in line if cell.data_type == "f"]
    assert any(title(chart).startswith("Life ratio Lε/L: <b>&\ufffd") for chart in charts(path))
    with zipfile.ZipFile(path) as archive:
        header = ElementTree.fromstring(archive.read("xl/worksheets/sheet1.xml")).findtext(".//{*}oddHeader")
    assert header == "&L=1+1 · rev. +13 · R&&D &&P&R&A"


def test_long_notes_are_whole_and_no_row_is_higher_than_excel_allows(path):
    notes = " ".join(f"word{index}" for index in range(2000))
    sheet = exported(analyse(design(project={"notes": notes})), path)["Summary"]
    assert " ".join(text for text in words(sheet) if text.startswith("word")).split() == notes.split()
    assert max(each.height for each in sheet.row_dimensions.values()) <= 409


@pytest.mark.parametrize("write_only", [False, True])
def test_cells_keep_text_and_numbers(write_only, path):
    book = Workbook(write_only=write_only)
    sheet = book.create_sheet("Cells")
    set_up_printing(sheet)
    sheet.append(
        [*(text_cell(sheet, text) for text in (*TYPED, "a\x1fb", "😀" * 20000)), heading_cell(sheet, "=A1")]
    )
    sheet.append([number_cell(sheet, value, 1) for value in (1 / 3, math.inf, None, math.nan, -0.01)])
    book.save(path)
    texts, numbers = load_workbook(path)["Cells"]
    assert [cell.value for cell in texts] == [*TYPED, "a\ufffdb", "😀" * 16383 + "…", "=A1"]
    assert {cell.data_type for cell in texts} == {"s"}
    assert [cell.value for cell in numbers[:5]] == [1 / 3, "∞", None, None, -0.01]
    assert (numbers[0].number_format, numbers[4].number_format) == ("0.0", "0.0;0.0")


@pytest.mark.parametrize("obstacle", ["read-only", "open in Excel"])
def test_a_locked_target_gets_a_message_and_survives(obstacle, path):
    path.write_bytes(b"signed")
    if obstacle == "read-only":
        path.chmod(0o444)
    with (
        open_in_excel(path) if obstacle == "open in Excel" else nullcontext(),
        pytest.raises(InputError, match="read-only, or open in another program"),
    ):
        write_report(analyse(design()), path)
    assert path.read_bytes() == b"signed"
    assert list(path.parent.iterdir()) == [path]
