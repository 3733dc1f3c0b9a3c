"""Published profiles of velocity, temperature and Pr_t: a dozen points of each, for the plots and the checks.

`calibration` marks those that the default closures were fitted to. The rest are for validation.
"""

from collections.abc import Iterable
from typing import NamedTuple, TypeVar

import numpy as np

from turbheat.base.arguments import Array
from turbheat.base.sources import Source
from turbheat.solvers import sources

# A profile stands beside a curve only if its Re and its Pr are within this share of the curve's.
NEAR = 0.1


class VelocityProfile(NamedTuple):
    """Of developed flow in a smooth pipe."""

    re: float
    re_tau: float
    mean_plus: float  # ū/u*
    y_plus: Array
    u_plus: Array
    source: Source
    calibration: bool = False
    measured: bool = False  # or else simulated

    @property
    def y(self) -> Array:
        """In radii from the wall."""
        return np.asarray(np.minimum(self.y_plus / self.re_tau, 1))

    @property
    def velocity(self) -> Array:
        """u/ū."""
        return self.u_plus / self.mean_plus


class TemperatureProfile(NamedTuple):
    """The fits of Pirozzoli et al. (2022) to a simulated pipe with a uniform heat source, from y⁺ = 30 to the axis."""

    re: float
    re_tau: float
    axis_plus: float  # T⁺ on the axis
    nu: float | None  # Pirozzoli and Wei's for the same flow, if they have it
    pr: float = 1
    source: Source = sources.PIROZZOLI_2022
    calibration: bool = False

    @property
    def y(self) -> Array:
        """In radii from the wall."""
        return np.append(np.geomspace(30 / self.re_tau, 0.4, 9), [0.6, 0.8, 1])

    @property
    def y_plus(self) -> Array:
        return self.y * self.re_tau

    @property
    def t_plus(self) -> Array:
        """The log law up to a tenth of the radius, and beyond it the defect from the axis."""
        y = self.y
        defect = np.where(y < 0.44, 0.732 - np.log(y) / 0.459 - 1.81 * y, 5.5 * (1 - y) ** 2)
        return np.where(y <= 0.1, np.log(self.y_plus) / 0.459 + 5.78, self.axis_plus - defect)

    @property
    def temperature(self) -> Array | None:
        """(T_w − T)/(T_w − T_bulk), if Nu is known."""
        return None if self.nu is None else self.t_plus * self.nu / (2 * self.pr * self.re_tau)


class PrandtlProfile(NamedTuple):
    """Pr_t in a simulated plane channel at a uniform flux, by differences of its mean profiles."""

    re: float  # of a pipe with the channel's Re_τ
    re_tau: float
    y: Array  # in half-heights from the wall
    prandtl_t: Array
    source: Source
    pr: float = 0.025
    calibration: bool = False


