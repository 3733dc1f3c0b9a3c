"""The search for an unknown X, such as the length or the flow, that makes a result come out as it is given.

X is sought as X₀ ± e^z, since it may lie anywhere in many decades. The residual is zero at the answer:

    the outlet is given              ln(L/L_needed), with L_needed the length that takes the bulk there
    the pressure drop is given       ln(Δp/Δp_given)
    the wall at the outlet is given  ln[(T_w − T_in)/(T_w,given − T_in)]

Through the transition more flow can heat a fluid further, so there may be several roots. Drafts of the residual over
the whole range of z show where it changes sign, and each of those places is then refined.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from turbheat.base.arguments import Array, Floats
from turbheat.base.roots import roots_near
from turbheat.convection.medium import HOTTEST
from turbheat.friction import RE_LAMINAR, RE_TURBULENT
from turbheat.tube.arguments import LIMITS
from turbheat.tube.arrays import take
from turbheat.tube.boundaries import WallFlux
from turbheat.tube.problem import Problem, section_of
from turbheat.tube.state import Balance, Effort

SHORTEST, LONGEST = 1e-6, 1e9  # diameters
_LOG_RE = np.log([*np.geomspace(300, 3e4, 28), RE_LAMINAR, RE_TURBULENT])  # where to look more closely


class Trials(NamedTuple):
    """Values of z in one flat list, each with the row of the case that it is tried for."""

    rows: Array
    z: Array


@dataclass(frozen=True)
class Search:
    """X = `origin` + `sign` e^z, with e^z from `nearest` to `furthest`."""

    problem: Problem
    nearest: Floats
    furthest: Floats
    origin: Floats = 0.0
    sign: Floats = 1.0

    @classmethod
    def of(cls, problem: Problem) -> "Search":
        given, (_, unknown, target) = problem.given, problem.question
        if unknown == "length":
            diameter = section_of(given).hydraulic_diameter
            return cls(problem, SHORTEST * diameter, LONGEST * diameter)
        if unknown == "film_factor":
            return cls(problem, 1e-6, 1e6)
        low, high, _ = LIMITS[unknown]
        if unknown == "diameter":
            return cls(problem, np.maximum(low, 2 * given["roughness"]), high, given.get("core", 0.0))
        if unknown == "flow":
            return cls(problem, low, high)
        reached = given[str(target)]
        sign = np.sign(reached - given["t_in"])
        if unknown == "heat_flux":
            return cls(problem, 1e-9, high, sign=sign)
        return cls(problem, 1e-9, np.where(sign > 0, HOTTEST - reached, reached), reached, sign)  # the wall's

    def value(self, trials: Trials) -> Array:
        """X for each trial, as a column."""
        nearest, furthest, origin, sign = take((self.nearest, self.furthest, self.origin, self.sign), trials.rows)
        return np.asarray(origin + sign * np.clip(np.exp(np.minimum(trials.z[:, None], 100)), nearest, furthest))

    def tried(self, trials: Trials) -> Problem:
        """The problem with a case for each trial."""
        return take(self.problem, trials.rows).with_values(**{self.problem.question.unknown: self.value(trials)})

    def residual(self, trials: Trials, effort: Effort) -> Array:
        problem, target = self.tried(trials), str(self.problem.question.target)
        if target == "t_out":
            return problem.model.residual(problem.tube, problem.s_out, effort)[:, 0]
        zero = problem.given["t_in"] if target == "t_wall_out" else 0
        ratio = (problem.result(target, effort) - zero) / (problem.given[target] - zero)
        return np.asarray(np.log(np.maximum(ratio, 1e-30))[:, 0])  # a gas that is cooled may gain pressure

    def roots(self, effort: Effort) -> Array:
        """Every X that gives the result: a row for each case, from the highest Re down, filled up with NaN.

        A quick search finds only the first.
        """
        trials = self.whole_range()
        residuals = self.residual(trials, "draft")
        if effort == "full":
            trials, residuals = self._closer_at_turns(trials, residuals)
        starts, widths = self._crossings(trials, residuals)
        is_first = np.diff(starts.rows, prepend=-1) > 0
        kept = is_first | (effort == "full")
        rows, z, widths = starts.rows[kept], starts.z[kept], widths[kept]
        if rows.size:
            tolerance = np.where(is_first[kept] & (effort == "full"), 1e-8, 1e-5)  # the others are only mentioned
            z = roots_near(lambda z: self.residual(Trials(rows, z), effort), z + widths / 50, z, tolerance)
        return self._by_case(Trials(rows[np.isfinite(z)], z[np.isfinite(z)]))

    def whole_range(self) -> Trials:
        """Where to look, in order: over the whole range, and closely where Re is near the transition."""
        count, given = self.problem.count, self.problem.given
        low, high = (np.broadcast_to(np.log(each), (count, 1))[:, 0] for each in (self.nearest, self.furthest))
        z = np.linspace(low, high, 16, axis=-1)
        problem = self.tried(Trials(np.repeat(np.arange(count), 16), z.ravel()))
        if self.problem.question.unknown in ("flow", "diameter"):
            t_mean = (problem.given["t_in"] + problem.given.get("t_out", problem.given["t_in"])) / 2
            log_re = np.log(problem.tube.passage.reynolds(problem.medium.near(t_mean))).reshape(count, 16)
            step = 1 if "velocity" in given or self.problem.question.unknown == "flow" else -1  # so that Re rises
            closer = [np.interp(_LOG_RE, re[::step], row[::step]) for re, row in zip(log_re, z, strict=True)]
            z = np.hstack([z, closer])
        trials = Trials(np.repeat(np.arange(count), z.shape[1]), z.ravel())
        return Trials(*(each[_in_order(trials)] for each in trials))

    def _closer_at_turns(self, trials: Trials, residuals: Array) -> tuple[Trials, Array]:
        """Two roots may hide where the residual turns near zero, so there it is taken closely and in full."""
        (rows, z), slopes = trials, np.diff(residuals)
        is_turn = (rows[:-2] == rows[2:]) & (slopes[:-1] * slopes[1:] < 0) & (np.abs(residuals[1:-1]) < 0.05)
        if not (turns := np.flatnonzero(is_turn) + 1).size:
            return trials, residuals
        around = np.hstack([np.linspace(z[turns], z[turns + side], 9, axis=-1) for side in (-1, 1)])
        closer = Trials(np.repeat(rows[turns], 18), around.ravel())
        both = Trials(*map(np.concatenate, zip(closer, trials, strict=True)))
        order = _in_order(both)
        residuals = np.concatenate([self.residual(closer, "quick"), residuals])
        return Trials(both.rows[order], both.z[order]), residuals[order]

    def _crossings(self, trials: Trials, residuals: Array) -> tuple[Trials, Array]:
        """Where the residual changes sign, from each case's highest Re down, and the width of each interval."""
        rows, z = trials
        at = np.flatnonzero((rows[:-1] == rows[1:]) & ((residuals[:-1] > 0) != (residuals[1:] > 0)))
        widths = z[at + 1] - z[at]
        starts = z[at] - widths * residuals[at] / (residuals[at + 1] - residuals[at])
        at, starts, widths = (each[np.isfinite(starts)] for each in (at, starts, widths))
        order = np.arange(at.size)
        if at.size > 1:
            problem = self.tried(Trials(rows[at], starts))
            re = problem.tube.passage.reynolds(problem.medium.near(problem.given["t_in"]))
            order = np.lexsort((-np.broadcast_to(re, (at.size, 1))[:, 0], rows[at]))
        return Trials(rows[at][order], starts[order]), widths[order]

    def _by_case(self, roots: Trials) -> Array:
        """X in a row for each case, without the roots that were found twice."""
        is_new = (np.diff(roots.rows, prepend=-1) > 0) | (np.abs(np.diff(roots.z, prepend=np.inf)) > 1e-3)
        roots = Trials(roots.rows[is_new], roots.z[is_new])
        columns = np.arange(roots.rows.size) - np.searchsorted(roots.rows, roots.rows)
        values = np.full((self.problem.count, columns.max(initial=0) + 1), np.nan)
        values[roots.rows, columns] = self.value(roots)[:, 0]
        return values


