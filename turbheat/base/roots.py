"""Root finders for the page, which has no SciPy."""

from collections.abc import Callable

import numpy as np

from turbheat.base.arguments import Array


def bracketed_root(function: Callable[[float], float], start: float, end: float) -> float:
    """Where `function` changes sign between `start` and `end`, by the Illinois rule. It never leaves the bracket."""
    at_start, at_end = function(start), function(end)
    if at_start * at_end >= 0:
        return start if abs(at_start) < abs(at_end) else end
    for _ in range(200):
        if at_end == 0 or abs(end - start) <= 1e-13 * max(abs(end), 1):
            break
        guess = end - at_end * (end - start) / (at_end - at_start)
        at_guess = function(guess)
        if at_guess * at_end < 0:
            start, at_start = end, at_end
        else:
            at_start /= 2
        end, at_end = guess, at_guess
    return end


def roots_near(function: Callable[[Array], Array], one: Array, other: Array, tolerance: float | Array) -> Array:
    """A root for each pair of starting points, or NaN where none is found.

    Secant steps of at most 2 go on until the sign changes. From there Anderson and Björck's rule keeps the bracket.
    """
    at_one, at_other = function(one), function(other)
    for _ in range(40):
        done = ~(np.abs(at_other) > tolerance)
        if done.all():
            break
        bracketed = at_one * at_other < 0
        with np.errstate(all="ignore"):
            step = np.nan_to_num(at_other * (one - other) / (at_other - at_one))
            guess = other + np.where(done, 0, np.where(bracketed, step, np.clip(step, -2, 2)))
            at_guess = function(guess)
            shrink = 1 - at_guess / at_other
        stays = bracketed & (at_guess * at_other > 0)
        one, at_one = np.where(stays, one, other), np.where(stays, at_one * np.where(shrink > 0, shrink, 0.5), at_other)
        other, at_other = guess, at_guess
    return np.where(np.abs(at_other) <= 100 * tolerance, other, np.nan)
