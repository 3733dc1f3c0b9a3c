"""A tube's results, and how they follow from its balance."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from turbheat import entrance
from turbheat.base.arguments import Array, Floats
from turbheat.base.methods import Basis
from turbheat.base.solutions import Record, Solution
from turbheat.convection import validity
from turbheat.convection.cells import middles
from turbheat.convection.recommend import SOLVER_PR, recommend
from turbheat.friction import RE_LAMINAR, RE_TURBULENT, turbulent_weight
from turbheat.tube.arrays import JoinedBasis, Shape, joined_guards, joined_profiles, joined_values
from turbheat.tube.boundaries import WallFlux
from turbheat.tube.guards import outside_basis
from turbheat.tube.problem import Problem
from turbheat.tube.state import Balance
from turbheat.tube.surroundings import Surroundings


@dataclass(frozen=True, repr=False, eq=False, kw_only=True)
class Along(Record):
    """Profiles from the inlet to the outlet, along a last axis."""

    x: Array  # m
    t_bulk: Array  # K
    t_wall: Array  # K, of the surface that the fluid touches
    t_surface: Array  # K, of the outermost surface
    heat_flux: Array  # W/m², into the fluid
    re: Array  # the local Reynolds number
    rho: Array  # kg/m³
    pressure_drop: Array  # Pa, from the inlet
    alpha: Array | None = None  # W/(m²·K)


@dataclass(frozen=True, repr=False, eq=False, kw_only=True)
class TubeSolution(Solution):
    """A solved tube, in SI and kelvin. Each number has the shape of the cases; one that has no meaning is None."""

    unknown: str  # the name of the result that was asked for
    t_out: Floats  # K, the bulk at the outlet
    heat_rate: Floats  # W, into the fluid
    pressure_drop: Floats  # Pa
    length: Floats  # m
    flow: Floats  # kg/s
    diameter: Floats | None = None  # m, the bore; a rectangle has none
    t_wall: Floats | None = None  # K, where the wall has one temperature
    heat_flux: Floats  # W/m², the mean
    alpha: Floats | None = None  # W/(m²·K), the mean over the length
    nu: Floats | None = None  # the mean Nusselt number
    re: Floats  # at `t_props`, on the hydraulic diameter
    pr: Floats  # at `t_props`
    t_wall_out: Floats  # K, the surface that the fluid touches, at the outlet
    u_overall: Floats | None = None  # W/(m²·K) of the inner surface
    alpha_measured: Floats | None = None  # W/(m²·K), from the readings
    along: Along  # the profiles

    method: str | Array = field(repr=False)  # the name of the law for Nu; empty where none is used
    others: Array = field(repr=False)  # further values of the unknown along a last axis, filled up with NaN
    heat_per_length: Floats = field(repr=False)  # W/m, into the fluid
    heat_flux_out: Floats = field(repr=False)  # W/m², at the outlet
    t_wall_mean: Floats = field(repr=False)  # K, over the length
    t_wall_peak: Floats = field(repr=False)  # K, the hottest of a wall that heats, or the coldest of one that cools
    x_wall_peak: Floats = field(repr=False)  # m from the inlet
    t_surface_out: Floats | None = field(default=None, repr=False)  # K, the outermost surface at the outlet
    alpha_outside: Floats | None = field(default=None, repr=False)  # W/(m²·K), with radiation
    resistances: Mapping[str, Floats] = field(repr=False)  # in series, m²·K/W of the inner surface
    nu_measured: Floats | None = field(default=None, repr=False)  # of `alpha_measured`
    alpha_ratio: Floats | None = field(default=None, repr=False)  # measured over predicted
    entrance_factor: Floats | None = field(default=None, repr=False)  # the mean α over that of developed flow
    wall_factor: Floats | None = field(default=None, repr=False)  # the mean factor on α for the wall's temperature
    entry_length: Floats = field(repr=False)  # m, in which the velocity develops
    thermal_entry_length: Floats | None = field(default=None, repr=False)  # m, in which the temperature develops
    friction: Floats = field(repr=False)  # Darcy's factor, the mean
    friction_drop: Floats = field(repr=False)  # Pa, the part of the pressure drop that is friction
    profile_drop: Floats = field(repr=False)  # Pa, the part that changes the shape of the velocity profile
    acceleration_drop: Floats = field(repr=False)  # Pa, the part that speeds the fluid up
    pumping_power: Floats = field(repr=False)  # W
    velocity: Floats = field(repr=False)  # m/s, at `t_props`
    volume_flow: Floats = field(repr=False)  # m³/s, at the inlet
    hydraulic_diameter: Floats = field(repr=False)  # m
    t_props: Floats = field(repr=False)  # K, the mean bulk temperature unless it was given
    rho: Floats = field(repr=False)  # kg/m³, at `t_props`
    cp: Floats = field(repr=False)  # J/(kg·K), at `t_props`
    k: Floats = field(repr=False)  # W/(m·K), at `t_props`
    mu: Floats = field(repr=False)  # Pa·s, at `t_props`
    detailed: "TubeSolution | None" = field(default=None, repr=False)  # under model="hand": the solution "along"
    balance: Balance | None = field(repr=False)  # of a single case: the solver's record, for a worked solution


def results_of(problem: Problem, balance: Balance, measured: Array | None) -> dict[str, Any]:
    """The results of a group of cases by name, each as a column, with their profiles and what they rest on."""
    tube, passage, film, fluid = balance.tube, balance.tube.passage, balance.averaged.film, balance.fluid
    results: dict[str, Any] = {
        "t_out": balance.t_out,
        "heat_rate": balance.heat_rate,
        "heat_per_length": balance.heat_rate / tube.length,
        "heat_flux": balance.heat_rate / (passage.section.perimeter * tube.length),
        "pressure_drop": balance.pressure_drop,
        "friction_drop": balance.friction_drop,
        "profile_drop": balance.profile_drop[:, -1:],
        "acceleration_drop": balance.acceleration_drop,
        "friction": balance.mean(balance.friction),
        "pumping_power": balance.pressure_drop * balance.mean(passage.flow / film.fluid.rho),
        "length": tube.length,
        "hydraulic_diameter": tube.diameter,
        "flow": passage.flow,
        "volume_flow": passage.flow / passage.medium.near(tube.t_in).rho,
        "velocity": passage.velocity(fluid),
        "re": balance.re,
        "pr": fluid.pr,
        "entry_length": _entry_length(balance.re, 1, 10) * tube.diameter,
        "t_props": balance.t_props,
        **{name: getattr(fluid, name) for name in ("rho", "cp", "k", "mu")},
        **{name: problem.given[name] for name in ("diameter", "t_wall") if name in problem.given},
        **_wall_results(balance),
        "along": _profiles(balance, has_film=problem.question.wall != "none"),
        "validity": {"pressure_drop": validity.friction_basis(passage, film)},
        "method": "",
        "balance": balance if problem.count == 1 else None,
    }
    if isinstance(tube.wall, WallFlux):
        results["heat_flux"] = tube.wall.flux
    if problem.question.wall != "none":
        results |= _film_results(balance, bool(problem.given.keys() & {"t_outside", "fouling", "wall_thickness"}))
        if tube.alpha_inside is None:
            results["validity"]["alpha"] = validity.heat_basis(passage, film, tube.wall.condition, tube.length)
            results["method"] = _law_names(balance)
    if isinstance(tube.wall, Surroundings):
        results["validity"]["alpha_outside"] = outside_basis(tube.wall, passage.section, balance.cells.wall)
    if measured is not None:
        predicted = balance.at_outlet(balance.cells.alpha) if isinstance(tube.wall, WallFlux) else balance.alpha
        results |= {"alpha_measured": measured, "nu_measured": measured * tube.diameter / fluid.k}
        results["alpha_ratio"] = measured / predicted
    return results


def _law_names(balance: Balance) -> Array:
    """The law for Nu in each case. Cases for which a round tube has the same law have the same law here too."""
    tube, (re, pr, _) = (
        balance.tube,
        map(np.ravel, np.broadcast_arrays(balance.re, balance.fluid.pr, balance.tube.t_in)),
    )
    _, first, kind = np.unique(recommend(re, pr, tube.wall.condition), return_index=True, return_inverse=True)
    return np.array([validity.law_at(tube.passage, re[at], pr[at], tube.wall.condition).name for at in first], object)[
        kind
    ]


def _film_results(balance: Balance, has_resistances: bool) -> dict[str, Any]:
    tube, fluid, film, wall = balance.tube, balance.fluid, balance.averaged.film, balance.averaged.wall
    results: dict[str, Any] = {"alpha": balance.alpha, "nu": balance.alpha * tube.diameter / fluid.k}
    if tube.alpha_inside is None:
        results["entrance_factor"] = balance.alpha / balance.mean(tube.alpha(film.developed, film.fluid))
    results["wall_factor"] = balance.mean(film.correction) if tube.alpha_inside is None else 1.0
    results["thermal_entry_length"] = _entry_length(balance.re, fluid.pr, _turbulent_entry(balance)) * tube.diameter
    if has_resistances:
        results["resistances"] = balance.resistances
        results["t_surface_out"] = balance.at_outlet(balance.cells.wall.t_surface)
        if tube.wall.condition == "temperature" and wall.u is not None:
            results["u_overall"] = balance.mean(wall.u)
    if wall.alpha_outside is not None:
        results["alpha_outside"] = balance.mean(wall.alpha_outside)
    return results


def _entry_length(re: Floats, pr: Floats, turbulent: Floats) -> Floats:
    """The textbook's rule, in diameters: 0.05 Re Pr if laminar, with Pr = 1 for the velocity."""
    weight = turbulent_weight(re)
    return (1 - weight) * 0.05 * np.minimum(re, RE_LAMINAR) * pr + weight * turbulent


