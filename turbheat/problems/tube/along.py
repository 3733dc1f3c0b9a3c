"""The balances of energy and momentum along the tube, with local properties, regime and wall temperature.

The cells are steps of the bulk's progress, not of length, so that a change of regime is resolved wherever it falls, in
a tube of any length. Each round finds how long each cell must be, from the mean of the local α over its last place.
The entrance laws are integrated exactly, so with constant properties this is the hand calculation.
"""

from typing import NamedTuple

import numpy as np

from turbheat.base.arguments import Array, Floats
from turbheat.convection.recommend import SOLVER_PR
from turbheat.friction import turbulent_weight
from turbheat.problems.passage import Film
from turbheat.problems.tube.tube import (
    MOST_ROUNDS,
    PATIENCE,
    Solution,
    State,
    Tube,
    halfway,
    next_state,
    shares,
    wall_change,
)
from turbheat.problems.tube.walls import Exchange

CELLS = 128
FEW_CELLS = 48  # for a sweep's many cases, and for a liquid metal, whose Nu is dear and whose properties vary little
DRAFT_CELLS = 16
REFINEMENT = 6


class March(NamedTuple):
    progress: Floats  # at the outlet
    edges: Array
    state: State
    margin: Array  # ln of the length that the tube has, over the length that this progress takes
    settled: Array


def _read_off(at: Floats, xs: Array, ys: Array) -> Array:
    """Linear interpolation along the last axis, carried on past the end."""
    xs, ys = np.broadcast_arrays(xs, ys)
    at = np.asarray(at + 0 * xs[..., :1])
    rows = zip(*(each.reshape(-1, each.shape[-1]) for each in (at, xs, ys)), strict=True)
    inside = np.reshape([np.interp(*row) for row in rows], at.shape)
    slope = (ys[..., -1:] - ys[..., -2:-1]) / (xs[..., -1:] - xs[..., -2:-1])
    return np.asarray(inside + slope * np.maximum(at - xs[..., -1:], 0))


def _running(steps: Array) -> Array:
    return np.concatenate([0 * steps[..., :1], np.cumsum(steps, axis=-1)], axis=-1)


def _cells(tube: Tube, marks: Array, edges: Array, guess: Exchange | None) -> State:
    t_bulk, x = tube.bulk((marks[..., 1:] + marks[..., :-1]) / 2), edges / tube.diameter

    def local_nu(film: Film) -> Floats:
        return film.between(x[..., :-1], x[..., 1:])

    return next_state(tube, t_bulk, tube.passage.medium.near(t_bulk), local_nu, guess or tube.wall.first_guess(t_bulk))


def _worth(tube: Tube, state: State) -> Floats:
    """How many metres of developed flow a metre of each cell is worth."""
    if tube.wall.condition == "flux":
        return 1.0
    developed = state.film.developed * state.film.fluid.k / tube.diameter
    return 1 + state.exchange.u * (1 / developed - 1 / state.alpha)


def _march(tube: Tube, progress: Floats, cells: int, tolerance: float, free_outlet: bool) -> March:
    """With a `free_outlet`, `progress` is only the first guess."""
    marks = tube.wall.spread(progress, shares(cells))
    edges, guess, margin = tube.length * marks / progress, None, np.array(np.inf)
    for count in range(MOST_ROUNDS):
        state = _cells(tube, marks, edges, guess)
        # Lengths are compared by their worth, which hardly changes as the cells move in the entrance.
        worth = _worth(tube, state)
        needed = _running(worth * np.diff(marks) / tube.pace(state.exchange.u, state.film.fluid.cp))
        held = _running(worth * np.diff(edges) + 0 * needed[..., 1:])
        before, margin = margin, np.log(held[..., -1:] / needed[..., -1:])
        change = np.abs(margin if free_outlet else margin - before) + wall_change(guess, state.exchange)
        settled = np.max(change, axis=-1, keepdims=True) < tolerance
        if settled.all():
            break

        step = 1 if count < PATIENCE else 0.5
        guess = halfway(guess, state.exchange) if guess and step < 1 else state.exchange
        if free_outlet:
            progress = progress * (_read_off(held[..., -1:], needed, marks) / progress) ** step
            moved = tube.wall.spread(progress, shares(cells))
            needed, marks = _read_off(moved, marks, needed), moved
        # Near the inlet, worth goes as the cube root of the distance.
        placed = _read_off(needed * held[..., -1:] / needed[..., -1:], held, np.cbrt(edges)) ** 3
        edges = edges + step * (placed - edges)
    return March(progress, edges, state, margin, settled)


def _resolved(tube: Tube, progress: Floats, free_outlet: bool) -> March:
    """More cells where the regime changes, since α then has kinks."""
    medium = tube.passage.medium
    inlet = medium.near(tube.t_in)
    is_many = np.size(progress + tube.length + tube.passage.reynolds(inlet)) > 4
    cells = FEW_CELLS if is_many or np.any(inlet.pr < SOLVER_PR) else CELLS
    if free_outlet:
        progress = _march(tube, progress, DRAFT_CELLS, 0.1, free_outlet).progress
    ends = [turbulent_weight(tube.passage.reynolds(each)) for each in (inlet, medium.near(tube.bulk(1.5 * progress)))]
    return _march(tube, progress, cells * (REFINEMENT if np.any(ends[0] != ends[1]) else 1), 1e-7, free_outlet)


def margin(tube: Tube, progress: Floats, draft: bool = False) -> Array:
    march = _march(tube, progress, DRAFT_CELLS, 1e-2, False) if draft else _resolved(tube, progress, free_outlet=False)
    return march.margin


def forward(tube: Tube) -> Solution:
    inlet, x = tube.passage.medium.near(tube.t_in), tube.length / tube.diameter
    start = next_state(tube, tube.t_in, inlet, lambda film: film.mean(x), tube.wall.first_guess(tube.t_in))
    guess = np.atleast_1d(tube.pace(start.exchange.u, inlet.cp) * tube.length + 0 * tube.drive)
    return _solution(tube, _resolved(tube, guess, free_outlet=True))


def ending_at(tube: Tube, progress: Floats) -> Solution:
    return _solution(tube, _resolved(tube, progress, free_outlet=False))


def _solution(tube: Tube, march: March) -> Solution:
    passage, state, film = tube.passage, march.state, march.state.film
    rise = tube.wall.rise(tube.t_in, march.progress)
    t_out, t_mean = tube.t_in + rise, tube.t_in + rise / 2

    def mean(values: Floats) -> Array:
        return np.asarray(np.sum(values * np.diff(march.edges), axis=-1, keepdims=True) / tube.length)

    return Solution(
        tube=tube,
        rise=rise,
        cp=passage.medium.mean_cp(tube.t_in, t_out),
        t_props=t_mean,
        fluid=passage.medium.near(t_mean),
        edges=march.edges + 0 * march.margin,
        cells=state,
        basis=state,
        alpha=mean(state.alpha),
        developed_alpha=mean(film.developed * film.fluid.k / tube.diameter),
        u=mean(state.exchange.u),
        alpha_outside=mean(state.exchange.alpha_outside),
        friction=mean(passage.friction(film)),
        friction_drop=mean(passage.gradient(film)) * tube.length,
        acceleration_drop=passage.acceleration(tube.t_in, t_out),
        volume_flow=mean(passage.flow / film.fluid.rho),
        settled=march.settled,
    )
