"""The JSON result of a design. Its keys are a promise: add to them, never rename or remove one."""

from bearingfit.model.analysis import AlternativeResult, Analysis
from bearingfit.model.findings.checks import Judgement
from bearingfit.model.shaft.by_hand import ByHand
from bearingfit.model.shaft.case import ShaftCase
from bearingfit.model.shaft.results import ShaftResult
from bearingfit.model.shaft.state import Reaction
from bearingfit.model.shaft.stiffness import Nose
from bearingfit.model.shaft.supports import Support
from bearingfit.reports.position_result import Json, life_result, position_result, spread, verdict_result

_POSITION_KEYS = ("name", "at_mm", "role", "holds", "load_centre_at_mm")


def _radial(force_n: complex) -> Json:
    return {"x_n": force_n.imag + 0.0, "y_n": force_n.real + 0.0}


def _range(ends: tuple[float, float] | None) -> Json | None:
    return {"min": ends[0] + 0.0, "max": ends[1] + 0.0} if ends else None


def _between(values: list[float]) -> Json | None:
    return _range((min(values), max(values)) if values else None)


def _reaction(reaction: Reaction) -> Json:
    moment_nm = reaction.moment_n_mm / 1e3
    moments = {
        "moment_nm": abs(moment_nm),
        "moment_x_nm": moment_nm.imag + 0.0,
        "moment_y_nm": moment_nm.real + 0.0,
    }
    return _radial(reaction.radial_n) | {"axial_n": reaction.axial_n + 0.0} | moments


def _position(shaft: ShaftResult, support: Support, judgement: Judgement) -> Json:
    layout, index = shaft.layout, support.index
    figures = position_result(shaft.positions[index], judgement)
    for own, case in zip(figures["cases"], shaft.cases, strict=True):
        ranges = case.load_ranges[index] if case.load_ranges else None
        own["radial_load_n"] = case.radial_n[index]
        own["axial_load_n"] = abs(case.axial_n[index])
        own["radial_load_range_n"] = _range(ranges and ranges.radial_n)
        own["axial_load_range_n"] = _range(ranges and ranges.axial_n)
        own["misalignment_mrad"] = case.misalignments_mrad[index]
        own["reaction"] = _reaction(case.reactions[index])
        own["catalogue_reaction"] = case.catalogue and _reaction(case.catalogue.reactions[index])
    return {
        "name": support.name,
        "at_mm": support.at_mm,
        "role": layout.roles[index],
        "holds": layout.holds[index],
        "load_centre_at_mm": layout.centres_mm[index],
        **figures,
    }


def _nose(nose: Nose) -> Json:
    span = nose.best_span
    return {
        "at_mm": nose.at_mm,
        "radial_stiffness_n_per_um": nose.radial_n_per_um,
        "axial_stiffness_n_per_um": nose.axial_n_per_um,
        "radial_deflection_um": nose.deflection_um,
        "radial_deflection_range_um": _range(nose.deflection_range_um),
        "best_span_mm": _range((span.minimum_mm, span.maximum_mm) if span else None),
    }


def _case(case: ShaftCase) -> Json:
    curve = case.curve
    loads = [
        {
            "name": load.name,
            "at_mm": load.at_mm,
            **_radial(load.radial_n),
            "axial_n": load.axial_n + 0.0,
            "deflection_um": 1e3 * abs(curve.deflection_at(load.at_mm)) if curve else None,
            "slope_mrad": 1e3 * abs(curve.slope_at(load.at_mm)) if curve else None,
        }
        for load in case.loads
    ]
    return {
        "name": case.name,
        "end_play_um": spread(case.end_play),
        "preload_n": spread(case.preload_n),
        "travel_um": case.differential_expansion_um + 0.0,
        "friction_force_n": sum(each.force_n for each in case.frictions) if case.frictions else None,
        "loads": loads,
        "nose": case.nose and _nose(case.nose),
        "critical_speed_rpm": case.critical_speed_rpm,
    }


def _setting(found: ByHand) -> Json:
    aim, shim, torque = found.aim, found.shim, found.torque
    return {
        "basis": aim and aim.basis,
        "end_play_um": _range(aim and aim.end_play_um),
        "preload_n": _range(aim and aim.preload_n),
        "preload_is_upper_bound": found.preload_is_upper_bound,
        "distance_is_lower_bound": found.distance_is_lower_bound,
        "shim_mm": _range(shim and shim.to_fit_mm),
        "exact_shim_mm": _range(shim and shim.exact_mm),
        "end_play_with_shim_um": _range(shim and shim.end_play_um),
        "preload_with_shim_n": _range(shim and shim.preload_n),
        "nut_turn_deg": _range(found.nut_turn_deg),
        "starting_torque_n_mm": _range(found.torque_n_mm()),
        "preload_from_torque_n": _range(torque and torque.implied_preload_n()),
    }


def _arrangement(shaft: ShaftResult) -> Json:
    setting = shaft.cold_setting
    return {
        "kind": shaft.layout.kind,
        "method": shaft.layout.method,
        "span_mm": shaft.layout.span_mm,
        "ends_mm": _range(shaft.ends_mm if shaft.geometry else None),
        "cold_end_play_um": spread(shaft.cold_end_play_um),
        "cold_preload_n": spread(shaft.cold_preload_n),
        "preload_is_upper_bound": shaft.preload_is_upper_bound,
        "travel_um": _range(shaft.expansion_range_um),
        "cold_setting": setting
        and {
            "case": setting.case,
            "end_play_um": setting.end_play_um,
            "preload_n": setting.preload_n,
            "end_play_range_um": _between([each.end_play_um for each in shaft.cold_setting_ends]),
            "preload_range_n": _between([each.preload_n for each in shaft.cold_setting_ends]),
        },
        "setting": shaft.by_hand and _setting(shaft.by_hand),
        "cases": [_case(case) for case in shaft.cases],
    }


def _design(analysis: Analysis) -> Json:
    """A bearing alone has its figures at the top. For a shaft those keys are empty, and filled in `positions`."""
    shaft, judgements = analysis.shaft, analysis.position_judgements
    if shaft is None:
        return position_result(analysis.positions[0], judgements[0])
    positions = [_position(shaft, *each) for each in zip(shaft.layout.supports, judgements, strict=True)]
    of_a_bearing: Json = dict.fromkeys(key for key in positions[0] if key not in _POSITION_KEYS)
    of_a_bearing |= {"format": positions[0]["format"], "cases": []}
    whole = {"positions": positions, "arrangement": _arrangement(shaft), "life": life_result(analysis)}
    return of_a_bearing | whole | verdict_result(analysis.judgement)


def _alternative(found: AlternativeResult) -> Json:
    refusal = found.refusal
    return {
        "name": found.name,
        "error": refusal and {"field": refusal.field, "problem": refusal.problem},
        "result": found.analysis and result(found.analysis),
    }


def result(analysis: Analysis) -> Json:
    return _design(analysis) | {"alternatives": [_alternative(each) for each in analysis.alternatives]}
