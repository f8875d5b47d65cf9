"""How the supports hold the shaft: the thrust that each is held against, its role, and its load centre.

An arrangement is a preset of what each position `holds`. Where positions say so themselves, they decide the kind.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal

from bearingfit.errors import InputError
from bearingfit.mechanics.preload import spring_force_n
from bearingfit.model.design import Design
from bearingfit.model.design.shaft import ShaftArrangement
from bearingfit.model.shaft.supports import Support, supports_of
from bearingfit.model.shaft.workshop_inputs import Origins, with_workshop_inputs

Role = Literal["locating", "non-locating", "floating", "on the spring", "against the spring", "adjusted"]
_FACINGS = {"plus": 1, "minus": -1, "both": 0, "none": 0}
_HOLDS = {1: "plus", -1: "minus"}
_MIDWAY_MM = 0.01
_MIN_SHARE_OF_SPAN = 0.1  # between two load centres, for statics on pins


@dataclass(frozen=True, eq=False)
class Layout:
    given: ShaftArrangement  # a turn of the nut or a shim is in its end play too
    supports: tuple[Support, ...]
    holds: tuple[str, ...]  # of each support: both, plus, minus or none
    sprung: Support | None  # the one behind the spring, or the outermost of them
    origins: Origins = field(default_factory=Origins)

    def facing(self, support: Support) -> int:
        """The sign of the axial force on the shaft that it takes, if it takes only one direction; else 0."""
        return _FACINGS[self.holds[support.index]]

    def holding(self, holds: str) -> list[Support]:
        return [support for support in self.supports if self.holds[support.index] == holds]

    def carries(self, thrust_n: float) -> bool:
        held = (*self.holding("both"), *self.holding("plus" if thrust_n > 0 else "minus"))
        return any(support.hold != "none" for support in held)

    @cached_property
    def kind(self) -> str:
        plus, minus = self.holding("plus"), self.holding("minus")
        if self.sprung:
            return "spring"
        if self.holding("both") or not (plus and minus):
            return "locating"
        if any(support.hold != "one_way" for support in (*plus, *minus)):
            return "floating"
        return "adjusted_o" if plus[0].at_mm < minus[0].at_mm else "adjusted_x"

    @cached_property
    def roles(self) -> tuple[Role, ...]:
        by_kind: dict[str, Role] = {
            "locating": "locating",
            "floating": "floating",
            "spring": "against the spring",
        }
        holder = by_kind.get(self.kind, "adjusted")
        on_spring = self.moved if self.sprung else []
        return tuple(
            "on the spring" if support in on_spring else "non-locating" if holds == "none" else holder
            for support, holds in zip(self.supports, self.holds, strict=True)
        )

    def with_role(self, role: Role) -> list[Support]:
        return [support for support in self.supports if self.roles[support.index] == role]

    @property
    def is_adjusted(self) -> bool:
        return self.kind.startswith("adjusted")

    @property
    def is_set(self) -> bool:
        """Whether an adjusted shaft's end play or preload is given."""
        return self.is_adjusted and (self.given.end_play_um is not None or self.given.preload_n is not None)

    @property
    def is_o(self) -> bool:
        """Whether the load lines meet the axis outside the bearings. A floating shaft's shoulders are inside."""
        return self.facing(self.in_order[0]) > 0 or self.facing(self.in_order[-1]) < 0

    @cached_property
    def moved(self) -> list[Support]:
        """Those whose rings the setting or the spring moves. It makes no difference which side that is."""
        if self.sprung:
            return self._in_tandem_with(self.sprung)
        return [] if self.kind == "locating" else self.holding("minus")

    @property
    def usual_adjusted_ring(self) -> str:
        """The one that a nut on the shaft's end, or a cover, can push."""
        return "inner" if self.is_o else "outer"

    def adjusted_ring(self, support: Support) -> str | None:
        """The ring of this support that a nut or shim may move, or "none". None unless it is set against another."""
        role, given = self.roles[support.index], self.given
        if role not in ("adjusted", "on the spring", "against the spring"):
            return None
        if role != "adjusted" or given.adjusted_at not in (None, support.name):
            return "none"
        return given.adjusted_ring or self.usual_adjusted_ring

    def _in_tandem_with(self, sprung: Support) -> list[Support]:
        """It, and those that hold the same direction and stand nearer to it than to any that holds the other."""
        alike = self.holding(self.holds[sprung.index])
        others = [each for each in self.supports if each not in (*alike, *self.holding("none"))]
        return [
            each
            for each in alike
            if all(abs(each.at_mm - sprung.at_mm) < abs(each.at_mm - other.at_mm) for other in others)
            and not each.moves_within_itself
        ]

    @cached_property
    def anchor(self) -> Support:
        """The one from which the others' axial float counts."""
        held = (each for each in self.supports if self.holds[each.index] != "none" and each not in self.moved)
        return next(held, self.supports[0])

    @cached_property
    def in_order(self) -> list[Support]:
        return sorted(self.supports, key=lambda support: support.at_mm)

    @property
    def span_mm(self) -> float:
        return self.in_order[-1].at_mm - self.in_order[0].at_mm

    @cached_property
    def radial(self) -> list[Support]:
        """Those that carry radial load. A spherical roller thrust bearing does if it has a housing fit, or has to."""
        plain = [support for support in self.supports if not support.is_thrust]

        def guides(support: Support) -> bool:
            is_centred = support.position.housing is not None or len(plain) < 2
            return support.bearing.kind.self_aligning and is_centred

        return [support for support in self.supports if support in plain or guides(support)]

    @cached_property
    def centres_mm(self) -> tuple[float, ...]:
        """Where the radial reactions act."""
        return tuple(map(self._centre_mm, self.supports))

    def _centre_mm(self, support: Support) -> float:
        if support.hold != "one_way" or support not in self.radial:
            return support.at_mm
        beyond_middle_mm = support.load_centre_mm - support.bearing.geometry.width_mm / 2
        return support.at_mm - self.facing(support) * beyond_middle_mm

    @cached_property
    def why_no_statics(self) -> InputError | None:
        """What keeps the catalogue's statics on two pins from being used."""
        if len(self.supports) != 2 or len(self.radial) != 2:
            problem = "The catalogue's statics are for two radial positions. Choose the system."
            return InputError("arrangement.method", problem)
        first, last = (self.centres_mm[support.index] for support in self.in_order)
        if last - first < _MIN_SHARE_OF_SPAN * self.span_mm:
            problem = (
                "The bearings are face to face and so close that their load centres meet or cross, and the shaft "
                "can tilt. Move them apart, preload them, or use an O arrangement."
            )
            return InputError(self.supports[1].field("at_mm"), problem)
        return None

    @property
    def method(self) -> str:
        """The system needs a setting, and knows no spring within a position."""
        lacks_setting = self.is_adjusted and not self.is_set
        needs_statics = lacks_setting or any(support.has_own_spring for support in self.supports)
        return "catalogue" if needs_statics else self.given.method


