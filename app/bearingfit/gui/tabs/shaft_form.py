"""The Shaft tab's form: the inputs that the whole shaft shares, the usual ones first."""

from functools import partial

from PySide6.QtWidgets import QPushButton

from bearingfit.gui import position_edits
from bearingfit.gui.fields import TextField
from bearingfit.gui.form import Group, note
from bearingfit.gui.tabs.base import Tab, show_if
from bearingfit.model.design.nut_and_torque import BEARING_CONDITIONS, PITCH_KEYS, TORQUE_KEYS
from bearingfit.model.design.shaft import SHAFT_ARRANGEMENTS
from bearingfit.model.findings.shaft.unused import KINDS_USING, SHIM_KEYS, is_used
from bearingfit.model.shaft.builder import NOSE
from bearingfit.model.shaft.layout import Layout
from bearingfit.model.shaft.results import ShaftResult
from bearingfit.model.shaft.state import USUAL_FRICTION

# The keys of KINDS_USING, by where they stand in the form.
_OF_THE_SETTING = ("end_play_um", "preload_n", "spring_pushes", "running_end_play_um")
_MEANS = {
    "Setting by shim": ("measured_end_play_um", "shim_mm", "thicker_shim"),
    "Setting by nut": PITCH_KEYS,
}
_MORE_OF_THE_SETTING = (
    "running_preload_n",
    "shim_step_mm",
    *TORQUE_KEYS,
    "adjusted_ring",
)
_OF_SLIDING = ("allowed_travel_um", "friction")
_OF_THE_SYSTEM = ("spring_rate_n_per_mm", "spring_travel_um", "elastic_rings")
BY_HAND_KEYS = (*SHIM_KEYS, *PITCH_KEYS, "nut_turn_deg", *TORQUE_KEYS)
_HEATED_BY_THE_MACHINE = ("motor", "traction", "gearbox", "dryer", "pinion", "differential")
_OTHER_HEAT = "This estimate has no heat from a rotor, gears or steam. Enter both rings if you can."
_WHILE_EMPTY = {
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
    "case.ambient_c": "to estimate the rings",
}


