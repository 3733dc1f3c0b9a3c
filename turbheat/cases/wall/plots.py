"""The plots of the `wall` view. Each curve ends at the axis, so the log layer is seen to grow with Re."""

from turbheat import wall
from turbheat.base.arguments import Array
from turbheat.base.text import brief, figures
from turbheat.cases.wall.solution import WallSolution
from turbheat.report.law_plots import steady
from turbheat.report.plots import Axis, Curve, Plot, Zone, current, curve, sweep
from turbheat.report.results import Result

TITLES = {
    "velocity": "Velocity",
    "temperature": "Temperature",
    "diffusivity": "Where the eddies take over",
    "mixing_length": "Mixing length",
}
_NEAREST, _FURTHEST = 0.5, 8e4


def _distances(solution: WallSolution) -> Array:
    return sweep(_NEAREST, max(float(solution.radius), 50), float(solution.y_plus), 70)


def _plot(solution: WallSolution, name: str, axis: Axis, curves: list[Curve], marked: Result) -> Plot:
    y, here = _distances(solution), float(solution.y_plus)
    outer = max(wall.OUTER_LAYER * float(solution.radius), wall.BUFFER_EDGE)
    zones = [
        Zone("viscous", y[0], wall.VISCOUS_EDGE),
        Zone("buffer", wall.VISCOUS_EDGE, wall.BUFFER_EDGE),
        Zone("log", wall.BUFFER_EDGE, outer),
        Zone("outer", outer, y[-1]),
    ]
    inner = [each._replace(valid=each.valid & solution.inner(y).in_range) for each in curves]
    mark = current(here, marked.value, curves[0].key)._replace(valid=marked.in_range)
    summary = f"At y⁺ = {brief(here, 4)}, {marked.symbol} is {figures(float(marked.value))}."
    x_axis = Axis("Distance from the wall, y⁺", True, limits=steady(_NEAREST, _FURTHEST, here))
    axis = axis._replace(limits=steady(*axis.limits, float(marked.value))) if axis.limits else axis
    return Plot(name, TITLES[name], x_axis, axis, [*inner, mark], summary, zones)


def velocity_plot(solution: WallSolution, marked: Result) -> Plot:
    y = _distances(solution)
    simpler = [
        curve(law.estimate(y), y)._replace(style="thin") for law in (wall.log_law, wall.two_layer, wall.power_law)
    ]
    curves = [curve(wall.spalding.estimate(y), y), *simpler]
    return _plot(solution, "velocity", Axis("u⁺", limits=(0, 40)), curves, marked)


def temperature_plot(solution: WallSolution, marked: Result) -> Plot:
    y, pr = _distances(solution), float(solution.stream.pr)
    curves = [curve(law.estimate(y, pr), y) for law in (wall.kader, wall.temperature)]
    axis = Axis("T⁺", limits=(0, 1.25 * float(wall.kader.estimate(_FURTHEST, pr).value)))
    return _plot(solution, "temperature", axis, curves, marked)


def diffusivity_plot(solution: WallSolution, marked: Result) -> Plot:
    y = _distances(solution)
    eddies = wall.eddy_viscosity.estimate(y).value
    curves = [
        Curve("Momentum, ε_M/ν", wall.spalding.key, y, eddies),
        Curve("Heat, for Pr_t = 1", wall.kader.key, y, solution.stream.pr * eddies),
    ]
    axis = Axis("Eddy over molecular", True, limits=(1e-3, 1e6))
    return _plot(solution, "diffusivity", axis, curves, marked)


def mixing_plot(solution: WallSolution, marked: Result) -> Plot:
    y = _distances(solution)
    curves = [
        Curve("From Spalding's profile", wall.spalding.key, y, solution.mixing_length(y)),
        Curve("κ y⁺", wall.log_law.key, y, wall.KAPPA * y, y >= wall.BUFFER_EDGE, "thin"),
    ]
    return _plot(solution, "mixing_length", Axis("ℓ⁺", True, limits=(1e-3, 1e5)), curves, marked)
