"""The film on a passage's wall: Nu of each regime, and the rule that joins them through the transition.

Nu = (1 − γ) Nu_laminar(min(Re, 2300)) + γ Nu_turbulent(max(Re, 4000))        γ = (Re − 2300)/1700, from 0 to 1
Nu_regime = Nu_∞ F(x/d) K K_rough

Nu_∞    the law for developed flow             F          the entrance factor, a mean from the inlet
K       the correction for the wall's temperature      K_rough    that for a rough wall
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from turbheat.base.arguments import Floats
from turbheat.convection.recommend import METAL_PR, SOLVER_PR
from turbheat.fluids import Properties

NO_VALUE = 1e-9  # stands for the Nu of a chosen law that has none, so that a search can go on


class Ratios(NamedTuple):
    """Of the bulk's value to the wall's."""

    viscosity: Floats = 1.0
    prandtl: Floats = 1.0
    temperature: Floats = 1.0


class Regime(NamedTuple):
    """Laminar or turbulent flow, as one end of the transition rule."""

    re: Floats
    plain: Floats  # Nu_∞
    entrance: Callable[[Floats], Floats]  # F, at x diameters
    correction: Floats = 1.0  # K
    roughness: Floats = 1.0  # K_rough
    # Only where a laminar liquid is followed along a round tube: the factor on f for its viscosity, and the pressure
    # that its changed velocity profile has cost so far, in ρ ū²/2.
    friction: Floats | None = None
    momentum: Floats = 0.0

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
    weight: Floats  # γ
    laminar: Regime
    turbulent: Regime
    has_floor: bool  # whether laminar flow can beat the turbulent law, as in a narrow duct or at a sharp inlet
    x: Floats | None = None  # diameters from the inlet, unless the film stands for the whole tube

    @property
    def developed(self) -> Floats:
        """Nu without the entrance factor."""
        return self._joined(self.laminar.developed, self.turbulent.developed)

    @property
    def correction(self) -> Floats:
        """K, weighted between the regimes."""
        return (1 - self.weight) * self.laminar.correction + self.weight * self.turbulent.correction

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
