"""Heat transfer near the inlet of a pipe. `x` is the distance from the inlet in diameters."""

import json
from collections.abc import Callable
from dataclasses import replace
from functools import cache
from math import inf
from pathlib import Path
from typing import Literal, TypeAlias

import numpy as np

from turbheat import pipe
from turbheat.base import sources
from turbheat.base.arguments import Array, Floats, Wall, one_of
from turbheat.base.methods import method, names_in
from turbheat.base.quadrature import unit_integral
from turbheat.friction import RE_LAMINAR, RE_TURBULENT
from turbheat.wall import two_layer_resistance

ShapedInlet: TypeAlias = Literal["sharp", "bend_90", "bend_180", "elbow"]

METAL_TABLE = Path(__file__).parent / "base" / "metal_entrance.json"
_VALID = {"re": (1e4, 1e6), "x": (0.5, inf)}
_MIKHEEV_RE = np.log([1e4, 2e4, 5e4, 1e5, 1e6])
_MIKHEEV_X = np.log([1, 2, 5, 10, 15, 20, 30, 40, 50])
_MIKHEEV = np.array(
    [
        [1.65, 1.50, 1.34, 1.23, 1.17, 1.13, 1.07, 1.03, 1],
        [1.51, 1.40, 1.27, 1.18, 1.13, 1.10, 1.05, 1.02, 1],
        [1.34, 1.27, 1.18, 1.13, 1.10, 1.08, 1.04, 1.02, 1],
        [1.28, 1.22, 1.15, 1.10, 1.08, 1.06, 1.03, 1.02, 1],
        [1.14, 1.11, 1.08, 1.05, 1.04, 1.03, 1.02, 1.01, 1],
    ]
)


@method(
    "Entrance length",
    equation=r"l/d = (0.5/0.37)^{5/4}\,(1.15\,\mathrm{Re})^{1/4}",
    valid={"re": _VALID["re"]},
    source=sources.FARAKHOV_LAPTEV_2019,
)
def length(re: Floats) -> Floats:
    """The distance, in diameters, at which the boundary layers meet on the axis (eq. 18)."""
    return (0.5 / 0.37) ** 1.25 * (1.15 * re) ** 0.25


def velocities(re: Floats, x: Floats) -> tuple[Floats, Floats]:
    """u_max and u* in units of the mean velocity (eqs. 16 and 3). They stay constant past the entrance length."""
    developed = length.formula(re)
    x = np.minimum(x, developed)
    shear = np.sqrt(0.029) * (re * x) ** -0.1
    growth = 4 * shear * (x / developed) ** 0.8
    axis = 1 + np.where(growth < 0.8, growth, np.nan)  # reached only below Re = 1
    for _ in range(5):  # Newton's method on u = 1 + growth·u^0.9
        excess = growth * axis**0.9
        axis = axis - (axis - 1 - excess) / (1 - 0.9 * excess / axis)
    return axis, shear * axis**0.9


def stanton(re: Floats, x: Floats) -> Floats:
    """St·Pr^0.57 on the mean velocity, with the layer's thickness from the log law (eq. 17)."""
    _, shear = velocities(re, x)
    return shear / two_layer_resistance(np.exp(0.4 * ((1 + 4 * shear) / shear - 5.5)))


def mean_stanton(re: Floats, x: Floats) -> Floats:
    """The mean of `stanton` from the inlet to `x`."""
    developing = np.minimum(x, length.formula(re))
    # x = t⁵ removes the singularity at the inlet.
    head = unit_integral(lambda t, re, end: 5 * t**4 * stanton(re, end * t**5), re, developing, nodes=20)
    return (developing * head + (x - developing) * stanton(re, inf)) / x


def reference_stanton(re: Floats, reference: str) -> Floats:
    """The ᾱ of the ratio α/ᾱ, in the units of `stanton`."""
    return stanton(re, inf) if reference == "developed" else mean_stanton(re, length.formula(re))


