"""Edits in the window, against a bare redraw of four 200-point curves with fixed ranges."""

from collections import namedtuple
from contextlib import contextmanager
from functools import partial
from itertools import count
from statistics import median
from time import perf_counter, sleep

import numpy as np
from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication

from bearingfit import analyse
from bearingfit.gui.files import example as shipped_example
from bearingfit.gui.tabs.shaft import PAGES
from bearingfit.gui.window import MainWindow
from bearingfit.model.design.editing import edited, to_data
from benchmarks.bare_window import bare_window
from benchmarks.timing import side_by_side
from support import design, example, force, position, shaft_design

BEARING, FITS, LOAD, PRELOAD, SHAFT, ADVISOR = range(6)
SETS = ("spindle", "pinion")
EXAMPLES = ("motor", "pump", "gearbox", "sheave", "paper-dryer", *SETS)
SECTIONS = [{"from_mm": -60, "to_mm": 270, "diameter_mm": 40}]
SHAFTS = {
    "ball and roller": ({}, "6208 C3", "NU 208"),
    "pair and roller": ({}, "7208 B DB", "NU 208"),
    "adjusted tapered": ({"kind": "adjusted_x", "end_play_um": [60, 100]}, "30208", "30208"),
    "adjusted angular": ({"kind": "adjusted_o", "preload_n": 400}, "7208 B", "7208 B"),
    "pair and double row": ({}, "7208 B DB", "3208"),
}

# A field that much of the tab depends on, and the value to start from.
Edit = namedtuple("Edit", "name design tab field start plot alternative position", defaults=(0, False, 0))


def shaft_of(name, temperatures, **sections):
    arrangement, first, second = SHAFTS[name]
    loaded = {"speed_rpm": 1000, "force": [force(90, -5000, 900)]}
    return shaft_design(
        arrangement | {"sections": SECTIONS},
        position(first, 0, "k5", "H7"),
        position(second, 250, "k5", "H7"),
        loaded | temperatures,
        loaded | {"inner_ring_c": 40, "outer_ring_c": 30},
        **sections,
    )


def edits_of_bearings():
    for name in EXAMPLES:
        edit, alone = partial(Edit, name, example(name)), analyse(example(name)).positions[0]
        conditions = alone.cases[0].conditions
        yield edit(BEARING, "bearing.element_diameter_mm", 0.97 * alone.bearing.internal.element_diameter_mm)
        yield edit(FITS, "case.inner_ring_c", conditions.inner_ring_c, alternative=True)
        yield edit(LOAD, "case.radial_load_n", conditions.given.radial_load_n)
        for plot in range({"pinion": 2, "spindle": 3}.get(name, 0)):
            yield edit(PRELOAD, "preload.force_n", alone.preload.set.unmounted_n, plot)
    in_air = {"ambient_c": 25, "radial_load_n": 3000, "speed_rpm": 1500}
    motor = design("6310 C3", "k5", "H7", in_air, life={"viscosity_grade": 100})
    yield Edit("motor, estimated temperatures", motor, FITS, "case.ambient_c", 25)
    yield Edit("motor, estimated temperatures", motor, LOAD, "case.radial_load_n", 3000)


def edits_of_shafts():
    for name in SHAFTS:
        edit = partial(Edit, name, shaft_of(name, {"inner_ring_c": 60, "outer_ring_c": 55}))
        yield edit(FITS, "case.inner_ring_c", 60)
        yield edit(LOAD, "case.speed_rpm", 1000)
        yield edit(SHAFT, "case.force.at_mm", 90)
        if "pair" in name:
            yield edit(PRELOAD, "preload.force_n", 600)
    for name in ("ball and roller", "pair and roller", "adjusted tapered"):
        in_air = shaft_of(name, {"ambient_c": 25}, life={"viscosity_grade": 100})
        yield Edit(f"{name}, estimated temperatures", in_air, FITS, "case.ambient_c", 25)
        yield Edit(f"{name}, estimated temperatures", in_air, LOAD, "case.speed_rpm", 1000)
    for name in ("motor", "pump", "pinion", "gearbox-shaft"):
        shaft = shipped_example(name)
        yield Edit(
            f"{name} shaft", shaft, SHAFT, "position.at_mm", 0.9 * shaft.positions[1].at_mm, position=1
        )


def edits_of_larger_shafts():
    """The spindle with its tables, and with each of its plots against preload in view."""
    for name, plots in (("milling-spindle", 5), ("vertical-motor", 1)):
        shaft = shipped_example(name)
        edit, first = partial(Edit, name, shaft), shaft.cases[0]
        yield edit(FITS, "case.inner_ring_c", first.inner_ring_c)
        yield edit(LOAD, "case.speed_rpm", first.speed_rpm)
        for plot in range(plots):
            yield edit(SHAFT, "case.force.y_n", first.force[0].y_n, plot)


def paint():
    for _ in range(3):  # the scene's update, the view's, and any that a layout asked for
        QApplication.processEvents()


def wait_while(is_busy):
    while is_busy():
        sleep(0.001)
        QApplication.processEvents()


def wait(seconds):
    end = perf_counter() + seconds
    wait_while(lambda: perf_counter() < end)


