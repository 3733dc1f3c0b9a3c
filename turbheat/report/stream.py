"""Developed flow in a pipe, from Re and Pr or from a fluid, and the results and notes that views give of a fluid."""

import math
from dataclasses import dataclass

from turbheat import developed
from turbheat.base import units
from turbheat.base.arguments import Floats
from turbheat.base.messages import Guard, Message
from turbheat.base.methods import Basis
from turbheat.developed import DevelopedSolution
from turbheat.fluids import FLUIDS, Properties
from turbheat.inputs import shared
from turbheat.inputs.declared import Values
from turbheat.inputs.likely_units import unit_guards
from turbheat.report.results import Note, Result
from turbheat.solvers.closures import NUSSELT_PRANDTL, NUSSELT_VISCOSITY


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
    """Where the properties come from. `t_props` is in °C, and they are `local` if they vary along the flow."""
    if t_props is None:
        return []
    fluid = FLUIDS[values["fluid"]]
    text = "{fluid}: properties are taken at the {kind} temperature, {t:temperature}, from {source}."
    if local:
        text = "{fluid}: properties are from {source}. Those shown, and Re and Pr, are at {t:temperature}."
    if shared.medium_of(values).is_pressurised and t_props > 100:
        text += " The water is assumed to be under enough pressure to stay liquid."
    return [Note(Message(text, fluid=fluid.title, kind=kind, t=units.kelvin(t_props), source=fluid.source.short))]


@dataclass(frozen=True)
class Stream:
    """A view's developed flow, and the results and notes that it gives of the fluid."""

    values: Values
    solution: DevelopedSolution

    @classmethod
    def of(cls, values: Values) -> "Stream":
        """A view that offers no closures gets those of the recommended Nu."""
        arguments: Values = {name: values[name] for name in ("re", "pr", "wall") if name in values}
        if values["fluid"] != "none":
            arguments = {name: values[name] for name in ("diameter", values["given"], "wall") if name in values}
            arguments |= shared.fluid_arguments(values)
            arguments["temperature"] = units.kelvin(values["temperature"]) if "temperature" in values else None
        solution = developed.solve(
            **arguments,
            heating=values.get("direction") != "cooling",
            viscosity=values.get("eddy_viscosity", NUSSELT_VISCOSITY),
            prandtl=values.get("pr_t", NUSSELT_PRANDTL),
        )
        return cls(values, solution)

    @property
    def re(self) -> Floats:
        return self.solution.re

    @property
    def pr(self) -> Floats:
        return self.solution.pr

    @property
    def fluid(self) -> Properties | None:
        return self.solution.properties

    @property
    def size(self) -> Floats:
        """The diameter, or NaN without a fluid."""
        return math.nan if self.solution.diameter is None else self.solution.diameter

    @property
    def velocity(self) -> Floats:
        return math.nan if self.solution.velocity is None else self.solution.velocity

    @property
    def t_props(self) -> Floats | None:
        return self.values.get("temperature")

    def alpha(self, nu: Floats, title: str, basis: Basis | None = None) -> list[Result]:
        """The headline α that goes with a Nu, if there is a fluid."""
        if self.solution.alpha is None:
            return []
        alpha = self.solution.alpha * (nu / self.solution.nu)
        return [Result("alpha", "α (h)", title, alpha, units.COEFFICIENT, basis, "headline")]

    def scaled(self, result: Result, name: str, symbol: str, scale: Floats, quantity: units.Quantity) -> list[Result]:
        """A dimensionless result in real units, if there is a fluid."""
        real = Result(name, symbol, result.title, result.value * scale, quantity, result.basis)
        return [real] if self.fluid else []

    def results(self) -> list[Result]:
        if self.fluid is None or self.solution.flow is None:
            return []
        speeds = [
            Result("velocity", "ū", "Mean velocity", self.velocity, units.VELOCITY),
            Result("flow", "ṁ", "Mass flow", self.solution.flow, units.MASS_FLOW),
        ]
        return [
            *group_results(self.re, self.pr),
            *(each for each in speeds if each.name not in self.values),
            *property_results(self.fluid, self.t_props, "bulk"),
        ]

    def guards(self) -> list[Guard]:
        return [*(unit_guards(self.values) if self.fluid else []), *self.solution.guards]

    def notes(self) -> list[Note]:
        return property_notes(self.values, self.t_props, "bulk")
