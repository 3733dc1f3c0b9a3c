"""How a viscosity that varies over the radius changes laminar flow in a pipe, as a fit to the marching solver.

The wall's viscosity acts only within the thermal layer. While that is thin it hardly changes the friction, but sets
the velocity that carries the heat; the published factors for developed flow do the opposite. So each exponent here
depends on the layer's thickness.

    ln(Nu/Nu₀) = m N(t, m)/(1 + I) − a ln(λ/λ_f)        I = c Pr^(−1/3) exp(d m)/(1 + z/z_I)
    ln(f/f₀) = −s                                       s = m t F(t, m)
    K = −C(t, m) s (1 + z_K/z)^(−n)/[1 + b ln(1 + e^(4 s))]        ln z_K = e + g m

    t = (1 + Gz/50)^(−1/3)    the layer's thickness, from 0 to 1        Gz = Re Pr d/x, z = x/(d Re)
    m = ln(μ/μ_w)             with a share of the bend of ln μ between the bulk and the wall
    I                         the inertia with which the core resists the layer's slip
    K                         the pressure that the change of the velocity profile has cost so far, in ρ ū²/2

Nu₀ and f₀ are local values for constant properties, and N, F and C are polynomials. The constants are fitted by
`scripts/fit_viscous_layer.py`, for each wall condition and inlet.
"""

import json
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from turbheat.base.arguments import Array, Floats

TABLE = Path(__file__).with_suffix(".json")
WIDEST_RATIO = 40  # of the viscosities in the fit. Past it, each exponent is held
SHORTEST = 4e-3  # the least z to which K is fitted
_WIDEST = np.log(WIDEST_RATIO)


class Place(NamedTuple):
    """One place in a pipe, with the properties of its bulk."""

    z: Floats
    pr: Floats
    viscosity_ratio: Floats  # μ/μ_w
    film_ratio: Floats  # μ/μ_f, where f is the mean of the bulk's and the wall's temperature
    conductivity_ratio: Floats  # λ/λ_f

    @property
    def thickness(self) -> Floats:
        return 1 / np.cbrt(1 + self.pr / (50 * self.z))

    def log_ratio(self, bend: Floats) -> Floats:
        """m. Where ln μ is linear in the temperature, it is ln(μ/μ_w) whatever the share of the `bend`."""
        return (1 - bend) * np.log(self.viscosity_ratio) + 2 * bend * np.log(self.film_ratio)


@cache
def constants(wall: str, inlet: str) -> dict[str, Array]:
    """Those of `nusselt` and of `friction`. After an edge or a bend the velocity is taken as uniform."""
    fits = json.loads(TABLE.read_text(encoding="utf-8"))[wall]["developed" if inlet == "developed" else "uniform"]
    return {name: np.array(values) for name, values in fits.items()}


def nusselt(place: Place, fit: Array) -> Floats:
    """Nu/Nu₀."""
    bend, a, c, d, log_z = fit[:5]
    m = place.log_ratio(bend)
    held = np.clip(m, -_WIDEST, _WIDEST)
    inertia = c / np.cbrt(place.pr) * np.exp(d * held) / (1 + place.z / np.exp(log_z))
    exponent = _polynomial(fit[5:].reshape(4, 3), place.thickness, held)
    return np.exp(m * exponent / (1 + inertia)) / place.conductivity_ratio**a


def friction(place: Place, fit: Array) -> tuple[Floats, Floats]:
    """f/f₀ and K."""
    (thin_bend, thick_bend, b, e, g, n), t = fit[:6], place.thickness
    m = place.log_ratio(thin_bend + t * (thick_bend - thin_bend))
    held = np.clip(m, -_WIDEST, _WIDEST)
    exponent = t * _polynomial(fit[10:].reshape(4, 3), t, held)
    slip = held * exponent
    size = -_polynomial(fit[6:10].reshape(2, 2), t, held) * slip / (1 + b * np.log1p(np.exp(4 * slip)))
    return np.exp(-m * exponent), size / (1 + np.exp(e + g * held) / place.z) ** n


def _polynomial(coefficients: Array, t: Floats, m: Floats) -> Floats:
    """A row for each power of t, and a column for each power of m/4, both from the lowest."""
    total: Floats = 0.0
    quarter = m / 4
    for row in coefficients[::-1].tolist():
        term = row[-1]
        for each in row[-2::-1]:
            term = term * quarter + each
        total = total * t + term
    return total
