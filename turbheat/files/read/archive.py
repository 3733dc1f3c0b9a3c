"""A workbook's archive: whether it is safe to open, and what openpyxl's quick reader does not say of it."""

import io
import re
import zipfile
from typing import NamedTuple

from turbheat.base.errors import InputError

MAX_UNPACKED = 20  # times the limit on the file's size
MAX_RATIO = 100  # of the unpacked size to the file's; spreadsheets reach about 20
_SMALL = 2_000_000  # bytes, unpacked: harmless at any ratio
_MOST_PARTS = 5000
_LAST_COLUMN = 16_384  # of any spreadsheet
# Some programs give every tag a prefix, as in <x:row>.
_TAG = re.compile(rb"<(?:\w+:)?(row|col|mergeCell)\b([^<>]*)>")
_ATTRIBUTE = re.compile(rb"""(\w+)=["']([^"']*)""")
_RANGE = re.compile(rb"([A-Z]{1,3})(\d{1,7}):([A-Z]{1,3})(\d{1,7})")
_WITHOUT_VALUE = re.compile(
    rb"(?:</|<(?=[^<>]*/>))(?:\w+:)?f\b[^<>]*>\s*(?:<(?:\w+:)?v\s*/?>\s*(?:</(?:\w+:)?v>\s*)?)?</(?:\w+:)?c>"
)
_ZERO_VALUE = re.compile(rb"</(?:\w+:)?f>\s*<(?:\w+:)?v>0<")
_STALE = re.compile(rb"""fullCalcOnLoad=["'](?:1|true)""")
_STRICT = re.compile(rb"http://purl\.oclc\.org/ooxml/(\w+)/")


class Merged(NamedTuple):
    """Lines count from 1, and columns from 0."""

    top: int
    bottom: int
    left: int
    right: int


class Appearance(NamedTuple):
    hidden_lines: set[int]
    hidden_columns: set[int]
    merged: list[Merged]
    has_uncomputed: bool  # whether some formula may lack its value


class Archive:
    def __init__(self, data: bytes, limit: int) -> None:
        """Refuses what would fill the memory. zipfile never gives more of a part than its stated size."""
        self._zip = zipfile.ZipFile(io.BytesIO(data))
        parts = self._zip.infolist()
        books = [part.filename for part in parts if part.filename.endswith("workbook.xml")]
        if "[Content_Types].xml" not in self._zip.namelist() or not books:
            raise InputError("The file is an archive, but not an .xlsx workbook. Save it as .xlsx or CSV.", "file")
        size, most = sum(part.file_size for part in parts), min(MAX_UNPACKED * limit, MAX_RATIO * len(data))
        if size > max(most, _SMALL) or len(parts) > _MOST_PARTS:
            raise InputError(
                f"The workbook unpacks to {size / 1e6:.0f} MB in {len(parts)} parts, which is too much for a file of "
                "its size. Save the sheet as CSV.",
                "file",
            )
        for part in parts:
            if part.filename.endswith((".xml", ".rels")) and b"<!ENTITY" in self._zip.read(part).replace(b"\0", b""):
                raise ValueError("No spreadsheet writes entities, which can expand without bound.")
        book = self._zip.read(books[0])
        # A program that computes nothing, such as XlsxWriter, stores 0 for a formula and asks for it to be computed.
        self.is_stale = bool(_STALE.search(book))
        self.data = self._in_usual_namespaces() if _STRICT.search(book) else data

    def _in_usual_namespaces(self) -> bytes:
        """A "Strict Open XML" workbook differs in its namespaces, which openpyxl does not know."""
        with zipfile.ZipFile(data := io.BytesIO(), "w") as copy:
            for name in dict.fromkeys(self._zip.namelist()):
                copy.writestr(name, _STRICT.sub(rb"http://schemas.openxmlformats.org/\1/2006/", self._zip.read(name)))
        return data.getvalue()

    def appearance(self, path: str) -> Appearance:
        """What is hidden and merged on the sheet whose part has this path."""
        markup, line = self._zip.read(path), 0
        has_uncomputed = bool(_WITHOUT_VALUE.search(markup) or (self.is_stale and _ZERO_VALUE.search(markup)))
        found = Appearance(set(), set(), [], has_uncomputed)
        for tag in _TAG.finditer(markup):
            attributes = dict(_ATTRIBUTE.findall(tag[2]))
            is_hidden = attributes.get(b"hidden") in (b"1", b"true")
            if tag[1] == b"row":
                line = int(attributes.get(b"r", line + 1))
                found.hidden_lines.update([line] * is_hidden)
            elif tag[1] == b"col" and is_hidden and len(found.hidden_columns) < _LAST_COLUMN:
                first, last = max(int(attributes[b"min"]), 1), min(int(attributes[b"max"]), _LAST_COLUMN)
                found.hidden_columns.update(range(first - 1, last))
            elif ends := _RANGE.fullmatch(attributes.get(b"ref", b"")):
                found.merged.append(Merged(int(ends[2]), int(ends[4]), _column(ends[1]), _column(ends[3])))
        return found


def _column(letters: bytes) -> int:
    """0 for A, and 26 for AA."""
    return sum(26**place * (letter - ord("A") + 1) for place, letter in enumerate(reversed(letters))) - 1
