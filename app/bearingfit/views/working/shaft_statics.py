"""The working of the catalogue's statics: a shaft on two pins, A and B, as in a hand calculation."""

import math
from collections.abc import Iterator

from bearingfit.model.operation.rating_life import axial_factor
from bearingfit.model.shaft.case import ShaftCase
from bearingfit.model.shaft.statics import INDUCED_FACTOR, Statics, holding_together_n, induced_n
from bearingfit.model.shaft.supports import Support
from bearingfit.views.working.shaft_loads import force_decimals, load_terms, planes, thrust
from bearingfit.views.working.step import NTN_CATALOGUE, Step, Work

_LETTERS = "AB"
_FOR_COMPARISON = (
    "This hand calculation is only for comparison. All other results use the loads of the system."
)


def _work(case: ShaftCase, key: str, title: str, source: str) -> Work:
    """Beside the system's steps, these need keys and titles of their own."""
    if case.mean is None:
        return Work(key, f"{title} on the bearings", source)
    return Work(f"catalogue_{key}", f"{title} by the catalogue's statics", source, _FOR_COMPARISON)


def reactions(case: ShaftCase, statics: Statics) -> Iterator[Step]:
    work, decimals = (
        _work(case, "reactions", "Radial loads", "Balance of forces and moments"),
        force_decimals(case),
    )
    work.note("The shaft rests on two pins at the load centres. R is the force of the shaft on a bearing.")
    first, second = (each.radial_n for each in statics.reactions)
    for (plane, on_first), (_, on_second) in zip(planes(first), planes(second), strict=True):
        terms = load_terms(work, case, plane)
        if terms.moments:
            work.closed(
                f"R{plane}B", f"({' + '.join(terms.moments)})/([zB] − [zA])", on_second, "N", decimals
            )
            work.closed(
                f"R{plane}A", f"{' + '.join(terms.forces) or 0} − [R{plane}B]", on_first, "N", decimals
            )
        else:
            work.found(
                f"R{plane}A, R{plane}B", "no load in this plane", 0.0, 0.0, unit="N", decimals=decimals
            )
        work.let(f"R{plane}A", on_first, "N")
        work.let(f"R{plane}B", on_second, "N")
    for letter, load_n in zip(_LETTERS, (first, second), strict=True):
        work.closed(f"Fr{letter}", f"√([Ry{letter}]² + [Rx{letter}]²)", abs(load_n), "N", decimals)
    yield work.step()


def _with_thrust(case: ShaftCase, support: Support, force: str) -> str:
    return f"{force} {'+' if case.layout.facing(support) > 0 else '−'} [Ka]"


def _by_catalogue_rule(work: Work, case: ShaftCase, statics: Statics, decimals: int) -> None:
    work.note(
        "The radial load of each bearing induces an axial force S. One bearing carries only its own S. "
        "The other carries the force that keeps the shaft in balance. End play and preload are left out."
    )
    for support, letter, reaction in zip(case.layout.supports, _LETTERS, statics.reactions, strict=True):
        force_n = induced_n(support.bearing, abs(reaction.radial_n))
        # A ball bearing's Y depends on the force, so this is the one that the force was found with.
        factor = (
            INDUCED_FACTOR * abs(reaction.radial_n) / force_n
            if force_n
            else axial_factor(support.bearing, 0.0)
        )
        work.given((f"Y{letter}", factor, "", "axial factor"))
        work.closed(f"S{letter}", f"{INDUCED_FACTOR:g}·[Fr{letter}]/[Y{letter}]", force_n, "N", decimals)
    for support, own, other in zip(case.layout.supports, _LETTERS, reversed(_LETTERS), strict=True):
        expression = f"max([S{own}], {_with_thrust(case, support, f'[S{other}]')})"
        work.closed(f"Fa{own}", expression, abs(statics.reactions[support.index].axial_n), "N", decimals)


def _under_spring(work: Work, case: ShaftCase, statics: Statics, sprung: Support, decimals: int) -> None:
    layout = case.layout
    holder = layout.supports[1 - sprung.index]
    own, other = _LETTERS[sprung.index], _LETTERS[holder.index]
    work.given(("S", layout.given.preload_n or 0.0, "N", "spring force"))
    if any(support.hold == "one_way" for support in layout.supports):
        work.note(
            "A single direction bearing needs the axial load H to stay closed. If the spring is too weak for that, "
            "its stop takes the rest."
        )
    needs = ["[S]"]
    for support, letter in ((sprung, own), (holder, other)):
        if support.hold == "one_way":
            work.let("α", math.degrees(math.atan(support.bearing.geometry.contact_slope)), "°")
            needed_n = holding_together_n(support, abs(statics.reactions[support.index].radial_n))
            work.closed(f"H{letter}", f"1.02·[Fr{letter}]·tan([α])", needed_n, "N", decimals)
            needs.append(f"[H{letter}]" if support is sprung else _with_thrust(case, sprung, f"[H{letter}]"))
    on_sprung_n, on_holder_n = (abs(statics.reactions[each.index].axial_n) for each in (sprung, holder))
    work.closed(
        f"Fa{own}", f"max({', '.join(needs)})" if len(needs) > 1 else "[S]", on_sprung_n, "N", decimals
    )
    sign = "−" if layout.facing(sprung) > 0 else "+"
    work.closed(f"Fa{other}", f"abs([Ka] {sign} [Fa{own}])", on_holder_n, "N", decimals)


def _on_one_bearing(work: Work, case: ShaftCase, statics: Statics, decimals: int) -> None:
    locates = case.layout.kind == "locating"
    work.note(
        "The locating bearing carries Ka." if locates else "The bearing that Ka pushes against carries it."
    )
    if friction_n := sum(each.force_n for each in statics.frictions):
        work.note("The axial friction force Ff of the sliding ring acts on both bearings. It is added to Ka.")
        work.found(
            "Ff",
            "as in the step on friction, under these radial loads",
            friction_n,
            unit="N",
            decimals=decimals,
        )
    for letter, role, reaction in zip(_LETTERS, case.layout.roles, statics.reactions, strict=True):
        if reaction.axial_n:
            terms = ["abs([Ka])"] * (role != "non-locating") + ["[Ff]"] * bool(friction_n)
            work.closed(f"Fa{letter}", " + ".join(terms), abs(reaction.axial_n), "N", decimals)


def axial_loads(case: ShaftCase, statics: Statics) -> Iterator[Step]:
    if not (any(case.axial_n) or any(each.axial_n for each in statics.reactions)):
        return
    work, decimals = (
        _work(case, "axial_loads", "Axial loads", f"{NTN_CATALOGUE}, chapter 4"),
        force_decimals(case),
    )
    thrust(work, case)
    for letter, reaction in zip(_LETTERS, statics.reactions, strict=True):
        work.let(f"Fr{letter}", abs(reaction.radial_n), "N")
    if case.layout.is_adjusted:
        _by_catalogue_rule(work, case, statics, decimals)
    elif case.layout.sprung:
        _under_spring(work, case, statics, case.layout.sprung, decimals)
    else:
        _on_one_bearing(work, case, statics, decimals)
    yield work.step()
