"""Cases like a given one: with some inputs changed, or with other numbers drawn at random."""

import random
from collections.abc import Collection, Mapping

from turbheat.base.errors import InputError
from turbheat.base.text import brief
from turbheat.base.units import TEMPERATURE
from turbheat.inputs.declared import Number
from turbheat.inputs.links import changed_inputs
from turbheat.inputs.spelling import box_unit
from turbheat.report.case import Case

_TRIES = 12
_WIDEST, _WARMEST = 1.5, 8  # how far a number may move: by a factor, or a temperature by so many degrees


def changed(case: Case, changes: Mapping[str, str | float | None]) -> Case | None:
    """None if there is no such case."""
    try:
        values, texts = changed_inputs(type(case), case.spelled, changes)
        return type(case)(values, case.measurements, texts)
    except InputError:
        return None


def another(case: Case, locked: Collection[str], seed: int) -> Case:
    """The same problem with other round numbers, the same law, and no more warnings. Each try strays less."""
    numbers = [each for each in case.inputs if isinstance(each, Number) and case.values.get(each.name)]
    free = [e for e in numbers if (e.slider or e.quantity is TEMPERATURE) and not e.group and e.name not in locked]
    draw = random.Random(seed)
    for attempt in range(_TRIES):
        reach = 1 - attempt / _TRIES
        other = changed(case, {each.name: _moved(case, each, reach * draw.uniform(-1, 1)) for each in free})
        is_new = other and other.values != case.values
        if other and is_new and str(other.method) == str(case.method) and _warnings(other) <= _warnings(case):
            return other
    raise InputError("No other numbers were found for this exercise.")


def _warnings(case: Case) -> int:
    return sum(note.warning for note in case.notes)


def _moved(case: Case, each: Number, step: float) -> str:
    """A round number in the box's own unit. `step` is from −1 to 1."""
    unit = box_unit(each, case.units, case.texts.get(each.name, ""))
    reading = float(each.quantity.reading(case.values[each.name], unit))
    if each.quantity is TEMPERATURE:
        return f"{round(reading + _WARMEST * step)} {unit}"
    return f"{brief(reading * _WIDEST**step, 2)} {unit}".strip()
