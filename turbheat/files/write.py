"""Tables that turbheat writes: a user's own cells, which stay text in a spreadsheet, and then ours."""

import csv
import json
import re
from collections.abc import Collection, Iterable, Sequence
from typing import Any, TextIO

from turbheat.base.spreadsheets import inert
from turbheat.files.match.account import account
from turbheat.files.match.columns import Columns

Record = tuple[list[str], list[Any]]  # a row's own cells, and ours, in which None is a result that has no value


def header(own: Sequence[str], ours: Iterable[str]) -> list[str]:
    """One of ours gives way where the table has its name."""
    taken = {name.casefold() for name in own}
    return [*own, *(re.sub(r"^\w+", r"\g<0>_result", name) if name.casefold() in taken else name for name in ours)]


def read_as(columns: Columns, used: Collection[str]) -> str:
    """Which column was read as what, in one cell."""
    return " ".join(["; ".join(f"{what}: {how}" for what, how in account(columns, used)) + ".", *columns.notices])


def write_csv(output: TextIO, names: Sequence[str], records: Iterable[Record]) -> None:
    """With no `names`, it goes on with a table that has been begun."""
    writer = csv.writer(output, lineterminator="\n")
    if names:
        writer.writerow(map(inert, names))
    writer.writerows([*map(inert, own), *ours] for own, ours in records)


def write_json(output: TextIO, names: Sequence[str], records: Iterable[Record]) -> None:
    """A column whose header is taken gets its number too, so that no cell is lost."""
    first = {name: at for at, name in reversed(list(enumerate(names)))}
    keys = [name if first[name] == at else f"{name} ({at + 1})" for at, name in enumerate(names)]
    for index, (own, ours) in enumerate(records):
        record = json.dumps(dict(zip(keys, own + ours, strict=True)), ensure_ascii=False)
        output.write(f"{',' if index else '['}\n{record}")
    output.write("\n]\n")
