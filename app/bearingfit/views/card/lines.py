"""What a mounting card is made of: steps, and lines that hold a limit beside its reading."""

from dataclasses import dataclass, replace

from bearingfit.model.findings.inspection.measurement import Measurement, beyond
from bearingfit.model.units import Text, Units, say
from bearingfit.views.tables.table import Row

COLUMNS = ("Unit", "Min", "Max", "Reading", "Result")
_OK = say("OK")
_TO_TICK = "[   ] OK"


@dataclass(frozen=True)
class Line:
    """Its row has a minimum and a maximum, one figure to aim for, or no figure. Values are in stored units."""

    row: Row
    blanks: int = 0  # readings to write down: one, or two side by side
    is_checked: bool = True  # False for a figure that is only there to be known
    read: tuple[float, ...] = ()  # the readings that were entered
    result: Text | None = None  # of those readings
    is_outside: bool = False
    position: str = ""

    @property
    def readings(self) -> Row:
        return replace(self.row, values=self.read, estimated=False)

    def result_text(self, units: Units) -> str:
        """Without a reading, a box for the fitter to tick."""
        if self.read:
            return self.result.shown(units) if self.result else ""
        return _TO_TICK * self.is_checked


@dataclass(frozen=True)
class Remark:
    text: Text
    objects: bool = False


Entry = Line | Remark


@dataclass(frozen=True)
class CardStep:
    title: str
    instruction: Text | None
    entries: tuple[Entry, ...]


@dataclass(frozen=True)
class Card:
    title: str
    headline: str
    answer: str  # yes or no, where seats were measured
    verdict: Remark
    steps: tuple[CardStep, ...]

    @property
    def lines(self) -> list[Line]:
        return [each for step in self.steps for each in step.entries if isinstance(each, Line)]


def to_tick(label: str) -> Line:
    return Line(Row(label, "", ()))


def to_know(row: Row) -> Line:
    return Line(row, is_checked=False)


def _outside(by: float, unit: str, words: str) -> Text:
    return say("{by:" + unit + "} " + words, by=by)


def to_read(row: Row, reading: float | None = None) -> Line:
    """A blank for one reading. One that was entered is held against the row's limits, if it has any."""
    limits = [each if isinstance(each, float | int) else None for each in row.values]
    if reading is None or len(limits) != 2 or limits == [None, None]:
        return Line(row, 1, read=() if reading is None else (reading,))
    under, over = beyond((reading, reading), *limits)
    unit = "K" if row.unit == "°C" else row.unit
    result = _outside(under or over, unit, "too low" if under else "too high") if under or over else _OK
    return Line(row, 1, read=(reading,), result=result, is_outside=bool(under or over))


def measured(found: Measurement, label: str, decimals: int | None = None) -> list[Entry]:
    """Its line, and the finding's words where the reading is outside its limits."""
    row = Row(label, found.unit, (found.minimum, found.maximum), decimals)
    read = tuple(dict.fromkeys(found.read))
    if found.within is not False:
        return [Line(row, len(read), read=read, result=_OK if found.within else say("no limit is known"))]
    is_under = found.minimum is not None and found.read[0] < found.minimum
    is_over = found.maximum is not None and found.read[1] > found.maximum
    words = "outside" if is_under == is_over else "too small" if is_under else "too large"
    result = _outside(found.outside_by, found.difference_unit, words)
    return [
        Line(row, len(read), read=read, result=result, is_outside=True),
        Remark(found.finding.text, found.finding.level != "info"),
    ]
