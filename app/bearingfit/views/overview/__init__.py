"""What the summary of a design says, or that of one position. Both reports print it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice

from bearingfit.model.findings.check_of_code import ASSUMPTION
from bearingfit.model.findings.finding import Finding
from bearingfit.model.findings.rules.load import WITHOUT_PLAY
from bearingfit.model.shaft.results import ShaftResult
from bearingfit.model.units import Units
from bearingfit.views.governing import RULE, governing_cases, most_damaging_case, tightest_case
from bearingfit.views.overview.basis import Fact, basis
from bearingfit.views.overview.figures import Depth, position_figures, shaft_figures
from bearingfit.views.parts import Part, PositionPart, ShaftPart
from bearingfit.views.plots import end_play, shaft_drawing
from bearingfit.views.plots.assembly import assembly
from bearingfit.views.plots.marks import Plot
from bearingfit.views.plots.outline import main_plots, shaft_plots
from bearingfit.views.tables.alternatives import comparison
from bearingfit.views.tables.answer import to_order_and_set
from bearingfit.views.tables.summary import method_line
from bearingfit.views.tables.table import ESTIMATE_NOTE, Table

BASIS, NOTES, ASSUMPTIONS = "Inputs", "Engineer's notes", "Assumptions"
MAX_CASES = 4  # whose results are shown


def _curves_of_shaft(shaft: ShaftResult, units: Units) -> list[Plot]:
    """Bearings that are adjusted against each other share one end play. Others have a chain each."""
    if shaft.layout.is_adjusted:
        case = most_damaging_case(shaft)
        plots = shaft_plots(shaft, units, tightest_case(shaft))
        plots.append(end_play.life_against_end_play(shaft, case, units))
        plots += [] if len(plots) > 1 else [end_play.axial_loads(shaft, case, units)]
        return [plot for plot in plots if not plot.says_nothing]
    named = [
        (name, plot)
        for name, position in zip(shaft.design.position_names, shaft.positions, strict=True)
        for plot in islice(main_plots(position, governing_cases([position], MAX_CASES), units), 1)
        if not plot.to_scale
    ]
    # Like positions share one.
    by_names = {", ".join(name for name, other in named if other == plot): plot for _, plot in named}
    return [replace(plot, title=f"{names}: {plot.title}") for names, plot in by_names.items()]


@dataclass(frozen=True)
class Overview:
    """A position of a shaft leaves the order, the setting and the inputs to the shaft's summary."""

    part: Part
    units: Units

    @property
    def is_of_the_design(self) -> bool:
        return not self.part.name

    @cached_property
    def cases(self) -> list[int]:
        """The most important first."""
        return self.part.governing_cases(MAX_CASES)

    @cached_property
    def answer(self) -> Table | None:
        return to_order_and_set(self.part.whole) if self.is_of_the_design else None

    @cached_property
    def comparison(self) -> Table | None:
        return comparison(self.part.whole, self.units) if self.is_of_the_design else None

    @property
    def findings(self) -> list[Finding]:
        """All but the assumptions."""
        return [each for each in self.part.judgement.findings if each.check != ASSUMPTION]

    @property
    def assumptions(self) -> list[Finding]:
        return [each for each in self.part.judgement.findings if each.check == ASSUMPTION]

    def assumption_texts(self, in_full: bool) -> list[str]:
        """In brief, each has only its first sentence."""
        texts = [each.text.shown(self.units) for each in self.assumptions]
        if not in_full:
            texts = [text.partition(". ")[0].removesuffix(".") + "." for text in texts]
        return texts + ([method_line(self.part.shaft)] if isinstance(self.part, ShaftPart) else [])

    @cached_property
    def basis(self) -> list[Fact]:
        return self._basis(range(len(self.part.whole.case_names)))

    @property
    def governing_basis(self) -> list[Fact]:
        """With only the load cases whose results are shown."""
        return self._basis(sorted(self.cases))

    def _basis(self, cases: Sequence[int]) -> list[Fact]:
        return basis(self.part.whole, cases, self.units) if self.is_of_the_design else []

    @property
    def notes(self) -> str:
        return self.part.whole.design.project.notes.strip() if self.is_of_the_design else ""

    def figures(self, depth: Depth) -> list[Table]:
        if isinstance(self.part, ShaftPart):
            return shaft_figures(self.part.shaft, depth)
        assert isinstance(self.part, PositionPart)
        return position_figures(self.part.position, sorted(self.cases), depth)

    @cached_property
    def drawing(self) -> Plot:
        if isinstance(self.part, ShaftPart):
            return shaft_drawing.drawing(self.part.shaft, most_damaging_case(self.part.shaft), self.units)
        assert isinstance(self.part, PositionPart)
        return assembly(self.part.position, 0, self.units)

    @cached_property
    def curves(self) -> list[Plot]:
        """The most important first."""
        if isinstance(self.part, ShaftPart):
            return _curves_of_shaft(self.part.shaft, self.units)
        assert isinstance(self.part, PositionPart)
        return list(islice(main_plots(self.part.position, self.cases, self.units), 3))

    def footnote(self, figures: Sequence[Table]) -> str:
        notes, count = [ESTIMATE_NOTE, "Probable: 99.73 % of assemblies."], len(self.part.whole.case_names)
        if any(
            row.key.endswith("_operating") and row.label.endswith("loss")
            for each in figures
            for row in each.rows
        ):
            notes.append("The fit losses of a load case replace those after mounting.")
        if any(each.shown and each.shown.label == WITHOUT_PLAY for each in self.part.judgement.checks):
            notes.append("The misalignment check leaves out the tilt that the end play allows.")
        if self.part.whole.design.life.has_oil:
            notes.append(
                "The governing life includes lubrication and cleanliness. The basic rating life does not."
            )
        if isinstance(self.part, ShaftPart):
            notes += ["Clearance, preload and life cover all load cases."] * (count > 1)
        elif len(self.cases) < count:
            notes.append(f"Results of {len(self.cases)} of {count} load cases shown ({RULE}).")
            notes.append("The full calculation has them all.")
        return " ".join(notes)
