"""The law of the wall: velocity, temperature and mixing near a smooth wall, in wall units."""

from math import inf

import numpy as np

from turbheat.base import sources
from turbheat.base.arguments import Floats
from turbheat.base.methods import method, names_in

KAPPA = 0.41
B = 5.5
VISCOUS_EDGE = 7.0
BUFFER_EDGE = 30.0
OUTER_LAYER = 0.2  # y/δ at which the law of the wall ends
OUTER_MIXING_LENGTH = 0.09  # ℓ/δ
TWO_LAYER_EDGE = 11.6


@method(
    "Log law",
    equation=r"u^+ = \frac{1}{\kappa} \ln y^+ + B,\quad \kappa = 0.41,\quad B = 5.5",
    valid={"y_plus": (BUFFER_EDGE, inf)},
    source=sources.LIENHARD,
    colour="green",
    corrections="In the viscous sublayer u⁺ = y⁺, that is u = u*² y/ν; the notes drop the square.",
    limits="Up to about a fifth of the boundary layer or the radius.",
)
def log_law(y_plus: Floats) -> Floats:
    """u⁺ in the log layer."""
    return np.log(y_plus) / KAPPA + B


@method(
    "Spalding",
    equation=r"y^+ = u^+ + e^{-\kappa B}\left[e^{\kappa u^+} - 1 - \kappa u^+ - \frac{(\kappa u^+)^2}{2}"
    r" - \frac{(\kappa u^+)^3}{6}\right]",
    valid={},
    source=sources.SPALDING_1961,
    colour="violet",
    signed=True,
    limits="With the log law's κ and B. Up to about a fifth of the boundary layer or the radius.",
)
def spalding(y_plus: Floats) -> Floats:
    """u⁺ through the viscous, buffer and log layers."""
    u_plus = np.minimum(y_plus, log_law.formula(y_plus + 30))
    scale = np.exp(-KAPPA * B)
    for _ in range(8):  # Newton's method, on a convex function. Beside u⁺, what cancels in `rest` does not matter.
        z = KAPPA * u_plus
        rest = np.expm1(z) - z - z * z / 2
        u_plus = u_plus - (u_plus + scale * (rest - z * z * z / 6) - y_plus) / (1 + KAPPA * scale * rest)
    return u_plus


@method(
    "Two layers",
    equation=r"u^+ = y^+ \text{ up to } R_1 = 11.6, \text{ then } R_1 + 2.5 \ln(y^+/R_1)",
    valid={},
    source=sources.FARAKHOV_LAPTEV_2019,
    colour="blue",
    signed=True,
    limits="It has no buffer layer, and is too high there.",
)
def two_layer(y_plus: Floats) -> Floats:
    """u⁺ in Prandtl's two-layer model."""
    return np.where(y_plus < TWO_LAYER_EDGE, y_plus, two_layer_resistance(y_plus))


def two_layer_resistance(thickness_plus: Floats) -> Floats:
    """The bracket of Farakhov and Laptev's eq. 1."""
    return TWO_LAYER_EDGE + 2.5 * np.log(thickness_plus / TWO_LAYER_EDGE)


@method(
    "1/7-power law",
    equation=r"u^+ = 8.74\,(y^+)^{1/7}",
    valid={"y_plus": (40, 700)},
    source=sources.FARAKHOV_LAPTEV_2019,
    colour="orange",
    signed=True,
    corrections="The exponent in eq. 9 should be +1/n.",
)
def power_law(y_plus: Floats) -> Floats:
    """u⁺ by the power law."""
    return 8.74 * y_plus ** (1 / 7)


@method(
    "Thermal law of the wall",
    equation=(
        r"T^+ = \mathrm{Pr}\,y^+ \text{ (sublayer)},\quad T^+ = \frac{1}{\kappa} \ln y^+ + A \text{ (log layer)}",
        r"A = 12.8\,\mathrm{Pr}^{0.68} - 7.3",
    ),
    valid={"pr": (0.5, inf)},
    source=sources.LIENHARD,
    colour="sky",
    signed=True,
    limits="For Pr_t = 1. The two branches are joined where they cross; in liquid metals they never do.",
)
def temperature(y_plus: Floats, pr: Floats) -> Floats:
    """T⁺ = (T_w − T) ρ c_p u*/q_w in the conduction sublayer and the thermal log layer."""
    edge = conduction_edge(pr)
    return np.where(y_plus < edge, pr * y_plus, pr * edge + np.log(y_plus / edge) / KAPPA)


