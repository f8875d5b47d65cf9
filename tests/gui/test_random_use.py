"""A long run of random use through the real widgets."""

import random
from functools import partial
from itertools import pairwise

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from bearingfit import analyse, load
from bearingfit.gui.fields import ChoiceField, FlagField
from bearingfit.gui.offering import Choices
from bearingfit.gui.window import MainWindow
from bearingfit.model.units import METRIC
from bearingfit.views.parts import parts
from bearingfit.views.tables import chain
from support import ONE_OF_EACH

TEXTS = {
    "designation": [*ONE_OF_EACH, "7012C DB", "7012BDB/GM", "7312 BECBP", "32210 DF", "608", "63"],
    "fit": ["k5", "m6", "g6", "H7", "N7", "K6"],
    "clearance_class": ["C2", "C3", "CM", "C9"],
    "tolerance_class": ["P6", "ABEC 7"],
    "class": ["GL", "GM", "GB"],
}
BY_UNIT = {
    "°C": ["-30", "45", "80,5", "200 F"],
    "N": ["0", "90", "1500", "8 kN", "-400"],
    "µm": ["2", "5..25", "-9/4"],
}
ANY = ["", "", "1", "0.52", "8", "30", "1500", "x", "-1", "1e9"]


def edit(field, dice):
    if isinstance(field, FlagField):
        QTest.keyClick(field.box, Qt.Key.Key_Space)
    elif isinstance(field, ChoiceField):
        QTest.keyClick(field.box, dice.choice([Qt.Key.Key_Down, Qt.Key.Key_Up]))
    else:
        key = field.name.rpartition(".")[2]
        text = dice.choice(
            TEXTS.get("fit" if key.endswith("fit") else key) or BY_UNIT.get(field.declared.unit, []) * 3 + ANY
        )
        field.line.selectAll()
        if dice.random() < 0.1:
            QTest.keyClicks(field.line, text)
        else:
            field.line.insert(text)  # as a paste does


def add_and_fill(entries, what):
    """With the cells that a new wheel or mass waits for."""
    entries.add[what].click()
    of_a_wheel = [f"case.{what.lower()}.{key}" for key in ("torque_nm", "pitch_diameter_mm")]
    for name in {"Gear": of_a_wheel, "Belt": of_a_wheel, "Mass": ["arrangement.masses.mass_kg"]}.get(
        what, ()
    ):
        if (cell := entries.cell(name)) and not cell.line.text():
            cell.line.insert("40")


def use_the_shaft(window, dice):
    tab, menus = window.tab(4), window.menus
    tab.refresh()
    in_use = [table.rows[: len(table.entries)] for table in tab.entries.tables]
    cells = [cell for rows in in_use for row in rows for cell in row.cells if not cell.editor.isHidden()]
    arrow = dice.choice([Qt.Key.Key_Left, Qt.Key.Key_Right, Qt.Key.Key_Down])
    dice.choice(
        [
            *[menus.next_position.trigger] * 4,
            *[lambda: QTest.keyClick(tab.drawing, arrow, Qt.KeyboardModifier.ShiftModifier)] * 2,
            *(partial(add_and_fill, tab.entries, what) for what in tab.entries.add),
            *[menus.add_position.trigger] * 2,
            *(dice.choice(rows).remove.click for rows in in_use if rows),
            lambda: edit(dice.choice(cells), dice),
            menus.remove_position.trigger,
            menus.keep_alone.trigger,
        ]
    )()


def on_show(window):
    """The strip, the findings, and the table and plots of the tab in view."""
    strip, tab = window.strip, window.tab(window.tabs.currentIndex())
    lines = (strip.name, strip.chain, strip.verdict, strip.position_chain)
    tables = tab.figures.list.in_view if tab.figures and tab.figures.isVisible() else []
    return {
        "strip": [
            line.text() for line in (*lines, *strip.alternative, *strip.switch.buttons) if line.isVisible()
        ],
        "checks": window.panel.checks.names,
        "answer": window.panel.answer.toPlainText(),
        "tables": [
            [table.item(row, column).text() for column in range(table.columnCount())]
            for table in tables[:1]
            for row in range(table.rowCount())
        ],
        "plots": [view.shown for view in tab.plots if view.isVisible()],
    }


