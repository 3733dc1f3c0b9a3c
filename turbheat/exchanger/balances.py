"""The energy balances of a double pipe's two streams, solved along its length.

    C dT/dx = U P (T_o − T)                         the inner stream, which enters at x = 0
    C_o dT_o/dx = ∓ U P (T_o − T)                   the annulus: − in parallel flow, + in counterflow
    1/U = 1/α + ΣR + (P/P_o)/α_o                    the resistances in series

    T, T_o    bulk temperatures, K                  C, C_o    capacity rates ṁ c_p, W/K
    α, α_o    local film coefficients, W/(m²·K)     P, P_o    inner and outer perimeter of the inner pipe, m
    U         overall coefficient, on P             ΣR        the wall and its fouling, m²·K/W

The pipes are cut into cells. Over one cell U, C and C_o are constant, so T_o − T falls by exp[−U P Δx (1/C ± 1/C_o)],
and the whole exchanger follows in closed form, at equal capacity rates too. The iteration only brings the properties
and the wall's temperature up to date. In sizing it also scales the length, by the U A that is needed over that found.

The hand calculation is the same, with one set of properties and one mean α for each stream.
A last axis runs along the inner stream, and any axes before it run over cases.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from turbheat.base.arguments import Array, Floats
from turbheat.convection.cells import middles, running_sum, total
from turbheat.convection.conjugate import Beyond
from turbheat.convection.film import Film
from turbheat.exchanger.problem import Exchanger, Stream
from turbheat.friction import turbulent_weight

CELLS = 96
FEW_CELLS = 32  # for arrays of cases, and for the curves of a hand calculation
REFINEMENT = 6  # on the cells, where a stream may change its regime
MOST_ITERATIONS = 300
UNDAMPED = 25  # iterations, after which the steps are halved


class Duty(NamedTuple):
    """What a sized exchanger must do."""

    heat_rate: Floats  # into the inner stream
    log_mean: Floats  # of T_o − T


class Cells(NamedTuple):
    """One stream, cell by cell in the order of the inner one."""

    t_bulk: Array
    film: Film
    alpha: Floats
    capacity: Floats


class Temperatures(NamedTuple):
    """What the iteration updates for one stream."""

    edges: Array  # of the bulk, between the cells
    wall: Floats  # of the surface that the stream touches, in each cell


@dataclass(frozen=True)
class Side:
    """One stream's part of a solved exchanger."""

    stream: Stream
    cells: Cells
    temperatures: Temperatures
    is_reversed: bool  # whether it flows against the order of the cells

    @property
    def t_out(self) -> Array:
        return self.with_the_flow(self.temperatures.edges)[..., -1:]

    def with_the_flow(self, values: Floats) -> Array:
        """Values along the pipes, in the order in which this stream meets them."""
        return np.atleast_1d(values)[..., :: -1 if self.is_reversed else 1]


@dataclass(frozen=True)
class Balance:
    exchanger: Exchanger
    edges: Array  # of the cells, in m from the inner stream's inlet
    inner: Side
    outer: Side
    conductance: Floats  # Q over the difference between the inlets, which is ε C_min
    log_mean_share: Floats  # the log-mean difference over that between the inlets
    converged: Array

    @property
    def length(self) -> Array:
        return self.edges[..., -1:]


def solve(exchanger: Exchanger, duty: Duty | None = None) -> Balance:
    """The temperatures along an exchanger of known length, or the length that meets a `duty`."""
    section, is_counter = exchanger.inner.passage.section, exchanger.is_counter
    length = 100 * section.hydraulic_diameter if exchanger.length is None else exchanger.length
    grid, t_between = _grid(exchanger), (exchanger.inner.t_in + exchanger.outer.t_in) / 2
    t_inner, t_outer = (Temperatures(each.t_in + np.zeros_like(grid), t_between) for each in _streams(exchanger))
    beyond_inner = beyond_outer = None
    for iteration in range(MOST_ITERATIONS):
        edges = np.asarray(length * grid)
        inner = _cells(exchanger, exchanger.inner, t_inner, edges, beyond_inner)
        from_inlet = length - edges if is_counter else edges
        outer = _cells(exchanger, exchanger.outer, t_outer, from_inlet, beyond_outer)
        beyond_inner, beyond_outer = _beyond(exchanger, inner, outer)
        u_of_films = 1 / sum(exchanger.barrier.in_series(section, inner.alpha, outer.alpha).values())
        u = u_of_films if exchanger.u_overall is None else exchanger.u_overall
        heats, log_mean = _heats(np.asarray(u * section.perimeter * np.diff(edges)), inner, outer, is_counter)

        # In sizing, the temperatures are held to the duty while the length is brought to it.
        scale, stretch = exchanger.inlet_difference, np.array(1.0)
        if duty:
            scale = duty.heat_rate / total(heats)
            stretch = (duty.heat_rate / duty.log_mean) / (total(heats) / log_mean)
        # A given U above the films' own would put a wall beyond the other stream.
        new_inner, new_outer = _temperatures(exchanger, inner, outer, scale * heats, np.minimum(u, u_of_films))

        moved = np.abs(new_inner.edges - t_inner.edges) + np.abs(new_outer.edges - t_outer.edges)
        moved = moved[..., 1:] + np.abs(new_inner.wall - t_inner.wall)
        converged = moved.max(axis=-1, keepdims=True) / 100 + np.abs(np.log(stretch)) < 1e-7
        step = 1 if iteration < UNDAMPED else 0.5
        t_inner, t_outer = _toward(t_inner, new_inner, step), _toward(t_outer, new_outer, step)
        if iteration > 1 and converged.all():  # the first iteration does not know what lies beyond each wall
            break
        length = length * stretch**step

    sides = Side(exchanger.inner, inner, t_inner, False), Side(exchanger.outer, outer, t_outer, is_counter)
    return Balance(exchanger, np.broadcast_arrays(edges, t_inner.edges)[0], *sides, total(heats), log_mean, converged)


