"""Design files: TOML, extension .bfit."""

import os
import re
import tomllib
from collections.abc import Iterator
from typing import Any

import tomli_w

from bearingfit.errors import InputError
from bearingfit.files.reading import decode, read_bytes
from bearingfit.files.saving import save_bytes
from bearingfit.model.design import Design
from bearingfit.model.design.editing import from_data, to_data

MAXIMUM_KEY_PARTS = 16
# Each may lack its end, so that the search never has to start again.
_TEXT_OR_COMMENT = re.compile(
    "|".join(
        (
            r'"""(?:\\.|[^\\"]|"(?!""))*+"{0,5}',
            r"'''(?:[^']|'(?!''))*+'{0,5}",
            r'"(?:\\[^\n]|[^\\"\n])*+"?',
            r"'[^'\n]*'?",
            r"#[^\n]*",
        )
    ),
    re.DOTALL,
)


def load(path: str | os.PathLike[str]) -> Design:
    """Takes the path of a design file (.bfit), and gives its `Design`.

    Raises InputError for a file that cannot be read, that is not a design, or that has a wrong key or value.
    """
    name, content = os.fspath(path), read_bytes(path, 1, "a design file")
    text = re.sub(r"\r\n?", "\n", decode(content, name, "a design file (.bfit)")[0])
    # Text pasted from a web page has no-break spaces round its keys.
    text = re.sub(r"(?m)^[^\"'\n]+", lambda start: start[0].replace("\xa0", " "), text)
    _refuse_endless_keys(text, name)
    try:
        data = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(name, _syntax_problem(text, error)) from None
    return from_data(data)


def _refuse_endless_keys(text: str, name: str) -> None:
    """tomllib's memory grows with the square of a key's parts: 40 kB of them take gigabytes."""
    bare = _TEXT_OR_COMMENT.sub(lambda found: "\n" * found[0].count("\n"), text)
    for number, line in enumerate(bare.split("\n"), 1):
        if any(word.count(".") >= MAXIMUM_KEY_PARTS for word in re.split("[=,]", line)):
            problem = f"Line {number} has a key of over {MAXIMUM_KEY_PARTS} dotted parts."
            raise InputError(name, f"{problem} Check that it is the right file.")


def _syntax_problem(text: str, error: Exception) -> str:
    place = re.search(r"at line (\d+)", str(error))
    lines = text.split("\n")
    line = lines[int(place[1]) - 1 if place else -1].strip()[:80]
    reason = "Nested too deeply" if isinstance(error, RecursionError) else str(error)[:120]
    return (
        f"{reason}: {line!r}. Write each key once, as key = value, with text in straight quotes "
        "and numbers with a decimal point and no unit."
    )


def _key(name: str) -> str:
    """A position's name may need quotes."""
    return tomli_w.dumps({name: 0}).removesuffix(" = 0\n")


def as_text(design: Design) -> str:
    """With a heading for each section and each case, as people write the file by hand."""

    def value(item: object) -> str:
        if isinstance(item, list):
            return f"[{', '.join(map(value, item))}]"
        if item == {}:
            return "{}"
        if isinstance(item, dict):
            return f"{{ {', '.join(f'{_key(key)} = {value(inner)}' for key, inner in item.items())} }}"
        if isinstance(item, float) and item.is_integer():
            return str(int(item))
        return tomli_w.dumps({"key": item}).removeprefix("key = ").rstrip("\n")

    def section(name: str, content: Any) -> Iterator[str]:
        repeated = isinstance(content, list)
        for table in content if repeated else [content]:
            yield from ("", f"[[{name}]]" if repeated else f"[{name}]")
            # An alternative's positions and cases have headings too. They come last, since a heading ends its keys.
            headed = [key for key in ("position", "case") if name == "alternative" and table.get(key)]
            yield from (f"{key} = {value(item)}" for key, item in table.items() if key not in headed)
            for key in headed:
                yield from section(f"{name}.{key}", table[key])

    data = to_data(design)
    lines = [f"format = {data.pop('format')}"]
    for name in sorted(data, key=[field.alias or key for key, field in Design.model_fields.items()].index):
        lines += section(name, data[name])
    return "\n".join(lines) + "\n"


def save(design: Design, path: str | os.PathLike[str]) -> None:
    """Takes a `Design` and a path, and writes the design file. Gives nothing.

    Raises InputError if the file cannot be written; an existing file then stays as it was.
    """
    save_bytes(path, as_text(design).encode("utf-8"))
