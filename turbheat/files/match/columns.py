"""Which column of a table is read as what. Nothing is guessed in silence: it is told, or asked about."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from turbheat.base import units
from turbheat.base.errors import InputError
from turbheat.base.text import brief, quoted
from turbheat.files.match import spellings
from turbheat.files.match.header_units import unit_of
from turbheat.files.match.headers import Guess, Rank, Vocabulary, stated_units, words_of
from turbheat.files.match.overrides import Told, find_input
from turbheat.files.read.grids import Row, Stored, is_number, unit_after_number
from turbheat.files.read.sheets import Source, read_sheet
from turbheat.inputs.declared import Choice, Input, Number
from turbheat.inputs.numbers import split_number

AVERAGED = "t_wall"  # the one input that may have several columns
VOLTAGE = Number("voltage", "Heater voltage", "V", None, 0, 1e6, units.VOLTAGE)
CURRENT = Number("current", "Heater current", "I", None, 0, 1e6, units.CURRENT)
HOT_SIDE = Choice("hot_side", "The hot stream is", {"inner": "In the tube", "outer": "In the annulus"})
_FORTRAN = re.compile(r"([+-]?\d*\.\d+)[Dd]([+-]\d+)")  # 1.0D+04
_LOOKED_AT = 50  # filled cells of a column, to see what it holds


class Fixed(NamedTuple):
    """A value for every row."""

    value: float | str
    text: str
    origin: str
    is_stated: bool = False  # by the user, and not by the file


class Question(InputError):
    """The table cannot be used until the user says more. `suggestions` are by position; "" is no idea."""

    notices: Sequence[str] = ()  # on how the file was read, which may be the cause

    def __init__(self, message: str, missing: Sequence[str], suggestions: Mapping[int, str]) -> None:
        super().__init__(message, "file")
        self.missing, self.suggestions = missing, suggestions


def usual_text(each: Number, value: float) -> str:
    unit = "%" if each.quantity is units.FRACTION else each.usual or each.quantity.si
    return f"{brief(float(each.quantity.reading(value, unit)))} {unit}".strip()


def spoken(each: Input) -> str:
    """An input's name in a sentence."""
    if isinstance(each, Number) and each.name in spellings.GROUPS:
        return each.symbol
    return each.label[0].lower() + each.label[1:]


def listed(words: Iterable[str], conjunction: str) -> str:
    *others, last = words
    return f"{', '.join(others)} {conjunction} {last}" if others else last


def _unsigned(text: str, name: str) -> str:
    """An uncertainty without its ±."""
    signed = name.startswith("u_") and re.match(r"(±|\+/?-) *", text)
    return text[signed.end() :] if signed else text


