"""Nusselt numbers of developed flow in a smooth round pipe. Re and Nu are on the diameter."""

from math import inf

import numpy as np

from turbheat.base import sources, two_layer
from turbheat.base.arguments import Floats, Wall
from turbheat.base.methods import method, names_in
from turbheat.friction import RE_LAMINAR, RE_TURBULENT, filonenko, turbulent_weight

PR_BRIDGE = (2000, 2500)  # where Gnielinski's law hands over to Petukhov's
_METALS = {"re": (RE_TURBULENT, inf), "pr": (0, 0.1), "pe": (100, 1e4)}
_METALS_NOTE = "No published range was at hand; the one stated is turbheat's, after Skupinski's and Notter's."


@method(
    "Davletshin",
    equation=(
        r"\frac{1}{\mathrm{Nu}} = 0.54 \int_0^{R_1} \frac{R^3\,\mathrm{d}R}"
        r"{1 + 0.014\,\mathrm{Re}\sqrt{\mathrm{Pr}}\,(1-R)^{8/7}} + 0.54 \int_{R_1}^1 R^3\,\mathrm{d}R",
        r"Y_1 = 1 - R_1 = \frac{100}{\mathrm{Re}^{7/8}\,\mathrm{Pr}^{1/3}}",
    ),
    valid={"re": (4e3, 1e7), "pr": (0.5, 2)},
    source=sources.DAVLETSHIN_2025,
    colour="blue",
    regime="turbulent",
    wall="flux",
    corrections="The English text prints 1 as the first upper limit, which counts the sublayer twice; the Russian "
    "original has R₁. The paper's table lies 4 to 7 % below an accurate evaluation of its own equation.",
    limits="The paper is for Pr of order 1, which turbheat reads as 0.5 to 2, and excludes liquid metals. At Pr ≥ 5 "
    "and Re ≥ 1e5 it gives only 0.6 to 0.8 of Gnielinski's value. It means nothing once Y₁ ≥ 1.",
)
def davletshin(re: Floats, pr: Floats) -> Floats:
    """Nu from Lyon's integral over two layers: a conducting sublayer and a turbulent core."""
    edge = two_layer.sublayer_thickness(re, pr)
    return 1 / (two_layer.sublayer_resistance(edge) + two_layer.core_resistance(re, pr, edge))


@method(
    "Dittus–Boelter",
    equation=r"\mathrm{Nu} = 0.023\,\mathrm{Re}^{0.8}\,\mathrm{Pr}^{n}",
    valid={"re": (1e4, inf), "pr": (0.6, 160)},
    source=sources.DITTUS_BOELTER_1930,
    colour="orange",
    regime="turbulent",
    limits="For pipes longer than 10 diameters. This is the revised form; the original has 0.0243 and 0.0265.",
)
def dittus_boelter(re: Floats, pr: Floats, heating: bool = True) -> Floats:
    """Nu of turbulent flow, with n = 0.4 where the fluid is heated and 0.3 where it is cooled."""
    return 0.023 * re**0.8 * pr ** np.where(heating, 0.4, 0.3)


@method(
    "Colburn",
    equation=r"\mathrm{Nu} = 0.023\,\mathrm{Re}^{0.8}\,\mathrm{Pr}^{1/3}",
    valid={"re": (1e4, inf), "pr": (0.7, 160)},
    source=sources.COLBURN_1933,
    colour="brown",
    regime="turbulent",
    limits="For pipes longer than 10 diameters. The range is the textbooks'; the ht package has 0.5 < Pr < 3 and Re "
    "below 1e5.",
)
def colburn(re: Floats, pr: Floats) -> Floats:
    """Nu of turbulent flow, from the analogy St Pr^(2/3) = f/8 with f = 0.184 Re^(−0.2)."""
    return 0.023 * re**0.8 * np.cbrt(pr)


@method(
    "Gnielinski",
    equation=r"\mathrm{Nu} = \frac{(f/8)(\mathrm{Re} - 1000)\,\mathrm{Pr}}"
    r"{1 + 12.7\sqrt{f/8}\,(\mathrm{Pr}^{2/3} - 1)}",
    valid={"re": (RE_LAMINAR, 5e6), "pr": (0.5, 2000)},
    source=sources.GNIELINSKI_1976,
    colour="green",
    regime="turbulent",
)
def gnielinski(re: Floats, pr: Floats, friction: Floats | None = None) -> Floats:
    """Nu of turbulent flow. Darcy's f is Filonenko's unless it is given."""
    eighth = (filonenko.formula(re) if friction is None else friction) / 8
    nu = eighth * (re - 1000) * pr / (1 + 12.7 * np.sqrt(eighth) * (pr ** (2 / 3) - 1))
    return np.where(re > 1000, nu, np.nan)  # below, two negative factors can pass for a positive Nu


