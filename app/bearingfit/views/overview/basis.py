"""The inputs that a result rests on, a line for each subject.

Materials, ring temperatures, the lubricant and its cleanliness are named even where they are left to their defaults.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from bearingfit.model.analysis import Analysis
from bearingfit.model.bearing.bearing import Bearing
from bearingfit.model.design.conditions import Conditions
from bearingfit.model.design.editing import Location, to_data
from bearingfit.model.design.service import TEMPERATURE_KEYS, Life
from bearingfit.model.design.shaft import POSITION_SECTIONS
from bearingfit.model.design.shaft_loads import LOAD_LISTS, Belt
from bearingfit.model.position_analysis import PositionAnalysis
from bearingfit.model.units import Units
from bearingfit.views.tables.inputs import input_rows
from bearingfit.views.tables.table import ESTIMATE_MARK, Row

Data = dict[str, Any]  # a section, as a design file holds it
_SIZES = ("bore_mm", "outside_mm", "width_mm")
_RATINGS = {"dynamic_rating_n": "C", "static_rating_n": "C0"}
_RINGS = {"inner_ring_c": "inner ring", "outer_ring_c": "outer ring"}
# Their values need no label, such as "Grey cast iron".
_SELF_EXPLAINING = ("Material", "Arrangement", "Method", "Lubrication", "Kind")
_SHORT_LABELS = {"Oil, ISO VG": "ISO VG", "Shaft fit": "Fit", "Housing fit": "Fit"}
_DEFAULTS = {"Belt": {"kind": Belt.model_fields["kind"].default}}  # it decides the pull
# The other keys of [arrangement] are about its setting.
_OF_THE_LAYOUT = (
    "kind",
    "locating",
    "method",
    "housings",
    "own_weight",
    "nose_mm",
    "friction",
    "allowed_travel_um",
)


@dataclass(frozen=True)
class Fact:
    subject: str
    text: str


def _phrase(row: Row, units: Units) -> str:
    """Such as "fit k5", or "end play 60…100 µm"."""
    value = units.with_unit(row.texts(units), row.unit)
    if row.label in _SELF_EXPLAINING:
        return value
    label = _SHORT_LABELS.get(row.label, row.label)
    label = label if label[1].isupper() else label[0].lower() + label[1:]
    is_in_words = value[:2].isalpha() and value[:2].istitle()
    return label if value == "yes" else f"{label}{':' * is_in_words} {value}"


def _given(data: Data, location: Location, units: Units, without: Iterable[str] = ()) -> Iterator[str]:
    for key, value in data.items():
        rows = [] if key in without else list(input_rows({key: value}, location))
        if rows and key.endswith("measured_mm"):
            readings = ", ".join(row.texts(units)[0] for row in rows)
            yield "second " * key.startswith("second") + f"measured {units.with_unit([readings], 'mm')}"
        else:
            yield from (_phrase(row, units) for row in rows)


def _fact(subject: str, *phrases: str) -> Fact:
    text = "; ".join(filter(None, phrases))
    return Fact(subject, text[:1].upper() + text[1:])


def _bearing(bearing: Bearing, units: Units) -> str:
    sizes_mm = (getattr(bearing.geometry, key) for key in _SIZES)
    sizes = " × ".join(_length(each, units) for each in sizes_mm)
    phrases = [bearing.name, bearing.kind.label.lower(), units.with_unit([sizes], "mm")]
    for key, symbol in _RATINGS.items():
        rating_n, is_estimate = getattr(bearing.internal, key), key in bearing.internal.estimated
        if rating_n:
            rough = f"{ESTIMATE_MARK} {units.rough_text(rating_n, 'N')}"
            phrases.append(f"{symbol} {rough if is_estimate else units.text(rating_n, 'N')}")
    return ", ".join(phrases)


def _of_position(position: PositionAnalysis, data: Data, location: Location, units: Units) -> Iterator[Fact]:
    def given(section: str, defaults: Data | None = None, without: Iterable[str] = ()) -> Iterator[str]:
        return _given((defaults or {}) | data.get(section, {}), (*location, section), units, without)

    bearings = " + ".join(_bearing(each.bearing, units) for each in position.position.distinct_members)
    yield _fact("Bearing", bearings, *given("bearing", without=("designation", "type", *_SIZES, *_RATINGS)))
    for side in ("shaft", "housing"):
        material = getattr(position.design, side).material
        default = {"material": material} if isinstance(material, str) else {}
        yield _fact(side.capitalize(), *given(side, default))
    yield _fact("Setting", *given("preload"), *given("fitting"), *given("offset_measurement"))


def _of_positions(analysis: Analysis, data: Data, units: Units) -> Iterator[Fact]:
    """Positions that are alike in a subject share its line."""
    if not analysis.shaft:
        yield from _of_position(analysis.positions[0], data, (), units)
        return
    each = zip(analysis.positions, data["position"], strict=True)
    facts = [list(_of_position(position, given, ("position", 0), units)) for position, given in each]
    for of_one_subject in zip(*facts, strict=True):
        names_by_fact: dict[Fact, list[str]] = {}
        for name, fact in zip(analysis.position_names, of_one_subject, strict=True):
            names_by_fact.setdefault(fact, []).append(name)
        for fact, names in names_by_fact.items():
            yield Fact(f"{fact.subject} at {', '.join(names)}", fact.text)


def _entries(entries: Sequence[Data], word: str, location: Location, units: Units) -> Iterator[str]:
    """Each of a list of loads or masses, such as "Gear 2 at 55 mm: torque 480 N·m"."""
    for number, entry in enumerate(entries, 1):
        name = entry.get("name", "").strip() or word + f" {number}" * (len(entries) > 1)
        own = ", ".join(_given(_DEFAULTS.get(word, {}) | entry, (*location, 0), units, ("name", "at_mm")))
        yield f"{name} at {_place(entry['at_mm'], units)}" + f": {own}" * bool(own)


def _length(length_mm: float, units: Units) -> str:
    return f"{round(units.shown(length_mm, 'mm'), 4):g}".replace("-", "−")


def _place(at_mm: float, units: Units) -> str:
    return units.with_unit([_length(at_mm, units)], "mm")


def _of_shaft(analysis: Analysis, data: Data, units: Units) -> Iterator[Fact]:
    arrangement = analysis.design.arrangement
    arranged = {"kind": arrangement.kind} | data.get("arrangement", {})
    layout = {key: value for key, value in arranged.items() if key in _OF_THE_LAYOUT}
    yield _fact("Arrangement", *_given(layout, ("arrangement",), units))
    yield _fact("Setting", *_given(arranged, ("arrangement",), units, (*layout, "sections", "masses")))
    places = []
    for name, given in zip(analysis.position_names, data["position"], strict=True):
        own = _given(given, ("position", 0), units, ("name", "at_mm", *POSITION_SECTIONS))
        places.append(", ".join((f"{name} at {_place(given['at_mm'], units)}", *own)))
    yield Fact("Positions", "; ".join(places))
    sections = (
        f"Ø{_length(each.diameter_mm, units)}"
        + f" (bore {_length(each.bore_mm, units)})" * bool(each.bore_mm)
        + f" from {_length(each.from_mm, units)} to {_length(each.to_mm, units)}"
        for each in arrangement.sections
    )
    yield _fact(f"Shaft sections, {units.unit('mm').symbol}", *sections)
    masses = _entries(arranged.get("masses", ()), "Mass", ("arrangement", "masses"), units)
    yield Fact("Masses", "; ".join(masses))


def _ring_temperature(conditions: Conditions, key: str, units: Units) -> str:
    text = units.text(getattr(conditions, key), "°C")
    if conditions.is_estimated(key):
        return f"{ESTIMATE_MARK} {text}"
    return text + " (not given)" * (getattr(conditions.given, key) is None)


def _temperatures(conditions: Conditions, units: Units) -> str:
    """The rings' as used, and the others as given."""
    phrases = [f"{name} {_ring_temperature(conditions, key, units)}" for key, name in _RINGS.items()]
    others = {key: getattr(conditions.given, key) for key in TEMPERATURE_KEYS if key not in _RINGS}
    given = {key: value for key, value in others.items() if value is not None}
    return ", ".join((*phrases, *_given(given, ("case", 0), units)))


