"""Numbers as people type them: a decimal comma, a unit, a range written in one of several ways."""

import math
import re
import unicodedata
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from bearingfit.errors import Refusal
from bearingfit.model.units import (
    INCH,
    KW_PER_HP,
    LITRES_PER_US_GALLON,
    METRIC,
    NEWTON_PER_LBF,
    Unit,
    Units,
    significant,
)

_LENGTHS_MM = {"mm": 1, "µm": 1e-3, "um": 1e-3, "micron": 1e-3, "cm": 10, "m": 1e3, "in": 25.4, "inch": 25.4}
_LENGTHS_MM |= {'"': 25.4, "mil": 0.0254, "thou": 0.0254, "0.0001in": 0.00254}
_LENGTHS_MM |= {"inches": 25.4, "in.": 25.4, "''": 25.4, "”": 25.4, "ft": 304.8, "mils": 0.0254}
_LENGTHS_MM |= {"tenth": 0.00254, "tenths": 0.00254, "µin": 25.4e-6, "uin": 25.4e-6, "microns": 1e-3}
_FORCES_N = {"n": 1, "kn": 1e3, "dan": 10, "kgf": 9.80665, "lbf": NEWTON_PER_LBF, "lb": NEWTON_PER_LBF}
_FORCES_N |= {"lbs": NEWTON_PER_LBF, "kip": 1e3 * NEWTON_PER_LBF}
_TORQUES_NM = {"nm": 1, "nmm": 1e-3, "ncm": 1e-2, "knm": 1e3, "lbfin": NEWTON_PER_LBF * 0.0254}
_TORQUES_NM |= {"lbfft": NEWTON_PER_LBF * 0.3048, "ozfin": NEWTON_PER_LBF * 0.0254 / 16}
_TORQUES_NM |= {"inlb": _TORQUES_NM["lbfin"], "lbin": _TORQUES_NM["lbfin"], "ftlb": _TORQUES_NM["lbfft"]}
_TORQUES_NM |= {"lbft": _TORQUES_NM["lbfft"], "ftlbf": _TORQUES_NM["lbfft"], "inlbf": _TORQUES_NM["lbfin"]}
_TORQUES_NM |= {"ozin": _TORQUES_NM["ozfin"], "inoz": _TORQUES_NM["ozfin"]}
_RATES_N_PER_MM = {"n/mm": 1, "n/µm": 1e3, "n/um": 1e3, "kn/mm": 1e3, "lb/in": NEWTON_PER_LBF / 25.4}
_RATES_N_PER_MM |= {"lbf/0.0001in": NEWTON_PER_LBF / 0.00254, "lbf/µin": NEWTON_PER_LBF / 25.4e-6}
_PSI = NEWTON_PER_LBF / 645.16
# For each stored unit, the size of the others that may be typed in its place.
_SIZES: dict[str, dict[str, float]] = {
    "mm": _LENGTHS_MM,
    "µm": {name: 1e3 * size for name, size in _LENGTHS_MM.items()},
    "µm Ra": {name: 1e3 * size for name, size in _LENGTHS_MM.items()},
    "N": _FORCES_N,
    "N·m": _TORQUES_NM,
    "N·mm": {name: 1e3 * size for name, size in _TORQUES_NM.items()},
    "MPa": {"mpa": 1, "n/mm2": 1, "gpa": 1e3, "psi": _PSI, "ksi": 1e3 * _PSI},
    "r/min": {"r/min": 1, "rpm": 1, "1/min": 1, "min-1": 1, "/min": 1, "rev/min": 1, "u/min": 1},
    "°": {"°": 1, "deg": 1, "turn": 360, "turns": 360},
    "mrad": {
        "mrad": 1,
        "rad": 1e3,
        "°": 17.453292519943297,
        "deg": 17.453292519943297,
        "'": 0.2908882086657216,
    },
    "N/mm": _RATES_N_PER_MM,
    "N/µm": {name: size / 1e3 for name, size in _RATES_N_PER_MM.items()},
    "kW": {"w": 1e-3, "hp": KW_PER_HP},
    "kg": {"g": 1e-3, "lbs": INCH.unit("kg").size},
    "l/min": {"gpm": LITRES_PER_US_GALLON},
    "mm²/s": {"mm2/s": 1, "cst": 1},
}
_TEMPERATURES = {"c": Unit("°C"), "f": Unit("°F", None, 5 / 9, 32), "k": Unit("K", None, 1, 273.15)}
# Where thousands are usual, "1,500" could be either; a diameter of "50,002" could not.
OFTEN_THOUSANDS = ("N", "r/min", "MPa", "h", "N/mm", "N·mm", "kg/m³")
# A figure without a unit is believed within these bounds. Beyond them, one of the other units was probably meant.
_BELIEVED = {
    ("µm", METRIC): (1.0, math.inf, ("mm", "in")),
    ("µm", INCH): (0.0, 0.1, ("thou", "tenths")),
    ("mm", METRIC): (0.01, math.inf, ("in",)),
    ("µm Ra", INCH): (1.0, math.inf, ("µm",)),
}
_FRACTION = r"(?:(\d{1,3})[ -])?(\d{1,2})/(64|32|16|[248])"
_NUMBER = r"[+-]?(?:\d{1,3}(?: \d{3})+(?:[.,]\d*)?|\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][+-]?\d+)?"


