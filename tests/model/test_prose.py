"""Figures that the program's own sentences write out, in inch mode."""

import pytest

from bearingfit.model.units import INCH, METRIC, say, worded


@pytest.mark.parametrize(
    ("metric", "inch"),
    [
        ("6310 measures 50.8 × 127 × 25.4 mm.", "6310 measures 2 × 5 × 1 in."),
        ("Usually 2 to 10 K above 20 °C.", "Usually 3.6 to 18 °F above 68 °F."),
        ("a radial load of 4448.22 N is too much", "a radial load of 1000 lbf is too much"),
        ("Steel has 12.5e-6 per kelvin.", "Steel has 6.94e-6 per °F."),
        ("Grind it to Ra 0.4 µm.", "Grind it to Ra 16 µin."),
        ("Shaft +25/+38, housing 0/-13 µm", "Shaft +0.0010/+0.0015 in, housing 0/−0.0005 in"),
        ("It is too fine. Check the unit: 0.3 mm is 300 µm.", "It is too fine. Check the unit."),
    ],
)
def test_they_are_converted(metric, inch):
    assert (worded(metric).shown(METRIC), worded(metric).shown(INCH)) == (metric, inch)


@pytest.mark.parametrize(
    "words",
    [
        "22216 K",
        "239/850 K",
        "NN 30 K",
        "6205 N",
        "62/22 N",
        '"25 mm" is not a class',
        "68 mm²/s",
        "500 000 mm/min",
    ],
)
def test_designations_quotes_and_other_units_stay(words):
    assert INCH.prose(words) == words


def test_the_users_own_words_stay():
    assert say("{case}: at 20 °C", case="Start at -20 °C").shown(INCH) == "Start at -20 °C: at 68 °F"
