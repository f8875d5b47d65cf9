"""What a command may replace without asking: its own earlier output, but not the user's data.

The window needs none of this, since its file dialog asks.
"""

import io
import warnings
from pathlib import Path

from openpyxl import load_workbook

from bearingfit.errors import InputError
from bearingfit.files.lists.grids import OLD_OR_ENCRYPTED_WORKBOOK
from bearingfit.files.lists.sheets import MAXIMUM_MB
from bearingfit.files.reading import read_bytes
from bearingfit.files.targets import checked_target
from bearingfit.reports.template import is_untouched_template

# The sheets by which a report and a list's results are known, also after Excel has saved them again.
_OWN_SHEETS = ({"Summary", "Inputs"}, {"Summary", "Mounting card"}, {"Results", "Notes"})


def protect_from_template(target: Path) -> None:
    if _holds_something(target) and not is_untouched_template(target):
        raise _refusal(target, "This file exists, and is not an unchanged template.")


def protect_from_report(target: Path) -> None:
    if _holds_something(target) and _is_users_workbook(target) and not is_untouched_template(target):
        raise _refusal(target, "This workbook is not an earlier report or result from BearingFit.")


def _refusal(target: Path, reason: str) -> InputError:
    return InputError(str(target), f"{reason} It was left as it is. Choose another name, or delete it first.")


def _holds_something(target: Path) -> bool:
    """A script may have reserved the name with an empty file."""
    path = checked_target(target)
    return path.is_file() and path.stat().st_size > 0


def _is_users_workbook(path: Path) -> bool:
    content = read_bytes(path, MAXIMUM_MB, "an earlier report")
    if content.startswith(OLD_OR_ENCRYPTED_WORKBOOK):
        return True
    try:
        with warnings.catch_warnings(action="ignore"):
            sheets = set(load_workbook(io.BytesIO(content), read_only=True, keep_links=False).sheetnames)
    except Exception:  # openpyxl raises many kinds for what is not a workbook
        return False
    return not any(own <= sheets for own in _OWN_SHEETS)