def _plain(text: str) -> str:
    text = re.sub("(?<=[0-9])(?=[¼½¾⅛⅜⅝⅞])", " ", text.replace("º", "°"))
    text = unicodedata.normalize("NFKC", text).replace("μ", "µ").replace("⁄", "/").replace("′′", '"')
    return re.sub(r"\s+", " ", re.sub("[−–—]", "-", text)).strip()


def _key(symbol: str) -> str:
    return re.sub(r"[ ·*×^]", "", _plain(symbol.lower()))


def typed_unit(symbol: str, stored: str, units: Units = METRIC) -> Unit:
    """The unit that `symbol` names, for a field stored in `stored`. Without a symbol, the one on display."""
    key = _key(symbol)
    if not key:
        return units.unit(stored)
    if stored == "°C" and (temperature := _TEMPERATURES.get(re.sub("^(°|deg)", "", key))):
        return temperature
    if key in _SIZES.get(stored, {}):
        return Unit(symbol, None, _SIZES[stored][key])
    for unit in (METRIC.unit(stored), INCH.unit(stored)):
        if key == _key(unit.symbol):
            return unit
    shown = units.unit(stored).symbol
    raise Refusal(
        f'"{symbol}" is not a unit of this field. ' + (f"Use {shown}." if shown else "Type the number alone.")
    )


def _value(digits: str, stored: str) -> float:
    if stored in OFTEN_THOUSANDS and re.fullmatch(r"[+-]?[1-9]\d{0,2},\d{3}", digits):
        raise Refusal(
            f'"{digits}" can be read two ways. Type {digits.replace(",", "")} or {digits.replace(",", ".")}.'
        )
    return float(digits.replace(" ", "").replace(",", "."))


def to_stored(value: float, unit: Unit) -> float:
    """Twelve digits: 1.7718 in is 45.00372 mm, and not 45.003719999999994."""
    return float(f"{(value - unit.zero) * unit.size:.12g}")


def _inch_fraction(text: str, stored: str) -> float | None:
    """A length such as 1 1/4, which is in inches whatever the units on display.

    >>> _inch_fraction("1-1/4 in", "mm"), _inch_fraction("3/4", "mm"), _inch_fraction("3/4 mm", "mm")
    (31.75, 19.05, None)
    """
    match = re.fullmatch(rf"(-?){_FRACTION} ?(\D*)", _plain(text))
    if match is None or stored not in ("mm", "µm"):
        return None
    sign, whole, over, under, symbol = match.groups()
    if int(over) >= int(under) or _LENGTHS_MM.get(_key(symbol) or "in") != _LENGTHS_MM["in"]:
        return None
    inches = int(whole or 0) + int(over) / int(under)
    return to_stored(-inches if sign else inches, INCH.unit(stored))


