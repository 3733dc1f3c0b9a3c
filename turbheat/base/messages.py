"""Messages as data: a template and its fields, which each kind of reader gets in their own words and units.

    Message("{input.t_out} must be from {limits:temperature}, not {found:temperature}.", limits=(275, 370), found=380)

The command line says "t_out must be from 1.85 to 96.85 °C, not 106.9 °C", and the library adds the kelvin. The page
may say "The outlet temperature must be from 35.33 to 206.3 °F, not 224.3 °F". A field is in SI and kelvin, and the word
after its colon says what it is:

    {input.t_out}      an input
    {name:input}       the input whose name the field holds
    {d:length}         a number of a quantity in `units`, to 4 digits; {d:length.2} has 2
    {limits:length}    a pair of numbers is a range, rounded inwards so that a copied limit is accepted
    {re}, {re:.2}      a pure number; {share:fraction.2} is a percentage
    {title}            text as it is, or another message
"""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from string import Formatter
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from turbheat.base import units
from turbheat.base.text import brief
from turbheat.base.units import FRACTION, NUMBER, TEMPERATURE, Quantity


@dataclass(frozen=True)
class Reader:
    """Who a message is for."""

    system: str = "si"  # or "us"
    units: Mapping[Quantity, str] = field(default_factory=dict)  # those that the reader has chosen
    labels: Mapping[str, str] = field(default_factory=dict)  # what inputs are called, if not by their names
    with_kelvin: bool = False  # whether a temperature in °C is given in kelvin too


PROGRAM = Reader(with_kelvin=True)  # since a wrong temperature in a program is mostly one in °C


class Message(str):
    """A sentence that keeps its template and fields. As a string it is worded for a program, until it is `worded`."""

    template: str
    fields: Mapping[str, Any]
    names: Mapping[str, str]  # of the inputs that have been `renamed`

    def __new__(cls, template: str, /, **fields: Any) -> "Message":
        return _message(template, fields, {}, PROGRAM)

    def __reduce__(self) -> tuple[type[str], tuple[str]]:
        return str, (str(self),)


def worded(text: str, reader: Reader) -> str:
    """The message for another reader. Plain text is the same for all."""
    return _message(text.template, text.fields, text.names, reader) if isinstance(text, Message) else text


def renamed(text: str, names: Mapping[str, str]) -> str:
    """The message with other names for its inputs, as when a fluid's `temperature` is a tube's `t_in`."""
    if not isinstance(text, Message):
        return text
    fields = {key: renamed(each, names) if isinstance(each, Message) else each for key, each in text.fields.items()}
    chained = {**names, **{old: names.get(new, new) for old, new in text.names.items()}}
    return _message(text.template, fields, chained, PROGRAM)


def joined(parts: Iterable[str], separator: str = " ", last: str | None = None) -> Message:
    """Several texts as one message: sentences, or with ", " and " or " a list."""
    fields = {f"part{index}": part for index, part in enumerate(filter(None, parts))}
    *first, final = [f"{{{key}}}" for key in fields] or [""]
    return Message((last or separator).join([separator.join(first), final]) if first else final, **fields)


def input_names(names: Iterable[str], last: str = " or ") -> Message:
    """Inputs as a list in a sentence: flow, velocity or volume_flow."""
    return joined((Message("{name:input}", name=name) for name in names), ", ", last)


