"""In inch mode no figure has a metric unit: in the window, the terminal and the reports."""

import subprocess
import time

import pytest
from openpyxl import load_workbook
from PySide6.QtWidgets import QComboBox, QTabBar, QToolButton

from bearingfit import InputError, analyse, export, load
from bearingfit.gui.finder import Finder
from bearingfit.gui.form import Guide
from bearingfit.model.advisor import advise_design
from bearingfit.model.advisor.setting import advise_settings
from bearingfit.model.design.editing import edited
from bearingfit.model.findings.check_of_code import ASSUMPTION
from bearingfit.model.units import INCH
from bearingfit.reports.advice import advice_text
from bearingfit.reports.text import calc_text
from bearingfit.views import check_page
from bearingfit.views.parts import parts
from metric_figures import metric_in, texts_of, texts_on_show
from sample_jobs import MOTOR_REPAIR, SHIMMED_GEARBOX, SLEEVE
from support import ONE_OF_EACH, ROOT, SHIPPED_EXAMPLES, case, design, needs


def _can_be_calculated(path):
    try:
        return bool(analyse(load(path)))
    except InputError:
        return False


def _of_type(name):
    is_thrust = name in ("51210", "81210", "29420", "30TAC62B")
    loads = case(60, 50, 0 if is_thrust else 4000, 9000 * is_thrust, 900)
    return design(name, "m6", "K7", loads, life={"viscosity_grade": 68})


HUB = load(ROOT / "tests/cases/trailer-hub.bfit")
IN_FULL = {path.stem: load(path) for path in SHIPPED_EXAMPLES} | {
    "hub": HUB,
    "hub with fits": edited(
        HUB, {("position", 0, "shaft", "fit"): "-13/0", ("position", 0, "housing", "fit"): "-76/-25"}
    ),
    "repair": MOTOR_REPAIR,
    "shims": SHIMMED_GEARBOX,
    "sleeve": SLEEVE,
}
CASES = sorted(ROOT.glob("tests/cases/*.bfit"))
DESIGNS = (
    IN_FULL
    | {name: _of_type(name) for name in ONE_OF_EACH}
    | {path.stem: load(path) for path in CASES if _can_be_calculated(path)}
)


def leftovers(texts, given):
    """The user's own words may have any unit."""
    own = sorted(
        filter(None, (*given.project.model_dump().values(), *(each.name for each in given.cases))), key=len
    )
    texts = list(texts)
    for words in reversed(own):
        texts = [text.replace(words, "") for text in texts]
    return "\n".join(metric_in(texts))


@pytest.mark.parametrize("name", DESIGNS)
def test_the_terminal_and_the_plots(name):
    analysis = analyse(DESIGNS[name])
    cases = range(len(analysis.case_names))
    plots = [
        [part.plots(cases, INCH), *(part.case_plots(each, INCH) for each in cases)]
        for part in parts(analysis)
    ]
    advice = advice_text(analysis, advise_design(analysis), advise_settings(analysis), INCH)
    texts = [calc_text(analysis, INCH), advice.replace("\n    ", " "), *texts_of(plots)]
    checks = (*(each.name for each in analysis.judgement.checks), ASSUMPTION)
    texts += [line.text for each in checks for line in check_page.page(analysis, each, INCH).lines]
    assert not (found := leftovers(texts, DESIGNS[name])), found


@pytest.mark.parametrize("name", IN_FULL)
def test_the_reports(name, tmp_path):
    analysis = analyse(edited(IN_FULL[name], {("project", "notes"): None}))
    sheet, book = tmp_path / "sheet.pdf", tmp_path / "book.xlsx"
    needs("pdftotext")
    for path in (sheet, book):
        export(analysis, path, inch=True)
    texts = [subprocess.check_output(["pdftotext", "-layout", sheet, "-"], encoding="utf-8")]
    texts += [
        cell for page in load_workbook(book) for row in page.values for cell in row if isinstance(cell, str)
    ]
    assert not (found := leftovers(texts, IN_FULL[name])), found


def _settle(user):
    user.wait_for_results()
    while getattr(user.open_tab(user.window.tabs.currentIndex()), "is_waiting", False):
        time.sleep(0.01)  # lets the Advisor's thread run
        user.wait_for_results()


def _texts_of_the_tab(user, tab):
    for heading in tab.findChildren(QToolButton):
        if heading.isCheckable() and not heading.isChecked():
            heading.click()
    _settle(user)
    yield from texts_on_show(user.window)
    for bar in tab.findChildren(QTabBar):
        for index in filter(bar.isTabVisible, range(bar.count())):
            bar.setCurrentIndex(index)
            _settle(user)
            yield from texts_on_show(tab)
    for guide in tab.findChildren(Guide):
        box = guide.findChild(QComboBox)
        for index in range(box.count()):
            box.setCurrentIndex(index)
            yield from texts_on_show(guide)


@pytest.mark.parametrize(
    "name", ["hub with fits", "repair", "sleeve", "spindle"]
)  # together they show every tab
def test_the_window(name, window, user):
    window.document.open(IN_FULL[name], None)
    window.menus.choices["inch"].trigger()
    texts = []
    for index in filter(window.tabs.isTabVisible, range(window.tabs.count())):
        texts += _texts_of_the_tab(user, user.open_tab(index))
    finder = Finder(window.document, window)
    finder.show()
    texts += texts_on_show(finder)
    finder.reject()
    window.menus.choices["metric"].trigger()
    assert not (found := leftovers(texts, IN_FULL[name])), found


@pytest.fixture
def hub_in_inches(window):
    window.document.open(HUB, None)
    window.menus.choices["inch"].trigger()
    yield window.document
    window.menus.choices["metric"].trigger()


def test_the_hub_is_entered_in_inches_and_the_units_change_nothing(hub_in_inches, user):
    typed = {"arrangement.end_play_um": "0.001 .. 0.005", "position[1].housing.fit": "−0.0030/−0.0010 in"}
    user.type("arrangement.end_play_um", "0.001..0.005")
    user.type("position[1].housing.fit", "-.003/-.001")
    entered = hub_in_inches.design
    assert (entered.arrangement.end_play_um, entered.positions[0].housing.fit) == ((25.4, 127), "-76/-25")
    for units in ("metric", "inch"):
        user.window.menus.choices[units].trigger()
    assert {name: user.line(name).text() for name in typed} == typed
    assert hub_in_inches.design is entered


@pytest.mark.parametrize(
    ("field", "text", "words"),
    [
        ("arrangement.end_play_um", "10", "10 thou, 10 tenths or 10 in"),
        ("arrangement.nut_pitch_mm", "14", "14 in is too large. Give 0.7874 in or less."),
        ("arrangement.nut_threads_per_inch", "2", "A pitch of 0.5 in is too coarse"),
        ("case.inner_ring_c", "2000", "2000 °F is too large"),
        ("position[1].shaft.measured_mm", "35", "35 in cannot be the diameter"),
    ],
)
def test_a_refusal_gives_its_figures_in_inches(hub_in_inches, user, field, text, words):
    user.type(field, text)
    (problem,) = hub_in_inches.problems.values()
    assert words in problem
    assert not metric_in([problem.removesuffix("millimetres that were typed as inches.")])
