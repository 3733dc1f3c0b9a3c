"""A table that is text: its encoding, and its rows under each delimiter that it might have."""

import codecs
import csv
import io
import re
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import chain, islice
from typing import Any

from turbheat.base.errors import InputError
from turbheat.base.text import quoted
from turbheat.files.read import fluent
from turbheat.files.read.grids import SAMPLE, Grid, Row, is_empty

DELIMITERS = "\t;,| "
# The page's menu; the command line takes any name that Python knows.
ENCODINGS = {
    "utf-8": "Unicode (UTF-8)",
    "utf-16": "Unicode (UTF-16)",
    "cp1252": "Western (Windows-1252)",
    "cp1250": "Central European (Windows-1250)",
    "cp1251": "Cyrillic (Windows-1251)",
    "cp1253": "Greek (Windows-1253)",
    "cp1254": "Turkish (Windows-1254)",
    "cp1255": "Hebrew (Windows-1255)",
    "cp1256": "Arabic (Windows-1256)",
    "cp1257": "Baltic (Windows-1257)",
    "cp874": "Thai (Windows-874)",
    "gb18030": "Simplified Chinese (GBK)",
    "cp950": "Traditional Chinese (Big5)",
    "cp932": "Japanese (Shift JIS)",
    "cp949": "Korean (EUC-KR)",
    "koi8_r": "Cyrillic (KOI8-R)",
    "cp866": "Cyrillic (DOS 866)",
    "cp850": "Western (DOS 850)",
    "mac_roman": "Western (Mac Roman)",
}
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_NOT_TEXT = {b"%PDF": "a PDF", b"\x89PNG": "a picture", b"\xff\xd8\xff": "a picture", b"\x1f\x8b": "compressed"}
_LONGEST_LINE = 10_000  # characters of a line that the search for the header looks at
_END = "\ufeff"  # which has been taken out of the text
_LINES_OF_A_CELL = 8  # in the sample


def decode(data: bytes, encoding: str | None) -> tuple[str, list[str]]:
    """The text, and a notice if its encoding is a guess."""
    for mark, kind in _NOT_TEXT.items():
        if data.startswith(mark):
            raise InputError(f"The file is {kind}, not a table. Give CSV or other text, or an .xlsx workbook.", "file")
    encoding = encoding or next((name for mark, name in _MARKS.items() if data.startswith(mark)), None)
    if not encoding and data[:200].count(0) > len(data[:200]) / 5:  # UTF-16 without its mark
        encoding = "utf-16-le" if data[1:200:2].count(0) > data[:200:2].count(0) else "utf-16-be"
    try:
        return data.decode(encoding or "utf-8"), []
    except UnicodeError:
        if encoding:
            raise InputError(f"The file is not text in {encoding}. Save it as CSV in UTF-8.", "file") from None
    except (LookupError, ValueError):
        raise InputError(f"encoding must be a name such as cp1251, not {quoted(encoding)}.", "encoding") from None
    text = data.decode("utf-8", errors="replace")
    if 2 * text.count("\ufffd") <= len(text) - len(text.encode("ascii", errors="ignore")):
        return text, ["The file is UTF-8 but for some bytes, which are read as \ufffd."]
    notice = (
        "The file is not UTF-8, and was read as Windows-1252. If its letters come out wrong, name its encoding, "
        "or save it as UTF-8."
    )
    return data.decode("cp1252", errors="replace"), [notice]


def text_grids(text: str) -> list[Grid]:
    """The text as each delimiter splits it."""
    lines = io.StringIO(fluent.as_table(text).replace("\ufeff", "").replace("\0", "").rstrip("\x1a"), newline=None)
    head = tuple(line[:_LONGEST_LINE] for line in islice(lines, SAMPLE))
    delimiters = [each for each in DELIMITERS if each == "," or any(each in line for line in head)]
    return [Grid(_sample(head, each), partial(_rows, lines, each), each, lines=head) for each in delimiters]


def splittings(line: str) -> Iterator[list[str]]:
    """The ways to split a header that does not follow its data's delimiter, as one in a comment may not."""
    for delimiter in "\t;,|":
        yield _split([line], delimiter)
    yield re.split(r"\s{2,}|\t", line.strip())
    yield re.findall(r'(?:"[^"]*"|[^\s(\[]+)(?:\s*(?:\([^)]*\)|\[[^\]]*\]))?', line)  # a unit stays with its name


def _reader(lines: Iterable[str], delimiter: str, strict: bool = False) -> Any:
    if delimiter == " ":
        lines = (line.replace("\t", " ").strip() + "\n" for line in lines)
    return csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=strict)


def _split(lines: Iterable[str], delimiter: str) -> list[str]:
    return [cell.strip() for cell in next(_reader(lines, delimiter), [])]


def _sample(lines: tuple[str, ...], delimiter: str) -> list[Row]:
    """A quotation mark that a title leaves open spoils only its own line."""
    rows, index = [], 0
    while index < len(lines):
        reader = _reader(lines[index : index + _LINES_OF_A_CELL], delimiter, strict=True)
        try:
            next(reader)
            count = reader.line_num
        except csv.Error:
            count = 1
        cells = _split(lines[index : index + count], delimiter)
        if not is_empty(cells):
            rows.append(Row(index + 1, cells))
        index += count
    return rows


def _rows(lines: io.StringIO, delimiter: str, first: int) -> Iterator[Row]:
    lines.seek(0)
    # A quotation mark that is left open takes in the rest of the file, and then this mark of its end.
    reader, line = _reader(chain(islice(lines, first - 1, None), [_END]), delimiter), first
    try:
        for cells in reader:
            if cells and _END in cells[-1]:
                cells[-1] = cells[-1].replace(_END, "").strip()
                if "\n" in cells[-1] and delimiter in cells[-1]:
                    raise csv.Error
            yield Row(line, [cell.strip() for cell in cells])
            line = first + reader.line_num
    except csv.Error:
        raise InputError(f"Line {line}: a quotation mark is not closed, or a cell is too long.", "file") from None
