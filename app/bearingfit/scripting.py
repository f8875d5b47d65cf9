"""What a script calls to make designs and read their figures. The commands call the same functions."""

import json
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from bearingfit.errors import InputError
from bearingfit.model.analysis import Analysis, analyse
from bearingfit.model.design import Design
from bearingfit.model.design.editing import from_data, to_data
from bearingfit.model.units import Units
from bearingfit.reports import result as json_result
from bearingfit.reports.sheet.paper import PAPERS, Extent, Paper


def from_dict(data: Mapping[str, Any]) -> Design:
    """Takes a dict with the sections and keys of a design file, and gives its `Design`.

    A value of None counts as not given. Raises InputError, which names the field, for a wrong key or value.
    """
    _require(data, Mapping, "data", "Give a dict with the design file's sections.")
    return from_data(_as_in_a_file(data))


def to_dict(design: Design) -> dict[str, Any]:
    """Takes a `Design`, and gives a new dict with the sections and keys that `save` would write.

    Changing the dict does not change the design. Raises InputError if the argument is not a `Design`.
    """
    _require_design(design)
    return to_data(design)


def result(analysis: Analysis) -> dict[str, Any]:
    """Takes an `Analysis`, and gives its figures and findings as the dict that `bearingfit calc --json` prints.

    All units are metric. Raises InputError if the argument is not an `Analysis`.
    """
    _require_analysis(analysis)
    return _as_json(json_result.result(analysis))


def advise(design: Design) -> dict[str, Any]:
    """Takes a `Design`, and gives the ranked settings, classes and fits, as `bearingfit advise --json` prints them.

    Raises InputError, which names the field, if the design cannot be calculated or lacks an input for the advice.
    """
    from bearingfit.model.advisor import advise_design
    from bearingfit.model.advisor.setting import advise_settings
    from bearingfit.reports.advice import advice_result

    _require_design(design)
    analysis = analyse(design)
    return _as_json(advice_result(analysis, advise_design(analysis), advise_settings(analysis)))


def export(
    analysis: Analysis,
    path: str | os.PathLike[str],
    *,
    inch: bool = False,
    paper: Paper = "A4",
    first_page: bool = False,
    card: bool = False,
    short: bool = False,
) -> None:
    """Takes an `Analysis`, and writes its Excel report (`path` ends in .xlsx) or design sheet (.pdf). Gives nothing.

    `inch` selects inch units, and `short` writes only the summary and the mounting card. For a design sheet, `paper`
    is "A4" or "Letter"; `first_page` writes only the summary, and `card` only the mounting card. Raises InputError
    for a wrong argument or a file that cannot be written; an existing file then stays.
    """
    _require_analysis(analysis)
    if paper not in PAPERS:
        raise InputError("paper", f'"{paper}" is not one of {", ".join(PAPERS)}. Use one.')
    if first_page and card:
        raise InputError("card", "The summary and the mounting card are exported one at a time. Choose one.")
    if short and (first_page or card):
        raise InputError(
            "short", "The short report has both the summary and the mounting card. Choose one extent."
        )
    extent: Extent = "summary" if first_page else "card" if card else "short" if short else "whole"
    target = Path(path)
    # Each writer is imported only when it is needed: one loads openpyxl, the other Qt.
    if target.suffix.lower() == ".xlsx":
        if first_page or card:
            sheet = "Mounting card" if card else "Summary"
            raise InputError(
                os.fspath(path),
                f"Only the design sheet can be exported as a {sheet.lower()} alone. End the name in .pdf, or "
                f"export the whole workbook and print its sheet {sheet}.",
            )
        from bearingfit.reports.overwriting import protect_from_report
        from bearingfit.reports.workbook.report import write_report

        protect_from_report(target)
        write_report(analysis, target, Units(inch), extent)
    elif target.suffix.lower() == ".pdf":
        from bearingfit.reports.sheet.output import write_pdf

        write_pdf(analysis, target, Units(inch), paper, extent)
    else:
        raise InputError(os.fspath(path), "The file name must end in .xlsx or .pdf.")


def _as_in_a_file(value: Any) -> Any:
    """Scripts also have tuples and numpy's numbers, and write None for a key that a file would leave out."""
    if isinstance(value, Mapping):
        return {str(key): _as_in_a_file(item) for key, item in value.items() if item is not None}
    if isinstance(value, list | tuple):
        return [_as_in_a_file(item) for item in value]
    return value.tolist() if isinstance(value, np.generic | np.ndarray) else value


def _as_json(figures: dict[str, Any]) -> dict[str, Any]:
    """By way of the text, so that no tuple or number of numpy's is left."""
    plain: dict[str, Any] = json.loads(json.dumps(figures, allow_nan=False))
    return plain


def _require_design(design: object) -> None:
    _require(design, Design, "design", "Give what load() or from_dict() returns.")


def _require_analysis(analysis: object) -> None:
    _require(analysis, Analysis, "analysis", "Give what analyse() returns.")


def _require(argument: object, kind: type, name: str, remedy: str) -> None:
    if not isinstance(argument, kind):
        raise InputError(name, f"This is of type {type(argument).__name__}. {remedy}")
