"""What `developing_flow` is checked against: a table of the laminar entrance, and Boelter's measurements in air."""

from typing import NamedTuple

import numpy as np

from turbheat.base.arguments import Array
from turbheat.base.sources import Source
from turbheat.solvers.developing.pipe import developing_solution

QUANTITIES = {
    "axis_velocity": "Velocity on the axis, u/ū",
    "friction": "Apparent friction, Fanning's f Re",
    "nu": "Local Nu, wall temperature",
    "nu_mean": "Mean Nu, wall temperature",
    "nu_flux": "Local Nu, uniform flux",
}
LAMINAR_CAVEAT = (
    "These values are computed, not measured: by a separate marching program, which a Chebyshev solution of the same "
    "equations confirms within 0.2 %. Both were written for turbheat. They check the numerics, not the equations."
)


class LaminarPoint(NamedTuple):
    """One value of the laminar entrance after a uniform inlet."""

    quantity: str  # one of QUANTITIES
    pr: float
    z: float  # x/(d Re)
    value: float

    def solved(self) -> float:
        """What `developing_flow` gives for it."""
        found = developing_solution(
            1, self.pr, self.z, "flux" if self.quantity == "nu_flux" else "temperature", "uniform"
        )
        if self.quantity == "friction":
            return float(found.friction_apparent / 4)
        return float(getattr(found, self.quantity.removesuffix("_flux")))


_LAMINAR_ROWS = (  # Pr, x/(d Re), and the QUANTITIES
    (0.7, 0.001, 1.198, 109.05, 10.994, 20.314, 14.931),
    (0.7, 0.01, 1.591, 38.41, 4.695, 7.584, 6.148),
    (0.7, 0.05, 1.972, 22.12, 3.680, 4.635, 4.454),
    (5.0, 0.001, None, None, 21.32, 39.82, 28.62),
    (5.0, 0.01, None, None, 8.225, 14.249, 10.824),
    (5.0, 0.1, 1.999, 19.12, 4.140, 5.986, 5.207),
)
LAMINAR = tuple(
    LaminarPoint(quantity, row[0], row[1], value)
    for row in _LAMINAR_ROWS
    for quantity, value in zip(QUANTITIES, row[2:], strict=True)
    if value
)

BOELTER_1948 = Source(
    "Boelter and Young and Iversen",
    1948,
    "",
    "NACA TN 1451, figure 10",
    via="readings of that figure in cloudronin/physmap on GitHub",
)
BOELTER_CAVEAT = (
    "Air in a steam-heated tube with a bellmouth. The points were read by eye from the curves of a figure, to between "
    "4 and 20 %, and were not checked against the report, whose own error is quoted as 5 %. They are the only "
    "measurements that the turbulent entrance has been compared with, and they cannot rank its models."
)
BOELTER_PR = 0.71
NEAR = 0.05  # how far a case's Re and Pr may be from a run's, as a share, for its points to stand beside it
_NU_PER_UNIT = 9.475  # of α in Btu/(h ft² °F), for the bore of 1.785 in


class BoelterRun(NamedTuple):
    """Local values at a uniform wall temperature. The last is the farthest that was read, and need not be developed."""

    re: float
    x: Array  # in diameters
    nu: Array
    error: Array  # of the reading, in Nu

    @property
    def ratio(self) -> Array:
        """Nu over the run's last, which stands in for the developed one."""
        return np.asarray(self.nu / self.nu[-1])

    @property
    def ratio_error(self) -> Array:
        return np.asarray(self.error / self.nu[-1])

    def solved(self, re_transition: float | None = None) -> Array:
        """The local Nu that `developing_flow` gives at each x."""
        return np.asarray(developing_solution(self.re, BOELTER_PR, self.x, "temperature", "uniform", re_transition).nu)


def _run(re: float, alpha: list[float], error: list[float]) -> BoelterRun:
    return BoelterRun(
        re, np.array([1.0, 2, 3, 5, 9, 17]), _NU_PER_UNIT * np.array(alpha), _NU_PER_UNIT * np.array(error)
    )


BOELTER = (
    _run(26400, [11, 8, 5, 5.5, 6, 6], [1, 1, 1, 0.6, 0.5, 0.5]),
    _run(36500, [11, 9, 7.5, 7.5, 7.8, 7.8], [1, 1, 0.8, 0.6, 0.5, 0.5]),
    _run(41800, [13, 11, 9.5, 8.75, 8.5, 8.5], [1, 1, 0.8, 0.6, 0.5, 0.5]),
    _run(50600, [16, 13, 11.5, 10.5, 10.5, 10], [1, 1, 0.7, 0.5, 0.5, 0.5]),
    _run(55570, [17, 14.5, 12.5, 12, 11.5, 11], [1, 1, 0.7, 0.5, 0.5, 0.5]),
)


def boelter_run(re: float, pr: float) -> BoelterRun | None:
    """The run that is nearest to this flow, if one is near."""
    nearest = min(BOELTER, key=lambda run: abs(re / run.re - 1))
    return nearest if max(abs(re / nearest.re - 1), abs(pr / BOELTER_PR - 1)) <= NEAR else None
