"""The `wall` view: the layers next to the wall of a pipe, in wall units."""

from dataclasses import replace
from functools import cached_property, partial

from turbheat import friction, wall
from turbheat.base.arguments import Array
from turbheat.base.messages import Guard
from turbheat.base.methods import Estimate
from turbheat.base.units import DENSITY, THICKNESS, VELOCITY, VISCOSITY
from turbheat.cases.wall import notes, plots
from turbheat.cases.wall.drawing import draw
from turbheat.cases.wall.lessons import EXAMPLES, LESSONS
from turbheat.cases.wall.results import results_of
from turbheat.developed import WallLayer
from turbheat.inputs import shared
from turbheat.inputs.carried import DEVELOPED_FLOW
from turbheat.report import trust
from turbheat.report.case import Case
from turbheat.report.comparison import Comparison, status
from turbheat.report.neglected import neglected_table
from turbheat.report.plots import Folded, Plot
from turbheat.report.results import Cell, Note, Result, Table
from turbheat.report.steps.laws import colebrook_step, developed_steps
from turbheat.report.steps.working import Step, Working
from turbheat.report.stream import Stream
from turbheat.validation.methods import RANKED


class WallCase(Case):
    name, title = "wall", "Wall layer"
    question = "How do velocity and temperature change next to the wall?"
    inputs = (
        *shared.pipe_inputs(1e5, 0.71),
        replace(shared.dimensionless("y_plus", "From the wall", 30, (0.5, 1e4)), low=0.01),
        shared.UNITS,
    )
    methods = (
        *(wall.spalding, wall.log_law, wall.two_layer, wall.power_law, wall.kader, wall.temperature),
        *(wall.eddy_viscosity, wall.mixing_length, wall.farakhov_laptev, friction.colebrook),
    )
    plot_names = tuple(plots.TITLES)
    examples, lessons = EXAMPLES, LESSONS
    carries = DEVELOPED_FLOW

    solution: Comparison

    def solve(self) -> Comparison:
        return Comparison(Stream.of(self.values))

    @cached_property
    def layer(self) -> WallLayer:
        return WallLayer(self.solution.stream.solution)

    @property
    def method(self) -> Array | str:
        return self.solution.method if self.solution.stream.fluid else ""

    def report(self) -> list[Result]:
        return results_of(self.solution, self.layer, self.values["y_plus"])

    def meaning(self) -> str:
        return notes.meaning(self.layer, self.values["y_plus"])

    def guards(self) -> list[Guard]:
        return [*self.solution.guards(), *self.layer.guards(self.values["y_plus"])]

    def view_notes(self) -> list[Note]:
        return notes.notes_of(self.solution)

    def drawing(self) -> str:
        return draw(self, self.solution.stream)

    def steps(self) -> list[Step]:
        darcy, flow, work = self.layer.darcy, self.solution.stream, Working(self.units)
        if not flow.fluid:
            return []
        developed_steps(work, self.solution)
        if darcy.in_range:
            colebrook_step(work, float(flow.re))
            put, shear = work.put, self.value("shear_velocity")
            numbers = f"{put(flow.velocity, VELOCITY)} × √({put(darcy.value)}/8)"
            work.step("Friction velocity", f"u* = ū √(f/8) = {numbers}", shear, VELOCITY)
            speed = put(shear, VELOCITY) + (" × 3600" if work.is_us else "")
            numbers = (
                f"{wall.VISCOUS_EDGE:g} × {put(flow.fluid.mu, VISCOSITY)}/({put(flow.fluid.rho, DENSITY)} × {speed})"
            )
            equation = f"y = {wall.VISCOUS_EDGE:g} μ/(ρ u*) = {numbers}"
            work.step("Viscous sublayer", equation, self.value("sublayer_depth"), THICKNESS)
        return work.steps

    def tables(self) -> list[Table]:
        titles = {"conduction_thickness": "Conduction sublayer, in radii"}
        rows: list[list[Cell]] = [
            [titles.get(row.name, row.title), row, status(row.basis)]
            for row in self.results.values()
            if row.place == "table" and isinstance(row.basis, Estimate)
        ]
        error = trust.in_brief(RANKED["farakhov_laptev"].errors(), float(self.solution.stream.pr))
        caption = (
            "The conduction sublayer ends where the two branches of the thermal law of the wall cross. "
            f"How far is Farakhov and Laptev's Nu off, for this kind of fluid? {error}."
        )
        table = Table("two_layer", "By the two-layer models", ["Quantity", "Value", "Range"], rows, caption)
        return [table, neglected_table(self.layer.flow)]

    def first_plots(self) -> list[Plot | Folded]:
        return [plots.velocity_plot(self.layer, self.values["y_plus"], self.results["u_plus"])]

    def more_plots(self) -> list[Folded]:
        makers = {
            "temperature": (plots.temperature_plot, "t_plus"),
            "diffusivity": (plots.diffusivity_plot, "eddy_viscosity"),
            "mixing_length": (plots.mixing_plot, "mixing_length"),
        }
        return [
            Folded(name, plots.TITLES[name], partial(make, self.layer, self.values["y_plus"], self.results[marked]))
            for name, (make, marked) in makers.items()
        ]
