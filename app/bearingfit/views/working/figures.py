"""The numbers of the working in metric or inch units, and the constants by which their formulas differ."""

import math
import re
from dataclasses import dataclass

from bearingfit.model.shaft.statics import GRAVITY_M_PER_S2
from bearingfit.model.units import (
    INCH,
    LIFE_UNITS,
    NEWTON_PER_LBF,
    UM_PER_INCH,
    Unit,
    Units,
    decimals_for,
    digits,
)

DIGITS_PUT_IN = 6
PER_MILLION_K = "·\u00a010⁻⁶/K"
_MPA_PER_PSI = NEWTON_PER_LBF / 25.4**2
_W_PER_HP = INCH.unit("W").size
# With inches, lbf and psi, a formula needs no factors between its units.
_INCH = {
    "MPa": Unit("psi", None, _MPA_PER_PSI),
    "MPa/µm": Unit("psi/in", None, _MPA_PER_PSI / UM_PER_INCH),
    "mm²": Unit("in²", None, 25.4**2),
    "mm⁴": Unit("in⁴", None, 25.4**4),
    "µm/mm": Unit("in/in", None, 1e3),
    "µm/kN": Unit("µin/lbf", None, 25.4 / NEWTON_PER_LBF),
    "N/µm^1.5": Unit("lbf/in^1.5", None, NEWTON_PER_LBF / UM_PER_INCH**1.5),
    "W/K": Unit("hp/°F", None, 1.8 * _W_PER_HP),
    "W/mm²": Unit("hp/in²", None, _W_PER_HP / 25.4**2),
    PER_MILLION_K: Unit("·\u00a010⁻⁶/°F", None, 1.8),
}
# The factors between units that an expression may name, metric and inch.
_FACTORS = {
    "µm per mm": ("1000", "1"),
    "mm per µm": ("0.001", "1"),
    "2 µm per mm": ("2000", "2"),
    "mm per m": ("1000", "1"),
    "2 mm per m": ("2000", "2"),
    "per million": ("1000", "10^6"),  # of a strain in 10⁻⁶, and of a compliance in µm/kN or µin/lbf
    "power": ("30000", "198000"),  # torque·speed·π over this is a power
    "gravity": (str(GRAVITY_M_PER_S2), "1"),
    "spin, µm": ("10^9", "386.0886"),  # standard gravity in in/s² turns lb into a mass
    "spin, N": ("10^12", "386.0886"),
}
_CONSTANT = re.compile(r"([−-]?[\d.]+) (\S+)")
_IDLE_ONE = re.compile(r" ?[·*/] ?\[1\]|\[1\] ?[·*] ?")


class WorkingUnits(Units):
    """As those on display, but with psi, and with the units that only formulas have."""

    def unit(self, stored: str) -> Unit:
        return _INCH[stored] if self.inch and stored in _INCH else super().unit(stored)


def put_in(value: float, significant: int = DIGITS_PUT_IN) -> str:
    """A number with enough digits to repeat the result on a calculator.

    >>> put_in(12.5), put_in(-2 / 3), put_in(208000), put_in(3e12)
    ('12.5', '−0.666667', '208000', '(3·10^12)')
    """
    if math.isinf(value):
        return "∞"
    if abs(value) >= 1e9:
        mantissa, exponent = f"{value:.{significant - 1}e}".split("e")
        return f"({put_in(float(mantissa))}·10^{int(exponent)})"
    text = digits(value, decimals_for(value, significant)).replace("\u202f", "")
    return text.rstrip("0").rstrip(".") if "." in text else text


@dataclass(frozen=True)
class Figure:
    """A value that is put into formulas."""

    value: float
    unit: str = ""
    significant: int = DIGITS_PUT_IN

    def put_in(self, units: Units) -> str:
        shown = WorkingUnits(units.inch).shown(self.value, self.unit)
        return put_in(shown, self.significant) + "°" * (self.unit == "°")

    def with_unit(self, units: Units) -> str:
        symbol = WorkingUnits(units.inch).unit(self.unit).symbol
        return self.put_in(units) + ("" if symbol in ("", "°") else f"\u00a0{symbol}")


def result_text(values: tuple[float, ...], unit: str, decimals: int | None, units: Units) -> str:
    """A life is not rounded as in the tables, so that it can be checked."""
    own = WorkingUnits(units.inch)

    def places(value: float) -> int | None:
        return decimals_for(value) if decimals is None and unit in LIFE_UNITS else decimals

    *first, last = values
    return " | ".join(
        [*(own.number(each, unit, places(each)) for each in first), own.text(last, unit, places(last))]
    )


def with_constants(expression: str, units: Units) -> str:
    """Writes out the factors and the constants that stand in square brackets. Symbols stay.

    >>> with_constants("[d]·([T] − [20 °C])/[per million] + [s]/[µm per mm]", INCH)
    '[d]·([T] − 68)/10^6 + [s]'
    """

    def written(found: re.Match[str]) -> str:
        if found[1] in _FACTORS:
            factor = _FACTORS[found[1]][units.inch]
            return "[1]" if factor == "1" else factor
        if constant := _CONSTANT.fullmatch(found[1]):
            return Figure(float(constant[1].replace("−", "-")), constant[2]).put_in(units)
        return found[0]

    return _IDLE_ONE.sub("", re.sub(r"\[([^\]]+)\]", written, expression)).replace("[1]", "1")
