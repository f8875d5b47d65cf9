"""The command line. Each command imports what it needs, so that none but the window loads Qt."""

import argparse
import gc
import json
import os
import sys
from collections.abc import Sequence
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path
from typing import Any

from bearingfit.errors import InputError, NoScratchSpace
from bearingfit.loading import load_model
from bearingfit.reports.sheet.paper import PAPERS
from bearingfit.terminal import Outlet
from bearingfit.version import VERSION

SOME_ROWS_FAILED, UNUSABLE_INPUT = 1, 2


def _print_json(value: Any) -> None:
    print(json.dumps(value, indent=2, allow_nan=False))


def _complain(message: object) -> None:
    print(f"bearingfit: {message}", file=sys.stderr)


def _calc(arguments: argparse.Namespace) -> int:
    from bearingfit.files.designs import load
    from bearingfit.model.analysis import analyse
    from bearingfit.model.units import Units
    from bearingfit.reports import text
    from bearingfit.scripting import result

    analysis = analyse(load(arguments.file))
    if arguments.json:
        _print_json(result(analysis))
    else:
        print(text.calc_text(analysis, Units(arguments.inch)))
    return 0


def _show(arguments: argparse.Namespace) -> int:
    from bearingfit.model.analysis import analyse
    from bearingfit.model.design.editing import from_data
    from bearingfit.reports import position_result, text

    analysis = analyse(from_data({"bearing": {"designation": " ".join(arguments.designation)}}))
    if arguments.json:
        _print_json(position_result.bearing_result(analysis.positions[0]))
    else:
        print(text.show_text(analysis))
    return 0


def _advise(arguments: argparse.Namespace) -> int:
    from bearingfit.files.designs import load
    from bearingfit.model.advisor import advise_design
    from bearingfit.model.advisor.setting import advise_settings
    from bearingfit.model.analysis import analyse
    from bearingfit.model.units import Units
    from bearingfit.reports.advice import advice_text
    from bearingfit.scripting import advise

    design = load(arguments.file)
    if arguments.json:
        _print_json(advise(design))
    else:
        analysis = analyse(design)
        print(
            advice_text(analysis, advise_design(analysis), advise_settings(analysis), Units(arguments.inch))
        )
    return 0


def _export(arguments: argparse.Namespace) -> int:
    from bearingfit.files.designs import load
    from bearingfit.files.targets import require_other_file
    from bearingfit.model.analysis import analyse
    from bearingfit.scripting import export

    require_other_file(arguments.out, arguments.file, "the design")
    analysis = analyse(load(arguments.file))
    export(
        analysis,
        arguments.out,
        inch=arguments.inch,
        paper=arguments.paper,
        first_page=arguments.first_page,
        card=arguments.card,
        short=arguments.short,
    )
    return 0


def _workbook_path(name: str) -> Path:
    """A name without an extension gets .xlsx. Any other is left for the writer to accept or refuse."""
    from bearingfit.files.targets import has_extension, with_extension

    path = Path(name)
    return path if has_extension(path) or path.is_dir() else with_extension(path, ".xlsx")


def _batch(arguments: argparse.Namespace) -> int:
    from bearingfit.files.saving import save_under_free_name
    from bearingfit.model.units import Units
    from bearingfit.reports.batch import ResultsNotSaved, check_results_target, run_batch, usual_results_path
    from bearingfit.reports.overwriting import protect_from_report

    listed = Path(arguments.list)
    usual = None if arguments.json else usual_results_path(listed)
    out = _workbook_path(arguments.out) if arguments.out else usual
    if out:
        check_results_target(out, listed)
        protect_from_report(out)

    def still_wanted(_done: int, _total: int) -> bool:
        return out is not None or not sys.stdout.closed

    json_stream = sys.stdout if arguments.json else None
    try:
        outcome = run_batch(
            listed, out, json_stream, Units(arguments.inch), still_wanted, column_options=arguments.column
        )
    except ResultsNotSaved as error:
        rescued = save_under_free_name(Path(error.field), error.workbook)
        _complain(f"{error} The results are in {rescued} instead." if rescued else error)
        return UNUSABLE_INPUT
    if outcome.cancelled:
        return 0
    for line in (*outcome.notes, *outcome.failed):
        _complain(line)
    if not arguments.json:
        print(
            f"{outcome.rows - len(outcome.failed)} of {outcome.rows} rows calculated; the results are in {out}"
        )
    return SOME_ROWS_FAILED if outcome.failed else 0


