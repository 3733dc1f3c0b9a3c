"""Fit the constants of `base/viscous_layer.py` to the marching solver over real liquids, in about 20 s."""

import json
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np
from scipy.optimize import least_squares

from turbheat import pipe
from turbheat.base import viscous_layer
from turbheat.base.arguments import Array, Floats, Wall
from turbheat.base.units import kelvin
from turbheat.base.viscous_layer import SHORTEST, WIDEST_RATIO, Place
from turbheat.convection.medium import Medium
from turbheat.solvers.developing.factors import SolvedInlet, laminar_factors, laminar_friction
from turbheat.solvers.developing.varying import varying_flow

# Each liquid is heated from the first temperature of a pair to the second, in °C, and cooled the other way.
LIQUIDS = [
    (Medium.of("engine_oil", None, None), [(10, 60), (20, 90), (40, 150), (60, 90), (30, 50), (100, 150)]),
    (Medium.of("glycerin", None, None), [(10, 50), (40, 98), (30, 45)]),
    (Medium.of("oil", None, None), [(20, 100), (50, 220), (100, 330), (5, 45)]),
    (Medium.of("water", 1e7, None), [(5, 95), (20, 50), (10, 200), (80, 250)]),
    (Medium.of("propylene_glycol", None, 0.5), [(-15, 60), (0, 95), (30, 70)]),
    (Medium.of("pure_ethylene_glycol", None, None), [(0, 120), (50, 180)]),
]
FIRST_GUESS = {
    "nusselt": np.array([0.5, 0.7, 1, 0, -4, 0.23, 0, 0, -0.25, -0.15, 0, 0.16, 0.12, 0, 0, 0, 0]),
    "friction": np.array([0.3, 0.5, 0.5, -3.5, 0, 0.5, 3.5, 0, -1, 0, 1.1, 0.4, 0.4, -1.2, 0, 0, 1, 0, 0, 0, 0, 0]),
}


class Marched(NamedTuple):
    """A pipe by the marching solver, at each x/(d Re) on the inlet's Re."""

    t_bulk: Array  # K
    t_wall: Array
    nu: Array  # local, on the bulk's conductivity
    pressure_drop: Array  # in the inlet's ρ ū²/2


def marched(medium: Medium, t_in: float, load: float, wall: Wall, inlet: SolvedInlet, z: Array) -> Marched:
    """`load` is the wall's temperature in K, or under a flux q d/λ on the inlet's conductivity."""
    temperatures, entering = np.linspace(*medium.limits, 600), medium.near(t_in)
    cp = np.asarray(medium.near(temperatures).cp)
    enthalpy = np.append(0, np.cumsum((cp[1:] + cp[:-1]) / 2 * np.diff(temperatures)))
    enthalpy -= np.interp(t_in, temperatures, enthalpy)
    scale = np.interp(load, temperatures, enthalpy) if wall == "temperature" else load * entering.cp

    def temperature(rise: Floats) -> Array:
        return np.asarray(np.interp(rise * scale, enthalpy, temperatures))

    def properties(rise: Array) -> tuple[Floats, Floats, Floats]:
        fluid = medium.near(temperature(rise))
        return fluid.rho / entering.rho, fluid.mu / entering.mu, fluid.k / fluid.cp * entering.cp / entering.k

    found = varying_flow(1.0, float(entering.pr), z, properties, wall, inlet)
    t_bulk, t_wall = temperature(found.t_bulk), temperature(found.t_wall)
    flux = found.nu * entering.k / entering.cp * (found.t_wall - found.t_bulk) * scale
    return Marched(t_bulk, t_wall, flux / (medium.near(t_bulk).k * (t_wall - t_bulk)), found.friction_apparent * z)


class Run(NamedTuple):
    """What is fitted of one marched pipe."""

    z: Array
    place: Place
    nusselt: Array  # Nu/Nu₀
    gradient: Array  # of Hagen and Poiseuille's pressure drop, with the bulk's properties
    dynamic_pressure: Array
    rest: Array  # of the pressure drop: what the inlet's own development and the fluid's expansion do not explain
    scale: Array  # that errors of the pressure drop are shares of


def runs(wall: Wall, inlet: SolvedInlet) -> Iterator[Run]:
    for medium, pairs in LIQUIDS:
        for t_in, other in (map(kelvin, each) for pair in pairs for each in (pair, pair[::-1])):
            for load in [other] if wall == "temperature" else [3 * (other - t_in), 15 * (other - t_in)]:
                if len((run := _run(medium, float(t_in), float(load), wall, inlet)).z) > 5:
                    yield run


