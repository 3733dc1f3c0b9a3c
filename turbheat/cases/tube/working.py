"""The worked solution of a tube: always the hand calculation, with the numbers put in."""

import numpy as np

from turbheat import outside
from turbheat.base import units
from turbheat.base.units import COEFFICIENT, HEAT_FLUX, LENGTH, MASS_FLOW, TEMPERATURE
from turbheat.cases.tube.solving import Answer
from turbheat.inputs.declared import Values
from turbheat.problems.tube.tube import Solution
from turbheat.problems.tube.walls import OutsideFluid, Surroundings, WallFlux
from turbheat.report.steps.films import film_steps, flow_step, group_steps, layer_steps, pressure_steps
from turbheat.report.steps.laws import properties_step
from turbheat.report.steps.working import Step, Working

_SOUGHT = {"flow": ("ṁ", MASS_FLOW), "diameter": ("d", LENGTH), "length": ("L", LENGTH), "t_wall": ("T_w", TEMPERATURE)}


def tube_steps(answer: Answer, values: Values) -> list[Step]:
    work, solution, find = Working(values["units"]), answer.solution, values["find"]
    tube, film = solution.tube, solution.basis.film
    if find in _SOUGHT and not isinstance(tube.wall, WallFlux):
        symbol, quantity = _SOUGHT[find]
        guess = work.given(answer.found, quantity)
        work.say(
            "The unknown",
            f"α depends on it, so it is found by iteration. The last round starts from {symbol} = {guess}",
        )
    if find != "flow":
        flow_step(work, tube.passage, values, tube.t_in)
    properties_step(work, solution.fluid, _where(work, solution, values))
    group_steps(work, tube.passage, film)
    film_steps(work, tube.passage, film, tube.wall.condition, tube.length, heating=bool(tube.drive >= 0))
    if isinstance(tube.wall, Surroundings):
        _outside_steps(work, solution, tube.wall)
    _balance_steps(work, answer, values)
    if values["wall"] != "temperature":
        _wall_step(work, solution)
    pressure_steps(work, tube.passage, film, tube.length)
    return work.steps


def _where(work: Working, solution: Solution, values: Values) -> str:
    if values["fluid"] == "custom":
        return "As given"
    at = work.given(solution.t_props, TEMPERATURE)
    if solution.tube.t_props is not None:
        return f"At {at}, as fixed"
    iterated = ", iterated with the outlet" if values["find"] == "t_out" else ""
    return (
        f"At ({work.put(solution.tube.t_in, TEMPERATURE)} + {work.put(solution.t_out, TEMPERATURE)})/2 = {at}{iterated}"
    )


def _outside_steps(work: Working, solution: Solution, wall: Surroundings) -> None:
    put, section, exchange = work.put, solution.tube.passage.section, solution.basis.exchange
    if isinstance(wall.outside, OutsideFluid):
        diameter = wall.outer_diameter(section)
        film = wall.outside.film(exchange.t_surface, wall.temperature, diameter)
        law, group = outside.churchill_bernstein.title, f"Re = {put(film.re)}"
        if film.natural > film.forced:
            law, group = outside.churchill_chu.title, f"Ra = {put(film.ra)}"
        nu, surface = np.maximum(film.forced, film.natural), work.given(exchange.t_surface, TEMPERATURE)
        remark = f"at {group} and Pr = {put(film.pr)}, with the surface at {surface} by iteration"
        work.step(f"Outside, by {law}", "Nu_o", nu, remark=remark)
        numbers = f"{put(nu)} × {put(film.k, units.CONDUCTIVITY)}/{put(diameter, LENGTH)}"
        equation = f"α_o = Nu_o λ_o/D + α_r = {numbers} + {put(film.radiation, COEFFICIENT)}"
        work.step("Coefficient outside", equation, exchange.alpha_outside, COEFFICIENT, "where α_r is radiation's")
    layer_steps(work, wall.barrier, section)
    between = "".join(
        f" + {put(each, units.RESISTANCE)}" for each in wall.barrier.resistances(section).values() if each
    )
    outer = f"{put(wall.outer_share(section))}/{put(exchange.alpha_outside, COEFFICIENT)}"
    numbers = f"1/(1/{put(solution.alpha, COEFFICIENT)}{between} + {outer})"
    work.step("Overall coefficient", f"U = 1/(1/α + ΣR + (P/P_o)/α_o) = {numbers}", solution.u, COEFFICIENT)


