"""Units as headers spell them, where a name allows no slash or a keyboard has no Latin letters."""

import re
import unicodedata
from functools import lru_cache

from turbheat.base.text import plain
from turbheat.base.units import Quantity, UnitError, kind_of
from turbheat.files.read.grids import is_number

_CYRILLIC = (
    "мм=mm см=cm м=m м2=m2 м3=m3 кг=kg г=g л=L с=s сек=s мин=min ч=h час=h С=C К=K Вт=W кВт=kW Дж=J кДж=kJ Па=Pa "
    "кПа=kPa МПа=MPa бар=bar В=V А=A"
)
_WORDS = dict(pair.split("=") for pair in _CYRILLIC.split()) | {"lpm": "L/min", "lph": "L/h", "lps": "L/s"}
_WORDS |= dict.fromkeys(("volt", "volts"), "V") | dict.fromkeys(("amp", "amps"), "A") | {"watts": "W"}
_BRACKETS = str.maketrans("（）［］【】，／", "()[][],/")
_INVERSE = re.compile(r"[\s·⋅*.]+([^\W\d_]+)\^?[-−](\d)")


def is_dash(text: str) -> bool:
    """The ways to say that a number has no unit."""
    return plain(text) in {"", "1", "dimensionless"} and "%" not in text and "√" not in text


def respelled(text: str) -> str:
    """kg/s for кг/с, for kg s⁻¹ and for kg per s."""
    text = unicodedata.normalize("NFKC", text.strip().replace("º", "°").replace("˚", "°"))
    text = re.sub(r"[^\W_]+", lambda word: _WORDS.get(word[0], _WORDS.get(word[0].lower(), word[0])), text)
    text = _INVERSE.sub(lambda part: f"/{part[1]}{part[2].strip('1')}", text)
    return re.sub(r"[\s_]per[\s_]", "/", text)


@lru_cache(maxsize=1024)
def kind(text: str) -> str:
    """What a unit measures, or nothing if the text is no unit."""
    if text.strip() == "%":
        return "fractions"
    return kind_of(respelled(text)) if plain(text) and len(text) < 30 and not is_number(text) else ""


def is_unit_cell(cell: str) -> bool:
    """Whether a cell could stand in a row of units."""
    inside = unbracketed(cell)
    return bool(cell) and (bool(kind(inside)) or (is_dash(inside) and cell != "1"))


def tidied(title: str) -> str:
    """On one line, and with plain brackets for the wide ones of East Asian keyboards."""
    return " ".join(title.translate(_BRACKETS).split())


def unbracketed(cell: str) -> str:
    return cell[1:-1].strip() if cell[:1] + cell[-1:] in ("[]", "()") else cell


@lru_cache(maxsize=1024)
def unit_of(quantity: Quantity, text: str) -> str | None:
    """The unit of `quantity` that the text names, or None. In kg_h and W_m2 the slash is missing."""
    text = respelled(text)
    if plain(text) or "%" in text:
        try:
            reading = quantity.convert(1, text)
            return next((unit for unit in quantity.units if unit and quantity.convert(1, unit) == reading), text)
        except UnitError:
            pass
    if "/" in text or kind(text):
        return None
    found = [unit for unit in quantity.units if unit and plain(unicodedata.normalize("NFKC", unit)) == plain(text)]
    return found[0] if len(found) == 1 and plain(text) else None
