"""The main window's menus."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QApplication, QMainWindow, QMenu, QMessageBox, QTabWidget, QWhatsThis

from bearingfit.gui import exports, position_edits, theme
from bearingfit.gui.document import Document
from bearingfit.gui.files import EXAMPLES, DesignFiles, recent_files, settings
from bearingfit.model.units import INCH, METRIC
from bearingfit.reports.sheet.paper import PAPERS
from bearingfit.version import VERSION

_Key = QKeySequence.StandardKey
UNITS = {"metric": METRIC, "inch": INCH}


@dataclass(frozen=True)
class MenuTargets:
    """The parts of the window that the menus act on."""

    document: Document
    files: DesignFiles
    reports: exports.Exports
    tabs: QTabWidget
    new_design: Callable[[], None]
    focus_findings: Callable[[], None]
    find_bearing: Callable[[], None]
    import_catalogue: Callable[[], None]
    add_other_bearing: Callable[[], None]
    keep_alternative: Callable[[], None]
    show_working: Callable[[], None]
    show_manual: Callable[[], None]


class Menus:
    def __init__(self, window: QMainWindow, targets: MenuTargets) -> None:
        self.window, self._targets, self.reports = window, targets, targets.reports
        self.choices: dict[str, QAction] = {}
        bar = window.menuBar()
        self._file(bar.addMenu("&File"))
        self._edit(bar.addMenu("&Edit"))
        self._view(bar.addMenu("&View"))
        self._help(bar.addMenu("&Help"))

    def _file(self, menu: QMenu) -> None:
        files, reports = self._targets.files, self.reports
        menu.addAction("&New…", _Key.New, self._targets.new_design)
        menu.addAction("&Open…", _Key.Open, files.choose_and_open)
        self.recent = menu.addMenu("Open &recent")
        self.recent.aboutToShow.connect(self._list_recent)
        self.examples = menu.addMenu("E&xamples")
        for name, title in EXAMPLES.items():
            self.examples.addAction(title, partial(files.open_example, name))
        menu.addAction("&Save", _Key.Save, files.save)
        menu.addAction("Save &as…", "Ctrl+Shift+S", files.save_as)
        menu.addSeparator()
        menu.addAction("Export as P&DF…", "Ctrl+D", reports.pdf)
        menu.addAction("Export to &Excel…", "Ctrl+E", reports.workbook)
        menu.addAction("Print pre&view…", "Ctrl+Shift+P", reports.preview)
        menu.addAction("&Print…", _Key.Print, reports.print)
        menu.addAction("Print mounting &card…", lambda: reports.print(extent="card"))
        self._one_of(
            menu.addMenu("Paper si&ze"),
            "paper",
            {name: name for name in PAPERS},
            exports.paper(),
            lambda _: None,
        )
        menu.addSeparator()
        menu.addAction("Calculate a &list of bearings…", reports.batch)
        menu.addAction("Save a list &template…", reports.template)
        menu.addAction("&Import a catalogue…", self._targets.import_catalogue)
        menu.addSeparator()
        menu.addAction("&Quit", "Ctrl+Q", self.window.close)

    def _list_recent(self) -> None:
        self.recent.clear()
        for number, path in enumerate(recent_files(), 1):
            self.recent.addAction(
                f"&{number}  {path.replace('&', '&&')}", partial(self._targets.files.open, Path(path))
            )
        if self.recent.isEmpty():
            self.recent.addAction("None yet").setEnabled(False)

    def _edit(self, menu: QMenu) -> None:
        document = self._targets.document
        self.undo = menu.addAction("&Undo", _Key.Undo, document.undo)
        self.redo = menu.addAction("&Redo", document.history.redo)
        self.redo.setShortcuts([QKeySequence("Ctrl+Y"), QKeySequence("Ctrl+Shift+Z")])
        menu.addSeparator()
        menu.addAction("&Find a bearing…", _Key.Find, self._targets.find_bearing)
        self.keep_alternative = menu.addAction(
            "Keep as an al&ternative", "Ctrl+K", self._targets.keep_alternative
        )
        self.keep_alternative.setToolTip(
            "Keep a copy of this design, to compare it with your next changes (Ctrl+K)"
        )
        menu.addSeparator()
        self.add_bearing = menu.addAction("Add the &other bearing", self._targets.add_other_bearing)
        self.add_position = menu.addAction("&Add a position", partial(position_edits.add, document))
        self.remove_position = menu.addAction(
            "Re&move this position", partial(position_edits.remove, document)
        )
        self.keep_alone = menu.addAction(
            "&Keep only this bearing", partial(position_edits.keep_alone, document)
        )

    def _view(self, menu: QMenu) -> None:
        tabs, document = self._targets.tabs, self._targets.document
        self._to_tabs = [
            menu.addAction(tabs.tabText(index), f"Ctrl+{index + 1}", partial(tabs.setCurrentIndex, index))
            for index in range(tabs.count())
        ]
        self.next_position = menu.addAction("Next p&osition", "F7", self._choose_next_position)
        menu.addAction("Fin&dings", "F6", self._targets.focus_findings)
        menu.addAction("&Working", "F4", self._targets.show_working)
        menu.addSeparator()
        self.show_alternative = menu.addAction("Alter&native on the curves")
        self.show_alternative.setShortcut("Ctrl+Shift+K")
        self.show_alternative.setCheckable(True)
        self.show_alternative.triggered.connect(document.comparing.switch)
        menu.addSeparator()
        labels = {"metric": "&Metric: mm, µm, N, °C", "inch": "&Inch: in, lbf, °F"}
        shown = "inch" if document.units.inch else "metric"
        self._one_of(
            menu.addMenu("&Units"), "units", labels, shown, lambda name: document.set_units(UNITS[name])
        )
        labels = {"system": "Same as the &system", "light": "&Light", "dark": "&Dark"}
        self._one_of(
            menu.addMenu("&Theme"), "theme", labels, str(settings().value("theme", "system")), theme.choose
        )

    def _choose_next_position(self) -> None:
        document = self._targets.document
        document.choose_position((document.position + 1) % len(document.design.positions))

    def _one_of(
        self, menu: QMenu, key: str, labels: Mapping[str, str], present: str, apply: Callable[[str], None]
    ) -> None:
        """A choice that is remembered."""

        def choose(name: str) -> None:
            settings().setValue(key, name)
            apply(name)

        group = QActionGroup(menu)
        for name, label in labels.items():
            self.choices[name] = action = menu.addAction(label, partial(choose, name))
            action.setCheckable(True)
            action.setChecked(name == present)
            group.addAction(action)

    def _help(self, menu: QMenu) -> None:
        self.manual = menu.addAction("&Manual", "F1", self._targets.show_manual)
        menu.addAction("Help on this &field", "Shift+F1", self._field_help)
        menu.addAction("&About", self._about)

    def _field_help(self) -> None:
        field = QApplication.focusWidget()
        if field and field.whatsThis():
            QWhatsThis.showText(field.mapToGlobal(field.rect().bottomLeft()), field.whatsThis(), field)
        else:
            QWhatsThis.enterWhatsThisMode()

    def _about(self) -> None:
        text = (
            f"BearingFit {VERSION}\n\nInternal clearance and preload of rolling bearings. The manual gives the methods "
            "and their limits; ≈ marks an estimate.\n\nBuilt on Qt for Python (LGPL), pyqtgraph, NumPy, SciPy, "
            "pydantic and openpyxl."
        )
        QMessageBox.about(self.window, "About BearingFit", text)

    def refresh(self) -> None:
        document = self._targets.document
        self.undo.setEnabled(document.history.canUndo() or bool(document.typos))
        self.redo.setEnabled(document.history.canRedo())
        is_shaft, is_valid = bool(document.design.positions), not document.problems
        self.add_bearing.setEnabled(is_valid and not is_shaft)
        self.keep_alone.setEnabled(is_valid and is_shaft)
        self.add_position.setEnabled(position_edits.may_add(document))
        self.remove_position.setEnabled(position_edits.may_remove(document))
        self.next_position.setEnabled(is_shaft)
        self.keep_alternative.setEnabled(is_valid)
        self.show_alternative.setEnabled(bool(document.design.alternatives))
        self.show_alternative.setChecked(document.comparing.chosen is not None)
        for index, action in enumerate(self._to_tabs):
            action.setEnabled(self._targets.tabs.isTabVisible(index))
