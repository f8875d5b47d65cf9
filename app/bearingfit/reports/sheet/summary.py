"""The summary, which a colleague can check and sign alone: which sections it has, and how they share the pages."""

from dataclasses import dataclass, replace
from itertools import groupby
from typing import NamedTuple

from bearingfit.model.findings.finding import Finding
from bearingfit.reports.sheet.flow import Block, beside, height_of, paginate, scaled
from bearingfit.reports.sheet.plots import plot_block, plot_row
from bearingfit.reports.sheet.sections import GAP, Sections, counted
from bearingfit.views.governing import MEASURE_COUNT, governing_findings
from bearingfit.views.overview import ASSUMPTIONS, BASIS, NOTES, Overview
from bearingfit.views.overview.figures import Depth
from bearingfit.views.parts import ShaftPart
from bearingfit.views.plots.marks import Plot
from bearingfit.views.plots.shaft_drawing import height_in_lines

_MAX_PAGES = 2
_ROOMY_PLOT = 235
_DRAWING_TITLE = 22
_NOTE_ON_THE_REST = 42  # three lines
# The sections that one page keeps first, where it cannot have all.
_BY_IMPORTANCE = (
    "checks",
    "order and setting",
    "warnings",
    "inputs",
    "drawing",
    "results",
    "notes",
    "assumptions",
    "curves",
    "engineer's notes",
)


class _Detail(NamedTuple):
    depth: Depth
    plot_height: float
    drawing_line: float  # the height of a line of the shaft's drawing
    scale: float = 1.0  # of the whole page

    @property
    def has_assumptions_in_full(self) -> bool:
        return self.depth is Depth.FULL


_SIZES = ((270, 19), (235, 17), (205, 15), (180, 14))
# The fullest first. Slightly smaller type is the last means to save a page.
_DETAILS = [
    *(_Detail(depth, *size) for depth in sorted(Depth, reverse=True) for size in _SIZES),
    *(_Detail(Depth.BRIEF, *_SIZES[-1], scale) for scale in (0.95, 0.9)),
]
_BRIEFEST = _Detail(Depth.BRIEF, *_SIZES[-1])


def _floating(block: Block) -> Block:
    return replace(beside((0, [GAP, block, Block(3)])), floats=True)


@dataclass(frozen=True)
class Summary:
    pages: list[list[Block]]
    plots: list[Plot]
    has_assumptions_in_full: bool
    divides_a_table: bool


