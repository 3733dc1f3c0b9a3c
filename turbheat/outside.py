"""The outside of a tube, or any cylinder or bar across a stream. Re, Ra and Nu are on its outer diameter.

Properties are at the film temperature, unless a law says otherwise.
"""

from math import inf

import numpy as np

from turbheat.base import sources
from turbheat.base.arguments import Floats
from turbheat.base.bands import constants_at
from turbheat.base.methods import method, names_in

STEFAN_BOLTZMANN = 5.670374419e-8  # W/(m²·K⁴)

_WIDENED = "The range of Pr is widened from 0.7 for hot air and helium."
# The Re at which each band starts, with its C and m.
_HILPERT = ((0, 0.989, 0.330), (4, 0.911, 0.385), (40, 0.683, 0.466), (4e3, 0.193, 0.618), (4e4, 0.027, 0.805))
_ZUKAUSKAS = ((0, 0.75, 0.4), (40, 0.51, 0.5), (1e3, 0.26, 0.6), (2e5, 0.076, 0.7))


@method(
    "Churchill–Bernstein",
    equation=r"\mathrm{Nu} = 0.3 + \frac{0.62\,\mathrm{Re}^{1/2}\,\mathrm{Pr}^{1/3}}"
    r"{[1 + (0.4/\mathrm{Pr})^{2/3}]^{1/4}}\left[1 + \left(\frac{\mathrm{Re}}{282000}\right)^{5/8}\right]^{4/5}",
    valid={"pe": (0.2, inf)},
    source=sources.CHURCHILL_BERNSTEIN_1977,
    colour="blue",
    limits="It has no steps in Re. From Re = 4e4 to 4e5 its authors offer another form, which is 12 to 15 % higher.",
)
def churchill_bernstein(re: Floats, pr: Floats) -> Floats:
    """Mean Nu of a cylinder in a cross-flow."""
    laminar = 0.62 * np.sqrt(re) * np.cbrt(pr) / (1 + (0.4 / pr) ** (2 / 3)) ** 0.25
    return 0.3 + laminar * (1 + (re / 282_000) ** 0.625) ** 0.8


@method(
    "Hilpert",
    equation=r"\mathrm{Nu} = C\,\mathrm{Re}^m\,\mathrm{Pr}^{1/3}",
    valid={"re": (0.4, 4e5), "pr": (0.65, inf)},
    source=sources.HILPERT_1933,
    colour="orange",
    limits=f"C and m are tabulated for five bands of Re. {_WIDENED}",
)
def hilpert(re: Floats, pr: Floats) -> Floats:
    """Mean Nu of a cylinder in a cross-flow, by the table of most textbooks."""
    scale, power = constants_at(re, _HILPERT)
    return scale * re**power * np.cbrt(pr)


@method(
    "Žukauskas",
    equation=r"\mathrm{Nu} = C\,\mathrm{Re}^m\,\mathrm{Pr}^n\,(\mathrm{Pr}/\mathrm{Pr}_w)^{1/4},"
    r"\quad n = 0.37 \text{ up to } \mathrm{Pr} = 10, \text{ and then } 0.36",
    valid={"re": (1, 1e6), "pr": (0.65, 500)},
    source=sources.ZUKAUSKAS_1972,
    colour="green",
    limits=f"With the stream's properties. C and m are tabulated for four bands of Re. {_WIDENED}",
)
def zukauskas(re: Floats, pr: Floats, prandtl_ratio: Floats = 1) -> Floats:
    """Mean Nu of a cylinder in a cross-flow, with a factor for a liquid's properties at the wall."""
    scale, power = constants_at(re, _ZUKAUSKAS)
    return scale * re**power * pr ** np.where(pr > 10, 0.36, 0.37) * prandtl_ratio**0.25


@method(
    "Whitaker",
    equation=r"\mathrm{Nu} = (0.4\,\mathrm{Re}^{1/2} + 0.06\,\mathrm{Re}^{2/3})\,\mathrm{Pr}^{0.4}\,(\mu/\mu_w)^{1/4}",
    valid={"re": (1, 1e5), "pr": (0.67, 300), "viscosity_ratio": (0.25, 5.2)},
    source=sources.WHITAKER_1972,
    colour="pink",
    limits="With the stream's properties; its data scatter by 25 %.",
)
def whitaker(re: Floats, pr: Floats, viscosity_ratio: Floats = 1) -> Floats:
    """Mean Nu of a cylinder in a cross-flow, as the sum of its front and its wake."""
    return (0.4 * np.sqrt(re) + 0.06 * re ** (2 / 3)) * pr**0.4 * viscosity_ratio**0.25


@method(
    "Square bar, Incropera",
    equation=r"\mathrm{Nu} = 0.158\,\mathrm{Re}^{0.66}\,\mathrm{Pr}^{1/3}",
    valid={"re": (5000, 6e4), "pr": (0.65, 1)},
    source=sources.INCROPERA_TABLES,
    colour="blue",
    limits="For a gas that meets the bar on a face; Re and Nu are on its side.",
)
def square(re: Floats, pr: Floats) -> Floats:
    """Mean Nu of a square bar, with the constants of Incropera's table."""
    return 0.158 * re**0.66 * np.cbrt(pr)


