"""Where a thermocouple is: in its header, as in "T wall at 150 mm", or in a list such as "150, 450, 800 mm"."""

import re
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

from turbheat.base.arguments import must_be
from turbheat.base.errors import InputError
from turbheat.base.text import brief, quoted
from turbheat.base.units import LENGTH
from turbheat.inputs.declared import Choice
from turbheat.inputs.numbers import Decimal, split_number

_NUMBER, _UNIT = r"\d+(?:[.,]\d+)?|\.\d+", r"(?:mm|cm|m|in|ft|d)(?![^\W\d_]|/)"
_IN_HEADER = re.compile(
    rf"""[\s_,]* (?P<open>[(\[])? \s* (?:@|\bat\b)? \s*
    (?: [xz]\ ?/\ ?d \s*=?\s* (?P<diameters>{_NUMBER})
      | (?:(?<![^\W\d_]) [xz] \s*=?\s*)?
        (?<![^\W_xz]) (?<!\d[.,])  # not the 1 of Tw1, nor the decimals of another number
        (?P<number>{_NUMBER}) \s* (?P<unit>{_UNIT})
    ) (?(open)\s*[)\]])""",
    re.VERBOSE | re.IGNORECASE,
)
_ITEM = re.compile(rf"({_NUMBER})\s*({_UNIT})?", re.IGNORECASE)


class Position(NamedTuple):
    distance: float  # m, or diameters
    in_diameters: bool


@dataclass(frozen=True, eq=False)
class Positions(Choice):
    """An input whose value is a list of positions, as text."""

    @property
    def allowed(self) -> str:
        return "a list of distances, such as “150, 450, 800 mm”, or “5, 15, 25 d” in diameters"

    def parse(self, given: object, decimal: Decimal = None, unit: str = "") -> str:
        if not (found := positions_from(str(given))):
            raise InputError(must_be(self.name, self.allowed, quoted(given)), self.name)
        return ", ".join(f"{brief(each.distance, 10)} {'d' if each.in_diameters else 'm'}" for each in found)


def position_in(title: str) -> tuple[str, Position | None]:
    """The header without its position, and that position."""
    if match := _IN_HEADER.search(title[:100]):
        with suppress(ValueError):
            found = _position(match["diameters"] or match["number"], match["unit"] or "d")
            return f"{title[: match.start()]} {title[match.end() :].lstrip('_')}".strip(), found
    return title, None


def positions_from(text: str) -> list[Position]:
    """Nothing if the text is no list of them. A bare number has the last one's unit, or else is in metres."""
    text = re.sub(r"(?<=\d) +(?=[^\W\d])", "", text[:2000].strip())
    # A comma parts the numbers only if a space follows it, or nothing else parts them.
    items = [_ITEM.fullmatch(each) for each in re.split(r"[,;]?\s+|;" if re.search(r"[\s;]", text) else ",", text)]
    if not (all(items) and (found := list(filter(None, items)))):
        return []
    try:
        return [_position(each[1], each[2] or found[-1][2] or "m") for each in found]
    except ValueError:
        return []


def _position(number: str, unit: str) -> Position:
    value = split_number(number, "either" if "," in number else ".")[0]
    return Position(value, True) if unit in "dD" else Position(LENGTH.convert(value, unit), False)
