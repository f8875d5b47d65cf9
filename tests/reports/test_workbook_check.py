"""LibreOffice recalculates the Check sheet, and its live figures have to equal the JSON result."""

import copy
import re

import pytest
from openpyxl import load_workbook

from bearingfit import analyse
from bearingfit.model.design.editing import edited, from_data, to_data
from bearingfit.model.units import INCH
from bearingfit.reports.result import result
from bearingfit.reports.workbook.check import AGREES, DIFFERS
from bearingfit.reports.workbook.report import write_report
from support import case, design, example

# Both sides work in doubles, and the files keep 15 digits.
SAME = {"abs": 1e-8}
HOT, COLD = case(90, 70, speed=12000, shaft_c=80, housing_c=55), case(-20, -30)
TYPED = ("=1+1", "+13", "62/22", "<b>", "#N/A", "_x0041_", "'a")
ALUMINIUM = {"fit": "M7", "material": "aluminium", "outside_mm": 124, "smoothing_um": 3}
HOLLOW = {"fit": "m5", "bore_mm": 38, "material": "stainless", "smoothing_um": 2}


def tapered_pair(arrangement, housing=ALUMINIUM, adjusted=False, **preload):
    bearing = {"designation": "30210", "axial_clearance_um": [80, 140], "adjusted_at_mounting": adjusted}
    given = {"arrangement": arrangement, "distance_mm": 120} | preload
    return design(bearing, "j6", housing, HOT, COLD, preload=given)


DESIGNS = {
    "motor": example("motor"),
    "taper by reduction": example("paper-dryer"),
    "spindle": example("spindle"),
    "deep groove by nut": design("6206 C3", "j5", "H6", HOT, preload={"method": "position", "force_n": 200}),
    "unlike pair, adjusted": example("pinion"),
    "hollow shaft, thin aluminium housing": design("6310 C3", HOLLOW, ALUMINIUM, HOT, COLD),
    "drawn cup": design("HK 5025", HOLLOW | {"fit": "h5"}, ALUMINIUM | {"fit": "R6"}, HOT, COLD),
    "no inner ring": design("NK 50/25", "h5", "K7", HOT),
    "insert": design("UCP 210", "h7", None, HOT),
    "ceramic": design({"designation": "6310", "element_material": "ceramic"}, "js5", "K6", HOT, COLD),
    "deep cold": design(
        {"designation": "7210 B", "element_material": "ceramic", "axial_clearance_um": [150, 200]},
        {"fit": "j5", "material": "titanium"},
        {"fit": "G6", "material": "aluminium"},
        case(-150, -190),
        case(-30, -260),
        preload={"arrangement": "DB", "distance_mm": 60},
    ),
    "no fits": design("6310", None, None, HOT),
    "housing only, outer ring turns": design("NU 310", None, "P7", HOT | {"rotating_ring": "outer"}),
    "given transfer": design(
        "6310", {"fit": "k5", "raceway_transfer": 0.7}, {"fit": "N7", "raceway_transfer": 0.8}, HOT
    ),
    "on a sleeve": design("22218 EK + H318", "h9", "H7", HOT),
    "taper by drive-up": design("22220 EK", {"drive_up_mm": [0.6, 0.8], "smoothing_um": 4}, "H7", HOT),
    "taper, usual": design("22220 EK", "h9", "H7", HOT),
    "back to back": tapered_pair("DB"),
    "face to face, no housing fit": tapered_pair("DF", None),
    "adjusted": tapered_pair("DB", adjusted=True),
    "under a nut": edited(tapered_pair("DF"), {("fitting", "nut_force_n"): 20_000}),
    "unlike fits": tapered_pair("DB", second_shaft_fit="n6", second_housing_fit="H7"),
    "spring": design("6310", "k5", "H7", HOT, preload={"method": "spring", "force_n": 300}),
    "no clearance": design("7210 B", "k5", "K6", HOT),
    "typed": design("6310", "k5", "H7", *(case(name=text) for text in TYPED), project={"title": "=1+1"}),
}
OWN_METAL = {"modulus_mpa": 110000, "poisson": 0.34, "expansion_per_k": 18e-6}
# The design, the cells to change, and the same change in the design file.
CHANGES = {
    "temperatures and speed": (
        "motor",
        {"inner_temp_1": 101, "outer_temp_1": 48, "speed_1": 9000},
        {("case", 0): {"inner_ring_c": 101, "outer_ring_c": 48, "speed_rpm": 9000}},
    ),
    "out of the deep cold": (
        "deep cold",
        {"inner_temp_1": 10, "outer_temp_1": -60},
        {("case", 0): {"inner_ring_c": 10, "outer_ring_c": -60}},
    ),
    "seats": (
        "motor",
        {
            "shaft_bore": 35,
            "shaft_upper": 30,
            "shaft_smoothing": 3,
            "housing_lower": -30,
            "housing_outside": 125,
        }
        | {"housing_modulus": 110000, "housing_poisson": 0.34, "housing_expansion": 18e-6},
        {
            ("shaft",): {"fit": None, "deviation_um": [2, 30], "bore_mm": 35, "smoothing_um": 3},
            ("housing",): {"fit": None, "deviation_um": [-30, 35], "outside_mm": 125, "material": OWN_METAL},
        },
    ),
    "transfer on a taper": (
        "taper by reduction",
        {"shaft_given_transfer": 0.7, "reduction_max": 120},
        {("shaft",): {"raceway_transfer": 0.7, "clearance_reduction_um": [85, 120]}},
    ),
    "distance of an adjusted set": (
        "adjusted",
        {"distance": 200, "housing_temp_1": 15},
        {("preload",): {"distance_mm": 200}, ("case", 0): {"housing_c": 15}},
    ),
    "shaft of an unlike pair": ("unlike pair, adjusted", {"shaft_bore": 20}, {("shaft",): {"bore_mm": 20}}),
}
IN_INCHES = {f"{name}, in inches": name for name in DESIGNS}


