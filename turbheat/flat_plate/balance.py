"""A real plate: the heat that it gives at a wall's temperature, and the temperature at which it gives a heat.

The textbook takes the properties at the film temperature, (T_∞ + T_w)/2. That serves a gas or a liquid metal, but not
a liquid whose viscosity varies across the layer. With model "along", such a liquid has the stream's properties, and

    laminar:      Nu_x and C_f from the similarity solution with varying properties
    turbulent:    Nu_x times (μ_∞/μ_w)^(1/4), and C_f times (μ_∞/μ_w)^(−1/4)

At a uniform flux, T_w in these is the mean over the heated part.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal, TypeAlias

import numpy as np

from turbheat import criteria, plate
from turbheat.base.arguments import Array, Floats, Wall
from turbheat.base.errors import InputError
from turbheat.base.messages import Message
from turbheat.convection.medium import HOTTEST, Medium
from turbheat.convection.surface import OutOfReachError, first_root, radiated, wall_range
from turbheat.flat_plate.layer import LAWS, PR_METAL, Factors, Layer
from turbheat.flat_plate.similarity import similarity
from turbheat.fluids import Properties
from turbheat.outside import STEFAN_BOLTZMANN

Model: TypeAlias = Literal["along", "hand"]


@dataclass(frozen=True, kw_only=True)
class Plate:
    """The problem, but for the wall's temperature or heat."""

    medium: Medium
    t_free: Floats
    velocity: Floats
    length: Floats
    width: Floats
    sides: Floats
    unheated: Floats
    emissivity: Floats
    wall: Wall
    re_transition: Floats
    law: str
    model: Model

    @property
    def area(self) -> Floats:
        return self.sides * self.width * self.length

    @property
    def heated_area(self) -> Floats:
        return self.sides * self.width * (self.length - self.unheated)

    @cached_property
    def stream(self) -> Properties:
        return self.medium.at(self.t_free, "temperature")

    @cached_property
    def is_viscous(self) -> bool:
        """Whether the fluid is one for which the two models differ: a named liquid, but not a metal."""
        return self.medium.is_liquid and bool(np.all(self.stream.pr > PR_METAL))

    @property
    def is_corrected(self) -> bool:
        return self.is_viscous and self.model == "along"


