"""The Check sheet's formulas at 20 °C: one bearing's data, its seats, and the fit losses."""

from bearingfit.model.bearing.bearing import Bearing
from bearingfit.model.design import Housing, Shaft
from bearingfit.model.seats.interference import USUAL_REDUCTION, Seat
from bearingfit.reports.workbook.ledger import Ledger
from bearingfit.standards.materials import Material
from bearingfit.views.tables.table import ENDS

_LIMITS = ("lower", "upper")


def _material(ledger: Ledger, part: str, material: Material, spins: bool = True) -> None:
    label = part.capitalize()
    ledger.input(f"{part}_modulus", f"{label} modulus", "MPa", material.modulus_mpa)
    ledger.input(f"{part}_poisson", f"{label} Poisson's ratio", "", material.poisson)
    ledger.input(f"{part}_expansion", f"{label} expansion coefficient", "1/K", material.expansion_per_k)
    if spins:
        ledger.input(f"{part}_density", f"{label} density", "kg/m³", material.density_kg_m3)


def enter_bearing(ledger: Ledger, bearing: Bearing) -> None:
    shape, inside = bearing.geometry, bearing.internal
    ledger.input("bore", "Bore d", "mm", shape.bore_mm)
    ledger.input("outside", "Outside D", "mm", shape.outside_mm)
    for name, label, unit, key in (
        ("pitch", "Pitch diameter Dpw", "mm", "pitch_diameter_mm"),
        ("element", "Element diameter Dw", "mm", "element_diameter_mm"),
        ("angle", "Contact angle α", "°", "contact_angle_deg"),
    ):
        ledger.input(name, label, unit, getattr(inside, key), key in inside.estimated)
    _material(ledger, "ring", bearing.ring_material)
    ledger.input(
        "element_expansion", "Element expansion coefficient", "1/K", bearing.element_material.expansion_per_k
    )
    height = "element * COS(RADIANS(angle))"
    ledger.step("inner_raceway", "Inner raceway Di", "mm", f"pitch - {height}", shape.inner_raceway_mm)
    ledger.step("outer_raceway", "Outer raceway De", "mm", f"pitch + {height}", shape.outer_raceway_mm)


def enter_seat(ledger: Ledger, seat: Seat, bearing: Bearing) -> None:
    side, label, shared = seat.side, seat.side.capitalize(), ledger.of_bearing("")
    _material(shared, side, seat.material, spins=side == "shaft" and not seat.sets_raceway)
    if seat.sets_raceway:
        _one_for_one(ledger, seat)
        return
    shared.input(f"{side}_smoothing", "Smoothing", "µm", seat.given.smoothing_um)
    given = seat.given.raceway_transfer or 0.0
    shared.input(f"{side}_given_transfer", "Raceway transfer, given (0: by Lamé)", "", given)
    if isinstance(seat.given, Shaft):
        shared.input("shaft_bore", "Shaft bore (0: solid)", "mm", seat.given.bore_mm)
    else:
        shared.input("housing_outside", "Housing outside (0: massive)", "mm", seat.given.outside_mm or 0.0)
    interference = _from_limits(ledger, seat) if seat.deviation_um else _from_taper(ledger, seat, bearing)
    _transfer(ledger, seat)
    for end, formula in zip(ENDS, interference, strict=True):
        program = getattr(seat.interference_um, end)
        ledger.step(f"{side}_interference_{end}", f"{label} interference, {end}", "µm", formula, program)
    for end in ENDS:
        formula = f"{side}_interference_{end} - {side}_smoothing"
        program = getattr(seat.effective_interference_um, end)
        ledger.step(f"{side}_smoothed_{end}", f"After smoothing, {end}", "µm", formula, program)
    for end in ENDS:
        formula = f"{side}_transfer * MAX(0, {side}_smoothed_{end})"
        program = getattr(seat.clearance_loss_um, end)
        ledger.step(f"{side}_cold_loss_{end}", f"{label} fit loss at 20 °C, {end}", "µm", formula, program)


