"""The user's own catalogues: imported from a list, and kept as JSON in a folder."""

import json
import math
import os
import re
from dataclasses import dataclass
from difflib import get_close_matches
from functools import lru_cache
from pathlib import Path
from statistics import median
from typing import Any

from bearingfit.errors import InputError, Refusal
from bearingfit.files.lists import Column, Listing, ListRow, read_list
from bearingfit.files.lists.columns import Match, plain
from bearingfit.files.reading import read_bytes
from bearingfit.files.saving import save_bytes
from bearingfit.model.bearing.kinds import KINDS
from bearingfit.model.units import Unit
from bearingfit.standards.designations import read_designation
from bearingfit.standards.dimensions import OUTLINE_KEYS

FORMAT = 1
COLUMNS = (
    Column(
        "designation",
        "Designation",
        ("bearing number", "bearing no", "part number", "part no", "Bezeichnung", "Kurzzeichen"),
    ),
    Column("type", "Type", ("bearing type",)),
    Column("bore_mm", "Bore", ("d", "bore d", "bore diameter", "inner diameter", "inside diameter"), "mm"),
    Column("outside_mm", "Outside", ("D", "outside D", "outside diameter", "outer diameter", "OD"), "mm"),
    Column("width_mm", "Width", ("B", "width B"), "mm"),
    Column("overall_mm", "Overall width", ("T", "H", "height", "width T"), "mm"),
    Column(
        "dynamic_rating_n",
        "Dynamic rating",
        ("C", "Cr", "Ca", "dynamic load rating", "basic dynamic load rating"),
        "N",
    ),
    Column(
        "static_rating_n",
        "Static rating",
        ("C0", "C0r", "C0a", "Co", "Cor", "static load rating", "basic static load rating"),
        "N",
    ),
    Column("fatigue_limit_n", "Fatigue limit", ("Cu", "Cur", "Pu", "fatigue load limit"), "N"),
    Column("f0", "f0", ("fo", "factor f0"), ""),
    Column("contact_angle_deg", "Contact angle", ("α", "alpha"), "°"),
    Column("e", "e", ("factor e",), ""),
    Column("elements", "Elements", ("Z", "number of balls", "number of rollers"), ""),
    Column("element_diameter_mm", "Element diameter", ("Dw", "ball diameter", "roller diameter"), "mm"),
    Column("pitch_diameter_mm", "Pitch diameter", ("Dpw",), "mm"),
    Column("roller_length_mm", "Roller length", ("Lwe",), "mm"),
)
_RATINGS = ("dynamic_rating_n", "static_rating_n", "fatigue_limit_n")
Entry = dict[str, Any]  # keys of a design file's [bearing]


@dataclass(frozen=True)
class Catalogue:
    name: str
    entries: list[Entry]


@dataclass(frozen=True)
class Preview:
    """What an import would give, to be looked at before it is kept."""

    catalogue: Catalogue
    columns: list[tuple[str, str]]  # a heading in the file, and what it is taken for
    refused: list[InputError]
    notes: list[str]


def preview(path: str | os.PathLike[str]) -> Preview:
    listing = read_list(path, COLUMNS)
    _settle_rating_units(listing)
    entries, refused = [], []
    for row in listing.rows:
        try:
            entries.append(_entry(listing, row))
        except InputError as error:
            refused.append(error)
    taken = []
    for key, match in listing.matches.items():
        unit = match.unit.symbol if match.unit else listing.columns[key].unit
        taken.append(
            (listing.headings[match.index], listing.columns[key].heading + (f" in {unit}" if unit else ""))
        )
    unused = [listing.heading(index) for index in listing.others]
    notes = listing.notes + ([f"Not used: {', '.join(unused)}."] if unused else [])
    return Preview(Catalogue(Path(path).stem, entries), taken, refused, notes)


