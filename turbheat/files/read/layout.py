"""Where a grid's header is, what it says, and which way the table runs."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import islice, zip_longest

from turbheat.files.match.header_units import is_dash, is_unit_cell, unbracketed
from turbheat.files.match.headers import Guess, stated_units
from turbheat.files.read.grids import HEADER_WITHIN, Grid, Row, is_bare_number, is_number, trimmed
from turbheat.files.read.text import splittings

Recognise = Callable[[str], Guess | None]
_COMMENT = re.compile(r"\s*(#+|%+|//|!|(?i:variables)\s*=)\s*")


@dataclass(frozen=True)
class Layout:
    grid: Grid
    score: tuple[float, ...]  # the best of a file's layouts is read
    line: int  # of the header; of the first variable, if they are in rows
    first_line: int  # of the data
    header: tuple[str, ...] = ()  # as it is written; nothing if there is none
    titles: tuple[str, ...] = ()  # with what the lines above and below add
    in_rows: bool = False


def layouts(grid: Grid, recognise: Recognise, header_line: int | None, in_rows: bool | None) -> Iterator[Layout]:
    """Each line that could be the header. `header_line` and `in_rows` are the user's word, where given."""
    data = [row for row in grid.sample if _numbers(row.cells) and not _COMMENT.match(row.cells[0])]
    widths = Counter(len(trimmed(row.cells)) for row in data[len(data) // 2 :])  # past any preamble
    width = max(widths, key=lambda each: (widths[each], each), default=0)
    cells = [cell for row in data for cell in row.cells if cell]
    # How well the delimiter suits the data settles a tie.
    suits = round(sum(map(is_bare_number, cells)) / max(len(cells), 1), 1), grid.delimiter != " "
    candidates = [
        index
        for index, row in enumerate(grid.sample)
        if (row.line == header_line if header_line else row.line <= HEADER_WITHIN)
    ]
    for index in candidates if in_rows is not True else ():
        cells = grid.sample[index].cells
        if header_line or _numbers(cells) <= _filled(cells) / 2 or _known(cells, recognise) > 1:
            yield _headed(grid, index, width, recognise, suits)
    wide = (index for index in candidates if _filled(grid.sample[index].cells) >= max(2, 0.6 * (width - 1)))
    for index in islice(wide, 3) if in_rows is not False else ():
        if found := _transposed(grid, index, width, recognise, suits, bool(in_rows)):
            yield found
    if data and not in_rows and not header_line:
        first = next(row for row in data if len(trimmed(row.cells)) == width)
        yield Layout(grid, (0.5 * (width > 1), *suits, 0), first.line, first.line, titles=("",) * width)


def _numbers(cells: list[str]) -> int:
    return sum(map(is_number, cells))


def _filled(cells: list[str]) -> int:
    return sum(map(bool, cells))


def _known(cells: list[str], recognise: Recognise) -> int:
    return len({guess.name for cell in cells if (guess := recognise(cell))})


def _headed(grid: Grid, index: int, width: int, recognise: Recognise, suits: tuple[float, ...]) -> Layout:
    row, below = grid.sample[index], grid.sample[index + 1 :]
    header = titles = own_cells(grid, row, width, below)
    data = next((each for each in below[:4] if _numbers(each.cells) and not _COMMENT.match(each.cells[0])), None)
    taken = 0
    while data and taken < 2 and below[taken] is not data:
        more = own_cells(grid, below[taken], width, below)
        if not (joined := _with_line_below(titles, more, data.cells, recognise)):
            break
        if not all(is_unit_cell(cell) for cell in more if cell):
            header = joined
        titles, taken = joined, taken + 1
    if index and grid.sample[index - 1].line == row.line - 1 and grid.delimiter != " ":
        titles = _with_line_above(titles, grid.sample[index - 1].cells, recognise)
    known, numbers = _known(titles, recognise), sum(map(is_bare_number, header))
    heads_data = data is not None and not numbers and 0.6 * _filled(data.cells) <= _filled(titles) and width > 1
    heads_data = heads_data and len(titles) <= 2 * width and _filled(titles) >= 0.4 * width
    if grid.delimiter == " ":  # a title's words lose to a real header
        heads_data = heads_data and len(titles) == width
        known *= heads_data or 2 * known > len(titles)
    score = known + 1.5 * heads_data - 0.6 * numbers + 0.1 * taken - 0.5 * all(map(is_unit_cell, filter(None, header)))
    if data and below[taken] is not data:
        score -= 0.2  # something else stands between it and the data
    first_line = below[taken].line if taken < len(below) else row.line + 1 + sum(cell.count("\n") for cell in row.cells)
    return Layout(grid, (score, *suits, row.line), row.line, first_line, tuple(header), tuple(titles))


def own_cells(grid: Grid, row: Row, width: int, below: list[Row]) -> list[str]:
    """A header's cells, without the mark of a comment, and split as its data are."""
    cells = trimmed(row.cells)
    if not grid.lines:
        return cells
    line = grid.text_of(row)
    comment = _COMMENT.match(line)
    if len(cells) == width:
        # A lone # heads a column of run numbers, or else it only marks a comment.
        is_mark = comment and grid.delimiter == " " and cells[0] == comment[1]
        if not is_mark or all(re.fullmatch(r"\d{1,3}|#.*", each.cells[0]) for each in below[:5]):
            return cells
    elif not comment and grid.delimiter != " ":
        return cells
    ways = [trimmed(each) for each in splittings(line[comment.end() :] if comment else line)]
    fitting = next((each for each in ways if len(each) == width), None)
    if fitting or (comment and grid.delimiter == " "):
        return [cell.strip('"') for cell in fitting or ways[-1]]
    return cells


def _joined(upper: str, lower: str) -> str:
    if not (upper and is_unit_cell(lower)):
        return f"{upper} {lower}".strip()
    unit = unbracketed(lower)
    return upper if is_dash(unit) or unit in stated_units(upper) else f"{upper} [{unit}]"


def _with_line_below(titles: list[str], more: list[str], data: list[str], recognise: Recognise) -> list[str] | None:
    """The header with its second line, if the line holds units or the rest of the names, and is not a bad row."""
    over_numbers = [cell for cell, value in zip(more, data, strict=False) if cell and is_number(value)]
    if not over_numbers or (len(trimmed(more)) == 1 and _COMMENT.match(more[0])):
        return None
    joined = [_joined(upper, lower) for upper, lower in zip_longest(titles, trimmed(more), fillvalue="")]
    has_units = any(is_unit_cell(cell) or (stated_units(cell) and cell[-1] in ")]") for cell in over_numbers)
    is_title = _filled(titles) < 0.6 * _filled(data)
    if is_title and not all(map(is_unit_cell, over_numbers)):
        return None
    if has_units and _known(more, recognise) <= _known(titles, recognise):
        # Beside a unit, text that is not understood is a unit too, and is asked about.
        pairs = zip_longest(titles, trimmed(more), joined, fillvalue="")
        return [
            f"{upper} [{unbracketed(lower)}]" if lower and recognise(upper) and not recognise(both) else both
            for upper, lower, both in pairs
        ]
    together, upper, lower = (_known(cells, recognise) for cells in (joined, titles, more))
    return joined if not is_title and together >= upper and (together > lower or not lower) else None


def _with_line_above(titles: list[str], above: list[str], recognise: Recognise) -> list[str]:
    """A line of groups, such as Hot stream or Temperatures (K), each of which spans the columns up to the next."""
    if _numbers(above) or (_filled(above) < 2 and above[0]):
        return titles
    counts, found, group = Counter(titles), [], ""
    for cell, title in zip_longest(above[: len(titles)], titles, fillvalue=""):
        group = cell or group
        own, ways = recognise(title), [_joined(group, title), *(_joined(title, unit) for unit in stated_units(group))]
        both, meant = next(((way, e[:2]) for way in ways if (e := recognise(way)) and not e.doubt), ("", None))
        adds = both and title and (not own or meant != own[:2])
        found.append(both if adds else ways[0] if title and counts[title] > 1 else title)
    return found


def _transposed(
    grid: Grid, index: int, width: int, recognise: Recognise, suits: tuple[float, ...], stated: bool
) -> Layout | None:
    """Variables in rows: from this row on, each starts with its name and runs across the table."""
    rows = grid.sample[index:]
    start = next(position for position, cell in enumerate(rows[0].cells) if cell)
    wide = [row.cells[start:] for row in rows if _filled(row.cells) >= 0.6 * (width - start)]
    if len(wide) < (1 if stated else 2):
        return None
    names = [cells[0] if cells else "" for cells in wide]
    # Names that come again and again, such as H, M and L, are the levels of a setting.
    if not stated and (any(map(is_bare_number, names)) or len(set(filter(None, names))) < 0.7 * _filled(names)):
        return None
    variables = [cells for cells in wide if cells and 2 * _numbers(cells[1:]) >= max(_filled(cells[1:]), 1)]
    known = _known([cells[0] for cells in variables], recognise)
    # With no name known, only a first row of numbers shows that the names are not across the top.
    is_numbered = _numbers(wide[0][1:]) == _filled(wide[0][1:]) and len(set(names)) == len(names)
    score = (known + 1.4 if known > 1 else 1.0 * is_numbered) + stated
    return Layout(grid, (score, *suits, -rows[0].line), rows[0].line, rows[0].line, in_rows=True)
