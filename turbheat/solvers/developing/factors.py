"""The entrance's α and friction over their developed values, quickly enough for a sweep or a tube's iteration.

`scripts/make_entrance_factors.py` fits splines to the logarithm of the means that `developing_flow` gives. A local
value is d(x · mean)/dx, so the two always agree. Nothing here is checked, and all numbers broadcast.
"""

import json
from functools import cache, reduce
from pathlib import Path
from typing import Literal, NamedTuple, TypeAlias, get_args

import numpy as np

from turbheat import entrance
from turbheat.base.arguments import Array, Floats, Wall
from turbheat.friction import RE_TURBULENT
from turbheat.solvers.developing.spline import Axis, evaluate

SolvedInlet: TypeAlias = Literal["uniform", "developed"]
Inlet: TypeAlias = SolvedInlet | entrance.ShapedInlet
Friction: TypeAlias = Literal["pressure", "shear"]
SOLVED_INLETS: tuple[str, ...] = get_args(SolvedInlet)
INLETS: tuple[str, ...] = (*SOLVED_INLETS, *get_args(entrance.ShapedInlet))

TABLE = Path(__file__).with_name("factors.json")
UNIT = 1e-4  # of its whole numbers
LAMINAR_AXES = Axis(1e-3, 1e5, 16), Axis(1e-10, 300, 44)  # Pr and x/(d Pe)
LAMINAR_FRICTION_AXES = (Axis(1e-7, 0.5, 24),)  # x/(d Re)
TURBULENT_AXES = Axis(RE_TURBULENT, 1e7, 10), Axis(2e-3, 1e4, 14), Axis(0.01, 250, 24)  # Re, Pr and x/d


class Factors(NamedTuple):
    """Over the developed value."""

    local: Array
    mean: Array  # of the local value, from the inlet


def laminar_factors(re: Floats, pr: Floats, x: Floats, wall: Wall, inlet: str) -> Factors:
    """α of laminar flow. No law is at hand for an edge or a bend, so the velocity after one is taken as uniform."""
    if inlet == "developed":
        return _looked_up(f"laminar developed {wall}", LAMINAR_AXES[1:], x / (re * pr))
    return _looked_up(f"laminar uniform {wall}", LAMINAR_AXES, pr, x / (re * pr))


def turbulent_factors(re: Floats, pr: Floats, x: Floats, wall: Wall, inlet: str) -> Factors:
    """α of turbulent flow: solved for a uniform or a developed inlet, and by Bhatti and Shah's fits for the others."""
    if inlet in SOLVED_INLETS:
        return _looked_up(f"turbulent {inlet} {wall}", TURBULENT_AXES, re, pr, x)

    def mean(x: Floats) -> Array:
        return np.asarray(entrance.shaped_inlet.bare(re=re, pr=pr, x=x, inlet=inlet))

    x = np.broadcast_arrays(x, re, pr)[0]
    return Factors(np.asarray(entrance.local_from_mean(mean, x)), mean(x))


def laminar_friction(re: Floats, x: Floats, kind: Friction = "pressure") -> Factors:
    """Laminar friction after a uniform inlet: the wall's shear, or the gradient of pressure, whose mean is f_app/f."""
    return _looked_up(f"laminar {kind}", LAMINAR_FRICTION_AXES, x / re)


def turbulent_friction(re: Floats, x: Floats, kind: Friction = "pressure") -> Factors:
    """The same in turbulent flow."""
    return _looked_up(f"turbulent {kind}", TURBULENT_AXES[::2], re, x)


def _looked_up(name: str, axes: tuple[Axis, ...], *values: Floats) -> Factors:
    """Before the last axis begins the mean goes on as a power, and after it ends the flow is developed."""
    logarithm, slope = evaluate(_coefficients(name), axes, values)
    along, low, high = values[-1], axes[-1].low, axes[-1].high
    mean = np.exp(logarithm + slope * np.log(np.minimum(along / low, 1)))
    return Factors(np.where(along > high, 1.0, mean * (1 + slope)), 1 + (mean - 1) * np.minimum(high / along, 1))


@cache
def _table() -> dict[str, list[object]]:
    return dict(json.loads(TABLE.read_text(encoding="utf-8")))


@cache
def _coefficients(name: str) -> Array:
    """They are stored as differences along every axis, which are small."""
    differences = np.array(_table()[name])
    return np.asarray(reduce(np.cumsum, range(differences.ndim), differences) * UNIT)
