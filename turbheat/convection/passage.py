"""A fluid that flows through a section: its film on the wall, and its loss of pressure. In SI and kelvin.

    Re = ṁ d/(A μ)        α = Nu λ/d        Δp = ∫ f ρ ū²/(2 d) dx + K ρ ū²/2 + (ṁ/A)² (1/ρ_out − 1/ρ_in)

    d    the hydraulic diameter    f    Darcy's friction factor    K    the cost of changing the velocity profile

A film is either the textbook's, which stands for the whole tube, or that at one place `x`. Only the second knows how
thick the thermal layer is, and what lies beyond the wall.

Numbers broadcast. A last axis runs along the tube, and any axes before it run over cases.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Literal

import numpy as np

from turbheat import correction, entrance
from turbheat.base import viscous_layer
from turbheat.base.arguments import Array, Floats, Wall
from turbheat.base.methods import Method
from turbheat.convection.conjugate import Beyond, between_walls
from turbheat.convection.film import ABSENT, NO_VALUE, Film, Ratios, Regime, ordinary_share
from turbheat.convection.medium import Medium
from turbheat.convection.recommend import SOLVER_PR
from turbheat.convection.sections import Round, Section
from turbheat.fluids import Properties
from turbheat.friction import RE_LAMINAR, RE_TURBULENT, turbulent_weight
from turbheat.solvers.developing import factors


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
    inlet: str | None = None  # one of `factors.INLETS`. None: the handbook's entrance factors

    @property
    def has_own_correction(self) -> bool:
        return bool(self.law and {"viscosity_ratio", "prandtl_ratio"} & self.law.signature.parameters.keys())

    @property
    def joins_regimes(self) -> bool:
        """Whether the transition rule applies. A chosen law for turbulent flow is taken as it is, at any Re."""
        return self.law is None or self.law_only_if_turbulent or self.law.regime in ("laminar", "transitional")

    @property
    def laminar_inlet(self) -> str:
        """The velocity profile with which a laminar flow enters: "developed" or "uniform"."""
        is_uniform = self.entrance == "combined" if self.inlet is None else self.inlet != "developed"
        return "uniform" if is_uniform and self.entrance != "none" else "developed"

    @property
    def relative(self) -> Floats:
        """The roughness in hydraulic diameters."""
        return np.minimum(self.roughness / self.section.hydraulic_diameter, 0.5)

    def reynolds(self, fluid: Properties) -> Floats:
        return self.flow * self.section.hydraulic_diameter / (self.section.area * fluid.mu)

    def velocity(self, fluid: Properties) -> Floats:
        return self.flow / (fluid.rho * self.section.area)

    def dynamic_pressure(self, fluid: Properties) -> Floats:
        return fluid.rho * self.velocity(fluid) ** 2 / 2

    def ratios(self, fluid: Properties, t_bulk: Floats, t_wall: Floats) -> Ratios:
        if self.mu_wall is not None:
            return Ratios(fluid.mu / self.mu_wall, fluid.mu / self.mu_wall)
        at_wall = self.medium.near(t_wall)
        kelvin = np.maximum(t_bulk, 1) / np.maximum(t_wall, 1)
        return Ratios(fluid.mu / at_wall.mu, fluid.pr / at_wall.pr, kelvin if self.medium.is_gas else 1.0)

    def corrections(self, pr: Floats, ratios: Ratios) -> tuple[Floats, Floats]:
        """The published factors on Nu for the wall's temperature, in laminar and in turbulent flow."""
        if self.medium.is_gas:
            return 1.0, correction.gas.formula(ratios.temperature)
        share = ordinary_share(pr)
        return correction.laminar.formula(ratios.viscosity) ** share, correction.liquid.formula(ratios.prandtl) ** share

    def film(
        self,
        fluid: Properties,
        t_bulk: Floats,
        t_wall: Floats,
        wall: Wall,
        heating: Array | bool,
        x: Floats | None = None,
        beyond: Beyond | None = None,
    ) -> Film:
        """The film of a bulk whose properties are `fluid`: at `x` diameters, or else the textbook's for the whole tube.

        With `x`, what lies `beyond` the wall sets its condition, in place of a uniform temperature.
        """
        re, pr = self.reynolds(fluid), fluid.pr
        ratios = self.ratios(fluid, t_bulk, t_wall) if self.corrected or self.has_own_correction else Ratios()
        if self.law is entrance.sieder_tate_laminar:
            return Film(fluid, re, pr, ratios, 0.0, _sieder_tate(re, pr, ratios), ABSENT, False, x)

        def at_the_wall(regime: Callable[[Wall], Regime], feels_wall: object) -> Regime:
            found = regime(wall)
            if x is None or beyond is None or not feels_wall:
                return found
            d = self.section.hydraulic_diameter
            alpha = found.developed * entrance.local_from_mean(found.entrance, x) * fluid.k / d
            ntu = alpha * self.section.perimeter * x * d / (self.flow * fluid.cp)
            return between_walls(found, regime("flux"), beyond.flux_share(alpha, ntu))

        weight = turbulent_weight(re) if self.joins_regimes else 1.0
        has_uneven_regimes = (self.entrance == "combined" and self.inlet is None) or not isinstance(self.section, Round)
        has_floor, laminar, turbulent = self.law is None and has_uneven_regimes, ABSENT, ABSENT
        published = self.corrections(pr, ratios) if self.corrected else (1.0, 1.0)
        if has_floor or np.any(weight < 1):
            regime = partial(self._laminar, np.minimum(re, RE_LAMINAR), pr, published[0])
            if x is not None and isinstance(self.section, Round) and self.entrance != "none" and not self.medium.is_gas:
                regime = partial(self._laminar_liquid, fluid, (t_bulk + t_wall) / 2, ratios, x)
            laminar = at_the_wall(regime, np.any(weight < 1))
        if np.any(weight > 0):
            turbulent_re = np.maximum(re, RE_TURBULENT) if self.joins_regimes else re
            factor = 1.0 if self.has_own_correction else published[1]
            regime = partial(self._turbulent, turbulent_re, pr, heating, ratios, factor)
            turbulent = at_the_wall(regime, self.law is None and np.any(pr < SOLVER_PR))
        return Film(fluid, re, pr, ratios, weight, laminar, turbulent, has_floor, x)

    def _laminar(self, re: Floats, pr: Floats, factor: Floats, wall: Wall) -> Regime:
        """By the handbook's laws, or in a round tube with a given inlet by the solver's entrance."""
        section, arguments = self.section, {"re": re, "pr": pr, "wall": wall, **self.section.proportions}
        plain, is_round = section.laminar_law.bare(**arguments), isinstance(section, Round)

        def entrance_factor(x: Floats) -> Floats:
            if self.entrance == "none":
                return 1.0
            if is_round and self.inlet:
                return factors.laminar_factors(re, pr, x, wall, self.laminar_inlet).mean
            if is_round and self.laminar_inlet == "uniform":
                return entrance.combined.formula(re, pr, x, wall) / plain
            thermal = section.entrance_law(wall).bare(x=x, **arguments)
            if self.laminar_inlet == "uniform":
                return np.cbrt(thermal**3 + entrance.developing_velocity(pr, re * pr / x, wall) ** 3) / plain
            return thermal / plain

        return Regime(re, plain, entrance_factor, factor)

    def _laminar_liquid(self, fluid: Properties, t_film: Floats, ratios: Ratios, x: Floats, wall: Wall) -> Regime:
        """At one place in a round tube: the solver's entrance, and its effect of a viscosity that varies."""
        re, pr, inlet = np.minimum(self.reynolds(fluid), RE_LAMINAR), fluid.pr, self.laminar_inlet
        plain = self.section.laminar_law.bare(re=re, pr=pr, wall=wall)
        regime = Regime(re, plain, lambda x: factors.laminar_factors(re, pr, x, wall, inlet).mean)
        if not self.corrected:
            return regime
        middle, share = self.medium.near(t_film), ordinary_share(pr)
        film_ratio = fluid.mu / middle.mu if self.mu_wall is None else np.sqrt(ratios.viscosity)
        place = viscous_layer.Place(x / re, pr, ratios.viscosity, film_ratio, fluid.k / middle.k)
        fits = viscous_layer.constants(wall, inlet)
        friction, momentum = viscous_layer.friction(place, fits["friction"])
        factor = viscous_layer.nusselt(place, fits["nusselt"]) ** share
        return regime._replace(correction=factor, friction=friction, momentum=momentum)

    def _turbulent(
        self, re: Floats, pr: Floats, heating: Array | bool, ratios: Ratios, factor: Floats, wall: Wall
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

        def entrance_factor(x: Floats) -> Floats:
            if self.entrance == "none":
                return 1.0
            if self.inlet:
                return factors.turbulent_factors(np.maximum(re, RE_TURBULENT), pr, x, wall, self.inlet).mean
            usual = entrance.length_factor.formula(re, x)
            if np.all(share == 1):
                return usual
            return share * usual + (1 - share) * entrance.metal_factor.formula(re, pr, x, wall)

        return Regime(re, plain, entrance_factor, factor, gain)

    def plain_friction(self, re: Floats) -> Floats:
        """Darcy's f of developed flow with constant properties."""
        return self.section.friction_law.bare(re=re, roughness=self.relative, **self.section.proportions)

    def friction(self, film: Film) -> Floats:
        """Darcy's f, with a liquid's correction for the wall's temperature, which fades as the wall gets rough."""
        darcy = self.plain_friction(film.re)
        if not self.corrected or self.medium.is_gas:
            return darcy
        weight, ratio = turbulent_weight(film.re), film.ratios.viscosity
        factor = correction.friction.formula(film.re, ratio)
        if film.laminar.friction is not None:
            factor = film.laminar.friction ** (1 - weight) * correction.friction.formula(RE_TURBULENT, ratio) ** weight
        return darcy * factor ** (1 - weight * correction.rough_weight(film.re, self.relative, darcy))

    def gradient(self, film: Film) -> Floats:
        """The loss of pressure to friction, in Pa/m."""
        return self.friction(film) * self.dynamic_pressure(film.fluid) / self.section.hydraulic_diameter

    def profile_drop(self, film: Film) -> Floats:
        """K ρ ū²/2 from the inlet to the film's place, in Pa. The textbook's film has none.

        K is that of a velocity that develops, where that was asked for, and that of a laminar liquid's viscosity.
        """
        if film.x is None:
            return 0.0
        loss = (1 - turbulent_weight(film.re)) * film.laminar.momentum
        if self.laminar_inlet == "uniform":
            loss = loss + self.entry_loss(film.re, film.x, in_turbulent_flow=self.inlet is not None)
        return loss * self.dynamic_pressure(film.fluid)

    def entry_loss(self, re: Floats, x: Floats, in_turbulent_flow: bool = True) -> Floats:
        """K = (f_app − f) x/d: what a velocity that enters uniform costs over `x` diameters, beyond developed flow's f.

        Another section gets the round tube's curve, scaled to its own final K without changing how it starts.
        """
        weight, slow, fast = turbulent_weight(re), np.minimum(re, RE_LAMINAR), np.maximum(re, RE_TURBULENT)
        scale = self.section.entry_loss_ratio
        laminar = 64 * x / (scale * slow) * (factors.laminar_friction(slow, x / scale**2).mean - 1)
        if not in_turbulent_flow:
            return (1 - weight) * laminar
        turbulent = Round.friction_law.formula(fast) * x * (factors.turbulent_friction(fast, x).mean - 1)
        return (1 - weight) * laminar + weight * turbulent

    def acceleration(self, t_in: Floats, t_out: Floats) -> Floats:
        """The pressure that it takes to speed the fluid up as it expands, in Pa."""
        inlet, outlet = self.medium.near(t_in), self.medium.near(t_out)
        return (self.flow / self.section.area) ** 2 * (1 / outlet.rho - 1 / inlet.rho)


def _sieder_tate(re: Floats, pr: Floats, ratios: Ratios) -> Regime:
    """The law is itself one for the entrance, and has its own correction."""
    return Regime(re, 3.66, lambda x: entrance.sieder_tate_laminar.formula(re, pr, x, ratios.viscosity) / 3.66)
