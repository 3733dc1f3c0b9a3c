"""The flow through an orifice or a Venturi, in the form of ISO 5167, and the pressure that a manometer shows.

    ṁ = C E ε (π d²/4) √(2 ρ Δp)

    C   the discharge coefficient                  d   the throat's diameter
    E   the approach factor, 1/√(1 − β⁴)           β   d over the pipe's bore
    ε   a gas's expansibility, 1 for a liquid      ρ   the density upstream

The two formulas for ε are known through the `fluids` library (flow_meter.py), against which they are tested.
"""

from math import pi
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from turbheat.base.arguments import GRAVITY, Array, Floats, one_of
from turbheat.base.errors import InputError
from turbheat.base.messages import Guard
from turbheat.lab.readings import need, readings_in

LEAST_PRESSURE_RATIO = 0.75  # downstream over upstream, at which the formulas for ε end


def manometer_dp(*, height: ArrayLike, rho_gauge: ArrayLike, rho_above: ArrayLike) -> Floats:
    """Return the pressure difference |ρ_gauge − ρ_above| g z that a manometer shows, in Pa.

    Arguments:
        height: the vertical distance between its two levels, m
        rho_gauge, rho_above: the densities of its liquid and of the fluid that stands on that, kg/m³
    """
    given = readings_in(locals(), "height", "rho_gauge", "rho_above")
    return np.abs(given["rho_gauge"] - given["rho_above"]) * GRAVITY * given["height"]


def isentropic_exponent(*, cp: Floats, pressure: Floats, rho: Floats, temperature: Floats) -> Floats:
    """Return an ideal gas's κ = c_p/(c_p − R), with R = p/(ρ T), from J/(kg·K), Pa, kg/m³ and K."""
    return cp / (cp - pressure / (rho * temperature))


def meter_flow(
    *,
    orifice_dp: ArrayLike,
    orifice_diameter: ArrayLike,
    discharge_coefficient: ArrayLike,
    rho: ArrayLike,
    meter_bore: ArrayLike | None = None,
    upstream_pressure: ArrayLike | None = None,
    kappa: ArrayLike = 1.4,
    meter: Literal["orifice", "venturi"] = "orifice",
) -> Floats:
    """Return the mass flow through an orifice or a Venturi, in kg/s.

    Arguments:
        orifice_dp: the meter's pressure difference, Pa
        orifice_diameter: that of the orifice or the throat, m
        rho: the density upstream, kg/m³
        meter_bore: the pipe's, m. Without it, `discharge_coefficient` is taken to include E and ε
        upstream_pressure: a gas's, absolute, in Pa, with its isentropic exponent `kappa`. Without it, ε is 1
    """
    given = readings_in(locals(), "orifice_dp", "orifice_diameter", "discharge_coefficient", "rho", "kappa")
    one_of("meter", meter, ("orifice", "venturi"))
    dp, throat = given["orifice_dp"], given["orifice_diameter"]
    flow = given["discharge_coefficient"] * pi * throat**2 / 4 * np.sqrt(2 * given["rho"] * dp)
    if "upstream_pressure" in given:
        need(given, "meter_bore")
    if "meter_bore" not in given:
        return flow
    beta, ratio = throat / given["meter_bore"], 1 - dp / given.get("upstream_pressure", np.inf)
    for fault in meter_faults(beta, ratio):
        if fault.applies.any():
            raise InputError(fault.message, "orifice_diameter" if np.any(beta >= 1) else "orifice_dp")
    return flow * _expansibility(meter, beta, ratio, given["kappa"]) / np.sqrt(1 - beta**4)


def meter_faults(beta: Floats, pressure_ratio: Floats) -> list[Guard]:
    steep = "{input.orifice_dp} is {share:fraction.2} of the gas's pressure, and the meter's formula holds to 25 %."
    return [
        Guard(beta >= 1, "{input.orifice_diameter} must be smaller than {input.meter_bore}."),
        Guard(pressure_ratio < LEAST_PRESSURE_RATIO, steep, share=1 - pressure_ratio),
    ]


def _expansibility(meter: str, beta: Array, ratio: Array, kappa: Array) -> Array:
    if meter == "orifice":
        return 1 - (0.351 + 0.256 * beta**4 + 0.93 * beta**8) * (1 - ratio ** (1 / kappa))
    is_still = ratio > 1 - 1e-8  # where the formula is 0/0
    ratio = np.where(is_still, 0.5, ratio)
    squeezed = ratio ** (2 / kappa)
    work = kappa / (kappa - 1) * (1 - ratio ** (1 - 1 / kappa)) / (1 - ratio)
    return np.where(is_still, 1, np.sqrt(squeezed * work * (1 - beta**4) / (1 - beta**4 * squeezed)))
