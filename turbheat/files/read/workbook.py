"""The sheets of an .xlsx workbook, as its author sees them.

openpyxl is imported late, since the page loads it only for a workbook.
"""

import io
import warnings
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from itertools import islice, repeat
from typing import Any

from turbheat.base.errors import InputError
from turbheat.files.read.archive import MAX_UNPACKED, Appearance, Archive, Merged
from turbheat.files.read.cell_formats import cell_text
from turbheat.files.read.grids import SAMPLE, Grid, Row, Uncomputed, is_empty, is_number, trimmed

MAX_SHEETS = 50
_LAST_ROW = 1_048_576  # of any spreadsheet
_CELL = 4  # characters that a cell counts for, even if it is empty
_NAMED = 8  # hidden rows or columns, in a notice


def is_workbook(data: bytes) -> bool:
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError("The file is an old .xls workbook, or has a password. Save it as .xlsx or CSV.", "file")
    return data.startswith(b"PK\x03\x04")


def workbook_grids(data: bytes, limit: int) -> tuple[list[Grid], list[str]]:
    """A grid for each sheet, and the names of the hidden ones. `limit` is that on the file's size, in bytes."""
    import openpyxl

    with _damage_refused():
        archive = Archive(data, limit)
        load = partial(openpyxl.load_workbook, read_only=True, keep_links=False)
        sheets = load(io.BytesIO(archive.data), data_only=True).worksheets
        if len(sheets) > MAX_SHEETS:
            raise InputError(f"The workbook has more than {MAX_SHEETS} sheets, which is the limit.", "file")
        looks = [archive.appearance(sheet._worksheet_path) for sheet in sheets]
        has_uncomputed = any(each.has_uncomputed for each in looks)
        formulas = load(io.BytesIO(archive.data)).worksheets if has_uncomputed else [None] * len(sheets)
    grids = []
    for sheet, written, appearance in zip(sheets, formulas, looks, strict=True):
        reader = _SheetReader(sheet, written, appearance, archive.is_stale, MAX_UNPACKED * limit)
        sample = [row for row in reader.rows(1, SAMPLE) if not is_empty(row.cells)]
        grids.append(Grid(sample, reader.rows, sheet=sheet.title, notices=reader.notices))
    return grids, [sheet.title for sheet in sheets if sheet.sheet_state != "visible"]


@contextmanager
def _damage_refused() -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of styles and extensions that openpyxl does not know
            yield
    except (InputError, ImportError):
        raise
    except Exception:  # zipfile, zlib, the XML parser and openpyxl each have their own
        raise InputError("The workbook is damaged. Save it again, as .xlsx or CSV.", "file") from None


class _SheetReader:
    """`values` and `formulas` are openpyxl's two readings of one sheet, and `room` is the most characters to read."""

    def __init__(self, values: Any, formulas: Any, appearance: Appearance, is_stale: bool, room: int) -> None:
        self.values, self.formulas, self.appearance, self.is_stale, self.room = (
            values,
            formulas,
            appearance,
            is_stale,
            room,
        )
        # Of what has been read so far.
        self.hidden_lines, self.hidden_columns = set[int](), set[int]()

    def rows(self, first: int, last: int | None = None) -> Iterator[Row]:
        """The rows that show. With no `last` they are the data, where a merged cell fills those that it covers."""
        starting: dict[int, list[Merged]] = defaultdict(list)
        for each in self.appearance.merged if last is None else ():
            starting[each.top].append(each)
        covering: dict[int, tuple[str, int]] = {}  # by column: a merged cell's text, and its last line
        for line, cells in islice(self._all_rows(), first - 1, last):
            for each in starting.get(line, ()):
                text = cells[each.left] if each.left < len(cells) else ""
                right = (
                    min(each.right, each.left + SAMPLE) if is_number(text) else each.left
                )  # words span as a title does
                covering |= dict.fromkeys(range(each.left, right + 1), (text, each.bottom))
            covering = {at: merged for at, merged in covering.items() if merged[1] >= line}
            if any(cells):
                cells += [""] * (max(covering, default=0) + 1 - len(cells))
                cells = self._shown(line, [covering[at][0] if at in covering else e for at, e in enumerate(cells)])
            if any(cells):
                yield Row(line, trimmed(cells))

    def notices(self) -> list[str]:
        """What was left out of the rows that have been read."""
        from openpyxl.utils import get_column_letter

        hidden = {
            "row": [str(line) for line in sorted(self.hidden_lines)],
            "column": [get_column_letter(at + 1) for at in sorted(self.hidden_columns)],
        }
        return [f"Hidden, and so left out: {word}{'s' * (len(e) > 1)} {_some(e)}." for word, e in hidden.items() if e]

    def _shown(self, line: int, cells: list[str]) -> list[str]:
        if line in self.appearance.hidden_lines:
            self.hidden_lines.add(line)
            return []
        hidden = self.appearance.hidden_columns
        self.hidden_columns.update(at for at, cell in enumerate(cells) if cell and at in hidden)
        return [cell for at, cell in enumerate(cells) if at not in hidden]

    def _all_rows(self) -> Iterator[tuple[int, list[str]]]:
        for each in filter(None, (self.values, self.formulas)):
            each.reset_dimensions()  # some programs state them wrongly
        pairs = zip(self.values.iter_rows(), self.formulas.iter_rows() if self.formulas else repeat(()), strict=False)
        room, line = self.room, 0
        while True:
            with _damage_refused():
                block = [self._cells(values, written) for values, written in islice(pairs, SAMPLE)]
            if not block:
                return
            for cells in block:
                room, line = room - _CELL * (len(cells) + 1) - sum(map(len, cells)), line + 1
                if room < 0 or line > _LAST_ROW:
                    raise InputError("The sheet has too many cells. Copy the table alone to a new workbook.", "file")
                yield line, cells

    def _cells(self, values: Sequence[Any], written: Sequence[Any]) -> list[str]:
        """A formula without its value reads as its text, so that it cannot pass for nothing or for 0."""
        cells = ["" if cell.value is None else cell_text(cell) for cell in values]
        for at, cell in enumerate(written):
            stored = values[at].value
            if (
                cell.data_type == "f"
                and values[at].data_type == "n"
                and (stored is None or (self.is_stale and not stored))
            ):
                cells[at] = Uncomputed(cell.value if isinstance(cell.value, str) else "=…")
        return cells


def _some(names: list[str]) -> str:
    more = len(names) - _NAMED
    return ", ".join(names[:_NAMED]) + (f" and {more} more" if more > 0 else "")
