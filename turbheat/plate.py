"""A flat plate in parallel flow. Re and Nu are on the distance from the leading edge, or for means on the length."""

from collections.abc import Callable
from math import inf

import numpy as np

from turbheat.base import sources
from turbheat.base.arguments import Floats, Wall
from turbheat.base.methods import Method, P, method, names_in
from turbheat.wall import two_layer_resistance

_TURBULENT = (1e5, 1e9)  # where the notes give no range of Re
_LAMINAR = (0, 5e6)
_PR = (0.65, 380)
_PR_NOTE = "The range of Pr is that of Žukauskas's analogy, whose exponent it shares, widened for hot air and helium."
_LAMINAR_NOTE = "Only ahead of the transition. The classical result, which the notes presume; the range is turbheat's."
_RE_NOTE = "With the logarithmic C_f. The range of Re is turbheat's."
_CHURCHILL = {"re": (0, 1e9), "pr": (0, 10)}
_CHURCHILL_NOTE = "The range of Pr is turbheat's: at Re = 1e6 the law is 22 % above the two log laws at Pr = 20."
_CHURCHILL_FACTORS = {"temperature": 0.3387, "flux": 0.4637}

CHURCHILL_FLOOR = 0.45  # the Nu to which his laws tend in creeping flow

# The laws that the plate view offers and compares. A law joins one of them through @_among.
LOCAL_LAWS: list[Method[...]] = []
MEAN_LAWS: list[Method[...]] = []
FRICTION_LAWS: list[Method[...]] = []


def _among(laws: list[Method[...]]) -> Callable[[Method[P]], Method[P]]:
    def enter(law: Method[P]) -> Method[P]:
        laws.append(law)
        return law

    return enter


@method(
    "Laminar friction",
    equation=r"C_f = 0.664\,\mathrm{Re}_x^{-1/2}",
    valid={"re": _LAMINAR},
    source=sources.LIENHARD,
    colour="grey",
    limits=_LAMINAR_NOTE,
)
def friction_laminar(re: Floats) -> Floats:
    """Local skin-friction coefficient of a laminar layer."""
    return 0.664 / np.sqrt(re)


@_among(FRICTION_LAWS)
@method(
    "Logarithmic friction",
    equation=r"C_f = 0.455/\ln^2(0.06\,\mathrm{Re}_x)",
    valid={"re": _TURBULENT},
    source=sources.LIENHARD,
    colour="green",
    limits="The notes give it for any turbulent Re; the range stated is turbheat's.",
)
def friction_log(re: Floats) -> Floats:
    """Local skin-friction coefficient of a turbulent layer."""
    return np.where(0.06 * re > 1, 0.455 / np.log(0.06 * re) ** 2, np.nan)


@_among(FRICTION_LAWS)
@method(
    "1/5-power friction",
    equation=r"C_f = 0.0592\,\mathrm{Re}_x^{-1/5}",
    valid={"re": (5e5, 1e7)},
    source=sources.LIENHARD,
    colour="orange",
)
def friction_fifth(re: Floats) -> Floats:
    """Local skin-friction coefficient of a turbulent layer at low Re."""
    return 0.0592 * re**-0.2


@_among(FRICTION_LAWS)
@method(
    "1/7-power friction",
    equation=r"C_f = 0.027\,\mathrm{Re}_x^{-1/7}",
    valid={"re": (1e6, 1e9)},
    source=sources.LIENHARD,
    colour="pink",
)
def friction_seventh(re: Floats) -> Floats:
    """Local skin-friction coefficient of a turbulent layer at high Re."""
    return 0.027 * re ** (-1 / 7)


@method(
    "Laminar thickness",
    equation=r"\delta/x = 4.92\,\mathrm{Re}_x^{-1/2}",
    valid={"re": _LAMINAR},
    source=sources.LIENHARD,
    colour="grey",
    limits=_LAMINAR_NOTE,
)
def thickness_laminar(re: Floats) -> Floats:
    """δ/x of a laminar layer."""
    return 4.92 / np.sqrt(re)


@method(
    "Turbulent thickness",
    equation=r"\delta/x = 0.16\,\mathrm{Re}_x^{-1/7}",
    valid={"re": _TURBULENT},
    source=sources.LIENHARD,
    colour="green",
    limits="For a layer that is turbulent from the leading edge, so it is too thick just past a transition.",
)
def thickness(re: Floats) -> Floats:
    """δ/x of a turbulent layer."""
    return 0.16 * re ** (-1 / 7)


