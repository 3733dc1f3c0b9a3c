"""Tables, JSON and CSV on standard output."""

import csv
import json
import sys
import textwrap
from collections.abc import Callable, Iterable, Sequence
from typing import Any

import click

from turbheat.report.results import Table, cell_text


def temperatures_option() -> Any:
    text = "The unit of every temperature that is written without one. [default: C]"
    return click.option("--temperatures", metavar="C|K|F", help=text)


def format_option(*formats: str) -> Callable[[Callable[..., None]], Callable[..., None]]:
    return click.option("--format", "style", type=click.Choice(formats), default=formats[0], show_default=True)


def print_json(data: Any) -> None:
    click.echo(json.dumps(data, ensure_ascii=False, indent=2, allow_nan=False))


def print_csv(rows: Iterable[Sequence[Any]]) -> None:
    csv.writer(sys.stdout, lineterminator="\n").writerows(rows)


def print_columns(rows: Sequence[Sequence[str]]) -> None:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        click.echo("  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip())


def print_text(text: str) -> None:
    click.echo(textwrap.fill(text, 110, subsequent_indent="  ", break_long_words=False, break_on_hyphens=False))


def print_table(table: Table, units: str = "si") -> None:
    click.echo(f"\n{table.title}")
    print_columns([table.header, *([cell_text(cell, units) for cell in row] for row in table.rows)])
    if table.caption:
        print_text(table.caption)
