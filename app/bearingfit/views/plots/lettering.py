"""Notes and dimensions round a drawing, laid out for its paper. Text keeps its size as the drawing shrinks.

A long drawing has its notes above and below it, and a short one beside it. Where room is scarce, the lesser rows of
dimensions go first, then the notes' last lines, and at last all but the names. Lengths here are in pixels.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import Literal, NamedTuple

from bearingfit.views.plots.marks import (
    Axis,
    Diameter,
    Dimension,
    Legend,
    Mark,
    Note,
    Outline,
    Plot,
    Point,
    Tone,
)

# In lines of text.
_COLUMN, _ROW, _LEADER, _SPACE = 15.0, 1.15, 0.4, 0.8
_BESIDE = 3.0  # between a short drawing and its notes
_LOWEST_PARTS = 7.5  # rows of dimensions give way until the parts are as high as this
_NAMES_ALONE = 0.55  # notes are left out where they would shrink the drawing to less than this share
_NOTE_LINES = 2  # above or below the drawing
Style = Literal["above and below", "beside", "names"]


class Paper(NamedTuple):
    width: float
    height: float
    line: float  # the height of a line of text


@dataclass(frozen=True)
class Frame:
    """Where the parts lie on the paper. It does not depend on the words, so the drawing stays put as one types."""

    style: Style
    rows: int  # of dimensions
    scale: float  # pixels for each mm
    x: Axis  # over the whole paper
    y: Axis


def _frame(plot: Plot, paper: Paper, style: Style, rows: int) -> Frame:
    has_notes = style == "above and below"
    above = paper.line * (_LEADER + (_NOTE_LINES if has_notes else 1))
    below = paper.line * (0.3 + rows * _ROW + (_NOTE_LINES + 1.1) * has_notes)
    beside = paper.line * (_COLUMN if style == "beside" else 1)
    length_mm, height_mm = plot.x.high - plot.x.low, plot.y.high - plot.y.low
    scale = max(min((paper.width - 2 * beside) / length_mm, (paper.height - above - below) / height_mm), 1e-6)
    middle_x, middle_y = (
        (plot.x.low + plot.x.high) / 2,
        (plot.y.low + plot.y.high + (above - below) / scale) / 2,
    )
    half_x, half_y = max(paper.width, 1) / 2 / scale, max(paper.height, 1) / 2 / scale
    x, y = Axis("", middle_x - half_x, middle_x + half_x), Axis("", middle_y - half_y, middle_y + half_y)
    return Frame(style, rows, scale, x, y)


def frame_of(plot: Plot, paper: Paper) -> Frame:
    assert plot.lettering
    most_rows = len(plot.lettering.lengths)

    def best(style: Style) -> Frame:
        frames = [_frame(plot, paper, style, rows) for rows in range(most_rows, 0, -1)]
        enough = min(_LOWEST_PARTS * paper.line / (plot.y.high - plot.y.low), 0.9 * frames[-1].scale)
        return next(each for each in frames if each.scale >= enough)

    noted, named = max(best("above and below"), best("beside"), key=lambda each: each.scale), best("names")
    return noted if noted.scale >= _NAMES_ALONE * named.scale else named


def side_by_side(wanted: Sequence[float], widths: Sequence[float], low: float, high: float) -> list[float]:
    """The middles of labels, in rising order: where they are wanted, or moved apart where they would meet.

    >>> side_by_side([10, 50, 52], [30, 10, 10], 0, 100)
    [15.0, 46.0, 56.0]
    """
    gaps = [(one + other) / 2 for one, other in pairwise(widths)]

    def pushed_right(middles: Sequence[float]) -> list[float]:
        pushed = [max(middles[0], low + widths[0] / 2)]
        for middle, gap in zip(middles[1:], gaps, strict=True):
            pushed.append(max(middle, pushed[-1] + gap))
        return pushed

    def pushed_left(middles: Sequence[float]) -> list[float]:
        pushed = [min(middles[-1], high - widths[-1] / 2)]
        for middle, gap in zip(middles[-2::-1], gaps[::-1], strict=True):
            pushed.append(min(middle, pushed[-1] - gap))
        return pushed[::-1]

    both = zip(pushed_left(pushed_right(wanted)), pushed_right(pushed_left(wanted)), strict=True)
    return [(one + other) / 2 for one, other in both]


class _Writer:
    """It works in the drawing's mm."""

    def __init__(self, plot: Plot, paper: Paper, text_width: Callable[[str], float]) -> None:
        assert plot.lettering
        self.plot, self.lettering, self.frame = plot, plot.lettering, frame_of(plot, paper)
        self.line = paper.line / self.frame.scale
        self._text_width = text_width

    def width(self, text: str) -> float:
        return (self._text_width(text) + 4) / self.frame.scale

    @cached_property
    def _between_columns(self) -> Axis:
        """The columns stand as near to the drawing as the names above it allow."""
        x = self.frame.x
        if self.frame.style != "beside":
            return x
        notes = (*self.lettering.lower, *self.lettering.upper)
        names = sum(self.width(note.name) + _SPACE * self.line for note in notes)
        wanted = max(self.plot.x.high - self.plot.x.low + 2 * _BESIDE * self.line, names + self.line)
        half = min(wanted, x.high - x.low - 2 * _COLUMN * self.line) / 2
        return Axis("", (x.low + x.high) / 2 - half, (x.low + x.high) / 2 + half)

    def _cut(self, text: str, room: float) -> str:
        while len(text) > 1 and self.width(text) > room:
            text = text[:-2].rstrip() + "…"
        return text

    def _spread(self, notes: Sequence[Note], max_lines: int) -> list[tuple[Note, float, tuple[str, ...]]]:
        """Each note with its middle and its lines. Crowded notes have only their names, and the last none."""
        x, space = self._between_columns, _SPACE * self.line

        def widths(texts: Sequence[tuple[str, ...]]) -> list[float]:
            return [max(map(self.width, lines)) + space for lines in texts]

        choices = [[note.lines[:max_lines] for note in notes]] if max_lines else []
        choices += [
            [(note.name, *note.lines[1:max_lines]) for note in notes],
            [(note.name,) for note in notes],
        ]
        texts = next((each for each in choices if sum(widths(each)) <= x.high - x.low), choices[-1])
        while sum(widths(texts)) > x.high - x.low:
            texts = texts[:-1]
        kept = sorted(zip(notes, texts, strict=False), key=lambda each: each[0].x)
        if not kept:
            return []
        middles = side_by_side(
            [note.x for note, _ in kept], widths([lines for _, lines in kept]), x.low, x.high
        )
        return [(note, middle, lines) for (note, lines), middle in zip(kept, middles, strict=True)]

    def above(self, notes: Sequence[Note], max_lines: int) -> Iterator[Mark]:
        """Each with a leader to its part."""
        knee = self.plot.y.high
        foot = knee + _LEADER * self.line
        for note, middle, lines in self._spread(notes, max_lines):
            yield Outline(((note.x, note.y), (note.x, knee), (middle, foot)), "muted")
            for index, text in enumerate(reversed(lines)):
                yield Point(middle, foot + (index + 0.5) * self.line, text, "centre", shape="none")

    def below(self, notes: Sequence[Note], top: float) -> Iterator[Mark]:
        for _, middle, lines in self._spread(notes, _NOTE_LINES):
            for index, text in enumerate(lines):
                yield Point(middle, top - (index + 0.5) * self.line, text, "centre", shape="none")

    def _in_a_line(
        self, entries: Sequence[tuple[str, Tone]], left: float, right: float, y: float
    ) -> Iterator[Mark]:
        for text, tone in entries:
            if left + self.width(text) > right:
                return
            yield Point(left, y, text, "right", tone, "none")
            left += self.width(text) + _SPACE * self.line

    def legend_below(self, y: float) -> Iterator[Mark]:
        entries, x = [entry for group in self.lettering.legend for entry in group], self.frame.x
        whole = sum(self.width(text) + _SPACE * self.line for text, _ in entries)
        return self._in_a_line(entries, max((x.low + x.high - whole) / 2, x.low), x.high, y)

    def column(self, notes: Sequence[Note], side: int, legend: Legend = ()) -> Iterator[Mark]:
        """The notes from the top down, and the legend at the foot where room is left."""
        y, inner = self.frame.y, self._between_columns
        room = (inner.low - self.frame.x.low) - 0.3 * self.line
        lines_high = (y.high - y.low) / self.line
        notes = [note for note in notes if note.lines != (note.name,)]
        for max_lines, gap in ((3, 0.5), (2, 0.3), (1, 0.0)):
            needed = sum(len(note.lines[:max_lines]) + gap for note in notes)
            if needed <= lines_high:
                break
        texts = [
            [self._cut(text, room) for text in note.lines[:max_lines]]
            for note in sorted(notes[: int(lines_high)], key=lambda each: each.x)
        ]
        widths = [self.width(text) for lines in texts for text in lines]
        widths += [sum(self.width(text) + _SPACE * self.line for text, _ in group) for group in legend]
        left = inner.high + 0.3 * self.line if side > 0 else inner.low - min(max(widths, default=0.0), room)
        right, top = self.frame.x.high if side > 0 else inner.low, y.high
        for lines in texts:
            for text in lines:
                yield Point(left, top - self.line / 2, text, "right", shape="none")
                top -= self.line
            top -= gap * self.line
        for index, group in enumerate(reversed(legend) if needed + len(legend) <= lines_high else ()):
            yield from self._in_a_line(group, left, right, y.low + (index + 0.5) * self.line)

    def dimensions(self) -> Iterator[Dimension]:
        ranks = sorted(rank for rank, _ in self.lettering.lengths)[: self.frame.rows]
        rows = (row for rank, row in self.lettering.lengths if rank in ranks)
        for index, row in enumerate(rows, 1):
            yield from self._row(row, self.plot.y.low - index * _ROW * self.line)

    def _row(self, row: Sequence[Dimension], y: float) -> Iterator[Dimension]:
        """A label without room between its arrows stands beside them. Without room there, the length is left out."""
        taken = [(each.left, each.right) for each in row]
        for each in row:
            width = self.width(each.label)
            if width <= each.right - each.left:
                yield replace(each, y=y)
                continue
            clear = 0.5 * self.line
            for left in (each.right + clear, each.left - clear - width):
                is_inside = self._between_columns.low <= left <= self._between_columns.high - width
                if is_inside and not any(start < left + width and left < end for start, end in taken):
                    taken.append((left, left + width))
                    yield replace(each, y=y, label_x=left + width / 2)
                    break

    def diameters(self) -> Iterator[Diameter]:
        """Those whose labels fit across the shaft, and clear of the one before."""
        free_from = self.frame.x.low
        for each in self.lettering.diameters:
            left, right = sorted((each.x, each.x + each.side * self.line))
            if self.width(each.label) <= 2 * each.radius and left >= free_from:
                free_from = right
                yield each

    def words(self) -> Iterator[Mark]:
        lettering, frame = self.lettering, self.frame
        if frame.style == "above and below":
            top = self.plot.y.low - (0.3 + frame.rows * _ROW) * self.line
            yield from self.above(lettering.upper, _NOTE_LINES)
            yield from self.below(lettering.lower, top)
            yield from self.legend_below(top - (_NOTE_LINES + 0.6) * self.line)
            return
        yield from self.above((*lettering.lower, *lettering.upper), 0)
        if frame.style == "beside":
            is_left_shorter = len(lettering.lower) <= len(lettering.upper)
            yield from self.column(lettering.lower, -1, lettering.legend if is_left_shorter else ())
            yield from self.column(lettering.upper, 1, () if is_left_shorter else lettering.legend)


def lettered(plot: Plot, paper: Paper, text_width: Callable[[str], float]) -> Plot:
    """With its lettering as ordinary marks and dimensions, and with axes that span the paper."""
    if plot.lettering is None:
        return plot
    writer = _Writer(plot, paper, text_width)
    words = list(writer.words())
    written = {mark.label for mark in words if isinstance(mark, Point)}
    has_legend = all(text in written for group in plot.lettering.legend for text, _ in group)
    return replace(
        plot,
        x=writer.frame.x,
        y=writer.frame.y,
        marks=(*plot.marks, *(plot.lettering.exaggerated if has_legend else ()), *words),
        dimensions=tuple(writer.dimensions()),
        diameters=tuple(writer.diameters()),
        lettering=None,
    )
