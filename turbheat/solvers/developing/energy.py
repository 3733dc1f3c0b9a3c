"""The temperature in a flow that is known, step by step along the wall. For each cell,

    m dT/dz = the net conduction through its faces

Each wall condition has an unknown θ that settles downstream, so that the steps can go on growing:

    wall temperature   θ = (T_w − T)/(T_w − T_b)   m dθ/dz = conduction + β m θ              Σ m θ = 1 fixes β
    heat flux q        θ = T − T_b                 m dθ/dz = conduction + s (wall − m)

β is the rate at which T_w − T_b decays. s is the heat that enters the cell at the wall for each unit of z.
"""

from dataclasses import dataclass

import numpy as np

from turbheat.base.arguments import Array
from turbheat.solvers.closures import Formula
from turbheat.solvers.developing import tridiagonal
from turbheat.solvers.developing.momentum import Velocity
from turbheat.solvers.developing.stations import Stations


@dataclass(frozen=True, eq=False)
class Temperature:
    """A solved temperature. Each array has a row for each station."""

    stations: Stations
    theta: Array
    wall: Array  # β at a wall temperature, and T_w − T_b under a flux


def isothermal_step(mass: Array, conductance: Array, lead: float, past: Array, guess: Array) -> tuple[Array, float]:
    """θ and β at a wall temperature. The term β m θ takes its θ from `guess`."""
    theta, per_decay = tridiagonal.solve(lead * mass, conductance, mass * past, mass * guess)
    decay = (1 - mass @ theta) / (mass @ per_decay)
    return theta + decay * per_decay, decay


def flux_step(mass: Array, conductance: Array, lead: float, past: Array, heat: float) -> tuple[Array, float]:
    """θ and T_w − T_b, where `heat` is s."""
    source = mass * (past - heat)
    source[0] += heat
    between = conductance.copy()
    between[0] = 0
    theta = tridiagonal.solve(lead * mass, between, source, source)[0]
    theta = theta - mass @ theta  # rounding alone, but a long step magnifies it
    return theta, theta[0] + heat / conductance[0]


def march(velocity: Velocity, stations: Stations, pr: float, prandtl: Formula, heat: Array | None) -> Temperature:
    """The temperature with constant properties, at a wall temperature or, if `heat` gives s, under that flux."""
    cells = velocity.cells
    total = cells.mass.sum()
    mass, conductance = cells.mass / total, _conductance(velocity, stations.z, pr, prandtl) / total
    history, wall = stations.history(np.full(len(mass), float(heat is None))), np.empty(len(stations))
    for station, lead in enumerate(stations.lead):
        past = stations.past(history, station)
        if heat is None:
            guess = 2 * history[station + 2] - history[station + 1]
            history[station + 3], wall[station] = isothermal_step(mass, conductance[station], lead, past, guess)
        else:
            history[station + 3], wall[station] = flux_step(mass, conductance[station], lead, past, heat[station])
    return Temperature(stations, history[3:], wall)


def _conductance(velocity: Velocity, z: Array, pr: float, prandtl: Formula) -> Array:
    """Of each face at each z, for the diffusivity 1/Pr + (ν_t/ν)/Pr_t."""
    cells, u = velocity.cells, velocity.at(z)
    section = cells.section(cells.mass / u)
    conductance = section.conductance / pr
    if cells.is_turbulent:
        y, eddy_viscosity = cells.eddies(u, section)
        pe_t = pr * eddy_viscosity
        with np.errstate(divide="ignore"):  # Kays's Pr_t is infinite without eddies
            eddy_conductivity = pe_t / prandtl(np.array(cells.re), np.array(pr), y, pe_t)
        conductance[:, 1:] *= 1 + cells.intermittency(z)[:, None] * eddy_conductivity
    return np.asarray(conductance)
