"""Refusals of a tube that cannot be. Each names the input at fault, and the nearest that is possible."""

from typing import Any

import numpy as np

from turbheat.base.arguments import NUMBERS, Array, Floats, one
from turbheat.base.errors import InputError, refuse
from turbheat.base.messages import Guard, Message, joined
from turbheat.convection import validity
from turbheat.convection.arguments import NARROWEST, SPEEDS
from turbheat.convection.medium import check_groups
from turbheat.convection.sections import Annulus
from turbheat.tube.arguments import FLUXES
from turbheat.tube.arrays import take
from turbheat.tube.boundaries import WallFlux
from turbheat.tube.flux_shapes import SHAPES
from turbheat.tube.inverse import Search, Trials, laminar_plateau
from turbheat.tube.problem import Problem, section_of
from turbheat.tube.state import Balance

# What a sentence calls each unknown and each given result, and its kind of quantity.
WORDS = {
    "length": ("the length", "length"),
    "flow": ("the flow", "mass_flow"),
    "diameter": ("the diameter", "thickness"),
    "t_wall": ("the wall temperature", "temperature"),
    "heat_flux": ("the heat flux", "heat_flux"),
    "t_out": ("the outlet", "temperature"),
    "t_wall_out": ("the wall at the outlet", "temperature"),
    "pressure_drop": ("the pressure drop", "pressure"),
}


def measure(name: str, value: Any, digits: int = 4) -> Message:
    """A value, or a range, of one of the `WORDS`, with its unit."""
    return Message(f"{{value:{WORDS[name][1]}.{digits}}}", value=value)


def check_posed(problem: Problem) -> None:
    """Refuse what can be seen to be impossible before anything is solved."""
    given, (_, unknown, target) = problem.given, problem.question
    _check_geometry(problem)
    if "t_props" in given:
        problem.medium.at(given["t_props"], "t_props")
    if (
        target == "t_out"
        and "power" in given
        and (unknown == "length" or (unknown == "diameter" and "velocity" not in given))
    ):
        text = "With the total power given, the outlet does not depend on {unknown}. Give {input.heat_flux} in place "
        refuse(True, "power", text + "of {input.power}, or find something else.", unknown=WORDS[unknown][0])
    text = "A half sine has no flux at the outlet, so the wall's temperature there gives no α."
    refuse(unknown == "alpha" and given.get("flux_shape") == "sine", "flux_shape", text)
    if target in ("t_out", "t_wall_out"):
        _check_direction(problem, target)
    if target == "t_out":
        problem.medium.at(given["t_out"], "t_out")


def _check_geometry(problem: Problem) -> None:
    given = problem.given
    text = "{input.heated} must be outer where {input.wall} is outside: the surroundings reach only that wall."
    refuse(problem.question.wall == "outside" and given.get("heated") == "inner", "heated", text)
    if problem.question.unknown == "diameter":
        return
    section = section_of(given)
    if isinstance(section, Annulus):
        text = "{input.core} must be less than the diameter, which is {diameter:thickness}."
        refuse(section.core > section.diameter * (1 - NARROWEST), "core", text, diameter=section.diameter)
        is_solid = 2 * given.get("wall_thickness", 0) >= section.core
        text = "{input.wall_thickness} must be less than the core's radius, {radius:thickness}."
        refuse(is_solid & (section.heated == "inner"), "wall_thickness", text, radius=section.core / 2)
    half = "radius" if given.keys().isdisjoint({"core", "width"}) else "hydraulic diameter's half"
    radius, text = section.hydraulic_diameter / 2, "{input.roughness} must be at most the {half}, {radius:thickness}."
    refuse(given["roughness"] > radius, "roughness", text, half=half, radius=radius)


