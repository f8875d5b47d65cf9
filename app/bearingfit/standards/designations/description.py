"""From any text to a Reading: a plain designation, or a description with one inside."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from bearingfit.standards import sleeves
from bearingfit.standards.designations.accessories import sleeve_code
from bearingfit.standards.designations.choosing import BEARING_WORDS, choose
from bearingfit.standards.designations.comparing import compared
from bearingfit.standards.designations.gost import iso_for_gost, points_to_russia
from bearingfit.standards.designations.mentions import Mention, attempt, mentions
from bearingfit.standards.designations.reader import read_plain
from bearingfit.standards.designations.reading import Part, Reading, Unreadable
from bearingfit.standards.designations.refusals import refusal
from bearingfit.standards.designations.tokens import Token, tokens_of
from bearingfit.standards.designations.words import IDLE_WORDS

_LONGEST = 200
# Codes too distinct to be anything else, wherever in the text they stand.
_LOOSE_CODE = r"C[2-5]|CN|CM|2RS[1HRL]?|2RZ|ZZ|2Z|DDU|LL[UBH]|W33|P[456]"
_GOST_THEN_ISO = re.compile(
    r"(?P<before>(?:\D*\s)?)(?P<classes>\d\d?-)?(?P<number>\d{2,7})(?P<letters>(?: ?[^\W\d]{1,3}\d{0,2}){0,3})"
    r"\s*\((?P<iso>[^()]+)\)(?P<after>.*)",
    re.DOTALL,
)
_SLEEVE_KINDS = {"an adapter sleeve": "adapter", "a withdrawal sleeve": "withdrawal"}


def read_designation(text: str) -> Reading:
    """Read a designation, alone or in a description, or raise Refusal with near matches. Nothing is guessed.

    >>> reading = read_designation("6310-2RS1/C3")
    >>> reading.size.bore_mm, reading.clearance_class, reading.maker
    (50.0, 'C3', 'SKF')
    >>> read_designation("Bearing,Roller,NU230 C3,Fan 2").ignored
    ('BEARING,ROLLER', 'FAN 2')
    """
    found = _reading_or_problem(text)
    if isinstance(found, Unreadable):
        raise refusal(text, found)
    return found


def reading_or_none(text: str) -> Reading | None:
    """For trying texts that may be anything. It is quicker than a refusal, which looks for near matches."""
    found = _reading_or_problem(text)
    return None if isinstance(found, Unreadable) else found


@lru_cache(maxsize=4096)
def _reading_or_problem(text: str) -> Reading | Unreadable:
    if len(text.strip()) > _LONGEST:
        return Unreadable("it is too long for a designation")
    plain = attempt(text) if text.isascii() and not re.search("[,*]", text) else None
    if (
        plain
        and not plain.unknown
        and IDLE_WORDS.isdisjoint(text.upper().split())
        and not points_to_russia(text)
    ):
        return plain
    try:
        return _iso_after_gost(text) or _read_description(text, points_to_russia(text))
    except Unreadable as problem:
        return problem.with_traceback(None)


def _iso_after_gost(text: str) -> Reading | None:
    """As in "205 (6205)". Both must mean one size, or have one bore code where the first is no ISO number."""
    match = _GOST_THEN_ISO.fullmatch(text.strip())
    if match is None or re.search("[CС][2-5]|ZZ|RS", match["letters"].upper()):
        return None
    try:
        reading = _read_description(f"{match['before']} {match['iso']} {match['after']}", is_russian=False)
    except Unreadable:
        return None
    number, size = match["number"], reading.size
    if meant := attempt(iso_for_gost(number) or ""):
        agree = (meant.size.type, meant.size.bore_mm, meant.size.outside_mm) == (
            size.type,
            size.bore_mm,
            size.outside_mm,
        )
    else:
        shaft_mm = reading.sleeve.shaft_mm if reading.sleeve else size.bore_mm
        agree = (
            len(number) > 3 and attempt(number) is None and 5 * int(number[-2:]) in (size.bore_mm, shaft_mm)
        )
    if not agree:
        return None
    cautions = [caution for caution in reading.cautions if "GOST" not in caution]
    if match["classes"] and not reading.clearance_class:
        cautions.append(
            f"The {match['classes']} before the Russian (GOST) number states a clearance group or a tolerance class, "
            "and is not applied. Choose the classes."
        )
    russian = f"{match['classes'] or ''}{number}{match['letters']}".strip()
    notes = [note for note in reading.notes if "GOST" not in note]
    return replace(
        reading,
        found=reading.found or match["iso"].strip(),
        ignored=(russian, *reading.ignored),
        cautions=tuple(cautions),
        notes=(*notes, f"{russian} is taken as the Russian (GOST) number of the bearing in brackets."),
    )


def _read_description(text: str, is_russian: bool) -> Reading:
    tokens, makers = _without_makers(tokens_of(text))
    choice = choose(tokens, mentions(tokens, makers), has_maker=bool(makers))
    mention, reading = choice.mention, choice.reading
    designation, used = mention.text, set(range(mention.start, mention.end))
    cautions = list(choice.cautions)
    for at, code in _additions(tokens, mention, reading):
        widened = _widened(f"{makers} {designation}", code, reading)
        if widened and widened != replace(reading, parts=widened.parts, notes=widened.notes):
            designation, reading = f"{designation} {code}", widened
            used.add(at)
    reading = _with_words(reading, tokens, mention)
    unused = [token for at, token in enumerate(tokens) if at not in used]
    cautions += compared(choice._replace(reading=reading), unused, is_russian)
    ignored = tuple(_phrases(tokens, used))
    if all(token.kind in (*BEARING_WORDS, "idle", "with") for token in unused):
        notes = reading.notes
    else:
        notes = (*reading.notes, f"Read as {designation}. The rest is ignored: {'; '.join(ignored)}.")
    return replace(
        reading,
        found=f"{makers} {designation}".strip() if ignored else None,
        ignored=ignored,
        cautions=(*reading.cautions, *cautions),
        notes=notes,
    )


def _without_makers(tokens: list[Token]) -> tuple[list[Token], str]:
    """The maker's name may stand anywhere. That of an equivalent is not the bearing's."""
    kept: list[Token] = []
    names, separator, is_equivalent = [], "", False
    for token in tokens:
        is_equivalent = is_equivalent or token.kind == "equivalent"
        if token.kind == "maker" and not is_equivalent:
            names.append(token.text)
            separator = token.separator if token.gap == "comma" else " "
        else:
            kept.append(token._replace(separator=separator + token.separator) if separator else token)
            separator = ""
    return kept, " ".join(dict.fromkeys(names))


def _additions(tokens: list[Token], mention: Mention, reading: Reading) -> Iterator[tuple[int, str]]:
    """The suffixes that stand apart from the number or are given in words, each with its token's place."""
    is_named = False  # after a name, C3 may be a conveyor's
    for at, token in enumerate(tokens):
        if mention.start <= at < mention.end:
            is_named = False
        elif token.kind == "accessory":
            yield at, f"+ {token.text}"
        elif token.kind == "feature" and not (reading.closure and token.term.value in ("2RS", "ZZ")):
            yield at, token.term.value
        elif token.kind == "code" and re.fullmatch(_LOOSE_CODE, token.text):
            if not is_named or token.gap == "comma":
                yield at, token.text
        elif token.kind in ("bore", "length") and (token.kind == "bore" or at == mention.end):
            yield from ((at, code) for code in _special_bore(token, reading))
        else:
            is_named = token.kind in ("machine", "thing", "code") and not _is_suffix(token, reading)