def _locating(given: ShaftArrangement, supports: Sequence[Support]) -> Support:
    """The one named; else a thrust bearing; else the first that holds both ways, or failing that one way."""
    if given.locating:
        return next(support for support in supports if support.name == given.locating)
    preference = ("both_ways", "ribs_one_way", "one_way", "none")
    candidates = [support for support in supports if support.given.holds != "none"] or supports
    return min(
        candidates,
        key=lambda each: (each.given.holds != "both", not each.is_thrust, preference.index(each.hold)),
    )


def _sprung(given: ShaftArrangement, supports: Sequence[Support]) -> Support:
    """The one furthest from the locating position, if possible with a raceway that a spring can load."""
    holder = _locating(given, supports)
    others = [support for support in supports if support is not holder]
    return max(
        others,
        key=lambda each: (
            each.given.holds != "none",
            not each.moves_within_itself,
            abs(each.at_mm - holder.at_mm),
        ),
    )


def _preset(
    given: ShaftArrangement, supports: Sequence[Support], sprung: Support | None, thrust_n: float
) -> list[str]:
    """What each support holds in an arrangement of this kind. `thrust_n` turns a single thrust bearing its way."""
    if given.kind == "locating":
        is_stated = any(support.given.holds in ("both", "plus", "minus") for support in supports)
        holder = None if is_stated else _locating(given, supports)
        own = (
            _HOLDS[-1 if thrust_n < 0 else 1]
            if holder and holder.hold == "one_way" and holder.is_thrust
            else "both"
        )
        cannot_slide = [
            each for each in supports if not each.moves_within_itself and each.sliding_side is None
        ]
        return [own if each is holder else "both" if each in cannot_slide else "none" for each in supports]
    ends = [min(supports, key=lambda each: each.at_mm), max(supports, key=lambda each: each.at_mm)]
    opposed = [support for support in supports if support.hold == "one_way"]
    if sprung:
        opposed = [*opposed, sprung, _locating(given, supports)]
    elif given.kind == "floating" or len(opposed) < 2:
        opposed = ends
    middle_mm = (min(each.at_mm for each in opposed) + max(each.at_mm for each in opposed)) / 2
    is_o = given.kind == "adjusted_o" or (given.kind == "spring" and given.spring_pushes == "outwards")

    def holds(support: Support) -> str:
        if support not in opposed:
            return "none"
        if sprung and support is not sprung and support.hold == "both_ways":
            return "both"
        if support.given.holds is None and abs(support.at_mm - middle_mm) < _MIDWAY_MM:
            problem = (
                f"{support.bearing.name} at {support.name} stands midway between the opposed bearings, so it could "
                "face either way. Say whether it holds towards +z or towards −z."
            )
            raise InputError(support.field("holds"), problem)
        return "plus" if (support.at_mm < middle_mm) == is_o else "minus"

    return [holds(support) for support in supports]