def _meant_instead(largest: float, stored: str, units: Units) -> tuple[str, ...]:
    """The units that were more likely meant by a number without one. There are none if it is plausible."""
    minimum, maximum, others = _BELIEVED.get((stored, units), (0.0, math.inf, ()))
    return others if largest and not minimum <= largest <= maximum else ()


def _refuse_if_implausible(text: str, largest: float, stored: str, units: Units) -> None:
    if others := _meant_instead(largest, stored, units):
        typed, symbol = text.strip(), units.unit(stored).symbol
        choices = ", ".join(f"{typed} {each}" for each in others)
        raise Refusal(
            f'"{typed}" would be {typed} {symbol}, which is unlikely here. '
            f"Type the unit that you mean: {choices} or {typed} {symbol}."
        )


def number(text: str, stored: str, units: Units = METRIC) -> float:
    """
    >>> number("3,35 kN", "N"), number("149 °F", "°C"), number("−2,5", "µm")
    (3350.0, 65.0, -2.5)
    >>> number("1/16 turn", "°"), number("−1/4 turn", "°")
    (22.5, -90.0)
    """
    if stored == "°" and (
        part := re.fullmatch(r"([+-]?\d{1,3})/([1-9]\d{0,2}) ?turns?", _plain(text).lower())
    ):
        return 360 * int(part[1]) / int(part[2])
    if (length := _inch_fraction(text, stored)) is not None:
        return length
    match = re.fullmatch(rf"({_NUMBER}) ?((?:1/|[^\d\s.,+-]).*)?", _plain(text))
    if match is None:
        raise Refusal(f'"{text.strip()}" is not a number. Type one, such as 12.5.')
    value = _value(match[1], stored)
    if not match[2]:
        _refuse_if_implausible(text, abs(value), stored, units)
    return to_stored(value, typed_unit(match[2] or "", stored, units))


def span(text: str, stored: str, units: Units = METRIC, is_unit_sure: bool = False) -> tuple[float, float]:
    """Two limits in either order, a size ± a tolerance, or one number.

    Numbers that are implausible in the unit on display are refused, unless that unit is sure.

    >>> span("+13/+2", "µm"), span("6 ± 0,001", "mm"), span("6-23", "µm"), span("-14 -33", "µm")
    ((2.0, 13.0), (5.999, 6.001), (6.0, 23.0), (-33.0, -14.0))
    """
    # Among metric limits, 2/8 is a range.
    is_in_inches = units.inch or not text.strip()[-1:].isdigit()
    if is_in_inches and (length := _inch_fraction(text, stored)) is not None:
        return length, length
    end = r"[+-]?(?:\d+(?:[.,]\d+)?|[.,]\d+)"
    between = r" ?(?:\.\.\.?|/|;|~|to|±|\+/-|\+-) ?|, |-| - | "
    # A unit may stand after both limits.
    plain = re.sub(r'(?<=\d) ?([a-zµ"]+)(?=[ .±/-].*\d ?\1$)', "", _plain(text))
    match = re.fullmatch(rf"({end})(?:({between})({end}))? ?([^\d\s.,/;±+-][^\d]*)?", plain)
    if match is None:
        raise Refusal(f'"{text.strip()}" is not a range. Type two numbers, such as 2..13.')
    first, second = _value(match[1], stored), _value(match[3] or match[1], stored)
    if (match[2] or "").strip() in ("±", "+/-", "+-"):
        first, second = first - second, first + second
    if not (match[4] or is_unit_sure):
        _refuse_if_implausible(text, max(abs(first), abs(second)), stored, units)
    unit = typed_unit(match[4] or "", stored, units)
    return to_stored(min(first, second), unit), to_stored(max(first, second), unit)


