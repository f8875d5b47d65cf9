"""The working of a shaft that is solved as one system: its result, the checks of its balance, and its stiffness."""

from collections.abc import Iterator

import numpy as np

from bearingfit.model.design.shaft import POSITION_LETTERS
from bearingfit.model.shaft.case import ShaftCase
from bearingfit.model.shaft.results import ShaftResult
from bearingfit.model.units import decimals_for
from bearingfit.views.working.shaft_loads import force_decimals, load_terms, planes, thrust
from bearingfit.views.working.step import CONTACT, Step, Work

_SYSTEM = f"Timoshenko beam; {CONTACT}"
_SOLVED = "from the solution of the system"


def _both_planes(
    work: Work, name: str, index: str, origin: str, value: complex, unit: str, decimals: int | None = None
) -> None:
    work.found(
        f"{name}y{index}, {name}x{index}", origin, value.real, value.imag, unit=unit, decimals=decimals
    )
    for plane, part in planes(value):
        work.let(f"{name}{plane}{index}", part, unit)


def _balance(work: Work, case: ShaftCase, plane: str, decimals: int) -> None:
    """The loads, and then what the bearings carry. Each sum is worked out from its own terms."""
    terms = load_terms(work, case, plane)
    forces, moments, total_n, total_n_mm, largest_n_mm = [], [], 0.0, 0.0, abs(terms.moment_n_mm)
    for letter, reaction, centre_mm in zip(
        POSITION_LETTERS, case.reactions, case.layout.centres_mm, strict=False
    ):
        force_n, couple_n_mm = (
            dict(planes(each))[plane] for each in (reaction.radial_n, reaction.moment_n_mm)
        )
        lever_mm = centre_mm - case.layout.centres_mm[0]
        forces += [f"[R{plane}{letter}]"] * bool(force_n)
        moments += [f"[R{plane}{letter}]·([z{letter}] − [zA])"] * bool(force_n * lever_mm)
        moments += [f"[mm per m]·[M{plane}{letter}]"] * bool(couple_n_mm)
        total_n, total_n_mm = total_n + force_n, total_n_mm + force_n * lever_mm + couple_n_mm
        largest_n_mm = max(largest_n_mm, abs(force_n) * case.layout.span_mm)
    if not (forces or terms.moments):
        return
    work.closed(f"Loads in {plane}", " + ".join(terms.forces) or "0", terms.force_n, "N", decimals)
    work.closed(f"Bearings in {plane}", " + ".join(forces) or "0", total_n, "N", decimals)
    for whose, own, sum_n_mm in (
        ("loads", terms.moments, terms.moment_n_mm),
        ("bearings", moments, total_n_mm),
    ):
        expression, digits = (
            f"({' + '.join(own) or 0})/[mm per m]",
            decimals_for(max(largest_n_mm / 1e3, 1.0), 4),
        )
        work.closed(f"Moment of the {whose} in {plane}", expression, sum_n_mm / 1e3, "N·m", digits)


def reactions(case: ShaftCase) -> Iterator[Step]:
    work, decimals = (
        Work("reactions", "Radial loads on the bearings, by the system", _SYSTEM),
        force_decimals(case),
    )
    work.note(
        "The shaft, every row of rolling elements, and the shoulders, gaps and springs that hold the rings are "
        "solved together by Newton's method, for the mean assembly. R is the force of the shaft on a position, and M "
        "its moment about the load centre. No formula gives them, but you can check their balance: in each plane, "
        "the bearings carry the force of the loads, and their moment about the load centre of A."
    )
    for letter, reaction, load_n in zip(POSITION_LETTERS, case.reactions, case.radial_n, strict=False):
        _both_planes(work, "R", letter, _SOLVED, reaction.radial_n, "N", decimals)
        if reaction.moment_n_mm:
            _both_planes(work, "M", letter, _SOLVED, reaction.moment_n_mm / 1e3, "N·m")
        work.closed(f"Fr{letter}", f"√([Ry{letter}]² + [Rx{letter}]²)", load_n, "N", decimals)
    for plane in "yx":
        _balance(work, case, plane, decimals)
    yield work.step()


