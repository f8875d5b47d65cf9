"""What holds each ring of a position along the axis, on each side. A side is −1 for the left, and +1 for the right."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from bearingfit.model.position_analysis import PlaceOnShaft, PositionAnalysis
from bearingfit.model.seats.interference import RINGS, sleeve_of
from bearingfit.model.sets.position import sliding_side
from bearingfit.standards.sleeves import Sleeve
from bearingfit.views.plots.shapes import Ring

SIDES = (-1, 1)
Holder = Literal["shoulder", "nut", "cover"]
Insert = Literal["shim", "flange shim", "spring", "spacer"]
Between = Literal["spacer", "shoulder", "spring"]


class Abutment(NamedTuple):
    holder: Holder
    insert: Insert | None = None  # between it and the ring; a flange shim lies under the cover's flange


class Faces(NamedTuple):
    """Of the inner rings together, or of the outer rings. None leaves a face free."""

    left: Abutment | None
    right: Abutment | None
    between: Between | None  # the two sides of a set

    def on(self, side: int) -> Abutment | None:
        return self.left if side < 0 else self.right


def is_hub(analysis: PositionAnalysis) -> bool:
    """Whether the housing is what turns."""
    cases = analysis.design.cases
    turning = [case for case in cases if case.speed_rpm] or cases
    return bool(turning) and all(case.rotating_ring == "outer" for case in turning)


def lead_sleeve(analysis: PositionAnalysis) -> Sleeve | None:
    """A sleeve that the designation names is drawn before the shaft has a fit."""
    return analysis.shaft.sleeve if analysis.shaft else sleeve_of(analysis.design.shaft, analysis.bearing)


@dataclass(frozen=True)
class Holding:
    analysis: PositionAnalysis
    leans: tuple[int, int]  # of the first and the last bearing: the side towards which it takes thrust, or 0
    has_room_between: bool  # for a shoulder between the two sides of a set

    @property
    def _place(self) -> PlaceOnShaft | None:
        return self.analysis.place

    @property
    def shoulder_side(self) -> int:
        """The shaft's. The bearings are pushed on from the other side."""
        return self._place.shaft_shoulders[0] if self._place else -1

    @property
    def _is_opposed_set(self) -> bool:
        return self.leans[0] * self.leans[1] < 0

    @property
    def _has_own_spring(self) -> bool:
        bearings = self.analysis.position.set
        return bool(bearings and bearings.spring)

    @property
    def _moving_ring(self) -> str | None:
        """The one that slides in service, or that is moved to set the bearings."""
        side = sliding_side(self.analysis.design, self.analysis.position)
        return RINGS[side] if side else None

    @property
    def _is_adjusted_set(self) -> bool:
        """Two opposed bearings that a nut or cover sets against each other, as against a matched set."""
        position = self.analysis.position
        if not (self._is_opposed_set and position.set) or self._has_own_spring:
            return False
        is_set = (
            position.bearing.given.adjusted_at_mounting or position.set.is_unlike or position.set.measured
        )
        is_non_locating = self._place is not None and self._place.role == "non-locating"
        pushed = "inner" if position.set.back_to_back else "outer"
        return bool(is_set) and not is_non_locating and self._moving_ring in (None, pushed)

    def _thrust_sides(self, ring: Ring) -> tuple[int, ...]:
        """Where thrust presses the first or the last ring outwards."""
        pressed = -1 if ring == "inner" else 1
        return tuple(side for side, lean in zip(SIDES, self.leans, strict=True) if pressed * lean == side)

    def _held_sides(self, ring: Ring) -> tuple[int, ...]:
        analysis, kind = self.analysis, self.analysis.bearing.kind
        design = analysis.design
        role, seat = (
            (kind.shaft_role, design.shaft) if ring == "inner" else (kind.housing_role, design.housing)
        )
        if role != "fit":
            return ()
        is_one_way = self.leans[0] == self.leans[1] != 0
        if kind.is_thrust or is_one_way or (self._is_adjusted_set and self.has_room_between):
            return SIDES if seat.clamped and is_one_way and not kind.is_thrust else self._thrust_sides(ring)
        if self._has_own_spring and self._is_opposed_set and ring == "outer":
            return self._thrust_sides(ring)
        # Rollers that slide along a raceway leave both rings to be held.
        if not kind.carries_axial_load or self._is_adjusted_set:
            return SIDES
        if self._moving_ring == ring:
            return ()
        if self._is_located or seat.clamped:
            return SIDES
        return (-1,) if ring == "inner" else (1,)

    @property
    def _is_located(self) -> bool:
        """False where nothing says how a bearing alone is held. Each of its rings then only abuts a shoulder."""
        design = self.analysis.design
        is_stated = design.requirements.sliding_ring or design.requirements.most_end_play_um is not None
        has_thrust = any(case.axial_load_n for case in design.cases)
        return bool(self._place or self.analysis.position.set or is_stated or has_thrust)

    def _holder(self, ring: Ring, side: int) -> Holder:
        place = self._place
        is_pushed = place is None and self.leans[0] == self.leans[1] != 0 and self._moving_ring == ring
        if ring == "inner":
            has_shoulder = side in place.shaft_shoulders if place else side < 0
            return "shoulder" if has_shoulder and not is_pushed else "nut"
        if side == (-place.outboard if place else 1) and not is_pushed:
            return "shoulder"
        is_threaded = place is not None and place.moved_ring == ring and place.set_by == "nut"
        return "nut" if is_threaded or is_hub(self.analysis) else "cover"

    def _insert(self, ring: Ring, side: int) -> Insert | None:
        place = self._place
        if side not in self._thrust_sides(ring):
            return None
        if place and place.role == "on the spring" and ring == (self._moving_ring or "outer"):
            return "spring"
        if self._has_own_spring and ring == "outer" and side > 0:
            return "spring"
        if place and place.moved_ring == ring and place.set_by != "nut":
            # Behind a nut, a shim would set nothing. It lies between the cones instead.
            return None if self._holder(ring, side) == "nut" and ring == "inner" else place.set_by
        return "shim" if self._is_adjusted_set and self._holder(ring, side) == "cover" else None

    def _on_taper(self, side: int) -> Abutment | None:
        """A nut drives the ring up. Only a withdrawal sleeve or a ground spacer needs a shoulder."""
        sleeve = lead_sleeve(self.analysis)
        if side != self.shoulder_side:
            return Abutment("nut")
        if sleeve and sleeve.kind == "withdrawal":
            return Abutment("shoulder")
        return Abutment("shoulder", "spacer") if self.analysis.taper_spacer else None

    def _abutment(self, ring: Ring, side: int) -> Abutment | None:
        if ring == "inner" and self.analysis.bearing.geometry.tapered_bore:
            return self._on_taper(side)
        if side in self._held_sides(ring):
            return Abutment(self._holder(ring, side), self._insert(ring, side))
        place = self._place
        if (
            place
            and ring == place.moved_ring == "inner"
            and place.set_by == "shim"
            and side != place.outboard
        ):
            return Abutment("shoulder", "shim")
        return None

    def _between(self, ring: Ring) -> Between | None:
        if not self._is_opposed_set:
            return "spacer"
        is_pressed_together = not self._thrust_sides(ring)
        if self._has_own_spring and ring == "outer":
            return "spring" if is_pressed_together else None
        if self.analysis.bearing.kind.is_thrust or (self._is_adjusted_set and self.has_room_between):
            if is_pressed_together:
                return "shoulder" if self.has_room_between else "spacer"
            # A ground spacer sets the pair, or takes the nut's force.
            design = self.analysis.design
            has_spacer = design.preload.offset_um is not None or design.fitting.nut_force_n
            return "spacer" if has_spacer and not self.analysis.bearing.kind.is_thrust else None
        return "spacer"

    def faces(self, ring: Ring) -> Faces:
        return Faces(self._abutment(ring, -1), self._abutment(ring, 1), self._between(ring))
