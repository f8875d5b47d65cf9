"""The order of the options, and the reason for each one's class and fits."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from bearingfit.model.advisor.choices import FitPair
from bearingfit.model.advisor.options import Option
from bearingfit.model.advisor.starting_class import StartingClass
from bearingfit.model.advisor.starting_fits import StartingFit
from bearingfit.model.findings.rules.ruling import Reason
from bearingfit.model.seats.interference import Side
from bearingfit.model.units import Text, joined, say, worded
from bearingfit.standards import sleeves

Names = tuple[str | None, str | None, str | None]  # class, shaft fit and housing fit
_USED_UP_EFFORT = 1.5  # makers take the next class when no clearance is left on average


def _gravest(reasons: Sequence[Reason]) -> Text:
    return max(reasons, key=lambda reason: (reason.severity, reason.gravity)).text


@dataclass(frozen=True)
class Ranking:
    fits: dict[Side, StartingFit]  # of the seats that are chosen
    classes: dict[FitPair, StartingClass]
    class_names: list[str | None]  # the smallest first
    judged: list[Option]

    @cached_property
    def options(self) -> tuple[Option, ...]:
        """The best first. Among those that fail alike, the makers' fits still lead."""
        departures = {fit_pair: self._departure(fit_pair) for fit_pair in self.classes}

        def rank(option: Option) -> tuple[float, ...]:
            departure = departures[option.fit_pair]
            effort = self.classes[option.fit_pair].effort(option.clearance_class, self.class_names)
            if option.acceptable:
                return 0, departure + effort + _USED_UP_EFFORT * bool(option.used_up)
            gravity = sum(reason.severity + reason.gravity for reason in option.reasons)
            return len(option.reasons), departure, round(gravity, 1), effort

        return tuple(sorted(self.judged, key=rank))

    def _departure(self, fit_pair: FitPair) -> float:
        return sum(
            start.departure(seat) for side, start in self.fits.items() if (seat := fit_pair.seat(side))
        )

    @cached_property
    def _by_names(self) -> dict[Names, Option]:
        return {(each.clearance_class, each.shaft_fit, each.housing_fit): each for each in self.judged}

    def basis(self, option: Option) -> Text:
        """The tables' rows that the advice started from, and why this option departs from them."""
        sentences = [text for side in self.fits for text in self._of_fit(option, side)]
        if option.fit_pair.shaft and option.fit_pair.shaft.sleeve:
            sentences.insert(0, say("Under a sleeve the makers ask for shaft {fit}.", fit=sleeves.SHAFT_FIT))
        return joined([*sentences, *self._of_class(option)] or [say("Class and fits are kept as they are.")])

    def _of_fit(self, option: Option, side: Side) -> Iterator[Text]:
        start, fit = self.fits[side], option.fit_pair.fit(side)
        yield start.basis
        if fit == start.name:
            return
        shaft, housing = (
            (start.name, option.housing_fit) if side == "shaft" else (option.shaft_fit, start.name)
        )
        on_start = self._by_names.get((option.clearance_class, shaft, housing))
        known = {reason.code for reason in option.reasons}
        remedied = [reason for reason in on_start.reasons if reason.code not in known] if on_start else []
        if remedied:
            yield say(
                "{fit} is used instead, because {start} fails. {why}",
                fit=fit,
                start=start.name,
                why=_gravest(remedied),
            )
        elif fit in start.others:
            yield say("{fit} is listed too ({source}).", fit=fit, source=start.others[fit or ""])
        else:
            yield say("{fit} is not what the makers recommend here.", fit=fit)

    def _of_class(self, option: Option) -> Iterator[Text]:
        start = self.classes[option.fit_pair]
        if not start.why:
            return
        yield say("Class {name} is {why}.", name=start.name, why=worded(start.why))
        names = self.class_names
        if option.clearance_class not in names:  # a clearance made to order
            return
        smaller = [
            name
            for name in names[names.index(start.name) : names.index(option.clearance_class)]
            if name != "CM"
        ]
        passed_over = smaller[-1] if smaller else start.name
        rival = self._by_names[passed_over, option.shaft_fit, option.housing_fit]
        against = [reason for reason in rival.reasons if reason.side is None]
        if against and passed_over != option.clearance_class:
            yield say("{name} fails on these fits. {why}", name=passed_over, why=_gravest(against))
        elif rival.used_up and passed_over != option.clearance_class:
            yield say("{name} is tight on these fits. {why}", name=passed_over, why=rival.used_up.text)
