"""The advisor's options as a grid of classes against fits, and as a ranked list."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent
from PySide6.QtWidgets import QHeaderView, QTableView

from bearingfit.gui import theme
from bearingfit.gui.table_view import ModelIndex
from bearingfit.model.advisor import Advice, Option
from bearingfit.model.findings.finding import Level
from bearingfit.model.findings.rules.ruling import Reason
from bearingfit.model.units import METRIC, Units
from bearingfit.standards.fits import stated_limits_um
from bearingfit.views import advice
from bearingfit.views.tables.summary import SIGNS

_Role = Qt.ItemDataRole
CLEARANCE_COLUMN = 2
_SHORT = {
    "creep": "creep",
    "fit_stress": "stress",
    "sliding_ring_tight": "stuck",
    "fit_loosens": "loose",
    "heating_limit": "heat",
    "clearance_below_optimum": "tight",
    "negative_clearance": "tight",
    "residual_clearance": "tight",
    "class_for_application": "class",
    "class_needs_precision": "class",
    "contact_angle": "angle",
    "loaded_contact_angle": "angle",
    "misalignment": "tilt",
    "end_play": "play",
    "end_play_for_application": "play",
    "light_load": "skids",
    "unloaded_row": "skids",
    "life_below_required": "life",
    "preload_lost": "lost",
    "preload_runaway": "high",
    "lift_off": "lifts",
}


def describe(given: Advice, option: Option, units: Units) -> str:
    """The verdict on an option; then, for one worth choosing, its basis and its drawing."""
    verdict = _verdict(option, units)
    if not (option.acceptable or option is given.options[0]):
        return verdict
    drawing = advice.drawing(given.bearing, option, units)
    return f"{verdict} {given.basis(option).shown(units)} {drawing}"


def _verdict(option: Option, units: Units) -> str:
    verdict = advice.reasons(option, units) or "Acceptable."
    return f"{advice.option_name(option, units)}{advice.running_at(option, units)}. {verdict}"


def _gravest(rejected: Option) -> Reason:
    return max(rejected.reasons, key=lambda reason: (reason.severity, reason.gravity))


def _sign(rejected: Option) -> str:
    return SIGNS[_gravest(rejected).level]


def _stacked(fit: str) -> str:
    """A fit's two deviations, one above the other as on a drawing, since a cell is too narrow for both."""
    return "\n".join(reversed(fit.split("/"))) if stated_limits_um(fit) else fit


class _Options(QAbstractTableModel):
    """Cells of options, under headings."""

    def __init__(self) -> None:
        super().__init__()
        self.cells: Sequence[Sequence[Option]] = []
        self.across: Sequence[str] = []
        self.down: Sequence[str] = []
        self.units, self.best = METRIC, list[Option]()

    def rowCount(self, parent: ModelIndex | None = None) -> int:
        return len(self.cells)

    def columnCount(self, parent: ModelIndex | None = None) -> int:
        return len(self.across)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        names = self.across if orientation == Qt.Orientation.Horizontal else self.down
        return _stacked(names[section]) if role == _Role.DisplayRole and section < len(names) else None

    def option(self, index: ModelIndex) -> Option:
        row = self.cells[index.row()]
        return row[min(index.column(), len(row) - 1)]


