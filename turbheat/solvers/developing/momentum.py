"""The velocity, step by step along the wall. For each cell,

    m du/dz = A dP/dz + the net shear on its faces        and in a pipe, Σ A = 1 fixes dP/dz.

A cell thins as it speeds up, so its faces' conductance is proportional to u, and the shear is nearly linear in
w = u²/2. Each pass therefore solves for w, with the rest taken from the pass before.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from turbheat.base.arguments import Array, Floats
from turbheat.friction import RE_LAMINAR
from turbheat.solvers.developing import tridiagonal
from turbheat.solvers.developing.cells import Cells, pipe_cells, transition_length
from turbheat.solvers.developing.stations import STEP, Stations, spaced

TOLERANCE = 3e-3  # on a pass's relative change of u; the error that is left is several times smaller
PASSES = 40
FIRST_LAMINAR = 1e-9  # the z of the first station


@dataclass(frozen=True, eq=False)
class Velocity:
    """A solved flow. Each array has a row for each station."""

    cells: Cells
    stations: Stations
    u: Array
    pressure_gradient: Array  # dP/dz

    def at(self, z: Array) -> Array:
        """The cells' velocities at any `z`, along a last axis."""
        return np.asarray(np.exp(self.stations.interpolate(np.log(self.u), z)))


def momentum_pass(
    cells: Cells, u: Array, area: Array, conductance: Array, lead: float, past: Array
) -> tuple[Array, float]:
    """A better u and its dP/dz, from a guess `u` with its cells' areas and its faces' viscous conductances."""
    at_faces = u.copy()
    at_faces[1:] += u[:-1]
    # The new u is u/2 + w/u, to first order.
    inertia = cells.mass * (past - lead / 2 * u)
    w, per_gradient = tridiagonal.solve(lead * cells.mass / u, 2 * conductance / at_faces, inertia, area)
    square, gradient = u * u, 0.0
    if cells.is_pipe:  # and the new A is A (3/2 − w/u²)
        weights = area / square
        gradient = (1.5 * area.sum() - 1 - weights @ w) / (weights @ per_gradient)
        w = w + gradient * per_gradient
    return np.sqrt(np.maximum(2 * w, square / 25)), gradient


def extrapolated(history: Array, station: int) -> Array:
    """A first guess of u at a station, from a parabola in ln u through the three before it."""
    oldest, older, last = history[station : station + 3]
    if station < 3:
        return np.asarray(last)
    return np.asarray(oldest * (last / older) ** 3)


def march(cells: Cells, stations: Stations, tolerance: float = TOLERANCE) -> Velocity:
    """The flow from a uniform velocity at z = 0, with constant properties."""
    history, gradient = stations.history(np.ones_like(cells.mass)), np.empty(len(stations))
    for station, intermittency in enumerate(cells.intermittency(stations.z).tolist()):
        u, past = extrapolated(history, station), stations.past(history, station)
        for _ in range(PASSES):
            area, guess = cells.mass / u, u
            section = cells.section(area)
            conductance = section.conductance
            if intermittency:
                conductance[1:] *= 1 + intermittency * cells.eddies(u, section)[1]
            u, gradient[station] = momentum_pass(cells, u, area, conductance, stations.lead[station], past)
            if abs(u / guess - 1).max() < tolerance:
                break
        history[station + 3] = u
    return Velocity(cells, stations, history[3:], gradient)


def through_transition(cells: Cells) -> Callable[[float], float] | None:
    """The longest step in ln z that follows the layer from laminar to turbulent."""
    if not cells.re_transition:
        return None
    length = transition_length(cells.re_transition)

    def longest(z: float) -> float:
        re_x = cells.re**2 * z
        return STEP * (length / 3 + abs(re_x - cells.re_transition) / 2) / re_x

    return longest


def pipe_velocity(re: float, inlet: str, re_transition: float, fineness: float) -> Velocity:
    """The flow in a pipe, as far as it changes. It is solved once, and all laminar flows are the same in z."""
    if re < RE_LAMINAR:
        return _pipe_velocity(1.0, inlet, 0.0, fineness)
    return _pipe_velocity(re, inlet, re_transition if inlet == "uniform" else 0.0, fineness)


@lru_cache(maxsize=32)
def _pipe_velocity(re: float, inlet: str, re_transition: float, fineness: float) -> Velocity:
    cells, developed = pipe_cells(re, re_transition, fineness)
    first, last = FIRST_LAMINAR, 0.5
    if cells.is_turbulent:  # from where the layer is still laminar in effect, to 250 diameters past its transition
        first, last = min(1e-4, 200 / re) / re, (250 + 3 * re_transition / re) / re
    stations = Stations(spaced(first, last, fineness, through_transition(cells)))
    if inlet == "uniform":
        return march(cells, stations, TOLERANCE / fineness**3)  # as the error of a step
    gradient = wall_shear(cells, developed)
    return Velocity(cells, stations, np.tile(developed, (len(stations), 1)), np.full(len(stations), gradient))


def wall_shear(cells: Cells, u: Array) -> Floats:
    """The wall's term in the momentum balance: f Re/2 in a pipe, with Darcy's f, and c_f/2 on a plate."""
    return cells.section(cells.mass / u).conductance[..., 0] * u[..., 0]
