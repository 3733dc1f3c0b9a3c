"""Nu, α and the friction of a developed flow, by the recommended law and by every other.

    α = Nu λ/d        τ_w = f ρ ū²/8

Nu, Re, Pr   on the diameter d, the mean velocity ū and the properties at the bulk temperature
f            Darcy's friction factor of a smooth pipe
"""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from turbheat import friction
from turbheat.base.arguments import Array, Floats, Wall, as_result, checked
from turbheat.base.errors import InputError
from turbheat.base.messages import Message
from turbheat.base.methods import Estimate, Piecewise
from turbheat.base.solutions import Solution, warned
from turbheat.convection.recommend import LAWS, recommend, recommended
from turbheat.developed.bulk import bulk_of
from turbheat.developed.neglected import Neglected, fluid_guards, neglected_terms, regime_guards
from turbheat.fluids import Fluid, Properties
from turbheat.solvers.closures import DEFAULT_PRANDTL, DEFAULT_VISCOSITY
from turbheat.solvers.flow import formulas
from turbheat.solvers.lyon import LyonResult, lyon_profiles


@dataclass(frozen=True, repr=False, eq=False, kw_only=True)
class DevelopedSolution(Solution):
    """What `developed.solve` gives, in SI. The fields from `alpha` on are None without a fluid."""

    re: Floats  # on the diameter
    pr: Floats  # at the bulk temperature
    nu: Floats  # the recommended law's, whatever the closures
    method: str | Array  # the name of that law
    friction: Floats  # Darcy's
    wall: Wall  # what is uniform along the wall
    heating: bool = field(repr=False)  # as given
    viscosity: str = field(repr=False)  # as given
    prandtl: str = field(repr=False)  # as given
    alpha: Floats | None = None  # W/(m²·K), by the recommended law
    diameter: Floats | None = None  # m
    velocity: Floats | None = None  # m/s, the mean
    flow: Floats | None = None  # kg/s
    wall_shear: Floats | None = None  # Pa
    properties: Properties | None = None  # at the bulk temperature
    neglected: Neglected | None = None  # the size of what the laws leave out

    @property
    def conditions(self) -> dict[str, Any]:
        """The laws' arguments besides Re and Pr."""
        return {"wall": self.wall, "heating": self.heating, "viscosity": self.viscosity, "prandtl": self.prandtl}

    @cached_property
    def laws(self) -> dict[str, Estimate]:
        """Each law's Nu by its name, as a `value` and whether it is `in_range`."""
        return {name: self.law_at(name, self.re, self.pr) for name in LAWS}

    def law_at(self, name: str, re: Floats, pr: Floats) -> Estimate:
        """Return one of the `laws` at another Re and Pr, under the same conditions."""
        return LAWS[name].estimate_from(re=re, pr=pr, **self.conditions)

    @cached_property
    def profiles(self) -> LyonResult:
        """The velocity, the temperature and the thermal resistance over the radius, by Lyon's integral in full."""
        return self.profiles_at(self.re, self.pr)

    def profiles_at(self, re: Floats, pr: Floats) -> LyonResult:
        """Return the `profiles` at another Re and Pr, under the same conditions."""
        return lyon_profiles(re, pr, self.viscosity, self.prandtl, wall=self.wall)

    @property
    def profiles_validity(self) -> Piecewise:
        """Where the `profiles` hold. In laminar flow they are exact."""
        return Piecewise(np.asarray(self.re < friction.RE_LAMINAR), self.laws["laminar"], self.laws["lyon_integral"])


def solve(
    *,
    re: ArrayLike | None = None,
    pr: ArrayLike | None = None,
    fluid: str | Fluid | Properties | None = None,
    temperature: ArrayLike | None = None,
    pressure: Floats | None = None,
    fraction: Floats | None = None,
    diameter: ArrayLike | None = None,
    velocity: ArrayLike | None = None,
    flow: ArrayLike | None = None,
    volume_flow: ArrayLike | None = None,
    wall: Wall = "flux",
    heating: bool = True,
    viscosity: str = DEFAULT_VISCOSITY,
    prandtl: str = DEFAULT_PRANDTL,
) -> DevelopedSolution:
    """Solve a developed flow in a smooth round pipe, from Re and Pr, or from a fluid, a diameter and a speed.

    Arguments:
        re, pr: the Reynolds and Prandtl numbers, if there is no fluid.
        fluid: a fluid's name, or its `fluids.Properties`.
        temperature, pressure, fraction: a named fluid's bulk temperature in K, pressure in Pa and mass fraction.
        diameter: in m.
        velocity, flow, volume_flow: one of them, in m/s, kg/s or m³/s.
        wall: what is uniform along the wall, "flux" or "temperature".
        heating: whether the fluid is heated, which only Dittus and Boelter's law asks.
        viscosity, prandtl: the closures of the `profiles`, and of Lyon's integral among the `laws`.

    Returns a `DevelopedSolution`. Each of its `warnings` is also raised, as a RangeWarning.
    """
    formulas(viscosity, prandtl)  # refuses an unknown name
    sizes = {"temperature": temperature, "diameter": diameter}
    sizes |= {"velocity": velocity, "flow": flow, "volume_flow": volume_flow}
    _check_choice(fluid, {"re": re, "pr": pr}, sizes | {"pressure": pressure, "fraction": fraction})
    bulk = None if fluid is None else bulk_of(fluid, pressure, fraction, **sizes)
    groups: dict[str, Any] = {"re": bulk.re, "pr": bulk.properties.pr} if bulk else {"re": re, "pr": pr}
    groups = checked(groups | {"wall": wall, "heating": heating})
    reynolds, prandtl_number = map(as_result, np.broadcast_arrays(groups["re"], groups["pr"]))

    nu, darcy = recommended(reynolds, prandtl_number, wall), friction.darcy.estimate(reynolds)
    method, guards = recommend(reynolds, prandtl_number, wall), regime_guards(reynolds, prandtl_number)
    dimensional: dict[str, Any] = {}
    if bulk:
        alpha = as_result(nu.value * bulk.properties.k / bulk.diameter)
        shear = as_result(darcy.value * bulk.properties.rho * bulk.velocity**2 / 8)
        terms = neglected_terms(bulk, alpha, shear)
        guards = [*fluid_guards(bulk, terms), *guards]
        dimensional = {name: as_result(getattr(bulk, name)) for name in ("diameter", "velocity", "flow")}
        dimensional |= {"alpha": alpha, "wall_shear": shear, "properties": bulk.properties, "neglected": terms}
    solution = DevelopedSolution(
        re=reynolds,
        pr=prandtl_number,
        nu=as_result(nu.value),
        method=method if method.ndim else str(method),
        friction=as_result(darcy.value),
        wall=wall,
        heating=heating,
        viscosity=viscosity,
        prandtl=prandtl,
        guards=guards,
        validity={"nu": nu, "friction": darcy},
        **dimensional,
    )
    return warned(solution)


def _check_choice(fluid: object, groups: dict[str, Any], dimensional: dict[str, Any]) -> None:
    """Refuse a mixture of the two ways to state a flow."""
    for name, value in groups.items():
        if (value is None) == (fluid is None):
            raise InputError(Message("Give either {input.re} and {input.pr}, or {input.fluid}."), name)
    for name, value in dimensional.items():
        if fluid is None and value is not None:
            raise InputError(Message("{name:input} applies only with {input.fluid}.", name=name), name)
