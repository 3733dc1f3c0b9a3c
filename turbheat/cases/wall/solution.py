"""The physics of the `wall` view: the law of the wall in a smooth pipe."""

from dataclasses import dataclass

import numpy as np

from turbheat import friction, wall
from turbheat.base.arguments import Array, Floats
from turbheat.base.methods import Condition, Estimate
from turbheat.inputs.declared import Values
from turbheat.report.comparison import Comparison
from turbheat.report.stream import Stream


@dataclass(frozen=True)
class WallSolution:
    """Distances are in wall units."""

    stream: Stream
    laws: Comparison
    y_plus: Floats
    darcy: Estimate
    shear: Floats  # u*/ū
    radius: Floats
    conduction_edge: Floats  # NaN in a liquid metal, which has no such edge

    def inner(self, y_plus: Floats) -> Condition:
        holds = (y_plus <= wall.OUTER_LAYER * self.radius) & (self.stream.re >= friction.RE_TURBULENT)
        return Condition(np.asarray(holds), "The law of the wall is for turbulent flow, within a fifth of the radius.")

    @property
    def velocity(self) -> Estimate:
        return wall.spalding.estimate(self.y_plus).given(self.inner(self.y_plus))

    @property
    def temperature(self) -> Estimate:
        return wall.kader.estimate(self.y_plus, self.stream.pr).given(self.inner(self.y_plus))

    def mixing_length(self, y_plus: Floats) -> Array:
        return np.asarray(np.minimum(wall.mixing_length.estimate(y_plus).value, wall.OUTER_MIXING_LENGTH * self.radius))


def solve_wall(values: Values) -> WallSolution:
    flow = Stream.of(values)
    darcy = friction.colebrook.estimate(flow.re)
    shear = np.sqrt(darcy.value / 8)
    return WallSolution(
        stream=flow,
        laws=Comparison(flow, "flux"),
        y_plus=values["y_plus"],
        darcy=darcy,
        shear=shear,
        radius=shear * flow.re / 2,
        conduction_edge=wall.conduction_edge(flow.pr),
    )