@method(
    "Laminar thermal thickness",
    equation=r"\delta_t/x = 5\,\mathrm{Re}_x^{-1/2}\,\mathrm{Pr}^{-1/3}",
    valid={"re": _LAMINAR, "pr": (0.6, inf)},
    source=sources.INCROPERA,
    colour="grey",
    limits="Its 5 is the book's rounding of the 4.92 in δ. Only ahead of the transition.",
)
def thermal_thickness_laminar(re: Floats, pr: Floats) -> Floats:
    """δ_t/x of a laminar layer."""
    return 5 / (np.sqrt(re) * np.cbrt(pr))


@method(
    "Laminar layer",
    equation=r"\mathrm{Nu}_x = C\,\mathrm{Re}_x^{1/2}\,\mathrm{Pr}^{1/3},"
    r"\quad C = 0.332 \text{ (temperature)},\ 0.453 \text{ (flux)}",
    valid={"re": _LAMINAR, "pr": (0.6, inf)},
    source=sources.LIENHARD,
    colour="grey",
    limits=_LAMINAR_NOTE,
)
def laminar(re: Floats, pr: Floats, wall: Wall = "temperature") -> Floats:
    """Local Nu of a laminar layer."""
    return (0.453 if wall == "flux" else 0.332) * np.sqrt(re) * np.cbrt(pr)


@_among(LOCAL_LAWS)
@method(
    "Power law, 0.0296",
    equation=r"\mathrm{Nu}_x = 0.0296\,\mathrm{Re}_x^{0.8}\,\mathrm{Pr}^{0.43}",
    valid={"re": (5e5, 1e7), "pr": _PR},
    source=sources.LIENHARD,
    colour="orange",
    limits=_PR_NOTE,
)
def power_law(re: Floats, pr: Floats) -> Floats:
    """Local Nu of a turbulent layer: Žukauskas's analogy with the 1/5-power friction."""
    return 0.0296 * re**0.8 * pr**0.43


@_among(LOCAL_LAWS)
@method(
    "Power law, 0.032",
    equation=r"\mathrm{Nu}_x = 0.032\,\mathrm{Re}_x^{0.8}\,\mathrm{Pr}^{0.43}",
    valid={"re": (2e5, 5e6), "pr": _PR},
    source=sources.LIENHARD,
    colour="olive",
    limits=_PR_NOTE,
)
def power_law_refined(re: Floats, pr: Floats) -> Floats:
    """Local Nu of a turbulent layer, with the factor that the notes call more accurate."""
    return 0.032 * re**0.8 * pr**0.43


@_among(LOCAL_LAWS)
@method(
    "Two log laws",
    equation=r"\mathrm{St} = \frac{C_f/2}{1 + 12.8\,(\mathrm{Pr}^{0.68} - 1)\sqrt{C_f/2}}",
    valid={"re": _TURBULENT, "pr": (0.5, inf)},
    source=sources.LIENHARD,
    colour="green",
    limits=_RE_NOTE,
)
def log_law(re: Floats, pr: Floats) -> Floats:
    """Local Nu of a turbulent layer, from the log laws for velocity and temperature."""
    half = friction_log.formula(re) / 2
    return re * pr * half / (1 + 12.8 * (pr**0.68 - 1) * np.sqrt(half))


@_among(LOCAL_LAWS)
@method(
    "Farakhov–Laptev, eq. 15",
    equation=(
        r"\mathrm{Nu}_x = \frac{\mathrm{Re}_x\sqrt{C_f/2}\,\mathrm{Pr}^{0.43}}{11.6 + 2.5 \ln(R_\delta/11.6)}",
        r"C_f = 0.058\,\mathrm{Re}_x^{-0.2},\quad R_\delta = 0.37\,\mathrm{Re}_x^{0.8}\sqrt{C_f/2}",
    ),
    valid={"re": (1e5, 1e6), "pr": _PR},
    source=sources.FARAKHOV_LAPTEV_2019,
    colour="blue",
    corrections="For the sublayer's edge R₁, eq. 11 gives 12.50 (printed: 12.4) and eq. 13 gives 11.635.",
    limits=_PR_NOTE,
)
def farakhov_laptev(re: Floats, pr: Floats) -> Floats:
    """Local Nu of a turbulent layer, from Prandtl's two-layer model."""
    shear = np.sqrt(0.029) * re**-0.1
    return re * shear * pr**0.43 / two_layer_resistance(0.37 * re**0.8 * shear)


