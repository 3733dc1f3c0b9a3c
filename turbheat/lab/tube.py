"""The mean α of a heated or cooled tube, as a laboratory report finds it.

    Q = ṁ c_p (T_out − T_in), or the heater's power P
    α = Q/(π d L ΔT)        Nu = α d/λ

ΔT is T_w − T_b under a uniform flux, and the log mean of T_w − T_in and T_w − T_out at a uniform wall temperature.
The properties are taken at the bulk temperature T_b = (T_in + T_out)/2.
"""

from dataclasses import dataclass
from functools import partial
from math import pi
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from turbheat.base.arguments import CHOICES, Floats, Wall, at_most_one, one_of
from turbheat.base.solutions import warned
from turbheat.convection.medium import Medium
from turbheat.criteria import log_mean
from turbheat.fluids import Properties
from turbheat.lab import stream
from turbheat.lab.readings import Readings, Results, need, need_one, readings_in
from turbheat.lab.reduction import BadRuns, Checks, FluidRuns, Uncertainty, reduced


@dataclass(frozen=True, repr=False, eq=False, kw_only=True)
class TubeRuns(FluidRuns):
    """A tube's reduced runs. Heat and ΔT are below zero where the fluid is cooled."""

    flow: Floats  # kg/s
    velocity: Floats  # m/s
    t_bulk: Floats  # K
    alpha: Floats  # W/(m²·K)
    re: Floats  # the Reynolds number
    pe: Floats  # the Péclet number
    nu: Floats  # the Nusselt number
    t_out: Floats | None = None  # K, where it follows from the power
    heat_rate: Floats | None = None  # Q, W
    heat_flux: Floats | None = None  # W/m²
    difference: Floats | None = None  # ΔT, K
    power: Floats | None = None  # the heater's, W, where an outlet temperature is given too
    heat_fluid: Floats | None = None  # what the fluid gains then, W
    imbalance: Floats | None = None  # the share of the power that it does not


def reduce_tube(
    *,
    fluid: str | Properties,
    diameter: ArrayLike,
    t_wall: ArrayLike,
    wall: Wall,
    length: ArrayLike | None = None,
    flow: ArrayLike | None = None,
    volume_flow: ArrayLike | None = None,
    velocity: ArrayLike | None = None,
    re: ArrayLike | None = None,
    t_in: ArrayLike | None = None,
    t_out: ArrayLike | None = None,
    temperature: ArrayLike | None = None,
    power: ArrayLike | None = None,
    heat_flux: ArrayLike | None = None,
    heat: Literal["fluid", "power"] = "fluid",
    pressure: Floats | None = None,
    fraction: Floats | None = None,
    uncertainty: Uncertainty = None,
    bad_runs: BadRuns = "raise",
) -> TubeRuns:
    """Reduce a tube's readings to its mean α, Re, Pr and Nu.

    Arguments:
        diameter, length: the bore and the heated length, m
        t_wall: the wall's mean temperature, K; `wall` says whether its "temperature" or its "flux" is uniform
        flow, volume_flow, velocity, re: one of them, in kg/s, m³/s or m/s
        t_in, t_out: K. With a heater, `t_out` may be left out, or the bulk `temperature` may stand for both
        power, heat_flux: the heater's, in W or W/m²
        heat: whether Q is the "fluid"'s gain or the "power", where both are known

    Returns `TubeRuns`. `help(turbheat.lab)` has the other arguments.
    """
    given, medium = readings_in(locals(), "diameter", "t_wall"), Medium.of(fluid, pressure, fraction)
    one_of("wall", wall, CHOICES["wall"])
    one_of("heat", heat, ("fluid", "power"))
    check_heat_balance(given)
    if "t_in" in given or "power" in given:
        need(given, "length")
    equations = partial(_tube, medium=medium, wall=wall, heat=heat)
    return warned(reduced(TubeRuns, given, equations, partial(_checks, medium=medium), uncertainty, bad_runs))


