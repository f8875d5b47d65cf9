"""The mounting card on paper, with boxes that are large enough to write in."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from PySide6.QtCore import QLineF
from PySide6.QtGui import QPainter

from bearingfit.model.analysis import Analysis
from bearingfit.model.units import Units
from bearingfit.painting import LIGHT
from bearingfit.reports.sheet.flow import (
    HAIRLINE,
    Block,
    Cell,
    height_of,
    kept_together,
    line_of,
    paginate,
    paint_down,
    rule,
    scaled,
)
from bearingfit.reports.sheet.lettering import Styles
from bearingfit.reports.sheet.title_block import Field, boxes
from bearingfit.views.card import NAME, SIGNATURES, footnote, mounting_card
from bearingfit.views.card.lines import COLUMNS, Card, CardStep, Line, Remark

_PAD = 4
_UNIT, _LIMIT, _READING, _RESULT, _WIDEST_NAME = 54, 64, 132, 112, 84
_PADDINGS = (
    10.0,
    8.0,
    6.0,
    5.0,
    4.0,
    3.0,
    2.0,
)  # above and below a line that is written in; the roomiest first
_SCALES = (0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.6, 0.5)
_SMALLEST_SCALE = 0.8  # for a shaft of more than two positions, which may take more pages
_SIGNED_HEIGHT = 40


@dataclass(frozen=True)
class _Layout:
    analysis: Analysis
    card: Card
    units: Units
    styles: Styles
    width: float
    padding: float

    @property
    def _edges(self) -> list[float]:
        """Where the unit, the minimum, the maximum, the reading and the result begin, and where the last ends."""
        widths = (_UNIT, _LIMIT, _LIMIT, _READING, _RESULT)
        return [self.width - sum(widths[index:]) for index in range(len(widths) + 1)]

    def blocks(self) -> list[Block]:
        card, styles, project = self.card, self.styles, self.analysis.design.project
        head: list[list[Field]] = [
            [(NAME, card.title, 0.75, styles.title), ("Reference", project.reference, 0.25, styles.bold)],
            [
                ("Bearing and fits", self.units.name(card.headline), 0.75, styles.bold),
                ("Revision", project.revision, 0.25, styles.body),
            ],
        ]
        signed: list[Field] = [(each, "", 1 / len(SIGNATURES), styles.body) for each in SIGNATURES]
        note = Cell(styles.caption, footnote(self.units), _PAD, self.width - 2 * _PAD)
        answer = Cell(styles.title, card.answer, _PAD, self.width - 2 * _PAD)
        return [
            boxes(head, (0, 0), styles, self.width),
            *([line_of([answer], self.width, _PAD)] if card.answer else []),
            self._remark(card.verdict, _PAD),
            *(block for step in card.steps for block in self._step(step)),
            *kept_together([line_of([note], self.width, 3)]),
            boxes([signed], (_SIGNED_HEIGHT,), styles, self.width),
        ]

    def _remark(self, remark: Remark, left: float) -> Block:
        style = self.styles.small_bold if remark.objects else self.styles.small
        cell = Cell(style, remark.text.shown(self.units), left, self.width - left - _PAD)
        return line_of([cell], self.width, 2, under=HAIRLINE)

    def _step(self, step: CardStep) -> Iterator[Block]:
        edges = self._edges
        titles = [
            Cell(self.styles.small, title, left + _PAD, right - left - 2 * _PAD, 0.5 * (0 < index < 4))
            for index, (title, left, right) in enumerate(zip(COLUMNS, edges, edges[1:], strict=False))
        ]
        heading = line_of(
            [Cell(self.styles.part, step.title, _PAD, edges[0]), *titles], self.width, 2, True, LIGHT.ink
        )
        instruction = [self._remark(Remark(step.instruction), _PAD)] if step.instruction else []
        yield from kept_together([Block(self.padding), heading, *instruction])
        for entry in step.entries:
            block = self._line(entry) if isinstance(entry, Line) else self._remark(entry, _PAD)
            yield replace(block, heading=heading)

    def _across(self, texts: list[str], left: float, right: float) -> list[Cell]:
        """They share the room evenly."""
        width = (right - left) / max(len(texts), 1)
        return [Cell(self.styles.bold, text, left + n * width, width, 0.5) for n, text in enumerate(texts)]

    def _line(self, line: Line) -> Block:
        styles, units, row = self.styles, self.units, line.row
        unit, minimum, _, reading, result, end = self._edges
        names = [each for each in self.analysis.position_names if each]
        indent = min(max(map(styles.bold.width, names)) + 2 * _PAD, _WIDEST_NAME) if names else 0
        label_end = unit if row.unit or row.values else result
        cells = [
            Cell(styles.bold, line.position, _PAD, max(indent - _PAD, 1)),
            Cell(styles.body, units.name(row.marked_label), indent + _PAD, label_end - indent - 2 * _PAD),
            Cell(styles.small, units.unit(row.unit).symbol, unit + _PAD, minimum - unit),
            *self._across(row.texts(units), minimum, reading),
            *self._across(line.readings.texts(units), reading, result),
            Cell(
                styles.bold if line.read else styles.body,
                line.result_text(units),
                result + _PAD,
                end - result - _PAD,
            ),
        ]
        is_written_in = line.blanks and not line.read
        texts = line_of(cells, self.width, self.padding if is_written_in else 2, under=HAIRLINE)

        def paint(painter: QPainter) -> None:
            paint_down(painter, [texts])
            for left in (minimum, reading, result) if label_end == unit else (result,):
                rule(painter, QLineF(left, 0, left, texts.height), HAIRLINE, 0.4)
            width, base = (result - reading) / max(line.blanks, 1), texts.height - 2.5
            for blank in range(line.blanks if is_written_in else 0):
                left = reading + blank * width
                rule(painter, QLineF(left + _PAD, base, left + width - _PAD, base), width=0.6)

        return Block(texts.height, paint)


def card_pages(
    analysis: Analysis, units: Units, styles: Styles, width: float, height: float
) -> list[list[Block]]:
    """A full card has closer lines first, and then smaller type. Nothing is left out."""
    card = mounting_card(analysis)

    def blocks(padding: float, scale: float = 1.0) -> list[Block]:
        return _Layout(analysis, card, units, styles, width / scale, padding).blocks()

    for padding in _PADDINGS:
        if height_of(laid := blocks(padding)) <= height:
            return [laid]
    for scale in _SCALES:
        if scale < _SMALLEST_SCALE and len(analysis.positions) > 2:
            break
        if (shrunk := scaled(blocks(_PADDINGS[-2], scale), scale)).height <= height:
            return [[shrunk]]
    return paginate(blocks(_PADDINGS[-3]), height)
