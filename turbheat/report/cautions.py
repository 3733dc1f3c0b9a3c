"""Warnings of what no model here covers, and of likely slips. Each takes one case or arrays of them."""

import numpy as np

from turbheat.base.arguments import GRAVITY, Array, Floats
from turbheat.base.text import brief, figures
from turbheat.base.units import TEMPERATURE, ZERO_CELSIUS
from turbheat.convection.recommend import METAL_PR
from turbheat.friction import RE_LAMINAR, RE_TURBULENT, turbulent_weight
from turbheat.inputs.declared import Values
from turbheat.problems.medium import Medium
from turbheat.problems.passage import Passage
from turbheat.report.results import Caution, Note

# For each input, the bare values past which another unit was more likely meant.
_SIZES = {"diameter": 4, "outer_diameter": 4, "core": 4, "roughness": 0.02, "wall_thickness": 0.4}
_SIZES |= {"height": 10, "insulation_thickness": 2}
_TEMPERATURES = ("temperature", "t_in", "t_out", "t_wall", "t_props", "t_outside", "outer_t_in", "outer_t_out")


def warn(holds: object, text: str) -> list[Note]:
    return [Note(text, warning=True)] if holds else []


def degrees(celsius: float, units: str) -> str:
    """As a result is written, without its trailing zeros."""
    shown = figures(round(float(TEMPERATURE.express(celsius, units)), 9))
    return f"{shown.rstrip('0').rstrip('.') if '.' in shown and '×' not in shown else shown} {TEMPERATURE.unit(units)}"


def at_the_wall(medium: Medium, t_wall: Floats, units: str) -> list[Caution]:
    def say(t_wall: float, low: float, high: float, setting: float) -> str:
        limit, change = medium.with_setting(setting).limit(t_wall > high)
        text = f"{medium.title} {change} at {degrees(limit, units)}, and the wall reaches {degrees(t_wall, units)}."
        if change in ("boils", "freezes", "condenses"):
            text += " This model has no change of phase, so α may be far off."
        return text

    low, high = medium.limits
    unchecked = f"The water is above {degrees(100, units)} with no pressure given, so boiling is not checked."
    return [
        # The margin spares a wall at 100 °C, though water boils at 99.97.
        Caution((t_wall < low - 0.05) | (t_wall > high + 0.05), say, (t_wall, low, high, medium.setting)),
        Caution(medium.is_pressurised, lambda: unchecked),
    ]


def compressibility(medium: Medium, rho: Floats, velocity: Floats, drop: Floats = 0) -> list[Caution]:
    if (pressure := medium.gas_pressure) is None:
        return []

    def say(mach: float) -> str:
        fault = f"moves at about Mach {brief(mach, 2)}" if mach > 0.3 else "loses over a tenth of its pressure"
        return f"The gas {fault}, and these models take it as incompressible."

    mach = velocity / np.sqrt(1.4 * pressure / rho)
    return [Caution((mach > 0.3) | (np.abs(drop) > 0.1 * pressure), say, (mach,))]


def axial_conduction(re: Floats, pr: Floats) -> list[Caution]:
    def say(pe: float) -> str:
        return f"At Pe = {brief(pe, 3)}, conduction along the pipe matters, and is left out."

    return [Caution(re * pr < 100, say, (re * pr,))]


def laminar(re: Floats, consequence: str) -> list[Caution]:
    return [Caution(re < RE_LAMINAR, lambda: f"Below Re = 2300 the flow is laminar, {consequence}.")]


def richardson(expansion: Floats, difference: Floats, size: Floats, velocity: Floats) -> Floats:
    """Gr/Re², for a fluid's β, the wall's difference of temperature, and the length that both are on."""
    return GRAVITY * np.abs(expansion * difference) * size / velocity**2


def buoyancy(richardson: Floats) -> list[Caution]:
    def say(ratio: float) -> str:
        effect = "may well double the heat transfer" if ratio > 1 else "may change the heat transfer by a tenth or more"
        return f"Buoyancy is left out, but Gr/Re² = {brief(ratio, 2)}, so natural convection {effect}."

    return [Caution(richardson > 0.1, say, (richardson,))]


def in_a_passage(
    passage: Passage,
    t_in: float,
    t_out: float,
    drop: float,
    units: str,
    cells: tuple[Array, Array, Array],
    one_alpha: bool = False,
) -> list[Caution]:
    """All that may trouble one stream in a tube or a duct. `cells` are its bulk, its wall and its α along the way."""
    medium, (t_bulk, t_wall, alpha) = passage.medium, cells
    thinnest, mean = medium.near(max(t_in, t_out)), medium.near((t_in + t_out) / 2)
    return [
        *at_the_wall(medium, t_wall.max() if t_out > t_in else t_wall.min(), units),
        *compressibility(medium, thinnest.rho, passage.velocity(thinnest), drop),
        *implausible_speed(medium, passage.velocity(thinnest)),
        *axial_conduction(passage.reynolds(mean), mean.pr),
        *_regime(passage, t_in, t_out, one_alpha),
        *_mixed_convection(passage, t_bulk, t_wall, alpha),
    ]


