"""The `crossflow` view: a cylinder, a square bar, a sphere or a bank of tubes across a stream."""

import inspect

import numpy as np

from turbheat import bank, crossflow, outside
from turbheat.base.arguments import Array
from turbheat.base.errors import InputError
from turbheat.base.messages import Guard
from turbheat.base.methods import Estimate
from turbheat.cases.crossflow import drawing, notes, plots, results, steps
from turbheat.cases.crossflow.inputs import COUNTS, INPUTS, USUAL_PITCH
from turbheat.cases.crossflow.lessons import EXAMPLES, LESSONS
from turbheat.crossflow.bodies import BODIES
from turbheat.inputs import shared
from turbheat.inputs.carried import OUTER_STREAM
from turbheat.inputs.declared import Number, in_kelvin
from turbheat.inputs.likely_units import unit_guards
from turbheat.report import sweep
from turbheat.report.comparison import status
from turbheat.report.plots import Folded, Plot
from turbheat.report.results import CaseLink, Cell, Note, Result, Table, deviation

_ARGUMENTS = inspect.signature(crossflow.solve).parameters


class CrossflowCase(sweep.SweptCase):
    name, title = "crossflow", "Cross-flow"
    question = "How much heat does a stream take from a cylinder, a sphere or a bank of tubes?"
    inputs = (*INPUTS, *sweep.sweep_inputs(INPUTS, "What if"))
    methods = (
        *(law.method for body in BODIES.values() for law in body.laws.values()),
        *(body.drag_law for body in BODIES.values()),
        *(bank.single_row, bank.arrangement, outside.front, outside.radiation),
    )
    plot_names = (*plots.NAMES, *sweep.PLOT_NAMES[:4])
    examples, lessons = EXAMPLES, LESSONS
    carries = OUTER_STREAM

    solution: crossflow.CrossflowSolution

    def solve(self) -> crossflow.CrossflowSolution:
        values = {name: value for name, value in in_kelvin(self.inputs, self.values).items() if name in _ARGUMENTS}
        if values["body"] == "bank":
            values = dict.fromkeys(("pitch_across", "pitch_along"), USUAL_PITCH * values["diameter"]) | values
        return crossflow.solve(**values | shared.fluid_arguments(self.values))

    @property
    def method(self) -> str:
        return self.solution.law

    def report(self) -> list[Result]:
        return results.report(self.solution, self.values)

    def meaning(self) -> str:
        return notes.meaning(self)

    def guards(self) -> list[Guard]:
        return [*unit_guards(self.values), *self.solution.guards]

    def view_notes(self) -> list[Note]:
        return notes.notes(self)

    def _points(self, each: Number) -> Array:
        points = super()._points(each)
        return np.unique(np.round(points)) if each.name in COUNTS else points

    def tables(self) -> list[Table]:
        laws, answer = self.solution.balance.problem.body.laws, self.results[results.ANSWERS[self.values["find"]]]
        header = ["Law", "Nu", "α", answer.title, "α from this case", "Properties at", "Range"]
        rows = [
            [CaseLink(law.method.title, {"law": name}), *self._by_law(name, answer.name)] for name, law in laws.items()
        ]
        caption = "The same problem by each law. Choose one to make it the case, with its working."
        chosen = list(laws).index(self.solution.law)
        return [Table("laws", "By each law", header, rows, caption, chosen), *self.sweep_tables()]

    def _by_law(self, law: str, answer: str) -> list[Cell]:
        try:
            case = CrossflowCase(self.values | {"law": law, "sweep": "none"})
        except InputError:
            return [*"—————", "No solution by this law"]
        nu, alpha = case.results["nu"], case.results["alpha"]
        assert isinstance(nu.basis, Estimate)
        change = deviation(alpha.value, self.solution.alpha)
        return [nu, alpha, case.results[answer], change, results.property_place(case.solution), status(nu.basis)]

    def first_plots(self) -> list[Plot | Folded]:
        return [*self.sweep_plots(), *self._offered[: self._open_plots]]

    def more_plots(self) -> list[Folded]:
        return [*self._offered[self._open_plots :], *self.more_sweep_plots()]

    @property
    def _offered(self) -> list[Folded]:
        return plots.offered(self.solution, self.values["body"])

    @property
    def _open_plots(self) -> int:
        """With the drawing and any sweep, they fill two rows."""
        return 2 if self.swept else 3

    def drawing(self) -> str:
        return drawing.draw(self)

    def steps(self) -> list[tuple[str, str]]:
        return steps.steps(self.solution, self.values)
