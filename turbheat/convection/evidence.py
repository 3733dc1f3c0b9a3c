"""How far each law for Nu lies from published simulations and experiments, and so how far to trust it."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from turbheat import pipe
from turbheat.base.arguments import Array
from turbheat.base.text import brief, figures
from turbheat.convection.recommend import LAWS, METAL_PR
from turbheat.solvers import reference
from turbheat.solvers.closures import NUSSELT_PRANDTL, NUSSELT_VISCOSITY
from turbheat.solvers.lyon import lyon_nusselt

# The largest Pr of each kind of fluid. Gases include the mixtures of light and heavy ones, whose Pr is below 0.5.
KINDS = {"liquid metals": METAL_PR, "gases": 1.5, "liquids": 50, "viscous liquids": np.inf}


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
        found = self.relative[self.applies & among]
        if not found.size:
            return None
        worst = found[np.abs(found).argmax()]
        return Score(found.size, float(found.mean()), float(np.sqrt(np.mean(found**2))), float(worst))

    def accuracy(self, pr: float) -> str:
        """The error for this kind of fluid, in a table's few words."""
        score = self.score(kind_of(pr) == KIND)
        if score is None:
            return "No reference points"
        return f"{per_cent(score.rms)} rms, {per_cent(score.worst)} at worst ({score.count} points)"


@lru_cache(maxsize=64)
def errors(name: str, viscosity: str = NUSSELT_VISCOSITY, prandtl: str = NUSSELT_PRANDTL) -> Errors:
    """Only the solver is meant for a heat source in the fluid; other laws are taken there at a uniform flux."""
    law, nu = LAWS[name], np.empty(NU.shape)
    for wall in ("flux", "temperature", "source"):
        here = wall == WALL
        if law is lyon_nusselt:
            nu[here] = law.formula(RE[here], PR[here], viscosity, prandtl, wall)
        else:
            nu[here] = law.estimate_from(re=RE[here], pr=PR[here], wall=wall.replace("source", "flux")).value
    meant_for = (law.wall == WALL) if law.wall else (WALL != "source") | (law is lyon_nusselt)
    return Errors(nu / NU - 1, law.holds({"re": RE, "pr": PR}), np.asarray(meant_for))


def per_cent(fraction: float) -> str:
    """The size of an error: 1.2 %, 23 %."""
    size = 100 * abs(fraction)
    return f"{size:.{1 if size < 9.95 else 0}f}\u202f%"


@lru_cache(maxsize=256)
def _accuracy(name: str, kind: str, **closures: str) -> str:
    return "Exact" if LAWS[name] is pipe.laminar else errors(name, **closures).accuracy(KINDS[kind])


def accuracy(name: str, pr: float, **closures: str) -> str:
    """`trust` in a table's few words."""
    return _accuracy(name, kind_of(pr), **closures)


def trust(name: str, pr: float, **closures: str) -> str:
    """A sentence on the law's error against the reference points for this kind of fluid."""
    law, kind = LAWS[name], kind_of(pr)
    if law is pipe.laminar:
        return "The laminar Nu is exact for developed flow with constant properties and no buoyancy."
    found = errors(name, **closures)
    score = found.score(kind == KIND)
    if score is None:
        where = f"above Pr = {KINDS['liquids']}" if kind == "viscous liquids" else "in its range"
        return f"{law.title} is unchecked here: there are no reference points for {kind} {where}."
    fluids = "gases and other fluids of Pr near 1" if kind == "gases" else kind  # such as hot water
    text = (
        f"Against {score.count} published points for {fluids}, {law.title} errs by {per_cent(score.rms)} rms and "
        f"{per_cent(score.worst)} at worst"
    )
    if law is lyon_nusselt and set(closures.values()) <= {NUSSELT_VISCOSITY, NUSSELT_PRANDTL}:
        return f"{text}; it was fitted to {np.sum(CALIBRATION & (kind == KIND))}."
    return f"{text}."


def beyond_the_points(re: float, pr: float) -> str:
    """Says so if a turbulent flow is faster than every reference point for its kind of fluid."""
    known = RE[kind_of(pr) == KIND]
    if not known.size or re <= known.max():
        return ""
    return f"The published points end at Re = {brief(known.max())}, so the error here may be larger."


def metal_scatter(re: float, pr: float) -> str:
    """What to expect of a real liquid-metal rig; nothing for other fluids, or unless the flow is turbulent."""
    if pr > METAL_PR or re < pipe.skupinski.valid["re"][0]:
        return ""
    measured = pipe.skupinski.estimate(re, pr)
    return (
        "Real liquid-metal rigs scatter by about a fifth, mostly lower: Skupinski's fit to one, at a uniform flux, "
        f"gives Nu = {figures(float(measured.value))} here"
        + ("." if measured.in_range else ", though this case is outside its range.")
    )
