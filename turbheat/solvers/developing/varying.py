"""Laminar flow in a pipe whose properties follow its temperature: velocity and temperature are solved together.

The energy equation is written for the enthalpy, so that heat is conserved whatever c_p does. In this module a
temperature is the rise in enthalpy since the inlet: over that at the wall, or under a flux over q d c_p/λ at the inlet.
With a constant c_p that is (T − T_in)/(T_w − T_in), or (T − T_in)/(q d/λ).

Turbulent flow is left to the empirical factors: an eddy viscosity does not give the exponents that are measured.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from turbheat.base.arguments import Array, Floats, Wall, as_result, checked, one_of
from turbheat.base.solutions import Record
from turbheat.solvers.developing.cells import pipe_cells
from turbheat.solvers.developing.energy import flux_step, isothermal_step
from turbheat.solvers.developing.factors import SOLVED_INLETS, SolvedInlet
from turbheat.solvers.developing.heated_pipe import first_laminar_station
from turbheat.solvers.developing.momentum import PASSES, TOLERANCE, extrapolated, momentum_pass
from turbheat.solvers.developing.stations import Stations, spaced

PropertyRatios: TypeAlias = Callable[[Array], tuple[Floats, Floats, Floats]]


@dataclass(frozen=True, repr=False, eq=False)
class VaryingResult(Record):
    """What `varying_flow` gives. Nu and f are on the properties at the inlet."""

    nu: Floats  # local
    t_bulk: Floats
    t_wall: Floats
    friction_apparent: Floats  # Darcy's: Δp = f (x/d) ρ ū²/2


def varying_flow(
    re: float,
    pr: float,
    x: ArrayLike,
    properties: PropertyRatios,
    wall: Wall = "temperature",
    inlet: SolvedInlet = "developed",
) -> VaryingResult:
    """March a laminar flow whose properties change with its temperature, without buoyancy.

    Arguments:
        re, pr: Reynolds and Prandtl numbers at the inlet, one of each
        x: distances from the inlet, in diameters
        properties: gives ρ, μ and λ/c_p, each over its value at the inlet, for an array of temperatures
        wall: a uniform "temperature" or "flux"
        inlet: the velocity profile where heating starts, "developed" or "uniform"

    Returns the local Nu, the temperatures of the bulk and the wall, and the apparent friction factor at each x.
    """
    z = checked({"re": re, "pr": pr, "x": x, "wall": wall})["x"] / re
    one_of("inlet", inlet, SOLVED_INLETS)
    stations = Stations(spaced(first_laminar_station(pr, inlet), z.max(initial=0), 1))
    at_wall, gradient = _march(stations, pr, properties, wall, inlet)
    if wall == "temperature":
        nu, t_wall = pr / 4 * stations.local_at(at_wall, z), np.ones(z.shape)
        t_bulk = -np.expm1(-z * stations.local_at(stations.integral(at_wall) / stations.z, z))
    else:
        nu, t_bulk = 1 / stations.local_at(at_wall, z), 4 / pr * z
        t_wall = t_bulk + 1 / nu
    friction = 2 / re * stations.interpolate(stations.integral(gradient) / stations.z, z)  # a cooled gas may gain
    return VaryingResult(*map(as_result, (nu, t_bulk, t_wall, friction)))


def _march(stations: Stations, pr: float, properties: PropertyRatios, wall: Wall, inlet: str) -> tuple[Array, Array]:
    """β or T_w − T_b, as `energy` has them, and dP/dz at each station."""
    cells, developed = pipe_cells(1.0, 0.0, 1)
    mass, ones, is_isothermal = cells.mass, np.ones_like(developed), wall == "temperature"
    velocities = stations.history(developed if inlet == "developed" else ones)
    thetas, ntus = stations.history(ones * is_isothermal), stations.history(np.array(0.0))
    at_wall, gradient, t = np.empty(len(stations)), np.empty(len(stations)), 0 * ones
    for station, lead in enumerate(stations.lead):
        u, theta = extrapolated(velocities, station), thetas[station + 2]
        past_u, past_theta, past_ntu = (stations.past(each, station) for each in (velocities, thetas, ntus))
        for done in range(PASSES):
            density, viscosity, diffusivity = (each * ones for each in properties(t))
            area, guess = mass / (density * u), u
            conductance = cells.section(area).conductance
            u, gradient[station] = momentum_pass(cells, u, area, conductance * _at_faces(viscosity), lead, past_u)
            conductance *= _at_faces(diffusivity) / pr
            if is_isothermal:
                theta, at_wall[station] = isothermal_step(mass, conductance, lead, past_theta, theta)
                ntus[station + 3] = (at_wall[station] + past_ntu) / lead
                t = np.clip(1 - theta * np.exp(-ntus[station + 3]), 0, 1)
            else:
                theta, at_wall[station] = flux_step(mass, conductance, lead, past_theta, 4 / pr)
                t = np.maximum(4 / pr * stations.z[station] + theta, 0)
            if done and abs(u / guess - 1).max() < TOLERANCE / 5:
                break
        velocities[station + 3], thetas[station + 3] = u, theta
    return at_wall, gradient


def _at_faces(values: Array) -> Array:
    """A property at each cell's face. The cell at the wall is so thin that the wall shares its value."""
    return np.append(values[0], np.sqrt(values[1:] * values[:-1]))
