"""How far each law for Nu lies from published simulations and experiments."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from turbheat.base.arguments import Array
from turbheat.convection.recommend import LAWS, METAL_PR
from turbheat.solvers import reference
from turbheat.solvers.closures import NUSSELT_PRANDTL, NUSSELT_VISCOSITY
from turbheat.solvers.lyon import lyon_nusselt

# The largest Pr of each kind of fluid. Gases include the mixtures of light and heavy ones, whose Pr is below 0.5.
KINDS = {"liquid metals": METAL_PR, "gases": 1.5, "liquids": 50, "viscous liquids": np.inf}
RIG_SCATTER = 0.2  # of the Nu measured in liquid metals, about Skupinski's law


def kind_of(pr: float) -> str:
    return next(kind for kind, highest in KINDS.items() if pr <= highest)


RE, PR, NU = np.array([(point.re, point.pr, point.nu) for point in reference.HEAT]).T
WALL = np.array([point.wall for point in reference.HEAT])
KIND = np.array([kind_of(point.pr) for point in reference.HEAT])
CALIBRATION = np.array([point.calibration for point in reference.HEAT])


@dataclass(frozen=True)
class Score:
    """A law's relative errors over some reference points, of which there is at least one."""

    count: int
    calibration: int  # how many of them the closures were fitted to
    mean: float
    rms: float
    worst: float  # with its sign


@dataclass(frozen=True, eq=False)
class Errors:
    """One law at every reference point."""

    relative: Array  # its Nu over the reference's, less one
    in_range: Array
    right_wall: Array  # whether the law is meant for the point's wall condition

    @property
    def applies(self) -> Array:
        return np.asarray(self.in_range & self.right_wall)

    def score(self, among: Array | bool = True) -> Score | None:
        counted = self.applies & among
        found = self.relative[counted]
        if not found.size:
            return None
        worst = found[np.abs(found).argmax()]
        rms = np.sqrt(np.mean(found**2))
        return Score(found.size, int(CALIBRATION[counted].sum()), float(found.mean()), float(rms), float(worst))


@lru_cache(maxsize=64)
def errors(name: str, viscosity: str = NUSSELT_VISCOSITY, prandtl: str = NUSSELT_PRANDTL) -> Errors:
    """Return a law's errors at every reference point. The closures are those of Lyon's integral.

    Only that is meant for a heat source in the fluid; other laws are taken there at a uniform flux.
    """
    law, nu = LAWS[name], np.empty(NU.shape)
    for wall in ("flux", "temperature", "source"):
        here = wall == WALL
        if law is lyon_nusselt:
            nu[here] = law.formula(RE[here], PR[here], viscosity, prandtl, wall)
        else:
            nu[here] = law.estimate_from(re=RE[here], pr=PR[here], wall=wall.replace("source", "flux")).value
    meant_for = (law.wall == WALL) if law.wall else (WALL != "source") | (law is lyon_nusselt)
    return Errors(nu / NU - 1, law.holds({"re": RE, "pr": PR}), np.asarray(meant_for))


def highest_re(pr: float) -> float:
    """Return the Re of the fastest reference point for this kind of fluid, or infinity if it has none."""
    known = RE[kind_of(pr) == KIND]
    return float(known.max()) if known.size else np.inf
