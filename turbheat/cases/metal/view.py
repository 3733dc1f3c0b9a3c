"""The `metal` view: the diffusivity ratio ψ of a liquid metal, and what it does to Nu."""

from dataclasses import replace
from functools import cache, partial

import numpy as np

from turbheat import eddy, pipe
from turbheat.base.arguments import Array
from turbheat.base.messages import Guard
from turbheat.base.units import THICKNESS
from turbheat.cases.metal import plots
from turbheat.cases.metal.drawing import draw
from turbheat.cases.metal.lessons import EXAMPLES, LESSONS
from turbheat.cases.metal.solution import MetalSolution, integral, solve_metal
from turbheat.convection import accuracy, evidence
from turbheat.convection.recommend import LAWS
from turbheat.inputs import shared
from turbheat.inputs.declared import Choice
from turbheat.report.case import Case
from turbheat.report.comparison import with_companions
from turbheat.report.law_plots import RATIO_TITLE, ratio_plot
from turbheat.report.plots import Folded, Plot
from turbheat.report.results import Note, Result, Table
from turbheat.report.steps.laws import developed_steps
from turbheat.report.steps.working import Step, Working
from turbheat.solvers import published
from turbheat.solvers.lyon import lyon_nusselt, lyon_transition

_FAMILIES = {"none": "None", "re": "For other Re", "pr": "For other Pr"}
# The results that are no law of their own, by the name under which their errors are known.
_VARIANTS = {
    "nu_lyon_psi": "feingold_lyon",
    "nu_integral_psi": "feingold_integral",
    "nu_integral_unity": "unity_integral",
}


@cache
def _feingold_against_simulations() -> str:
    channel = published.PRANDTL[0]
    psi, prandtl_t = eddy.feingold.formula(channel.re, channel.pr, channel.y), channel.prandtl_t
    score = accuracy.RIVALS["feingold_integral"].errors().score()
    assert score
    return (
        f"Feingold's ψ is well above the simulation's: {np.median(psi * prandtl_t):.1f} times it, at "
        "the median of the points of Kawamura et al., which are for a plane channel. So his eddies carry too much "
        f"heat, and in Lyon's integral his ψ makes Nu {evidence.per_cent(score.mean)} too high on average, and "
        f"{evidence.per_cent(score.worst)} at worst."
    )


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
    plot_names = ("psi", "nusselt", "ratio", "integral", "mean", "measured")
    examples, lessons = EXAMPLES, LESSONS
    takes_measurements = True

    solution: MetalSolution

    def solve(self) -> MetalSolution:
        return solve_metal(self.values)

    @property
    def method(self) -> Array:
        return self.solution.laws.method

    def report(self) -> list[Result]:
        solution = self.solution
        flow, laws, psi, mean = solution.stream, solution.laws, solution.psi, solution.psi_mean
        variants = {
            "nu_lyon_psi": pipe.lyon.estimate(flow.re, flow.pr, mean.value).given(mean),
            "nu_integral_psi": integral(flow.re, flow.pr, "feingold", laws.wall).given(mean),
            "nu_integral_unity": integral(flow.re, flow.pr, "unity", laws.wall),
        }
        fitted = laws.estimates["lyon_integral"]
        place = Result("y", "y", "Distance from the wall", solution.y)
        results = [
            *laws.alpha(),
            Result("psi", "ψ", "By Feingold", psi.value, basis=psi, place="headline"),
            Result("psi_fitted", "ψ", "Fitted to simulations", solution.psi_fitted, basis=fitted, place="headline"),
            Result("psi_mean", "ψ̄", "Feingold's, over the section", mean.value, basis=mean),
            *laws.results(),
            *(
                Result(name, "Nu", accuracy.RIVALS[_VARIANTS[name]].title, nu.value, basis=nu, place="table")
                for name, nu in variants.items()
            ),
            Result("prandtl_t", "Pr_t", "Turbulent Prandtl number, by Feingold", 1 / psi.value, basis=psi),
            Result("prandtl_t_mean", "Pr_t", "From his mean, 1/ψ̄", 1 / mean.value, basis=mean),
            Result("pe", "Pe", "Péclet number", flow.re * flow.pr, place="companion"),
            *flow.scaled(place, "wall_distance", "y", flow.size / 2, THICKNESS),
            *flow.results(),
        ]
        return with_companions([replace(e, title="Lyon, with ψ = 1") if e.name == "nu_lyon" else e for e in results])

    def guards(self) -> list[Guard]:
        return self.solution.laws.guards()

    def view_notes(self) -> list[Note]:
        return [*self.solution.laws.notes(), Note(_feingold_against_simulations()), *self.solution.stream.notes()]

    def drawing(self) -> str:
        return draw(self)

    def steps(self) -> list[Step]:
        work = Working(self.units)
        if self.solution.stream.fluid:
            developed_steps(work, self.solution.laws)
        return work.steps

    def tables(self) -> list[Table]:
        laws, pr = self.solution.laws, float(self.solution.stream.pr)
        own = self.measurements.tables(laws.conditions) if self.measurements else []
        accuracies = {name: accuracy.RIVALS[rival].errors().accuracy(pr) for name, rival in _VARIANTS.items()}
        return [*own, *laws.tables(self.results, accuracies)]

    def _ratio(self) -> Plot:
        return ratio_plot(self.solution.laws, plots.COMPARED, self.measurements)

    def plots(self) -> list[Plot]:
        solution, own = self.solution, self.measurements
        third = own.plot(solution.laws.conditions, plots.COMPARED) if own else self._ratio()
        return [plots.psi_plot(solution, self.values["family"]), plots.nusselt_plot(solution, own), third]

    def more_plots(self) -> list[Folded]:
        folded = [
            Folded("integral", plots.INTEGRAL_TITLE, partial(plots.integral_plot, self.solution)),
            Folded("mean", plots.MEAN_TITLE, partial(plots.mean_plot, self.solution)),
        ]
        return [*folded, Folded("ratio", RATIO_TITLE, self._ratio)] if self.measurements else folded
