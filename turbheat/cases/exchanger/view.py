"""The `exchanger` view: a double pipe in counter or parallel flow, to rate or to size."""

import inspect
from functools import cached_property
from importlib import import_module

from turbheat import exchanger
from turbheat.base.errors import InputError
from turbheat.base.messages import Guard
from turbheat.base.solutions import quietly
from turbheat.cases.exchanger import notes, plots
from turbheat.cases.exchanger.drawing import draw
from turbheat.cases.exchanger.inputs import INPUTS
from turbheat.cases.exchanger.lessons import EXAMPLES, LESSONS
from turbheat.cases.exchanger.results import exchanger_results
from turbheat.cases.exchanger.steps import exchanger_steps
from turbheat.exchanger.problem import posed
from turbheat.inputs.carried import TUBE
from turbheat.inputs.declared import Input, Values, in_kelvin
from turbheat.inputs.likely_units import unit_guards
from turbheat.inputs.passage import without_absent_layers
from turbheat.inputs.shared import fluid_arguments
from turbheat.report import sweep
from turbheat.report.case import Case
from turbheat.report.passage import LAWS_OF_A_PASSAGE, resistance_table
from turbheat.report.plots import Folded, Plot
from turbheat.report.results import Note, Result, Table

_DEFAULTS = {name: each.default for name, each in inspect.signature(exchanger.solve).parameters.items()}


def arguments_of(values: Values) -> Values:
    """The view's values as the arguments of `exchanger.solve`."""
    given = in_kelvin(INPUTS, values) | fluid_arguments(values) | fluid_arguments(values, "outer_")
    return {name: given.get(name, default) for name, default in _DEFAULTS.items()}


class ExchangerCase(sweep.SweptCase):
    name, title = "exchanger", "Exchanger"
    question = "How much heat does a double pipe pass, or how long must it be?"
    rows_at_once = 500
    inputs = INPUTS
    methods = LAWS_OF_A_PASSAGE
    plot_names = ("temperature", "alpha", *sweep.PLOT_NAMES)
    examples, lessons = EXAMPLES, LESSONS
    carries = TUBE
    broadcasts = False

    solution: exchanger.ExchangerSolution

    @classmethod
    def for_rows(cls) -> type[Case]:
        # By name, so that a first visit does not download what only a batch needs.
        rows: type[Case] = import_module("turbheat.cases.exchanger.rows").ExchangerRows
        return rows

    def solve(self) -> exchanger.ExchangerSolution:
        return exchanger.solve(**arguments_of(self.values))

    def report(self) -> list[Result]:
        return exchanger_results(self.solution, self.values)

    def many(self, values: Values, name: str) -> list[Result]:
        with quietly():
            return exchanger_results(exchanger.solve(**arguments_of(values)), values)

    def check(self, values: Values) -> None:
        posed(arguments_of(values))

    @cached_property
    def assumed(self) -> list[Input]:
        return without_absent_layers(super().assumed, self.values)

    @property
    def method(self) -> str:
        return notes.law_of(self.solution, self.solution.balance.inner).name

    def meaning(self) -> str:
        return notes.meaning(self.solution)

    def guards(self) -> list[Guard]:
        return [*unit_guards(self.values), *self.solution.guards]

    def view_notes(self) -> list[Note]:
        return notes.notes(self)

    def tables(self) -> list[Table]:
        is_given = self.values["u_overall"] is not None
        return [*([] if is_given else [resistance_table(self.solution.resistances, self.units)]), *self.sweep_tables()]

    def steps(self) -> list[tuple[str, str]]:
        try:
            with quietly():
                by_hand = exchanger.solve(**arguments_of(self.values | {"model": "hand"}))
        except InputError:
            return [("No working", "With one set of properties for each stream, this exchanger has no solution.")]
        return exchanger_steps(by_hand, self.solution, self.values)

    def first_plots(self) -> list[Plot | Folded]:
        return [*self.sweep_plots(), plots.temperature_plot(self)]

    def drawing(self) -> str:
        return draw(self)

    def more_plots(self) -> list[Folded]:
        alpha = Folded("alpha", "Coefficients along the pipes", lambda: plots.alpha_plot(self))
        return [alpha, *self.more_sweep_plots()]
