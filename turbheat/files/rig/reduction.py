"""From readings to Q, α, Re, Pr and Nu, as a laboratory report does it. Arrays of runs, in SI and °C.

Each stream's properties are taken at the mean of its inlet and outlet, and its density for a volume flow at the inlet.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from turbheat.base.arguments import Array, Floats
from turbheat.fluids import Properties
from turbheat.problems.medium import Medium
from turbheat.report.stream import cross_section, mass_flow

Readings = Mapping[str, Array]
Reduced = dict[str, Array]
_ROUNDS = 8  # of the outlet against c_p, which changes by a few per cent at most from one to the next


@dataclass(frozen=True)
class Rig:
    """What the runs share. A medium is None where no properties are needed."""

    medium: Medium | None = None
    outer_medium: Medium | None = None
    wall: str = "temperature"
    heat: str = "fluid"  # or "power", where both are known
    arrangement: str = "counter"


def log_mean(first: Floats, second: Floats) -> Array:
    """NaN unless the two differences have one sign."""
    with np.errstate(all="ignore"):
        excess = np.divide(first, second) - 1
        mean = second * np.where(excess == 0, 1, excess / np.log1p(excess))
    return np.where(np.multiply(first, second) > 0, mean, np.nan)


def groups(given: Readings, rig: Rig) -> Reduced:
    """Any two of Re, Pr and Pe give the third. What cannot be known is NaN."""
    unknown = np.full_like(given["nu"], np.nan)
    re, pr, pe = (given.get(name, unknown) for name in ("re", "pr", "pe"))
    found = {}
    if rig.medium:
        found["t_bulk"] = _bulk(given)
        pr = _properties(rig.medium, found["t_bulk"]).pr + np.zeros_like(unknown)
    if "re" not in given:
        re = pe / pr
    elif "pe" in given:
        pr = pe / re
    return found | {"re": re, "pr": pr, "pe": given.get("pe", re * pr), "nu": given["nu"]}


def coefficient(given: Readings, rig: Rig) -> Reduced:
    """α or Nu is known, and the fluid gives the rest."""
    t_bulk = _bulk(given)
    fluid = _properties(rig.medium, t_bulk)
    found = _stream(given, _mass_flow(given, rig.medium, t_bulk), fluid) | {"t_bulk": t_bulk}
    alpha = given["alpha"] if "alpha" in given else given["nu"] * fluid.k / given["diameter"]
    return found | {"alpha": alpha, "nu": alpha * given["diameter"] / fluid.k}


def tube(given: Readings, rig: Rig) -> Reduced:
    """The wall's temperature is measured. The heat follows from the fluid's two temperatures, or from a power."""
    area = math.pi * given["diameter"] * given.get("length", np.nan)
    power, found = _power(given, area), {}
    t_bulk = given["temperature"] if "temperature" in given else (given["t_in"] + given.get("t_out", given["t_in"])) / 2
    if "t_in" in given and "t_out" not in given:
        for _ in range(_ROUNDS):
            capacity = _mass_flow(given, rig.medium, t_bulk) * _properties(rig.medium, t_bulk).cp
            found["t_out"] = given["t_in"] + power / capacity
            t_bulk = (given["t_in"] + found["t_out"]) / 2
    flow, fluid, heat = _mass_flow(given, rig.medium, t_bulk), _properties(rig.medium, t_bulk), power
    if "t_out" in given:
        heat = flow * fluid.cp * (given["t_out"] - given["t_in"])
        if given.keys() & {"power", "voltage", "heat_flux"}:
            found |= {"power": power, "heat_fluid": heat, "imbalance": 1 - heat / power}
            heat = power if rig.heat == "power" else heat
    difference = given["t_wall"] - t_bulk
    if rig.wall == "temperature" and "t_in" in given:
        t_out = given["t_out"] if "t_out" in given else found["t_out"]
        difference = log_mean(given["t_wall"] - given["t_in"], given["t_wall"] - t_out)
    flux = heat / area if "length" in given else given["heat_flux"]
    alpha = flux / difference
    found |= _stream(given, flow, fluid) | {"t_bulk": t_bulk, "t_wall": given["t_wall"], "heat_rate": heat}
    return found | {"flux": flux, "difference": difference, "alpha": alpha, "nu": alpha * given["diameter"] / fluid.k}


def double_pipe(given: Readings, rig: Rig) -> Reduced:
    """Four temperatures and two flows. U is on the tube's inner area, from the mean of the two heats."""
    outer = {name.removeprefix("outer_"): value for name, value in given.items() if name.startswith("outer_")}
    t_bulk, t_outer = _bulk(given), _bulk(outer)
    flow, fluid = _mass_flow(given, rig.medium, t_bulk), _properties(rig.medium, t_bulk)
    outer_flow, outer_cp = _mass_flow(outer, rig.outer_medium, t_outer), _properties(rig.outer_medium, t_outer).cp
    gained = flow * fluid.cp * (given["t_out"] - given["t_in"])
    given_up = outer_flow * outer_cp * (outer["t_in"] - outer["t_out"])
    heat = np.where(gained * given_up > 0, (gained + given_up) / 2, np.nan)
    ends = ("t_out", "t_in") if rig.arrangement == "counter" else ("t_in", "t_out")
    at_inlet, at_outlet = outer[ends[0]] - given["t_in"], outer[ends[1]] - given["t_out"]
    difference = log_mean(at_inlet, at_outlet)
    conductance, least = heat / difference, np.minimum(flow * fluid.cp, outer_flow * outer_cp)
    return _stream(given, flow, fluid) | {
        "t_bulk": t_bulk,
        "outer_flow": outer_flow,
        "outer_cp": outer_cp + np.zeros_like(heat),
        "heat_fluid": gained,
        "heat_outer": given_up,
        "heat_rate": heat,
        "imbalance": (given_up - gained) / np.abs(heat),  # what the hot stream loses and the cold one does not gain
        "at_inlet": at_inlet,
        "at_outlet": at_outlet,
        "difference": difference,
        "u_overall": conductance / (math.pi * given["diameter"] * given["length"]),
        "effectiveness": heat / (least * (outer["t_in"] - given["t_in"])),
        "ntu": conductance / least,
        "film": given["diameter"] / fluid.k,  # Nu over α
    }


