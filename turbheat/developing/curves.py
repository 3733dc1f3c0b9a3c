"""An entrance's factors at any distance x, in diameters. Each is a value over that of developed flow."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from turbheat import friction
from turbheat.base.arguments import Array, Floats, Wall
from turbheat.base.methods import Basis
from turbheat.convection.inlets import across_regimes, inlet_validity
from turbheat.convection.recommend import developed
from turbheat.friction import RE_LAMINAR
from turbheat.solvers.developing import factors
from turbheat.solvers.developing.factors import Factors, Friction
from turbheat.solvers.developing.pipe import DevelopingResult, developing_solution

SETTLED = 0.05  # an entrance is over where the local α has come this close to the developed one
_FAR = 1e12  # diameters, where any flow is developed


@dataclass(frozen=True)
class Entrance:
    """A flow and its inlet. The numbers broadcast with each x, and nothing is checked or warned of.

    The factors come from the table of `solvers.developing_flow`, but a layer that starts laminar is marched anew.
    """

    re: Floats
    pr: Floats
    wall: Wall
    inlet: str
    re_transition: Floats | None = None

    def heat(self, x: Floats) -> Factors:
        """Return the `local` α and the `mean` α from the inlet."""

        def turbulent(re: Floats) -> Factors:
            if self.re_transition is None:
                return factors.turbulent_factors(re, self.pr, x, self.wall, self.inlet)
            found = self._marched(re, x)
            return Factors(np.asarray(found.nu / found.nu_developed), np.asarray(found.nu_mean / found.nu_developed))

        laminar = partial(factors.laminar_factors, pr=self.pr, x=x, wall=self.wall, inlet=self.inlet)
        return across_regimes(self.re, laminar, turbulent, partial(developed, pr=self.pr, wall=self.wall))

    def friction(self, x: Floats) -> tuple[Array, Array]:
        """Return the local friction factor, and the apparent one that gives the whole drop in pressure.

        An edge or a bend is taken as a nozzle: its own loss, and the flow that separates behind it, are left out.
        """
        if self.inlet == "developed":
            ones = np.ones(np.broadcast_shapes(np.shape(self.re), np.shape(x)))
            return ones, ones

        def laminar(re: Floats) -> Factors:
            return tabulated(factors.laminar_friction, re)

        def turbulent(re: Floats) -> Factors:
            if self.re_transition is None:
                return tabulated(factors.turbulent_friction, re)
            here, far = self._marched(re, x), self._marched(re, _FAR).friction
            return Factors(np.asarray(here.friction / far), np.asarray(here.friction_apparent / far))

        def tabulated(table: Callable[[Floats, Floats, Friction], Factors], re: Floats) -> Factors:
            return Factors(table(re, x, "shear").local, table(re, x, "pressure").mean)

        return across_regimes(self.re, laminar, turbulent, friction.darcy.formula)

    def pressure(self, x: Floats) -> tuple[Array, Array]:
        """Return the drop in pressure from the inlet over ρ ū²/2, and what developed flow would lose."""
        in_developed_flow = np.asarray(friction.darcy.formula(self.re) * x)
        return self.friction(x)[1] * in_developed_flow, in_developed_flow

    def fields(self, x: Floats, fineness: float = 1) -> DevelopingResult:
        """Return the marched flow with its fields. An edge or a bend is taken as a nozzle."""
        inlet = "developed" if self.inlet == "developed" else "uniform"
        re = np.where(self.re == RE_LAMINAR, np.nextafter(RE_LAMINAR, 0), self.re)  # laminar, as `heat` has it
        return developing_solution(re, self.pr, x, self.wall, inlet, self.re_transition, fineness)

    def validity(self, x: Floats) -> Basis:
        """Return where `heat` holds."""
        return inlet_validity(self.re, self.pr, x, self.inlet)

    def length(self) -> Array:
        """Return the x at which the local α has fallen to 5 % above the developed one.

        After a laminar start α falls below the developed one and recovers, so then it is where α stays within 5 %.
        """
        shape = np.broadcast(self.re, self.pr, 0 if self.re_transition is None else self.re_transition).shape
        column = (-1, *[1] * len(shape))
        start, span = np.full(shape, np.log(1e-9)), np.log(1e19)
        # Few points a pass are quicker for many flows, but could step over a recovery.
        points, passes = (4, 7) if shape and self.re_transition is None else (128, 2)
        for _ in range(passes):  # each narrows the search to the last interval that starts unsettled
            span /= points
            excess = self._unsettled(np.exp(start + span * np.arange(points + 1).reshape(column)))
            last = points - 1 - (excess[-2::-1] > 0).argmax(axis=0)
            start = start + span * last
        before, after = (np.take_along_axis(excess, np.asarray(last + step)[None], axis=0)[0] for step in (0, 1))
        return np.asarray(np.exp(start + span * before / (before - after)))

    def _unsettled(self, x: Array) -> Array:
        excess = self.heat(x).local - 1
        return np.asarray((excess if self.re_transition is None else np.abs(excess)) - SETTLED)

    def _marched(self, re: Floats, x: Floats) -> DevelopingResult:
        return developing_solution(re, self.pr, x, self.wall, "uniform", self.re_transition)