VELOCITY = (
    VelocityProfile(
        5_300,
        181.9,
        14.57,
        np.array([2.206, 4.087, 5.286, 8.182, 11.68, 17.89, 25.02, 35.59, 62.39, 98.83, 138.2, 176.1]),
        np.array([2.187, 3.99, 5.08, 7.408, 9.569, 11.98, 13.49, 14.71, 16.31, 17.69, 18.69, 19.13]),
        sources.PIROZZOLI_2021,
        calibration=True,
    ),
    VelocityProfile(
        19_000,
        549.041,
        17.3,
        np.array([2.516, 3.984, 7.897, 14.08, 20.74, 39.27, 61.06, 111.2, 195.5, 301.8, 421.1, 548.7]),
        np.array([2.5, 3.907, 7.141, 10.39, 12.24, 14.38, 15.48, 16.97, 18.62, 20.11, 21.29, 21.81]),
        sources.YAO,
    ),
    VelocityProfile(
        44_000,
        1136.6,
        19.36,
        np.array([2.834, 4.895, 10.82, 18.68, 35.55, 60.71, 117.8, 230.2, 382.4, 641.9, 855.6, 1128]),
        np.array([2.81, 4.74, 8.906, 11.7, 13.96, 15.32, 16.96, 18.83, 20.45, 22.37, 23.46, 24.05]),
        sources.PIROZZOLI_2021,
        calibration=True,
    ),
    VelocityProfile(
        83_000,
        2001.84,
        20.73,
        np.array([2.385, 5.578, 9.472, 24.38, 48.36, 89.68, 183.7, 377.4, 716.2, 1127, 1511, 2002]),
        np.array([2.374, 5.331, 8.134, 12.75, 14.76, 16.2, 17.97, 19.98, 22.01, 23.67, 24.77, 25.34]),
        sources.YAO,
    ),
    VelocityProfile(
        133_000,
        3028.1,
        21.96,
        np.array([2.154, 5.162, 11.41, 24.43, 60.92, 117.1, 301.3, 620.5, 1055, 1687, 2272, 3017]),
        np.array([2.147, 4.975, 9.157, 12.66, 15.22, 16.83, 19.38, 21.51, 23.21, 24.87, 25.91, 26.47]),
        sources.PIROZZOLI_2021,
        calibration=True,
    ),
    VelocityProfile(
        240_000,
        5193.31,
        23.11,
        np.array([2.733, 5.467, 13.12, 29.26, 81.37, 206.7, 463.6, 1008, 1763, 2867, 3889, 5193]),
        np.array([2.716, 5.234, 9.916, 13.35, 15.95, 18.21, 20.31, 22.46, 24.17, 25.9, 27.02, 27.6]),
        sources.YAO,
    ),
    VelocityProfile(
        1_030_900,
        19700,
        26.06,
        np.array([78.8, 135, 252, 433, 730, 1240, 2350, 3990, 6800, 10400, 14300, 19700]),
        np.array([15.7, 17, 18.7, 20, 21.3, 22.6, 24.1, 25.6, 27.1, 28.5, 29.6, 30.3]),
        sources.MCKEON_2004,
        measured=True,
    ),
    VelocityProfile(
        10_314_000,
        165000,
        31.12,
        np.array([632, 1120, 1910, 3620, 6110, 10400, 19700, 33500, 57000, 87400, 120000, 165000]),
        np.array([20.8, 22.2, 23.6, 25.1, 26.3, 27.6, 29.2, 30.7, 32.2, 33.6, 34.8, 35.5]),
        sources.MCKEON_2004,
        measured=True,
    ),
)
TEMPERATURE = (
    TemperatureProfile(44_000, 1136.6, 21.83, 119.9),
    TemperatureProfile(82_500, 1976.0, 23.12, 197.8),
    TemperatureProfile(133_000, 3028.1, 23.96, 290.4),
    TemperatureProfile(285_000, 6019.4, 25.37, None),
)
# The second takes its eddy viscosity from another simulation at that Re_τ: Patel, Boersma and Pecnik (2017).
PRANDTL = (
    PrandtlProfile(
        5300,
        180,
        np.array([0.018, 0.051, 0.101, 0.157, 0.204, 0.294, 0.410, 0.502, 0.606, 0.720, 0.780, 0.904]),
        np.array([2.72, 2.97, 2.94, 3.05, 3.05, 2.78, 2.51, 2.30, 2.17, 2.02, 1.92, 1.77]),
        sources.KAWAMURA_1998,
        calibration=True,
    ),
    PrandtlProfile(
        13_000,
        395,
        np.array([0.021, 0.050, 0.103, 0.150, 0.197, 0.306, 0.407, 0.501, 0.609, 0.696, 0.789, 0.885]),
        np.array([2.50, 2.39, 2.50, 2.40, 2.26, 1.98, 1.81, 1.69, 1.58, 1.51, 1.49, 1.52]),
        sources.KAWAMURA_1999,
    ),
)

Profile = TypeVar("Profile", VelocityProfile, TemperatureProfile, PrandtlProfile)


def near(profiles: Iterable[Profile], re: float, pr: float) -> Profile | None:
    """The profile that was published for nearly this flow, if there is one. A velocity is the same at any Pr."""
    for each in profiles:
        if abs(re / each.re - 1) <= NEAR and (isinstance(each, VelocityProfile) or abs(pr / each.pr - 1) <= NEAR):
            return each
    return None
