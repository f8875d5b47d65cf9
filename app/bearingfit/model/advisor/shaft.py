"""Advice for a shaft: for each position, under the loads that the shaft gives it."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from bearingfit.model.advisor.advice import Advice, advise
from bearingfit.model.design.editing import Location, edited
from bearingfit.model.design.positions import blaming_position, changes_on_shaft
from bearingfit.model.shaft.analysis import unjudged_shaft
from bearingfit.model.shaft.results import ShaftAnalysis


def advise_position(
    shaft: ShaftAnalysis, index: int, cancelled: Callable[[], bool] = lambda: False
) -> Advice:
    """Its options' changes are those of the position's own design; `changes_on_shaft` makes them the shaft's."""

    def on_this_shaft(changes: dict[Location, Any]) -> ShaftAnalysis:
        return unjudged_shaft(edited(shaft.design, changes_on_shaft(shaft.design, index, changes))).checked()

    with blaming_position(index):
        return advise(
            shaft.positions[index], cancelled, lambda changes: on_this_shaft(changes).positions[index]
        )


@dataclass(frozen=True)
class ShaftAdvice:
    positions: tuple[Advice, ...]
    best: ShaftAnalysis  # with the first option at each position


def advise_shaft(shaft: ShaftAnalysis) -> ShaftAdvice:
    positions = tuple(advise_position(shaft, index) for index in range(len(shaft.positions)))
    changes: dict[Location, Any] = {}
    for index, advice in enumerate(positions):
        changes |= changes_on_shaft(shaft.design, index, advice.options[0].changes)
    return ShaftAdvice(positions, unjudged_shaft(edited(shaft.design, changes)).checked())
