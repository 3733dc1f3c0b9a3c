"""The `pipe` view: α and Nu of a developed flow, and where its thermal resistance lies."""

from dataclasses import replace
from functools import cached_property, partial

import numpy as np

from turbheat import friction
from turbheat.base.arguments import Array
from turbheat.base.messages import Guard
from turbheat.base.text import figures
from turbheat.base.units import FRACTION, THICKNESS
from turbheat.cases.pipe.drawing import draw
from turbheat.cases.pipe.lessons import EXAMPLES, LESSONS
from turbheat.cases.pipe.plots import COMPARED, NUSSELT_TITLE, PROFILES, PipePlots
from turbheat.cases.pipe.solution import PipeSolution, solve_pipe
from turbheat.convection.recommend import LAWS
from turbheat.inputs import shared
from turbheat.inputs.declared import Choice
from turbheat.report.case import Case
from turbheat.report.comparison import status, with_companions
from turbheat.report.law_plots import ratio_plot
from turbheat.report.plots import Folded, Plot
from turbheat.report.results import Cell, Note, Result, Table
from turbheat.report.steps.laws import developed_steps, friction_step
from turbheat.report.steps.working import Step, Working

_SECOND, _MORE = "Second case", "More options"
_LAYER = (
    "The conduction layer reaches from the wall to where eddies first carry as much heat as conduction does "
    "(λ_t = λ), in Lyon's integral in full. In laminar flow, and in a slow liquid metal, it fills the pipe."
)
_REAL_TUBE = (
    "This α is for far from the inlet, and a wall near the bulk temperature. It is higher in a short tube, and far "
    "higher in most laminar flows, whose entrance is long. The Tube view allows for inlet and wall."
)
_DARCY = "The friction factor f is Darcy's, which is four times Fanning's, for a smooth pipe."


