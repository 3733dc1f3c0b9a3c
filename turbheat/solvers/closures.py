"""The eddy viscosities and turbulent Prandtl numbers that the solvers offer."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

import numpy as np

from turbheat import eddy
from turbheat.base.arguments import Array, Floats
from turbheat.base.sources import CHENG_TAK_2005, FEINGOLD_1974, KAYS_CRAWFORD_1993, LYON_1951, Source
from turbheat.solvers import sources

Formula: TypeAlias = Callable[..., Floats]


@dataclass(frozen=True)
class Closure:
    """A formula with its record: (y, re_tau) → ν_t/ν for a viscosity, (re, pr, y, pe_t) → Pr_t for the others."""

    formula: Formula
    title: str
    equation: tuple[str, ...]  # lines of TeX
    source: Source
    note: str
    retired: bool = False  # whether it is only for the links and programs that name it, and is in no menu


class Constants(NamedTuple):
    """The constants of the default closures. `python scripts/calibrate.py` finds them from the calibration points."""

    wall: float  # ν_t/ν over y⁺³ at the wall
    kappa: float
    damping: float  # the Re_τ at which the eddies next to the wall are halved
    join: float  # how sharply the wall's ν_t gives way to the core's
    log_prandtl: float  # Pr_t in the log layer
    leak: float  # how much heat an eddy loses by conduction
    smallest_eddy: float  # in ν_t/ν: it keeps Pr_t finite at the wall


FITTED = Constants(wall=0.000775, kappa=0.414, damping=125, join=1.27, log_prandtl=0.892, leak=1.22, smallest_eddy=21.2)

DEFAULT_VISCOSITY, DEFAULT_PRANDTL = "musker_reichardt", "kays_pirozzoli"
# The pair behind the recommended Nu below Pr = 0.5. Its Nu is as good as the default pair's, though its profiles are
# not, and stored cases rest on it.
NUSSELT_VISCOSITY, NUSSELT_PRANDTL = "musker_fitted", "kays_fitted"


def _core_shape(y: Array) -> Array:
    """Reichardt's eddy viscosity in the core, over κ y⁺."""
    return (2 - y) * (1 + 2 * (1 - y) ** 2) / 6


def fitted_viscosity(y: Array, re_tau: Array, constants: Constants = FITTED) -> Array:
    """ν_t/ν at `y` radii from the wall. The smaller of the wall's and the core's prevails, as in Musker's law."""
    y_plus = y * re_tau
    wall = constants.wall * y_plus * y_plus / (1 + (constants.damping / re_tau) ** 2)  # both are over y⁺
    core = constants.kappa * _core_shape(y)
    return np.asarray(y_plus * wall / (1 + (wall / core) ** constants.join) ** (1 / constants.join))


def fitted_prandtl(re: Array, pr: Array, y: Array, pe_t: Array, constants: Constants = FITTED) -> Array:
    """Pr_t at `y` radii from the wall, where Pr ν_t/ν is `pe_t`."""
    return constants.log_prandtl - 0.3 * y * y + constants.leak / (pe_t + constants.smallest_eddy * pr)


def _musker_fitted(y: Array, re_tau: Array) -> Array:
    y_plus, outer = y * re_tau, y * (2 - y)  # 1 − R², in which 1 − R⁴ does not cancel near the wall
    wall = 0.000832 * y_plus * y_plus * y_plus / (1 + (124 / re_tau) ** 2)
    core = 0.418 * re_tau / 4 * outer * (2 - outer)
    return wall * core / (wall + core)


def _musker_calibrated(y: Array, re_tau: Array) -> Array:
    y_plus = y * re_tau
    return _core_shape(y) * y_plus / ((1 + 60 / re_tau) / (0.001 * y_plus**2) + 1 / 0.41)


def _cess(y: Array, re_tau: Array) -> Array:
    square = (2 * 0.426 * y * re_tau * _core_shape(y) * np.expm1(-y * re_tau / 25.4)) ** 2
    return square / (2 * np.sqrt(1 + square) + 2)  # (√(1 + a²) − 1)/2, which would cancel at the wall


def _reichardt(y: Array, re_tau: Array) -> Array:
    y_plus = y * re_tau
    return 0.4 * np.maximum(y_plus - 11 * np.tanh(y_plus / 11), 0) * _core_shape(y)


def _blend(z: Array, wall: Floats, core: float) -> Array:
    """Kays and Crawford's passage from Pr_t at the wall (z = 0) to Pr_t in the core."""
    z = np.clip(z, 1e-30, 1e6)  # the last two terms cancel as z grows, long after the core value is reached
    a = np.sqrt(2 * (1 / core - 1 / wall))
    return 1 / (1 / wall + z * (a + z * np.expm1(-a / z)))


