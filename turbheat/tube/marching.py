"""The solution along the tube, with local properties, regime and wall temperature:

    ṁ c_p dT/dx = q P          −dp/dx = f ρ ū²/(2 d) + (ṁ/A)² d(1/ρ)/dx + d(K ρ ū²/2)/dx

    f  Darcy's friction factor    ū  the mean velocity    d  the hydraulic diameter    A  the cross-section
    K  the loss for a change in the velocity profile, from `Passage.profile_drop`

The cells are steps of the coordinate s of `boundaries`, not of x. Each has a known bulk temperature, so a change of
regime is resolved wherever it falls, in a tube of any length. What is unknown is where the cells lie. One iteration:

1. Take α in each cell as the mean of the local α over the cell's present place.
2. Find the length that each cell needs, Δx = Δs/(ds/dx).
3. Move the edges to those lengths, and, if the outlet is free, move s_out so that they add up to L.

Near the inlet α changes fast with x, and steps 2 and 3 would converge slowly. So lengths are compared as equivalent
lengths of developed flow, (U/U_developed) Δx, which hardly change as a cell moves. The entrance laws are integrated
exactly, so with constant properties and the same laws the result is the textbook's.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from turbheat.base.arguments import Array, Floats
from turbheat.convection.cells import middles, running_sum
from turbheat.convection.film import Film
from turbheat.convection.recommend import SOLVER_PR
from turbheat.friction import turbulent_weight
from turbheat.tube import flux_shapes
from turbheat.tube.arrays import take
from turbheat.tube.boundaries import WallFlux, WallState
from turbheat.tube.state import (
    FULL_STEPS,
    MOST_ITERATIONS,
    Balance,
    Effort,
    State,
    Tube,
    halfway,
    next_state,
    shares,
    wall_change,
)

CELLS = 128
FEW_CELLS = 48  # for a sweep, and for a liquid metal, whose Nu is slow to compute and whose properties vary little
DRAFT_CELLS = 16
REFINEMENT = 6  # times as many where the regime changes, since α then has kinks
_FEW_POINTS = 24


class March(NamedTuple):
    s_edges: Array
    edges: Array  # in m from the inlet
    state: State
    residual: Array  # ln of the tube's length over the length that its cells need
    converged: Array


def residual(tube: Tube, s_out: Array, effort: Effort) -> Array:
    residuals = np.empty(s_out.shape)
    for rows, _, march in _marches(tube, s_out, effort, free_outlet=False):
        residuals[rows] = march.residual
    return residuals


def balances(tube: Tube, s_out: Array | None, effort: Effort) -> Iterator[tuple[Array, Balance]]:
    start = _estimate(tube, effort) if s_out is None else s_out
    for rows, part, march in _marches(tube, start, effort, free_outlet=s_out is None):
        yield rows, _balance(part, march)


def _estimate(tube: Tube, effort: Effort) -> Array:
    """A first s_out: from the inlet's properties, and then from a rough march."""
    inlet, x = tube.passage.medium.near(tube.t_in), tube.length / tube.diameter
    start = next_state(tube, tube.t_in, inlet, lambda film: film.mean(x), tube.wall.first_guess(tube.t_in))
    s_out = np.broadcast_to(tube.ds_dx(start.wall.u, inlet.cp) * tube.length, tube.t_in.shape)
    return s_out if effort == "draft" else _march(tube, s_out, DRAFT_CELLS, 0.1, free_outlet=True).s_edges[:, -1:]


def _marches(tube: Tube, s_out: Array, effort: Effort, free_outlet: bool) -> Iterator[tuple[Array, Tube, March]]:
    """March together the cases that need the same number of cells, so that no case's result depends on another."""
    counts = _cell_counts(tube, s_out, effort)
    for count in np.unique(counts).tolist():
        rows = np.flatnonzero(counts == count)
        part = tube if len(rows) == len(counts) else take(tube, rows)
        yield rows, part, _march(part, s_out[rows], count, 3e-3 if effort == "draft" else 3e-8, free_outlet)


def _cell_counts(tube: Tube, s_out: Array, effort: Effort) -> Array:
    if effort == "draft":
        return np.full(s_out.shape, DRAFT_CELLS)
    passage = tube.passage
    inlet, past_outlet = passage.medium.near(tube.t_in), passage.medium.near(tube.bulk(1.5 * s_out))
    changes_regime = turbulent_weight(passage.reynolds(inlet)) != turbulent_weight(passage.reynolds(past_outlet))
    cells = tube.cells or np.where((inlet.pr < SOLVER_PR) | (effort == "quick"), FEW_CELLS, CELLS)
    return np.broadcast_to(cells * np.where(changes_regime, REFINEMENT, 1), s_out.shape)


