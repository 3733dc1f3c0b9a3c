"""A stream in a tube, as every reduction sees it: its mass flow, its groups, and the checks of its state.

ṁ = ρ V̇ = ρ ū π d²/4, with ρ at the inlet        Re = 4 ṁ/(π d μ)
"""

from dataclasses import replace
from functools import reduce
from math import pi

import numpy as np

from turbheat.base.arguments import Array, Floats
from turbheat.base.messages import Guard
from turbheat.convection import guards
from turbheat.convection.medium import Medium
from turbheat.fluids import Properties
from turbheat.fluids.fluid import ATMOSPHERE
from turbheat.lab.readings import Readings, Results
from turbheat.lab.reduction import only_where

FLOWS = ("flow", "volume_flow", "velocity", "re")
ITERATIONS = 8  # of a temperature against c_p, which changes by a few per cent at most from one to the next


def properties(medium: Medium, temperature: Floats) -> Properties:
    """Held inside the fluid's range: a run that leaves it is set aside, and must not stop the others."""
    return medium.near(np.nan_to_num(temperature))


def bulk_temperature(given: Readings) -> Array:
    """The mean of the inlet and the outlet, or else the one temperature that is given."""
    if "t_in" in given:
        return (given["t_in"] + given.get("t_out", given["t_in"])) / 2
    return given.get("temperature", np.asarray(np.nan))


def mass_flow(given: Readings, medium: Medium, t_bulk: Floats) -> Array:
    """From whichever of `FLOWS` is given. A given Re has its viscosity at `t_bulk`."""
    if "flow" in given:
        return given["flow"]
    if "re" in given:
        return given["re"] * pi * given["diameter"] * properties(medium, t_bulk).mu / 4
    rho = properties(medium, given.get("t_in", t_bulk)).rho
    return rho * (
        given["volume_flow"] if "volume_flow" in given else given["velocity"] * pi * given["diameter"] ** 2 / 4
    )


def property_results(fluid: Properties) -> Results:
    return {"rho": fluid.rho, "cp": fluid.cp, "k": fluid.k, "mu": fluid.mu, "pr": fluid.pr}


def stream_results(given: Readings, flow: Array, fluid: Properties) -> Results:
    """The flow and the properties; and with a diameter, the velocity, Re and Pe."""
    found = property_results(fluid) | {"flow": flow}
    if (diameter := given.get("diameter")) is None:
        return found
    re = 4 * flow / (pi * diameter * fluid.mu)
    return found | {"velocity": 4 * flow / (pi * diameter**2 * fluid.rho), "re": re, "pe": re * fluid.pr}


def heat_balance(given: Readings, gained: Array, power: Floats, heat: str) -> Results:
    """Q, where the fluid's gain is measured; and how that compares with the heater's power, if there is one."""
    if not given.keys() & {"power", "heat_flux"}:
        return {"heat_rate": gained}
    heat_rate = power if heat == "power" else gained
    return {"heat_rate": heat_rate, "power": power, "heat_fluid": gained, "imbalance": 1 - gained / power}


def range_faults(medium: Medium, run: Results, side: str = "") -> list[Guard]:
    """A temperature at which the fluid has changed its phase, or has no data."""
    text = "{fluid} {change} at {limit:temperature}, and {name:input} is {value:temperature}."
    (low, high), (below, above) = medium.limits, medium.changes
    return [
        Guard(is_past, text, fluid=medium.title, change=change, limit=limit, name=name, value=run[name])
        for name in (f"{side}t_in", f"{side}t_out", f"{side}temperature")
        if name in run
        for is_past, limit, change in ((run[name] < low, low, below), (run[name] > high, high, above))
    ]


def stream_guards(medium: Medium, run: Results) -> list[Guard]:
    """Boiling or freezing on the wall, and a speed that is not to be believed or is near that of sound."""
    found = []
    if "t_wall" in run and medium.is_pressurised:
        # Each run by itself: water with no pressure given is at 1 atm, unless it gets too hot for that.
        ambient = replace(medium, pressure=ATMOSPHERE)
        t_fluid = reduce(np.maximum, (run[name] for name in ("t_in", "t_out", "t_bulk", "temperature") if name in run))
        for state, where in ((ambient, t_fluid < ambient.span.high), (medium, t_fluid >= ambient.span.high)):
            found += [only_where(where, guard) for guard in guards.at_the_wall(state, run["t_wall"])]
    elif "t_wall" in run:
        found += guards.at_the_wall(medium, run["t_wall"])
    if "velocity" in run:
        found += guards.implausible_speed(medium, run["velocity"])
        found += guards.compressibility(medium, run["rho"], run["velocity"])
    return found


def film_faults(run: Results) -> list[Guard]:
    return [
        Guard(run["heat_flux"] == 0, "The fluid takes up no heat, so there is no α."),
        Guard(np.isnan(run["difference"]), "The wall must be hotter, or colder, than both ends of the fluid."),
        Guard(run["difference"] == 0, "The wall and the fluid are at one temperature, so there is no α."),
        Guard(~(run["alpha"] > 0), "The heat would flow from the colder to the hotter of wall and fluid."),
    ]
