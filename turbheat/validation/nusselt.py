"""Every method's error in Nu and in f at every reference point."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from turbheat import friction
from turbheat.base.arguments import Array, one_of
from turbheat.base.methods import Estimate
from turbheat.convection import evidence
from turbheat.convection.evidence import Errors, Score
from turbheat.solvers import reference, sources
from turbheat.solvers.closures import DEFAULT_PRANDTL, DEFAULT_VISCOSITY, NUSSELT_PRANDTL, NUSSELT_VISCOSITY
from turbheat.solvers.lyon import lyon_friction, lyon_nusselt
from turbheat.validation.methods import RANKED

FRICTION_LAWS = (lyon_friction, friction.colebrook, friction.filonenko, friction.blasius)
FRICTION_RE, FRICTION = np.array([(point.re, point.friction) for point in reference.FRICTION]).T
FRICTION_MEASURED = np.array([point.source is sources.MCKEON_2004 for point in reference.FRICTION])
SOURCE = np.array([point.source.short for point in reference.HEAT])


@dataclass(frozen=True, eq=False)
class Validation:
    """What `validate` gives. Each array follows `solvers.reference.HEAT`, or `FRICTION`."""

    name: str  # of the method that was asked for
    viscosity: str  # the eddy viscosity of Lyon's integral
    prandtl: str  # its turbulent Prandtl number
    errors: dict[str, Errors]  # in Nu, by method
    titles: dict[str, str]  # by method
    fitted: frozenset[str]  # the methods whose constants were fitted to the calibration points
    frictions: tuple[Estimate, ...]  # Darcy's f by each law

    @property
    def picked(self) -> Errors:
        """The errors of the method that was asked for."""
        return self.errors[self.name]

    def ranking(self, among: Array | bool) -> list[tuple[str, Score]]:
        """The methods that apply to any of these points, the best first. Heat sources are left out, to be fair."""
        scores = {name: each.score(among & (evidence.WALL != "source")) for name, each in self.errors.items()}
        return sorted(((name, score) for name, score in scores.items() if score), key=lambda entry: entry[1].rms)


@lru_cache(maxsize=8)
def validate(
    method: str = lyon_nusselt.name, viscosity: str = DEFAULT_VISCOSITY, prandtl: str = DEFAULT_PRANDTL
) -> Validation:
    """Hold every method to the reference points, with `method` picked out and these closures in Lyon's integral."""
    one_of("method", method, tuple(RANKED))
    solver, pair = lyon_nusselt.name, (viscosity, prandtl)
    errors = {name: each.errors() for name, each in RANKED.items()} | {solver: evidence.errors(solver, *pair)}
    titles = {name: each.title for name, each in RANKED.items()}
    fitted = frozenset(name for name, each in RANKED.items() if each.is_fitted)
    if pair != (DEFAULT_VISCOSITY, DEFAULT_PRANDTL):
        titles[solver] = "The integral, with your closures"
    if viscosity not in (DEFAULT_VISCOSITY, NUSSELT_VISCOSITY) or prandtl not in (DEFAULT_PRANDTL, NUSSELT_PRANDTL):
        fitted -= {solver}
    frictions = tuple(law.estimate_from(re=FRICTION_RE, viscosity=viscosity) for law in FRICTION_LAWS)
    return Validation(method, viscosity, prandtl, errors, titles, fitted, frictions)
