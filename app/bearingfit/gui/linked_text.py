"""A few lines of results, with links to the fields that they are about."""

from html import escape

from PySide6.QtCore import QUrl, Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QFrame, QTextBrowser

from bearingfit.gui import theme
from bearingfit.views.check_page import Line


def coloured(html: str, colour: QColor | None) -> str:
    return f'<span style="color: {colour.name()}">{html}</span>' if colour else html


class LinkedText(QTextBrowser):
    """It scrolls where the text is longer than its room. Tab goes from link to link, and Enter follows one."""

    followed = Signal(str, str)  # the field, and the words before the link

    def __init__(self, name: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setOpenLinks(False)
        self.setMinimumHeight(self.fontMetrics().height())
        self.document().setDocumentMargin(3)
        self.veil = theme.Veil(self)
        self.targets: list[tuple[str, str]] = []  # by the number of the link
        self._html = ""
        self.anchorClicked.connect(self._follow)

    def _follow(self, address: QUrl) -> None:
        self.followed.emit(*self.targets[int(address.toString())])

    def with_links(self, line: Line, colour: QColor | None = None) -> str:
        """As HTML. Its links join `targets`."""
        anchors, link_colour = [], theme.colours().of("main").name()
        for link in line.links:
            label = escape(link.label).replace(" ", "&nbsp;")
            anchors.append(f'<a href="{len(self.targets)}" style="color: {link_colour}">{label}</a>')
            self.targets.append((link.field, line.text))
        return f"{coloured(escape(line.text), colour)} {', '.join(anchors)}"

    def show_html(self, html: str) -> None:
        """An unchanged text keeps its place and its selection."""
        if html != self._html:
            self._html = html
            self.setHtml(html)
