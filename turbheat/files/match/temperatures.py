"""The unit of a table's bare temperatures. They are in °C unless the user says otherwise, or they look like kelvin."""

from collections.abc import Collection, Iterator
from contextlib import suppress
from typing import TYPE_CHECKING

from turbheat.base.errors import InputError
from turbheat.base.messages import Message, input_names, joined
from turbheat.base.units import TEMPERATURE
from turbheat.files.read.grids import unit_after_number
from turbheat.inputs.likely_units import TEMPERATURES, looks_like_kelvin

if TYPE_CHECKING:
    from turbheat.files.match.columns import Columns


def confirm_temperatures(columns: "Columns", used: Collection[str]) -> None:
    """Ask which unit is meant where bare temperatures look like kelvin, and say so where only some have a unit.

    A column that has an input's own name, as a program writes it, is known to be in °C, and gets only a notice.
    """
    names = [name for name in used if getattr(columns.inputs.get(name), "quantity", None) is TEMPERATURE]
    places = sorted(at for name in names for at in columns.positions.get(name, ()))
    bare = [at for at in places if not columns.meaning(at).unit and not all(map(unit_after_number, columns.cells(at)))]
    bare_values = [name for name in names if name in columns.fixed and columns.fixed[name].is_bare]
    if TEMPERATURES.name in columns.fixed or not (bare or bare_values):
        return
    subjects = joined([*map(columns.title, bare[:8]), input_names(bare_values, ", ")], ", ", " and ")
    coldest = min(_numbers(columns, names, places), default=0)
    if looks_like_kelvin(coldest, _fluid(columns)):
        text = "No unit is given for {subjects}, and the coldest, {coldest:.6}, looks like kelvin. {what}"
        if any(columns.sheet.titles[at] != columns.meaning(at).name for at in bare):
            message = Message(text, subjects=subjects, coldest=coldest, what="Say which unit is meant.")
            raise columns.asking(message, [TEMPERATURES.name], {})
        columns.notice(Message(text, subjects=subjects, coldest=coldest, what="They are taken in °C."))
    elif (
        bare and (other := next((at for at in places if columns.meaning(at).unit not in ("", "°C")), None)) is not None
    ):
        stated = f"{columns.title(other)} is in {columns.meaning(other).unit}"
        columns.notice(Message("{stated}, but °C is assumed for {subjects}.", stated=stated, subjects=subjects))


def _numbers(columns: "Columns", names: list[str], places: list[int]) -> Iterator[float]:
    """The first rows' temperatures as they are written, whatever their unit."""
    yield from (float(columns.fixed[name].value) for name in names if name in columns.fixed)
    for at in places:
        for row in columns.sheet.rows[:50]:
            with suppress(InputError):
                yield float(TEMPERATURE.reading(float(columns.parsed(at, row)), columns.meaning(at).unit or "°C"))


def _fluid(columns: "Columns") -> object:
    with suppress(InputError):
        return columns.value("fluid", columns.sheet.rows[0]) if "fluid" in columns.names else None
    return None