@_among(LOCAL_LAWS)
@method(
    "Farakhov–Laptev, eq. 14",
    equation=r"\mathrm{Nu}_x = 0.03\,\mathrm{Re}_x^{0.8}\,\mathrm{Pr}^{0.43}",
    valid={"re": (1e5, 1e6), "pr": _PR},
    source=sources.FARAKHOV_LAPTEV_2019,
    colour="sky",
    corrections="The values printed for it, 513.6 and 1861, come from a factor of 0.0295.",
    limits=_PR_NOTE,
)
def handbook(re: Floats, pr: Floats) -> Floats:
    """Local Nu of a turbulent layer by the handbook law with which the paper compares its model."""
    return 0.03 * re**0.8 * pr**0.43


@_among(LOCAL_LAWS)
@method(
    "Žukauskas",
    equation=r"\mathrm{St}\,\mathrm{Pr}^{0.57} = C_f/2",
    valid={"re": _TURBULENT, "pr": (0.7, 380)},
    source=sources.LIENHARD,
    colour="violet",
    limits=_RE_NOTE,
)
def zukauskas(re: Floats, pr: Floats) -> Floats:
    """Local Nu of a turbulent layer, from its friction, over a wide range of Pr."""
    return reynolds.formula(re, pr) * pr**-0.57


@_among(LOCAL_LAWS)
@method(
    "Colburn analogy",
    equation=r"\mathrm{St}\,\mathrm{Pr}^{2/3} = C_f/2",
    valid={"re": _TURBULENT, "pr": (0.6, 50)},
    source=sources.LIENHARD,
    colour="vermillion",
    limits=f"In a turbulent layer it is best near Pr = 1 and close to the transition. {_RE_NOTE}",
)
def colburn(re: Floats, pr: Floats) -> Floats:
    """Local Nu of a turbulent layer, from its friction."""
    return reynolds.formula(re, pr) * pr ** (-2 / 3)


@_among(LOCAL_LAWS)
@method(
    "Reynolds analogy",
    equation=r"\mathrm{St} = C_f/2",
    valid={"re": _TURBULENT, "pr": (0.9, 1.1)},
    source=sources.LIENHARD,
    colour="brown",
    corrections="It holds for Pr = 1; the notes print Pr ≫ 1.",
    limits=_RE_NOTE,
)
def reynolds(re: Floats, pr: Floats) -> Floats:
    """Local Nu of a turbulent layer in which heat and momentum spread alike."""
    return re * pr * friction_log.formula(re) / 2


@_among(LOCAL_LAWS)
@method(
    "Textbook law",
    equation=r"\mathrm{Nu}_x = 0.0296\,\mathrm{Re}_x^{0.8}\,\mathrm{Pr}^{1/3}",
    valid={"re": (1e5, 1e8), "pr": (0.6, 60)},
    source=sources.INCROPERA,
    colour="brown",
    limits="After a transition at 5e5 its mean is the familiar (0.037 Re^0.8 − 871) Pr^(1/3). At Re = 1e7 it is 5 % "
    "above the two log laws for air, and 43 % below them at Pr = 7. The range of Re is turbheat's.",
)
def textbook(re: Floats, pr: Floats) -> Floats:
    """Local Nu of a turbulent layer: Colburn's analogy with the 1/5-power friction, as most textbooks have it."""
    return 0.0296 * re**0.8 * np.cbrt(pr)


