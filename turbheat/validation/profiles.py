"""A pair of closures against the published profiles of velocity, temperature and ψ."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from turbheat.base.arguments import Array
from turbheat.base.sources import Source
from turbheat.solvers import misfit, published
from turbheat.solvers.closures import DEFAULT_PRANDTL, DEFAULT_VISCOSITY
from turbheat.solvers.flow import formulas


class Check(NamedTuple):
    """One published curve, and a solver's error at each of its points."""

    source: Source | None  # who published it; None for a separate computation
    re: float  # NaN where the curve does not depend on it
    pr: float  # likewise
    positions: Array  # from the wall in radii, or from the inlet
    errors: Array  # the solver's value over the published one, less one
    calibration: bool = False  # whether the default closures were fitted to it
    measured: bool = False  # or else computed
    reading_errors: Array | None = None  # relative, where the points were read from a figure

    @property
    def rms(self) -> float:
        return float(np.sqrt(np.mean(self.errors**2)))

    @property
    def worst(self) -> float:
        """The largest error, with its sign."""
        return float(self.errors[np.abs(self.errors).argmax()])


@lru_cache(maxsize=8)
def velocity_checks(viscosity: str = DEFAULT_VISCOSITY) -> tuple[Check, ...]:
    """Return the errors in u/ū of each published profile, from 0.03 radii to the axis, for a named eddy viscosity."""
    closure, checks = formulas(viscosity, DEFAULT_PRANDTL)[0], []
    for each in published.VELOCITY:
        core = each.y >= misfit.CORE
        errors = misfit.velocity(each, closure)[core]
        checks.append(Check(each.source, each.re, np.nan, each.y[core], errors, each.calibration, each.measured))
    return tuple(checks)


@lru_cache(maxsize=8)
def temperature_checks(viscosity: str = DEFAULT_VISCOSITY, prandtl: str = DEFAULT_PRANDTL) -> tuple[Check, ...]:
    """Return the errors in T⁺ of each published fit, from y⁺ = 30 to the axis, for the named closures."""
    closures = formulas(viscosity, prandtl)
    return tuple(
        Check(each.source, each.re, each.pr, each.y, misfit.temperature(each, *closures), each.calibration)
        for each in published.TEMPERATURE
    )


@lru_cache(maxsize=8)
def psi_checks(viscosity: str = DEFAULT_VISCOSITY, prandtl: str = DEFAULT_PRANDTL) -> tuple[Check, ...]:
    """Return the errors in ψ of each simulated channel, for the named closures."""
    closures = formulas(viscosity, prandtl)
    with np.errstate(divide="ignore"):  # Kays's Pr_t is infinite without eddies
        return tuple(
            Check(each.source, each.re, each.pr, each.y, misfit.psi(each, *closures), each.calibration)
            for each in published.PRANDTL
        )