def _steiner(pr: Array, pe_t: Array, core: float) -> Array:
    return _blend(1.5 * pe_t, core + 0.166 * pr**0.7, core)


def _aoki(re: Array, pr: Array, *_: Array) -> Array:
    x = 0.014 * re**0.45 * pr**0.2
    return -1 / (x * np.expm1(-1 / x))


def _cheng_tak(re: Array, pr: Array, *_: Array) -> Array:
    pe = np.maximum(re * pr, 1000)
    a = np.maximum(5.4 - 9e-4 * pe, 3.6)
    return np.where(pe > 1000, 0.01 * pe / (0.018 * pe**0.8 - (7 - a)) ** 1.25, 4.12)


_SHAPE = r"S = (1 + R)(1 + 2R^2)/6"
_BLEND = r"1/K = 1/W + a z - z^2 (1 - e^{-a/z}), \quad a = \sqrt{2/P - 2/W}"
_PECLET = r"\mathrm{Pe}_t = \mathrm{Pr}\,\nu_t/\nu"

VISCOSITIES = {
    DEFAULT_VISCOSITY: Closure(
        fitted_viscosity,
        "Fitted to simulations",
        (
            rf"\frac{{\nu_t}}{{\nu}} = (w^{{-n}} + c^{{-n}})^{{-1/n}}, \quad n = {FITTED.join}",
            rf"w = \frac{{{FITTED.wall}\,(y^+)^3}}{{1 + ({FITTED.damping}/\mathrm{{Re}}_\tau)^2}},"
            rf" \quad c = {FITTED.kappa}\,y^+ S",
            _SHAPE,
        ),
        sources.MUSKER_1979,
        "Musker's join of y⁺³ at the wall to κ y⁺ beyond it, with Reichardt's shape in the core, and damped at low Re. "
        "The form and its four constants are turbheat's.",
    ),
    NUSSELT_VISCOSITY: Closure(
        _musker_fitted,
        "Fitted to Nu and f alone",
        (
            r"\frac{\nu}{\nu_t} = \frac{1 + (124/\mathrm{Re}_\tau)^2}{0.000832\,(y^+)^3}"
            r" + \frac{4}{0.418\,\mathrm{Re}_\tau\,(1 - R^4)}",
        ),
        sources.MUSKER_1979,
        "It mixes the core too well, so that the velocity on the axis is up to 6 % low. The constants are turbheat's.",
        retired=True,
    ),
    "musker_calibrated": Closure(
        _musker_calibrated,
        "Musker–Reichardt, calibrated",
        (
            r"\frac{\nu_t}{\nu} = S \left[\frac{1 + 60/\mathrm{Re}_\tau}{0.001\,(y^+)^3} + \frac{1}{0.41\,y^+}\right]"
            r"^{-1}",
            _SHAPE,
        ),
        sources.MUSKER_1979,
        "Musker's law for the wall, times Reichardt's shape for the core. The constants 0.001 (Musker has 0.0011) and "
        "60 (he has no such term) are turbheat's, adjusted against six simulations. Its f is 3 % low near Re = 2e4.",
        retired=True,
    ),
    "cess": Closure(
        _cess,
        "Cess",
        (
            r"\frac{\nu_t}{\nu} = \frac{1}{2}\sqrt{1 + 4\left[0.426\,y^+ S\,(1 - e^{-y^+/25.4})\right]^2}"
            r" - \frac{1}{2}",
            _SHAPE,
        ),
        sources.CESS_1958,
        "The constants are those for a plane channel, and give too much friction in a pipe.",
    ),
    "reichardt": Closure(
        _reichardt,
        "Reichardt",
        (r"\frac{\nu_t}{\nu} = 0.4\left[y^+ - 11\tanh(y^+/11)\right] S", _SHAPE),
        sources.REICHARDT_1951,
        "His laws for the wall and the core, joined here as a product. The length 11 is that of his velocity profile.",
    ),
    "laminar": Closure(
        lambda y, re_tau: np.zeros_like(y),
        "None (laminar)",
        (r"\nu_t = 0",),
        LYON_1951,
        "The parabolic profile at any Re, for which Lyon's integral gives 48/11.",
    ),
}

