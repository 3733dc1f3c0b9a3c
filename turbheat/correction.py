"""Factors on the Nu and f of a smooth tube with constant properties: for a hot or cold wall, and for a rough one."""

from typing import Any, Literal

import numpy as np

from turbheat import pipe
from turbheat.base import sources, viscous_layer
from turbheat.base.arguments import Floats, Wall
from turbheat.base.methods import method, names_in
from turbheat.friction import RE_LAMINAR, RE_TURBULENT, colebrook, turbulent_weight

SMOOTH, FULLY_ROUGH = 5, 70  # the roughness height in wall units


@method(
    "Wall correction for a liquid",
    equation=r"K = (\mathrm{Pr}/\mathrm{Pr}_w)^{0.11}",
    valid={"prandtl_ratio": (0.1, 10)},
    source=sources.VDI_2010,
    limits="Not for liquid metals, nor with a law that has a factor of its own.",
)
def liquid(prandtl_ratio: Floats) -> Floats:
    """The factor on Nu of a turbulent liquid whose wall is hotter or colder than its bulk."""
    return prandtl_ratio**0.11


@method(
    "Wall correction for a gas",
    equation=r"K = (T/T_w)^{0.45} \text{ (heated)},\quad K = 1 \text{ (cooled)}",
    valid={"temperature_ratio": (0.27, 2.7)},
    source=sources.VDI_2010,
    limits="The range is that of Lienhard and Lienhard's like factor, with the exponent 0.47.",
)
def gas(temperature_ratio: Floats) -> Floats:
    """The factor on Nu of a turbulent gas whose wall is hotter or colder than its bulk."""
    return np.minimum(temperature_ratio, 1) ** 0.45


@method(
    "Wall correction in laminar flow",
    equation=r"K = (\mu/\mu_w)^{0.14}",
    valid={"viscosity_ratio": (0.0044, 9.75)},
    source=sources.KAYS_CRAWFORD_1993,
    limits="For liquids; a laminar gas needs none. The range is that of Sieder and Tate, whose factor it is.",
)
def laminar(viscosity_ratio: Floats) -> Floats:
    """The factor on Nu of a laminar liquid whose wall is hotter or colder than its bulk."""
    return viscosity_ratio**0.14


@method(
    "Wall correction of friction",
    equation=r"f/f_0 = (\mu/\mu_w)^{-n},"
    r"\quad n = 0.25 \text{ (turbulent)},\ 0.58 \text{ (laminar, heated)},\ 0.50 \text{ (laminar, cooled)}",
    valid={"viscosity_ratio": (0.1, 10)},
    source=sources.KAYS_CRAWFORD_1993,
    limits="For liquids on a smooth wall; the range is turbheat's. Between Re = 2300 and 4000, n is interpolated. A "
    "gas gets no such factor, since the sources disagree on it.",
)
def friction(re: Floats, viscosity_ratio: Floats) -> Floats:
    """The factor on Darcy's f of a liquid whose wall is hotter or colder than its bulk."""
    weight = turbulent_weight(re)
    return viscosity_ratio ** -((1 - weight) * np.where(viscosity_ratio > 1, 0.58, 0.5) + weight * 0.25)


_VISCOUS: dict[str, Any] = {
    "valid": {"re": (0, RE_LAMINAR), "viscosity_ratio": (1 / viscous_layer.WIDEST_RATIO, viscous_layer.WIDEST_RATIO)},
    "source": sources.KAYS_CRAWFORD_1993,
    "limits": "For a liquid in a round tube, without buoyancy. It is turbheat's fit to its own marching solution of "
    "the source's boundary-layer equations. Left out, `film_ratio` is the root of `viscosity_ratio`.",
}
_LAYER = r"t = (1 + \mathrm{Gz}/50)^{-1/3},\quad m \approx \ln(\mu/\mu_w),\quad z = x/(d\,\mathrm{Re})"
_Inlet = Literal["developed", "uniform"]


def _place(
    re: Floats, pr: Floats, x: Floats, ratio: Floats, film_ratio: Floats | None, conductivity_ratio: Floats = 1
) -> viscous_layer.Place:
    return viscous_layer.Place(
        x / re, pr, ratio, np.sqrt(ratio) if film_ratio is None else film_ratio, conductivity_ratio
    )


