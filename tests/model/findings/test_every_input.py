"""Changing any one key of a design changes the result, is named in a finding, or is refused.

The keys come from the declarations, so a new one is tried here as soon as it is declared.
"""

import json
from itertools import filterfalse
from typing import get_origin

import pytest

from bearingfit import Design, InputError, analyse, result
from bearingfit.model.design.declare import inputs
from bearingfit.model.design.editing import (
    declaration,
    edited,
    field_name,
    held_sections,
    section_at,
    to_data,
    value_at,
)
from bearingfit.model.design.shaft import POSITION_SECTIONS
from support import ONE_OF_EACH, case, design, force, position, shaft_design

RUNNING, COLD = case(65, 60, 3000, 500, 1500), case(0, -10)
THRUST = case(65, 60, 0, 20000, 500)
OIL = {"viscosity_grade": 68}
SPRING = {"method": "spring", "force_n": 400}
UNLIKE = {"arrangement": "DB", "force_n": 2000, "second": {"designation": "30208"}, "distance_mm": 120}
OWN_LIMITS = {"designation": "6310", "bore_deviation_um": [-9, 0], "outside_deviation_um": [-12, 0]}
OWN_METAL = {"modulus_mpa": 70000, "poisson": 0.33, "expansion_per_k": 23e-6}
ON_SHAFT = case(65, 60, speed=1500, force=[force(80, 2000, 400, y_mm=20)])
GEAR = {"at_mm": 120, "power_kw": 5, "pitch_diameter_mm": 90, "helix_angle_deg": 10}
BELT = {"at_mm": 260, "torque_nm": 30, "pitch_diameter_mm": 150}
BASES = {
    **{f"{name} alone": design(name) for name in ONE_OF_EACH},
    **{
        f"{name} running": design(name, "k5", "H7", THRUST if name in ("51210", "29420") else RUNNING)
        for name in ONE_OF_EACH
    },
    "on a raceway": design("HK 2020", {"fit": "h5", "hardness_hrc": 60}, "N6", case(65, 60, 3000, 0, 1500)),
    "no fits": design("6310 C3", None, None, RUNNING),
    "thrust without a case": design("51210", "j6", "H8"),
    "no case": design("6310 C3", "k5", "H7"),
    "loose fits": design("6310", "f6", "G7", RUNNING),
    "at rest": design("6310", "k5", "H7", case(radial=3000), life=OIL),
    "unloaded": design("6310", "k5", "H7", case(65, 60, speed=1500), life=OIL),
    "oiled, two cases": design("6310 C3", "k5", "H7", RUNNING, COLD, life=OIL, requirements={"life_h": 1000}),
    "estimated": design("6310-2RS1 C3", "k5", "H7", {"ambient_c": 25, "speed_rpm": 1500}, life=OIL),
    "two loads": design(
        "NU 310", "m5", "K7", RUNNING, case(50, 45, 9000, 0, 700), life={"viscosity_ratio": 2}
    ),
    "own figures": design(
        OWN_LIMITS,
        {"deviation_um": [2, 13], "raceway_transfer": 0.8, "material": OWN_METAL},
        {"limits_mm": [110, 110.03], "raceway_transfer": 0.8, "material": OWN_METAL},
        RUNNING,
    ),
    "own metal, no fits": design("6310", {"material": OWN_METAL}, {"material": OWN_METAL}, RUNNING),
    "driven up": design("22220 EK", {"clearance_reduction_um": [40, 50]}, "H7", RUNNING),
    "pair": design("7210 B DB", "k5", "H6", RUNNING),
    "pair of a class": design("7010C", "js5", "H6", RUNNING, preload={"class": "GL"}),
    "pair without fits": design("7010C", None, None, RUNNING, preload={"force_n": 300}),
    "pair without an amount": design("30210", "k6", "H7", RUNNING, preload={"arrangement": "DF"}),
    "three": design("7010C", "js5", "H6", RUNNING, preload={"arrangement": "2+1", "offset_um": 10}),
    "tandem": design("7210 B DT", "k5", "H6", case(65, 60, 1000, 4000, 1500)),
    "adjusted": design(
        {"designation": "30210", "axial_clearance_um": [40, 80], "adjusted_at_mounting": True},
        "k6",
        "J7",
        RUNNING,
    ),
    "locating shaft": shaft_design(
        {"sections": [{"from_mm": -50, "to_mm": 300, "diameter_mm": 30}]},
        position("6206 C3", 0, "k5", "H7"),
        position("NU 206", 200, "k6", "H7"),
        ON_SHAFT | {"gear": [GEAR], "belt": [BELT]},
    ),
    "adjusted shaft": shaft_design(
        {"kind": "adjusted_o", "end_play_um": [40, 80]},
        position("30206", 0, "k6", "J7"),
        position("7206 B", 200, "k5", "J7"),
        ON_SHAFT,
    ),
    "unlike pair": design("30210", "k6", "J7", RUNNING, preload=UNLIKE),
    "elastic pair": design(
        "7010C",
        "js5",
        {"fit": "H6", "axial_stiffness_n_per_um": 300},
        RUNNING,
        preload={"force_n": 300, "distance_mm": 60, "elastic_rings": True},
        fitting={"nut_force_n": 9800, "inner_spacer_outside_mm": 58},
    ),
    "spring": design("7010C", "js5", "H6", RUNNING, preload=SPRING),
    "deep groove on a spring": design("6205", "k5", "H6", case(45, 40, 300, 0, 3000), preload=SPRING),
}
# For the keys whose declaration offers no value, or whose limits are too wide to guess one from.
SAMPLES = {
    "designation": ["6311", "30209", "7009C"],
    "clearance_class": ["C4"],
    "tolerance_class": ["P5"],
    "name": ["Another name"],
    "locating": ["B"],
    "limits_mm": [[50.004, 50.015], [110, 110.02], [90, 90.02]],
    **{
        f"{begin}measured_mm": [[50.004], [110.01], [90.01], [40.004], [100.0]]
        for begin in ("", "second_shaft_", "second_housing_")
    },
    "drive_up_mm": [[0.5, 0.6]],
    "sleeve_bore_mm": [45, 90],
    "outside_mm": [260],
    "contact_angle_deg": [20],
    "e": [0.4],
    "element_diameter_mm": [9],
    "roller_length_mm": [12],
    "row_spacing_mm": [13],
    "elements": [9],
    "inner_groove_ratio": [0.515],
    "outer_groove_ratio": [0.54],
    "distance_mm": [150],
    "nut_pitch_mm": [0.75],
}
OF_A_SHAFT = ("arrangement", "position", "force", "gear", "belt")
BY_UNIT = {"N": 700, "°C": 47, "r/min": 2300, "h": 500, "µm": 17, "mrad": 0.3}