def _streams(exchanger: Exchanger) -> tuple[Stream, Stream]:
    return exchanger.inner, exchanger.outer


def may_change_regime(exchanger: Exchanger) -> Array:
    """In which cases a stream's regime is not the same at the two inlet temperatures."""
    changes = np.array(False)
    for passage in (each.passage for each in _streams(exchanger)):
        re = [passage.reynolds(passage.medium.near(each.t_in)) for each in _streams(exchanger)]
        changes = changes | (turbulent_weight(re[0]) != turbulent_weight(re[1]))
    return changes


def _grid(exchanger: Exchanger) -> Array:
    """The cells' edges from 0 to 1, closest at the two inlets."""
    cells = exchanger.cells or (FEW_CELLS if exchanger.shape else CELLS)
    if exchanger.is_hand:
        cells = min(cells, FEW_CELLS)
    elif may_change_regime(exchanger).any():
        cells *= REFINEMENT
    return (1 - np.cos(np.linspace(0, np.pi, cells + 1))) / 2


def _cells(exchanger: Exchanger, stream: Stream, t: Temperatures, from_inlet: Array, beyond: Beyond | None) -> Cells:
    """The film and the capacity rate of each cell, whose edges lie `from_inlet` of this stream, in m."""
    passage, t_bulk = stream.passage, middles(t.edges)
    medium, diameter = passage.medium, passage.section.hydraulic_diameter
    heating = np.greater_equal(stream.sign * exchanger.inlet_difference, 0)
    x = from_inlet / diameter
    if exchanger.is_hand:
        first, last = t.edges[..., :1], t.edges[..., -1:]
        fluid, cp = medium.near((first + last) / 2), medium.mean_cp(first, last)
        t_wall = total(t.wall * np.diff(x)) / total(np.diff(x))
        film = passage.film(fluid, (first + last) / 2, t_wall, "temperature", heating)
        nu = film.mean(x.max(axis=-1, keepdims=True))
    else:
        fluid = medium.near(t_bulk)
        cp = (middles(np.broadcast_arrays(medium.near(t.edges).cp, t.edges)[0]) + 2 * fluid.cp) / 3  # Simpson's rule
        film = passage.film(fluid, t_bulk, t.wall, "temperature", heating, middles(x), beyond)
        nu = film.between(np.minimum(x[..., :-1], x[..., 1:]), np.maximum(x[..., :-1], x[..., 1:]))
    return Cells(t_bulk, film, nu * fluid.k / diameter, passage.flow * cp)


def _beyond(exchanger: Exchanger, inner: Cells, outer: Cells) -> tuple[Beyond, Beyond]:
    """What lies beyond each stream's wall: the wall, the other film and the other stream."""
    between, ratio = sum(exchanger.barrier.resistances(exchanger.inner.passage.section).values()), exchanger.area_ratio
    capacities = inner.capacity / outer.capacity * (-1 if exchanger.is_counter else 1)
    return Beyond(between + ratio / outer.alpha, capacities), Beyond(
        (between + 1 / inner.alpha) / ratio, 1 / capacities
    )


def _heats(ua: Array, inner: Cells, outer: Cells, is_counter: bool) -> tuple[Array, Array]:
    """Each cell's heat rate from its U A, and the log-mean difference, both for one kelvin between the inlets."""
    decays = ua * (1 / inner.capacity + (-1 if is_counter else 1) / outer.capacity)
    exponents = -running_sum(decays)
    differences = np.exp(exponents - exponents.max(axis=-1, keepdims=True))  # T_o − T at the edges, to some scale
    heats = ua * _log_mean(np.maximum(differences[..., 1:], differences[..., :-1]), decays)
    between_inlets = differences[..., :1] + (total(heats / outer.capacity) if is_counter else 0)
    log_mean = _log_mean(np.maximum(differences[..., :1], differences[..., -1:]), exponents[..., -1:])
    return heats / between_inlets, log_mean / between_inlets


def _temperatures(
    exchanger: Exchanger, inner: Cells, outer: Cells, heats: Array, u: Floats
) -> tuple[Temperatures, Temperatures]:
    """Each stream's bulk from the cells' heat rates, and its wall from T_w = T + q/α."""
    warmed, cooled = running_sum(heats / inner.capacity), running_sum(heats / outer.capacity)
    if exchanger.is_counter:
        cooled = cooled[..., -1:] - cooled
    flux = u * (outer.t_bulk - inner.t_bulk)
    return (
        Temperatures(exchanger.inner.t_in + warmed, inner.t_bulk + flux / inner.alpha),
        Temperatures(exchanger.outer.t_in - cooled, outer.t_bulk - flux * exchanger.area_ratio / outer.alpha),
    )


def _toward(old: Temperatures, new: Temperatures, step: float) -> Temperatures:
    return Temperatures(old.edges + step * (new.edges - old.edges), old.wall + step * (new.wall - old.wall))


def _log_mean(larger: Floats, log_ratio: Floats) -> Array:
    """The log mean of two values from the larger and ln of their ratio, which holds where the smaller underflows."""
    log_ratio = np.maximum(np.abs(log_ratio), 1e-12)
    return np.asarray(larger * -np.expm1(-log_ratio) / log_ratio)
