"""A double pipe, solved along its length with the tube's own films. In SI and °C.

Over one cell U and the capacity rates are constant, so the difference of temperature is an exponential there, and the
whole exchanger follows in closed form, at equal capacity rates too. The rounds only bring the properties up to date.
Numbers may be columns of cases, and a last axis runs along the inner stream.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from turbheat.base.arguments import Array, Floats
from turbheat.convection.barrier import Barrier
from turbheat.friction import turbulent_weight
from turbheat.problems.passage import Film, Passage
from turbheat.problems.tube.tube import MOST_ROUNDS, PATIENCE

CELLS, FEW_CELLS, REFINEMENT = 96, 32, 6


@dataclass(frozen=True)
class Exchanger:
    inner: Passage
    outer: Passage  # the annulus, heated on its core
    barrier: Barrier
    t_in: Floats
    outer_t_in: Floats
    counter: bool

    @property
    def drive(self) -> Floats:
        """Positive where the inner stream is heated."""
        return self.outer_t_in - self.t_in

    @property
    def outer_share(self) -> Floats:
        """The inner surface over the outer one."""
        return self.inner.section.perimeter / self.outer.section.perimeter


class Side(NamedTuple):
    """One stream, cell by cell in the order of the inner one."""

    t_bulk: Array
    film: Film
    alpha: Floats
    capacity: Floats  # ṁ c_p


@dataclass(frozen=True)
class Stream:
    """One stream's part of the solution."""

    passage: Passage
    t_in: Floats
    t_out: Floats
    t_edges: Array
    t_wall: Array
    cells: Side
    capacity: Floats  # with the mean c_p
    alpha: Floats
    pressure_drop: Floats


@dataclass(frozen=True)
class Solution:
    exchanger: Exchanger
    edges: Array  # in m from the inner stream's inlet
    inner: Stream
    outer: Stream
    conductance: Floats  # the heat rate for each kelvin between the two inlets
    log_mean_share: Floats  # the log-mean difference, over that between the inlets
    settled: Array

    @property
    def length(self) -> Floats:
        return self.edges[..., -1:]

    @property
    def area(self) -> Floats:
        return self.exchanger.inner.section.perimeter * self.length

    @property
    def heat_rate(self) -> Floats:
        """Into the inner stream."""
        return self.conductance * self.exchanger.drive

    @property
    def log_mean(self) -> Floats:
        return self.log_mean_share * np.abs(self.exchanger.drive)

    @property
    def u(self) -> Floats:
        """On the inner area, such that Q = U A times the log-mean difference."""
        return self.conductance / (self.area * self.log_mean_share)

    @property
    def least_capacity(self) -> Floats:
        return np.minimum(self.inner.capacity, self.outer.capacity)

    @property
    def capacity_ratio(self) -> Floats:
        return self.least_capacity / np.maximum(self.inner.capacity, self.outer.capacity)

    @property
    def effectiveness(self) -> Floats:
        return np.minimum(self.conductance / self.least_capacity, 1)

    @property
    def ntu(self) -> Floats:
        return self.u * self.area / self.least_capacity


class Duty(NamedTuple):
    """What a sized exchanger must do."""

    heat_rate: Floats  # into the inner stream
    log_mean: Floats  # of the outer temperature less the inner


def mean_of_exponential(larger: Floats, decay: Floats) -> Array:
    """The log mean of two values, from the larger of them and ln of their ratio."""
    decay = np.maximum(np.abs(decay), 1e-12)
    return np.asarray(larger * -np.expm1(-decay) / decay)


def outlet_for(passage: Passage, t_in: Floats, heat_rate: Floats) -> Floats:
    """The temperature to which a heat rate brings a stream."""
    t_out = t_in
    for _ in range(12):  # c_p changes so little that each round gains a digit or more
        t_out = t_in + heat_rate / (passage.flow * passage.medium.mean_cp(t_in, t_out))
    return t_out


def _running(steps: Array) -> Array:
    return np.concatenate([0 * steps[..., :1], np.cumsum(steps, axis=-1)], axis=-1)


def _total(values: Floats) -> Array:
    return np.asarray(np.sum(values, axis=-1, keepdims=True))


def _side(passage: Passage, t_edges: Array, t_wall: Floats, start: Array, end: Array, heating: Floats) -> Side:
    """`start` and `end` are each cell's distances from this stream's own inlet."""
    t_bulk, diameter = (t_edges[..., 1:] + t_edges[..., :-1]) / 2, passage.section.hydraulic_diameter
    fluid, cp_at_edges = passage.medium.near(t_bulk), passage.medium.near(t_edges).cp + 0 * t_edges
    cp = (cp_at_edges[..., 1:] + 4 * fluid.cp + cp_at_edges[..., :-1]) / 6  # Simpson's rule
    film = passage.film(fluid, t_bulk, t_wall, "temperature", np.greater_equal(heating, 0))
    return Side(t_bulk, film, film.between(start / diameter, end / diameter) * fluid.k / diameter, passage.flow * cp)


