"""The Shaft tab's figures, and its curves against the end play or the preload."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from PySide6.QtWidgets import QHBoxLayout, QRadioButton, QWidget

from bearingfit.gui.document import Document
from bearingfit.gui.form import stack
from bearingfit.gui.offering import PlotMaker
from bearingfit.gui.plot_view import PlotView
from bearingfit.gui.tabs.base import show_if
from bearingfit.model.shaft.case import ShaftCase
from bearingfit.model.shaft.results import ShaftResult
from bearingfit.model.shaft.sweeps import preloaded
from bearingfit.model.units import Units
from bearingfit.views.plots import end_play, shaft_preload
from bearingfit.views.plots.marks import Plot
from bearingfit.views.tables import setting
from bearingfit.views.tables import shaft as tables
from bearingfit.views.tables.table import Table, figure


def _life(shaft: ShaftResult, case: int, units: Units) -> Plot:
    """An adjusted shaft's end play includes its preload."""
    make = end_play.life_against_end_play if shaft.layout.is_adjusted else shaft_preload.life
    return make(shaft, case, units)


def _reactions(shaft: ShaftResult, case: int) -> Table:
    """Under each of the system's loads, that of the catalogue's statics."""
    own, compared = tables.reactions(shaft, case), tables.catalogue_reactions(shaft, case).rows
    by_hand = {row.label.partition(",")[0]: row for row in compared if row.key.startswith("catalogue")}
    rows = [each for row in own.rows for each in (row, by_hand.pop(row.label, None)) if each]
    return replace(own, rows=(*rows, *by_hand.values()))


def _setting(shaft: ShaftResult, case: int) -> Table:
    shown = setting.setting(shaft, case)
    hint = figure("Enter an end play, a preload, a target or a reading", "", "none yet")
    return shown if shown.rows else replace(shown, columns=("Value",), rows=(hint,))


def _stiffness(shaft: ShaftResult, case: int) -> Table:
    shown = tables.stiffness(shaft, case)
    if shown.rows or shaft.layout.given.method != "system":
        return shown
    hint = figure("Add a section or a mass, or enter “Tool or nose at”", "", "none yet")
    return replace(shown, columns=("Value",), rows=(hint,))


STIFFNESS = "Stiffness, critical speed"
TABLES = (
    ("Reactions", _reactions),
    (setting.TITLE, _setting),
    (STIFFNESS, _stiffness),
    ("Loads", tables.loads),
    ("Thermal expansion", tables.expansion),
    ("Lives", tables.lives),
)


class _Curve(NamedTuple):
    make: PlotMaker
    needs: Callable[[ShaftResult, ShaftCase], object]  # beside a preload


_CURVES = {
    "Life": _Curve(_life, lambda _, case: case.given.speed_rpm),
    "Stiffness": _Curve(shaft_preload.stiffness, lambda _, case: case.nose),
    "Critical speed": _Curve(
        shaft_preload.critical_speed, lambda _, case: case.geometry or case.layout.given.masses
    ),
    "Heat": _Curve(
        shaft_preload.heat, lambda shaft, case: case.given.speed_rpm and shaft.design.life.viscosity_grade
    ),
}


class Curves(QWidget):
    """One at a time, since each solves the shaft at all its points."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document, self.view = document, PlotView()
        self.buttons = {title: QRadioButton(title) for title in _CURVES}
        self._offered: list[str] = []
        self._preferred = ""  # the user's last choice, which comes back when it applies again
        for title, button in self.buttons.items():
            button.clicked.connect(lambda _=False, title=title: self._choose(title))
        choices, row = QWidget(), QHBoxLayout(self)
        stack(choices, *self.buttons.values(), spacing=4).addStretch(1)
        row.setContentsMargins(4, 4, 0, 0)
        row.addWidget(choices)
        row.addWidget(self.view, 1)

    def _choose(self, title: str) -> None:
        self._preferred = title
        self.document.show_all()

    def _applies(self, title: str) -> bool:
        if (shaft := self.document.shown_shaft) is None:
            return False
        case = shaft.cases[self.document.shown_case]
        if title == "Life" and shaft.layout.is_adjusted:
            return True
        return bool(_CURVES[title].needs(shaft, case) and preloaded(shaft, case))

    def offer(self) -> bool:
        """Shows the buttons of the curves that apply, and says whether there are any."""
        self._offered = list(filter(self._applies, _CURVES))
        for title, button in self.buttons.items():
            show_if(button, title in self._offered)
        if self._offered:
            self.buttons[self._chosen].setChecked(True)
        return bool(self._offered)

    @property
    def _chosen(self) -> str:
        return self._preferred if self._preferred in self._offered else self._offered[0]

    @property
    def maker(self) -> PlotMaker:
        return _CURVES[self._chosen].make
