"""The `pipe` view: α and Nu of a developed flow, and where its thermal resistance lies."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property, partial

from turbheat import friction
from turbheat.base.arguments import Array
from turbheat.base.messages import Guard
from turbheat.cases.pipe import notes, paper, plots, tables
from turbheat.cases.pipe.drawing import draw
from turbheat.cases.pipe.flows import Flows
from turbheat.cases.pipe.lessons import EXAMPLES, LESSONS
from turbheat.cases.pipe.results import results_of
from turbheat.convection.recommend import LAWS
from turbheat.developed import TwoLayers
from turbheat.inputs import shared
from turbheat.inputs.carried import DEVELOPED_FLOW
from turbheat.inputs.declared import Choice
from turbheat.report.case import Case
from turbheat.report.comparison import Comparison
from turbheat.report.law_plots import RATIO_TITLE, ratio_plot
from turbheat.report.neglected import neglected_table
from turbheat.report.plots import Folded, Plot
from turbheat.report.results import DARCY, Note, Result, Table
from turbheat.report.steps.laws import developed_steps, friction_step
from turbheat.report.steps.working import Step, Working
from turbheat.report.stream import Stream

_SECOND, _MORE = "Second case", "More options"
_COMPARISONS = {"none": "Nothing", "fluids": "Four fluids", "published": "Published points"}
# The plots that are open from the start, under each comparison.
_FIRST = {
    "none": ("cumulative", "resistance", "ratio"),
    "fluids": ("cumulative", "resistance", "temperature"),
    "published": ("velocity", "temperature", "cumulative"),
}


class PipeCase(Case):
    name, title = "pipe", "Developed flow"
    question = "What is α in a pipe, and where does the thermal resistance lie?"
    csv_aliases = DARCY
    inputs = (
        *shared.pipe_inputs(5e4, 0.71),
        shared.FLUX_WALL,
        Choice("compare", "Compare with", _COMPARISONS, assumption=False),
        Choice("direction", "The fluid is", {"heating": "Heated", "cooling": "Cooled"}, group=_MORE, assumption=False),
        Choice("axis", "Distance scale", {"log": "Logarithmic", "linear": "Linear"}, group=_MORE, assumption=False),
        shared.UNITS,
        replace(shared.dimensionless("re", "Reynolds number", None), name="pin_re", group=_SECOND),
        replace(shared.dimensionless("pr", "Prandtl number", None), name="pin_pr", group=_SECOND),
        *(replace(each, assumption=False) for each in shared.FOLDED_CLOSURES),
    )
    methods = (*LAWS.values(), friction.darcy, friction.colebrook, friction.filonenko, friction.blasius)
    plot_names = (
        *("cumulative", "resistance", "ratio", "velocity", "temperature", "conductivity"),
        *("davletshin", "nusselt", "measured"),
    )
    examples, lessons = EXAMPLES, LESSONS
    carries = DEVELOPED_FLOW
    takes_measurements = True

    solution: Comparison

    def solve(self) -> Comparison:
        return Comparison(Stream.of(self.values))

    @property
    def method(self) -> Array:
        return self.solution.method

    @cached_property
    def two_layers(self) -> TwoLayers:
        return TwoLayers(self.solution.stream.re, self.solution.stream.pr)

    @cached_property
    def flows(self) -> Flows:
        return Flows(self.solution.stream.solution, self.two_layers, self.values)

    def report(self) -> list[Result]:
        return results_of(self.solution, self.two_layers)

    def meaning(self) -> str:
        return notes.meaning(self.flows)

    def guards(self) -> list[Guard]:
        return self.solution.guards()

    def view_notes(self) -> list[Note]:
        return notes.notes_of(self.solution)

    def drawing(self) -> str:
        return draw(self, self.solution.stream.solution)

    def steps(self) -> list[Step]:
        work = Working(self.units)
        if self.solution.stream.fluid:
            developed_steps(work, self.solution)
            friction_step(work, float(self.solution.stream.re))
        return work.steps

    def tables(self) -> list[Table]:
        laws, flow = self.solution, self.solution.stream.solution
        return [
            *(self.measurements.tables(laws.conditions) if self.measurements else []),
            *([tables.fluids_table(self.flows)] if self.flows.compares_fluids else []),
            *laws.tables(self.results),
            tables.two_layer_table(self.results, flow, self.two_layers),
            neglected_table(flow),
        ]

    def _every(self) -> dict[str, Folded]:
        flows, own = self.flows, self.measurements
        makers: dict[str, Callable[[], Plot]] = {
            "cumulative": partial(plots.cumulative_plot, flows),
            "resistance": partial(plots.resistance_plot, flows),
            "ratio": partial(ratio_plot, self.solution, (*plots.COMPARED, "skupinski", "notter_sleicher"), own),
            "velocity": partial(plots.velocity_plot, flows),
            "temperature": partial(plots.temperature_plot, flows),
            "conductivity": partial(plots.conductivity_plot, flows),
            "davletshin": partial(paper.figure_1, flows),
            "nusselt": partial(paper.figure_2, flows, own),
        }
        titles = plots.TITLES | paper.TITLES | {"ratio": RATIO_TITLE}
        return {name: Folded(name, titles[name], make) for name, make in makers.items()}

    @property
    def _first(self) -> tuple[str, ...]:
        return ("cumulative", "ratio") if self.measurements else _FIRST[self.values["compare"]]

    def first_plots(self) -> list[Plot | Folded]:
        every, own = self._every(), self.measurements
        measured = [own.plot(self.solution.conditions, plots.COMPARED)] if own else []
        return [*(every[name] for name in self._first), *measured]

    def more_plots(self) -> list[Folded]:
        return [each for name, each in self._every().items() if name not in self._first]
