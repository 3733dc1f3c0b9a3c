"""Every way to a turbulent Nu that is ranked against the reference points: the laws, and the papers' other models."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache, partial

import numpy as np

from turbheat import eddy, friction, pipe, wall
from turbheat.convection import evidence
from turbheat.convection.evidence import NU, PR, RE, WALL, Errors
from turbheat.convection.recommend import LAWS, METAL_PR
from turbheat.solvers.closures import DEFAULT_PRANDTL, DEFAULT_VISCOSITY, NUSSELT_PRANDTL, NUSSELT_VISCOSITY
from turbheat.solvers.lyon import lyon_nusselt


@dataclass(frozen=True)
class RankedMethod:
    """A way to Nu that has a place in the ranking."""

    title: str
    key: str  # of the method whose colour it takes
    errors: Callable[[], Errors]
    is_fitted: bool = False  # whether its constants were fitted to the calibration points


def _integral(prandtl: str, most_pr: float = np.inf, viscosity: str = DEFAULT_VISCOSITY) -> Errors:
    """Lyon's integral with these closures, for fluids up to the Pr that they are used for."""
    found = evidence.errors(lyon_nusselt.name, viscosity, prandtl)
    return replace(found, in_range=found.in_range & (most_pr >= PR))


@cache
def _feingold_lyon() -> Errors:
    mean = eddy.feingold_mean.estimate(RE, PR)
    nu = pipe.lyon.estimate(RE, PR, mean.value).given(mean)
    return Errors(nu.value / NU - 1, nu.in_range, WALL == "flux")


@cache
def _farakhov_laptev() -> Errors:
    """Their eq. 1, with u* from Colebrook's f and the radius as the layer's thickness."""
    shear = np.sqrt(friction.colebrook.formula(RE) / 8)
    stanton = wall.farakhov_laptev.estimate(1, 1, PR, shear, shear * RE / 2)
    return Errors(stanton.value * RE * PR / NU - 1, stanton.in_range, WALL != "source")


def _with(title: str, prandtl: str, most_pr: float = METAL_PR, key: str = "guide") -> RankedMethod:
    return RankedMethod(f"The integral, with {title}", key, partial(_integral, prandtl, most_pr))


RANKED = {
    lyon_nusselt.name: RankedMethod(
        lyon_nusselt.title, lyon_nusselt.key, partial(_integral, DEFAULT_PRANDTL), is_fitted=True
    ),
    **{
        name: RankedMethod(law.title, law.key, partial(evidence.errors, name))
        for name, law in LAWS.items()
        if law.regime in ("turbulent", "metal") and law is not lyon_nusselt
    },
    "recommended_integral": RankedMethod(
        "The integral, as recommended for metals",
        lyon_nusselt.key,
        partial(_integral, NUSSELT_PRANDTL, METAL_PR, NUSSELT_VISCOSITY),
        is_fitted=True,
    ),
    "farakhov_laptev": RankedMethod("Farakhov–Laptev, eq. 1", wall.farakhov_laptev.key, _farakhov_laptev),
    "feingold_lyon": RankedMethod("Lyon, with Feingold's ψ̄", eddy.feingold.key, _feingold_lyon),
    "feingold_integral": _with("Feingold's ψ", "feingold", key=eddy.feingold.key),
    "kays_integral": _with("Kays's ψ", "kays"),
    "aoki_integral": _with("Aoki's ψ", "aoki"),
    "cheng_tak_integral": _with("Cheng and Tak's ψ", "cheng_tak"),
    "unity_integral": _with("ψ = 1", "unity", np.inf),
}
