"""The classes and the pairs of fits that are open to a design."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import product
from typing import Any

from bearingfit.errors import InputError
from bearingfit.model.bearing.initial_clearance import (
    Initial,
    given_key,
    neighbouring_classes,
    offered_classes,
)
from bearingfit.model.design.conditions import conditions_of
from bearingfit.model.design.editing import Location
from bearingfit.model.design.members import with_fit
from bearingfit.model.design.positions import PositionDesign
from bearingfit.model.design.service import CaseOnShaft
from bearingfit.model.findings.makers_practice import practice
from bearingfit.model.findings.rules.ruling import Reason
from bearingfit.model.findings.rules.seats import seat_reasons
from bearingfit.model.heat.temperatures import estimated
from bearingfit.model.operation.negative_clearance import is_set_near_zero
from bearingfit.model.operation.service import Service, is_precision
from bearingfit.model.seats.clearance_chain import Chain
from bearingfit.model.seats.interference import Seat, Side, holds_sleeve
from bearingfit.model.sets.elasticity import ElasticRings
from bearingfit.model.sets.position import Position, movement, position_of
from bearingfit.standards import sleeves
from bearingfit.standards.designations.rewriting import with_class
from bearingfit.standards.fits import USUAL_HOUSING_FITS, USUAL_SHAFT_FITS, stated_limits_um

_USUAL_FITS = {"shaft": USUAL_SHAFT_FITS, "housing": USUAL_HOUSING_FITS}
_PRECISION_FITS = {"shaft": ("h4", "js4", "k4"), "housing": ("H5", "JS5", "K5")}
_NO_OWN_CLEARANCE = {"radial_clearance_um": None, "axial_clearance_um": None, "measured_clearance_um": None}


@dataclass(frozen=True)
class ClearanceClass:
    """A choice of clearance. A name of None is the design's own figures."""

    name: str | None
    changes: dict[Location, Any]
    position: Position


@dataclass(frozen=True, eq=False)
class FitPair:
    """A pair of fits, with all that does not depend on the clearance class."""

    shaft: Seat | None
    housing: Seat | None
    changes: dict[Location, Any]
    chains: list[Chain]
    reasons: tuple[Reason, ...]
    elastic_rings: tuple[ElasticRings, ...] = ()

    def seat(self, side: Side) -> Seat | None:
        return self.shaft if side == "shaft" else self.housing

    def fit(self, side: Side) -> str | None:
        seat = self.seat(side)
        return seat.fit if seat else None


def with_bearing(design: PositionDesign, changes: dict[str, Any]) -> ClearanceClass:
    bearing = design.bearing.model_copy(update=_NO_OWN_CLEARANCE | {"clearance_class": None} | changes)
    keys, name = _NO_OWN_CLEARANCE | changes, changes.get("clearance_class")
    # The designation is what gets ordered, so it must not go on naming the old class.
    if name and bearing.designation and (renamed := with_class(bearing.designation, "clearance_class", name)):
        keys |= {"designation": renamed, "clearance_class": None}
    edits: dict[Location, Any] = {("bearing", key): value for key, value in keys.items()}
    return ClearanceClass(name, edits, position_of(design.model_copy(update={"bearing": bearing})))


def _clearance_is_settled(design: PositionDesign, present: Position) -> bool:
    reading = present.bearing.reading
    is_a_setting = design.bearing.adjusted_at_mounting and given_key(present.bearing) != "clearance_class"
    is_in_suffix = bool(reading and reading.clearance_is_fixed)
    return bool(
        design.requirements.lock_clearance or design.preload.preload_class or is_a_setting or is_in_suffix
    )


def open_classes(design: PositionDesign, present: Position) -> list[Initial]:
    """Those of the present class's table. Only matched rings are made with a clearance near zero."""
    bearing = present.bearing
    found = neighbouring_classes(bearing, present.initial)
    matched = offered_classes(bearing).get("NA")
    if matched and is_set_near_zero(bearing, design.requirements.application):
        found += [each for each in neighbouring_classes(bearing, matched) if each not in found]
    return found


