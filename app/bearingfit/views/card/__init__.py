"""The mounting card: what a fitter checks and sets, in the order of the job. Both reports print it."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

from bearingfit.model.analysis import Analysis
from bearingfit.model.findings.rules.seats import HOTTEST_RING_C
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.units import Units, joined, say
from bearingfit.views.card import fitting, setting
from bearingfit.views.card.lines import Card, CardStep, Entry, Line, Remark, to_tick
from bearingfit.views.tables.inspection import MOUNT_ON_THESE_SEATS, whether_to_mount
from bearingfit.views.tables.summary import (
    design_headline,
    design_title,
    not_checked_line,
    trial_note,
    verdict_words,
)
from bearingfit.views.tables.table import ESTIMATE_MARK

NAME = "Mounting card"
SIGNATURES = ("Machine or job number", "Mounted by", "Checked by", "Date")
_SEATS = (
    "Clean each seat. Part and gauge must be equally warm. Measure at two places along the seat, in four directions "
    "each, and write down the smallest and the largest diameter. Ovality is the largest difference at one place. "
    "Taper is the difference between the averages of the two places."
)
_MOUNTING = (
    "Never heat a bearing with a flame, or above {hottest:°C,0}. Press only on the ring that is being fitted, never "
    "through the balls or rollers. Hold a heated ring against its shoulder until it grips."
)
_NOT_JUDGED = "The verdict is for the dial reading. Ask the engineer to check the new setting."
_RUNNING = "Lubricate, and run until the temperature is steady. If it {is_wrong}, tell the engineer."


def _of_each(analysis: Analysis, make: Callable[[PositionAnalysis], Iterable[Entry]]) -> Iterator[Entry]:
    """On a shaft, each entry has the name of its position."""
    for name, position in zip(analysis.position_names, analysis.positions, strict=True):
        for entry in make(position):
            if isinstance(entry, Line):
                yield replace(entry, position=name)
            else:
                yield (
                    replace(entry, text=say("{name}: {text}", name=name, text=entry.text)) if name else entry
                )


def _verdict(analysis: Analysis, remarks: Iterable[Remark]) -> Remark:
    """The card is often printed alone, so it must not hide that the design has objections."""
    judgement = analysis.judgement
    words, left_out = verdict_words(judgement), not_checked_line(judgement)
    if judgement.verdict == "info":
        text = say(
            "Verdict of the calculation: {words}. {left_out}",
            words=words,
            left_out=left_out and f"{left_out}.",
        )
        return Remark(text)
    shown = [each.text for each in remarks]
    objections = [each.text for each in judgement.findings if each.level != "info"]
    sentences = [say("Verdict of the calculation: {words}. Ask the engineer before you mount.", words=words)]
    sentences.append(say("The reason is in bold below.") if objections[0] in shown else objections[0])
    if others := sum(each not in shown for each in objections[1:]):
        sentences.append(say("The design sheet lists {others} more.", others=others))
    return Remark(joined(sentences), True)


def mounting_card(analysis: Analysis) -> Card:
    """A step without entries is left out."""
    setting_entries = (
        *_of_each(analysis, setting.of_position),
        *(setting.of_shaft(analysis.shaft) if analysis.shaft else ()),
        *setting.findings(analysis.judgement),
        *([Remark(say(_NOT_JUDGED), True)] if trial_note(analysis) else ()),
    )
    facing = setting.facing(analysis.shaft) if analysis.shaft else ()
    by_hand = to_tick("It turns smoothly by hand, and all nuts and covers are locked")
    running = tuple(_of_each(analysis, setting.running))
    has_maximum = any(isinstance(each, Line) and each.row.values for each in running)
    test_run = say(_RUNNING, is_wrong="is over Max" if has_maximum else "keeps rising")
    steps = (
        CardStep("Measure the seats", say(_SEATS), tuple(_of_each(analysis, fitting.seats))),
        CardStep("Repair, then measure again", None, tuple(_of_each(analysis, fitting.repairs))),
        CardStep("Check the bearing's number", None, (*_of_each(analysis, fitting.bearings), *facing)),
        CardStep(
            "Mount", say(_MOUNTING, hottest=HOTTEST_RING_C), tuple(_of_each(analysis, fitting.mounting))
        ),
        CardStep("Set, when all parts are cold", None, setting_entries),
        CardStep("Test run", test_run, (by_hand, *running)),
    )
    numbered = enumerate((step for step in steps if step.entries), 1)
    word = whether_to_mount(analysis)
    return Card(
        design_title(analysis),
        design_headline(analysis),
        f"{MOUNT_ON_THESE_SEATS}: {word}." if word else "",
        _verdict(analysis, (each for step in steps for each in step.entries if isinstance(each, Remark))),
        tuple(replace(step, title=f"{number}  {step.title}") for number, step in numbered),
    )


def footnote(units: Units) -> str:
    """Gauges are marked in millimetres or inches."""
    small = "0.0010 in is one thousandth of an inch." if units.inch else "100 µm is 0.1 mm."
    return f"{small} One figure across Min and Max is a target. {ESTIMATE_MARK} marks an estimate."
