"""The `entrance` view: how α decays along the inlet of a pipe."""

from dataclasses import replace
from functools import partial

from turbheat import entrance
from turbheat.base.arguments import Array
from turbheat.base.messages import Guard
from turbheat.base.methods import AllOf
from turbheat.base.units import COEFFICIENT, LENGTH
from turbheat.cases.entrance import plots
from turbheat.cases.entrance.drawing import draw
from turbheat.cases.entrance.lessons import EXAMPLES, LESSONS
from turbheat.cases.entrance.plots import MEANS
from turbheat.cases.entrance.solution import EntranceSolution, solve_entrance
from turbheat.friction import RE_TURBULENT
from turbheat.inputs import shared
from turbheat.inputs.declared import Choice
from turbheat.report.case import Case
from turbheat.report.comparison import estimates_table, with_companions
from turbheat.report.plots import Folded, Plot
from turbheat.report.results import Cell, Note, Result, Table
from turbheat.report.steps.laws import developed_steps
from turbheat.report.steps.working import Step, Working
from turbheat.solvers.entry import graetz_nusselt

_REFERENCES = {"developed": "The developed α", "mean": "The mean over the entrance"}
_GRAETZ = {"off": "Not drawn", "on": "Drawn"}


class EntranceCase(Case):
    name, title = "entrance", "Entrance"
    question = "How does α decay along the entrance of a pipe?"
    inputs = (
        *shared.pipe_inputs(5e4, 0.71),
        replace(shared.dimensionless("x", "From the inlet", 1, (0.5, 100)), low=0.01, high=1e6),
        Choice("reference", "ᾱ is", _REFERENCES, group="More options", assumption=False),
        Choice("graetz", "Graetz solution", _GRAETZ, assumption=False),
        shared.WALL,
        shared.UNITS,
    )
    methods = (
        *(entrance.farakhov_laptev, entrance.length, entrance.farakhov_laptev_power, *MEANS, graetz_nusselt),
        *(entrance.laminar_temperature, entrance.laminar_flux, entrance.metal_factor),
    )
    plot_names = ("local", "mean", "reynolds", "axis_velocity", "friction_velocity")
    examples, lessons = EXAMPLES, LESSONS

    solution: EntranceSolution

    def solve(self) -> EntranceSolution:
        return solve_entrance(self.values)

    @property
    def method(self) -> Array | str:
        return self.solution.laws.method if self.solution.stream.fluid else ""

    def report(self) -> list[Result]:
        solution, flow, laws = self.solution, self.solution.stream, self.solution.laws
        paper, ours = self._paper_results(), self._recommended_results()
        # The three that answer the question are the paper's where it applies. Elsewhere it puts nothing in doubt.
        if solution.by_paper.all():
            paper[:3] = [replace(each, place="headline") for each in paper[:3]]
        else:
            paper = [replace(each, place="table") for each in paper]
            ours = [replace(each, place="headline") for each in ours]
        if solution.with_graetz:
            ratio, mean = solution.graetz(solution.x)
            paper += [
                Result("ratio_graetz", "Graetz's α/ᾱ", "Local, by Graetz", ratio.value, basis=ratio, place="companion"),
                Result("mean_graetz", "", "Graetz problem", mean.value, basis=mean, place="table"),
            ]
        if not flow.fluid:
            return [*paper, *ours]
        alpha = flow.alpha(laws.nu * ours[0].value, "At this distance", AllOf((laws.basis, solution.basis(solution.x))))
        developed = replace(
            laws.alpha()[0], name="alpha_developed", symbol="α_∞", title="Developed flow", place="detail"
        )
        distance = flow.scaled(paper[1], "entrance_distance", "l", flow.size, LENGTH)[0]
        distance = distance if solution.by_paper.all() else replace(distance, place="table")
        return with_companions([*alpha, *paper, developed, distance, *flow.results(), *ours])

    def _paper_results(self) -> list[Result]:
        solution, re, x = self.solution, self.solution.stream.re, self.solution.x
        local, length = solution.local, solution.length
        own, *others = (law.estimate_from(re=re, x=x).given(solution.ordinary) for law in MEANS)
        axis, shear = entrance.velocities(re, x)
        return [
            Result("ratio", "α/ᾱ", "Local α at this distance", local.value, basis=local),
            Result("entrance_length", "l/d", "Entrance length", length.value, basis=length),
            Result("mean_ratio", "α_m/α_∞", "Mean from the inlet", own.value, basis=own),
            Result("axis_velocity", "u_max/ū", "Velocity on the axis", axis, basis=local),
            Result("friction_velocity", "u*/ū", "Friction velocity", shear, basis=local),
            *(Result(f"mean_{e.method.name}", "", e.method.title, e.value, basis=e, place="table") for e in others),
        ]

    def _recommended_results(self) -> list[Result]:
        solution, x = self.solution, self.solution.x
        basis = solution.basis(x)
        end = solution.basis(self.solution.length.value)
        return [
            Result("factor", "α/α_∞", "Local α at this distance", solution.factor(x), basis=basis),
            Result("developed_at", "l/d", "Entrance length", solution.developed_at, basis=end),
            Result("mean_factor", "α_m/α_∞", "Mean from the inlet", solution.mean_factor(x), basis=basis),
        ]

    def guards(self) -> list[Guard]:
        return self.solution.laws.guards()

    def view_notes(self) -> list[Note]:
        solution, flow = self.solution, self.solution.stream
        if solution.by_paper:
            text = (
                "Farakhov and Laptev's model is for a velocity profile that is still developing. There are no "
                "reference points for it, and the sources disagree on how it changes with Re."
            )
            if solution.with_graetz:
                text += " Graetz's is for a profile that is already developed where heating starts."
        else:
            why = "the flow is laminar or transitional" if flow.re < RE_TURBULENT else "this is a liquid metal"
            text = (
                f"Since {why}, α is by a law of the thermal entrance, for a velocity profile that is already "
                "developed. The entrance ends where α is within 5 % of its final value."
            )
        notes = [Note(text)]
        if flow.fluid:
            trust, *others = solution.laws.notes()
            notes += [Note(f"α is scaled from that of developed flow. {trust.text}"), *others]
        return notes + flow.notes()

    def drawing(self) -> str:
        return draw(self)

    def steps(self) -> list[Step]:
        solution, work = self.solution, Working(self.units)
        if not solution.stream.fluid:
            return []
        developed_steps(work, solution.laws, "α_∞")
        law = "Farakhov and Laptev's model" if solution.by_paper else "the law of the thermal entrance"
        work.step("Entrance", "α/α_∞", self.value("factor"), remark=f"by {law} at x/d = {work.put(solution.x)}")
        numbers = f"{work.put(self.value('factor'))} × {work.put(self.value('alpha_developed'), COEFFICIENT)}"
        work.step("Local coefficient", f"α = (α/α_∞) α_∞ = {numbers}", self.value("alpha"), COEFFICIENT)
        return work.steps

    def tables(self) -> list[Table]:
        own = replace(self.results["mean_ratio"], title=MEANS[0].title)
        names = ("mean_mikheev", "mean_length_factor", "mean_graetz")
        rows = [own, *(self.results[name] for name in names if name in self.results)]
        caption = (
            "Each is the mean α from the inlet to this distance, over the developed α. Deviations are from the answer."
        )
        reference, wall = self.results["mean_factor"], self.values["wall"]
        means = estimates_table("means", "Mean against mean", rows, reference, wall, caption, own.name)
        if self.solution.by_paper:
            return [means]
        rest: list[list[Cell]] = [
            [each.title, each.symbol, each]
            for name, each in self.results.items()
            if each.place == "table" and not name.startswith("mean_")
        ]
        title, caption = "By Farakhov and Laptev", "Their model is not meant for this flow."
        return [replace(means, chosen=None), Table("paper", title, ["Quantity", "Symbol", "Value"], rest, caption)]

    def plots(self) -> list[Plot]:
        return [plots.local_plot(self.solution), plots.mean_plot(self.solution), plots.reynolds_plot(self.solution)]

    def more_plots(self) -> list[Folded]:
        return [
            Folded(name, title, partial(plots.velocity_plot, self.solution, name))
            for name, (title, *_) in plots.VELOCITIES.items()
        ]
