"""What is asked of the user where a table lacks an input, and which of its columns might hold that input."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING

from turbheat.base.errors import InputError
from turbheat.base.messages import joined
from turbheat.files.match import spellings
from turbheat.files.read.grids import unit_after_number
from turbheat.inputs.declared import Input, Number

if TYPE_CHECKING:
    from turbheat.files.match.columns import Columns

AVERAGED = "t_wall"  # the one input that may have several columns


class Question(InputError):
    """The table cannot be used until the user says more. `suggestions` are by position; "" is no idea."""

    notices: Sequence[str] = ()  # on how the file was read, which may be the cause

    def __init__(self, message: str, missing: Sequence[str], suggestions: Mapping[int, str]) -> None:
        super().__init__(message, "file")
        self.missing, self.suggestions = missing, suggestions


def spoken(each: Input) -> str:
    """An input's name in a sentence."""
    if isinstance(each, Number) and each.name in spellings.GROUPS:
        return each.symbol
    return each.phrase


def listed(words: Iterable[str], conjunction: str) -> str:
    *others, last = words
    return f"{', '.join(others)} {conjunction} {last}" if others else last


def question_about(columns: "Columns", problem: str, missing: Sequence[str], used: Collection[str]) -> Question:
    """Ask for the `missing` inputs, and name the columns that might hold each, itself or in another form."""
    candidates, asked = defaultdict(list), {}
    for name in missing:
        family = next((names for names in spellings.FAMILIES if name in names), ())
        for member in dict.fromkeys((name, *family)):
            if member in columns.questions:
                asked[member] = columns.questions[member].message
            for at in lookalikes(columns, member, used) if member in columns.vocabulary.inputs else ():
                candidates[at].append(member)
    sentences = [problem, *asked.values()]
    if rest := [at for at in sorted(candidates) if not any(at in e.suggestions for e in columns.questions.values())]:
        if len(missing) == 1:
            sentences.append(f"Is it {columns.titles(rest[:8], 'or')}?")
        else:
            sentences.append(f"Say what {columns.titles(rest[:8], 'and')} {'are' if rest[1:] else 'is'}.")
    claimed = [names[0] for names in candidates.values() if len(set(names)) == 1]
    sure = {name for name in claimed if claimed.count(name) == 1 or name == AVERAGED}
    suggestions = {at: e[0] if len(set(e)) == 1 and e[0] in sure else "" for at, e in sorted(candidates.items())}
    return columns.asking(joined(sentences), missing, suggestions)


def lookalikes(columns: "Columns", name: str, used: Collection[str]) -> list[int]:
    """The columns outside `used` that look like an input."""
    taken = {at for each in used for at in columns.positions.get(each, ())}
    taken |= {at for at, meaning in columns.stated.items() if meaning is None}
    return [at for at in range(len(columns.guesses)) if at not in taken and _looks_like(columns, at, name)]


def _looks_like(columns: "Columns", at: int, name: str) -> bool:
    if not columns.holds(at, name):
        return False
    if columns.meaning(at).name == name or not columns.is_numeric(name):
        return True
    return columns.vocabulary.resembles(columns.sheet.titles[at], name, unit_after_number(columns.cells(at)[0]))