def _heats(conductances: Array, inner: Side, outer: Side, counter: bool) -> tuple[Array, Array]:
    """Each cell's heat, and the log-mean difference, for each kelvin between the inlets."""
    decays = conductances * (1 / inner.capacity + (-1 if counter else 1) / outer.capacity)
    exponents = -_running(decays)
    differences = np.exp(exponents - exponents.max(axis=-1, keepdims=True))
    heats = conductances * mean_of_exponential(np.maximum(differences[..., 1:], differences[..., :-1]), decays)
    between_inlets = differences[..., :1] + (_total(heats / outer.capacity) if counter else 0)
    log_mean = mean_of_exponential(np.maximum(differences[..., :1], differences[..., -1:]), exponents[..., -1:])
    return heats / between_inlets, log_mean / between_inlets


def _shares(exchanger: Exchanger, length: Floats) -> Array:
    """Edges from 0 to 1, closest at the two inlets. There are more where a stream may change its regime."""
    weights = [
        [turbulent_weight(each.reynolds(each.medium.near(t))) for t in (exchanger.t_in, exchanger.outer_t_in)]
        for each in (exchanger.inner, exchanger.outer)
    ]
    cells = FEW_CELLS if np.ndim(length + weights[0][0] + weights[1][1]) > 1 else CELLS
    cells *= REFINEMENT if any(np.any(one != other) for one, other in weights) else 1
    return (1 - np.cos(np.linspace(0, np.pi, cells + 1))) / 2


def solve(exchanger: Exchanger, length: Floats, duty: Duty | None = None) -> Solution:
    """With a `duty`, `length` is only the first guess."""
    counter, drive, perimeter = exchanger.counter, exchanger.drive, exchanger.inner.section.perimeter
    between, shares = sum(exchanger.barrier.resistances(exchanger.inner.section).values()), _shares(exchanger, length)
    t_inner, t_outer = exchanger.t_in + 0 * shares, exchanger.outer_t_in + 0 * shares
    wall_inner = wall_outer = (exchanger.t_in + exchanger.outer_t_in) / 2
    for count in range(MOST_ROUNDS):
        edges = np.asarray(length * shares)
        start, end = edges[..., :-1], edges[..., 1:]
        inner = _side(exchanger.inner, t_inner, wall_inner, start, end, drive)
        from_inlet = (length - end, length - start) if counter else (start, end)
        outer = _side(
            exchanger.outer, t_outer, wall_outer, np.asarray(from_inlet[0]), np.asarray(from_inlet[1]), -drive
        )
        u = 1 / (1 / inner.alpha + between + exchanger.outer_share / outer.alpha)
        heats, log_mean = _heats(np.asarray(u * perimeter * np.diff(edges)), inner, outer, counter)

        # In sizing, the temperatures are held to the duty while the length is brought to it.
        scale, stretch = drive, np.array(1.0)
        if duty:
            scale = duty.heat_rate / _total(heats)
            stretch = (duty.heat_rate / duty.log_mean) / (_total(heats) / log_mean)
        warmed, cooled = _running(scale * heats / inner.capacity), _running(scale * heats / outer.capacity)
        new_inner = exchanger.t_in + warmed
        new_outer = exchanger.outer_t_in - (cooled[..., -1:] - cooled if counter else cooled)
        flux = u * (outer.t_bulk - inner.t_bulk)
        new_wall = inner.t_bulk + flux / inner.alpha

        moved = (
            np.abs(new_inner - t_inner)[..., 1:] + np.abs(new_outer - t_outer)[..., 1:] + np.abs(new_wall - wall_inner)
        )
        settled = moved.max(axis=-1, keepdims=True) / 100 + np.abs(np.log(stretch)) < 1e-7
        step = 1 if count < PATIENCE else 0.5
        t_inner, t_outer = t_inner + step * (new_inner - t_inner), t_outer + step * (new_outer - t_outer)
        wall_inner = wall_inner + step * (new_wall - wall_inner)
        wall_outer = wall_outer + step * (outer.t_bulk - flux * exchanger.outer_share / outer.alpha - wall_outer)
        if settled.all():
            break
        length = length * stretch**step

    edges = edges + 0 * t_inner
    outer_t_out = t_outer[..., :1] if counter else t_outer[..., -1:]
    return Solution(
        exchanger=exchanger,
        edges=edges,
        inner=_stream(exchanger.inner, exchanger.t_in, t_inner[..., -1:], t_inner, wall_inner, inner, edges),
        outer=_stream(exchanger.outer, exchanger.outer_t_in, outer_t_out, t_outer, wall_outer, outer, edges),
        conductance=_total(heats),
        log_mean_share=log_mean,
        settled=settled,
    )


def _stream(
    passage: Passage, t_in: Floats, t_out: Array, t_edges: Array, t_wall: Floats, cells: Side, edges: Array
) -> Stream:
    lengths = np.diff(edges)
    return Stream(
        passage=passage,
        t_in=t_in,
        t_out=t_out,
        t_edges=t_edges,
        t_wall=np.asarray(t_wall),
        cells=cells,
        capacity=passage.flow * passage.medium.mean_cp(t_in, t_out),
        alpha=_total(cells.alpha * lengths) / edges[..., -1:],
        pressure_drop=_total(passage.gradient(cells.film) * lengths) + passage.acceleration(t_in, t_out),
    )
