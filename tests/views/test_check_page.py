"""What the window says of each check."""

import pytest

from bearingfit import analyse
from bearingfit.model.findings.check_of_code import ASSUMPTION
from bearingfit.model.units import INCH, METRIC
from bearingfit.views import check_page
from support import EXAMPLES, case, design, example


def test_a_loose_seat_is_called_a_gap_and_its_limit_has_a_reason():
    analysis = analyse(design("6310", "k5", "G7", case(20, 20, 3000, 0, 1500)))
    sentence = check_page.page(analysis, "housing_seat", METRIC).opening.text
    assert "interference of the tightest 5 % of assemblies is −" in sentence
    assert "(a gap). It may be at most" in sentence
    assert sentence.endswith("or the stress in the ring is too high.")


def test_a_life_beyond_knowing_has_one_mark():
    analysis = analyse(design("6310", "k5", "H7", case(20, 20, 700, 0, 100), requirements={"life_h": 20000}))
    assert check_page.page(analysis, "life", METRIC).opening.text.startswith("The governing life is over 1")


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_finding_is_on_a_page(name):
    analysis = analyse(example(name))
    names = {
        check_page.first_page(analysis),
        ASSUMPTION,
        *(check.name for check in analysis.judgement.checks),
    }
    said = {line.text for each in names for line in check_page.page(analysis, each, INCH).lines}
    assert said >= {finding.text.shown(INCH) for finding in analysis.findings}


def test_an_input_without_effect_is_not_folded_away():
    analysis = analyse(design("6310", "k5", "H7", fitting={"nut_force_n": 5000}))
    (ignored,) = (each.message for each in analysis.findings if each.code == "no_effect")
    first = check_page.page(analysis, check_page.first_page(analysis), METRIC)
    assert ignored in [line.text for line in first.lines]