def _balance_steps(work: Working, answer: Answer, values: Values) -> None:
    solution, put, find = answer.solution, work.put, values["find"]
    tube, wall = solution.tube, solution.tube.wall
    t_in, t_out = put(tube.t_in, TEMPERATURE), put(solution.t_out, TEMPERATURE)
    cp = put(solution.cp, units.SPECIFIC_HEAT)
    capacity, length = f"{put(tube.passage.flow, MASS_FLOW)} × {cp}", put(tube.length, LENGTH)
    name, perimeter = "P", put(tube.passage.section.perimeter, LENGTH)
    if values["shape"] == "round":
        name, perimeter = "π d", f"π × {put(tube.diameter, LENGTH)}"
    area = f"{perimeter} × {length}"

    if isinstance(wall, WallFlux):
        if "power" in values:
            numbers = f"{put(values['power'], units.HEAT_RATE)}/({area})"
            work.step("Heat flux", f"q_w = Q/({name} L) = {numbers}", wall.flux, HEAT_FLUX)
        flux, gained = put(wall.flux, HEAT_FLUX), f"{capacity} × ({t_out} − {t_in})"
        outlet = f"T_out = T_in + q_w {name} L/(ṁ c_p) = {t_in} + {flux} × {area}/({capacity})"
        t_wall = put(values.get("t_wall_out", 0), TEMPERATURE)
        solved = {
            "length": f"L = ṁ c_p (T_out − T_in)/(q_w {name}) = {gained}/({flux} × {perimeter})",
            "flow": f"ṁ = q_w {name} L/[c_p (T_out − T_in)] = {flux} × {area}/[{cp} × ({t_out} − {t_in})]",
            "heat_flux": f"q_w = ṁ c_p (T_out − T_in)/({name} L) = {gained}/({area})",
            "alpha": f"α_measured = q_w/(T_w − T_out) = {flux}/({t_wall} − {t_out})",
        }
    else:
        far, u = ("T_o", "U") if isinstance(wall, Surroundings) else ("T_w", "α")
        target, coefficient = put(wall.temperature, TEMPERATURE), put(solution.u, COEFFICIENT)
        decay, decay_put = f"exp(−{u} {name} L/(ṁ c_p))", f"exp(−{coefficient} × {area}/({capacity}))"
        log, log_put = f"ln[({far} − T_in)/({far} − T_out)]", f"ln[({target} − {t_in})/({target} − {t_out})]"
        outlet = f"T_out = {far} − ({far} − T_in) {decay} = {target} − ({target} − {t_in}) × {decay_put}"
        solved = {
            "length": f"L = ṁ c_p/({u} {name}) {log} = {capacity}/({coefficient} × {perimeter}) × {log_put}",
            "flow": f"ṁ = {u} {name} L/(c_p {log}) = {coefficient} × {area}/({cp} × {log_put})",
            "t_wall": f"T_w = T_in + (T_out − T_in)/[1 − {decay}] = {t_in} + ({t_out} − {t_in})/[1 − {decay_put}]",
            "alpha": f"α_measured = ṁ c_p/({name} L) {log} = {capacity}/({area}) × {log_put}",
        }
        if isinstance(wall, Surroundings):
            solved["alpha"] = "α_measured = 1/(1/U_measured − the other resistances)"
    if find in solved:
        quantity = {"heat_flux": HEAT_FLUX, "alpha": COEFFICIENT}.get(find) or _SOUGHT[find][1]
        work.step("Energy balance", solved[find], answer.found, quantity)
    else:
        work.step("Energy balance", outlet, solution.t_out, TEMPERATURE, "as asked" if find == "diameter" else "")
    is_averaged = cp != put(solution.fluid.cp, units.SPECIFIC_HEAT)
    remark = "with c_p averaged from inlet to outlet" if is_averaged else ""
    # The difference of two close temperatures would lose its digits.
    rise = f"({t_out} − {t_in})" if np.abs(solution.rise) > 1 else put(solution.rise, units.TEMPERATURE_DIFFERENCE)
    equation = f"Q = ṁ c_p (T_out − T_in) = {capacity} × {rise}"
    work.step("Heat rate", equation, solution.heat_rate, units.HEAT_RATE, remark)


def _wall_step(work: Working, solution: Solution) -> None:
    local = solution.at_outlet(solution.cells.alpha)
    flux = (solution.t_wall_out - solution.t_out) * local
    numbers = f"{work.put(solution.t_out, TEMPERATURE)} + {work.put(flux, HEAT_FLUX)}/{work.put(local, COEFFICIENT)}"
    equation = f"T_w = T_out + q_w/α_x = {numbers}"
    work.step("Wall at the outlet", equation, solution.t_wall_out, TEMPERATURE, "with the local flux and α there")
