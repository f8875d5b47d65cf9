"""The Bearing tab: which bearing it is, and its initial clearance."""

from collections.abc import Mapping

from PySide6.QtWidgets import QPushButton

from bearingfit.gui.designation import use_bearing
from bearingfit.gui.document import Document
from bearingfit.gui.form import class_guide, note
from bearingfit.gui.tabs.base import Tab, first_filled
from bearingfit.model.bearing.kinds import KINDS, Kind
from bearingfit.model.design import Project
from bearingfit.model.design.declare import inputs
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.views import applies
from bearingfit.views.plots import play, section
from bearingfit.views.tables import bearing as tables


def _keys(*keys: str) -> list[str]:
    return [f"bearing.{key}" for key in keys]


class BearingTab(Tab):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.guide = class_guide(document)
        self.reset = QPushButton("Clear entered values")
        self.reset.setToolTip("Keep only the designation, and look up or estimate everything else")
        self.reset.clicked.connect(self._clear_entered_values)
        named = self.bearing_group().add(self.class_field()).add_widget(self.guide)
        named.add("bearing.clearance_table", when=lambda: bool(self._kind.makers_tables))
        named.add("bearing.tolerance_class").add_widget(self.reset)

        clearance = self.form.group("Initial clearance values")
        clearance.add(*_keys("radial_clearance_um", "axial_clearance_um", "measured_clearance_um"))
        clearance.add("bearing.adjusted_at_mounting", when=lambda: self._kind.clearance == "adjusted")
        ratings = self.form.group("Load ratings")
        ratings.add(*_keys("dynamic_rating_n", "static_rating_n", "fatigue_limit_n"))
        ratings.add("bearing.f0", when=lambda: self._kind.has_balls)
        ratings.add("bearing.y", when=self._has_factor_y)
        ratings.add("bearing.load_centre_mm", when=lambda: self._load_centre_mm() is not None)
        ratings.add("bearing.limiting_speed_rpm")
        outline = self.folded_group("Type and dimensions")
        outline.add(*_keys("type", "bore_mm", "outside_mm", "width_mm", "rows", "tapered_bore"))
        outline.add(*_keys("bore_deviation_um", "outside_deviation_um"))
        inner = self.folded_group("Internal geometry and materials")
        inner.add(*_keys("elements", "element_diameter_mm", "pitch_diameter_mm", "contact_angle_deg"))
        inner.add(*_keys("roller_length_mm", "e"), when=lambda: not self._kind.has_balls)
        inner.add(*_keys("inner_groove_ratio", "outer_groove_ratio"), when=lambda: self._kind.has_balls)
        inner.add("bearing.row_spacing_mm", when=self._has_row_spacing)
        inner.add(*_keys("ring_material", "element_material"))
        project = self.form.group("Project", folded=True).add(*(f"project.{key}" for key in inputs(Project)))
        # The field shows only a few words of them.
        self.notes = note()
        self.notes.setMinimumWidth(1)  # or one long word would widen the form
        project.add_widget(self.notes)

        axial = self.plot(play.axial_clearance)
        angle = self.plot(first_filled(play.contact_angle, play.classes))
        tilt = self.plot_choice(
            ("Against radial", play.angular_clearance),
            ("Against axial", play.angular_against_axial),
            when={"Against axial": play.has_two_rows_that_tilt},
        )
        self.add_row([(axial, 1), (angle, 1), (tilt, 1)], 6)
        drawing = self.plot(section.section)
        figures = self.tables(
            ("Designation", tables.reading),
            ("Clearance and play", tables.play),
            ("Clearance classes", tables.classes),
            ("Bearing data", tables.bearing_data),
            when={
                "Designation": applies.designation,
                "Clearance and play": applies.clearance,
                "Clearance classes": applies.classes,
            },
        )
        self.add_row([(drawing, 2), (figures, 3)], 5)

    def _clear_entered_values(self) -> None:
        use_bearing(self.document, self, {"designation": self.document.given("bearing", "designation")})

    def refresh(self) -> None:
        given = self.document.given("bearing") or {}
        self.reset.setEnabled("designation" in given and len(given) > 1)
        self.notes.setText(self.document.design.project.notes)
        super().refresh()

    @property
    def _kind(self) -> Kind:
        analysis = self.document.shown_position
        return analysis.bearing.kind if analysis else KINDS["deep_groove_ball"]

    def _has_row_spacing(self) -> bool:
        analysis = self.document.shown_position
        return bool(analysis and analysis.bearing.internal.row_spacing_mm)

    def _has_factor_y(self) -> bool:
        analysis = self.document.shown_position
        return bool(analysis and self._kind.takes_y and analysis.bearing.geometry.rows == 1)

    def _load_centre_mm(self) -> float | None:
        """None where it moves no reaction."""
        shaft = self.document.shown_shaft
        support = shaft.layout.supports[self.document.position] if shaft else None
        return support.load_centre_mm if support and support.hold == "one_way" else None

    def in_force(self, analysis: PositionAnalysis) -> Mapping[str, str]:
        bearing, initial = analysis.bearing, analysis.initial
        values = tables.labelled_values(analysis)
        estimated = set(bearing.internal.estimated)
        if initial and bearing.play.is_estimate:
            estimated.add("radial_clearance_um" if initial.stated_axially else "axial_clearance_um")
        hints: dict[str, str] = {}
        for key, value in values.items():
            hints |= self.hint(f"bearing.{key}", value, key in estimated)
        hints |= self.hint("bearing.load_centre_mm", self._load_centre_mm(), True, 1)
        return hints
