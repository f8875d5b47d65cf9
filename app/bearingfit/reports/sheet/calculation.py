"""The working's steps as blocks: formula, numbers and result side by side."""

from collections.abc import Sequence
from dataclasses import replace

from bearingfit.reports.sheet.flow import (
    HAIRLINE,
    Block,
    Cell,
    beside,
    kept_together,
    line_of,
    paragraph,
    stays_with_next,
)
from bearingfit.reports.sheet.lettering import Styles
from bearingfit.views.working import Line, Step

_INDENT = 36
_GAP = 10
_RESULT_WIDTH = 84
_AFTER_A_STEP = 6
_UNBROKEN = "\u00a0"  # a space at which no line ends
_KEPT_WHOLE = 6  # lines


def _heading(number: str, title: str, remark: str, styles: Styles, width: float) -> Block:
    remark_left = _INDENT + styles.bold.width(title) + 2 * _GAP
    cells = [
        Cell(styles.bold, number, 4, _INDENT),
        Cell(styles.bold, title, _INDENT, width),
        Cell(styles.aside, remark, remark_left, width - remark_left - 4, 1),
    ]
    return line_of(cells, width, 2, shade=True)


def reference_block(number: str, title: str, where: str, styles: Styles, width: float) -> Block:
    """One line for steps that are printed elsewhere."""
    return beside((0, [_heading(number, title, where, styles, width), Block(2)]))


def results_blocks(
    step: Step, number: str, notes: Sequence[str], pattern: str, styles: Styles, width: float
) -> list[Block]:
    """These of the step's notes and every result, without the formulas, which the step `pattern` has."""
    results = ";   ".join(
        f"{line.formula.partition(' = ')[0]} = {line.result}".replace(" ", _UNBROKEN) for line in step.lines
    )
    texts = (*notes, results)
    lines = [line for text in texts for line in paragraph(styles.formula, text, width - 4, _INDENT)]
    heading = _heading(number, step.title, f"By the formulas of {pattern}.", styles, width)
    return [*kept_together([heading, Block(2), *lines[:-1]]), lines[-1], Block(_AFTER_A_STEP)]


def step_blocks(step: Step, number: str, styles: Styles, width: float) -> list[Block]:
    def heading(title: str) -> Block:
        return _heading(number, title, step.source, styles, width)

    notes = [line for note in step.notes for line in paragraph(styles.formula, note, width - 4, _INDENT)]
    blocks = kept_together([heading(step.title), Block(2), *notes, Block(2)])
    continued = heading(f"{step.title} (continued)")
    for index, line in enumerate(step.lines):
        keeps = stays_with_next(index, len(step.lines), _KEPT_WHOLE)
        blocks += [
            replace(block, keeps_next=keeps, heading=continued) for block in _line(line, styles, width)
        ]
    return [*blocks, Block(_AFTER_A_STEP)]


def _line(line: Line, styles: Styles, width: float) -> list[Block]:
    style, numbers = styles.formula, f"= {line.numbers}" if line.numbers else line.method
    result_left = width - 4 - max(_RESULT_WIDTH, styles.small_bold.width(line.result) + 1)
    result = Cell(styles.small_bold, line.result, result_left, width - 4 - result_left, 1)
    middle, room = _INDENT + 0.33 * width, result_left - _GAP
    if not line.numbers or (
        style.width(line.formula) < middle - _INDENT - _GAP and style.width(numbers) < room - middle
    ):
        cells = [
            Cell(style, line.formula, _INDENT, middle - _INDENT - _GAP),
            Cell(style if line.numbers else styles.aside, numbers, middle, room - middle),
            result,
        ]
        return [line_of(cells, width, 0.6, under=HAIRLINE)]
    # A long formula has its numbers below it, with the equals signs in line.
    equals = _INDENT + style.width(line.formula.partition("= ")[0])
    *above, last = style.wrap(numbers, room - equals)
    blocks = [Block(1), *paragraph(style, line.formula, room, _INDENT)]
    blocks += [line_of([Cell(style, text, equals, width)], width, 0) for text in above]
    blocks.append(line_of([Cell(style, last, equals, width), result], width, 0.6, under=HAIRLINE))
    return [beside((0, blocks))] if len(blocks) <= _KEPT_WHOLE else blocks
