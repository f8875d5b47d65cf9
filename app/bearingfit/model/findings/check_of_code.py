"""The fixed list of checks, and the check that each finding's code belongs to. Enter every new code here."""

ASSUMPTION = "assumption"

# In the order in which the checks are shown. A passing check shows a figure in the unit of its first code that has one.
CODES_BY_CHECK = {
    "clearance": (
        "clearance_below_optimum",
        "negative_clearance",
        "large_clearance",
        "residual_clearance",
        "class_for_application",
        "class_needs_precision",
        "end_play_closes",
        "end_play_too_large",
        "end_play_for_application",
        "outside_table",
        "offset_measurement",
        "measured_outside_class",
        "measured_clearance",
        "set_at_mounting",
        "check_bearing",
        "contact_angle_assumed",
        "implausible",
    ),
    "preload": (
        "preload_runaway",
        "preload_lost",
        "nut_force",
        "lift_off",
        "heavy_preload",
        "torque_too_high",
        "torque_too_low",
        "spring_force",
        "spring_at_stop",
        "amount_assumed",
        "preload_table",
        "method",
    ),
    "shaft_seat": (
        "creep",
        "fit_stress",
        "case_hardened_assumed",
        "sliding_ring_tight",
        "sliding_ring_clamped",
        "fit_loosens",
        "seat_too_loose",
        "plastic_seat",
        "no_fit",
        "seat_outside_fit",
        "seat_within_fit",
        "seat_form",
        "seat_repair",
        "seat_not_judged",
        "shaft_raceway",
        "drive_up_assumed",
        "sleeve_shaft",
        "sleeve_shaft_fit",
        "sleeve_without_taper",
        "section_differs",
        "material_left_out",
    ),
    "housing_seat": ("cup_not_held", "cup_needs_trial", "rotating_ring"),
    "life": (
        "empty_load",
        "life_below_required",
        "life_not_judged",
        "beyond_life_formula",
        "moment_not_rated",
        "thin_oil",
        "viscosity_unknown",
    ),
    "static_safety": ("static_safety", "contact_stress", "load_not_carried", "soft_material"),
    "minimum_load": ("light_load", "minimum_axial_load", "unloaded_row", "least_preload"),
    "speed": ("overspeed", "speed_near_limit", "above_safe_speed", "critical_speed", "high_speed"),
    "temperature": (
        "high_temperature",
        "seal_temperature",
        "cage_temperature",
        "grease_temperature",
        "material_softens",
        "low_temperature",
        "heat_does_not_settle",
        "large_temperature_rise",
        "temperature_below_friction",
        "temperature_assumed",
        "heated_from_outside",
        "measured_temperature",
        "friction_assumed",
    ),
    "axial_location": (
        "end_play",
        "travel",
        "locked_inserts",
        "axial_load_limit",
        "rib_load",
        "contact_angle",
        "loaded_contact_angle",
        "not_located",
        "ring_sticks",
        "sliding_not_judged",
    ),
    "mounting": (
        "misalignment",
        "heating_limit",
        "set_by_measurement",
        "no_shim",
        "shim_step",
        "spacer_not_checked",
    ),
}
# These can be about either seat, and belong to the one that their field names.
_OF_EITHER_SEAT = frozenset(
    (
        "material_left_out",
        "creep",
        "fit_stress",
        "sliding_ring_tight",
        "sliding_ring_clamped",
        "fit_loosens",
        "seat_too_loose",
        "plastic_seat",
        "no_fit",
        "seat_outside_fit",
        "seat_within_fit",
        "seat_form",
        "seat_repair",
        "seat_not_judged",
        "implausible",
    )
)
# A note with one of these codes says what was estimated, taken for granted or not used. A warning is never an
# assumption, because the verdict would then contradict the checks: a code that can warn is also listed above.
ASSUMPTION_CODES = frozenset(
    (
        "arrangement_assumed",
        "bearing_condition",
        "check_bearing",
        "coaxiality",
        "contact_angle_assumed",
        "drive_up_assumed",
        "estimated",
        "friction_assumed",
        "gyroscopic_moment",
        "high_speed",
        "insert_bearing",
        "low_temperature",
        "lower_bound",
        "makers_choice",
        "makers_table",
        "material_estimated",
        "mesh_friction_estimated",
        "method",
        "nearest_class",
        "no_effect",
        "no_friction_data",
        "no_radial_clearance",
        "preload_table",
        "rest_not_counted",
        "shim_direction",
        "sleeve_shaft",
        "sliding_friction",
        "small_turn",
        "temperature_estimated",
        "unknown_suffix",
        "upper_bound",
        "zero_reading",
    )
)
CHECK_NAMES = tuple(CODES_BY_CHECK)
CHECK_BY_CODE = {code: name for name, codes in CODES_BY_CHECK.items() for code in codes}


def check_of(code: str, field: str) -> str:
    """
    >>> check_of("creep", "position[2].housing.fit"), check_of("implausible", "bearing.radial_clearance_um")
    ('housing_seat', 'clearance')
    """
    if code in _OF_EITHER_SEAT:
        for side in ("shaft", "housing"):
            if side in field:
                return f"{side}_seat"
    if code == "check_bearing" and "rating" in field:
        return "life"
    return CHECK_BY_CODE[code]
