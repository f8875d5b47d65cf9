"""The shaft's drawing, in which the loads, the masses and the bearing positions can be moved."""

from dataclasses import replace
from typing import NamedTuple

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QFontMetricsF, QKeyEvent, QMouseEvent

from bearingfit.gui.document import Document
from bearingfit.gui.plot_view import PlotView
from bearingfit.gui.selection import Load
from bearingfit.model.design.editing import Location, field_name
from bearingfit.model.design.shaft_loads import FURTHEST_MM
from bearingfit.model.design.typed_numbers import to_stored
from bearingfit.model.shaft.sections import has_fitted_sections
from bearingfit.model.shaft.supports import Support
from bearingfit.painting import Scale
from bearingfit.views.plots.marks import Box, Plot, Point, round_step

_REACH_PIXELS = 14
_STEPS_IN_A_SPAN = 250
_STEPS_WITH_SHIFT = 10
_ALONG = {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1}
_THROUGH_THE_LOADS = {Qt.Key.Key_Up: -1, Qt.Key.Key_Down: 1}


class _Held(NamedTuple):
    """What is being dragged."""

    key: Location  # of its axial position
    off_mm: float  # from the pointer to it


def _tint(support: Support) -> Box:
    """Over the chosen position."""
    half_mm, radius_mm = support.width_mm / 2, support.bearing.geometry.outside_mm / 2
    return Box(
        (support.at_mm - half_mm, support.at_mm + half_mm), (-radius_mm, radius_mm), "second", faint=True
    )


class ShaftView(PlotView):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.marks_section = False  # only while the sections are being edited
        self._held: _Held | None = None
        self._pressed_at: QPointF | None = None  # until the pointer moves, since a click only chooses
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setToolTip(
            "Drag a load, a mass or a bearing along the shaft. Or choose a load with ↑ and ↓, and move it with ← and →"
        )

    def show_plot(self, plot: Plot) -> None:
        """With the chosen position, load and section marked."""
        # The scale stays while the pointer is down, or the load would run away under it.
        if self._held:
            plot = replace(plot, x=self.shown.x, y=self.shown.y)
        if self.document.load and plot.marks:
            chosen = Point(self._at_mm(self._load_key(self.document.load)), 0, shape="diamond")
            plot = replace(plot, marks=(*plot.marks, chosen))
        sections = self.document.design.arrangement.sections
        if self.marks_section and len(sections) > 1 and plot.marks:
            section = sections[self.document.section]
            radius_mm = section.diameter_mm / 2
            tint = Box((section.from_mm, section.to_mm), (-radius_mm, radius_mm), "main", faint=True)
            plot = replace(plot, marks=(*plot.marks, tint))
        if (shaft := self.document.shown_shaft) and plot.marks:
            plot = replace(plot, marks=(*plot.marks, _tint(shaft.layout.supports[self.document.position])))
        super().show_plot(plot)

    def _load_key(self, load: Load) -> Location:
        return ("case", self.document.case, *load, "at_mm")

    def _at_mm(self, key: Location) -> float:
        return float(self.document.given(*key))

    @property
    def scale_shown(self) -> Scale:
        return Scale.of(self.shown, self.plotItem.vb.geometry(), QFontMetricsF(self._font, self).height())

    def _pointer_mm(self, event: QMouseEvent) -> float:
        return self.scale_shown.x_at(event.position().x())

    @property
    def _supports(self) -> tuple[Support, ...]:
        return shaft.layout.supports if (shaft := self.document.shown_shaft) else ()

    def _key_under(self, event: QMouseEvent) -> Location | None:
        """A bearing is taken by its rings. Of several loads at one axial position, the chosen one is taken."""
        document, scale, pointer_mm = self.document, self.scale_shown, self._pointer_mm(event)
        radius_mm = abs(event.position().y() - scale.y_zero) / scale.x
        for support in self._supports:
            shape = support.bearing.geometry
            is_beside = abs(support.at_mm - pointer_mm) <= support.width_mm / 2
            if is_beside and shape.bore_mm <= 2 * radius_mm <= shape.outside_mm:
                return ("position", support.index, "at_mm")
        keys = [
            self._load_key(load) for load in sorted(document.loads, key=lambda load: load != document.load)
        ]
        keys += [
            ("arrangement", "masses", index, "at_mm")
            for index in range(len(document.design.arrangement.masses))
        ]
        keys += [("position", support.index, "at_mm") for support in self._supports]
        away_mm = {key: abs(self._at_mm(key) - pointer_mm) for key in keys}
        near = [key for key in keys if away_mm[key] * scale.x <= _REACH_PIXELS]
        return min(near, key=lambda key: away_mm[key], default=None)

    def _step_mm(self) -> float:
        """A round length in the units shown."""
        positions_mm, units = [each.at_mm for each in self.document.design.positions], self.document.units
        step = round_step(units.shown(max(positions_mm) - min(positions_mm), "mm"), _STEPS_IN_A_SPAN)
        return to_stored(step, units.unit("mm"))

    def _limits_mm(self, key: Location) -> tuple[float, float]:
        """The user's own sections have ends; any other shaft grows. A bearing stops at its neighbours."""
        design = self.document.design
        sections = () if has_fitted_sections(design) else design.arrangement.sections
        min_mm = min((section.from_mm for section in sections), default=-FURTHEST_MM)
        max_mm = max((section.to_mm for section in sections), default=FURTHEST_MM)
        if key[0] == "position":
            moved = self._supports[int(key[1])]
            for other in self._supports:
                apart_mm = (moved.width_mm + other.width_mm) / 2
                if other.at_mm < moved.at_mm:
                    min_mm = max(min_mm, other.at_mm + apart_mm)
                elif other.at_mm > moved.at_mm:
                    max_mm = min(max_mm, other.at_mm - apart_mm)
        return min_mm, max_mm

    def _move(self, key: Location, at_mm: float) -> None:
        step_mm, (min_mm, max_mm) = self._step_mm(), self._limits_mm(key)
        at_mm = round(min(max(round(at_mm / step_mm) * step_mm, min_mm), max_mm), 6)
        if at_mm != self._at_mm(key):
            self.document.type_in(key, at_mm, "Move along the shaft")

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and (key := self._key_under(event)):
            self._held = _Held(key, self._at_mm(key) - self._pointer_mm(event))
            self._pressed_at = event.position()
            self.document.end_step()
            self.document.bring_up(field_name(key))

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        # An error disables the view, which then hears of no release. An undo may take away what is held.
        if self._held and (not event.buttons() or self.document.given(*self._held.key) is None):
            self._held = None
        if self._held is None:
            is_over_one = self._key_under(event) is not None
            self.setCursor(Qt.CursorShape.SizeHorCursor if is_over_one else Qt.CursorShape.ArrowCursor)
        elif self._pressed_at is None or (event.position() - self._pressed_at).manhattanLength() > 2:
            self._pressed_at = None
            self._move(self._held.key, self._pointer_mm(event) + self._held.off_mm)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._held:
            self._held = None
            self.document.end_step()
            self.document.show_all()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, load, loads = Qt.Key(event.key()), self.document.load, self.document.loads
        if load and key in _ALONG:
            steps = _STEPS_WITH_SHIFT if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else 1
            moved = self._load_key(load)
            self._move(moved, self._at_mm(moved) + _ALONG[key] * steps * self._step_mm())
        elif load and key in _THROUGH_THE_LOADS:
            self.document.choose_load(loads[(loads.index(load) + _THROUGH_THE_LOADS[key]) % len(loads)])
        else:
            event.ignore()
