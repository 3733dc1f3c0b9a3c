"""Which law for Nu suits a developed pipe flow. The laws meet without a jump as Re changes."""

import numpy as np

from turbheat import pipe
from turbheat.base.arguments import Array, Floats, Wall
from turbheat.base.methods import CATALOGUE, Estimate, Method, Piecewise
from turbheat.friction import RE_LAMINAR, RE_TURBULENT
from turbheat.solvers.lyon import lyon_nusselt, lyon_transition

METAL_PR = 0.1
SOLVER_PR = 0.5  # where Gnielinski's range starts; the solver is recommended below it
LAWS = {law.name: law for law in CATALOGUE.values() if law.regime}


def recommend(re: Floats, pr: Floats, wall: str) -> Array:
    """Return the name of the recommended law for each case.

    Past the range of every law, such as above Re = 5e6, the nearest is carried on, and its record says that it is out
    of range. Each of these laws serves both wall conditions.
    """
    where = where_recommended(re, pr)
    return np.select(list(where.values()), [law.name for law in where], "")


def where_recommended(re: Floats, pr: Floats) -> dict[Method[...], Array]:
    """The cases in which each law is the recommended one. For many cases this is much quicker than their names."""
    re, pr = np.broadcast_arrays(re, pr)
    transitional = re <= RE_TURBULENT
    first_that_holds = (
        (re <= RE_LAMINAR, pipe.laminar),
        ((pr < SOLVER_PR) & transitional, lyon_transition),
        (pr < SOLVER_PR, lyon_nusselt),
        ((pr <= pipe.PR_BRIDGE[0]) & transitional, pipe.transition),
        (pr <= pipe.PR_BRIDGE[0], pipe.gnielinski),
        ((pr < pipe.PR_BRIDGE[1]) | transitional, pipe.gnielinski_petukhov),
    )
    where, is_left = {}, np.ones(re.shape, bool)
    for holds, law in first_that_holds:
        where[law], is_left = is_left & holds, is_left & ~holds
    return where | {pipe.petukhov: is_left}


def developed(re: Floats, pr: Floats, wall: Wall) -> Array:
    """The recommended law's Nu, for inner loops: nothing is checked.

    It never falls as Re rises. Its one jump is in Pr, at 0.5, which no fluid in the catalogue crosses.
    """
    re, pr = np.broadcast_arrays(re, pr)
    ordinary = pipe.gnielinski_petukhov if (pr > pipe.PR_BRIDGE[0]).any() else pipe.transition
    nu = np.array(ordinary.formula(re, np.maximum(pr, SOLVER_PR), wall))
    if (low := (pr < SOLVER_PR) & (re > RE_LAMINAR)).any():
        nu[low] = lyon_transition.formula(re[low], pr[low], wall)
    return nu


def recommended(re: Floats, pr: Floats, wall: Wall) -> Estimate | Piecewise:
    """The recommended law's Nu with its range status."""
    names = recommend(re, pr, wall)
    first, *others = (LAWS[name].estimate_from(re=re, pr=pr, wall=wall) for name in sorted(set(names.flat)))
    found: Estimate | Piecewise = first
    for estimate in others:
        found = Piecewise(names == estimate.method.name, estimate, found)
    return found
