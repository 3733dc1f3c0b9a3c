"""A user's file or paste as one table: a header, and rows of text below it."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import zip_longest

from turbheat.base.errors import InputError
from turbheat.base.text import quoted
from turbheat.files.match.header_units import is_unit_cell, unbracketed
from turbheat.files.read.blocks import Body, best_layout, filled_rows, is_comment
from turbheat.files.read.grids import HEADER_WITHIN, Grid, Row, Stored, is_number
from turbheat.files.read.layout import Layout, Recognise, layouts
from turbheat.files.read.preamble import read_preamble
from turbheat.files.read.text import decode, text_grids
from turbheat.files.read.totals import without_totals
from turbheat.files.read.workbook import is_workbook, workbook_grids
from turbheat.inputs.numbers import Decimal

_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([.,]\d{3})+(?![\d.,eE])")
_LAST_MARK = re.compile(r"[+\-−]?[\d.,' ]*([.,])\d")
_MOST_CELLS = 5  # for each byte of the limit on the file, counting the empty cells


@dataclass(frozen=True)
class Upload:
    """A file's bytes or pasted text, with what the user has said of its form."""

    data: bytes | str
    encoding: str | None = None
    sheet: str | None = None  # a name, or a number from 1
    header_line: int | None = None
    in_rows: bool | None = None  # whether each variable is a row


@dataclass(frozen=True)
class Sheet:
    header: list[str]  # as it is written
    titles: list[str]  # the same, with the units and groups of neighbouring lines
    rows: list[Row]
    statements: list[tuple[str, str]]  # what stands above the header as a name and a value
    layout: Layout
    sheets: list[str]  # of a workbook
    notices: list[str]

    @property
    def row_word(self) -> str:
        """What the user's own program calls the place of a run."""
        return "Column" if self.layout.in_rows else "Row" if self.sheets else "Line"

    def place(self, row: Row) -> str:
        return f"{self.row_word} {row.line}"

    def decimal(self, positions: Iterable[int]) -> Decimal:
        """The decimal mark, if numbers such as 0,71 show one alone. That settles what 50,000 means."""
        cells = (row.cells[position] for position in positions for row in self.rows)
        texts = (cell[:40] for cell in cells if not isinstance(cell, Stored))
        marks = {match[1] for text in texts if (match := _LAST_MARK.match(text)) and not _GROUPED.match(text)}
        if len(marks) == 1:
            return "," if "," in marks else "."
        return "either" if "," in marks or self.layout.grid.delimiter == ";" or self.sheets else None


def check_size(size: int, limit: int) -> None:
    if size > limit:
        raise InputError(f"The table is larger than {limit / 1e6:g} MB, which is the limit. Split it.", "file")


def read_sheet(upload: Upload, recognise: Recognise, limit: int) -> Sheet:
    """`recognise` tells a header from a title, and `limit` is in bytes."""
    check_size(len(upload.data), limit)
    grids, sheets, notices = _grids(upload, limit)
    found = [each for grid in grids for each in layouts(grid, recognise, upload.header_line, upload.in_rows)]
    layout = best_layout(found, recognise) if found else None
    if layout is None or (layout.score[0] <= 0 and not upload.header_line):
        where = f"on line {upload.header_line}" if upload.header_line else f"in the first {HEADER_WITHIN} lines"
        raise InputError(f"No header was found {where}{_on_sheet(grids)}, and no table of numbers.", "file")
    if len(sheets) > 1:
        others = ", ".join(quoted(name) for name in sheets if name != layout.grid.sheet)
        notices.append(f"The sheet {quoted(layout.grid.sheet)} is read, and not {others}.")
    return _sheet(layout, recognise, limit, sheets, notices)


