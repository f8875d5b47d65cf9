"""Blocks that are never split, and how they fill pages."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace

from PySide6.QtCore import QLineF, QRectF
from PySide6.QtGui import QColor, QPainter, QPen

from bearingfit.painting import LIGHT
from bearingfit.reports.sheet.lettering import Style

SHADE, HAIRLINE = "#eceef1", "#c9cdd3"
GUTTER = 16  # between two columns


@dataclass(frozen=True)
class Block:
    """It paints itself from (0, 0) down."""

    height: float
    paint: Callable[[QPainter], None] | None = None  # None for a gap, which no page starts with
    keeps_next: bool = False
    heading: "Block | None" = None  # repeated above it at the top of a page
    floats: bool = False  # where it does not fit, later blocks fill the page and it follows on the next
    about: str = ""  # for the footer of its page


@dataclass(frozen=True)
class Cell:
    style: Style
    text: str
    left: float
    width: float
    align: float = 0.0


def rule(painter: QPainter, line: QLineF, colour: str = LIGHT.ink, width: float = 0.8) -> None:
    painter.setPen(QPen(QColor(colour), width))
    painter.drawLine(line)


def line_of(
    cells: Iterable[Cell], width: float, padding: float = 1.0, shade: bool = False, under: str | None = None
) -> Block:
    """Cells side by side, as high as the one that wraps most. `under` is the colour of a rule below them."""
    wrapped = [(cell, cell.style.wrap(cell.text, cell.width)) for cell in cells]
    height = 2 * padding + max(cell.style.leading * len(lines) for cell, lines in wrapped)

    def paint(painter: QPainter) -> None:
        if shade:
            painter.fillRect(QRectF(0, 0, width, height), QColor(SHADE))
        for cell, lines in wrapped:
            for number, text in enumerate(lines):
                top = padding + number * cell.style.leading
                cell.style.write(painter, cell.left + cell.align * cell.width, top, text, cell.align)
        if under:
            rule(painter, QLineF(0, height, width, height), under, 0.4 if under == HAIRLINE else 0.8)

    return Block(height, paint)


def paragraph(style: Style, text: str, width: float, left: float = 0.0) -> list[Block]:
    """A block for each line, so that it may run over any number of pages."""
    return [line_of([Cell(style, line, left, width)], width, 0) for line in style.wrap(text, width - left)]


def kept_together(blocks: Iterable[Block]) -> list[Block]:
    return [replace(block, keeps_next=True) for block in blocks]


def stays_with_next(index: int, count: int, kept_whole: int) -> bool:
    """A list of up to `kept_whole` lines never breaks, and a longer one leaves no line alone at either end."""
    remaining = count - 1 - index
    return remaining > 0 and (count <= kept_whole or index == 0 or remaining == 1)


def height_of(blocks: Iterable[Block]) -> float:
    return sum(block.height for block in blocks)


def paint_down(painter: QPainter, blocks: Iterable[Block], left: float = 0.0, top: float = 0.0) -> None:
    for block in blocks:
        if block.paint:
            painter.save()
            painter.translate(left, top)
            block.paint(painter)
            painter.restore()
        top += block.height


def beside(*columns: tuple[float, Sequence[Block]]) -> Block:
    """Each column is its left edge and its blocks."""

    def paint(painter: QPainter) -> None:
        for left, blocks in columns:
            paint_down(painter, blocks, left)

    return Block(max(height_of(blocks) for _, blocks in columns), paint)


def scaled(blocks: Sequence[Block], scale: float) -> Block:
    def paint(painter: QPainter) -> None:
        painter.scale(scale, scale)
        paint_down(painter, blocks)

    return Block(scale * height_of(blocks), paint)


def _run_height(blocks: Sequence[Block], index: int, limit: float) -> float:
    """Of a block and those that stay with it. The count ends once it is over the limit."""
    needed = blocks[index].height
    while blocks[index].keeps_next and index + 1 < len(blocks) and needed <= limit:
        index += 1
        needed += blocks[index].height
    return needed


def paginate(blocks: Sequence[Block], height: float) -> list[list[Block]]:
    pages: list[list[Block]] = [[]]
    waiting: list[Block] = []  # floating blocks for which their page had no room

    def fits(needed: float) -> bool:
        return height_of(pages[-1]) + needed <= height

    def place_waiting() -> None:
        while waiting and (fits(waiting[0].height) or not pages[-1]):
            pages[-1].append(waiting.pop(0))

    for index, block in enumerate(blocks):
        follows_on = index > 0 and blocks[index - 1].keeps_next
        needed = _run_height(blocks, index, height)
        if follows_on or needed > height:
            needed = block.height  # a run that is too long to keep together breaks where it must
        if not block.paint:
            if not (follows_on or block.keeps_next):  # a gap between two sections
                place_waiting()
            elif not follows_on and not fits(needed):
                pages.append([])
            if pages[-1] and fits(block.height):
                pages[-1].append(block)
        elif block.floats and (waiting or not fits(needed)):
            waiting.append(block)
        else:
            while pages[-1] and not fits(needed):
                pages.append([])
                if block.heading:
                    pages[-1].append(block.heading)
                    break
                place_waiting()
            pages[-1].append(block)
    while waiting:
        pages.append([])
        place_waiting()
    return [page for page in pages if page]
