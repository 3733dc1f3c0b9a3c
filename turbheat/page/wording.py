"""Messages name inputs as flags and links do. The page's reader gets their labels, and limits in the box's unit."""

import re
from collections.abc import Mapping, Sequence
from functools import cache

from turbheat.base.errors import InputError
from turbheat.base.messages import Message, Reader, worded
from turbheat.base.text import brief
from turbheat.base.units import TEMPERATURE, Quantity
from turbheat.inputs.declared import Choice, Input, Number

_QUOTED = re.compile("(“[^”]*”)")
_PROPER = ("Reynolds", "Prandtl", "Péclet", "Graetz", "Nusselt", "Darcy")
_CELSIUS = re.compile(r"(?:([-−]?[\d.]+) (to|and) )?([-−]?\d[\d.]*(?:e-?\d+)?) °C")


def in_sentence(each: Input) -> str:
    """A label as words: the outlet temperature. A label that is no noun keeps its own form, in quotation marks."""
    label = each.label
    if isinstance(each, Choice) or label.endswith((" at", " in", " as", " from")):
        return f"“{label}”"
    is_name = label.startswith(_PROPER) or not label[1:2].islower()
    return f"the {label if is_name else label[0].lower() + label[1:]}"


@cache
def _names(names: tuple[str, ...]) -> re.Pattern[str]:
    """A name with an underscore is code wherever it stands; any other, where a message makes it its subject."""
    coded = "|".join(name for name in names if "_" in name) or "(?!)"
    plain = "|".join(name for name in names if "_" not in name) or "(?!)"
    subject = rf"(?:^|(?<=[.:;] )|(?<=, and )|(?<=where )|(?<=[Gg]ive )|(?<= or ))(?:{plain})"
    verb = r"(?= (?:must|is (?!laminar|turbulent)|takes|cannot|applies|needs|times|or \w+, not)| =|, not both)"
    return re.compile(rf"((?:\b[Tt]he )?\b(?:{coded})\b|{subject}{verb})( =)?")


def page_reader(inputs: Sequence[Input], system: str, units: Mapping[Quantity, str] | None = None) -> Reader:
    labels = {each.name: f"“{each.label}”" if isinstance(each, Choice) else f"the {each.phrase}" for each in inputs}
    return Reader(system, units or {}, labels)


def labelled(text: str, inputs: Sequence[Input], system: str = "si") -> str:
    """What the reader typed stands in quotation marks, and stays as it is."""
    if isinstance(text, Message):
        return worded(text, page_reader(inputs, system))
    by_name = {each.name: each for each in inputs}
    pattern = _names(tuple(by_name))

    def label(found: re.Match[str]) -> str:
        words = in_sentence(by_name[found[1].split()[-1]]) + (" of" if found[2] else "")
        starts = found.string[: found.start()].endswith(". ") or (found.start() == 0 and text.startswith(found.string))
        return words[0].upper() + words[1:] if starts else words

    return "".join(part if part.startswith("“") else pattern.sub(label, part) for part in _QUOTED.split(text))


def _in_fahrenheit(found: re.Match[str]) -> str:
    def converted(celsius: str) -> str:
        return brief(round(float(TEMPERATURE.express(float(celsius.replace("−", "-")), "us")), 6), 5)

    first = f"{converted(found[1])} {found[2]} " if found[1] else ""
    return f"{first}{converted(found[3])} °F"


def error_text(error: InputError, inputs: Sequence[Input], unit: str, system: str) -> str:
    """`unit` is the one on show beside the box that is at fault."""
    text = str(error)
    each = next((each for each in inputs if each.name == error.name), None)
    if isinstance(error.message, Message):
        chosen = {each.quantity: unit} if isinstance(each, Number) and unit in each.quantity.units else {}
        return worded(error.message, page_reader(inputs, system, chosen))
    if isinstance(each, Number) and unit in each.quantity.units:
        low, high = (brief(round(float(each.quantity.reading(end, unit)), 20), 6) for end in (each.low, each.high))
        text = text.replace(each.allowed, f"a number from {low} to {high} {unit}".strip())
    if (unit == "°F" or (system == "us" and unit != "°C")) and "°F" not in _QUOTED.sub("", text):
        parts = _QUOTED.split(text)
        text = "".join(part if part.startswith("“") else _CELSIUS.sub(_in_fahrenheit, part) for part in parts)
    return labelled(text, inputs)
