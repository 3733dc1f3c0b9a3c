"""A view's results, taken by name from the library's solution, and the note on radiation that is left out."""

from collections.abc import Callable
from typing import Literal, TypeAlias

from turbheat.base.arguments import Floats
from turbheat.base.messages import Message
from turbheat.base.solutions import Solution
from turbheat.base.units import NUMBER, TEMPERATURE, Quantity, celsius
from turbheat.inputs.declared import Values
from turbheat.report.results import Note, Result

Place: TypeAlias = Literal["headline", "companion", "detail", "table"]


def taken_from(solution: Solution) -> Callable[..., Result]:
    """Return a function that makes the Result of one field, in °C and with the range that it rests on."""

    def result(name: str, symbol: str, title: str, quantity: Quantity = NUMBER, place: Place = "detail") -> Result:
        value = celsius(getattr(solution, name)) if quantity is TEMPERATURE else getattr(solution, name)
        return Result(name, symbol, title, value, quantity, solution.validity.get(name), place)

    return result


def radiation_notes(values: Values, black_share: Floats) -> list[Note]:
    """Size the radiation of a wall that has no emissivity. It stays in sight where it may be the larger part."""
    if values.get("emissivity") is not None or not black_share > 0.1:
        return []
    text = "Radiation is left out. A black surface would add {share:fraction.2} to the heat: give {input.emissivity}."
    return [Note(Message(text, share=black_share), beside_answer=bool(black_share > 0.5))]