def _settle_rating_units(listing: Listing) -> None:
    """A heading without a unit: C and C0 in N are some 3 to 50 times D·B in mm², and a thousandth of that in kN."""
    for key in _RATINGS:
        if key not in listing.matches or listing.matches[key].unit:
            continue
        ratios = []
        for row in listing.rows[:200]:
            try:
                entry = _entry(listing, row)
            except InputError:
                continue
            if key in entry:
                ratios.append(entry[key] / (entry["outside_mm"] * entry["width_mm"]))
        unit = (
            Unit("kN", None, 1e3)
            if ratios and median(ratios) < (0.02 if key == "fatigue_limit_n" else 0.4)
            else Unit("N")
        )
        listing.matches[key] = Match(listing.matches[key].index, unit)
        heading = listing.headings[listing.matches[key].index]
        listing.notes.append(f'"{heading}" names no unit. By their size its figures are in {unit.symbol}.')


@lru_cache(maxsize=64)
def _type(text: str) -> tuple[str, int | None]:
    """A type's name and, where the words say so, its rows."""
    names = {plain(name): kind.name for kind in KINDS.values() for name in (kind.name, kind.label)}
    names |= {
        "taperroller": "tapered_roller",
        "deepgroove": "deep_groove_ball",
        "angularcontact": "angular_contact_ball",
    }
    words = re.sub("bearings?$|^singlerow", "", plain(text))
    if words in names:
        return names[words], None
    if words.removeprefix("doublerow") in names:
        return names[words.removeprefix("doublerow")], 2
    near = get_close_matches(text.lower(), KINDS, 1, 0.3) or ["deep_groove_ball"]
    raise Refusal(
        f'"{text}" is not a bearing type. Write one such as {near[0]}, or leave it to the designation.'
    )


def _entry(listing: Listing, row: ListRow) -> Entry:
    listing.check_width(row)
    entry: Entry = {"designation": listing.code(row, "designation")}
    if entry["designation"] is None:
        raise InputError(
            listing.place(row, "designation"), "There is no designation. Give one, or delete the row."
        )
    for key in listing.matches:
        value = listing.number(row, key) if listing.columns[key].unit is not None else None
        if value is not None and not 0 <= value < math.inf:
            raise InputError(listing.place(row, key), f"{value:g} is not a positive figure. Correct it.")
        if value:
            entry[key] = value
    if "overall_mm" in entry:
        entry["width_mm"] = entry.pop("overall_mm")
    key = "type"
    try:
        if words := listing.code(row, "type"):
            entry["type"], rows = _type(words)
            entry |= {"rows": rows} if rows else {}
        key = "designation"
        if any(needed not in entry for needed in ("type", *OUTLINE_KEYS)):
            size = read_designation(entry["designation"]).size
            entry = {needed: getattr(size, needed) for needed in ("type", *OUTLINE_KEYS)} | entry
    except Refusal as refusal:
        raise InputError(listing.place(row, key), str(refusal)) from None
    if entry["outside_mm"] <= entry["bore_mm"]:
        raise InputError(
            listing.place(row, "outside_mm"), "The outside diameter is not above the bore. Correct one."
        )
    kind = KINDS[entry["type"]]
    # A ball bearing's e depends on its load, and a printed angle is more exact than a rounded e.
    if (kind.has_balls and not kind.self_aligning) or "contact_angle_deg" in entry:
        entry.pop("e", None)
    return entry


def file_of(name: str, folder: Path) -> Path:
    return folder / f"{name}.json"


def keep(catalogue: Catalogue, folder: Path) -> None:
    """Replaces a catalogue of the same name."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(
            str(folder), f"This folder cannot be made ({error.strerror}). Check its rights."
        ) from None
    content = json.dumps({"format": FORMAT, "entries": catalogue.entries})
    save_bytes(file_of(catalogue.name, folder), content.encode("utf-8"))


def load(path: Path) -> Catalogue:
    damaged = InputError(str(path), "This catalogue is damaged. Import it again.")
    try:
        stored = json.loads(read_bytes(path, 200, "a catalogue"))
        version, entries = stored["format"], stored["entries"]
        whole = version > FORMAT or all(
            entry["type"] in KINDS and entry["designation"] and all(entry[key] > 0 for key in OUTLINE_KEYS)
            for entry in entries
        )
    except (ValueError, KeyError, TypeError):
        raise damaged from None
    if version > FORMAT:
        raise InputError(str(path), f"This catalogue has format {version}. Update BearingFit to read it.")
    if not whole:
        raise damaged
    return Catalogue(path.stem, entries)
