"""The numbers that the papers print, and ours for the same inputs."""

import math
from functools import cache
from typing import NamedTuple

from turbheat import entrance, pipe, plate, wall
from turbheat.base import two_layer
from turbheat.base.methods import Method
from turbheat.base.roots import bracketed_root


class Printed(NamedTuple):
    """A number of a paper."""

    method: Method[...]  # whose source is the paper
    quantity: str  # in words
    re: float  # at Pr = 1; NaN where the number does not depend on it
    printed: float  # as the paper has it
    ours: float  # from the paper's own equation


@cache
def printed_numbers() -> tuple[Printed, ...]:
    """Return each number that Davletshin, or Farakhov and Laptev, print, beside an evaluation of their own equation."""
    return (*_davletshin(), *_farakhov_laptev())


def _davletshin() -> list[Printed]:
    law, table = pipe.davletshin, two_layer.PRINTED_TABLE
    rows = [Printed(law, "Nu", re, nu, float(law(re, 1))) for re, _, nu in table]
    rows += [Printed(law, "Y₁", re, edge, float(two_layer.sublayer_thickness(re, 1))) for re, edge, _ in table]
    for re, share in ((5e3, 77), (1e7, 40)):
        ours = two_layer.sublayer_resistance(two_layer.sublayer_thickness(re, 1)) * law(re, 1)
        rows.append(Printed(law, "Sublayer's share in %", re, share, 100 * float(ours)))
    return rows


def _farakhov_laptev() -> list[Printed]:
    rows = [
        Printed(law, f"Nu_x by eq. {number}", re, value, float(law(re, 1)))
        for law, number, values in ((plate.farakhov_laptev, 15, (502.5, 1882)), (plate.handbook, 14, (513.6, 1861)))
        for re, value in zip((2e5, 1e6), values, strict=True)
    ]
    half_friction = 0.029 * 1e6**-0.2  # Re_x cancels from eq. 11
    by_power_law = half_friction ** (-7 / 12) * (0.37 * 1e6**0.8 * half_friction**0.5) ** (-1 / 6)
    by_log_law = bracketed_root(lambda edge: 2.5 * math.log(edge) + 5.5 - edge, 5, 20)
    return [
        *rows,
        Printed(wall.two_layer, "R₁ by eq. 11", math.nan, 12.4, by_power_law),
        Printed(wall.two_layer, "R₁ by eq. 13", math.nan, 11.63, by_log_law),
        Printed(entrance.farakhov_laptev, "α/ᾱ at x/d = 1", 5e4, 1.35, float(entrance.farakhov_laptev(5e4, 1))),
    ]
