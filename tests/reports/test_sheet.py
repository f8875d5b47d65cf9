import os
import re
import subprocess
import sys

import pytest
from PySide6.QtCore import QMarginsF
from PySide6.QtGui import QColor, QFontDatabase, QPageLayout, QPageRanges, QPageSize, QPalette
from PySide6.QtPrintSupport import QPrinter

from bearingfit import analyse, export
from bearingfit.cli import main
from bearingfit.errors import InputError
from bearingfit.files.designs import load
from bearingfit.model.units import INCH, METRIC
from bearingfit.reports.sheet.flow import height_of
from bearingfit.reports.sheet.output import lay_out, paint_sheet, write_pdf
from bearingfit.version import VERSION
from bearingfit.views.parts import parts
from support import EXAMPLES, ONE_OF_EACH, ROOT, case, design, needs

DESIGNS = {name: load(path) for name, path in EXAMPLES.items()} | {
    name: design(name, "k5", "H7", case(60, 50, 0 if name in ("51210", "29420") else 3000, 2000, 900))
    for name in ONE_OF_EACH
}
pytestmark = pytest.mark.usefixtures("qapp")


def poppler(*arguments):
    needs("pdftotext")
    return subprocess.run(arguments, capture_output=True, check=True).stdout


def pages_of(path):
    return poppler("pdftotext", "-layout", path, "-").decode().split("\f")[:-1]


def packed(text):
    """Without white space, which a reader of PDFs has to guess."""
    return "".join(text.split())


def page_size(path):
    found = re.search(r"Page size: +([\d.]+) x ([\d.]+)", poppler("pdfinfo", path).decode())
    return round(float(found[1])), round(float(found[2]))


def assert_within_margins(path):
    width, height = page_size(path)
    boxes = re.findall(
        r'xMin="(\S+)" yMin="(\S+)" xMax="(\S+)" yMax="(\S+)"',
        poppler("pdftotext", "-bbox", path, "-").decode(),
    )
    lefts, tops, rights, bottoms = zip(*(map(float, box) for box in boxes), strict=True)
    assert min(*lefts, *tops, width - max(rights), height - max(bottoms)) > 20


@pytest.fixture
def pdf(tmp_path):
    return tmp_path / "sheet.pdf"


@pytest.fixture
def motor():
    return analyse(DESIGNS["motor"])


@pytest.fixture(scope="module")
def crowded():
    """Every text as long as it may be, and 200 cases with findings."""
    cases = [case(60 + n % 50, 50, 3000 + 100 * n, 0, 1500, name=f"No{n}x") for n in range(200)]
    cases[137] |= {"inner_ring_c": 140, "name": "W" * 200}
    fields = ("title", "reference", "revision", "engineer", "checked_by")
    project = dict.fromkeys(fields, "W" * 197 + "end") | {"notes": "a line\n" * 150 + "last line"}
    return analyse(design("6310", "k5", "H7", *cases, project=project))


@pytest.mark.parametrize(("paper", "size"), [("A4", (595, 842)), ("Letter", (612, 792))])
def test_page_sizes(motor, pdf, paper, size):
    write_pdf(motor, pdf, paper=paper)
    assert page_size(pdf) == size
    assert_within_margins(pdf)


@pytest.mark.parametrize(("name", "units"), [*((name, METRIC) for name in DESIGNS), ("spindle", INCH)])
def test_every_row_is_on_the_sheet_as_text(name, units, pdf):
    analysis = analyse(DESIGNS[name])
    write_pdf(analysis, pdf, units)
    pages = pages_of(pdf)
    text = packed("".join(pages))
    for table in [table for part in parts(analysis) for table in part.tables()]:
        for row, line in zip(table.rows, table.texts(units)[1:], strict=True):
            if not isinstance(row.values[0], str):
                assert packed("".join(line)) in text
    for number, page in enumerate(pages, 1):
        assert packed(f"BearingFit {VERSION} · Page {number} of {len(pages)}") in packed(page)
    for finding in analysis.findings:
        assert packed(finding.text.shown(units)) in (text if finding.level == "info" else packed(pages[0]))
    assert len(poppler("pdfimages", "-list", pdf).splitlines()) == 2, "only the list's heading"
    assert ("Lengthsareininches" in text) == units.inch


def test_page_one_stands_alone(pdf):
    project = {
        "title": "Fan",
        "reference": "Z-471",
        "revision": "Rb",
        "engineer": "Ada",
        "checked_by": "Bo Li",
    }
    write_pdf(analyse(design("6310 C3", "k5", "H7", case(65, 60, 3350, 0, 1500), project=project)), pdf)
    page = packed(pages_of(pdf)[0])
    wanted = (
        "Signature",
        "Assembly to scale",
        "Shaft seat, k5 50.002…50.013 mm",
        "Initial clearance µm 18.0",
        "Verdict",
    )
    for text in (
        *project.values(),
        *wanted,
        "effective clearance",
        "inner ring 65.0 °C",
        "life ratio",
        "Steel; fit H7",
    ):
        assert packed(text) in page


def test_page_one_of_a_preloaded_set_shows_the_preload(pdf):
    write_pdf(analyse(DESIGNS["spindle"]), pdf)
    page = packed(pages_of(pdf)[0])
    assert "UnmountedpreloadN200" in page
    assert "Preload:probable" in page


def test_users_text_reaches_the_page_as_typed(pdf):
    project = {
        "title": "<b>",
        "reference": "=1+1",
        "revision": "+13",
        "engineer": "62/22",
        "notes": "{x} &amp;",
    }
    write_pdf(analyse(design("6310", "k5", "H7", case(name="Dw^2 {0}"), project=project)), pdf)
    text = "".join(pages_of(pdf))
    for typed in (*project.values(), "Case 1: Dw^2 {0}"):
        assert typed in text


