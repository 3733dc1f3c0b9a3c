"""The commands that read a user's table."""

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import Any, BinaryIO, TextIO

import click
from tqdm import tqdm

from turbheat.base.errors import InputError
from turbheat.base.messages import Reader, worded
from turbheat.cases.views import find_view
from turbheat.cli.output import format_option, print_columns, print_json, print_table, print_text, temperatures_option
from turbheat.files import write
from turbheat.files.batch import batch as batches
from turbheat.files.match.account import account
from turbheat.files.match.overrides import UNUSED, Overrides
from turbheat.files.match.questions import Question
from turbheat.files.read.sheets import Upload, check_size
from turbheat.files.rig import measurements, records, summary
from turbheat.files.rig.assumptions import assumptions
from turbheat.files.rig.measurements import Measurements
from turbheat.files.rig.readings import PER_RUN, RULES, SETUP
from turbheat.files.rig.steps import worked_run

_READING = (
    click.argument("file", type=click.File("rb")),
    click.option("--set", "values", multiple=True, metavar="NAME=VALUE", help="An input that has no column."),
    click.option(
        "--column",
        "meanings",
        multiple=True,
        metavar="HEADER=NAME",
        help=f'What a column is, as in "V=volume_flow [L/min]" or "T3={UNUSED}". HEADER may be its number.',
    ),
    temperatures_option(),
    click.option("--sheet", help="A workbook's sheet, by name or number, if not the one with the most known columns."),
    click.option("--encoding", help="The file's encoding, such as cp1251, if it is not UTF-8 or UTF-16."),
    click.option("--header-line", type=click.IntRange(1, 70), help="The line of the header, if it is not found."),
    click.option("--variables-in", type=click.Choice(["columns", "rows"]), help="Which way the table runs."),
)


def _reading_options(command: Callable[..., None]) -> Callable[..., None]:
    for option in reversed(_READING):
        command = option(command)
    return command


def _table(file: BinaryIO, limit: int, options: dict[str, Any]) -> tuple[Upload, Overrides]:
    with suppress(OSError):  # a pipe has no size, and is cut off below
        check_size(os.fstat(file.fileno()).st_size, limit)
    degrees = [f"temperatures={options['temperatures']}"] if options["temperatures"] else []
    overrides, way = Overrides.from_flags(options["meanings"], [*options["values"], *degrees]), options["variables_in"]
    form = {name: options[name] for name in ("encoding", "sheet", "header_line")}
    return Upload(file.read(limit + 1), in_rows=way == "rows" if way else None, **form), overrides


@contextmanager
def _with_advice() -> Iterator[None]:
    """A question about the columns ends with the flags that answer it."""
    try:
        yield
    except Question as question:
        texts = [question.message, _advice(question), *question.notices]
        raise InputError(" ".join(worded(text, Reader()) for text in texts), "file") from None
    except InputError as error:
        raise error.worded(Reader()) from None


def _advice(question: Question) -> str:
    if "temperatures" in question.missing:
        return "Add --temperatures K, or --temperatures C."
    choices = {each.name: each.options for each in (*SETUP, *RULES) if each.options}
    if len(question.missing) == 1 and (name := question.missing[0]) in choices:
        options = {"rows": ["runs"], "wall": ["flux"]}.get(name, choices[name])
        return f"Add {', or '.join(f'--set {name}={option}' for option in options)}."
    name = next(filter(None, [*question.suggestions.values(), *question.missing]), "NAME")
    advice = f'Say what a column is with --column "HEADER={name}" or "HEADER={name} [unit]"'
    if question.suggestions:
        advice += f', or pass over it with --column "HEADER={UNUSED}"'
    if constants := [each for each in question.missing if each not in PER_RUN]:
        advice += f". Give what has no column with {' '.join(f'--set {each}=…' for each in constants)}"
    return f"{advice}."


def _tell(messages: list[str]) -> None:
    for message in messages:
        click.echo(worded(message, Reader()), err=True)


