"""The wall's temperature, or the velocity, at which a body gives a known heat."""

import numpy as np

from turbheat.base.arguments import Array, Floats
from turbheat.base.errors import InputError
from turbheat.base.messages import Message
from turbheat.convection.surface import OutOfReachError, first_root, heat_limit, wall_range
from turbheat.crossflow.balance import Balance
from turbheat.crossflow.problem import Problem

_RE_SEARCHED = (0.01, 1e8)  # on the approaching stream
_FASTEST = 1e4  # m/s


def wall_for(problem: Problem, velocity: Floats, flux: Floats, name: str) -> Balance:
    """The body that gives this flux at this velocity. A refusal blames the input `name`: heat_flux or power."""

    def flux_at(t_wall: Array) -> Floats:
        return Balance.of(problem, velocity, t_wall).heat_flux

    try:
        t_wall = first_root(flux_at, flux, problem.t_free, wall_range(problem.medium, problem.t_free))
    except OutOfReachError as error:
        raise error.of_wall(name, problem.area) from None
    return Balance.of(problem, velocity, t_wall)


def velocity_for(problem: Problem, t_wall: Floats, flux: Floats, name: str) -> Balance:
    """The body that gives this flux at this wall's temperature, as a hot wire does."""
    if np.any(t_wall == problem.t_free):
        text = "The velocity cannot be found where {input.t_wall} is the stream's temperature, since no heat flows."
        raise InputError(Message(text), "t_wall")
    sign, speed_at_re_1 = np.sign(t_wall - problem.t_free), problem.stream.mu / (problem.stream.rho * problem.diameter)
    slowest, fastest = (np.log(np.minimum(re * speed_at_re_1, _FASTEST)) for re in _RE_SEARCHED)

    def rising_flux(log_velocity: Array) -> Floats:
        return sign * Balance.of(problem, np.exp(log_velocity), t_wall).heat_flux

    try:
        log_velocity = first_root(rising_flux, sign * flux, slowest, (slowest, fastest))
    except OutOfReachError as error:
        text = "No velocity gives this {name:input} at this {input.t_wall}. The nearest possible is about {limit}."
        limit = heat_limit(name, error.of_case(sign) * error.nearest, error.of_case(problem.area))
        raise InputError(Message(text, name=name, limit=limit), name) from None
    return Balance.of(problem, np.exp(log_velocity), t_wall)