@_among(LOCAL_LAWS)
@method(
    "Lienhard",
    equation=(
        r"\mathrm{Nu}_x = [\mathrm{Nu}_{lam}^5 + (\mathrm{Nu}_{tr}^{-10} + \mathrm{Nu}_{turb}^{-10})^{-1/2}]^{1/5}",
        r"\mathrm{Nu}_{tr} = \mathrm{Nu}_{lam}(\mathrm{Re}_{tr})\,(\mathrm{Re}_x/\mathrm{Re}_{tr})^c,"
        r"\quad c = 0.9922 \log_{10} \mathrm{Re}_{tr} - 3.013",
        r"\mathrm{Nu}_{turb} = \frac{\mathrm{Re}_x\,\mathrm{Pr}\,C_f/2}{1 + 12.7\,(\mathrm{Pr}^{2/3} - 1)\sqrt{C_f/2}}",
    ),
    valid={"re": (0, 1e9), "pr": (0.65, 257), "re_transition": (3e4, 5e5)},
    source=sources.LIENHARD_2020,
    colour="olive",
    limits="With the laminar law and the logarithmic C_f. Its data are for Pr from 0.7, widened here for hot air and "
    "helium, and for Re from 4000 to 4.3e6; beyond those it is the laminar law or a log law.",
)
def lienhard(re: Floats, pr: Floats, re_transition: Floats, wall: Wall = "temperature") -> Floats:
    """Local Nu through laminar flow, a gradual transition that starts at `re_transition`, and turbulence."""
    power = 0.9922 * np.log10(re_transition) - 3.013
    transitional = laminar.formula(re_transition, pr, wall) * (re / re_transition) ** power
    beyond = np.maximum(re, 1e3)  # C_f has a pole at Re = 17, where only the laminar law counts
    half = friction_log.formula(beyond) / 2
    # In a liquid metal the turbulent law has a pole near Re = 6000. Ahead of it, too, only the laminar law counts.
    turbulent = beyond * pr * half / np.maximum(1 + 12.7 * (pr ** (2 / 3) - 1) * np.sqrt(half), 1e-3)
    nu = (laminar.formula(re, pr, wall) ** 5 + (transitional**-10 + turbulent**-10) ** -0.5) ** 0.2
    # With a power of 1/2 or less, the transition would never leave the laminar law.
    return np.where(power > 0.5, nu, np.nan)


def _churchill_phi(re: Floats, pr: Floats, wall: Wall) -> Floats:
    return re * pr ** (2 / 3) / np.sqrt(1 + ((0.02052 if wall == "flux" else 0.0468) / pr) ** (2 / 3))


def _churchill(re: Floats, pr: Floats, re_end: Floats, wall: Wall, factor: float, scale: float) -> Floats:
    phi = _churchill_phi(re, pr, wall)
    turbulence = (phi / scale) ** 0.6 / (1 + (re_end / re) ** 3.5) ** 0.4
    return CHURCHILL_FLOOR + factor * np.sqrt(phi * (1 + turbulence))


@method(
    "Laminar layer, any Pr",
    equation=r"\mathrm{Nu}_x = \frac{C\,\mathrm{Re}_x^{1/2}\,\mathrm{Pr}^{1/3}}{[1 + (c/\mathrm{Pr})^{2/3}]^{1/4}},"
    r"\quad C, c = 0.3387, 0.0468 \text{ (temperature)};\ 0.4637, 0.02052 \text{ (flux)}",
    valid={"re": _LAMINAR},
    source=sources.LIENHARD,
    colour="grey",
    limits="The laminar part of Churchill's law. Only ahead of the transition.",
)
def laminar_any(re: Floats, pr: Floats, wall: Wall = "temperature") -> Floats:
    """Local Nu of a laminar layer, also in a liquid metal."""
    return _CHURCHILL_FACTORS[wall] * np.sqrt(_churchill_phi(re, pr, wall))


@_among(LOCAL_LAWS)
@method(
    "Marched layer, low Pr",
    equation=r"\mathrm{Nu}_x = \sqrt{\mathrm{Nu}_{lam}^2 + \mathrm{Nu}_t^2},\quad "
    r"\mathrm{Nu}_t = \frac{\mathrm{Pe}_x \sqrt{C_f/2}}{2.2 \ln(500 + \mathrm{Pe}_x\,C_f/2) + 5.2\,\mathrm{Pr}}",
    valid={"re": _TURBULENT, "pr": (0.003, 0.6)},
    source=sources.TURBHEAT,
    colour="teal",
    limits="With the laminar law for any Pr and the logarithmic C_f. Its three constants are fitted to turbheat's own "
    "marched boundary layer, which it follows within 12 % (4 % rms) from Re = 3e5. No measurements check either.",
)
def low_prandtl(re: Floats, pr: Floats, wall: Wall = "temperature") -> Floats:
    """Local Nu of a turbulent layer in a liquid metal, where conduction counts beside the eddies."""
    half = friction_log.formula(re) / 2
    eddies = re * pr * np.sqrt(half) / (2.2 * np.log(500 + re * pr * half) + 5.2 * pr)
    return np.sqrt(laminar_any.formula(re, pr, wall) ** 2 + eddies**2)