def _check_direction(problem: Problem, target: str) -> None:
    """Heat flows from the hotter to the colder, and the bulk never quite reaches a temperature that it approaches."""
    given, t_in, reached = problem.given, problem.given["t_in"], problem.given[target]
    approached = given.get("t_wall", given.get("t_outside"))
    push = next((given[name] for name in FLUXES if name in given), reached - t_in)  # its sign is the heat's
    if approached is not None:
        push = approached - t_in

    def unreachable(where: Any, why: str, **fields: Any) -> None:
        text = "{name:input} = {reached:temperature.6} cannot be reached: " + why
        refuse(where, target, text, name=target, reached=reached, **fields)

    unreachable(reached == t_in, "it is the same as {input.t_in}, so no heat flows and nothing follows from it.")
    unreachable(push == 0, "with no heat flux, or no difference of temperature, the fluid stays as it came.")
    does, side = np.where(push > 0, "heats", "cools"), np.where(push > 0, "above", "below")
    why = "the wall {does} the fluid, so {what} must be {side} the inlet's {t_in:temperature.6}."
    unreachable((reached - t_in) * push < 0, why, does=does, what=WORDS[target][0], side=side, t_in=t_in)
    if approached is not None:
        why = "the fluid only approaches {source} {approached:temperature.6}, however long the tube."
        source = "the surroundings'" if "t_outside" in given else "the wall's"
        unreachable((reached - approached) * push >= 0, why, source=source, approached=approached)


def check_groups_at(problem: Problem, temperature: Floats) -> None:
    """Refuse a flow whose Re or Pr is past all limits."""
    fluid, (_, unknown, target) = problem.medium.near(temperature), problem.question
    culprit = str(target) if unknown == "flow" else next(name for name in SPEEDS if name in problem.given)
    check_groups(problem.tube.passage.reynolds(fluid), fluid.pr, culprit)


def is_possible(balance: Balance) -> Array:
    """Whether each solved case means anything, as a column."""
    low, high = NUMBERS["re"][2:4]
    is_sound = balance.converged & np.isfinite(balance.pressure_drop + balance.alpha)
    is_sound = is_sound & (balance.re >= low) & (balance.re <= high) & validity.has_value(balance.averaged.film)
    return np.asarray(is_sound & _is_in_one_phase(balance) & ~_is_too_cold(balance))


def why_impossible(problem: Problem, balance: Balance) -> InputError:
    """The refusal of one case that is not `is_possible`."""
    tube, law = balance.tube, balance.tube.passage.law
    load = next((name for name in ("t_wall", "t_outside", *FLUXES) if name in problem.given), "t_out")
    if load == problem.question.unknown:
        load = str(problem.question.target)
    if law and not validity.has_value(balance.averaged.film).all():
        reason = validity.heat_basis(tube.passage, balance.averaged.film, tube.wall.condition, tube.length).reason
        return InputError(
            joined([reason, f"{law.title} has no meaningful value here, so choose another method."]), "method"
        )
    if not _is_in_one_phase(balance).all():
        return InputError(_change_of_phase(problem, balance, load), load)
    check_groups_at(problem, balance.t_props)
    if _is_too_cold(balance).any():
        text = "{load:input} cannot be met: the wall would have to be below absolute zero."
        return InputError(Message(text, load=load), load)
    text = "The balances do not converge for this tube. Try the other {input.model}, or no {input.wall_correction}."
    return InputError(Message(text), "model")


def _is_in_one_phase(balance: Balance) -> Array:
    low, high = balance.tube.passage.medium.limits
    return np.asarray((balance.t_out >= low - 1e-6) & (balance.t_out <= high + 1e-6))


def _is_too_cold(balance: Balance) -> Array:
    coldest = np.minimum(balance.cells.wall.t_wall, balance.cells.wall.t_surface)
    return np.asarray(balance.each_cell(coldest).min(axis=-1, keepdims=True) < 0)


def _change_of_phase(problem: Problem, balance: Balance, load: str) -> Message:
    tube, medium, side = balance.tube, problem.medium, int(one(balance.tube.direction) > 0)
    limit, change = one(medium.limits[side]), str(np.ravel(medium.changes[side])[0])
    distance = _distance_to(problem, limit) if one((limit - tube.t_in) * tube.direction) > 0 else 0.0
    advice: str = "the flux down"
    if load in ("t_wall", "t_outside", "t_wall_out"):
        advice = Message("{load:input}, now {now:temperature}, within that", load=load, now=one(problem.given[load]))
    text = "{fluid} {change} at {limit:temperature}, which the bulk reaches {distance:length} from the inlet. "
    text += "Bring {advice}, or take a shorter tube or a larger flow."
    return Message(text, fluid=medium.title, change=change, limit=limit, distance=distance, advice=advice)