def fit(text: str, units: Units = METRIC) -> str:
    """A class stays as it is. Deviations in inches become the whole µm in which a design holds them.

    >>> fit("+.001/+.0015", INCH), fit("0/−0.0005 in"), fit(" k5", INCH), fit("+25/+38", INCH)
    ('+25/+38', '0/-13', 'k5', '+25/+38')
    """
    deviation = r"([+-]?\d*[.,]\d+|0)"
    match = re.fullmatch(rf'{deviation} ?(?:/|\.\.) ?{deviation} ?(in|")?', _plain(text))
    if match is None or not (units.inch or match[3]):
        return text.strip()
    ends_um = (round(to_stored(_value(end, "µm"), INCH.unit("µm"))) for end in (match[1], match[2]))
    return "/".join(f"{end:+d}" if end else "0" for end in ends_um)


def readings(text: str, units: Units = METRIC) -> list[float] | list[list[float]]:
    """Diameters in mm. A bar ends a cross-section, and a unit at the end holds for all.

    >>> readings("60,004; 60,006"), readings("2, 2.5 | 3 in"), readings("50.01 50.008 |")
    ([60.004, 60.006], [[50.8, 63.5], [76.2]], [[50.01, 50.008]])
    """
    match = re.fullmatch(r"([\d.,;/| ]*[\d|][.,;/ ]*)([^\d|]*)", _plain(text).replace("..", " "))
    sections = (
        [re.split(r"[,;/]? |[;/]", each.strip(",;/ ")) for each in match[1].split("|")] if match else []
    )
    sections = [[each for each in section if each] for section in sections if any(section)]
    if not (
        match and sections and all(re.fullmatch(_NUMBER, each) for section in sections for each in section)
    ):
        raise Refusal(
            f'"{text.strip()}" is not a list of diameters. Type them with spaces between, and | between '
            "cross-sections."
        )
    unit = typed_unit(match[2], "mm", units)
    diameters_mm = [[to_stored(_value(each, "mm"), unit) for each in section] for section in sections]
    return diameters_mm if "|" in text else diameters_mm[0]


def readings_as_typed(diameters_mm: Sequence[Any], units: Units) -> str:
    """
    >>> readings_as_typed([[50.01, 50.008], [50.0]], METRIC), readings_as_typed([[50.01, 50.0]], METRIC)
    ('50.01 50.008 | 50', '50.01 50 |')
    """
    if not isinstance(diameters_mm[0], Sequence):
        return " ".join(as_typed(each, "mm", units) for each in diameters_mm)
    sections = [readings_as_typed(each, units) for each in diameters_mm]
    return " | ".join(sections) + " |" * (len(sections) == 1)


def as_typed(value: float | list[float] | tuple[float, float], stored: str, units: Units) -> str:
    """A stored value as a field shows it, and reads it again."""
    ends = value if isinstance(value, list | tuple) else [value]
    shown = [units.shown(float(end), stored) for end in ends]
    text = " .. ".join(dict.fromkeys(_as_typed(each, stored, units) for each in shown))
    needs_unit = _meant_instead(max(map(abs, shown)), stored, units)
    return f"{text} {units.unit(stored).symbol}" if needs_unit else text


def _as_typed(shown: float, stored: str, units: Units) -> str:
    """A figure that was typed in this unit keeps its digits. A converted one has endless digits, and is cut."""
    figure = significant(round(shown, 10) if units.unit(stored).zero else shown, 8)
    if abs(figure - shown) > 1e-10 * abs(shown) and units.unit(stored).size != 1:
        figure = round(shown, 6) if units.unit(stored).symbol == "in" else significant(shown, 6)
    if stored == "1/K":
        return f"{figure:.8g}"
    return format(Decimal(repr(figure + 0.0)).normalize(), "f")
