"""The `tube` view: a real tube or duct, heated or cooled, with any one unknown."""

from contextlib import suppress
from functools import cached_property
from typing import Any

import numpy as np

from turbheat import outside, tube
from turbheat.base.arguments import Array
from turbheat.base.errors import InputError
from turbheat.base.messages import Guard
from turbheat.cases.tube import inference, notes, plots, tables
from turbheat.cases.tube.drawing import draw
from turbheat.cases.tube.inputs import INPUTS
from turbheat.cases.tube.lessons import EXAMPLES, LESSONS
from turbheat.cases.tube.results import tube_results
from turbheat.cases.tube.steps import tube_steps
from turbheat.inputs.carried import TUBE
from turbheat.inputs.declared import Input, Values
from turbheat.inputs.likely_units import unit_guards
from turbheat.inputs.passage import without_absent_layers
from turbheat.report import sweep
from turbheat.report.passage import LAWS_OF_A_PASSAGE, resistance_table
from turbheat.report.plots import Folded, Plot
from turbheat.report.results import DARCY, Note, Result, Table


class TubeCase(sweep.SweptCase):
    name, title = "tube", "Real tube"
    question = "How hot does the fluid leave, or what tube does it take?"
    rows_at_once = 500
    csv_aliases = DARCY
    inputs = INPUTS
    methods = (*LAWS_OF_A_PASSAGE, outside.churchill_bernstein, outside.churchill_chu, outside.radiation)
    plot_names = ("temperature", "alpha", "pressure", "insulation", *sweep.PLOT_NAMES)
    examples, lessons = EXAMPLES, LESSONS
    carries = TUBE
    always_swept = ("t_out", "heat_rate", "alpha")

    solution: tube.TubeSolution

    def __new__(cls, values: Values, *_: Any, **__: Any) -> "TubeCase":
        """A steam line has the same inputs, but results and figures of its own."""
        if values["find"] != "condensate":
            return object.__new__(TubeCase)
        from turbheat.cases.tube.steam import SteamLineCase

        return object.__new__(SteamLineCase)

    @cached_property
    def arguments(self) -> Values:
        """The library's."""
        return inference.arguments(self.inputs, self.values)

    def solve(self) -> Any:
        inference.check_choices(self.values)
        return tube.solve(**self.arguments)

    def report(self) -> list[Result]:
        return tube_results(self.solution, self.values)

    def many(self, values: Values, name: str) -> list[Result]:
        return tube_results(tube.what_if(**inference.arguments(self.inputs, values)), values)

    @classmethod
    def unanswered(cls, values: Values) -> Array | None:
        with suppress(InputError):
            if values["find"] != "condensate":
                return np.asarray(np.isnan(tube.what_if(**inference.arguments(cls.inputs, values)).t_out))
        return None

    def check(self, values: Values) -> None:
        tube.check(**inference.arguments(self.inputs, values))

    @cached_property
    def assumed(self) -> list[Input]:
        wall, idle = self.values["wall"], []  # defaults that go without saying, or have no effect
        if wall != "outside":
            idle += ["fouling", "wall_thickness"]
        if wall == "none" and self.values["fluid"] == "custom":
            idle += ["t_in"]
        return [each for each in without_absent_layers(super().assumed, self.values) if each.name not in idle]

    @property
    def method(self) -> Array | str:
        return self.solution.method

    @cached_property
    def textbook(self) -> tube.TubeSolution | InputError:
        """The textbook's solution with the same corrections, which the working shows, or why there is none."""
        if self.values["model"] == "hand":
            return self.solution
        try:
            return tube.what_if(**self.arguments | {"model": "hand"})
        except InputError as error:
            return error.worded(self.reader)

    def variant(self, **changes: Any) -> tube.TubeSolution | None:
        """The solution with some of the library's arguments changed, if it has one."""
        with suppress(InputError):
            return tube.what_if(**self.arguments | changes)
        return None

    def meaning(self) -> str:
        return notes.meaning(self)

    def guards(self) -> list[Guard]:
        return [*unit_guards(self.values), *self.solution.guards]

    def view_notes(self) -> list[Note]:
        return notes.tube_notes(self)

    def tables(self) -> list[Table]:
        found = []
        if sum(np.any(each) for each in self.solution.resistances.values()) > 1:
            found.append(resistance_table(self.solution.resistances, self.units))
        return [*found, *self.sweep_tables(), *tables.by_each_model(self)]

    def slow_tables(self) -> list[Table]:
        return tables.by_each_law(self)

    def steps(self) -> list[tuple[str, str]]:
        return tube_steps(self)

    def first_plots(self) -> list[Plot | Folded]:
        return [*self.sweep_plots(), *plots.offered(self)[0]]

    def more_plots(self) -> list[Folded]:
        return [*plots.offered(self)[1], *self.more_sweep_plots()]

    def drawing(self) -> str:
        return draw(self)
