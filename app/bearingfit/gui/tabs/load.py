"""The Load & life tab: what the clearance does to each rolling element, and to the life."""

from collections.abc import Mapping

from bearingfit.gui.document import Document
from bearingfit.gui.tabs.base import Tab
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.views import applies
from bearingfit.views.plots import end_play
from bearingfit.views.plots import load as plots
from bearingfit.views.tables import life as life_tables
from bearingfit.views.tables import load as tables


class LoadTab(Tab):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        case = self.case_group().add("case.name", "case.radial_load_n", "case.axial_load_n", "case.speed_rpm")
        case.add("case.rotating_ring", "case.misalignment_mrad")
        case.add("case.moment_nm", when=self.is_bearing_alone).add("case.time_share")
        life = self.form.group("Life and lubrication")
        life.add(
            "requirements.life_h", "life.viscosity_grade", "life.cleanliness", "life.reliability_percent"
        )
        own = self.folded_group("Lubrication values")
        own.add("life.viscosity_100c_mm2_s", "life.viscosity_ratio", "life.contamination_factor")

        life_plot = self.plot(plots.life, adjusted=end_play.life_against_end_play)
        self.add_row(
            [(life_plot, 1), (self.plot(plots.contact_stress, adjusted=end_play.contact_stress), 1)], 4
        )
        elements = self.plot(plots.element_loads)
        figures = self.tables(
            ("Life", life_tables.life),
            ("Element loads and reference rating life", tables.distribution),
            ("Rating life (ISO 281)", tables.catalogue_life),
            when={
                "Life": applies.life,
                "Element loads and reference rating life": applies.element_loads,
                "Rating life (ISO 281)": applies.catalogue_life,
            },
        )
        self.add_row([(elements, 1), (figures, 2)], 5)

    def in_force(self, analysis: PositionAnalysis) -> Mapping[str, str]:
        case, life = analysis.cases[self.document.shown_case], analysis.design.life
        oil = case.rating.lubrication if case.rating else None
        hints = {"life.viscosity_grade": "no factor for lubrication" if life.viscosity_ratio is None else ""}
        hints["case.name"] = case.name
        hints["life.cleanliness"] = "Normal" if life.contamination_factor is None else "by factor eC"
        hints["case.misalignment_mrad"] = (
            "rings held parallel" if case.conditions.given.moment_nm is None else "free"
        )
        hints["case.time_share"] = "1" if case.conditions.given.speed_rpm else "0, as it is at rest"
        if oil:
            hints |= self.hint("life.viscosity_ratio", oil.ratio) | self.hint(
                "life.contamination_factor", oil.contamination
            )
        return hints