def axial_loads(case: ShaftCase) -> Iterator[Step]:
    if not any(case.axial_n):
        return
    work, decimals = (
        Work("axial_loads", "Axial loads on the bearings, by the system", _SYSTEM),
        force_decimals(case),
    )
    work.note(
        "Rz is the axial force of the shaft on a position, positive towards +z. It includes preload, friction and "
        "what the radial load induces. Its size is Fa. Together the bearings carry the sum Ka of the axial loads."
    )
    carrying = {
        letter: load_n for letter, load_n in zip(POSITION_LETTERS, case.axial_n, strict=False) if load_n
    }
    for letter, load_n in carrying.items():
        work.found(f"Rz{letter}", _SOLVED, load_n, unit="N", decimals=decimals)
    thrust(work, case)
    work.closed(
        "Bearings in z", " + ".join(f"[Rz{each}]" for each in carrying), sum(case.axial_n), "N", decimals
    )
    yield work.step()


def _beam(case: ShaftCase) -> Work:
    """The step on bending, with what its method assumes."""
    title = "Deflection and misalignment"
    if case.mean:
        shaft = "a beam that deforms by bending and shear" if case.geometry else "rigid"
        return Work(
            "bending",
            title,
            _SYSTEM,
            f"The shaft is {shaft}. Its deflection w and its slope θ are measured from the axis of the seats, so they "
            "include the play and the displacement of the bearings. At a position, θ is the tilt of the inner rings "
            "against the outer rings. It includes the misalignment θs of the seats, in the direction that adds to it.",
        )
    how = (
        "The shaft is divided at every step and load. In a piece of length h the curvature κ = M/(E·I) is "
        "linear, so the slope θ increases by h·(κ0 + κ1)/2 and the deflection w by h·θ + h²·(2·κ0 + κ1)/6. Both "
        "are measured from the line through the bearings. The whole slope is assumed to lie in the plane of "
        "the bearing's load."
        if case.geometry
        else "The shaft is rigid."
    )
    return Work("bending", title, "Euler–Bernoulli beam, without shear", how, "At a position, θ includes θs.")


def bending(case: ShaftCase) -> Iterator[Step]:
    """By either method."""
    curve, work = case.curve, _beam(case)
    if not (any(case.misalignments_mrad) or (curve and case.loads)):
        return
    origin = _SOLVED if case.mean else "summed piece by piece" if case.geometry else "as given"
    if case.geometry:
        work.given(("E", case.geometry.material.modulus_mpa, "MPa", "modulus"))
    for number, each in enumerate(case.geometry.cylinders if case.geometry else (), 1):
        work.let("d", each.diameter_mm, "mm")
        work.let("di", each.bore_mm, "mm")
        fourth = "([d]^4 − [di]^4)" if each.bore_mm else "[d]^4"
        work.closed(f"I{number}", f"π·{fourth}/64", each.second_moment_mm4, "mm⁴")
    for number, load in enumerate(case.loads if curve else (), 1):
        assert curve
        at_load = f"{origin}, at {load.name}"
        _both_planes(work, "w", str(number), at_load, 1e3 * curve.deflection_at(load.at_mm), "µm")
        _both_planes(work, "θ", str(number), at_load, 1e3 * curve.slope_at(load.at_mm), "mrad")
    work.given(("θs", abs(case.given.misalignment_mrad or 0.0), "mrad", "misalignment of the seats"))
    for letter, reaction in zip(POSITION_LETTERS, case.reactions, strict=False):
        _both_planes(work, "θ", letter, origin, reaction.tilt_mrad, "mrad")
        work.closed(f"θ{letter}", f"√([θy{letter}]² + [θx{letter}]²)", abs(reaction.tilt_mrad), "mrad")
    yield work.step()