class Columns:
    """A table with a meaning for its columns.

    The inputs named in `whole` hold for a whole table, and have no column. So do those in `once`, if their column is
    filled in the first row alone.
    """

    def __init__(
        self,
        source: Source,
        inputs: Sequence[Input],
        told: Told,
        limit: int,
        most_rows: int | None = None,
        whole: Collection[str] = (),
        once: Collection[str] = (),
    ) -> None:
        names = {each.name for each in inputs}
        self.inputs = {each.name: each for each in inputs}
        if "power" in names:
            self.inputs |= {VOLTAGE.name: VOLTAGE, CURRENT.name: CURRENT}
        if "outer_t_in" in names:
            self.inputs[HOT_SIDE.name] = HOT_SIDE
        self.fixed = dict(self._stated(name, text) for name, text in told.values.items())
        columnar = [each for each in self.inputs.values() if each.name not in (*whole, HOT_SIDE.name)]
        vocabulary = Vocabulary(columnar)

        def recognise(title: str) -> Guess | None:
            return vocabulary.guess(title) or (Guess(title) if told.names(title) else None)

        self.sheet = sheet = read_sheet(source, recognise, limit, most_rows)
        self.notices = list(sheet.notices)
        self._disputed: dict[str, str] = {}  # by input: what is stated of it above the header, if that disagrees
        outer_side = self._outer_side()
        self._read_statements(Vocabulary(list(self.inputs.values()), outer_side))
        self.vocabulary = Vocabulary(columnar, outer_side) if outer_side else vocabulary
        self.stated = told.meanings(sheet, self.vocabulary)
        self.guesses = [self.stated[at] if at in self.stated else self._guess(at) for at in range(len(sheet.titles))]
        self.positions: dict[str, list[int]] = {}  # of the columns that can be read, by input
        self.doubts: dict[str, Question] = {}
        self._settle()
        numeric = (at for name, found in self.positions.items() for at in found if self._is_numeric(name))
        self.decimal = sheet.decimal(numeric)
        self._fluid_from_headers()
        self._once = {at for name in once for at in self.positions.get(name, ()) if self._is_given_once(at)}
        self._note_mixed_degrees()

    @property
    def names(self) -> set[str]:
        return self.positions.keys() | self.fixed.keys()

    @property
    def no_header(self) -> str:
        """How a question begins, if the table is only numbers."""
        return "" if self.sheet.layout.header else "No header was found, so the columns go by their numbers. "

    def rank(self, name: str) -> Rank:
        if name in self.fixed:
            return Rank.STATED if self.fixed[name].is_stated else Rank.SYMBOL
        return self._meaning(self.positions[name][0]).rank

    def cells(self, position: int) -> list[str]:
        """The first of a column's cells that hold anything."""
        return list(islice(filter(None, (row.cells[position] for row in self.sheet.rows)), _LOOKED_AT))

    def value(self, name: str, row: Row) -> float | str:
        """One row's value. A blank or bad cell raises InputError."""
        if name in self.fixed:
            return self.fixed[name].value
        first, *others = self.positions[name]
        if not others:
            return self.parsed(first, row)
        return sum(float(self.parsed(at, row)) for at in (first, *others)) / (len(others) + 1)

    def lookalikes(self, name: str, used: Collection[str]) -> list[int]:
        """The columns outside `used` that look like an input."""
        taken = {at for each in used for at in self.positions.get(each, ())} | {
            at for at, meaning in self.stated.items() if meaning is None
        }
        return [at for at in range(len(self.guesses)) if at not in taken and self._looks_like(at, name)]

    def question(self, problem: str, missing: Sequence[str], used: Collection[str]) -> Question:
        """It names the columns that might hold what is missing, itself or in another form."""
        candidates, doubted = defaultdict(list), {}
        for name in missing:
            family = next((names for names in spellings.FAMILIES if name in names), ())
            for member in dict.fromkeys((name, *family)):
                if member in self.doubts:
                    doubted[member] = str(self.doubts[member])
                for at in self.lookalikes(member, used) if member in self.vocabulary.inputs else ():
                    candidates[at].append(member)
        sentences = [problem, *doubted.values()]
        if rest := [at for at in sorted(candidates) if not any(at in e.suggestions for e in self.doubts.values())]:
            sentences.append(f"Is it {self._listed(rest[:8], 'or')}?" if len(missing) == 1 else
                             f"Say what {self._listed(rest[:8], 'and')} {'are' if rest[1:] else 'is'}.")  # fmt: skip
        claimed = [names[0] for names in candidates.values() if len(set(names)) == 1]
        sure = {name for name in claimed if claimed.count(name) == 1 or name == AVERAGED}
        suggestions = {at: e[0] if len(set(e)) == 1 and e[0] in sure else "" for at, e in sorted(candidates.items())}
        return self.asking(" ".join(filter(None, sentences)), missing, suggestions)

    def asking(self, message: str, missing: Sequence[str], suggestions: Mapping[int, str]) -> Question:
        question = Question(message, missing, suggestions)
        question.notices = self.notices
        return question

    def unit_for(self, position: int, name: str) -> str:
        """The unit that a header shows for an input, if any."""
        each = self.inputs[name]
        found = stated_units(self.sheet.titles[position]) if isinstance(each, Number) else []
        return next((unit for text in found if isinstance(each, Number) and (unit := unit_of(each.quantity, text))), "")

    def account(self, used: Collection[str]) -> list[tuple[str, str]]:
        """Each header with what it was read as, then each value that holds for every row."""
        lines = []
        for at, header in enumerate(self.sheet.header):
            name = next((name for name in used if at in self.positions.get(name, ())), "")
            if name or header or self.cells(at):
                lines.append((self.title(at), self._read_as(at) if name else "unused"))
        for name, fixed in self.fixed.items():
            if name in used or fixed.is_stated:
                lines.append((f"{name} = {fixed.text}", fixed.origin if name in used else "set, but not needed"))
        return lines

    def title(self, position: int) -> str:
        text = " ".join((self.sheet.titles[position] or self.sheet.header[position]).split())
        return quoted(text) if text else f"column {position + 1}"

    def _read_as(self, at: int) -> str:
        guess = self._meaning(at)
        each, count = self.inputs[guess.name], len(self.positions[guess.name])
        text = guess.name
        if isinstance(each, Number) and each.quantity.si:
            has_own = all(map(unit_after_number, self.cells(at))) and self.cells(at)
            text += " in its cells' units" if has_own else f" in {guess.unit or each.quantity.si}"
            text += "" if has_own or guess.unit else " (assumed)"
        elif guess.unit or guess.scale != 1:
            text += f" in {guess.unit}" if guess.unit else f" times {brief(guess.scale)}"
        if at in self._once:
            return f"{text}, its one value for every row"
        return f"{text}, averaged over {count} columns" if count > 1 else text

    def _meaning(self, at: int) -> Guess:
        return self.guesses[at] or Guess("")

    def _is_numeric(self, name: str) -> bool:
        return isinstance(self.inputs[name], Number)

    def _listed(self, positions: Iterable[int], word: str) -> str:
        return listed(map(self.title, positions), word)

    def _is_given_once(self, at: int) -> bool:
        first, *others = self.sheet.rows
        return bool(first.cells[at] and others) and not any(row.cells[at] for row in others)

    def _note_mixed_degrees(self) -> None:
        """A header in K or °F suggests that the bare temperatures beside it are not in °C."""
        degrees = {
            at: self._meaning(at).unit
            for name, found in self.positions.items()
            if getattr(self.inputs[name], "quantity", None) is units.TEMPERATURE
            for at in found
        }
        bare = [at for at, unit in degrees.items() if not unit and not all(map(unit_after_number, self.cells(at)))]
        if bare and (others := [at for at, unit in degrees.items() if unit not in ("", "°C")]):
            stated = f"{self.title(others[0])} is in {degrees[others[0]]}"
            self.notices.append(f"{stated}, but °C is assumed for {self._listed(bare, 'and')}.")

    def parsed(self, at: int, row: Row) -> float | str:
        """One cell's value, by its column's meaning."""
        guess, cell = self._meaning(at), (self.sheet.rows[0] if at in self._once else row).cells[at]
        if cell[-4:-3] in ("D", "d") and (fortran := _FORTRAN.fullmatch(cell)):
            cell = f"{fortran[1]}e{fortran[2]}"
        each, decimal = self.inputs[guess.name], "." if isinstance(cell, Stored) else self.decimal
        if guess.scale != 1:
            with suppress(ValueError):
                number, rest = split_number(cell, decimal)
                return each.parse(cell if rest else number * guess.scale)
        return each.parse(cell, decimal, guess.unit)

    def _stated(self, name: str, text: str) -> tuple[str, Fixed]:
        each = find_input(name, self.inputs, "set")
        text = _unsigned(text.strip(), each.name)
        each = self._suited(each, unit_after_number(text))
        return each.name, self._fixed(each, each.parse(text), "set")._replace(is_stated=True)

    def _suited(self, each: Input, unit: str) -> Input:
        """The input itself, or the one that takes its place for a unit of that kind."""
        other = self.inputs.get(spellings.BY_UNIT.get(each.name, ""))
        return other if isinstance(other, Number) and unit and unit_of(other.quantity, unit) else each

    def _fixed(self, each: Input, value: float | str, origin: str) -> Fixed:
        return Fixed(value, usual_text(each, float(value)) if isinstance(each, Number) else str(value), origin)

    def _read_statements(self, vocabulary: Vocabulary) -> None:
        for title, text in self.sheet.statements:
            guess = vocabulary.guess(title)
            if not guess or guess.doubt or guess.rank < Rank.WORDS:
                continue
            text = _unsigned(text, guess.name)
            each = self._suited(self.inputs[guess.name], unit_after_number(text))
            try:
                value = each.parse(text, "." if isinstance(text, Stored) else None, guess.unit)
                stated = self._fixed(each, value, "from above the header")
                if (first := self.fixed.setdefault(each.name, stated)).value != value and not first.is_stated:
                    self._disputed[each.name] = f"{first.text} and as {stated.text}"
            except InputError as error:
                if any(map(str.isdigit, text)) if isinstance(each, Number) else text and each.name.endswith("fluid"):
                    self.notices.append(f"{quoted(title)}, above the header, is not used: {error}")

    def _outer_side(self) -> str:
        """Headers that speak of hot and cold do not say which stream is in the tube."""
        words = {word for title in self.sheet.titles for word in words_of(title[:100])}
        if HOT_SIDE.name not in self.inputs or not {"hot", "cold"} <= words:
            return ""
        self._read_statements(Vocabulary([HOT_SIDE]))
        side = self.fixed.setdefault(HOT_SIDE.name, Fixed("inner", "inner", "assumed: the hot stream is in the tube"))
        return "cold" if side.value == "inner" else "hot"

    def _guess(self, at: int) -> Guess | None:
        """A header that is not an input's own name must head numbers, or an input's options."""
        guess = self.vocabulary.guess(self.sheet.titles[at])
        if guess is None:
            return None
        if guess.rank < Rank.EXACT and not self.holds(at, guess.name):
            return None
        if not guess.unit and (cells := self.cells(at)):
            suited = {self._suited(self.inputs[guess.name], unit_after_number(cell)).name for cell in cells}
            return guess._replace(name=suited.pop()) if len(suited) == 1 else guess
        return guess

    def holds(self, at: int, name: str) -> bool:
        """Whether any of a column's first cells could be a value of an input."""
        each = self.inputs[name]
        if isinstance(each, Number):
            return any(map(is_number, self.cells(at)))
        for cell in set(self.cells(at)):
            with suppress(InputError):
                return bool(each.parse(cell))
        return False

    def _looks_like(self, at: int, name: str) -> bool:
        if not self.holds(at, name):
            return False
        if self._meaning(at).name == name or not self._is_numeric(name):
            return True
        return self.vocabulary.resembles(self.sheet.titles[at], name, unit_after_number(self.cells(at)[0]))

    def _settle(self) -> None:
        """Of the columns that claim an input, the surest is read. A value that the user has set beats a guess."""
        claims = defaultdict(list)
        for at, guess in enumerate(self.guesses):
            if guess:
                claims[guess.name].append(at)
        for name, every in claims.items():
            strengths = {at: (not self._meaning(at).doubt, self._meaning(at).rank) for at in every}
            best = [at for at in every if strengths[at] == max(strengths.values())]
            guess, each = self._meaning(best[0]), self.inputs[name]
            if name in self.fixed and self.fixed[name].is_stated:
                if guess.rank >= Rank.EXACT and not guess.doubt and self.cells(best[0]):
                    problem = f"{name} is set, and has the column {self.title(best[0])} too. Give one of them."
                    self.doubts[name] = self.asking(problem, [name], {best[0]: ""})
            elif name in self.fixed and (guess.doubt or not self.cells(best[0])):
                continue
            elif guess.doubt:
                problem = f"{self.title(best[0])} looks like {spoken(each)}, but {guess.doubt}."
                self.doubts[name] = self.asking(problem, [name], {best[0]: name})
            elif best[1:] and name != AVERAGED:
                problem = f"Line {self.sheet.layout.line}: two columns are headed {name}, "
                problem += f"{self._listed(best[:2], 'and')}. Say which to read."
                self.doubts[name] = self.asking(problem, [name], dict.fromkeys(best, "") | {best[0]: name})
            else:
                self.positions[name] = best
                self.fixed.pop(name, None)
        for name in self._disputed.keys() & self.fixed.keys():
            problem = f"Above the header, {name} is given as {self._disputed[name]}. Say which."
            self.doubts[name] = self.asking(problem, [name], {})
            del self.fixed[name]

    def _fluid_from_headers(self) -> None:
        """Air flow and Air inlet say what the fluid is."""
        for prefix in ("", "outer_"):
            each, read = self.inputs.get(f"{prefix}fluid"), self.positions.items()
            mine = [at for name, found in read if name.startswith("outer_") == bool(prefix) for at in found]
            named = {self._meaning(at).fluid: at for at in reversed(mine) if self._meaning(at).fluid}
            if isinstance(each, Choice) and len(named) == 1 and each.name not in self.names | self.doubts.keys():
                ((fluid, at),) = named.items()
                self.fixed[each.name] = Fixed(fluid, fluid, f"from the header {self.title(at)}")