class PipeCase(Case):
    name, title = "pipe", "Pipe"
    question = "What is α in a pipe, and where does the thermal resistance lie?"
    inputs = (
        *shared.pipe_inputs(5e4, 0.71),
        shared.FLUX_WALL,
        Choice("direction", "The fluid is", {"heating": "Heated", "cooling": "Cooled"}, group=_MORE, assumption=False),
        Choice("axis", "Distance scale", {"log": "Logarithmic", "linear": "Linear"}, group=_MORE, assumption=False),
        shared.UNITS,
        replace(shared.dimensionless("re", "Reynolds number", None), name="pin_re", group=_SECOND),
        replace(shared.dimensionless("pr", "Prandtl number", None), name="pin_pr", group=_SECOND),
        *(replace(each, assumption=False) for each in shared.FOLDED_CLOSURES),
    )
    methods = (*LAWS.values(), friction.darcy, friction.colebrook, friction.filonenko, friction.blasius)
    plot_names = ("resistance", "ratio", "cumulative", "nusselt", "conductivity", "velocity", "temperature", "measured")
    examples, lessons = EXAMPLES, LESSONS
    takes_measurements = True

    solution: PipeSolution

    def solve(self) -> PipeSolution:
        return solve_pipe(self.values)

    @property
    def method(self) -> Array:
        return self.solution.laws.method

    def report(self) -> list[Result]:
        solution, flow = self.solution, self.solution.stream
        darcy, full = friction.darcy.estimate(flow.re), solution.full_basis
        layer = Result("conduction_thickness", "y/r₀", "Conduction layer", solution.conduction_thickness, basis=full)
        share = solution.conduction_share
        return with_companions(
            [
                *solution.laws.alpha(),
                *solution.laws.results(),
                *self._two_layer_results(),
                Result("friction", "f", "Darcy friction factor", darcy.value, basis=darcy),
                Result("friction_fanning", "f/4", "Fanning friction factor", darcy.value / 4, basis=darcy),
                *flow.results(),
                Result("conduction_share", "", "Resistance in the conduction layer", share, FRACTION, full, "headline"),
                layer,
                *flow.scaled(layer, "conduction_depth", "y", flow.size / 2, THICKNESS),
            ]
        )

    def _two_layer_results(self) -> list[Result]:
        solution, flow, model = self.solution, self.solution.stream, self.solution.two_layer
        share = solution.sublayer_share
        thickness = Result(
            "sublayer_thickness", "Y₁", "Davletshin's sublayer", solution.sublayer_thickness, basis=model
        )
        results = [
            Result("sublayer_share", "", "Resistance in Davletshin's sublayer", share, FRACTION, model),
            Result("core_share", "", "Resistance in Davletshin's core", 1 - share, FRACTION, model),
            thickness,
            *flow.scaled(thickness, "sublayer_depth", "y₁", flow.size / 2, THICKNESS),
            Result("conductivity_ratio", "λ_t/λ", "Davletshin's, on the axis", solution.axis_conductivity, basis=model),
        ]
        # Outside its range his model puts no answer in doubt, so it keeps to its table.
        return results if np.all(model.in_range) else [replace(each, place="table") for each in results]

    def guards(self) -> list[Guard]:
        return self.solution.laws.guards()

    def view_notes(self) -> list[Note]:
        flow, notes = self.solution.stream, self.solution.laws.notes()
        if flow.pr >= 5 and flow.re >= 1e5:
            ratio = self.value("nu_davletshin") / self.value("nu_gnielinski")
            notes.append(Note(f"At this Pr, Davletshin's model gives only {ratio:.2f} of Gnielinski's Nu."))
        if flow.fluid:
            notes.append(Note(_REAL_TUBE))
        return [*notes, Note(_LAYER), Note(_DARCY), *flow.notes()]

    def drawing(self) -> str:
        return draw(self)

    def steps(self) -> list[Step]:
        work = Working(self.units)
        if self.solution.stream.fluid:
            developed_steps(work, self.solution.laws)
            friction_step(work, float(self.solution.stream.re))
        return work.steps

    def tables(self) -> list[Table]:
        laws = self.solution.laws
        own = self.measurements.tables(laws.conditions) if self.measurements else []
        return [*own, *laws.tables(self.results), self._two_layer_table()]

    def _two_layer_table(self) -> Table:
        solution, results = self.solution, self.results
        core = replace(results["conduction_share"], value=1 - solution.conduction_share)
        rows: list[list[Cell]] = [
            ["Resistance in the layer at the wall", results["sublayer_share"], self.text("conduction_share")],
            ["Resistance in the core", results["core_share"], " ".join(core.shown(self.units))],
            ["The layer's thickness, in radii", results["sublayer_thickness"], self.text("conduction_thickness")],
            ["Largest λ_t/λ", results["conductivity_ratio"], figures(solution.full.conductivity_ratio.max())],
        ]
        if solution.stream.fluid:
            rows.insert(3, ["The layer's thickness", results["sublayer_depth"], self.text("conduction_depth")])
        model = "Davletshin" if solution.two_layer.in_range else "Davletshin, outside his range"
        caption = f"His sublayer has no eddies at all, and ends where his formula says. {status(solution.two_layer)}."
        return Table("two_layer", "Davletshin's two layers", ["Quantity", model, "Full solution"], rows, caption)

    @cached_property
    def _plots(self) -> PipePlots:
        return PipePlots(self.solution, self.values, self.measurements)

    def plots(self) -> list[Plot]:
        laws, own = self.solution.laws, self.measurements
        ratio = ratio_plot(laws, (*COMPARED, "skupinski", "notter_sleicher"), own)
        third = own.plot(laws.conditions, COMPARED) if own else self._plots.profile("cumulative")
        return [self._plots.profile("resistance"), ratio, third]

    def more_plots(self) -> list[Folded]:
        names = ["temperature", "velocity", "conductivity", *(["cumulative"] if self.measurements else [])]
        profiles = [Folded(name, PROFILES[name][0], partial(self._plots.profile, name)) for name in names]
        return [Folded("nusselt", NUSSELT_TITLE, self._plots.nusselt), *profiles]