@method(
    "Farakhov–Laptev",
    equation=(
        r"\alpha = \frac{\rho\,c_p\,u_*}{\mathrm{Pr}^{0.57}\,[11.6 + 2.5 \ln(R_\delta/11.6)]}",
        r"u_{\max} = 1 + 4\,u_*\,(x/l)^{4/5},\quad u_* = u_{\max}\sqrt{0.029/(\mathrm{Re}\,x\,u_{\max})^{0.2}}",
        r"R_\delta = \exp\left[0.4\left(\frac{1 + 4\,u_*}{u_*} - 5.5\right)\right]",
    ),
    valid=_VALID,
    source=sources.FARAKHOV_LAPTEV_2019,
    colour="blue",
    corrections="Eq. 17 is printed with 5.5 outside the bracket, against the log law that it comes from. The paper "
    "does not say what ᾱ is; the developed value α(l) reproduces its 1.35, and is the default.",
    limits="For a velocity profile that is still developing. The paper states no range; the one here is turbheat's. "
    "The ratio does not depend on Pr, grows without bound at the inlet and dips a little below 1 at low Re. It rises "
    "with Re, whereas Mikheev's table falls.",
)
def farakhov_laptev(re: Floats, x: Floats, reference: Literal["developed", "mean"] = "developed") -> Floats:
    """Local α over ᾱ, which is the developed α or the mean over the entrance length.

    `reference` chooses between them.
    """
    return stanton(re, x) / reference_stanton(re, reference)


@method(
    "Farakhov–Laptev's mean",
    equation=r"\frac{\alpha_m}{\alpha_\infty} = \frac{1}{x} \int_0^x \frac{\alpha}{\alpha(l)}\,\mathrm{d}x",
    valid=_VALID,
    source=sources.FARAKHOV_LAPTEV_2019,
    colour="blue",
    limits="Not in the paper: turbheat averages its local curve, to compare it with the handbooks' mean factors.",
)
def farakhov_laptev_mean(re: Floats, x: Floats) -> Floats:
    """The mean α from the inlet to `x`, over the developed α."""
    return mean_stanton(re, x) / stanton(re, inf)


@method(
    "Farakhov–Laptev, eq. 5",
    equation=r"R_\delta = 0.37\,(\mathrm{Re}\,x\,u_{\max})^{0.8}\,u_*/u_{\max}",
    valid=_VALID,
    source=sources.FARAKHOV_LAPTEV_2019,
    colour="olive",
    limits="Singular close to the inlet, where the layer is thinner than its own sublayer, so it has no mean.",
)
def farakhov_laptev_power(re: Floats, x: Floats) -> Floats:
    """Local α over the developed α by the paper's other route, with the layer's thickness from the power law."""

    def local(x: Floats) -> Floats:
        axis, shear = velocities(re, x)
        thickness = 0.37 * (re * x * axis) ** 0.8 * shear / axis
        return np.where(thickness > 11.6, shear / two_layer_resistance(thickness), np.nan)

    developed = length.formula(re)
    return local(np.minimum(x, developed)) / local(developed)


@method(
    "Length factor",
    equation=r"\alpha_m/\alpha_\infty = 1 + (d/L)^{2/3}",
    valid={"re": (RE_LAMINAR, inf), "x": (1, inf)},
    source=sources.VDI_2010,
    colour="green",
    limits="For turbulent flow, in which it varies with neither Re, Pr nor the inlet's shape. The range is turbheat's.",
)
def length_factor(re: Floats, x: Floats) -> Floats:
    """The mean α of a pipe `x` diameters long over the developed α, as used with Gnielinski's law."""
    return 1 + x ** (-2 / 3)


@method(
    "Mikheev's table",
    equation=r"\alpha_m/\alpha_\infty = \varepsilon_l(\mathrm{Re}, L/d)",
    valid={"re": (1e4, 1e6), "x": (1, inf)},
    source=sources.MIKHEEV_1977,
    colour="orange",
    limits="It is applied with a pipe's whole length, so it seems to be for the mean coefficient. turbheat "
    "interpolates in ln Re and ln L/d, and holds the edge values outside the table.",
)
def mikheev(re: Floats, x: Floats) -> Floats:
    """The mean α of a pipe `x` diameters long over the developed α."""
    weights = (np.interp(np.log(re), _MIKHEEV_RE, row) for row in np.eye(len(_MIKHEEV_RE)))
    return sum(weight * np.interp(np.log(x), _MIKHEEV_X, row) for weight, row in zip(weights, _MIKHEEV, strict=True))


@method(
    "Hausen",
    equation=r"\mathrm{Nu}_m = 3.66 + \frac{0.0668\,\mathrm{Gz}}{1 + 0.04\,\mathrm{Gz}^{2/3}},"
    r"\quad \mathrm{Gz} = \mathrm{Pe}\,d/L",
    valid={"re": (0, RE_LAMINAR)},
    source=sources.HAUSEN_1943,
    wall="temperature",
    limits="For a developed velocity profile, or Pr above 5. It is up to 12 % above Graetz's exact solution.",
)
def hausen(re: Floats, pr: Floats, x: Floats) -> Floats:
    """Mean Nu of laminar flow over a length `x` at uniform wall temperature."""
    graetz = re * pr / x
    return 3.66 + 0.0668 * graetz / (1 + 0.04 * graetz ** (2 / 3))