def _one_for_one(ledger: Ledger, seat: Seat) -> None:
    """A raceway has this seat's size, so the loss is the seat's excess, whatever its sign."""
    side, name = seat.side, f"{seat.side.capitalize()} {seat.excess_name}"
    for end, formula in zip(ENDS, _from_limits(ledger, seat), strict=True):
        program = getattr(seat.clearance_loss_um, end)
        ledger.step(f"{side}_cold_loss_{end}", f"{name} at 20 °C, {end}", "µm", formula, program)


def _from_limits(ledger: Ledger, seat: Seat) -> list[str]:
    assert seat.deviation_um
    ring = "bore" if seat.side == "shaft" else "outside"
    ring_label = {"raceway": "Nominal shaft", "sizing": "Ring gauge"}.get(seat.role, f"Bearing {ring}")
    for name, label, deviation in (
        (seat.side, seat.side.capitalize(), seat.deviation_um),
        (ring, ring_label, seat.ring_deviation_um),
    ):
        for limit, value in zip(_LIMITS, deviation, strict=True):
            ledger.input(f"{name}_{limit}", f"{label}, {limit} deviation", "µm", value)
    inner, outer = ("shaft", ring) if seat.side == "shaft" else (ring, "housing")
    return [f"{inner}_lower - {outer}_upper", f"{inner}_upper - {outer}_lower"]


def _from_taper(ledger: Ledger, seat: Seat, bearing: Bearing) -> list[str]:
    assert isinstance(seat.given, Shaft)
    if seat.given.drive_up_mm:
        ledger.input("taper", "Taper, 1 in", "", bearing.geometry.taper_ratio)
        for end, drive_up_mm in zip(ENDS, seat.given.drive_up_mm, strict=True):
            ledger.input(f"drive_up_{end}", f"Drive-up, {end}", "mm", drive_up_mm)
        return [f"[µm per mm] * drive_up_{end} / taper" for end in ENDS]
    reductions = seat.given.clearance_reduction_um or [share * seat.nominal_mm for share in USUAL_REDUCTION]
    for end, reduction in zip(ENDS, reductions, strict=True):
        ledger.input(f"reduction_{end}", f"Clearance reduction, {end}", "µm", reduction, seat.usual_drive_up)
    return [f"reduction_{end} / shaft_transfer + shaft_smoothing" for end in ENDS]


def _transfer(ledger: Ledger, seat: Seat) -> None:
    """Lamé's thick cylinders: the share of the interference that reaches the raceway."""
    side = seat.side
    if isinstance(seat.given, Housing):
        ring, ring_sign, seat_sign = "outer", "-", "+"
        ledger.step("outer_ratio", "Ring ratio h = De/D", "", "outer_raceway / outside")
        wall = "IF(housing_outside > 0, outside / housing_outside, 0)"
        ledger.step("housing_ratio", "Housing ratio h0", "", wall)
    else:
        ring, ring_sign, seat_sign = "inner", "+", "-"
        ledger.step("inner_ratio", "Ring ratio k = d/Di", "", "bore / inner_raceway")
        ledger.step("shaft_ratio", "Shaft ratio k0", "", "shaft_bore / bore")

    def wall_factor(part: str) -> str:
        return f"(1 + {part}_ratio^2) / (1 - {part}_ratio^2)"

    ledger.step(f"{ring}_give", "Ring's compliance × Eb", "", f"{wall_factor(ring)} {ring_sign} ring_poisson")
    give = f"({wall_factor(side)} {seat_sign} {side}_poisson) * ring_modulus / {side}_modulus"
    ledger.step(f"{side}_give", f"{side.capitalize()}'s compliance × Eb", "", give)
    lame = f"2 * {ring}_ratio / ((1 - {ring}_ratio^2) * ({ring}_give + {side}_give))"
    ledger.step(f"{side}_lame", "Raceway transfer by Lamé", "", lame, seat.joint.raceway_transfer)
    used = f"IF({side}_given_transfer > 0, {side}_given_transfer, {side}_lame)"
    ledger.step(f"{side}_transfer", "Raceway transfer, used", "", used, seat.raceway_transfer)
