"""Liquid metals at about 1 atm. Each function gives ρ, c_p, k and μ at t kelvin; the catalogue names the sources."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from turbheat.base.arguments import Floats
from turbheat.base.units import ZERO_CELSIUS
from turbheat.fluids.records import Span

Four: TypeAlias = tuple[Floats, Floats, Floats, Floats]


@dataclass(frozen=True)
class Formulas:
    """Answers as a Table does, for a fluid with one span and no setting."""

    function: Callable[[Floats], Four]
    valid: Span

    def limits(self, setting: Floats) -> tuple[Floats, Floats]:
        return self.valid.low, self.valid.high

    def span(self, setting: float) -> Span:
        return self.valid

    def values(self, temperature: Floats, setting: Floats) -> Four:
        return self.function(temperature)


def sodium(t: Floats) -> Four:
    subcritical = 1 - t / 2503.7
    return (
        219 + 275.32 * subcritical + 511.58 * subcritical**0.5,
        1658.2 - 0.8479 * t + 4.4541e-4 * t**2 - 2.9926e6 / t**2,
        124.67 - 0.11381 * t + 5.5226e-5 * t**2 - 1.1842e-8 * t**3,
        np.exp(-6.4406 - 0.3958 * np.log(t) + 556.835 / t),
    )


def lead(t: Floats) -> Four:
    return (
        11441 - 1.2795 * t,
        176.2 - 4.923e-2 * t + 1.544e-5 * t**2 - 1.524e6 / t**2,
        9.2 + 0.011 * t,
        4.55e-4 * np.exp(1069 / t),
    )


def lead_bismuth(t: Floats) -> Four:
    return (
        11065 - 1.293 * t,
        164.8 - 3.94e-2 * t + 1.25e-5 * t**2 - 4.56e5 / t**2,
        3.284 + 1.617e-2 * t - 2.305e-6 * t**2,
        4.94e-4 * np.exp(754.1 / t),
    )


def mercury(t: Floats) -> Four:
    return (
        14280.9 - 2.47004 * t,
        137.9 + 0 * t,  # a constant, from Perry's Handbook, 8th edition, Table 2-151
        3.98691 + 0.0170967 * t - 6.3862e-6 * t**2,
        3.55837e-3 - 1.00131e-5 * t + 1.23684e-8 * t**2 - 5.1684e-12 * t**3,
    )


def nak(t: Floats) -> Four:
    celsius = t - ZERO_CELSIUS
    rho_potassium = 841.5 - 0.2172 * celsius - 2.7e-5 * celsius**2 + 4.77e-9 * celsius**3
    rho_sodium = 945.3 - 0.22473 * celsius
    rho = 1 / (0.67325 / rho_potassium + 0.32675 / rho_sodium)
    gravity = rho / 1000
    # The handbook changes from one fit to the other at 400 °C, with a step of 1 %. Here they change where they cross.
    cool, hot = 1.16e-4 * np.exp(688 * gravity / t), 8.2e-5 * np.exp(979 * gravity / t)
    return (
        rho,
        4184 * (0.232 - 8.82e-5 * celsius + 8.2e-8 * celsius**2),
        21.4 + 0.0207 * celsius - 2.2e-5 * celsius**2,
        np.cbrt(gravity) * np.minimum(cool, hot),
    )
