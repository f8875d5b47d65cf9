"""File > New: the jobs that a design can start as, and the dialog that asks for one."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QDialog,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QRadioButton,
    QVBoxLayout,
    QWidget,
)

from bearingfit.model.design import Design
from bearingfit.model.design.editing import from_data
from bearingfit.model.shaft.new_entries import new_shaft


class Job(NamedTuple):
    title: str
    summary: str  # what is entered, and what comes of it
    # It has no fit, load or temperature, which could pass unseen into a signed sheet.
    start: Callable[[], Design]
    tab: str  # as the settings name it
    first_field: str = "bearing.designation"
    unfolded_field: str = ""  # of a group that other jobs leave folded


def _one_bearing() -> Design:
    return from_data({"bearing": {"designation": "6206"}})


def _preloaded_set() -> Design:
    return from_data({"bearing": {"designation": "7206 C"}, "preload": {"arrangement": "DB"}})


JOBS = (
    Job(
        "One bearing",
        "Enter its fits, temperatures and loads. Get its clearance in operation and its life.",
        _one_bearing,
        "fits",
    ),
    Job(
        "Measured seats",
        "Enter the diameters that you measured. Get a yes or no, and a mounting card.",
        _one_bearing,
        "fits",
        unfolded_field="shaft.measured_mm",
    ),
    Job(
        "A preloaded set",
        "Enter its arrangement, preload and fits. Get its operating preload and stiffness.",
        _preloaded_set,
        "preload",
    ),
    Job(
        "A shaft",
        "Enter its bearings, gears and belts. Get each bearing's load and life, and the cold setting.",
        new_shaft,
        "shaft",
        "position[1].bearing.designation",
    ),
)


class JobDialog(QDialog):
    chosen = Signal(object, str)  # the job, and the name of its units

    def __init__(self, parent: QWidget, is_inch: bool) -> None:
        super().__init__(parent)
        self.setWindowTitle("New design")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        column = QVBoxLayout(self)
        column.addWidget(QLabel("What is the job? Click one, or press its number."))
        self.buttons = {job.title: self._button(number, job) for number, job in enumerate(JOBS, 1)}
        for button in self.buttons.values():
            column.addWidget(button)

        metric, self.inch = QRadioButton("&Metric: mm, N, °C"), QRadioButton("&Inch: in, lbf, °F")
        (self.inch if is_inch else metric).setChecked(True)
        cancel = QPushButton("Cancel")
        cancel.clicked.connect(self.reject)
        row = QHBoxLayout()
        for widget in (QLabel("Units"), metric, self.inch):
            row.addWidget(widget)
        row.addStretch()
        row.addWidget(cancel)
        column.addSpacing(6)
        column.addLayout(row)

    def _button(self, number: int, job: Job) -> QPushButton:
        """Qt's own button with a description is drawn without an outline, and does not look like a button."""
        button = QPushButton()
        button.setAccessibleName(job.title)
        button.setAccessibleDescription(job.summary)
        words = QLabel(f"<big><b>{number}&nbsp;&nbsp;&nbsp;{job.title}</b></big><br>{job.summary}")
        words.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        inside = QVBoxLayout(button)
        inside.addWidget(words)
        button.setMinimumSize(inside.sizeHint())
        button.clicked.connect(partial(self._choose, job))
        return button

    def keyPressEvent(self, event: QKeyEvent) -> None:
        index = event.key() - Qt.Key.Key_1
        if 0 <= index < len(JOBS):
            self._choose(JOBS[index])
        else:
            super().keyPressEvent(event)

    def _choose(self, job: Job) -> None:
        self.accept()
        self.chosen.emit(job, "inch" if self.inch.isChecked() else "metric")