@method(
    "Square bar, Çengel",
    equation=r"\mathrm{Nu} = 0.094\,\mathrm{Re}^{0.675}\,\mathrm{Pr}^{1/3}",
    valid={"re": (5000, 6e4), "pr": (0.65, 1)},
    source=sources.CENGEL_GHAJAR,
    colour="orange",
    limits="For the same bar, though about a third lower. The range is taken to be that of Incropera's law.",
)
def square_cengel(re: Floats, pr: Floats) -> Floats:
    """Mean Nu of a square bar, with the constants of Çengel's table."""
    return 0.094 * re**0.675 * np.cbrt(pr)


@method(
    "Front of a cylinder",
    equation=r"\mathrm{Nu}_\theta = 1.14\,\mathrm{Re}^{1/2}\,\mathrm{Pr}^{0.4}\,[1 - (\theta/90^\circ)^3]",
    valid={"re": (1e3, 2e5), "pr": (0.65, 10), "angle": (0, 75)},
    source=sources.KREITH,
    colour="vermillion",
    limits="For the laminar layer in a quiet stream; the ranges of Re and Pr are turbheat's. It takes the velocity of "
    "potential flow, and is up to 10 % above measurements in air at Re = 177 000.",
)
def front(re: Floats, pr: Floats, angle: Floats) -> Floats:
    """Local Nu on the front of a cylinder, ahead of the separation."""
    return 1.14 * np.sqrt(re) * pr**0.4 * (1 - (angle / 90) ** 3)


@method(
    "Drag of a cylinder",
    equation=(
        r"\log_{10} C_D = (1 - s) \log_{10}(10^{1.0465 - 0.69895\,x} + 0.70442 + 0.08465\,x)"
        r" - s\,[0.082356 + 0.045707 \ln(1 + e^{10\,(6.802 - x)})]",
        r"x = \log_{10} \mathrm{Re},\quad s = 1/[1 + e^{-23.746\,(x - 5.5767)}]",
    ),
    valid={"re": (0.1, 1e7)},
    source=sources.SHARPE,
    colour="violet",
    limits="For a long smooth cylinder in a quiet stream, with the stream's properties. It follows 247 points of a "
    "textbook's figure within 9 % rms. Roughness or turbulence brings on the fall near Re = 4e5 earlier.",
)
def drag(re: Floats) -> Floats:
    """The drag coefficient of a cylinder, on the area D L."""
    x = np.log10(re)
    past_crisis = 1 / (1 + np.exp(-23.746 * (x - 5.5767)))
    laminar = np.log10(10 ** (1.0465 - 0.69895 * x) + 0.70442 + 0.08465 * x)
    turbulent = -0.082356 - 0.045707 * np.logaddexp(0, 10 * (6.802 - x))
    return 10 ** ((1 - past_crisis) * laminar + past_crisis * turbulent)


@method(
    "Drag of a square bar",
    equation=r"C_D = 2.1",
    valid={"re": (1e3, 1e6)},
    source=sources.NPTEL_SQUARE,
    colour="violet",
    limits="Experiments and simulations give 1.95 to 2.32. The flow separates at the sharp corners, so Re hardly "
    "matters; the range is turbheat's.",
)
def square_drag(re: Floats) -> Floats:
    """The drag coefficient of a long square bar that is met on a face, on the area of that face."""
    return np.full(np.shape(re), 2.1)


@method(
    "Churchill–Chu",
    equation=r"\mathrm{Nu} = \left(0.60 + \frac{0.387\,\mathrm{Ra}^{1/6}}"
    r"{[1 + (0.559/\mathrm{Pr})^{9/16}]^{8/27}}\right)^2",
    valid={"ra": (0, 1e12)},
    source=sources.CHURCHILL_CHU_1975,
    colour="orange",
    limits="For a horizontal cylinder. The source starts at Ra = 1e-5, below which next to no heat flows.",
)
def churchill_chu(ra: Floats, pr: Floats) -> Floats:
    """Mean Nu of a horizontal cylinder in a still fluid."""
    return (0.6 + 0.387 * ra ** (1 / 6) / (1 + (0.559 / pr) ** (9 / 16)) ** (8 / 27)) ** 2


@method(
    "Radiation",
    equation=r"\alpha_r = \varepsilon\,\sigma\,(T_s^2 + T_o^2)(T_s + T_o)",
    valid={},
    source=sources.ASHRAE,
    signed=True,
    limits="For a grey surface in a large room, through a fluid that does not absorb.",
)
def radiation(emissivity: Floats, t_surface: Floats, t_surroundings: Floats) -> Floats:
    """The coefficient of radiation in W/(m²·K), which adds to that of convection."""
    return emissivity * STEFAN_BOLTZMANN * (t_surface**2 + t_surroundings**2) * (t_surface + t_surroundings)


__all__ = names_in(__name__)
