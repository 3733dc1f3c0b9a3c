"""A problem in cross-flow, but for its velocity and its wall's temperature, either of which may be the unknown."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from turbheat import bank
from turbheat.base.arguments import Floats, Layout
from turbheat.convection.medium import Medium
from turbheat.crossflow.bodies import Body, Law
from turbheat.fluids import Properties


@dataclass(frozen=True)
class Tubes:
    """The arrangement of a bank. The pitches are in diameters."""

    layout: Layout
    across: Floats
    along: Floats
    rows: Floats
    columns: Floats

    @property
    def arguments(self) -> dict[str, Any]:
        """Those that the laws of `bank` take."""
        return {"layout": self.layout, "across": self.across, "along": self.along, "rows": self.rows}

    @property
    def speed_ratio(self) -> Floats:
        return bank.speed_ratio(self.across, self.along, self.layout)

    @property
    def gaps(self) -> Floats:
        """How many narrowest gaps the stream passes. Diagonal ones lie between the rows, so there is one fewer."""
        return np.maximum(self.rows - bank.is_diagonal(self.across, self.along, self.layout), 1)


@dataclass(frozen=True, kw_only=True)
class Problem:
    body: Body
    law: Law
    medium: Medium
    t_free: Floats
    diameter: Floats
    length: Floats  # of a sphere, its diameter
    has_ends: bool  # whether the length is a real one, and not a metre of a long body
    emissivity: Floats
    t_surroundings: Floats
    mu_wall: Floats | None  # of a fluid that is given by its properties
    tubes: Tubes | None

    @cached_property
    def stream(self) -> Properties:
        return self.medium.near(self.t_free)

    @property
    def count(self) -> Floats:
        return self.tubes.rows * self.tubes.columns if self.tubes else 1

    @property
    def area(self) -> Floats:
        """The surface that gives heat. The ends of a cylinder or a bar are no part of it."""
        return self.count * self.body.surface * self.diameter * self.length

    @property
    def frontal_area(self) -> Floats:
        """That which faces the stream: for a bank, the whole section of its duct."""
        widths = self.tubes.columns * self.tubes.across if self.tubes else self.body.front
        return widths * self.diameter * self.length