class Guard:
    """A warning, and the cases in which it applies. The condition and the fields may be arrays of cases.

    No sentence is made until one is asked for, so a guard costs little where it does not apply.
    """

    def __init__(self, applies: ArrayLike, template: str, /, **fields: Any) -> None:
        self.applies, self.template, self.fields = np.asarray(applies, bool), template, fields
        self._lead, self._names = "", dict[str, str]()

    def placed(self, lead: str, names: Mapping[str, str] | None = None) -> "Guard":
        """The same warning after some words that say where, such as "In the annulus", with its inputs `renamed`."""
        guard = Guard(self.applies, self.template, **self.fields)
        guard._lead, guard._names = lead, dict(names or {})
        return guard

    def messages(self, shape: tuple[int, ...] | None = None) -> Iterator[tuple[int, str]]:
        """The flat index and the message of each case in which it applies."""
        if not self.applies.any():
            return
        if shape is None:
            shape = np.broadcast_shapes(self.applies.shape, *map(_shape, self.fields.values()))
        for index in np.flatnonzero(np.broadcast_to(self.applies, shape)).tolist():
            text: str = Message(self.template, **{key: _pick(each, shape, index) for key, each in self.fields.items()})
            if self._lead:
                text = Message("{lead}: {text}", lead=self._lead, text=text)
            yield index, renamed(text, self._names) if self._names else text

    @property
    def message(self) -> str:
        """That of the first case in which it applies, or nothing."""
        return next((text for _, text in self.messages()), "")


def _shape(value: Any) -> tuple[int, ...]:
    if isinstance(value, tuple):
        return np.broadcast_shapes(*map(_shape, value))
    return value.shape if isinstance(value, np.ndarray) else ()


def _pick(value: Any, shape: tuple[int, ...], index: int) -> Any:
    """One case's part of a field."""
    if isinstance(value, tuple):
        return tuple(_pick(each, shape, index) for each in value)
    return np.broadcast_to(value, shape).flat[index] if isinstance(value, np.ndarray) else value


def _message(template: str, fields: Mapping[str, Any], names: Mapping[str, str], reader: Reader) -> Message:
    message = str.__new__(Message, _fill(template, fields, names, reader, ""))
    message.template, message.fields, message.names = template, fields, names
    return message


def _fill(template: str, fields: Mapping[str, Any], names: Mapping[str, str], reader: Reader, text: str) -> str:
    """The `text` so far, and then the template with its fields put in."""
    for literal, key, kind, _ in Formatter().parse(template):
        text += literal
        if key is None:
            continue
        value, kind = (key.removeprefix("input."), "input") if key.startswith("input.") else (fields[key], kind)
        if kind == "input":
            name = names.get(value, value)
            label, starts_sentence = reader.labels.get(name), not text or text.endswith(". ")
            text += name if label is None else label[0].upper() + label[1:] if starts_sentence else label
        elif isinstance(value, Message):
            text = _fill(value.template, value.fields, value.names, reader, text)
        else:
            text += value if isinstance(value, str) else _measure(value, kind or "", reader)
    return text


def _measure(value: Any, kind: str, reader: Reader) -> str:
    """A number or a range with its unit."""
    name, _, precision = kind.partition(".")
    quantity, digits = getattr(units, name.upper()) if name else NUMBER, int(precision or 4)
    numbers = [float(np.ravel(each)[0]) for each in (value if isinstance(value, tuple) else [value])]
    if quantity is TEMPERATURE:
        numbers = [round(float(units.celsius(each)), 9) for each in numbers]
    if quantity in reader.units:
        unit = reader.units[quantity]
    elif quantity is FRACTION:
        unit = "%"
    else:
        unit = quantity.unit(reader.system) if numbers[1:] else quantity.fitting(numbers[0], reader.system)
    text = _in_unit(numbers, quantity, unit, digits)
    if reader.with_kelvin and quantity is TEMPERATURE:
        return f"{text} ({_in_unit(numbers, quantity, 'K', digits + 1)})"
    return text


def _in_unit(numbers: list[float], quantity: Quantity, unit: str, digits: int) -> str:
    readings = [float(f"{quantity.reading(each, unit):.12g}") for each in numbers]
    if len(readings) == 2:
        low, high = _rounded_up(readings[0], digits), -_rounded_up(-readings[1], digits)
        readings = [low, high] if low <= high else readings
    return f"{' to '.join(brief(each, digits) for each in readings)} {unit}".strip()


def _rounded_up(value: float, digits: int) -> float:
    if value == 0 or not math.isfinite(value):
        return value
    step = 10.0 ** (math.floor(math.log10(abs(value))) - digits + 1)
    return math.ceil(value / step - 1e-6) * step