@click.command(short_help="Compute a table of cases.")
@click.argument("view")
@_reading_options
@click.option("--output", "-o", type=click.File("w", "utf-8", lazy=True), default="-", help="Where to write.")
@format_option("csv", "json")
@click.option(
    "--bom/--no-bom",
    default=None,
    help="Begin with the mark by which Excel knows UTF-8. [default: with -o, if FILE is a workbook or has one]",
)
def batch(view: str, file: BinaryIO, output: TextIO, style: str, bom: bool | None, **options: Any) -> None:
    """Compute a VIEW for each row of FILE, which is text or an .xlsx workbook, with the view's inputs as columns.

    Other columns are carried through. Results are in SI and °C. Exits 1 if a row is bad, after computing the rest.
    """
    if Path(output.name).exists() and Path(file.name).exists() and Path(output.name).samefile(file.name):
        raise InputError("output must be another file than the table itself.", "output")
    if click.get_current_context().get_parameter_source("style") is click.core.ParameterSource.DEFAULT:
        style = "json" if output.name.endswith(".json") else style
    kind = find_view(view)
    with _with_advice():
        upload, overrides = _table(file, batches.MAX_BYTES, options)
        table = batches.Batch(kind, batches.read_columns(kind, upload, overrides))
    progress = partial(tqdm, total=table.size, unit=" rows", delay=1, leave=False, mininterval=0.5)
    with progress(desc="Computing") as bar:
        for done in table.run():
            bar.update(done)
    is_from_spreadsheet = bool(table.sheet.sheets) or upload.data[:2] in (b"\xef\xbb", b"\xff\xfe", b"\xfe\xff")
    if style == "csv" and (is_from_spreadsheet and output.name not in ("-", "<stdout>") if bom is None else bom):
        output.write("\ufeff")
    writer = write.write_csv if style == "csv" else write.write_json
    writer(output, table.header(), progress(table.records(), desc="Writing", disable=output.isatty()))
    _tell(table.columns.notices)
    _tell([f"The table has no column {name}, so {value} is used." for name, value in table.selector.defaults.items()])
    _tell(table.faults())
    if table.errors:
        sys.exit(1)


@click.command(short_help="Reduce measurements, compare them with each method, and fit a law.")
@_reading_options
@click.option(
    "--wall",
    type=click.Choice(["flux", "temperature"]),
    help="[default: flux; temperature for a tube's readings that have no heater]",
)
@click.option(
    "--direction", type=click.Choice(["heating", "cooling"]), help="[default: heating, unless readings show cooling]"
)
@click.option("--run", "number", type=click.IntRange(1), help="The run that is worked in full. [default: the first]")
@format_option("table", "json", "csv")
def fit(
    file: BinaryIO, wall: str | None, direction: str | None, number: int | None, style: str, **options: Any
) -> None:
    """Fit Nu = C Re^m Pr^n, or a + b Pe^c, to FILE, and give each method's deviation from it.

    FILE is text or an .xlsx workbook. It has Re, Pr and Nu; or Pe and Nu; or the readings of a tube, of stations along
    one, of an exchanger or of a cylinder in a cross-flow, which are reduced first.
    --set u_temperature=0.1 --set u_flow=2% and the like give error bars. --format csv writes the reduced table.
    """
    rules = {name: value for name, value in (("wall", wall), ("direction", direction)) if value}
    upload, overrides = _table(file, measurements.MAX_BYTES, options)
    with _with_advice():
        data = Measurements.read(upload, Overrides(overrides.columns, {**overrides.values, **rules}))
    _tell(data.notices)
    if data.has_re and not data.has_pr:
        _tell(["For that, add --set pr=…"])
    if style == "json":
        print_json(records.as_json(data))
    elif style == "csv":
        write.write_csv(sys.stdout, *records.exported(data))
    else:
        _print_reduction(data, summary.run_index(data, number))


def _print_reduction(data: Measurements, run: int) -> None:
    click.echo("Read as")
    print_columns(account(data.columns, data.plan.used))
    click.echo()
    for text in assumptions(data):
        print_text(f"Note: {text}")
    if data.plan.kind != "groups" or data.plan.is_local:
        print_table(summary.runs_table(data))
    for table in (*summary.wilson_tables(data), *data.tables(data.conditions)):
        print_table(table)
    if steps := worked_run(data, run):
        click.echo(f"\nRun {summary.run_labels(data)[run]}, worked in full")
        for number, (title, text) in enumerate(steps, 1):
            print_text(f"{number}. {title}: {text}")
