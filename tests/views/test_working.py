import math
import re
from statistics import NormalDist

import pytest
from PySide6.QtGui import QColor, QPalette

from bearingfit import analyse
from bearingfit.gui.document import Document, Typo
from bearingfit.gui.working import WorkingDialog
from bearingfit.model.units import INCH, METRIC
from bearingfit.painting import DARK
from bearingfit.views.parts import parts
from bearingfit.views.tables import chain, preload
from bearingfit.views.tables import load as load_tables
from bearingfit.views.tables.outline import all_tables
from bearingfit.views.working import conventions, estimates, steps
from bearingfit.views.working.step import DEFINED_IN_METRIC
from metric_figures import metric_in, texts_of
from sample_shafts import SYSTEMS
from support import (
    ONE_OF_EACH,
    ONE_OF_EACH_FAMILY,
    ONE_POSITION_EXAMPLES,
    SHAFT_EXAMPLES,
    case,
    design,
    example,
    force,
    only_position,
    position,
    shaft_design,
)

HOT = case(70, 55, 4000, 1500, 3000, shaft_c=64, housing_c=45)
COLD = case(-10, -20, 9000, -800, 400, shaft_c=0, rotating_ring="both", time_share=3)
OIL = {"viscosity_grade": 68}
WIDTHS = {
    "first_assembled_mm": 21.812,
    "first_inner_ring_mm": 20.004,
    "second_assembled_mm": 21.79,
    "second_inner_ring_mm": 19.998,
    "outer_spacer_mm": 10.01,
    "inner_spacer_mm": 13.75,
}


def named(designation, **more):
    return {"designation": designation} | more


def of_type(name):
    loads = [case(60, 50, 0, 20000, 900)] if name in ("51210", "29420") else [HOT, COLD, case()]
    return design(name, "m6", "K7", *loads, life=OIL, requirements={"life_h": 5000})


def elastic(bearing, **preload):
    return design(
        bearing,
        "j5",
        {"fit": "H6", "axial_stiffness_n_per_um": 300},
        case(45, 40, 0, 900, 1500),
        preload={"elastic_rings": True, "distance_mm": 90} | preload,
        fitting={"nut_force_n": 12_000, "target_preload_n": 700},
    )


def of_set(bearing, fitting=None, **given):
    return design(bearing, "k5", "M6", HOT, COLD, preload=given, life=OIL, fitting=fitting or {})


