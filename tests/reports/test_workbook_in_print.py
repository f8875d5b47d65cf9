"""Workbooks as LibreOffice shows and prints them."""

import subprocess

import pytest
from openpyxl import Workbook, load_workbook

from bearingfit import analyse, export, load
from bearingfit.cli import main
from bearingfit.model.units import METRIC
from bearingfit.reports.workbook.cells import figure_cell
from support import EXAMPLES, ROOT, needs

# The value, its unit, whether it is an estimate, and how it must read.
FIGURES = (
    (77_725_716.0, "h", False, "over 1 000 000"),
    (116_432.0, "h", False, "116k"),
    (99_700.0, "h", False, "99.7k"),  # and not a required 100 000
    (44_771.0, "h", False, "44.8k"),
    (812.4, "h", False, "812"),
    (161_452.0, "N", True, "161k"),
    (2_345_678.0, "N", True, "2.35E+06"),
    (161_452.0, "N", False, "161 452"),
    (2_345_678.0, "N", False, "2 345 678"),
)


@pytest.mark.parametrize(
    ("design", "chart", "max_pages"),
    [
        (ROOT / "tests/files/samples/releases/first/pump.bfit", "Life ratio Lε/L", 9),
        (EXAMPLES["whole gearbox-shaft"], "Life against end play", 25),
    ],
)
def test_the_summary_comes_first_and_no_page_is_nearly_empty(design, chart, max_pages, converted, tmp_path):
    needs("pdftotext")
    export(analyse(load(design)), tmp_path / "a.xlsx")
    [pdf] = converted("pdf", tmp_path, tmp_path / "a.xlsx")
    pages = subprocess.check_output(["pdftotext", "-layout", pdf, "-"], encoding="utf-8").split("\f")[:-1]
    count = next(number for number, page in enumerate(pages) if "Inputs, as given" in page)
    assert count <= 2
    for wanted in (
        "Checked by",
        "Verdict",
        "To order and to set",
        "Housing",
        "governing life",
        "probable",
        chart,
    ):
        assert wanted in "".join(pages[:count])
    assert len(pages) <= max_pages
    assert min(sum(bool(line.strip()) for line in page.splitlines()) for page in pages) >= 20


def test_lives_and_estimates_are_shown_rounded_and_stored_whole(converted, tmp_path):
    book = Workbook()
    for value, unit, estimated, _ in FIGURES:
        book.active.append([figure_cell(book.active, value, unit, METRIC, estimated=estimated)])
    book.save(tmp_path / "a.xlsx")
    assert [value for (value,) in load_workbook(tmp_path / "a.xlsx").active.values] == [
        each[0] for each in FIGURES
    ]
    as_text = "csv:Text - txt - csv (StarCalc):59,34,76,1,,1033,false,true,true"
    [as_shown] = converted(as_text, tmp_path, tmp_path / "a.xlsx")
    assert as_shown.read_text().splitlines() == [each[-1] for each in FIGURES]


def test_a_lists_lives_are_rounded_too(tmp_path):
    (tmp_path / "a.csv").write_text("Designation,Radial load (N),Speed (r/min)\n6310,500,1500\n")
    main(["batch", str(tmp_path / "a.csv")])
    headings, cells = load_workbook(tmp_path / "a-results.xlsx")["Results"]
    life = next(cell for heading, cell in zip(headings, cells, strict=True) if "L10h" in heading.value)
    assert life.value > 1e6
    assert life.number_format.startswith('[>1000000]"over 1 000 000"')
