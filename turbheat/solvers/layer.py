"""Where the thermal resistance of Lyon's integral lies: the conduction layer, and the part that holds half of it."""

from typing import NamedTuple

import numpy as np

from turbheat.base.arguments import Array, Floats
from turbheat.solvers.flow import Flow


class Layer(NamedTuple):
    """The conduction layer reaches from the wall to where eddies first conduct as well as the fluid, λ_t = λ."""

    thickness: Floats  # in radii; 1 where λ_t never reaches λ
    share: Floats  # of the thermal resistance; 1 likewise
    half_thickness: Floats  # the distance from the wall, in radii, within which half of the resistance lies


def layer_of(flow: Flow, resistance: Array) -> Layer:
    """Find the layer of each case, from the integrand of 1/Nu along the last axis."""
    y, summed = flow.grid.y, flow.grid.from_wall(resistance) / flow.grid.total(resistance)
    thickness, share = _where_one(flow.conductivity_ratio, y, summed)
    return Layer(thickness, share, *_where_one(2 * summed, y))


def _where_one(rising: Array, *profiles: Array) -> list[Floats]:
    """Each profile's value where `rising` first reaches 1, or else 1. Between two nodes it is a power of `rising`."""
    reached = rising >= 1
    after = np.maximum(reached.argmax(axis=-1, keepdims=True), 1)
    astride = np.concatenate([after - 1, after], axis=-1)
    with np.errstate(all="ignore"):  # where it never does
        level, *values = (np.log(np.take_along_axis(each, astride, -1)) for each in (rising, *profiles))
        weight = level[..., 0] / (level[..., 0] - level[..., 1])
        found = [np.exp(each[..., 0] + weight * (each[..., 1] - each[..., 0])) for each in values]
    return [np.where(reached.any(axis=-1), each, 1)[()] for each in found]
