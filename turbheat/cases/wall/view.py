"""The `wall` view: the layers next to the wall of a pipe, in wall units."""

from dataclasses import replace
from functools import partial

import numpy as np

from turbheat import friction, wall
from turbheat.base.arguments import Array
from turbheat.base.messages import Guard
from turbheat.base.methods import AllOf, Condition, Estimate
from turbheat.base.text import brief
from turbheat.base.units import DENSITY, PRESSURE, THICKNESS, VELOCITY, VISCOSITY
from turbheat.cases.wall import plots
from turbheat.cases.wall.drawing import draw
from turbheat.cases.wall.lessons import EXAMPLES, LESSONS
from turbheat.cases.wall.solution import WallSolution, solve_wall
from turbheat.convection import accuracy
from turbheat.inputs import shared
from turbheat.report import cautions
from turbheat.report.case import Case
from turbheat.report.comparison import status, with_companions
from turbheat.report.plots import Folded, Plot
from turbheat.report.results import Caution, Cell, Note, Result, Table
from turbheat.report.steps.laws import colebrook_step, developed_steps
from turbheat.report.steps.working import Step, Working

_WALL_UNITS = (
    "In wall units, u⁺ is the velocity over the friction velocity u* = √(τ_w/ρ), and y⁺ the distance over ν/u*. "
    "So scaled, the flow near any smooth wall is the same."
)


class WallCase(Case):
    name, title = "wall", "Wall layer"
    question = "How do velocity and temperature rise from the wall?"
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

    solution: WallSolution

    def solve(self) -> WallSolution:
        return solve_wall(self.values)

    @property
    def method(self) -> Array | str:
        return self.solution.laws.method if self.solution.stream.fluid else ""

    def report(self) -> list[Result]:
        solution = self.solution
        flow, y_plus, darcy, radius = solution.stream, solution.y_plus, solution.darcy, solution.radius
        velocity, temperature = solution.velocity, solution.temperature
        shear = Result("friction_velocity", "u*/ū", "Friction velocity", solution.shear, basis=darcy)
        viscous = Result("sublayer_thickness", "y/r₀", "Viscous sublayer", wall.VISCOUS_EDGE / radius, basis=darcy)
        branches = wall.temperature.estimate(y_plus, flow.pr).given(darcy)
        thermal = Result(
            "conduction_thickness", "y/r₀", "Conduction sublayer", solution.conduction_edge / radius, basis=branches
        )
        in_pipe = AllOf((darcy, Condition(np.asarray(y_plus <= radius), "")))  # a caution says why
        eddies = wall.eddy_viscosity.estimate(y_plus).given(solution.inner(y_plus))
        stanton = wall.farakhov_laptev.estimate(1, 1, flow.pr, np.minimum(solution.shear, 1e4), radius).given(darcy)
        two_layer_nu = stanton.value * flow.re * flow.pr
        results = [
            *(solution.laws.alpha() if flow.fluid else []),
            Result("u_plus", "u⁺", "Velocity, by Spalding", velocity.value, basis=velocity, place="headline"),
            Result("t_plus", "T⁺", "Temperature, by Kader", temperature.value, basis=temperature, place="headline"),
            shear,
            viscous if flow.fluid else replace(viscous, place="headline"),
            replace(thermal, place="table"),
            Result("re_tau", "Re_τ", "Radius in wall units", radius, basis=darcy),
            Result("mixing_length", "ℓ⁺", "Mixing length", solution.mixing_length(y_plus), basis=in_pipe),
            Result("eddy_viscosity", "ε_M/ν", "Eddy diffusivity", eddies.value, basis=eddies),
            Result("nu_two_layer", "Nu", "Nu by Farakhov–Laptev, eq. 1", two_layer_nu, basis=stanton, place="table"),
        ]
        if flow.fluid:
            stress = flow.fluid.rho * (solution.shear * flow.velocity) ** 2
            results += [
                *flow.scaled(shear, "shear_velocity", "u*", flow.velocity, VELOCITY),
                replace(flow.scaled(viscous, "sublayer_depth", "y", flow.size / 2, THICKNESS)[0], place="headline"),
                replace(flow.scaled(thermal, "conduction_depth", "y", flow.size / 2, THICKNESS)[0], place="table"),
                Result("wall_shear", "τ_w", "Wall shear stress", stress, PRESSURE, darcy),
            ]
        return with_companions(results + flow.results())

    def guards(self) -> list[Guard]:
        return self.solution.laws.guards()

    def cautions(self) -> list[Caution]:
        solution, flow = self.solution, self.solution.stream

        def past_the_axis(radius: float) -> str:
            return f"This y⁺ is past the axis, at {brief(radius, 3)}."

        return [
            *cautions.laminar(flow.re, "and has no such layers"),
            Caution(solution.y_plus > solution.radius, past_the_axis, (solution.radius,)),
        ]

    def view_notes(self) -> list[Note]:
        flow = self.solution.stream
        if not flow.fluid:
            return [Note(_WALL_UNITS)]
        trust, *others = self.solution.laws.notes()
        return [Note(f"α is for a uniform flux. {trust.text}"), *others, Note(_WALL_UNITS), *flow.notes()]

    def drawing(self) -> str:
        return draw(self)

    def steps(self) -> list[Step]:
        solution, flow, work = self.solution, self.solution.stream, Working(self.units)
        if not flow.fluid:
            return []
        developed_steps(work, solution.laws)
        if solution.darcy.in_range:
            colebrook_step(work, float(flow.re))
            put, shear = work.put, self.value("shear_velocity")
            numbers = f"{put(flow.velocity, VELOCITY)} × √({put(solution.darcy.value)}/8)"
            work.step("Friction velocity", f"u* = ū √(f/8) = {numbers}", shear, VELOCITY)
            speed = put(shear, VELOCITY) + (" × 3600" if work.is_us else "")
            numbers = f"7 × {put(flow.fluid.mu, VISCOSITY)}/({put(flow.fluid.rho, DENSITY)} × {speed})"
            work.step("Viscous sublayer", f"y = 7 μ/(ρ u*) = {numbers}", self.value("sublayer_depth"), THICKNESS)
        return work.steps

    def tables(self) -> list[Table]:
        titles = {"conduction_thickness": "Conduction sublayer, in radii"}
        rows: list[list[Cell]] = [
            [titles.get(row.name, row.title), row, status(row.basis)]
            for row in self.results.values()
            if row.place == "table" and isinstance(row.basis, Estimate)
        ]
        error = accuracy.RIVALS["farakhov_laptev"].errors().accuracy(float(self.solution.stream.pr))
        caption = (
            "The conduction sublayer ends where the two branches of the thermal law of the wall cross. Error of "
            f"Farakhov and Laptev's Nu for this kind of fluid: {error[0].lower()}{error[1:]}."
        )
        return [Table("two_layer", "By the two-layer models", ["Quantity", "Value", "Range"], rows, caption)]

    def plots(self) -> list[Plot]:
        return [plots.velocity_plot(self.solution, self.results["u_plus"])]

    def more_plots(self) -> list[Folded]:
        solution, results = self.solution, self.results
        makers = {
            "temperature": partial(plots.temperature_plot, solution, results["t_plus"]),
            "diffusivity": partial(plots.diffusivity_plot, solution, results["eddy_viscosity"]),
            "mixing_length": partial(plots.mixing_plot, solution, results["mixing_length"]),
        }
        return [Folded(name, plots.TITLES[name], make) for name, make in makers.items()]
