import timeit
from collections.abc import Callable

import numpy as np

from turbheat.base.arguments import Array

_random = np.random.default_rng(1)


def between(low: float, high: float, size: int) -> Array:
    """Seeded draws, uniform in the logarithm."""
    return np.exp(_random.uniform(np.log(low), np.log(high), size))


def seconds(call: Callable[[], object], repeat: int = 5) -> float:
    return min(timeit.repeat(call, number=1, repeat=repeat))
