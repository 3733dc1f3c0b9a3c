"""The layers next to the wall of a smooth pipe, by the law of the wall.

    u* = √(τ_w/ρ) = ū √(f/8)        y⁺ = y u*/ν        u⁺ = u/u*        T⁺ = (T_w − T) ρ c_p u*/q_w

f is Colebrook's, and the radius stands for the thickness of the boundary layer.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from turbheat import friction, wall
from turbheat.base.arguments import Array, Floats
from turbheat.base.messages import Guard
from turbheat.base.methods import Condition, Estimate
from turbheat.convection import guards
from turbheat.developed.solution import DevelopedSolution


@dataclass(frozen=True, eq=False)
class WallLayer:
    """The wall's layers in a developed `flow`. An `Estimate` has a `value`, and `in_range`."""

    flow: DevelopedSolution  # from `developed.solve`

    @cached_property
    def darcy(self) -> Estimate:
        """Darcy's f, by Colebrook."""
        return friction.colebrook.estimate(self.flow.re)

    @cached_property
    def friction_velocity(self) -> Array:
        """u*/ū."""
        return np.asarray(np.sqrt(self.darcy.value / 8))

    @cached_property
    def re_tau(self) -> Array:
        """The radius in wall units."""
        return self.friction_velocity * self.flow.re / 2

    @property
    def sublayer_thickness(self) -> Array:
        """That of the viscous sublayer, in radii."""
        return wall.VISCOUS_EDGE / self.re_tau

    @property
    def conduction_thickness(self) -> Array:
        """In radii, to where the two branches of the thermal law of the wall cross; NaN in a liquid metal."""
        return wall.conduction_edge(self.flow.pr) / self.re_tau

    @property
    def wall_shear(self) -> Floats | None:
        """τ_w in Pa, if the flow has a fluid."""
        if self.flow.properties is None or self.flow.velocity is None:
            return None
        return self.flow.properties.rho * (self.friction_velocity * self.flow.velocity) ** 2

    @property
    def two_layer_nusselt(self) -> Estimate:
        """Nu by Farakhov and Laptev's eq. 1. With ρ c_p = 1 and u* in units of ū, their α is the Stanton number."""
        re, pr, shear = self.flow.re, self.flow.pr, np.minimum(self.friction_velocity, 1e4)
        stanton = wall.farakhov_laptev.estimate(1, 1, pr, shear, self.re_tau)
        return Estimate(stanton.method, stanton.arguments, stanton.value * re * pr, self.darcy)

    def holds(self, y_plus: Floats) -> Condition:
        """Return whether the law of the wall holds at `y_plus`."""
        inside = (y_plus <= wall.OUTER_LAYER * self.re_tau) & (self.flow.re >= friction.RE_TURBULENT)
        return Condition(np.asarray(inside), "The law of the wall is for turbulent flow, within a fifth of the radius.")

    def u_plus(self, y_plus: Floats) -> Estimate:
        """Return u⁺ at `y_plus`, by Spalding."""
        return wall.spalding.estimate(y_plus).given(self.holds(y_plus))

    def t_plus(self, y_plus: Floats) -> Estimate:
        """Return T⁺ at `y_plus`, by Kader."""
        return wall.kader.estimate(y_plus, self.flow.pr).given(self.holds(y_plus))

    def eddy_viscosity(self, y_plus: Floats) -> Estimate:
        """Return ε_M/ν at `y_plus`."""
        return wall.eddy_viscosity.estimate(y_plus).given(self.holds(y_plus))

    def mixing_length(self, y_plus: Floats) -> Array:
        """Return ℓ⁺ at `y_plus`. It levels off in the outer layer."""
        return np.asarray(np.minimum(wall.mixing_length.estimate(y_plus).value, wall.OUTER_MIXING_LENGTH * self.re_tau))

    def guards(self, y_plus: Floats) -> list[Guard]:
        """Return the warnings for a reading at `y_plus`."""
        past_the_axis = Guard(y_plus > self.re_tau, "This y⁺ is past the axis, at {radius:.3}.", radius=self.re_tau)
        return [*guards.laminar(self.flow.re, "and has no such layers"), past_the_axis]
