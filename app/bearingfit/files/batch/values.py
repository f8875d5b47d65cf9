"""A cell's value as a design file would hold it, and whether its unit is in doubt."""

import re
from typing import Any

from bearingfit.errors import InputError, Refusal, blame
from bearingfit.files.batch import words
from bearingfit.files.batch.columns import CLASS, CLEARANCE, DECLARED, USUAL
from bearingfit.files.lists import Listing, ListRow
from bearingfit.files.lists.cells import Formatted, cell_text, digits_and_symbol, usable_text
from bearingfit.files.lists.columns import plain
from bearingfit.model.design import typed_numbers
from bearingfit.model.design.declare import Input
from bearingfit.standards.clearance import class_name
from bearingfit.standards.designations import Reading
from bearingfit.standards.dimensions import MM_PER_INCH
from bearingfit.standards.materials import material

_OIL = "life.viscosity_grade"
_PRECISION = "bearing.tolerance_class"
# Under these, a figure without a unit is more likely in a larger one. No clearance class lies wholly under 5 µm.
_SMALLEST_UM, _SMALLEST_CLEARANCE_UM = 1.0, 5.0
# In N per mm² of D·B. A bearing's C is some 3 to 50 of these, and a load in kN gives a thousandth of a usual one.
_SMALLEST_RATING, _SMALLEST_LOAD = 0.4, 0.02
_CLASS_NAME = re.compile(
    r"(C[0-59NM]|CC[0-59]?|MC\d|NA|C[AB]|G[ABC]|U[AO0]|V[AS]\d?|W800|TIGHT|(EXTRA)?LOOSE)[A-Z]{0,2}"
)


def value_of(listing: Listing, row: ListRow, key: str) -> Any:
    """Of a cell that is not blank; None where it says that there is none. Raises InputError if it is not understood."""
    declared, cell = DECLARED[key], listing.cell(row, key)
    if key.startswith("project.") or key == "case.name":
        return cell_text(cell)
    if (
        key not in (*USUAL, CLASS)
        and declared.kind != "flag"
        and plain(cell_text(cell)) in map(plain, words.NOTHING)
    ):
        return None
    if key == _OIL and (grade := re.search(r"(?:\bVG|\bISO)[ -]?(?:VG[ -]?)?(\d+)\b", cell_text(cell), re.I)):
        return float(grade[1])
    if key == _OIL and not digits_and_symbol(cell_text(cell)):
        raise InputError(
            listing.place(row, key), f'"{cell_text(cell)}" states no viscosity grade, such as VG 68.'
        )
    if declared.kind in ("number", "whole"):
        return listing.number(row, key)
    if key == CLASS:
        return class_of(listing, row, key)
    if key == _PRECISION and plain(cell_text(cell)) in words.NORMAL_PRECISION:
        return "P0"
    if declared.kind == "text":
        return listing.code(row, key)
    with blame(listing.place(row, key)):
        text = usable_text(cell)
        if declared.kind == "range":
            return _range(listing, row, key)
        if declared.kind == "readings":
            return _readings(listing, row, key)
        if declared.kind == "flag":
            return _flag(text)
        if declared.kind == "material":
            # A spreadsheet drops the last zeros of a material number such as 1.4310.
            is_number = isinstance(cell, float | Formatted) and re.fullmatch(r"\d\.\d{1,3}", text)
            return material(text.ljust(6, "0") if is_number else text).name
        return _choice(text, declared)


def _range(listing: Listing, row: ListRow, key: str) -> list[float]:
    cell, unit = listing.cell(row, key), listing.matches[key].unit
    if isinstance(cell, Formatted):
        return [listing.number(row, key) or 0.0] * 2
    text = usable_text(cell)
    return list(
        typed_numbers.span(
            text + unit.symbol if unit and text[-1:].isdigit() else text,
            DECLARED[key].unit,
            is_unit_sure=True,
        )
    )


def _readings(listing: Listing, row: ListRow, key: str) -> list[float] | list[list[float]]:
    cell, unit = listing.cell(row, key), listing.matches[key].unit
    if isinstance(cell, Formatted):
        return [listing.number(row, key) or 0.0]
    text = usable_text(cell)
    return typed_numbers.readings(text + unit.symbol if unit and text[-1:] in "0123456789|" else text)


def class_of(listing: Listing, row: ListRow, key: str) -> str:
    """Raises InputError for something else, such as a rank from A to C or a motor's insulation class."""
    text = listing.code(row, key) or ""
    if plain(text) in words.NORMAL_CLEARANCE:
        return "CN"
    if not _CLASS_NAME.fullmatch(class_name(text)):
        hint = (
            "For a figure, write its unit in the heading: µm, mm or in."
            if text[:1].isdigit()
            else "Write one such as C3."
        )
        raise InputError(listing.place(row, key), f'"{text}" is not a clearance class. {hint}')
    return text


def _flag(text: str) -> bool:
    if plain(text) not in map(plain, (*words.YES, *words.NO)):
        raise Refusal(f'"{text}" is neither yes nor no. Write one of them.')
    return plain(text) in map(plain, words.YES)


def _choice(text: str, declared: Input) -> str:
    said = re.sub("bearings?$", "", plain(text))
    for value, label in declared.choices:
        if said in map(plain, (value, label, *words.CHOICES.get(value, ()))):
            return value
    raise Refusal(f'"{text}" is not one of {", ".join(value for value, _ in declared.choices)}.')


def unit_doubt(key: str, value: Any, reading: Reading | None) -> str | None:
    """For a figure whose unit neither its heading nor its cell states: why it may not be the column's usual one."""
    figures = value if isinstance(value, list) else [value]
    if not all(isinstance(figure, float) for figure in figures) or not (largest := max(map(abs, figures))):
        return None
    unit, remedy = DECLARED[key].unit, "Write the unit in the heading or the cell."
    if unit == "µm":
        if largest < _SMALLEST_UM:
            return f"{largest:g} has no unit, and may be in mm or in inches. {remedy}"
        if key == CLEARANCE and largest <= _SMALLEST_CLEARANCE_UM:
            return f"{largest:g} has no unit, and may be µm, thousandths of an inch or a class. {remedy}"
    if unit == "N" and reading:
        smallest = _SMALLEST_RATING if "rating" in key else _SMALLEST_LOAD
        if largest < smallest * reading.size.outside_mm * reading.size.width_mm:
            return (
                f"{largest:g} has no unit. It is very small in N for this bearing, and may be in kN. {remedy}"
            )
    if key == "shaft.bore_mm" and reading and largest * MM_PER_INCH < reading.size.bore_mm:
        return f"{largest:g} has no unit, and may be in inches. {remedy}"
    return None
