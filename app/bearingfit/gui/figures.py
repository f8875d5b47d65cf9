"""A tab's figures: the tables that apply to the design in one scrolling list, under a line of links to them."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from html import escape
from typing import Any

from PySide6.QtWidgets import QLabel, QWidget

from bearingfit.gui import theme
from bearingfit.gui.document import Document, Subject
from bearingfit.gui.form import stack
from bearingfit.gui.offering import Applies
from bearingfit.gui.table_list import ListedTable, TableList
from bearingfit.views.caching import cached_on_result
from bearingfit.views.tables.table import Table, beside_alternative, without_repeats

TableMaker = Callable[[Any, int], Table]  # from a tab's subject and a case
Subjects = Callable[[], tuple[Subject | None, Subject | None]]  # of the design, and of its alternative


@cached_on_result
def _alternative_table(alternative: Subject, make: TableMaker, case: int) -> Table:
    return make(alternative, case)


def _link(title: str) -> str:
    words = escape(title).replace(" ", "&nbsp;")
    return f'<a href="{escape(title)}" style="color: {theme.colours().main}">{words}</a>'


class Figures(QWidget):
    """`when` holds, by title, the condition of each table that is not offered for every design."""

    def __init__(
        self,
        document: Document,
        subjects: Subjects,
        tables: Sequence[tuple[str, TableMaker]],
        when: Mapping[str, Applies] | None = None,
    ) -> None:
        super().__init__()
        self.document, self._subjects = document, subjects
        self._makers, self._conditions = dict(tables), when or {}
        self.titles: list[str] = []  # of the tables on offer
        self.links, self.list = QLabel(wordWrap=True, indent=3), TableList(self._makers)
        self.links.linkActivated.connect(self.bring_up)
        for table in self.list.tables.values():
            table.about_to_export.connect(partial(self._bring_up_to_date, table))
        stack(self, self.links, self.list, spacing=3).setStretch(1, 1)

    @property
    def offers_any(self) -> bool:
        return bool(self.titles)

    def bring_up(self, title: str) -> None:
        """Scrolls the table to the top. One that does not apply yet comes there when it does."""
        self.list.bring_up(title)

    def _bring_up_to_date(self, table: ListedTable) -> None:
        """A table that has the focus can be copied while it is scrolled out of view."""
        self.document.finish_analysis()
        if table.is_stale and table.name in self.titles:
            self.bring_up(table.name)

    def _applies(self, title: str) -> bool:
        applies, position = self._conditions.get(title), self.document.shown_position
        return applies is None or (position is not None and applies(position))

    def refresh(self) -> None:
        document, (present, alternative) = self.document, self._subjects()
        case, alternative_case = document.shown_case, document.comparing.case

        def table_of(title: str) -> Table:
            make = self._makers[title]
            table = make(present, case) if present else Table("", (), ())
            if alternative:
                table = beside_alternative(
                    table,
                    _alternative_table(alternative, make, alternative_case),
                    document.comparing.short_name,
                )
            return without_repeats(table)

        self.titles = [title for title in self._makers if self._applies(title)]
        self.links.setText("Go to: " + "&nbsp;· ".join(map(_link, self.titles)))
        self.links.setHidden(len(self.titles) < 2)
        self.list.show_tables(self.titles, table_of, document.units)
