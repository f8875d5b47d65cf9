"""The sheet's type: fonts, wrapping and writing. Lengths are in dots of 1/96 inch, whatever the device."""

import re
from dataclasses import dataclass
from functools import cached_property

from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter

from bearingfit.painting import LIGHT
from bearingfit.views.working import runs

_FAMILIES = ["Arial", "Liberation Sans", "Helvetica", "DejaVu Sans"]
_LINE_BREAKS = re.compile(r"\r\n|[\n\r\u2028\u2029]")
# A unit stays with its number, and the mark of an estimate with its label.
_STAYS_BEHIND = re.compile(r"(?<=\d) (?:[µm]m|°[CF]|[NKh]|lbf|r/min)\b|(?<=\d) %| ≈$")
_CONTROLS = re.compile(r"[\x00-\x1f\x7f]")


def font(size: int, bold: bool = False, italic: bool = False) -> QFont:
    made = QFont(_FAMILIES)
    made.setPixelSize(size)
    made.setBold(bold)
    made.setItalic(italic)
    # Unhinted, so that text measures the same on every device; without ligatures, so that "fit" can be found.
    made.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    made.setStyleStrategy(QFont.StyleStrategy.PreferNoShaping)
    return made


@dataclass
class Style:
    font: QFont
    colour: str = LIGHT.ink

    @cached_property
    def _metrics(self) -> QFontMetricsF:
        return QFontMetricsF(self.font)

    @cached_property
    def leading(self) -> float:
        return 1.28 * self.font.pixelSize()

    def width(self, text: str) -> float:
        return self._metrics.horizontalAdvance(text)

    def wrap(self, text: str, width: float, maximum: int | None = None) -> list[str]:
        """All of the text, or `max_lines` lines with an ellipsis where it was cut."""
        lines = [
            line for part in _LINE_BREAKS.split(text) for line in self._wrap(_CONTROLS.sub(" ", part), width)
        ]
        if maximum is None or len(lines) <= maximum:
            return lines
        last = lines[maximum - 1]
        return [*lines[: maximum - 1], last[: self._fitting(last, width - self.width("…"))] + "…"]

    def _wrap(self, text: str, width: float) -> list[str]:
        lines = []
        while (fits := self._fitting(text, width)) < len(text):
            space = text.rfind(" ", 0, fits + 1)
            if space > 0 and _STAYS_BEHIND.match(text, space):
                space = text.rfind(" ", 0, space) if " " in text[1:space] else space
            # A formula without spaces breaks best after an operator.
            cut = space if space > 0 else max(text.rfind(sign, 0, fits) for sign in "·/") + 1 or fits
            lines.append(text[:cut])
            text = text[cut:].lstrip(" ")
        return [*lines, text] if text or not lines else lines

    def _fitting(self, text: str, width: float) -> int:
        """How many characters fit; at least one. No line holds more of them than it has dots."""
        low, high = min(len(text), 1), min(len(text), max(int(width), 1))
        if self.width(text[:high]) <= width:
            return high
        while high - low > 1:
            middle = (low + high) // 2
            low, high = (middle, high) if self.width(text[:middle]) <= width else (low, middle)
        return low

    def write(self, painter: QPainter, x: float, top: float, text: str, align: float = 0.0) -> None:
        """`align` is the share of the text that lies left of x: 0.5 centres it, and 1 ends it there."""
        painter.setFont(self.font)
        painter.setPen(QColor(self.colour))
        left = x - align * self.width(text) if align else x
        painter.drawText(QPointF(left, top + 0.98 * self.font.pixelSize()), text)


class FormulaStyle(Style):
    """Sets indices below the line and powers above it."""

    @cached_property
    def _levels(self) -> dict[str, tuple[Style, float]]:
        """Each level's style, and how far below the line's top its own top lies."""
        size = self.font.pixelSize()
        small = Style(font(size - 2), self.colour)
        return {
            "line": (Style(self.font, self.colour), 0),
            "sub": (small, 0.38 * size),
            "sup": (small, -0.12 * size),
        }

    def width(self, text: str) -> float:
        return sum(self._levels[level][0].width(run) for run, level in runs(text))

    def write(self, painter: QPainter, x: float, top: float, text: str, align: float = 0.0) -> None:
        x -= align * self.width(text)
        for run, level in runs(text):
            style, down = self._levels[level]
            style.write(painter, x, top + down, run)
            x += style.width(run)


class Styles:
    """Made for each sheet, because fonts cannot outlive the application."""

    def __init__(self) -> None:
        grey = "#4a5058"
        self.title = Style(font(17, bold=True))
        self.chapter = Style(font(14, bold=True))
        self.part = Style(font(12, bold=True))
        self.body = Style(font(11))
        self.bold = Style(font(11, bold=True))
        self.small = Style(font(10))
        self.formula = FormulaStyle(font(10))
        self.small_bold = Style(font(10, bold=True))
        self.aside = Style(font(10, italic=True), grey)
        self.caption = Style(font(9), grey)
