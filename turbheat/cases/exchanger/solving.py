"""From the view's inputs to a rated or sized exchanger. What is impossible is refused in the inputs' own names."""

import math

import numpy as np

from turbheat.base.arguments import Array, Floats, one
from turbheat.base.errors import InputError
from turbheat.base.text import brief
from turbheat.cases.tube.posing import NARROWEST, barrier_of, entering, passage_of
from turbheat.convection.sections import Annulus, Round
from turbheat.inputs.declared import Values
from turbheat.problems import ranges
from turbheat.problems.exchanger import Duty, Exchanger, Solution, mean_of_exponential, outlet_for, solve
from turbheat.problems.medium import check_groups

_ENDLESS = 1e7  # diameters


def posed(values: Values, explain: bool = True) -> tuple[Exchanger, Duty | None]:
    """To `explain` an impossible duty takes a solution of its own."""
    barrier, bore = barrier_of(values), Round(values["diameter"])
    core = barrier.outer_perimeter(bore) / math.pi
    if np.any(core > values["outer_diameter"] * (1 - NARROWEST)):
        message = (
            f"outer_diameter must be more than the inner diameter plus twice wall_thickness, {brief(np.max(core))} m."
        )
        raise InputError(message, "outer_diameter")
    exchanger = Exchanger(
        inner=passage_of(values, entering(values), bore),
        outer=passage_of(values, entering(values, "outer_"), Annulus(values["outer_diameter"], core), "outer_"),
        barrier=barrier,
        t_in=values["t_in"],
        outer_t_in=values["outer_t_in"],
        counter=values["arrangement"] == "counter",
    )
    for side, passage in (("", exchanger.inner), ("outer_", exchanger.outer)):
        inlet = passage.medium.near(values[f"{side}t_in"])
        check_groups(passage.reynolds(inlet), inlet.pr, values[f"{side}given"])
    return exchanger, None if values["known"] == "length" else _duty(exchanger, values, explain)


def _duty(exchanger: Exchanger, values: Values, explain: bool) -> Duty:
    known, t_in, outer_t_in = values["known"], exchanger.t_in, exchanger.outer_t_in
    inner, outer = exchanger.inner, exchanger.outer
    if known == "t_out":
        inner.medium.at(t_out := values[known], known)
        heat = inner.flow * inner.medium.mean_cp(t_in, t_out) * (t_out - t_in)
        outer_t_out = outlet_for(outer, outer_t_in, -heat)
    else:
        outer.medium.at(outer_t_out := values[known], known)
        heat = outer.flow * outer.medium.mean_cp(outer_t_in, outer_t_out) * (outer_t_in - outer_t_out)
        t_out = outlet_for(inner, t_in, heat)
    ends = (outer_t_out - t_in, outer_t_in - t_out) if exchanger.counter else (outer_t_in - t_in, outer_t_out - t_out)
    sign = np.sign(exchanger.drive)
    if np.any((heat * sign <= 0) | (ends[0] * sign <= 0) | (ends[1] * sign <= 0)):
        raise InputError(_out_of_reach(exchanger, values) if explain else f"{known} cannot be reached.", known)
    larger = np.maximum(np.abs(ends[0]), np.abs(ends[1]))
    return Duty(heat, sign * mean_of_exponential(larger, np.log(ends[0] / ends[1])))


def _out_of_reach(exchanger: Exchanger, values: Values) -> str:
    known = values["known"]
    start = f"{known} = {brief(one(values[known]), 12)} °C cannot be reached"
    if np.any(exchanger.drive == 0):
        return f"{start}: t_in and outer_t_in are the same, so no heat flows."
    endless = solve(exchanger, _ENDLESS * exchanger.inner.section.hydraulic_diameter)
    stream = endless.inner if known == "t_out" else endless.outer
    return (
        f"{start}: with these flows, t_in and outer_t_in, the temperatures would cross. In "
        f"{'counterflow' if exchanger.counter else 'parallel flow'} that outlet lies between "
        f"{brief(one(stream.t_in))} °C and, however long the pipes, {brief(one(stream.t_out), 4)} °C."
    )


def _solved(values: Values, explain: bool) -> Solution:
    exchanger, duty = posed(values, explain)
    return solve(exchanger, values.get("length", 100 * values["diameter"]), duty)


def _stays_in_phase(solution: Solution, side: str) -> Array:
    stream = solution.outer if side else solution.inner
    low, high = stream.passage.medium.limits
    return np.asarray((stream.t_out >= low - 1e-6) & (stream.t_out <= high + 1e-6))


@np.errstate(all="ignore")
def solution_of(values: Values) -> Solution:
    solution = _solved(values, explain=True)
    for side, stream in (("", solution.inner), ("outer_", solution.outer)):
        medium, law, where = stream.passage.medium, stream.passage.law, "annulus" if side else "inner pipe"
        if law and not ranges.has_value(stream.cells.film):
            raise InputError(f"{law.title} has no meaningful value in the {where}, so choose another method.", "method")
        if not _stays_in_phase(solution, side):
            limit, change = medium.limit(bool(stream.t_out > stream.t_in))
            advice = f"Change {values['known']}, or give that stream more flow."
            message = f"{medium.title} {change} at {brief(limit, 4)} °C, which it reaches in the {where}. {advice}"
            raise InputError(message, values["known"])
    if not (solution.settled and np.isfinite(solution.ntu)):
        message = (
            "The two streams come so close that their balances do not settle. Ask for less heat, or a shorter pipe."
        )
        raise InputError(message, values["known"])
    return solution


@np.errstate(all="ignore")
def solutions_of(values: Values) -> tuple[Solution, Floats]:
    """For a column of cases, with NaN for each that has no answer, and 0 for the others."""
    solution = _solved(values, explain=False)
    is_possible = solution.settled & _stays_in_phase(solution, "") & _stays_in_phase(solution, "outer_")
    is_possible &= ranges.has_value(solution.inner.cells.film) & ranges.has_value(solution.outer.cells.film)
    return solution, np.where(is_possible, 0, np.nan)
