"""Warnings of what the models leave out, for any view. Each takes one case or arrays of cases, in SI and kelvin."""

import numpy as np

from turbheat import criteria
from turbheat.base.arguments import Floats
from turbheat.base.messages import Guard
from turbheat.base.units import ZERO_CELSIUS
from turbheat.convection.medium import Medium
from turbheat.friction import RE_LAMINAR

_CHANGES_OF_PHASE = ("boils", "freezes", "condenses")


def at_the_wall(medium: Medium, t_wall: Floats) -> list[Guard]:
    """Warn where the fluid would boil, freeze or condense on the wall, or has no data there."""
    guards, (low, high) = [], medium.limits
    # The margin spares a wall at 100 °C, though water boils at 99.97.
    for is_past, limit, change in zip(
        (t_wall < low - 0.05, t_wall > high + 0.05), (low, high), medium.changes, strict=True
    ):
        effect = np.where(
            np.isin(change, _CHANGES_OF_PHASE), " This model has no change of phase, so α may be far off.", ""
        )
        text = "{fluid} {change} at {limit:temperature}, and the wall reaches {t_wall:temperature}.{effect}"
        guards.append(
            Guard(is_past, text, fluid=medium.title, change=change, limit=limit, t_wall=t_wall, effect=effect)
        )
    unchecked = "The water is above {boiling:temperature} with no pressure given, so boiling is not checked."
    return [
        *guards,
        Guard(medium.is_pressurised & np.logical_not(medium.is_ambient), unchecked, boiling=ZERO_CELSIUS + 100),
    ]


def compressibility(medium: Medium, rho: Floats, velocity: Floats, pressure_drop: Floats = 0) -> list[Guard]:
    """Warn where a gas is too fast, or loses too much pressure, to be taken as incompressible."""
    if (pressure := medium.gas_pressure) is None:
        return []
    mach, consequence = criteria.mach(velocity, pressure, rho), ", and these models take it as incompressible."
    expands = (mach <= 0.3) & (np.abs(pressure_drop) > 0.1 * pressure)
    return [
        Guard(mach > 0.3, "The gas moves at about Mach {mach:.2}" + consequence, mach=mach),
        Guard(expands, "The gas loses over a tenth of its pressure" + consequence),
    ]


def axial_conduction(re: Floats, pr: Floats) -> list[Guard]:
    return [Guard(re * pr < 100, "At Pe = {pe:.3}, conduction along the pipe matters, and is left out.", pe=re * pr)]


def laminar(re: Floats, consequence: str) -> list[Guard]:
    return [Guard(re < RE_LAMINAR, "Below Re = 2300 the flow is laminar, {consequence}.", consequence=consequence)]


def buoyancy(richardson: Floats) -> list[Guard]:
    effect = np.where(
        richardson > 1, "may well double the heat transfer", "may change the heat transfer by a tenth or more"
    )
    text = "Buoyancy is left out, but Gr/Re² = {richardson:.2}, so natural convection {effect}."
    return [Guard(richardson > 0.1, text, richardson=richardson, effect=effect)]


def implausible_speed(medium: Medium, velocity: Floats) -> list[Guard]:
    text = "The liquid moves at {velocity:velocity.3}. Are the flow and the size in the units that you meant?"
    return [Guard(medium.is_liquid and velocity > 50, text, velocity=velocity)]