@method(
    "Petukhov–Kirillov–Popov",
    equation=(
        r"\mathrm{Nu} = \frac{(f/8)\,\mathrm{Re}\,\mathrm{Pr}}{C + 12.7\sqrt{f/8}\,(\mathrm{Pr}^{2/3} - 1)}",
        r"C = 1.07 + \frac{900}{\mathrm{Re}} - \frac{0.63}{1 + 10\,\mathrm{Pr}}",
    ),
    valid={"re": (RE_TURBULENT, 5e6), "pr": (0.5, 1e6)},
    source=sources.PETUKHOV_1963,
    colour="pink",
    regime="turbulent",
)
def petukhov(re: Floats, pr: Floats, friction: Floats | None = None) -> Floats:
    """Nu of turbulent flow, up to very high Pr. Darcy's f is Filonenko's unless it is given."""
    eighth = (filonenko.formula(re) if friction is None else friction) / 8
    c = 1.07 + 900 / re - 0.63 / (1 + 10 * pr)
    return eighth * re * pr / (c + 12.7 * np.sqrt(eighth) * (pr ** (2 / 3) - 1))


@method(
    "Sieder–Tate",
    equation=r"\mathrm{Nu} = 0.027\,\mathrm{Re}^{0.8}\,\mathrm{Pr}^{1/3}\,(\mu/\mu_w)^{0.14}",
    valid={"re": (1e4, inf), "pr": (0.7, 16700)},
    source=sources.SIEDER_TATE_1936,
    colour="sky",
    regime="turbulent",
    limits="For pipes longer than 10 diameters. Some books print 0.023. Without a wall temperature, μ/μ_w is 1.",
)
def sieder_tate(re: Floats, pr: Floats, viscosity_ratio: Floats = 1) -> Floats:
    """Nu of turbulent flow of a viscous liquid."""
    return 0.027 * viscosity_ratio**0.14 * re**0.8 * np.cbrt(pr)


@method(
    "Mikheev",
    equation=r"\mathrm{Nu} = 0.021\,\mathrm{Re}^{0.8}\,\mathrm{Pr}^{0.43}\,(\mathrm{Pr}/\mathrm{Pr}_w)^{0.25}",
    valid={"re": (1e4, 5e6), "pr": (0.6, 2500)},
    source=sources.MIKHEEV_1977,
    colour="olive",
    regime="turbulent",
    limits="Without a wall temperature, Pr/Pr_w is 1.",
)
def mikheev(re: Floats, pr: Floats, prandtl_ratio: Floats = 1) -> Floats:
    """Nu of turbulent flow, as Russian handbooks give it."""
    return 0.021 * prandtl_ratio**0.25 * re**0.8 * pr**0.43


@method(
    "Laminar flow",
    equation=r"\mathrm{Nu} = 3.657 \text{ (uniform temperature)},\quad 48/11 \text{ (uniform flux)}",
    valid={"re": (0, RE_LAMINAR)},
    source=sources.BERGMAN_2011,
    colour="grey",
    regime="laminar",
    limits="Neglects buoyancy, and conduction along the pipe, which matters below a Pe of about 100.",
)
def laminar(re: Floats, pr: Floats, wall: Wall = "temperature") -> Floats:
    """Nu of laminar flow, which depends on neither Re nor Pr."""
    return 48 / 11 if wall == "flux" else 3.6567934


def from_laminar(re: Floats, pr: Floats, wall: Wall, turbulent: Floats) -> Floats:
    """The transition rule for any law, whose value at Re, or at 4000 if that is more, is `turbulent`."""
    weight = turbulent_weight(re)
    return (1 - weight) * laminar.formula(re, pr, wall) + weight * turbulent


@method(
    "Gnielinski's transition rule",
    equation=(
        r"\mathrm{Nu} = (1-\gamma)\,\mathrm{Nu}_{\mathrm{laminar}} + \gamma\,\mathrm{Nu}_{\mathrm{Gnielinski}}(4000)",
        r"\gamma = (\mathrm{Re} - 2300)/1700",
    ),
    valid={"re": (RE_LAMINAR, RE_TURBULENT), "pr": (0.5, 2000)},
    source=sources.GNIELINSKI_2013,
    colour="violet",
    regime="transitional",
    limits="An interpolation: real flows in this range depend on the inlet. Outside it, the function continues as "
    "the laminar value or as Gnielinski's.",
)
def transition(re: Floats, pr: Floats, wall: Wall = "temperature") -> Floats:
    """Nu between laminar and turbulent flow, joining the two without a jump."""
    return from_laminar(re, pr, wall, gnielinski.formula(np.maximum(re, RE_TURBULENT), pr))


