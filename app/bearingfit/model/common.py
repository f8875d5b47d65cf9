"""What all cases of a design share: the position, and its state after mounting."""

from dataclasses import dataclass
from functools import cached_property
from typing import final

from bearingfit.mechanics.spread import Population, Spread, population
from bearingfit.model.design import Case, Design
from bearingfit.model.design.conditions import Conditions
from bearingfit.model.seats.clearance_chain import Chain, Drift, clearance_left
from bearingfit.model.sets.bearing_set import BearingSet
from bearingfit.model.sets.fitters_figures import Fitter, fitter
from bearingfit.model.sets.position import Position
from bearingfit.model.sets.preload import Preloads, Stiffness, preloads, stiffness


@dataclass(frozen=True, eq=False)
class Common:
    """A case's results follow from this and its own conditions, and from nothing else."""

    design: Design  # without its cases and its project
    position: Position

    @cached_property
    def cold_chain(self) -> Chain:
        """At 20 °C and at rest."""
        return self.position.chain(Conditions.of(Case()))

    @cached_property
    def cold_left(self) -> Population:
        """What that chain leaves; without an initial clearance, the radial change alone."""
        return clearance_left(self.position.size, self.cold_chain)

    @cached_property
    def preload(self) -> "PreloadResult | None":
        bearings = self.position.set
        return (
            PreloadResult(self.design, self.position, bearings, self.cold_chain, self.cold_left)
            if bearings
            else None
        )


@final
@dataclass(frozen=True, eq=False)
class PreloadResult:
    """A set before it runs."""

    design: Design
    position: Position
    set: BearingSet
    cold_chain: Chain
    cold_left: Population

    @property
    def unmounted(self) -> Stiffness:
        return stiffness(self.set, self.set.unmounted_radial_um, self.set.unmounted_n)

    @cached_property
    def unmounted_spread_n(self) -> Spread:
        """A class given as an offset has a tolerance."""
        if self.set.initial is None:
            return Spread.of_size(self.set.unmounted_n, self.set.unmounted_n)
        size = self.position.size
        return preloads(self.set, population(size), -size.mean, Drift()).spread

    @property
    def mounted_n(self) -> Spread:
        return self._mounted.spread

    @cached_property
    def fitter(self) -> Fitter:
        radial_um, _ = self.position.solver_clearances(self.cold_chain, self.cold_left.spread.mean)
        return fitter(self.design, self.set, float(radial_um), self._mounted.at_mean_n)

    @cached_property
    def _mounted(self) -> Preloads:
        return self.position.preloads(self.cold_chain, self.cold_left)
