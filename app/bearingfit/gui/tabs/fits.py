"""The Fits & temperature tab: both seats, the load cases, and the chain to the effective clearance."""

from collections.abc import Mapping
from functools import partial

from PySide6.QtWidgets import QPushButton

from bearingfit.gui.document import Document
from bearingfit.gui.inspection import InspectionPanel
from bearingfit.gui.tabs.base import Tab, first_filled
from bearingfit.model.design import MAX_CASES
from bearingfit.model.design.preload import TAPER_SPACER_KEYS
from bearingfit.model.findings.inspection import inspection_of
from bearingfit.model.heat.balance import permitted_c
from bearingfit.model.heat.temperatures import START_UP_NAME, start_up_case
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.seats.mounting import pressing
from bearingfit.views import applies
from bearingfit.views.plots import chain as plots
from bearingfit.views.plots import end_play, transfer
from bearingfit.views.plots.assembly import assembly
from bearingfit.views.plots.heat import temperature_against_speed
from bearingfit.views.plots.preload import preload_chain, preload_diagram
from bearingfit.views.tables import chain as tables
from bearingfit.views.tables import holding
from bearingfit.views.tables.chain import heat
from bearingfit.views.tables.inspection import inspection

_SEAT_KEYS = ("deviation_um", "limits_mm", "smoothing_um", "raceway_transfer", "clamped")


class StartUpButton(QPushButton):
    def __init__(self, document: Document) -> None:
        super().__init__("Add a start-up case")
        self._document = document
        self.setToolTip(
            "Copies this load case, with a cold outer ring and twice the temperature difference between the rings. "
            "This is an assumption, since makers give no figure."
        )
        self.clicked.connect(self._add)
        document.changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        document, cases = self._document, self._document.design.cases
        is_a_start = bool(cases) and cases[document.case].name == START_UP_NAME
        self.setEnabled(not document.problems and not is_a_start and len(cases) < MAX_CASES)

    def _add(self) -> None:
        document, analysis = self._document, self._document.analysis
        if analysis is None:
            return
        named = zip(analysis.position_names, analysis.positions, strict=True)
        steady = {name: each.cases[document.case].conditions for name, each in named}
        cases = document.data.get("case", [{}])
        document.apply(
            {("case",): [*cases, start_up_case(cases[document.case], steady)]}, "Add start-up case"
        )
        document.choose_case(len(cases))