@_among(LOCAL_LAWS)
@method(
    "Churchill",
    equation=(
        r"\mathrm{Nu}_x = 0.45 + 0.3387\,\phi^{1/2}"
        r"\left(1 + \frac{(\phi/2600)^{3/5}}{[1 + (\phi_u/\phi)^{7/2}]^{2/5}}\right)^{1/2}",
        r"\phi = \mathrm{Re}_x\,\mathrm{Pr}^{2/3}\,[1 + (0.0468/\mathrm{Pr})^{2/3}]^{-1/2},"
        r"\quad \phi_u = \phi(\mathrm{Re}_u)",
    ),
    valid=_CHURCHILL,
    source=sources.LIENHARD,
    colour="pink",
    corrections="At uniform flux 0.3387 becomes 0.4637 and 0.0468 becomes 0.02052, which the notes print as 0.02851. "
    "Then 2600 must become 7408, or the turbulent part is 37 % too high; that constant is derived, not read.",
    limits=_CHURCHILL_NOTE,
)
def churchill(re: Floats, pr: Floats, re_turbulent: Floats, wall: Wall = "temperature") -> Floats:
    """Local Nu, also of liquid metals, through laminar flow, a transition ending at `re_turbulent`, and turbulence."""
    # 2600 × (0.4637/0.3387)^(10/3) keeps the turbulent asymptote, which the wall condition does not change.
    return _churchill(re, pr, re_turbulent, wall, _CHURCHILL_FACTORS[wall], 7408 if wall == "flux" else 2600)


@method(
    "Laminar mean",
    equation=r"\overline{\mathrm{Nu}}_L = C\,\mathrm{Re}_L^{1/2}\,\mathrm{Pr}^{1/3},"
    r"\quad C = 0.664 \text{ (temperature)},\ 0.6795 \text{ (flux)}",
    valid={"re": _LAMINAR, "pr": (0.6, inf)},
    source=sources.LIENHARD,
    colour="grey",
    limits=f"At uniform flux it is on the wall's mean excess temperature. {_LAMINAR_NOTE}",
)
def laminar_mean(re: Floats, pr: Floats, wall: Wall = "temperature") -> Floats:
    """Mean Nu of a layer that is laminar to the end."""
    return (1.5 if wall == "flux" else 2) * laminar.formula(re, pr, wall)


@_among(MEAN_LAWS)
@method(
    "Mixed mean",
    equation=r"\overline{\mathrm{Nu}}_L = 0.037\,\mathrm{Pr}^{0.43}\,(\mathrm{Re}_L^{0.8} - \mathrm{Re}_{tr}^{0.8})"
    r" + 0.664\,\mathrm{Re}_{tr}^{1/2}\,\mathrm{Pr}^{1/3}",
    valid={"re": (0, 3e7), "pr": _PR},
    source=sources.LIENHARD,
    colour="orange",
    corrections="The notes' form should have 17.95 Pr^(−0.097); they drop the minus.",
    limits="Ahead of the transition it is the laminar mean, and has that law's range in the views. The equation is for "
    "a uniform wall temperature; at uniform flux turbheat averages the wall's excess temperature under the same two "
    f"local laws. {_PR_NOTE}",
)
def mixed_mean(re: Floats, pr: Floats, re_transition: Floats, wall: Wall = "temperature") -> Floats:
    """Mean Nu of a layer that turns from laminar to turbulent at `re_transition`."""
    turn = np.minimum(re, re_transition)
    ahead, start, end = laminar.formula(turn, pr, wall), power_law.formula(turn, pr), power_law.formula(re, pr)
    if wall == "flux":
        return re**2 / (turn**2 / (1.5 * ahead) + (re**2 / end - turn**2 / start) / 1.2)
    return 2 * ahead + (end - start) / 0.8