@method(
    "Gnielinski joined to Petukhov",
    equation=(
        r"\mathrm{Nu} = (1-s)\,\mathrm{Nu}_{\mathrm{Gnielinski}} + s\,\mathrm{Nu}_{\mathrm{Petukhov}}",
        r"s = (\mathrm{Pr} - 2000)/500 \text{ within } [0, 1]",
    ),
    valid={"re": (RE_LAMINAR, 5e6), "pr": (PR_BRIDGE[0], 1e6)},
    source=sources.GNIELINSKI_2013,
    regime="transitional",
    colour="brown",
    limits="The join is turbheat's: the two laws differ by a quarter at Re = 4000, and by 1 % at 1e5. Below Re = 4000 "
    "it goes to the laminar value by Gnielinski's transition rule.",
)
def gnielinski_petukhov(re: Floats, pr: Floats, wall: Wall = "temperature") -> Floats:
    """Nu of a very viscous liquid, without a jump where Gnielinski's range of Pr ends."""
    share, turbulent_re = np.interp(pr, PR_BRIDGE, (0, 1)), np.maximum(re, RE_TURBULENT)
    turbulent = (1 - share) * gnielinski.formula(turbulent_re, pr) + share * petukhov.formula(turbulent_re, pr)
    return from_laminar(re, pr, wall, turbulent)


@method(
    "Lyon",
    equation=r"\mathrm{Nu} = 7 + 0.025\,(\overline{\psi}\,\mathrm{Pe})^{0.8}",
    valid=_METALS,
    source=sources.LYON_1951,
    colour="orange",
    regime="metal",
    wall="flux",
    limits=f"With ψ̄ = 1 it lies above most measurements. {_METALS_NOTE}",
)
def lyon(re: Floats, pr: Floats, psi: Floats = 1) -> Floats:
    """Nu of a liquid metal at uniform heat flux; `psi` is the mean of ε_H/ε_M."""
    return 7 + 0.025 * (psi * re * pr) ** 0.8


@method(
    "Seban–Shimazaki",
    equation=r"\mathrm{Nu} = 5 + 0.025\,\mathrm{Pe}^{0.8}",
    valid=_METALS,
    source=sources.SEBAN_SHIMAZAKI_1951,
    colour="pink",
    regime="metal",
    wall="temperature",
    limits=_METALS_NOTE,
)
def seban_shimazaki(re: Floats, pr: Floats) -> Floats:
    """Nu of a liquid metal at uniform wall temperature."""
    return 5 + 0.025 * (re * pr) ** 0.8


@method(
    "Skupinski",
    equation=r"\mathrm{Nu} = 4.82 + 0.0185\,\mathrm{Pe}^{0.827}",
    valid={"re": (3600, 9e5), "pr": (0.003, 0.05), "pe": (100, 1e4)},
    source=sources.SKUPINSKI_1965,
    colour="sky",
    regime="metal",
    wall="flux",
)
def skupinski(re: Floats, pr: Floats) -> Floats:
    """Nu of a liquid metal at uniform heat flux."""
    return 4.82 + 0.0185 * (re * pr) ** 0.827


@method(
    "Notter–Sleicher",
    equation=(
        r"\mathrm{Nu} = 6.3 + 0.0167\,\mathrm{Re}^{0.85}\,\mathrm{Pr}^{0.93} \quad\text{(uniform flux)}",
        r"\mathrm{Nu} = 4.8 + 0.0156\,\mathrm{Re}^{0.85}\,\mathrm{Pr}^{0.93} \quad\text{(uniform temperature)}",
    ),
    valid={"re": (1e4, 1e6), "pr": (0.004, 0.1)},
    source=sources.NOTTER_SLEICHER_1972,
    colour="violet",
    regime="metal",
)
def notter_sleicher(re: Floats, pr: Floats, wall: Wall = "flux") -> Floats:
    """Nu of a liquid metal, for either wall condition."""
    conduction, factor = (6.3, 0.0167) if wall == "flux" else (4.8, 0.0156)
    return conduction + factor * re**0.85 * pr**0.93


@method(
    "Lubarsky–Kaufman",
    equation=r"\mathrm{Nu} = 0.625\,\mathrm{Pe}^{0.4}",
    valid=_METALS,
    source=sources.LUBARSKY_KAUFMAN_1955,
    colour="olive",
    regime="metal",
    limits=f"Its wall condition is unconfirmed. {_METALS_NOTE}",
)
def lubarsky_kaufman(re: Floats, pr: Floats) -> Floats:
    """Nu of a liquid metal, from a review of early experiments."""
    return 0.625 * (re * pr) ** 0.4


@method(
    "Cheng–Tak",
    equation=r"\mathrm{Nu} = A + 0.018\,\mathrm{Pe}^{0.8},"
    r"\quad A = 5.4 - 0.0009\,\mathrm{Pe} \text{ within } [3.6, 4.5]",
    valid=_METALS,
    source=sources.CHENG_TAK_2005,
    colour="green",
    regime="metal",
    limits=f"Its wall condition is unconfirmed. {_METALS_NOTE}",
)
def cheng_tak(re: Floats, pr: Floats) -> Floats:
    """Nu of a liquid metal."""
    pe = re * pr
    return np.clip(5.4 - 9e-4 * pe, 3.6, 4.5) + 0.018 * pe**0.8


__all__ = names_in(__name__)
