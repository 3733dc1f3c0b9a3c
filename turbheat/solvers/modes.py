"""The eigenfunction series of the thermal entrance, for one flow whose velocity is developed.

    U R ∂T/∂ξ = ∂/∂R [(1 + λ_t/λ) R ∂T/∂R]

ξ        distance along the pipe, 4 (x/d)/Pe
R        distance from the axis, in radii
U        velocity over its mean
λ_t/λ    the eddies' conductivity over the fluid's
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from turbheat.base.arguments import Array
from turbheat.solvers.flow import Flow, formulas

NODES = 96
EIGENVALUES = 5
THINNEST = 3e-4  # radii: about the laminar thermal layer where the series starts
NEAREST = 1e-12  # where it starts, in decay lengths; nearer the inlet, rounding in the eigenvalues shows


@dataclass(frozen=True)
class Development:
    """Nu along the pipe, tabulated from where Lévêque's law ends to where the flow is developed."""

    xi: Array
    local: Array
    mean: Array
    developed: float
    eigenvalues: Array

    def at(self, xi: Array) -> tuple[Array, Array]:
        """The local and the mean Nu."""
        inside = np.clip(xi, self.xi[0], self.xi[-1])
        local, mean = (np.exp(np.interp(np.log(inside), np.log(self.xi), np.log(nu))) for nu in (self.local, self.mean))
        leveque = np.cbrt(np.maximum(inside / xi, 1))
        return local * leveque, (local + (mean - local) * np.minimum(inside / xi, 1)) * leveque


@lru_cache(maxsize=64)
def development(re: float, pr: float, wall: str, viscosity: str, prandtl: str, nodes: int = NODES) -> Development:
    """Find the eigenfunctions, and tabulate Nu from their series."""
    flow = Flow(np.array(re), np.array(pr), *formulas(viscosity, prandtl), nodes, THINNEST)
    grid = flow.grid
    # Green's matrix, not the differential operator: the decay rates span twenty decades, and this way round it is
    # the slow ones that come out exact. Weighting by √(flow through each node) makes it symmetric.
    bulk = np.sqrt(2 * grid.weights * flow.velocity * grid.r)
    root = grid.from_wall(np.diag((2 * grid.weights * (1 + flow.conductivity_ratio) * grid.r) ** -0.5)) * bulk
    green = root.T @ root
    response = green @ bulk  # the developed profile under a uniform flux
    resistance = float(bulk @ response)  # Lyon's integral, 1/Nu
    if wall == "flux":  # what decays carries no net heat
        response = response - resistance * bulk
        root = root - np.outer(root @ bulk, bulk)
        green = root.T @ root

    lengths, shapes = np.linalg.eigh(green)
    lengths, shapes = lengths[::-1], shapes[:, ::-1]
    kept = lengths > lengths[0] * NEAREST / 100
    rates, shapes = 1 / lengths[kept], shapes[:, kept]

    xi = np.geomspace(NEAREST, 100, 1000) / rates[0]
    if wall == "flux":
        local = 1 / (resistance - np.exp(-np.outer(xi, rates)) @ (rates * (response @ shapes) ** 2))
    else:
        decay, heat = np.exp(-np.outer(xi, rates - rates[0])), (bulk @ shapes) ** 2
        local = decay @ (rates * heat) / (decay @ heat)

    # Between two points Nu is a power of ξ, whose integral is exact. Before the first it is Lévêque's ξ^(−1/3).
    product = local * xi
    steps = np.diff(product) / np.diff(np.log(product)) * np.log(xi[1] / xi[0])
    mean = np.cumsum(np.append(1.5 * product[0], steps)) / xi
    return Development(xi, local, mean, float(local[-1]), np.sqrt(2 * rates[:EIGENVALUES]))
