"""What `solve` returns. In SI and kelvin."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from turbheat import outside
from turbheat.base.arguments import Array, Floats
from turbheat.base.solutions import Record, Solution
from turbheat.crossflow.balance import Balance
from turbheat.crossflow.bodies import BODIES
from turbheat.crossflow.cooling import Cooling, Transient
from turbheat.fluids import Properties


@dataclass(frozen=True, repr=False, eq=False)
class Along(Record):
    """The stream through a bank, with its mean α in every row. The last axis runs from the inlet to the outlet."""

    rows: Array  # how many have been passed
    t_bulk: Array  # K


@dataclass(frozen=True, repr=False, eq=False)
class Around(Record):
    """The front of a cylinder, as far as its layer is attached. The last axis runs round it."""

    angle: Array  # degrees from the front
    nu: Array  # the local one
    alpha: Array  # W/(m²·K)


@dataclass(frozen=True, repr=False, eq=False, kw_only=True)
class CrossflowSolution(Solution):
    """A body in a stream. Heat is positive from the body. Where it cools, the values are those at the start."""

    re: Floats  # on the diameter, and in a bank on velocity_max
    pr: Floats  # at t_props
    nu: Floats  # the mean, on the diameter
    alpha: Floats  # W/(m²·K), the mean of convection
    heat_rate: Floats  # W, with radiation
    heat_radiation: Floats | None  # W, the part of heat_rate that is radiated
    heat_flux: Floats  # W/m², the mean over the surface
    heat_per_length: Floats | None  # W/m, of a cylinder or a bar
    t_wall: Floats  # K
    velocity: Floats  # m/s, of the approaching stream
    drag: Floats  # N
    drag_coefficient: Floats | None  # of a single body, on the area that faces the stream
    t_props: Floats | None  # K, at which the law takes the properties
    t_out: Floats | None = None  # K, past a bank
    pressure_drop: Floats | None = None  # Pa, across a bank
    velocity_max: Floats | None = None  # m/s, in a bank's narrowest gap
    flow: Floats | None = None  # kg/s, through a bank
    time: Floats | None = None  # s, until the body is at t_end
    time_constant: Floats | None = None  # s, at the start
    biot: Floats | None = None  # α V/(A λ_s) with radiation, the largest on the way
    law: str  # the name of the one that was used
    properties: Properties = field(repr=False)
    balance: Balance = field(repr=False)
    transient: Transient | None = field(repr=False)

    @property
    def cooling(self) -> Cooling | None:
        """The body's temperature against the time, where `t_end` is given."""
        return self.transient.cooling if self.transient else None

    @cached_property
    def along(self) -> Along | None:
        """The stream's temperature through a bank."""
        if (tubes := self.balance.problem.tubes) is None:
            return None
        share = self._steps(41)
        return Along(*_turned(share * tubes.rows, self.balance.bulk_after(share)))

    @cached_property
    def around(self) -> Around | None:
        """The local α on the front of a cylinder, with the properties of the mean one."""
        if self.balance.problem.body is not BODIES["cylinder"]:
            return None
        angle = self._steps(31) * outside.front.valid["angle"][1]
        nu = outside.front.formula(self.re, self.pr, angle)
        return Around(*_turned(angle, nu, nu * self.alpha / self.nu))

    def _steps(self, count: int) -> Array:
        """From 0 to 1 along a first axis, for every case."""
        return np.multiply.outer(np.linspace(0, 1, count), np.ones(np.shape(self.nu)))


def _turned(*profiles: Floats) -> list[Array]:
    """With the first axis last."""
    return [np.moveaxis(np.asarray(each), 0, -1) for each in profiles]
