"""The worked solution of a tube: the textbook's method with the numbers put in, and a last step to the answer."""

from typing import TYPE_CHECKING

import numpy as np

from turbheat import outside
from turbheat.base import units
from turbheat.base.arguments import Floats
from turbheat.base.errors import InputError
from turbheat.base.messages import Message, worded
from turbheat.base.units import COEFFICIENT, HEAT_FLUX, LENGTH, MASS_FLOW, RESISTANCE, TEMPERATURE, celsius
from turbheat.cases.tube.results import RESULTS, tube_results
from turbheat.convection.sections import Annulus, Round, Section
from turbheat.inputs.declared import Values
from turbheat.report.steps.films import film_steps, flow_step, group_steps, layer_steps, pressure_steps, reynolds_steps
from turbheat.report.steps.laws import properties_step
from turbheat.report.steps.working import Step, Working
from turbheat.tube import TubeSolution, comparison
from turbheat.tube.boundaries import Approached, Boundary, WallDifference, WallState
from turbheat.tube.feasibility import WORDS
from turbheat.tube.guards import outer_film
from turbheat.tube.state import Balance
from turbheat.tube.surroundings import OutsideFluid, Surroundings

if TYPE_CHECKING:
    from turbheat.cases.tube.view import TubeCase


def tube_steps(case: "TubeCase") -> list[Step]:
    work, hand, values = Working(case.units), case.textbook, case.values
    answer = next(iter(case.results.values()))
    headline = f"{answer.symbol} = {case.text(answer.name)}"
    if isinstance(hand, InputError):
        work.say("Textbook method", f"With one set of properties this case has no answer. {hand}")
        work.say("Detailed answer", f"Solved along the tube, {headline}")
        return work.steps

    _textbook_steps(work, hand, values)
    by_hand = " ".join(next(e for e in tube_results(hand, values) if e.name == answer.name).rounded(case.units)).strip()
    if values["model"] == "hand":
        work.say("Answer", headline)
        return work.steps
    apart = comparison.describe(case.solution, hand)
    if not apart and by_hand == case.text(answer.name):
        work.say("Detailed answer", f"Solved in detail along the tube, it comes out the same: {headline}")
    else:
        text = "Solved in detail along the tube, it differs a little, because {why}."
        apart = apart or Message(text, why=comparison.reasons(case.solution, hand))
        work.say("Detailed answer", f"The steps above give {by_hand}. {worded(apart, case.reader)} So {headline}")
    return work.steps


def _textbook_steps(work: Working, solution: TubeSolution, values: Values) -> None:
    balance, find = solution.balance, values["find"]
    assert balance
    tube, film, is_heated = balance.tube, balance.averaged.film, values["wall"] != "none"
    is_explicit = (
        values["wall"] == "flux" and "t_out" in values and "wall_difference" not in values and find != "diameter"
    )
    if solution.unknown == find != "t_out" and find != "pressure_drop" and not is_explicit:
        depends = f"{'f' if 'pressure_drop' in values else 'α'} depends on {WORDS[find][0]}"
        work.say("The unknown", f"{depends}, which is therefore found by iteration. These steps are the last round.")
    if find != "flow":
        flow_step(work, tube.passage, values, tube.t_in)
    if is_heated:
        properties_step(work, balance.fluid, _where(work, balance, values))
    else:
        rho, mu = work.given(solution.rho, units.DENSITY), work.given(solution.mu, units.VISCOSITY)
        work.say("Properties", f"{_where(work, balance, values)}: ρ = {rho}, μ = {mu}")
    (group_steps if solution.method else reynolds_steps)(work, tube.passage, film)
    if is_heated:
        if tube.alpha_inside is None:
            film_steps(work, tube.passage, film, tube.wall.condition, tube.length, bool(np.all(tube.direction >= 0)))
        else:
            work.step("Coefficient", "α", tube.alpha_inside, COEFFICIENT, "as given")
        if solution.u_overall is not None:
            overall_steps(work, tube.wall, tube.passage.section, balance.averaged.wall, balance.alpha)
        _balance_steps(work, solution, balance, values)
        if values["wall"] != "temperature" or solution.resistances:
            _wall_steps(work, solution, values)
    pressure_steps(work, tube.passage, film, tube.length)


def _degrees(work: Working, kelvin: Floats) -> str:
    return work.put(celsius(kelvin), TEMPERATURE)


