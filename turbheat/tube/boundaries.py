"""What heats or cools a tube's wall, and the energy balance that follows:

    ṁ c_p dT/dx = q P

    T    the bulk temperature           q    the heat flux into the fluid
    T_w  the surface that it touches    P    the heated perimeter
    α    the film coefficient           R    the resistance of fouling and of the wall

Each condition has a coordinate s, zero at the inlet, in which the balance has an exact solution:

    condition                      q             ds/dx          T − T_in
    a temperature T_∞ beyond R     U (T_∞ − T)   U P/(ṁ c_p)    (T_∞ − T_in)(1 − e^−s)
    a difference ΔT = T_w − T      α ΔT          α P/(ṁ c_p)    ΔT s
    a flux                         given         P/(ṁ c_p)      q s

In the first two, s is the number of transfer units so far. Under a flux it is the rise for each W/m².
"""

from dataclasses import dataclass
from typing import NamedTuple, Protocol

import numpy as np

from turbheat.base.arguments import Array, Floats, Wall
from turbheat.convection.barrier import Barrier
from turbheat.convection.sections import Annulus, Round, Section


class WallState(NamedTuple):
    """The wall at one place."""

    t_wall: Floats  # of the surface that the fluid touches
    t_surface: Floats  # of the outermost surface
    flux: Floats = 0.0  # W/m², into the fluid
    u: Floats | None = None  # W/(m²·K) of the inner surface; a given flux has none
    alpha_outside: Floats | None = None
    resistance: Floats | None = None  # 1/U − 1/α, where there is any between the fluid's surface and T_∞


class Boundary(Protocol):
    """A condition at the wall."""

    @property
    def barrier(self) -> Barrier:
        """The fouling and the layers of the wall."""

    @property
    def condition(self) -> Wall:
        """Which of the laws for Nu apply: those for a uniform temperature, or for a uniform flux."""

    def direction(self, t_in: Floats) -> Floats:
        """1 where the fluid is heated, −1 where it is cooled, and 0 where it is neither."""

    def rise(self, t_in: Floats, s: Floats) -> Floats:
        """T − T_in at s."""

    def s_at(self, t_in: Floats, t_bulk: Floats) -> Floats:
        """The s at which the bulk has a temperature."""

    def s_edges(self, s_out: Floats, shares: Array) -> Array:
        """The edges of cells from the inlet to `s_out`, for `shares` that run from 0 to 1."""

    def first_guess(self, t_bulk: Floats) -> WallState:
        """The temperatures from which an iteration starts."""

    def state(self, t_bulk: Floats, alpha: Floats, section: Section, before: WallState) -> WallState:
        """The wall beside a bulk temperature and a film coefficient, one iteration on from `before`."""

    def resistances(self, section: Section, state: WallState) -> dict[str, Floats]:
        """Those beyond the film inside, from the inside out, in m²·K/W of the inner surface."""


@dataclass(frozen=True)
class Approached:
    """A temperature T_∞ that the bulk approaches."""

    temperature: Floats
    barrier: Barrier

    @property
    def condition(self) -> Wall:
        return "temperature"

    def direction(self, t_in: Floats) -> Floats:
        return np.sign(self.temperature - t_in)

    def rise(self, t_in: Floats, s: Floats) -> Floats:
        return -(self.temperature - t_in) * np.expm1(-s)

    def s_at(self, t_in: Floats, t_bulk: Floats) -> Floats:
        return np.log1p((t_bulk - t_in) / (self.temperature - t_bulk))

    def s_edges(self, s_out: Floats, shares: Array) -> Array:
        # Most cells go to the first few transfer units, where the temperature changes.
        return np.asarray(s_out * shares / (1 + s_out * (1 - shares) / 2))


@dataclass(frozen=True)
class WallTemperature(Approached):
    """The wall's far side is held at a temperature."""

    def first_guess(self, t_bulk: Floats) -> WallState:
        return WallState(self.temperature, self.temperature)

    def state(self, t_bulk: Floats, alpha: Floats, section: Section, before: WallState) -> WallState:
        resistance = sum(self.resistances(section, before).values())
        u = alpha / (1 + alpha * resistance)
        flux = u * (self.temperature - t_bulk)
        if not np.any(resistance):
            return WallState(self.temperature, self.temperature, flux, u)
        return WallState(self.temperature - flux * resistance, self.temperature, flux, u, resistance=resistance)

    def resistances(self, section: Section, state: WallState) -> dict[str, Floats]:
        return _wall_resistances(self.barrier, section)


@dataclass(frozen=True)
class _Linear:
    """A condition under which the bulk rises by `slope` for each unit of s."""

    slope: Floats
    barrier: Barrier

    @property
    def condition(self) -> Wall:
        return "flux"

    def direction(self, t_in: Floats) -> Floats:
        return np.sign(self.slope)

    def rise(self, t_in: Floats, s: Floats) -> Floats:
        return self.slope * s

    def s_at(self, t_in: Floats, t_bulk: Floats) -> Floats:
        return (t_bulk - t_in) / self.slope

    def s_edges(self, s_out: Floats, shares: Array) -> Array:
        return np.asarray(s_out * shares)

    def first_guess(self, t_bulk: Floats) -> WallState:
        return WallState(t_bulk, t_bulk)

    def resistances(self, section: Section, state: WallState) -> dict[str, Floats]:
        return _wall_resistances(self.barrier, section)


@dataclass(frozen=True)
class WallFlux(_Linear):
    """The flux q is given. A tube that is not heated has q = 0."""

    shape: str = "uniform"  # or one of `flux_shapes.SHAPES`, about the mean q

    @property
    def flux(self) -> Floats:
        return self.slope

    def state(self, t_bulk: Floats, alpha: Floats, section: Section, before: WallState) -> WallState:
        t_wall = t_bulk + self.flux / alpha
        return WallState(t_wall, t_wall + self.flux * sum(self.resistances(section, before).values()), self.flux)


@dataclass(frozen=True)
class WallDifference(_Linear):
    """The wall stays ΔT above the bulk, as it does under a uniform flux wherever α is uniform."""

    @property
    def difference(self) -> Floats:
        return self.slope

    def state(self, t_bulk: Floats, alpha: Floats, section: Section, before: WallState) -> WallState:
        t_wall, flux = t_bulk + self.difference, alpha * self.difference
        return WallState(t_wall, t_wall + flux * sum(self.resistances(section, before).values()), flux, alpha)


def _wall_resistances(barrier: Barrier, section: Section) -> dict[str, Floats]:
    """Those of the fouling and the wall. The wall of a heated core lies inside the surface that the fluid touches."""
    if not (isinstance(section, Annulus) and section.heated == "inner"):
        return barrier.resistances(section)
    bore = section.core - 2 * sum(layer.thickness for layer in barrier.layers)
    on_bore = barrier.resistances(Round(bore))
    return {name: each if name == "fouling" else each * section.core / bore for name, each in on_bore.items()}