def assert_as_a_new_window(user, path):
    """With the saved design, and the same choices of what to look at."""
    window = user.window
    document, index = window.document, window.tabs.currentIndex()
    assert window.files.save_to(path)
    fresh = MainWindow(load(path))
    fresh.tabs.setCurrentIndex(index)
    fresh.show()
    for choice in ("units", "case", "position", "section", "mass", "load"):
        setattr(fresh.document, choice, getattr(document, choice))
    fresh.document.comparing.choose(document.comparing.chosen)
    type(user)(fresh).wait_for_results()
    for ours, theirs in zip(
        *(each.tab(index).findChildren(Choices) for each in (window, fresh)), strict=True
    ):
        theirs.setCurrentIndex(ours.currentIndex())
    if (figures := window.tab(index).figures) and figures.list.in_view:
        fresh.tab(index).figures.bring_up(figures.list.in_view[0].name)
    expected = on_show(fresh)
    fresh.close()
    fresh.deleteLater()
    assert on_show(window) == expected


@pytest.mark.parametrize("analyses", ["every_analysis_is_quick", "every_analysis_is_long"])
@pytest.mark.parametrize(("steps", "on_shafts"), [(600, 0), (500, 0.15)], ids=["examples", "shafts"])
def test_random_steps(window, user, tmp_path, request, analyses, steps, on_shafts):
    request.getfixturevalue(analyses)
    compared = interrupted = 0
    dice, document, calculated, counts = random.Random(analyses), window.document, 0, []
    menus = window.menus
    # Chance alone does not always reach four positions and come back.
    opening = [menus.add_bearing, *[menus.add_position] * 2, *[menus.remove_position] * 2, menus.keep_alone]
    for step in range(steps):
        interrupted += document.is_calculating
        tab, roll = window.tab(window.tabs.currentIndex()), dice.random()
        if on_shafts and step < len(opening):
            user.wait_for_results()
            opening[step].trigger()
        elif dice.random() < on_shafts:
            use_the_shaft(window, dice) if document.design.positions else window.menus.add_bearing.trigger()
        elif roll < 0.12 or (document.problems and roll < 0.6):
            window.menus.undo.trigger()
        elif roll < 0.15:
            window.menus.redo.trigger()
        elif roll < 0.25:
            window.tabs.setCurrentIndex(dice.randrange(window.tabs.count()))
        elif roll < 0.28:
            dice.choice(
                [
                    menus.choices["inch"],
                    menus.choices["metric"],
                    menus.keep_alternative,
                    menus.show_alternative,
                    *menus.examples.actions(),
                ]
            ).trigger()
        elif roll < 0.31 and tab.cases and tab.cases.isVisible():
            dice.choice([tab.cases.add, tab.cases.remove, tab.cases.remove]).click()
        elif roll < 0.34 and tab.figures and tab.figures.offers_any:
            tab.figures.bring_up(dice.choice(tab.figures.titles))
        elif roll < 0.36 and tab.plot_bars:
            bar = dice.choice(tab.plot_bars)
            bar.setCurrentIndex(dice.choice([i for i in range(bar.count()) if bar.isTabVisible(i)] or [0]))
        elif not tab.form.isHidden():
            groups = [group for group in tab.form.groups if group.applies]
            groups = groups[:2] if dice.random() < 0.6 else groups
            edit(
                dice.choice(
                    [field for group in groups for field in group.fields if not field.editor.isHidden()]
                ),
                dice,
            )
        calculated += not document.problems
        counts.append(len(document.design.positions))
        # Qt processes events only until all is settled, so the steps are the same on a slow machine.
        if step % 4 == 0:
            user.wait_for_results()
        # Later edits can bury a wrong one, and chance alone may never undo that far.
        while step % 40 == 0 and document.problems and menus.undo.isEnabled():
            menus.undo.trigger()
            user.wait_for_results()
        if step % 4 == 0 and compared <= step / 30 and not document.problems:
            assert_as_a_new_window(user, tmp_path / "step.bfit")
            compared += 1
    assert compared > steps / 50
    assert (interrupted > steps / 10) == (analyses == "every_analysis_is_long")
    assert calculated > steps / 2
    if on_shafts:
        assert counts.count(0) < steps / 2
        assert {(2, 3), (3, 4), (3, 2), (2, 0)} <= set(pairwise(counts))

    while document.analysis is None:
        window.menus.undo.trigger()
    window.menus.choices["metric"].trigger()
    document.comparing.choose(None)
    assert window.files.save_to(tmp_path / "end.bfit")
    saved = analyse(load(tmp_path / "end.bfit"))
    assert window.strip.chain.text().startswith(parts(saved)[0].chain_line(document.case, METRIC))
    assert all(finding.message in user.findings for finding in saved.findings)
    shown = saved.positions[document.position]
    user.open_tab(1)
    assert user.table("Effective clearance") == {
        line[0].removesuffix(" ≈"): line[2:]
        for line in chain.operating_chain(shown, document.case).texts(METRIC)[1:]
    }
