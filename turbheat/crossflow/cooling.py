"""The time that a small body takes to cool or to warm, if it is at one temperature throughout.

    ρ_s c_s (V/A) dT/dt = −q(T)        so        t = ρ_s c_s (V/A) ∫ (T − T_e)/q(T) d ln(T − T_e)

T_e is the temperature at which q = 0, and which the body only approaches. q follows T through the fluid's properties
and radiation. With a constant α, the integrand is 1/α, and t = τ ln[(T_0 − T_e)/(T − T_e)] with τ = ρ_s c_s V/(α A).
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from turbheat import outside
from turbheat.base.arguments import Array, Floats
from turbheat.base.errors import refuse
from turbheat.base.solutions import Record
from turbheat.crossflow.balance import Balance
from turbheat.crossflow.inverse import wall_for

_STEPS = 48


class Solid(NamedTuple):
    rho: Floats  # kg/m³
    cp: Floats  # J/(kg·K)
    k: Floats  # W/(m·K)


# At 300 K, from Table A.1 of Incropera et al., as public code quotes it.
SOLIDS = {
    "copper": Solid(8933, 385, 401),
    "aluminium": Solid(2702, 903, 237),
    "brass": Solid(8530, 380, 110),
    "carbon_steel": Solid(7854, 434, 60.5),
    "stainless_steel": Solid(7900, 477, 14.9),
}


@dataclass(frozen=True, repr=False, eq=False)
class Cooling(Record):
    """A body's temperature as it cools or warms. The last axis runs with the time."""

    time: Array  # s
    t_wall: Array  # K


class Transient(NamedTuple):
    solid: Solid
    cooling: Cooling
    time_constant: Floats  # at the start
    biot: Floats  # the largest on the way
    t_final: Floats  # T_e


def cool(start: Balance, solid: Solid, t_end: Floats, shape: tuple[int, ...]) -> Transient:
    """Follow a body from its balance at the start until it is at `t_end`."""
    problem, t_final = start.problem, _final_temperature(start)
    _check_reach(start.t_wall, t_end, t_final)
    first, depth = start.t_wall - t_final, problem.body.depth * problem.diameter
    decay = np.log(first / (t_end - t_final)) + np.zeros(shape)
    # The ends and the middles of equal steps in ln(T − T_e), for Simpson's rule.
    excess = first * np.exp(-np.multiply.outer(np.linspace(0, 1, 2 * _STEPS + 1), decay))
    on_the_way = Balance.of(problem, start.velocity, t_final + excess)
    lag = solid.rho * solid.cp * depth * excess / on_the_way.heat_flux
    steps = (lag[:-1:2] + 4 * lag[1::2] + lag[2::2]) / 6 * decay / _STEPS
    time = np.concatenate([np.zeros((1, *shape)), np.cumsum(steps, axis=0)])
    alpha = on_the_way.alpha + outside.radiation.formula(problem.emissivity, on_the_way.t_wall, problem.t_surroundings)
    cooling = Cooling(np.moveaxis(time, 0, -1), np.moveaxis(t_final + excess[::2], 0, -1))
    return Transient(solid, cooling, lag[0], np.max(alpha, axis=0) * depth / solid.k, t_final)


def _final_temperature(start: Balance) -> Floats:
    problem = start.problem
    if np.any(problem.emissivity * (problem.t_surroundings - problem.t_free)):
        return wall_for(problem, start.velocity, 0.0, "t_surroundings").t_wall
    return problem.t_free


def _check_reach(t_start: Floats, t_end: Floats, t_final: Floats) -> None:
    is_between = ((t_end - t_final) * (t_start - t_end) >= 0) & (np.abs(t_end - t_final) > 1e-6)
    text = (
        "{input.t_end} must lie between {start:temperature}, where the body starts, and {final:temperature}, which it "
        "only approaches."
    )
    refuse(np.logical_not(is_between), "t_end", text, start=t_start, final=t_final)