def _sheet(layout: Layout, recognise: Recognise, limit: int, sheets: list[str], notices: list[str]) -> Sheet:
    statements, passed_over = read_preamble(layout, recognise)
    if passed_over:
        notices.append(f"The numbers above the header, from line {passed_over[0].line} on, are not read.")
    body = Body(layout, statements, recognise)
    if layout.in_rows:
        variables = [row for row in filled_rows(layout) if not is_comment(row, layout)]
        layout, rows = _turned(layout, variables, limit)
        notices.append("Each row is read as a variable, and each column as a run.")
    else:
        rows, totals = without_totals(_limited(body.rows(), len(layout.titles), limit))
        for row in totals[:5]:
            place = f"{'Row' if sheets else 'Line'} {row.line}, {quoted(next(filter(None, row.cells)))},"
            notices.append(f"{place} sums up other rows, and is left out.")
    notices += layout.grid.notices()
    if not rows:
        raise InputError(f"The table has a header on line {layout.line}, but no rows below it.", "file")
    _check_alignment(layout, rows, recognise)
    titles = list(layout.titles)
    header = list(layout.header or (f"column {number}" for number in range(1, len(titles) + 1)))
    header += [""] * (len(titles) - len(header))
    rows = [_fitted(row, len(titles)) for row in rows]
    for title, cells in body.added_columns(rows).items():
        notices.append(f"{quoted(title)} changes between the rows, so it is given a column.")
        header, titles = [*header, title], [*titles, title]
        rows = [row._replace(cells=[*row.cells, cell]) for row, cell in zip(rows, cells, strict=True)]
    return Sheet(header, titles, rows, statements, layout, sheets, notices)


def _on_sheet(grids: list[Grid]) -> str:
    return f" of the sheet {quoted(grids[0].sheet)}" if len(grids) == 1 and grids[0].sheet else ""


def _grids(upload: Upload, limit: int) -> tuple[list[Grid], list[str], list[str]]:
    """The grids to choose from, the names of all sheets, and notices."""
    if isinstance(upload.data, str) or not is_workbook(upload.data):
        if upload.sheet:
            raise InputError("A sheet can be named only for a workbook, and this file is text.", "sheet")
        text, notices = (upload.data, []) if isinstance(upload.data, str) else decode(upload.data, upload.encoding)
        return text_grids(text), [], notices
    grids, hidden = workbook_grids(upload.data, limit)
    names = [grid.sheet for grid in grids]
    if not upload.sheet:
        return [grid for grid in grids if grid.sheet not in hidden], names, []
    for keys in ([name.casefold() for name in names], [str(number + 1) for number in range(len(names))]):
        if upload.sheet.casefold() in keys:
            return [grids[keys.index(upload.sheet.casefold())]], names, []
    raise InputError(f"sheet must be one of {', '.join(map(quoted, names))}, not {quoted(upload.sheet)}.", "sheet")


def _limited(rows: Iterable[Row], width: int, limit: int) -> list[Row]:
    kept = []
    for row in rows:
        kept.append(row)
        if len(kept) * width > _MOST_CELLS * limit:
            raise InputError(f"The table has too many cells, in its {width} columns. Keep those that matter.", "file")
    return kept


def _turned(layout: Layout, rows: list[Row], limit: int) -> tuple[Layout, list[Row]]:
    """Variables in rows become columns. Their units may be in a column of their own."""
    rows = [row for row in rows if len(list(filter(None, row.cells))) > 1]  # not a footnote
    columns = (Row(n, list(cells)) for n, cells in enumerate(zip_longest(*(r.cells for r in rows), fillvalue=""), 1))
    every = _limited(columns, len(rows), limit)
    names, *runs = [each for each in every if any(each.cells)] or [Row(1, [])]
    titles = names.cells
    if runs and not any(map(is_number, runs[0].cells)) and any(map(is_unit_cell, runs[0].cells)):
        units = runs.pop(0).cells
        titles = [f"{name} [{unbracketed(unit)}]" if unit else name for name, unit in zip(titles, units, strict=True)]
    return replace(layout, header=tuple(names.cells), titles=tuple(titles)), runs


def _check_alignment(layout: Layout, rows: list[Row], recognise: Recognise) -> None:
    """Where spaces part the cells, a name of two words would put every later name over the wrong numbers."""
    if layout.grid.delimiter != " " or any(len(row.cells) >= len(layout.titles) for row in rows):
        return
    known = [bool(recognise(title)) for title in layout.titles]
    if known != sorted(known, reverse=True):
        raise InputError(
            f"Line {layout.line}: the header has {len(known)} words, and the rows {len(rows[0].cells)} cells. "
            "Part the columns by commas or tabs, or join the words of each name.",
            "file",
        )


def _fitted(row: Row, width: int) -> Row:
    if len(row.cells) == width:
        return row
    fault = f"The row has {len(row.cells)} cells, and the header {width}. Does a number hold the delimiter?"
    return Row(row.line, (row.cells + [""] * width)[:width], row.fault or (fault if any(row.cells[width:]) else ""))