@dataclass(frozen=True)
class SummaryLayout:
    overview: Overview
    sections: Sections
    height: float

    def pages(self) -> Summary:
        """One page if its brief form fits, and otherwise two. It takes more rather than leave anything out."""
        briefest = self._laid_out(_DETAILS[-1])
        if len(briefest.pages) > _MAX_PAGES:
            return self._laid_out(_BRIEFEST)
        for _, alike in groupby(_DETAILS, lambda detail: (detail.depth, detail.scale)):
            fitting = [each for each in map(self._laid_out, alike) if len(each.pages) <= len(briefest.pages)]
            if fitting:  # smaller plots are better than a table on two pages
                return min(fitting, key=lambda each: each.divides_a_table)
        return briefest

    def one_page(self) -> list[list[Block]]:
        """What does not fit is left out in a fixed order, and the page says so. Only alternatives get a second."""
        if len(pages := self.pages().pages) == 1:
            return pages
        compared = self.sections.comparison(self.overview.comparison)
        scale = _DETAILS[-1].scale
        shortened = scaled(self._at_scale(scale)._shortened_page(), scale)
        return [[shortened], *paginate(compared, self.height)]

    def _at_scale(self, scale: float) -> "SummaryLayout":
        """In smaller type, room is so short that a table may be divided."""
        sections = replace(self.sections, width=self.sections.width / scale, keeps_tables_whole=scale == 1)
        return SummaryLayout(self.overview, sections, self.height / scale)

    def _laid_out(self, detail: _Detail) -> Summary:
        layout = self._at_scale(detail.scale)
        sections = layout._sections(detail, self.overview.findings)
        pages = paginate([block for blocks in sections.values() for block in blocks], layout.height)
        plots = [self.overview.drawing, *self._curves(detail)]
        divides = any(page[0] is block.heading for page in pages for block in page[1:2])
        shown = [[scaled(page, detail.scale)] for page in pages]
        return Summary(shown, plots, detail.has_assumptions_in_full, divides)

    def _shortened_page(self) -> list[Block]:
        overview, part = self.overview, self.overview.part
        names = [part.whole.case_names[case] for case in part.governing_cases(MEASURE_COUNT)]
        ranked = governing_findings(overview.findings, names)
        sections = self._sections(_BRIEFEST, [])
        del sections["alternatives"]
        sections["inputs"] = self.sections.facts(BASIS, overview.governing_basis)
        optional = {name: sections[name] for name in _BY_IMPORTANCE if sections.get(name)}
        sections |= {name: [] for name in optional}
        shown: list[Finding] = []

        def add_if_it_fits(name: str, blocks: list[Block]) -> bool:
            fits = (
                sum(map(height_of, (sections | {name: blocks}).values())) <= self.height - _NOTE_ON_THE_REST
            )
            sections[name] = blocks if fits else sections[name]
            return fits

        def add_findings(wanted: list[Finding]) -> None:
            for finding in wanted:
                if not add_if_it_fits("findings", self.sections.findings([*shown, finding])):
                    break
                shown.append(finding)

        for name in _BY_IMPORTANCE:
            if name == "warnings":
                add_findings([each for each in ranked if each.level != "info"])
            elif name == "notes":
                add_findings(ranked[len(shown) :])
            elif name in optional:
                add_if_it_fits(name, optional[name])
        left_out = [
            counted(ranked[len(shown) :]),
            *(f"the {name}" for name in optional if not sections[name]),
        ]
        if any(left_out):
            text = f"Not on this page: {', '.join(filter(None, left_out))}. The full sheet lists them."
            sections["left out"] = self.sections.remark(text, self.sections.styles.small_bold)
        return [block for blocks in sections.values() for block in blocks]

    def _sections(self, detail: _Detail, findings: list[Finding]) -> dict[str, list[Block]]:
        """In their order on the page."""
        overview, make = self.overview, self.sections
        in_full = detail.has_assumptions_in_full
        assumptions = ("\n" if in_full else "  ").join(
            f"•\u00a0{each}" for each in overview.assumption_texts(in_full)
        )
        drawing, curves = self._plots(detail)
        figures = overview.figures(detail.depth)
        return {
            "head": make.head(overview.part),
            "order and setting": make.answer(overview.answer),
            "checks": make.tables([overview.part.checks_table()]),
            "findings": make.findings(findings),
            "alternatives": make.comparison(overview.comparison),
            "drawing": drawing,
            "inputs": make.facts(BASIS, overview.basis),
            "engineer's notes": make.text(NOTES, overview.notes),
            "results": make.tables(figures),
            "curves": curves,
            "assumptions": make.text(ASSUMPTIONS, assumptions),
            "footnote": make.remark(overview.footnote(figures), make.styles.caption),
        }

    @property
    def _is_of_shaft(self) -> bool:
        return isinstance(self.overview.part, ShaftPart)

    def _curves(self, detail: _Detail) -> list[Plot]:
        """A bearing's first curve stands beside its drawing. It has more only where there is room to spare."""
        is_roomy = detail.depth is Depth.FULL and detail.plot_height >= _ROOMY_PLOT
        return self.overview.curves[: 2 if self._is_of_shaft else 3 if is_roomy else 1]

    def _plots(self, detail: _Detail) -> tuple[list[Block], list[Block]]:
        """The drawing, and the curves. Each moves to the next page rather than leave a hole."""
        style, width = self.sections.styles.small, self.sections.width
        drawing, curves = self.overview.drawing, self._curves(detail)

        def row(plots: list[Plot]) -> list[Block]:
            block = plot_row(plots, style, width, detail.plot_height, 2) if plots else None
            return [_floating(block)] if block else []

        if not self._is_of_shaft:
            return row([drawing, *curves[:1]]), row(curves[1:])
        height = _DRAWING_TITLE + detail.drawing_line * height_in_lines(drawing)
        return [_floating(plot_block(drawing, style, width, height))], row(curves)
