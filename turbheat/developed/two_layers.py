"""Davletshin's two layers: a sublayer that only conducts, and a turbulent core."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from turbheat import pipe
from turbheat.base import two_layer
from turbheat.base.arguments import Array, Floats
from turbheat.base.methods import Estimate


class TwoLayerProfiles(NamedTuple):
    """As those of `solvers.LyonResult`."""

    y: Array
    velocity: Array
    temperature: Array
    resistance: Array
    summed_resistance: Array
    conductivity_ratio: Array
    nu: float


@dataclass(frozen=True, eq=False)
class TwoLayers:
    """Davletshin's model of the flow at `re` and `pr`. Its numbers are NaN where his sublayer would fill the pipe."""

    re: Floats  # on the diameter
    pr: Floats  # his model is for Pr of order 1

    @cached_property
    def nusselt(self) -> Estimate:
        """His Nu, as a `value` and whether it is `in_range`."""
        return pipe.davletshin.estimate(self.re, self.pr)

    @cached_property
    def thickness(self) -> Array:
        """That of the sublayer, in radii."""
        return two_layer.sublayer_thickness(self.nusselt.arguments["re"], self.nusselt.arguments["pr"])

    @property
    def share(self) -> Array:
        """The sublayer's share of the thermal resistance."""
        return np.asarray(two_layer.sublayer_resistance(self.thickness) * self.nusselt.value)

    @property
    def axis_conductivity(self) -> Array:
        """λ_t/λ on the axis."""
        return np.where(np.isnan(self.thickness), np.nan, two_layer.conductivity_ratio(self.re, self.pr, 1.0))

    @cached_property
    def profiles(self) -> TwoLayerProfiles:
        """Those of one case. Two of the distances lie astride the sublayer's edge, where the curves jump."""
        re, pr, edge = float(self.re), float(self.pr), float(self.thickness)
        y = np.concatenate([np.geomspace(min(1e-5, edge / 100), edge, 40), np.geomspace(edge * (1 + 1e-9), 1, 80)])
        summed = two_layer.cumulative_resistance(re, pr, y)
        return TwoLayerProfiles(
            y=y,
            velocity=np.asarray(two_layer.velocity(y)),
            temperature=two_layer.temperature(re, pr, y),
            resistance=two_layer.resistance(re, pr, y),
            summed_resistance=summed / summed[-1],
            conductivity_ratio=two_layer.conductivity_ratio(re, pr, y),
            nu=1 / float(summed[-1]),
        )
