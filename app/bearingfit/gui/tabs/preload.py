"""The Preload tab: from the unmounted preload to the operating preload."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QGridLayout, QPushButton, QWidget

from bearingfit.gui.document import Document
from bearingfit.gui.form import note, preload_guide
from bearingfit.gui.hints import fit_hints, temperature_hints
from bearingfit.gui.plot_view import PlotView
from bearingfit.gui.tabs.base import Tab, show_if
from bearingfit.model.design import ARRANGEMENTS, Fitting, OffsetMeasurement
from bearingfit.model.design.declare import inputs
from bearingfit.model.design.editing import Location
from bearingfit.model.design.preload import TAPER_SPACER_KEYS
from bearingfit.model.design.typed_numbers import to_stored
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.sets.elasticity import inner_stack
from bearingfit.model.units import decimals_for
from bearingfit.views import applies
from bearingfit.views.plots import end_play, speed
from bearingfit.views.plots import preload as plots
from bearingfit.views.plots.assembly import assembly
from bearingfit.views.plots.marks import Plot
from bearingfit.views.preload_diagram import diagram
from bearingfit.views.preload_ways import Way, ways_to_preload
from bearingfit.views.tables import preload as tables
from bearingfit.views.tables.load import balls_at_speed

_SECOND_KEYS = ("designation", "contact_angle_deg", "dynamic_rating_n", "static_rating_n")
_MAX_WAYS = 3
_WAYS = "This bearing has no preload. You can add one in these ways:"
_NO_WAYS = (
    "This type runs with clearance, and is not preloaded axially. For less clearance, choose a smaller class or a "
    "tighter fit. For a preload, choose angular contact or tapered roller bearings."
)


def _has_preload_force(analysis: PositionAnalysis) -> bool:
    """Until a new set has one, its tables would hold nothing but zeros."""
    preload = analysis.preload
    if preload is None:
        return False
    spreads = (preload.unmounted_spread_n, preload.mounted_n, *(case.preload_n for case in analysis.cases))
    return any(spread and spread.max > 0 for spread in spreads)


def _has_axial_force(analysis: PositionAnalysis) -> bool:
    is_loaded = any(case.conditions.given.axial_load_n for case in analysis.cases)
    return _has_preload_force(analysis) or (applies.preload(analysis) and is_loaded)


def _has_assembly_values(analysis: PositionAnalysis) -> bool:
    is_asked_for = analysis.measured_set is not None or analysis.design.fitting != Fitting()
    return _has_preload_force(analysis) or (applies.fitter(analysis) and is_asked_for)


class PreloadOffer(QWidget):
    """What the tab shows while the design has no preload: the ways to add one."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document, self.heading = document, note()
        self.buttons = [QPushButton() for _ in range(_MAX_WAYS)]
        self._uses = [note() for _ in self.buttons]
        self._ways: list[Way] = []
        grid = QGridLayout(self)
        grid.setContentsMargins(24, 24, 24, 24)
        grid.setSpacing(12)
        grid.addWidget(self.heading, 0, 0, 1, 2)
        for index, (button, use) in enumerate(zip(self.buttons, self._uses, strict=True)):
            button.clicked.connect(partial(self._take, index))
            grid.addWidget(button, index + 1, 0)
            grid.addWidget(use, index + 1, 1)
        grid.setColumnStretch(1, 1)
        grid.setRowStretch(_MAX_WAYS + 1, 1)

    def refresh(self) -> None:
        analysis = self.document.shown_position
        self._ways = ways_to_preload(analysis.bearing) if analysis else []
        self.heading.setText(_WAYS if self._ways else _NO_WAYS)
        for index, (button, use) in enumerate(zip(self.buttons, self._uses, strict=True)):
            for widget in (button, use):
                widget.setVisible(index < len(self._ways))
            if index < len(self._ways):
                button.setText(self._ways[index].title)
                use.setText(self._ways[index].use.shown(self.document.units))

    def _take(self, index: int) -> None:
        """The bearing may have changed since the way was offered."""
        title = self._ways[index].title
        position = self.document.position_analysis
        for way in ways_to_preload(position.bearing) if position else ():
            if way.title == title:
                self.document.apply({("preload",): way.preload}, "Add a preload")


