"""Liquids that CoolProp lacks, at about 1 atm. Each function gives ρ, c_p, k and μ at t kelvin."""

import numpy as np

from turbheat.base.arguments import Floats
from turbheat.base.units import ZERO_CELSIUS
from turbheat.fluids.metals import Four

# Incropera's Table A.5: T, ρ, c_p, k, μ
_ENGINE_OIL = np.array(
    [
        (273, 899.1, 1796, 0.147, 3.85),
        (280, 895.3, 1827, 0.144, 2.17),
        (290, 890.0, 1868, 0.145, 0.999),
        (300, 884.1, 1909, 0.145, 0.486),
        (310, 877.9, 1951, 0.145, 0.253),
        (320, 871.8, 1993, 0.143, 0.141),
        (330, 865.8, 2035, 0.141, 0.0836),
        (340, 859.9, 2076, 0.139, 0.0531),
        (350, 853.9, 2118, 0.138, 0.0356),
        (360, 847.8, 2161, 0.138, 0.0252),
        (370, 841.8, 2206, 0.137, 0.0186),
        (380, 836.0, 2250, 0.136, 0.0141),
        (390, 830.6, 2294, 0.135, 0.0110),
        (400, 825.1, 2337, 0.134, 0.00874),
        (410, 818.9, 2381, 0.133, 0.00698),
        (420, 812.1, 2427, 0.133, 0.00564),
        (430, 806.5, 2471, 0.132, 0.00470),
    ]
).T


def engine_oil(t: Floats) -> Four:
    nodes, rho, cp, k, mu = _ENGINE_OIL
    return (
        np.interp(t, nodes, rho),
        np.interp(t, nodes, cp),
        np.interp(t, nodes, k),
        np.exp(np.interp(t, nodes, np.log(mu))),  # a straight line in μ itself would be up to 7 % high
    )


def ethylene_glycol(t: Floats) -> Four:
    return (
        81.619 / 0.25125 ** (1 + (1 - t / 720) ** 0.21868),
        (35540 + 436.78 * t - 0.18486 * t**2) / 62.068,
        0.088067 + 9.4712e-4 * t - 1.3114e-6 * t**2,
        np.exp(-20.515 + 2468.5 / t + 1.2435 * np.log(t) + 2.4998e12 / t**5),
    )


def glycerin(t: Floats) -> Four:
    celsius, tau = t - ZERO_CELSIUS, 1 - t / 850.05
    return (
        349 + 1341.5932 * tau**0.35 - 1168.205 * tau ** (2 / 3) + 1429.7634 * tau - 527.771 * tau ** (4 / 3),
        827.8 + 5.180 * t,  # Zábranský et al. (1996)
        0.2562 + 1.19e-4 * t + 2.3e-8 * t**2 - 1.05e-10 * t**3 + 1.02e-13 * t**4,
        12.1 * np.exp((celsius - 1233) * celsius / (9900 + 70 * celsius)),  # Cheng (2008)
    )


def solar_salt(t: Floats) -> Four:
    celsius = t - ZERO_CELSIUS
    return (
        2090 - 0.636 * celsius,
        1443 + 0.172 * celsius,
        0.443 + 1.9e-4 * celsius,
        (22.714 - 0.120 * celsius + 2.281e-4 * celsius**2 - 1.474e-7 * celsius**3) / 1000,
    )
