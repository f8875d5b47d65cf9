"""The Check sheet's formulas for one load case: how temperature and speed change the fits and the raceways."""

from itertools import pairwise

from bearingfit.mechanics.fits import thermal_expansion_um
from bearingfit.model.bearing.bearing import Bearing
from bearingfit.model.design.conditions import Conditions
from bearingfit.model.seats.clearance_chain import Chain, MemberChain, OperatingFit
from bearingfit.model.seats.interference import Seat
from bearingfit.model.sets.position import Position
from bearingfit.reports.workbook.ledger import Ledger
from bearingfit.standards.materials import LINEAR_FROM_C, Material, contraction_curve
from bearingfit.views.tables.table import ENDS


def _strain(ledger: Ledger, part: str, material: Material, at: str, temperature_c: float) -> str:
    """The formula for a part's strain at the temperature named `at`. Below −50 °C it is a step of its own."""
    if not material.follows_curve_at(temperature_c):
        return f"{part}_expansion * ({at}_temp - [20 °C])"
    assert material.cold_curve
    formula = f"[µm per mm] * {part}_expansion * (MAX({at}_temp, [{LINEAR_FROM_C:g} °C]) - [20 °C])"
    points = zip(*contraction_curve(material.cold_curve), strict=True)
    for (colder_c, more), (warmer_c, less) in pairwise(points):
        span_k = warmer_c - colder_c
        share = f"MEDIAN(0, 1, ([{warmer_c:g} °C] - {at}_temp) / [{span_k:g} K])"
        formula += f" - {ledger.units.shown(1e3 * (more - less), 'µm/mm'):.15f} * {share}"
    name = f"{part}_strain_at_{at}"
    if not ledger.has(name):
        label = f"{part.capitalize()} strain as measured, at {at}_temp"
        ledger.step(name, label, "µm/mm", formula, thermal_expansion_um(1.0, material, temperature_c))
    return f"{name} / [µm per mm]"


def _thermal_change(ledger: Ledger, seat: Seat, ring: Material, conditions: Conditions) -> str:
    if seat.side == "shaft":
        shaft = _strain(ledger, "shaft", seat.material, "shaft", conditions.shaft_c)
        return f"[µm per mm] * bore * ({shaft} - {_strain(ledger, 'ring', ring, 'inner', conditions.inner_ring_c)})"
    housing = _strain(ledger, "housing", seat.material, "housing", conditions.housing_c)
    return f"[µm per mm] * outside * ({_strain(ledger, 'ring', ring, 'outer', conditions.outer_ring_c)} - {housing})"


def _thermal_loss(ledger: Ledger, bearing: Bearing, conditions: Conditions) -> str:
    inner = _strain(ledger, "ring", bearing.ring_material, "inner", conditions.inner_ring_c)
    elements = _strain(ledger, "element", bearing.element_material, "inner", conditions.inner_ring_c)
    outer = _strain(ledger, "ring", bearing.ring_material, "outer", conditions.outer_ring_c)
    between = "(outer_raceway - inner_raceway)"
    return f"[µm per mm] * (inner_raceway * {inner} + {between} * {elements} - outer_raceway * {outer})"


def _centrifugal_expansion(part: str, at: str, other: str) -> str:
    """The rotating disc in plane stress."""
    squares = f"((1 - {part}_poisson) * {at}^2 + (3 + {part}_poisson) * {other}^2)"
    return f"{part}_density * (speed * PI() / 30)^2 * {at} * {squares} / (16 * {part}_modulus) / [spin, µm]"


def enter_conditions(ledger: Ledger, conditions: Conditions) -> None:
    for ring, temperature_c in (("inner", conditions.inner_ring_c), ("outer", conditions.outer_ring_c)):
        is_estimate = conditions.is_estimated(f"{ring}_ring_c")
        ledger.input(f"{ring}_temp", f"{ring.capitalize()} ring", "°C", temperature_c, is_estimate)
    for side, ring, given, value in (
        ("shaft", "inner", conditions.given.shaft_c, conditions.shaft_c),
        ("housing", "outer", conditions.given.housing_c, conditions.housing_c),
    ):
        if given is None:
            label = f"{side.capitalize()}, as the {ring} ring"
            ledger.step(f"{side}_temp", label, "°C", f"{ring}_temp", value)
        else:
            ledger.input(f"{side}_temp", side.capitalize(), "°C", value)
    ledger.input("speed", "Inner ring speed (0: stationary)", "r/min", conditions.inner_ring_rpm)


