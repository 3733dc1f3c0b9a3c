"""Which column of a table is read as what. Nothing is guessed in silence: it is told, or asked about."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from turbheat.base import units
from turbheat.base.errors import InputError
from turbheat.base.messages import Message, joined
from turbheat.base.text import brief, quoted
from turbheat.files.match import spellings
from turbheat.files.match.header_units import kind, unit_of
from turbheat.files.match.headers import Guess, Rank, Vocabulary, stated_units, words_of
from turbheat.files.match.overrides import Told, find_input
from turbheat.files.match.temperatures import confirm_temperatures
from turbheat.files.read.grids import Row, Stored, Uncomputed, is_number, unit_after_number
from turbheat.files.read.sheets import Source, read_sheet
from turbheat.inputs.declared import Choice, Input, Number
from turbheat.inputs.likely_units import DEGREES, TEMPERATURES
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
    is_bare: bool = False  # written without a unit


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
    return each.phrase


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
        self.degrees = DEGREES[TEMPERATURES.parse(told.values.get(TEMPERATURES.name) or "C")]  # of a bare temperature
        self.fixed = dict(self._stated(name, text) for name, text in told.values.items())
        columnar = [
            each for each in self.inputs.values() if each.name not in (*whole, HOT_SIDE.name, TEMPERATURES.name)
        ]
        vocabulary = Vocabulary(columnar)

        def recognise(title: str) -> Guess | None:
            return vocabulary.guess(title) or (Guess(title) if told.names(title) else None)

        self.sheet = sheet = read_sheet(source, recognise, limit)
        self.notices = list(sheet.notices)
        self.corrected = told.correct(sheet)  # rows
        if self.corrected:
            places = listed((str(sheet.rows[at].line) for at in self.corrected), "and")
            word = sheet.row_word.lower() + "s" * bool(self.corrected[1:])
            self.notice(f"Corrected here, and not in the file: {word} {places}.")
        self._disputed: dict[str, str] = {}  # by input: what is stated of it above the header, if that disagrees
        outer_side = self._outer_side()
        self._read_statements(Vocabulary([e for e in self.inputs.values() if e is not TEMPERATURES], outer_side))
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

    def confirm(self, used: Collection[str]) -> None:
        """The last checks, once it is known which inputs are `used`. It may raise a Question."""
        confirm_temperatures(self, used)
        taken = {at for name in used for at in self.positions.get(name, ())} | self.stated.keys()
        passed = [at for at in range(len(self.guesses)) if at not in taken and self._is_physics(at)]
        if passed:
            more = [f"{len(passed) - 8} more"] * (len(passed) > 8)
            self.notice(
                f"Passed over, though they look like physics: {listed([*map(self.title, passed[:8]), *more], 'and')}."
                if passed[1:]
                else f"Passed over, though it looks like physics: {self.title(passed[0])}."
            )

    def _is_physics(self, at: int) -> bool:
        """Whether a column holds numbers, and has a meaning, a temperature's name, or a unit other than one of time."""
        title, cells = self.sheet.titles[at][:100], self.cells(at)
        if 2 * sum(map(is_number, cells)) <= len(cells):
            return False
        kinds = {kind(unit) for unit in (*stated_units(title), unit_after_number(cells[0]))} - {""}
        is_temperature = words_of(title)[:1] == ["t"] and title != "t"
        return "time" not in kinds and bool(kinds or self.guesses[at] or is_temperature)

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
                    doubted[member] = self.doubts[member].message
                for at in self.lookalikes(member, used) if member in self.vocabulary.inputs else ():
                    candidates[at].append(member)
        sentences = [problem, *doubted.values()]
        if rest := [at for at in sorted(candidates) if not any(at in e.suggestions for e in self.doubts.values())]:
            sentences.append(f"Is it {self._listed(rest[:8], 'or')}?" if len(missing) == 1 else
                             f"Say what {self._listed(rest[:8], 'and')} {'are' if rest[1:] else 'is'}.")  # fmt: skip
        claimed = [names[0] for names in candidates.values() if len(set(names)) == 1]
        sure = {name for name in claimed if claimed.count(name) == 1 or name == AVERAGED}
        suggestions = {at: e[0] if len(set(e)) == 1 and e[0] in sure else "" for at, e in sorted(candidates.items())}
        return self.asking(joined(sentences), missing, suggestions)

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
                lines.append(
                    (
                        f"{name} = {fixed.text}",
                        fixed.origin if name in (*used, TEMPERATURES.name) else "set, but not needed",
                    )
                )
        return lines

    def title(self, position: int) -> str:
        text = " ".join((self.sheet.titles[position] or self.sheet.header[position]).split())
        return quoted(text) if text else f"column {position + 1}"

    def _read_as(self, at: int) -> str:
        guess = self.meaning(at)
        each, count = self.inputs[guess.name], len(self.positions[guess.name])
        text = guess.name
        if isinstance(each, Number) and each.quantity.si:
            has_own = all(map(unit_after_number, self.cells(at))) and self.cells(at)
            text += (
                " in its cells' units" if has_own else f" in {guess.unit or self._bare_unit(each) or each.quantity.si}"
            )
            is_said = each.quantity is units.TEMPERATURE and TEMPERATURES.name in self.fixed
            text += "" if has_own or guess.unit or is_said else " (assumed)"
        elif guess.unit or guess.scale != 1:
            text += f" in {guess.unit}" if guess.unit else f" times {brief(guess.scale)}"
        if at in self._once:
            return f"{text}, its one value for every row"
        return f"{text}, averaged over {count} columns" if count > 1 else text

    def _is_numeric(self, name: str) -> bool:
        return isinstance(self.inputs[name], Number)

    def _listed(self, positions: Iterable[int], word: str) -> str:
        return listed(map(self.title, positions), word)

    def _is_given_once(self, at: int) -> bool:
        first, *others = self.sheet.rows
        return bool(first.cells[at] and others) and not any(row.cells[at] for row in others)

    def parsed(self, at: int, row: Row) -> float | str:
        """One cell's value, by its column's meaning."""
        guess, cell = self.meaning(at), (self.sheet.rows[0] if at in self._once else row).cells[at]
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
        return each.parse(cell, decimal, guess.unit or self._bare_unit(each))

    def _bare_unit(self, each: Input) -> str:
        is_temperature = isinstance(each, Number) and each.quantity is units.TEMPERATURE
        return self.degrees if is_temperature and self.degrees != "°C" else ""

    def _stated(self, name: str, text: str) -> tuple[str, Fixed]:
        each = find_input(name, self.inputs, "set")
        text = _unsigned(text.strip(), each.name)
        each = self._suited(each, unit_after_number(text))
        fixed = self._fixed(each, each.parse(text, None, self._bare_unit(each)), "set")
        return each.name, fixed._replace(is_stated=True, is_bare=not unit_after_number(text))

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
                value = each.parse(text, "." if isinstance(text, Stored) else None, guess.unit or self._bare_unit(each))
                stated = self._fixed(each, value, "from above the header")
                stated = stated._replace(is_bare=not (guess.unit or unit_after_number(text)))
                if (first := self.fixed.setdefault(each.name, stated)).value != value and not first.is_stated:
                    self._disputed[each.name] = f"{first.text} and as {stated.text}"
            except InputError as error:
                if any(map(str.isdigit, text)) if isinstance(each, Number) else text and each.name.endswith("fluid"):
                    self.notice(joined([f"{quoted(title)}, above the header, is not used", error.message], ": "))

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
            return any(is_number(cell) or isinstance(cell, Uncomputed) for cell in self.cells(at))
        for cell in set(self.cells(at)):
            with suppress(InputError):
                return bool(each.parse(cell))
        return False

    def _looks_like(self, at: int, name: str) -> bool:
        if not self.holds(at, name):
            return False
        if self.meaning(at).name == name or not self._is_numeric(name):
            return True
        return self.vocabulary.resembles(self.sheet.titles[at], name, unit_after_number(self.cells(at)[0]))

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
                    self.doubts[name] = self.asking(problem, [name], {best[0]: ""})
            elif name in self.fixed and (guess.doubt or not self.cells(best[0])):
                continue
            elif guess.doubt:
                problem = f"{self.title(best[0])} looks like {spoken(each)}, but {guess.doubt}."
                self.doubts[name] = self.asking(problem, [name], {best[0]: name})
            elif best[1:] and name != AVERAGED:
                text = "Line {line}: two columns are headed {name:input}, {titles}. Say which to read."
                problem = Message(
                    text, line=str(self.sheet.layout.line), name=name, titles=self._listed(best[:2], "and")
                )
                self.doubts[name] = self.asking(problem, [name], dict.fromkeys(best, "") | {best[0]: name})
            else:
                self.positions[name] = best
                self.fixed.pop(name, None)
        for name in self._disputed.keys() & self.fixed.keys():
            problem = Message(
                "Above the header, {name:input} is given as {both}. Say which.", name=name, both=self._disputed[name]
            )
            self.doubts[name] = self.asking(problem, [name], {})
            del self.fixed[name]

    def _fluid_from_headers(self) -> None:
        """Air flow and Air inlet say what the fluid is."""
        for prefix in ("", "outer_"):
            each, read = self.inputs.get(f"{prefix}fluid"), self.positions.items()
            mine = [at for name, found in read if name.startswith("outer_") == bool(prefix) for at in found]
            named = {self.meaning(at).fluid: at for at in reversed(mine) if self.meaning(at).fluid}
            if isinstance(each, Choice) and len(named) == 1 and each.name not in self.names | self.doubts.keys():
                ((fluid, at),) = named.items()
                self.fixed[each.name] = Fixed(fluid, fluid, f"from the header {self.title(at)}")
