"""A wall that is held neither at one temperature nor at one flux, because a resistance or a stream lies beyond it.

Laminar flow and liquid metals have a Nu that is about a fifth higher at a uniform flux than at a uniform temperature.
Which of them a wall is nearer to depends on how fast its flux changes along the tube:

    Nu = Nu_T^(1 − s) Nu_q^s        s = 1 − (1 + w r)/(1 + α R)        w = 1 − exp(−3 α P x/(ṁ c_p))

    s    0 at a uniform temperature, and 1 at a uniform flux      R    the resistance beyond the wetted surface
    r    ṁ c_p over the other stream's, negative in counterflow   w    0 in a thin layer, and 1 in developed flow

In developed flow s is the slope of the wall's temperature over that of the bulk. So a tube behind insulation, and one
in balanced counterflow, have s = 1.
"""

from typing import NamedTuple

import numpy as np

from turbheat.base.arguments import Floats
from turbheat.convection.film import Regime

_SHARES = (-1, 3)  # of s: between them the rule is within a few per cent of the exact Nu of an exponential flux


class Beyond(NamedTuple):
    """What lies on the far side of the surface that the fluid wets."""

    resistance: Floats  # R, in m²·K/W of that surface
    capacity_ratio: Floats = 0.0  # r

    def flux_share(self, alpha: Floats, ntu: Floats) -> Floats:
        """s, for the local α at a uniform temperature and α P x/(ṁ c_p)."""
        share = 1 - (1 - self.capacity_ratio * np.expm1(-3 * ntu)) / (1 + alpha * self.resistance)
        return np.clip(share, *_SHARES)


def between_walls(at_temperature: Regime, at_flux: Regime, share: Floats) -> Regime:
    """The regime at a wall whose s is `share`. Its factors are interpolated, and never carried past either wall's."""
    inside = np.clip(share, 0, 1)

    def mixed(first: Floats, second: Floats, weight: Floats = inside) -> Floats:
        return first * (second / first) ** weight

    has_friction = at_temperature.friction is not None and at_flux.friction is not None
    return at_temperature._replace(
        plain=mixed(at_temperature.plain, at_flux.plain, share),
        entrance=lambda x: mixed(at_temperature.entrance(x), at_flux.entrance(x)),
        correction=mixed(at_temperature.correction, at_flux.correction),
        friction=mixed(at_temperature.friction, at_flux.friction) if has_friction else None,  # type: ignore[arg-type]
        momentum=at_temperature.momentum + inside * (at_flux.momentum - at_temperature.momentum),
    )