class ShaftForm:
    """Fills a tab's form."""

    def __init__(self, tab: Tab) -> None:
        self._tab, self.document = tab, tab.document
        self._group = partial(tab.form.group, when=self._is_shaft)
        self._add_arrangement()
        self._add_service()
        self._add_overrides()
        self._add_position()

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
        self.kind_in_force = note()
        group = self._group("Shaft").add("requirements.application", "arrangement.kind")
        group.heading.hide()  # the tab names it
        group.add_widget(self.kind_in_force).add(self.locating, when=partial(self._uses, "locating"))
        self._add_where_used(group, _OF_THE_SETTING)
        for keys in _MEANS.values():
            self._add_means("Setting", keys, is_usual=True).heading.hide()

    def _is_given(self, keys: tuple[str, ...]) -> bool:
        return any(self.document.given("arrangement", key) not in (None, []) for key in keys)

    def _offers(self, keys: tuple[str, ...]) -> bool:
        """Figures that are given stay in reach, whatever the arrangement has become."""
        return self._is_shaft() and (self._is_given(keys) or any(map(self._uses, keys)))

    def _add_means(self, title: str, keys: tuple[str, ...], is_usual: bool) -> Group:
        """An O arrangement is usually set by a nut, and any other by a shim. The other means is folded away."""

        # What the fitter then did. It is asked for once the figures that it needs are there.
        done_key = "nut_turn_deg" if keys == PITCH_KEYS else "fitted_shim_mm"

        def applies() -> bool:
            is_o = (self._layout or self.document.design.arrangement).kind == "adjusted_o"
            return self._offers((*keys, done_key)) and is_usual == (is_o == (keys == PITCH_KEYS))

        group = self._group(title, folded=not is_usual, when=applies)
        group.add(*(f"arrangement.{key}" for key in keys))
        return group.add(f"arrangement.{done_key}", when=lambda: not is_usual or self._is_given(keys))

    def _add_service(self) -> None:
        group = self._tab.case_group(with_loads=False, when=self._is_shaft, everywhere=True)
        group.add(
            "case.speed_rpm", "case.rotating_ring", "case.ambient_c", "case.inner_ring_c", "case.outer_ring_c"
        )
        self.other_heat = note(_OTHER_HEAT)
        group.add_widget(self.other_heat)
        group = self._group("Housing, lubricant and life", everywhere=True)
        group.add("housing.material", "arrangement.housings", "life.viscosity_grade", "life.lubrication")
        group.add("requirements.life_h", "arrangement.nose_mm")

    def _add_overrides(self) -> None:
        def has_weight() -> bool:
            return self._is_shaft() and self._is_given(("sections", "masses", "own_weight"))

        def can_be_set() -> bool:
            return self._offers((*_MORE_OF_THE_SETTING, "adjusted_at"))

        self._group("Weight", when=has_weight).add("arrangement.own_weight").heading.hide()
        for title, keys in _MEANS.items():
            self._add_means(title, keys, is_usual=False)
        self.adjusted_at = TextField(self.document, "arrangement.adjusted_at", with_list=True)
        setting = self._group("More of the setting", folded=True, when=can_be_set)
        self._add_where_used(setting, _MORE_OF_THE_SETTING)
        setting.add(self.adjusted_at, when=partial(self._uses, "adjusted_at"))
        expansion = self._group("Thermal expansion and sliding", folded=True)
        self._add_where_used(expansion.add("case.span_c"), _OF_SLIDING)
        method = self._group("Method, spring and rings", folded=True)
        self._add_where_used(method.add("arrangement.method"), _OF_THE_SYSTEM)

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

        housing = self._group("Housing stiffness, offset and nut", folded=True)
        housing.add("position.offset_y_um", "position.offset_x_um", when=is_radial)
        housing.add("housing.radial_stiffness_n_per_um", when=is_radial)
        housing.add("housing.axial_stiffness_n_per_um", when=holds_thrust)
        housing.add("fitting.nut_force_n", "fitting.inner_spacer_outside_mm", when=has_nut)
        self.keep_alone = QPushButton()
        self.keep_alone.setToolTip(
            "Removes the other positions. This one keeps the loads that the shaft gives it now."
        )
        self.keep_alone.clicked.connect(lambda: position_edits.keep_alone(self.document))
        self._group("Return to one bearing", folded=True).add_widget(self.keep_alone)

    def in_force(self) -> dict[str, str]:
        shaft, hint = self.document.shown_shaft, self._tab.hint
        hints = _WHILE_EMPTY | hint("arrangement.friction", USUAL_FRICTION, True, 2)
        if shaft is None:
            return hints
        hints["arrangement.locating"] = shaft.layout.anchor.name
        hints["arrangement.adjusted_ring"] = shaft.layout.usual_adjusted_ring.capitalize()
        nose_mm = next((each.at_mm for each in shaft.built.system.stations if each.name == NOSE), None)
        return (
            hints
            | self._temperatures(shaft)
            | self._hints_by_hand(shaft)
            | hint("arrangement.nose_mm", nose_mm)
        )

    def _temperatures(self, shaft: ShaftResult) -> dict[str, str]:
        """From the coolest position to the warmest."""
        each = [position.cases[self.document.shown_case].conditions for position in shaft.positions]
        hints: dict[str, str] = {}
        for key in ("inner_ring_c", "outer_ring_c"):
            found_c = [getattr(conditions, key) for conditions in each]
            ends = (min(found_c), max(found_c)) if max(found_c) - min(found_c) >= 1 else max(found_c)
            hints |= self._tab.hint(f"case.{key}", ends, any(conditions.estimate for conditions in each))
        return hints

    def _hints_by_hand(self, shaft: ShaftResult) -> dict[str, str]:
        """Each way to state the setting shows what the others give."""
        found, layout, hints = shaft.by_hand, shaft.layout, dict[str, str]()
        for key in layout.origins.borrowed.keys() - {"bearing_condition"}:
            hints.update(self._tab.hint(f"arrangement.{key}", getattr(layout.given, key)))
        if condition := layout.given.bearing_condition:
            hints["arrangement.bearing_condition"] = BEARING_CONDITIONS[condition]
        figures = {
            "nut_pitch_mm": (layout.given.pitch_mm,) if layout.given.pitch_mm else None,
            "end_play_um": layout.given.end_play_um,
            "fitted_shim_mm": found and found.shim and found.shim.to_fit_mm,
            "nut_turn_deg": found and found.nut_turn_deg,
        }
        for key, ends in figures.items():
            hints |= self._tab.hint(f"arrangement.{key}", tuple(dict.fromkeys(ends)) if ends else None)
        return hints

    def _show_kind_in_force(self) -> None:
        layout = self._layout
        differs = layout is not None and layout.kind != layout.given.kind
        if layout and differs:
            self.kind_in_force.setText(
                f"What the positions hold makes it: {SHAFT_ARRANGEMENTS[layout.kind]}."
            )
        show_if(self.kind_in_force, differs)

    def _leaves_out_heat(self) -> bool:
        """Such a machine heats its shaft more than the bearings do, and that takes clearance."""
        document, shaft = self.document, self.document.shown_shaft
        is_estimate = shaft is not None and shaft.cases[document.shown_case].has_estimated_temperatures
        return is_estimate and document.design.requirements.application in _HEATED_BY_THE_MACHINE

    def refresh(self) -> None:
        document, names = self.document, self.document.design.position_names
        self.keep_alone.setText(f"Keep only {names[document.position]}".replace("&", "&&"))
        self.keep_alone.setEnabled(not document.problems)
        self.locating.offer(names)
        self.adjusted_at.offer(names)
        self._show_kind_in_force()
        show_if(self.other_heat, self._leaves_out_heat())