class FitsTab(Tab):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.bearing_group().add(self.class_field())
        seats = self.form.group("Fits").add("shaft.fit", "housing.fit", "requirements.application")
        seats.add(
            "shaft.sleeve_bore_mm",
            "shaft.clearance_reduction_um",
            "shaft.drive_up_mm",
            "fitting.nut_pitch_mm",
            "fitting.nut_threads_per_inch",
            when=self._has_taper,
        )
        seats.add("shaft.hardness_hrc", "shaft.roughness_ra_um", when=self._runs_on_shaft)
        measured = self.form.group("Measured parts").add("shaft.measured_mm", "housing.measured_mm")
        measured.add(
            "bearing.measured_clearance_um", "shaft.measured_residual_um", when=self._has_readings_or_taper
        )
        measured.add("case.measured_outer_ring_c", when=self._has_readings_or_ambient)
        spacer = self.form.group("Spacer behind the ring on a taper", folded=True, when=self._has_spacer)
        spacer.add(*(f"fitting.{key}" for key in TAPER_SPACER_KEYS))
        case = self.case_group().add("case.name", "case.inner_ring_c", "case.outer_ring_c", "case.ambient_c")
        case.add(
            "case.shaft_c", "case.housing_c", "case.radial_load_n", "case.speed_rpm", "case.rotating_ring"
        )
        case.add_widget(StartUpButton(document))
        heat_inputs = self.form.group("Heat: lubricant and cooling", folded=True)
        heat_inputs.add("life.viscosity_grade", "life.lubrication")
        heat_inputs.add(
            "life.oil_flow_l_min", when=lambda: document.design.life.lubrication == "oil_circulation"
        )
        heat_inputs.add("housing.cooling", "requirements.most_outer_ring_c")
        for side, wall in (("shaft", "bore_mm"), ("housing", "outside_mm")):
            group = self.form.group(f"{side.capitalize()}: material, wall, custom tolerance", folded=True)
            group.add(*(f"{side}.{key}" for key in ("material", wall, *_SEAT_KEYS)))
            if side == "housing":
                group.add("housing.axial_stiffness_n_per_um")
                group.add("housing.radial_stiffness_n_per_um", when=self._has_radial_stiffness)

        self.inspection = InspectionPanel()
        self.add_above(self.inspection)
        chain = self.plot(first_filled(plots.clearance_chain, preload_chain), adjusted=end_play.chain)
        life = self.plot(
            first_filled(plots.life_ratio, preload_diagram), adjusted=end_play.life_against_end_play
        )
        self.add_row([(chain, 1), (life, 1)])
        zones = self.plot_choice(
            ("Assembly", assembly),
            ("Zones", plots.tolerance_zones),
            ("Zones 2", partial(plots.tolerance_zones, member=1)),
            ("Shaft", transfer.hollow_shaft),
            ("Housing", transfer.thin_housing),
            ("Heat", temperature_against_speed),
            when={
                "Zones": applies.seats,
                "Zones 2": applies.several_members,
                "Shaft": applies.shaft_wall,
                "Housing": applies.housing_wall,
                "Heat": applies.friction,
            },
        )
        figures = self.tables(
            ("Inspection", inspection),
            ("Limits", tables.limit_diameters),
            ("Form", holding.seat_forms),
            ("Residual", tables.mounting_chain),
            ("Effective", tables.operating_chain),
            ("Heat", heat),
            ("Classes", tables.classes_side_by_side),
            ("Creep", holding.creep),
            ("Mounting", holding.pressing_and_heating),
            ("Drive-up", holding.drive_up),
            when={
                "Inspection": applies.inspection,
                "Form": applies.seat_form,
                "Heat": applies.heat,
                "Residual": applies.mounting_chain,
                "Effective": applies.operating_chain,
                "Classes": applies.classes,
                "Creep": applies.creep,
                "Mounting": applies.pressing,
                "Drive-up": applies.drive_up,
            },
        )
        self.add_row([(zones, 5), (figures, 9)])

    def _has_taper(self) -> bool:
        return bool(
            self.document.shown_position and self.document.shown_position.bearing.geometry.tapered_bore
        )

    def _has_radial_stiffness(self) -> bool:
        """It is for a shaft. A figure that is given stays in reach."""
        document = self.document
        return (
            bool(document.design.positions)
            or document.given("housing", "radial_stiffness_n_per_um") is not None
        )

    def _has_readings(self) -> bool:
        return bool(self.document.shown_position and applies.inspection(self.document.shown_position))

    def _has_readings_or_taper(self) -> bool:
        return self._has_readings() or self._has_taper()

    def _has_readings_or_ambient(self) -> bool:
        return self._has_readings() or any(case.ambient_c is not None for case in self.document.design.cases)

    def _show_results(self) -> None:
        self.inspection.show_answers(self.document.shown_position, self.document.units)
        super()._show_results()

    def _has_spacer(self) -> bool:
        """Figures that are given stay in reach, whatever the bearing has become."""
        is_given = any(self.document.given("fitting", key) is not None for key in TAPER_SPACER_KEYS)
        return is_given or self._has_taper()

    def _runs_on_shaft(self) -> bool:
        return bool(
            self.document.shown_position and not self.document.shown_position.bearing.kind.has_inner_ring
        )

    def in_force(self, analysis: PositionAnalysis) -> Mapping[str, str]:
        conditions = analysis.cases[self.document.shown_case].conditions
        hints = {
            "shaft.fit": "no interference",
            "housing.fit": "no interference",
            "housing.outside_mm": "massive",
            "housing.axial_stiffness_n_per_um": "rigid",
            "housing.radial_stiffness_n_per_um": "rigid",
        }
        hints["case.ambient_c"] = "to estimate the rings"
        hints |= dict.fromkeys(("shaft.measured_mm", "housing.measured_mm"), "one or more readings")
        hints["housing.cooling"] = "Unknown"
        hints |= self.hint("requirements.most_outer_ring_c", permitted_c(analysis.design, conditions.given))
        if not analysis.bearing.kind.has_inner_ring:
            hints["shaft.fit"] = "nominal size"
        hints["case.name"] = conditions.name
        for key in ("inner_ring_c", "outer_ring_c", "shaft_c", "housing_c"):
            hints |= self.hint(f"case.{key}", getattr(conditions, key), bool(conditions.estimate))
        sleeve = analysis.bearing.reading and analysis.bearing.reading.sleeve
        if sleeve:
            hints |= self.hint("shaft.sleeve_bore_mm", sleeve.shaft_mm, not sleeve.is_confirmed)
        for seat in analysis.seats:
            hints[f"{seat.side}.fit"] = seat.name
            hints |= self.hint(f"{seat.side}.deviation_um", seat.drawn_um)
            hints |= self.hint(f"{seat.side}.limits_mm", seat.limits_mm)
            hints |= self.hint(
                f"{seat.side}.raceway_transfer", seat.raceway_transfer, analysis.bearing.geometry_is_estimated
            )
            made = pressing(analysis.bearing, seat)
            if made and made.nearest_fit:
                hints[f"{seat.side}.fit"] = f"custom, near {made.nearest_fit[0]}"
        for inspected in inspection_of(analysis).seats:
            if inspected.member is analysis.position.lead:
                hints[f"{inspected.seat.side}.fit"] = inspected.against
        if drive := analysis.drive_up:
            hints |= self.hint("shaft.clearance_reduction_um", drive.reduction_um, True)
            hints |= self.hint("shaft.drive_up_mm", drive.drive_up_mm, True, 2)
            hints |= self.hint("fitting.nut_pitch_mm", drive.nut_pitch_mm, True, 2)
        return hints
