"""The result strip above the tabs."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QFont, QFontMetrics, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QLabel, QSizePolicy, QWidget

from bearingfit.gui import theme
from bearingfit.gui.document import Document
from bearingfit.gui.form import stack
from bearingfit.gui.position_switch import PositionSwitch
from bearingfit.model.analysis import Analysis
from bearingfit.model.design.conditions import case_name
from bearingfit.model.units import Units
from bearingfit.views.tables import summary

_GAP = 24
_ABOUT_THE_CHAIN = "Probable range (99.73 % of assemblies), for the chosen load case. ≈ marks an estimate."
_ABOUT_THE_LIFE = "The life is the governing one over the duty cycle. See the Load & life tab."


def _name(analysis: Analysis) -> str:
    """A shaft's classes and fits stand on the switch."""
    if analysis.shaft is None:
        return summary.headline(analysis.positions[0])
    names = [position.bearing.name for position in analysis.positions]
    return (", " if any("+" in name for name in names) else " + ").join(names)  # a sleeve is named after a +


def _chain(analysis: Analysis, case: int, units: Units) -> str:
    cases = analysis.design.cases
    which = f" · {case_name(cases[case], case)}" if len(cases) > 1 else ""
    if analysis.shaft:
        return summary.shaft_line(analysis.shaft, case, units) + which
    return summary.chain_line(analysis.positions[0], case, units) + which


def _verdict(analysis: Analysis, case: int, units: Units) -> str:
    """With the governing life. Without a speed there is none, and the catalogue's ratio stands in."""
    if analysis.shaft:
        life = summary.shaft_life_line(analysis.shaft, units)
    else:
        alone = analysis.positions[0]
        ratio = alone.cases[case].life_ratio if alone.position.runs_with_clearance else None
        life = summary.position_life_line(alone, units) or (f"Lε/L {ratio:.2f}" if ratio else "")
    return " · ".join(filter(None, (summary.verdict_line(analysis.judgement), life)))


class _Caption(QLabel):
    """A line of text in the space that it is given. QLabel's own would have the window laid out at each change."""

    def __init__(self, parent: QWidget | None = None, explanation: str = "") -> None:
        super().__init__(parent)
        self._text, self._explanation = "", explanation
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def text(self) -> str:
        return self._text

    def setText(self, text: str) -> None:
        if text != self._text:
            self._text = text
            self.setAccessibleName(text)
            self.setToolTip(theme.plain_tooltip(f"{text}\n{self._explanation}".strip()))
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        fitting = self.fontMetrics().elidedText(self._text, Qt.TextElideMode.ElideRight, self.width())
        with QPainter(self) as painter:
            painter.drawText(self.rect(), self.alignment(), fitting)


class _Line(QWidget):
    """A name, a chain and a verdict, each as wide as its text. Where they do not fit, the letters get smaller."""

    def __init__(self, sizes: tuple[float, ...], is_alternative: bool) -> None:
        super().__init__()
        self.captions = _Caption(self), _Caption(self, _ABOUT_THE_CHAIN), _Caption(self, _ABOUT_THE_LIFE)
        self.captions[2].setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self._fonts = [
            [self._font(size, is_alternative, is_chain) for is_chain in (False, True, False)]
            for size in sizes
        ]
        self.setFixedHeight(QFontMetrics(self._fonts[0][0]).height() + 2)

    def _font(self, size: float, is_alternative: bool, is_chain: bool) -> QFont:
        font = QFont(self.font())
        font.setPointSizeF(size * font.pointSizeF())
        font.setBold(not (is_alternative or is_chain))
        font.setItalic(is_alternative)
        return font

    def _widths(self, fonts: list[QFont]) -> list[int]:
        pairs = zip(self.captions, fonts, strict=True)
        return [QFontMetrics(font).horizontalAdvance(caption.text()) + 2 for caption, font in pairs]

    def arrange(self) -> None:
        """If even the smallest letters do not fit, the name and the chain are cut. Their tooltips have all of them."""
        room = self.width() - 2 * _GAP
        fonts = next((each for each in self._fonts if sum(self._widths(each)) <= room), self._fonts[-1])
        name, chain, verdict = self._widths(fonts)
        verdict = min(verdict, room // 2)
        name = min(name, max(room - verdict - chain, (room - verdict) // 3))
        places = (0, name), (name + _GAP, room - name - verdict), (self.width() - verdict, verdict)
        for caption, font, (left, width) in zip(self.captions, fonts, places, strict=True):
            if caption.font() != font:
                caption.setFont(font)
            caption.setGeometry(left, 0, width, self.height())

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.arrange()


class ResultStrip(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self._present, self._alternative = _Line((1.2, 1.1, 1.0), False), _Line((1.0,), True)
        self.name, self.chain, self.verdict = self._present.captions
        self.alternative = self._alternative.captions
        self._alternative_shown: object = None
        self.switch = PositionSwitch(document)
        self._switch_veil = theme.Veil(self.switch)
        self.position_chain = _Caption(explanation="Of the chosen position, in the chosen load case")
        self._positions = QWidget()
        row = QHBoxLayout(self._positions)
        row.setContentsMargins(0, 2, 0, 0)
        row.addWidget(self.switch)
        row.addWidget(self.position_chain, 1)
        column = stack(self, self._present, self._positions, self._alternative)
        column.setContentsMargins(10, 4, 10, 4)
        self._positions.hide()

    def refresh(self) -> None:
        document, analysis = self.document, self.document.shown
        stale, case = bool(document.problems) or document.is_overdue, document.shown_case
        self.name.setText(document.units.name(_name(analysis)) if analysis else "")
        self.chain.setText(_chain(analysis, case, document.units) if analysis else "")
        self._show_positions(stale)
        self.name.setEnabled(not stale)
        self.chain.setEnabled(not stale)
        if document.problems or analysis is None:
            verdict, colour = "✕ Input error: see below", theme.level_colour("error")
        elif document.is_overdue:
            verdict, colour = "Calculating…", theme.colours().of("muted")
        else:
            verdict, colour = _verdict(analysis, case, document.units), theme.level_colour(analysis.verdict)
        self.verdict.setText(verdict)
        if self.verdict.palette().windowText().color() != colour:
            self.verdict.setPalette(theme.text_palette(colour))
        self._present.arrange()
        alternative = (
            document.comparing.analysis,
            document.comparing.name,
            document.comparing.case,
            document.units,
        )
        if alternative != self._alternative_shown:
            self._alternative_shown = alternative
            self._show_alternative(*alternative)

    def _show_positions(self, stale: bool) -> None:
        document, is_shaft = self.document, bool(self.document.design.positions)
        if is_shaft == self._positions.isHidden():
            self._positions.setVisible(is_shaft)
        if is_shaft:
            self.switch.refresh()
            self._switch_veil.cover(document.is_overdue)
            shown = document.shown_position if document.shown_shaft else None
            has_chain = shown is not None and not shown.position.is_single_direction
            self.position_chain.setText(
                summary.chain_line(shown, document.shown_case, document.units) if shown and has_chain else ""
            )
            self.position_chain.setEnabled(not stale)

    def _show_alternative(self, alternative: Analysis | None, name: str, case: int, units: Units) -> None:
        texts = (
            (
                f"Alternative: {name}",
                _chain(alternative, case, units),
                _verdict(alternative, case, units),
            )
            if alternative
            else ("", "", "")
        )
        for label, text in zip(self.alternative, texts, strict=True):
            label.setText(text)
            label.setVisible(bool(text))
        self._alternative.setVisible(alternative is not None)
        self._alternative.arrange()
