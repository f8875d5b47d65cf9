"""The Fits & temperature tab: both seats, the load cases, and the chain to the effective clearance."""

from collections.abc import Mapping
from functools import partial

from PySide6.QtWidgets import QPushButton

from bearingfit.gui.document import Document
from bearingfit.gui.hints import fit_hints, temperature_hints
from bearingfit.gui.inspection import InspectionPanel
from bearingfit.gui.tabs.base import Tab, first_filled
from bearingfit.model.design import MAX_CASES
from bearingfit.model.design.preload import TAPER_SPACER_KEYS
from bearingfit.model.heat.balance import permitted_c
from bearingfit.model.heat.temperatures import START_UP_NAME, start_up_case
from bearingfit.model.position_analysis import PositionAnalysis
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


def _has_taper(analysis: PositionAnalysis) -> bool:
    return bool(analysis.bearing.geometry.tapered_bore)


def _has_a_wall(analysis: PositionAnalysis) -> bool:
    return applies.shaft_wall(analysis) or applies.housing_wall(analysis)


class FitsTab(Tab):
    """The usual inputs of one bearing come first and fit one screen. So do those of measured seats."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._add_bearing_and_fits()
        self._add_measured_parts()
        self._add_load_case()
        self._add_taper()
        self._add_seats()
        self._add_results()

    def _add_bearing_and_fits(self) -> None:
        group = self.bearing_group("Bearing and fits")
        group.add(self.class_field(), when=self.position_has(applies.classes))
        group.add("requirements.application", "shaft.fit")
        group.add("shaft.sleeve_bore_mm", "shaft.clearance_reduction_um", when=self.position_has(_has_taper))
        group.add("housing.fit", "housing.material")
        runs_on_shaft = self.position_has(lambda analysis: not analysis.bearing.kind.has_inner_ring)
        group.add("shaft.hardness_hrc", "shaft.roughness_ra_um", when=runs_on_shaft)

    def _add_measured_parts(self) -> None:
        group = self.folded_group("Measured parts")
        group.add("shaft.measured_mm", "housing.measured_mm", "bearing.measured_clearance_um")
        group.add("shaft.measured_residual_um")
        group.add("case.measured_outer_ring_c", when=self.has_ambient)

    def _add_load_case(self) -> None:
        case = self.case_group().add("case.name", when=lambda: len(self.document.design.cases) > 1)
        case.add("case.radial_load_n", "case.axial_load_n", when=self.is_bearing_alone)
        case.add("case.speed_rpm", "case.rotating_ring")
        case.add("case.inner_ring_c", "case.outer_ring_c", "case.ambient_c")
        # The estimate from an ambient needs an oil.
        heat_inputs = self.folded_group(
            "Heat: lubricant, cooling, start-up",
            opens=lambda: self.has_ambient() or self._has_seat_temperatures(),
        )
        heat_inputs.add("life.viscosity_grade", "life.lubrication")
        heat_inputs.add(
            "life.oil_flow_l_min", when=lambda: self.document.design.life.lubrication == "oil_circulation"
        )
        heat_inputs.add("housing.cooling", "requirements.most_outer_ring_c")
        heat_inputs.add("case.shaft_c", "case.housing_c").add_widget(StartUpButton(self.document))

    def _add_taper(self) -> None:
        has_taper = self.position_has(_has_taper)
        drive_up = self.folded_group("Drive-up and nut", when=has_taper)
        drive_up.add("shaft.drive_up_mm", "fitting.nut_pitch_mm", "fitting.nut_threads_per_inch")
        spacer = self.folded_group("Spacer behind the ring on a taper", when=has_taper)
        spacer.add(*(f"fitting.{key}" for key in TAPER_SPACER_KEYS))

    def _add_seats(self) -> None:
        shaft = self.folded_group("Shaft: material, bore, custom tolerance")
        shaft.add("shaft.material", "shaft.bore_mm", *(f"shaft.{key}" for key in _SEAT_KEYS))
        housing = self.folded_group("Housing: wall, custom tolerance")
        housing.add("housing.outside_mm", *(f"housing.{key}" for key in _SEAT_KEYS))
        housing.add("housing.axial_stiffness_n_per_um")
        housing.add("housing.radial_stiffness_n_per_um", when=lambda: not self.is_bearing_alone())

    def _add_results(self) -> None:
        self.inspection = InspectionPanel()
        self.inspection.card.clicked.connect(self.card_requested)
        self.add_above(self.inspection)
        chain = self.plot(first_filled(plots.clearance_chain, preload_chain), adjusted=end_play.chain)
        life = self.plot(
            first_filled(plots.life_ratio, preload_diagram), adjusted=end_play.life_against_end_play
        )
        self.add_row([(chain, 1), (life, 1)], 4)
        seats = self.plot_choice(
            ("Assembly", assembly),
            ("Zones", (plots.tolerance_zones, partial(plots.tolerance_zones, member=1))),
            ("Walls", (transfer.hollow_shaft, transfer.thin_housing)),
            ("Heat", temperature_against_speed),
            when={"Zones": applies.seats, "Walls": _has_a_wall, "Heat": applies.friction},
        )
        figures = self.tables(
            ("Inspection", inspection),
            ("Drive-up", holding.drive_up),
            ("Effective clearance", tables.operating_chain),
            ("Residual clearance", tables.mounting_chain),
            ("Limit diameters", tables.limit_diameters),
            ("Clearance classes", tables.classes_side_by_side),
            ("Heat", heat),
            ("Creep", holding.creep),
            ("Mounting", holding.pressing_and_heating),
            ("Form of the seats", holding.seat_forms),
            when={
                "Inspection": applies.inspection,
                "Drive-up": applies.drive_up,
                "Effective clearance": applies.operating_chain,
                "Residual clearance": applies.mounting_chain,
                "Clearance classes": applies.classes,
                "Heat": applies.heat,
                "Creep": applies.creep,
                "Mounting": applies.pressing,
                "Form of the seats": applies.seat_form,
            },
        )
        self.add_row([(seats, 5), (figures, 9)], 5)

    def _has_seat_temperatures(self) -> bool:
        return any(
            case.shaft_c is not None or case.housing_c is not None for case in self.document.design.cases
        )

    def _show_results(self) -> None:
        self.inspection.show_answers(self.document.shown_position, self.document.units)
        super()._show_results()

    def in_force(self, analysis: PositionAnalysis) -> Mapping[str, str]:
        conditions = analysis.cases[self.document.shown_case].conditions
        hints = fit_hints(analysis) | temperature_hints(conditions, self.document.units)
        hints |= self.hint("bearing.clearance_class", analysis.initial and analysis.initial.class_name)
        hints["housing.outside_mm"] = "massive"
        hints |= dict.fromkeys(
            ("housing.axial_stiffness_n_per_um", "housing.radial_stiffness_n_per_um"), "rigid"
        )
        hints |= dict.fromkeys(("shaft.measured_mm", "housing.measured_mm"), "one or more readings")
        hints["housing.cooling"] = "Unknown"
        hints |= self.hint("requirements.most_outer_ring_c", permitted_c(analysis.design, conditions.given))
        hints["case.name"] = conditions.name
        sleeve = analysis.bearing.reading and analysis.bearing.reading.sleeve
        if sleeve:
            hints |= self.hint("shaft.sleeve_bore_mm", sleeve.shaft_mm, not sleeve.is_confirmed)
        for seat in analysis.seats:
            hints |= self.hint(f"{seat.side}.deviation_um", seat.drawn_um)
            hints |= self.hint(f"{seat.side}.limits_mm", seat.limits_mm)
            hints |= self.hint(
                f"{seat.side}.raceway_transfer", seat.raceway_transfer, analysis.bearing.geometry_is_estimated
            )
        if drive := analysis.drive_up:
            hints |= self.hint("shaft.clearance_reduction_um", drive.reduction_um, True)
            hints |= self.hint("shaft.drive_up_mm", drive.drive_up_mm, True, 2)
            hints |= self.hint("fitting.nut_pitch_mm", drive.nut_pitch_mm, True, 2)
        return hints
