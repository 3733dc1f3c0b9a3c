"""An input in the unit that it was entered in: for its box, for a link, and for a caption."""

import math
import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from turbheat.base.text import brief, exact
from turbheat.base.units import LENGTH, TEMPERATURE
from turbheat.inputs.declared import Choice, Input, Number, Values
from turbheat.inputs.numbers import split_number

_FOR_LINKS = str.maketrans({"°": "deg", "²": "2", "³": "3", "·": "."})
_FRACTION = re.compile(r"(\d+[ -])?\d+/\d+")


class Entry(NamedTuple):
    number: str
    unit: str | None  # None: the number is bare, and so in SI and °C


def usual_unit(each: Number, system: str) -> str:
    """The unit in which its box starts."""
    if system != "us" or not each.quantity.us:
        return each.usual or each.quantity.si
    return "in" if each.quantity is LENGTH and each.usual in ("mm", "µm") else each.quantity.us


def has_unit(text: str) -> bool:
    try:
        return bool(split_number(text, ".")[1])
    except ValueError:
        return False


def entry(each: Number, text: str) -> Entry | None:
    """None if the text cannot be read."""
    try:
        number, typed = split_number(text)
        unit = each.quantity.spelling(typed) if typed else None
    except ValueError:
        return None
    fraction = _FRACTION.match(text.strip())
    return Entry(fraction[0] if fraction else _number(number, unit is not None), unit)


def _number(value: float, has_unit: bool) -> str:
    """Nobody writes 1e4 beside a unit."""
    return f"{value + 0.0:.0f}" if has_unit and abs(value) < 1e6 and value == round(value) else exact(value)


def default_box(each: Number, value: float | None) -> Entry:
    """In the usual unit, if that gives the same value back."""
    unit = usual_unit(each, "si")
    if value is None:
        return Entry("", unit)
    reading = float(f"{each.quantity.reading(value, unit):.9g}")
    if unit != each.quantity.si and each.quantity.convert(reading, unit) == value:
        return Entry(_number(reading, has_unit=True), unit)
    return Entry(exact(value), each.quantity.si)


def round_in_us(each: Number, value: float | None = None) -> str:
    """Its default as a round number in its US unit, such as 1.5 in. Empty if it has no default, or no such unit.

    Another `value` is rounded less: to two figures, or to a degree.
    """
    is_default = value is None or value == each.default
    value = each.default if value is None else value
    if value is None or not each.quantity.us:
        return ""
    unit = usual_unit(each, "us")
    reading = float(each.quantity.reading(value, unit))
    if each.quantity is TEMPERATURE:
        step = 5.0 if is_default else 1.0
    elif is_default and unit == "in" and reading >= 0.25:
        step = 0.125 if reading < 1 else 0.25
    else:  # for a default 1, 1.5, 2 … 9.5, times a power of ten
        step = (0.5 if is_default else 0.1) * 10 ** math.floor(math.log10(abs(reading) or 1))
    return f"{_number(float(f'{step * round(reading / step):.6g}'), has_unit=True)} {unit}"


def spellings(inputs: Sequence[Input], values: Values, texts: Mapping[str, str]) -> dict[str, str]:
    """For a link: each number that needs its unit. One that has no text takes its usual unit.

    The page shows a bare number in SI, or converted where the units are US customary.
    """
    is_us, found = values.get("units") == "us", {}
    for each in (one.under(values) for one in inputs if isinstance(one, Number) and values.get(one.name) is not None):
        if len(each.quantity.units) == 1:
            continue
        if each.name in texts:
            read = entry(each, texts[each.name])
        else:
            read = None if is_us and each.quantity.us else default_box(each, values[each.name])
        if read and read.unit and (is_us or read.unit != each.quantity.si):
            found[each.name] = f"{read.number} {read.unit.translate(_FOR_LINKS)}"
    return found


def box_unit(each: Number, system: str, text: str) -> str:
    """The unit that its box shows, where `text` was entered."""
    read = entry(each, text) if text else None
    if read and read.unit:
        return read.unit
    return each.quantity.si if read and system != "us" and each.quantity.si else usual_unit(each, system)


def stated(each: Input, values: Values, text: str = "") -> str:
    """An input's value for a reader, as its box shows it: 40 mm, Water. `text` is what was entered, if anything."""
    value, system = values[each.name], values.get("units", "si")
    if isinstance(each, Choice):
        return each.options[value]
    if value is None:
        return each.if_empty(values) if each.if_empty else "none"
    each = each.under(values)
    read, unit = entry(each, text) if text else None, box_unit(each, system, text)
    number = read.number if read and "/" in read.number else brief(float(each.quantity.reading(value, unit)), 5)
    return f"{number} {unit}".strip().replace("-", "−", number.startswith("-"))


def with_twins(inputs: Sequence[Input], texts: Mapping[str, str], values: Values) -> dict[str, str]:
    """The texts under the inputs that took them: a flow of 10 gpm is a volume flow."""
    texts = dict(texts)
    for each in inputs:
        if isinstance(each, Number) and each.twin in values and has_unit(texts.get(each.name, "")):
            twin = next(other for other in inputs if other.name == each.twin)
            if isinstance(twin, Number) and entry(twin, texts[each.name]):
                texts[twin.name] = texts.pop(each.name)
    return texts
