"""The working of the loads on a shaft, and of where its bearings take them. A, B and so on are the positions."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from bearingfit.mechanics import beam
from bearingfit.model.design.shaft import POSITION_LETTERS
from bearingfit.model.design.shaft_loads import WORM_KINDS, Belt, Drive, Force, Gear
from bearingfit.model.shaft.case import ShaftCase
from bearingfit.model.shaft.loads import ShaftLoad, belt_factor, cone_angle_deg
from bearingfit.model.shaft.results import ShaftResult
from bearingfit.model.shaft.supports import Support
from bearingfit.model.units import decimals_for
from bearingfit.views.masses import own_weights
from bearingfit.views.working.step import NTN_CATALOGUE, Step, Work


def planes(value: complex) -> tuple[tuple[str, float], ...]:
    return ("y", value.real), ("x", value.imag)


def force_decimals(case: ShaftCase) -> int:
    """Four digits of the largest force, so that the difference of two forces shows no false precision."""
    sizes_n = [abs(each) for load in case.loads for each in (load.radial_n, load.axial_n)]
    return decimals_for(max([*sizes_n, *case.radial_n, *map(abs, case.axial_n), 1.0]), 4)


def load_centres(shaft: ShaftResult) -> Iterator[Step]:
    layout = shaft.layout
    work = Work("load_centres", "Load centres", NTN_CATALOGUE)
    work.note(
        "The positions are lettered A, B and so on, in the order of the design; z runs along the shaft."
    )
    if any(support.hold == "one_way" for support in layout.radial):
        work.note("The contact lines meet the axis at the distance a from the back face of the outer ring.")
    for support, centre_mm in zip(layout.supports, layout.centres_mm, strict=True):
        letter = POSITION_LETTERS[support.index]
        is_angular = support.hold == "one_way" and support in layout.radial
        name = f"{'m' if is_angular else 'z'}{letter}"
        work.found(name, f"the centre of {support.name}, as given", support.at_mm, unit="mm", decimals=2)
        if is_angular:
            _load_centre(work, support, letter)
            sign = "−" if layout.facing(support) > 0 else "+"
            work.closed(f"z{letter}", f"[{name}] {sign} ([a{letter}] − [B]/2)", centre_mm, "mm", 2)
    yield work.step()


def _load_centre(work: Work, support: Support, letter: str) -> None:
    bearing, shape = support.bearing, support.bearing.geometry
    work.let("B", shape.width_mm, "mm")
    if not support.centre_is_estimated:
        work.found(f"a{letter}", "as given", support.load_centre_mm, unit="mm", decimals=2)
        return
    work.let("dm", shape.mean_diameter_mm, "mm")
    work.let("α", math.degrees(math.atan(shape.contact_slope)), "°")
    excess, expression = bearing.kind.load_centre_excess, "[B]/2 + [dm]/2·tan([α])"
    expression = expression if excess == 1 else f"({expression})/{excess:g}"
    work.closed(f"a{letter}", expression, support.load_centre_mm, "mm", 2)


def _tangential(work: Work, load: ShaftLoad, drive: Drive, number: int, speed_rpm: float) -> None:
    assert load.tangential_n is not None
    work.given(
        (f"d{number}", drive.pitch_diameter_mm, "mm", f"{load.name.lower()}: pitch diameter"),
        (f"ψ{number}", drive.direction_deg, "°", "direction"),
    )
    if drive.torque_nm is None:
        work.given((f"P{number}", drive.power_kw or 0.0, "kW", "power"), ("n", speed_rpm, "r/min", "speed"))
        torque_nm = load.tangential_n * drive.pitch_diameter_mm / 2e3
        work.closed(f"T{number}", f"[power]·[P{number}]/(π·[n])", torque_nm, "N·m")
    else:
        work.given((f"T{number}", drive.torque_nm, "N·m", "torque"))
    work.closed(f"Kt{number}", f"[2 mm per m]·[T{number}]/[d{number}]", load.tangential_n, "N")


def _belt(work: Work, load: ShaftLoad, belt: Belt, number: int, decimals: int) -> None:
    work.given(("fb", belt_factor(belt), "", "belt factor"))
    for (plane, force_n), share in zip(planes(load.radial_n), ("cos", "sin"), strict=True):
        work.closed(f"F{plane}{number}", f"[fb]·[Kt{number}]·{share}([ψ{number}])", force_n, "N", decimals)


def _tooth_factors(work: Work, gear: Gear, friction: float) -> tuple[str, str]:
    """The separating and the axial force over the tangential one, as formulas."""
    if gear.kind in WORM_KINDS:
        basis = "estimated mesh friction" if gear.mesh_friction is None else "mesh friction"
        work.given(("γ", abs(gear.helix_angle_deg), "°", "lead angle"), ("μ", friction, "", basis))
        round_worm, along_worm = "(cos([αn])·sin([γ]) + [μ]·cos([γ]))", "(cos([αn])·cos([γ]) − [μ]·sin([γ]))"
        turning, axial = (round_worm, along_worm) if gear.kind == "worm" else (along_worm, round_worm)
        return f"sin([αn])/{turning}", f"{'(−1)·' * (gear.helix_angle_deg < 0)}{axial}/{turning}"
    if gear.kind == "bevel":
        work.given(
            ("β", gear.helix_angle_deg, "°", "spiral angle"), ("δ", cone_angle_deg(gear), "°", "cone angle")
        )
        return (
            "(tan([αn])·cos([δ])/cos([β]) − tan([β])·sin([δ]))",
            "(tan([αn])·sin([δ])/cos([β]) + tan([β])·cos([δ]))",
        )
    work.given(("β", gear.helix_angle_deg, "°", "helix angle"))
    return "tan([αn])/cos([β])", "tan([β])"


def _gear(work: Work, load: ShaftLoad, gear: Gear, number: int, decimals: int) -> None:
    assert load.tooth
    work.given(("αn", gear.pressure_angle_deg, "°", "pressure angle"))
    separating_factor, thrust_factor = _tooth_factors(work, gear, load.tooth.friction)
    work.given(("fz", gear.factor, "", "gear factor"))
    tangential, separating, towards = f"[fz]·[Kt{number}]", f"[Ks{number}]", f"[ψ{number}]"
    work.closed(f"Ks{number}", f"{tangential}·{separating_factor}", load.tooth.separating_n, "N")
    for_y, for_x = ("", "−") if gear.reversed else ("−", "")
    for name, expression, force_n in (
        ("Fy", f"{for_y}{tangential}·sin({towards}) − {separating}·cos({towards})", load.radial_n.real),
        ("Fx", f"{for_x}{tangential}·cos({towards}) − {separating}·sin({towards})", load.radial_n.imag),
    ):
        work.closed(f"{name}{number}", expression, force_n, "N", decimals)
    if load.axial_n:
        work.closed(f"Fz{number}", f"{tangential}·{thrust_factor}", load.axial_n, "N", decimals)
        for (plane, offset_mm), share in zip(planes(load.offset_mm), ("cos", "sin"), strict=True):
            work.closed(f"r{plane}{number}", f"[d{number}]/2·{share}({towards})", offset_mm, "mm", 2)


def _force(work: Work, load: ShaftLoad, number: int, decimals: int) -> None:
    forces_n = (load.radial_n.real, load.radial_n.imag, load.axial_n)
    names = f"Fy{number}, Fx{number}, Fz{number}"
    work.found(names, f"{load.name}, as given", *forces_n, unit="N", decimals=decimals)
    work.let(f"Fz{number}", load.axial_n, "N")
    for plane, offset_mm in planes(load.offset_mm):
        work.let(f"r{plane}{number}", offset_mm, "mm")


def loads(case: ShaftCase) -> Iterator[Step]:
    weights = own_weights(case)
    if not (case.loads or weights):
        return
    work, decimals = (
        Work("shaft_loads", "Loads on the shaft", f"{NTN_CATALOGUE}, chapter 4"),
        force_decimals(case),
    )
    work.note("The loads are numbered. Fy and Fx are radial, and Fz is axial.")
    if any(load.on_beam.couple_n_mm for load in case.loads):
        work.note("An axial force Fz at the distance r from the axis also causes a couple C.")
    for number, load in enumerate(case.loads, 1):
        if isinstance(load.given, Force):
            _force(work, load, number, decimals)
        else:
            _tangential(work, load, load.given, number, case.given.speed_rpm)
        if isinstance(load.given, Belt):
            _belt(work, load, load.given, number, decimals)
        if isinstance(load.given, Gear):
            _gear(work, load, load.given, number, decimals)
        for plane, couple in planes(load.on_beam.couple_n_mm):
            if round(couple):
                work.closed(f"C{plane}{number}", f"−[Fz{number}]·[r{plane}{number}]", couple, "N·mm", 0)
    for number, weight in enumerate(weights, len(case.loads) + 1):
        origin = "the sections together" if weight.name == "Shaft" else f"{weight.name}, as given"
        work.found(f"m{number}", origin, weight.mass_kg, unit="kg")
        work.found(f"z{number}", "the centre of gravity", weight.at_mm, unit="mm", decimals=2)
        work.closed(f"Fy{number}", f"−[gravity]·[m{number}]", weight.force_n, "N", decimals)
    yield work.step()


class Terms(NamedTuple):
    """Of the loads in one plane, as expressions. The moments are about the load centre of A."""

    forces: list[str]
    moments: list[str]
    force_n: float
    moment_n_mm: float


def load_terms(work: Work, case: ShaftCase, plane: str) -> Terms:
    """Also makes their symbols known, and the load centres."""
    for letter, centre_mm in zip(POSITION_LETTERS, case.layout.centres_mm, strict=False):
        work.let(f"z{letter}", centre_mm, "mm")
    acting = [load.on_beam for load in case.loads]
    acting += [beam.Load(each.at_mm, each.force_n) for each in own_weights(case)]
    forces, moments, total_n, total_n_mm = [], [], 0.0, 0.0
    for number, load in enumerate(acting, 1):
        force_n, couple_n_mm = (dict(planes(each))[plane] for each in (load.force_n, load.couple_n_mm))
        total_n += force_n
        total_n_mm += force_n * (load.at_mm - case.layout.centres_mm[0]) + couple_n_mm
        work.let(f"z{number}", load.at_mm, "mm")
        work.let(f"F{plane}{number}", force_n, "N")
        work.let(f"C{plane}{number}", couple_n_mm, "N·mm")
        if round(force_n, 6):
            forces.append(f"[F{plane}{number}]")
            moments.append(f"[F{plane}{number}]·([z{number}] − [zA])")
        if round(couple_n_mm, 6):
            moments.append(f"[C{plane}{number}]")
    return Terms(forces, moments, total_n, total_n_mm)


def thrust(work: Work, case: ShaftCase) -> None:
    """The line for Ka, the sum of the axial forces."""
    terms = []
    for number, load in enumerate(case.loads, 1):
        if load.axial_n:
            work.let(f"Fz{number}", load.axial_n, "N")
            terms.append(f"[Fz{number}]")
    work.closed("Ka", " + ".join(terms) or "0", case.thrust_n, "N", force_decimals(case))