def enter_losses(ledger: Ledger, chain: MemberChain) -> None:
    """Ends with `loss_min` and `loss_max`, all that this bearing loses."""
    bearing = chain.member.bearing
    for fit in chain.fits:
        _operating_fit(ledger, fit, bearing, chain.conditions)
    thermal = _thermal_loss(ledger, bearing, chain.conditions)
    ledger.step("thermal_loss", "Thermal loss", "µm", thermal, chain.thermal_loss_um)
    hole = "bore" if bearing.kind.has_inner_ring else "0"
    expansion = _centrifugal_expansion("ring", "inner_raceway", hole)
    ledger.step("speed_loss", "Centrifugal loss", "µm", expansion, chain.speed_loss_um)
    for end in ENDS:
        parts = [*(f"{fit.seat.side}_loss_{end}" for fit in chain.fits), "thermal_loss", "speed_loss"]
        ledger.step(f"loss_{end}", f"All losses, {end}", "µm", " + ".join(parts))


def _operating_fit(ledger: Ledger, fit: OperatingFit, bearing: Bearing, conditions: Conditions) -> None:
    adjusted = bearing.given.adjusted_at_mounting
    side, label = fit.seat.side, fit.seat.side.capitalize()
    change = f"{side}_by_heat"
    thermal = _thermal_change(ledger, fit.seat, bearing.ring_material, conditions)
    ledger.step(change, f"{label} fit, change with temperature", "µm", thermal, fit.thermal_change_um)
    if fit.seat.sets_raceway:
        for end in ENDS:
            name = f"{label} {fit.seat.excess_name} in operation, {end}"
            program = getattr(fit.clearance_loss_um, end)
            ledger.step(f"{side}_loss_{end}", name, "µm", f"{side}_cold_loss_{end} + {change}", program)
        return
    if side == "shaft":
        of_shaft = _centrifugal_expansion("shaft", "bore", "shaft_bore")
        of_bore = _centrifugal_expansion("ring", "bore", "inner_raceway")
        ledger.step("shaft_spin", "Centrifugal expansion of the shaft", "µm", of_shaft)
        ledger.step("bore_spin", "Centrifugal expansion of the bore", "µm", of_bore)
        difference = "shaft_spin - bore_spin"
        ledger.step("shaft_by_speed", "Shaft fit, change with speed", "µm", difference, fit.speed_change_um)
        change += " + shaft_by_speed"
    for end in ENDS:
        formula, program = f"{side}_smoothed_{end} + {change}", getattr(fit.interference_um, end)
        name = f"{label} interference in operation, {end}"
        ledger.step(f"{side}_operating_{end}", name, "µm", formula, program)
    losses = [f"{side}_transfer * MAX(0, {side}_operating_{end})" for end in ENDS]
    if adjusted:
        # Only the change since the adjustment counts, and either limit may give the larger one.
        changes = ", ".join(
            f"{loss} - {side}_cold_loss_{end}" for loss, end in zip(losses, ENDS, strict=True)
        )
        losses = [f"{end.upper()}({changes})" for end in ENDS]
    for end, formula in zip(ENDS, losses, strict=True):
        name = f"{label} fit loss{' since mounting' if adjusted else ''}, {end}"
        ledger.step(f"{side}_loss_{end}", name, "µm", formula, getattr(fit.clearance_loss_um, end))


def enter_axial_expansion(ledger: Ledger, chain: Chain, position: Position) -> None:
    """Ends with `radial_gain`."""
    assert position.set
    temperatures = {"shaft": chain.conditions.shaft_c, "housing": chain.conditions.housing_c}
    for (side, temperature_c), material in zip(temperatures.items(), position.seat_materials, strict=True):
        between = _strain(ledger, side, material, side, temperature_c)
        rings = _strain(ledger, "ring", position.bearing.ring_material, side, temperature_c)
        formula = f"[µm per mm] * ((distance - in_rings) * {between} + in_rings * {rings})"
        label = f"{side.capitalize()} expansion over the distance"
        ledger.step(f"{side}_axial_expansion", label, "µm", formula)
    gaining, losing = ("shaft", "housing") if position.set.back_to_back else ("housing", "shaft")
    gain = f"{gaining}_axial_expansion - {losing}_axial_expansion"
    ledger.step("axial_gain", "End play gained by expansion", "µm", gain, chain.axial_gain_um)
    radial = "axial_gain * TAN(RADIANS(angle))"
    ledger.step("radial_gain", "The same as radial clearance", "µm", radial, chain.axial_gain_radial_um)
