"""The physics of the `entrance` view.

Farakhov and Laptev's model is for the turbulent flow of an ordinary fluid. Laminar flow and liquid metals take the
laws of the thermal entrance instead, and the transition lies between the two.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from turbheat import entrance
from turbheat.base.arguments import Array, Floats, Wall
from turbheat.base.methods import Condition, Estimate, Piecewise
from turbheat.convection.recommend import METAL_PR, SOLVER_PR, developed
from turbheat.friction import RE_LAMINAR, RE_TURBULENT, turbulent_weight
from turbheat.inputs.declared import Values
from turbheat.report.comparison import Comparison
from turbheat.report.stream import Stream
from turbheat.solvers.closures import NUSSELT_PRANDTL, NUSSELT_VISCOSITY
from turbheat.solvers.entry import graetz_nusselt, graetz_solution

DEVELOPED = 1.05  # a thermal entrance counts as over where α has fallen to this many times its final value


def _factor(re: Floats, pr: Floats, x: Floats, wall: Wall, local: bool) -> Array:
    """The local or the mean α over the developed α, in any regime."""
    slow, fast = np.minimum(re, RE_LAMINAR), np.maximum(re, RE_TURBULENT)

    def along(mean: Callable[[Floats], Floats]) -> Floats:
        return entrance.local_from_mean(mean, x) if local else mean(x)

    turbulent = (entrance.farakhov_laptev if local else entrance.farakhov_laptev_mean).formula(fast, x)
    if np.any(pr <= METAL_PR):
        metal = along(lambda x: entrance.metal_factor.formula(fast, pr, x, wall))
        turbulent = np.where(pr <= METAL_PR, metal, turbulent)
    if np.all(re >= RE_TURBULENT):
        return np.asarray(turbulent + 0 * pr)
    weight, laminar = turbulent_weight(re), along(lambda x: entrance.laminar_mean(slow, pr, x, wall))
    return np.asarray(
        ((1 - weight) * laminar + weight * turbulent * developed(fast, pr, wall)) / developed(re, pr, wall)
    )


def _thermal_length(re: Array, pr: Array, wall: Wall) -> Array:
    """Where the local α has fallen to DEVELOPED, for a row of flows. Each pass narrows the search eightfold."""
    start, span = np.full(re.shape, np.log(1e-9)), np.log(1e18)
    for _ in range(7):
        span /= 8
        x = np.exp(start + span * np.arange(1, 8)[:, None])
        start += span * (_factor(re, pr, x, wall, local=True) > DEVELOPED).sum(axis=0)
    return np.asarray(np.exp(start + span / 2))


@dataclass(frozen=True)
class EntranceSolution:
    """Distances are in diameters."""

    stream: Stream
    laws: Comparison
    x: Floats
    reference: str  # what the ᾱ of α/ᾱ is
    with_graetz: bool

    @property
    def by_paper(self) -> Array:
        """Whether Farakhov and Laptev's model gives the answer."""
        return np.asarray((self.stream.re >= RE_TURBULENT) & (self.stream.pr > METAL_PR))

    @property
    def ordinary(self) -> Condition:
        objection = "Farakhov–Laptev holds for Pr ≥ 0.5; below that the entrance depends on Pr, which it leaves out."
        return Condition(np.asarray(self.stream.pr >= SOLVER_PR), objection)

    def paper(self, x: Floats) -> Estimate:
        """Their local α/ᾱ."""
        return entrance.farakhov_laptev.estimate_from(re=self.stream.re, x=x, reference=self.reference).given(
            self.ordinary
        )

    @cached_property
    def local(self) -> Estimate:
        return self.paper(self.x)

    @cached_property
    def length(self) -> Estimate:
        return entrance.length.estimate(self.stream.re)

    def factor(self, x: Floats) -> Array:
        """The recommended local α over the developed α."""
        return _factor(self.stream.re, self.stream.pr, x, self.laws.wall, local=True)

    def mean_factor(self, x: Floats) -> Array:
        return _factor(self.stream.re, self.stream.pr, x, self.laws.wall, local=False)

    def basis(self, x: Floats) -> Piecewise:
        """The range of the law behind `factor`. In the transition it is the laminar law's, and a caution says more."""
        re, pr, wall = self.stream.re, self.stream.pr, self.laws.wall
        law = entrance.laminar_flux if wall == "flux" else entrance.laminar_temperature
        laminar = law.estimate(np.minimum(re, RE_LAMINAR), pr, x)
        metal = entrance.metal_factor.estimate(re, pr, x, wall)
        turbulent = Piecewise(np.asarray(pr <= METAL_PR), metal, self.paper(x))
        return Piecewise(np.asarray(re < RE_TURBULENT), laminar, turbulent)

    @cached_property
    def developed_at(self) -> Floats:
        """The paper's entrance length where its model applies, and elsewhere the end of the thermal entrance."""
        re, pr, length = np.broadcast_arrays(self.stream.re, self.stream.pr, self.length.value)
        found, thermal = length.copy(), ~self.by_paper
        if thermal.any():
            found[thermal] = _thermal_length(re[thermal], pr[thermal], self.laws.wall)
        return found

    def graetz(self, x: Floats) -> tuple[Estimate, Estimate]:
        """The local α over the chosen ᾱ, and the mean α over the developed one."""
        re, pr = np.asarray(self.stream.re), np.asarray(self.stream.pr)
        rest = self.laws.wall, NUSSELT_VISCOSITY, NUSSELT_PRANDTL
        found = graetz_solution(re, pr, x, *rest)
        reference = found.nu_developed
        if self.reference == "mean":
            reference = graetz_solution(re, pr, self.length.value, *rest).nu_mean
        settled = Condition(
            np.asarray((re < RE_LAMINAR) | (re >= RE_TURBULENT)),
            "From Re = 2300 to 4000 Graetz's flow is taken as turbulent, but may not be.",
        )
        arguments = {"re": re, "pr": pr, "x": x}
        return (
            Estimate(graetz_nusselt, arguments, np.asarray(found.nu / reference), settled),
            Estimate(graetz_nusselt, arguments, np.asarray(found.nu_mean / found.nu_developed), settled),
        )


def solve_entrance(values: Values) -> EntranceSolution:
    flow = Stream.of(values)
    return EntranceSolution(
        stream=flow,
        laws=Comparison(flow),
        x=values["x"],
        reference=values["reference"],
        with_graetz=values["graetz"] == "on",
    )
