"""One flow in a pipe with its heating: from the marched stations to Nu, f and the profiles at any distance."""

from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from turbheat.base.arguments import Array, Wall, number_array
from turbheat.base.errors import InputError
from turbheat.base.messages import Message
from turbheat.solvers.closures import fitted_prandtl
from turbheat.solvers.developing import energy
from turbheat.solvers.developing.momentum import FIRST_LAMINAR, Velocity, pipe_velocity, through_transition, wall_shear
from turbheat.solvers.developing.stations import STEP, Stations, spaced

Flux: TypeAlias = Callable[[Array], ArrayLike]  # of x/d

FLUX_STEPS = 200  # the least number of steps over a pipe whose flux varies


class Profiles(NamedTuple):
    """Along a last axis, from the wall through the middle of each cell to the axis."""

    y: Array  # distance from the wall, in radii
    velocity: Array
    temperature: Array


class HeatedPipe:
    """One flow with its heating. Its methods take x in diameters."""

    def __init__(
        self, re: float, pr: float, wall: Wall | Flux, inlet: str, re_transition: float, fineness: float, length: float
    ) -> None:
        self.re, self.pr, self.wall = re, pr, wall
        self.flow = flow = pipe_velocity(re, inlet, re_transition, fineness)
        self.heat = _uniformly_heated(flow, pr, wall if isinstance(wall, str) else "flux", inlet, fineness)
        self.nu_developed = float(self._nusselt()[-1])
        if callable(wall):
            stations = _flux_stations(flow, self.heat.stations.z[0], length / re, fineness)
            x = np.minimum(stations.z * re, length)  # the flux need not be defined past the pipe's end
            self.heat = energy.march(flow, stations, pr, fitted_prandtl, 4 / pr * _flux_at(wall, x))
            self.flux_total = stations.integral(_flux_at(wall, x))

    def _nusselt(self) -> Array:
        return self.heat.wall * self.pr / 4 if self.wall == "temperature" else 1 / self.heat.wall

    def along(self, x: Array) -> dict[str, Array]:
        flow, z = self.flow, x / self.re
        shear, gradient, stations = np.asarray(wall_shear(flow.cells, flow.u)), flow.pressure_gradient, flow.stations
        friction = 2 / self.re * stations.local_at(shear, z)
        mean, apparent = (
            2 / self.re * stations.mean_at(stations.integral(each) / stations.z, shear[-1], z)
            for each in (shear, gradient)
        )
        return self._heating(z) | {
            "friction": friction,
            "friction_mean": mean,
            "friction_apparent": apparent,
            "axis_velocity": stations.interpolate(_on_axis(flow.u), z),
            "core_velocity": np.sqrt(1 + apparent * x),
            "friction_velocity": np.sqrt(friction / 8),
        }

    def _heating(self, z: Array) -> dict[str, Array]:
        stations, wall = self.heat.stations, self.heat.wall
        if callable(self.wall):
            flux, difference = (stations.interpolate(each / stations.z, z) for each in self._totals())
            excess, t_bulk = stations.interpolate(wall, z), 4 / self.pr * z * flux
            with np.errstate(divide="ignore", invalid="ignore"):  # Nu has no value before heating starts
                nu, mean = _flux_at(self.wall, z * self.re) / excess, flux / difference
            return {"nu": nu, "nu_mean": mean, "nu_mean_difference": mean, "t_bulk": t_bulk, "t_wall": t_bulk + excess}
        local = self._nusselt()
        nu = stations.local_at(local, z)
        if self.wall == "temperature":
            mean = on_difference = stations.mean_at(stations.integral(local) / stations.z, local[-1], z)
            t_bulk, t_wall = -np.expm1(-4 / self.pr * z * mean), np.ones(z.shape)
        else:
            mean = stations.mean_at(stations.mean(local), local[-1], z)
            on_difference = 1 / stations.mean_at(stations.mean(wall), wall[-1], z)
            t_bulk = 4 / self.pr * z
            t_wall = t_bulk + 1 / nu
        return {"nu": nu, "nu_mean": mean, "nu_mean_difference": on_difference, "t_bulk": t_bulk, "t_wall": t_wall}

    def _totals(self) -> tuple[Array, Array]:
        return self.flux_total, self.heat.stations.integral(self.heat.wall)

    def profiles(self, x: Array) -> Profiles:
        """Within the start-up, which is 0.01 diameters at most in turbulent flow, they are those at its end."""
        z, cells = np.maximum(x / self.re, self.heat.stations.start), self.flow.cells
        heating = self._heating(z)
        t_bulk, t_wall = heating["t_bulk"][:, None], heating["t_wall"][:, None]
        u, theta = self.flow.at(z), self.heat.stations.interpolate(self.heat.theta, z)
        t = 1 - theta * (1 - t_bulk) if self.wall == "temperature" else t_bulk + theta
        section, zero = cells.section(cells.mass / u), np.zeros_like(t_bulk)
        return Profiles(
            np.column_stack([zero, section.edge - section.thickness / 2, zero + 1]),
            np.column_stack([zero, u, _on_axis(u)]),
            np.column_stack([t_wall, t, _on_axis(t)]),
        )


def _on_axis(values: Array) -> Array:
    """From a parabola through the last two cells, which are about equally thick."""
    return np.asarray(values[..., -1] + (values[..., -1] - values[..., -2]) / 8)


def first_laminar_station(pr: float, inlet: str) -> float:
    """The z at which the layer that starts at the inlet is about as thin as the cells can follow."""
    return FIRST_LAMINAR * (1 if inlet == "uniform" else pr / 100)


@lru_cache(maxsize=32)
def _uniformly_heated(flow: Velocity, pr: float, wall: Wall, inlet: str, fineness: float) -> energy.Temperature:
    stations = flow.stations
    if not flow.cells.is_turbulent:  # a laminar entrance is longer the higher Pr is
        stations = Stations(spaced(first_laminar_station(pr, inlet), max(stations.z[-1], pr / 2), fineness))
    return energy.march(flow, stations, pr, fitted_prandtl, np.full(len(stations), 4 / pr) if wall == "flux" else None)


def _flux_stations(flow: Velocity, first: float, last: float, fineness: float) -> Stations:
    transition = through_transition(flow.cells) or (lambda z: STEP)
    first = min(first, last / 1e4)
    return Stations(spaced(first, last, fineness, lambda z: min(transition(z), last / FLUX_STEPS / z)))


def _flux_at(flux: Flux, x: Array) -> Array:
    values = number_array("wall", flux(x), -1e100, 1e100)
    if values.shape not in ((), x.shape):
        raise InputError(Message("{input.wall}, if a function, must give one flux for each x in an array."), "wall")
    return np.broadcast_to(values, x.shape)