@method(
    "The viscous layer's Nu",
    equation=(r"\mathrm{Nu}/\mathrm{Nu}_0 = \exp[m\,N(t, m)/(1 + I(\mathrm{Pr}, z))]\,(\lambda_f/\lambda)^a", _LAYER),
    **_VISCOUS,
)
def viscous_nusselt(
    re: Floats,
    pr: Floats,
    x: Floats,
    viscosity_ratio: Floats,
    film_ratio: Floats | None = None,
    conductivity_ratio: Floats = 1,
    wall: Wall = "temperature",
    inlet: _Inlet = "developed",
) -> Floats:
    """The factor on the local Nu of a laminar liquid whose wall is hotter or colder than its bulk, at any Gz."""
    place = _place(re, pr, x, viscosity_ratio, film_ratio, conductivity_ratio)
    return viscous_layer.nusselt(place, viscous_layer.constants(wall, inlet)["nusselt"])


@method("The viscous layer's friction", equation=(r"f/f_0 = \exp[-m\,t\,F(t, m)]", _LAYER), **_VISCOUS)
def viscous_friction(
    re: Floats,
    pr: Floats,
    x: Floats,
    viscosity_ratio: Floats,
    film_ratio: Floats | None = None,
    wall: Wall = "temperature",
    inlet: _Inlet = "developed",
) -> Floats:
    """The factor on the local f of a laminar liquid whose wall is hotter or colder than its bulk, at any Gz."""
    place = _place(re, pr, x, viscosity_ratio, film_ratio)
    return viscous_layer.friction(place, viscous_layer.constants(wall, inlet)["friction"])[0]


def rough_weight(re: Floats, roughness: Floats, darcy: Floats) -> Floats:
    """0 on a wall that is smooth to the flow, rising with ln e⁺ to 1 on a fully rough one."""
    height = np.maximum(re * roughness * np.sqrt(darcy / 8), SMOOTH)
    return np.minimum(np.log(height / SMOOTH) / np.log(FULLY_ROUGH / SMOOTH), 1)


@method(
    "Rough wall",
    equation=(
        r"\mathrm{Nu}_{\mathrm{rough}} = \frac{(f/8)\,\mathrm{Re}\,\mathrm{Pr}}"
        r"{1 + \sqrt{f/8}\,(4.5\,(e^+)^{0.2}\,\mathrm{Pr}^{0.5} - 8.48)},\quad e^+ = \mathrm{Re}\,(e/d)\sqrt{f/8}",
        r"K = 1 - w + w\,\frac{\mathrm{Nu}_{\mathrm{rough}}}{\mathrm{Nu}_{\mathrm{Gnielinski}}},"
        r"\quad w = \frac{\ln(e^+/5)}{\ln(70/5)} \text{ within } [0, 1]",
    ),
    valid={"re": (RE_TURBULENT, 1e8), "pr": (0.5, 10), "roughness": (0, 0.05)},
    source=sources.BHATTI_SHAH_1987,
    limits="For sand-grain roughness. The source's law holds when fully rough, from e⁺ = 70; the passage from the "
    "smooth wall at e⁺ = 5 is turbheat's, and K is never below 1. It is within 15 % of the rough tubes of Dipprey and "
    "Sabersky (1963), but the law descends from those, so that is no validation.",
)
def rough(re: Floats, pr: Floats, roughness: Floats) -> Floats:
    """The factor on Nu of turbulent flow over a rough wall."""
    darcy = colebrook.formula(re, roughness)
    shear = np.sqrt(darcy / 8)
    height = np.maximum(re * roughness * shear, FULLY_ROUGH)
    fully_rough = shear**2 * re * pr / (1 + shear * (4.5 * height**0.2 * np.sqrt(pr) - 8.48))
    gain = np.maximum(fully_rough / pipe.gnielinski.formula(re, pr) - 1, 0)
    return 1 + rough_weight(re, roughness, darcy) * gain


__all__ = names_in(__name__)
