"""The worked solution of a double pipe: by hand, with each stream's properties at its mean temperature."""

import numpy as np

from turbheat.base import units
from turbheat.base.arguments import Floats, one
from turbheat.base.units import CAPACITY_RATE, COEFFICIENT, HEAT_RATE, LENGTH, TEMPERATURE, TEMPERATURE_DIFFERENCE
from turbheat.inputs.declared import Values
from turbheat.problems.exchanger import Solution, Stream
from turbheat.report.results import deviation
from turbheat.report.steps.films import film_steps, flow_step, group_steps, layer_steps
from turbheat.report.steps.laws import properties_step
from turbheat.report.steps.working import Step, Working


def exchanger_steps(solution: Solution, values: Values) -> list[Step]:
    work, exchanger = Working(values["units"]), solution.exchanger
    put, section = work.put, exchanger.inner.section
    inner, outer = (_stream_steps(work, solution, values, side) for side in ("", "outer_"))
    layer_steps(work, exchanger.barrier, section)
    between = sum(exchanger.barrier.resistances(section).values())
    u = 1 / (1 / inner + between + exchanger.outer_share / outer)
    numbers = f"1/{put(inner, COEFFICIENT)} + {put(between, units.RESISTANCE)} + "
    numbers += f"{put(exchanger.outer_share)}/{put(outer, COEFFICIENT)}"
    work.step("Overall coefficient", f"U = 1/(1/α + ΣR + (d/d_o)/α_o) = 1/({numbers})", u, COEFFICIENT)
    if values["known"] == "length":
        by_hand, along = _rating_steps(work, solution, u), solution.heat_rate
    else:
        by_hand, along = _sizing_steps(work, solution, u), solution.length
    if along:
        text = f"This differs by {deviation(one(by_hand), one(along))} from the answer, which has local properties"
        work.say("Check", text)
    return work.steps


def _stream_steps(work: Working, solution: Solution, values: Values, side: str) -> Floats:
    stream: Stream = solution.outer if side else solution.inner
    passage, first, length = stream.passage, len(work.steps), one(solution.length)
    t_mean, heating = one(stream.t_in + stream.t_out) / 2, bool(stream.t_out >= stream.t_in)
    t_wall = float(np.average(stream.t_wall, weights=np.diff(solution.edges)))
    film = passage.film(passage.medium.near(t_mean), t_mean, t_wall, "temperature", heating)
    flow_step(work, passage, values, stream.t_in, side)
    at = "As given" if values[f"{side}fluid"] == "custom" else f"At {work.given(t_mean, TEMPERATURE)}"
    properties_step(work, film.fluid, at)
    group_steps(work, passage, film)
    film_steps(work, passage, film, "temperature", length, heating)
    numbers = (
        f"{work.put(passage.flow, units.MASS_FLOW)} × {work.put(stream.capacity / passage.flow, units.SPECIFIC_HEAT)}"
    )
    work.step("Capacity rate", f"C = ṁ c_p = {numbers}", stream.capacity, CAPACITY_RATE)
    where = "Annulus" if side else "Inner pipe"
    work.steps[first:] = [(f"{where}: {title}", text) for title, text in work.steps[first:]]
    diameter = passage.section.hydraulic_diameter
    return film.mean(length / diameter) * film.fluid.k / diameter


def _rating_steps(work: Working, solution: Solution, u: Floats) -> Floats:
    put, exchanger, ratio = work.put, solution.exchanger, one(solution.capacity_ratio)
    least, ntu = put(solution.least_capacity, CAPACITY_RATE), one(u * solution.area / solution.least_capacity)
    area = f"π × {put(exchanger.inner.section.hydraulic_diameter, LENGTH)} × {put(solution.length, LENGTH)}"
    work.step("Transfer units", f"NTU = U π d L/C_min = {put(u, COEFFICIENT)} × {area}/{least}", ntu)
    n, r = put(ntu), put(ratio)
    if not exchanger.counter:
        effectiveness = -np.expm1(-ntu * (1 + ratio)) / (1 + ratio)
        equation = f"[1 − exp(−NTU (1 + r))]/(1 + r) = [1 − exp(−{n} × (1 + {r}))]/(1 + {r})"
    elif ratio > 0.9999:
        effectiveness, equation = ntu / (1 + ntu), f"NTU/(1 + NTU) = {n}/(1 + {n})"
    else:
        decay, decay_put = np.exp(-ntu * (1 - ratio)), f"exp(−{n} × (1 − {r}))"
        effectiveness = (1 - decay) / (1 - ratio * decay)
        equation = f"[1 − exp(−NTU (1 − r))]/[1 − r exp(−NTU (1 − r))] = [1 − {decay_put}]/[1 − {r} × {decay_put}]"
    work.step("Effectiveness", f"ε = {equation}", effectiveness, remark="where r is C_min/C_max")
    heat = effectiveness * solution.least_capacity * exchanger.drive
    inlets = f"{put(exchanger.outer_t_in, TEMPERATURE)} − {put(exchanger.t_in, TEMPERATURE)}"
    work.step("Heat rate", f"Q = ε C_min ΔT_inlets = {put(effectiveness)} × {least} × ({inlets})", heat, HEAT_RATE)
    for title, stream, sign in (("Outlet inside", solution.inner, 1), ("Outlet outside", solution.outer, -1)):
        signed = "+" if sign > 0 else "−"
        numbers = (
            f"{put(stream.t_in, TEMPERATURE)} {signed} {put(heat, HEAT_RATE)}/{put(stream.capacity, CAPACITY_RATE)}"
        )
        work.step(
            title, f"T_out = T_in {signed} Q/C = {numbers}", stream.t_in + sign * heat / stream.capacity, TEMPERATURE
        )
    return heat


def _sizing_steps(work: Working, solution: Solution, u: Floats) -> Floats:
    put, inner, outer = work.put, solution.inner, solution.outer
    rise = f"{put(inner.t_out, TEMPERATURE)} − {put(inner.t_in, TEMPERATURE)}"
    equation = f"Q = C (T_out − T_in) = {put(inner.capacity, CAPACITY_RATE)} × ({rise})"
    work.step("Heat rate", equation, solution.heat_rate, HEAT_RATE, "and the same leaves the annulus")
    ends = np.abs(outer.t_edges - inner.t_edges)[[0, -1]]
    first, last = (put(each, TEMPERATURE_DIFFERENCE) for each in ends)
    equation = f"ΔT_lm = (ΔT_1 − ΔT_2)/ln(ΔT_1/ΔT_2) = ({first} − {last})/ln({first}/{last})"
    if abs(ends[0] / ends[1] - 1) < 0.01:
        equation = f"ΔT_lm = (ΔT_1 + ΔT_2)/2 = ({first} + {last})/2"
    work.step("Log-mean difference", equation, solution.log_mean, TEMPERATURE_DIFFERENCE)
    diameter, heat = solution.exchanger.inner.section.hydraulic_diameter, np.abs(solution.heat_rate)
    length = heat / (u * np.pi * diameter * solution.log_mean)
    below = f"{put(u, COEFFICIENT)} × π × {put(diameter, LENGTH)} × {put(solution.log_mean, TEMPERATURE_DIFFERENCE)}"
    work.step("Length", f"L = |Q|/(U π d ΔT_lm) = {put(heat, HEAT_RATE)}/({below})", length, LENGTH)
    return length
