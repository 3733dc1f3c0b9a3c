"""The physics of the `metal` view: ψ by Feingold's model and by the default closure, and Nu with each."""

from dataclasses import dataclass

import numpy as np

from turbheat import eddy
from turbheat.base.arguments import Array, Floats, Wall
from turbheat.base.methods import Estimate
from turbheat.inputs.declared import Values
from turbheat.report.comparison import Comparison
from turbheat.report.stream import Stream
from turbheat.solvers.closures import DEFAULT_VISCOSITY, fitted_prandtl, fitted_viscosity
from turbheat.solvers.flow import friction_reynolds
from turbheat.solvers.lyon import lyon_nusselt


@dataclass(frozen=True)
class MetalSolution:
    stream: Stream
    laws: Comparison
    y: Floats  # in radii from the wall
    psi: Estimate  # Feingold's, at y
    psi_mean: Estimate
    psi_fitted: Floats  # the default closure's, at y


def fitted_psi(re: Floats, pr: Floats, y: Floats) -> Array:
    re, pr, y = (np.asarray(each) for each in (re, pr, y))
    eddy_viscosity = fitted_viscosity(y, friction_reynolds(re, fitted_viscosity))
    return 1 / fitted_prandtl(re, pr, y, pr * eddy_viscosity)


def integral(re: Floats, pr: Floats, prandtl: str, wall: Wall) -> Estimate:
    """Lyon's integral in full with another Pr_t."""
    return lyon_nusselt.estimate(re, pr, DEFAULT_VISCOSITY, prandtl, wall)


def solve_metal(values: Values) -> MetalSolution:
    flow, y = Stream.of(values), values["y"]
    return MetalSolution(
        stream=flow,
        laws=Comparison(flow, values["wall"]),
        y=y,
        psi=eddy.feingold.estimate(flow.re, flow.pr, y),
        psi_mean=eddy.feingold_mean.estimate(flow.re, flow.pr),
        psi_fitted=fitted_psi(flow.re, flow.pr, y),
    )
