"""A fluid that flows through a section: its film on the wall, and its friction, at one state. In SI and kelvin.

Numbers broadcast. A last axis runs along the tube, and an axis before it may run over cases.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from turbheat import correction, entrance
from turbheat.base.arguments import Array, Floats, Wall
from turbheat.base.methods import Method
from turbheat.convection.medium import Medium
from turbheat.convection.recommend import METAL_PR, SOLVER_PR
from turbheat.convection.sections import Round, Section
from turbheat.fluids import Properties
from turbheat.friction import RE_LAMINAR, RE_TURBULENT, turbulent_weight

NO_VALUE = 1e-9  # stands for the Nu of a chosen law that has none, so that a search can go on


class Ratios(NamedTuple):
    """Of the bulk's value to the wall's."""

    viscosity: Floats = 1.0
    prandtl: Floats = 1.0
    temperature: Floats = 1.0


class Regime(NamedTuple):
    """Laminar or turbulent flow, as one end of the transition rule."""

    re: Floats
    plain: Floats  # the law's Nu for developed flow
    entrance: Callable[[Floats], Floats]  # the mean Nu over that, from the inlet to x diameters
    correction: Floats = 1.0  # for the wall's temperature
    roughness: Floats = 1.0

    @property
    def developed(self) -> Floats:
        return self.plain * self.correction * self.roughness


ABSENT = Regime(np.nan, 0.0, lambda x: 1.0)


@dataclass(frozen=True)
class Film:
    fluid: Properties
    re: Floats
    pr: Floats
    ratios: Ratios
    weight: Floats  # of the turbulent regime
    laminar: Regime
    turbulent: Regime
    has_floor: bool  # whether laminar flow can beat the turbulent law, as in a narrow duct or at a sharp inlet

    @property
    def developed(self) -> Floats:
        return self._joined(self.laminar.developed, self.turbulent.developed)

    def mean(self, x: Floats) -> Floats:
        """Nu from the inlet to `x` diameters. The transition is interpolated once, between the two means."""
        return self._joined(*(each.developed * each.entrance(x) for each in (self.laminar, self.turbulent)))

    def between(self, start: Floats, end: Floats) -> Floats:
        """The mean of the local Nu over a stretch, in diameters."""
        start = np.maximum(start, 1e-40)
        return (end * self.mean(end) - start * self.mean(start)) / (end - start)

    def _joined(self, laminar: Floats, turbulent: Floats) -> Floats:
        if self.has_floor:  # the larger of the two, without a kink that would make the local Nu jump
            larger = np.maximum(laminar, turbulent)
            turbulent = larger * (1 + (np.minimum(laminar, turbulent) / larger) ** 30) ** (1 / 30)
        return (1 - self.weight) * laminar + self.weight * turbulent


def ordinary_share(pr: Floats) -> Floats:
    """0 for a liquid metal and 1 for a gas or a liquid. Between, their entrances and corrections are blended."""
    return np.minimum(np.maximum(np.log(pr / METAL_PR) / np.log(SOLVER_PR / METAL_PR), 0), 1)


@dataclass(frozen=True)
class Passage:
    medium: Medium
    section: Section
    flow: Floats
    roughness: Floats = 0.0
    law: Method[...] | None = None  # None: the recommended one
    entrance: Literal["standard", "combined", "none"] = "standard"
    corrected: bool = True  # for the wall's temperature
    mu_wall: Floats | None = None  # of a custom fluid
    law_only_if_turbulent: bool = False  # whether laminar flow keeps its own law, though another is chosen

    @property
    def has_own_correction(self) -> bool:
        return bool(self.law and {"viscosity_ratio", "prandtl_ratio"} & self.law.signature.parameters.keys())

    @property
    def joins_regimes(self) -> bool:
        """A chosen law for turbulent flow is taken as it is, at any Re."""
        return self.law is None or self.law_only_if_turbulent or self.law.regime in ("laminar", "transitional")

    def reynolds(self, fluid: Properties) -> Floats:
        return self.flow * self.section.hydraulic_diameter / (self.section.area * fluid.mu)

    def velocity(self, fluid: Properties) -> Floats:
        return self.flow / (fluid.rho * self.section.area)

    def ratios(self, fluid: Properties, t_bulk: Floats, t_wall: Floats) -> Ratios:
        if self.mu_wall is not None:
            return Ratios(fluid.mu / self.mu_wall, fluid.mu / self.mu_wall)
        at_wall = self.medium.near(t_wall)
        kelvin = np.maximum(t_bulk, 1) / np.maximum(t_wall, 1)
        return Ratios(fluid.mu / at_wall.mu, fluid.pr / at_wall.pr, kelvin if self.medium.is_gas else 1.0)

    def corrections(self, pr: Floats, ratios: Ratios) -> tuple[Floats, Floats]:
        """The standard factors on Nu for the wall's temperature, in laminar and in turbulent flow."""
        if self.medium.is_gas:
            return 1.0, correction.gas.formula(ratios.temperature)
        share = ordinary_share(pr)
        return correction.laminar.formula(ratios.viscosity) ** share, correction.liquid.formula(ratios.prandtl) ** share

    def film(self, fluid: Properties, t_bulk: Floats, t_wall: Floats, wall: Wall, heating: Array | bool) -> Film:
        """`fluid` holds the properties at `t_bulk`."""
        re, pr = self.reynolds(fluid), fluid.pr
        ratios = self.ratios(fluid, t_bulk, t_wall) if self.corrected or self.has_own_correction else Ratios()
        if self.law is entrance.sieder_tate_laminar:
            return Film(fluid, re, pr, ratios, 0.0, self._sieder_tate(re, pr, ratios), ABSENT, has_floor=False)

        factors = self.corrections(pr, ratios) if self.corrected else (1.0, 1.0)
        weight = turbulent_weight(re) if self.joins_regimes else 1.0
        has_floor = self.law is None and (self.entrance == "combined" or not isinstance(self.section, Round))
        laminar = turbulent = ABSENT
        if has_floor or np.any(weight < 1):
            laminar = self._laminar(np.minimum(re, RE_LAMINAR), pr, wall, factors[0])
        if np.any(weight > 0):
            turbulent_re = np.maximum(re, RE_TURBULENT) if self.joins_regimes else re
            turbulent = self._turbulent(
                turbulent_re, pr, wall, heating, ratios, 1.0 if self.has_own_correction else factors[1]
            )
        return Film(fluid, re, pr, ratios, weight, laminar, turbulent, has_floor)

    def _laminar(self, re: Floats, pr: Floats, wall: Wall, factor: Floats) -> Regime:
        section = self.section
        arguments = {"re": re, "pr": pr, "wall": wall, **section.proportions}
        plain = section.laminar_law.bare(**arguments)

        def entry(x: Floats) -> Floats:
            if self.entrance == "none":
                return 1.0
            if self.entrance == "combined" and isinstance(section, Round):
                return entrance.combined.formula(re, pr, x, wall) / plain
            thermal = section.entrance_law(wall).bare(x=x, **arguments)
            if self.entrance == "combined":
                return np.cbrt(thermal**3 + entrance.developing_velocity(pr, re * pr / x, wall) ** 3) / plain
            return thermal / plain

        return Regime(re, plain, entry, factor)

    def _sieder_tate(self, re: Floats, pr: Floats, ratios: Ratios) -> Regime:
        """The law is itself one for the entrance, and has its own correction."""
        return Regime(re, 3.66, lambda x: entrance.sieder_tate_laminar.formula(re, pr, x, ratios.viscosity) / 3.66)

    def _turbulent(
        self, re: Floats, pr: Floats, wall: Wall, heating: Array | bool, ratios: Ratios, factor: Floats
    ) -> Regime:
        if self.law is None:
            plain = self.section.turbulent(re, pr, wall)
        else:
            own = {"viscosity_ratio": ratios.viscosity, "prandtl_ratio": ratios.prandtl}
            with np.errstate(all="ignore"):
                plain = np.fmax(self.law.bare(re=re, pr=pr, wall=wall, heating=heating, **own), NO_VALUE)
        share, gain = ordinary_share(pr), np.array(1.0)
        if np.any(self.roughness > 0):
            rough = correction.rough.formula(np.maximum(re, RE_TURBULENT), np.maximum(pr, SOLVER_PR), self.relative)
            gain = np.asarray(rough**share)

        def entry(x: Floats) -> Floats:
            if self.entrance == "none":
                return 1.0
            usual = entrance.length_factor.formula(re, x)
            if np.all(share == 1):
                return usual
            return share * usual + (1 - share) * entrance.metal_factor.formula(re, pr, x, wall)

        return Regime(re, plain, entry, factor, gain)

    @property
    def relative(self) -> Floats:
        """The roughness in hydraulic diameters."""
        return np.minimum(self.roughness / self.section.hydraulic_diameter, 0.5)

    def plain_friction(self, re: Floats) -> Floats:
        return self.section.friction_law.bare(re=re, roughness=self.relative, **self.section.proportions)

    def friction(self, film: Film) -> Floats:
        """Darcy's f, with a liquid's correction for the wall's temperature, which fades as the wall gets rough."""
        darcy = self.plain_friction(film.re)
        if not self.corrected or self.medium.is_gas:
            return darcy
        rough = turbulent_weight(film.re) * correction.rough_weight(film.re, self.relative, darcy)
        return darcy * correction.friction.formula(film.re, film.ratios.viscosity) ** (1 - rough)

    def gradient(self, film: Film) -> Floats:
        """The loss of pressure to friction, in Pa/m."""
        dynamic_pressure = film.fluid.rho * self.velocity(film.fluid) ** 2 / 2
        return self.friction(film) * dynamic_pressure / self.section.hydraulic_diameter

    def acceleration(self, t_in: Floats, t_out: Floats) -> Floats:
        """The pressure that it takes to speed the fluid up as it expands."""
        inlet, outlet = self.medium.near(t_in), self.medium.near(t_out)
        return (self.flow / self.section.area) ** 2 * (1 / outlet.rho - 1 / inlet.rho)
