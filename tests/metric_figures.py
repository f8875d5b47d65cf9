"""Gathers the texts that a user in inch mode sees, and finds the metric units in them."""

import dataclasses
import re

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QComboBox,
    QLabel,
    QLineEdit,
    QTabBar,
    QTextEdit,
    QWidget,
)

from bearingfit.gui.table_list import TableList
from bearingfit.views.plots.marks import Plot

_ANYWHERE = r"µm|mm|kN|N·mm?|N/mm|N/µm|N/°|°C|kg|kW|MPa|GPa|l/min|millimetres?|kelvin"
_METRIC = re.compile(
    rf"(?<![\w/])(?:{_ANYWHERE})(?![\w]|²/s|/min)"
    r"|(?:\d[ \u00a0]|\(|\bin |^)[NKW](?![\w·,′]| =| and L)"
    r"|(?<![\w.])[+−-]\d+/[+−-]\d+(?![\d.])"  # a fit that is named by its deviations in µm
)
_ALLOWED = re.compile(
    r"(?<![\d.…])(?<!of )(?:\d{4,5}|NN ?30\d*) K\b|^[NK]( \d+|$|  )"  # designations, and symbols
    r"|^At 100 °C|viscosity at 100 °C"  # as on an oil's data sheet
    r"|Metric: .*"  # the choice of units
    r"|defined in N and mm|Defined in metric units .*"
    r"|\d (?:µm|mm|N|N·mm|W) =(?= −?\d|$)"  # formulas that hold only in metric units
)
_ROLES = (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.ToolTipRole)


def metric_in(texts):
    """Each metric unit, with the words around it."""
    lines = {
        _ALLOWED.sub("", line.strip().replace("\u2060", ""))
        for text in texts
        if text
        for line in text.splitlines()
    }
    return sorted(
        {
            line[max(found.start() - 50, 0) : found.end() + 25]
            for line in lines
            for found in _METRIC.finditer(line)
        }
    )


def texts_of(record):
    """All strings within a plot or another record."""
    if isinstance(record, str):
        yield record
    elif dataclasses.is_dataclass(record):
        for field in dataclasses.fields(record):
            yield from texts_of(getattr(record, field.name))
    elif isinstance(record, tuple | list):
        for each in record:
            yield from texts_of(each)


def _of_model(model):
    root = model.index(-1, -1)
    try:
        columns = range(model.columnCount(root))
    except TypeError:  # private in a list's model
        columns = range(1)
    for role in _ROLES:
        yield from (model.headerData(column, Qt.Orientation.Horizontal, role) for column in columns)
        for row in range(model.rowCount(root)):
            yield model.headerData(row, Qt.Orientation.Vertical, role)
            yield from (model.data(model.index(row, column), role) for column in columns)


def _of_widget(widget):
    yield from (widget.toolTip(), widget.whatsThis())
    if isinstance(widget, QLabel | QAbstractButton | QLineEdit):
        yield widget.text()
    if isinstance(widget, QLineEdit):
        yield widget.placeholderText()
    if isinstance(widget, QTextEdit):
        yield widget.toPlainText()
    if isinstance(widget, QTabBar):
        yield from map(widget.tabText, range(widget.count()))
    if isinstance(widget, QComboBox):
        yield from map(widget.itemText, range(widget.count()))
    if isinstance(widget, QAbstractItemView) and widget.model():
        yield from _of_model(widget.model())
    if isinstance(getattr(widget, "shown", None), Plot):
        yield from texts_of(widget.shown)


def texts_on_show(window):
    """With the tables that a list fills only when they are scrolled into view."""
    for listed in window.findChildren(TableList):
        for table in listed.offered:
            listed.work_out(table)
    shown = (each for each in window.findChildren(QWidget) if each.isVisible())
    found = [text for widget in shown for text in _of_widget(widget)]
    found += [text for action in window.findChildren(QAction) for text in (action.text(), action.statusTip())]
    return [text for text in found if isinstance(text, str)]
