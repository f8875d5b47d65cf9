"""A table of figures. Values stay numbers, in stored units, until something shows them."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from bearingfit.mechanics.spread import Spread
from bearingfit.model.design.differences import typed_decimals
from bearingfit.model.units import LONGEST_LIFE_H, METRIC, Units

Value = float | str | None
SPREAD_COLUMNS = ("Worst min", "Probable min", "Mean", "Probable max", "Worst max")
ENDS = ("min", "max")
ESTIMATE_MARK = "≈"
ESTIMATE_NOTE = f"{ESTIMATE_MARK} marks an estimate, or a result that depends on one."
ALTERNATIVE_INDENT = "    "  # of a row that is an alternative's
_ROUNDING = 1e-9


@dataclass(frozen=True)
class Row:
    label: str
    unit: str
    values: tuple[Value, ...]
    decimals: int | None = None  # the unit's own, unless given
    estimated: bool = False
    key: str = ""  # of the step in the working that explains it
    case: int | None = None  # of that working, in a table of several cases
    is_prose: bool = False  # its words are the program's own, and may write out metric figures
    is_typed: bool = False  # its numbers show the digits that a field does

    @property
    def is_zero(self) -> bool:
        """Empty, or nothing but a solver's rounding."""
        return not any(abs(value) > _ROUNDING if isinstance(value, float) else value for value in self.values)

    @property
    def is_marked(self) -> bool:
        """A zero is never marked as an estimate, nor are lives that all read "over 1 000 000"."""
        figures = [value for value in self.values if isinstance(value, float)]
        is_beyond_knowing = self.unit == "h" and bool(figures) and min(figures) > LONGEST_LIFE_H
        return self.estimated and not (self.is_zero or is_beyond_knowing)

    @property
    def marked_label(self) -> str:
        return f"{self.label} {ESTIMATE_MARK}" if self.is_marked else self.label

    def worded(self, units: Units) -> "Row":
        """With its label, its words and its decimals in these units. Its numbers stay in the stored unit."""
        if not units.inch:
            return self
        convert = units.prose if self.is_prose else units.name
        values = tuple(convert(each) if isinstance(each, str) else each for each in self.values)
        numbers = [each for each in self.values if isinstance(each, float | int)]
        decimals = typed_decimals(numbers, self.unit, units) if self.is_typed else self.decimals
        return replace(self, label=units.name(self.label), values=values, decimals=decimals)

    def texts(self, units: Units) -> list[str]:
        row = self.worded(units)
        return list(_texts(row.values, self.unit, row.decimals, self.estimated, units))


@lru_cache(maxsize=128)
def _texts(
    values: tuple[Value, ...], unit: str, decimals: int | None, estimated: bool, units: Units
) -> tuple[str, ...]:
    """Cached, since an edit leaves many rows unchanged."""
    show = units.rough_number if estimated else units.number
    return tuple(
        (value or "") if value is None or isinstance(value, str) else show(value, unit, decimals)
        for value in values
    )


@dataclass(frozen=True)
class Table:
    title: str
    columns: tuple[str, ...]  # those after the label and the unit
    rows: tuple[Row, ...]

    def worded(self, units: Units) -> "Table":
        rows = tuple(row.worded(units) for row in self.rows)
        return replace(self, columns=tuple(map(units.name, self.columns)), rows=rows)

    def texts(self, units: Units) -> list[list[str]]:
        """The heading and the rows, all of one length."""
        width = len(self.columns) + 2
        lines = [["", "", *map(units.name, self.columns)]]
        lines += [
            [units.name(row.marked_label), units.unit(row.unit).symbol, *row.texts(units)]
            for row in self.rows
        ]
        return [line + [""] * (width - len(line)) for line in lines]


def table(title: str, columns: tuple[str, ...], *rows: Row | None) -> Table:
    """Rows with nothing in them are left out."""
    return Table(title, columns, tuple(row for row in rows if row and any(v is not None for v in row.values)))