def _properties(medium: Medium | None, celsius: Floats) -> Properties:
    """Held inside the fluid's range: a run that leaves it is refused by itself, and must not stop the others."""
    assert medium is not None
    return medium.near(np.nan_to_num(celsius))


def _bulk(given: Readings) -> Array:
    if "t_in" in given:
        return (given["t_in"] + given["t_out"]) / 2
    return given.get("temperature", np.full_like(next(iter(given.values())), np.nan))


def _mass_flow(given: Readings, medium: Medium | None, t_bulk: Array) -> Array:
    if "re" in given:
        return given["re"] * math.pi * given["diameter"] * _properties(medium, t_bulk).mu / 4
    rho = _properties(medium, given.get("t_in", t_bulk)).rho
    return np.asarray(mass_flow(dict(given), rho, cross_section(given.get("diameter", np.nan))))


def _power(given: Readings, area: Array) -> Array:
    if "voltage" in given:
        return given["voltage"] * given["current"]
    if "heat_flux" in given:
        return given["heat_flux"] * area
    return given.get("power", given.get("heat_rate", np.nan * area))


def _stream(given: Readings, flow: Array, fluid: Properties) -> Reduced:
    re, each = 4 * flow / (math.pi * given["diameter"] * fluid.mu), np.ones_like(flow)
    found = {name: getattr(fluid, name) * each for name in ("rho", "cp", "k", "mu", "pr")}
    velocity = flow / (fluid.rho * cross_section(given["diameter"]))
    return found | {"flow": flow, "velocity": velocity, "re": re, "pe": re * fluid.pr}
