"""The laws that a table's runs are compared with, and how far each is from them."""

from functools import cache
from typing import Any, NamedTuple

import numpy as np

from turbheat import outside
from turbheat.base.arguments import NUMBERS, Array
from turbheat.base.methods import Method
from turbheat.convection.recommend import LAWS
from turbheat.solvers.developing.pipe import developing_nusselt

# Those that take their properties at the film temperature, as the reduction does. The first is recommended.
CYLINDER_LAWS: dict[str, Method[...]] = {law.name: law for law in (outside.churchill_bernstein, outside.hilpert)}
SOLVER = developing_nusselt
_ANY_METAL = 0.02  # a Pr at which to evaluate a law that depends on Pe alone


class Prediction(NamedTuple):
    method: Method[...]
    nu: Array
    in_range: Array


class Deviation(NamedTuple):
    """Of a method's Nu over the measured one, less one."""

    method: Method[...]
    mean: float
    mean_size: float
    largest: float
    in_range: int

    @classmethod
    def of(cls, method: Method[...], errors: Array, in_range: Array) -> "Deviation":
        errors = errors[np.isfinite(errors)]
        sizes = np.abs(errors)
        return cls(method, errors.mean(), sizes.mean(), errors[sizes.argmax()], int(in_range.sum()))


@cache
def laws_in_pe() -> list[Method[...]]:
    """The laws for liquid metals that Pe alone settles."""
    same_pe = {"re": np.array([1e5, 2e5]), "pr": np.array([0.02, 0.01])}
    metals = [law for law in LAWS.values() if law.regime == "metal"]
    return [law for law in metals if np.isclose(*law.estimate_from(**same_pe).value)]


def predict_from_pe(law: Method[...], pe: Array, conditions: dict[str, Any]) -> Prediction:
    """It is in range where some Re and Pr of its range give that Pe."""
    (re_low, re_high), (pr_low, pr_high) = (law.valid.get(name, NUMBERS[name][2:4]) for name in ("re", "pr"))
    low, high = law.valid.get("pe", (re_low * pr_low, re_high * pr_high))
    re = np.clip(pe / _ANY_METAL, *NUMBERS["re"][2:4])
    return Prediction(law, law.estimate_from(re=re, pr=pe / re, **conditions).value, (pe >= low) & (pe <= high))