def _in_order(trials: Trials) -> Array:
    """The indices that sort the trials by case and then by z. Of two that are the same, the first is kept."""
    order = np.lexsort((trials.z, trials.rows))
    return order[(np.diff(trials.rows[order], prepend=-1) > 0) | (np.diff(trials.z[order], prepend=0) > 1e-12)]


def laminar_plateau(problem: Problem) -> Array:
    """The diameter above which every tube gives nearly the given outlet, or NaN if there is none.

    In laminar flow NTU = π Nu λ L/(ṁ c_p), and Nu depends on Gz = 4 ṁ c_p/(π λ L). Neither has the diameter in it.
    """
    given = problem.given
    if problem.question[1:] != ("diameter", "t_out") or given.keys() & {"velocity", "core"}:
        return np.full((problem.count, 1), np.nan)
    passage = problem.with_values(diameter=1.0).tube.passage
    first, last = (passage.reynolds(problem.medium.near(given[end])) for end in ("t_in", "t_out"))
    least = np.broadcast_to(np.maximum(first, last) / RE_LAMINAR, (problem.count, 1))  # since Re goes as 1/d
    wider = (problem.with_values(diameter=factor * least) for factor in (1.5, 6))
    residuals = [each.model.residual(each.tube, each.s_out, "draft") for each in wider]
    return np.where(np.max(np.abs(residuals), axis=0) < 0.03, least, np.nan)


def measured_alpha(problem: Problem, balance: Balance, effort: Effort) -> Array:
    """The α that the readings give, or NaN where no positive one does.

    under a flux          α = q/(T_w − T), at the outlet
    at a bare wall        α = ṁ c_p s_out/(P L), the mean on the log-mean difference
    behind a resistance   the mean α of the film that gives the measured outlet, as a multiple of the law's
    """
    tube = balance.tube
    if isinstance(tube.wall, WallFlux):
        alpha = balance.at_outlet(balance.cells.wall.flux) / (problem.given["t_wall_out"] - balance.t_out)
    elif not any(np.any(each) for name, each in balance.resistances.items() if name != "inside"):
        alpha = problem.s_out / (tube.ds_dx(None, balance.cp) * tube.length)
    else:
        factor = Search.of(problem.asking("film_factor", "t_out")).roots(effort)[:, :1]
        scaled = problem.with_values(film_factor=np.nan_to_num(factor, nan=1))
        alpha = np.where(np.isnan(factor), np.nan, scaled.result("alpha", effort))
    return np.where((alpha > 0) & (alpha < np.inf), alpha, np.nan)