def load_ranges(case: ShaftCase) -> Iterator[Step]:
    if not (
        case.load_ranges and case.scatter and len(case.scatter.probable) > 1 and np.any(case.load_ranges)
    ):
        return
    work = Work("load_ranges", "Spread of the loads and lives", "BearingFit's own method")
    work.note(
        "The clearances, the setting and the offsets of the seats vary from one assembly to the next. Each is first "
        "changed alone, which shows the combination that changes a radial load, a life or the deflection of the nose "
        "most. The system is then solved exactly for that combination, three standard deviations to each side of the "
        "mean. With one varying input this is exact. With several it is approximate, and no end is the worst case."
    )
    origin, decimals = (
        f"over the {len(case.scatter.probable)} solutions within the probable range",
        force_decimals(case),
    )
    for letter, ranges in zip(POSITION_LETTERS, case.load_ranges, strict=False):
        for name, ends_n in (("Fr", ranges.radial_n), ("Fa", ranges.axial_n)):
            if any(ends_n):
                work.found(
                    f"{name}{letter},low, {name}{letter},high", origin, *ends_n, unit="N", decimals=decimals
                )
    yield work.step()


def nose(case: ShaftCase) -> Iterator[Step]:
    if (found := case.nose) is None:
        return
    work = Work("nose", "Stiffness at the nose", _SYSTEM)
    work.note(
        "A stiffness is a small further force at the nose, divided by the displacement that it causes there. It holds "
        "under the loads of this case, and is 0 where the shaft has play. The radial one is that of the softest "
        "direction. The deflection w is that under the whole load, so it differs from the load divided by "
        "the stiffness."
    )
    work.given(("z", found.at_mm, "mm", "axial position of the nose"))
    work.found("Radial stiffness", _SOLVED, found.radial_n_per_um, unit="N/µm")
    work.found("Axial stiffness", _SOLVED, found.axial_n_per_um, unit="N/µm")
    work.found("w", _SOLVED, found.deflection_um, unit="µm")
    work.found(
        "w,low, w,high", "approximate, like the spread of the loads", *found.deflection_range_um, unit="µm"
    )
    yield work.step()


def best_span(case: ShaftCase) -> Iterator[Step]:
    if not (case.mean and case.nose and (span := case.nose.best_span)):
        return
    work = Work("best_span", "Best span", "Timoshenko beam on two radial springs")
    work.note(
        "With the overhang a and the span L, f = L/(3·E·I) + 1/(L·κGA) + (1/kf + 1/kr)/L² and g = 1/(kf·L). The "
        "compliance of the nose is that of the overhang + 1/kf + (a²·f + 2·a·g − kθ·g²)/(1 + kθ·f). The front and "
        "rear stiffnesses kf and kr are the sums over the positions at each end, each in series with its housing, "
        "and kθ is the front's tilt stiffness. E·I and the shear stiffness κGA are means over the present span. The "
        "front is taken as one point of the shaft, so this stiffness differs somewhat from the system's."
    )
    for support in case.layout.radial:
        n_per_um = float(case.mean.group(support.index).radial_stiffness_n_per_um[0])
        work.found(
            f"k{POSITION_LETTERS[support.index]}", f"the bearings of {support.name}", n_per_um, unit="N/µm"
        )
    work.found("L,best", "where the compliance is smallest", span.span_mm, unit="mm", decimals=0)
    work.found("k,best", "from the compliance at that span", span.stiffness_n_per_um, unit="N/µm")
    ends_mm = (span.minimum_mm, span.maximum_mm)
    work.found("L,min, L,max", "where the stiffness is 5 % lower", *ends_mm, unit="mm", decimals=0)
    yield work.step()


def critical_speed(shaft: ShaftResult, case: ShaftCase) -> Iterator[Step]:
    if (critical_rpm := case.critical_speed_rpm) is None:
        return
    work = Work(
        "critical_speed", "First critical speed", "Undamped Timoshenko rotor, with its gyroscopic effect"
    )
    work.note(
        "At a critical speed Ω the shaft whirls as fast as it turns, so (M − i·G)·v = K·v/Ω². M is the mass matrix, G "
        "the gyroscopic matrix, and K the stiffness of the system under the loads of this case. Unbalance excites "
        "the lateral modes that whirl forwards, so the lowest of those is given."
    )
    if not shaft.layout.given.masses:
        work.note(
            "No masses are given, so this is the bare shaft. A rotor, wheel or tool lowers its critical speed."
        )
    work.found("nc", "the lowest forward mode", critical_rpm, unit="r/min")
    if case.rotation.inner_rpm:
        work.let("n", case.rotation.inner_rpm)
        work.closed("Speed ratio", "[n]/[nc]", case.rotation.inner_rpm / critical_rpm, decimals=2)
    yield work.step()
