"""What the page's editor shows of a table: its first rows, each column's meaning, and the values that have none."""

from collections.abc import Collection, Mapping
from typing import Any

from turbheat.base.units import NUMBER
from turbheat.files.match.columns import Columns
from turbheat.files.match.questions import AVERAGED, Question, lookalikes
from turbheat.files.match.spellings import FAMILIES
from turbheat.files.rig.readings import INSTRUMENTS, PER_RUN
from turbheat.inputs.declared import Input, Number

FIRST_ROWS = 4
EDITED_ROWS = 60  # of a table whose cells can be corrected; and as many again of those that need it
MOST_COLUMNS = 80  # unless a later one is read, or in doubt
_LONGEST = 60  # characters of a cell
_FACTORS = {1.0: "", 1e3: "×1000", 1e4: "×10⁴", 1e5: "×10⁵"}  # the units of a pure number


def editor(
    columns: Columns,
    used: Collection[str],
    question: Question | None = None,
    wanted: Collection[str] = (),
    defaults: Mapping[str, str] | None = None,
    flagged: Mapping[int, str] | None = None,
    runs: Mapping[int, int] | None = None,
) -> dict[str, Any]:
    """`wanted` are inputs that deserve a box though nothing stops for them, as do those that take `defaults`.

    With `flagged`, which says of some rows "fault" or "warning", the cells can be corrected. `runs` numbers the rows.
    """
    sheet, layout, defaults = columns.sheet, columns.sheet.layout, defaults or {}
    suggestions, missing = (question.suggestions, question.missing) if question else ({}, ())
    read = {at: name for name, positions in columns.positions.items() for at in positions}
    shown = [at for at in range(len(sheet.titles)) if at < MOST_COLUMNS or at in read or at in suggestions]
    fixed = [name for name, each in columns.fixed.items() if name in used or each.is_stated]
    # What a column may hold gets no box until the columns are settled.
    covered = {*PER_RUN, *(name for family in FAMILIES if set(family) & set(suggestions.values()) for name in family)}
    lacking = [name for name in missing if name not in covered and not lookalikes(columns, name, used)]
    boxes = dict.fromkeys([*fixed, *lacking, *wanted, *defaults])
    listed = set(range(min(len(sheet.rows), FIRST_ROWS if flagged is None else EDITED_ROWS)))
    listed |= {*sorted(flagged or ())[:EDITED_ROWS], *columns.corrected}
    return {
        "columns": [_column(columns, at, read.get(at, ""), used, suggestions.get(at)) for at in shown],
        "lines": [
            {
                "index": at,
                "line": sheet.rows[at].line,
                "run": at + 1 if runs is None else runs.get(at, ""),
                "state": (flagged or {}).get(at, ""),
                "cells": [sheet.rows[at].cells[position][:_LONGEST] for position in shown],
            }
            for at in sorted(listed)
        ],
        "rowWord": sheet.row_word,
        "isEditable": flagged is not None,
        "rows": len(sheet.rows),
        "inputs": [_input(each, each.name in columns.vocabulary.inputs) for each in columns.inputs.values()],
        "boxes": [
            _box(columns, name, name in missing, defaults.get(name, ""))
            for name in boxes
            if name not in columns.positions
        ],
        "sheets": sheet.sheets,
        "sheet": layout.grid.sheet,
        "headerLine": layout.line,
        "inRows": layout.in_rows,
    }


def _column(columns: Columns, at: int, name: str, used: Collection[str], suggestion: str | None) -> dict[str, Any]:
    guess, sheet = columns.guesses[at], columns.sheet
    if suggestion is not None:
        name = suggestion
    units = {each: unit for each in columns.vocabulary.inputs if (unit := columns.unit_for(at, each))}
    if guess and guess.name == name and (own := guess.unit or _FACTORS.get(guess.scale)):
        units[name] = own
    return {
        "position": at,
        "title": (sheet.titles[at] or sheet.header[at])[:_LONGEST] or f"Column {at + 1}",
        "name": name,
        "units": units,  # what its header shows, for each meaning that it might be given
        "state": "doubt" if suggestion is not None else "read" if name in used else "idle" if name else "unused",
    }


def _input(each: Input, has_column: bool) -> dict[str, Any]:
    found = {"name": each.name, "label": each.label, "hasColumn": has_column, "isOfView": each in INSTRUMENTS}
    if not isinstance(each, Number):
        return found | ({"options": dict(each.options)} if each.options else {"hint": each.allowed})
    units = tuple(_FACTORS.values()) if each.quantity is NUMBER else tuple(each.quantity.units)
    return found | {
        "symbol": each.symbol,
        "units": units,
        "unit": each.quantity.si
        and (each.usual or each.quantity.si),  # of a bare number in its box, as in a view's form
        "isAveraged": each.name == AVERAGED,
    }


def _box(columns: Columns, name: str, is_missing: bool, default: str) -> dict[str, Any]:
    fixed = columns.fixed.get(name)
    return {
        "name": name,
        "text": fixed.text if fixed else default,
        "origin": fixed.origin if fixed else "the default" if default else "",
        "isMissing": is_missing,
    }
