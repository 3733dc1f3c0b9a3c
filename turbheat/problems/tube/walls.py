"""The three ways in which a tube's wall is heated or cooled.

The bulk's way from the inlet is measured by its `progress`, which grows by U P dx/(ṁ c_p). Toward a fixed temperature
that is the number of transfer units; under a flux it is the rise in temperature, scaled.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

import numpy as np

from turbheat import outside
from turbheat.base.arguments import GRAVITY, Array, Floats, Wall
from turbheat.base.units import ZERO_CELSIUS
from turbheat.convection.barrier import Barrier
from turbheat.convection.sections import Section
from turbheat.problems.medium import Medium


class Exchange(NamedTuple):
    """How the wall answers the fluid at one place."""

    u: Floats  # W/(m²·K) of the inner surface
    t_wall: Floats  # of the surface that the fluid touches
    t_surface: Floats  # of the outermost surface
    alpha_outside: Floats = math.inf


@dataclass(frozen=True)
class _Approached:
    """A temperature that the bulk approaches."""

    temperature: Floats

    @property
    def condition(self) -> Wall:
        return "temperature"

    def drive(self, t_in: Floats) -> Floats:
        """Positive where the fluid is heated."""
        return self.temperature - t_in

    def rise(self, t_in: Floats, progress: Floats) -> Floats:
        return -self.drive(t_in) * np.expm1(-progress)

    def progress(self, t_in: Floats, t_bulk: Floats) -> Floats:
        return np.log1p((t_bulk - t_in) / (self.temperature - t_bulk))

    def spread(self, end: Floats, shares: Array) -> Array:
        """Steps of progress up to `end`, most of them in the first few units, where the temperature changes."""
        return np.asarray(end * shares / (1 + end * (1 - shares) / 2))


@dataclass(frozen=True)
class WallTemperature(_Approached):
    def first_guess(self, t_bulk: Floats) -> Exchange:
        return Exchange(math.nan, self.temperature, self.temperature)

    def exchange(self, t_bulk: Floats, alpha: Floats, section: Section, before: Exchange) -> Exchange:
        return Exchange(alpha, self.temperature, self.temperature)


@dataclass(frozen=True)
class WallFlux:
    flux: Floats

    SCALE = 1000.0  # W/(m²·K): any constant U turns the flux into a drive in kelvin

    @property
    def condition(self) -> Wall:
        return "flux"

    def drive(self, t_in: Floats) -> Floats:
        return self.flux / self.SCALE

    def rise(self, t_in: Floats, progress: Floats) -> Floats:
        return self.drive(t_in) * progress

    def progress(self, t_in: Floats, t_bulk: Floats) -> Floats:
        return (t_bulk - t_in) / self.drive(t_in)

    def spread(self, end: Floats, shares: Array) -> Array:
        return np.asarray(end * shares)

    def first_guess(self, t_bulk: Floats) -> Exchange:
        return Exchange(self.SCALE, t_bulk, t_bulk)

    def exchange(self, t_bulk: Floats, alpha: Floats, section: Section, before: Exchange) -> Exchange:
        t_wall = t_bulk + self.flux / alpha
        return Exchange(self.SCALE, t_wall, t_wall)


class OuterFilm(NamedTuple):
    """Convection outside, at the film temperature. Of the cross-flow and the still fluid's law, the larger counts."""

    re: Floats
    ra: Floats
    pr: Floats
    k: Floats
    forced: Floats  # Nu
    natural: Floats  # Nu
    convection: Floats  # W/(m²·K)
    radiation: Floats  # likewise


@dataclass(frozen=True)
class OutsideFluid:
    medium: Medium
    velocity: Floats  # across the tube
    emissivity: Floats

    def film(self, t_surface: Floats, t_outside: Floats, diameter: Floats) -> OuterFilm:
        t_film = (t_surface + t_outside) / 2
        fluid = self.medium.near(t_film)
        nu = fluid.mu / fluid.rho
        re = self.velocity * diameter / nu
        ra = GRAVITY * np.abs(self.medium.expansion(t_film) * (t_surface - t_outside)) * diameter**3 * fluid.pr / nu**2
        forced, natural = outside.churchill_bernstein.formula(re, fluid.pr), outside.churchill_chu.formula(ra, fluid.pr)
        radiation = outside.radiation.formula(self.emissivity, t_surface + ZERO_CELSIUS, t_outside + ZERO_CELSIUS)
        convection = np.maximum(forced, natural) * fluid.k / diameter
        return OuterFilm(re, ra, fluid.pr, fluid.k, forced, natural, convection, radiation)


@dataclass(frozen=True)
class Surroundings(_Approached):
    barrier: Barrier
    outside: OutsideFluid | Floats  # or its α

    def outer_diameter(self, section: Section) -> Floats:
        """That of the round tube with the same outer perimeter."""
        return self.barrier.outer_perimeter(section) / math.pi

    def outer_share(self, section: Section) -> Floats:
        """The inner surface over the outer one."""
        return section.perimeter / self.barrier.outer_perimeter(section)

    def first_guess(self, t_bulk: Floats) -> Exchange:
        return Exchange(math.nan, t_bulk, (t_bulk + self.temperature) / 2)

    def exchange(self, t_bulk: Floats, alpha: Floats, section: Section, before: Exchange) -> Exchange:
        """With a fluid outside, this is one of Newton's steps toward the surface's temperature."""
        inner = 1 / alpha + sum(self.barrier.resistances(section).values())
        share, excess = self.outer_share(section), before.t_surface - self.temperature
        slope: Floats
        if isinstance(self.outside, OutsideFluid):
            film = self.outside.film(before.t_surface, self.temperature, self.outer_diameter(section))
            alpha_outside = film.convection + film.radiation
            kelvin = before.t_surface + ZERO_CELSIUS
            slope = film.convection * np.where(film.natural > film.forced, 1.3, 1)
            slope = slope + outside.radiation.formula(self.outside.emissivity, kelvin, kelvin)
        else:
            alpha_outside = slope = self.outside
        imbalance = (t_bulk - before.t_surface) / inner - alpha_outside * excess / share
        t_surface = before.t_surface + imbalance / (1 / inner + slope / share)
        t_surface = np.clip(t_surface, np.minimum(t_bulk, self.temperature), np.maximum(t_bulk, self.temperature))
        u = 1 / (inner + share / alpha_outside)
        return Exchange(u, t_bulk + u * (self.temperature - t_bulk) / alpha, t_surface, alpha_outside)


Boundary: TypeAlias = WallTemperature | WallFlux | Surroundings
