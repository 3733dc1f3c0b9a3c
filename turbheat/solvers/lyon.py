"""Lyon's integral without simplifications: developed flow in a smooth pipe, for three kinds of heating.

    1/Nu = ∫₀¹ F (∫₀^R U R dR) / [(1 + λ_t/λ) R] dR        λ_t/λ = (Pr/Pr_t) ν_t/ν

R   the distance from the axis, in radii; y = 1 − R is that from the wall
U   the velocity over its mean, which follows from the same ν_t by the momentum balance
F   the share of the heat that crosses the radius R
"""

from dataclasses import dataclass, field, replace
from functools import cached_property
from numbers import Integral
from typing import Literal, TypeAlias, get_args

import numpy as np
from numpy.typing import ArrayLike

from turbheat import pipe
from turbheat.base.arguments import Array, Floats, Wall, one_of
from turbheat.base.errors import InputError
from turbheat.base.methods import method
from turbheat.base.sources import DAVLETSHIN_2025, GNIELINSKI_2013, LYON_1951
from turbheat.base.text import quoted
from turbheat.friction import RE_LAMINAR, RE_TURBULENT
from turbheat.solvers.closures import (
    DEFAULT_PRANDTL,
    DEFAULT_VISCOSITY,
    NUSSELT_PRANDTL,
    NUSSELT_VISCOSITY,
    VISCOSITIES,
    Formula,
)
from turbheat.solvers.flow import Flow, darcy_factor, formulas, friction_reynolds
from turbheat.solvers.layer import Layer, layer_of

Heating: TypeAlias = Literal["flux", "temperature", "source"]

NODES = 40
PROFILE_NODES = 160
CHUNK = 16_000  # values in one array: small enough to stay in the processor's cache
PASSES = 8  # at a wall temperature; each cuts the error at least sixfold, and a fixed count keeps Nu smooth
CALIBRATION = (
    "The closures' constants were fitted to published Nu, friction and profiles, so agreement with those points is "
    "calibration, not validation."
)


def heat_flow(flow: Flow, wall: Heating) -> tuple[Array, Array]:
    """The temperature gradient over that at the wall, and the integrand of 1/Nu."""
    grid = flow.grid
    carried = flow.velocity * grid.r
    inside = 0.5 - grid.from_wall(carried)  # ∫ U R dR from the axis
    conductance = (1 + flow.conductivity_ratio) * grid.r
    crossing = grid.r**2 if wall == "source" else 2 * inside  # the share of the heat that crosses each radius
    if wall == "temperature":
        # Each ring takes up heat in proportion to its own difference from the wall.
        for _ in range(PASSES):
            taken = carried * grid.from_wall(crossing / conductance)
            crossing = 1 - grid.from_wall(taken) / grid.total(taken)
    gradient = crossing / conductance
    return gradient, gradient * inside


def nusselt(flow: Flow, wall: Heating) -> Array:
    return np.asarray(1 / flow.grid.total(heat_flow(flow, wall)[1])[..., 0])


def _nusselt(re: ArrayLike, pr: ArrayLike, viscosity: str, prandtl: str, wall: Heating, nodes: int) -> Array:
    closures = formulas(viscosity, prandtl)
    re, pr = np.broadcast_arrays(re, pr)
    nu, step = np.empty(re.shape), CHUNK // nodes
    for start in range(0, nu.size, step):
        part = slice(start, start + step)
        nu.flat[part] = nusselt(Flow(re.flat[part], pr.flat[part], *closures, nodes), wall)
    return nu


