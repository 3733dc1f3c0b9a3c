"""The worked solution of a double pipe: the textbook's method, with each stream's properties at its mean temperature.

Under the detailed model, a last step leads from its result to the answer.
"""

import numpy as np

from turbheat.base import units
from turbheat.base.arguments import one
from turbheat.base.units import (
    CAPACITY_RATE,
    COEFFICIENT,
    HEAT_RATE,
    LENGTH,
    MASS_FLOW,
    SPECIFIC_HEAT,
    TEMPERATURE,
    TEMPERATURE_DIFFERENCE,
    celsius,
)
from turbheat.exchanger import ExchangerSolution
from turbheat.exchanger.balances import Side
from turbheat.inputs.declared import Values
from turbheat.report.results import deviation
from turbheat.report.steps.films import film_steps, flow_step, group_steps, layer_steps
from turbheat.report.steps.laws import properties_step
from turbheat.report.steps.working import Step, Working


def exchanger_steps(by_hand: ExchangerSolution, answer: ExchangerSolution, values: Values) -> list[Step]:
    work, sides = Working(values["units"]), [by_hand.balance.inner, by_hand.balance.outer]
    if values["known"] in ("outer_t_out", "outer_flow"):  # the stream of which all is known comes first
        sides.reverse()
    for side in sides:
        work.part = side.stream.place.capitalize()
        _stream_steps(work, by_hand, side, values)
    work.part = ""
    if values["u_overall"] is None:
        _overall_steps(work, by_hand)
    if values["known"] == "length":
        _rating_steps(work, by_hand)
    else:
        _sizing_steps(work, by_hand, values)
    if values["model"] == "along" and answer.heat_rate:
        _bridge(work, by_hand, answer, values)
    return work.steps


def _stream_steps(work: Working, solution: ExchangerSolution, side: Side, values: Values) -> None:
    put, stream, prefix, film = work.put, side.stream, side.stream.prefix, side.cells.film
    capacity, flow = getattr(solution, f"{prefix}capacity_rate"), stream.passage.flow
    cp = put(capacity / flow, SPECIFIC_HEAT)
    flow_step(work, stream.passage, values, stream.t_in, prefix)
    mean = work.given(celsius(stream.t_in + (side.t_out - stream.t_in) / 2), TEMPERATURE)
    properties_step(work, film.fluid, "As given" if values[f"{prefix}fluid"] == "custom" else f"At {mean}")
    if f"{prefix}given" not in values:
        rise, heat = (
            put(np.abs(side.t_out - stream.t_in), TEMPERATURE_DIFFERENCE),
            put(np.abs(solution.heat_rate), HEAT_RATE),
        )
        work.step("Mass flow", f"ṁ = |Q|/(c_p |T_out − T_in|) = {heat}/({cp} × {rise})", flow, MASS_FLOW)
    if values["u_overall"] is None:
        group_steps(work, stream.passage, film)
        film_steps(work, stream.passage, film, "temperature", solution.length, bool(side.t_out >= stream.t_in))
    work.step("Capacity rate", f"C = ṁ c_p = {put(flow, MASS_FLOW)} × {cp}", capacity, CAPACITY_RATE)
    if stream.t_out is not None and f"{prefix}given" in values:
        ends = [put(celsius(each), TEMPERATURE) for each in (stream.t_out, stream.t_in)]
        symbols, numbers = ("T_in − T_out", ends[::-1]) if stream.is_outer else ("T_out − T_in", ends)
        equation = f"Q = C ({symbols}) = {put(capacity, CAPACITY_RATE)} × ({' − '.join(numbers)})"
        work.step("Heat rate", equation, solution.heat_rate, HEAT_RATE, "into the inner fluid")


def _overall_steps(work: Working, solution: ExchangerSolution) -> None:
    put, exchanger = work.put, solution.balance.exchanger
    section, ratio = exchanger.inner.passage.section, put(exchanger.area_ratio)
    layer_steps(work, exchanger.barrier, section)
    between = exchanger.barrier.resistances(section)
    if "outer_fouling" in between:
        equation = f"R = (d/d_o) R_f = {ratio} × {put(exchanger.barrier.outer_fouling, units.RESISTANCE)}"
        work.step("Fouling outside, on the inner area", equation, between["outer_fouling"], units.RESISTANCE)
    numbers = f"1/{put(solution.alpha, COEFFICIENT)} + {put(sum(between.values()), units.RESISTANCE)} + "
    numbers += f"{ratio}/{put(solution.outer_alpha, COEFFICIENT)}"
    equation = f"U = 1/(1/α + ΣR + (d/d_o)/α_o) = 1/({numbers})"
    work.step("Overall coefficient", equation, solution.u_overall, COEFFICIENT)


