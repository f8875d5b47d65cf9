"""A step of the working, the publications that steps cite, and how a step is written and typeset."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from bearingfit.model.units import METRIC, Text, Units
from bearingfit.views.working.figures import DIGITS_PUT_IN, Figure, result_text, with_constants

NTN = "NTN, Bearing Internal Clearance and Preload"
NTN_CLEARANCE = f"{NTN}, 8.2"
NTN_PRELOAD = f"{NTN}, section on preloading methods and amounts"
NTN_CATALOGUE = "NTN, Ball and Roller Bearings (2203/E)"
NSK_CATALOGUE = "NSK, Rolling Bearings (E1102)"
LAME = "Lamé's thick-walled cylinders"
SPINNING_DISC = "Rotating disc in plane stress"
CONTACT = "Hertz contact, after ISO/TS 16281"
BALL_BALANCE = "Balance of forces on a ball, with Hertz contacts"


def nsk(section: str) -> str:
    return f"NSK Technical Report, {section}"


_SYMBOL = re.compile(r"\[([^\]]+)\]")
DEFINED_IN_METRIC = "Defined in metric units (N, mm, µm, °C), and so worked in them:"


@dataclass(frozen=True)
class Line:
    """A closed form has `numbers`. Any other line has a `method`, which says where its result comes from.

    Users' own text appears in `method` alone, which is never set as a formula.
    """

    formula: str
    numbers: str
    result: str
    method: str = ""


@dataclass(frozen=True)
class _Found:
    """A line whose result no symbols give."""

    name: str
    results: tuple[float, ...]
    unit: str
    decimals: int | None
    method: str | Text = ""
    numbers: str = ""

    def line(self, units: Units) -> Line:
        method = self.method.shown(units) if isinstance(self.method, Text) else units.name(self.method)
        return Line(
            self.name, self.numbers, result_text(self.results, self.unit, self.decimals, units), method
        )


@dataclass(frozen=True)
class _Closed:
    symbol: str
    expression: str
    known: dict[str, Figure]
    result: Figure
    decimals: int | None
    is_metric: bool

    def line(self, units: Units) -> Line:
        worked_in = METRIC if self.is_metric else units
        expression = with_constants(self.expression, worked_in)

        def number(found: re.Match[str]) -> str:
            text = self.known[found[1]].put_in(worked_in)
            before, after = expression[: found.start()], expression[found.end() :]
            leads = (not before or before.endswith(("(", ", "))) and not after.startswith(("²", "^"))
            return f"({text})" if text.startswith("−") and not leads else text

        results = (
            result_text((self.result.value,), self.result.unit, self.decimals, each)
            for each in (worked_in, units)
        )
        formula = self.symbol + " = " + _SYMBOL.sub(r"\1", expression)
        return Line(formula, _SYMBOL.sub(number, expression), " = ".join(dict.fromkeys(results)))


@dataclass(frozen=True)
class _Given:
    symbol: str
    figure: Figure
    meaning: str


@dataclass(frozen=True)
class Step:
    key: str  # as the tables' rows carry it
    title: str
    source: str
    remarks: tuple[str, ...]
    inputs: tuple[_Given, ...]
    entries: tuple[_Closed | _Found, ...]
    units: Units = METRIC

    def in_units(self, units: Units) -> "Step":
        return replace(self, units=units)

    @cached_property
    def notes(self) -> tuple[str, ...]:
        """Paragraphs."""
        units = self.units
        inputs = [
            f"{each.meaning} {each.symbol}\u00a0=\u00a0{each.figure.with_unit(units)}" for each in self.inputs
        ]
        metric = dict.fromkeys(
            each.symbol for each in self.entries if isinstance(each, _Closed) and each.is_metric
        )
        paragraphs = (
            " ".join(map(units.prose, self.remarks)),
            f"With {'; '.join(inputs)}." if inputs else "",
            f"{DEFINED_IN_METRIC} {'; '.join(metric)}." if metric and units.inch else "",
        )
        return tuple(filter(None, paragraphs))

    @cached_property
    def lines(self) -> tuple[Line, ...]:
        return tuple(each.line(self.units) for each in self.entries)


class Work:
    """Collects the lines of a step, in stored units.

    In an expression, symbols stand in square brackets: "[d]/[Di]". So does whatever depends on the units: a
    constant such as "[20 °C]", and a factor such as "[µm per mm]".
    """

    def __init__(self, key: str, title: str, source: str, *notes: str) -> None:
        self._heading, self._notes = (key, title, source), list(notes)
        self._inputs: list[_Given] = []
        self._entries: list[_Closed | _Found] = []
        self._known: dict[str, Figure] = {}

    def note(self, text: str) -> None:
        self._notes.append(text)

    def let(self, symbol: str, value: float, unit: str = "", significant: int = DIGITS_PUT_IN) -> None:
        """A figure from an earlier step or line."""
        self._known[symbol] = Figure(value, unit, significant)

    def given(self, *inputs: tuple[str, float, str, str]) -> None:
        """Each input is a symbol, its value, its unit and its meaning."""
        for symbol, value, unit, meaning in inputs:
            self.let(symbol, value, unit)
            self._inputs.append(_Given(symbol, self._known[symbol], meaning))

    def closed(
        self,
        symbol: str,
        expression: str,
        result: float,
        unit: str = "",
        decimals: int | None = None,
        is_metric: bool = False,
    ) -> None:
        """An empirical formula whose constants hold only for metric units `is_metric`."""
        figure = Figure(result, unit)
        self._entries.append(_Closed(symbol, expression, dict(self._known), figure, decimals, is_metric))
        self._known[symbol] = figure

    def written(self, formula: str, numbers: str, result: float, unit: str) -> None:
        """A closed form whose numbers are already put in, and are the same in all units."""
        self._entries.append(_Found(formula, (result,), unit, None, numbers=numbers))

    def found(
        self, name: str, method: str | Text, *results: float, unit: str = "", decimals: int | None = None
    ) -> None:
        """Results that no closed form gives: from a table, a solver or a convolution."""
        self._entries.append(_Found(name, results, unit, decimals, method))
        self.let(name, results[-1], unit)

    def step(self) -> Step:
        return Step(*self._heading, tuple(self._notes), tuple(self._inputs), tuple(self._entries))


Level = Literal["line", "sub", "sup"]

_ENDS = "min|max|low|high|mean|best|needed|on|off|NTN|NSK"
# The first letter is the symbol, and the rest its index.
_INDEXED = (
    "D(?:pw|[wie])|f[iek]|Ri|Lwe|[Eνρ]b|α[bshwT02]|T[sioh12]|B[12]|δ[Tnsh]2?|δ[Fmra]|Δ[Ffar01]|σ[0t]|[khds]0|[kx][12]"
    "|F[ra0]|C(?:0a|[01u])|L(?:10[hr]?|nmh|ε|[1-4])|a(?:ISO|1)|e[C1-4]|P[0-4]|[XY]0|c[PL]|ν(?:1|40|100)|ga|dm2?|Nmax"
    "|u[12]|[lS][1-3]|E[1-3]|d[io][1-3]|kh|cs|Fn|gn|δN"
    "|J[r1]|[Qq](?:c[ie]?|e)|ns|M[01s]|T[ap]|f0"
    r"|[FRCMθrw][xyz][\dA-H]+|F[raf][A-H]|F[fn]|K(?:a|[ts]\d+)|[zmaSYLwxαδθgkH][A-H]|g[sh]\d+|[zdψIPTm]\d+|f[bz]|α[nf]|θs"
    r"|Δ(?:a[0n]|[wsc])|Tl|k[frp]|cn"
)
# The class P4 and the fit m6 look like symbols.
_NO_CLASS = r"(?<!class )(?<!shaft \()(?<!housing \()(?<!deviation \()"
_MARKED = re.compile(
    r"\^(?:\((?P<group>−?[\d./]+)\)|(?P<power>\d+(?:\.\d+)?))"
    rf"|(?<![^\W²]){_NO_CLASS}(?P<indexed>(?:{_INDEXED})(?:,(?:{_ENDS}))?|ΔI[Tn])(?![^\W²])"
    rf"|(?<=[\w′]),(?P<end>{_ENDS})\b"
)


def runs(text: str) -> Iterator[tuple[str, Level]]:
    """
    >>> [run for run in runs("Δ0,min·Dw^(1/3)") if run[1] != "line"]
    [('0,min', 'sub'), ('w', 'sub'), ('1/3', 'sup')]
    >>> list(runs("the shaft (m6), class P4"))
    [('the shaft (m6), class P4', 'line')]
    """
    done = 0
    for found in _MARKED.finditer(text):
        indexed = found["indexed"] or ""
        base = 2 if indexed.startswith("ΔI") else 1
        yield text[done : found.start()] + indexed[:base], "line"
        power = found["group"] or found["power"]
        yield (power, "sup") if power else (indexed[base:] or found["end"], "sub")
        done = found.end()
    yield text[done:], "line"
