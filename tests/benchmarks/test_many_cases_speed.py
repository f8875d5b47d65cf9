"""Editing one of 20 cases, against the same edit in a design of that case alone."""

from itertools import count
from statistics import median
from time import perf_counter

import pytest

from bearingfit import analyse
from bearingfit.gui.window import MainWindow
from bearingfit.model.design.editing import edited, to_data
from benchmarks.keystrokes import caught_up, typist
from support import example

# Each with the tab that has its field.
TABS = {"inner_ring_c": 1, "radial_load_n": 2}
pytestmark = [
    pytest.mark.parametrize("key", TABS),
    pytest.mark.parametrize("life_h", [None, 20_000], ids=["no_life", "life"]),
    pytest.mark.parametrize("name", ["motor", "spindle", "pinion"]),
]


def with_cases(name, number, life_h):
    """No two are alike, and the first has the heaviest load: editing it changes the duty as a whole."""
    design = example(name)
    first = to_data(design)["case"][0]
    cases = [
        first
        | {
            "name": f"Step {step + 1}",
            "radial_load_n": first["radial_load_n"] * (1 - step / 50),
            "inner_ring_c": first["inner_ring_c"] - step / 10,
        }
        for step in range(number)
    ]
    return edited(design, {("case",): cases, ("requirements", "life_h"): life_h})


def ratio(label, start, edit_one, edit_many):
    """Turns are bursts of edits: the first of each follows the other design, and so calculates every case."""
    steps, times = count(1), {edit_one: [], edit_many: []}
    for _ in range(10):
        for edit, taken in times.items():
            for keystroke in range(7):
                value = start * (1 + next(steps) / 5000)  # never the same twice
                began = perf_counter()
                edit(value)
                if keystroke:
                    taken.append(perf_counter() - began)
    one, many = map(median, times.values())
    print(f"\n{label}: 1 case {one * 1e3:.1f} ms, 20 cases {many * 1e3:.1f} ms, ratio {many / one:.2f}")
    return many / one


def test_from_the_edit_to_the_analysis(name, life_h, key):
    one, many = with_cases(name, 1, life_h), with_cases(name, 20, life_h)

    def editor(design):
        return lambda value: analyse(edited(design, {("case", 0, key): value}))

    label = f"analysis, {name}, life {life_h}, {key}"
    assert ratio(label, getattr(one.cases[0], key), editor(one), editor(many)) <= 1.5


def test_from_the_edit_to_the_repainted_window(name, life_h, key, qtbot, tmp_path, monkeypatch):
    monkeypatch.setenv("BEARINGFIT_DATA", str(tmp_path))
    windows = [MainWindow(with_cases(name, number, life_h)) for number in (1, 20)]
    for window in windows:
        window.resize(1340, 700)
        window.tabs.setCurrentIndex(TABS[key])
        with qtbot.waitExposed(window):
            window.show()

    def whole_edit(window):
        type_in = typist(window.tab(TABS[key]), f"case.{key}")
        return lambda value: (type_in(value), caught_up(window.document))

    typists = map(whole_edit, windows)
    measured = ratio(f"window, {name}, life {life_h}, {key}", getattr(example(name).cases[0], key), *typists)
    for window in windows:
        assert not window.document.problems
        window.document.history.setClean()
        window.close()
        window.deleteLater()
    assert measured <= 1.5