@method(
    "Laminar entrance at uniform flux",
    equation=r"\mathrm{Nu}_m = [4.364^3 + 0.6^3 + (1.953\,\mathrm{Gz}^{1/3} - 0.6)^3]^{1/3}",
    valid={"re": (0, RE_LAMINAR)},
    source=sources.VDI_2010,
    wall="flux",
    limits="For a developed velocity profile.",
)
def laminar_flux(re: Floats, pr: Floats, x: Floats) -> Floats:
    """Mean Nu of laminar flow over a length `x` at uniform heat flux."""
    return np.cbrt(pipe.laminar.formula(re, pr, "flux") ** 3 + 0.6**3 + (1.953 * np.cbrt(re * pr / x) - 0.6) ** 3)


@method(
    "Laminar entrance at uniform temperature",
    equation=r"\mathrm{Nu}_m = [3.66^3 + 0.7^3 + (1.615\,\mathrm{Gz}^{1/3} - 0.7)^3]^{1/3}",
    valid={"re": (0, RE_LAMINAR)},
    source=sources.VDI_2010,
    wall="temperature",
    limits="For a developed velocity profile.",
)
def laminar_temperature(re: Floats, pr: Floats, x: Floats) -> Floats:
    """Mean Nu of laminar flow over a length `x` at uniform wall temperature, within about 1 % of Graetz's."""
    return np.cbrt(3.66**3 + 0.7**3 + (1.615 * np.cbrt(re * pr / x) - 0.7) ** 3)


def laminar_mean(re: Floats, pr: Floats, x: Floats, wall: Wall) -> Floats:
    """The mean Nu with a developed velocity, at either wall condition."""
    return (laminar_flux if wall == "flux" else laminar_temperature).formula(re, pr, x)


@method(
    "Combined laminar entry",
    equation=(
        r"\mathrm{Nu}_m^3 = \mathrm{Nu}_{\mathrm{thermal}}^3 + N^3",
        r"N = [2/(1 + 22\,\mathrm{Pr})]^{1/6}\,\mathrm{Gz}^{1/2} \text{ (temperature)},"
        r"\quad N = 0.924\,\mathrm{Pr}^{-1/6}\,\mathrm{Gz}^{1/2} \text{ (flux)}",
    ),
    valid={"re": (0, RE_LAMINAR), "pr": (0.6, inf)},
    source=sources.VDI_2010,
    limits="The thermal part is the laminar entrance at the same wall condition. The source ends at Pr = 1000; past "
    "that N hardly counts.",
)
def combined(re: Floats, pr: Floats, x: Floats, wall: Wall = "temperature") -> Floats:
    """Mean Nu of laminar flow over a length `x` in which the velocity is still developing too."""
    return np.cbrt(laminar_mean(re, pr, x, wall) ** 3 + developing_velocity(pr, re * pr / x, wall) ** 3)


def developing_velocity(pr: Floats, graetz: Floats, wall: Wall) -> Floats:
    """N of the combined entry: the mean Nu of the boundary layer that starts at the inlet."""
    factor = 0.924 * pr ** (-1 / 6) if wall == "flux" else (2 / (1 + 22 * pr)) ** (1 / 6)
    return factor * np.sqrt(graetz)


@method(
    "Sieder–Tate, laminar",
    equation=r"\mathrm{Nu}_m = 1.86\,\mathrm{Gz}^{1/3}\,(\mu/\mu_w)^{0.14} \ge 3.66",
    valid={"re": (0, RE_LAMINAR), "pr": (0.6, 16700), "viscosity_ratio": (0.0044, 9.75)},
    source=sources.SIEDER_TATE_1936,
    wall="temperature",
    limits="In a long tube, where the formula falls below the developed 3.66, that is taken. One textbook ends its "
    "range at Pr = 5.",
)
def sieder_tate_laminar(re: Floats, pr: Floats, x: Floats, viscosity_ratio: Floats = 1) -> Floats:
    """Mean Nu of laminar flow over a length `x` at uniform wall temperature, with the viscosity at the wall."""
    return np.maximum(1.86 * np.cbrt(re * pr / x) * viscosity_ratio**0.14, 3.66)


@cache
def _metal_table() -> dict[str, Array]:
    data = json.loads(METAL_TABLE.read_text(encoding="utf-8"))
    return {name: np.array(data[name]) for name in ("re", "pr", "temperature", "flux")}


