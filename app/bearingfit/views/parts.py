"""The parts of a report: a shaft as a whole, and each position. A writer treats them all alike.

The first part stands for the whole design. For a bearing alone, that is its only position.
"""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass

from bearingfit.model.analysis import Analysis
from bearingfit.model.findings.checks import Judgement
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.shaft.results import ShaftResult
from bearingfit.model.units import Units
from bearingfit.views import governing
from bearingfit.views.plots import outline as plots
from bearingfit.views.plots.marks import Plot
from bearingfit.views.tables import outline as tables
from bearingfit.views.tables import summary
from bearingfit.views.tables.checks import checks_table, for_all_positions, one_for_each_name
from bearingfit.views.tables.summary import position_note
from bearingfit.views.tables.table import Row, Table
from bearingfit.views.working import Step, estimated, steps
from bearingfit.views.working import shaft as shaft_working


@dataclass(frozen=True)
class Part(ABC):
    whole: Analysis
    judgement: Judgement
    name: str  # of a position on a shaft; empty for the part that stands for the whole design

    @property
    def title(self) -> str:
        return self.name and f"Position {self.name}"

    def caveats(self) -> list[str]:
        """What the verdict does not cover."""
        texts = summary.not_checked_in_full(self.judgement), summary.trial_note(self.whole)
        return [each for each in texts if each]

    def checks_table(self) -> Table:
        """With a row for each name, and for each position that objects. The others are in their own parts."""
        checks, nearest = self.judgement.checks, one_for_each_name(self.judgement.checks)
        shown = [each for each in checks if each.objects or any(each is other for other in nearest)]
        return checks_table([for_all_positions(each, checks) for each in shown], self.whole)

    @abstractmethod
    def headline(self) -> str: ...
    @abstractmethod
    def chain_line(self, case: int, units: Units) -> str: ...
    @abstractmethod
    def life_line(self, units: Units) -> str: ...
    @abstractmethod
    def governing_cases(self, maximum: int) -> list[int]: ...
    @abstractmethod
    def main_cases(self) -> list[int]:
        """The one or two load cases that a report works out and plots in full."""

    @abstractmethod
    def tables(self) -> list[Table]: ...
    @abstractmethod
    def case_tables(self, case: int) -> list[Table]: ...
    @abstractmethod
    def plots(self, cases: Sequence[int], units: Units) -> list[Plot]:
        """The plots that apply to all load cases. A chain shows only `cases`."""

    @abstractmethod
    def case_plots(self, case: int, units: Units) -> list[Plot]: ...
    @abstractmethod
    def steps(self, case: int | None) -> list[Step]:
        """The working of one load case; for None, the steps that apply to all."""

    @abstractmethod
    def estimates(self) -> list[Row]: ...


@dataclass(frozen=True)
class PositionPart(Part):
    index: int

    @property
    def position(self) -> PositionAnalysis:
        return self.whole.positions[self.index]

    @property
    def note(self) -> str:
        """What a reader of these pages must know about the shaft, if there is one."""
        return position_note(self.whole.shaft, self.index) if self.whole.shaft else ""

    def headline(self) -> str:
        return summary.headline(self.position)

    def chain_line(self, case: int, units: Units) -> str:
        return summary.chain_line(self.position, case, units)

    def life_line(self, units: Units) -> str:
        return summary.position_life_line(self.position, units)

    def governing_cases(self, maximum: int) -> list[int]:
        return governing.governing_cases([self.position], maximum)

    def main_cases(self) -> list[int]:
        return governing.main_cases([self.position])

    def tables(self) -> list[Table]:
        return tables.all_tables(self.position)

    def case_tables(self, case: int) -> list[Table]:
        return tables.case_tables(self.position, case)

    def plots(self, cases: Sequence[int], units: Units) -> list[Plot]:
        return plots.design_plots(governing.with_cases(self.position, cases), 0, units)

    def case_plots(self, case: int, units: Units) -> list[Plot]:
        return plots.case_plots(self.position, case, units)

    def steps(self, case: int | None) -> list[Step]:
        return steps(self.position, case)

    def estimates(self) -> list[Row]:
        return estimated.estimates(self.position)


@dataclass(frozen=True)
class ShaftPart(Part):
    shaft: ShaftResult

    def headline(self) -> str:
        return summary.design_headline(self.whole)

    def chain_line(self, case: int, units: Units) -> str:
        return summary.shaft_line(self.shaft, case, units)

    def life_line(self, units: Units) -> str:
        return summary.shaft_life_line(self.shaft, units)

    def governing_cases(self, maximum: int) -> list[int]:
        own = governing.tightest_case(self.shaft), governing.most_damaging_case(self.shaft)
        return governing.governing_cases(self.shaft.positions, maximum, first=own)

    def main_cases(self) -> list[int]:
        return sorted({governing.tightest_case(self.shaft), governing.most_damaging_case(self.shaft)})

    def tables(self) -> list[Table]:
        return tables.shaft_tables(self.shaft)

    def case_tables(self, case: int) -> list[Table]:
        return tables.shaft_case_tables(self.shaft, case)

    def plots(self, cases: Sequence[int], units: Units) -> list[Plot]:
        return plots.shaft_plots(self.shaft, units)

    def case_plots(self, case: int, units: Units) -> list[Plot]:
        return plots.shaft_case_plots(self.shaft, case, units)

    def steps(self, case: int | None) -> list[Step]:
        return shaft_working.steps(self.shaft, case)

    def estimates(self) -> list[Row]:
        return list(estimated.shaft_estimates(self.shaft))


def position_parts(analysis: Analysis) -> list[PositionPart]:
    each = enumerate(zip(analysis.position_judgements, analysis.position_names, strict=True))
    return [PositionPart(analysis, judgement, name, index) for index, (judgement, name) in each]


def parts(analysis: Analysis) -> list[Part]:
    of_the_shaft = [ShaftPart(analysis, analysis.judgement, "", analysis.shaft)] if analysis.shaft else []
    return [*of_the_shaft, *position_parts(analysis)]
