"""The bearing before mounting: its raceways, and its radial, axial and angular clearance."""

import math
from collections.abc import Iterator

from bearingfit.model.bearing.bearing import Bearing
from bearingfit.model.bearing.initial_clearance import Initial
from bearingfit.model.bearing.play import ConePlay, GroovePlay, PairPlay
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.seats.seated_bearing import SeatedBearing
from bearingfit.views.tables.table import ENDS
from bearingfit.views.working.step import NTN, Step, Work, nsk


def steps(analysis: PositionAnalysis) -> Iterator[Step]:
    bearing, initial = analysis.bearing, analysis.initial
    if bearing.kind.clearance != "none":
        yield from map(_raceways, analysis.position.members)
    if initial:
        yield _initial(bearing, initial)
    if initial and initial.axial_um:
        yield _play(bearing, initial, initial.axial_um)
    if initial and initial.angular_mrad:
        yield _tilt(bearing, initial, initial.angular_mrad)


def _raceways(member: SeatedBearing) -> Step:
    shape, internal = member.bearing.geometry, member.bearing.internal
    work = Work(f"{member.naming.key_prefix}raceways", member.naming.title("Raceway diameters"), "Geometry")
    work.given(
        ("Dpw", internal.pitch_diameter_mm, "mm", "pitch diameter"),
        ("Dw", internal.element_diameter_mm, "mm", "element diameter"),
        ("α", internal.contact_angle_deg, "°", "nominal contact angle"),
    )
    if member.bearing.geometry_is_estimated:
        work.note("The internal geometry is an estimate, and so is all that follows from it.")
    work.closed("Di", "[Dpw] − [Dw]·cos([α])", shape.inner_raceway_mm, "mm")
    work.closed("De", "[Dpw] + [Dw]·cos([α])", shape.outer_raceway_mm, "mm")
    if isinstance(member.bearing.play, GroovePlay | PairPlay):
        work.let("fi", shape.groove_ratios[0])
        work.let("fe", shape.groove_ratios[1])
        work.note(
            "fi and fe are the groove radii divided by Dw; A is the distance between the grooves' centres."
        )
        work.closed("A", "([fi] + [fe] − 1)·[Dw]", shape.reach_mm, "mm", 4)
    return work.step()


def _about_play(key: str, title: str, source: str, bearing: Bearing, initial: Initial) -> Work:
    work = Work(key, title, source)
    work.let("α", bearing.internal.contact_angle_deg, "°")
    if bearing.kind.has_balls:
        work.let("A", bearing.geometry.reach_mm, "mm")
    for end, radial in zip(ENDS, initial.radial_um, strict=True):
        work.let(f"Δ0,{end}", radial, "µm")
    return work


def _initial(bearing: Bearing, initial: Initial) -> Step:
    source = initial.source[0].upper() + initial.source[1:]
    work = _about_play("initial", "Initial clearance", source, bearing, initial)
    origin = f"class {initial.class_name}" if initial.class_name else initial.source
    measured, deflection = bearing.given.measured_clearance_um, initial.measuring_deflection_um
    if measured and deflection:
        work.note(
            f"Δ1 is the measured clearance, and δm the deflection under the measuring load ({NTN}, 8.1)."
        )
        readings = sorted(zip(measured, deflection, strict=True), key=lambda pair: pair[0] - pair[1])
        for end, (reading, give), radial in zip(ENDS, readings, initial.radial_um, strict=True):
            work.let("Δ1", reading, "µm")
            work.let("δm", give, "µm")
            work.closed(f"Δ0,{end}", "[Δ1] − [δm]", radial, "µm")
    elif initial.stated_axially and initial.axial_um:
        work.note(
            "The clearance is stated as end play Δa. It is converted to a radial clearance for the chain."
        )
        for end, axial, radial in zip(ENDS, initial.axial_um, initial.radial_um, strict=True):
            work.found(f"Δa,{end}", origin, axial, unit="µm")
            work.closed(f"Δ0,{end}", _radial_from(f"[Δa,{end}]", axial, bearing), radial, "µm")
    else:
        for end, radial in zip(ENDS, initial.radial_um, strict=True):
            work.found(f"Δ0,{end}", origin, radial, unit="µm")
    work.note("Every toleranced size is assumed to be normally distributed, with its limits at ±3σ.")
    work.closed("Δ0,mean", "([Δ0,min] + [Δ0,max])/2", initial.spread.mean, "µm")
    work.closed("σ0", "([Δ0,max] − [Δ0,min])/6", initial.spread.sd, "µm", 2)
    return work.step()


