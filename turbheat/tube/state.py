"""A tube, the fluid and the wall at one place in it, and the balance that either model finds for the whole.

The film coefficient depends on the wall's temperature, and the wall's temperature on the film coefficient:

    α = Nu(Re, Pr, x/d, T_w) λ/d          T_w = T + q/α

The two are iterated in turn until the wall's temperatures stop changing.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Literal, NamedTuple, Protocol, TypeAlias, TypeVar

import numpy as np

from turbheat.base.arguments import Array, Floats
from turbheat.convection.conjugate import Beyond
from turbheat.convection.film import Film
from turbheat.convection.passage import Passage
from turbheat.fluids import Properties
from turbheat.tube.boundaries import Boundary, WallState

MOST_ITERATIONS = 300
FULL_STEPS = 25  # an iteration that has not converged after so many takes half steps
# A draft is good to about 1 %, and serves a search. A quick solution serves a sweep, on fewer cells.
Effort: TypeAlias = Literal["draft", "quick", "full"]


@dataclass(frozen=True)
class Tube:
    passage: Passage
    wall: Boundary
    length: Floats
    t_in: Array  # it has a row for every case
    t_props: Floats | None = None  # where the textbook's solution takes its properties, if not at the mean
    alpha_inside: Floats | None = None  # in place of the law's
    film_factor: Floats = 1.0  # on the law's α: what a measurement finds
    cells: int | None = None  # for the solution along the tube, if not the usual number

    @cached_property
    def direction(self) -> Floats:
        return self.wall.direction(self.t_in)

    @cached_property
    def diameter(self) -> Floats:
        return self.passage.section.hydraulic_diameter

    def bulk(self, s: Floats) -> Floats:
        return self.t_in + self.wall.rise(self.t_in, s)

    def ds_dx(self, u: Floats | None, cp: Floats) -> Floats:
        """U P/(ṁ c_p), or under a given flux P/(ṁ c_p)."""
        return (1 if u is None else u) * self.passage.section.perimeter / (self.passage.flow * cp)

    def alpha(self, nu: Floats, fluid: Properties) -> Floats:
        """α = Nu λ/d, unless α is given."""
        alpha = nu * fluid.k / self.diameter if self.alpha_inside is None else self.alpha_inside
        return self.film_factor * alpha


class State(NamedTuple):
    """The fluid and the wall: in each cell, or as one mean for the whole tube."""

    t_bulk: Floats
    film: Film
    alpha: Floats
    wall: WallState


def next_state(
    tube: Tube,
    t_bulk: Floats,
    fluid: Properties,
    nu: Callable[[Film], Floats],
    before: WallState,
    x: Floats | None = None,
) -> State:
    """Do one iteration: the film at the wall's last temperature, and then the wall with that film.

    The film is that at `x` diameters, or else the textbook's for the whole tube.
    """
    beyond = None if before.resistance is None else Beyond(before.resistance)
    heating = np.greater_equal(tube.direction, 0)
    film = tube.passage.film(fluid, t_bulk, before.t_wall, tube.wall.condition, heating, x, beyond)
    alpha = tube.alpha(nu(film), fluid)
    return State(t_bulk, film, alpha, tube.wall.state(t_bulk, alpha, tube.passage.section, before))


Iterated = TypeVar("Iterated", State, WallState)


def converge(iterate: Callable[[WallState], Iterated], guess: WallState, tolerance: float) -> Iterated:
    """Iterate until the `wall_change` is within the tolerance."""
    for iteration in range(MOST_ITERATIONS):
        state = iterate(guess)
        wall = state.wall if isinstance(state, State) else state
        if not np.any(wall_change(guess, wall) > tolerance):
            break
        guess = wall if iteration < FULL_STEPS else halfway(guess, wall)
    return state


def wall_change(before: WallState, after: WallState) -> Array:
    """How far an iteration has moved the wall's temperatures, relative to their size."""
    change = np.abs(after.t_wall - before.t_wall) + np.abs(after.t_surface - before.t_surface)
    return np.asarray(change / (100 + np.abs(after.t_wall)))


def halfway(before: WallState, after: WallState) -> WallState:
    t_wall, t_surface = (before.t_wall + after.t_wall) / 2, (before.t_surface + after.t_surface) / 2
    return after._replace(t_wall=t_wall, t_surface=t_surface)


