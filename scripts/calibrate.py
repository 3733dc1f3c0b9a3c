"""Fit the constants of the solvers' default closures to the calibration points, and to nothing else.

It prints them for `FITTED` in turbheat/solvers/closures.py. A test holds the two together.
"""

from collections.abc import Sequence
from functools import partial

import numpy as np
from scipy.optimize import least_squares

from turbheat.base.arguments import Array
from turbheat.solvers import misfit, published, reference, sources
from turbheat.solvers.closures import Constants, fitted_prandtl, fitted_viscosity
from turbheat.solvers.flow import Flow, darcy_factor
from turbheat.solvers.lyon import NODES, nusselt

HEAT = [point for point in reference.HEAT if point.calibration]
VELOCITY = [profile for profile in published.VELOCITY if profile.calibration]
PRANDTL = [profile for profile in published.PRANDTL if profile.calibration]
# Musker's and Kays's published constants, and round guesses for those that they lack.
START = Constants(wall=0.0011, kappa=0.41, damping=100, join=1, log_prandtl=0.85, leak=2, smallest_eddy=50)
# Each error is divided by its scale. The Princeton pipe's f lies 2 % above the simulations', so that nothing can match
# both, and ψ is that of a channel.
SCALES = {"Nu": 0.01, "simulated f": 0.01, "measured f": 0.02, "u/ū": 0.02, "ψ": 0.1}
POWER = 6  # of the errors whose sum is made least: above 2, so that the worst points count most


def errors(values: Sequence[float]) -> dict[str, Array]:
    """The relative error at each calibration point."""
    constants = Constants(*values)
    viscosity, prandtl = partial(fitted_viscosity, constants=constants), partial(fitted_prandtl, constants=constants)
    re, pr = np.array([(point.re, point.pr) for point in HEAT]).T
    flow = Flow(re, pr, viscosity, prandtl, NODES)
    by_wall = {wall: nusselt(flow, wall) for wall in {point.wall for point in HEAT}}
    re, friction = np.array([(point.re, point.friction) for point in reference.FRICTION]).T
    friction = darcy_factor(re, viscosity) / friction - 1
    is_measured = np.array([point.source is sources.MCKEON_2004 for point in reference.FRICTION])
    return {
        "Nu": np.array([by_wall[point.wall][index] / point.nu - 1 for index, point in enumerate(HEAT)]),
        "simulated f": friction[~is_measured],
        "measured f": friction[is_measured],
        "u/ū": np.concatenate([misfit.velocity(each, viscosity)[each.y >= misfit.CORE] for each in VELOCITY]),
        "ψ": np.concatenate([misfit.psi(each, viscosity, prandtl) for each in PRANDTL]),
    }


def calibrate() -> Constants:
    """The constants, to three significant figures."""

    def residuals(values: Sequence[float], power: float) -> Array:
        scaled = np.concatenate([found / SCALES[name] for name, found in errors(values).items()])
        return np.asarray(np.sign(scaled) * np.abs(scaled) ** (power / 2))

    rough = least_squares(residuals, START, x_scale=START, bounds=(0, np.inf), args=(2,)).x
    best = least_squares(residuals, rough, x_scale=START, ftol=1e-12, args=(POWER,)).x
    return Constants(*(float(f"{value:.3g}") for value in best))


if __name__ == "__main__":
    print(fitted := calibrate())
    for name, found in errors(fitted).items():
        rms, worst = np.sqrt(np.mean(found**2)), np.abs(found).max()
        print(f"{name} at {len(found)} points: {rms:.2%} rms, {worst:.2%} at worst")
