"""The heat and the drag of a body at one velocity and one wall's temperature."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from turbheat import criteria
from turbheat.base.arguments import Floats
from turbheat.convection.surface import radiated
from turbheat.crossflow.problem import Problem
from turbheat.fluids import Properties

_TOLERANCE, _MOST_ITERATIONS = 1e-7, 30  # for a bank's outlet, in K


@dataclass(frozen=True)
class Balance:
    problem: Problem
    velocity: Floats  # of the approaching stream
    t_wall: Floats
    t_out: Floats  # past a single body, the stream's own temperature

    @classmethod
    def of(cls, problem: Problem, velocity: Floats, t_wall: Floats) -> "Balance":
        """A bank's properties depend on its outlet, which is found by repeating its energy balance."""
        balance = cls(problem, velocity, t_wall, problem.t_free)
        for _ in range(_MOST_ITERATIONS if problem.tubes else 0):
            before, balance = balance, replace(balance, t_out=balance.bulk_after(1.0))
            if np.all(np.abs(balance.t_out - before.t_out) < _TOLERANCE):
                break
        return balance

    @property
    def t_bulk(self) -> Floats:
        return (self.problem.t_free + self.t_out) / 2

    @property
    def t_props(self) -> Floats:
        return (self.t_bulk + self.t_wall) / 2 if self.problem.law.at_film else self.t_bulk

    @cached_property
    def bulk(self) -> Properties:
        return self.problem.medium.near(self.t_bulk)

    @cached_property
    def fluid(self) -> Properties:
        """The properties that the law takes."""
        return self.problem.medium.near(self.t_props) if self.problem.law.at_film else self.bulk

    @cached_property
    def at_wall(self) -> Properties:
        found, mu = self.problem.medium.near(self.t_wall), self.problem.mu_wall
        return found if mu is None else Properties.unchecked(found.rho, found.cp, found.k, mu)

    @cached_property
    def velocity_max(self) -> Floats:
        """The velocity in Re. In a bank it is that in the narrowest gap, where the gas has expanded as it warmed."""
        if (tubes := self.problem.tubes) is None:
            return self.velocity
        return self.velocity * tubes.speed_ratio * self.problem.stream.rho / self.bulk.rho

    def reynolds(self, fluid: Properties) -> Floats:
        return criteria.reynolds(fluid.rho, self.velocity_max, self.problem.diameter, fluid.mu)

    @cached_property
    def groups(self) -> dict[str, Any]:
        """The arguments of the law for Nu."""
        return self._arrangement | {
            "re": self.reynolds(self.fluid),
            "pr": self.fluid.pr,
            "prandtl_ratio": self.bulk.pr / self.at_wall.pr,
            "viscosity_ratio": self.bulk.mu / self.at_wall.mu,
        }

    @property
    def _arrangement(self) -> dict[str, Any]:
        return self.problem.tubes.arguments if self.problem.tubes else {}

    @cached_property
    def nu(self) -> Floats:
        return self.problem.law.method.bare(**self.groups)

    @property
    def alpha(self) -> Floats:
        return self.nu * self.fluid.k / self.problem.diameter

    @property
    def radiated_flux(self) -> Floats:
        return radiated(self.problem.emissivity, self.t_wall, self.problem.t_surroundings)

    @property
    def heat_flux(self) -> Floats:
        """q = α (T_w − T_∞) + ε σ (T_w⁴ − T_o⁴). In a bank the difference is the log mean, (1 − e^−NTU)/NTU of that."""
        excess = self.t_wall - self.problem.t_free
        if self.problem.tubes:
            return self.alpha * excess * -np.expm1(-self.ntu) / self.ntu
        return self.alpha * excess + self.radiated_flux

    # A bank

    @property
    def flow(self) -> Floats:
        return self.problem.stream.rho * self.velocity * self.problem.frontal_area

    @cached_property
    def mean_cp(self) -> Floats:
        return self.problem.medium.mean_cp(self.problem.t_free, self.t_out)

    @cached_property
    def ntu(self) -> Floats:
        return self.alpha * self.problem.area / (self.flow * self.mean_cp)

    def bulk_after(self, share: Floats) -> Floats:
        """T = T_w − (T_w − T_∞) exp(−NTU share), past this share of the rows."""
        return self.t_wall - (self.t_wall - self.problem.t_free) * np.exp(-self.ntu * share)

    # The drag, which takes the stream's properties whatever the law for heat

    @cached_property
    def drag_groups(self) -> dict[str, Any]:
        return self._arrangement | {"re": self.reynolds(self.bulk)}

    @cached_property
    def drag_coefficient(self) -> Floats:
        """C_D, or for a bank the ξ of one row."""
        return self.problem.body.drag_law.bare(**self.drag_groups)

    @property
    def drag_per_area(self) -> Floats:
        """C_D ρ u_∞²/2, or for a bank its pressure drop, n ξ ρ u_max²/2."""
        gaps = self.problem.tubes.gaps if self.problem.tubes else 1
        return gaps * self.drag_coefficient * self.bulk.rho * self.velocity_max**2 / 2