DESIGNS = {
    **{name: example(name) for name in ONE_POSITION_EXAMPLES},
    **{name: of_type(name) for name in ONE_OF_EACH + ONE_OF_EACH_FAMILY},
    "bare": design("6310"),
    "inspected": design(
        named("6310 C3", measured_clearance_um=30),
        {"fit": "k5", "measured_mm": [[50.010, 50.008], [50.004, 50.001]], "measured_residual_um": 12},
        {"measured_mm": 110.05},
        {"ambient_c": 25, "radial_load_n": 3000, "speed_rpm": 1500, "measured_outer_ring_c": 95},
        life=OIL,
    ),
    "driven up by feeler": design(
        named("22328 K C3", measured_clearance_um=178), {"measured_residual_um": 102}
    ),
    "estimated, sealed": design(
        "6310-2RS1",
        "k5",
        "H7",
        {"ambient_c": 25, "radial_load_n": 3000, "speed_rpm": 5},
        {"ambient_c": -20},
        life=OIL,
    ),
    "estimated set": design(
        "7014C",
        "js4",
        "H6",
        {"ambient_c": 25, "axial_load_n": 400, "speed_rpm": 6000},
        {"ambient_c": 25, "inner_ring_c": 50, "speed_rpm": 6000},
        preload={"arrangement": "2+1", "force_n": 500},
        life=OIL | {"lubrication": "oil_circulation", "oil_flow_l_min": 0.1},
    ),
    "estimated without oil": design("6310", "k5", "H7", {"ambient_c": 25, "speed_rpm": 900}),
    "deep cold": design(
        named("7210 B", element_material="ceramic", ring_material="stainless"),
        {"fit": "j5", "material": "titanium"},
        {"fit": "G6", "material": "aluminium"},
        case(-150, -190, 900, 300, 500),
        case(-30, -70),
        preload={"arrangement": "DB", "force_n": 500, "distance_mm": 60},
    ),
    "measured": design(named("6310", measured_clearance_um=[20, 31]), "k5", "H7", HOT),
    "negative": design(named("6310", radial_clearance_um=[-4, 6]), "k5", "H7", HOT),
    "end play": design(named("6310", axial_clearance_um=[150, 260]), "k5", "H7", HOT),
    "double row by end play": design(named("3210", axial_clearance_um=[20, 45]), "k5", "J7", HOT),
    "hybrid, hollow, in aluminium": design(
        named("6210", element_material="silicon_nitride"),
        {"fit": "js5", "bore_mm": 30, "smoothing_um": 2, "raceway_transfer": 0.8},
        {"fit": "N6", "outside_mm": 110, "material": "aluminium"},
        HOT,
        COLD,
        life={"viscosity_ratio": 5, "contamination_factor": 0.2, "reliability_percent": 99},
    ),
    "on a sleeve": design("22218 EK + H318", "h9", "H7", HOT),
    "driven up": design("22220 EK", {"drive_up_mm": [0.6, 0.75], "smoothing_um": 3}, "H7", HOT),
    "thrust at speed": design(
        named("51210", limiting_speed_rpm=4000), "j6", None, case(axial=900, speed=3000)
    ),
    "spring": of_set("6204", method="spring", force_n=150, spring_rate_n_per_mm=80),
    "deep groove by nut": of_set("6206", {"target_preload_n": 300}, method="position", force_n=200),
    "deep groove by shim": of_set("6206", method="position", arrangement="DF", offset_um=30, distance_mm=80),
    "thrust pair": design(
        "51210",
        "j6",
        None,
        case(50, 45, 0, 3000, 900),
        preload={"arrangement": "DF", "force_n": 2000},
        life=OIL,
    ),
    "thrust rollers, unlike": design(
        "29420",
        "m6",
        "K7",
        case(60, 50, 9000, 90000, 500),
        case(axial=-4000, speed=100),
        preload={"offset_um": 40, "distance_mm": 200, "second": {"designation": "29320"}},
    ),
    "thrust rollers on springs": design(
        "29420",
        None,
        None,
        case(60, 50, 0, 90000, 500),
        preload={"method": "spring", "force_n": 4000, "spring_rate_n_per_mm": 2000},
    ),
    "pair on a spring": of_set("7210 B", method="spring", force_n=3000, spring_rate_n_per_mm=500),
    "tandem": of_set("7210 B", arrangement="DT", force_n=2000),
    "triplex": of_set("7012C", arrangement="2+1 DF", **{"class": "GM"}),
    "by offset": of_set("7210 B", {"target_preload_n": 900, "measured_torque_n_mm": 200}, offset_um=12),
    "unlike balls": of_set("7210 B", force_n=800, distance_mm=90, second=named("7208 C")),
    "pair with play": of_set(named("7210 B", axial_clearance_um=[-5, 40]), arrangement="DB"),
    "pair by radial play": of_set(named("7210 B", radial_clearance_um=[30, 50]), arrangement="DF"),
    "adjusted": of_set(
        named("30210", axial_clearance_um=[40, 90], adjusted_at_mounting=True), distance_mm=120
    ),
    "double-row tapered": of_set(
        {"type": "tapered_roller", "bore_mm": 50, "outside_mm": 90, "width_mm": 49, "rows": 2}, force_n=2000
    ),
    "elastic triplex": elastic("7012C", arrangement="2+1", force_n=600),
    "elastic, by clearance": elastic(named("30210", axial_clearance_um=[40, 90]), arrangement="DF"),
    "elastic, adjusted": elastic(
        named("7210 B", adjusted_at_mounting=True), force_n=800, second=named("7208 C")
    ),
    "elastic deep groove pair": elastic("6206", method="position", force_n=200),
    "elastic thrust pair": elastic("51210", arrangement="DF", force_n=2000),
    "measured widths": design("30210", offset_measurement=WIDTHS),
}
MESH = {"at_mm": 220, "torque_nm": 2, "pitch_diameter_mm": 60, "direction_deg": 70}
DRIVEN = {
    "speed_rpm": 900,
    "inner_ring_c": {"A": 90, "B": 70},
    "outer_ring_c": 60,
    "housing_c": 25,
    "misalignment_mrad": 0.2,
    "force": [force(400, 900, -1500, x_n=-300, x_mm=40)],
    "gear": [
        {"at_mm": 150, "power_kw": 9, "pitch_diameter_mm": 90, "helix_angle_deg": 12, "direction_deg": 35},
        {"at_mm": 300, "torque_nm": 95, "pitch_diameter_mm": 200, "reversed": True, "direction_deg": 200},
        MESH | {"kind": "bevel", "cone_angle_deg": -25, "helix_angle_deg": 35},
        MESH | {"kind": "worm", "helix_angle_deg": -14},
        MESH | {"kind": "worm_wheel", "helix_angle_deg": 14, "mesh_friction": 0.04},
    ],
    "belt": [{"at_mm": -60, "power_kw": 2, "pitch_diameter_mm": 120, "direction_deg": 250}],
}
BY_HAND = {"method": "catalogue"}
HOLLOW = [{"from_mm": -80, "to_mm": 620, "diameter_mm": 40, "bore_mm": 15}]


