"""A tube's results, for one case or for a column of them."""

from dataclasses import replace
from typing import Literal

import numpy as np

from turbheat.base import units
from turbheat.base.arguments import Floats
from turbheat.cases.tube.solving import Answer
from turbheat.fluids import Fluid
from turbheat.inputs.declared import Values
from turbheat.problems import ranges
from turbheat.problems.tube.tube import Solution
from turbheat.problems.tube.walls import Surroundings, WallFlux
from turbheat.report import stream
from turbheat.report.results import Result


def for_each_case(result: Result, found: Floats) -> Result:
    """Without the axis along the tube, and NaN wherever nothing was `found`."""
    return replace(result, value=np.atleast_1d(result.value + 0 * found)[..., 0])


def properties_at(solution: Solution) -> tuple[Floats | None, str]:
    """The temperature of a named fluid's properties, and what kind it is."""
    tube = solution.tube
    is_named = isinstance(tube.passage.medium.fluid, Fluid)
    return solution.t_props if is_named else None, "mean bulk" if tube.t_props is None else "fixed"


def tube_results(answer: Answer, values: Values) -> list[Result]:
    solution, find = answer.solution, values["find"]
    tube, passage, film = solution.tube, solution.tube.passage, solution.basis.film
    law, darcy = (
        ranges.heat_basis(passage, film, tube.wall.condition, tube.length),
        ranges.friction_basis(passage, film),
    )
    # At a uniform flux, and from readings, the energy balance alone joins the givens.
    balance = None if isinstance(tube.wall, WallFlux) or find == "alpha" else law
    wall = None if values["wall"] == "temperature" else law
    predicted = "Predicted" if find == "alpha" else "Mean"
    to_nusselt, drop = tube.diameter / solution.fluid.k, solution.pressure_drop
    heat_place: Literal["detail", "headline"] = "detail" if find == "alpha" else "headline"

    results = [
        Result("t_out", "T_out", "Outlet temperature", solution.t_out, units.TEMPERATURE),
        Result("length", "L", "Length", tube.length, units.LENGTH),
        Result("heat_rate", "Q", "Heat into the fluid", solution.heat_rate, units.HEAT_RATE, balance, heat_place),
        Result("alpha", "α (h)", f"{predicted} coefficient", solution.alpha, units.COEFFICIENT, law, "headline"),
        Result("pressure_drop", "Δp", "Pressure drop", drop, units.PRESSURE, darcy, "headline"),
        *(replace(each, place="companion") for each in stream.group_results(solution.re, solution.fluid.pr)),
        Result("nu", "Nu", f"{predicted} Nusselt number", solution.alpha * to_nusselt, basis=law, place="companion"),
        Result("entrance_factor", "F", "Entrance factor", solution.alpha / solution.developed_alpha),
        Result("t_wall_out", "T_w", "Wall at the outlet", solution.t_wall_out, units.TEMPERATURE, wall),
        Result("pumping_power", "P", "Pumping power", drop * solution.volume_flow, units.POWER, darcy),
        Result("friction", "f", "Darcy friction factor", solution.friction, basis=darcy),
        Result("velocity", "ū", "Mean velocity", passage.velocity(solution.fluid), units.VELOCITY),
        Result("flow", "ṁ", "Mass flow", passage.flow, units.MASS_FLOW),
        *stream.property_results(solution.fluid, *properties_at(solution)),
        *_as_posed(answer, values),
    ]
    if isinstance(tube.wall, Surroundings):
        results += [replace(each, basis=law) for each in _outside(solution, tube.wall)]

    results = [for_each_case(each, answer.found) for each in results]
    if values["wall"] == "flux" and find != "alpha":  # the wall is then what a designer watches
        results = [replace(each, place="companion") if each.name == "t_wall_out" else each for each in results]
    name = "alpha_measured" if find == "alpha" else find
    asked = next(each for each in results if each.name == name)
    return [replace(asked, basis=balance, place="headline"), *(each for each in results if each is not asked)]


def _as_posed(answer: Answer, values: Values) -> list[Result]:
    """What only some problems have."""
    solution, tube, find, results = answer.solution, answer.solution.tube, values["find"], []
    if find == "diameter":
        results.append(Result("diameter", "d", "Inner diameter", answer.found, units.THICKNESS))
    if find == "t_wall":
        results.append(Result("t_wall", "T_w", "Wall temperature", answer.found, units.TEMPERATURE))
    if find == "flow":
        volume = tube.passage.flow / tube.passage.medium.near(tube.t_in).rho
        results.append(
            Result("volume_flow", "V̇", "Volume flow at the inlet", volume, units.VOLUME_FLOW, place="companion")
        )
    if isinstance(tube.wall, WallFlux) and "heat_flux" not in values:
        results.append(Result("heat_flux", "q_w", "Heat flux in", tube.wall.flux, units.HEAT_FLUX))
    if values["shape"] != "round":
        results.append(Result("hydraulic_diameter", "d_h", "Hydraulic diameter", tube.diameter, units.THICKNESS))
    if find == "alpha":
        is_local = isinstance(tube.wall, WallFlux)
        title, nu = "Measured, at the outlet" if is_local else "Measured coefficient", answer.found * tube.diameter
        predicted = solution.at_outlet(solution.cells.alpha) if is_local else solution.alpha
        results += [
            Result("alpha_measured", "α (h)", title, answer.found, units.COEFFICIENT),
            Result("nu_measured", "Nu", "Measured Nusselt number", nu / solution.fluid.k),
            Result("alpha_ratio", "", "Measured over predicted", answer.found / predicted, place="headline"),
        ]
    return results


def _outside(solution: Solution, wall: Surroundings) -> list[Result]:
    exchange = solution.cells.exchange
    flux = solution.at_outlet(exchange.u * (wall.temperature - solution.cells.t_bulk))
    surface = solution.at_outlet(exchange.t_surface)
    return [
        Result("u_overall", "U", "Overall, on the inner area", solution.u, units.COEFFICIENT, place="companion"),
        Result("t_surface_out", "T_s", "Outer surface at the outlet", surface, units.TEMPERATURE, place="companion"),
        Result("alpha_outside", "α_o", "Coefficient outside", solution.alpha_outside, units.COEFFICIENT),
        Result("heat_flux_out", "q_w", "Flux in, at the outlet", flux, units.HEAT_FLUX),
    ]
