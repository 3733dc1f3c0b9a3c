"""Developed flow in a pipe, from Re and Pr or from a fluid, and the results and notes that views give of a fluid."""

import math
from dataclasses import dataclass

from turbheat.base import units
from turbheat.base.arguments import Floats
from turbheat.base.messages import Guard
from turbheat.base.methods import Basis
from turbheat.base.text import figures
from turbheat.convection import guards
from turbheat.fluids import FLUIDS, Properties
from turbheat.inputs import shared
from turbheat.inputs.declared import Values
from turbheat.inputs.likely_units import unit_guards
from turbheat.problems.medium import Medium, check_groups
from turbheat.report.results import Note, Result


def medium_of(values: Values, side: str = "") -> Medium:
    """The fluid in °C, for the code that has not yet moved to `inputs.shared.medium_of`."""
    medium = shared.medium_of(values, side)
    return Medium(medium.fluid, medium.pressure, medium.fraction)


def mass_flow(values: Values, rho: Floats, area: Floats, side: str = "") -> Floats:
    """From whichever of the mass flow, the volume flow and the velocity is given."""
    if f"{side}flow" in values:
        return values[f"{side}flow"]
    if f"{side}volume_flow" in values:
        return rho * values[f"{side}volume_flow"]
    return rho * values[f"{side}velocity"] * area


def cross_section(diameter: Floats) -> Floats:
    return math.pi * diameter**2 / 4


def group_results(re: Floats, pr: Floats) -> list[Result]:
    return [Result("re", "Re", "Reynolds number", re), Result("pr", "Pr", "Prandtl number", pr)]


def property_results(fluid: Properties, t_props: Floats | None, kind: str) -> list[Result]:
    """Nothing for a custom fluid, whose properties are its inputs."""
    if t_props is None:
        return []
    return [
        Result("t_props", "T", f"Properties taken at {kind}", t_props, units.TEMPERATURE),
        Result("rho", "ρ", "Density", fluid.rho, units.DENSITY),
        Result("cp", "c_p", "Specific heat", fluid.cp, units.SPECIFIC_HEAT),
        Result("k", "λ", "Conductivity", fluid.k, units.CONDUCTIVITY),
        Result("mu", "μ", "Viscosity", fluid.mu, units.VISCOSITY),
    ]


def property_notes(values: Values, t_props: Floats | None, kind: str, local: bool = False) -> list[Note]:
    if t_props is None:
        return []
    fluid, system = FLUIDS[values["fluid"]], values["units"]
    at = f"{figures(float(units.TEMPERATURE.express(t_props, system)))} {units.TEMPERATURE.unit(system)}"
    text = f"{fluid.title}: properties are taken at the {kind} temperature, {at}, from {fluid.source.short}."
    if local:
        text = f"{fluid.title}: properties are from {fluid.source.short}. Those shown, and Re and Pr, are at {at}."
    if shared.medium_of(values).is_pressurised and t_props > 100:
        text += " The water is assumed to be under enough pressure to stay liquid."
    return [Note(text)]


@dataclass(frozen=True)
class Stream:
    """Re and Pr, with the fluid and the scales behind them if those were given."""

    values: Values
    re: Floats
    pr: Floats
    fluid: Properties | None = None
    size: Floats = math.nan  # the diameter
    velocity: Floats = math.nan
    t_props: Floats | None = None

    @classmethod
    def of(cls, values: Values) -> "Stream":
        if values["fluid"] == "none":
            return cls(values, values["re"], values["pr"])
        medium, t_props = shared.medium_of(values), values.get("temperature")
        fluid = medium.at(units.kelvin(values.get("temperature", 0.0)), "temperature")
        size, speed = values["diameter"], values["given"]
        velocity = values[speed]
        if speed != "velocity":
            velocity = mass_flow(values, fluid.rho, cross_section(size)) / (fluid.rho * cross_section(size))
        re = fluid.rho * velocity * size / fluid.mu
        check_groups(re, fluid.pr, speed)
        return cls(values, re, fluid.pr, fluid, size, velocity, t_props)

    def alpha(self, nu: Floats, title: str, basis: Basis | None = None) -> list[Result]:
        """The headline α, if there is a fluid."""
        if self.fluid is None:
            return []
        return [Result("alpha", "α (h)", title, nu * self.fluid.k / self.size, units.COEFFICIENT, basis, "headline")]

    def scaled(self, result: Result, name: str, symbol: str, scale: Floats, quantity: units.Quantity) -> list[Result]:
        """A dimensionless result in real units, if there is a fluid."""
        real = Result(name, symbol, result.title, result.value * scale, quantity, result.basis)
        return [real] if self.fluid else []

    def results(self) -> list[Result]:
        if self.fluid is None:
            return []
        speed = []
        if "velocity" not in self.values:
            speed.append(Result("velocity", "ū", "Mean velocity", self.velocity, units.VELOCITY))
        if "flow" not in self.values:
            flow = self.fluid.rho * self.velocity * cross_section(self.size)
            speed.append(Result("flow", "ṁ", "Mass flow", flow, units.MASS_FLOW))
        return [*group_results(self.re, self.pr), *speed, *property_results(self.fluid, self.t_props, "bulk")]

    def guards(self) -> list[Guard]:
        if self.fluid is None:
            return []
        medium = shared.medium_of(self.values)
        found = guards.compressibility(medium, self.fluid.rho, self.velocity)
        return [*unit_guards(self.values), *guards.implausible_speed(medium, self.velocity), *found]

    def notes(self) -> list[Note]:
        return property_notes(self.values, self.t_props, "bulk")
