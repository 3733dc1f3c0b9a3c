"""A real plate in a stream: its heat rate, its drag and its wall temperatures. In SI and °C; numbers may be arrays."""

from dataclasses import dataclass

import numpy as np

from turbheat.base.arguments import Array, Floats, Wall
from turbheat.base.errors import InputError
from turbheat.base.text import brief
from turbheat.base.units import ZERO_CELSIUS
from turbheat.fluids import Fluid, Properties
from turbheat.problems.medium import HOTTEST, Medium, check_groups
from turbheat.problems.plate_layer import LAWS, RECOMMENDED, Layer

_STEPS, _ZOOMS = 8, 5  # of the search for the film temperature, which ends within 1e-4 K


@dataclass(frozen=True, kw_only=True)
class Plate:
    """One of `t_wall` and `heat_flux` is given. At a uniform flux, `t_wall` is the mean over the heated part."""

    medium: Medium
    t_free: Floats
    velocity: Floats
    length: Floats
    width: Floats = 1.0
    sides: int = 1
    unheated: Floats = 0.0
    wall: Wall = "temperature"
    t_wall: Floats | None = None
    heat_flux: Floats | None = None  # into the fluid, from each side
    re_transition: Floats = 5e5
    law: str = RECOMMENDED

    @property
    def area(self) -> Floats:
        return self.sides * self.width * self.length

    @property
    def heated_area(self) -> Floats:
        return self.sides * self.width * (self.length - self.unheated)

    def layer(self, fluid: Properties) -> Layer:
        return Layer(
            re=fluid.rho * self.velocity * self.length / fluid.mu,
            pr=fluid.pr,
            re_transition=self.re_transition,
            wall=self.wall,
            law=self.law,
            unheated=self.unheated / self.length,
        )


@dataclass(frozen=True, kw_only=True)
class Solution:
    plate: Plate
    layer: Layer
    t_film: Floats
    fluid: Properties  # at the film temperature
    alpha: Floats  # at the end
    alpha_mean: Floats
    heat_flux: Floats  # the mean over the heated part
    heat_rate: Floats
    drag: Floats
    t_wall_mean: Floats

    @property
    def t_wall_end(self) -> Array:
        return self.wall_temperature(1.0)

    @property
    def t_wall_peak(self) -> Array:
        """The one furthest from the stream's."""
        return self._wall_at(self.layer.alpha_least)

    def wall_temperature(self, x: Floats) -> Array:
        """At x/L. The unheated part is at the stream's temperature."""
        return np.where(x > self.layer.unheated, self._wall_at(self.layer.alpha(x)), self.plate.t_free)

    def _wall_at(self, alpha: Array) -> Array:
        """The wall's temperature where the local α is this many times λ/L."""
        if self.plate.wall == "temperature":
            return self.t_wall_mean + np.zeros_like(alpha)
        wall = self.plate.t_free + self.heat_flux * self.plate.length / (self.fluid.k * alpha)
        return np.where(wall > -ZERO_CELSIUS, wall, np.nan)


@dataclass(frozen=True)
class Dimensionless:
    """The solution where Re and Pr are given in place of a fluid and a plate."""

    layer: Layer
    plate: None = None


def solve(plate: Plate) -> Solution:
    if np.any(plate.unheated >= plate.length):
        found = f"{brief(np.max(plate.unheated))} m is not less than {brief(np.min(plate.length))} m"
        raise InputError(f"unheated must be shorter than the length, and {found}.", "unheated")
    plate.medium.at(plate.t_free, "temperature")
    if plate.heat_flux is not None:
        return _at_flux(plate, plate.heat_flux)
    if plate.t_wall is None:
        raise InputError("Give t_wall or heat_flux.", "t_wall")
    t_film = (plate.t_free + plate.t_wall) / 2
    try:
        fluid = plate.medium.at(t_film, "the film temperature, midway to t_wall,")
    except InputError as error:
        raise InputError(str(error), "t_wall") from None
    return _solution(plate, t_film, fluid)