def _distance_to(problem: Problem, t_bulk: float) -> float:
    """How far from the inlet the bulk of one case reaches a temperature."""
    tube = problem.tube
    if not isinstance(tube.wall, WallFlux):
        shortened = problem.with_values(t_out=t_bulk).asking("length", "t_out")
        return float(np.nan_to_num(Search(shortened, 1e-12 * tube.length, 2 * tube.length).roots("quick")[0, 0]))
    # Under a flux, that is where ṁ c_p (T − T_in) has gone in.
    cp = problem.medium.mean_cp(tube.t_in, t_bulk) if tube.t_props is None else problem.medium.near(tube.t_props).cp
    share = tube.wall.s_at(tube.t_in, t_bulk) / (tube.ds_dx(None, cp) * tube.length)
    places = np.linspace(0, 1, 201)
    return one(tube.length * np.interp(share, SHAPES[tube.wall.shape].so_far(places), places))


def plateau_guard(problem: Problem) -> Guard:
    """Where the given outlet does not settle the diameter."""
    least = laminar_plateau(problem)
    text = (
        "In laminar flow the outlet hardly depends on the diameter: any tube wider than {least:thickness.2} gives "
        "nearly this one. Find the diameter from {input.pressure_drop}, or find something else."
    )
    return Guard(np.isfinite(least), text, least=least)


def why_out_of_reach(problem: Problem) -> InputError:
    """The refusal of one case whose unknown has no value, with the results that can be reached."""
    (_, unknown, target), search = problem.question, Search.of(problem)
    assert target
    if text := plateau_guard(problem).message:
        return InputError(text, target)
    trials = search.whole_range()
    reached = search.tried(trials).asking("t_out", None).result(target, "quick")
    limits = [one(each) for each in problem.medium.limits] if target == "t_out" else [0, np.inf]
    low, high = np.clip([np.nanmin(reached), np.nanmax(reached)], limits[0], limits[1]).tolist()
    names = {"unknown": WORDS[unknown][0], "result": WORDS[target][0]}
    if high - low < 1e-6 * abs(low - one(problem.given["t_in"])) and low not in limits:
        text = "Here {result} is {value} whatever {unknown} is, so find something else."
        return InputError(Message(text, value=measure(target, low, 5), **names), target)
    tried = tuple(np.sort(search.value(Trials(trials.rows[[0, -1]], trials.z[[0, -1]])).ravel()).tolist())
    text = (
        "{target:input} = {given} cannot be reached. With {unknown} anywhere from {tried}, {result} is from {reached}."
    )
    values = {"given": measure(target, one(problem.given[target]), 10), "reached": measure(target, (low, high), 5)}
    return InputError(Message(text, target=target, tried=measure(unknown, tried), **values, **names), target)


def why_no_alpha(problem: Problem) -> InputError:
    """The refusal of one case whose readings no α inside can give."""
    given = problem.given
    if "t_wall_out" in given:
        side = "above" if one(given["t_out"] - given["t_in"]) > 0 else "below"
        text = (
            "{input.t_wall_out} must be {side} {input.t_out}, {t_out:temperature.6}, for the heat to flow as it does."
        )
        return InputError(Message(text, side=side, t_out=one(given["t_out"])), "t_wall_out")
    # The tube as the law has it, and with no resistance inside.
    both = take(problem, [0, 0]).with_values(film_factor=np.array([[1], [1e6]])).asking("t_out", None)
    predicted, limit = both.result("t_out", "full").ravel().tolist()
    text = (
        "{input.t_out} = {t_out:temperature.6} cannot be reached with any α inside, since the wall and the outside "
        "alone resist more than that: the limit is {limit:temperature.3}, and the law gives {predicted:temperature.3}. "
        "Leave out {input.length} to find the tube that reaches it."
    )
    return InputError(Message(text, t_out=one(given["t_out"]), limit=limit, predicted=predicted), "t_out")
