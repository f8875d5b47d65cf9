"""The package as a script uses it."""

import json
import re
import subprocess
import sys
import tomllib

import numpy as np
import pytest
from openpyxl import Workbook, load_workbook

import bearingfit
from bearingfit.cli import main
from bearingfit.model.design import Life
from support import EXAMPLES, ROOT, design

MOTOR = EXAMPLES["motor"]
BEARING = {"bearing": {"designation": "6310"}}


def types_in(value):
    held = [*value, *value.values()] if isinstance(value, dict) else value if isinstance(value, list) else []
    return {type(value)}.union(*map(types_in, held))


def assert_is_the_printed_json(figures, capsys, *words):
    assert main([*map(str, words), "--json"]) == 0
    assert figures == json.loads(capsys.readouterr().out)
    assert types_in(figures) <= {dict, list, str, int, float, bool, type(None)}


@pytest.mark.parametrize("path", EXAMPLES.values(), ids=EXAMPLES)
def test_the_dicts_are_the_file_and_the_json(path, capsys):
    made = bearingfit.from_dict(tomllib.loads(path.read_text(encoding="utf-8")))
    assert made == bearingfit.load(path) == bearingfit.from_dict(bearingfit.to_dict(made))
    assert_is_the_printed_json(bearingfit.result(bearingfit.analyse(made)), capsys, "calc", path)


def test_the_advice_is_the_json(capsys):
    assert_is_the_printed_json(bearingfit.advise(bearingfit.load(MOTOR)), capsys, "advise", MOTOR)


def test_tuples_none_and_numpys_numbers_are_read():
    given = {
        "bearing": {"designation": "6310", "elements": np.int64(8), "radial_clearance_um": np.array([5, 20])},
        "shaft": {"deviation_um": (2, 13), "fit": None},
        "housing": None,
        "case": ({"speed_rpm": np.int64(1500)},),
    }
    assert bearingfit.to_dict(bearingfit.from_dict(given)) == {
        "format": 1,
        "bearing": {"designation": "6310", "elements": 8, "radial_clearance_um": [5, 20]},
        "shaft": {"deviation_um": [2, 13]},
        "case": [{"speed_rpm": 1500}],
    }


@pytest.mark.parametrize(
    ("data", "field"),
    [
        ("motor.bfit", "data"),
        ({}, "bearing"),
        (BEARING | {"format": 99}, "format"),
        (BEARING | {"shaft": {"fitt": "k5"}}, "shaft.fitt"),
        (BEARING | {"shaft": {1: "k5"}}, "shaft.1"),
        (BEARING | {"case": [{"speed_rpm": float("nan")}]}, "case[1].speed_rpm"),
        (BEARING | {"case": [{"speed_rpm": object()}]}, "case[1].speed_rpm"),
        (BEARING | {"case": ({},) * 201}, "case"),
    ],
)
def test_bad_data_names_its_field(data, field):
    with pytest.raises(bearingfit.InputError) as raised:
        bearingfit.from_dict(data)
    assert raised.value.field == field


def test_a_design_and_its_analysis_are_told_apart():
    with pytest.raises(bearingfit.InputError, match="analyse"):
        bearingfit.result(design())
    with pytest.raises(bearingfit.InputError, match="from_dict"):
        bearingfit.advise(bearingfit.analyse(design()))


def test_export_writes_what_the_name_ends_in(tmp_path, qapp):
    analysis = bearingfit.analyse(design())
    bearingfit.export(analysis, tmp_path / "a.xlsx")
    bearingfit.export(analysis, str(tmp_path / "a.PDF"))
    assert "Summary" in load_workbook(tmp_path / "a.xlsx").sheetnames
    assert (tmp_path / "a.PDF").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize(
    ("name", "options"), [("own.xlsx", {}), ("a.txt", {}), ("absent/a.xlsx", {}), ("a.pdf", {"paper": "A3"})]
)
def test_a_refused_export_writes_nothing(tmp_path, name, options):
    Workbook().save(tmp_path / "own.xlsx")
    before = (tmp_path / "own.xlsx").read_bytes()
    with pytest.raises(bearingfit.InputError):
        bearingfit.export(bearingfit.analyse(design()), tmp_path / name, **options)
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [before]


def test_importing_the_package_loads_no_library():
    script = "import sys, bearingfit; assert not {'numpy', 'pydantic', 'PySide6'} & set(sys.modules)"
    subprocess.run([sys.executable, "-c", script], cwd=ROOT / "app", check=True)


def test_the_manuals_parameter_study(capsys):
    page = (ROOT / "docs" / "commands.md").read_text(encoding="utf-8")
    study = re.search(r"### A parameter study.*?```python\n(.*?)```", page, re.DOTALL)[1]
    assert len(study.splitlines()) == 10
    exec(study, {})
    rows = [line.split() for line in capsys.readouterr().out.splitlines()]
    assert [row[0] for row in rows] == ["60", "65", "70", "75"]
    # NSK's 6310 on k5 keeps 3.5 µm. C3 has 12.5 µm more than its class, and 5 K take 6 µm.
    assert float(rows[1][1]) == pytest.approx(10, abs=0.5)
    assert [float(row[1]) for row in rows] == sorted((float(row[1]) for row in rows), reverse=True)


def test_a_section_in_place_of_its_keys_is_checked_like_them():
    with pytest.raises(bearingfit.InputError, match=r"life\.cleanliness"):
        bearingfit.from_dict({"bearing": {"designation": "6310"}, "life": Life(cleanliness="nonsense")})