def _solution(plate: Plate, t_film: Floats, fluid: Properties) -> Solution:
    layer = plate.layer(fluid)
    check_groups(layer.re, layer.pr, "velocity")
    alpha_mean: Floats = layer.nu_mean * fluid.k / plate.length
    if plate.heat_flux is None:
        excess = 2 * (t_film - plate.t_free)
        heat_flux = alpha_mean * excess
    else:
        heat_flux = plate.heat_flux
        excess = heat_flux / alpha_mean
    return Solution(
        plate=plate,
        layer=layer,
        t_film=t_film,
        fluid=fluid,
        alpha=layer.nu(1.0) * fluid.k / plate.length,
        alpha_mean=alpha_mean,
        heat_flux=heat_flux,
        heat_rate=heat_flux * plate.heated_area,
        drag=layer.friction_mean * plate.area * fluid.rho * plate.velocity**2 / 2,
        t_wall_mean=plate.t_free + excess,
    )


def _at_flux(plate: Plate, heat_flux: Floats) -> Solution:
    t_film = _film_temperature(plate, heat_flux) if isinstance(plate.medium.fluid, Fluid) else plate.t_free
    solution = _solution(plate, t_film, plate.medium.near(t_film))
    if np.isnan(solution.alpha_mean).any():
        raise _no_value(plate)
    if not np.all(solution.t_wall_peak <= HOTTEST):
        limit = "below absolute zero" if np.any(heat_flux < 0) else f"above {brief(HOTTEST)} °C"
        raise InputError(f"This heat_flux would take the wall {limit}. Lessen it, or raise the velocity.", "heat_flux")
    return solution


def _film_temperature(plate: Plate, heat_flux: Floats) -> Array:
    """The film temperature at which the plate passes this flux.

    A liquid that is cooled may thicken so much that a colder wall draws less heat, and then there are several. This is
    the one nearest the stream's, which a plate reaches as its flux is turned up from nothing.
    """
    medium = plate.medium
    coldest, hottest = medium.limits
    numbers = plate.t_free, plate.velocity, plate.length, plate.unheated, plate.re_transition, heat_flux, coldest
    near = np.broadcast_arrays(*numbers)[0]
    far = np.where(heat_flux > 0, hottest, coldest)
    steps = np.linspace(0, 1, _STEPS + 1).reshape(-1, *[1] * near.ndim)
    for _ in range(_ZOOMS):
        films = near + (far - near) * steps
        properties = medium.near(films)
        passed = plate.layer(properties).nu_mean * properties.k / plate.length * 2 * np.abs(films - plate.t_free)
        surplus = passed - np.abs(heat_flux)
        if not np.all((surplus >= 0).any(axis=0)):
            raise _out_of_reach(plate, heat_flux, passed)
        first = np.maximum(np.argmax(surplus >= 0, axis=0), 1)
        cell = np.stack([first - 1, first])
        (near, far), (short, over) = np.take_along_axis(films, cell, 0), np.take_along_axis(surplus, cell, 0)
    return np.asarray(near + (far - near) * -short / np.maximum(over - short, 1e-300))


def _no_value(plate: Plate) -> InputError:
    return InputError(f"“{LAWS[plate.law].title}” has no meaningful value for this plate: choose another law.", "law")


def _out_of_reach(plate: Plate, heat_flux: Floats, passed: Array) -> InputError:
    if np.isnan(passed).any():
        return _no_value(plate)
    most = brief(float(np.sign(np.max(heat_flux)) * np.max(passed)), 2).replace("-", "−")
    return InputError(
        f"{plate.medium.title} takes a heat_flux of at most about {most} W/m² here: beyond that, the film temperature "
        "leaves its range. Lessen it, or raise the velocity.",
        "heat_flux",
    )
