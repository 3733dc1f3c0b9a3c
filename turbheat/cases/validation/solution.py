"""The physics of the `validation` view: every method's error at every reference point."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from turbheat import friction
from turbheat.base.arguments import Array
from turbheat.base.methods import Estimate
from turbheat.convection import evidence
from turbheat.convection.accuracy import RIVALS
from turbheat.convection.evidence import Errors, Score
from turbheat.solvers import reference, sources
from turbheat.solvers.closures import DEFAULT_PRANDTL, DEFAULT_VISCOSITY
from turbheat.solvers.lyon import lyon_friction, lyon_nusselt

FRICTION_LAWS = (lyon_friction, friction.colebrook, friction.filonenko, friction.blasius)
FRICTION_RE, FRICTION = np.array([(point.re, point.friction) for point in reference.FRICTION]).T
FRICTION_MEASURED = np.array([point.source is sources.MCKEON_2004 for point in reference.FRICTION])
SOURCE = np.array([point.source.short for point in reference.HEAT])
WALLS = {"flux": "Heat flux", "temperature": "Wall temperature", "source": "Heat source"}


@dataclass(frozen=True)
class Validation:
    name: str  # of the method that the reader picked
    errors: dict[str, Errors]
    titles: dict[str, str]
    frictions: tuple[Estimate, ...]
    is_fitted: bool  # whether that method is the solver with its default closures

    @property
    def picked(self) -> Errors:
        return self.errors[self.name]

    def ranking(self, among: Array | bool) -> list[tuple[str, Score]]:
        """The methods that apply to any of these points, the best first. Heat sources are left out, to be fair."""
        scores = {name: each.score(among & (evidence.WALL != "source")) for name, each in self.errors.items()}
        return sorted(((name, score) for name, score in scores.items() if score), key=lambda entry: entry[1].rms)


@lru_cache(maxsize=8)
def validate(name: str, viscosity: str, prandtl: str) -> Validation:
    errors, titles = (
        {key: each.errors() for key, each in RIVALS.items()},
        {key: each.title for key, each in RIVALS.items()},
    )
    is_default = (viscosity, prandtl) == (DEFAULT_VISCOSITY, DEFAULT_PRANDTL)
    errors[lyon_nusselt.name] = evidence.errors(lyon_nusselt.name, viscosity, prandtl)
    if not is_default:
        titles[lyon_nusselt.name] = "The integral, with your closures"
    return Validation(
        name=name,
        errors=errors,
        titles=titles,
        frictions=tuple(law.estimate_from(re=FRICTION_RE, viscosity=viscosity) for law in FRICTION_LAWS),
        is_fitted=is_default and name == lyon_nusselt.name,
    )
