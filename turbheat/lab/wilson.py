"""The Wilson plot, which parts an exchanger's 1/U into one stream's film and all the rest.

    1/U = A + B v^−0.8        α = 1/(1/U − A)

v is the speed of the one stream that varies from run to run. A is the wall, any fouling and the other stream's film.
"""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from turbheat.base.arguments import Array, number_array, one
from turbheat.base.errors import InputError
from turbheat.base.messages import Guard
from turbheat.base.solutions import Solution, quietly, warned
from turbheat.friction import RE_TURBULENT
from turbheat.lab.exchanger import ExchangerRuns
from turbheat.lab.fit import Interval, straight_line
from turbheat.lab.readings import readings_in

EXPONENT = 0.8
STEADY = 1.1  # the largest flow of the steady stream over its least
VARIED = 1.25  # the same ratio for the other stream, at least
LEAST_RUNS = 3
_SIZES = ("diameter", "length", "area")  # measured once, so that every run has the same error


@dataclass(frozen=True, repr=False, eq=False, kw_only=True)
class WilsonPlot(Solution):
    """The line's constants with their 95 % intervals, and each run's place on it."""

    intercept: Interval  # A, m²·K/W
    slope: Interval  # B
    x: Array  # v^−0.8
    alpha: Array  # the varied film's, W/(m²·K), on the same area as U; NaN where the line gives none


@dataclass(frozen=True, repr=False, eq=False, kw_only=True)
class SeparatedFilms(WilsonPlot):
    """A Wilson plot of an exchanger's runs. `alpha` and `nu` are the tube's, and NaN unless its stream is varied."""

    side: Literal["inner", "outer"]  # the stream that varies
    speed: str  # the result that is v: "velocity", "flow" or "outer_flow"
    chosen: Array  # whether each run is in the fit
    nu: Array  # the Nusselt number
    uncertainty: dict[str, Array]  # of `alpha` and `nu`, if the readings have any


def wilson_plot(speed: ArrayLike, u_overall: ArrayLike, exponent: float = EXPONENT) -> WilsonPlot:
    """Fit 1/U = A + B v^−exponent to three runs or more, in which one stream's speed v alone varies.

    Arguments:
        speed: its velocity or its flow, in any unit
        u_overall: U, W/(m²·K)

    Returns `WilsonPlot`.
    """
    given = readings_in({"speed": speed, "u_overall": u_overall}, "speed", "u_overall")
    x, resistance = (
        given["speed"].ravel() ** -one(number_array("exponent", exponent, 0.1, 2)),
        1 / given["u_overall"].ravel(),
    )
    if len(x) < LEAST_RUNS or x.max() < 1.01 * x.min():
        raise InputError("A Wilson plot needs at least three runs, at different speeds.", "speed")
    intercept, slope = straight_line(x, resistance)
    is_sound, film = min(intercept.value, slope.value) > 0, resistance - intercept.value
    alpha = np.divide(1, film, out=np.full_like(x, np.nan), where=is_sound & (film > 0))
    guard = Guard(not is_sound, "The Wilson plot's A and B must both be above zero, and are not, so it gives no α.")
    return warned(WilsonPlot(intercept=intercept, slope=slope, x=x, alpha=alpha, guards=[guard]))


def separate_films(runs: ExchangerRuns) -> SeparatedFilms | None:
    """Make the Wilson plot of an exchanger's runs, and find the tube's α and Nu with their uncertainties.

    It takes the largest set of runs in which one flow is steady to 10 % and the other varies by 25 % or more.
    Returns `SeparatedFilms`, or None if there are no three such runs, or the exchanger's area is not known.
    """
    if runs.u_overall is None:
        return None
    flow, outer_flow, u_overall = map(np.ravel, (runs.flow, runs.outer_flow, runs.u_overall))
    inner, outer = _steady_set(flow, outer_flow), _steady_set(outer_flow, flow)
    is_inner = inner.sum() >= outer.sum()
    if not (chosen := inner if is_inner else outer).any():
        return None
    speed = "outer_flow" if not is_inner else "flow" if runs.velocity is None else "velocity"
    speeds = np.ravel(getattr(runs, speed))
    with quietly():
        line = wilson_plot(speeds[chosen], u_overall[chosen])
    x, alpha, guards = speeds**-EXPONENT, np.full_like(flow, np.nan), list(line.guards)
    if is_inner:
        alpha[chosen] = line.alpha
    if is_inner and runs.re is not None:
        text = "The Wilson plot presumes turbulent flow, but Re falls below {limit}."
        guards.append(Guard(np.ravel(runs.re)[chosen].min() < RE_TURBULENT, text, limit=RE_TURBULENT))
    nu = alpha * np.ravel(np.nan if runs.nu_per_alpha is None else runs.nu_per_alpha)
    shares = _film_uncertainties(runs, speed, chosen, alpha, line.slope.value) if runs.contributions else {}
    return warned(
        SeparatedFilms(
            intercept=line.intercept,
            slope=line.slope,
            x=x,
            alpha=alpha,
            side="inner" if is_inner else "outer",
            speed=speed,
            chosen=chosen,
            nu=nu,
            uncertainty={name: share * (nu if name == "nu" else alpha) for name, share in shares.items()},
            guards=guards,
        )
    )


def _film_uncertainties(runs: ExchangerRuns, speed: str, chosen: Array, alpha: Array, slope: float) -> dict[str, Array]:
    """Relative ones. A run's α feels its own errors, and those of every other run through A."""
    x, u_overall = np.ravel(getattr(runs, speed)) ** -EXPONENT, np.ravel(np.asarray(runs.u_overall))
    weights = np.zeros_like(x)  # A = Σ weight/U
    weights[chosen] = np.linalg.pinv(np.vander(x[chosen], 2, increasing=True))[0]
    variances = {"alpha": np.zeros_like(x), "nu": np.zeros_like(x)}
    for reading, terms in runs.contributions.items():
        share = {
            name: np.ravel(terms[name] / getattr(runs, name))
            for name in terms.keys() & {"u_overall", speed, "nu_per_alpha"}
        }
        own = -share["u_overall"] / u_overall  # of 1/U
        on_intercept = np.where(chosen, weights * (own + slope * EXPONENT * x * share[speed]), 0)
        if reading in _SIZES:
            relative, from_others = alpha * (on_intercept.sum() - own), 0
        else:
            relative, from_others = alpha * (on_intercept - own), np.sum(on_intercept**2) - on_intercept**2
        variances["alpha"] += relative**2 + alpha**2 * from_others
        variances["nu"] += (relative + share.get("nu_per_alpha", 0)) ** 2 + alpha**2 * from_others
    return {name: np.sqrt(variance) for name, variance in variances.items()}


def _steady_set(varied: Array, steady: Array) -> Array:
    """The most runs whose `steady` flows are within `STEADY` of each other, and whose `varied` ones are not alike."""
    order = np.argsort(steady)[: np.isfinite(steady).sum()]
    levels, spread = steady[order], varied[order]
    starts, stops = np.searchsorted(levels, levels), np.searchsorted(levels, STEADY * levels, "right")
    chosen, sizes = np.zeros(len(steady), bool), stops - starts
    windows = np.flatnonzero((sizes >= LEAST_RUNS) & (starts == np.arange(len(levels))))
    # Of thousands of overlapping windows, an even sample will do, and keeps the time linear.
    windows = windows[:: 1 + len(windows) // 200]
    for at in windows[np.argsort(-sizes[windows], kind="stable")]:
        if (inside := spread[at : stops[at]]).max() >= VARIED * inside.min():
            chosen[order[at : stops[at]]] = True
            break
    return chosen
