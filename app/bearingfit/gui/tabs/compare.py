"""The Compare tab: the inputs that are most often varied, and the design beside its alternatives."""

from collections.abc import Mapping

from PySide6.QtCore import QTimer

from bearingfit.gui.comparison_view import ComparisonView
from bearingfit.gui.document import Document
from bearingfit.gui.tabs.base import Tab
from bearingfit.model.position_analysis import PositionAnalysis

_GREY_AFTER_MS = 150
_CASE_KEYS = ("radial_load_n", "axial_load_n", "speed_rpm", "inner_ring_c", "outer_ring_c", "ambient_c")


class CompareTab(Tab):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        parts = self.bearing_group("Present design").add(self.class_field(), "shaft.fit", "housing.fit")
        parts.add("preload.class", "preload.force_n", when=self._has_set)
        setting = self.form.group("Setting of the shaft", when=self._has_setting)
        setting.add("arrangement.end_play_um", "arrangement.preload_n")
        self.case_group().add(*(f"case.{key}" for key in _CASE_KEYS))

        # In place of the usual results, which are disabled by a wrong input: an alternative may be the way out.
        self.view = ComparisonView(document)
        layout = self.layout()
        assert layout
        layout.replaceWidget(self.results, self.view)
        self.results.hide()
        self._overdue_timer = QTimer(self, singleShot=True, interval=_GREY_AFTER_MS)
        self._overdue_timer.timeout.connect(lambda: self.view.veil.cover(True))

    def in_force(self, analysis: PositionAnalysis) -> Mapping[str, str]:
        return self.hint("bearing.clearance_class", analysis.initial and analysis.initial.class_name)

    def _has_set(self) -> bool:
        position = self.document.shown_position
        return position is not None and position.preload is not None and not position.is_set_by_shaft

    def _has_setting(self) -> bool:
        design = self.document.design
        return bool(design.positions) and design.arrangement.kind != "locating"

    def refresh(self) -> None:
        """The table turns grey where it is older than the inputs for more than a moment."""
        super().refresh()
        self.view.refresh()
        if not (self.document.is_calculating or self.document.comparing.is_calculating):
            self._overdue_timer.stop()
            self.view.veil.cover(False)
        elif not self._overdue_timer.isActive():
            self._overdue_timer.start()
