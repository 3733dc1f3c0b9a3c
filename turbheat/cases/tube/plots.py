"""A tube's temperatures, α and pressure along its length."""

from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from turbheat.base import units
from turbheat.base.arguments import Array, Floats
from turbheat.base.units import celsius
from turbheat.friction import RE_LAMINAR, RE_TURBULENT
from turbheat.report.passage import distance_axis, thinned
from turbheat.report.plots import Axis, Curve, Folded, Plot, Zone, current

if TYPE_CHECKING:
    from turbheat.cases.tube.view import TubeCase

TITLES = {
    "temperature": "Temperatures along the tube",
    "alpha": "Coefficient along the tube",
    "pressure": "Pressure lost along the tube",
    "insulation": "Loss against insulation",
}


def offered(case: "TubeCase") -> tuple[list[Folded], list[Folded]]:
    """The plots that the case shows at once, and those that are folded away."""
    makers = {"temperature": _temperature_plot, "alpha": _alpha_plot, "pressure": _pressure_plot}
    shown, folded = ["temperature", "alpha"], ["pressure"]
    if case.values["wall"] == "none":
        shown, folded = ["pressure"], []
    elif next(iter(case.results)) == "heat_loss":  # along an insulated line, little changes
        shown, folded = (
            ["insulation" if case.values["insulation_thickness"] else "temperature"],
            [*makers, "insulation"],
        )
    makers["insulation"] = insulation_plot
    plots = {name: Folded(name, TITLES[name], partial(make, case)) for name, make in makers.items()}
    return [plots[name] for name in shown], [plots[name] for name in folded if name not in shown]


def _stretch(label: str, x: Array, where: Array) -> list[Zone]:
    """The part of the tube `where` something holds."""
    return [Zone(label, float(x[where][0]), float(x[where][-1]))] if where.any() else []


def _regimes(case: "TubeCase") -> list[Zone]:
    """Each regime's stretch, if there are several."""
    x, re = case.solution.along.x, case.solution.along.re
    regimes = {"laminar": re <= RE_LAMINAR, "transitional": (re > RE_LAMINAR) & (re < RE_TURBULENT)}
    regimes["turbulent"] = re >= RE_TURBULENT
    zones = [zone for label, where in regimes.items() for zone in _stretch(label, x, where)]
    return sorted(zones, key=lambda zone: zone.start) if len(zones) > 1 else []


def _changes_of_phase(case: "TubeCase") -> list[Zone]:
    assert case.solution.balance
    along, span = case.solution.along, case.solution.balance.tube.passage.medium.span
    low, high = span.low - 0.05, span.high + 0.05  # as for the warning, which spares a wall at 100 °C
    sides = ((span.below, along.t_wall < low), (span.above, along.t_wall > high))
    return [zone for change, where in sides if change for zone in _stretch(f"{change} at the wall", along.x, where)]


def _temperature_plot(case: "TubeCase") -> Plot:
    solution, along, values, wall = case.solution, case.solution.along, case.values, case.values["wall"]
    x, valid = thinned(along.x), bool(case.results["alpha"].in_range)

    def curve(label: str, key: str, kelvin: Floats, is_given: bool) -> Curve:
        return Curve(label, key, x, celsius(thinned(np.broadcast_to(kelvin, along.x.shape))), valid or is_given)

    curves = [
        curve("Wall", "wall", along.t_wall, wall == "temperature" and not solution.resistances),
        curve("Bulk", "bulk", along.t_bulk, wall == "flux"),
    ]
    if values["find"] == "alpha" and "t_wall_out" in values:
        curves[0] = curves[0]._replace(label="Wall, predicted")
        curves.append(Curve("Wall, measured", "wall", solution.length, values["t_wall_out"], style="crosses"))
    if solution.resistances:
        curves.append(curve("Outer surface", "pinned", along.t_surface, wall == "temperature")._replace(style="thin"))
    if wall == "outside":
        curves.append(curve("Surroundings", "guide", case.arguments["t_outside"], True)._replace(style="thin"))
    if case.results.get("t_wall_peak") and 0 < solution.x_wall_peak < solution.length:
        peak = case.results["t_wall_peak"]
        curves.append(current(solution.x_wall_peak, peak.value, "wall")._replace(label=peak.title))
    curves.append(current(solution.length, case.value("t_out"), "bulk")._replace(label="Outlet"))
    y, zones = Axis("Temperature", quantity=units.TEMPERATURE), _changes_of_phase(case) or _regimes(case)
    return Plot(
        "temperature", TITLES["temperature"], distance_axis(case.value("length")), y, curves, _to_see(case), zones
    )