def _turbulent_entry(balance: Balance) -> Floats:
    """10 diameters; but for a liquid metal, as many as bring the local α within 5 % of the developed one."""
    re, pr, x = np.maximum(balance.re, RE_TURBULENT), balance.fluid.pr, np.geomspace(1, 300, 120)
    if np.all(pr >= SOLVER_PR):
        return 10.0
    local = entrance.local_from_mean(lambda x: entrance.metal_factor.formula(re, pr, x, balance.tube.wall.condition), x)
    return np.where(pr < SOLVER_PR, x[np.argmax(local <= 1.05, axis=-1, keepdims=True)], 10.0)


def _wall_results(balance: Balance) -> dict[str, Floats]:
    t_wall, x = balance.each_cell(balance.cells.wall.t_wall), middles(balance.edges)
    peak = np.argmax(t_wall * balance.tube.direction, axis=-1, keepdims=True)
    # The peak lies between cells: where the slope, taken as linear between its two sides, is zero.
    sides = np.clip(peak + np.array([-1, 0]), 0, x.shape[-1] - 2)
    slopes, places = (np.take_along_axis(each, sides, -1) for each in (np.diff(t_wall) / np.diff(x), middles(x)))
    between = places[:, :1] - slopes[:, :1] * np.diff(places) / np.diff(slopes)
    at_an_end = np.where(peak == 0, 0, np.where(peak == x.shape[-1] - 1, balance.tube.length, np.nan))
    return {
        "t_wall_out": balance.t_wall_out,
        "heat_flux_out": balance.at_outlet(balance.cells.wall.flux),
        "t_wall_mean": balance.mean(balance.cells.wall.t_wall),
        "t_wall_peak": np.take_along_axis(t_wall, peak, -1),
        "x_wall_peak": np.where(np.isnan(at_an_end), between, at_an_end),
    }


