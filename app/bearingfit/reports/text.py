"""Results as plain text, for the terminal."""

import textwrap
from dataclasses import replace

from bearingfit.model.analysis import Analysis
from bearingfit.model.findings.finding import Finding
from bearingfit.model.units import METRIC, Units
from bearingfit.views.parts import Part, ShaftPart, parts
from bearingfit.views.tables import alternatives, bearing, outline, summary
from bearingfit.views.tables.checks import checks_table
from bearingfit.views.tables.table import ESTIMATE_NOTE, Table

# The findings that concern the bearing alone.
_SHOWN = (
    "amount_assumed",
    "check_bearing",
    "contact_angle_assumed",
    "makers_table",
    "no_radial_clearance",
    "outside_table",
    "preload_table",
    "set_at_mounting",
    "unknown_suffix",
)


def table_text(table: Table, units: Units = METRIC) -> str:
    lines = table.texts(units)
    lines[0][0] = table.title
    widths = [max(len(line[column]) for line in lines) for column in range(len(lines[0]))]
    worded = len(table.columns) == 1
    return "\n".join(
        "  ".join(
            cell.ljust(width) if column < 2 or worded else cell.rjust(width)
            for column, (cell, width) in enumerate(zip(line, widths, strict=True))
        ).rstrip()
        for line in lines
    )


def findings_text(findings: list[Finding], units: Units = METRIC) -> str:
    lines = (f"{finding.level}: {finding.text.shown(units)}" for finding in findings)
    return "\n".join(textwrap.fill(line, 100, subsequent_indent="    ") for line in lines)


def _figures(part: Part, units: Units) -> list[str]:
    head = [
        f"=== {part.title} ===" if part.title else part.whole.design.project.title,
        units.name(part.headline()),
    ]
    head += [summary.method_line(part.shaft)] if isinstance(part, ShaftPart) else []
    head += [f"{name}: {part.chain_line(index, units)}" for index, name in enumerate(part.whole.case_names)]
    if life := part.life_line(units):
        head.append(f"Governing {life}")
    return ["\n".join(filter(None, head)), *(table_text(each, units) for each in part.tables())]


def _comparison(analysis: Analysis, units: Units) -> list[str]:
    """The reason why an alternative cannot be calculated is too long for a column, and stands below."""
    shown = alternatives.comparison(analysis, units)
    if shown is None:
        return []
    rows = tuple(row for row in shown.rows if row.label != alternatives.REASON)
    refusals = (
        units.prose(f"Not calculated: {each.refusal}") for each in analysis.alternatives if each.refusal
    )
    notes = (
        textwrap.fill(line, 100, subsequent_indent="    ") for line in (alternatives.RANGES_NOTE, *refusals)
    )
    return ["\n".join([table_text(replace(shown, rows=rows), units), *notes])]


def calc_text(analysis: Analysis, units: Units = METRIC) -> str:
    blocks = [block for part in parts(analysis) for block in _figures(part, units)]
    verdict = (
        summary.verdict_words(analysis.judgement),
        textwrap.fill(summary.not_checked_in_full(analysis.judgement), 100, subsequent_indent="    "),
        findings_text(list(analysis.findings), units),
    )
    checks = table_text(checks_table(analysis.judgement.checks, analysis), units)
    return "\n\n".join(
        [*blocks, *_comparison(analysis, units), checks, ESTIMATE_NOTE, "\n".join(filter(None, verdict))]
    )


def show_text(analysis: Analysis) -> str:
    alone = analysis.positions[0]
    tables = [table for table in (*outline.bearing_tables(alone), bearing.classes(alone)) if table.rows]
    about_bearing = [finding for finding in analysis.findings if finding.code in _SHOWN]
    return "\n\n".join(filter(None, [*map(table_text, tables), ESTIMATE_NOTE, findings_text(about_bearing)]))
