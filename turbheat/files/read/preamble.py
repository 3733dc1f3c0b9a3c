"""What stands above a table's header: values for every row, and rows of numbers that are passed over."""

import re
from itertools import zip_longest
from typing import NamedTuple

from turbheat.files.match.header_units import is_unit_cell, unbracketed
from turbheat.files.read.grids import Grid, Row, Stored, is_bare_number, is_number, trimmed
from turbheat.files.read.layout import Layout, Recognise

Statement = tuple[str, str]  # a name and a value
_STATEMENT = re.compile(r"([^=:,;#\t]+)[=:]\s*((?:[^,;\t]|,(?=\d))+)")


class Preamble(NamedTuple):
    statements: list[Statement]
    passed_over: list[Row]


def read_preamble(layout: Layout, recognise: Recognise) -> Preamble:
    rows = [row for row in layout.grid.sample if row.line < layout.line]
    found = Preamble([], [])
    while rows:
        row = rows.pop(0)
        if rows and _heads_one_row(row, rows, recognise):
            found.statements.extend(zip_longest(row.cells, rows.pop(0).cells, fillvalue=""))
        elif _is_data(row):
            found.passed_over.append(row)
        else:
            found.statements.extend(statements_of(row, layout.grid))
    return found


def _is_data(row: Row) -> bool:
    cells = list(filter(None, row.cells))
    return sum(map(is_bare_number, cells)) > max(1, len(cells) / 2)


def _heads_one_row(row: Row, below: list[Row], recognise: Recognise) -> bool:
    """A small table of the rig's constants: their names, and one row of values."""
    if any(map(is_number, row.cells)) or any(map(_is_data, below[1:2])):
        return False
    pairs = zip(row.cells, below[0].cells, strict=False)
    return sum(bool(recognise(name)) and is_number(value) for name, value in pairs) > 1


def statements_of(row: Row, grid: Grid) -> list[Statement]:
    """`D = 12 mm`, or a name, a value and perhaps a unit in cells of their own."""
    cells = [cell for cell in trimmed(row.cells) if cell.strip("#")]
    is_pair = grid.delimiter != " " and len(cells) in (2, 3) and not re.search(r"[=:].", cells[0])
    if is_pair and not is_number(cells[0]) and all(map(is_unit_cell, cells[2:])):
        value = f"{cells[1]} {unbracketed(cells[2])}" if cells[2:] else cells[1]
        return [(cells[0].strip("#=: "), Stored(value) if isinstance(cells[1], Stored) else value)]
    line = grid.text_of(row)
    return [(name.strip('%" '), value.strip('"\n ')) for name, value in _STATEMENT.findall(line[:1000])]
