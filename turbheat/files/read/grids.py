"""Rows of cells, as a text file or a workbook holds them, before anything is known of their meaning."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

HEADER_WITHIN = 50  # lines
SAMPLE = 70  # lines that are searched for the header, and for the data that it heads
_NUMBER = re.compile(
    r"[+\-−–]? ?[.,]?\d[\d.,'’ \u00a0\u202f]*([eE][+-]?\d+)?(?P<unit> ?[^\d\s.,;:|+\-/][^;|\t]{0,14})?"
)
_RULE = re.compile(r"[-=:_+| ]*")


class Stored(str):
    """A number that a workbook holds as a number, so that its point is surely a decimal point."""

    __slots__ = ()


class Uncomputed(str):
    """A workbook's formula that was saved without its value."""

    __slots__ = ()


class Row(NamedTuple):
    line: int
    cells: list[str]
    fault: str = ""


@dataclass(frozen=True)
class Grid:
    """One way to see a file: its text split at one delimiter, or one sheet of a workbook."""

    sample: list[Row]  # the first rows that hold anything
    rows_from: Callable[[int], Iterator[Row]]  # from a line to the end
    delimiter: str = ""
    sheet: str = ""
    lines: tuple[str, ...] = ()  # the sample's text, before it was split
    notices: Callable[[], list[str]] = list  # on the rows that have been read

    def text_of(self, row: Row) -> str:
        return self.lines[row.line - 1] if row.line <= len(self.lines) else (self.delimiter or "\t").join(row.cells)


def is_number(cell: str) -> bool:
    """Whether a cell looks like a number, perhaps with a unit. What number it is, `inputs.numbers` says."""
    return len(cell) <= 40 and bool(_NUMBER.fullmatch(cell))


def is_bare_number(cell: str) -> bool:
    return is_number(cell) and not unit_after_number(cell)


def unit_after_number(cell: str) -> str:
    match = _NUMBER.fullmatch(cell[:40])
    return (match["unit"] or "").strip() if match else ""


def is_empty(cells: list[str]) -> bool:
    """A row with nothing in it, or only a rule such as Markdown puts under a header."""
    if not any(cells):
        return True
    first = cells[0] or next(filter(None, cells))
    return first.startswith("```") or (first.startswith(("--", "==", ":-", "+-")) and all(map(_RULE.fullmatch, cells)))


def trimmed(cells: list[str]) -> list[str]:
    end = len(cells)
    while end and not cells[end - 1]:
        end -= 1
    return cells[:end]
