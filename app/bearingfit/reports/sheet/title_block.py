"""The head of page one: whose calculation it is, and space to sign it."""

from collections.abc import Iterator
from datetime import date

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter

from bearingfit.model.analysis import Analysis
from bearingfit.model.units import Units
from bearingfit.painting import LIGHT
from bearingfit.reports.sheet.flow import Block
from bearingfit.reports.sheet.lettering import Style, Styles
from bearingfit.views.tables.summary import design_headline, design_title

_PAD = 5
_MAX_LINES = 3  # a field with more gets a row of its own
_MIN_HEIGHTS = (0, 0, 38)  # the last row is signed by hand
Field = tuple[str, str, float, Style]  # caption, text, share of the width


def _fields(analysis: Analysis, units: Units, styles: Styles) -> list[list[Field]]:
    project, body = analysis.design.project, styles.body
    return [
        [
            ("Bearing clearance and preload calculation", design_title(analysis), 0.75, styles.title),
            ("Reference", project.reference, 0.25, styles.bold),
        ],
        [
            ("Bearing and fits", units.name(design_headline(analysis)), 0.75, styles.bold),
            ("Revision", project.revision, 0.125, body),
            ("Date", date.today().isoformat(), 0.125, body),
        ],
        [
            ("Engineer", project.engineer, 0.25, body),
            ("Signature and date", "", 0.25, body),
            ("Checked by", project.checked_by, 0.25, body),
            ("Signature and date", "", 0.25, body),
        ],
    ]


def title_block(analysis: Analysis, units: Units, styles: Styles, width: float) -> Block:
    return boxes(_fields(analysis, units, styles), _MIN_HEIGHTS, styles, width)


def _roomy(row: list[Field], width: float) -> Iterator[list[Field]]:
    """The row with its short fields, and one for each field whose text is too long for its share."""
    long = [each for each in row if len(each[3].wrap(each[1], each[2] * width - 2 * _PAD)) > _MAX_LINES]
    short = [each for each in row if each not in long]
    yield from ([(caption, text, 1.0, style)] for caption, text, _, style in long)
    if total := sum(share for _, _, share, _ in short):
        yield [(caption, text, share / total, style) for caption, text, share, style in short]


def boxes(rows: list[list[Field]], min_heights: tuple[float, ...], styles: Styles, width: float) -> Block:
    """Rows of fields in one frame, each with its caption. No text is cut."""
    placed, top = [], 0.0
    given = zip(rows, min_heights, strict=True)
    roomy = [(each, minimum) for fields, minimum in given for each in _roomy(fields, width)]
    for row, minimum in roomy:
        wrapped = [style.wrap(text, share * width - 2 * _PAD) for _, text, share, style in row]
        text_height = max(len(lines) * field[3].leading for field, lines in zip(row, wrapped, strict=True))
        left, height = 0.0, max(styles.caption.leading + text_height + 4, minimum)
        for (caption, _, share, style), lines in zip(row, wrapped, strict=True):
            placed.append((QRectF(left, top, share * width, height), caption, style, lines))
            left += share * width
        top += height

    def paint(painter: QPainter) -> None:
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for box, caption, style, lines in placed:
            styles.caption.write(painter, box.left() + _PAD, box.top() + 2, caption)
            for number, line in enumerate(lines):
                down = 2 + styles.caption.leading + number * style.leading
                style.write(painter, box.left() + _PAD, box.top() + down, line)
            painter.setPen(LIGHT.pen("ink", 0.6))
            painter.drawRect(box)
        painter.setPen(LIGHT.pen("ink", 1.4))
        painter.drawRect(QRectF(0, 0, width, top))

    return Block(top, paint)
