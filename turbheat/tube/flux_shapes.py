"""A heat flux q(x) that varies along the tube, about its mean q̄. With ξ = x/L:

    sine      q = q̄ (π/2) sin πξ        as in a reactor's channel
    rising    q = 2 q̄ ξ

The bulk follows from the heat so far. The textbook takes T_w − T = q(x)/α(x), but the wall also remembers the flux
upstream. Each step dq starts a thermal entrance of its own, and their effects add (Duhamel's superposition):

    T_w − T = ∫ dq(x′)/α(x − x′),   from x′ = 0 to x

Here α is the local coefficient under a uniform flux.
"""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from turbheat.base.arguments import Array, Floats
from turbheat.convection.cells import middles
from turbheat.convection.film import Film
from turbheat.tube.boundaries import WallFlux
from turbheat.tube.state import State, Tube, converge, next_state


class Shape(NamedTuple):
    local: Callable[[Array], Floats]  # q/q̄ at ξ
    so_far: Callable[[Array], Array]  # its integral from the inlet: the share of the heat that has gone in


SHAPES = {
    "uniform": Shape(lambda xi: 1.0, lambda xi: xi),
    "sine": Shape(
        lambda xi: np.pi / 2 * np.sin(np.pi * np.minimum(xi, 1 - xi)), lambda xi: np.sin(np.pi * xi / 2) ** 2
    ),
    "rising": Shape(lambda xi: 2 * xi, lambda xi: xi**2),
}
_LAGS = np.linspace(0, 1, 25)[:, None, None] ** 2  # (x − x′)/x, closest where α changes fastest


def places(edges: Array) -> Array:
    """ξ of each cell: its middle, and for the last one the outlet itself."""
    return np.hstack([middles(edges)[:, :-1] / edges[:, -1:], np.ones((len(edges), 1))])


def local_states(tube: Tube, wall: WallFlux, edges: Array, t_bulk: Floats) -> State:
    """The film and the wall in cells whose bulk temperatures are known."""
    fluid, x, local = tube.passage.medium.near(t_bulk), edges / tube.diameter, SHAPES[wall.shape].local
    xi = places(edges)

    def local_nu(film: Film) -> Floats:
        return film.between(x[:, :-1], x[:, 1:])

    def under(flux: Floats) -> State:
        uniform = replace(tube, wall=WallFlux(flux, wall.barrier))
        return converge(
            lambda before: next_state(uniform, t_bulk, fluid, local_nu, before, middles(x)),
            wall.first_guess(t_bulk),
            1e-7,
        )

    textbook = under(wall.flux * local(xi))
    lags, steps = _LAGS * middles(x), -wall.flux * np.diff(local(xi * (1 - _LAGS)), axis=0)
    difference = np.sum(steps / tube.alpha(textbook.film.between(lags[:-1], lags[1:]), fluid), axis=0)
    # The wall is that of the uniform flux that gives this difference; the flux through it is the local one.
    state = under(textbook.alpha * difference)
    t_surface = state.wall.t_wall + (textbook.wall.t_surface - textbook.wall.t_wall)
    return state._replace(wall=state.wall._replace(flux=textbook.wall.flux, t_surface=t_surface))
