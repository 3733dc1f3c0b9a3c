"""A file may hold several blocks of rows, each under a header. Those that match the first are one table."""

from bisect import bisect
from collections import defaultdict
from collections.abc import Iterator

from turbheat.base.text import plain
from turbheat.files.match.header_units import kind, unbracketed
from turbheat.files.match.headers import Rank, stated_units
from turbheat.files.read.grids import Row, is_bare_number, is_empty, is_number, trimmed
from turbheat.files.read.layout import Layout, Recognise, own_cells
from turbheat.files.read.preamble import Statement, statements_of

_OTHER_TABLE = "A table with other columns begins on line {}. Split the file there."


def best_layout(found: list[Layout], recognise: Recognise) -> Layout:
    """Of two sheets that are as good, the first is read, and so is the first of two blocks with the same inputs."""

    def inputs(layout: Layout) -> set[str]:
        return {guess.name for title in layout.titles if (guess := recognise(title))}

    best = max(found, key=lambda each: each.score[: 1 if each.grid.sheet else None])
    same_grid = [each for each in found if each.grid is best.grid]
    best = max(same_grid, key=lambda each: each.score)
    for earlier in same_grid:
        if earlier.score[0] > best.score[0] - 0.5 and inputs(earlier) == inputs(best) != set():
            between = (row for row in best.grid.sample if earlier.first_line <= row.line < best.line)
            if any(sum(map(is_number, row.cells)) >= len(inputs(best)) / 2 + 0.5 for row in between):
                return earlier
    return best


def filled_rows(layout: Layout) -> Iterator[Row]:
    return (row for row in layout.grid.rows_from(layout.first_line) if not is_empty(row.cells))


def is_comment(row: Row, layout: Layout) -> bool:
    """In `#3, 5e4, 0.7`, the first cell is a run's number."""
    cells = row.cells
    if cells[0][:1] not in ("#", "%"):
        return False
    return (layout.grid.delimiter == " " and not cells[0][1:].isdigit()) or not any(map(is_number, cells))


class Body:
    """The rows below a header. Between them the header may come again, and so may a value from above it."""

    def __init__(self, layout: Layout, above: list[Statement], recognise: Recognise) -> None:
        self.layout, self.recognise = layout, recognise
        self.known = sum(bool(recognise(title)) for title in layout.titles)
        below = (row.cells for row in layout.grid.sample if row.line >= layout.first_line)
        self.numeric = {at for cells in below for at, cell in enumerate(cells) if is_number(cell)}
        headed = {self._name(title) for title in layout.titles} | {""}
        self.above = {name: each for each in reversed(above) if (name := self._name(each[0])) not in headed}
        self.restated: dict[str, list[tuple[int, str]]] = defaultdict(list)  # by input: each line and its value

    def rows(self) -> Iterator[Row]:
        """Below another header the columns mean other things, so its rows are refused."""
        fault, follows_header = "", False
        for row in filled_rows(self.layout):
            is_same = self._compare(row, follows_header)
            follows_header = bool(is_same)
            if is_same is not None:
                fault = "" if is_same else _OTHER_TABLE.format(row.line)
            if not (is_same or self._restates(row) or is_comment(row, self.layout)):
                yield row._replace(fault=fault) if fault else row

    def added_columns(self, rows: list[Row]) -> dict[str, list[str]]:
        """By title, the cells of each value that changes between the rows."""
        found = {}
        for name, changes in self.restated.items():
            title, first = self.above[name]
            lines, values = [line for line, _ in changes], [first, *(value for _, value in changes)]
            if len(set(values)) > 1:
                found[title] = [values[bisect(lines, row.line)] for row in rows]
        return found

    def _name(self, title: str) -> str:
        guess = self.recognise(title)
        return guess.name if guess and guess.rank >= Rank.WORDS and not guess.doubt else ""

    def _compare(self, row: Row, follows_header: bool) -> bool | None:
        """Whether a header, or its row of units, is the table's own. None is for a row that is neither."""
        cells, titles = row.cells, self.layout.titles
        if any(cell[:1].isdigit() and is_number(cell) for cell in cells):  # the quick test first, for long tables
            return None
        if is_comment(row, self.layout):
            cells = own_cells(self.layout.grid, row, len(titles), [row])
            is_header = len(cells) == len(titles) and sum(bool(self.recognise(e)) for e in cells) >= max(2, self.known)
        else:
            is_header = sum(bool(self.recognise(cells[at])) for at in self.numeric if at < len(cells)) > 1
        if is_header:
            return list(map(plain, trimmed(cells))) == list(map(plain, trimmed(list(self.layout.header))))
        pairs = [(unbracketed(cell), title) for cell, title in zip(cells, titles, strict=False)]
        if follows_header and (units := [(unit, title) for unit, title in pairs if kind(unit)]):
            return all(unit in stated_units(title) for unit, title in units)
        return None

    def _restates(self, row: Row) -> bool:
        if not self.above or is_number(row.cells[0]):
            return False
        found = statements_of(row, self.layout.grid)
        is_note = found and not plain("".join(row.cells)).startswith(plain(found[0][0]))  # at the end of a run
        found = [(title, text) for title, text in found if self._name(title) in self.above and not is_note]
        for title, text in found:
            guess = self.recognise(title)
            is_retitled = title != self.above[self._name(title)][0] and is_bare_number(text)
            value = f"{text} {guess.unit}".strip() if guess and is_retitled else text
            self.restated[self._name(title)].append((row.line, value))
        return bool(found)
