"""The plots of the `pipe` view over the radius."""

from collections.abc import Callable
from typing import TypeAlias

import numpy as np

from turbheat.base.arguments import Array
from turbheat.cases.pipe.flows import Drawn, Flows
from turbheat.developed.two_layers import TwoLayerProfiles
from turbheat.friction import RE_LAMINAR
from turbheat.report import published as wording
from turbheat.report.law_plots import steady
from turbheat.report.plots import Axis, Curve, Plot, Zone
from turbheat.report.svg.parts import share
from turbheat.solvers import LyonResult, published
from turbheat.solvers.lyon import lyon_nusselt, lyon_profiles

Profiles: TypeAlias = LyonResult | TwoLayerProfiles

COMPARED = ("davletshin", "dittus_boelter", "gnielinski", "lyon_integral")
TITLES = {
    "cumulative": "Resistance summed from the wall",
    "resistance": "Where the resistance lies",
    "velocity": "Velocity",
    "temperature": "Temperature",
    "conductivity": "Eddy over molecular conductivity",
}
_DISTANCE = "Distance from the wall, y/r₀"


def distance_axis(flows: Flows) -> Axis:
    is_log = flows.values["axis"] == "log"
    start = steady(1e-5, 1, *(float(each.profiles.layer.thickness) / 10 for each in flows.full))[0] if is_log else 0
    return Axis(_DISTANCE, is_log, limits=(start, 1))


def from_the_edge(curve: Curve, axis: Axis) -> Curve:
    """A profile is level this near the wall, and would otherwise begin in mid-air."""
    assert axis.limits
    if curve.style not in ("line", "thin") or np.min(curve.x) <= axis.limits[0]:
        return curve
    return curve._replace(x=np.append(axis.limits[0], curve.x), y=np.append(np.asarray(curve.y)[0], curve.y))


def _curves(flows: Flows, values: Callable[[Profiles], Array]) -> list[Curve]:
    """Each flow's full solution, and then Davletshin's, which waits in the legend outside its range."""
    curves = [Curve(each.label, each.key, each.profiles.y, values(each.profiles), each.holds) for each in flows.full]
    for label, key, model in flows.davletshin:
        holds, his = bool(model.nusselt.in_range), model.profiles
        curves.append(Curve(label, key, his.y, values(his), holds, "thin", off=not holds))
    return curves


def _plot(flows: Flows, name: str, y: Axis, curves: list[Curve], summary: str) -> Plot:
    """With the conduction layer shaded, if there is one flow and its layer ends before the axis."""
    x, edge = distance_axis(flows), float(flows.case.profiles.layer.thickness)
    assert x.limits
    zones = [Zone("conduction layer", x.limits[0], edge)] if len(flows.full) == 1 and edge < 1 else []
    return Plot(name, TITLES[name], x, y, [from_the_edge(each, x) for each in curves], summary, zones)


def _with_layer(drawn: Drawn) -> str:
    thickness, held, _ = map(float, drawn.profiles.layer)
    return f"{drawn.label}: {share(thickness)} holds {share(held)}" if thickness < 1 else f"{drawn.label}: no edge"


def cumulative_plot(flows: Flows) -> Plot:
    curves = _curves(flows, lambda each: 100 * each.summed_resistance)
    layers = [(each.profiles.layer, each.key) for each in flows.full if each.profiles.layer.thickness < 1]
    summary = "The curve gives the share of the resistance between the wall and each distance."
    if flows.compares_fluids and layers:
        curves = [each._replace(label=_with_layer(drawn)) for each, drawn in zip(curves, flows.full, strict=True)]
        summary = "The legend has each conduction layer's share of the radius, and then of the resistance."
    elif flows.compares_fluids:
        summary = "In laminar flow there are no eddies, so the curves of all fluids are one."
    if layers:
        edges, shares, _ = np.transpose([layer for layer, _ in layers])
        key = layers[0][1] if len(flows.full) == 1 else "guide"
        curves.append(Curve("Edge of the layer", key, edges, 100 * shares, style="current"))
        summary += " Past the layer's edge, eddies carry more heat than conduction does."
    return _plot(flows, "cumulative", Axis("Share of the resistance, %", limits=(0, 112)), curves, summary)


