"""What is shown, and with how many digits."""

import pytest

from bearingfit import analyse
from bearingfit.model.units import METRIC
from bearingfit.views import applies
from bearingfit.views.tables import bearing, chain, holding, life, load, preload, summary
from bearingfit.views.tables.chain import clearance_is_estimate
from bearingfit.views.tables.outline import all_tables
from bearingfit.views.tables.table import SPREAD_COLUMNS, Row, Table, without_repeats
from support import ONE_OF_EACH, all_plots, case, design, only_position

_CONDITIONS = {
    bearing.reading: applies.designation,
    bearing.play: applies.clearance,
    bearing.classes: applies.classes,
    chain.mounting_chain: applies.mounting_chain,
    chain.operating_chain: applies.operating_chain,
    chain.classes_side_by_side: applies.classes,
    holding.seat_forms: applies.seat_form,
    holding.creep: applies.creep,
    holding.pressing_and_heating: applies.pressing,
    holding.drive_up: applies.drive_up,
    life.life: applies.life,
    load.distribution: applies.element_loads,
    load.catalogue_life: applies.catalogue_life,
    preload.the_set: applies.preload,
}


def designs_of(name):
    is_thrust = name in ("51210", "29420")
    loaded = case(70, 60, 0 if is_thrust else 3000, 9000 * is_thrust, 1000)
    yield design(name)
    yield design(name, {} if name.endswith("K") else "k5", "H7", loaded)


@pytest.mark.parametrize("name", ONE_OF_EACH)
def test_a_table_is_offered_exactly_when_it_has_rows(name):
    for analysis in map(only_position, designs_of(name)):
        wrong = [
            make.__name__
            for make, holds in _CONDITIONS.items()
            if holds(analysis) != bool(make(analysis).rows)
        ]
        assert wrong == []


@pytest.mark.parametrize("name", ONE_OF_EACH)
def test_reports_have_no_level_plot_and_no_marked_zero(name):
    for analysis in map(analyse, designs_of(name)):
        for plot in all_plots(analysis, METRIC):
            assert not plot.series or any(len(set(series.y.round(6))) > 1 for series in plot.series)
        rows = [row for table in all_tables(analysis.positions[0]) for row in table.rows]
        assert not [row.label for row in rows if "≈" in row.marked_label and not any(row.values)]


def test_equal_columns_become_one_and_zeros_no_table():
    equal = Table(
        "Preload", SPREAD_COLUMNS, (Row("Mounted", "N", (150.0,) * 5), Row("Loss", "N", (None, None, 2.0)))
    )
    assert without_repeats(equal).texts(METRIC) == [
        ["", "", "Value"],
        ["Mounted", "N", "150"],
        ["Loss", "N", "2.00"],
    ]
    assert without_repeats(Table("Running", SPREAD_COLUMNS, (Row("Loss", "µm", (0.0,) * 5),))).rows == ()
    spread = Table("Preload", SPREAD_COLUMNS, (Row("Mounted", "N", (1.0, 2.0, 3.0, 4.0, 5.0)),))
    assert without_repeats(spread) == spread


def test_a_solvers_rounding_is_a_zero():
    assert Row("Displacement", "µm", (0.0, 3e-16), estimated=True).marked_label == "Displacement"


def test_estimates_and_lives_have_three_figures():
    assert Row("C", "kN", (61.452,), estimated=True).texts(METRIC) == ["61.5"]
    assert Row("C", "N", (61452.0,)).texts(METRIC) == ["61\u202f452"]
    lives = Row("Life", "h", (4477.1, 44771.0, 77725716.0)).texts(METRIC)
    assert lives == ["4480", "44\u202f800", "over 1\u202f000\u202f000"]


def test_an_estimated_rating_is_in_kilonewtons_and_a_given_one_as_given():
    rows = bearing.bearing_data(only_position(design({"designation": "6310", "static_rating_n": 38000}))).rows
    units = {row.label: row.unit for row in rows}
    assert (units["Dynamic rating C"], units["Static rating C0"]) == ("kN", "N")


def test_a_required_life_keeps_the_users_digits():
    analysis = analyse(
        design("6310", "k5", "H7", case(60, 55, 9000, 0, 3000), requirements={"life_h": 17520})
    )
    assert "the required 17\u202f520 h" in analysis.findings[0].message


def test_the_clearance_is_marked_only_where_the_estimate_moves_it():
    """10 K across a 6310 take about 12 µm, and 100 K about 120, of which 4 % is a fifth of the range."""
    usual, hot = (only_position(design("6310 C3", "k5", "H7", case(inner, 20))) for inner in (30, 120))
    assert (clearance_is_estimate(usual), clearance_is_estimate(hot)) == (False, True)
    assert ["≈" in summary.chain_line(each, 0, METRIC) for each in (usual, hot)] == [False, True]


def test_a_case_called_running_is_not_named_twice():
    assert (
        chain.operating_chain(only_position(design("6310", "k5", "H7", case(name="Running")))).title
        == "Effective clearance, in operation: Running"
    )


def test_the_strip_keeps_a_typed_preloads_digits_and_rounds_the_calculated_ones():
    pair = only_position(design("7210 B DB", "k5", "H7", case(60, 55), preload={"force_n": 1475}))
    typed, mounted, running = summary.chain_line(pair, 0, METRIC).split(" → ")
    assert typed == "preload: unmounted 1475"
    assert all(end.endswith("0") for stage in (mounted, running) for end in stage.split()[1].split("…"))
