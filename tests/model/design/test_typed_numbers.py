import pytest

from bearingfit.errors import Refusal
from bearingfit.model.design import typed_numbers
from bearingfit.model.units import INCH, METRIC


@pytest.mark.parametrize(
    ("text", "unit", "units", "value"),
    [
        ("3,5", "N", METRIC, 3.5),
        ("3 350", "N", METRIC, 3350),
        ("3.35kN", "N", INCH, 3350),
        ("50,002", "mm", METRIC, 50.002),
        ("2", "mm", INCH, 50.8),
        ('2"', "mm", METRIC, 50.8),
        ("0.01 mm", "µm", METRIC, 10),
        ("10 μm", "µm", INCH, 10),
        ("0.001", "µm", INCH, 25.4),
        ("10 tenths", "µm", INCH, 25.4),
        ("2 thou", "µm", METRIC, 50.8),
        ("2 mil", "µm", INCH, 50.8),
        ('.002"', "µm", METRIC, 50.8),
        ("0.5 µm", "µm", METRIC, 0.5),
        ("1/64", "µm", INCH, 396.875),
        ("1 1/4 in", "mm", METRIC, 31.75),
        ("1¼″", "mm", METRIC, 31.75),
        ("-1 1/4", "mm", INCH, -31.75),
        ("3/4", "mm", METRIC, 19.05),
        ("16", "µm Ra", INCH, 0.4064),
        ("0.4", "µm Ra", METRIC, 0.4),
        ("10", "kW", INCH, 7.45699871582),
        ("10 hp", "kW", METRIC, 7.45699871582),
        ("2 gal/min", "l/min", METRIC, 7.570823568),
        ("254 lbf/in", "N/mm", METRIC, 44.4822161526),
        ("-40", "°C", INCH, -40),
        ("212F", "°C", METRIC, 100),
        ("300 K", "°C", METRIC, 26.85),
        ("1500 1/min", "r/min", METRIC, 1500),
        ("23e-6", "1/K", METRIC, 23e-6),
        ("70 GPa", "MPa", METRIC, 70000),
    ],
)
def test_number(text, unit, units, value):
    assert typed_numbers.number(text, unit, units) == value


@pytest.mark.parametrize("text", ["", "-", "nan", "inf", "1,500", "1.2.3", "5 mm", "12 34", "1e"])
def test_what_is_not_clearly_a_force_is_refused(text):
    with pytest.raises(Refusal):
        typed_numbers.number(text, "N")


@pytest.mark.parametrize(
    "text",
    ["2..13", "2…13", "+13/+2", "2 to 13", "2; 13", "2, 13", "2-13", "2 - 13 µm", "7,5 ± 5,5", "2 .. 13"],
)
def test_range(text):
    assert typed_numbers.span(text, "µm") == (2, 13)


def test_negative_and_inch_ranges():
    assert typed_numbers.span("−14/−33", "µm") == typed_numbers.span("-33..-14", "µm") == (-33, -14)
    assert typed_numbers.span("1.7722/1.7718 in", "mm") == (45.00372, 45.01388)


@pytest.mark.parametrize(
    "text", ["0.001..0.005", ".001-.005", '.001"..0.005"', "1..5 thou", "1 mil to 5 mil"]
)
def test_an_end_play_in_inches(text):
    assert typed_numbers.span(text, "µm", INCH) == (25.4, 127)


@pytest.mark.parametrize(
    ("text", "units", "offered"),
    [
        ("10", INCH, "10 tenths"),
        ("1", INCH, "1 thou"),
        ("0.05", METRIC, "0.05 mm"),
        ("0.002", METRIC, "0.002 in"),
    ],
)
@pytest.mark.parametrize("read", [typed_numbers.number, typed_numbers.span])
def test_a_small_length_that_was_meant_in_another_unit_is_refused(read, text, units, offered):
    with pytest.raises(Refusal, match=offered):
        read(text, "µm", units)
    assert read(offered, "µm", units)


def test_small_lengths_are_shown_in_plain_inches_and_never_as_zero():
    assert INCH.text((25.4, 127), "µm") == INCH.text((25, 127), "µm", 0) == "0.0010…0.0050 in"
    assert INCH.text(1, "µm", 0) == "0.00004 in"
    assert INCH.text(0.1, "µm") == "0.000004 in"
    assert typed_numbers.as_typed(1.27, "µm", INCH) == "0.00005"