def reduce_coefficient(
    *,
    fluid: str | Properties,
    diameter: ArrayLike,
    alpha: ArrayLike | None = None,
    nu: ArrayLike | None = None,
    flow: ArrayLike | None = None,
    volume_flow: ArrayLike | None = None,
    velocity: ArrayLike | None = None,
    re: ArrayLike | None = None,
    t_in: ArrayLike | None = None,
    t_out: ArrayLike | None = None,
    temperature: ArrayLike | None = None,
    pressure: Floats | None = None,
    fraction: Floats | None = None,
    uncertainty: Uncertainty = None,
    bad_runs: BadRuns = "raise",
) -> TubeRuns:
    """Find Re, Pr and Nu for a tube whose `alpha`, in W/(m²·K), or whose `nu` is known already.

    The other arguments are those of `reduce_tube`. Returns `TubeRuns`, without the heat.
    """
    given, medium = readings_in(locals(), "diameter"), Medium.of(fluid, pressure, fraction)
    need_one(given, *stream.FLOWS)
    need_one(given, "alpha", "nu")
    if not isinstance(fluid, Properties) or given.keys() & {"t_in", "t_out"}:
        need_one(given, "t_in", "temperature")
        need_one(given, "t_out", "temperature")
    equations, checks = partial(_coefficient, medium=medium), partial(_checks, medium=medium)
    return warned(reduced(TubeRuns, given, equations, checks, uncertainty, bad_runs))


def check_heat_balance(given: Readings) -> None:
    """Refuse readings that do not settle the flow, the heat and the fluid's temperature."""
    need_one(given, *stream.FLOWS)
    need_one(given, "t_in", "temperature")
    at_most_one(given, "t_out", "temperature")
    need(given, "t_out", "power", "heat_flux")
    at_most_one(given, "power", "heat_flux")


def _tube(given: Readings, medium: Medium, wall: str, heat: str) -> Results:
    area = pi * given["diameter"] * given.get("length", np.nan)
    power = given["heat_flux"] * area if "heat_flux" in given else given.get("power", np.nan)
    t_bulk, found = stream.bulk_temperature(given), Results()
    if "t_in" in given and "t_out" not in given:
        for _ in range(stream.ITERATIONS):
            # T_out = T_in + P/(ṁ c_p)
            capacity_rate = stream.mass_flow(given, medium, t_bulk) * stream.properties(medium, t_bulk).cp
            found["t_out"] = given["t_in"] + power / capacity_rate
            t_bulk = (given["t_in"] + found["t_out"]) / 2
    flow, fluid, heat_rate = stream.mass_flow(given, medium, t_bulk), stream.properties(medium, t_bulk), power
    if "t_out" in given:
        found |= stream.heat_balance(given, flow * fluid.cp * (given["t_out"] - given["t_in"]), power, heat)
        heat_rate = found["heat_rate"]
    difference: Floats = given["t_wall"] - t_bulk
    if wall == "temperature" and "t_in" in given:
        at_inlet, at_outlet = (given["t_wall"] - each for each in (given["t_in"], {**given, **found}["t_out"]))
        difference = np.where(at_inlet * at_outlet > 0, log_mean(at_inlet, at_outlet), np.nan)
    results = stream.stream_results(given, flow, fluid) | found | {"t_bulk": t_bulk, "difference": difference}
    if "length" in given:
        results["heat_rate"] = heat_rate
    flux = heat_rate / area if "length" in given else given["heat_flux"]
    alpha = flux / difference
    return results | {"heat_flux": flux, "alpha": alpha, "nu": alpha * given["diameter"] / fluid.k}


def _coefficient(given: Readings, medium: Medium) -> Results:
    t_bulk = stream.bulk_temperature(given)
    fluid = stream.properties(medium, t_bulk)
    found = stream.stream_results(given, stream.mass_flow(given, medium, t_bulk), fluid)
    alpha = given["alpha"] if "alpha" in given else given["nu"] * fluid.k / given["diameter"]
    return found | {"t_bulk": t_bulk, "alpha": alpha, "nu": alpha * given["diameter"] / fluid.k}


def _checks(run: Results, medium: Medium) -> Checks:
    faults = stream.range_faults(medium, run) + (stream.film_faults(run) if "t_wall" in run else [])
    return faults, stream.stream_guards(medium, run)
