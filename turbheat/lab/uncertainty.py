"""The readings' uncertainties, carried through a reduction to first order, as Kline and McClintock do.

u(y)² = Σ (∂y/∂x × u(x))², over readings x that are independent of each other
"""

from collections.abc import Callable, Mapping

import numpy as np
from numpy.typing import ArrayLike

from turbheat.base.arguments import must_be, number_array
from turbheat.base.errors import InputError
from turbheat.base.text import quoted
from turbheat.lab.readings import Readings, Results, broadcast

_STEP = 1e-3  # of an uncertainty, for the central difference


def contributions(
    equations: Callable[[Readings], Results], given: Readings, uncertainty: Mapping[str, ArrayLike]
) -> dict[str, Results]:
    """For each reading x, the term ∂y/∂x × u(x) of each result y."""
    found = {}
    for name, stated in uncertainty.items():
        if name not in given:
            allowed = f"for readings that are given ({', '.join(given)})"
            raise InputError(must_be("uncertainty", allowed, f"for {quoted(name)}"), "uncertainty")
        reading, size = broadcast({name: given[name], "uncertainty": number_array("uncertainty", stated, 0, 1e12)})
        above, below = (equations({**given, name: reading + step * size}) for step in (_STEP, -_STEP))
        found[name] = {result: (above[result] - below[result]) / (2 * _STEP) for result in above}
    return found


def combined(terms: Mapping[str, Results]) -> Results:
    """Each result's uncertainty: the root of the sum of the squares of its terms."""
    results = next(iter(terms.values()), {})
    return {result: np.sqrt(sum(each[result] ** 2 for each in terms.values())) for result in results}
