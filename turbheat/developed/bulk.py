"""A fluid that moves through a round pipe: its properties, its speed and Re.

ṁ = ρ V̇ = ρ ū π d²/4        Re = ρ ū d/μ
"""

import math
from typing import Any, NamedTuple

from turbheat import criteria
from turbheat.base.arguments import Floats
from turbheat.base.errors import InputError
from turbheat.base.messages import Message, input_names
from turbheat.convection.arguments import SPEEDS, checked_numbers, mass_flow
from turbheat.convection.medium import Medium, check_groups
from turbheat.fluids import Fluid, Properties


class Bulk(NamedTuple):
    """In SI and kelvin."""

    medium: Medium
    temperature: Floats | None  # None where the properties are given
    properties: Properties
    diameter: Floats
    velocity: Floats
    flow: Floats
    re: Floats


def bulk_of(fluid: str | Fluid | Properties, pressure: Floats | None, fraction: Floats | None, **given: Any) -> Bulk:
    """Check the `given` temperature, diameter and one of the `SPEEDS`, and find the rest."""
    medium, numbers = Medium.of(fluid, pressure, fraction), checked_numbers(given, {name: name for name in given})
    needed = ("diameter",) if isinstance(fluid, Properties) else ("temperature", "diameter")
    if missing := [name for name in needed if numbers[name] is None]:
        text = "With {input.fluid}, give {names} too."
        raise InputError(Message(text, names=input_names(missing, " and ")), missing[0])
    properties, diameter = medium.at(numbers["temperature"], "temperature"), numbers["diameter"]
    area, speeds = math.pi * diameter**2 / 4, {name: numbers[name] for name in SPEEDS}
    flow = mass_flow(properties.rho, area, **speeds)
    velocity = flow / (properties.rho * area) if speeds["velocity"] is None else speeds["velocity"]
    re = criteria.reynolds(properties.rho, velocity, diameter, properties.mu)
    check_groups(re, properties.pr, next(name for name in SPEEDS if speeds[name] is not None))
    return Bulk(medium, numbers["temperature"], properties, diameter, velocity, flow, re)
