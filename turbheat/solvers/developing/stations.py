"""The stations along the wall, and how to differentiate, integrate and interpolate over them.

A derivative is a backward difference over up to three earlier stations. That of order k is exact for a polynomial of
degree k in z^(1/k), so it is exact for a straight line, and nearly so for the roots of z that a young layer follows.
"""

from collections.abc import Callable
from math import exp, log

import numpy as np

from turbheat.base.arguments import Array

STEP = 0.2  # in ln z
START_UP = 100  # the march forgets its first step within this multiple of it


def spaced(first: float, last: float, fineness: float, longest: Callable[[float], float] | None = None) -> Array:
    """The z of stations from `first` to beyond `last`. `longest(z)` caps the step in ln z, for what changes quickly."""
    z = [first]
    while len(z) < 3 or z[-2] < max(last, 3 * START_UP * first):
        stretch = max(2 - log(z[-1] / first) / log(START_UP), 1)  # nothing is reported from the start-up
        step = min(STEP * stretch, longest(z[-1])) if longest else STEP * stretch
        z.append(z[-1] * exp(step / fineness))
    return np.array(z)


class Stations:
    """At station i, df/dz = `lead[i]` f − `past(f, i)`: the leading coefficient's term, less the earlier stations'."""

    def __init__(self, z: Array) -> None:
        self.z = z
        self._trusted = int(np.searchsorted(z, START_UP * z[0]))
        self.start = float(z[self._trusted])  # where the start-up ends
        weights = np.zeros((len(z), 4))  # of the values at stations i − 3 to i
        weights[0, 2:] = -1 / z[0], 1 / z[0]
        weights[1:2, 2:] = _backward_difference(z[:2], 1)
        weights[2:3, 1:] = _backward_difference(z[:3], 2)
        weights[3:] = _backward_difference(z, 3)
        self.lead: list[float] = weights[:, 3].tolist()
        self._earlier = -weights[:, :3]

    def __len__(self) -> int:
        return len(self.z)

    def history(self, inlet: Array) -> Array:
        """Room for a quantity at every station: row i + 3 is station i, and the first three rows are the inlet."""
        return np.repeat(inlet[None], len(self) + 3, axis=0)

    def past(self, history: Array, station: int) -> Array:
        """The earlier stations' part of the derivative, with its sign reversed."""
        return np.dot(self._earlier[station], history[station : station + 3])

    def integral(self, rate: Array) -> Array:
        """∫ rate dz from the inlet to each station, by the march's own rule, so that what it conserves stays so."""
        total = [0.0, 0.0, 0.0]
        for value, lead, (a, b, c) in zip(rate.tolist(), self.lead, self._earlier.tolist(), strict=True):
            total.append((value + a * total[-3] + b * total[-2] + c * total[-1]) / lead)
        return np.array(total[3:])

    def mean(self, values: Array) -> Array:
        """The mean from the inlet of a positive quantity that the march does not conserve.

        Over the start-up it is taken to be a power of z, as it may be infinite at the inlet.
        """
        start, total = self._trusted, self.integral(values)
        head = self.z[start] * values[start] / (1 + self._power(values))
        return np.asarray((total + head - total[start]) / self.z)

    def interpolate(self, values: Array, z: Array) -> Array:
        """`values`, which has a row for each station, at any `z`: cubic in ln z, and constant beyond the ends."""
        known = np.log(self.z)
        wanted = np.clip(np.log(z), known[0], known[-1])
        near = np.clip(np.searchsorted(known, wanted) - 2, 0, len(known) - 4)[..., None] + np.arange(4)
        nodes, own = known[near], np.eye(4, dtype=bool)
        gaps = np.where(own, 1, nodes[..., :, None] - nodes[..., None, :])
        weights = np.where(own, 1, (wanted[..., None] - nodes)[..., None, :] / gaps).prod(axis=-1)
        return np.asarray((weights.reshape(weights.shape + (1,) * (values.ndim - 1)) * values[near]).sum(axis=z.ndim))

    def local_at(self, values: Array, z: Array) -> Array:
        """A positive quantity at any `z`: a power of z within the start-up, and constant beyond the last station."""
        inside = np.maximum(z, self.start)
        logarithm = np.log(np.maximum(values, 1e-300))  # what the start-up gives is not used
        return np.asarray(np.exp(self.interpolate(logarithm, inside)) * (z / inside) ** self._power(values))

    def mean_at(self, means: Array, last_local: float, z: Array) -> Array:
        """A mean from the inlet at any `z`, of a quantity that stays at `last_local` beyond the last station."""
        return np.asarray(last_local + (self.local_at(means, z) - last_local) * np.minimum(self.z[-1] / z, 1))

    def _power(self, values: Array) -> float:
        """The exponent of z with which `values` leaves the start-up."""
        start = self._trusted
        return log(values[start + 1] / values[start]) / log(self.z[start + 1] / self.z[start])


def _backward_difference(z: Array, order: int) -> Array:
    """For each run of `order` + 1 stations, the weights that give d/dz at its last: Lagrange's, in s = z^(1/order)."""
    runs = np.arange(len(z) - order)[:, None] + np.arange(order + 1)
    s = (z[runs] / z[runs[:, -1:]]) ** (1 / order)
    earlier, own = s[:, :-1], np.eye(order, dtype=bool)
    gaps = np.where(own, 1, earlier[:, :, None] - earlier[:, None, :])
    weights = np.where(own, 1, (1 - earlier)[:, None, :] / gaps).prod(axis=-1) / (earlier - 1)
    return np.asarray(np.column_stack([weights, -weights.sum(axis=1)]) / (order * z[runs[:, -1:]]))
