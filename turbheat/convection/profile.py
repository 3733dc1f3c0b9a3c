"""A solved stream, as its warnings need it."""

from typing import NamedTuple

import numpy as np

from turbheat.base.arguments import Array, Floats, Wall


class Profile(NamedTuple):
    """The last axis runs with the flow, and has length 1 for a value of the whole stream."""

    wall: Wall
    t_in: Floats
    t_out: Floats
    pressure_drop: Floats
    edges: Array  # of the cells, in m from this stream's inlet
    t_bulk: Floats  # in each cell
    t_wall: Floats
    alpha: Floats
    ntu: Floats = 0.0  # U A/(ṁ c_p), where the bulk approaches a temperature

    @property
    def cells(self) -> tuple[Array, ...]:
        """The length, the bulk, the wall and α, each with a value for every cell."""
        return np.broadcast_arrays(np.diff(self.edges), self.t_bulk, self.t_wall, self.alpha)
