"""What to order and to set, as a few lines that stay in view on every tab."""

from collections.abc import Iterator
from html import escape

from bearingfit.gui import theme
from bearingfit.gui.linked_text import LinkedText, coloured
from bearingfit.model.analysis import Analysis
from bearingfit.model.findings import unchecked
from bearingfit.model.findings.finding import Level
from bearingfit.model.units import Units
from bearingfit.views.check_page import Line, Link
from bearingfit.views.tables import answer
from bearingfit.views.tables.summary import trial_note
from bearingfit.views.tables.table import ESTIMATE_MARK, Row

_CAUTIONS = {"error": "✕ Not yet: a check fails.", "warning": "⚠ Read the warnings first."}
_PARAGRAPH = '<div style="margin-bottom: 1px">{}</div>'


def _inputs_for_more(analysis: Analysis) -> Iterator[Line]:
    """The inputs that would give a shim or a turn of the nut, check these, or give the stiffness at a tool."""
    shaft = analysis.shaft
    if shaft is None or unchecked.CLEARANCE in analysis.judgement.not_checked:
        return
    found, given = shaft.by_hand, shaft.layout.given
    if shaft.layout.is_adjusted and found and not (found.shim or found.nut_turn_deg):
        readings = (
            (Link("trial shim", "arrangement.shim_mm"), given.shim_mm),
            (Link("dial reading", "arrangement.measured_end_play_um"), given.measured_end_play_um),
        )
        yield Line("For the shim, enter:", links=tuple(link for link, value in readings if value is None))
        yield Line("For the turn of a nut, enter:", links=(Link("nut pitch", "arrangement.nut_pitch_mm"),))
    if found and trial_note(analysis):
        fitted = (
            Link("fitted shim", "arrangement.fitted_shim_mm")
            if found.shim
            else Link("nut turn", "arrangement.nut_turn_deg")
        )
        yield Line("The checks are for the dial reading. To check the new setting, enter:", links=(fitted,))
    lacks_nose = shaft.layout.method == "system" and not any(case.nose for case in shaft.cases)
    if lacks_nose and shaft.design.requirements.application == "spindle":
        yield Line("For the stiffness at a tool, enter:", links=(Link("nose at", "arrangement.nose_mm"),))


def _level_of(word: str) -> Level:
    """Of a yes or a no."""
    if word == "yes":
        return "info"
    return "error" if word.split(",")[0] == "no" and "usable" not in word else "warning"


def _unbroken(text: str) -> str:
    """Qt would begin a new line after an ellipsis or a slash, and a word joiner forbids that."""
    return escape(text).replace(" ", "&nbsp;").replace("…", "…&#8288;").replace("/", "/&#8288;")


def _item(row: Row, topic: answer.Topic, units: Units) -> str:
    """A line may break within words, but a figure stays with its label."""
    texts, label = [each for each in row.texts(units) if each], units.name(row.label)
    if not row.unit:
        words = f"<b>{escape(texts[0])}</b>"
        if topic == "measured" or texts[0] == answer.NOT_CHOSEN:
            words = coloured(words, theme.level_colour(_level_of(texts[0])))
        return words if topic == "order" else f"{_unbroken(label)}: {words}"
    figure = _unbroken(f"{ESTIMATE_MARK} " * row.is_marked + units.with_unit(texts, row.unit))
    if topic == "order":
        label = label.replace(" seat", "").replace(",", "")
        return _unbroken(f"{label[0].lower()}{label[1:]}: ") + figure
    return f"{_unbroken(label)}:&nbsp;<b>{figure}</b>"


def _title(verdict: Level) -> str:
    """The figures are those of the design as it is, also where it should not be ordered."""
    caution = coloured(_CAUTIONS[verdict], theme.level_colour(verdict)) if verdict in _CAUTIONS else ""
    return f"<b>{answer.TITLE}</b> {caution}"


class AnswerView(LinkedText):
    def __init__(self) -> None:
        super().__init__(answer.TITLE)
        self._shown_for: object = None

    def show_answer(self, analysis: Analysis | None, units: Units) -> None:
        shown_for = (analysis, units, theme.is_dark())
        if shown_for != self._shown_for:
            self._shown_for, self.targets = shown_for, []
            self.show_html("".join(self._paragraphs(analysis, units)) if analysis else "")

    def _paragraphs(self, analysis: Analysis, units: Units) -> Iterator[str]:
        """The life is left to the strip."""
        yield _PARAGRAPH.format(_title(analysis.verdict))
        hints = "<br>".join(map(self.with_links, _inputs_for_more(analysis)))
        for group in (each for each in answer.groups(analysis) if each.topic != "life"):
            if hints and group.topic == "order":
                yield _PARAGRAPH.format(hints)
                hints = ""
            items = "&nbsp;· ".join(_item(row, group.topic, units) for row in group.rows)
            items = items.replace("&nbsp;· …", " …")  # such a row continues the one before it
            yield _PARAGRAPH.format(escape(group.prefix) + items)