def _rating_steps(work: Working, solution: ExchangerSolution) -> None:
    put, exchanger = work.put, solution.balance.exchanger
    least = put(min(one(solution.capacity_rate), one(solution.outer_capacity_rate)), CAPACITY_RATE)
    area = f"π × {put(exchanger.inner.passage.section.hydraulic_diameter, LENGTH)} × {put(solution.length, LENGTH)}"
    equation = f"NTU = U π d L/C_min = {put(solution.u_overall, COEFFICIENT)} × {area}/{least}"
    work.step("Transfer units", equation, solution.ntu)
    n, r = put(solution.ntu), put(solution.capacity_ratio)
    if not exchanger.is_counter:
        equation = f"[1 − exp(−NTU (1 + r))]/(1 + r) = [1 − exp(−{n} × (1 + {r}))]/(1 + {r})"
    elif solution.capacity_ratio > 0.998:
        equation = f"NTU/(1 + NTU) = {n}/(1 + {n})"
    else:
        decay = f"exp(−{n} × (1 − {r}))"
        equation = f"[1 − exp(−NTU (1 − r))]/[1 − r exp(−NTU (1 − r))] = [1 − {decay}]/[1 − {r} × {decay}]"
    work.step("Effectiveness", f"ε = {equation}", solution.effectiveness, remark="where r is C_min/C_max")
    inlets = " − ".join(put(celsius(each.t_in), TEMPERATURE) for each in (exchanger.outer, exchanger.inner))
    equation = f"Q = ε C_min ΔT_inlets = {put(solution.effectiveness)} × {least} × ({inlets})"
    work.step("Heat rate", equation, solution.heat_rate, HEAT_RATE)
    _outlet_step(work, solution, solution.balance.outer)
    _outlet_step(work, solution, solution.balance.inner)


def _outlet_step(work: Working, solution: ExchangerSolution, side: Side) -> None:
    put, (title, sign) = work.put, ("Outlet outside", "−") if side.stream.is_outer else ("Outlet inside", "+")
    capacity = put(getattr(solution, f"{side.stream.prefix}capacity_rate"), CAPACITY_RATE)
    numbers = f"{put(celsius(side.stream.t_in), TEMPERATURE)} {sign} {put(solution.heat_rate, HEAT_RATE)}/{capacity}"
    work.step(title, f"T_out = T_in {sign} Q/C = {numbers}", celsius(side.t_out), TEMPERATURE)


def _sizing_steps(work: Working, solution: ExchangerSolution, values: Values) -> None:
    put, along = work.put, solution.along
    for side in (solution.balance.inner, solution.balance.outer):
        if side.stream.t_out is None:
            _outlet_step(work, solution, side)
    ends = np.abs(along.outer_t_bulk - along.t_bulk)[[0, -1]]
    first, last = (put(each, TEMPERATURE_DIFFERENCE) for each in ends)
    equation = f"ΔT_lm = (ΔT_1 − ΔT_2)/ln(ΔT_1/ΔT_2) = ({first} − {last})/ln({first}/{last})"
    if abs(ends[0] / ends[1] - 1) < 0.05:
        equation = f"ΔT_lm = (ΔT_1 + ΔT_2)/2 = ({first} + {last})/2"
    work.step("Log-mean difference", equation, solution.lmtd, TEMPERATURE_DIFFERENCE)
    below = f"{put(solution.u_overall, COEFFICIENT)} × π × {put(values['diameter'], LENGTH)}"
    below += f" × {put(solution.lmtd, TEMPERATURE_DIFFERENCE)}"
    equation = f"L = |Q|/(U π d ΔT_lm) = {put(np.abs(solution.heat_rate), HEAT_RATE)}/({below})"
    work.step("Length", equation, solution.length, LENGTH)


def _bridge(work: Working, by_hand: ExchangerSolution, answer: ExchangerSolution, values: Values) -> None:
    """From the textbook's result to the detailed model's, and why they differ."""
    reasons = ["c_p varies" if values["u_overall"] is not None else "the properties and α vary"]
    reasons[0] += " along the pipes"
    films = [side.cells.film for side in (answer.balance.inner, answer.balance.outer)]
    if values["u_overall"] is None and any(np.any(film.weight < 1) for film in films):
        reasons.append("a laminar film feels the wall's own temperature and flux, which are not uniform")
    if values["known"] == "length":
        symbol, value, quantity = "T_out", celsius(answer.t_out), TEMPERATURE
        change = f"the heat rate differs by {deviation(answer.heat_rate, by_hand.heat_rate)}"
    else:
        symbol, value, quantity = "L", answer.length, LENGTH
        change = f"it differs by {deviation(answer.length, by_hand.length)}"
    work.step("The detailed answer", symbol, value, quantity, f"where {change} because {', and '.join(reasons)}")