def conduction_edge(pr: Floats) -> Floats:
    """The y⁺ at which the two branches of `temperature` cross; NaN if they do not."""
    # With s = κ Pr y⁺ they cross where s − ln s = level, which has its outer root above 1.
    level = KAPPA * (12.8 * pr**0.68 - 7.3) - np.log(KAPPA * pr)
    level = np.where((level > 1) & (pr > 0.1), level, np.nan)
    s = 2 * level
    for _ in range(12):
        s = s - (s - np.log(s) - level) / (1 - 1 / s)
    return s / (KAPPA * pr)


@method(
    "Kader",
    equation=(
        r"T^+ = \mathrm{Pr}\,y^+ e^{-\Gamma} + [2.12 \ln(1 + y^+) + \beta]\,e^{-1/\Gamma}",
        r"\beta = (3.85\,\mathrm{Pr}^{1/3} - 1.3)^2 + 2.12 \ln \mathrm{Pr},"
        r"\quad \Gamma = \frac{0.01\,(\mathrm{Pr}\,y^+)^4}{1 + 5\,\mathrm{Pr}^3\,y^+}",
    ),
    valid={"pr": (0.004, 4e4)},
    source=sources.KADER_1981,
    colour="pink",
    signed=True,
    limits="Without its outer-layer term. The range stated is turbheat's.",
)
def kader(y_plus: Floats, pr: Floats) -> Floats:
    """T⁺ as one smooth curve, from liquid metals to oils."""
    blend = 0.01 * (pr * y_plus) ** 4 / (1 + 5 * pr**3 * y_plus)
    offset = (3.85 * np.cbrt(pr) - 1.3) ** 2 + 2.12 * np.log(pr)
    return pr * y_plus * np.exp(-blend) + (2.12 * np.log1p(y_plus) + offset) * np.exp(-1 / blend)


@method(
    "Eddy viscosity",
    equation=r"\frac{\varepsilon_M}{\nu} = \frac{\mathrm{d}y^+}{\mathrm{d}u^+} - 1",
    valid={},
    source=sources.LIENHARD,
    signed=True,
    limits="From Spalding's profile at constant shear stress. It goes as y⁺³ at the wall and as κ y⁺ in the log layer.",
)
def eddy_viscosity(y_plus: Floats) -> Floats:
    """The eddy diffusivity of momentum over the kinematic viscosity."""
    z = KAPPA * spalding.formula(y_plus)
    # The series is free of the cancellation at the wall.
    return KAPPA * np.exp(-KAPPA * B) * np.where(z < 1e-3, z**3 / 6 * (1 + z / 4), np.expm1(z) - z - z * z / 2)


@method(
    "Mixing length",
    equation=r"\varepsilon_M = \ell^2 \left|\frac{\partial u}{\partial y}\right|,\quad \ell \to \kappa y",
    valid={},
    source=sources.LIENHARD,
    signed=True,
    limits="It goes as y^(3/2) at the wall. Past a fifth of the layer's thickness δ, ℓ levels off at 0.09 δ.",
)
def mixing_length(y_plus: Floats) -> Floats:
    """Prandtl's mixing length in wall units, for Spalding's profile."""
    eddy = eddy_viscosity.formula(y_plus)
    return np.sqrt(eddy * (1 + eddy))


@method(
    "Farakhov–Laptev, eq. 1",
    equation=r"\alpha = \frac{\rho\,c_p\,u_*}{\mathrm{Pr}^{0.57}\,[11.6 + 2.5 \ln(R_\delta/11.6)]}",
    valid={"pr": (0.7, 380), "thickness_plus": (TWO_LAYER_EDGE, inf)},
    source=sources.FARAKHOV_LAPTEV_2019,
    limits="The paper states no range of Pr; the one here is Žukauskas's, whose exponent it shares.",
)
def farakhov_laptev(rho: Floats, cp: Floats, pr: Floats, friction_velocity: Floats, thickness_plus: Floats) -> Floats:
    """α in W/(m²·K) on any body with a known friction velocity u* and layer thickness R_δ = u* δ/ν."""
    return rho * cp * friction_velocity / (pr**0.57 * two_layer_resistance(thickness_plus))


__all__ = names_in(__name__)
