"""A sphere in a stream. Re and Nu are on its diameter."""

import numpy as np

from turbheat.base import sources
from turbheat.base.arguments import Floats
from turbheat.base.methods import method, names_in


@method(
    "Whitaker",
    equation=r"\mathrm{Nu} = 2 + (0.4\,\mathrm{Re}^{1/2} + 0.06\,\mathrm{Re}^{2/3})\,\mathrm{Pr}^{0.4}"
    r"\,(\mu/\mu_w)^{1/4}",
    valid={"re": (3.5, 7.6e4), "pr": (0.65, 380), "viscosity_ratio": (0.65, 3.2)},
    source=sources.WHITAKER_1972,
    colour="blue",
    limits="With the stream's properties; its data scatter by 30 %. They start at Pr = 0.71 and μ/μ_w = 1. The range "
    "is widened here for a warm sphere in a gas, as far as the viscosity factor stays within a tenth of 1.",
)
def whitaker(re: Floats, pr: Floats, viscosity_ratio: Floats = 1) -> Floats:
    """Mean Nu of a sphere in a gas or a liquid."""
    return 2 + (0.4 * np.sqrt(re) + 0.06 * re ** (2 / 3)) * pr**0.4 * viscosity_ratio**0.25


@method(
    "Ranz–Marshall",
    equation=r"\mathrm{Nu} = 2 + 0.6\,\mathrm{Re}^{1/2}\,\mathrm{Pr}^{1/3}",
    valid={"re": (0, 1000), "pr": (0.6, 380)},
    source=sources.RANZ_MARSHALL_1952,
    colour="green",
    limits="For falling drops, with the stream's properties. The range of Pr is turbheat's.",
)
def ranz_marshall(re: Floats, pr: Floats) -> Floats:
    """Mean Nu of a drop or a small sphere."""
    return 2 + 0.6 * np.sqrt(re) * np.cbrt(pr)


@method(
    "McAdams",
    equation=r"\mathrm{Nu} = 0.37\,\mathrm{Re}^{0.6}",
    valid={"re": (17, 7e4), "pr": (0.65, 1)},
    source=sources.MCADAMS_1954,
    colour="orange",
    limits="For gases, at the film temperature. At Re = 1e4 it is 52 % above Whitaker's law. The range was not "
    "confirmed in a source.",
)
def mcadams(re: Floats, pr: Floats) -> Floats:
    """Mean Nu of a sphere in a gas."""
    return 0.37 * re**0.6


@method(
    "Drag of a sphere",
    equation=r"C_D = \frac{24}{\mathrm{Re}} + \frac{2.6\,(\mathrm{Re}/5)}{1 + (\mathrm{Re}/5)^{1.52}}"
    r" + \frac{0.411\,y^{-7.94}}{1 + y^{-8}} + \frac{\mathrm{Re}^{0.8}}{461000},\quad y = \mathrm{Re}/263000",
    valid={"re": (0, 1e6)},
    source=sources.MORRISON_2013,
    colour="violet",
    limits="For a smooth sphere in a quiet stream. Roughness or turbulence brings on the fall near Re = 3e5 earlier.",
)
def drag(re: Floats) -> Floats:
    """The drag coefficient of a sphere, on the area π D²/4."""
    crisis = re / 263_000
    wake = 2.6 * (re / 5) / (1 + (re / 5) ** 1.52) + 0.411 * crisis**-7.94 / (1 + crisis**-8)
    return 24 / re + wake + re**0.8 / 461_000


__all__ = names_in(__name__)
