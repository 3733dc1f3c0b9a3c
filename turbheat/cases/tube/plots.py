"""A tube's temperatures and α along its length, and its resistances in series."""

from collections.abc import Mapping

import numpy as np

from turbheat.base import units
from turbheat.base.arguments import Array, Floats, one
from turbheat.friction import RE_LAMINAR, RE_TURBULENT
from turbheat.problems.tube.tube import Solution
from turbheat.problems.tube.walls import Surroundings
from turbheat.report import cautions
from turbheat.report.case import Case
from turbheat.report.plots import Axis, Curve, Plot, Zone, current
from turbheat.report.results import Bar, Cell, Table

POINTS = 70
RESISTANCES = {
    "inside": "Film inside",
    "fouling": "Fouling",
    "wall": "Wall",
    "insulation": "Insulation",
    "outside": "Film outside",
}


def distance_axis(length: float) -> Axis:
    return Axis("Distance from the inlet", quantity=units.LENGTH, limits=(0, 1.02 * length))


def thinned(values: Array) -> Array:
    """Enough of the cells for a smooth curve."""
    return values[np.unique(np.linspace(0, len(values) - 1, POINTS).round().astype(int))]


def stretch(label: str, x: Array, where: Array, length: float) -> list[Zone]:
    """The part of the tube `where` something holds."""
    if not where.any():
        return []
    inside = np.flatnonzero(where)
    return [Zone(label, 0.0 if where[0] else float(x[inside[0]]), length if where[-1] else float(x[inside[-1]]))]


def _zones(solution: Solution) -> tuple[list[Zone], list[Zone]]:
    """Where the regime changes, and where the wall changes the fluid's phase."""
    x, length, medium = solution.x, float(solution.tube.length), solution.tube.passage.medium
    re, t_wall = solution.along(solution.cells.film.re), solution.along(solution.cells.exchange.t_wall)
    regimes = {"laminar": re <= RE_LAMINAR, "transitional": (re > RE_LAMINAR) & (re < RE_TURBULENT)}
    regimes["turbulent"] = re >= RE_TURBULENT
    changes = [zone for label, where in regimes.items() for zone in stretch(label, x, where, length)]
    span, phases = medium.span, []
    for change, where in ((span.below, t_wall < span.low), (span.above, t_wall > span.high)):
        if change:
            phases += stretch(f"{change} at the wall", x, where, length)
    return sorted(changes, key=lambda zone: zone.start) if len(changes) > 1 else [], phases


def temperature_plot(case: Case, solution: Solution) -> Plot:
    tube, cells, (regimes, phases) = solution.tube, solution.cells, _zones(solution)
    x, length, valid = thinned(solution.x), float(tube.length), bool(case.results["alpha"].in_range)

    def curve(label: str, key: str, values: Floats, is_given: bool) -> Curve:
        return Curve(label, key, x, thinned(solution.along(values)), valid or is_given)

    curves = [
        curve("Wall", "wall", cells.exchange.t_wall, case.values["wall"] == "temperature"),
        curve("Bulk", "bulk", cells.t_bulk, case.values["wall"] == "flux"),
    ]
    if (measured := case.values.get("t_wall_out")) is not None:
        curves[0] = curves[0]._replace(label="Wall, predicted")
        curves.append(Curve("Wall, measured", "wall", length, measured, style="crosses"))
    if isinstance(tube.wall, Surroundings):
        curves.append(curve("Outer surface", "pinned", cells.exchange.t_surface, False)._replace(style="thin"))
        curves.append(curve("Surroundings", "guide", tube.wall.temperature, True)._replace(style="thin"))
    curves.append(current(length, case.value("t_out"), "bulk")._replace(label="Outlet"))
    summary = (
        f"The bulk goes from {cautions.degrees(float(tube.t_in), case.units)} to {case.text('t_out')} over "
        f"{case.text('length')}."
    )
    y = Axis("Temperature", quantity=units.TEMPERATURE)
    return Plot(
        "temperature", "Temperatures along the tube", distance_axis(length), y, curves, summary, phases or regimes
    )


def alpha_plot(case: Case, solution: Solution) -> Plot:
    length, mean, valid = float(solution.tube.length), case.value("alpha"), bool(case.results["alpha"].in_range)
    local = thinned(solution.along(solution.cells.alpha))
    curves = [
        Curve("Local", "bulk", thinned(solution.x), local, valid),
        Curve("Mean", "guide", np.array([0, length]), np.array([mean, mean]), valid, "thin"),
    ]
    properties = (
        "Properties are local." if case.values["model"] == "along" else "One set of properties serves the tube."
    )
    y = Axis("α", quantity=units.COEFFICIENT, limits=(0, max(2 * mean, 1.2 * local[-1])))
    summary = f"The mean α is {case.text('alpha')}. {properties}"
    return Plot("alpha", "Coefficient along the tube", distance_axis(length), y, curves, summary, _zones(solution)[0])


def resistances(solution: Solution, wall: Surroundings) -> dict[str, Floats]:
    section = solution.tube.passage.section
    outside = wall.outer_share(section) / solution.alpha_outside
    return {"inside": 1 / solution.alpha, **wall.barrier.resistances(section), "outside": outside}


def resistance_table(resistances: Mapping[str, Floats], system: str) -> Table:
    """They are in m²·K/W of the inner surface."""
    parts = {name: one(value) for name, value in resistances.items() if value > 0}
    total, largest = sum(parts.values()), max(parts, key=parts.__getitem__)
    rows: list[list[Cell]] = [
        [
            RESISTANCES[name],
            float(units.RESISTANCE.express(value, system)),
            f"{100 * value / total:.1f}\u202f%",
            Bar(value / total),
        ]
        for name, value in parts.items()
    ]
    header = ["From the inside out", f"Resistance, {units.RESISTANCE.unit(system)}", "Share", "Size"]
    caption = (
        f"The {RESISTANCES[largest].lower()} matters most. Each is on the inner area, with a film's mean α; where "
        "those vary along the way, the sum is only near 1/U."
    )
    return Table(
        "resistances", "Resistances in series", header, rows, caption, list(parts).index(largest), folded=False
    )
