"""Cubic B-splines with evenly spaced knots, over one or more logarithmic axes."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from turbheat.base.arguments import Array, Floats

_BASIS = np.array([[1, 4, 1, 0], [-3, 0, 3, 0], [3, -6, 3, 0], [-1, 3, -3, 1]]) / 6  # a row for each power
_FOUR = np.arange(4)
_BLOCK = 4096  # points evaluated at once, to bound the memory


class Axis(NamedTuple):
    """It has `intervals` + 3 coefficients. A value beyond an end is taken as that end."""

    low: float
    high: float
    intervals: int

    def locate(self, values: Array) -> tuple[Array, Array]:
        """The first of the four coefficients that count at each value, and how far along its interval that lies."""
        place = np.minimum(np.maximum(np.log(values / self.low) / self.spacing, 0), self.intervals)
        first = np.fmin(place, self.intervals - 1).astype(int)  # fmin, since a search may pass a NaN
        return first, place - first

    @property
    def spacing(self) -> float:
        return float(np.log(self.high / self.low) / self.intervals)


def weights(t: Array) -> Array:
    """Of an interval's four coefficients, along a new last axis."""
    t = t[..., None]
    return np.asarray(_BASIS[0] + t * (_BASIS[1] + t * (_BASIS[2] + t * _BASIS[3])))


def evaluate(coefficients: Array, axes: Sequence[Axis], values: Sequence[Floats]) -> tuple[Array, Array]:
    """The spline at `values`, which broadcast, and its slope against the logarithm of the last of them."""
    arrays = np.broadcast_arrays(*values)
    found = np.empty((2, arrays[0].size))
    for start in range(0, arrays[0].size, _BLOCK):
        part = slice(start, start + _BLOCK)
        found[:, part] = _block(coefficients, axes, [each.flat[part] for each in arrays])
    return found[0].reshape(arrays[0].shape), found[1].reshape(arrays[0].shape)


def _block(coefficients: Array, axes: Sequence[Axis], values: Sequence[Array]) -> tuple[Array, Array]:
    places = [axis.locate(each) for axis, each in zip(axes, values, strict=True)]
    corner, around = 0, np.zeros(1, int)
    for (first, _), size in zip(places, coefficients.shape, strict=True):
        corner, around = corner * size + first, (around[:, None] * size + _FOUR).ravel()
    near = coefficients.ravel()[np.asarray(corner)[:, None] + around]
    for _, t in places[:-1]:
        near = np.einsum("ni,nij->nj", weights(t), near.reshape(len(t), 4, -1))
    t, (a, b, c, d) = places[-1][1], _BASIS @ near.T
    return a + t * (b + t * (c + t * d)), (b + t * (2 * c + 3 * t * d)) / axes[-1].spacing
