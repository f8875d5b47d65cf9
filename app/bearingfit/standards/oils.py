"""The viscosity at 100 °C of mineral oils of the ISO 3448 grades."""

import math
from functools import lru_cache

from bearingfit.errors import Refusal
from bearingfit.standards.tables import curve, interpolate


@lru_cache(maxsize=16)
def viscosity_at_100_c(grade: float) -> float:
    """In mm²/s, for a viscosity index of about 95.

    >>> round(viscosity_at_100_c(68), 1)
    8.6
    """
    grades, thin = curve("oils", "grade", "at_100_c")
    if not grades[0] <= grade <= grades[-1]:
        raise Refusal(
            f"VG {grade:g} is outside {grades[0]:g} to {grades[-1]:g}. Give viscosity_100c_mm2_s too."
        )
    return math.exp(interpolate(tuple(map(math.log, grades)), tuple(map(math.log, thin)), math.log(grade)))