def _radial_from(axial: str, axial_um: float, bearing: Bearing) -> str:
    if isinstance(bearing.play, GroovePlay):
        return f"[2 µm per mm]·[A]·(cos([α]) − √(1 − (sin([α]) + {axial}/([2 µm per mm]·[A]))²))"
    if isinstance(bearing.play, PairPlay) and axial_um > 0:
        return f"[2 µm per mm]·[A]·(√(1 − (sin([α]) − {axial}/([2 µm per mm]·[A]))²) − cos([α]))"
    return f"{axial}·tan([α])"


def axial_from(radial: str, radial_um: float, bearing: Bearing) -> str:
    """The expression of the axial clearance that goes with a radial one."""
    if isinstance(bearing.play, GroovePlay):
        return f"[2 µm per mm]·[A]·(√(1 − (cos([α]) − max({radial}, 0)/([2 µm per mm]·[A]))²) − sin([α]))"
    if isinstance(bearing.play, PairPlay) and radial_um > 0:
        return f"[2 µm per mm]·[A]·(sin([α]) − √(1 − (cos([α]) + {radial}/([2 µm per mm]·[A]))²))"
    return f"{radial}/tan([α])"


def _play(bearing: Bearing, initial: Initial, axial_um: tuple[float, float]) -> Step:
    play = bearing.play
    source = nsk("4.6" if bearing.kind.deep_groove else "4.8")
    if type(play) is ConePlay:
        source = "Geometry of a fixed contact angle"
    work = _about_play("play", "Axial clearance and contact angle", source, bearing, initial)
    for index, end in enumerate(ENDS):
        radial, is_loose = f"[Δ0,{end}]", initial.radial_um[index] > 0
        if isinstance(play, GroovePlay) and initial.contact_angle_deg:
            gap = radial if is_loose else f"max({radial}, 0)"
            angle = initial.contact_angle_deg[index]
            work.closed(f"α0,{end}", f"arccos(cos([α]) − {gap}/([2 µm per mm]·[A]))", angle, "°")
            expression = f"[2 µm per mm]·[A]·(sin([α0,{end}]) − sin([α]))"
        else:
            expression = axial_from(radial, initial.radial_um[index], bearing)
        work.closed(f"Δa,{end}", expression, axial_um[index], "µm")
    if not isinstance(play, GroovePlay):
        work.found("α0", "the nominal angle", bearing.internal.contact_angle_deg, unit="°")
    return work.step()


def _tilt(bearing: Bearing, initial: Initial, angular_mrad: tuple[float, float]) -> Step:
    shape = bearing.geometry
    work = _about_play(
        "tilt", "Angular clearance", nsk("4.7" if shape.rows == 1 else "4.9"), bearing, initial
    )
    work.note("The rings may tilt by half of θ to either side.")
    if shape.rows == 1:
        work.let("Dpw", bearing.internal.pitch_diameter_mm, "mm")
        for end, radial, angle in zip(ENDS, initial.radial_um, angular_mrad, strict=True):
            gap = f"[Δ0,{end}]" if radial >= 0 else f"max([Δ0,{end}], 0)"
            work.closed(f"θ,{end}", f"2000·arctan(2·√([A]·{gap}/[µm per mm])/[Dpw])·π/180°", angle, "mrad")
        return work.step()
    radius, spacing = shape.inner_groove_centre_mm, shape.row_spacing_mm
    work.given(
        ("Ri", radius, "mm", "radius of the inner grooves' centres"),
        ("l", spacing, "mm", "row spacing" + ", estimated" * ("row_spacing_mm" in shape.internal.estimated)),
    )
    work.note("θ solves Δa = 2A·(sin α0 + θ·Ri/(2A) − √(1 − (cos α0 + θ·l/(4A))²)), which is a quadratic.")
    work.closed("a", "[Ri]² + [l]²/4", radius**2 + spacing**2 / 4, "mm²")
    for end, free, angle in zip(ENDS, initial.contact_angle_deg or (), angular_mrad, strict=True):
        work.let("α0", free, "°")
        linear = radius * math.sin(shape.contact_angle_rad) + spacing / 2 * math.cos(math.radians(free))
        work.closed("b", "[Ri]·sin([α]) + [l]·cos([α0])/2", linear, "mm")
        work.closed(f"θ,{end}", "2000·[A]·(√([b]² + [a]·(sin([α0])² − sin([α])²)) − [b])/[a]", angle, "mrad")
    return work.step()
