"""The tabs in their order. A tab's code is loaded when it is first shown, which shortens the start."""

from collections.abc import Callable

from bearingfit.gui.document import Document
from bearingfit.gui.tabs.base import Tab
from bearingfit.gui.tabs.bearing import BearingTab


def _fits(document: Document) -> Tab:
    from bearingfit.gui.tabs.fits import FitsTab

    return FitsTab(document)


def _load(document: Document) -> Tab:
    from bearingfit.gui.tabs.load import LoadTab

    return LoadTab(document)


def _preload(document: Document) -> Tab:
    from bearingfit.gui.tabs.preload import PreloadTab

    return PreloadTab(document)


def _shaft(document: Document) -> Tab:
    from bearingfit.gui.tabs.shaft import ShaftTab

    return ShaftTab(document)


def _advisor(document: Document) -> Tab:
    from bearingfit.gui.tabs.advisor import AdvisorTab

    return AdvisorTab(document)


TABS: tuple[tuple[str, Callable[[Document], Tab]], ...] = (
    ("Bearing", BearingTab),
    ("Fits && temperature", _fits),
    ("Load && life", _load),
    ("Preload", _preload),
    ("Shaft", _shaft),
    ("Advisor", _advisor),
)