def _of_case(analysis: Analysis, case: int, given: Data, units: Units) -> Iterator[Fact]:
    names_by_temperatures: dict[str, list[str]] = {}
    for name, position in zip(analysis.position_names, analysis.positions, strict=True):
        names_by_temperatures.setdefault(_temperatures(position.cases[case].conditions, units), []).append(
            name
        )
    temperatures = (
        f"at {', '.join(names)}: " * (len(names_by_temperatures) > 1) + text
        for text, names in names_by_temperatures.items()
    )
    running = _given({"speed_rpm": 0} | given, ("case", 0), units, ("name", *TEMPERATURE_KEYS, *LOAD_LISTS))
    loads = (
        load
        for key in LOAD_LISTS
        for load in _entries(given.get(key, ()), key.capitalize(), ("case", 0, key), units)
    )
    conditions = _fact(analysis.case_names[case], *running, *temperatures)
    yield Fact(conditions.subject, "\n".join((conditions.text, *loads)))


def _left_out_of(life: Life) -> str:
    """With a viscosity, the cleanliness changes the life several times over."""
    if not life.has_oil:
        return "its viscosity is not given"
    return "cleanliness: Normal (not given)" * (
        life.cleanliness is None and life.contamination_factor is None
    )


def basis(analysis: Analysis, cases: Sequence[int], units: Units) -> list[Fact]:
    """Every input but the project's, and of the load cases only these."""
    design, data = analysis.design, to_data(analysis.design)
    lubricant = {"lubrication": design.life.lubrication} | data.get("life", {})
    given_cases = data.get("case") or [{}]
    facts = (
        *_of_positions(analysis, data, units),
        *(_of_shaft(analysis, data, units) if analysis.shaft else ()),
        *(fact for case in cases for fact in _of_case(analysis, case, given_cases[case], units)),
        _fact("Lubricant", *_given(lubricant, ("life",), units), _left_out_of(design.life)),
        _fact("Requirements", *_given(data.get("requirements", {}), ("requirements",), units)),
    )
    return [fact for fact in facts if fact.text]
