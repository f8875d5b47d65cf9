"""Findings about the life of the whole shaft, and about what its reactions rest on."""

from collections.abc import Iterator

from bearingfit.model.results import Finding
from bearingfit.model.running.duty import MEAN, RANKS, SLACK, TIGHT
from bearingfit.model.running.governing_life import METHOD_NAMES
from bearingfit.model.shaft.results import ShaftAnalysis
from bearingfit.model.shaft.supports import Support
from bearingfit.model.units import say

_REQUIRED = "requirements.life_h"


def _required_life(analysis: ShaftAnalysis) -> Iterator[Finding]:
    required_h, lives = analysis.design.requirements.life_h, analysis.duty.lives
    if required_h is None:
        return
    method, governing_h = lives.method(MEAN), lives.governing_h
    if method is None or governing_h is None:
        text = say(
            "The required life cannot be judged: give the cases a force, a speed and a share of the time."
        )
        yield Finding("warning", "life_not_judged", "case[1].speed_rpm", text)
        return
    own_h = [position.duty.lives.governing_h for position in analysis.positions]
    weakest = min(
        analysis.layout.supports, key=lambda each: 0.0 if (h := own_h[each.index]) is None else h[MEAN]
    )
    figures = {"life": float(governing_h[MEAN]), "required": required_h, "method": METHOD_NAMES[method]}
    if governing_h[MEAN] < required_h:
        template = "The shaft's life is {life:h} by {method}, under the required {required:h,0}. {name} is the weaker."
        yield Finding("error", "life_below_required", _REQUIRED, say(template, name=weakest.name, **figures))
    elif min(governing_h[TIGHT], governing_h[SLACK]) < required_h:
        template = (
            "In over 5 % of assemblies the shaft's life is under the required {required:h,0}: over the probable range "
            "it falls to {least:h}. {name} is the weaker position."
        )
        text = say(template, name=weakest.name, least=float(governing_h[: RANKS.start].min()), **figures)
        yield Finding("warning", "life_below_required", _REQUIRED, text)
    else:
        yield Finding(
            "info",
            "checked",
            _REQUIRED,
            say("The shaft's life, {life:h}, meets the required {required:h,0}.", **figures),
        )


def _load_centres(analysis: ShaftAnalysis) -> Iterator[Finding]:
    """Like bearings share one note."""
    by_centre: dict[float, list[Support]] = {}
    for support in analysis.layout.supports:
        if support.centre_is_estimated:
            by_centre.setdefault(support.load_centre_mm, []).append(support)
    for centre_mm, supports in by_centre.items():
        text = say(
            "{name} · The load centre is estimated at {centre:mm,1} from the back face. Give the maker's a.",
            name=" and ".join(each.name for each in supports),
            centre=centre_mm,
        )
        yield Finding("info", "estimated", supports[0].field("bearing.load_centre_mm"), text)


RULES = (_required_life, _load_centres)