@method(
    "Lyon's integral in full",
    name="lyon_integral",
    equation=(
        r"\frac{1}{\mathrm{Nu}} = \int_0^1 \frac{F \int_0^R U R\,dR}"
        r"{\left(1 + \frac{\mathrm{Pr}}{\mathrm{Pr}_t} \frac{\nu_t}{\nu}\right) R}\,dR",
        r"F = 2 \int_0^R U R\,dR \quad\text{(uniform flux)}",
        r"F = 2 \int_0^R U \theta R\,dR \quad\text{(uniform temperature)}",
        r"U \propto \int_R^1 \frac{R\,dR}{1 + \nu_t/\nu}",
    ),
    valid={"re": (4e3, 1e7), "pr": (0.004, 1000)},
    source=replace(LYON_1951, via=DAVLETSHIN_2025.short),
    colour="vermillion",
    regime="turbulent",
    limits="Smooth pipe and constant properties; laminar below Re = 2300. F is the share of the heat that crosses the "
    f"radius R, and θ the difference from the wall's temperature over its mixed mean. {CALIBRATION}",
)
def lyon_nusselt(
    re: ArrayLike,
    pr: ArrayLike,
    viscosity: str = NUSSELT_VISCOSITY,
    prandtl: str = NUSSELT_PRANDTL,
    wall: Heating = "flux",
) -> Floats:
    """Nusselt number of developed pipe flow, from an eddy viscosity and a Pr_t.

    As a law among the others it takes the closures that were fitted to Nu alone, unless others are named.
    """
    return _nusselt(re, pr, viscosity, prandtl, wall, NODES)


@method(
    "Transition to Lyon's integral",
    equation=(
        r"\mathrm{Nu} = (1-\gamma)\,\mathrm{Nu}_{\mathrm{laminar}} + \gamma\,\mathrm{Nu}_{\mathrm{integral}}(4000)",
        r"\gamma = (\mathrm{Re} - 2300)/1700",
    ),
    valid={"re": (RE_LAMINAR, RE_TURBULENT), "pr": (0.004, 0.5)},
    source=GNIELINSKI_2013,
    regime="transitional",
    colour="grey",
    limits="Gnielinski's rule, which turbheat carries over to fluids below his range of Pr. Real flows in this range "
    "depend on the inlet. Outside it, the function continues as the laminar value or as the integral.",
)
def lyon_transition(re: Floats, pr: Floats, wall: Wall = "flux") -> Floats:
    """Nu of a liquid metal between laminar and turbulent flow, joining the two without a jump."""
    return pipe.from_laminar(re, pr, wall, lyon_nusselt.formula(np.maximum(re, RE_TURBULENT), pr, wall=wall))


@method(
    "Friction from the eddy viscosity",
    equation=(
        r"\mathrm{Re} = 2\,\mathrm{Re}_\tau^2 \int_0^1 \frac{R^3\,dR}{1 + \nu_t/\nu}",
        r"f = 32\,(\mathrm{Re}_\tau/\mathrm{Re})^2",
    ),
    valid={"re": (4e3, 1e7)},
    source=VISCOSITIES[DEFAULT_VISCOSITY].source,
    colour="vermillion",
    limits=f"Smooth pipe; 64/Re below Re = 2300. {CALIBRATION}",
)
def lyon_friction(re: ArrayLike, viscosity: str = DEFAULT_VISCOSITY) -> Floats:
    """Darcy friction factor of the velocity profile that Lyon's integral in full uses."""
    return darcy_factor(np.asarray(re), VISCOSITIES[one_of("viscosity", viscosity, tuple(VISCOSITIES))].formula)