def placed(where: str, caution: Caution) -> Caution:
    return caution._replace(say=lambda *numbers: f"{where}: {caution.say(*numbers)}")


def _mixed_convection(passage: Passage, t_bulk: Array, t_wall: Array, alpha: Array) -> list[Caution]:
    """Buoyancy in one tube, judged where the bulk has made half of its change."""
    change = np.abs(t_bulk - t_bulk[0])
    place = int(np.argmax(change >= change[-1] / 2))
    fluid, d = passage.medium.near(t_bulk[place]), passage.section.hydraulic_diameter
    expansion = passage.medium.expansion((t_bulk[place] + t_wall[place]) / 2)
    ratio = richardson(expansion, t_wall[place] - t_bulk[place], d, passage.velocity(fluid))
    re = passage.reynolds(fluid)
    # Jackson, Cotton and Axcell's (1989) number, which sets in earlier; it is not for liquid metals.
    number = ratio * alpha[place] * d / fluid.k / (re**1.425 * fluid.pr**0.8)
    upright = "If the tube is vertical, buoyancy may change α by a tenth or more, either way. It is left out."
    is_sensitive = ratio <= 0.1 and number > 6e-7 and re > RE_LAMINAR and fluid.pr > METAL_PR
    return [*buoyancy(ratio), Caution(is_sensitive, lambda: upright)]


def _regime(passage: Passage, t_in: float, t_out: float, one_alpha: bool) -> list[Caution]:
    """Transitional flow anywhere in one tube."""
    first, last = (passage.reynolds(passage.medium.near(celsius)) for celsius in (t_in, t_out))

    def say(first: float, last: float) -> str:
        uncertain = "From Re = 2300 to 4000 the flow is transitional, so α and f are uncertain."
        if np.abs(turbulent_weight(first) - turbulent_weight(last)) < 0.25:
            return uncertain
        ends = f"Re goes from {figures(first)} at the inlet to {figures(last)} at the outlet"
        effect = ", and one mean α may be far off" if one_alpha else ""
        return f"{ends}, so the regime changes along the tube{effect}. {uncertain}"

    return [Caution(max(first, last) > RE_LAMINAR and min(first, last) < RE_TURBULENT, say, (first, last))]


def slips(values: Values) -> list[Caution]:
    """A number that is allowed, but looks as if it were in another unit."""

    def size(name: str) -> Caution:
        def say(metres: float) -> str:
            number = brief(metres)
            return f"The {name.replace('_', ' ')} is {number} m. If you meant millimetres, write {number} mm."

        return Caution(values[name] >= _SIZES[name], say, (values[name],))

    def kelvin(name: str) -> Caution:
        def say(celsius: float) -> str:
            number, meant = brief(celsius), brief(round(celsius - ZERO_CELSIUS, 6))
            return f"A temperature is {number} °C. If you meant kelvin, which is {meant} °C, write {number} K."

        celsius, side = values[name], "outer_" if name.startswith("outer_") else ""
        ends_in_15 = (celsius > 220) & (abs(celsius % 1 - 0.15) < 1e-6)
        is_plain_water = values.get(f"{side}fluid") == "water" and values.get(f"{side}pressure") is None
        is_bulk = name in ("temperature", "t_in", "outer_t_in")
        return Caution(ends_in_15 | ((celsius >= 273) & (is_plain_water and is_bulk)), say, (celsius,))

    def kilojoules(cp: float) -> str:
        return f"The specific heat is {brief(cp)} J/(kg·K). If you meant kilojoules, write {brief(cp)} kJ/(kg·K)."

    given = {name for name, value in values.items() if value is not None}
    return [
        *(size(name) for name in _SIZES if name in given),
        *(kelvin(name) for name in _TEMPERATURES if name in given),
        *(Caution(values[name] < 20, kilojoules, (values[name],)) for name in ("cp", "outer_cp") if name in given),
    ]


def implausible_speed(medium: Medium, velocity: Floats) -> list[Caution]:
    def say(velocity: float) -> str:
        return f"The liquid moves at {brief(velocity, 3)} m/s. Are the flow and the size in the units that you meant?"

    return [Caution(medium.is_liquid and velocity > 50, say, (velocity,))]