@cache
def shares(cells: int) -> Array:
    """Edges from 0 to 1, closest at the inlet. The last cell is a sliver, whose mean is the outlet's local value."""
    steps = np.linspace(0, 1, cells + 1)
    return np.insert(steps**2 * (1.5 - steps / 2), -1, 1 - 1e-7)


@dataclass(frozen=True)
class Balance:
    """A solved tube."""

    tube: Tube
    s_out: Array
    cp: Floats  # the mean from inlet to outlet, so that the heat rate is the change of enthalpy
    t_props: Floats  # where `fluid` is taken
    fluid: Properties
    edges: Array  # of the cells, in m from the inlet
    cells: State
    averaged: State  # what the means are taken of: the cells, or the one state of the textbook's solution
    acceleration_drop: Floats
    converged: Array

    def mean(self, values: Floats) -> Floats:
        """The mean over the length of a value of the cells or of what is `averaged`."""
        if np.shape(values)[-1:] in ((), (1,)):
            return values
        return np.sum(values * np.diff(self.edges), axis=-1, keepdims=True) / self.tube.length

    def each_cell(self, values: Floats) -> Array:
        """A value for each cell, even where all have the same."""
        return np.broadcast_to(values, self.edges[..., 1:].shape)

    def at_outlet(self, values: Floats) -> Array:
        return self.each_cell(values)[..., -1:]

    @property
    def rise(self) -> Floats:
        """T_out − T_in, without the loss of digits in that difference."""
        return self.tube.wall.rise(self.tube.t_in, self.s_out)

    @property
    def t_out(self) -> Floats:
        return self.tube.t_in + self.rise

    @property
    def t_wall_out(self) -> Array:
        return self.at_outlet(self.cells.wall.t_wall)

    @property
    def heat_rate(self) -> Floats:
        return self.tube.passage.flow * self.cp * self.rise

    @property
    def re(self) -> Floats:
        return self.tube.passage.reynolds(self.fluid)

    @cached_property
    def alpha(self) -> Floats:
        return self.mean(self.averaged.alpha)

    @cached_property
    def friction(self) -> Floats:
        """Darcy's f, in what is `averaged`."""
        return self.tube.passage.friction(self.averaged.film)

    @cached_property
    def gradient(self) -> Floats:
        """−dp/dx = f ρ ū²/(2 d), by friction alone."""
        return self.friction * self.tube.passage.dynamic_pressure(self.averaged.film.fluid) / self.tube.diameter

    @cached_property
    def friction_drop(self) -> Floats:
        return self.mean(self.gradient) * self.tube.length

    @cached_property
    def profile_drop(self) -> Array:
        """What the change of the velocity profile has cost, from the inlet to each cell."""
        return self.each_cell(self.tube.passage.profile_drop(self.averaged.film))

    @property
    def pressure_drop(self) -> Floats:
        return self.friction_drop + self.profile_drop[..., -1:] + self.acceleration_drop

    @property
    def pressure_lost(self) -> Array:
        """From the inlet to the middle of each cell."""
        passage, friction = self.tube.passage, self.gradient * np.diff(self.edges)
        acceleration = passage.acceleration(self.tube.t_in, self.cells.t_bulk) * np.not_equal(self.acceleration_drop, 0)
        return np.asarray(np.cumsum(friction, axis=-1) - friction / 2 + self.profile_drop + acceleration)

    @cached_property
    def resistances(self) -> dict[str, Floats]:
        """The resistances in series, in m²·K/W of the inner surface, each film with its mean α."""
        mean_wall = WallState._make(each if each is None else self.mean(each) for each in self.averaged.wall)
        return {"inside": 1 / self.alpha, **self.tube.wall.resistances(self.tube.passage.section, mean_wall)}


class Model(Protocol):
    """What the modules `mean_properties` and `marching` both offer."""

    def residual(self, tube: Tube, s_out: Array, effort: Effort) -> Array:
        """ln of the tube's length over the length that it takes to reach `s_out`."""

    def balances(self, tube: Tube, s_out: Array | None, effort: Effort) -> Iterator[tuple[Array, Balance]]:
        """Solve the tube, up to `s_out` or else to its own outlet. Each group of cases comes with its rows."""
