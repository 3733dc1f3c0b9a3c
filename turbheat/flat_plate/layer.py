"""The boundary layer on a plate, without dimensions: which law holds where, and its means over the plate.

x is the distance from the leading edge over the plate's length. Every number may be an array.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from turbheat import plate
from turbheat.base.arguments import Array, Floats, Wall
from turbheat.base.methods import AllOf, Basis, Condition, Estimate, Method, Piecewise
from turbheat.base.quadrature import unit_integral

RECOMMENDED = "recommended"
LAWS = {law.name: law for law in plate.LOCAL_LAWS}

# Below the first Pr only the laws for a low Pr hold, and above the second the laminar law and the two log laws do.
PR_METAL, PR_LOG_LAW = 0.5, 0.6
_CONDUCTED = 3.64  # δ_t √Pe_x/x in a stream that slips over the wall: erf(3.64/2) = 0.99
_NEVER = 1e20  # a transition that no plate reaches
_NODES = 40  # for each stretch: within 1e-6, or 1e-4 with a gradual transition or an unheated start
_CROWDING = 6  # x goes as this power of the nodes, which removes the poles at the leading edge and the heater's


def is_gradual(law: Method[...]) -> bool:
    """Whether a law has its own laminar part and transition. The others are for a turbulent layer alone."""
    return not {"re_transition", "re_turbulent"}.isdisjoint(law.signature.parameters)


def laminar_ahead_of(law: Method[...]) -> Method[...]:
    """The law for the laminar stretch, where a turbulent one takes over suddenly."""
    return plate.laminar_any if law is plate.low_prandtl else plate.laminar


def _only_where(applies: Array | bool, basis: Basis) -> Condition:
    return Condition(np.logical_not(applies) | basis.in_range, basis.reason)


class Factors(NamedTuple):
    """What a liquid's varying properties do to the laws, where those take the stream's properties."""

    heat_laminar: Floats = 1.0
    heat_turbulent: Floats = 1.0
    friction_laminar: Floats = 1.0
    friction_turbulent: Floats = 1.0
    thickness: Floats = 1.0  # of the laminar layer, like the next
    thermal_thickness: Floats = 1.0


@dataclass(frozen=True)
class Layer:
    """Re is on the plate's length."""

    re: Floats
    pr: Floats
    re_transition: Floats
    wall: Wall
    law: str = RECOMMENDED
    unheated: Floats = 0.0  # x₀/L
    factors: Factors | None = None  # None: the properties are taken as constant

    @property
    def transition(self) -> Floats:
        """Its place, which is past 1 where the layer is laminar to the end."""
        return self.re_transition / self.re

    @property
    def ends_laminar(self) -> Array:
        return np.asarray(self.re < self.re_transition)

    @cached_property
    def shares(self) -> dict[Method[...], Floats]:
        """The laws in use, with their weights. The recommendation changes law without a jump."""
        if self.law != RECOMMENDED:
            return {LAWS[self.law]: 1.0}
        share = np.clip((self.pr - PR_METAL) / (PR_LOG_LAW - PR_METAL), 0, 1)
        both: dict[Method[...], Floats] = {plate.low_prandtl: 1 - share, plate.log_law: share}
        return {law: weight for law, weight in both.items() if np.any(weight)}

    @property
    def main_law(self) -> Method[...]:
        """The law by which a single case goes."""
        return next(iter(self.shares))

    @property
    def end_law(self) -> Method[...]:
        """That which gives a single case's Nu at its end."""
        return laminar_ahead_of(self.main_law) if self.ends_laminar and not self.gradual else self.main_law

    @property
    def gradual(self) -> bool:
        return is_gradual(self.main_law)

    @property
    def friction_law(self) -> Method[...]:
        """The textbooks' law for heat comes with their law for friction."""
        return plate.friction_fifth if self.law == plate.textbook.name else plate.friction_log

    def estimate(self, law: Method[...], re: Floats) -> Estimate:
        """Any of the plate's laws at some Re_x, under this layer's conditions."""
        turn = self.re_transition
        return law.estimate_from(re=re, pr=self.pr, wall=self.wall, re_transition=turn, re_turbulent=turn)

    def joined(self, laminar: Method[...], turbulent: Method[...], re: Floats) -> Piecewise:
        ahead = np.asarray(re < self.re_transition)
        return Piecewise(ahead, self.estimate(laminar, re), self.estimate(turbulent, re))

    @property
    def method(self) -> Array:
        """The name of the law that gives the local Nu at the end."""
        names = np.array("")
        for law, leads in self._leading():
            names = np.where(
                leads, np.where(self.ends_laminar & (not is_gradual(law)), laminar_ahead_of(law).name, law.name), names
            )
        return names

    @cached_property
    def friction_basis(self) -> Basis:
        """The range of the law for friction at the end, and of the laminar stretch ahead of it."""
        ahead = self.estimate(plate.friction_laminar, np.minimum(self.re, self.re_transition))
        return AllOf((self.joined(plate.friction_laminar, self.friction_law, self.re), ahead))

    @cached_property
    def local_basis(self) -> Basis:
        """The range of the law that applies at the end."""
        parts: list[Basis] = []
        for law, leads in self._leading():
            estimate = (
                self.estimate(law, self.re) if is_gradual(law) else self.joined(laminar_ahead_of(law), law, self.re)
            )
            parts.append(_only_where(leads, estimate))
        holds = np.equal(self.unheated, 0) | (self.pr >= PR_LOG_LAW)
        return AllOf((*parts, Condition(holds, "The factors for an unheated start are not for liquid metals.")))

    @cached_property
    def mean_basis(self) -> Basis:
        """That of the local law, and of the laminar stretch ahead of it."""
        turn = np.minimum(self.re, self.re_transition)
        sudden = [
            _only_where(leads, self.estimate(laminar_ahead_of(law), turn))
            for law, leads in self._leading()
            if not is_gradual(law)
        ]
        exists = Condition(np.isfinite(self.nu_mean), "This law has no meaningful value over a part of the plate.")
        return AllOf((self.local_basis, *sudden, exists))

    def _leading(self) -> list[tuple[Method[...], Array]]:
        """Each law in use, and the cases that go by its name and range."""
        if self.law != RECOMMENDED:
            return [(LAWS[self.law], np.array(True))]
        is_metal = np.asarray(self.pr < PR_LOG_LAW)
        return [(law, is_metal if law is plate.low_prandtl else ~is_metal) for law in self.shares]

    # Along the plate

    def nu(self, x: Floats) -> Array:
        """The local Nu_x, and NaN ahead of the heating."""
        return np.where(x > self.unheated, self._nu(x, np.subtract(x, self.unheated)), np.nan)

    def under(self, law: str) -> "Layer":
        return self if law == self.law else replace(self, law=law)

    def alpha(self, x: Floats) -> Array:
        """The local α, in units of λ/L."""
        return np.asarray(self.nu(x) / x)

    def friction(self, x: Floats) -> Array:
        """The local C_f."""
        re, factors = self.re * np.asarray(x), self.factors or Factors()
        ahead, turbulent = re < self.re_transition, self.friction_law.formula(np.maximum(re, self.re_transition))
        factor = np.where(ahead, factors.friction_laminar, factors.friction_turbulent)
        return np.where(ahead, plate.friction_laminar.formula(re), turbulent) * np.where(x > self.unheated, factor, 1)

    def thickness(self, x: Floats) -> Array:
        """δ/L."""
        re = self.re * np.asarray(x)
        laminar = plate.thickness_laminar.formula(re) * (self.factors or Factors()).thickness
        return x * np.where(re < self.re_transition, laminar, plate.thickness.formula(re))

    def thermal_thickness(self, x: Floats) -> Array:
        """δ_t/L. Eddies make it about δ, and in a liquid metal conduction alone takes it further."""
        re, cold = self.re * np.asarray(x), np.minimum(self.unheated / np.asarray(x), 1)
        laminar = plate.thermal_thickness_laminar.formula(re, self.pr) * (self.factors or Factors()).thermal_thickness
        # The powers of x₀/x are those of the integral method that gives the factors for an unheated start.
        turbulent = plate.thickness.formula(re) * (1 - cold**0.9) ** (7 / 9)
        carried = np.where(re < self.re_transition, laminar * np.cbrt(1 - cold**0.75), turbulent)
        return x * np.maximum(carried, _CONDUCTED * np.sqrt((1 - cold) / (re * self.pr)))

    def turbulence(self, x: Floats) -> Array:
        """From 0 where a single case's layer is laminar to 1 where it is turbulent."""
        with np.errstate(all="ignore"):
            return self._turbulence(self.main_law, self.re * np.asarray(x))

    def _formula(self, law: Method[...], re: Floats, turn: Floats) -> Array:
        """Nu_x of a plate that is heated from its leading edge. It skips the checks, being called at many nodes."""
        if is_gradual(law):
            return np.asarray(law.formula(re, self.pr, turn, self.wall))
        nu = np.where(
            re < turn, *(each.bare(re=re, pr=self.pr, wall=self.wall) for each in (laminar_ahead_of(law), law))
        )
        return np.where(nu > 0, nu, np.nan)

    def _turbulence(self, law: Method[...], re: Floats) -> Array:
        if not is_gradual(law):
            return np.where(re < self.re_transition, 0.0, 1.0)
        return np.asarray(1 - self._laminar_share(law, re) ** 2)

    def _laminar_share(self, law: Method[...], re: Floats) -> Array:
        """The Nu_x of a layer that stayed laminar, over this one's."""
        return np.asarray(np.minimum(self._formula(law, re, _NEVER) / self._formula(law, re, self.re_transition), 1))

    def _nu(self, x: Floats, heated: Floats, floor: bool = True) -> Array:
        """`heated` is x − x₀, given apart because the subtraction would lose it close to x₀."""
        re, total = self.re * np.asarray(x), np.zeros(())
        with np.errstate(all="ignore"):
            for law, weight in self.shares.items():
                nu = self._formula(law, re, self.re_transition)
                if law is plate.churchill and not floor:
                    nu = nu - plate.CHURCHILL_FLOOR
                if np.any(self.unheated):
                    nu = nu * self._unheated_factor(law, re, np.clip(heated / x, 1e-30, 1))
                if self.factors:
                    turbulence = self._turbulence(law, re)
                    nu = nu * self.factors.heat_laminar ** (1 - turbulence) * self.factors.heat_turbulent**turbulence
                total = total + np.where(weight > 0, weight * nu, 0)
        return total

    def _unheated_factor(self, law: Method[...], re: Floats, heated_share: Floats) -> Array:
        laminar = plate.unheated_laminar.formula(heated_share, self.wall)
        turbulent, turbulence = plate.unheated_turbulent.formula(heated_share), self._turbulence(law, re)
        # Just past x₀ the turbulent formula falls below the laminar one, though turbulence can only add to the heat.
        least = laminar * self._laminar_share(law, re)
        return np.asarray(np.maximum(laminar ** (1 - turbulence) * turbulent**turbulence, least))

    @property
    def end_factor(self) -> Floats:
        """What the unheated start does to the local Nu at the end."""
        if not np.any(self.unheated):
            return 1.0
        return self.nu(1.0) / replace(self, unheated=0.0).nu(1.0)

    # Over the plate

    @cached_property
    def nu_mean(self) -> Array:
        """ᾱL/λ, where ᾱ is the mean flux over the mean excess temperature of the heated part."""
        if self.wall == "flux":
            return np.asarray(1 / self.mean_of(np.reciprocal))
        # The floor of Churchill's law has no integral from the leading edge. As in his own mean, it is added once.
        integral = self._integral(lambda layer, x, dx: layer._nu(x, dx, floor=False) / x)
        return np.asarray(
            integral / (1 - self.unheated) + plate.CHURCHILL_FLOOR * self.shares.get(plate.churchill, 0.0)
        )

    @cached_property
    def friction_mean(self) -> Array:
        """The mean C_f of the whole plate, heated or not."""

        def friction(layer: Layer) -> Array:
            return layer._integral(lambda layer, x, _: layer.friction(x))

        plain = replace(self, factors=None)
        whole = friction(replace(plain, unheated=0.0))
        return whole + friction(self) - friction(plain) if self.factors else whole

    def mean_of(self, function: Callable[..., Floats], *numbers: Floats) -> Array:
        """The mean over the heated part of function(α, *numbers), where α is the local one in units of λ/L."""
        integral = self._integral(lambda layer, x, dx, *own: function(layer._nu(x, dx) / x, *own), *numbers)
        return np.asarray(integral / (1 - self.unheated))

    @cached_property
    def alpha_least(self) -> Array:
        """The lowest local α, in units of λ/L: at the end of the plate, or of its laminar stretch."""
        turn = np.clip(self.transition * (1 - 1e-12), self.unheated, 1)
        least = np.fmin(self.alpha(1.0), self.alpha(turn))
        if any(map(is_gradual, self.shares)):
            for step in np.geomspace(0.1, 3, 35):
                least = np.fmin(least, self.alpha(np.minimum(step * self.transition, 1)))
        return np.asarray(least)

    def _integral(self, integrand: Callable[..., Floats], *numbers: Floats) -> Array:
        """∫ integrand(layer, x, x − x₀, *numbers) dx over the heated part, in stretches that meet at the transition."""

        def both(node: Array, re: Array, pr: Array, re_transition: Array, unheated: Array, *rest: Array) -> Array:
            own, factors = rest[: len(numbers)], Factors(*rest[len(numbers) :]) if self.factors else None
            layer = replace(self, re=re, pr=pr, re_transition=re_transition, unheated=unheated, factors=factors)
            turn, total = np.clip(layer.transition, unheated, 1), np.zeros((len(re), len(node)))
            for start, end in ((unheated, turn), (turn, 1)):
                if np.any(end > start):
                    step = (end - start) * node**_CROWDING
                    values = integrand(layer, start + step, start - unheated + step, *own)
                    total += np.where(end > start, values * _CROWDING * step / node, 0)
            return total

        groups = self.re, self.pr, self.re_transition, self.unheated
        # Past an unheated start, a metal's Nu leaves the laminar one with a kink, which takes more nodes.
        nodes = 2 * _NODES if plate.low_prandtl in self.shares and np.any(self.unheated) else _NODES
        return unit_integral(both, *groups, *numbers, *self.factors or (), nodes=nodes)
