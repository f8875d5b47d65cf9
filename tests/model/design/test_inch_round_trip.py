"""A figure that is typed in inches comes back as typed, and the units on display never change a design."""

import random
import tomllib
from decimal import Decimal

import pytest
import tomli_w

from bearingfit import analyse, load, save
from bearingfit.model.design import Design, typed_numbers
from bearingfit.model.design.declare import inputs
from bearingfit.model.design.editing import edited, held_sections, to_data, value_at
from bearingfit.model.units import INCH, METRIC
from bearingfit.views.tables.inputs import input_tables
from support import ROOT

HUB = load(ROOT / "tests/cases/trailer-hub.bfit")


def declared_figures(section=Design, prefix=""):
    for key, declared in inputs(section).items():
        if declared.kind in ("number", "range", "readings"):
            yield prefix + key, declared
    for key, held in held_sections(section).items():
        if held and held is not Design and key != "position":
            yield from declared_figures(held, f"{prefix}{key}.")
    if section is Design:
        yield from declared_figures(held_sections(Design)["position"], "position.")


DECLARED = dict(declared_figures())


def some_figure(chance, unit):
    """Of up to six digits, in the sizes that the unit is used for."""
    low, high = {"µm": (-5, -2), "µm Ra": (0, 2), "mm": (-2, 2)}.get(unit, (-2, 5))
    count = chance.randint(1, 6)
    whole = chance.randrange(10 ** (count - 1), 10**count)
    return Decimal(whole).scaleb(chance.randint(low, high) - count + 1).normalize() * chance.choice(
        (1, 1, -1)
    )


@pytest.mark.parametrize("units", [INCH, METRIC], ids=["inch", "metric"])
def test_every_input_comes_back_as_typed_from_a_file(units):
    chance = random.Random(28)
    assert len(DECLARED) > 130
    for key, declared in DECLARED.items():
        for _ in range(20):
            unit = declared.unit
            ends = sorted({some_figure(chance, unit) for _ in range(1 + (declared.kind != "number"))})
            if unit == "µm" and not units.inch:
                ends = [end.scaleb(5) for end in ends]
            if declared.kind == "readings":
                text = " ".join(f"{abs(end):f}" for end in ends)
                stored = typed_numbers.readings(text, units)
            else:
                text = " .. ".join(f"{end:f}" for end in ends)
                stored = (typed_numbers.span if declared.kind == "range" else typed_numbers.number)(
                    text, unit, units
                )
            read = tomllib.loads(tomli_w.dumps({"value": stored}))["value"]
            if declared.kind == "readings":
                assert typed_numbers.readings_as_typed(read, units) == text, key
            else:
                assert typed_numbers.as_typed(read, unit, units) == text, key


@pytest.mark.parametrize(
    ("location", "unit", "text"),
    [
        (("arrangement", "end_play_um"), "µm", "0.001 .. 0.005"),
        (("position", 0, "shaft", "limits_mm"), "mm", "1.377 .. 1.3775"),
        (("case", 0, "force", 0, "y_n"), "N", "1750"),
        (("case", 0, "inner_ring_c"), "°C", "125"),
    ],
)
def test_the_hub_is_saved_opened_and_printed_as_typed(location, unit, text, tmp_path):
    value = (
        list(typed_numbers.span(text, unit, INCH)) if ".." in text else typed_numbers.number(text, unit, INCH)
    )
    save(edited(HUB, {location: value}), tmp_path / "hub.bfit")
    opened = load(tmp_path / "hub.bfit")
    assert typed_numbers.as_typed(value_at(to_data(opened), location), unit, INCH) == text
    printed = [" .. ".join(row.texts(INCH)) for table in input_tables(analyse(opened)) for row in table.rows]
    assert {
        "0.001 .. 0.005": "0.00100 .. 0.00500",
        "1.377 .. 1.3775": "1.3770 .. 1.3775",
        "1750": "1750.0",
    }.get(text, text) in printed


def test_an_end_play_that_a_file_holds_in_inches_gets_a_warning_at_its_field():
    findings = analyse(edited(HUB, {("arrangement", "end_play_um"): [0.001, 0.005]})).findings
    (found,) = (each for each in findings if each.code == "implausible")
    assert (found.level, found.field) == ("warning", "arrangement.end_play_um")
    assert "127.0 µm" in found.message
