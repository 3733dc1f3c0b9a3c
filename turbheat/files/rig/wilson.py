"""The Wilson plot of a double pipe: 1/U = A + B v^−0.8, over runs in which one stream alone varies."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from turbheat.base.arguments import Array
from turbheat.files.rig.fit import Interval, straight_line
from turbheat.files.rig.reduction import Reduced
from turbheat.files.rig.uncertainty import SHARED

EXPONENT = 0.8
STEADY = 1.1  # the largest flow of the steady stream over its least
VARIED = 1.25  # the same ratio for the other stream, at least
LEAST_RUNS = 3


@dataclass(frozen=True)
class Wilson:
    side: str  # the one that varies: "inner", by its velocity, or "outer", by its mass flow
    chosen: Array  # whether each run is in the fit
    x: Array
    intercept: Interval  # A, the sum of the other resistances, on the tube's inner area
    slope: Interval

    @property
    def speed(self) -> str:
        return "velocity" if self.side == "inner" else "outer_flow"


def wilson_plot(runs: Reduced) -> Wilson | None:
    """By the largest set of runs that will do, and by the inner stream if either will."""
    options = [("inner", "flow", "outer_flow", "velocity"), ("outer", "outer_flow", "flow", "outer_flow")]
    found = [(side, _steady_runs(runs[varied], runs[steady]), speed) for side, varied, steady, speed in options]
    side, chosen, speed = max(found, key=lambda each: each[1].sum())
    if not chosen.any():
        return None
    x = runs[speed] ** -EXPONENT
    return Wilson(side, chosen, x, *straight_line(x[chosen], 1 / runs["u_overall"][chosen]))


def inner_film(runs: Reduced, wilson: Wilson | None) -> Reduced:
    """α and Nu in the tube, from what is left of 1/U without A."""
    alpha = np.full_like(runs["re"], np.nan)
    if wilson and wilson.side == "inner" and wilson.intercept.value > 0 and wilson.slope.value > 0:
        resistance = 1 / runs["u_overall"] - wilson.intercept.value
        np.divide(1, resistance, out=alpha, where=wilson.chosen & (resistance > 0))
    return {"alpha": alpha, "nu": alpha * runs["film"]}


def film_uncertainties(runs: Reduced, wilson: Wilson, moves: Mapping[str, Reduced]) -> Reduced:
    """A run's α feels its own errors, and those of every other run through A."""
    weights = np.zeros_like(wilson.x)  # A = Σ weight/U
    weights[wilson.chosen] = np.linalg.pinv(np.vander(wilson.x[wilson.chosen], 2, increasing=True))[0]
    alpha, variances = runs["alpha"], {"alpha": np.zeros_like(weights), "nu": np.zeros_like(weights)}
    for reading, move in moves.items():
        own = -move["u_overall"] / runs["u_overall"] ** 2  # of 1/U
        along = -EXPONENT * wilson.x * move["velocity"] / runs["velocity"]
        on_intercept = weights * (own - wilson.slope.value * along)
        if reading in SHARED:
            relative, from_others = alpha * (on_intercept.sum() - own), 0
        else:
            relative, from_others = alpha * (on_intercept - own), np.sum(on_intercept**2) - on_intercept**2
        variances["alpha"] += relative**2 + alpha**2 * from_others
        variances["nu"] += (relative + move["film"] / runs["film"]) ** 2 + alpha**2 * from_others
    return {name: runs[name] * np.sqrt(variance) for name, variance in variances.items()}


def _steady_runs(varied: Array, steady: Array) -> Array:
    best = np.zeros(len(steady), bool)
    for least in np.unique(steady):
        chosen = (steady >= least) & (steady <= STEADY * least)
        if chosen.sum() > max(best.sum(), LEAST_RUNS - 1) and varied[chosen].max() >= VARIED * varied[chosen].min():
            best = chosen
    return best
