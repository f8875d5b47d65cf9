"""Writes the parts of the manual that come from the code: python tests/manual_pages.py"""

import importlib
import sys
from pathlib import Path

from bearingfit.model.units import METRIC

ROOT = Path(__file__).resolve().parents[1]
MARK = "<!-- Written by tests/manual_pages.py from here on. -->"


def validation():
    from bearingfit.model.units import decimals_for, digits

    lines = []
    for path in sorted((ROOT / "tests" / "validation").glob("test_*.py")):
        module = importlib.import_module(f"validation.{path.stem}")
        if not hasattr(module, "FIGURES"):
            continue
        lines += [
            "",
            f"## {module.__doc__.strip().rstrip('.')}",
            "",
            "| figure | published | ours | difference | allowed |",
            "|---|--:|--:|--:|--:|",
        ]
        for figure in module.FIGURES:
            ours, published = figure.ours(), figure.published
            places = decimals_for(published or 1, 4)
            if figure.percent is None or not published:
                off, allowed = digits(ours - published, places, signed=True), f"{figure.within or 0:g}"
            else:
                off, allowed = (
                    f"{digits(100 * (ours / published - 1), 1, signed=True)} %",
                    f"{figure.percent:g} %",
                )
            lines.append(
                f"| {figure.name} | {published:g} | {digits(ours, places)} | {off} | {allowed} |".replace(
                    "| -", "| −"
                )
            )
    return lines


def keys():
    from bearingfit.model.design import Design, OwnMaterial
    from bearingfit.model.design.declare import inputs
    from bearingfit.model.design.editing import section_at

    names = [field.alias or name for name, field in Design.model_fields.items() if name != "format"]
    lists = {"case": ("force", "gear", "belt"), "arrangement": ("sections", "masses")}
    sections = {}
    for name in names:
        sections[f"`[[{name}]]`" if name in ("case", "position", "alternative") else f"`[{name}]`"] = (
            section_at((name,))
        )
        sections |= {f"Each of `{name}.{key}`": section_at((name, key)) for key in lists.get(name, ())}
    lines = []
    for title, section in (sections | {"Your own material": OwnMaterial}).items():
        lines += ["", f"### {title}", "", "| key | unit | meaning |", "|---|---|---|"]
        for key, declared in inputs(section).items():
            notes = [f"{declared.label}.", declared.help]
            notes += ["One of " + ", ".join(f"`{value}`" for value, _ in declared.choices) + "."] * (
                declared.kind == "choice"
            )
            notes += ["A range."] * (declared.kind == "range") + ["`true` or `false`."] * (
                declared.kind == "flag"
            )
            notes += [f"Default `{declared.default}`."] * (
                declared.default not in (None, "", ...) and declared.kind != "flag"
            )
            lines.append(f"| `{key}` | {METRIC.unit(declared.unit).symbol} | {' '.join(notes)} |")
        if groups := getattr(section, "ALTERNATIVES", ()):
            lines += [
                "",
                " ".join(f"Only one of {', '.join(f'`{key}`' for key in group)}." for group in groups),
            ]
    return lines


def guides():
    from bearingfit.standards import tables

    lines = []
    for row in tables.rows("preload/advice"):
        if row["heading"]:
            lines += ["", f"## {row['heading']}", ""]
        lines.append(f"- **{row['topic']}.** {row['advice']}")
    lines += [
        "",
        "## Which clearance class for which machine",
        "",
        "| machine | class | why |",
        "|---|---|---|",
    ]
    return lines + [
        f"| {row['application']} | {row['classes']} | {row['why']} |" for row in tables.rows("applications")
    ]


PAGES = {"choosing.md": guides, "validation.md": validation, "file-format.md": keys}


def page(name):
    written = (ROOT / "docs" / name).read_text(encoding="utf-8").partition(MARK)[0]
    return written + "\n".join([MARK, *PAGES[name]()]) + "\n"


if __name__ == "__main__":
    sys.path.insert(0, str(ROOT / "app"))
    for name in PAGES:
        (ROOT / "docs" / name).write_text(page(name), encoding="utf-8", newline="\n")