def marked(shown: Table, is_estimate: object) -> Table:
    """The table with every row marked as an estimate, if `is_estimate` is true."""
    return (
        replace(shown, rows=tuple(replace(row, estimated=True) for row in shown.rows))
        if is_estimate
        else shown
    )


def without_repeats(shown: Table) -> Table:
    """Columns that all say the same become one, and a table of nothing but zeros has no rows."""
    if all(row.is_zero for row in shown.rows):
        return replace(shown, rows=())
    distinct = [{text for text in row.texts(METRIC) if text} for row in shown.rows]
    if len(shown.columns) < 3 or any(len(texts) > 1 for texts in distinct):
        return shown
    rows = (replace(row, values=(next(v for v in row.values if v is not None),)) for row in shown.rows)
    return Table(shown.title, ("Value",), tuple(rows))


def in_narrow_parts(shown: Table) -> list[Table]:
    """A page has room for as many columns as a spread has. The table of a shaft with more is cut in two."""
    count = max((len(row.values) for row in shown.rows), default=0)
    if count <= len(SPREAD_COLUMNS):
        return [shown]
    halves = slice((count + 1) // 2), slice((count + 1) // 2, count)
    return [
        table(
            shown.title, shown.columns[half], *(replace(row, values=row.values[half]) for row in shown.rows)
        )
        for half in halves
    ]


def figure(
    label: str, unit: str, *values: Value, decimals: int | None = None, estimated: bool = False, key: str = ""
) -> Row:
    return Row(label, unit, values, decimals, estimated, key=key)


def limits(
    label: str, unit: str, ends: tuple[float, float] | None, estimated: bool = False, key: str = ""
) -> Row:
    return Row(label, unit, ends or (None, None), estimated=estimated, key=key)


def diameter_decimals(*diameters_mm: float | None) -> int:
    """Three, or four where a diameter has a part of a µm.

    >>> diameter_decimals(60.002, None), diameter_decimals(59.9935, 60.0065)
    (3, 4)
    """
    return 4 if any(abs(1e3 * each - round(1e3 * each)) > 0.01 for each in diameters_mm if each) else 3


def spread_row(
    label: str, unit: str, spread: Spread | None, estimated: bool = False, key: str = ""
) -> Row | None:
    if spread is None:
        return None
    return Row(label, unit, spread.rising, estimated=estimated, key=key)


def mean_row(
    label: str, unit: str, value: Value, decimals: int | None = None, estimated: bool = False, key: str = ""
) -> Row:
    """A single figure in a table of spreads."""
    return Row(label, unit, (None, None, value), decimals, estimated, key=key)


def _in_columns(alternative: Table, columns: tuple[str, ...]) -> Iterator[Row]:
    """Its rows, with the figures that it has under these headings: two shafts may differ in their positions."""
    if alternative.columns == columns:
        yield from alternative.rows
    elif set(alternative.columns) & set(columns):
        for row in alternative.rows:
            by_heading = dict(zip(alternative.columns, row.values, strict=False))
            yield replace(row, values=tuple(map(by_heading.get, columns)))


def beside_alternative(present: Table, alternative: Table, name: str) -> Table:
    """Under each row, the alternative's figures where they differ. Rows that only it has come last."""
    label = ALTERNATIVE_INDENT + name
    others = {(row.label, row.unit): row for row in _in_columns(alternative, present.columns)}
    rows, has_rows = [], bool(others)
    for row in present.rows:
        rows.append(row)
        other = others.pop((row.label, row.unit), None)
        if other and other.texts(METRIC) != row.texts(METRIC):
            rows.append(Row(label, other.unit, other.values, other.decimals, other.estimated))
        elif other is None and has_rows:  # or it would be taken for the same
            rows.append(Row(label, "", tuple(None if value is None else "–" for value in row.values)))
    rows += [replace(row, label=f"{label}: {row.label}", key="", case=None) for row in others.values()]
    return replace(present, rows=tuple(rows))
