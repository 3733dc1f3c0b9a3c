"""Least-squares fits with 95 % intervals: Nu = C Re^m Pr^n, Nu = a + b Pe^c and a straight line."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from turbheat.base.arguments import Array, number_array, one
from turbheat.base.errors import InputError
from turbheat.base.quadrature import unit_integral
from turbheat.base.roots import bracketed_root
from turbheat.lab.readings import readings_in

LEAST_SPREAD = 0.05  # the standard deviation of ln Pr, apart from what follows Re, that it takes to fit n
HELD_C = 0.8
_EXPONENTS = np.linspace(0.05, 2, 40).tolist()  # among which c is sought


class Interval(NamedTuple):
    """A value with its 95 % confidence limits, which are NaN if it was held."""

    value: float
    low: float = math.nan
    high: float = math.nan


@dataclass(frozen=True)
class PowerLawFit:
    """Nu = C Re^m Pr^n."""

    c: Interval  # with its 95 % interval
    m: Interval  # with its 95 % interval
    n: Interval  # with its 95 % interval, or NaN limits if it is held
    scatter: float  # the standard error of ln Nu

    @property
    def held(self) -> bool:
        return math.isnan(self.n.low)


@dataclass(frozen=True)
class PecletFit:
    """Nu = a + b Pe^c."""

    a: Interval  # with its 95 % interval
    b: Interval  # with its 95 % interval
    c: Interval  # with its 95 % interval
    scatter: float  # the standard error of the fit over the measured Nu

    @property
    def held(self) -> bool:
        return math.isnan(self.c.low)


def student_quantile(freedom: int) -> float:
    """The t within which 95 % of Student's distribution lies. SciPy has it, but the page would wait for SciPy."""
    scale = 2 * math.exp(math.lgamma((freedom + 1) / 2) - math.lgamma(freedom / 2)) / math.sqrt(math.pi)

    def excess(t: float) -> float:
        end = math.atan(t / math.sqrt(freedom))
        return float(scale * end * unit_integral(lambda s, a: np.cos(a * s) ** (freedom - 1), end, nodes=32)) - 0.95

    return bracketed_root(excess, 1.9, 13)


def fit_power_law(re: ArrayLike, pr: ArrayLike, nu: ArrayLike, held_n: float = 0.4) -> PowerLawFit:
    """Fit Nu = C Re^m Pr^n to three runs or more, by least squares on the logarithms.

    n is held at `held_n` unless there are four runs, and Pr varies apart from Re.
    Returns `PowerLawFit`, whose `c`, `m` and `n` have their 95 % intervals.
    """
    re, pr, nu = map(np.ravel, readings_in({"re": re, "pr": pr, "nu": nu}, "re", "pr", "nu").values())
    held_n = one(number_array("held_n", held_n, -2, 2))
    if len(re) < 3 or np.ptp(np.log(re)) < 0.01:
        raise InputError("A fit needs at least three runs, and values of Re that differ by 1 % or more.", "re")
    terms, target = np.column_stack([np.ones(len(re)), np.log(re), np.log(pr)]), np.log(nu)
    unexplained = terms[:, 2] - terms[:, :2] @ np.linalg.lstsq(terms[:, :2], terms[:, 2])[0]
    if len(re) < 4 or unexplained.std() < LEAST_SPREAD:
        terms, target = terms[:, :2], target - held_n * terms[:, 2]
    (log_c, m, *n), scatter = _least_squares(terms, target)
    c = Interval(*np.exp(np.clip(log_c, -700, 700)).tolist())
    return PowerLawFit(c, m, n[0] if n else Interval(held_n), scatter)


def straight_line(x: Array, y: Array) -> tuple[Interval, Interval]:
    """The intercept and the slope, by least squares."""
    (intercept, slope), _ = _least_squares(np.column_stack([np.ones(len(x)), x]), y)
    return intercept, slope


def fit_peclet_law(pe: ArrayLike, nu: ArrayLike) -> PecletFit:
    """Fit Nu = a + b Pe^c to three runs or more, by least squares on the relative deviation.

    c is held at 0.8 if the points cannot give it. Returns `PecletFit`, whose `a`, `b` and `c` have 95 % intervals.
    """
    return _peclet_law(*map(np.ravel, readings_in({"pe": pe, "nu": nu}, "pe", "nu").values()))


def _peclet_law(pe: Array, nu: Array) -> PecletFit:
    if len(pe) < 3 or np.ptp(np.log(pe)) < 0.01:
        raise InputError("A fit needs at least three runs, and values of Pe that differ by 1 % or more.", "pe")
    middle = float(np.exp(np.log(pe).mean()))
    x, ones = pe / middle, np.ones(len(pe))  # Pe near 1 keeps the equations well conditioned

    def terms(c: float) -> Array:
        return np.column_stack([1 / nu, x**c / nu])

    def errors(c: float) -> tuple[Array, float]:
        """Each point's, for the best a and b at this c; and that b."""
        constants = np.linalg.lstsq(terms(c), ones)[0]
        return terms(c) @ constants - 1, constants[1]

    def slope(c: float) -> float:
        misfit, b = errors(c)
        return float(misfit @ (b * x**c * np.log(x) / nu))

    best = int(np.argmin([np.sum(errors(c)[0] ** 2) for c in _EXPONENTS]))
    is_held = len(np.unique(pe)) < 4 or best in (0, len(_EXPONENTS) - 1)
    c = HELD_C if is_held else bracketed_root(slope, _EXPONENTS[best - 1], _EXPONENTS[best + 1])
    (a, b), scatter = _least_squares(terms(c), ones)
    if is_held:
        return PecletFit(a, Interval(*(each / middle**c for each in b)), Interval(c), scatter)
    # The law is linear in a, b and a small change of c, and that gives the intervals.
    linear = np.column_stack([terms(c), b.value * x**c * np.log(pe) / nu])
    (a, b, change), scatter = _least_squares(linear, ones)
    return PecletFit(a, Interval(*(each / middle**c for each in b)), Interval(*(c + e for e in change)), scatter)


def _least_squares(terms: Array, target: Array) -> tuple[list[Interval], float]:
    """The constants, and the standard error of the target. With no points to spare, there are no intervals."""
    inverse, freedom = np.linalg.pinv(terms), len(target) - terms.shape[1]
    values = inverse @ target
    scatter = math.sqrt(np.sum((target - terms @ values) ** 2) / freedom) if freedom else math.nan
    margins = student_quantile(max(freedom, 1)) * scatter * np.linalg.norm(inverse, axis=1)
    return [Interval(*each) for each in np.column_stack([values, values - margins, values + margins]).tolist()], scatter