def _why_not(kind: str, support: Support, holds: str, is_sprung: bool) -> str | None:
    """What keeps this support from serving so."""
    is_single_direction, is_preset = support.hold == "one_way", support.given.holds is None
    if is_single_direction and (holds in ("both", "none") or (is_preset and kind == "floating")):
        if support.is_thrust or not is_preset:
            return "is a single direction bearing. Say whether it holds towards +z or towards −z"
        return (
            "is a single direction bearing, and needs an opposed bearing. Choose an adjusted arrangement, or "
            "make it a pair"
        )
    if kind == "spring" and holds != "none" and support.moves_within_itself:
        return "has no raceway that a spring could load. Choose a ball or tapered bearing"
    if is_sprung and support.position.set and not is_single_direction:
        return "has a preload or end play of its own. Leave that out, or choose Locating and non-locating"
    if is_sprung and holds not in _HOLDS.values():
        return "is behind the spring, so it holds one direction only. Say which"
    if is_preset and kind.startswith("adjusted") and holds != "none" and not is_single_direction:
        return (
            "is not a single direction bearing. An adjusted arrangement needs single angular contact or tapered "
            "bearings, or tandems. Choose those, or a floating or locating arrangement"
        )
    if not is_preset and holds != "none" and support.hold == "none":
        return "carries no axial load. Let it hold neither direction, or choose a type with ribs"
    return None


def _require_method(layout: Layout) -> None:
    refusal = layout.why_no_statics
    if layout.method == "system" or refusal is None:
        return
    if layout.given.method == "catalogue" or len(layout.supports) == len(layout.radial) == 2:
        raise refusal
    for support in layout.supports:
        if support.has_own_spring:
            problem = (
                "A spring within a position needs exactly two radial positions. Put it in the arrangement."
            )
            raise InputError(support.field("preload.method"), problem)
    problem = "This is missing. Enter the end play or the preload: this shaft is not one on two pins."
    raise InputError("arrangement.end_play_um", problem)


def _require_adjusted_position(layout: Layout) -> None:
    names = [support.name for support in layout.with_role("adjusted")]
    if names and layout.given.adjusted_at not in (None, *names):
        problem = (
            f"{layout.given.adjusted_at} is not set against another bearing. Choose {' or '.join(names)}."
        )
        raise InputError("arrangement.adjusted_at", problem)


def _usual_spring(sprung: Support) -> str:
    if not sprung.bearing.kind.deep_groove:
        return ""
    low_n, high_n = spring_force_n(sprung.bearing.geometry.bore_mm)
    return f" From {low_n:g} to {high_n:g} N is usual at this bore (NTN)."


def layout_of(design: Design, outer_ring_turns: bool, thrust_n: float) -> Layout:
    """`thrust_n` is the largest of any load case."""
    given, supports = design.arrangement, supports_of(design, outer_ring_turns)
    sprung = _sprung(given, supports) if given.kind == "spring" else None
    preset = _preset(given, supports, sprung, thrust_n)
    holds = tuple(support.given.holds or usual for support, usual in zip(supports, preset, strict=True))
    for support in supports:
        if problem := _why_not(given.kind, support, holds[support.index], support is sprung):
            is_own = support.given.holds or support.is_thrust
            field = support.field("holds") if is_own else "arrangement.kind"
            raise InputError(field, f"{support.bearing.name} at {support.name} {problem}.")
    layout = Layout(given, supports, holds, sprung)
    if layout.is_adjusted or layout.kind == "floating":
        opposed = [*layout.with_role("adjusted"), *layout.with_role("floating")]
        given, origins = with_workshop_inputs(given, opposed, layout.is_adjusted)
        layout = replace(layout, given=given, origins=origins)
    able = [support for support in supports if not support.moves_within_itself]
    if able and len(layout.holding("none")) == len(supports):
        raise InputError(
            able[0].field("holds"), "No position holds the shaft axially. Let one of them hold it."
        )
    if sprung and given.preload_n is None:
        raise InputError(
            "arrangement.preload_n", f"This is missing. Enter the spring force.{_usual_spring(sprung)}"
        )
    if sprung and not layout.carries(-layout.facing(sprung)):
        raise InputError(
            sprung.field("holds"), "No position holds the shaft against this spring. Change the direction."
        )
    if len(layout.radial) < 2 and not any(each.position.carrying_rows > 1 for each in layout.radial):
        support = next(each for each in supports if each not in layout.radial)
        problem = f"{support.bearing.name} is a thrust bearing, and a shaft needs two radial supports. Add a position."
        raise InputError(support.field("bearing.designation"), problem)
    _require_method(layout)
    _require_adjusted_position(layout)
    return layout
