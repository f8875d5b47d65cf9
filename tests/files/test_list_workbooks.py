"""Lists that LibreOffice has saved as .xls and .ods give what the .xlsx gives."""

import datetime
import io
import json
import os
import subprocess
import sys

import pytest
from odfdo import Cell, Document, Row, Table
from openpyxl import Workbook

from bearingfit import InputError
from bearingfit.files.batch.positions import read_positions
from bearingfit.reports.batch import run_batch
from support import ROOT, calculate, case

ROWS = (
    ["Plant 2"],
    [],
    ["Position", "Désignation", "Radial\nload", "Inner ring", "Outer ring", "Speed"],
    ["Lüfter  2", 6310, 3.35, 60, None, "=1000+500"],
    ["merged", "6210", 12000],
    ["error", "6310", "=1/0"],
    ["date", datetime.date(2022, 2, 1)],
    ["typed as 2222E1", 22220],
    *[["twice", "6205"]] * 2,
)


@pytest.fixture(scope="module")
def folder(tmp_path_factory, converted):
    folder, book = tmp_path_factory.mktemp("saved"), Workbook()
    book.active.append(["Designation", "Speed"])
    book.active.append(["6000", 1])
    book.active.sheet_state = "hidden"
    sheet, book.active = book.create_sheet("List"), 1
    for row in ROWS:
        sheet.append(row)
    for place, number_format in {"C4": '0.00" kN"', "C5": "#,##0", "B8": "0.00E+00"}.items():
        sheet[place].number_format = number_format
    sheet.merge_cells("D4:E5")
    book.save(folder / "list.xlsx")
    for kind in ("xls", "ods"):
        converted(kind, folder, folder / "list.xlsx")
    return folder


@pytest.mark.parametrize("kind", ["xls", "ods"])
def test_values_units_merged_cells_and_damage(folder, kind):
    stream = io.StringIO()
    run_batch(folder / f"list.{kind}", folder / "out.xlsx", stream)
    first, merged, error, date, scientific, *twice = json.loads(stream.getvalue())
    assert (first["row"], first["position"]) == (4, "Lüfter  2")
    assert first["cases"] == calculate("6310", None, None, case(60, 60, 3350, 0, 1500))["cases"]
    assert merged["cases"] == calculate("6210", None, None, case(60, 60, 12000, 0, 0))["cases"]
    assert error["error"].startswith('C6 (Radial load): "#DIV/0!" is not a number')
    assert "into a date" in date["error"]
    assert "into the number 22220" in scientific["error"]
    assert [entry["row"] for entry in twice] == [9, 10]


@pytest.mark.parametrize("kind", ["xls", "ods"])
def test_half_a_file_is_named(folder, kind):
    content = (folder / f"list.{kind}").read_bytes()
    (folder / "half").write_bytes(content[: len(content) // 2])
    with pytest.raises(InputError, match=f"not a whole .*{kind} workbook"):
        read_positions(folder / "half")


@pytest.mark.parametrize(
    ("rows", "columns", "words"), [(100_001, 1, "100 000 rows"), (1, 1001, "1000 columns")]
)
def test_the_limits_hold_for_repeated_cells(tmp_path, rows, columns, words):
    """An .xls cannot hold so many."""
    document, table, row = Document("spreadsheet"), Table("List"), Row(repeated=rows)
    table.set_value("A1", "Designation")
    row.append_cell(Cell("6310", repeated=columns))
    table.append_row(row)
    document.body.clear()
    document.body.append(table)
    document.save(tmp_path / "list.ods")
    with pytest.raises(InputError, match=words):
        read_positions(tmp_path / "list.ods")


def test_their_libraries_are_not_loaded_for_other_lists():
    script = (
        "import sys; from bearingfit.reports.batch import run_batch; run_batch(sys.argv[1], None); "
        "print({'xlrd', 'odfdo'} & set(sys.modules))"
    )
    command = [sys.executable, "-c", script, ROOT / "tests" / "cases" / "seized.csv"]
    printed = subprocess.check_output(command, env=os.environ | {"PYTHONPATH": str(ROOT / "app")}, text=True)
    assert printed.strip() == "set()"