def _is_suffix(token: Token, reading: Reading) -> bool:
    """Out of its place, a run of suffixes such as ECML reads like a name."""
    with_it = attempt(f"{reading.size.name} {token.text}") if token.kind == "code" else None
    return with_it is not None and not with_it.unknown


def _special_bore(token: Token, reading: Reading) -> list[str]:
    figure = re.search(r"\d[\d .,/-]*(MM)?", token.text)
    assert figure
    size = reading.size
    is_listed = figure[0].strip(" M") in (f"{mm:g}" for mm in (size.bore_mm, size.outside_mm, size.width_mm))
    return [] if is_listed or reading.tapered_bore else [figure[0].strip()]


def _widened(designation: str, code: str, reading: Reading) -> Reading | None:
    """None where the code means nothing for this bearing. Two clearance classes are refused, as in a number."""
    try:
        widened = read_plain(f"{designation} {code}")
    except Unreadable:
        if re.fullmatch(_LOOSE_CODE, code):
            raise
        return None
    return widened if widened.unknown == reading.unknown else None


def _with_words(reading: Reading, tokens: list[Token], mention: Mention) -> Reading:
    """What words say and no suffix can: stainless steel, and a sleeve without a number."""
    supplied_from = next(
        (at for at, token in enumerate(tokens) if token.kind in ("with", "for")), len(tokens)
    )
    for at, token in enumerate(tokens):
        is_of_the_cage = any(each.text == "CAGE" for each in tokens[at + 1 : at + 3])
        if token.kind == "stainless" and at < max(supplied_from, mention.start) and not is_of_the_cage:
            parts = (*reading.parts, Part(token.text, "stainless steel"))
            reading = replace(reading, ring_material="stainless", parts=parts)
        kind = _SLEEVE_KINDS.get(token.term.value)
        if kind and not any(each.kind == "accessory" for each in tokens):
            bore_mm = reading.size.bore_mm
            usual = sleeves.Sleeve(
                "", kind, bore_mm, sleeves.metric_shaft_mm(kind, bore_mm), is_confirmed=False
            )
            parts = (*reading.parts, Part(token.text, sleeve_code(usual, reading.size).meaning))
            reading = replace(reading, sleeve=usual, parts=parts)
    return reading


def _phrases(tokens: list[Token], used: set[int]) -> Iterator[str]:
    """The runs of tokens that were not used, as written but for their brackets."""
    phrase = ""
    for at, token in enumerate(tokens):
        if at not in used:
            phrase += re.sub(r"[ ()\[\]]+", " ", token.separator) + token.text if phrase else token.text
        elif phrase:
            yield phrase
            phrase = ""
    if phrase:
        yield phrase