def test_a_crowded_design_loses_nothing(crowded, pdf):
    write_pdf(crowded, pdf)
    pages = [packed(page) for page in pages_of(pdf)]
    text = "".join(pages)
    summary = "".join(page for page in pages if "·SummaryBearingFit" in page)
    assert "of200loadcasesshown" in summary
    assert "W:effectiveclearance" in summary, "the tightest case"
    assert all(packed(each.message) in summary for each in crowded.findings if each.level != "info")
    assert "governing" in text
    assert "lastline" in text
    assert pages[0].count("Wend") == 5
    assert all(packed(finding.message) in text for finding in crowded.findings)
    for n in set(range(200)) - {137}:
        assert f"inoperation:No{n}x" in text
        assert f"No{n}x:shaftµm" in text
    assert "Interferenceagainstcreep(continued)Required" in text


@pytest.mark.parametrize("size", [(680, 778), (1180, 778)])
def test_no_page_overflows(crowded, size):
    width, height = size
    pages = lay_out(analyse(DESIGNS["pinion"]), INCH, width, height).pages
    pages += lay_out(crowded, INCH, width, height, "summary").pages
    assert max(map(height_of, pages)) <= height + 1e-6


@pytest.mark.parametrize(("name", "count"), [("motor", 1), ("whole gearbox-shaft", 3)])
def test_the_first_page_comes_alone(name, count, pdf):
    assert main(["export", str(EXAMPLES[name]), str(pdf), "--first-page"]) == 0
    pages = [packed(page) for page in pages_of(pdf)]
    assert len(pages) == count
    assert "Verdict" in pages[0]
    assert "Toorderandtoset" in pages[0]
    assert all("Limitdiameters" in page for page in pages[1:])
    assert packed(f"Summary only · Page {count} of {count}") in pages[-1]


def test_a_first_page_alone_counts_the_findings_that_it_leaves_out(crowded, pdf):
    export(crowded, pdf, first_page=True)
    (page,) = pages_of(pdf)
    left_out = re.search(r"Not on this page: (.*)\. The full sheet lists them", " ".join(page.split()))[1]
    for level in ("error", "warning"):
        counted = sum(map(int, re.findall(rf"(\d+) {level}", left_out)))
        assert page.count(level.upper()) + counted == sum(each.level == level for each in crowded.findings)


def test_a_workbook_has_no_first_page_alone(tmp_path, capsys):
    assert main(["export", str(EXAMPLES["motor"]), str(tmp_path / "a.xlsx"), "--first-page"]) == 2
    assert "End the name in .pdf" in capsys.readouterr().err
    assert not list(tmp_path.iterdir())


def test_a_dark_theme_gives_the_same_pages(motor, pdf, qapp):
    def picture():
        write_pdf(motor, pdf)
        return poppler("pdftoppm", "-r", "30", pdf)

    light, before = picture(), qapp.palette()
    try:
        qapp.setPalette(QPalette(QColor("#202020")))
        assert picture() == light
    finally:
        qapp.setPalette(before)


def test_a_printers_paper_orientation_and_range_are_kept(motor, pdf):
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setOutputFileName(str(pdf))
    paper = QPageSize(QPageSize.PageSizeId.Letter)
    printer.setPageLayout(QPageLayout(paper, QPageLayout.Orientation.Landscape, QMarginsF(40, 40, 40, 40)))
    printer.setPageRanges(QPageRanges.fromString("1,3-4"))
    paint_sheet(motor, printer, METRIC)
    assert page_size(pdf) == (792, 612)
    assert [re.search(r"Page(\d+)of", packed(page))[1] for page in pages_of(pdf)] == ["1", "3", "4"]
    assert_within_margins(pdf)
    printer.setPageRanges(QPageRanges.fromString("90-99"))
    with pytest.raises(InputError, match="none of them is in the range"):
        paint_sheet(motor, printer, METRIC)


@pytest.mark.parametrize(
    "screen", [{}, {"DISPLAY": "nowhere", "QT_QPA_PLATFORM": "xcb", "QT_QPA_PLATFORMTHEME": "gtk3"}]
)
def test_it_needs_no_display(pdf, screen):
    program = (
        "import sys; from bearingfit import analyse; from bearingfit.files.designs import load;"
        "from bearingfit.reports.sheet.output import write_pdf;"
        "write_pdf(analyse(load(sys.argv[1])), sys.argv[2]); assert 'PySide6.QtWidgets' not in sys.modules"
    )
    plain = {key: value for key, value in os.environ.items() if not re.search("DISPLAY|QT_QPA", key)}
    subprocess.run(
        [sys.executable, "-c", program, EXAMPLES["motor"], pdf],
        env=plain | screen | {"PYTHONPATH": str(ROOT / "app")},
        check=True,
    )
    assert "Electric motor" in pages_of(pdf)[0]


def test_a_failure_leaves_the_old_file(motor, pdf, monkeypatch):
    pdf.write_text("old")
    pdf.chmod(0o444)
    with pytest.raises(InputError, match="read-only"):
        write_pdf(motor, pdf)
    pdf.chmod(0o644)
    monkeypatch.setattr(QFontDatabase, "families", list)
    with pytest.raises(InputError, match="needs a font"):
        write_pdf(motor, pdf)
    assert pdf.read_text() == "old"
    assert list(pdf.parent.iterdir()) == [pdf]
