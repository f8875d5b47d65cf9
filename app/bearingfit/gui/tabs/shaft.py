"""The Shaft tab: how the positions hold the shaft, the loads where they act, and how stiff it is."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPushButton, QVBoxLayout, QWidget

from bearingfit.gui import position_edits
from bearingfit.gui.choosers import LoadChooser, MassChooser, PositionChooser, SectionChooser
from bearingfit.gui.document import Document, Subject
from bearingfit.gui.fields import TextField
from bearingfit.gui.form import Group, note
from bearingfit.gui.offering import Applies
from bearingfit.gui.shaft_view import ShaftView
from bearingfit.gui.tabs.base import Tab, show_if
from bearingfit.model.design.declare import inputs
from bearingfit.model.design.editing import location_of, section_at
from bearingfit.model.design.nut_and_torque import BEARING_CONDITIONS, PITCH_KEYS, TORQUE_KEYS
from bearingfit.model.design.shaft import HOLDS, POSITION_LETTERS, SHAFT_ARRANGEMENTS, ShaftMass, ShaftSection
from bearingfit.model.design.shaft_loads import GEAR_KINDS_USING, LOAD_LISTS, Belt, Force, Gear
from bearingfit.model.findings.shaft.unused import KINDS_USING, SHIM_KEYS, is_used
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.shaft.builder import NOSE
from bearingfit.model.shaft.case import ShaftCase
from bearingfit.model.shaft.layout import Layout
from bearingfit.model.shaft.loads import belt_factor
from bearingfit.model.shaft.results import ShaftResult
from bearingfit.model.shaft.state import USUAL_FRICTION
from bearingfit.model.shaft.sweeps import preloaded
from bearingfit.model.units import Units
from bearingfit.views.plots import end_play, shaft_drawing, shaft_preload
from bearingfit.views.plots.marks import Plot
from bearingfit.views.tables import setting
from bearingfit.views.tables import shaft as tables
from bearingfit.views.tables.table import Table, figure

_INVITATION = (
    "This design is one bearing, and you enter its loads. If you add the other bearing of the shaft, you enter the "
    "forces, gears and belts instead. You then get the bearings' loads, the axial float, the life of the system, "
    "the stiffness and the critical speed."
)
# The keys of KINDS_USING, by where they stand in the form.
_OF_THE_SETTING = ("end_play_um", "preload_n", "spring_pushes", "running_end_play_um", "running_preload_n")
_BY_HAND = {
    "Setting by shim": SHIM_KEYS,
    "Setting by nut or torque": (*PITCH_KEYS, "nut_turn_deg", *TORQUE_KEYS),
}
_OF_SLIDING = ("allowed_travel_um", "friction")
_OF_THE_SYSTEM = ("spring_rate_n_per_mm", "spring_travel_um", "elastic_rings")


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


class ShaftTab(Tab):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._entered_by_hand: list[object] = []
        self._add_arrangement()
        self._add_setting_by_hand()
        self._add_position()
        self._add_loads()
        self._add_shaft_geometry()
        self._add_overrides()
        self.keep_alone = QPushButton()
        self.keep_alone.setToolTip(
            "Removes the other positions. This one keeps the loads that the shaft gives it now."
        )
        self.keep_alone.clicked.connect(lambda: position_edits.keep_alone(document))
        self.form.group("Return to one bearing", when=self._is_shaft).add_widget(self.keep_alone)
        self._add_results()
        self._add_invitation()

    def _is_shaft(self) -> bool:
        return bool(self.document.design.positions)

    @property
    def _layout(self) -> Layout | None:
        """None if the arrangement has been changed since the shaft was last calculated."""
        shaft, kind = self.document.shown_shaft, self.document.design.arrangement.kind
        return shaft.layout if shaft and shaft.layout.given.kind == kind else None

    def _uses(self, key: str) -> bool:
        layout = self._layout
        if key in _OF_THE_SYSTEM and not self._is_system():
            return False
        return is_used(layout, key) if layout else self.document.design.arrangement.kind in KINDS_USING[key]

    def _is_system(self) -> bool:
        return (self._layout or self.document.design.arrangement).method == "system"

    def _add_where_used(self, group: Group, keys: tuple[str, ...]) -> None:
        for key in keys:
            group.add(f"arrangement.{key}", when=partial(self._uses, key))

    def _add_arrangement(self) -> None:
        self.locating = TextField(self.document, "arrangement.locating", with_list=True)
        self.adjusted_at = TextField(self.document, "arrangement.adjusted_at", with_list=True)
        self.kind_in_force = note()
        group = self.form.group("Arrangement", when=self._is_shaft).add("arrangement.kind")
        group.add_widget(self.kind_in_force).add(self.locating, when=partial(self._uses, "locating"))
        self._add_where_used(group, (*_OF_THE_SETTING, "adjusted_ring"))
        group.add(self.adjusted_at, when=partial(self._uses, "adjusted_at"))

    def _add_setting_by_hand(self) -> None:
        def applies(keys: tuple[str, ...]) -> bool:
            is_given = any(self.document.given("arrangement", key) is not None for key in keys)
            return self._is_shaft() and (is_given or self._uses(keys[0]))

        for title, keys in _BY_HAND.items():
            group = self.form.group(title, folded=True, when=partial(applies, keys))
            group.add(*(f"arrangement.{key}" for key in keys))

    def _follow_setting_by_hand(self) -> None:
        """A new reading brings up the table that answers it."""
        given = self.document.design.arrangement
        entered = [getattr(given, key) for keys in _BY_HAND.values() for key in keys]
        if entered != self._entered_by_hand and self.figures and any(each is not None for each in entered):
            self.figures.bring_up(setting.TITLE)
        self._entered_by_hand = entered

    def _add_position(self) -> None:
        def is_radial() -> bool:
            layout = self._layout
            return self._is_system() and (
                not layout or layout.supports[self.document.position] in layout.radial
            )

        def holds_thrust() -> bool:
            return not self._layout or self._layout.holds[self.document.position] != "none"

        def has_nut() -> bool:
            """That of a set within the position is on the Preload tab."""
            layout = self._layout
            return bool(layout and layout.kind == "adjusted_o") and holds_thrust()

        self.positions = PositionChooser(self.document)
        group = self.form.group("Bearing position", when=self._is_shaft).add_widget(self.positions)
        group.add("position.name", "position.at_mm", "position.holds")
        housing = self.form.group("Housing and nut of this position", folded=True, when=self._is_shaft)
        housing.add("position.offset_y_um", "position.offset_x_um", when=is_radial)
        housing.add("housing.radial_stiffness_n_per_um", when=is_radial)
        housing.add("housing.axial_stiffness_n_per_um", when=holds_thrust)
        housing.add("fitting.nut_force_n", "fitting.inner_spacer_outside_mm", when=has_nut)

    @property
    def _load(self) -> Force | Gear | Belt | None:
        document, load = self.document, self.document.load
        return getattr(document.design.cases[document.case], load.kind)[load.entry] if load else None

    def _add_loads(self) -> None:
        def is_chosen(kind: str) -> bool:
            return self.document.load is not None and self.document.load.kind == kind

        def gear_uses(key: str) -> bool:
            return isinstance(self._load, Gear) and self._load.kind in GEAR_KINDS_USING[key]

        self.loads = LoadChooser(self.document)
        self.case_group(with_loads=False, when=self._is_shaft).add("case.speed_rpm")
        self.form.group("Forces, gears and belts of this load case", when=self._is_shaft).add_widget(
            self.loads
        )
        for kind in LOAD_LISTS:
            group = self.form.group(kind.capitalize(), when=partial(is_chosen, kind))
            for key in sorted(inputs(section_at(("case", kind))), key=lambda key: key != "kind"):
                when = partial(gear_uses, key) if key in GEAR_KINDS_USING else None
                group.add(f"case.{kind}.{key}", when=when)
            group.heading.hide()  # the chooser above names it

    def _add_shaft_geometry(self) -> None:
        def has(key: str) -> bool:
            return bool(getattr(self.document.design.arrangement, key))

        self.sections, self.masses = SectionChooser(self.document), MassChooser(self.document)
        sections = self.form.group("Sections of the shaft", when=self._is_shaft).add_widget(self.sections)
        sections.add(
            *(f"arrangement.sections.{key}" for key in inputs(ShaftSection)), when=partial(has, "sections")
        )
        nose = self.form.group("Stiffness at the tool or wheel", when=self._is_shaft)
        nose.add("arrangement.nose_mm")
        masses = self.form.group("Masses: rotor, wheel or tool", when=self._is_shaft).add_widget(self.masses)
        masses.add(*(f"arrangement.masses.{key}" for key in inputs(ShaftMass)), when=partial(has, "masses"))
        masses.add("arrangement.own_weight", when=lambda: has("sections") or has("masses"))

    def _add_overrides(self) -> None:
        expansion = self.form.group("Thermal expansion and sliding", folded=True, when=self._is_shaft)
        self._add_where_used(expansion.add("arrangement.housings", "case.span_c"), _OF_SLIDING)
        method = self.form.group("Method, spring and rings", folded=True, when=self._is_shaft)
        self._add_where_used(method.add("arrangement.method"), _OF_THE_SYSTEM)

    def _add_results(self) -> None:
        def where_preloaded(applies: Callable[[ShaftCase], object]) -> Applies:
            def is_offered(_: PositionAnalysis) -> bool:
                shaft = self.document.shown_shaft
                case = shaft.cases[self.document.shown_case] if shaft else None
                return bool(shaft and case and preloaded(shaft, case) and applies(case))

            return is_offered

        def has_life(position: PositionAnalysis) -> bool:
            shaft, turns = self.document.shown_shaft, where_preloaded(lambda case: case.given.speed_rpm)
            return bool(shaft and shaft.layout.is_adjusted) or turns(position)

        def can_be_set(_: PositionAnalysis) -> bool:
            return bool(self.document.shown_shaft and self.document.shown_shaft.by_hand)

        self.drawing = ShaftView(self.document)
        self.add_row([(self.plot(shaft_drawing.drawing, self.drawing), 1)], 1)
        curves = self.plot_choice(
            ("Life", _life),
            ("Stiffness", shaft_preload.stiffness),
            ("Critical speed", shaft_preload.critical_speed),
            ("Heat", shaft_preload.heat),
            when={
                "Life": has_life,
                "Stiffness": where_preloaded(lambda case: case.nose),
                "Critical speed": where_preloaded(lambda case: case.geometry or case.layout.given.masses),
                "Heat": where_preloaded(
                    lambda case: case.given.speed_rpm and self.document.design.life.viscosity_grade
                ),
            },
        )
        figures = self.tables(
            ("Reactions", _reactions),
            (setting.TITLE, _setting),
            ("Stiffness, critical speed", tables.stiffness),
            ("Loads", tables.loads),
            ("Thermal expansion", tables.expansion),
            ("Lives", tables.lives),
            when={setting.TITLE: can_be_set},
        )
        self.add_row([(curves, 2), (figures, 3)], 1)

    def _add_invitation(self) -> None:
        self.invitation, words = QWidget(), note(_INVITATION)
        words.setAlignment(Qt.AlignmentFlag.AlignCenter)
        width = 70 * self.fontMetrics().horizontalAdvance("0")
        words.setFixedSize(width, words.heightForWidth(width))
        self.add_bearing = QPushButton("Add the other bearing")
        self.add_bearing.clicked.connect(self._add_other_bearing)
        column = QVBoxLayout(self.invitation)
        column.addStretch(1)
        for widget in (words, self.add_bearing):
            column.addWidget(widget, alignment=Qt.AlignmentFlag.AlignHCenter)
        column.addStretch(2)
        layout = self.layout()
        assert layout
        layout.addWidget(self.invitation)

    def _add_other_bearing(self) -> None:
        position_edits.add_other_bearing(self.document)
        self.go_to("arrangement.kind")

    def _is_all_loads(self, field: str) -> bool:
        """A finding on a bearing's load names the case's list of forces."""
        location = location_of(field)
        return self._is_shaft() and location[:1] == ("case",) and location[-1] in LOAD_LISTS

    def has(self, field: str) -> bool:
        return self._is_all_loads(field) or super().has(field)

    def go_to(self, field: str) -> None:
        if self._is_all_loads(field):
            self.form.show_widget(self.loads.box if self.document.load else self.loads.add)
        else:
            super().go_to(field)

    def subjects(self) -> tuple[Subject | None, Subject | None]:
        return self.document.shown_shaft, self.document.pinned_shaft

    def in_force(self, analysis: PositionAnalysis) -> Mapping[str, str]:
        document, shaft = self.document, self.document.shown_shaft
        hints = {
            "position.name": POSITION_LETTERS[document.position],
            "position.offset_y_um": "0",
            "position.offset_x_um": "0",
            "housing.axial_stiffness_n_per_um": "rigid",
            "housing.radial_stiffness_n_per_um": "rigid",
            "fitting.nut_force_n": "no shortening",
            "arrangement.spring_rate_n_per_mm": "constant force",
            "arrangement.adjusted_at": "either",
            "arrangement.thicker_shim": "Tightens",
            "arrangement.shim_step_mm": "any thickness",
            "arrangement.bearing_condition": "New or run in",
            "arrangement.spring_travel_um": "enough",
            "case.span_c": "as at the seats",
            "case.gear.mesh_friction": "estimated",
        }
        hints |= self.hint("arrangement.friction", USUAL_FRICTION, True, 2)
        if isinstance(self._load, Belt):
            hints |= self.hint("case.belt.factor", belt_factor(self._load), decimals=1)
        if shaft is None:
            return hints
        layout = shaft.layout
        hints["position.holds"] = HOLDS[layout.holds[document.position]]
        hints["arrangement.locating"] = layout.anchor.name
        hints["arrangement.adjusted_ring"] = layout.usual_adjusted_ring.capitalize()
        hints |= self._hints_by_hand(shaft)
        nose_mm = next((each.at_mm for each in shaft.built.system.stations if each.name == NOSE), None)
        return hints | self.hint("arrangement.nose_mm", nose_mm)

    def _hints_by_hand(self, shaft: ShaftResult) -> dict[str, str]:
        """Each way to state the setting shows what the others give."""
        found, layout, hints = shaft.by_hand, shaft.layout, dict[str, str]()
        for key in layout.origins.borrowed.keys() - {"bearing_condition"}:
            hints.update(self.hint(f"arrangement.{key}", getattr(layout.given, key)))
        if condition := layout.given.bearing_condition:
            hints["arrangement.bearing_condition"] = BEARING_CONDITIONS[condition]
        figures = {
            "nut_pitch_mm": (layout.given.pitch_mm,) if layout.given.pitch_mm else None,
            "end_play_um": layout.given.end_play_um,
            "fitted_shim_mm": found and found.shim and found.shim.to_fit_mm,
            "nut_turn_deg": found and found.nut_turn_deg,
        }
        for key, ends in figures.items():
            hints |= self.hint(f"arrangement.{key}", tuple(dict.fromkeys(ends)) if ends else None)
        return hints

    def _show_kind_in_force(self) -> None:
        layout = self._layout
        differs = layout is not None and layout.kind != layout.given.kind
        if layout and differs:
            self.kind_in_force.setText(
                f"What the positions hold makes it: {SHAFT_ARRANGEMENTS[layout.kind]}."
            )
        show_if(self.kind_in_force, differs)

    def refresh(self) -> None:
        document, is_shaft = self.document, self._is_shaft()
        for widget, shown in (
            (self.invitation, not is_shaft),
            (self.form, is_shaft),
            (self.results, is_shaft),
        ):
            if shown == widget.isHidden():
                widget.setVisible(shown)
        self.add_bearing.setEnabled(not document.problems)
        if not is_shaft:
            return
        names = document.design.position_names
        self.keep_alone.setText(f"Keep only {names[document.position]}".replace("&", "&&"))
        self.keep_alone.setEnabled(not document.problems)
        self.locating.offer(names)
        self.adjusted_at.offer(names)
        self._show_kind_in_force()
        self._follow_setting_by_hand()
        for chooser in (self.positions, self.loads, self.sections, self.masses):
            chooser.refresh()
        super().refresh()
