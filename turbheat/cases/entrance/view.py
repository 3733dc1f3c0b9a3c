"""The `entrance` view: how α decays along the inlet of a pipe."""

from functools import partial

from turbheat import developing, entrance
from turbheat.base.arguments import Array
from turbheat.base.messages import Guard
from turbheat.base.units import COEFFICIENT
from turbheat.cases.entrance import flow_plots, notes, plots, results
from turbheat.cases.entrance.drawing import draw
from turbheat.cases.entrance.inputs import INPUTS
from turbheat.cases.entrance.lessons import EXAMPLES, LESSONS
from turbheat.developing.others import MEANS
from turbheat.inputs.carried import DEVELOPED_FLOW
from turbheat.report.case import Case
from turbheat.report.plots import Folded, Plot
from turbheat.report.results import Note, Result, Table
from turbheat.report.steps.laws import developed_steps
from turbheat.report.steps.working import Step, Working
from turbheat.report.stream import Stream
from turbheat.solvers.developing.factors import SOLVED_INLETS
from turbheat.solvers.developing.pipe import developing_nusselt
from turbheat.solvers.entry import graetz_nusselt


class EntranceCase(Case):
    name, title = "entrance", "Entrance"
    question = "How does α decay along the entrance of a pipe?"
    inputs = INPUTS
    methods = (
        *(developing_nusselt, entrance.shaped_inlet),
        *(entrance.farakhov_laptev, entrance.length, entrance.farakhov_laptev_power, *MEANS, graetz_nusselt),
    )
    plot_names = tuple(plots.TITLES)
    examples, lessons = EXAMPLES, LESSONS
    carries = DEVELOPED_FLOW

    solution: results.Solved

    def solve(self) -> results.Solved:
        values, stream = self.values, Stream.of(self.values)
        found = developing.solve(
            stream.solution, x=values["x"], inlet=values["inlet"], re_transition=values.get("re_transition")
        )
        return results.Solved(stream, found, values["reference"], values["graetz"] == "on")

    @property
    def method(self) -> Array | str:
        return self.solution.laws.method if self.solution.stream.fluid else ""

    def report(self) -> list[Result]:
        return results.results(self.solution)

    def meaning(self) -> str:
        return notes.meaning(self)

    def guards(self) -> list[Guard]:
        return list(dict.fromkeys([*self.solution.stream.guards(), *self.solution.entrance.guards]))

    def view_notes(self) -> list[Note]:
        found, flow = notes.entrance_notes(self.solution), self.solution.stream
        if flow.fluid:
            trust, *others = self.solution.laws.notes()
            found += [Note(f"α is scaled from that of developed flow. {trust.text}"), *others]
        return found + flow.notes()

    def drawing(self) -> str:
        return draw(self)

    def steps(self) -> list[Step]:
        found, work = self.solution.entrance, Working(self.units)
        if found.alpha is None:
            return []
        developed_steps(work, self.solution.laws, "α_∞")
        source = "by the solver of developing flow" if self.values["inlet"] in SOLVED_INLETS else "for this inlet"
        work.step("Entrance", "α/α_∞", found.factor, remark=f"{source}, at x/d = {work.put(found.x)}")
        numbers = f"{work.put(found.factor)} × {work.put(self.value('alpha_developed'), COEFFICIENT)}"
        work.step("Local coefficient", f"α = (α/α_∞) α_∞ = {numbers}", found.alpha, COEFFICIENT)
        return work.steps

    def tables(self) -> list[Table]:
        solved, found = self.solution, self.results
        measured = [results.measured_table(solved, run)] if (run := solved.measured) else []
        return [results.means_table(solved, found), results.paper_table(solved, found), *measured]

    def first_plots(self) -> list[Plot | Folded]:
        makers = {"local": plots.local_plot, "mean": plots.mean_plot, "friction": flow_plots.friction_plot}
        return [Folded(name, plots.TITLES[name], partial(make, self.solution)) for name, make in makers.items()]

    def more_plots(self) -> list[Folded]:
        makers = {"inlets": plots.inlets_plot, "reynolds": plots.reynolds_plot} | flow_plots.FOLDED
        return [
            Folded(name, plots.TITLES[name], partial(makers[name], self.solution))
            for name in self.plot_names
            if name in makers
        ]