class GridModel(_Options):
    """Each cell is the best option with that class and that fit, whatever the other fit."""

    by_shaft = True

    def show(self, options: Sequence[Option], by_shaft: bool, units: Units) -> None:
        self.beginResetModel()
        best: dict[tuple[str | None, str | None], Option] = {}
        for option in options:
            best.setdefault(
                (option.clearance_class, option.shaft_fit if by_shaft else option.housing_fit), option
            )
        seats = {
            fit: option.fit_pair.seat("shaft" if by_shaft else "housing") for (_, fit), option in best.items()
        }
        interferences_um = {fit: seat.interference_um.mean if seat else 0.0 for fit, seat in seats.items()}
        fits = sorted(interferences_um, key=lambda fit: (interferences_um[fit], fit or ""))
        sizes = {name: option.initial.mean if option.initial else 0.0 for (name, _), option in best.items()}
        classes = sorted(sizes, key=lambda name: sizes[name])
        self.cells = [[best[name, fit] for fit in fits] for name in classes]
        self.across, self.down = [fit or "as given" for fit in fits], [name or "as given" for name in classes]
        self.by_shaft, self.units, self.best = by_shaft, units, list(options[:1])
        self.endResetModel()

    def index_of(self, option: Option | None) -> QModelIndex:
        """The cell with its class and fit."""
        if option is None:
            return QModelIndex()
        fit = option.shaft_fit if self.by_shaft else option.housing_fit
        return self.index(
            self.down.index(option.clearance_class or "as given"), self.across.index(fit or "as given")
        )

    def data(self, index: ModelIndex, role: int = _Role.DisplayRole) -> Any:
        option = self.option(index)
        if role == _Role.DisplayRole:
            if not option.acceptable:
                return f"{_sign(option)}\n{_SHORT.get(_gravest(option).code, 'load')}"
            minimum = self.units.number(option.probable_um[0], "µm", 0, signed=True) if option.initial else ""
            other = option.housing_fit if self.by_shaft else option.shaft_fit
            return f"{'★' if option is self.best[0] else '✓'}{minimum}\n{_stacked(other or '')}"
        if role == _Role.BackgroundRole:
            level: Level = "info" if option.acceptable else _gravest(option).level
            colour = QColor(theme.level_colour(level))
            colour.setAlphaF(0.55 if option is self.best[0] else 0.25 if option.acceptable else 0.09)
            return colour
        if role == _Role.TextAlignmentRole:
            return Qt.AlignmentFlag.AlignCenter
        return _verdict(option, self.units) if role == _Role.AccessibleTextRole else None


class ListModel(_Options):
    def show(self, options: Sequence[Option], units: Units) -> None:
        self.beginResetModel()
        self.cells, self.units = [(option,) for option in options], units
        self.across = ("Rank", "Class · shaft / housing", "Probable clearance", "Verdict")
        self.endResetModel()

    def data(self, index: ModelIndex, role: int = _Role.DisplayRole) -> Any:
        if role != _Role.DisplayRole:
            return None
        option, units = self.option(index), self.units
        if index.column() == 3:
            return "✓ Acceptable" if option.acceptable else f"{_sign(option)} {advice.reasons(option, units)}"
        return (
            str(index.row() + 1),
            advice.option_name(option, units),
            advice.effective_range(option, units),
        )[index.column()]


class OptionsView(QTableView):
    """Pointing at an option, by mouse or arrow keys, describes it. A click or Enter chooses it."""

    pointed_at = Signal(object)
    chosen = Signal(object)

    def __init__(self, options: _Options) -> None:
        super().__init__()
        self.options = options
        options.setParent(self)
        self.setModel(options)
        self.setMouseTracking(True)
        self.setTabKeyNavigation(False)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.horizontalHeader().setHighlightSections(False)
        self.verticalHeader().setHighlightSections(False)
        self.entered.connect(self._point)
        self.selectionModel().currentChanged.connect(self._point)
        self.clicked.connect(lambda index: self.chosen.emit(options.option(index)))

    def _point(self, index: QModelIndex) -> None:
        if index.isValid():
            self.pointed_at.emit(self.options.option(index))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if (
            event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space)
            and self.currentIndex().isValid()
        ):
            self.chosen.emit(self.options.option(self.currentIndex()))
        else:
            super().keyPressEvent(event)


def grid_view(model: GridModel) -> OptionsView:
    view = OptionsView(model)
    view.setAccessibleName("Clearance classes against fits")
    for header in (view.horizontalHeader(), view.verticalHeader()):
        header.setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
    view.verticalHeader().setMinimumSectionSize(2 * view.fontMetrics().height() + 2)
    return view


def list_view(model: ListModel) -> OptionsView:
    view = OptionsView(model)
    view.setAccessibleName("All options, the best first")
    view.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
    view.setWordWrap(False)
    view.verticalHeader().hide()
    view.verticalHeader().setDefaultSectionSize(view.fontMetrics().height() + 6)
    view.horizontalHeader().setStretchLastSection(True)
    view.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
    model.show([], METRIC)
    digit = view.fontMetrics().horizontalAdvance("0")
    for column, digits in enumerate((6, 21, 26)):
        view.setColumnWidth(column, digits * digit)
    return view
