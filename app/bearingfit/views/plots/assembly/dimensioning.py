"""What the workshop reads from the drawing: each seat's diameter, limits and form, and the lengths."""

from collections.abc import Iterator
from itertools import pairwise

from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.seats.interference import Seat, Side
from bearingfit.model.seats.mounting import seat_form
from bearingfit.model.seats.seated_bearing import SeatedBearing
from bearingfit.model.units import Units, digits
from bearingfit.standards.sleeves import SHAFT_FIT
from bearingfit.views.plots.assembly.places import Placed, Row
from bearingfit.views.plots.marks import Callout, Dimension
from bearingfit.views.plots.shapes import Ring
from bearingfit.views.tables.table import ESTIMATE_MARK

_FINEST_DECIMALS = {"mm": 4, "in": 5}
_DEVIATION_DECIMALS = {"mm": 3, "in": 4}


def _length(value_mm: float, units: Units, min_decimals: int = 0, signed: bool = False) -> str:
    """With the decimals that it needs, and no more."""
    value, finest = units.shown(value_mm, "mm"), _FINEST_DECIMALS[units.unit("mm").symbol]
    exact = round(value, finest)
    if exact == 0:
        return "0"
    decimals = next(places for places in range(min_decimals, finest + 1) if round(exact, places) == exact)
    return digits(exact, decimals, signed)


def _small_length(value_um: float, units: Units, signed: bool = False) -> str:
    return _length(value_um / 1000, units, _DEVIATION_DECIMALS[units.unit("mm").symbol], signed)


def _deviations(lower_um: float, upper_um: float, units: Units) -> str:
    if upper_um and upper_um == -lower_um:
        return f"±{_small_length(upper_um, units)}"
    return "/".join(_small_length(end, units, signed=True) for end in (upper_um, lower_um))


def diameter_text(seat: Seat, units: Units) -> str:
    """As "Ø50 k5 +0.013/+0.002"."""
    is_iso_class = bool(seat.fit and seat.fit[0].isalpha())
    words = [f"Ø{_length(seat.drawn_mm, units)}", seat.fit if is_iso_class else ""]
    if seat.drawn_um:
        words.append(_deviations(*seat.drawn_um, units))
    elif seat.sleeve:
        words.append(f"({SHAFT_FIT} is usual)")
    return " ".join(filter(None, words))


def _seat_lines(member: SeatedBearing, row: Row, placed: Placed, side: Side, units: Units) -> tuple[str, ...]:
    sleeve = placed.sleeve if side == "shaft" else None
    shape = member.bearing.geometry
    seat = member.shaft if side == "shaft" else member.housing
    taper = f", taper {shape.tapered_bore}" if side == "shaft" and shape.tapered_bore else ""
    if seat is None and sleeve and sleeve.shaft_mm:
        return f"Ø{_length(sleeve.shaft_mm, units)}", "no fit given", f"under sleeve {sleeve.name}".strip()
    if seat is None:
        nominal_mm = shape.bore_mm if side == "shaft" else shape.outside_mm
        return (f"Ø{_length(nominal_mm, units)}{taper}", "no fit given")
    if seat.readings and not seat.beside_readings_um:
        read = "…".join(dict.fromkeys(_length(each, units) for each in seat.readings.range_mm))
        return f"Ø{read}", "as measured"
    diameter = diameter_text(seat, units) + ("" if seat.sleeve else taper)
    if seat.sleeve and seat.sleeve.shaft_mm is None:
        return (f"Ø{_length(seat.nominal_mm, units)}{taper}", "on a sleeve")
    form = seat_form(side, member.bearing, seat)
    if form is None:
        return (diameter,)
    about = f"{ESTIMATE_MARK} " * form.estimated
    roughness = units.number(form.roughness_ra_um, "µm Ra") if units.inch else f"{form.roughness_ra_um:g}"
    surface = f"{about}run-out {_small_length(form.radial_runout_um, units)}, Ra {roughness}"
    if seat.sleeve:
        return diameter, surface, f"under sleeve {seat.sleeve.name}".strip()
    if not row.has_shoulder(placed.member, side):
        return diameter, surface
    return diameter, surface, f"{about}shoulder run-out {_small_length(form.shoulder_runout_um, units)}"


def callouts(analysis: PositionAnalysis, row: Row, units: Units) -> Iterator[Callout]:
    last_of_each = {each.member: each for each in row.bearings}
    for index, placed in last_of_each.items():
        radii: dict[Side, float] = {"housing": placed.outside, "shaft": placed.shaft}
        for side, radius in radii.items():
            lines = _seat_lines(analysis.position.members[index], row, placed, side, units)
            ring: Ring = "inner" if side == "shaft" else "outer"
            left, right = placed.face(ring, -1), placed.face(ring, 1)
            along = 0.5 if placed.bearing.kind.aligns_in_housing or placed.bearing.kind.is_thrust else 0.8
            # Four seats leave space for two lines each; the table of seat forms has the shoulders.
            shown = lines[:2] if len(last_of_each) > 1 else lines
            yield Callout(left + along * (right - left), radius, shown, from_below=side == "shaft")
    near_end = row.end(1).edge(1)
    outside = f"Ø{_length(2 * row.housing_outside, units)}" if row.housing_outside else ""
    if outside or row.is_hub:
        yield Callout(near_end, row.top, (f"Turning hub {outside}".strip() if row.is_hub else outside,))
    if row.shaft_bore:
        yield Callout(near_end, row.shaft_bore, (f"Ø{_length(2 * row.shaft_bore, units)}",), from_below=True)


def lengths(row: Row, units: Units) -> Iterator[Dimension]:
    """Along the top: each run of bearings that touch, and each gap."""
    faces = [row.end(-1).edge(-1)]
    for before, after in pairwise(row.bearings):
        if after.edge(-1) - before.edge(1) > 1e-6:
            faces += [before.edge(1), after.edge(-1)]
    faces.append(row.end(1).edge(1))
    height = row.top + 0.2 * row.section_mm
    for index, (left, right) in enumerate(pairwise(faces)):
        is_gap = index % 2 == 1
        if row.is_spaced_as_given or not is_gap:
            feet = _top_of_face(row, left), _top_of_face(row, right)
            yield Dimension(left, right, height, feet, _length(right - left, units))


def _top_of_face(row: Row, at_mm: float) -> float:
    """Where an extension line starts: on the ring whose face it is, which of a tapered bearing may be the cone."""
    return max(
        (
            y
            for placed in row.bearings
            for solid in placed.shape.solids
            for x, y in solid.points
            if abs(placed.at_mm + placed.turn * x - at_mm) < 1e-6
        ),
        default=row.top,
    )