def driven(arranged, first, second, housing="H7"):
    ends = position(first, 0, "k5", "H7"), position(second, 600, "k5", housing)
    return shaft_design(arranged, *ends, DRIVEN, {"inner_ring_c": -120, "outer_ring_c": -130})


SHAFTS = (
    {name: example(name) for name in SHAFT_EXAMPLES}
    | SYSTEMS
    | {
        "bare": shaft_design("locating", position("6206", 0), position("NU 206", 100)),
        "pair and sliding ring": driven({"sections": HOLLOW}, "7208 B DB", "6208 C3", "G7"),
        "stuck": driven({}, "22208", "22208", "N7"),
        "floating": driven(
            {"kind": "floating", "end_play_um": 900, "running_end_play_um": 100}, "NJ 208", "6208"
        ),
        "spring": driven(
            {"kind": "spring", "preload_n": 3000, "spring_pushes": "outwards"}, "7208 B", "7208 B"
        ),
        "not set": driven({"kind": "adjusted_o", "running_preload_n": 500}, "30208", "7208 C"),
        "by hand": driven(BY_HAND | {"sections": HOLLOW, "own_weight": True}, "7208 B DB", "6208 C3", "G7"),
        "by hand, on a weak spring": driven(
            BY_HAND | {"kind": "spring", "preload_n": 300}, "7208 B", "30208"
        ),
        "by hand, adjusted": driven(
            BY_HAND | {"kind": "adjusted_x", "end_play_um": [40, 80]}, "30208", "30208"
        ),
    }
)
CALCULATOR = {
    "sin": lambda angle: math.sin(math.radians(angle)),
    "cos": lambda angle: math.cos(math.radians(angle)),
    "tan": lambda angle: math.tan(math.radians(angle)),
    "arccos": lambda value: math.degrees(math.acos(value)),
    "arctan": lambda value: math.degrees(math.atan(value)),
    "sqrt": math.sqrt,
    "ln": math.log,
    "lg": math.log10,
    "π": math.pi,
    "Φ": NormalDist().cdf,
    "φ": NormalDist().pdf,
}
AS_PYTHON = str.maketrans({"·": "*", "−": "-", "^": "**", "²": "**2", "√": "sqrt", "°": "", "\u202f": ""})


