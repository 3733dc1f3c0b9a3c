"""An exchanger's UA and U, from four temperatures and two flows.

    Q_i = ṁ c_p (T_out − T_in)        Q_o = ṁ_o c_po (T_oin − T_oout)        Q = (Q_i + Q_o)/2
    UA = Q/ΔT, with ΔT the log mean of the differences between the streams at the two ends

The stream whose names have no `outer_` is the one in the tube. Each stream's properties are at its mean temperature.
"""

from dataclasses import dataclass
from functools import partial
from math import pi
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from turbheat.base.arguments import Floats, at_most_one, one_of
from turbheat.base.errors import InputError
from turbheat.base.messages import Guard
from turbheat.base.solutions import warned
from turbheat.convection.medium import Medium
from turbheat.criteria import log_mean
from turbheat.fluids import Properties
from turbheat.lab import stream
from turbheat.lab.readings import Readings, Results, need, need_one, readings_in
from turbheat.lab.reduction import BadRuns, Checks, FluidRuns, Uncertainty, reduced


@dataclass(frozen=True, repr=False, eq=False, kw_only=True)
class ExchangerRuns(FluidRuns):
    """An exchanger's reduced runs. Heats and differences are below zero where the tube's stream is the hot one."""

    flow: Floats  # kg/s
    outer_flow: Floats  # kg/s
    outer_cp: Floats  # J/(kg·K)
    t_bulk: Floats  # K
    heat_fluid: Floats  # Q_i, W
    heat_outer: Floats  # Q_o, W
    heat_rate: Floats  # Q, W
    imbalance: Floats  # the hot stream's heat less the cold one's, over their mean
    at_inlet: Floats  # the outer stream's temperature less the tube's, at the tube's inlet, K
    at_outlet: Floats  # the same at the tube's outlet, K
    difference: Floats  # their log mean, K
    ua: Floats  # W/K
    effectiveness: Floats  # Q over the most that the inlets allow
    ntu: Floats  # UA over the lesser ṁ c_p
    u_overall: Floats | None = None  # W/(m²·K), if the area is known
    # If the diameter is known:
    velocity: Floats | None = None  # m/s
    re: Floats | None = None  # the Reynolds number
    pe: Floats | None = None  # the Péclet number
    nu_per_alpha: Floats | None = None  # d/λ, m²·K/W


def reduce_exchanger(
    *,
    fluid: str | Properties,
    outer_fluid: str | Properties,
    t_in: ArrayLike,
    t_out: ArrayLike,
    outer_t_in: ArrayLike,
    outer_t_out: ArrayLike,
    arrangement: Literal["counter", "parallel"],
    flow: ArrayLike | None = None,
    volume_flow: ArrayLike | None = None,
    velocity: ArrayLike | None = None,
    outer_flow: ArrayLike | None = None,
    outer_volume_flow: ArrayLike | None = None,
    diameter: ArrayLike | None = None,
    length: ArrayLike | None = None,
    area: ArrayLike | None = None,
    pressure: Floats | None = None,
    fraction: Floats | None = None,
    outer_pressure: Floats | None = None,
    outer_fraction: Floats | None = None,
    uncertainty: Uncertainty = None,
    bad_runs: BadRuns = "raise",
) -> ExchangerRuns:
    """Reduce an exchanger's readings to UA, its effectiveness and NTU, and to U if its size is known.

    Arguments:
        t_in, t_out, outer_t_in, outer_t_out: K
        flow, volume_flow, velocity: one of them, in kg/s, m³/s or m/s; and `outer_flow` or `outer_volume_flow`
        diameter, length: the tube's, m, for U on its inner area; or `area`, m²; or no size at all

    Returns `ExchangerRuns`. `help(turbheat.lab)` has the other arguments.
    """
    given = readings_in(locals(), "t_in", "t_out", "outer_t_in", "outer_t_out")
    media = Medium.of(fluid, pressure, fraction), _outer_medium(outer_fluid, outer_pressure, outer_fraction)
    one_of("arrangement", arrangement, ("counter", "parallel"))
    need_one(given, "flow", "volume_flow", "velocity")
    need_one(given, "outer_flow", "outer_volume_flow")
    at_most_one(given, "length", "area")
    if given.keys() & {"length", "velocity"}:
        need(given, "diameter")
    equations = partial(_exchanger, media=media, arrangement=arrangement)
    checks = partial(_checks, media=media, arrangement=arrangement)
    return warned(reduced(ExchangerRuns, given, equations, checks, uncertainty, bad_runs))


def _outer_medium(fluid: str | Properties, pressure: Floats | None, fraction: Floats | None) -> Medium:
    try:
        medium = Medium.of(fluid, pressure, fraction)
        medium.near(300.0)  # which checks the pressure and the fraction
    except InputError as error:
        raise error.renamed({name: f"outer_{name}" for name in ("fluid", "pressure", "fraction")}) from None
    return medium


def _exchanger(given: Readings, media: tuple[Medium, Medium], arrangement: str) -> Results:
    outer = {name.removeprefix("outer_"): value for name, value in given.items() if name.startswith("outer_")}
    t_bulk, t_outer = stream.bulk_temperature(given), stream.bulk_temperature(outer)
    flow, fluid = stream.mass_flow(given, media[0], t_bulk), stream.properties(media[0], t_bulk)
    outer_flow, outer_cp = stream.mass_flow(outer, media[1], t_outer), stream.properties(media[1], t_outer).cp
    gained = flow * fluid.cp * (given["t_out"] - given["t_in"])
    given_up = outer_flow * outer_cp * (outer["t_in"] - outer["t_out"])
    heat_rate = np.where(gained * given_up > 0, (gained + given_up) / 2, np.nan)
    ends = ("t_out", "t_in") if arrangement == "counter" else ("t_in", "t_out")
    at_inlet, at_outlet = outer[ends[0]] - given["t_in"], outer[ends[1]] - given["t_out"]
    difference = np.where(at_inlet * at_outlet > 0, log_mean(at_inlet, at_outlet), np.nan)
    ua, c_min = heat_rate / difference, np.minimum(flow * fluid.cp, outer_flow * outer_cp)
    found = stream.stream_results(given, flow, fluid) | {
        "t_bulk": t_bulk,
        "outer_flow": outer_flow,
        "outer_cp": outer_cp,
        "heat_fluid": gained,
        "heat_outer": given_up,
        "heat_rate": heat_rate,
        "imbalance": (given_up - gained) / np.abs(heat_rate),
        "at_inlet": at_inlet,
        "at_outlet": at_outlet,
        "difference": difference,
        "ua": ua,
        "effectiveness": heat_rate / (c_min * (outer["t_in"] - given["t_in"])),
        "ntu": ua / c_min,
    }
    if given.keys() & {"area", "length"}:
        found["u_overall"] = ua / (given["area"] if "area" in given else pi * given["diameter"] * given["length"])
    if "diameter" in given:
        found["nu_per_alpha"] = given["diameter"] / fluid.k
    return found


def _checks(run: Results, media: tuple[Medium, Medium], arrangement: str) -> Checks:
    crossing = "The streams' temperatures cross, which they cannot in {arrangement} flow."
    faults = [
        *stream.range_faults(media[0], run),
        *stream.range_faults(media[1], run, "outer_"),
        Guard(np.isnan(run["heat_rate"]), "One stream must warm while the other cools."),
        Guard(np.isnan(run["difference"]), crossing, arrangement=arrangement),
        Guard(~(run["ua"] > 0), "The heat would flow from the colder stream to the hotter."),
    ]
    return faults, stream.stream_guards(media[0], run)