def _where(work: Working, balance: Balance, values: Values) -> str:
    if values["fluid"] == "custom":
        return "As given"
    at = work.given(celsius(balance.t_props), TEMPERATURE)
    if balance.tube.t_props is not None:
        return f"At {at}, as fixed"
    if values["wall"] == "none":
        return f"At {at}"
    iterated = "" if "t_out" in values else ", iterated with the outlet"
    return f"At ({_degrees(work, balance.tube.t_in)} + {_degrees(work, balance.t_out)})/2 = {at}{iterated}"


def overall_steps(work: Working, wall: Boundary, section: Section, state: WallState, alpha: Floats | None) -> None:
    """From the resistances in series to U. A steam line has no `alpha` inside."""
    put, resistances = work.put, wall.resistances(section, state)
    symbols, numbers = ([], []) if alpha is None else (["1/α"], [f"1/{put(alpha, COEFFICIENT)}"])
    if isinstance(wall, Surroundings) and isinstance(wall.outside, OutsideFluid):
        _outside_steps(work, wall, section, state)
    barrier = wall.barrier.at(section, state.t_wall, state.t_surface)
    if not (isinstance(section, Annulus) and section.heated == "inner"):  # whose wall lies on the other side
        layer_steps(work, barrier, section)
    if between := [put(each, RESISTANCE) for name, each in resistances.items() if name != "outside" and np.any(each)]:
        symbols, numbers = [*symbols, "ΣR"], numbers + between
    if isinstance(wall, Surroundings) and state.alpha_outside is not None:
        symbols.append("(d/D)/α_o" if isinstance(section, Round) else "(P/P_o)/α_o")
        numbers.append(f"{put(wall.area_ratio(section))}/{put(state.alpha_outside, COEFFICIENT)}")
    assert state.u is not None
    work.step("Overall coefficient", f"U = 1/({' + '.join(symbols)}) = 1/({' + '.join(numbers)})", state.u, COEFFICIENT)


def _outside_steps(work: Working, wall: Surroundings, section: Section, state: WallState) -> None:
    put, film = work.put, outer_film(wall, section, state.t_surface)
    law = outside.churchill_chu if film.free > film.forced else outside.churchill_bernstein
    remark = f"with the surface at {work.given(celsius(state.t_surface), TEMPERATURE)} by iteration"
    nu = work.law(law, "Nu_o", title=f"Outside, by {law.title}", remark=remark, re=film.re, ra=film.ra, pr=film.pr)
    numbers = f"{put(nu)} × {put(film.k, units.CONDUCTIVITY)}/{put(wall.outer_diameter(section), LENGTH)}"
    equation = f"α_o = Nu_o λ_o/D + α_r = {numbers} + {put(film.radiation, COEFFICIENT)}"
    work.step(
        "Coefficient outside", equation, film.convection + film.radiation, COEFFICIENT, "where α_r is radiation's"
    )


