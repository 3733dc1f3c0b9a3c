"""The sheets of an .xlsx workbook. openpyxl is imported late, since the page loads it only for a workbook."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime, time
from functools import partial
from itertools import islice, repeat
from typing import Any

from turbheat.base.errors import InputError
from turbheat.base.units import kind_of
from turbheat.files.read.grids import SAMPLE, Grid, Row, Stored, is_empty, trimmed

MAX_UNPACKED = 20  # times the limit on the file's size
MAX_RATIO = 100  # of the unpacked size to the file's; spreadsheets reach about 20
MAX_SHEETS = 50
_SMALL = 2_000_000  # bytes, unpacked: harmless at any ratio
_LAST_ROW = 1_048_576  # of any spreadsheet
_CELL = 4  # characters that a cell counts for, even if it is empty
_MOST_PARTS = 5000
_UNCOMPUTED = re.compile(rb"</f>\s*(<v\s*/>|<v></v>)?\s*</c>")
_QUOTED = re.compile(r'"([^"]*)"')


def is_workbook(data: bytes) -> bool:
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError("The file is an old .xls workbook, or has a password. Save it as .xlsx or CSV.", "file")
    return data.startswith(b"PK\x03\x04")


def workbook_grids(data: bytes, limit: int) -> tuple[list[Grid], list[str]]:
    """A grid for each sheet, and the names of the hidden ones. `limit` is that on the file's size, in bytes."""
    import openpyxl

    with _damage_refused():
        has_uncomputed = _inspect(data, limit)
        load = partial(openpyxl.load_workbook, read_only=True, keep_links=False)
        sheets = load(io.BytesIO(data), data_only=True).worksheets
        if len(sheets) > MAX_SHEETS:
            raise InputError(f"The workbook has more than {MAX_SHEETS} sheets, which is the limit.", "file")
        formulas = load(io.BytesIO(data)).worksheets if has_uncomputed else [None] * len(sheets)
    grids = []
    for sheet, twin in zip(sheets, formulas, strict=True):
        sample = [row for row in _rows(sheet, twin, limit, 1, SAMPLE) if not is_empty(row.cells)]
        grids.append(Grid(sample, partial(_rows, sheet, twin, limit), sheet=sheet.title))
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


def _inspect(data: bytes, limit: int) -> bool:
    """Refuses what would fill the memory, and says whether a formula lacks its value.

    zipfile never gives more of a part than its stated size, so those sizes can be trusted.
    """
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()
        if "[Content_Types].xml" not in archive.namelist() or not any("workbook" in e.filename for e in parts):
            raise InputError("The file is an archive, but not an .xlsx workbook. Save it as .xlsx or CSV.", "file")
        size, most = sum(part.file_size for part in parts), min(MAX_UNPACKED * limit, MAX_RATIO * len(data))
        if size > max(most, _SMALL) or len(parts) > _MOST_PARTS:
            raise InputError(
                f"The workbook unpacks to {size / 1e6:.0f} MB in {len(parts)} parts, which is too much for a file of "
                "its size. Save the sheet as CSV.",
                "file",
            )
        has_uncomputed = False
        for part in parts:
            with archive.open(part) as stream:
                for block in iter(partial(stream.read, 1 << 22), b""):
                    if part.filename.endswith((".xml", ".rels")) and b"<!ENTITY" in block.replace(b"\0", b""):
                        raise ValueError  # no spreadsheet writes entities, which can expand without bound
                    has_uncomputed = has_uncomputed or bool(_UNCOMPUTED.search(block))
    return has_uncomputed


def _rows(sheet: Any, formulas: Any, limit: int, first: int, last: int | None = None) -> Iterator[Row]:
    """A formula that was saved without its value reads as its text, so that it cannot pass for an empty cell."""
    for each in filter(None, (sheet, formulas)):
        each.reset_dimensions()  # some programs state them wrongly
    pairs = zip(sheet.iter_rows(), formulas.iter_rows() if formulas else repeat(()), strict=False)
    room, line = MAX_UNPACKED * limit, 0  # in characters
    while last is None or line < last:
        with _damage_refused():
            block = [_cells(values, written) for values, written in islice(pairs, SAMPLE)]
        if not block:
            return
        for cells in block:
            room, line = room - _CELL * (len(cells) + 1) - sum(map(len, cells)), line + 1
            if room < 0 or line > _LAST_ROW:
                raise InputError("The sheet has too many cells. Copy the table alone to a new workbook.", "file")
            if line >= first and any(cells):
                yield Row(line, trimmed(cells))


def _cells(values: Sequence[Any], written: Sequence[Any]) -> list[str]:
    cells = ["" if cell.value is None else _text(cell) for cell in values]
    for position, cell in enumerate(written):
        if cell.data_type == "f" and values[position].value is None and values[position].data_type == "n":
            cells[position] = str(cell.value)
    return cells


def _text(cell: Any) -> str:
    """A number keeps the per cent sign or the unit that its format shows."""
    value = cell.value
    if isinstance(value, datetime):
        return value.date().isoformat() if value.time() == time() else value.isoformat(" ")
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value).strip()
    style = cell.number_format
    if "%" in _QUOTED.sub("", style).replace("\\%", ""):
        return Stored(f"{100 * value:.15g}%")
    shown = "".join(_QUOTED.findall(style.partition(";")[0])).strip()
    return Stored(f"{value:.15g} {shown}" if shown and kind_of(shown) else f"{value:.15g}")
