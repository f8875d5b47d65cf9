"""A table of figures as blocks, one for each row. Text wraps, and is never cut."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from bearingfit.model.units import Units
from bearingfit.painting import LIGHT
from bearingfit.reports.sheet.flow import HAIRLINE, Block, Cell, line_of, stays_with_next
from bearingfit.reports.sheet.lettering import Style, Styles
from bearingfit.views.tables.life import GOVERNING
from bearingfit.views.tables.table import Row, Table, in_narrow_parts

_PAD = 4
_STEP_WIDTH = 34
_KEPT_WHOLE = 8  # rows
_USUAL_COLUMN, _ONE_OF_THREE, _WORDED_COLUMN = 74.0, 96.0, 170.0
_MIN_LABEL_SHARE = 0.22  # of the width; longer labels wrap before the figures do
_OBJECTING_SIGNS, _OTHER_SIGNS = ("✕ ", "⚠ "), ("✓ ", "– ")
_RESULTS = ("residual", "effective", "preload")


@dataclass(frozen=True)
class _Columns:
    """Where the units and the values begin, and where the values end."""

    unit: float
    start: float
    right: float
    count: int

    @property
    def each(self) -> float:
        return (self.right - self.start) / self.count


def _is_worded(row: Row) -> bool:
    return len(row.values) == 1 and isinstance(row.values[0], str)


def _is_bold(row: Row) -> bool:
    is_result = (row.key.startswith(_RESULTS) and row.unit != "%") or row.label == GOVERNING
    return is_result or row.values[-1] in ("Warning", "Fail")


def _without_sign(text: str) -> str:
    """Not every font has the signs of a status. On paper, bold type stands for them."""
    return text[2:] if text.startswith((*_OBJECTING_SIGNS, *_OTHER_SIGNS)) else text


def _needed_width(text: str, style: Style) -> float:
    """A figure stays on one line, and words may wrap."""
    is_figure = text[-1:].isdigit()
    return max(map(style.width, [text] if is_figure else text.split(" ")))


def _columns(table: Table, units: Units, styles: Styles, right: float) -> _Columns:
    count = max(len(row.values) for row in table.rows)
    unit_width = max(styles.body.width(units.unit(row.unit).symbol) for row in table.rows) + 2 * _PAD
    label_width = max(
        styles.bold.width(table.title),
        *(styles.bold.width(units.name(row.marked_label)) for row in table.rows),
    )
    labels_end = label_width + unit_width + 3 * _PAD
    if all(map(_is_worded, table.rows)):
        start = min(labels_end, 0.62 * right)
        return _Columns(start - unit_width, start, right, 1)
    cells = [_without_sign(text) for row in table.rows if not _is_worded(row) for text in row.texts(units)]
    needed = max(_needed_width(text, styles.bold) for text in cells) + _PAD + 1
    usual = _ONE_OF_THREE if count == 3 else _USUAL_COLUMN
    if any(map(_is_worded, table.rows)):
        usual = max(usual, _WORDED_COLUMN / count)
    unwrapped = (
        max(*map(styles.small.width, table.columns[:count]), *map(styles.bold.width, cells)) + 2 * _PAD
    )
    spare = (right - labels_end) / count
    column = max(needed, min(max(usual, unwrapped), max(spare, _USUAL_COLUMN)))
    start = max(right - count * column, min(labels_end, _MIN_LABEL_SHARE * right + unit_width))
    return _Columns(start - unit_width, start, right, count)


def table_blocks(
    table: Table, units: Units, styles: Styles, width: float, numbers: Mapping[str, str] | None = None
) -> list[Block]:
    """A table of many positions is cut in two.

    `numbers` are those of the working's steps, by key; with them the table refers to its working.
    """
    halves = [_in_one_piece(each, units, styles, width, numbers) for each in in_narrow_parts(table)]
    return [block for half in halves for block in (Block(4), *half)][1:]


def _in_one_piece(
    table: Table, units: Units, styles: Styles, width: float, numbers: Mapping[str, str] | None
) -> list[Block]:
    if not table.rows:
        return []
    referring = bool(numbers and any(row.key in numbers for row in table.rows))
    at = _columns(table, units, styles, width - _PAD - _STEP_WIDTH * (numbers is not None))
    is_all_words = all(map(_is_worded, table.rows))

    def values(texts: list[str], style: Style, is_worded: bool) -> list[Cell]:
        if is_all_words:
            return [Cell(style, texts[0], at.start, at.right - at.start)]
        if is_worded and style.width(texts[0]) > at.each - _PAD:
            return [Cell(style, texts[0], at.start, at.right - at.start, 1)]
        return [
            Cell(
                styles.bold if text.startswith(_OBJECTING_SIGNS) else style,
                _without_sign(text),
                at.start + column * at.each + _PAD,
                at.each - _PAD,
                1,
            )
            for column, text in enumerate(texts)
        ]

    def step(text: str) -> list[Cell]:
        return [Cell(styles.aside, text, at.right, _STEP_WIDTH, 1)] if referring else []

    def heading(title: str) -> Block:
        cells = [
            Cell(styles.bold, title, _PAD, at.start - _PAD),
            *values(list(table.columns[: at.count]), styles.small, False),
        ]
        return replace(line_of(cells + step("Step"), width, 2, True, LIGHT.ink), keeps_next=True)

    blocks, continued = [heading(table.title)], heading(f"{table.title} (continued)")
    for index, row in enumerate(table.rows):
        style = styles.bold if _is_bold(row) else styles.body
        cells = [
            Cell(style, units.name(row.marked_label), _PAD, at.unit - _PAD),
            Cell(styles.body, units.unit(row.unit).symbol, at.unit + _PAD, at.start - at.unit),
            *values(row.texts(units), style, _is_worded(row)),
            *step((numbers or {}).get(row.key, "")),
        ]
        keeps = stays_with_next(index, len(table.rows), _KEPT_WHOLE)
        blocks.append(
            replace(line_of(cells, width, 0.5, under=HAIRLINE), keeps_next=keeps, heading=continued)
        )
    return blocks
