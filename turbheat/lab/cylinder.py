"""The mean α of a heated cylinder in a cross-flow.

    q_w = P/(π d L) − ε σ (T_w⁴ − T⁴)        the flux that is convected
    α = q_w/(T_w − T)                        Re = ρ u d/μ        Nu = α d/λ

T is the stream's temperature, and that of the surroundings. The properties are at the film temperature (T_w + T)/2.
Heat that leaves by the cylinder's ends is not known, and so counts as convection.
"""

from dataclasses import dataclass
from functools import partial
from math import pi

import numpy as np
from numpy.typing import ArrayLike

from turbheat import criteria
from turbheat.base.arguments import Floats
from turbheat.base.solutions import warned
from turbheat.convection import guards
from turbheat.convection.medium import Medium
from turbheat.convection.surface import check_transparent, radiated
from turbheat.fluids import Properties
from turbheat.lab import stream
from turbheat.lab.readings import Readings, Results, need, need_one, readings_in
from turbheat.lab.reduction import BadRuns, Checks, FluidRuns, Uncertainty, reduced


@dataclass(frozen=True, repr=False, eq=False, kw_only=True)
class CylinderRuns(FluidRuns):
    """A cylinder's reduced runs."""

    t_film: Floats  # K
    heat_flux: Floats  # by convection, W/m²
    difference: Floats  # T_w − T, K
    alpha: Floats  # W/(m²·K)
    re: Floats  # the Reynolds number
    pe: Floats  # the Péclet number
    nu: Floats  # the Nusselt number
    radiated_flux: Floats | None = None  # W/m², if an emissivity is given


def reduce_cylinder(
    *,
    fluid: str | Properties,
    diameter: ArrayLike,
    velocity: ArrayLike,
    temperature: ArrayLike,
    t_wall: ArrayLike,
    length: ArrayLike | None = None,
    power: ArrayLike | None = None,
    heat_flux: ArrayLike | None = None,
    emissivity: ArrayLike | None = None,
    pressure: Floats | None = None,
    fraction: Floats | None = None,
    uncertainty: Uncertainty = None,
    bad_runs: BadRuns = "raise",
) -> CylinderRuns:
    """Reduce the readings of a heated cylinder in a cross-flow to its mean α, Re, Pr and Nu.

    Arguments:
        diameter, length: the outer diameter and the heated length, m
        velocity, temperature: those of the oncoming stream, m/s and K
        t_wall: the surface's mean temperature, K
        power, heat_flux: one of them, in W or W/m²
        emissivity: the surface's. If it is given, the radiated heat is taken off

    Returns `CylinderRuns`. `help(turbheat.lab)` has the other arguments.
    """
    given = readings_in(locals(), "diameter", "velocity", "temperature", "t_wall")
    medium = Medium.of(fluid, pressure, fraction)
    check_transparent(medium, given.get("emissivity", 0))
    need_one(given, "power", "heat_flux")
    need(given, "length", "heat_flux")
    equations, checks = partial(_cylinder, medium=medium), partial(_checks, medium=medium)
    return warned(reduced(CylinderRuns, given, equations, checks, uncertainty, bad_runs))


def _cylinder(given: Readings, medium: Medium) -> Results:
    diameter, t_wall, t_stream = given["diameter"], given["t_wall"], given["temperature"]
    t_film, difference = (t_wall + t_stream) / 2, t_wall - t_stream
    fluid = stream.properties(medium, t_film)
    found = stream.property_results(fluid) | {"t_film": t_film, "difference": difference}
    flux = given["heat_flux"] if "heat_flux" in given else given["power"] / (pi * diameter * given["length"])
    if "emissivity" in given:
        found["radiated_flux"] = radiated(given["emissivity"], t_wall, t_stream)
        flux = flux - found["radiated_flux"]
    alpha, re = flux / difference, criteria.reynolds(fluid.rho, given["velocity"], diameter, fluid.mu)
    return found | {"heat_flux": flux, "alpha": alpha, "re": re, "pe": re * fluid.pr, "nu": alpha * diameter / fluid.k}


def _checks(run: Results, medium: Medium) -> Checks:
    expansion = medium.expansion(np.nan_to_num(run["t_film"]))
    buoyancy = guards.buoyancy(criteria.richardson(expansion, run["difference"], run["diameter"], run["velocity"]))
    faults = stream.range_faults(medium, run) + stream.film_faults(run)
    return faults, stream.stream_guards(medium, run) + buoyancy