@_among(MEAN_LAWS)
@method(
    "Churchill, mean",
    equation=r"\overline{\mathrm{Nu}}_L = 0.45 + 0.6774\,\phi^{1/2}"
    r"\left(1 + \frac{(\phi/12500)^{3/5}}{[1 + (1.875\,\phi_u/\phi)^{7/2}]^{2/5}}\right)^{1/2}",
    valid=_CHURCHILL,
    source=sources.LIENHARD,
    colour="pink",
    limits="The factors serve both wall conditions; only φ differs. It is a fit of its own, which near the "
    f"transition is some 15 % above the integral of the local law. {_CHURCHILL_NOTE}",
)
def churchill_mean(re: Floats, pr: Floats, re_turbulent: Floats, wall: Wall = "temperature") -> Floats:
    """Mean Nu, also of liquid metals, through laminar flow, transition and turbulence."""
    return _churchill(re, pr, 1.875 * re_turbulent, wall, 0.6774, 12500)


@_among(MEAN_LAWS)
@method(
    "Turbulent mean",
    equation=r"\overline{\mathrm{Nu}}_L = 0.037\,\mathrm{Re}_L^{0.8}\,\mathrm{Pr}^{0.43}",
    valid={"re": (1e5, 3e7), "pr": _PR},
    source=sources.LIENHARD,
    colour="green",
    limits=_PR_NOTE,
)
def turbulent_mean(re: Floats, pr: Floats) -> Floats:
    """Mean Nu of a layer that is turbulent from the leading edge."""
    return power_law.formula(re, pr) / 0.8


@_among(MEAN_LAWS)
@method(
    "Whitaker",
    equation=r"\overline{\mathrm{Nu}}_L = 0.037\,\mathrm{Pr}^{0.43}\,(\mathrm{Re}_L^{0.8} - 9200)"
    r"\,(\mu_\infty/\mu_w)^{1/4}",
    valid={"re": (2e5, 3e7), "pr": _PR},
    source=sources.LIENHARD,
    colour="sky",
    wall="temperature",
    limits="Its 9200 fixes the transition near Re = 2e5, wherever you put it. The range is turbheat's, and the views "
    "take μ∞/μ_w = 1.",
)
def whitaker(re: Floats, pr: Floats, viscosity_ratio: Floats = 1) -> Floats:
    """Mean Nu of a liquid over a laminar and a turbulent stretch."""
    return 0.037 * pr**0.43 * (re**0.8 - 9200) * viscosity_factor.formula(viscosity_ratio)


@method(
    "Whitaker's viscosity factor",
    equation=r"K = (\mu_\infty/\mu_w)^{1/4}",
    valid={"viscosity_ratio": (0.25, 4)},
    source=sources.LIENHARD,
    limits="For a liquid, with the other properties at the stream's temperature. The notes give it for his mean law, "
    "with no range; turbheat uses it on the turbulent stretch, and the range is its own. C_f is divided by it: that "
    "is Kays and Crawford's factor for tubes, since none for a plate was found.",
)
def viscosity_factor(viscosity_ratio: Floats) -> Floats:
    """The factor on Nu of a turbulent liquid whose wall is hotter or colder than its stream."""
    return viscosity_ratio**0.25


def _rise(heated_share: Floats, power: float) -> Floats:
    """1 − (x₀/x)^power, in a form that keeps its digits close to x₀."""
    return -np.expm1(power * np.log1p(-heated_share))


@method(
    "Unheated start, laminar",
    equation=r"F = [1 - (x_0/x)^{3/4}]^{-1/3} \text{ (temperature)},\quad F = (1 - x_0/x)^{-1/3} \text{ (flux)}",
    valid={},
    source=sources.NELLIS_KLEIN_2021,
    limits="For Pr from 0.6. The form for a flux is from public notes; it is within 3 % of what the form for a "
    "temperature gives by superposition. Textbooks often take the first form for both, which is up to 10 % higher.",
)
def unheated_laminar(heated_share: Floats, wall: Wall = "temperature") -> Floats:
    """The factor on the local Nu of a laminar layer whose heating starts at x₀."""
    return 1 / np.cbrt(heated_share if wall == "flux" else _rise(heated_share, 0.75))


@method(
    "Unheated start, turbulent",
    equation=r"F = [1 - (x_0/x)^{9/10}]^{-1/9}",
    valid={},
    source=sources.NELLIS_KLEIN_2021,
    limits="For Pr from 0.6. It is for a uniform temperature, and within 2 % of what superposition gives for a flux.",
)
def unheated_turbulent(heated_share: Floats) -> Floats:
    """The factor on the local Nu of a turbulent layer whose heating starts at x₀."""
    return _rise(heated_share, 0.9) ** (-1 / 9)


__all__ = names_in(__name__)
