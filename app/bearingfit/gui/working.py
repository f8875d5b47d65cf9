"""The working behind the figures on show, in a window beside the main one."""

from html import escape

from PySide6.QtCore import QEvent
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QLabel, QTextBrowser, QVBoxLayout, QWidget

from bearingfit.gui import theme
from bearingfit.gui.document import Document
from bearingfit.model.design.conditions import case_heading
from bearingfit.painting import Colours
from bearingfit.views.parts import parts
from bearingfit.views.working import Line, Step, conventions, runs

_ANCHOR = "chosen"
_INPUT_ERROR = "Input error: this is the working of the last design that could be calculated."
_ABSENT = "That figure has no working in this load case. Choose the load case that it belongs to."


class WorkingDialog(QDialog):
    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.document, self._key, self._html = document, "", ""
        self.resize(860, 620)
        self.status, self.view = QLabel(), QTextBrowser()
        self.status.setWordWrap(True)
        self.view.setAccessibleName("Working")
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        column = QVBoxLayout(self)
        for widget in (self.status, self.view, buttons):
            column.addWidget(widget)
        document.changed.connect(self._refresh)

    def show_key(self, key: str) -> None:
        """Opens at the step with this key, and marks it; "" is the top."""
        self._key = key
        self.show()
        self._refresh()
        self.view.verticalScrollBar().setValue(0)
        self.view.scrollToAnchor(_ANCHOR)
        self.raise_()
        self.activateWindow()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._refresh()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange:
            self._refresh()

    def _parts(self) -> list[tuple[str, list[Step]]]:
        """Headings with their steps. A shaft's own come before those of the chosen position."""
        document, analysis, case = self.document, self.document.shown, self.document.shown_case
        if analysis is None:
            return []
        chosen = analysis.position_names[min(document.position, len(analysis.positions) - 1)]
        shown = [part for part in parts(analysis) if part.name in ("", chosen)]
        cases = (("In all load cases", None), (case_heading(analysis.case_names[case], case), case))
        return [
            (f"{part.name or 'Shaft'} · {title}" if len(shown) > 1 else title, part.steps(index))
            for part in shown
            for title, index in cases
        ]

    def _refresh(self) -> None:
        is_about_to_change = self.document.is_calculating and not self.document.is_overdue
        if not self.isVisible() or is_about_to_change:
            return
        document, sections = self.document, self._parts()
        stale = bool(document.problems) or document.is_overdue
        absent = self._key and all(step.key != self._key for _, part in sections for step in part)
        self.status.setText(_INPUT_ERROR if document.problems else _ABSENT if absent else "")
        self.status.setPalette(theme.text_palette(theme.level_colour("warning")))
        self.status.setVisible(bool(self.status.text()))
        self.view.setEnabled(not document.problems)
        self.setWindowTitle("Working – Calculating…" if document.is_overdue else "Working")
        colours = theme.colours()
        html = f"<p>{escape(conventions(document.units))}</p>" + "".join(
            f"<h3>{escape(title)}</h3>"
            + "".join(_step(step.in_units(document.units), step.key == self._key, colours) for step in part)
            for title, part in sections
        )
        html = f'<body style="color: {colours.muted if stale else colours.ink}">{html}</body>'
        if html != self._html:
            scrolled = self.view.verticalScrollBar().value()
            self._html = html
            self.view.setHtml(html)
            # Asking for the size lays out the whole text, so that the scroll bar reaches as far as before.
            self.view.document().size()
            self.view.verticalScrollBar().setValue(scrolled)


def _step(step: Step, chosen: bool, colours: Colours) -> str:
    band = colours.tint("main", 0.3) if chosen else colours.tint("muted", 0.18)
    ground = f' bgcolor="{colours.tint("main", 0.1).name()}"' if chosen else ""
    title = f'<a name="{_ANCHOR}">▸ {escape(step.title)}</a>' if chosen else escape(step.title)
    notes = "".join(f'<tr><td colspan="3">{_formula(note)}</td></tr>' for note in step.notes)
    return (
        f'<table width="100%" cellspacing="0" cellpadding="3" style="margin-bottom: 10px"{ground}>'
        f'<tr bgcolor="{band.name()}"><td width="36%"><b>{title}</b></td>'
        f'<td colspan="2" align="right"><i>{escape(step.source)}</i></td></tr>'
        f"{notes}{''.join(map(_line, step.lines))}</table>"
    )


def _formula(text: str) -> str:
    return "".join(
        escape(run) if level == "line" else f"<{level}>{escape(run)}</{level}>" for run, level in runs(text)
    )


def _unbroken(result: str) -> str:
    """Several figures may wrap between them, but none within itself or before its unit."""
    return " | ".join(f"<nobr>{escape(figure)}</nobr>" for figure in result.split(" | "))


def _line(line: Line) -> str:
    middle = f"= {_formula(line.numbers)}" if line.numbers else f"<i>{escape(line.method)}</i>"
    return (
        f'<tr><td width="36%">{_formula(line.formula)}</td><td width="44%">{middle}</td>'
        f'<td width="20%" align="right"><b>{_unbroken(line.result)}</b></td></tr>'
    )