def _to_see(case: "TubeCase") -> str:
    if case.values["wall"] == "outside":
        return "The widest gap between two curves is across the part that resists most."
    if case.values["wall"] == "temperature":
        return "The flux is the gap between the two curves times α, so the bulk levels off as it nears the wall."
    if "wall_difference" in case.values:
        return "The wall keeps its distance from the bulk, so the flux follows α."
    if case.values.get("flux_shape", "uniform") != "uniform":
        return "The bulk follows the heat so far, and the wall stands off from it with the local flux."
    return "The gap between the wall and the bulk is q_w/α, so it is widest where the film is poorest."


def _alpha_plot(case: "TubeCase") -> Plot:
    along, length, mean = case.solution.along, case.value("length"), case.value("alpha")
    assert along.alpha is not None
    local, valid = thinned(along.alpha), bool(case.results["alpha"].in_range)
    curves = [
        Curve("Local", "bulk", thinned(along.x), local, valid),
        Curve("Mean", "guide", np.array([0, length]), np.array([mean, mean]), valid, "thin"),
    ]
    parts = []
    if case.values["entrance"] != "none" and case.solution.method:
        parts.append("α is highest at the inlet, where the thermal layer is thinnest.")
    if case.values.get("flux_shape", "uniform") != "uniform":
        parts.append("This is the α of a uniform flux, from which the wall is found.")
    if not case.method:
        parts.append("α is given, so it is the same all along.")
    elif case.values["model"] == "hand":
        parts.append("One set of properties serves the whole tube.")
    elif local[-1] > 1.02 * local.min():
        is_thinning = along.re[-1] > along.re[0] and case.solution.heat_rate > 0
        why = "the liquid warms and thins" if is_thinning else "the fluid's properties change"
        parts.append(f"It rises downstream, as {why}.")
    else:
        parts.append("It follows the local properties.")
    y = Axis("α", quantity=units.COEFFICIENT, limits=(0, max(2 * mean, 1.2 * local[-1])))
    return Plot("alpha", TITLES["alpha"], distance_axis(length), y, curves, " ".join(parts), _regimes(case))


def _pressure_plot(case: "TubeCase") -> Plot:
    along, length, drop = case.solution.along, case.value("length"), case.results["pressure_drop"]
    curves = [
        Curve("Pressure lost", "bulk", thinned(along.x), thinned(along.pressure_drop), bool(drop.in_range)),
        current(length, drop.value, "bulk")._replace(label="Outlet"),
    ]
    summary = "The line is straight where the flow is developed and its properties do not change."
    y = Axis("Pressure lost", quantity=units.PRESSURE)
    return Plot("pressure", TITLES["pressure"], distance_axis(length), y, curves, summary, _regimes(case))


def insulation_plot(case: "TubeCase") -> Plot:
    """For a line that loses heat: of steam, or of any fluid whose outlet is to be found."""
    here = case.values["insulation_thickness"]
    thickness = max(2 * here, 0.1) * np.linspace(0, 1, 41) ** 2
    results = case.many(case.values | {"insulation_thickness": thickness}, "insulation_thickness")
    loss = next(each for each in results if each.name == "heat_loss")
    curves = [
        Curve("Heat lost", "bulk", thickness, loss.value, loss.in_range),
        current(here, case.value("heat_loss"), "bulk"),
    ]
    summary = "Each further layer saves less than the last."
    if np.nanargmax(loss.value) > 0:
        summary = "A thin layer adds more surface than resistance, so the loss rises before it falls."
    x = Axis("Insulation thickness", quantity=units.THICKNESS)
    y = Axis("Heat lost", quantity=units.HEAT_RATE, limits=(0, 1.05 * float(np.nanmax(loss.value)) or 1))
    return Plot("insulation", TITLES["insulation"], x, y, curves, summary)
