"""Tells the user how a table was read: each column, each value for every row, and what was passed over."""

from collections.abc import Collection
from typing import TYPE_CHECKING

from turbheat.base import units
from turbheat.base.text import brief
from turbheat.files.match.header_units import kind
from turbheat.files.match.headers import stated_units, words_of
from turbheat.files.match.questions import listed
from turbheat.files.match.temperatures import confirm_temperatures
from turbheat.files.read.grids import is_number, unit_after_number
from turbheat.inputs.declared import Number
from turbheat.inputs.likely_units import TEMPERATURES

if TYPE_CHECKING:
    from turbheat.files.match.columns import Columns


def confirm(columns: "Columns", used: Collection[str]) -> None:
    """Check the units of the `used` inputs, and note the columns that are passed over. It may raise a Question."""
    confirm_temperatures(columns, used)
    taken = {at for name in used for at in columns.positions.get(name, ())} | columns.stated.keys()
    passed = [at for at in range(len(columns.guesses)) if at not in taken and _is_physics(columns, at)]
    if passed:
        more = [f"{len(passed) - 8} more"] * (len(passed) > 8)
        columns.notice(
            f"Passed over, though they look like physics: {listed([*map(columns.title, passed[:8]), *more], 'and')}."
            if passed[1:]
            else f"Passed over, though it looks like physics: {columns.title(passed[0])}."
        )


def _is_physics(columns: "Columns", at: int) -> bool:
    """Whether a column holds numbers, and has a meaning, a temperature's name, or a unit other than one of time."""
    title, cells = columns.sheet.titles[at][:100], columns.cells(at)
    if 2 * sum(map(is_number, cells)) <= len(cells):
        return False
    kinds = {kind(unit) for unit in (*stated_units(title), unit_after_number(cells[0]))} - {""}
    is_temperature = words_of(title)[:1] == ["t"] and title != "t"
    return "time" not in kinds and bool(kinds or columns.guesses[at] or is_temperature)


def account(columns: "Columns", used: Collection[str]) -> list[tuple[str, str]]:
    """Each header with what it was read as, then each value that holds for every row."""
    lines = []
    for at, header in enumerate(columns.sheet.header):
        name = next((name for name in used if at in columns.positions.get(name, ())), "")
        if name or header or columns.cells(at):
            lines.append((columns.title(at), _read_as(columns, at) if name else "unused"))
    for name, fixed in columns.fixed.items():
        if name in used or fixed.is_stated:
            origin = fixed.origin if name in (*used, TEMPERATURES.name) else "set, but not needed"
            lines.append((f"{name} = {fixed.text}", origin))
    return lines


def _read_as(columns: "Columns", at: int) -> str:
    guess = columns.meaning(at)
    each, count = columns.inputs[guess.name], len(columns.positions[guess.name])
    text = guess.name
    if isinstance(each, Number) and each.quantity.si:
        has_own = all(map(unit_after_number, columns.cells(at))) and columns.cells(at)
        unit = guess.unit or columns.bare_unit(each) or each.quantity.si
        text += " in its cells' units" if has_own else f" in {unit}"
        is_said = each.quantity is units.TEMPERATURE and TEMPERATURES.name in columns.fixed
        text += "" if has_own or guess.unit or is_said else " (assumed)"
    elif guess.unit or guess.scale != 1:
        text += f" in {guess.unit}" if guess.unit else f" times {brief(guess.scale)}"
    if at in columns.given_once:
        return f"{text}, its one value for every row"
    return f"{text}, averaged over {count} columns" if count > 1 else text