def address(book, name):
    return book.defined_names[name].attr_text.partition("!")[2].replace("$", "")


def live(book, name):
    return book["Check"][address(book, name)].value


def words(sheet):
    return {value for row in sheet.values for value in row if isinstance(value, str)}


@pytest.fixture(scope="module")
def recalculated(tmp_path_factory, converted):
    folder = tmp_path_factory.mktemp("workbooks")
    paths = {name: folder / f"{index}.xlsx" for index, name in enumerate([*DESIGNS, *CHANGES, *IN_INCHES])}
    with pytest.MonkeyPatch.context() as patch:
        # Charts take most of LibreOffice's time, and no formula reads them.
        patch.setattr("bearingfit.reports.workbook.report.add_charts", lambda *_: None)
        for name, each in DESIGNS.items():
            write_report(analyse(each), paths[name])
        for name, original in IN_INCHES.items():
            write_report(analyse(DESIGNS[original]), paths[name], INCH)
    for name, (original, cells, _) in CHANGES.items():
        book = load_workbook(paths[original])
        for cell, value in cells.items():
            book["Check"][address(book, cell)] = value
        book.save(paths[name])
    converted("xlsx", folder / "out", *paths.values())
    return lambda name: load_workbook(folder / "out" / paths[name].name, data_only=True)


def assert_follows(book, given):
    analysis = analyse(given)
    expected = result(analysis)
    for end in ("min", "max"):
        if expected["residual_clearance_um"]:
            assert live(book, f"residual_{end}") == pytest.approx(
                expected["residual_clearance_um"][end], **SAME
            )
        for index, each in enumerate(expected["cases"]):
            if each["effective_clearance_um"]:
                name, figure = "effective", each["effective_clearance_um"][end]
            else:
                name, figure = "change", getattr(analysis.cases[index].clearance.spread, end)
            assert live(book, f"{name}_{end}_{index + 1}") == pytest.approx(figure, **SAME)
            assert live(book, f"thermal_loss_{index + 1}") == pytest.approx(each["thermal_loss_um"], **SAME)


@pytest.mark.parametrize("name", DESIGNS)
def test_the_live_figures_equal_the_programs(recalculated, name):
    book = recalculated(name)
    assert_follows(book, DESIGNS[name])
    for _, _, step, _, figure, program, _ in book["Check"].iter_rows(min_row=4, values_only=True):
        if program is not None:
            assert figure == pytest.approx(program, **SAME), step
    assert AGREES in words(book["Check"])


@pytest.mark.parametrize("name", IN_INCHES)
def test_the_same_formulas_hold_in_inches(recalculated, name):
    book, metric = recalculated(name), recalculated(IN_INCHES[name])
    assert 25400 * live(book, "loss_max_1") == pytest.approx(live(metric, "loss_max_1"), abs=1e-4)
    assert AGREES in words(book["Check"])


@pytest.mark.parametrize("name", CHANGES)
def test_the_live_figures_follow_a_changed_input(recalculated, name):
    original, _, edits = CHANGES[name]
    data = copy.deepcopy(to_data(DESIGNS[original]))
    for location, values in edits.items():
        section = data
        for key in location:
            section = section[key]
        section.update(values)
    book = recalculated(name)
    assert_follows(book, from_data(data))
    assert DIFFERS in words(book["Check"])


def test_libreoffice_reads_users_text_as_typed(recalculated):
    book = recalculated("typed")
    assert "=1+1" in words(book["Summary"])
    assert {f"Effective clearance, in operation: {text}" for text in TYPED} <= words(book["Results"])


def test_the_formulas_are_those_shown_and_use_no_program_figure(tmp_path):
    write_report(analyse(DESIGNS["unlike pair, adjusted"]), tmp_path / "a.xlsx")
    book = load_workbook(tmp_path / "a.xlsx")
    assert any("editing is enabled" in text for text in words(book["Check"]))
    for name in book.defined_names:
        cell = book["Check"][address(book, name)]
        assert cell.offset(0, -2).value == name
        if cell.data_type == "f":
            assert cell.value == "=" + cell.offset(0, -1).value.replace(" ", "")
            assert not re.search(r"[A-Z]\$?\d", cell.value)
            # Anything newer would need Excel's _xlfn. prefix.
            assert set(re.findall("[A-Z]+", cell.value)) <= {
                "MIN",
                "MAX",
                "IF",
                "COS",
                "TAN",
                "RADIANS",
                "PI",
            }