@pytest.fixture(scope="module", params=DESIGNS)
def part(request):
    return parts(analyse(DESIGNS[request.param]))[0]


@pytest.fixture(scope="module")
def analysis(part):
    return part.position


def all_steps(part):
    return [step for index in (None, *range(len(part.whole.case_names))) for step in part.steps(index)]


def assert_the_numbers_give_the_results(part):
    """To its last digit, but for what rounding the inputs to six digits does to a high power."""
    in_both = [step.in_units(units) for step in all_steps(part) for units in (METRIC, INCH)]
    assert not metric_in(
        text for step in in_both if step.units.inch for text in texts_of((step.notes, step.lines))
    )
    lines = [line for step in in_both for line in step.lines if line.numbers]
    assert lines
    for line in lines:
        shown = re.match(r"-?\d+(?:\.(\d+))?(?:e(\d+))?", line.result.translate(AS_PYTHON))
        last_digit = 10.0 ** (int(shown[2] or 0) - len(shown[1] or ""))
        found = eval(line.numbers.translate(AS_PYTHON), dict(CALCULATOR))
        assert abs(found - float(shown[0])) <= 0.6 * last_digit + 1e-4 * abs(found), line


def test_the_numbers_put_in_give_the_result(part):
    assert_the_numbers_give_the_results(part)


@pytest.mark.parametrize("name", SHAFTS)
def test_a_shaft_and_its_positions_show_their_working(name):
    for part in parts(analyse(SHAFTS[name])):
        assert_the_numbers_give_the_results(part)
        test_every_step_has_a_source_and_every_result_an_origin(part)
        keys = {row.key for table in part.tables() for row in table.rows}
        assert keys - {""} <= {step.key for step in all_steps(part)}


@pytest.mark.parametrize("name", SYSTEMS)
def test_the_working_shows_that_the_bearings_balance_the_loads(name):
    lines = [
        line for step in parts(analyse(SYSTEMS[name]))[0].steps(0) for line in step.lines if line.numbers
    ]
    sums = {
        line.formula.partition(" = ")[0]: eval(line.numbers.translate(AS_PYTHON), dict(CALCULATOR))
        for line in lines
    }
    assert sums["Bearings in y"] == pytest.approx(sums["Loads in y"], rel=1e-4)
    assert sums["Moment of the bearings in y"] == pytest.approx(sums["Moment of the loads in y"], rel=1e-4)
    assert sums["Bearings in z"] == pytest.approx(sums["Ka"], abs=0.1)


def test_every_row_has_its_step(part, analysis):
    assert {row.key for table in all_tables(analysis) for row in table.rows} - {""} <= {
        step.key for step in all_steps(part)
    }
    for index in range(len(analysis.cases)):
        keys = [step.key for step in steps(analysis, index)]
        assert len(keys) == len(set(keys))
        for make in (
            chain.operating_chain,
            load_tables.catalogue_life,
            load_tables.distribution,
            preload.stiffness,
        ):
            assert {row.key for row in make(analysis, index).rows} <= set(keys)


def test_every_step_has_a_source_and_every_result_an_origin(part):
    for step in all_steps(part):
        assert step.title
        assert step.lines
        assert step.source
        assert "certified" not in step.source
        assert all(bool(line.numbers) != bool(line.method) for line in step.lines)


def test_the_chain_ends_on_the_tables_figures():
    analysis = only_position(DESIGNS["motor"])
    row = next(row for row in chain.operating_chain(analysis).rows if row.label == "Effective clearance")
    least, low, mean, high, most = row.texts(METRIC)
    results = [line.result for step in steps(analysis, 0) if step.key == "effective" for line in step.lines]
    assert {f"{least} µm", f"{mean} µm", f"{most} µm", f"{low} | {high} µm"} <= set(results)