class Bench:
    """The program's window with the cursor in a field, and the bare window."""

    def __init__(self, edit):
        self.window, self.bare, self._start, self._steps = (
            MainWindow(edit.design),
            bare_window(),
            edit.start,
            count(1),
        )
        self._x = np.linspace(0, 1, 200)
        self._curves = [plot.plot(self._x, self._x) for plot in self.bare.plots]
        for plot in self.bare.plots:
            plot.setRange(xRange=(0, 1), yRange=(-1, 1))
        self.window.resize(self.bare.size())
        self.window.tabs.setCurrentIndex(edit.tab)
        self.bare.show()
        self.window.show()
        self.window.document.choose_position(edit.position)
        self.window.go_to(edit.field)
        if edit.alternative:
            self.window.document.comparing.keep()
        tab = self.window.tab(edit.tab)
        if edit.plot and edit.tab == SHAFT:
            tab.bar.setCurrentIndex(PAGES.index("Curves"))
            list(tab.curves.buttons.values())[edit.plot - 1].click()
        elif edit.plot:
            tab.plot_bars[0].setCurrentIndex(edit.plot)
        cell = tab.entries.cell(edit.field) if edit.tab == SHAFT else None
        in_form = (field for group in tab.form.groups for field in group.fields if field.name == edit.field)
        self._line = (cell or next(in_form)).line
        paint()

    def keystroke(self):
        """Until the character is painted, and the window is free for the next. No value comes twice."""
        self._line.selectAll()
        self._line.insert(f"{self._start * (1 + next(self._steps) / 5000):g}")
        QApplication.sendPostedEvents(None, QEvent.Type.UpdateRequest)

    def settle(self):
        wait_while(lambda: self.window.document.is_calculating)
        paint()

    def whole_edit(self):
        self.keystroke()
        self.settle()

    def bare_redraw(self):
        phase = next(self._steps) / 10
        for curve in self._curves:
            curve.setData(self._x, np.sin(3 * self._x + phase))
        paint()


@contextmanager
def bench_for(edit):
    bench = Bench(edit)
    yield bench
    assert bench.window.document.analysis
    bench.window.document.history.setClean()
    for window in (bench.window, bench.bare):
        window.close()
        window.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


Measured = namedtuple("Measured", "ratio detail")


def measured(edit, ours_s, bare_s):
    detail = f"{ours_s * 1e3:.0f} ms, bare {bare_s * 1e3:.1f} ms: {edit.name}, {edit.field}, plot {edit.plot}"
    print(f"{ours_s / bare_s:5.1f}  {detail}")  # pytest shows every edit with -s, or after a miss
    return Measured(ours_s / bare_s, detail)


def test_a_whole_edit_up_to_the_painted_verdict_tables_and_plots(qapp, meets_target):
    results = []
    for edit in (*edits_of_bearings(), *edits_of_shafts()):
        with bench_for(edit) as bench:
            results.append(measured(edit, *side_by_side(bench.whole_edit, bench.bare_redraw, rounds=15)))
    typical, worst = median(each.ratio for each in results), max(results)
    met = [
        meets_target("Whole edit, median", typical, 7, f"of {len(results)} edits"),
        meets_target("Whole edit, worst", worst.ratio, 16, worst.detail),
    ]
    assert all(met)


def test_a_whole_edit_of_the_spindle_and_of_the_vertical_motor(qapp, meets_target):
    results = []
    for edit in edits_of_larger_shafts():
        with bench_for(edit) as bench:
            results.append(measured(edit, *side_by_side(bench.whole_edit, bench.bare_redraw, rounds=15)))
    worst = max(results)
    assert meets_target("Whole edit, larger shafts", worst.ratio, 20, worst.detail)


def keystroke_during_work(edit, is_at_work):
    """Each timed character follows another, whose work is running by then."""
    with bench_for(edit) as bench:

        def begin_work():
            bench.keystroke()
            wait_while(lambda: not is_at_work(bench.window))
            wait(0.005)

        def come_to_rest():
            bench.settle()
            bench.window.tab(ADVISOR).work.cancel()
            bench.window.panel.mend.withdraw()
            wait(0.1)  # a cancelled search takes a moment to stop

        steps = (begin_work, bench.keystroke, come_to_rest, bench.bare_redraw)
        _, ours_s, _, bare_s = side_by_side(*steps, rounds=11)
    return measured(edit, ours_s, bare_s)


def with_20_cases(name):
    shipped = shipped_example(name)
    first = to_data(shipped)["case"][0]
    cases = [first | {"name": f"Step {step}", "speed_rpm": 1000 + 10 * step} for step in range(1, 21)]
    return edited(shipped, {("case",): cases})


def test_a_typed_character_with_20_load_cases(qapp, meets_target):
    names = ("one-bearing", "spindle", "gearbox-shaft")
    edits = [Edit(name, with_20_cases(name), LOAD, "case.speed_rpm", 1000) for name in names]
    worst = max(keystroke_during_work(edit, lambda window: True) for edit in edits)
    assert meets_target("Typed character, 20 load cases", worst.ratio, 4, worst.detail)


def test_a_typed_character_with_the_advisor_at_work(qapp, meets_target):
    names = ("one-bearing", "gearbox", "motor")
    edits = [Edit(name, shipped_example(name), ADVISOR, "requirements.life_h", 5000) for name in names]
    worst = max(keystroke_during_work(edit, lambda window: window.tab(ADVISOR).work._job) for edit in edits)
    assert meets_target("Typed character, Advisor at work", worst.ratio, 4, worst.detail)
