"""Messages for the page's visitor: inputs by their labels, and limits in the unit of the box."""

from collections.abc import Mapping, Sequence

from turbheat.base.errors import InputError
from turbheat.base.messages import Reader, worded
from turbheat.base.units import Quantity
from turbheat.inputs.declared import Choice, Input, Number


def page_reader(inputs: Sequence[Input], system: str, units: Mapping[Quantity, str] | None = None) -> Reader:
    labels = {each.name: f"“{each.label}”" if isinstance(each, Choice) else f"the {each.phrase}" for each in inputs}
    return Reader(system, units or {}, labels)


def labelled(text: str, inputs: Sequence[Input], system: str = "si") -> str:
    return worded(text, page_reader(inputs, system))


def error_text(error: InputError, inputs: Sequence[Input], unit: str, system: str) -> str:
    """`unit` is the one on show beside the box that is at fault."""
    each = next((each for each in inputs if each.name == error.name), None)
    chosen = {each.quantity: unit} if isinstance(each, Number) and unit in each.quantity.units else {}
    return worded(error.message, page_reader(inputs, system, chosen))