@dataclass(frozen=True)
class Balance:
    """A plate whose wall is at `t_wall`, on average over the heated part."""

    plate: Plate
    t_wall: Floats

    def under(self, model: Model) -> "Balance":
        """The same plate at the same temperature, by either model."""
        is_same = model == self.plate.model or not self.plate.is_viscous
        return self if is_same else Balance(replace(self.plate, model=model), self.t_wall)

    @property
    def excess(self) -> Floats:
        return self.t_wall - self.plate.t_free

    @property
    def t_props(self) -> Floats:
        return self.plate.t_free if self.plate.is_corrected else self.plate.t_free + self.excess / 2

    @cached_property
    def fluid(self) -> Properties:
        return self.plate.medium.near(self.t_props)

    @cached_property
    def viscosity_ratio(self) -> Floats:
        """μ_∞/μ_w."""
        return self.plate.stream.mu / self.plate.medium.near(self.t_wall).mu

    @cached_property
    def layer(self) -> Layer:
        problem, fluid = self.plate, self.fluid
        re = criteria.reynolds(fluid.rho, problem.velocity, problem.length, fluid.mu)
        factors = self._factors() if problem.is_corrected else None
        return Layer(
            re, fluid.pr, problem.re_transition, problem.wall, problem.law, problem.unheated / problem.length, factors
        )

    def _factors(self) -> Factors:
        exact, pr = similarity(self.plate.medium, self.plate.t_free, self.t_wall), self.fluid.pr
        turbulent = plate.viscosity_factor.formula(self.viscosity_ratio)
        return Factors(
            heat_laminar=exact.nu / plate.laminar.formula(1, pr),
            heat_turbulent=turbulent,
            friction_laminar=exact.friction / plate.friction_laminar.formula(1),
            friction_turbulent=1 / turbulent,
            thickness=exact.thickness / plate.thickness_laminar.formula(1),
            thermal_thickness=exact.thermal_thickness / plate.thermal_thickness_laminar.formula(1, pr),
        )

    @property
    def alpha_unit(self) -> Floats:
        """λ/L, the unit of the layer's α."""
        return self.fluid.k / self.plate.length

    @property
    def dynamic_pressure(self) -> Floats:
        return self.fluid.rho * self.plate.velocity**2 / 2

    @property
    def alpha_mean(self) -> Floats:
        return self.layer.nu_mean * self.alpha_unit

    @property
    def drag(self) -> Floats:
        return self.layer.friction_mean * self.dynamic_pressure * self.plate.area

    def flux_at(self, alpha: Floats, excess: Floats) -> Floats:
        """q = α (T_w − T_∞) + ε σ (T_w⁴ − T_∞⁴)."""
        return alpha * excess + radiated(self.plate.emissivity, self.plate.t_free + excess, self.plate.t_free)

    @cached_property
    def heat_flux(self) -> Floats:
        """The mean over the heated part."""
        uniform = flux = self.flux_at(self.alpha_mean, self.excess)
        if self.plate.wall == "flux" and np.any(self.plate.emissivity):
            # The hotter parts radiate more than their share, so q is scaled until the mean of T_w is the given one.
            for _ in range(6):
                found = self.flux_at(self.alpha_mean, self._mean_over_wall(flux, radiation=False))
                flux = flux * np.divide(uniform, found, out=np.ones_like(found), where=found != 0)
        return flux

    @cached_property
    def radiated_flux(self) -> Floats:
        """The part of `heat_flux` that is radiation."""
        if self.plate.wall == "flux" and np.any(self.plate.emissivity):
            return self._mean_over_wall(self.heat_flux, radiation=True)
        return radiated(self.plate.emissivity, self.t_wall, self.plate.t_free)

    def _mean_over_wall(self, flux: Floats, radiation: bool) -> Array:
        """The mean of T_w − T_∞ at a uniform flux, or of the flux that is radiated."""

        def local(alpha: Array, alpha_unit: Array, flux: Array, emissivity: Array, t_free: Array) -> Floats:
            excess = _excess(flux, alpha * alpha_unit, emissivity, t_free)
            return flux - alpha * alpha_unit * excess if radiation else excess

        return self.layer.mean_of(local, self.alpha_unit, flux, self.plate.emissivity, self.plate.t_free)

    def wall_where(self, alpha: Floats) -> Array:
        """The wall's temperature where the local α is this, or NaN if it would be below absolute zero."""
        if self.plate.wall == "temperature":
            return self.t_wall + np.zeros_like(alpha)
        t_wall = self.plate.t_free + _excess(self.heat_flux, alpha, self.plate.emissivity, self.plate.t_free)
        return np.where(t_wall > 0, t_wall, np.nan)

    @cached_property
    def t_wall_peak(self) -> Array:
        """The one furthest from the stream's."""
        return self.wall_where(self.layer.alpha_least * self.alpha_unit)


def _excess(flux: Floats, alpha: Floats, emissivity: Floats, t_free: Floats) -> Floats:
    """T_w − T_∞ from the local balance. It is convex, so Newton's steps fall to the root from any start above it."""
    if not np.any(emissivity):
        return flux / alpha
    grey = emissivity * STEFAN_BOLTZMANN
    radiating = (np.maximum(flux, 0) / np.maximum(grey, 1e-30) + t_free**4) ** 0.25
    excess = np.minimum(flux / (alpha + 4 * grey * t_free**3), radiating - t_free)
    for _ in range(7):
        t_wall = np.maximum(t_free + excess, 0)
        excess = excess - (alpha * excess + grey * (t_wall**4 - t_free**4) - flux) / (alpha + 4 * grey * t_wall**3)
    return excess


def balance_for(problem: Plate, flux: Floats, name: str) -> Balance:
    """The plate that gives this mean flux. A refusal blames the input `name`: heat_flux or power."""
    limits = wall_range(problem.medium, problem.t_free)
    try:
        found = Balance(
            problem, first_root(lambda t_wall: Balance(problem, t_wall).heat_flux, flux, problem.t_free, limits)
        )
    except OutOfReachError as error:
        if not np.isnan(error.nearest):
            raise error.of_wall(name, problem.heated_area) from None
        text = "“{title}” has no meaningful value for this plate: choose another {input.law}."
        raise InputError(Message(text, title=LAWS[problem.law].title), "law") from None
    if not np.all(found.t_wall_peak <= HOTTEST):
        limit = "below absolute zero" if np.any(flux < 0) else Message("above {top:temperature}", top=HOTTEST)
        text = "With this {name:input} the wall would go {limit}. Lessen it, or raise {input.velocity}."
        raise InputError(Message(text, name=name, limit=limit), name)
    return found
