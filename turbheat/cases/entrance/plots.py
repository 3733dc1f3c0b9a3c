"""The plots of the `entrance` view."""

from typing import Literal

import numpy as np

from turbheat import entrance
from turbheat.base.arguments import Array
from turbheat.base.text import brief, figures
from turbheat.cases.entrance.solution import EntranceSolution
from turbheat.friction import RE_TURBULENT
from turbheat.report.law_plots import steady
from turbheat.report.plots import Axis, Curve, Plot, Zone, current, curve, sweep

MEANS = (entrance.farakhov_laptev_mean, entrance.mikheev, entrance.length_factor)
REYNOLDS_TITLE = "Where the sources disagree"
# The title, the symbol and the limits of the two velocities, in the order in which `entrance.velocities` gives them
VELOCITIES = {
    "axis_velocity": ("Velocity on the axis", "u_max/ū", (1, 1.3)),
    "friction_velocity": ("Friction velocity", "u*/ū", (0.03, 0.11)),
}
_PAPER = entrance.farakhov_laptev.key
_MEAN = "Mean α over developed α"


def _distances(solution: EntranceSolution) -> Array:
    """They pass through the entrance length, where the paper's curves have a corner."""
    far = 100 if solution.stream.re >= RE_TURBULENT else 1e5
    return np.union1d(sweep(0.5, far, float(solution.x), 70), np.clip(solution.length.value, 0.5, far))


def _along(solution: EntranceSolution, name: str, title: str, axis: Axis, curves: list[Curve], says: str) -> Plot:
    """The last of the curves is the case's mark."""
    x, value = _distances(solution), float(curves[-1].y)
    assert axis.limits
    end = float(solution.developed_at)
    return Plot(
        name,
        title,
        Axis("Distance from the inlet, x/d", True, limits=(x[0], x[-1])),
        axis._replace(limits=steady(*axis.limits, value)),
        curves,
        f"At x/d = {brief(float(solution.x), 4)}, {says} is {figures(value)}.",
        [Zone("entrance length", end)] if x[0] < end < x[-1] else [],
    )


def _factor_axis(solution: EntranceSolution, label: str) -> Axis:
    return Axis(label, limits=(0.8, 2.6)) if solution.by_paper else Axis(label, True, limits=(0.8, 30))


def _thermal(solution: EntranceSolution, kind: Literal["local", "mean"]) -> list[Curve]:
    """The law that stands in for the paper's, and Graetz's solution of the same problem."""
    x, here = _distances(solution), solution.x
    factor = solution.factor if kind == "local" else solution.mean_factor
    curves = [Curve("Thermal entrance law", _PAPER, x, factor(x), solution.basis(x).in_range)]
    if solution.with_graetz and (kind == "mean" or solution.reference == "developed"):
        curves.append(curve(solution.graetz(x)[kind == "mean"], x))
    return [*curves, current(here, factor(here), _PAPER)]


def local_plot(solution: EntranceSolution) -> Plot:
    title, x = "Local coefficient", _distances(solution)
    if not solution.by_paper:
        axis = _factor_axis(solution, "Local α over developed α")
        return _along(solution, "local", title, axis, _thermal(solution, "local"), "the local α over the developed α")
    curves = [curve(solution.paper(x), x)]
    if solution.reference == "developed":
        other_route = entrance.farakhov_laptev_power.estimate(solution.stream.re, x).given(solution.ordinary)
        curves.append(curve(other_route, x)._replace(style="thin"))
    if solution.with_graetz:
        curves.append(curve(solution.graetz(x)[0], x))
    curves.append(current(solution.x, solution.local.value, _PAPER))
    return _along(solution, "local", title, _factor_axis(solution, "α/ᾱ"), curves, "Farakhov and Laptev's local ratio")


def mean_plot(solution: EntranceSolution) -> Plot:
    title, x, axis = "Mean from the inlet", _distances(solution), _factor_axis(solution, _MEAN)
    if not solution.by_paper:
        return _along(solution, "mean", title, axis, _thermal(solution, "mean"), "the mean α over the developed α")
    curves = [curve(law.estimate_from(re=solution.stream.re, x=x).given(solution.ordinary), x) for law in MEANS]
    if solution.with_graetz:
        curves.append(curve(solution.graetz(x)[1], x))
    curves.append(current(solution.x, solution.mean_factor(solution.x), _PAPER))
    return _along(solution, "mean", title, axis, curves, "Farakhov and Laptev's mean")


def velocity_plot(solution: EntranceSolution, name: str) -> Plot:
    (title, symbol, limits), which = VELOCITIES[name], list(VELOCITIES).index(name)
    re, x = solution.stream.re, _distances(solution)
    holds = entrance.farakhov_laptev.holds({"re": re, "x": x})
    curves = [
        Curve("Farakhov–Laptev", _PAPER, x, entrance.velocities(re, x)[which], holds),
        current(solution.x, entrance.velocities(re, solution.x)[which], _PAPER),
    ]
    return _along(solution, name, title, Axis(symbol, limits=limits), curves, f"their {symbol}")


def reynolds_plot(solution: EntranceSolution) -> Plot:
    re, here = float(solution.stream.re), float(solution.x)
    sweep_re = sweep(1e3, 1e7, re, 41)
    curves = [curve(law.estimate_from(re=sweep_re, x=here), sweep_re) for law in MEANS]
    highest = float(np.nanmax([each.y for each in curves]))
    if solution.by_paper:
        curves.append(current(re, solution.mean_factor(here), _PAPER))
    summary = (
        f"The mean factor of turbulent flow at x/d = {brief(here, 4)}. Farakhov and Laptev's rises with Re, whereas "
        "Mikheev's table falls."
    )
    x_axis = Axis("Re", True, limits=(sweep_re[0], sweep_re[-1]))
    return Plot("reynolds", REYNOLDS_TITLE, x_axis, Axis(_MEAN, limits=(0.9, 1.05 * highest)), curves, summary)
