"""What the window says of one check: what is compared, its findings, and the input that it lacks."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from bearingfit.model.analysis import Analysis
from bearingfit.model.design.editing import field_label
from bearingfit.model.design.positions import field_on_shaft
from bearingfit.model.findings import unchecked
from bearingfit.model.findings.check_of_code import ASSUMPTION
from bearingfit.model.findings.checks import Check, Status
from bearingfit.model.findings.finding import Finding, Level
from bearingfit.model.findings.unchecked import Unchecked
from bearingfit.model.units import Units
from bearingfit.views.check_sentence import comparison_sentence
from bearingfit.views.tables import checks, summary
from bearingfit.views.tables.answer import lacks_amount

OVERVIEW = ""  # the page of a design to which nothing objects
LEVELS: dict[Status, Level] = {"fail": "error", "warning": "warning", "pass": "info"}
_STATUS_WORDS: dict[Status, str] = {
    "fail": "fails",
    "warning": "warning",
    "not_checked": "not checked",
    "pass": "passes",
}
# Assumptions are folded away, except these: they say that something which was entered does not count.
_NEVER_FOLDED = ("no_effect", "unknown_suffix")
_FIELDS = {
    unchecked.CLEARANCE: "preload.force_n",
    unchecked.SHAFT_FIT: "shaft.fit",
    unchecked.HOUSING_FIT: "housing.fit",
    unchecked.RACEWAY: "shaft.hardness_hrc",
    unchecked.TEMPERATURES: "case[1].inner_ring_c",
    unchecked.LOAD: "case[1].radial_load_n",
    unchecked.SPEED: "case[1].speed_rpm",
}
_FIELDS_OF_A_SHAFT = {
    unchecked.COAXIALITY: "position[2].offset_y_um",
    unchecked.LOAD: "case[1].force",
}


@dataclass(frozen=True)
class Link:
    label: str
    field: str


@dataclass(frozen=True)
class Line:
    text: str
    level: Level | None = None  # of a finding
    links: tuple[Link, ...] = ()


@dataclass(frozen=True)
class Page:
    heading: str
    level: Level | None  # None where it neither passes nor objects
    opening: Line  # follows the heading
    lines: tuple[Line, ...]


def link_to(field: str) -> Link:
    """Named as the form names the field, without its position or load case."""
    if field.endswith(".force"):
        return Link("Go to the loads", field)
    _, _, within = field.partition("].")
    label = field_label(within if field.startswith("position[") and "." in within else field)
    is_known = label not in field
    return Link(f"Go to {label.rpartition(' › ')[2]}" if is_known else "Go to the input", field)


def _finding_lines(findings: Iterable[Finding], units: Units) -> Iterator[Line]:
    for each in findings:
        yield Line(each.text.shown(units), each.level, (link_to(each.field),) if each.field else ())


def field_that_gives(missing: Unchecked, analysis: Analysis) -> str:
    """On a shaft, at the first position that lacks it."""
    if analysis.shaft is None:
        return _FIELDS[missing]
    if missing in _FIELDS_OF_A_SHAFT:
        return _FIELDS_OF_A_SHAFT[missing]
    lacking = (index for index, own in enumerate(analysis.position_judgements) if missing in own.not_checked)
    index = next(lacking, None)
    return "arrangement.end_play_um" if index is None else field_on_shaft(index, _FIELDS[missing])


def awaits_setting(analysis: Analysis) -> bool:
    """Whether it is an adjusted shaft without a setting, or has a set without one. The Advisor chooses those."""
    layout = analysis.shaft.layout if analysis.shaft else None
    return bool(layout and layout.is_adjusted and not layout.is_set) or any(
        map(lacks_amount, analysis.positions)
    )


def _missing_lines(analysis: Analysis, check: Check) -> Iterator[Line]:
    for each in analysis.judgement.not_checked:
        if each == unchecked.CLEARANCE and check.name in each.checks and awaits_setting(analysis):
            link = Link("enter your own.", field_that_gives(each, analysis))
            text = (
                "No end play or preload is chosen yet, so the figures assume none. Use the button below, or"
            )
            yield Line(text, links=(link,))
        elif check.name in each.checks:
            link = Link(f"Enter the {each.label}", field_that_gives(each, analysis))
            yield Line(f"Without the {each.label}, the figures assume {each.instead}.", links=(link,))
    if check.name == "life" and analysis.design.requirements.life_h is None:
        link = Link("Enter the required life", "requirements.life_h")
        yield Line("There is no required life to compare it with.", links=(link,))


def assumptions(analysis: Analysis) -> list[Finding]:
    return [each for each in analysis.findings if each.check == ASSUMPTION]


def findings_on(analysis: Analysis, name: str) -> list[Finding]:
    """Of that page, the gravest first."""
    if name == OVERVIEW:
        return [each for each in analysis.findings if each.check != ASSUMPTION]
    found = [each for each in analysis.findings if each.check == name]
    if analysis.verdict == "info" and awaits_setting(analysis):
        # This note names the setting for zero play, which would compete with the recommended one. The overview has it.
        return [each for each in found if each.code != "set_at_mounting"]
    return found


def _ignored_inputs(analysis: Analysis) -> list[Finding]:
    return [each for each in assumptions(analysis) if each.code in _NEVER_FOLDED]


def _overview(analysis: Analysis, units: Units) -> Page:
    judgement = analysis.judgement
    links = tuple(Link(each.label, field_that_gives(each, analysis)) for each in judgement.not_checked)
    opening = Line("To check more, enter:" if links else "", links=links)
    findings = (*_ignored_inputs(analysis), *findings_on(analysis, OVERVIEW))
    return Page(summary.verdict_line(judgement), "info", opening, tuple(_finding_lines(findings, units)))


def first_page(analysis: Analysis) -> str:
    """The gravest check. Short of an error, a setting that is still to be chosen comes before it."""
    if awaits_setting(analysis) and analysis.verdict != "error":
        own = [each for each in analysis.judgement.checks if each.name in unchecked.CLEARANCE.checks]
        undecided = sorted((each for each in own if each.status != "pass"), key=lambda each: not each.objects)
        if undecided:
            return undecided[0].name
    return OVERVIEW if analysis.verdict == "info" else analysis.findings[0].check


def page(analysis: Analysis, name: str, units: Units) -> Page:
    """`name` is that of one of the design's checks, or OVERVIEW, or ASSUMPTION."""
    if name == OVERVIEW:
        return _overview(analysis, units)
    lines = list(_finding_lines(findings_on(analysis, name), units))
    if name == ASSUMPTION:
        return Page("Assumptions", None, Line("What was estimated, or taken for granted."), tuple(lines))
    check = next(each for each in checks.one_for_each_name(analysis.judgement.checks) if each.name == name)
    if check.status == "not_checked":
        lines[:0] = _missing_lines(analysis, check)
    if name == "life" and analysis.design.life.lubrication == "grease":
        lines.append(
            Line("This is the fatigue life. The grease may not last as long, and its life is not calculated.")
        )
    if name == first_page(analysis):
        lines += _finding_lines(_ignored_inputs(analysis), units)
    sentence = comparison_sentence(check, analysis, units)
    if not (sentence or lines):
        sentence = "None of its rules objects."
    heading = f"{checks.STATUS_SIGNS[check.status]} {checks.in_words(name)}: {_STATUS_WORDS[check.status]}"
    return Page(heading, LEVELS.get(check.status), Line(sentence), tuple(lines))


def problems_page(problems: dict[str, str], position_names: Sequence[str]) -> Page:
    """`problems` are by field."""
    lines = tuple(
        Line(
            f"{field_label(field, position_names)}: {problem}".lstrip(": "),
            "error",
            (link_to(field),) if field else (),
        )
        for field, problem in problems.items()
    )
    return Page("✕ Input error", "error", Line("Grey results are those of the last valid input."), lines)
