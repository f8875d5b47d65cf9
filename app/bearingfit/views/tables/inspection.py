"""What was measured on the parts: as a table, and as an answer for each part."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from bearingfit.model.analysis import Analysis
from bearingfit.model.findings.finding import Level, gravest_first
from bearingfit.model.findings.inspection import Inspection, inspection_of
from bearingfit.model.findings.inspection.measurement import Measurement
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.units import Text, joined
from bearingfit.views.tables.chain import clearance_is_estimate
from bearingfit.views.tables.table import Row, Table, diameter_decimals, table

MOUNT_ON_THESE_SEATS = "Mount on these seats"
_COLUMNS = ("Min", "Max", "Lower limit", "Upper limit", "Within")
_ANSWERS = {True: "yes", False: "no", None: None}


def _rows(measured: Measurement) -> Iterator[Row]:
    label = f"{measured.label}, {measured.against}" if measured.against else measured.label
    figures = (*measured.read, measured.minimum, measured.maximum)
    decimals = diameter_decimals(*figures) if measured.unit == "mm" else None
    key = f"measured_{measured.key}"
    values = (*figures, _ANSWERS[measured.within])
    yield Row(label, measured.unit, values, decimals, key=key, case=measured.case)
    if measured.outside_by:
        outside = (None, measured.outside_by)
        yield Row(
            f"{measured.label}: outside by", measured.difference_unit, outside, key=key, case=measured.case
        )


def _clearance_rows(analysis: PositionAnalysis) -> Iterator[Row]:
    """The worst case, since the bearing's own tolerances remain."""
    is_estimate = clearance_is_estimate(analysis)
    if analysis.residual:
        spread = analysis.residual.spread
        yield Row(
            "These parts: residual clearance", "µm", (spread.min, spread.max), None, is_estimate, "residual"
        )
    for index, case in enumerate(analysis.cases):
        if case.effective and case.chain.mean_loss_um != analysis.cold_chain.mean_loss_um:
            spread, label = case.effective.spread, f"These parts: effective clearance, {case.name}"
            yield Row(label, "µm", (spread.min, spread.max), None, is_estimate, "effective", index)


def inspection(analysis: PositionAnalysis, case: int = 0) -> Table:
    found = inspection_of(analysis)
    rows = [row for measured in found.measurements for row in _rows(measured)]
    return table("Inspection", _COLUMNS, *rows, *(_clearance_rows(analysis) if found.seats else ()))


@dataclass(frozen=True)
class Answer:
    subject: str  # such as "Shaft"
    is_judged: bool  # False where no limit is known
    is_yes: bool
    level: Level
    text: Text
    repairs: tuple[Text, ...]

    @property
    def word(self) -> str:
        if not self.is_judged:
            return "not judged"
        return "yes" if self.is_yes else "no" + ", but usable" * (self.level == "info")

    @property
    def heading(self) -> str:
        """Such as "✕ Shaft: no"."""
        sign = "✓" if self.is_yes else "✕" if self.is_judged else "?"
        return f"{sign} {self.subject}: {self.word}"


def _answer(measured: Sequence[Measurement], repairs: tuple[Text, ...] = ()) -> Answer:
    """For one part. Its first measurement is always told, and the others where they are outside their limits."""
    first, *others = measured
    told = [first, *(each for each in others if each.within is False)]
    level = gravest_first(each.finding for each in told)[0].level
    is_yes = all(each.within for each in told)
    text = joined([each.finding.text for each in told])
    return Answer(first.label, first.within is not None, is_yes, level, text, repairs)


def answers(found: Inspection) -> list[Answer]:
    """Whether each seat, clearance and temperature is within its limits."""
    return [
        *(_answer(seat.measurements, seat.repairs) for seat in found.seats),
        *(_answer([each]) for each in found.others),
    ]


def whether_to_mount(analysis: Analysis) -> str | None:
    """None without a measured seat. Seats within their limits are not enough: the bearing must also run on them."""
    inspections = [inspection_of(each) for each in analysis.positions]
    if not any(each.seats for each in inspections):
        return None
    found = [answer for each in inspections for answer in answers(each)]
    if any(not each.is_yes and each.level != "info" for each in found):
        return "no"
    if analysis.verdict == "error":
        return "no, a check fails"
    if not all(each.is_judged for each in found):
        return "not judged"
    return "yes" if analysis.verdict == "info" else "only if the warnings are accepted"
