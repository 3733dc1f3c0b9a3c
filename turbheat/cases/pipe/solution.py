"""The physics of the `pipe` view: the laws for Nu, and where the resistance lies by two models."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from turbheat.base import two_layer
from turbheat.base.arguments import Array, Floats
from turbheat.base.methods import Estimate, Piecewise
from turbheat.friction import RE_LAMINAR
from turbheat.inputs import shared
from turbheat.inputs.declared import Values
from turbheat.report import stream
from turbheat.report.comparison import Comparison
from turbheat.solvers.layer import conduction_layer
from turbheat.solvers.lyon import LyonResult, lyon_profiles


@dataclass(frozen=True)
class PipeSolution:
    """Thicknesses are in radii, and shares are of the thermal resistance."""

    stream: stream.Stream
    laws: Comparison
    # By Lyon's integral in full, up to where λ_t/λ first reaches 1
    conduction_thickness: Floats
    conduction_share: Floats
    # By Davletshin's two layers; NaN where his sublayer would fill the pipe
    sublayer_thickness: Floats
    sublayer_share: Floats
    axis_conductivity: Floats

    @property
    def two_layer(self) -> Estimate:
        return self.laws.estimates["davletshin"]

    @property
    def full_basis(self) -> Piecewise:
        """In laminar flow the full solution is exact."""
        estimates = self.laws.estimates
        return Piecewise(np.asarray(self.stream.re < RE_LAMINAR), estimates["laminar"], estimates["lyon_integral"])

    @cached_property
    def full(self) -> LyonResult:
        return self.profiles(self.stream.re, self.stream.pr)

    @property
    def summed(self) -> Array:
        return self.full.summed_resistance

    def profiles(self, re: Floats, pr: Floats) -> LyonResult:
        """The full solution of any flow, with this case's wall and closures."""
        closures = self.laws.closures
        return lyon_profiles(re, pr, closures["viscosity"], closures["prandtl"], wall=self.laws.wall)


def solve_pipe(values: Values) -> PipeSolution:
    flow, closures = stream.Stream.of(values), shared.closures(values)
    laws = Comparison(flow, values["wall"], heating=values["direction"] == "heating", closures=closures)
    thickness, share = conduction_layer(flow.re, flow.pr, **closures, wall=laws.wall)
    edge = two_layer.sublayer_thickness(flow.re, flow.pr)
    return PipeSolution(
        stream=flow,
        laws=laws,
        conduction_thickness=thickness,
        conduction_share=share,
        sublayer_thickness=edge,
        sublayer_share=two_layer.sublayer_resistance(edge) * laws.estimates["davletshin"].value,
        axis_conductivity=np.where(np.isnan(edge), np.nan, two_layer.conductivity_ratio(flow.re, flow.pr, 1.0)),
    )