def clearance_classes(design: PositionDesign, present: Position) -> list[ClearanceClass]:
    """The smallest first."""
    initial = present.initial
    if initial is None or _clearance_is_settled(design, present):
        return [ClearanceClass(initial and initial.class_name, {}, present)]
    names = [option.class_name for option in open_classes(design, present)]
    names += ["CM"] if "CM" in offered_classes(present.bearing) else []
    names += [initial.class_name] if initial.class_name else []
    found = [with_bearing(design, {"clearance_class": name}) for name in dict.fromkeys(names)]
    return sorted(found, key=lambda offered_class: offered_class.position.size.mean) or [
        ClearanceClass(None, {}, present)
    ]


def is_kept(design: PositionDesign, present: Position, side: Side) -> bool:
    """A taper is set by its drive-up, and no ISO class is as tight as a press fit in plastic. A unit has its seat."""
    if getattr(design, side).measured_mm:
        return True  # the advice is then for these very parts
    if side == "shaft":
        return design.requirements.lock_shaft or bool(present.bearing.geometry.tapered_bore)
    seat, reading = present.housing, present.bearing.reading
    comes_with_unit = bool(reading and reading.housing_fit)
    # On a shaft, a fit would make a thrust bearing that is radially free a further radial support.
    is_free_washer = present.bearing.kind.is_thrust and seat is None
    is_guided = all(isinstance(case, CaseOnShaft) and not case.radial_load_n for case in design.cases)
    return (
        design.requirements.lock_housing
        or bool(is_free_washer and design.cases and is_guided)
        or comes_with_unit
        or bool(seat and seat.material.is_plastic and not seat.fit)
    )


def _fits(design: PositionDesign, present: Position, service: Service, side: Side) -> list[str | None]:
    """None keeps the seat as it is."""
    seat = present.shaft if side == "shaft" else present.housing
    if seat and seat.sleeve and not design.requirements.lock_shaft:
        is_good = seat.fit and seat.drawn_um and holds_sleeve(seat.drawn_mm, seat.drawn_um)
        return [seat.fit if is_good else sleeves.SHAFT_FIT]
    if is_kept(design, present, side):
        return [None]
    names: list[str | None] = [*_USUAL_FITS[side]]
    is_plain_housing = side == "housing" and "stiff_housing" in service.circumstances
    if is_plain_housing and is_set_near_zero(present.bearing, service.application):
        # Its class or its drive-up takes the clearance to zero. A tight housing would distort the ring.
        names = [name for name in _USUAL_FITS[side] if name[0] not in "MNP"]
    names += _PRECISION_FITS[side] if is_precision(present.bearing) else ()
    for member in present.members:
        makers = practice(service, present.bearing, side, movement(design, present, member, side))
        names += [fit.name for fit in makers.fits]
        names += [fit.name for fit in makers.for_any_duty if stated_limits_um(fit.name)]
    names += [seat.fit] if seat and seat.fit else []
    return list(dict.fromkeys(names))


def fit_pairs(
    design: PositionDesign, present: Position, service: Service, check: Callable[[], None]
) -> list[FitPair]:
    conditions, found = [estimated(each, design, present) for each in conditions_of(design.cases)], []
    shafts = {fit: with_fit(design.shaft, fit) for fit in _fits(design, present, service, "shaft")}
    housings = {fit: with_fit(design.housing, fit) for fit in _fits(design, present, service, "housing")}
    objections: dict[tuple[Side, str | None], list[Reason]] = {}
    for shaft_fit, housing_fit in product(shafts, housings):
        check()
        try:
            seated = present.reseated(shafts[shaft_fit], housings[housing_fit])
        except InputError:
            continue  # the standard lacks this class at this size
        chains = [seated.chain(each) for each in conditions]
        chosen: dict[Side, str | None] = {"shaft": shaft_fit, "housing": housing_fit}
        for side, fit in chosen.items():
            if (side, fit) not in objections:
                reasons = seat_reasons(design, seated, service, chains, side)
                objections[side, fit] = [reason for reason in reasons if reason.objects]
        changes: dict[Location, Any] = {(side, "fit"): fit for side, fit in chosen.items() if fit}
        against = (*objections["shaft", shaft_fit], *objections["housing", housing_fit])
        found.append(FitPair(seated.shaft, seated.housing, changes, chains, against, seated.elastic_rings))
    return found
