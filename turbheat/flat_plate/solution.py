"""What `solve` and `solve_layer` return. In SI and kelvin."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from turbheat.base.arguments import Array, Floats
from turbheat.base.solutions import Record, Solution
from turbheat.flat_plate.balance import Balance
from turbheat.flat_plate.layer import Layer
from turbheat.fluids import Properties

_JUST = 1e-9  # how near to the transition its two sides are


@dataclass(frozen=True, repr=False, eq=False)
class Along(Record):
    """Profiles over the heated part. Their last axis runs along the plate."""

    x: Array  # m, from the leading edge
    alpha: Array  # W/(m²·K)
    t_wall: Array  # K
    heat_flux: Array  # W/m²
    shear_stress: Array  # Pa
    delta: Array  # m, the thickness of the layer
    delta_thermal: Array  # m, that of the thermal layer


@dataclass(frozen=True, repr=False, eq=False, kw_only=True)
class LayerSolution(Solution):
    """The layer without dimensions. Local values are at the end of the plate, and Re and Nu are on its length."""

    re: Floats  # on the length
    pr: Floats  # of the fluid
    nu: Floats  # Nu_x at the end
    nu_mean: Floats  # on the mean flux over the mean excess temperature of the heated part
    stanton: Floats  # St at the end
    friction: Floats  # C_f at the end
    friction_mean: Floats  # C_f of the whole plate
    thickness: Floats  # δ/L
    transition: Floats  # x/L, past 1 where the layer is laminar to the end
    layer: Layer = field(repr=False)  # which gives Nu, C_f and δ at any x/L

    @property
    def textbook_layer(self) -> Layer:
        """The layer with constant properties, on which the laws are compared."""
        return self.layer


@dataclass(frozen=True, repr=False, eq=False, kw_only=True)
class PlateSolution(LayerSolution):
    """A real plate. Heat is positive from the plate, and includes what it radiates."""

    alpha: Floats  # W/(m²·K), of convection at the end
    alpha_mean: Floats  # W/(m²·K), its mean over the heated part
    heat_rate: Floats  # W
    heat_radiation: Floats | None  # W, the part of heat_rate that is radiated
    heat_flux: Floats  # W/m², the mean over the heated part
    heat_flux_end: Floats  # W/m², at the end
    drag: Floats  # N
    shear_stress: Floats  # Pa, at the end
    t_wall_mean: Floats  # K, over the heated part
    t_wall_end: Floats  # K, at the end
    t_wall_peak: Floats  # K, the one furthest from the stream's
    t_recovery: Floats  # K, that of an unheated wall, which friction warms
    delta: Floats  # m, the thickness of the layer at the end
    delta_thermal: Floats  # m, that of the thermal layer
    transition_distance: Floats  # m, from the leading edge
    t_props: Floats | None  # K, at which the properties are taken
    properties: Properties = field(repr=False)
    balance: Balance = field(repr=False)

    @cached_property
    def textbook_layer(self) -> Layer:
        return self.balance.under("hand").layer

    @cached_property
    def along(self) -> Along:
        """The profiles, with points on both sides of the transition."""
        x = stations(self.layer, np.shape(self.heat_rate))
        profiles = local_values(self.balance, x) | {"x": x * self.balance.plate.length}
        return Along(**{name: np.moveaxis(np.broadcast_to(each, x.shape), 0, -1) for name, each in profiles.items()})


def stations(layer: Layer, shape: tuple[int, ...] = ()) -> Array:
    """x/L over the heated part, closest at its start. The first axis runs along the plate."""
    steps = np.linspace(0.1, 1, 64).reshape(-1, *[1] * len(shape)) ** 2 + np.zeros(shape)
    x = layer.unheated + (1 - layer.unheated) * steps
    sides = [np.clip(layer.transition * (1 + side), x[:1], 1) for side in (-_JUST, _JUST)]
    return np.sort(np.concatenate([x, *sides]), axis=0)


def local_values(balance: Balance, x: Floats) -> dict[str, Floats]:
    """Each profile's value at x/L."""
    layer, problem = balance.layer, balance.plate
    alpha = layer.alpha(x) * balance.alpha_unit
    return {
        "alpha": alpha,
        "t_wall": balance.wall_where(alpha),
        "heat_flux": balance.heat_flux if problem.wall == "flux" else balance.flux_at(alpha, balance.excess),
        "shear_stress": layer.friction(x) * balance.dynamic_pressure,
        "delta": layer.thickness(x) * problem.length,
        "delta_thermal": layer.thermal_thickness(x) * problem.length,
    }
