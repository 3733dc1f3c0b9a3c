"""What the user says of a table: the meaning of a column, and the value of an input that has none."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from turbheat.base.errors import InputError
from turbheat.base.messages import Message
from turbheat.base.text import plain, quoted
from turbheat.base.units import NUMBER
from turbheat.files.match.header_units import is_dash, unit_of
from turbheat.files.match.headers import Guess, Rank, Vocabulary, has_aside, stated_units
from turbheat.files.match.spellings import BY_UNIT
from turbheat.files.read.sheets import Sheet
from turbheat.inputs.declared import Input, Number
from turbheat.inputs.numbers import split_number

UNUSED = "unused"
_MEANING = re.compile(r"\s*([\w-]*)\s*(?:\[(.*)\]|\((.*)\)|(.*?))\s*")
_UNIT_AT_END = re.compile(r"\s*[(\[].*")


@dataclass(frozen=True)
class Overrides:
    columns: Mapping[str | int, str] = field(default_factory=dict)  # a header or a position: "name" or "name [unit]"
    values: Mapping[str, str] = field(default_factory=dict)
    cells: Mapping[tuple[int, int], str] = field(default_factory=dict)  # corrections, by the indices of row and column

    @classmethod
    def from_flags(cls, columns: Iterable[str], values: Iterable[str]) -> "Overrides":
        """From the texts HEADER=NAME and NAME=VALUE."""
        for flag, form, texts in (("column", "HEADER=NAME", columns), ("set", "NAME=VALUE", values)):
            if bad := [text for text in texts if "=" not in text]:
                raise InputError(f"--{flag} must be {form}, not {quoted(bad[0])}.", flag)
        meanings = (text.rpartition("=")[::2] for text in columns)
        settings = (text.partition("=")[::2] for text in values)
        return cls({header.strip(): meaning for header, meaning in meanings}, dict(settings))

    def names(self, title: str) -> bool:
        """Whether the user has spoken of this header."""
        keys = (key for key in self.columns if isinstance(key, str) and not key.isdigit())
        return any(plain(key) and plain(key) in (plain(title), plain(_UNIT_AT_END.sub("", title))) for key in keys)

    def correct(self, sheet: Sheet) -> list[int]:
        """Put the corrected cells into the sheet, and return their rows."""
        inside = [(row, at) for row, at in self.cells if 0 <= row < len(sheet.rows) and 0 <= at < len(sheet.titles)]
        changed = [(row, at) for row, at in inside if sheet.rows[row].cells[at] != self.cells[row, at].strip()]
        for row, at in changed:
            sheet.rows[row].cells[at] = self.cells[row, at].strip()
        return sorted({row for row, _ in changed})

    def meanings(self, sheet: Sheet, vocabulary: Vocabulary) -> dict[int, Guess | None]:
        """By position. None is a column that is to be left unused."""
        return {
            position: _meaning(text, sheet.titles[position], vocabulary)
            for key, text in self.columns.items()
            for position in _positions(key, sheet)
        }


def find_input(name: str, inputs: Mapping[str, Input], flag: str) -> Input:
    for each in inputs.values():
        if plain(each.name) == plain(name):
            return each
    raise InputError(f"{quoted(name)} is not an input here. The inputs are {', '.join(inputs)}.", flag)


def _positions(key: str | int, sheet: Sheet) -> list[int]:
    """A header may be given as it is written, without its unit, or by its number from 1."""
    every = range(len(sheet.titles))
    if isinstance(key, int):
        return [key] if key in every else []
    for form in (str, plain, lambda text: plain(_UNIT_AT_END.sub("", text))):
        wanted = key if form is str else plain(key)
        if wanted and (found := [at for at in every if wanted in (form(sheet.header[at]), form(sheet.titles[at]))]):
            return found
    if key.isascii() and key.isdigit() and len(key) < 9 and int(key) - 1 in every:
        return [int(key) - 1]
    known = ", ".join(quoted(header) for header in sheet.header[:30] if header)
    raise InputError(f"The table has no column {quoted(key)}. Its columns are {known}.", "column")


def _meaning(text: str, title: str, vocabulary: Vocabulary) -> Guess | None:
    match = _MEANING.fullmatch(" ".join(text.split())[:200])
    name, unit = (match[1], match[2] or match[3] or match[4] or "") if match else (text, "")
    if plain(name) in ("", UNUSED, "none", "ignore") and not unit:
        return None
    each = find_input(name, vocabulary.inputs, "column")
    if not isinstance(each, Number):
        return Guess(each.name, rank=Rank.STATED)
    if each.quantity is NUMBER:
        return Guess(each.name, rank=Rank.STATED, scale=_scale(unit, each.name))
    guess = vocabulary.guess(title)
    own = [guess.unit] if guess and guess.unit and not guess.doubt else stated_units(title)
    if own and title.endswith(f"_{own[-1]}") and len(own[-1]) == 1 and not unit_of(each.quantity, own[-1]):
        own = []  # a subscript, as in Tube_s
    if is_dash(unit) and (unit or not (own or has_aside(title))):
        return Guess(each.name, rank=Rank.STATED)
    for spelled in [unit] if unit else [*own, *re.findall(r"[(\[](.*)[)\]]", title)]:
        for candidate in (each, vocabulary.inputs.get(BY_UNIT.get(each.name, ""))):
            if isinstance(candidate, Number) and (found := unit_of(candidate.quantity, spelled)):
                return Guess(candidate.name, found, Rank.STATED)
    units = ", ".join(filter(None, each.quantity.units))
    problem = f"not {quoted(unit)}" if unit else f"and {quoted(title)} shows none of them: say which, in brackets"
    text = "{name:input} takes the units {units}, {problem}."
    raise InputError(Message(text, name=each.name, units=units, problem=problem), "column")


def _scale(text: str, name: str) -> float:
    """A pure number's unit is a factor, for a column such as Re in thousands."""
    try:
        factor, rest = (1, "") if is_dash(text) else split_number(text.lstrip("×x* "))
        if factor > 0 and not rest:
            return factor
    except ValueError:
        pass
    refusal = "{name:input} has no unit, and takes only a factor such as 1000, not {found}."
    raise InputError(Message(refusal, name=name, found=quoted(text)), "column")
