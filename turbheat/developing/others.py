"""The models that the solver's entrance is compared with. Each gives a `value`, and says whether it is `in_range`."""

from dataclasses import dataclass

import numpy as np

from turbheat import entrance
from turbheat.base.arguments import Floats, Wall
from turbheat.base.methods import Condition, Estimate
from turbheat.convection.recommend import SOLVER_PR
from turbheat.friction import RE_LAMINAR, RE_TURBULENT
from turbheat.solvers.closures import NUSSELT_PRANDTL, NUSSELT_VISCOSITY
from turbheat.solvers.entry import graetz_nusselt, graetz_solution

MEANS = (entrance.farakhov_laptev_mean, entrance.mikheev, entrance.length_factor)


@dataclass(frozen=True, eq=False)
class OtherModels:
    """They take x in diameters. A `reference` is the "developed" α, or the "mean" over Farakhov and Laptev's length."""

    re: Floats
    pr: Floats
    wall: Wall

    def farakhov_laptev(self, x: Floats, reference: str = "developed") -> Estimate:
        """Return their local α over the `reference`."""
        return self._ordinary(entrance.farakhov_laptev.estimate_from(re=self.re, x=x, reference=reference))

    def farakhov_laptev_power(self, x: Floats) -> Estimate:
        """Return the local α over the developed α by their other route."""
        return self._ordinary(entrance.farakhov_laptev_power.estimate(self.re, x))

    @property
    def length(self) -> Estimate:
        """Farakhov and Laptev's entrance length, at which their layers meet on the axis."""
        return entrance.length.estimate(self.re)

    def means(self, x: Floats) -> list[Estimate]:
        """Return the mean α over the developed α: Farakhov and Laptev's, Mikheev's and the length factor."""
        return [self._ordinary(law.estimate_from(re=self.re, x=x)) for law in MEANS]

    def graetz(self, x: Floats, reference: str = "developed") -> tuple[Estimate, Estimate]:
        """Return the local α over the `reference` and the mean α over the developed one, for a developed velocity."""
        re, pr, rest = np.asarray(self.re), np.asarray(self.pr), (self.wall, NUSSELT_VISCOSITY, NUSSELT_PRANDTL)
        found = graetz_solution(re, pr, x, *rest)
        scale = graetz_solution(re, pr, self.length.value, *rest).nu_mean if reference == "mean" else found.nu_developed
        one_regime = Condition(
            np.asarray((re < RE_LAMINAR) | (re >= RE_TURBULENT)),
            "From Re = 2300 to 4000 Graetz's flow is taken as turbulent, but may not be.",
        )
        arguments = {"re": re, "pr": pr, "x": x}
        return (
            Estimate(graetz_nusselt, arguments, np.asarray(found.nu / scale), one_regime),
            Estimate(graetz_nusselt, arguments, np.asarray(found.nu_mean / found.nu_developed), one_regime),
        )

    def _ordinary(self, estimate: Estimate) -> Estimate:
        objection = "It holds for Pr ≥ 0.5; below that the entrance depends strongly on Pr, which it leaves out."
        return estimate.given(Condition(np.asarray(self.pr >= SOLVER_PR), objection))
