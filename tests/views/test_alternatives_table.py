"""The table that compares a design with its alternatives."""

import pytest

from bearingfit import analyse, from_dict, load, result, to_dict
from bearingfit.model.design.alternatives import with_present_kept
from bearingfit.model.units import INCH, METRIC
from bearingfit.reports.text import calc_text
from bearingfit.views.tables.alternatives import comparison
from support import EXAMPLES, ONE_OF_EACH, ROOT, case, design

SAMPLE = ROOT / "tests" / "files" / "samples" / "format-3-alternatives.bfit"


def rows_of(made):
    return {row.label: row.values for row in comparison(analyse(made)).rows}


def test_a_design_without_alternatives_has_none():
    assert comparison(analyse(load(EXAMPLES["motor"]))) is None


def test_the_columns_of_the_sample():
    rows = rows_of(load(SAMPLE))
    assert rows["Verdict"][2:] == ("✕ Not acceptable", "Not calculated")
    assert rows["Reason"][3].startswith('Shaft fit: "q5"')
    assert rows["Operating conditions"] == (None, "The same", "⚠ Not the same", "The same")
    assert rows["Full load › Radial load"] == (5000, 5000, 10000, 5000)
    assert "Full load › Speed" not in rows
    assert rows["Life check"] == ("✓ Pass", "✓ Pass", "✕ Fail", None)
    # At 50 mm, k5 is +2…+13 µm and j5 is −5…+6 µm.
    on_k5, on_j5, *_ = rows["Shaft interference, mounted, min"]
    assert on_k5 - on_j5 == pytest.approx(7)


def test_a_range_is_taken_over_all_load_cases():
    data = to_dict(load(EXAMPLES["motor"]))
    data["case"] = [{"inner_ring_c": 20 + warmer_k, "outer_ring_c": 20} for warmer_k in (0, 15)]
    made = with_present_kept(from_dict(data))
    cold, warm = (each.effective.spread for each in analyse(made).cases)
    rows = rows_of(made)
    assert (rows["Effective clearance, min"], rows["Effective clearance, max"]) == (
        (warm.low,) * 2,
        (cold.high,) * 2,
    )


def test_a_shaft_names_the_position_and_leaves_out_what_is_alike():
    data = to_dict(load(EXAMPLES["whole gearbox-shaft"]))
    positions = to_dict(load(EXAMPLES["whole gearbox-shaft"]))["position"]
    positions[1]["housing"]["fit"] = "N7"
    made = from_dict(data | {"alternative": [{"position": positions}]})
    assert comparison(analyse(made)).columns == ("Present: H7 at B", "N7 at B")
    rows = rows_of(made)
    assert rows["B: Housing fit"] == ("H7", "N7")
    assert {"Operating end play, min", "Governing life", "B: Housing interference, mounted, max"} <= set(rows)
    assert "A: Housing interference, mounted, max" not in rows


def test_the_command_prints_the_reason_under_the_columns():
    text = calc_text(analyse(load(SAMPLE)))
    assert "Present: As drawn" in text
    assert 'Not calculated: alternative[3].shaft.fit: "q5"' in text


@pytest.mark.parametrize("other", [*EXAMPLES, *ONE_OF_EACH])
def test_any_design_can_stand_beside_any_other(other):
    whole = load(EXAMPLES[other]) if other in EXAMPLES else design(other, {}, {}, case(speed_rpm=100))
    (alternative,) = to_dict(with_present_kept(whole))["alternative"]
    alternative["case"] = to_dict(whole).get("case", [])
    for base in ("motor", "whole gearbox-shaft"):
        analysis = analyse(from_dict(to_dict(load(EXAMPLES[base])) | {"alternative": [alternative]}))
        assert result(analysis)["alternatives"][0]["error"] is None
        for units in (METRIC, INCH):
            assert {len(line) for line in comparison(analysis, units).texts(units)} == {4}
