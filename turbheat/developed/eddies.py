"""ψ = ε_H/ε_M = 1/Pr_t, which says how well eddies carry heat compared with momentum, and what it does to Nu."""

from math import inf

import numpy as np
from numpy.typing import ArrayLike

from turbheat import eddy
from turbheat.base.arguments import Array, Floats, Wall, checked
from turbheat.base.methods import Condition, Estimate
from turbheat.convection.recommend import METAL_PR
from turbheat.solvers.closures import DEFAULT_PRANDTL, DEFAULT_VISCOSITY
from turbheat.solvers.flow import formulas, friction_reynolds
from turbheat.solvers.lyon import lyon_nusselt

# The largest Pr and Pe of each closure that is for liquid metals alone.
_MEANT_FOR = dict.fromkeys(("feingold", "kays", "aoki"), (METAL_PR, inf)) | {"cheng_tak": (METAL_PR, 6000)}


def psi(re: ArrayLike, pr: ArrayLike, y: ArrayLike, prandtl: str = DEFAULT_PRANDTL) -> Floats:
    """Return ψ at `y` radii from the wall, by the turbulent Prandtl number that `prandtl` names.

    The eddy viscosity is the default one, and the flow is taken as turbulent at any Re. Nothing is warned of.
    """
    eddy_viscosity, prandtl_t = formulas(DEFAULT_VISCOSITY, prandtl)
    re, pr, y = np.broadcast_arrays(*checked({"re": re, "pr": pr, "y": y}).values())
    peclet = pr * eddy_viscosity(y, friction_reynolds(re, eddy_viscosity))
    return (np.ones(y.shape) / prandtl_t(re, pr, y, peclet))[()]


def nusselt_with_psi(re: ArrayLike, pr: ArrayLike, prandtl: str = DEFAULT_PRANDTL, wall: Wall = "flux") -> Estimate:
    """Return Nu by Lyon's integral in full with the ψ that `prandtl` names, as a `value` and whether it is `in_range`.

    `wall` is a uniform "flux" or "temperature". The eddy viscosity is the default one.
    """
    nu = lyon_nusselt.estimate(re, pr, DEFAULT_VISCOSITY, prandtl, wall)
    return nu.given(_meant_for(nu.arguments["re"], nu.arguments["pr"], prandtl))


def eddy_delivery(re: ArrayLike, pr: ArrayLike, y: ArrayLike) -> tuple[Floats, Floats]:
    """Return the shares of its heat and of its momentum that Feingold's eddy still carries on arrival.

    `y` is in radii from the wall. Their ratio is his ψ.
    """
    heat, momentum = eddy.losses(**checked({"re": re, "pr": pr, "y": y}))
    return 1 / (1 + heat), 1 / (1 + momentum)


def _meant_for(re: Array, pr: Array, prandtl: str) -> Condition:
    """Whether a closure is meant for these flows."""
    most_pr, most_pe = _MEANT_FOR.get(prandtl, (inf, inf))
    reason = "This ψ is for liquid metals" + (f", up to Pe = {most_pe}." if most_pe < inf else ".")
    return Condition(np.asarray((pr <= most_pr) & (re * pr <= most_pe)), reason)