def _template(arguments: argparse.Namespace) -> int:
    from bearingfit.reports.overwriting import protect_from_template
    from bearingfit.reports.template import write_template

    out = _workbook_path(arguments.out)
    protect_from_template(out)
    write_template(out)
    return 0


def _window(arguments: argparse.Namespace) -> int:
    from bearingfit.gui.application import run

    return run(arguments.file)


def _parser() -> tuple[argparse.ArgumentParser, list[str]]:
    parser = argparse.ArgumentParser(
        prog="bearingfit",
        description="Internal clearance and preload of rolling bearings. `bearingfit [FILE]` opens the window.",
    )
    parser.add_argument("--version", action="version", version=f"BearingFit {VERSION}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)

    def command(name: str, action: Any, help: str, prints_json: bool = True) -> argparse.ArgumentParser:
        added = commands.add_parser(name, help=help, description=help)
        added.set_defaults(action=action)
        if prints_json:
            added.add_argument("--json", action="store_true", help="print the result as JSON")
        return added

    calc = command("calc", _calc, "calculate a design file")
    calc.add_argument("file", metavar="FILE")
    command("show", _show, "explain a bearing designation").add_argument(
        "designation", metavar="DESIGNATION", nargs="+"
    )
    advise = command("advise", _advise, "rank the settings, clearance classes and fits for a design")
    advise.add_argument("file", metavar="FILE")
    export = command("export", _export, "write the Excel report or the design sheet", prints_json=False)
    export.add_argument("file", metavar="FILE")
    export.add_argument("out", metavar="OUT.xlsx|OUT.pdf")
    export.add_argument(
        "--paper",
        type=str.capitalize,
        choices=PAPERS,
        default="A4",
        help="the paper size of the design sheet",
    )
    extent = export.add_mutually_exclusive_group()
    extent.add_argument(
        "--short",
        action="store_true",
        help="write only the summary and the mounting card: two or three pages",
    )
    extent.add_argument(
        "--first-page",
        action="store_true",
        help="write only the design sheet's summary page; for a shaft, also that of each position",
    )
    extent.add_argument("--card", action="store_true", help="write only the design sheet's mounting card")
    batch = command("batch", _batch, "calculate a list of bearings: .csv, .xlsx, .xls or .ods")
    batch.add_argument("list", metavar="LIST")
    batch.add_argument(
        "-o",
        dest="out",
        metavar="OUT",
        help="the workbook to write; LIST-results.xlsx unless --json is given",
    )
    batch.add_argument(
        "--column",
        action="append",
        default=[],
        metavar="HEADING=KEY",
        help="say what a column is: a design's key, designation, position or ignore; may be repeated",
    )
    for reporting in (calc, advise, export, batch):
        reporting.add_argument(
            "--inch", action="store_true", help="inch units in the report; JSON is always metric"
        )
    command("template", _template, "write a list to fill in for batch", prints_json=False).add_argument(
        "out", metavar="OUT.xlsx|OUT.csv"
    )
    return parser, list(commands.choices)


def _run(words: list[str]) -> int:
    parser, commands = _parser()
    if not words or (len(words) == 1 and words[0] not in commands and not words[0].startswith("-")):
        arguments = argparse.Namespace(action=_window, file=words[0] if words else None)
    else:
        arguments = parser.parse_args(words)
    load_model()
    try:
        return int(arguments.action(arguments))
    except NoScratchSpace as error:
        _complain(error)
        # openpyxl has left its files open. Closing them fails for the reason just given, with a traceback each.
        sys.unraisablehook = lambda _: None
    except InputError as error:
        _complain(error)
    gc.collect()  # closes those files, which Windows could not otherwise delete
    return UNUSABLE_INPUT


def main(argv: Sequence[str] | None = None) -> int:
    # openpyxl would take lxml wherever that is installed, and then raises other errors than the tested ones.
    os.environ.setdefault("OPENPYXL_LXML", "False")
    output = Outlet(sys.stdout)
    with redirect_stdout(output), redirect_stderr(Outlet(sys.stderr)):
        status = _run(list(sys.argv[1:] if argv is None else argv))
        if output.failure:
            _complain(
                f"The output is incomplete ({output.failure.strerror}). Free some space, or send it elsewhere."
            )
            return UNUSABLE_INPUT
    return status
