"""The shapes that a fluid flows through, each with the laws of its own. Lengths are in m."""

import math
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from turbheat import duct, entrance, friction, pipe
from turbheat.base.arguments import Floats, Wall
from turbheat.base.methods import Method
from turbheat.convection.recommend import SOLVER_PR, developed

_PLATES = 0.67 / 1.25  # the final K of a laminar velocity that develops between plates, over that in a round tube


@dataclass(frozen=True)
class Round:
    diameter: Floats

    growth = 2 * math.pi  # of the outer perimeter, for each metre that the wall is thicker
    friction_law = friction.darcy
    laminar_law = pipe.laminar
    entry_loss_ratio = 1.0  # the final K of a laminar velocity that develops, over a round tube's

    @property
    def area(self) -> Floats:
        return math.pi * self.diameter**2 / 4

    @property
    def perimeter(self) -> Floats:
        """The part that is heated."""
        return math.pi * self.diameter

    @property
    def hydraulic_diameter(self) -> Floats:
        return self.diameter

    @property
    def proportions(self) -> dict[str, object]:
        """What its laws take besides Re and Pr."""
        return {}

    def entrance_law(self, wall: Wall) -> Method[...]:
        return entrance.laminar_flux if wall == "flux" else entrance.hausen

    def turbulent(self, re: Floats, pr: Floats, wall: Wall) -> Floats:
        return developed(re, pr, wall)


@dataclass(frozen=True)
class Rectangle:
    width: Floats
    height: Floats

    growth = 8.0
    friction_law = duct.rectangle_friction
    laminar_law = duct.rectangle_laminar

    @property
    def area(self) -> Floats:
        return self.width * self.height

    @property
    def perimeter(self) -> Floats:
        return 2 * (self.width + self.height)

    @property
    def hydraulic_diameter(self) -> Floats:
        return 4 * self.area / self.perimeter

    @property
    def proportions(self) -> dict[str, object]:
        return {"aspect": np.minimum(self.width, self.height) / np.maximum(self.width, self.height)}

    @property
    def entry_loss_ratio(self) -> Floats:
        """An estimate, from that of parallel plates to that of a round tube for a square."""
        return _PLATES + (1 - _PLATES) * np.sqrt(
            np.minimum(self.width, self.height) / np.maximum(self.width, self.height)
        )

    def entrance_law(self, wall: Wall) -> Method[...]:
        return duct.rectangle_entrance

    def turbulent(self, re: Floats, pr: Floats, wall: Wall) -> Floats:
        return developed(re, pr, wall)


@dataclass(frozen=True)
class Annulus:
    diameter: Floats
    core: Floats
    heated: duct.Heated = "inner"

    growth = 2 * math.pi
    friction_law = duct.annulus_friction
    laminar_law = duct.annulus_laminar
    entry_loss_ratio = _PLATES

    @property
    def area(self) -> Floats:
        return math.pi * (self.diameter**2 - self.core**2) / 4

    @property
    def perimeter(self) -> Floats:
        return math.pi * (self.core if self.heated == "inner" else self.diameter)

    @property
    def hydraulic_diameter(self) -> Floats:
        return self.diameter - self.core

    @property
    def proportions(self) -> dict[str, object]:
        return {"core_ratio": self.core / self.diameter, "heated": self.heated}

    def entrance_law(self, wall: Wall) -> Method[...]:
        return duct.annulus_entrance

    def turbulent(self, re: Floats, pr: Floats, wall: Wall) -> Floats:
        """A liquid metal has no law of its own here, and gets the round tube's."""
        own = duct.annulus.bare(re=re, pr=np.maximum(pr, SOLVER_PR), **self.proportions)
        return np.where(pr < SOLVER_PR, developed(re, pr, wall), own) if np.any(pr < SOLVER_PR) else own


Section: TypeAlias = Round | Rectangle | Annulus
