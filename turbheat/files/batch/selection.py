"""Which of a table's columns a view reads for a row. A column that would only contradict the others is carried."""

from collections.abc import Collection, Iterator
from itertools import combinations
from typing import NamedTuple

from turbheat.base.errors import InputError
from turbheat.files.batch import released
from turbheat.files.match.columns import Columns
from turbheat.files.match.headers import Rank
from turbheat.files.match.questions import listed, question_about, spoken
from turbheat.files.read.grids import Row
from turbheat.files.rig.readings import has_gas
from turbheat.inputs.declared import Choice, Input, Number, Values, assumed, read
from turbheat.report.case import Case

_MOST_CARRIED = 3  # tried in every combination; past that, all at once


class Selection(NamedTuple):
    """For the rows that have the same cells filled, and the same choices."""

    names: tuple[str, ...]  # of the view's inputs that are read; one whose cell is blank may be among them
    blank: frozenset[str]
    carried: tuple[str, ...]


def default_text(each: Input, values: Values) -> str:
    if not isinstance(each, Number):
        return str(values[each.name])
    if values[each.name] is None and each.if_empty:
        return each.if_empty(values)
    return f"{each.text(values[each.name])} {each.quantity.si}".strip()


class Selector:
    def __init__(self, view: type[Case], columns: Columns) -> None:
        self.view, self.columns = view, columns
        self.inputs = {each.name: each for each in view.inputs}
        self.sources = {name: [name] for name in self.inputs if name in columns.names and self._is_meant(name)}
        if "power" not in self.sources and {"voltage", "current"} <= columns.names:
            self.sources["power"] = ["voltage", "current"]
        if not any(source in columns.positions for sources in self.sources.values() for source in sources):
            raise self._nothing_known()
        self._watched = [
            (columns.positions[source][0], isinstance(self.inputs[name], Choice))
            for name, sources in self.sources.items()
            for source in sources
            if source in columns.positions
        ]
        self._selections: dict[tuple[str | bool, ...], Selection] = {}
        self.used = {"hot_side"}  # by any row
        self.defaults: dict[str, str] = {}  # what stands in for each fluid and number that some row lacks

    def select(self, row: Row) -> Selection:
        """Raises a Question if a default would stand in for something that the table seems to hold."""
        key = tuple(row.cells[at] if is_choice else bool(row.cells[at]) for at, is_choice in self._watched)
        if key not in self._selections:
            self._selections[key] = self._choose(row)
        return self._selections[key]

    def given(self, selection: Selection, row: Row) -> Values:
        return {name: "" if name in selection.blank else self._value(name, row) for name in selection.names}

    def _nothing_known(self) -> InputError:
        numbers = [each.name for each in self.view.inputs if isinstance(each, Number) and not each.group]
        problem = f"{self.columns.no_header}No column is an input of this view, which takes {', '.join(self.inputs)}."
        asked = question_about(self.columns, problem, numbers, ())
        return self.columns.asking(asked.message, (), asked.suggestions)

    def _value(self, name: str, row: Row) -> float | str:
        if self.sources[name] == [name]:
            return self.columns.value(name, row)
        volts, amperes = (float(self.columns.value(source, row)) for source in self.sources[name])
        return self.inputs[name].parse(volts * amperes)

    def _is_firm(self, name: str) -> bool:
        """Whether a column is read come what may: the user has named it, or the first release would have read it."""
        rank, known = self.columns.rank(name), released.INPUTS.get(self.view.name)
        return rank == Rank.STATED or (rank == Rank.EXACT and (known is None or name in known.split()))

    def _is_meant(self, name: str) -> bool:
        """A column "model" that holds serial numbers is not the input of that name."""
        return (
            name in self.columns.fixed
            or self._is_firm(name)
            or self.columns.holds(self.columns.positions[name][0], name)
        )

    def _sketch(self, row: Row) -> Values:
        """The row with a stand-in for each number: which inputs fit together does not depend on their values."""
        sketch: Values = {}
        for name, sources in self.sources.items():
            each = self.inputs[name]
            cells = [row.cells[at] for source in sources for at in self.columns.positions.get(source, ())]
            if cells and not any(cells):
                sketch[name] = ""
            elif isinstance(each, Number):
                sketch[name] = each.low if each.default is None else each.default
            else:
                sketch[name] = cells[0] if cells else self.columns.value(name, row)
        return sketch

    def _choose(self, row: Row) -> Selection:
        sketch = self._sketch(row)

        def without(names: Collection[str]) -> tuple[Values, list[InputError], set[str]]:
            given = {name: value for name, value in sketch.items() if name not in names}
            values, problems = read(self.view.inputs, given)
            filled = [name for name, value in given.items() if value != ""]
            return values, problems, {each.name for each in assumed(self.view.inputs, values, filled)}

        filled = [name for name, value in sketch.items() if value != ""]
        soft = [e for e in filled if isinstance(self.inputs[e], Number) and not self._is_firm(self.sources[e][0])]
        soft.sort(key=self._rank)
        carried: tuple[str, ...] = ()
        if without(())[1]:
            carried = min(self._ways_out(filled, soft), key=lambda names: len(without(names)[1]))
        # A guess must take the place of a default, and not only change the question.
        for name in (name for name in soft if name not in carried and self._rank(name) < Rank.EXACT):
            (values, _, defaults), (others, problems, other_defaults) = without(carried), without((*carried, name))
            is_idle = self._rank(name) == Rank.SYMBOL or values.get("find") != others.get("find")
            if (
                is_idle
                and not problems
                and not {e for e in other_defaults - defaults if isinstance(self.inputs[e], Number)}
            ):
                carried += (name,)
        names = tuple(name for name in sketch if name not in carried)
        used = {source for name in names for source in self.sources[name]}
        values, problems, defaults = without(carried)
        self._ask(values, set() if problems else defaults, used)
        self.used |= {source for name in names if name in filled or name in values for source in self.sources[name]}
        return Selection(names, frozenset(sketch.keys() - filled), carried)

    def _rank(self, name: str) -> Rank:
        return min(map(self.columns.rank, self.sources[name]))

    def _ways_out(self, filled: list[str], soft: list[str]) -> Iterator[tuple[str, ...]]:
        """The sets of columns that might be carried, the least first. Re and Pr together go before a fluid."""
        for count in range(min(len(soft), _MOST_CARRIED) + 1):
            yield from combinations(soft, count)
        yield tuple(soft)
        if {"rho", "cp", "k"} <= set(filled):  # typed properties need no temperature, and give Pr
            yield tuple(name for name in filled if name in ("temperature", "pr") and self._rank(name) < Rank.STATED)
        if {"re", "pr"} <= set(filled):
            values = read(self.view.inputs, {name: self.inputs[name].default for name in ("re", "pr")})[0]
            real = [name for name in filled if name == "fluid" or name not in values]
            yield tuple(name for name in real if self._rank(name) < Rank.STATED)

    def _ask(self, values: Values, defaults: set[str], used: set[str]) -> None:
        for name, question in self.columns.questions.items():
            guess = next((self.columns.guesses[at] for at in question.suggestions), None)
            is_firm = guess and guess.rank >= Rank.EXACT
            if name in values or (is_firm and name in released.INPUTS.get(self.view.name, name).split()):
                raise question
        # Options, such as a roughness of zero, are not what a column of lengths would be meant for.
        lacking = [e for e in self.view.inputs if e.name in defaults and values[e.name] and not e.group]
        names = [each.name for each in lacking if isinstance(each, Number) or each.name.endswith("fluid")]
        self.defaults |= {name: default_text(self.inputs[name], values) for name in names}
        names += [
            e
            for e in sorted(defaults)
            if e.endswith("pressure") and has_gas([values.get(e.replace("pressure", "fluid"))])
        ]
        missing = [name for name in names if question_about(self.columns, "", [name], used).suggestions]
        if missing:
            words = listed((spoken(self.inputs[name]) for name in missing), "or")
            raise question_about(self.columns, f"The table has no column for {words}.", missing, used)