@dataclass(frozen=True, eq=False)
class LyonResult:
    """What `lyon_integral` gives. The profiles are computed on first use, and have a last axis along `y`."""

    nu: Floats
    friction: Floats  # Darcy's
    re_tau: Floats  # u* r₀/ν, so that y⁺ = y · re_tau
    _case: tuple[Array, Array, Formula, Formula, int] = field(repr=False)
    _wall: Heating = field(repr=False)

    @cached_property
    def _flow(self) -> Flow:
        return Flow(*self._case)

    @cached_property
    def _heat(self) -> tuple[Array, Array]:
        return heat_flow(self._flow, self._wall)

    @property
    def y(self) -> Array:
        """Distance from the wall in radii, rising from deep inside the conduction layer to 1."""
        y = self._flow.grid.y
        return np.concatenate([y, np.ones_like(y[..., :1])], axis=-1)

    @property
    def velocity(self) -> Array:
        """u over its mean."""
        return _to_axis(self._flow.velocity)

    @property
    def temperature(self) -> Array:
        """(T_w − T)/(T_w − T_bulk)."""
        grid, (gradient, resistance) = self._flow.grid, self._heat
        return _to_axis(grid.from_wall(gradient) / (2 * grid.total(resistance)))

    @property
    def resistance(self) -> Array:
        """The integrand, whose integral over `y` is 1/Nu."""
        return _to_axis(self._heat[1])

    @property
    def summed_resistance(self) -> Array:
        """The share of 1/Nu that lies between the wall and `y`."""
        grid, resistance = self._flow.grid, self._heat[1]
        return _to_axis(grid.from_wall(resistance) / grid.total(resistance))

    @property
    def conductivity_ratio(self) -> Array:
        """λ_t/λ."""
        return _to_axis(self._flow.conductivity_ratio)

    @property
    def eddy_viscosity(self) -> Array:
        """ν_t/ν."""
        return _to_axis(self._flow.eddy_viscosity)

    @property
    def prandtl_t(self) -> Array:
        """Pr_t; NaN where there are no eddies."""
        return _to_axis(np.where(self._flow.eddy_viscosity > 0, self._flow.prandtl_t, np.nan))

    @cached_property
    def layer(self) -> Layer:
        """The conduction layer's `thickness` in radii and `share` of 1/Nu, and the `half_thickness` that holds half."""
        re, pr, viscosity, prandtl, nodes = self._case
        if not re.ndim:
            return layer_of(self._flow, self._heat[1])
        found, step = np.empty((3, re.size)), CHUNK // nodes
        for start in range(0, re.size, step):  # in parts, since the profiles of a large table would fill the memory
            flow = Flow(re.flat[start : start + step], pr.flat[start : start + step], viscosity, prandtl, nodes)
            found[:, start : start + step] = layer_of(flow, heat_flow(flow, self._wall)[1])
        return Layer(*found.reshape(3, *re.shape))

    @property
    def y_plus(self) -> Array:
        """y u*/ν."""
        return self.y * np.asarray(self.re_tau)[..., None]

    @property
    def u_plus(self) -> Array:
        """u/u*."""
        return np.asarray(self.velocity * np.sqrt(8 / np.asarray(self.friction))[..., None])

    @property
    def t_plus(self) -> Array:
        """(T_w − T) ρ c_p u*/q_w."""
        return np.asarray(self.temperature * np.asarray(2 * self._case[1] * self.re_tau / self.nu)[..., None])


def _to_axis(profile: Array) -> Array:
    """Profiles are flat at the axis, and the last node is within a thousandth of a radius of it."""
    return np.concatenate([profile, profile[..., -1:]], axis=-1)


def lyon_integral(
    re: ArrayLike,
    pr: ArrayLike,
    viscosity: str = DEFAULT_VISCOSITY,
    prandtl: str = DEFAULT_PRANDTL,
    nodes: int = NODES,
    wall: Heating = "flux",
) -> LyonResult:
    """Solve Lyon's integral for Nu, the friction factor and the profiles of developed pipe flow.

    Arguments:
        re, pr: the Reynolds and Prandtl numbers. The flow is laminar below Re = 2300.
        viscosity, prandtl: the names of the eddy viscosity and of the turbulent Prandtl number.
        nodes: the size of the quadrature.
        wall: a uniform heat "flux", a uniform wall "temperature", or a uniform heat "source" with a cold wall.

    Returns a `LyonResult`.
    """
    if not isinstance(nodes, Integral) or not 16 <= nodes <= 1000:
        raise InputError(f"nodes must be a whole number from 16 to 1000, not {quoted(nodes)}.", "nodes")
    one_of("wall", wall, get_args(Heating))  # here, because no other method takes a source
    return lyon_profiles(**lyon_nusselt.admit(re, pr, viscosity, prandtl) | {"wall": wall}, nodes=nodes)


def lyon_profiles(
    re: ArrayLike,
    pr: ArrayLike,
    viscosity: str = DEFAULT_VISCOSITY,
    prandtl: str = DEFAULT_PRANDTL,
    nodes: int = NODES,
    wall: Heating = "flux",
) -> LyonResult:
    """`lyon_integral` without its checks and warnings."""
    # Copies, because the profiles are computed after the caller may have reused the arrays.
    re, pr = (np.array(a) for a in np.broadcast_arrays(re, pr))
    nu_t, pr_t = formulas(viscosity, prandtl)
    values = _nusselt(re, pr, viscosity, prandtl, wall, nodes), darcy_factor(re, nu_t), friction_reynolds(re, nu_t)
    nu, friction, re_tau = (value if re.ndim else float(value) for value in values)
    return LyonResult(nu, friction, re_tau, (re, pr, nu_t, pr_t, max(nodes, PROFILE_NODES)), wall)
