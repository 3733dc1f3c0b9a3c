"""The plots of the `wall` view. Each curve ends at the axis, so the log layer is seen to grow with Re."""

from collections.abc import Sequence

from turbheat import wall
from turbheat.base.arguments import Array
from turbheat.developed import WallLayer
from turbheat.report import published as wording
from turbheat.report.law_plots import steady
from turbheat.report.plots import Axis, Curve, Plot, Zone, current, curve, sweep
from turbheat.report.results import Result
from turbheat.solvers import published
from turbheat.solvers.lyon import lyon_nusselt, lyon_profiles

TITLES = {
    "velocity": "Velocity",
    "temperature": "Temperature",
    "diffusivity": "Where the eddies take over",
    "mixing_length": "Mixing length",
}
_NEAREST, _FURTHEST = 0.5, 8e4
_LINEAR_UNTIL = 18  # y⁺: far enough for u⁺ = y⁺ to cross the log law


def _distances(layer: WallLayer, here: float) -> Array:
    return sweep(_NEAREST, max(float(layer.re_tau), 50), here, 70)


def _plot(
    layer: WallLayer,
    here: float,
    marked: Result,
    name: str,
    axis: Axis,
    laws: Sequence[Curve],
    summary: str,
    others: Sequence[Curve] = (),
) -> Plot:
    """The `laws` of the wall are dashed past the log layer, and the `others` are not."""
    y = _distances(layer, here)
    outer = max(wall.OUTER_LAYER * float(layer.re_tau), wall.BUFFER_EDGE)
    zones = [
        Zone("viscous", y[0], wall.VISCOUS_EDGE),
        Zone("buffer", wall.VISCOUS_EDGE, wall.BUFFER_EDGE),
        Zone("log", wall.BUFFER_EDGE, outer),
        Zone("outer", outer, y[-1]),
    ]
    holds = layer.holds(y).in_range
    inner = [each._replace(valid=each.valid & holds) for each in laws]
    mark = current(here, marked.value, laws[0].key)._replace(valid=marked.in_range)
    x_axis = Axis("Distance from the wall, y⁺", True, limits=steady(_NEAREST, _FURTHEST, here))
    axis = axis._replace(limits=steady(*axis.limits, float(marked.value))) if axis.limits else axis
    return Plot(name, TITLES[name], x_axis, axis, [*inner, *others, mark], summary, zones)


def velocity_plot(layer: WallLayer, here: float, marked: Result) -> Plot:
    y, re, pr = _distances(layer, here), float(layer.flow.re), float(layer.flow.pr)
    near = y[y <= _LINEAR_UNTIL]
    others = [Curve("u⁺ = y⁺", "guide", near, near, near <= wall.VISCOUS_EDGE, "thin")]
    laws = [
        curve(wall.spalding.estimate(y), y),
        curve(wall.log_law.estimate(y), y)._replace(style="thin"),
        *(curve(law.estimate(y), y)._replace(style="thin", off=True) for law in (wall.two_layer, wall.power_law)),
    ]
    summary = "Near the wall u⁺ = y⁺, which bends on this axis; further out it follows the straight log law."
    if points := published.near(published.VELOCITY, re, pr):
        full = lyon_profiles(re, pr)
        others += [
            Curve("Full solution", lyon_nusselt.key, full.y_plus, full.u_plus, style="thin"),
            Curve(wording.label(points), "guide", points.y_plus, points.u_plus, style="points"),
        ]
    summary += f" {wording.credit(points) if points else wording.none_here(published.VELOCITY)}"
    return _plot(layer, here, marked, "velocity", Axis("u⁺", limits=(0, 40)), laws, summary, others)


def temperature_plot(layer: WallLayer, here: float, marked: Result) -> Plot:
    y, re, pr, others = _distances(layer, here), float(layer.flow.re), float(layer.flow.pr), []
    laws = [curve(wall.kader.estimate(y, pr), y), curve(wall.temperature.estimate(y, pr), y)._replace(style="thin")]
    summary = "The higher Pr is, the more of the drop lies next to the wall."
    if points := published.near(published.TEMPERATURE, re, pr):
        full = lyon_profiles(re, pr, wall="source")
        others = [
            Curve("Full solution", lyon_nusselt.key, full.y_plus, full.t_plus, style="thin"),
            Curve(wording.label(points), "guide", points.y_plus, points.t_plus, style="points"),
        ]
    summary += f" {wording.credit(points) if points else wording.none_here(published.TEMPERATURE)}"
    axis = Axis("T⁺", limits=(0, 1.25 * float(wall.kader.estimate(_FURTHEST, pr).value)))
    return _plot(layer, here, marked, "temperature", axis, laws, summary, others)


def diffusivity_plot(layer: WallLayer, here: float, marked: Result) -> Plot:
    y = _distances(layer, here)
    eddies = layer.eddy_viscosity(y).value
    laws = [
        Curve("Momentum, ε_M/ν", wall.spalding.key, y, eddies),
        Curve("Heat, for Pr_t = 1", wall.kader.key, y, layer.flow.pr * eddies),
    ]
    summary = "Where a curve passes 1, eddies carry more than the molecules do."
    return _plot(
        layer, here, marked, "diffusivity", Axis("Eddy over molecular", True, limits=(1e-3, 1e6)), laws, summary
    )


def mixing_plot(layer: WallLayer, here: float, marked: Result) -> Plot:
    y = _distances(layer, here)
    laws = [
        Curve("From Spalding's profile", wall.spalding.key, y, layer.mixing_length(y)),
        Curve("κ y⁺", wall.log_law.key, y, wall.KAPPA * y, y >= wall.BUFFER_EDGE, "thin"),
    ]
    summary = "Eddies grow with the distance from the wall, until the pipe limits them."
    return _plot(layer, here, marked, "mixing_length", Axis("ℓ⁺", True, limits=(1e-3, 1e5)), laws, summary)
