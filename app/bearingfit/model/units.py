"""Figures as people read them, in metric or inch units. Everything is stored and calculated in metric."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from string import Formatter
from typing import Any, TypeVar

from bearingfit.mechanics.arrays import Array
from bearingfit.model.prose import Written, with_figures_converted, with_fits_converted

V = TypeVar("V", float, Array)
NEWTON_PER_LBF = 4.4482216152605
KG_PER_LB = 0.45359237
UM_PER_INCH = 25400.0
KW_PER_HP = 550 * 0.3048 * NEWTON_PER_LBF / 1000
LITRES_PER_US_GALLON = 3.785411784
# Of a figure that is converted within a sentence.
_FEWEST_DIGITS, _MOST_DIGITS = {"mm": 4, "°C": 4, "µm": 2, "µm Ra": 2}, 7
LONGEST_LIFE_H = 1e6
LIFE_UNITS = ("h", "10⁶ rev")


@dataclass(frozen=True)
class Unit:
    """shown = stored/`size` + `zero`. Without `decimals`, three significant digits or the whole number."""

    symbol: str
    decimals: int | None = None
    size: float = 1.0
    zero: float = 0.0


_METRIC = {
    "µm": Unit("µm", 1),
    "µm Ra": Unit("µm", 1),
    "mm": Unit("mm", 3),
    "large N·mm": Unit("N·m", None, 1e3),
    "°C": Unit("°C", 1),
    "K": Unit("K", 1),
    "°": Unit("°", 1),
    "mrad": Unit("mrad", 2),
    "%": Unit("%", 1),
}
_INCH = _METRIC | {
    "µm": Unit("in", 5, UM_PER_INCH),
    "µm Ra": Unit("µin", 0, UM_PER_INCH / 1e6),
    "mm": Unit("in", 5, 25.4),
    "°C": Unit("°F", 1, 5 / 9, 32),
    "K": Unit("°F", 1, 5 / 9),
    "N": Unit("lbf", None, NEWTON_PER_LBF),
    "kN": Unit("lbf", None, NEWTON_PER_LBF / 1000),
    "MPa": Unit("ksi", None, NEWTON_PER_LBF / 0.64516),
    "N·m": Unit("lbf·in", None, NEWTON_PER_LBF * 0.0254),
    "N·mm": Unit("lbf·in", None, NEWTON_PER_LBF * 25.4),
    "large N·mm": Unit("lbf·ft", None, NEWTON_PER_LBF * 304.8),
    "N/µm": Unit("lbf/in", None, NEWTON_PER_LBF / UM_PER_INCH),
    "N/mm": Unit("lbf/in", None, NEWTON_PER_LBF / 25.4),
    "N/°": Unit("lbf/°", None, NEWTON_PER_LBF),
    "N·m/mrad": Unit("lbf·in/mrad", None, NEWTON_PER_LBF * 0.0254),
    "kg": Unit("lb", None, KG_PER_LB),
    "kg·m²": Unit("lb·in²", None, KG_PER_LB * 0.0254**2),
    "kg/m³": Unit("lb/in³", None, KG_PER_LB / 0.0254**3),
    "kW": Unit("hp", None, KW_PER_HP),
    "W": Unit("hp", None, KW_PER_HP * 1000),
    "l/min": Unit("gal/min", None, LITRES_PER_US_GALLON),
    "1/K": Unit("1/°F", None, 9 / 5),
}
_TENTHS = Unit("0.0001 in", 2, 2.54)


@cache
def _unit(stored: str, inch: bool) -> Unit:
    return (_INCH if inch else _METRIC).get(stored) or Unit(stored)


def decimals_for(value: float, digits: int = 3) -> int:
    """The decimals that show so many significant digits."""
    return max(digits - 1 - math.floor(math.log10(abs(value))), 0) if 1e-9 < abs(value) < math.inf else 0


def digits(value: float, decimals: int | None = None, signed: bool = False) -> str:
    """A number with a true minus sign. Zero has no sign, and long numbers are grouped.

    >>> digits(-0.04, 1), digits(-14, 0), digits(13, 0, signed=True), digits(0.91234)
    ('0.0', '−14', '+13', '0.912')
    """
    if math.isinf(value):
        return "∞"
    if decimals is None and abs(value) >= 1e9:
        return f"{value:.2e}".replace("e+0", "e").replace("e+", "e").replace("-", "−")
    places = decimals_for(value) if decimals is None else decimals
    rounded = round(value, places)
    text = f"{abs(rounded):,.{places}f}".replace(",", "\u202f" if abs(rounded) >= 1e4 else "")
    return ("−" if rounded < 0 else "+" if signed and rounded > 0 else "") + text


def significant(value: float, figures: int = 3) -> float:
    """
    >>> significant(61452.3), significant(0.0)
    (61500.0, 0.0)
    """
    return float(f"{value:.{figures}g}")


def _life(value: float, stored: str) -> str:
    """No life is known to more than three figures, and beyond a century none is known at all.

    >>> _life(44771.0, "h"), _life(77725716.0, "h")
    ('44\u202f800', 'over 1\u202f000\u202f000')
    """
    if stored == "h" and LONGEST_LIFE_H < value < math.inf:
        return f"over {digits(LONGEST_LIFE_H)}"
    return digits(significant(value))


def _has_four_decimals(length_um: float) -> bool:
    """Whether four decimals of an inch give the same whole µm, as 0.0010 in does for 25 µm."""
    return math.isfinite(length_um) and round(round(length_um / UM_PER_INCH, 4) * UM_PER_INCH) == round(
        length_um
    )


def _to_four_decimals(inches: list[str]) -> list[str]:
    """Drawings have four decimals, so a fifth is left out where it says nothing.

    >>> _to_four_decimals(["0.00100", "0.00500"]), _to_four_decimals(["0.00100", "0.00125"])
    (['0.0010', '0.0050'], ['0.00100', '0.00125'])
    """
    is_idle = all(each.endswith("0") and len(each.partition(".")[2]) == 5 for each in inches)
    return [each[:-1] for each in inches] if is_idle else inches


def _ends(value: float | tuple[float, float]) -> tuple[float, ...]:
    return value if isinstance(value, tuple) else (value,)


@dataclass(frozen=True)
class Units(Formatter):
    """A system of units. Its `format` takes a unit as the format: "{loss:µm}", or "{loss:µm,0}" for no decimals."""

    inch: bool = False

    def unit(self, stored: str) -> Unit:
        return _unit(stored, self.inch)

    def shown(self, value: V, stored: str) -> V:
        unit = self.unit(stored)
        return value / unit.size + unit.zero

    def decimals(self, stored: str, metric_decimals: int | None = None) -> int | None:
        """The decimals that keep the resolution which `metric_decimals` has in the metric unit."""
        unit = self.unit(stored)
        if metric_decimals is None:
            return unit.decimals
        if unit.symbol == "in" and stored == "µm":
            return max(metric_decimals + 4, 5)
        decimals = max(metric_decimals + math.ceil(math.log10(unit.size)), 0)
        return max(decimals, 4) if unit.symbol == "in" else decimals

    def number(self, value: float, stored: str, decimals: int | None = None, signed: bool = False) -> str:
        if stored in LIFE_UNITS and decimals is None:
            return _life(value, stored)
        shown, places = self.shown(value, stored), self.decimals(stored, decimals)
        if self.inch and stored == "µm" and places and not round(shown, places):
            # What the metric figure still shows must not become zero.
            places += bool(round(value, 1 if decimals is None else decimals))
        return digits(shown, places, signed)

    def rough_number(self, value: float, stored: str, decimals: int | None = None) -> str:
        """Of an estimate: three significant digits, unless the unit or the caller fixes the decimals."""
        if self.decimals(stored, decimals) is None and stored not in LIFE_UNITS:
            return digits(significant(self.shown(value, stored)))
        return self.number(value, stored, decimals)

    def text(self, value: float | tuple[float, float], stored: str, decimals: int | None = None) -> str:
        """A figure or a range with its unit.

        >>> METRIC.text((-13.04, 8), "µm", 0), INCH.text(100, "°C")
        ('−13…8 µm', '212.0 °F')
        >>> INCH.text(10, "kg"), INCH.text(1, "kg·m²")
        ('22.0 lb', '3417 lb·in²')
        """
        if self.inch and (stored, decimals) == ("µm", 0) and all(map(_has_four_decimals, _ends(value))):
            return self.with_unit((digits(end / UM_PER_INCH, 4) for end in _ends(value)), stored)
        return self.with_unit((self.number(end, stored, decimals) for end in _ends(value)), stored)

    def rough_text(self, value: float | tuple[float, float], stored: str) -> str:
        """As `text`, of an estimate."""
        return self.with_unit((self.rough_number(end, stored) for end in _ends(value)), stored)

    def with_unit(self, numbers: Iterable[str], stored: str) -> str:
        symbol = self.unit(stored).symbol
        if symbol == "in":
            numbers = _to_four_decimals(list(numbers))
        gap = "" if symbol in ("", "°") else " × " if symbol[0].isdigit() else " "
        return "…".join(dict.fromkeys(numbers)) + gap + symbol

    def known_number(self, value: float, stored: str) -> str:
        """A typed figure keeps its digits, and a calculated one has three.

        >>> METRIC.known_number(1475.0, "N"), METRIC.known_number(1475.37, "N")
        ('1475', '1480')
        """
        show = self.rough_number if self._has_false_digits(value, stored) else self.number
        return show(value, stored)

    def _has_false_digits(self, value: float, stored: str) -> bool:
        """A force, stress or speed of four digits or more that no one typed, and so was calculated."""
        shown = self.shown(value, stored)
        return (
            self.decimals(stored) is None
            and 1000 <= abs(shown) < math.inf
            and abs(shown - round(shown, 1)) > 1e-6
        )

    def prose(self, sentence: str) -> str:
        """A sentence of the program's own, in which metric figures are written out.

        >>> INCH.prose("Give 25 to 127 µm at 20 °C, or 10 K more, for a 22216 K.")
        'Give 0.0010 to 0.0050 in at 68 °F, or 18 °F more, for a 22216 K.'
        """
        return _in_inches(sentence) if self.inch else sentence

    def name(self, text: str) -> str:
        """A label or title, which may hold the user's words and a fit that is named by its deviations.

        >>> INCH.name("Shaft +25/+38 µm, at 20 °C")
        'Shaft +0.0010/+0.0015 in, at 20 °C'
        """
        return with_fits_converted(text, _in_inch_units, _inch_symbol) if self.inch else text

    def format_field(self, value: Any, format_spec: str) -> str:
        if not format_spec and not isinstance(value, tuple):
            return digits(value) if isinstance(value, float) else self.name(str(value))
        stored, _, decimals = format_spec.partition(",")
        if not decimals and any(self._has_false_digits(end, stored) for end in _ends(value)):
            return self.rough_text(value, stored)
        return self.text(value, stored, int(decimals) if decimals else None)


METRIC = Units()
INCH = Units(inch=True)


def _inch_symbol(stored: str) -> str:
    return INCH.unit(stored).symbol


def _in_inch_units(written: Written) -> str:
    """About as exact as it was written."""
    stored, shown = written.stored, INCH.shown(written.value, written.stored)
    if stored == "1/K":
        return f"{shown * 1e6:.3g}e-6"
    if stored == "µm" and written.value and written.value.is_integer():
        return digits(shown, 4 if _has_four_decimals(written.value) else 5, written.is_signed)
    figures = min(max(written.digits, _FEWEST_DIGITS.get(stored, 3)), _MOST_DIGITS)
    rounded = significant(shown, figures)
    text = digits(rounded, decimals_for(rounded, figures), written.is_signed)
    return text.rstrip("0").rstrip(".") if "." in text else text


@lru_cache(maxsize=1024)
def _in_inches(sentence: str) -> str:
    return INCH.name(with_figures_converted(sentence, _in_inch_units, _inch_symbol))


class _ListUnits(Units):
    def unit(self, stored: str) -> Unit:
        return _TENTHS if self.inch and stored == "µm" else super().unit(stored)


def of_list_columns(units: Units) -> Units:
    """Other workbooks read the columns of a list's results, so small lengths there stay in 0.0001 in."""
    return _ListUnits(units.inch)


@dataclass(frozen=True)
class Text:
    """A sentence whose figures take their units when it is shown."""

    template: str
    values: tuple[tuple[str, Any], ...] = ()

    def shown(self, units: Units = METRIC) -> str:
        values = {k: v.shown(units) if isinstance(v, Text) else v for k, v in self.values}
        return units.format(units.prose(self.template), **values)


def say(template: str, /, **values: Any) -> Text:
    """Users' own text goes in as a value, never into the template."""
    return Text(template, tuple(values.items()))


def worded(sentence: str) -> Text:
    """Of a finished sentence of the program's own, such as a refusal."""
    return Text(sentence.replace("{", "{{").replace("}", "}}"))


def joined(sentences: Sequence[Text]) -> Text:
    """
    >>> joined([say("{gap:µm,0}.", gap=3), say("No more.")]).shown()
    '3 µm. No more.'
    """
    named = {f"s{place}": sentence for place, sentence in enumerate(sentences)}
    return say(" ".join(f"{{{name}}}" for name in named), **named)