def _run(medium: Medium, t_in: float, load: float, wall: Wall, inlet: SolvedInlet) -> Run:
    entering, (low, high) = medium.near(t_in), medium.limits
    room = (high - t_in if load > 0 else t_in - low) / abs(4 * load) if wall == "flux" else np.inf
    z = np.geomspace(2e-5, entering.pr * min(0.4, room), 90)
    found = marched(medium, t_in, load, wall, inlet, z)
    ratio = medium.near(found.t_bulk).mu / medium.near(found.t_wall).mu
    is_fitted = (found.t_wall > low) & (found.t_wall < high) & (np.abs(np.log(ratio)) < np.log(WIDEST_RATIO))
    is_fitted = np.logical_and.accumulate(is_fitted & (np.abs(found.t_wall - found.t_bulk) > 0.05))
    z, (t_bulk, t_wall, nu, drop) = z[is_fitted], (each[is_fitted] for each in found)

    bulk, film, at_wall = (medium.near(each) for each in (t_bulk, (t_bulk + t_wall) / 2, t_wall))
    place = Place(z * bulk.mu / entering.mu, bulk.pr, bulk.mu / at_wall.mu, bulk.mu / film.mu, bulk.k / film.k)
    plain = pipe.laminar.formula(1, 1, wall) * laminar_factors(1.0, bulk.pr, place.z, wall, inlet).local
    dynamic = np.asarray(entering.rho / bulk.rho)
    entry = 64 * place.z * (laminar_friction(1.0, place.z).mean - 1) if inlet == "uniform" else 0
    # In a short pipe the drop is a small difference of friction and momentum, and may pass through zero.
    scale = np.maximum(drop, 32 * z * (z < 0.3))
    gradient, rest = 64 * dynamic * bulk.mu / entering.mu, drop - entry * dynamic - 2 * (dynamic - 1)
    return Run(z, place, nu / plain, gradient, dynamic, rest, scale)


def _integral(values: Floats, z: Array) -> Array:
    values = np.broadcast_to(values, z.shape)
    return np.cumsum(np.diff(z, prepend=0) * (values + np.append(values[0], values[:-1])) / 2)


def nusselt_errors(run: Run, fit: Array) -> Array:
    """Those of the local Nu, and of its mean from the inlet, which decides the heat and so counts more."""
    local = np.log(viscous_layer.nusselt(run.place, fit) / run.nusselt)
    weight = 1 / run.place.thickness
    mean = _integral(local * weight, run.z) / _integral(weight, run.z)
    return np.concatenate([local[run.z > 2e-4], 2 * mean[run.z > 2e-3]])


def friction_errors(run: Run, fit: Array) -> Array:
    factor, momentum = viscous_layer.friction(run.place, fit)
    drop = _integral(run.gradient * factor, run.z) + momentum * run.dynamic_pressure
    return np.asarray((drop - run.rest) / run.scale)[run.z > SHORTEST]


def anchors(fit: Array) -> Array:
    """No real pipe keeps a large ratio in a thick layer, but an iteration may. There Nu is held to its usual trend."""
    ratio, graetz = np.exp([[-3.7], [-2.8], [2.8], [3.7]]), np.array([60, 20, 1])
    place = Place(1e4 / graetz, 1e4, ratio, np.sqrt(ratio), 1)
    return np.ravel(np.log(viscous_layer.nusselt(place, fit) / ratio ** (0.14 - 0.007 * np.log(ratio))))


def fitted(errors: Callable[[Run, Array], Array], data: list[Run], guess: Array) -> Array:
    """Large errors count more than by their square. What the data leave open stays near the guess."""

    def residuals(fit: Array) -> Array:
        found = np.concatenate([errors(run, fit) for run in data])
        held = 2 * anchors(fit) if errors is nusselt_errors else np.empty(0)
        return np.concatenate([found * np.sqrt(1 + (found / 0.02) ** 2), 0.1 * (fit - guess), held])

    return np.asarray(least_squares(residuals, guess, max_nfev=25, ftol=1e-4).x).round(3)


@np.errstate(all="ignore")  # the solver is run on to where a cooled liquid stalls, and that part is dropped
def main() -> None:
    table: dict[str, dict[str, dict[str, list[float]]]] = {}
    walls: tuple[Wall, ...] = ("temperature", "flux")
    inlets: tuple[SolvedInlet, ...] = ("developed", "uniform")
    for wall, inlet in ((wall, inlet) for wall in walls for inlet in inlets):
        data = list(runs(wall, inlet))
        for name, errors in (("nusselt", nusselt_errors), ("friction", friction_errors)):
            fit = fitted(errors, data, FIRST_GUESS[name])
            table.setdefault(wall, {}).setdefault(inlet, {})[name] = fit.tolist()
            left = np.concatenate([errors(run, fit) for run in data])
            print(
                f"{wall}, {inlet}, {name}: {len(data)} pipes, {left.std():.1%} rms, {np.abs(left).max():.1%} at worst"
            )
    viscous_layer.TABLE.write_text(json.dumps(table, separators=(",", ":")) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
