"""Every way to a turbulent Nu that is ranked against the reference points: the laws, and the papers' other models."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache, partial

import numpy as np

from turbheat import eddy, friction, pipe, wall
from turbheat.convection import evidence
from turbheat.convection.evidence import NU, PR, RE, WALL, Errors
from turbheat.convection.recommend import LAWS, METAL_PR
from turbheat.solvers.closures import DEFAULT_VISCOSITY
from turbheat.solvers.lyon import lyon_nusselt


@dataclass(frozen=True)
class Rival:
    title: str
    key: str  # of the method whose colour it takes
    errors: Callable[[], Errors]


def _metal_integral(prandtl: str) -> Errors:
    """Lyon's integral with a Pr_t that is meant for liquid metals."""
    found = evidence.errors(lyon_nusselt.name, DEFAULT_VISCOSITY, prandtl)
    return replace(found, in_range=found.in_range & (PR <= METAL_PR))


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


_LAWS = [lyon_nusselt, *(law for law in LAWS.values() if law.regime in ("turbulent", "metal"))]
RIVALS = {law.name: Rival(law.title, law.key, partial(evidence.errors, law.name)) for law in _LAWS} | {
    "farakhov_laptev": Rival("Farakhov–Laptev, eq. 1", wall.farakhov_laptev.key, _farakhov_laptev),
    "feingold_lyon": Rival("Lyon, with Feingold's ψ̄", eddy.feingold.key, _feingold_lyon),
    "feingold_integral": Rival(
        "The integral, with Feingold's ψ(Y)", eddy.feingold.key, partial(_metal_integral, "feingold")
    ),
    "kays_integral": Rival("The integral, with Kays's Pr_t", "guide", partial(_metal_integral, "kays")),
    "aoki_integral": Rival("The integral, with Aoki's Pr_t", "guide", partial(_metal_integral, "aoki")),
    "unity_integral": Rival(
        "The integral, with ψ = 1", "guide", partial(evidence.errors, lyon_nusselt.name, DEFAULT_VISCOSITY, "unity")
    ),
}
