"""The values that hold for every row of a table: set by the user, stated above the header, or named in it."""

import re
from typing import TYPE_CHECKING, NamedTuple

from turbheat.base import units
from turbheat.base.errors import InputError
from turbheat.base.messages import joined
from turbheat.base.text import brief, quoted
from turbheat.files.match.headers import Rank, Vocabulary, words_of
from turbheat.files.match.overrides import find_input
from turbheat.files.read.grids import Stored, unit_after_number
from turbheat.inputs.declared import Choice, Input, Number

if TYPE_CHECKING:
    from turbheat.files.match.columns import Columns

HOT_SIDE = Choice("hot_side", "The hot stream is", {"inner": "In the tube", "outer": "In the annulus"})


class Fixed(NamedTuple):
    """A value for every row."""

    value: float | str
    text: str
    origin: str
    is_stated: bool = False  # by the user, and not by the file
    is_bare: bool = False  # written without a unit


def usual_text(each: Number, value: float) -> str:
    unit = "%" if each.quantity is units.FRACTION else each.usual or each.quantity.si
    return f"{brief(float(each.quantity.reading(value, unit)))} {unit}".strip()


def set_by_user(columns: "Columns", name: str, text: str) -> tuple[str, Fixed]:
    """Read a value that the user has set, and return it with the name of its input."""
    each = find_input(name, columns.inputs, "set")
    text = _unsigned(text.strip(), each.name)
    each = columns.suited(each, unit_after_number(text))
    fixed = _fixed(each, each.parse(text, None, columns.bare_unit(each)), "set")
    return each.name, fixed._replace(is_stated=True, is_bare=not unit_after_number(text))


def read_statements(columns: "Columns", vocabulary: Vocabulary) -> None:
    """Add the values that stand above the header to `columns.fixed`."""
    for title, text in columns.sheet.statements:
        guess = vocabulary.guess(title)
        if not guess or guess.doubt or guess.rank < Rank.WORDS:
            continue
        text = _unsigned(text, guess.name)
        each = columns.suited(columns.inputs[guess.name], unit_after_number(text))
        try:
            value = each.parse(text, "." if isinstance(text, Stored) else None, guess.unit or columns.bare_unit(each))
            stated = _fixed(each, value, "from above the header")
            stated = stated._replace(is_bare=not (guess.unit or unit_after_number(text)))
            if (first := columns.fixed.setdefault(each.name, stated)).value != value and not first.is_stated:
                columns.disputed[each.name] = f"{first.text} and as {stated.text}"
        except InputError as error:
            if any(map(str.isdigit, text)) if isinstance(each, Number) else text and each.name.endswith("fluid"):
                columns.notice(joined([f"{quoted(title)}, above the header, is not used", error.message], ": "))


def find_outer_side(columns: "Columns") -> str:
    """Whether the "hot" or the "cold" stream is the outer one, where the headers speak of both; or else nothing."""
    words = {word for title in columns.sheet.titles for word in words_of(title[:100])}
    if HOT_SIDE.name not in columns.inputs or not {"hot", "cold"} <= words:
        return ""
    read_statements(columns, Vocabulary([HOT_SIDE]))
    side = columns.fixed.setdefault(HOT_SIDE.name, Fixed("inner", "inner", "assumed: the hot stream is in the tube"))
    return "cold" if side.value == "inner" else "hot"


def fluid_from_headers(columns: "Columns") -> None:
    """Take the fluid from headers that name it, such as "Air flow", if nothing else gives it."""
    for prefix in ("", "outer_"):
        each, read = columns.inputs.get(f"{prefix}fluid"), columns.positions.items()
        mine = [at for name, found in read if name.startswith("outer_") == bool(prefix) for at in found]
        named = {columns.meaning(at).fluid: at for at in reversed(mine) if columns.meaning(at).fluid}
        if isinstance(each, Choice) and len(named) == 1 and each.name not in columns.names | columns.questions.keys():
            ((fluid, at),) = named.items()
            columns.fixed[each.name] = Fixed(fluid, fluid, f"from the header {columns.title(at)}")


def _fixed(each: Input, value: float | str, origin: str) -> Fixed:
    return Fixed(value, usual_text(each, float(value)) if isinstance(each, Number) else str(value), origin)


def _unsigned(text: str, name: str) -> str:
    """An uncertainty without its ±."""
    signed = name.startswith("u_") and re.match(r"(±|\+/?-) *", text)
    return text[signed.end() :] if signed else text
