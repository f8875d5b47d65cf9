"""The sections of a summary as blocks. Levels are words, so that they survive a photocopier."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from bearingfit.model.findings.check_of_code import ASSUMPTION
from bearingfit.model.findings.finding import Finding
from bearingfit.model.units import Units
from bearingfit.painting import LIGHT
from bearingfit.reports.sheet.flow import (
    GUTTER,
    HAIRLINE,
    Block,
    Cell,
    beside,
    kept_together,
    line_of,
    paragraph,
    stays_with_next,
)
from bearingfit.reports.sheet.lettering import Style, Styles
from bearingfit.reports.sheet.tables import table_blocks
from bearingfit.reports.sheet.title_block import title_block
from bearingfit.views.overview.basis import Fact
from bearingfit.views.parts import Part, PositionPart
from bearingfit.views.tables.alternatives import PAPER_NOTE, for_paper
from bearingfit.views.tables.summary import LEVEL_NAMES, verdict_words
from bearingfit.views.tables.table import ESTIMATE_MARK, Row, Table

GAP = Block(7)
_PAD = 4
_LEVEL_WIDTH = 64
_WIDEST_SUBJECT = 130


def counted(findings: Iterable[Finding]) -> str:
    """Such as "1 error, 2 notes, 1 assumption". The assumptions are printed apart from the findings."""
    counts = Counter(ASSUMPTION if each.check == ASSUMPTION else LEVEL_NAMES[each.level] for each in findings)
    names = (*LEVEL_NAMES.values(), ASSUMPTION)
    return ", ".join(f"{counts[name]} {name}{'s' * (counts[name] > 1)}" for name in names if counts[name])


@dataclass(frozen=True)
class Sections:
    """Each but the head begins with a gap, and has no blocks if it has nothing to say."""

    units: Units
    styles: Styles
    width: float
    keeps_tables_whole: bool = True

    def head(self, part: Part) -> list[Block]:
        """A position of a shaft has its name in place of the title block."""
        styles, width, judgement = self.styles, self.width, part.judgement
        if isinstance(part, PositionPart) and part.name:
            title = line_of(
                [Cell(styles.title, f"{part.title}: {self.units.name(part.headline())}", 0, width)],
                width,
                2,
                under=LIGHT.ink,
            )
            blocks = [title, Block(2), *paragraph(styles.small, part.note, width)]
        else:
            blocks = [title_block(part.whole, self.units, styles, width)]
        subject = "This position" if part.name else "Verdict"
        cells = [
            Cell(styles.chapter, f"{subject}: {verdict_words(judgement)}", _PAD, 0.6 * width),
            Cell(styles.body, counted(judgement.findings), 0.6 * width, 0.4 * width - _PAD, 1),
        ]
        blocks += [GAP, line_of(cells, width, 3, True, LIGHT.ink)]
        for caveat in part.caveats():
            cell = Cell(styles.small_bold, caveat, _PAD, width - 2 * _PAD)
            blocks.append(line_of([cell], width, 1.5, under=HAIRLINE))
        return [*kept_together(blocks[:-1]), blocks[-1]]

    def _band(self, title: str) -> Block:
        band = line_of([Cell(self.styles.bold, title, _PAD, self.width)], self.width, 2, True, LIGHT.ink)
        return replace(band, keeps_next=True)

    def _under_band(self, title: str, blocks: Sequence[Block]) -> list[Block]:
        continued = self._band(f"{title} (continued)")
        lines = [
            replace(block, heading=continued, keeps_next=stays_with_next(index, len(blocks), 4))
            for index, block in enumerate(blocks)
        ]
        return [GAP, self._band(title), *lines] if lines else []

    def _answer_line(self, row: Row, width: float) -> Block:
        value = f"{ESTIMATE_MARK} " * row.is_marked + self.units.with_unit(row.texts(self.units), row.unit)
        label = self.units.name(row.label)
        label_width = max(
            width - self.styles.bold.width(value) - 4 * _PAD,
            min(self.styles.body.width(label) + 1, width / 2),
        )
        cells = [
            Cell(self.styles.body, label, _PAD, label_width),
            Cell(self.styles.bold, value, label_width + 2 * _PAD, width - label_width - 3 * _PAD, 1),
        ]
        return line_of(cells, width, 1.2, under=HAIRLINE)

    def answer(self, table: Table | None) -> list[Block]:
        """In two columns, each value in bold with its unit."""
        if table is None or not table.rows:
            return []
        rows, half = table.rows, (self.width - GUTTER) / 2
        middle = math.ceil(len(rows) / 2)
        left, right = (
            [self._answer_line(row, half) for row in each] for each in (rows[:middle], rows[middle:])
        )
        return self._under_band(table.title, [beside((0, left), (half + GUTTER, right))])

    def tables(self, tables: Iterable[Table]) -> list[Block]:
        made: list[Block] = []
        for table in tables:
            if blocks := table_blocks(table, self.units, self.styles, self.width):
                rows = kept_together(blocks[:-1]) if self.keeps_tables_whole else blocks[:-1]
                made += [GAP, *rows, blocks[-1]]
        return made

    def comparison(self, table: Table | None) -> list[Block]:
        if table is None:
            return []
        return [*self.tables([for_paper(table, self.units)]), *self.remark(PAPER_NOTE, self.styles.caption)]

    def _labelled(self, style: Style, label: str, label_width: float, text: str) -> Block:
        cells = [
            Cell(style, label, _PAD, label_width - 2 * _PAD),
            Cell(self.styles.small, text, label_width, self.width - label_width - _PAD),
        ]
        return line_of(cells, self.width, 1.2, under=HAIRLINE)

    def finding_line(self, finding: Finding) -> Block:
        name = LEVEL_NAMES[finding.level]
        is_note = finding.level == "info"
        style, label = (
            (self.styles.small, name.title()) if is_note else (self.styles.small_bold, name.upper())
        )
        return self._labelled(style, label, _LEVEL_WIDTH, finding.text.shown(self.units))

    def findings(self, findings: Iterable[Finding]) -> list[Block]:
        return self._under_band("Findings", [self.finding_line(each) for each in findings])

    def facts(self, title: str, facts: Sequence[Fact]) -> list[Block]:
        style = self.styles.small_bold
        widest = max((style.width(each.subject) for each in facts), default=0)
        label_width = min(widest + 1, _WIDEST_SUBJECT) + 3 * _PAD
        return self._under_band(
            title, [self._labelled(style, each.subject, label_width, each.text) for each in facts]
        )

    def text(self, title: str, text: str) -> list[Block]:
        lines = paragraph(self.styles.small, text, self.width - _PAD, _PAD) if text else []
        return self._under_band(title, lines)

    def remark(self, text: str, style: Style) -> list[Block]:
        return [Block(3), *paragraph(style, text, self.width - _PAD, _PAD)]