def locations(base, section=Design, place=()):
    """Every key of every section, in each entry of a list."""
    yield from ((*place, key) for key in inputs(section))
    lists = {f.alias or name for name, f in section.model_fields.items() if get_origin(f.annotation) is tuple}
    for key, held in held_sections(section).items():
        if key == "alternative":
            continue  # no input of this design
        if (key in OF_A_SHAFT and "position" not in base) or (
            key in POSITION_SECTIONS and not place and "position" in base
        ):
            continue  # refused as a whole: see tests/model/shaft
        is_named_material = key in inputs(section) and not isinstance(value_at(base, (*place, key)), dict)
        if held and not is_named_material:
            entries = range(len(value_at(base, (*place, key)) or [{}]))
            for within in [(key, index) for index in entries] if key in lists else [(key,)]:
                yield from locations(base, held, (*place, *within))


def is_exempt(location):
    """The project's texts head the reports, and the locks and the adjusted ring act on the advice."""
    is_for_advice = location[-1].startswith("lock_") or location[-1] in ("adjusted_ring", "adjusted_at")
    return location[0] == "project" or is_for_advice


def numbers(location, present):
    fields = section_at(location[:-1]).model_fields
    field = next(field for name, field in fields.items() if (field.alias or name) == location[-1])
    limits = {
        name: getattr(each, name) for each in field.metadata for name in ("ge", "le") if hasattr(each, name)
    }
    least, most = limits.get("ge", 0), limits.get("le", 1e9)
    usual = 1.1 * present if present else BY_UNIT.get(declaration(location).unit, 7)
    return [usual if least <= usual <= most else (least + most) / 2]


def other_values(location, present):
    declared = declaration(location)
    if location[-1] in SAMPLES:
        values = SAMPLES[location[-1]]
    elif declared.kind == "number":
        values = numbers(location, present)
    elif declared.kind == "choice":
        values = [value for value, _ in declared.choices][:4]
    else:
        values = {
            "text": [value for value, _ in declared.choices][2:4],
            "whole": [1, 2],
            "range": [[11, 23]],
            "flag": [not present],
            "material": ["titanium"],
        }[declared.kind]
    assert values, f"Give {field_name(location)} a value in SAMPLES."
    return [value for value in values if value != (declared.default if present is None else present)]


def figures(analysis):
    """The result without the last digits, which a mere change in the order of a sum moves."""
    return json.loads(json.dumps(result(analysis)), parse_float=lambda text: f"{float(text):.9g}")


def is_silent(base, before, location, value):
    try:
        analysis = analyse(edited(base, {location: value}))
    except InputError:
        return False
    # An own material is one field of the form, so a finding may name it as a whole.
    names = (field_name(location), field_name(location[:-1]))
    return not any(finding.field in names for finding in analysis.findings) and figures(analysis) == before


@pytest.mark.parametrize("name", BASES)
def test_no_input_is_dropped_in_silence(name):
    base, dropped = BASES[name], []
    data, before = to_data(base), figures(analyse(base))
    for location in filterfalse(is_exempt, locations(data)):
        present = value_at(data, location)
        silent = [
            value for value in other_values(location, present) if is_silent(base, before, location, value)
        ]
        # One of a key's choices is in force while the key is left out, and stating that one moves nothing.
        in_force = present is None and declaration(location).kind in ("choice", "whole")
        if len(silent) > in_force:
            dropped.append(f"{field_name(location)} = {silent}")
    assert not dropped, "; ".join(dropped)
