"""The entrance of a round pipe at any Re, for each kind of inlet.

From Re = 2300 to 4000, Nu is interpolated between the laminar flow at 2300 and the turbulent flow at 4000, as the
developed Nu is. The factor is that Nu over the developed one.
"""

from collections.abc import Callable

import numpy as np

from turbheat import entrance
from turbheat.base.arguments import Array, Floats, Wall
from turbheat.base.methods import AllOf, Basis, Condition
from turbheat.convection.recommend import developed
from turbheat.friction import RE_LAMINAR, RE_TURBULENT, turbulent_weight
from turbheat.solvers.developing.factors import SOLVED_INLETS, Factors, laminar_factors, turbulent_factors
from turbheat.solvers.developing.pipe import developing_nusselt

SHAPED_IS_TURBULENT = (
    "The laws for an edge or a bend are for turbulent flow. Laminar flow is taken to enter at one velocity."
)


def entrance_factors(re: Floats, pr: Floats, x: Floats, wall: Wall, inlet: str) -> Factors:
    """The local α and the mean α from the inlet, over the developed α, at `x` diameters. Nothing is checked."""
    return across_regimes(
        re,
        lambda re: laminar_factors(re, pr, x, wall, inlet),
        lambda re: turbulent_factors(re, pr, x, wall, inlet),
        lambda re: developed(re, pr, wall),
    )


def across_regimes(
    re: Floats,
    laminar: Callable[[Floats], Factors],
    turbulent: Callable[[Floats], Factors],
    developed_value: Callable[[Floats], Floats],
) -> Factors:
    """Join the factors of the two regimes, each weighted by its part of the developed value. All take Re."""
    if np.all(re >= RE_TURBULENT):
        return turbulent(re)
    if np.all(re <= RE_LAMINAR):
        return laminar(re)
    slow, fast, weight = np.minimum(re, RE_LAMINAR), np.maximum(re, RE_TURBULENT), turbulent_weight(re)
    laminar_part, turbulent_part = (1 - weight) * developed_value(slow), weight * developed_value(fast)
    share: Array = np.asarray(turbulent_part / (laminar_part + turbulent_part))
    return Factors(*(a + share * (b - a) for a, b in zip(laminar(slow), turbulent(fast), strict=True)))


def inlet_validity(re: Floats, pr: Floats, x: Floats, inlet: str) -> Basis:
    """Where `entrance_factors` holds."""
    arguments = {"re": np.asarray(re), "pr": np.asarray(pr), "x": np.asarray(x)}
    if inlet in SOLVED_INLETS:
        return developing_nusselt.condition(**arguments)
    is_turbulent = Condition(np.asarray(re >= RE_TURBULENT), SHAPED_IS_TURBULENT)
    return AllOf((is_turbulent, entrance.shaped_inlet.condition(**arguments)))
