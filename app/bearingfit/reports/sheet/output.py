"""Putting the sheet on a printer or into a PDF file."""

import os
import sys
from dataclasses import dataclass
from functools import cache

from PySide6.QtCore import QBuffer, QCoreApplication, QLineF, QMarginsF
from PySide6.QtGui import (
    QFontDatabase,
    QGuiApplication,
    QPagedPaintDevice,
    QPageLayout,
    QPageSize,
    QPainter,
    QPdfWriter,
    QRawFont,
)

from bearingfit.errors import InputError
from bearingfit.files.saving import save_bytes
from bearingfit.model.analysis import Analysis
from bearingfit.model.units import METRIC, Units
from bearingfit.reports.sheet.card import card_pages
from bearingfit.reports.sheet.chapters import calculation_pages
from bearingfit.reports.sheet.flow import Block, paint_down, rule
from bearingfit.reports.sheet.lettering import Styles, font
from bearingfit.reports.sheet.paper import Extent, Paper
from bearingfit.reports.sheet.sections import Sections
from bearingfit.reports.sheet.summary import SummaryLayout
from bearingfit.version import VERSION
from bearingfit.views import card
from bearingfit.views.overview import Overview
from bearingfit.views.parts import parts
from bearingfit.views.tables.summary import design_title

_DOTS_PER_INCH = 96
# From the paper's edges, in mm: left (for the punch), top, right and bottom.
_MARGINS_MM = (18, 11, 11, 9)
_FOOTER = 22
# On a smaller page the whole sheet is scaled down, so that page one still holds.
_MIN_SIZE = (680, 800)


@dataclass(frozen=True)
class Sheet:
    """Laid out, in dots. `height` is without the footer."""

    pages: list[list[Block]]
    titles: list[str]  # for each page, the position of a shaft that it is about, or that it is the card
    width: float
    height: float
    styles: Styles
    extent: Extent


def lay_out(analysis: Analysis, units: Units, width: float, height: float, extent: Extent = "whole") -> Sheet:
    """The full sheet begins with the short one: the summary, and then the mounting card."""
    styles = Styles()
    sections = Sections(units, styles, width)
    summaries = [SummaryLayout(Overview(part, units), sections, height) for part in parts(analysis)]
    pages: list[list[Block]] = []
    titles: list[str] = []

    def add(added: list[list[Block]], title: str) -> None:
        pages.extend(added)
        titles.extend([title] * len(added))

    if extent == "summary":  # a shaft's has a page for each position too, for the seats
        for each in summaries:
            add(each.one_page(), each.overview.part.title)
    elif extent == "card":
        add(card_pages(analysis, units, styles, width, height), card.NAME)
    else:
        summary = summaries[0].pages()
        add(summary.pages, "Summary")
        add(card_pages(analysis, units, styles, width, height), card.NAME)
        if extent == "whole":
            for page, title in calculation_pages(analysis, sections, summary, height):
                add([page], title)
    return Sheet(pages, titles, width, height, styles, extent)


def write_pdf(
    analysis: Analysis,
    path: str | os.PathLike[str],
    units: Units = METRIC,
    paper: Paper = "A4",
    extent: Extent = "whole",
) -> None:
    """Needs no display. Raises InputError if the file cannot be written; an older one then stays as it was."""
    if QCoreApplication.instance() is None:
        _own_application()
    # Through memory, because Qt does not report a write that fails.
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setResolution(_DOTS_PER_INCH)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId[paper]))
    writer.setPageMargins(QMarginsF())
    writer.setTitle(design_title(analysis))
    writer.setCreator(f"BearingFit {VERSION}")
    paint_sheet(analysis, writer, units, extent)
    save_bytes(path, bytes(buffer.data().data()))


@cache
def _own_application() -> QGuiApplication:
    """The argument outranks QT_QPA_PLATFORM. On Windows the offscreen platform has no fonts."""
    platform = "windows" if sys.platform == "win32" else "offscreen"
    # A desktop's theme plug-in, such as GTK's, would look for the display itself.
    os.environ.pop("QT_QPA_PLATFORMTHEME", None)
    return QGuiApplication(["bearingfit", "-platform", platform])


def _require_font() -> None:
    if not QFontDatabase.families() or not all(
        map(QRawFont.fromFont(font(11)).supportsCharacter, map(ord, "a0µΔ"))
    ):
        raise InputError(
            "", "The sheet needs a font with Latin and Greek letters. Install Liberation Sans or DejaVu Sans."
        )


def paint_sheet(
    analysis: Analysis, device: QPagedPaintDevice, units: Units = METRIC, extent: Extent = "whole"
) -> None:
    """On the device's own paper, orientation and resolution, and only the pages in its range."""
    _require_font()
    layout, per_mm = device.pageLayout(), _DOTS_PER_INCH / 25.4
    paper, own = layout.fullRect(QPageLayout.Unit.Millimeter), layout.margins(QPageLayout.Unit.Millimeter)
    unprintable = (own.left(), own.top(), own.right(), own.bottom())
    left, top, right, bottom = map(max, _MARGINS_MM, unprintable)
    width, height = per_mm * (paper.width() - left - right), per_mm * (paper.height() - top - bottom)
    if min(width, height) < _DOTS_PER_INCH:
        raise InputError(
            "", "This paper is too small for the sheet. Choose a larger one, or smaller margins."
        )
    if layout.mode() != QPageLayout.Mode.FullPageMode:
        left, top = left - own.left(), top - own.top()
    scale = min(1.0, width / _MIN_SIZE[0], height / _MIN_SIZE[1])
    sheet = lay_out(analysis, units, width / scale, height / scale - _FOOTER, extent)

    ranges, count = device.pageRanges(), len(sheet.pages)
    chosen = [number for number in range(1, count + 1) if ranges.isEmpty() or ranges.contains(number)]
    if not chosen:
        raise InputError(
            "", f"The sheet has {count} pages, and none of them is in the range. Choose another."
        )
    painter = QPainter()
    if not painter.begin(device):
        raise InputError("", "Printing could not start. Check the printer, or the file that it prints to.")
    try:
        painter.scale(device.logicalDpiX() / _DOTS_PER_INCH, device.logicalDpiY() / _DOTS_PER_INCH)
        painter.translate(per_mm * left, per_mm * top)
        painter.scale(scale, scale)
        for number in chosen:
            if number != chosen[0] and not device.newPage():
                raise InputError("", f"Printing stopped before page {number}. Check the printer.")
            paint_down(painter, sheet.pages[number - 1])
            _footer(painter, analysis, sheet, number)
    finally:
        painter.end()


def _footer(painter: QPainter, analysis: Analysis, sheet: Sheet, number: int) -> None:
    project, style, top = analysis.design.project, sheet.styles.caption, sheet.height + 9
    labels = (
        design_title(analysis),
        project.reference,
        project.revision and f"Rev. {project.revision}",
        sheet.titles[number - 1],
    )
    room, line = sheet.width - 220, " · ".join(" ".join(label.split()) for label in labels if label)
    if style.width(line) > room:
        share = room / sum(map(bool, labels))
        line = " · ".join(style.wrap(label, share, 1)[0] for label in labels if label)
    rule(painter, QLineF(0, top - 2, sheet.width, top - 2), width=0.5)
    style.write(painter, 0, top, line)
    extent = "Summary only · " * (sheet.extent == "summary") + f"Page {number} of {len(sheet.pages)}"
    style.write(painter, sheet.width, top, f"BearingFit {VERSION} · {extent}", 1)
