"""Which column of a table is read as what. Nothing is guessed in silence: the user is told, or asked."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from itertools import islice

from turbheat.base import units
from turbheat.base.errors import InputError
from turbheat.base.messages import Message
from turbheat.base.text import quoted
from turbheat.files.match import spellings
from turbheat.files.match.fixed import HOT_SIDE, find_outer_side, fluid_from_headers, read_statements, set_by_user
from turbheat.files.match.header_units import unit_of
from turbheat.files.match.headers import Guess, Rank, Vocabulary, stated_units
from turbheat.files.match.overrides import Overrides
from turbheat.files.match.questions import AVERAGED, Question, listed, spoken
from turbheat.files.read.grids import Row, Stored, Uncomputed, is_number, unit_after_number
from turbheat.files.read.sheets import Upload, read_sheet
from turbheat.inputs.declared import Input, Number
from turbheat.inputs.likely_units import DEGREES, TEMPERATURES
from turbheat.inputs.numbers import split_number

VOLTAGE = Number("voltage", "Heater voltage", "V", None, 0, 1e6, units.VOLTAGE)
CURRENT = Number("current", "Heater current", "I", None, 0, 1e6, units.CURRENT)
_FORTRAN = re.compile(r"([+-]?\d*\.\d+)[Dd]([+-]\d+)")  # 1.0D+04
_LOOKED_AT = 50  # filled cells of a column, to see what it holds


class Columns:
    """A table with a meaning for its columns.

    The inputs named in `whole` hold for a whole table, and have no column. So do those in `once`, if their column is
    filled in the first row alone.
    """

    def __init__(
        self,
        upload: Upload,
        inputs: Sequence[Input],
        overrides: Overrides,
        limit: int,
        whole: Collection[str] = (),
        once: Collection[str] = (),
    ) -> None:
        names = {each.name for each in inputs}
        self.inputs = {each.name: each for each in inputs}
        if "power" in names:
            self.inputs |= {VOLTAGE.name: VOLTAGE, CURRENT.name: CURRENT}
        if "outer_t_in" in names:
            self.inputs[HOT_SIDE.name] = HOT_SIDE
        self.inputs[TEMPERATURES.name] = TEMPERATURES
        scale = TEMPERATURES.parse(overrides.values.get(TEMPERATURES.name) or "C")
        self.degrees = DEGREES[scale]  # of a bare temperature
        self.fixed = dict(set_by_user(self, name, text) for name, text in overrides.values.items())
        columnar = [
            each for each in self.inputs.values() if each.name not in (*whole, HOT_SIDE.name, TEMPERATURES.name)
        ]
        vocabulary = Vocabulary(columnar)

        def recognise(title: str) -> Guess | None:
            return vocabulary.guess(title) or (Guess(title) if overrides.names(title) else None)

        self.sheet = sheet = read_sheet(upload, recognise, limit)
        self.notices = list(sheet.notices)
        self.corrected = overrides.correct(sheet)  # rows
        if self.corrected:
            places = listed((str(sheet.rows[at].line) for at in self.corrected), "and")
            word = sheet.row_word.lower() + "s" * bool(self.corrected[1:])
            self.notice(f"Corrected here, and not in the file: {word} {places}.")
        self.disputed: dict[str, str] = {}  # by input: what is stated of it above the header, if that disagrees
        outer_side = find_outer_side(self)
        read_statements(self, Vocabulary([e for e in self.inputs.values() if e is not TEMPERATURES], outer_side))
        self.vocabulary = Vocabulary(columnar, outer_side) if outer_side else vocabulary
        self.stated = overrides.meanings(sheet, self.vocabulary)
        self.guesses = [self.stated[at] if at in self.stated else self._guess(at) for at in range(len(sheet.titles))]
        self.positions: dict[str, list[int]] = {}  # of the columns that can be read, by input
        self.questions: dict[str, Question] = {}  # by input: what must be answered before it can be used
        self._settle()
        numeric = (at for name, found in self.positions.items() for at in found if self.is_numeric(name))
        self.decimal = sheet.decimal(numeric)
        fluid_from_headers(self)
        self.given_once = {at for name in once for at in self.positions.get(name, ()) if self._is_given_once(at)}

    @property
    def names(self) -> set[str]:
        return self.positions.keys() | self.fixed.keys()

    @property
    def no_header(self) -> str:
        """How a question begins, if the table is only numbers."""
        return "" if self.sheet.layout.header else "No header was found, so the columns go by their numbers. "

    def meaning(self, at: int) -> Guess:
        return self.guesses[at] or Guess("")

    def notice(self, text: str) -> None:
        if text not in self.notices:
            self.notices.append(text)

    def rank(self, name: str) -> Rank:
        if name in self.fixed:
            return Rank.STATED if self.fixed[name].is_stated else Rank.SYMBOL
        return self.meaning(self.positions[name][0]).rank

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

    def asking(self, message: str, missing: Sequence[str], suggestions: Mapping[int, str]) -> Question:
        question = Question(message, missing, suggestions)
        question.notices = self.notices
        return question

    def unit_for(self, position: int, name: str) -> str:
        """The unit that a header shows for an input, if any."""
        each = self.inputs[name]
        found = stated_units(self.sheet.titles[position]) if isinstance(each, Number) else []
        return next((unit for text in found if isinstance(each, Number) and (unit := unit_of(each.quantity, text))), "")

    def title(self, position: int) -> str:
        text = " ".join((self.sheet.titles[position] or self.sheet.header[position]).split())
        return quoted(text) if text else f"column {position + 1}"

    def is_numeric(self, name: str) -> bool:
        return isinstance(self.inputs[name], Number)

    def titles(self, positions: Iterable[int], word: str) -> str:
        """Several columns as a list in a sentence, joined by "and" or "or"."""
        return listed(map(self.title, positions), word)

    def _is_given_once(self, at: int) -> bool:
        first, *others = self.sheet.rows
        return bool(first.cells[at] and others) and not any(row.cells[at] for row in others)

    def parsed(self, at: int, row: Row) -> float | str:
        """One cell's value, by its column's meaning."""
        guess, cell = self.meaning(at), (self.sheet.rows[0] if at in self.given_once else row).cells[at]
        if isinstance(cell, Uncomputed):
            text = "{name:input} is the formula {cell}, saved without its value. Open the workbook, and save it again."
            raise InputError(Message(text, name=guess.name, cell=quoted(cell)), guess.name)
        if cell[-4:-3] in ("D", "d") and (fortran := _FORTRAN.fullmatch(cell)):
            cell = f"{fortran[1]}e{fortran[2]}"
        each, decimal = self.inputs[guess.name], "." if isinstance(cell, Stored) else self.decimal
        if guess.scale != 1:
            with suppress(ValueError):
                number, rest = split_number(cell, decimal)
                return each.parse(cell if rest else number * guess.scale)
        return each.parse(cell, decimal, guess.unit or self.bare_unit(each))

    def bare_unit(self, each: Input) -> str:
        is_temperature = isinstance(each, Number) and each.quantity is units.TEMPERATURE
        return self.degrees if is_temperature and self.degrees != "°C" else ""

    def suited(self, each: Input, unit: str) -> Input:
        """The input itself, or the one that takes its place for a unit of that kind."""
        other = self.inputs.get(spellings.BY_UNIT.get(each.name, ""))
        return other if isinstance(other, Number) and unit and unit_of(other.quantity, unit) else each

    def _guess(self, at: int) -> Guess | None:
        """A header that is not an input's own name must head numbers, or an input's options."""
        guess = self.vocabulary.guess(self.sheet.titles[at])
        if guess is None:
            return None
        if guess.rank < Rank.EXACT and not self.holds(at, guess.name):
            return None
        if not guess.unit and (cells := self.cells(at)):
            suited = {self.suited(self.inputs[guess.name], unit_after_number(cell)).name for cell in cells}
            return guess._replace(name=suited.pop()) if len(suited) == 1 else guess
        return guess

    def holds(self, at: int, name: str) -> bool:
        """Whether any of a column's first cells could be a value of an input."""
        each = self.inputs[name]
        if isinstance(each, Number):
            return any(is_number(cell) or isinstance(cell, Uncomputed) for cell in self.cells(at))
        for cell in set(self.cells(at)):
            with suppress(InputError):
                return bool(each.parse(cell))
        return False

    def _settle(self) -> None:
        """Of the columns that claim an input, the surest is read. A value that the user has set beats a guess."""
        claims = defaultdict(list)
        for at, guess in enumerate(self.guesses):
            if guess:
                claims[guess.name].append(at)
        for name, every in claims.items():
            strengths = {at: (not self.meaning(at).doubt, self.meaning(at).rank) for at in every}
            best = [at for at in every if strengths[at] == max(strengths.values())]
            guess, each = self.meaning(best[0]), self.inputs[name]
            if name in self.fixed and self.fixed[name].is_stated:
                if guess.rank >= Rank.EXACT and not guess.doubt and self.cells(best[0]):
                    text = "{name:input} is set, and has the column {title} too. Give one of them."
                    problem: str = Message(text, name=name, title=self.title(best[0]))
                    self.questions[name] = self.asking(problem, [name], {best[0]: ""})
            elif name in self.fixed and (guess.doubt or not self.cells(best[0])):
                continue
            elif guess.doubt:
                problem = f"{self.title(best[0])} looks like {spoken(each)}, but {guess.doubt}."
                self.questions[name] = self.asking(problem, [name], {best[0]: name})
            elif best[1:] and name != AVERAGED:
                text = "Line {line}: two columns are headed {name:input}, {titles}. Say which to read."
                problem = Message(
                    text, line=str(self.sheet.layout.line), name=name, titles=self.titles(best[:2], "and")
                )
                self.questions[name] = self.asking(problem, [name], dict.fromkeys(best, "") | {best[0]: name})
            else:
                self.positions[name] = best
                self.fixed.pop(name, None)
        for name in self.disputed.keys() & self.fixed.keys():
            problem = Message(
                "Above the header, {name:input} is given as {both}. Say which.", name=name, both=self.disputed[name]
            )
            self.questions[name] = self.asking(problem, [name], {})
            del self.fixed[name]
