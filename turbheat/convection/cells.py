"""Values along a tube, which lie in its cells or at their edges. The last axis runs along the tube."""

import numpy as np

from turbheat.base.arguments import Array, Floats


def middles(edges: Array) -> Array:
    """The value in each cell, from those at its two edges."""
    return np.asarray((edges[..., 1:] + edges[..., :-1]) / 2)


def running_sum(steps: Array) -> Array:
    """The sum from the inlet to each edge, from a value in each cell."""
    return np.concatenate([np.zeros_like(steps[..., :1]), np.cumsum(steps, axis=-1)], axis=-1)


def total(values: Floats) -> Array:
    """The sum over the cells, which keeps an axis of length 1."""
    return np.asarray(np.sum(values, axis=-1, keepdims=True))