PRANDTLS = {
    DEFAULT_PRANDTL: Closure(
        fitted_prandtl,
        "Fitted to simulations",
        (
            rf"\mathrm{{Pr}}_t = {FITTED.log_prandtl} - 0.3\,Y^2 + \frac{{{FITTED.leak}}}"
            rf"{{\mathrm{{Pr}}\,(\nu_t/\nu + {FITTED.smallest_eddy})}}",
        ),
        sources.KAYS_1994,
        "Kays's form, in which an eddy of a good conductor leaks its heat, kept finite at the wall. The fall toward "
        "the axis is that of Pirozzoli et al. (2022); the other three constants are turbheat's.",
    ),
    NUSSELT_PRANDTL: Closure(
        lambda re, pr, y, pe_t: 0.878 + 1.92 / (pe_t + 32.1 * pr),
        "Fitted to Nu alone",
        (r"\mathrm{Pr}_t = 0.878 + \frac{1.92}{\mathrm{Pr}\,(\nu_t/\nu + 32.1)}",),
        sources.KAYS_1994,
        "Kays's form, fitted together with the eddy viscosity that mixes the core too well. The constants are "
        "turbheat's.",
        retired=True,
    ),
    "steiner_calibrated": Closure(
        lambda re, pr, y, pe_t: _steiner(pr, pe_t, 0.8) + 0.5 / (1 + 20 * pr),
        "Steiner–Irrenfried, calibrated",
        (
            r"\mathrm{Pr}_t = K + \frac{0.5}{1 + 20\,\mathrm{Pr}}",
            _BLEND,
            r"P = 0.8, \quad W = P + 0.166\,\mathrm{Pr}^{0.7}, \quad z = 1.5\,\mathrm{Pr}\,\nu_t/\nu",
        ),
        sources.STEINER_IRRENFRIED_2019,
        "P = 0.8 (published: 0.85) is adjusted against six simulations, and the second term against liquid-metal "
        "correlations. Nu comes out too high, most of all in liquid metals.",
        retired=True,
    ),
    "unity": Closure(
        lambda *_: 1.0, "1 (Reynolds analogy)", (r"\mathrm{Pr}_t = 1",), LYON_1951, "Eddies carry heat as momentum."
    ),
    "constant": Closure(
        lambda *_: 0.85,
        "0.85",
        (r"\mathrm{Pr}_t = 0.85",),
        KAYS_CRAWFORD_1993,
        "The value in the log layer. It overstates Nu for liquid metals and at high Pr.",
    ),
    "kays": Closure(
        lambda re, pr, y, pe_t: 0.85 + 0.7 / pe_t,
        "Kays",
        (r"\mathrm{Pr}_t = 0.85 + 0.7/\mathrm{Pe}_t", _PECLET),
        sources.KAYS_1994,
        "Meant for liquid metals. It grows without bound at the wall.",
    ),
    "kays_crawford": Closure(
        lambda re, pr, y, pe_t: _blend(0.3 * pe_t, 1.7, 0.85),
        "Kays–Crawford",
        (r"\mathrm{Pr}_t = K", _BLEND, r"P = 0.85, \quad W = 2P, \quad z = 0.3\,\mathrm{Pr}\,\nu_t/\nu"),
        KAYS_CRAWFORD_1993,
        "From 1.7 at the wall to 0.85 in the core, at any Pr.",
    ),
    "steiner_irrenfried": Closure(
        lambda re, pr, y, pe_t: _steiner(pr, pe_t, 0.85),
        "Steiner–Irrenfried",
        (
            r"\mathrm{Pr}_t = K",
            _BLEND,
            r"P = 0.85, \quad W = P + 0.166\,\mathrm{Pr}^{0.7}, \quad z = 1.5\,\mathrm{Pr}\,\nu_t/\nu",
        ),
        sources.STEINER_IRRENFRIED_2019,
        "For Pr from 10 to 56 at low Re; here for a constant viscosity. The value at the wall rises with Pr.",
    ),
    "aoki": Closure(
        _aoki,
        "Aoki",
        (r"1/\mathrm{Pr}_t = X (1 - e^{-1/X}), \quad X = 0.014\,\mathrm{Re}^{0.45}\,\mathrm{Pr}^{0.2}",),
        sources.AOKI_1963,
        "For liquid metals; one value for the whole section. Minus signs missing from the text consulted are restored.",
    ),
    "cheng_tak": Closure(
        _cheng_tak,
        "Cheng–Tak",
        (
            r"\mathrm{Pr}_t = 4.12, \quad \mathrm{Pe} \le 1000",
            r"\mathrm{Pr}_t = \frac{0.01\,\mathrm{Pe}}{(0.018\,\mathrm{Pe}^{0.8} - 7 + A)^{1.25}}, \quad "
            r"\mathrm{Pe} > 1000",
            r"A = \max(5.4 - 0.0009\,\mathrm{Pe},\ 3.6)",
        ),
        CHENG_TAK_2005,
        "For liquid metals up to Pe = 6000; one value for the whole section. Minus signs missing from the text "
        "consulted are restored.",
    ),
    "feingold": Closure(
        lambda re, pr, y, pe_t: 1 / eddy.feingold.formula(re, pr, y),
        "Feingold, Gupta and Gupta",
        (r"\mathrm{Pr}_t = 1/\psi(\mathrm{Re}, \mathrm{Pr}, Y)",),
        FEINGOLD_1974,
        "For liquid metals. Pr_t never exceeds 1.5, and falls to zero at the wall.",
    ),
}
