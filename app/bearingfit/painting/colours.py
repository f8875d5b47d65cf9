"""The two palettes, and their pens."""

from dataclasses import dataclass
from functools import cache
from typing import Literal

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPen

from bearingfit.views.plots.marks import Dash, Tone

_DASHES = {
    "solid": Qt.PenStyle.SolidLine,
    "dashed": Qt.PenStyle.DashLine,
    "dotted": Qt.PenStyle.DotLine,
    "chain": Qt.PenStyle.DashDotLine,
}
_CHAIN = (16.0, 4.0, 2.0, 4.0)  # in widths of a thin line


@dataclass(frozen=True)
class Colours:
    paper: str
    ink: str
    muted: str
    main: str
    second: str
    third: str

    @cache  # noqa: B019 (there are two palettes, and they live as long as the program)
    def of(self, tone: Tone | Literal["paper"], opacity: float = 1.0) -> QColor:
        colour = QColor(getattr(self, tone))
        colour.setAlphaF(opacity)
        return colour

    @cache  # noqa: B019
    def tint(self, tone: Tone, strength: float) -> QColor:
        """The tone thinned with the paper's colour. Opaque, so that it covers what lies under it."""
        full, paper = self.of(tone), QColor(self.paper)
        channels = (full.redF(), paper.redF()), (full.greenF(), paper.greenF()), (full.blueF(), paper.blueF())
        return QColor.fromRgbF(*(under + strength * (over - under) for over, under in channels))

    @cache  # noqa: B019
    def pen(self, tone: Tone | Literal["paper"], width: float = 1.0, dash: Dash = "solid") -> QPen:
        # Square ends would nearly close the gaps between dashes.
        ends = Qt.PenCapStyle.SquareCap if dash == "solid" else Qt.PenCapStyle.FlatCap
        pen = QPen(self.of(tone), width, _DASHES[dash], ends)
        if dash == "chain" and width < 1:
            pen.setDashPattern(_CHAIN)
        return pen

    @cache  # noqa: B019
    def edge_pen(self, tone: Tone, width: float) -> QPen:
        return QPen(
            self.of(tone), width, Qt.PenStyle.SolidLine, Qt.PenCapStyle.FlatCap, Qt.PenJoinStyle.BevelJoin
        )


# Blue, orange and green of different lightness: told apart in grey, and by colour-blind eyes.
LIGHT = Colours("#ffffff", "#1c1f23", "#7a828c", "#0b5cad", "#d9730d", "#1f8a5b")
DARK = Colours("#1e2126", "#e6e8eb", "#8f98a3", "#62aefc", "#f5a04a", "#52c794")