def _profiles(balance: Balance, has_film: bool) -> dict[str, Array]:
    """The middle of each cell, between the inlet and the outlet themselves."""
    cells, wall, tube = balance.cells, balance.cells.wall, balance.tube
    values = {"x": middles(balance.edges), "t_bulk": cells.t_bulk, "t_wall": wall.t_wall, "t_surface": wall.t_surface}
    values |= {"heat_flux": wall.flux, "re": cells.film.re, "rho": cells.film.fluid.rho}
    values["pressure_drop"] = balance.pressure_lost
    values |= {"alpha": cells.alpha} if has_film else {}
    profiles = {
        name: np.hstack([balance.each_cell(each)[:, :1], balance.each_cell(each)]) for name, each in values.items()
    }
    profiles["x"][:, :1], profiles["x"][:, -1:] = 0, tube.length
    profiles["t_bulk"][:, :1], profiles["t_bulk"][:, -1:] = tube.t_in, balance.t_out
    profiles["pressure_drop"][:, :1], profiles["pressure_drop"][:, -1:] = 0, balance.pressure_drop
    return profiles


def solution_of(groups: Sequence[tuple[Array, dict[str, Any]]], shape: Shape, unknown: str) -> TubeSolution:
    """One solution from each group's rows and results. A case that is in none, or impossible, gets NaN."""

    def parts(name: str, key: str | None = None) -> list[tuple[Array, Any]]:
        return [(rows, each[name] if key is None else each[name][key]) for rows, each in groups]

    first, others = groups[0][1], parts("others")
    width = max(each.shape[-1] for _, each in others)
    filled = [
        (rows, np.pad(each, ((0, 0), (0, width - each.shape[-1])), constant_values=np.nan)) for rows, each in others
    ]
    bases: dict[str, Basis] = {key: JoinedBasis(parts("validity", key), shape) for key in first["validity"]}
    special = {
        "along": Along(**{key: joined_profiles(parts("along", key), shape) for key in first["along"]}),
        "resistances": {key: joined_values(parts("resistances", key), shape) for key in first.get("resistances", ())},
        "validity": bases,
        "guards": joined_guards(parts("guards"), shape),
        "method": joined_values(parts("method"), shape, missing=""),
        "balance": None if shape else first["balance"],
        "others": joined_profiles(filled, shape),
    }
    numbers = {name: joined_values(parts(name), shape) for name in first.keys() - special.keys()}
    if not np.all(is_possible := numbers.pop("is_possible") == 1):
        numbers = {name: np.where(is_possible, value, np.nan) for name, value in numbers.items()}
    return TubeSolution(**numbers, **special, unknown=unknown)
