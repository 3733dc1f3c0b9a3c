"""The `metal` view: the diffusivity ratio ψ of a liquid metal, and what it does to Nu."""

from collections.abc import Callable
from functools import partial

from turbheat import eddy
from turbheat.base.arguments import Array
from turbheat.base.messages import Guard
from turbheat.cases.metal import notes, plots, results
from turbheat.cases.metal.drawing import draw
from turbheat.cases.metal.lessons import EXAMPLES, LESSONS
from turbheat.convection.recommend import LAWS
from turbheat.inputs import shared
from turbheat.inputs.carried import DEVELOPED_FLOW
from turbheat.inputs.declared import Choice
from turbheat.report.case import Case
from turbheat.report.comparison import Comparison
from turbheat.report.law_plots import RATIO_TITLE, ratio_plot
from turbheat.report.neglected import neglected_table
from turbheat.report.plots import Folded, Plot
from turbheat.report.results import Note, Result, Table
from turbheat.report.steps.laws import developed_steps
from turbheat.report.steps.working import Step, Working
from turbheat.report.stream import Stream
from turbheat.solvers.lyon import lyon_nusselt, lyon_transition

_FAMILIES = {"none": "Other models", "re": "Feingold's at other Re", "pr": "Feingold's at other Pr"}


class MetalCase(Case):
    name, title = "metal", "Liquid metal"
    question = "How well do eddies carry heat in a liquid metal?"
    inputs = (
        *shared.pipe_inputs(1e5, 0.02, (0.001, 0.1), celsius=350),
        shared.dimensionless("y", "From the wall", 0.2, (0.001, 1)),
        Choice("family", "More curves of ψ", _FAMILIES, assumption=False),
        shared.FLUX_WALL,
        shared.UNITS,
    )
    methods = (
        eddy.feingold,
        eddy.feingold_mean,
        lyon_nusselt,
        lyon_transition,
        *(law for law in LAWS.values() if law.regime == "metal"),
    )
    plot_names = ("psi", "integral", "simulated", "nusselt", "ratio", "mean", "measured")
    examples, lessons = EXAMPLES, LESSONS
    carries = DEVELOPED_FLOW
    highest_pr = 0.1
    takes_measurements = True

    solution: Comparison

    def solve(self) -> Comparison:
        return Comparison(Stream.of(self.values))

    @property
    def method(self) -> Array:
        return self.solution.method

    def report(self) -> list[Result]:
        return results.results_of(self.solution, self.values["y"])

    def meaning(self) -> str:
        return notes.meaning(self.solution.stream.solution, self.results)

    def guards(self) -> list[Guard]:
        return self.solution.guards()

    def view_notes(self) -> list[Note]:
        return [*self.solution.notes(), Note(notes.feingold_against_simulations()), *self.solution.stream.notes()]

    def drawing(self) -> str:
        return draw(self, self.solution.stream)

    def steps(self) -> list[Step]:
        work = Working(self.units)
        if self.solution.stream.fluid:
            developed_steps(work, self.solution)
        return work.steps

    def tables(self) -> list[Table]:
        laws, flow = self.solution, self.solution.stream.solution
        return [
            *(self.measurements.tables(laws.conditions) if self.measurements else []),
            results.psi_table(self.results, flow),
            *laws.tables(self.results, results.accuracies(flow)),
            neglected_table(flow),
        ]

    def _makers(self) -> dict[str, Callable[[], Plot]]:
        laws, flow, own = self.solution, self.solution.stream.solution, self.measurements
        return {
            "psi": partial(plots.psi_plot, flow, self.results, self.values["y"], self.values["family"]),
            "integral": partial(plots.integral_plot, flow, self.results),
            "simulated": plots.simulated_plot,
            "nusselt": partial(plots.nusselt_plot, flow, own),
            "ratio": partial(ratio_plot, laws, plots.COMPARED, own),
            "mean": partial(plots.mean_plot, flow, self.results["psi_mean"]),
        }

    @property
    def _first(self) -> tuple[str, ...]:
        """The plots that are open from the start."""
        return ("psi", "nusselt") if self.measurements else ("psi", "integral", "simulated")

    def first_plots(self) -> list[Plot | Folded]:
        every, own = self._every(), self.measurements
        measured = [own.plot(self.solution.conditions, plots.COMPARED)] if own else []
        return [*(every[name] for name in self._first), *measured]

    def more_plots(self) -> list[Folded]:
        return [each for name, each in self._every().items() if name not in self._first]

    def _every(self) -> dict[str, Folded]:
        titles = plots.TITLES | {"ratio": RATIO_TITLE}
        return {name: Folded(name, titles[name], make) for name, make in self._makers().items()}
