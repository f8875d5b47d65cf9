"""Finds the metric figures that are written out in the program's own sentences, so that they can be converted.

Help, advice from tables and refusals are plain strings, since the layers that make them know no units on display.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass

_NUMBER = r"[+−-]?(?:\d{1,3}(?:[ \u202f]\d{3})+(?!\d)|\d+)(?:\.\d+)?(?:e[+-]?\d+)?"
_BETWEEN = r" to | × | or |…|–| \.\. |/"
_UNITS = "N·mm|N·m|N/mm|N/µm|l/min|per kelvin|µm|mm|kN|MPa|kg|kW|°C|N|K"
_FIGURES = re.compile(
    rf'"[^"]*"|(?<![\w.,/])(?P<ra>Ra )?(?P<numbers>{_NUMBER}(?:(?:{_BETWEEN}){_NUMBER})*)[ \u00a0]'
    rf"(?P<unit>{_UNITS})(?![\w²/·])"
)
# The fit of an inch bearing is named by its deviations in µm, with or without that unit.
_DEVIATIONS = re.compile(
    r"(?<![\w./+−-])(?P<numbers>[+−-]\d{1,4}/(?:[+−-]\d{1,4}|0)|0/[+−-]\d{1,4})(?: µm|(?!\w|\.\d))"
)
# K and N are also the suffixes of a tapered bore and a groove, as in 22216 K and 6205 N.
_BEFORE_A_FORCE = re.compile(r"(?:\b(?:of|is|to|by|least|than|under|over|about|Give) |\()$")
_LIKE_A_DESIGNATION = re.compile(r"\d{3,5}|\d+/\d+")
# Such as "Check the unit: 0.3 mm is 300 µm", which says nothing once both figures are in inches.
_LESSON_IN_UNITS = re.compile(r"(?<=Check the unit):.*?\.(?= [A-Z]|$)")


@dataclass(frozen=True)
class Written:
    """One number in a sentence."""

    value: float
    stored: str
    digits: int  # as written, without leading zeros
    is_signed: bool


Converter = Callable[[Written], str]
Namer = Callable[[str], str]


def _numbers(text: str, stored: str, convert: Converter) -> str:
    def one(found: re.Match[str]) -> str:
        plain = re.sub(r"\s", "", found[0]).replace("−", "-")
        digits = len(re.sub(r"e.*|\D", "", plain).lstrip("0"))
        return convert(Written(float(plain), stored, digits, plain[0] == "+"))

    return re.sub(_NUMBER, one, text)


def _is_a_designation(found: re.Match[str]) -> bool:
    if found["unit"] not in ("K", "N") or not _LIKE_A_DESIGNATION.fullmatch(found["numbers"]):
        return found["unit"] == "K" and bool(re.search(r"[A-Z]{2} $", found.string[: found.start()]))
    return found["unit"] == "K" or not _BEFORE_A_FORCE.search(found.string[: found.start()])


def with_fits_converted(text: str, convert: Converter, symbol_of: Namer) -> str:
    """Only fits such as +25/+38. Nothing else looks like them, so the text may hold the user's own words."""
    return _DEVIATIONS.sub(
        lambda found: f"{_numbers(found['numbers'], 'µm', convert)} {symbol_of('µm')}", text
    )


def with_figures_converted(text: str, convert: Converter, symbol_of: Namer) -> str:
    """Every figure that has a unit. What stands in quotes is the user's, and stays."""

    def converted(found: re.Match[str]) -> str:
        if found["unit"] is None or _is_a_designation(found):
            return found[0]
        stored = {"per kelvin": "1/K"}.get(found["unit"], found["unit"])
        if found["ra"] and stored == "µm":
            stored = "µm Ra"
        symbol = symbol_of(stored).replace("1/", "per ")
        return f"{found['ra'] or ''}{_numbers(found['numbers'], stored, convert)} {symbol}"

    return _FIGURES.sub(converted, _LESSON_IN_UNITS.sub(".", text))
