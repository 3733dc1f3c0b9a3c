"""What every view is: validated inputs in; results, notes, plots and tables out."""

from collections.abc import Collection, Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, ClassVar, final

from turbheat.base.arguments import Array
from turbheat.base.errors import InputError
from turbheat.base.messages import Guard, Reader, worded
from turbheat.base.methods import Method
from turbheat.base.solutions import quietly, warnings_from
from turbheat.inputs.declared import Choice, Input, Values, assumed
from turbheat.inputs.spelling import spellings, stated
from turbheat.report.lessons import Example, Lesson
from turbheat.report.plots import Folded, Plot, made
from turbheat.report.results import Note, Result, Table

if TYPE_CHECKING:
    from turbheat.files.rig.measurements import Measurements


class Case:
    """`solve` does the physics and returns a frozen solution, from which the other methods read.

    Where `broadcasts` is set, numbers may be arrays, and then only `results`, `method`, `guards` and `assumed`
    may be asked for.
    """

    name: ClassVar[str]
    title: ClassVar[str]
    question: ClassVar[str]
    inputs: ClassVar[tuple[Input, ...]]
    methods: ClassVar[tuple[Method[...], ...]]
    plot_names: ClassVar[tuple[str, ...]]
    examples: ClassVar[tuple[Example, ...]]
    lessons: ClassVar[tuple[Lesson, ...]]
    broadcasts: ClassVar[bool] = True
    rows_at_once: ClassVar[int] = 5000  # of a batch; fewer where each case has long profiles, to keep the memory level
    csv_aliases: ClassVar[Mapping[str, str]] = {}  # a second name for a result whose own could mislead in a table
    takes_measurements: ClassVar[bool] = False
    carries: ClassVar[Mapping[str, str]] = {}  # what it shares with the other views: see inputs/carried.py
    highest_pr: ClassVar[float | None] = None  # of a fluid that it takes from another view

    solution: Any  # each view names its own type
    input_guards: Sequence[Guard] = ()  # on how the inputs were written, from whoever read them

    def __init__(
        self, values: Values, measurements: "Measurements | None" = None, given: Collection[str] | None = None
    ) -> None:
        """`given` names the inputs that the user gave, and may map each to its text. If it is left out, all were."""
        self.values, self.measurements = values, measurements
        self.given = values.keys() if given is None else given
        self.texts: Mapping[str, str] = given if isinstance(given, Mapping) else {}
        try:
            with quietly():
                self.solution = self.solve()
                self.results = {result.name: result for result in self.report()}
        except InputError as error:
            raise error.worded(self.reader) from None

    @property
    def method(self) -> Array | str:
        """The name of the law that gives the result `nu`."""
        return ""

    @property
    def units(self) -> str:
        return str(self.values.get("units", "si"))

    @property
    def reader(self) -> Reader:
        """Messages name inputs as flags and links do, with temperatures in °C or °F."""
        return Reader(self.units)

    @classmethod
    def for_rows(cls) -> "type[Case]":
        """What computes many rows of a batch together."""
        return cls

    @classmethod
    def unanswered(cls, values: Values) -> Array | None:
        """Which of many cases have no answer, if the view can tell that faster than by solving them apart."""
        return None

    def solve(self) -> Any:
        raise NotImplementedError

    def report(self) -> list[Result]:
        raise NotImplementedError

    def meaning(self) -> str:
        """One plain sentence on what the answer means."""
        return ""

    def guards(self) -> list[Guard]:
        """What may put the answer in doubt."""
        return []

    def view_notes(self) -> list[Note]:
        """What the reader should know, though the answer is not in doubt."""
        return []

    def first_plots(self) -> list[Plot | Folded]:
        """The plots that are open from the start. One that is given unmade is not made while it is out of sight."""
        return []

    @final
    def plots(self) -> list[Plot]:
        return [made(each) for each in self.first_plots()]

    def more_plots(self) -> list[Folded]:
        """The plots that the page offers by their titles."""
        return []

    def every_plot(self) -> list[Plot]:
        return [*self.plots(), *(folded.make() for folded in self.more_plots())]

    def tables(self) -> list[Table]:
        return []

    def slow_tables(self) -> list[Table]:
        """Tables that take many solves. The page asks for them only while its further results are open."""
        return []

    def steps(self) -> list[tuple[str, str]]:
        """A worked solution: each step's name, and its equation with the numbers put in."""
        return []

    def drawing(self) -> str:
        """An inline SVG of the case."""
        return ""

    @classmethod
    def has_drawing(cls) -> bool:
        return cls.drawing is not Case.drawing

    @cached_property
    def assumed(self) -> list[Input]:
        """The inputs whose defaults the answer rests on."""
        return assumed(self.inputs, self.values, self.given)

    @cached_property
    def assumptions(self) -> str:
        parts = "; ".join(
            f"{each.phrase} “{self.stated(each)}”" if isinstance(each, Choice) else f"{each.phrase} {self.stated(each)}"
            for each in self.assumed
        )
        return f"Assumed by default, since not given: {parts}." if parts else ""

    def stated(self, each: Input | str) -> str:
        """An input, or the input of that name, as a reader gets it: in the unit that it was entered in."""
        if isinstance(each, str):
            each = next(one for one in self.inputs if one.name == each)
        return stated(each, self.values, self.texts.get(each.name, ""))

    @cached_property
    def spelled(self) -> dict[str, str]:
        """Each input that has a value, as a link has it: with the unit that it was entered in."""
        bare = {e.name: e.text(self.values[e.name]) for e in self.inputs if self.values.get(e.name) is not None}
        return bare | spellings(self.inputs, self.values, self.texts)

    @cached_property
    def notes(self) -> list[Note]:
        """The warnings, then the view's own notes, then what was assumed."""
        shown = [result for result in self.results.values() if result.place != "table"]
        warnings = warnings_from(
            (result.basis for result in shown if result.basis), [*self.input_guards, *self.guards()]
        )
        notes = [*(Note(text, warning=True) for text in dict.fromkeys(warnings)), *self.view_notes()]
        if self.assumptions:
            notes.append(Note(self.assumptions, lists_defaults=True))
        notes = [note._replace(text=worded(note.text, self.reader)) for note in notes]
        return sorted(notes, key=lambda note: not note.warning)

    def value(self, name: str) -> float:
        return float(self.results[name].value)

    def text(self, name: str) -> str:
        """A result with its unit and the digits that it earns, for a sentence."""
        return " ".join(self.results[name].rounded(self.units)).strip()
