"""The plots of the `crossflow` view. Published points stand only beside curves for their own conditions."""

from collections.abc import Mapping

import numpy as np

from turbheat import outside
from turbheat.base import units
from turbheat.base.units import celsius
from turbheat.crossflow import Along, Around, Cooling, CrossflowSolution
from turbheat.crossflow.guards import drag_basis
from turbheat.report.plots import Axis, Curve, Folded, Plot, Zone, current, curve, ratio_axis, sweep

NAMES = ("nusselt", "laws", "drag", "around", "cooling", "rows")
_RE_SHOWN = {"cylinder": (0.1, 1e7), "square": (1e3, 1e6), "sphere": (0.1, 1e6), "bank": (10, 1e6)}
_RE = Axis("Reynolds number", True)
_AIR = (0.68, 0.73)  # the Pr for which the published points stand
# Mean Nu at Pr = 0.7, simulated by Bharti, Chhabra and Eswaran (2007); known through public programs that quote them.
_SIMULATED = {10: 1.8623, 20: 2.4653, 40: 3.2825}
# Local Nu in air by the angle, from Fig. 9 of NASA TM-83557, as the RocketAeroHeat program reads it.
_MEASURED_RE, _MEASURED = 177_000, {0: 379, 10: 380, 20: 378, 30: 370, 40: 368, 50: 347}


def offered(solution: CrossflowSolution, body: str) -> list[Folded]:
    """Every plot that this case has, the most useful first."""
    cooling, along, around = solution.cooling, solution.along, solution.around
    return [
        *([Folded("cooling", "Temperature against time", lambda: _cooling(solution, cooling))] if cooling else []),
        *([Folded("rows", "Through the bank", lambda: _rows(solution, along))] if along else []),
        Folded("nusselt", "Mean Nusselt number", lambda: _nusselt(solution, body)),
        Folded("drag", "Pressure loss" if along else "Drag coefficient", lambda: _drag(solution, body)),
        Folded("laws", "The laws compared", lambda: _laws(solution, body)),
        *([Folded("around", "Round the front", lambda: _around(solution, around))] if around else []),
    ]


def _is_air(solution: CrossflowSolution) -> bool:
    return bool(_AIR[0] <= solution.pr <= _AIR[1])


def _points(label: str, points: Mapping[int, float]) -> Curve:
    return Curve(label, "measured", np.array(list(points), float), np.array(list(points.values())), style="points")


def _law_curves(solution: CrossflowSolution, body: str) -> list[Curve]:
    """Each law against Re with this case's other groups, and the case's own law first."""
    problem, re = solution.balance.problem, sweep(*_RE_SHOWN[body], float(solution.re), 160)
    chosen, groups = problem.law.method, solution.balance.groups | {"re": re}
    others = [law.method for law in problem.body.laws.values() if law.method is not chosen]
    return [
        curve(chosen.estimate_from(**groups), re),
        *(curve(law.estimate_from(**groups), re)._replace(style="thin") for law in others),
    ]


def _nusselt(solution: CrossflowSolution, body: str) -> Plot:
    curves = _law_curves(solution, body)[:1]
    if body == "cylinder" and _is_air(solution):
        curves.append(_points("Simulated, Bharti et al.", _SIMULATED))
    curves.append(current(solution.re, solution.nu, curves[0].key))
    says = "Nu rises more slowly than Re, so twice the speed gives less than twice the heat."
    return Plot("nusselt", "Mean Nusselt number", _RE, Axis("Mean Nu", True), curves, says)


def _laws(solution: CrossflowSolution, body: str) -> Plot:
    curves = _law_curves(solution, body)
    curves = [*(each._replace(y=each.y / curves[0].y) for each in curves), current(solution.re, 1.0, curves[0].key)]
    says = "The gaps between the laws, at one Re and Pr, show how far any of them can be trusted."
    return Plot("laws", "The laws compared", _RE, ratio_axis("Nu over this case's law"), curves, says)


def _drag(solution: CrossflowSolution, body: str) -> Plot:
    balance = solution.balance
    law, here = balance.problem.body.drag_law, float(balance.drag_groups["re"])
    re = sweep(*_RE_SHOWN[body], here, 160)
    drawn = Curve(
        law.title, law.key, re, law.bare(**balance.drag_groups | {"re": re}), drag_basis(balance, re).in_range
    )
    title, height = "Drag coefficient", Axis("Drag coefficient", True)
    says = "Friction rules at low Re, and then the wake. The sudden fall comes where the layer turns turbulent."
    if body == "square":
        height, says = (
            Axis("Drag coefficient", limits=(0, 3)),
            "The flow always separates at the sharp corners, so Re hardly matters.",
        )
    elif body == "bank":
        title, height = "Pressure loss", Axis("Loss of one row, ξ", True)
        says = "ξ is one row's loss over ρ u_max²/2. It falls more slowly once eddies, and not friction, cause it."
    curves = [drawn, current(here, balance.drag_coefficient, law.key)]
    return Plot("drag", title, Axis("Re, with the stream's properties", True), height, curves, says)


def _around(solution: CrossflowSolution, around: Around) -> Plot:
    law, key = outside.front, solution.balance.problem.law.method.key
    holds = law.holds({"re": solution.re, "pr": solution.pr, "angle": around.angle})
    curves = [
        Curve("Local, in the laminar layer", law.key, around.angle, around.nu, holds),
        Curve("Mean, all round", key, np.array([0.0, 180]), np.full(2, solution.nu), style="thin"),
    ]
    if _is_air(solution) and abs(float(solution.re) / _MEASURED_RE - 1) < 0.03:
        curves.append(_points("Measured, NASA TM-83557", _MEASURED))
    says = "The layer is thinnest at the very front, and thickens until it separates. No law here gives the rest."
    x = Axis("Angle from the front, °", limits=(0, 180))
    y = Axis("Nu", limits=(0, 1.2 * max(float(around.nu[0]), float(solution.nu))))
    return Plot("around", "Round the front", x, y, curves, says, [Zone("no local law", float(around.angle[-1]), 180)])


def _rows(solution: CrossflowSolution, along: Along) -> Plot:
    curves = [
        Curve("Stream", "bulk", along.rows, celsius(along.t_bulk)),
        Curve("Tubes", "wall", along.rows[[0, -1]], np.full(2, celsius(solution.t_wall)), style="thin"),
    ]
    says = "The gap between the stream and the tubes drives the heat, and shrinks by the same share in each row."
    x, y = Axis("Rows passed", limits=(0, float(along.rows[-1]))), Axis("Temperature", quantity=units.TEMPERATURE)
    return Plot("rows", "Through the bank", x, y, curves, says)


def _cooling(solution: CrossflowSolution, cooling: Cooling) -> Plot:
    assert solution.transient
    final = np.full(2, celsius(solution.transient.t_final))
    curves = [
        Curve("Body", "wall", cooling.time, celsius(cooling.t_wall)),
        Curve("Where it would end", "bulk", cooling.time[[0, -1]], final, style="thin"),
        current(cooling.time[-1], celsius(cooling.t_wall[-1]), "wall"),
    ]
    says = "The change is quickest at first, and slows as the difference that drives it shrinks."
    x, y = Axis("Time", quantity=units.TIME), Axis("Temperature", quantity=units.TEMPERATURE)
    return Plot("cooling", "Temperature against time", x, y, curves, says)