def _balance_steps(work: Working, solution: TubeSolution, balance: Balance, values: Values) -> None:
    put, tube, wall = work.put, balance.tube, balance.tube.wall
    t_in, t_out, cp = _degrees(work, tube.t_in), _degrees(work, balance.t_out), put(balance.cp, units.SPECIFIC_HEAT)
    capacity, length = f"{put(tube.passage.flow, MASS_FLOW)} × {cp}", put(tube.length, LENGTH)
    name, perimeter = "P", put(tube.passage.section.perimeter, LENGTH)
    if values["shape"] == "round":
        name, perimeter = "π d", f"π × {put(tube.diameter, LENGTH)}"
    area = f"{perimeter} × {length}"

    if isinstance(wall, Approached):
        far, u = "T_o" if values["wall"] == "outside" else "T_w", "α" if solution.u_overall is None else "U"
        target, coefficient = _degrees(work, wall.temperature), put(solution.u_overall or balance.alpha, COEFFICIENT)
        decay, decay_put = f"exp(−{u} {name} L/(ṁ c_p))", f"exp(−{coefficient} × {area}/({capacity}))"
        log, log_put = f"ln[({far} − T_in)/({far} − T_out)]", f"ln[({target} − {t_in})/({target} − {t_out})]"
        equations = {
            "t_out": f"T_out = {far} − ({far} − T_in) {decay} = {target} − ({target} − {t_in}) × {decay_put}",
            "length": f"L = ṁ c_p/({u} {name}) {log} = {capacity}/({coefficient} × {perimeter}) × {log_put}",
            "flow": f"ṁ = {u} {name} L/(c_p {log}) = {coefficient} × {area}/({cp} × {log_put})",
            "t_wall": f"T_w = T_in + (T_out − T_in)/[1 − {decay}] = {t_in} + ({t_out} − {t_in})/[1 − {decay_put}]",
            "alpha_measured": f"α_measured = ṁ c_p/({name} L) {log} = {capacity}/({area}) × {log_put}",
        }
        if u == "U":
            equations["alpha_measured"] = "α_measured = 1/(1/U_measured − the other resistances)"
    else:
        if "power" in values:
            numbers = f"{put(values['power'], units.HEAT_RATE)}/({area})"
            work.step("Heat flux", f"q_w = Q/({name} L) = {numbers}", solution.heat_flux, HEAT_FLUX)
        flux, gained = put(solution.heat_flux, HEAT_FLUX), f"{capacity} × ({t_out} − {t_in})"
        measured = f"α_measured = q_w/(T_w − T_out) = {put(solution.heat_flux_out, HEAT_FLUX)}/"
        measured += f"({put(values.get('t_wall_out', 0), TEMPERATURE)} − {t_out})"
        if isinstance(wall, WallDifference):
            difference = put(wall.difference, units.TEMPERATURE_DIFFERENCE)
            measured = f"α_measured = ṁ c_p (T_out − T_in)/({name} L ΔT) = {gained}/({area} × {difference})"
            if solution.alpha_measured is None:
                numbers = f"{put(balance.alpha, COEFFICIENT)} × {difference}"
                work.step("Heat flux", f"q_w = α ΔT = {numbers}", solution.heat_flux, HEAT_FLUX)
        equations = {
            "t_out": f"T_out = T_in + q_w {name} L/(ṁ c_p) = {t_in} + {flux} × {area}/({capacity})",
            "length": f"L = ṁ c_p (T_out − T_in)/(q_w {name}) = {gained}/({flux} × {perimeter})",
            "flow": f"ṁ = q_w {name} L/[c_p (T_out − T_in)] = {flux} × {area}/[{cp} × ({t_out} − {t_in})]",
            "heat_flux": f"q_w = ṁ c_p (T_out − T_in)/({name} L) = {gained}/({area})",
            "alpha_measured": measured,
        }
    sought = solution.unknown if "t_out" in values and solution.unknown in equations else "t_out"
    value, quantity = getattr(solution, sought), RESULTS[sought][2]
    remark = "as asked" if sought in values else ""
    work.step(
        "Energy balance", equations[sought], celsius(value) if quantity is TEMPERATURE else value, quantity, remark
    )
    remark = "with c_p averaged from inlet to outlet" if cp != put(solution.cp, units.SPECIFIC_HEAT) else ""
    # The difference of two close temperatures would lose its digits.
    rise = f"({t_out} − {t_in})" if np.abs(balance.rise) > 1 else put(balance.rise, units.TEMPERATURE_DIFFERENCE)
    equation = f"Q = ṁ c_p (T_out − T_in) = {capacity} × {rise}"
    work.step("Heat rate", equation, solution.heat_rate, units.HEAT_RATE, remark)
    if values["wall"] == "outside" and solution.heat_rate < 0:
        work.step("Heat lost", "Q_loss = −Q", -solution.heat_rate, units.HEAT_RATE)


def _wall_steps(work: Working, solution: TubeSolution, values: Values) -> None:
    """The wall at the outlet, and where it is hottest if that is elsewhere."""
    along = solution.along
    assert along.alpha is not None
    places = {"Wall at the outlet": ("T_out", -1, "with the local flux and α there")}
    if values.get("flux_shape", "uniform") != "uniform" and 0 < solution.x_wall_peak < solution.length:
        at = int(np.argmax(along.t_wall * np.sign(solution.heat_rate)))
        where = f"near x = {work.given(solution.x_wall_peak, LENGTH)}, where dT_w/dx = 0"
        places["Hottest wall" if solution.heat_rate > 0 else "Coldest wall"] = ("T", at, where)
    for title, (bulk, at, remark) in places.items():
        flux, alpha = work.put(along.heat_flux[at], HEAT_FLUX), work.put(along.alpha[at], COEFFICIENT)
        equation = f"T_w = {bulk} + q_w/α_x = {_degrees(work, along.t_bulk[at])} + {flux}/{alpha}"
        work.step(title, equation, celsius(along.t_wall[at]), TEMPERATURE, remark)
