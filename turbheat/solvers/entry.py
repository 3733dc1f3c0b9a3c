"""The thermal entrance of a pipe whose velocity profile is already developed: the Graetz problem."""

import warnings
from dataclasses import dataclass
from math import inf

import numpy as np
from numpy.typing import ArrayLike

from turbheat.base.arguments import Array, Floats, Wall, as_result
from turbheat.base.errors import RangeWarning
from turbheat.base.methods import method
from turbheat.base.sources import GRAETZ_1885
from turbheat.friction import RE_LAMINAR, RE_TURBULENT
from turbheat.solvers.closures import DEFAULT_PRANDTL, DEFAULT_VISCOSITY
from turbheat.solvers.flow import formulas
from turbheat.solvers.lyon import CALIBRATION
from turbheat.solvers.modes import EIGENVALUES, development


@dataclass(frozen=True, eq=False)
class GraetzResult:
    """What `graetz` gives. The last two do not depend on x, and have the shape of `re` and `pr` together."""

    nu: Floats  # local
    nu_mean: Floats  # the local Nu averaged over the length from 0 to x
    nu_developed: Floats
    eigenvalues: Array  # the first five λₙ along a last axis; a mode decays as exp(−2 λₙ² (x/d)/Pe)


def graetz_solution(
    re: ArrayLike, pr: ArrayLike, x: ArrayLike, wall: str, viscosity: str, prandtl: str
) -> GraetzResult:
    """`graetz` without its warnings."""
    formulas(viscosity, prandtl)  # refuses an unknown name even where there is no flow to solve
    re, pr = np.broadcast_arrays(re, pr)
    xi = 4 * np.asarray(x) / (re * pr)
    # One eigenproblem for each distinct flow, however many x it has.
    flows, which = np.unique((re + 1j * pr).ravel(), return_inverse=True)
    which = which.reshape(re.shape)
    local, mean = np.empty(xi.shape), np.empty(xi.shape)
    developed, eigenvalues = np.empty(len(flows)), np.empty((len(flows), EIGENVALUES))
    for index, flow in enumerate(flows):
        solution = development(float(flow.real), float(flow.imag), wall, viscosity, prandtl)
        here = np.broadcast_to(which == index, xi.shape)
        local[here], mean[here] = solution.at(xi[here])
        developed[index], eigenvalues[index] = solution.developed, solution.eigenvalues
    nu, nu_mean, nu_developed = map(as_result, (local, mean, developed[which]))
    return GraetzResult(nu, nu_mean, nu_developed, eigenvalues[which])


@method(
    "Graetz problem",
    name="graetz",
    equation=(
        r"\frac{\mathrm{Pe}}{4}\,U \frac{\partial T}{\partial (x/d)} = \frac{1}{R} \frac{\partial}{\partial R}"
        r"\left[\left(1 + \frac{\mathrm{Pr}}{\mathrm{Pr}_t} \frac{\nu_t}{\nu}\right) R \frac{\partial T}{\partial R}"
        r"\right]",
        r"T - T_{\mathrm{developed}} = \sum_n C_n\,\phi_n(R)\,e^{-2 \lambda_n^2 (x/d)/\mathrm{Pe}}",
    ),
    valid={"re": (0, 1e7), "pr": (0.004, 1000), "x": (0.5, inf)},
    source=GRAETZ_1885,
    colour="pink",
    limits="The velocity profile is already developed where heating starts. Laminar below Re = 2300; from there to "
    "4000 the flow is taken as fully turbulent, which it may not be. Conduction along the pipe is left out, which "
    f"matters below a Pe of about 100. {CALIBRATION}",
)
def graetz_nusselt(
    re: ArrayLike,
    pr: ArrayLike,
    x: ArrayLike,
    wall: Wall = "temperature",
    viscosity: str = DEFAULT_VISCOSITY,
    prandtl: str = DEFAULT_PRANDTL,
) -> Floats:
    """Local Nusselt number in the thermal entrance of a pipe, laminar or turbulent."""
    return graetz_solution(re, pr, x, wall, viscosity, prandtl).nu


def graetz(
    re: ArrayLike,
    pr: ArrayLike,
    x: ArrayLike,
    wall: Wall = "temperature",
    viscosity: str = DEFAULT_VISCOSITY,
    prandtl: str = DEFAULT_PRANDTL,
) -> GraetzResult:
    """Local and mean Nu at `x` diameters from where heating starts, at a uniform wall "temperature" or "flux".

    `viscosity` and `prandtl` name the closures. The flow is laminar below Re = 2300.
    """
    arguments = graetz_nusselt.admit(re, pr, x, wall, viscosity, prandtl)
    warn_if_transitional(arguments["re"])
    return graetz_solution(**arguments)


def warn_if_transitional(re: Array) -> None:
    """Warn a solver's caller of a gap in its range, which its record cannot state."""
    if np.any((re >= RE_LAMINAR) & (re < RE_TURBULENT)):
        warnings.warn("From Re = 2300 to 4000 the flow is taken as turbulent, but may not be.", RangeWarning, 3)
