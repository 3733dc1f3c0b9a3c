"""The answer to a posed tube, by either model. Where there is none, the refusal says what can be reached."""

from dataclasses import dataclass, replace

import numpy as np

from turbheat.base.arguments import NUMBERS, Array, Floats
from turbheat.base.errors import InputError
from turbheat.base.text import brief, figures
from turbheat.base.units import ZERO_CELSIUS
from turbheat.cases.tube import posing
from turbheat.cases.tube.inputs import UNKNOWNS
from turbheat.inputs.declared import Values
from turbheat.problems import ranges
from turbheat.problems.medium import check_groups
from turbheat.problems.tube import along, hand
from turbheat.problems.tube.tube import Model, Solution, Tube
from turbheat.problems.tube.unknowns import Unknown, measured_alpha

MODELS: dict[str, Model] = {"along": along, "hand": hand}


@dataclass(frozen=True)
class Answer:
    solution: Solution
    found: Floats  # the value of the unknown
    others: tuple[float, ...] = ()  # its other values that give the same outlet


@np.errstate(all="ignore")  # a search passes through tubes that mean nothing
def answer(values: Values, model_name: str) -> Answer:
    model, find, medium = MODELS[model_name], values["find"], posing.checked_medium(values)
    if find in ("t_out", "alpha"):
        tube = posing.tube_of(values, medium)
        _check_groups(tube, values, tube.t_in if tube.t_props is None else tube.t_props)
        found = _forward_or_measured(tube, values, model)
        if find == "alpha" and np.isnan(found.found):
            raise InputError(_no_alpha(values), "t_wall_out" if "t_wall_out" in values else "t_out")
    else:
        unknown = posing.unknown_of(values, medium)
        if not (roots := unknown.values(model)):
            raise InputError(_out_of_reach(values, unknown, model), "t_out")
        found = Answer(unknown.solution(model, roots[0]), roots[0], tuple(roots[1:]))
    _check(found.solution, values, model)
    return found


@np.errstate(all="ignore")
def answers(values: Values, usual: Floats) -> Answer:
    """For a column of cases. The unknown is NaN for those that have no answer, which are solved at a `usual` one."""
    model, medium = MODELS[values["model"]], posing.checked_medium(values)
    if values["find"] in ("t_out", "alpha"):
        found = _forward_or_measured(posing.tube_of(values, medium), values, model)
    else:
        unknown = posing.unknown_of(values, medium)
        roots = unknown.first_values(model, usual)
        found = Answer(unknown.solution(model, np.where(np.isnan(roots), usual, roots)), roots)
    solution = found.solution
    is_possible = _is_in_one_phase(solution) & ~_is_too_cold(solution) & solution.settled
    low, high = NUMBERS["re"][2:4]
    is_possible = is_possible & ranges.has_value(solution.basis.film) & (solution.re >= low) & (solution.re <= high)
    return replace(found, found=np.where(is_possible, found.found, np.nan))


def _forward_or_measured(tube: Tube, values: Values, model: Model) -> Answer:
    if values["find"] == "t_out":
        solution = model.forward(tube)
        return Answer(solution, solution.t_out)
    solution = model.ending_at(tube, np.atleast_1d(tube.wall.progress(tube.t_in, values["t_out"])))
    return Answer(solution, measured_alpha(solution, values.get("t_wall_out", np.nan)))


def _is_in_one_phase(solution: Solution) -> Array:
    low, high = solution.tube.passage.medium.limits
    return np.asarray((solution.t_out >= low - 1e-6) & (solution.t_out <= high + 1e-6))


def _is_too_cold(solution: Solution) -> Array:
    return np.asarray(solution.along(solution.cells.exchange.t_wall).min(axis=-1, keepdims=True) < -ZERO_CELSIUS)


def _check_groups(tube: Tube, values: Values, celsius: Floats) -> None:
    fluid = tube.passage.medium.near(celsius)
    check_groups(tube.passage.reynolds(fluid), fluid.pr, values.get("given", "t_out"))


def _load(values: Values) -> str:
    return next((name for name in ("t_wall", "t_outside", "heat_flux", "power") if name in values), "t_out")


def _check(solution: Solution, values: Values, model: Model) -> None:
    tube, law = solution.tube, solution.tube.passage.law
    if law and not ranges.has_value(solution.basis.film):
        reason = ranges.heat_basis(tube.passage, solution.basis.film, tube.wall.condition, tube.length).reason
        raise InputError(
            f"{reason} {law.title} has no meaningful value here, so choose another method.".strip(), "method"
        )
    if not _is_in_one_phase(solution):
        raise InputError(_change_of_phase(solution, values, model), _load(values))
    _check_groups(tube, values, solution.t_props)
    if _is_too_cold(solution):
        raise InputError(
            f"{_load(values)} cannot be met: the wall would have to be below absolute zero.", _load(values)
        )
    if not (np.all(solution.settled) and np.isfinite(solution.pressure_drop + solution.alpha)):
        raise InputError(
            "The balances do not settle for this tube. Try the other model, or no wall_correction.", "model"
        )


def _change_of_phase(solution: Solution, values: Values, model: Model) -> str:
    tube, medium = solution.tube, solution.tube.passage.medium
    limit, change = medium.limit(bool(tube.drive > 0))
    distances = []
    if (limit - tube.t_in) * tube.drive > 0:
        shortened = Unknown(lambda length: replace(tube, length=length), limit, 1e-12 * tube.length, 2 * tube.length)
        distances = shortened.values(model)
    advice = "the flux down" if values["wall"] == "flux" else f"{_load(values)} within that"
    return (
        f"{medium.title} {change} at {brief(limit, 4)} °C, which the bulk reaches {figures(min(distances, default=0))} "
        f"m from the inlet. Bring {advice}, or take a shorter tube or a larger flow."
    )


def _out_of_reach(values: Values, unknown: Unknown, model: Model) -> str:
    find, each = values["find"], posing.NUMBERS[values["find"]]
    limits = posing.entering(values).limits
    low, high = np.clip(unknown.reach(model), *limits)
    if high - low < 1e-6 * abs(low - values["t_in"]) and low not in limits:
        return f"Here the outlet is {brief(low, 5)} °C whatever {UNKNOWNS[find].lower()} is, so find something else."
    least, most = sorted(float(unknown.value(place)) for place in (-np.inf, np.inf))
    return (
        f"t_out = {brief(values['t_out'], 12)} °C cannot be reached. With {UNKNOWNS[find].lower()} anywhere from "
        f"{brief(least, 4)} to {brief(most, 4)} {each.quantity.si}, the outlet is from {brief(low, 5)} to "
        f"{brief(high, 5)} °C."
    )


def _no_alpha(values: Values) -> str:
    if "t_wall_out" in values:
        side = "above" if values["t_out"] > values["t_in"] else "below"
        return f"t_wall_out must be {side} t_out, {brief(values['t_out'])} °C, for the heat to flow as it does."
    return "t_out cannot be reached with any α inside: the wall and the outside alone resist more than that."
