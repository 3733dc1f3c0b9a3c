"""Symmetric tridiagonal systems: by LAPACK where SciPy is installed, and by Thomas's algorithm in the browser."""

from collections.abc import Callable
from functools import cache
from typing import TypeAlias

import numpy as np

from turbheat.base.arguments import Array

Solver: TypeAlias = Callable[[Array, Array, Array, Array], tuple[Array, Array]]


def solve(storage: Array, conductance: Array, first: Array, second: Array) -> tuple[Array, Array]:
    """The f of `storage` f − (net diffusion of f) = b, for the two right-hand sides b.

    `conductance` is that of each cell's face toward the wall, at which f is 0. Nothing crosses the far side.
    """
    between = conductance[1:]
    diagonal = storage + conductance
    diagonal[:-1] += between
    return _solver()(diagonal, between, first, second)


def thomas(diagonal: Array, between: Array, first: Array, second: Array) -> tuple[Array, Array]:
    """Eliminate outward and substitute back, on Python's floats, which are quicker one at a time than NumPy's."""
    rows, ratio, before, one, two = [], 0.0, 0.0, 0.0, 0.0
    columns = diagonal.tolist(), [*between.tolist(), 0.0], first.tolist(), second.tolist()
    for middle, after, b_one, b_two in zip(*columns, strict=True):
        pivot = middle - before * ratio
        one, two = (b_one + before * one) / pivot, (b_two + before * two) / pivot
        ratio, before = after / pivot, after
        rows.append((ratio, one, two))
    ones, twos = [], []
    for ratio, b_one, b_two in reversed(rows):
        one, two = b_one + ratio * one, b_two + ratio * two
        ones.append(one)
        twos.append(two)
    return np.array(ones)[::-1], np.array(twos)[::-1]


@cache
def _solver() -> Solver:
    try:
        from scipy.linalg.lapack import dptsv
    except ImportError:
        return thomas

    def lapack(diagonal: Array, between: Array, first: Array, second: Array) -> tuple[Array, Array]:
        found = dptsv(diagonal, -between, np.array((first, second)).T)[2]
        return found[:, 0], found[:, 1]

    return lapack