def _march(tube: Tube, s_out: Array, cells: int, tolerance: float, free_outlet: bool) -> March:
    """Place the cells from the inlet to `s_out`. With a `free_outlet`, that is only the first guess."""
    s_edges = tube.wall.s_edges(s_out, shares(cells))
    edges, residual = tube.length * s_edges / s_out, np.array(np.inf)
    wall = tube.wall.first_guess(tube.bulk(middles(s_edges)))
    for iteration in range(MOST_ITERATIONS):
        state = _local_states(tube, s_edges, edges, wall)
        weight = _u_over_developed(tube, state)
        needed = running_sum(weight * np.diff(s_edges) / tube.ds_dx(state.wall.u, state.film.fluid.cp))
        available = running_sum(weight * np.diff(edges))
        previous, residual = residual, np.log(available[:, -1:] / needed[:, -1:])
        change = np.abs(residual if free_outlet else residual - previous) + wall_change(wall, state.wall)
        converged = np.max(change, axis=-1, keepdims=True) < tolerance
        if iteration and converged.all():
            break

        step = 1 if iteration < FULL_STEPS else 0.5
        wall = state.wall if step == 1 else halfway(wall, state.wall)
        if free_outlet:
            s_out = s_out * (_interpolate(available[:, -1:], needed, s_edges) / s_out) ** step
            moved = tube.wall.s_edges(s_out, shares(cells))
            needed, s_edges = _interpolate(moved, s_edges, needed), moved
        # Near the inlet the equivalent length goes as the cube root of x, so that is what is interpolated.
        placed = _interpolate(needed * available[:, -1:] / needed[:, -1:], available, np.cbrt(edges))
        edges = edges + step * (placed * placed * placed - edges)
    return March(s_edges, edges, state, residual, converged)


def _local_states(tube: Tube, s_edges: Array, edges: Array, before: WallState) -> State:
    t_bulk, x = tube.bulk(middles(s_edges)), edges / tube.diameter

    def local_nu(film: Film) -> Floats:
        return film.between(x[:, :-1], x[:, 1:])

    return next_state(tube, t_bulk, tube.passage.medium.near(t_bulk), local_nu, before, middles(x))


def _u_over_developed(tube: Tube, state: State) -> Floats:
    """U/U_developed = 1 + U (1/α_developed − 1/α). Under a given flux, α has no effect on the bulk."""
    if state.wall.u is None:
        return 1.0
    return 1 + state.wall.u * (1 / tube.alpha(state.film.developed, state.film.fluid) - 1 / state.alpha)


def _balance(tube: Tube, march: March) -> Balance:
    passage, edges, cells = tube.passage, march.edges, march.state
    if isinstance(tube.wall, WallFlux) and tube.wall.shape != "uniform":
        # The bulk is as warm as the uniform flux makes it where that has given the same heat.
        places = shares(edges.shape[-1] - 2)
        same_heat = edges[:, -1:] * flux_shapes.SHAPES[tube.wall.shape].so_far(middles(places))
        t_bulk = tube.bulk(_interpolate(same_heat, edges, march.s_edges))
        edges = np.broadcast_to(tube.length * places, edges.shape)
        cells = flux_shapes.local_states(tube, tube.wall, edges, t_bulk)
    s_out = march.s_edges[:, -1:]
    t_out, t_mean = tube.bulk(s_out), (tube.t_in + tube.bulk(s_out)) / 2
    cp, fluid = passage.medium.mean_cp(tube.t_in, t_out), passage.medium.near(t_mean)
    acceleration = passage.acceleration(tube.t_in, t_out)
    return Balance(tube, s_out, cp, t_mean, fluid, edges, cells, cells, acceleration, march.converged)


def _interpolate(at: Array, xs: Array, ys: Array) -> Array:
    """Linear interpolation in each row, which is carried on past the row's end."""
    rows, points = xs.shape
    if points > _FEW_POINTS and at.shape[-1] > 1:
        inside = np.array([np.interp(*row) for row in zip(at, xs, ys, strict=True)])
        slope = (ys[:, -1:] - ys[:, -2:-1]) / (xs[:, -1:] - xs[:, -2:-1])
        return np.asarray(inside + slope * np.maximum(at - xs[:, -1:], 0))
    # With few points, it is quicker to count those below than to search each row.
    below = np.count_nonzero(xs[:, None, 1:-1] < at[..., None], axis=-1) + points * np.arange(rows)[:, None]
    x, y, next_x, next_y = xs.take(below), ys.take(below), xs.take(below + 1), ys.take(below + 1)
    return np.asarray(y + (at - x) * (next_y - y) / (next_x - x))
