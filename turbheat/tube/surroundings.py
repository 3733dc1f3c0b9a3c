"""A tube in another fluid at T_∞. The heat passes through resistances in series:

    1/U = 1/α + R + (P/P_o)/α_o          α_o = max(Nu_forced, Nu_free) λ/D + α_r

    R    fouling, the wall and insulation    P_o, D  the outer perimeter and diameter
    α_o  the coefficient outside             α_r     that of radiation

α_o depends on the temperature T_s of the outer surface, which Newton's method finds from the balance there:

    (T − T_s)/(1/α + R) = (P_o/P) α_o (T_s − T_∞)
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from turbheat import criteria, outside
from turbheat.base.arguments import Floats
from turbheat.convection.medium import Medium
from turbheat.convection.sections import Section
from turbheat.tube.boundaries import Approached, WallState

DENSEST_WATER = 277.13  # K


class OuterFilm(NamedTuple):
    """Convection and radiation outside, with properties at the film temperature."""

    re: Floats
    ra: Floats
    pr: Floats
    k: Floats
    forced: Floats  # Nu of the cross-flow
    free: Floats  # Nu in a still fluid
    convection: Floats  # W/(m²·K), by the larger of the two
    radiation: Floats  # W/(m²·K)


@dataclass(frozen=True)
class OutsideFluid:
    medium: Medium
    velocity: Floats  # across the tube
    emissivity: Floats

    def film(self, t_surface: Floats, t_outside: Floats, diameter: Floats) -> OuterFilm:
        t_film = (t_surface + t_outside) / 2
        fluid = self.medium.near(t_film)
        buoyancy = np.abs(self.medium.expansion(t_film) * (t_surface - t_outside))  # Δρ/ρ across the film
        buoyancy = buoyancy + self.density_peak(t_surface, t_outside)
        re = criteria.reynolds(fluid.rho, self.velocity, diameter, fluid.mu)
        ra = criteria.grashof(buoyancy, 1, diameter, fluid.mu / fluid.rho) * fluid.pr
        forced, free = outside.churchill_bernstein.formula(re, fluid.pr), outside.churchill_chu.formula(ra, fluid.pr)
        radiation = outside.radiation.formula(self.emissivity, t_surface, t_outside)
        convection = np.maximum(forced, free) * fluid.k / diameter
        return OuterFilm(re, ra, fluid.pr, fluid.k, forced, free, convection, radiation)

    def density_peak(self, t_surface: Floats, t_outside: Floats) -> Floats:
        """How much denser than at both of its sides the film is inside, as Δρ/ρ. Only water near 4 °C has such a peak.

        β at the film temperature may then be zero, though the film still sinks.
        """
        colder, warmer = np.minimum(t_surface, t_outside), np.maximum(t_surface, t_outside)
        if self.medium.is_gas or np.all(colder > DENSEST_WATER):
            return 0.0
        densest = np.clip(DENSEST_WATER, colder, warmer)
        peak, cold, warm = (self.medium.near(each).rho for each in (densest, colder, warmer))
        return np.maximum(1 - np.maximum(cold, warm) / peak, 0)


@dataclass(frozen=True)
class Surroundings(Approached):
    outside: OutsideFluid | Floats  # or α_o itself

    def outer_diameter(self, section: Section) -> Floats:
        """That of the round tube with the same outer perimeter."""
        return self.barrier.outer_perimeter(section) / math.pi

    def area_ratio(self, section: Section) -> Floats:
        """P/P_o."""
        return section.perimeter / self.barrier.outer_perimeter(section)

    def first_guess(self, t_bulk: Floats) -> WallState:
        return WallState(t_bulk, (t_bulk + self.temperature) / 2)

    def state(self, t_bulk: Floats, alpha: Floats, section: Section, before: WallState) -> WallState:
        inner = 1 / alpha + sum(self._barrier_resistances(section, before).values())
        ratio, t_surface = self.area_ratio(section), before.t_surface
        alpha_outside, slope = self._outside(t_surface, section)
        imbalance = (t_bulk - t_surface) / inner - alpha_outside * (t_surface - self.temperature) / ratio
        t_surface = t_surface + imbalance / (1 / inner + slope / ratio)
        t_surface = np.clip(t_surface, np.minimum(t_bulk, self.temperature), np.maximum(t_bulk, self.temperature))
        u = 1 / (inner + ratio / alpha_outside)
        flux = u * (self.temperature - t_bulk)
        return WallState(t_bulk + flux / alpha, t_surface, flux, u, alpha_outside, 1 / u - 1 / alpha)

    def resistances(self, section: Section, state: WallState) -> dict[str, Floats]:
        assert state.alpha_outside is not None
        return {**self._barrier_resistances(section, state), "outside": self.area_ratio(section) / state.alpha_outside}

    def _barrier_resistances(self, section: Section, state: WallState) -> dict[str, Floats]:
        """An insulant conducts better the hotter it is."""
        return self.barrier.at(section, state.t_wall, state.t_surface).resistances(section)

    def _outside(self, t_surface: Floats, section: Section) -> tuple[Floats, Floats]:
        """α_o, and the derivative of α_o (T_s − T_∞) by T_s."""
        if not isinstance(self.outside, OutsideFluid):
            return self.outside, self.outside
        film = self.outside.film(t_surface, self.temperature, self.outer_diameter(section))
        # Free convection's flux goes as about ΔT^1.3, and radiation's as T_s⁴.
        slope = film.convection * np.where(film.free > film.forced, 1.3, 1)
        slope = slope + outside.radiation.formula(self.outside.emissivity, t_surface, t_surface)
        return film.convection + film.radiation, slope
