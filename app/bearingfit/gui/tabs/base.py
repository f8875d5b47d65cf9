"""What the tabs share: inputs on the left, and plots and figures on the right."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QLabel, QSizePolicy, QTabBar, QVBoxLayout, QWidget

from bearingfit.gui import theme
from bearingfit.gui.choosers import CaseChooser
from bearingfit.gui.designation import DesignationField
from bearingfit.gui.document import Document, Subject
from bearingfit.gui.fields import TextField
from bearingfit.gui.figures import Figures, TableMaker
from bearingfit.gui.form import Condition, Form, Group
from bearingfit.gui.hints import Hints, hint
from bearingfit.gui.offering import Applies, PlotChoice, PlotMaker, Plots
from bearingfit.gui.plot_view import PlotView
from bearingfit.model.analysis import Analysis
from bearingfit.model.bearing.initial_clearance import offered_classes
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.seats.interference import RINGS
from bearingfit.model.sets.position import sliding_side
from bearingfit.model.units import Units
from bearingfit.views.caching import cached_on_result
from bearingfit.views.plots.marks import Plot, empty, ghost_of, with_ghost


class _Row(NamedTuple):
    layout: QHBoxLayout
    panels: Sequence[tuple[QWidget, int]]  # each with its share of the width
    height: int


def show_if(panel: QWidget, is_shown: bool) -> None:
    if is_shown == panel.isHidden():
        panel.setVisible(is_shown)


@cached_on_result
def _ghost(alternative: Subject, make: PlotMaker, case: int, units: Units, name: str) -> Plot:
    return ghost_of(make(alternative, case, units), name)


def _is_informative(plot: Plot) -> bool:
    awaits_its_curve = bool(plot.note) and not plot.is_empty
    return awaits_its_curve or not plot.says_nothing


def first_filled(usual: PlotMaker, other: PlotMaker) -> PlotMaker:
    """The other plot stands in where the usual one does not apply."""

    def make(analysis: PositionAnalysis, case: int, units: Units) -> Plot:
        plot = usual(analysis, case, units)
        if not plot.says_nothing:
            return plot
        instead = other(analysis, case, units)
        return plot if instead.says_nothing else instead

    return make


class Tab(QWidget):
    field_requested = Signal(str)
    card_requested = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.form = Form(document)
        self.plots: dict[PlotView, PlotMaker] = {}
        self._of_adjusted_shaft: dict[PlotView, PlotMaker] = {}
        self.plot_bars: list[QTabBar] = []
        self._choices: list[PlotChoice] = []
        self._self_opening: dict[Group, Condition] = {}
        self._opened: set[Group] = set()  # those whose reason to open held at the last refresh
        self.figures: Figures | None = None
        self.cases: CaseChooser | None = None
        self._clearance_class: TextField | None = None
        self._shaft_links: list[tuple[QLabel, Condition]] = []
        self.results = QWidget()
        self.veil = theme.Veil(self.results)
        self._drawn: Analysis | None = None
        self._row_panels: list[_Row] = []
        self._column, self._rows = QVBoxLayout(self.results), QVBoxLayout()
        self._column.setContentsMargins(0, 4, 4, 4)
        self._column.addLayout(self._rows, 1)
        self._rows.setSpacing(4)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.form)
        layout.addWidget(self.results, 1)
        document.opening.connect(self._start_afresh)

    def _start_afresh(self) -> None:
        """Another design starts at the top, with only the groups open that it has a use for."""
        self._opened.clear()
        for group in self._self_opening:
            group.heading.setChecked(False)
        self.form.verticalScrollBar().setValue(0)
        if self.figures:
            self.figures.bring_up(next(iter(self.figures.list.tables)))

    def plot(
        self, maker: PlotMaker, view: PlotView | None = None, adjusted: PlotMaker | None = None
    ) -> PlotView:
        """`adjusted` stands in on an adjusted shaft, whose end play does what a bearing's own clearance would."""
        view = view or PlotView()
        self.plots[view] = maker
        if adjusted:
            self._of_adjusted_shaft[view] = adjusted
        return view

    def plot_choice(
        self,
        *plots: tuple[str, Plots],
        when: Mapping[str, Applies] | None = None,
        adjusted: Plots | None = None,
        first_view: PlotView | None = None,
    ) -> QWidget:
        """Only the chosen plots are worked out. A tab has at most one such choice, of at most four."""
        choice = PlotChoice(dict(plots), when, first_view)
        choice.bar.currentChanged.connect(self.document.show_all)
        self.plots |= choice.chosen
        if adjusted:
            self._of_adjusted_shaft |= choice.by_view(adjusted)
        self.plot_bars.append(choice.bar)
        self._choices.append(choice)
        return choice

    def tables(self, *tables: tuple[str, TableMaker], when: Mapping[str, Applies] | None = None) -> Figures:
        self.figures = Figures(self.document, self.subjects, tables, when)
        return self.figures

    def bearing_group(self, title: str = "Bearing") -> Group:
        """A group that starts with the designation."""
        self.designation = DesignationField(self.document)
        return self.form.group(title).add(self.designation).add_widget(self.designation.candidates)

    def class_field(self) -> TextField:
        """Its list has the clearance classes of the present bearing."""
        self._clearance_class = TextField(self.document, "bearing.clearance_class", with_list=True)
        return self._clearance_class

    def folded_group(
        self, title: str, when: Condition | None = None, opens: Condition | None = None
    ) -> Group:
        """It opens by itself once it has a given value, or once `opens` holds. A given value overrules `when`."""
        group: Group = self.form.group(
            title, folded=True, when=(lambda: when() or self._has_given(group)) if when else None
        )
        self._self_opening[group] = opens or partial(self._has_given, group)
        return group

    def _has_given(self, group: Group) -> bool:
        return any(self.document.given(*field.location) is not None for field in group.fields)

    def _open_groups(self) -> None:
        """Only as the reason arises, so that the user can fold the group again."""
        with_reason = {group for group, opens in self._self_opening.items() if opens()}
        for group in with_reason - self._opened:
            group.heading.setChecked(True)
        self._opened = with_reason

    def is_bearing_alone(self) -> bool:
        return not self.document.design.positions

    def has_ambient(self) -> bool:
        return any(case.ambient_c is not None for case in self.document.design.cases)

    def position_has(self, applies: Applies) -> Condition:
        """Whether something applies to the position on show."""
        return lambda: (analysis := self.document.shown_position) is not None and applies(analysis)

    def case_group(
        self, with_loads: bool = True, when: Condition | None = None, everywhere: bool = False
    ) -> Group:
        self.cases = CaseChooser(self.document)
        group = self.form.group("Load case", when=when, everywhere=everywhere).add_widget(self.cases)
        if with_loads:
            group.add_widget(self.shaft_link("The loads come from", "case.force"))
        return group

    def shaft_link(self, words: str, field: str, when: Condition = lambda: True) -> QLabel:
        """A line that, on a shaft, leads to a field of the Shaft tab."""
        link = QLabel(f'{words} the <a href="{field}">Shaft tab</a>.')
        link.setWordWrap(True)
        link.linkActivated.connect(self.field_requested)
        link.hide()
        self._shaft_links.append((link, when))
        return link

    def add_above(self, panel: QWidget) -> None:
        """Over all rows, at its own height."""
        self._column.insertWidget(self._column.count() - 1, panel)

    def add_row(self, panels: Sequence[tuple[QWidget, int]], height: int = 1) -> None:
        """Panels side by side, each with its share of the width."""
        row = QHBoxLayout()
        for panel, share in panels:
            panel.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
            row.addWidget(panel, share)
        self._rows.addLayout(row, height)
        self._row_panels.append(_Row(row, panels, height))

    def _share_room(self) -> None:
        """A row of hidden panels would keep its share. Plots side by side each get their panel's share."""
        for index, row in enumerate(self._row_panels):
            height = 0 if all(panel.isHidden() for panel, _ in row.panels) else row.height
            self._rows.setStretch(index, height)
            for column, (panel, share) in enumerate(row.panels):
                if isinstance(panel, PlotChoice):
                    row.layout.setStretch(column, share * panel.views_on_show)

    def in_force(self, analysis: PositionAnalysis) -> Mapping[str, str]:
        """By field, the looked-up or estimated value that applies while the field is empty."""
        return {}

    def hint(self, name: str, value: Any, estimated: bool = False, decimals: int | None = None) -> Hints:
        return hint(self.document.units, name, value, estimated, decimals)

    def sliding_hint(self, analysis: PositionAnalysis) -> dict[str, str]:
        side = sliding_side(analysis.design, analysis.position)
        return {"requirements.sliding_ring": RINGS[side].capitalize() if side else "Neither"}

    def _derived_hints(self) -> dict[str, str]:
        """What a shaft gives the chosen position."""
        document = self.document
        if document.shown_shaft is None or document.shown_position is None:
            return {}
        case = document.shown_position.cases[document.shown_case].conditions.given
        hints = self.hint("case.radial_load_n", case.radial_load_n)
        hints |= self.hint("case.axial_load_n", case.axial_load_n)
        if case.misalignment_mrad:
            slope = document.units.number(abs(case.misalignment_mrad), "mrad")
            hints["case.misalignment_mrad"] = f"{slope} by bending"
        return hints

    def has(self, field: str) -> bool:
        return self.form.has(field)

    def go_to(self, field: str) -> None:
        self.form.go_to(field)

    def subjects(self) -> tuple[Subject | None, Subject | None]:
        """What the plots and tables show: the present design's, and the chosen alternative's."""
        return self.document.shown_position, self.document.comparing.position

    def _show(
        self, view: PlotView, make: PlotMaker, present: Subject | None, alternative: Subject | None
    ) -> None:
        document = self.document
        plot = make(present, document.shown_case, document.units) if present else empty("", "", "")
        if alternative:
            comparing = document.comparing
            plot = with_ghost(
                plot, _ghost(alternative, make, comparing.case, document.units, comparing.short_name)
            )
        view.show_plot(plot)

    def refresh(self) -> None:
        document, analysis = self.document, self.document.shown_position
        for link, when in self._shaft_links:
            link.setVisible(bool(document.design.positions) and when())
        if self.cases:
            self.cases.refresh()
        if self._clearance_class and analysis:
            self._clearance_class.offer(list(offered_classes(analysis.bearing)))
        in_force = self.in_force(analysis) if analysis and not document.is_refused else {}
        self._open_groups()
        self.form.refresh({**in_force, **self._derived_hints()})
        self.results.setEnabled(not document.problems)
        self.veil.cover(self.is_waiting and not document.problems)
        # Drawing the same results again would only hold up the typed character.
        if not (document.is_calculating and document.shown is self._drawn):
            self._drawn = document.shown
            self._show_results()

    @property
    def is_waiting(self) -> bool:
        """Whether newer results are on their way."""
        return self.document.is_overdue

    def _show_results(self) -> None:
        self._show_plots()
        if self.figures:
            self.figures.refresh()
            show_if(self.figures, self.figures.offers_any)
        self._share_room()

    @property
    def is_adjusted_position(self) -> bool:
        """Whether the shaft's setting acts on the chosen position. A non-locating one keeps its own clearance."""
        shaft = self.document.shown_shaft
        return shaft is not None and shaft.layout.roles[self.document.position] == "adjusted"

    def has_plots(self) -> bool:
        return True

    def _show_plots(self) -> None:
        """One that says nothing gives its space to the others. If all are so, the first stays and says why."""
        document, stand_ins = self.document, self._of_adjusted_shaft if self.is_adjusted_position else {}
        for choice in self._choices:
            choice.bar.offer(document.shown_position)
            show_if(choice.bar, choice.bar.has_choice and choice.views[0] not in stand_ins)
            self.plots |= choice.chosen
        for view, make in self.plots.items():
            if view in stand_ins:
                self._show(view, stand_ins[view], document.shown_shaft, document.comparing.shaft)
            else:
                self._show(view, make, *self.subjects())
        informative = self._informative_views() if self.has_plots() else []
        for view in self.plots:
            show_if(view, view in informative)
        for choice in self._choices:
            show_if(choice, choice.views_on_show > 0)

    def _informative_views(self) -> list[PlotView]:
        views = [view for view in self.plots if _is_informative(view.shown)]
        for choice in self._choices:
            # Its other choices must stay in reach.
            if not choice.bar.isHidden() and not any(view in views for view in choice.views):
                views.append(choice.views[0])
        return views or list(self.plots)[:1]