class DiagramView(PlotView):
    """Dragging along it moves the shaft, and so sets the external load."""

    dragged = Signal(float)  # the displacement, as shown
    released = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._held = False
        self._draggable = False

    def allow_dragging(self, allowed: bool) -> None:
        if allowed != self._draggable:
            self._draggable = allowed
            self.setCursor(Qt.CursorShape.SplitHCursor if allowed else Qt.CursorShape.ArrowCursor)
            self.setToolTip("Drag sideways to set the axial load of this load case" * allowed)

    def show_plot(self, plot: Plot) -> None:
        """The axes stay while the pointer is down, or the load would run away under it."""
        super().show_plot(replace(plot, x=self.shown.x, y=self.shown.y) if self._held else plot)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and self._draggable and self.shown.series:
            self._held = True
            self.mouseMoveEvent(event)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._held:
            self.dragged.emit(
                min(max(self.data_point(event.position()).x(), self.shown.x.low), self.shown.x.high)
            )
        else:
            super().mouseMoveEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._held = False
        self.released.emit()


class PreloadTab(Tab):
    """The usual inputs of a preloaded set come first and fit one screen."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._add_usual_inputs()
        self._add_other_inputs()
        self._add_results()

    def _add_usual_inputs(self) -> None:
        document = self.document
        between = self.shaft_link(
            "This is for a set at this position. The setting between the positions is on",
            "arrangement.kind",
            when=lambda: document.design.arrangement.kind != "locating",
        )
        group = self.bearing_group("Bearings, preload and fits").add_widget(between)
        group.add("requirements.application", when=self.is_bearing_alone).add("preload.arrangement")
        group.add("preload.method", "preload.class", "preload.force_n", when=self._takes_own_preload)
        group.add(
            "preload.spring_rate_n_per_mm", when=lambda: document.given("preload", "method") == "spring"
        )
        group.add("preload.distance_mm", when=self._takes_own_preload).add("shaft.fit", "housing.fit")
        case = self.case_group()
        case.add("case.radial_load_n", "case.axial_load_n", when=self.is_bearing_alone)
        case.add("case.speed_rpm", "case.inner_ring_c", "case.outer_ring_c", "case.ambient_c")
        self.form.group("Lubricant, to estimate the rings", when=self.has_ambient).add("life.viscosity_grade")

    def _add_other_inputs(self) -> None:
        document, has_set = self.document, self.position_has(applies.fitter)
        self.guide = preload_guide(document)
        self.remove = QPushButton("Remove the preload")
        self.remove.clicked.connect(lambda: document.apply({("preload",): None}, "Remove the preload"))
        more = (
            self.folded_group("Guide, offset, sliding ring").add_widget(self.guide).add("preload.offset_um")
        )
        more.add("preload.table", when=lambda: document.given("preload", "class") is not None)
        more.add("bearing.adjusted_at_mounting", "requirements.sliding_ring").add_widget(self.remove)
        self.folded_group("Different second bearing", when=self._takes_own_preload).add(
            *(f"preload.second.{key}" for key in _SECOND_KEYS),
            "preload.second_shaft_fit",
            "preload.second_housing_fit",
            "preload.second_shaft_measured_mm",
            "preload.second_housing_measured_mm",
        )
        self.folded_group("Spacers, nut, torque, elastic parts", when=has_set).add(
            *(f"fitting.{key}" for key in inputs(Fitting) if key not in TAPER_SPACER_KEYS),
            "housing.axial_stiffness_n_per_um",
            "preload.elastic_rings",
        )
        has_offsets = self.position_has(lambda analysis: analysis.bearing.kind.measured_by_offset)
        measurement = self.folded_group("Offset measurement of a DB tapered set", when=has_offsets)
        measurement.add(*(f"offset_measurement.{key}" for key in inputs(OffsetMeasurement)))

    def _add_results(self) -> None:
        self.offer = PreloadOffer(self.document)
        self.add_row([(self.offer, 1)], 6)
        self.diagram = DiagramView()
        self.diagram.dragged.connect(self._drag)
        self.diagram.released.connect(self.document.show_all)
        curves = self.plot_choice(
            ("Preload", (plots.preload_diagram, plots.preload_chain)),
            ("Stiffness and life", (plots.stiffness, plots.life, plots.displacement)),
            ("Speed", (speed.preload, speed.stiffness, speed.life, speed.angles)),
            ("Assembly", assembly),
            when={"Speed": speed.applies},
            adjusted=(end_play.axial_loads, end_play.chain),
            first_view=self.diagram,
        )
        self.add_row([(curves, 1)], 6)
        figures = self.tables(
            ("Stiffness and lift-off", tables.stiffness),
            ("Preload chain", tables.preload_chain),
            ("Assembly values", tables.fitter),
            ("The set", tables.the_set),
            ("Balls at speed", balls_at_speed),
            when={
                "Stiffness and lift-off": _has_axial_force,
                "Preload chain": _has_preload_force,
                "Assembly values": _has_assembly_values,
                "The set": applies.preload,
                "Balls at speed": applies.balls_at_speed,
            },
        )
        self.add_row([(figures, 1)], 5)

    def _takes_own_preload(self) -> bool:
        """A single bearing on an adjusted shaft gets its preload from the shaft's setting."""
        analysis = self.document.shown_position
        return not self.is_adjusted_position or (analysis is not None and applies.preload(analysis))

    @property
    def _axial_load(self) -> Location:
        return ("case", self.document.case, "axial_load_n")

    def _drag(self, shown_shift: float) -> None:
        document, position = self.document, self.document.position_analysis
        if present := position and diagram(position, document.case):
            load = present.external_n(to_stored(shown_shift, document.units.unit("µm")))
            document.type_in(self._axial_load, round(load, decimals_for(load)), "Axial load")

    def in_force(self, analysis: PositionAnalysis) -> Mapping[str, str]:
        conditions = analysis.cases[self.document.shown_case].conditions
        hints = fit_hints(analysis) | temperature_hints(conditions, self.document.units)
        hints |= self.sliding_hint(analysis) | {"preload.table": "by contact angle"}
        hints |= {"housing.axial_stiffness_n_per_um": "rigid", "fitting.nut_force_n": "no shortening"}
        if analysis.preload is None:
            return hints
        bearings, estimated = analysis.preload.set, analysis.bearing.geometry_is_estimated
        reading = analysis.bearing.reading
        hints["preload.method"] = "Constant pressure (spring)" if bearings.spring else "Position preload"
        hints["preload.arrangement"] = ARRANGEMENTS[bearings.arrangement]
        hints["preload.second.designation"] = "same as the first"
        if bearings.is_of_a_class:
            hints["preload.class"] = (
                (bearings.initial and bearings.initial.class_name)
                or (reading and reading.preload_class)
                or ""
            )
        hints |= self.hint(
            "preload.force_n",
            bearings.unmounted_n,
            bool(bearings.stand_in) or (estimated and not bearings.preload_class),
        )
        offset_um = analysis.shimming.offset_um if analysis.shimming else bearings.offset_um
        hints |= self.hint(
            "preload.offset_um",
            None if bearings.is_constant_pressure else offset_um,
            estimated and not bearings.initial,
        )
        hints["fitting.bearing_condition"] = "New or run in"
        hints |= self.hint("preload.distance_mm", bearings.distance_mm, decimals=1)
        if bearings.elasticity.nut_force_n:
            spacer = inner_stack(analysis.design.fitting, bearings.by_side, bearings.distance_mm)[-1]
            hints |= self.hint("fitting.inner_spacer_outside_mm", spacer.outside_mm, True, 1)
        hints |= self.hint("fitting.nut_pitch_mm", analysis.preload.fitter.nut_pitch_mm, True, 2)
        for key in _SECOND_KEYS[1:]:
            internal = bearings.opposite.internal
            hints |= self.hint(f"preload.second.{key}", getattr(internal, key), key in internal.estimated)
        return hints

    def has_plots(self) -> bool:
        analysis = self.document.shown_position
        return self.is_adjusted_position or analysis is None or analysis.preload is not None

    def refresh(self) -> None:
        show_if(self.offer, not self.has_plots())
        if not self.has_plots():
            self.offer.refresh()
        self.remove.setEnabled(bool(self.document.given("preload")))
        super().refresh()
        shows_diagram = self.plots[self.diagram] is plots.preload_diagram
        self.diagram.allow_dragging(shows_diagram and not self.document.is_derived(self._axial_load))