def resistance_plot(flows: Flows) -> Plot:
    """A density over the axis in use, so that the area under any stretch is its share of the resistance."""
    if flows.values["axis"] == "log":
        # d(share)/d(log₁₀ y) = ln 10 · y · d(share)/dy
        curves = _curves(flows, lambda each: 100 * np.log(10) * each.y * each.resistance * each.nu)
        peak = max(float(np.max(each.y)) for each in curves if not each.off)
        y = Axis("Share per tenfold distance, %", limits=(0, max(140, 1.05 * peak)))
    else:
        curves = _curves(flows, lambda each: each.resistance * each.nu)
        y = Axis("Share per 1 % of the radius, %")
    summary = "The area under any stretch of the curve is that stretch's share of the resistance."
    if len(flows.full) == 1 and flows.case.profiles.layer.thickness < 1:
        summary += " Compare the shaded part with the rest."
    if any(model.nusselt.in_range for _, _, model in flows.davletshin):
        summary += " Davletshin's model has two layers, and jumps where its eddies start."
    return _plot(flows, "resistance", y, curves, summary)


def velocity_plot(flows: Flows) -> Plot:
    """Always on a linear axis, on which a parabola looks like one. The `wall` view has the logarithmic one."""
    curves = _curves(flows, lambda each: each.velocity)
    if flows.compares_fluids:  # their velocities are the same
        curves = [curves[0]._replace(label="Any fluid", key=lyon_nusselt.key)]
    summary = "Laminar flow is a parabola, with twice the mean speed on the axis."
    if flows.re >= RE_LAMINAR:
        laminar = flows.case.profiles_at(1, 1)
        curves.append(Curve("If it were laminar", "guide", laminar.y, laminar.velocity, style="thin"))
        if points := published.near(published.VELOCITY, flows.re, flows.pr):
            curves.append(Curve(wording.label(points), "guide", points.y, points.velocity, style="points"))
        on_points = wording.credit(points) if points else wording.none_here(published.VELOCITY)
        summary = f"Eddies flatten the core, and steepen the rise at the wall. {on_points}"
    x = Axis(_DISTANCE, limits=(0, 1.01))
    return Plot("velocity", TITLES["velocity"], x, Axis("u/ū", limits=(0, 2.1)), curves, summary)


def temperature_plot(flows: Flows) -> Plot:
    curves = _curves(flows, lambda each: each.temperature)
    summary = "The difference from the wall grows where the resistance lies."
    known = [each for each in published.TEMPERATURE if each.temperature is not None]
    points = published.near(known, flows.re, flows.pr)
    if points and points.temperature is not None:
        heated = lyon_profiles(flows.re, flows.pr, flows.case.viscosity, flows.case.prandtl, wall="source")
        curves += [
            Curve("Heated as in the simulation", "guide", heated.y, heated.temperature, style="thin"),
            Curve(wording.label(points), "guide", points.y, points.temperature, style="points"),
        ]
        summary += f" {wording.credit(points)}"
    elif flows.re >= RE_LAMINAR and not flows.compares_fluids:
        summary += f" {wording.none_here(known)}"
    return _plot(flows, "temperature", Axis("(T_wall − T)/(T_wall − T_bulk)", limits=(0, 2)), curves, summary)


def conductivity_plot(flows: Flows) -> Plot:
    summary = "Above 1, eddies carry more heat than conduction does."
    if flows.re < RE_LAMINAR:
        summary = "Laminar flow has no eddies, and so no curve."
    elif flows.two_layers.nusselt.in_range and flows.davletshin:
        summary += " Davletshin's mixing length never levels off, so his curve is too high near the axis."
    curves = _curves(flows, lambda each: each.conductivity_ratio)
    return _plot(flows, "conductivity", Axis("λ_t/λ", True, limits=(1e-2, 1e7)), curves, summary)
