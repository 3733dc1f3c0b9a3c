"""The local α along a tube with a uniform heat flux, from a row of wall thermocouples.

    q_w = Q/(π d L)
    T_b(x) = T_in + q_w π d x/(ṁ c_p)        with c_p at the mean of T_in and T_b(x)
    α(x) = q_w/(T_w(x) − T_b(x))             Nu = α d/λ, and Re and Pr, with the properties at T_b(x)

x is the distance from where the heating starts. Conduction along the wall is left out.
"""

from dataclasses import dataclass
from functools import partial
from math import nan, pi
from typing import Literal

from numpy.typing import ArrayLike

from turbheat.base.arguments import Array, Floats, one_of
from turbheat.base.messages import Guard
from turbheat.base.solutions import warned
from turbheat.convection.medium import Medium
from turbheat.fluids import Properties
from turbheat.lab import stream
from turbheat.lab.readings import Readings, Results, need, readings_in
from turbheat.lab.reduction import BadRuns, Checks, Uncertainty, reduced
from turbheat.lab.tube import TubeRuns, check_heat_balance


@dataclass(frozen=True, repr=False, eq=False, kw_only=True)
class Stations(TubeRuns):
    """Local values at each station. Only the flow, the heats and the imbalance are the whole tube's."""

    x_over_d: Floats  # the station's distance from the start of the heating, in diameters


def reduce_stations(
    *,
    fluid: str | Properties,
    diameter: ArrayLike,
    x: ArrayLike,
    t_wall: ArrayLike,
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
) -> Stations:
    """Reduce wall temperatures along a uniformly heated tube to the local α and Nu.

    Arguments:
        x, t_wall: each station's distance from the start of the heating, m, and the wall's temperature there, K
        temperature: each station's bulk temperature, K, in place of `t_in`. Then `heat_flux` may be local too
        re: at the inlet

    The other arguments are those of `reduce_tube`. For several runs, give their readings the shape (runs, 1).
    Returns `Stations`.
    """
    given, medium = readings_in(locals(), "diameter", "x", "t_wall"), Medium.of(fluid, pressure, fraction)
    one_of("heat", heat, ("fluid", "power"))
    check_heat_balance(given)
    if given.keys() & {"power", "t_out"}:
        need(given, "length")
    equations = partial(_stations, medium=medium, heat=heat)
    return warned(reduced(Stations, given, equations, partial(_checks, medium=medium), uncertainty, bad_runs))


def _stations(given: Readings, medium: Medium, heat: str) -> Results:
    t_bulk = given["t_in"] if "t_in" in given else given["temperature"]
    flow, diameter = stream.mass_flow(given, medium, t_bulk), given["diameter"]
    found = _heat(given, medium, flow, heat)
    if "t_in" in given:
        gained = found["heat_flux"] * pi * diameter * given["x"]
        for _ in range(stream.ITERATIONS):
            t_bulk = given["t_in"] + gained / (flow * stream.properties(medium, (given["t_in"] + t_bulk) / 2).cp)
    fluid, difference = stream.properties(medium, t_bulk), given["t_wall"] - t_bulk
    alpha = found["heat_flux"] / difference
    found |= stream.stream_results(given, flow, fluid) | {"x_over_d": given["x"] / diameter, "t_bulk": t_bulk}
    return found | {"difference": difference, "alpha": alpha, "nu": alpha * diameter / fluid.k}


def _heat(given: Readings, medium: Medium, flow: Array, heat: str) -> Results:
    """The flux, and the whole tube's heats that it rests on."""
    if not given.keys() & {"power", "t_out"}:
        return {"heat_flux": given["heat_flux"]}
    area = pi * given["diameter"] * given["length"]
    power = given["heat_flux"] * area if "heat_flux" in given else given.get("power", nan)
    found: Results = {"heat_rate": power}
    if "t_out" in given:
        cp = stream.properties(medium, stream.bulk_temperature(given)).cp
        found = stream.heat_balance(given, flow * cp * (given["t_out"] - given["t_in"]), power, heat)
    return found | {"heat_flux": found["heat_rate"] / area}


def _checks(run: Results, medium: Medium) -> Checks:
    faults = stream.range_faults(medium, run | {"temperature": run["t_bulk"]}) + stream.film_faults(run)
    if "length" in run:
        text = "The station at {x:length} lies past the heated length, {length:length}. Are both in the right unit?"
        faults.insert(0, Guard(run["x"] > run["length"] * (1 + 1e-9), text, x=run["x"], length=run["length"]))
    return faults, stream.stream_guards(medium, run)
