"""The cells across a pipe or a plate's layer: where they lie at a given velocity, and the eddies between them.

A growing layer has the eddy viscosity of developed flow in a pipe whose radius is the layer's thickness δ:

    δ = c Δ                                 on a plate, with Clauser and Rotta's thickness Δ = ∫ (u_outer − u)/u* dy
    δ = c Δ + (r₀ − c Δ_∞) (Δ/Δ_∞)ⁿ ≤ r₀    in a pipe, so that δ reaches the radius as Δ reaches its developed value

If it starts laminar, that is multiplied by Dhawan and Narasimha's intermittency:

    γ = 1 − exp(−0.412 ξ²)        ξ = (Re_x − Re_tr)/(9 Re_tr^0.75)
"""

from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from turbheat.base.arguments import Array
from turbheat.friction import RE_LAMINAR
from turbheat.solvers.closures import FITTED, fitted_viscosity
from turbheat.solvers.flow import friction_reynolds

CELLS = 64
THICKNESS = 0.3  # c, fitted to the friction that Wieghardt (1951) measured on a flat plate
MERGING = 3  # n, which is a choice: no data were found to fit it to


class CellGeometry(NamedTuple):
    """Where the cells lie, along a last axis. A cell's face is the one toward the wall."""

    edge: Array  # y of each cell's far side
    thickness: Array
    conductance: Array  # of each face, for a diffusivity of 1


@dataclass(frozen=True, eq=False)
class Cells:
    """The cells of one flow."""

    mass: Array
    is_pipe: bool
    re: float  # on the pipe's diameter; 1 on a plate, so that Re_x is always re² z
    is_turbulent: bool
    re_transition: float  # 0 for a layer that is turbulent from its start
    developed_defect: float = 0.0  # Δ_∞

    def section(self, area: Array) -> CellGeometry:
        """The section that cells of these areas make."""
        filled = area.cumsum(axis=-1)
        if self.is_pipe:
            filled /= filled[..., -1:]
            radius = np.sqrt(1 - filled)
            edge = filled / (1 + radius)  # 1 − R, which would cancel at the wall
        else:
            edge = filled
        thickness = edge.copy()
        thickness[..., 1:] -= edge[..., :-1]
        conductance = 2 / thickness
        # On a grid that stretches smoothly, the geometric mean is the spacing at the face.
        conductance[..., 1:] = (thickness[..., 1:] * thickness[..., :-1]) ** -0.5
        if self.is_pipe:
            conductance *= 8
            conductance[..., 1:] *= radius[..., :-1]
        return CellGeometry(edge, thickness, conductance)

    def intermittency(self, z: Array) -> Array:
        """The share of the time for which the layer is turbulent."""
        if not self.re_transition:
            return np.full(z.shape, float(self.is_turbulent))
        past = np.maximum(self.re**2 * z - self.re_transition, 0) / transition_length(self.re_transition)
        return np.asarray(-np.expm1(-0.412 * past**2) * self.is_turbulent)

    def scales(self, u: Array, section: CellGeometry) -> tuple[Array, Array]:
        """The y⁺ of a unit of y, and Δ, for one profile or a row of them."""
        unit_re = self.re / 2 if self.is_pipe else 1
        re_tau = (2 * unit_re * u.T[0] / section.thickness.T[0]) ** 0.5
        defect = abs(((u[..., -1:] - u) * section.thickness).sum(axis=-1)) * unit_re / re_tau
        return (re_tau[:, None], defect[:, None]) if u.ndim > 1 else (re_tau, defect)

    def eddies(self, u: Array, section: CellGeometry) -> tuple[Array, Array]:
        """y/δ and ν_t/ν at the faces between cells."""
        re_tau, defect = self.scales(u, section)
        delta = THICKNESS * defect + 1e-30
        damping: Any = 0  # an array, where the closure declares one number
        if self.is_pipe:
            rest = max(1 - THICKNESS * self.developed_defect, 0)
            delta = np.minimum(delta + rest * (defect / self.developed_defect) ** MERGING, 1)
            damping = FITTED.damping * delta  # so that it follows the pipe's Re_τ, as in developed flow
        y = np.minimum(section.edge[..., :-1] / delta, 1)
        return y, fitted_viscosity(y, re_tau * delta, FITTED._replace(damping=damping))


def transition_length(re_transition: float) -> float:
    """The span of Re_x over which the intermittency rises from a quarter to three quarters."""
    return float(9 * re_transition**0.75)


def pipe_cells(re: float, re_transition: float, fineness: float) -> tuple[Cells, Array]:
    """The cells of a pipe, and their velocities in developed flow. They are thin enough at the wall for any Pr."""
    is_turbulent = re >= RE_LAMINAR
    re_tau = friction_reynolds(np.array(re), fitted_viscosity)
    wall_scale = 0.8 / float(re_tau) if is_turbulent else 2e-3
    # Cells grow geometrically from `wall_scale` radii outward, and level off in the core.
    y = np.append(0, np.geomspace(wall_scale / 100, 1, 400))
    spacing = np.arcsinh(y / wall_scale) + 2 * y
    edge = np.interp(np.linspace(0, spacing[-1], round(CELLS * fineness) + 1), spacing, y)
    thickness, faces = np.diff(edge), edge[1:-1]
    area = thickness * (2 - edge[1:] - edge[:-1])
    rise = np.append(thickness[0] / 2, (1 - faces) * np.sqrt(thickness[1:] * thickness[:-1]))
    for _ in range(6 if is_turbulent else 1):  # the shear stress falls linearly to the axis
        u = np.cumsum(rise / np.append(1, 1 + is_turbulent * fitted_viscosity(faces, re_tau)))
        re_tau = re_tau * (re / (2 * (u @ area) * re_tau**2)) ** 0.85
    u /= u @ area
    cells = Cells(u * area, True, re, is_turbulent, re_transition)
    return replace(cells, developed_defect=float(cells.scales(u, cells.section(area))[1])), u


def plate_cells(re_transition: float) -> Cells:
    """The cells beside a plate. They reach far past the thickest thermal layer."""
    stream_function = np.geomspace(1e-3, 1e11, 170)
    return Cells(np.diff(stream_function, prepend=0), False, 1.0, True, re_transition)