def _cell(value: Floats, ends: Array, nodes: int) -> tuple[Array, Array]:
    """The interval of a logarithmic axis that holds `value`, and how far along it that lies."""
    place = np.clip(np.log(value / ends[0]) / np.log(ends[1] / ends[0]), 0, 1) * (nodes - 1)
    index = np.fmin(place, nodes - 2).astype(int)  # fmin, since a search may pass a NaN
    return index, (place - index)[..., None]


@method(
    "Liquid-metal entrance",
    equation=r"\alpha_m/\alpha_\infty = (1 + z\,d/L)^n",
    valid={"re": (RE_TURBULENT, 1e7), "pr": (0.004, 0.1), "x": (1, inf)},
    source=sources.GRAETZ_1885,
    limits="turbheat's fit to its own Graetz solution, with z and n tabulated over Re and Pr for each wall condition. "
    "For a velocity profile that is already developed.",
)
def metal_factor(re: Floats, pr: Floats, x: Floats, wall: Wall = "temperature") -> Floats:
    """The mean α of a turbulent liquid metal over a length `x`, over the developed α."""
    data = _metal_table()
    table = data[wall]
    (i, along_re), (j, along_pr) = _cell(re, data["re"], table.shape[0]), _cell(pr, data["pr"], table.shape[1])
    lower, upper = (table[row, j] * (1 - along_pr) + table[row, j + 1] * along_pr for row in (i, i + 1))
    constants = lower * (1 - along_re) + upper * along_re
    z = np.exp(constants[..., 0]) * np.minimum(re, data["re"][1]) * np.minimum(pr, data["pr"][1])
    return (1 + z / x) ** constants[..., 1]


_INLET_FITS = {  # C and n
    "sharp": (2.4254, 0.676),
    "bend_90": (1.0517, 0.629),
    "bend_180": (0.9759, 0.700),
    "elbow": (2.0152, 0.614),
}


@method(
    "Bhatti and Shah's inlet factor",
    equation=(
        r"\alpha_m/\alpha_\infty = 1 + C\,(d/L)^n",
        *(rf"C = {c},\ n = {n} \quad \text{{({name.replace('_', ' ')})}}" for name, (c, n) in _INLET_FITS.items()),
    ),
    valid={"re": (RE_TURBULENT, inf), "pr": (0.6, 1), "x": (3, inf)},
    source=replace(sources.BHATTI_SHAH_1987, via="a public program that quotes Lienhard and Lienhard's table 7.2"),
    colour="vermillion",
    limits="Fits for turbulent flow with Pr near 0.7, after a square-edged inlet, a round bend of 90° or 180°, or a "
    "sharp elbow. The bounds on Re and Pr are turbheat's. A liquid's entrance is shorter, so they overstate its α.",
)
def shaped_inlet(re: Floats, pr: Floats, x: Floats, inlet: ShapedInlet = "sharp") -> Floats:
    """The mean α of a pipe `x` diameters long over the developed α, after an inlet that stirs the flow."""
    constant, exponent = _INLET_FITS[one_of("inlet", inlet, tuple(_INLET_FITS))]
    return 1 + constant * x**-exponent


@method(
    "Shah's apparent friction",
    equation=(
        r"\frac{f_{\mathrm{app}} \mathrm{Re}}{4} = \frac{3.44}{\sqrt{Z}}"
        r" + \frac{1.25/(4Z) + 16 - 3.44/\sqrt{Z}}{1 + 0.00021/Z^2}, \quad Z = \frac{x}{d\,\mathrm{Re}}",
    ),
    valid={"re": (0, RE_LAMINAR)},
    source=replace(sources.SHAH_LONDON_1978, via="public programs that quote its eq. 192"),
    limits="For a round pipe and a uniform velocity at the inlet. It includes the pressure that speeds up the core, "
    "but not the ρū²/2 that brings the fluid from rest.",
)
def apparent_friction(re: Floats, x: Floats) -> Floats:
    """Darcy friction factor that gives the whole drop in pressure of laminar flow, from the inlet to `x`."""
    z = x / re
    young = 3.44 / np.sqrt(z)
    return 4 / re * (young + (1.25 / (4 * z) + 16 - young) / (1 + 0.00021 / z**2))


def local_from_mean(mean: Callable[[Array], Floats], x: Floats) -> Floats:
    """The local value d(x·mean)/dx that belongs to a mean from the inlet."""
    after, before = np.asarray(x * (1 + 1e-5)), np.asarray(x * (1 - 1e-5))
    return (after * mean(after) - before * mean(before)) / (after - before)


__all__ = names_in(__name__)
