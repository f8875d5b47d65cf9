"""Rows of tabs that offer only what applies to the design, and the plots under such a row."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QTabBar, QWidget

from bearingfit.gui.form import stack
from bearingfit.gui.plot_view import PlotView
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.units import Units
from bearingfit.views.plots.marks import Plot, empty

Applies = Callable[[PositionAnalysis], bool]
PlotMaker = Callable[[Any, int, Units], Plot]  # from a tab's subject and a case
Plots = PlotMaker | tuple[PlotMaker, ...]  # one, or several side by side


class Choices(QTabBar):
    """`when` holds, by title, the condition of each choice that is not offered for every design."""

    def __init__(self, titles: Iterable[str], when: Mapping[str, Applies] | None = None) -> None:
        super().__init__()
        self.setExpanding(False)
        self.setDrawBase(False)
        self._conditions: list[Applies | None] = []
        for title in titles:
            self.addTab(title)
            self._conditions.append((when or {}).get(title))
        self._offered = [True] * self.count()
        self._preferred = 0  # the user's last choice, which comes back when it applies again
        self.currentChanged.connect(self._remember)

    def _remember(self, index: int) -> None:
        self._preferred = index

    @property
    def offers_any(self) -> bool:
        return any(self._offered)

    @property
    def has_choice(self) -> bool:
        return sum(self._offered) > 1

    def offer(self, analysis: PositionAnalysis | None) -> None:
        """It signals no change, since its tab is being redrawn."""
        offered = [
            applies is None or (analysis is not None and applies(analysis)) for applies in self._conditions
        ]
        if offered == self._offered:
            return
        self._offered = offered
        with QSignalBlocker(self):
            for index, is_offered in enumerate(offered):
                # A call that changes nothing makes Qt forget the layout that an earlier one asked for.
                if is_offered != self.isTabVisible(index):
                    self.setTabVisible(index, is_offered)
            if self.offers_any:
                self.setCurrentIndex(self._preferred if offered[self._preferred] else offered.index(True))
        self.setHidden(not self.has_choice)


def no_plot(subject: object, case: int, units: Units) -> Plot:
    return empty("", "", "")


def _side_by_side(plots: Plots) -> tuple[PlotMaker, ...]:
    return plots if isinstance(plots, tuple) else (plots,)


class PlotChoice(QWidget):
    """One place for several plots, under a row of tabs. The choices share its views."""

    def __init__(
        self, plots: Mapping[str, Plots], when: Mapping[str, Applies] | None, first_view: PlotView | None
    ) -> None:
        super().__init__()
        self.bar, self._plots = Choices(plots, when), plots
        count = max(len(_side_by_side(each)) for each in plots.values())
        self.views = [first_view or PlotView(), *(PlotView() for _ in range(count - 1))]
        row = QHBoxLayout()
        row.setSpacing(4)
        for view in self.views:
            view.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
            row.addWidget(view, 1)
        stack(self, self.bar).addLayout(row, 1)

    def by_view(self, plots: Plots) -> dict[PlotView, PlotMaker]:
        """A view that is left over gets no plot."""
        return dict.fromkeys(self.views, no_plot) | dict(zip(self.views, _side_by_side(plots), strict=False))

    @property
    def chosen(self) -> dict[PlotView, PlotMaker]:
        return self.by_view(self._plots[self.bar.tabText(self.bar.currentIndex())])

    @property
    def views_on_show(self) -> int:
        return sum(not view.isHidden() for view in self.views)