def test_estimates_are_listed_with_their_values_until_they_are_given():
    def listed(bearing):
        return {
            row.label: row.values
            for row in estimates(only_position(design(bearing, "m6", None, HOT, life=OIL)))
        }

    guessed = listed("22220 EK")
    assert guessed["Clearance reduction on the taper"] == pytest.approx((40, 50))
    assert {"Elements per row", "Oil viscosity at 100 °C", "Nut pitch"} <= set(guessed)
    assert "Elements per row" not in listed(named("22220 EK", elements=19))
    assert any(row.label.startswith("2nd: ") for row in estimates(only_position(DESIGNS["pinion"])))


def test_in_inches_only_an_empirical_formula_stays_metric_and_says_so():
    by_key = {step.key: step.in_units(INCH) for step in steps(only_position(of_type("6310")), 0)}
    (loss,) = by_key["thermal"].lines
    assert loss.formula == "δT = αb·De·(Ti − To)/10^6"
    assert "·(158 − 131)/" in loss.numbers  # 70 and 55 °C
    assert not any(DEFINED_IN_METRIC in note for note in by_key["thermal"].notes)
    assert by_key["shaft_creep"].notes[-1] == f"{DEFINED_IN_METRIC} I,needed."
    assert re.fullmatch(r"[0-9.]+ µm = [0-9.]+ in", by_key["shaft_creep"].lines[0].result)
    assert "inches" in conventions(INCH)


@pytest.fixture
def dialog(qtbot, monkeypatch):
    monkeypatch.setattr(
        "bearingfit.gui.document._LONG_ANALYSIS_S", float("inf")
    )  # however busy the machine is
    made = WorkingDialog(Document(design("6310", "k5", "H7", HOT | {"name": "<b>Hot"}, COLD)), None)
    qtbot.addWidget(made)
    return made


def in_view(dialog):
    view = dialog.view
    top, bottom = (
        view.cursorForPosition(at).position() for at in (view.rect().topLeft(), view.rect().center())
    )
    return view.toPlainText()[top:bottom]


def test_the_dialog_opens_at_the_step_and_marks_it(dialog):
    dialog.show_key("thermal")
    assert dialog.isVisible()
    assert not dialog.isModal()
    assert "▸ Thermal loss" in in_view(dialog)
    assert "Case 1: <b>Hot" in dialog.view.toPlainText()
    dialog.show_key("")
    assert dialog.view.verticalScrollBar().value() == 0
    assert "▸" not in dialog.view.toPlainText()


def test_the_dialog_follows_the_document_and_keeps_its_place(dialog):
    dialog.show_key("thermal")
    dialog.document.apply({("case", 0, "inner_ring_c"): 77}, "Edit")
    assert "▸ Thermal loss" in in_view(dialog)
    assert "(77 − 55)" in in_view(dialog)
    dialog.document.choose_case(1)
    dialog.document.set_units(INCH)
    assert "Case 2" in dialog.view.toPlainText()
    assert "Lengths are in inches" in dialog.view.toPlainText()


def test_a_hidden_dialog_waits(dialog):
    dialog.show_key("")
    dialog.close()
    dialog.document.choose_case(1)
    assert "Case 2" not in dialog.view.toPlainText()
    dialog.show()
    assert "Case 2" in dialog.view.toPlainText()


def test_old_working_is_greyed(dialog):
    dialog.show_key("")
    dialog.document.mistype(("shaft", "fit"), Typo("k", "No such fit."))
    assert not dialog.view.isEnabled()
    assert "Input error" in dialog.status.text()
    dialog.document.undo()
    assert dialog.view.isEnabled()
    assert not dialog.status.isVisible()


def test_the_dialog_says_when_this_case_lacks_the_step(dialog):
    dialog.show_key("housing_creep")
    assert "no working in this load case" in dialog.status.text()


def test_the_dialog_follows_a_dark_theme(dialog, qapp):
    dialog.show_key("")
    before = qapp.palette()
    try:
        qapp.setPalette(QPalette(QColor("#202020")))
        qapp.processEvents()
        assert DARK.ink in dialog.view.toHtml()
    finally:
        qapp.setPalette(before)
