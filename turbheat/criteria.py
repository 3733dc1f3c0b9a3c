"""Dimensionless groups and the log mean, in SI and kelvin. They are definitions, so they have no range."""

import numpy as np

from turbheat.base.arguments import GRAVITY, Floats

__all__ = ["grashof", "knudsen", "log_mean", "mach", "reynolds", "richardson"]


def reynolds(rho: Floats, velocity: Floats, size: Floats, mu: Floats) -> Floats:
    """Return Re = ρ u L/μ, for a density in kg/m³, a velocity in m/s, a size in m and a viscosity in Pa·s."""
    return rho * velocity * size / mu


def mach(velocity: Floats, pressure: Floats, rho: Floats, gamma: Floats = 1.4) -> Floats:
    """Return an ideal gas's Ma = u/√(γ p/ρ), for a velocity in m/s, a pressure in Pa and a density in kg/m³."""
    return velocity / np.sqrt(gamma * pressure / rho)


def knudsen(mu: Floats, pressure: Floats, rho: Floats, size: Floats) -> Floats:
    """Return a gas's mean free path over a size, Kn = μ √(π/(2 p ρ))/L, for μ in Pa·s, p in Pa, ρ in kg/m³, L in m."""
    return mu * np.sqrt(np.pi / (2 * pressure * rho)) / size


def grashof(expansion: Floats, difference: Floats, size: Floats, kinematic_viscosity: Floats) -> Floats:
    """Return Gr = g |β ΔT| L³/ν², for β in 1/K, a temperature difference in K, a size in m and ν in m²/s."""
    return GRAVITY * np.abs(expansion * difference) * size**3 / kinematic_viscosity**2


def richardson(expansion: Floats, difference: Floats, size: Floats, velocity: Floats) -> Floats:
    """Return Ri = Gr/Re² = g |β ΔT| L/u², for β in 1/K, a difference in K, a size in m and a velocity in m/s."""
    return GRAVITY * np.abs(expansion * difference) * size / velocity**2


def log_mean(first: Floats, second: Floats) -> Floats:
    """Return the log mean (a − b)/ln(a/b) of two temperature differences in K. It is NaN if their signs differ."""
    with np.errstate(divide="ignore", invalid="ignore"):
        excess = np.divide(first - second, second)
        return np.where(excess == 0, second, (first - second) / np.log1p(excess))[()]
