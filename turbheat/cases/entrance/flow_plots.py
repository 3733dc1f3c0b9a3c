"""The `entrance` view's plots of the flow: friction, pressure, velocities and profiles."""

from collections.abc import Callable
from functools import partial

import numpy as np

from turbheat import entrance
from turbheat.base.arguments import Array
from turbheat.cases.entrance.plots import DISTANCE, SOLVER, TITLES, distance_axis, distances, factor_axis
from turbheat.cases.entrance.results import Solved
from turbheat.friction import RE_LAMINAR, RE_TURBULENT
from turbheat.report.plots import Axis, Curve, Plot, current
from turbheat.solvers.developing.factors import SOLVED_INLETS


def _holds(solved: Solved, x: Array) -> Array:
    along = solved.entrance.along
    return np.asarray(along.validity(x).in_range & (along.inlet in SOLVED_INLETS))


def _caption(solved: Solved, usual: str) -> str:
    inlet = solved.entrance.along.inlet
    if inlet == "developed":
        return "The velocity is developed before the heating starts, so nothing changes along the pipe."
    return (
        usual if inlet == "uniform" else "The flow behind an edge or a bend is not solved: this is a smooth nozzle's."
    )


def _flow_distances(solved: Solved) -> Array:
    """A laminar velocity develops over about 0.06 Re diameters, whatever Pr is."""
    along = solved.entrance.along
    return distances(solved, 0.06 * float(along.re) if along.re <= RE_LAMINAR else 0)


def friction_plot(solved: Solved) -> Plot:
    found, x = solved.entrance, _flow_distances(solved)
    at, holds = np.append(x, found.x), _holds(solved, x)
    local, apparent = found.along.friction(at)
    curves = [
        Curve("Local, from the wall's shear", SOLVER, x, local[:-1], holds),
        Curve("Apparent, from Δp since the inlet", "family3", x, apparent[:-1], holds),
        current(found.x, local[-1], SOLVER),
    ]
    summary = _caption(
        solved, "The apparent friction is higher: it is a mean, and the pressure must also speed up the core."
    )
    axis = factor_axis("f over developed f", local, apparent, at_least=5)
    return Plot("friction", TITLES["friction"], distance_axis(x), axis, curves, summary)


def pressure_plot(solved: Solved) -> Plot:
    found, along = solved.entrance, solved.entrance.along
    far = max(
        0.08 * along.re if along.re <= RE_LAMINAR else 20,
        1.1 * found.x,
        0 if along.re_transition is None else 1.5 * found.developed_at,
    )
    x = far * np.linspace(1e-3, 1, 50) ** 2
    drop, developed = along.pressure(x)
    curves = [
        Curve("Solver", SOLVER, x, -drop, along.inlet in SOLVED_INLETS),
        Curve("If developed from the inlet", "guide", x, -developed, style="thin"),
        current(found.x, -along.pressure(found.x)[0], SOLVER),
    ]
    usual = "Downstream the lines are parallel, and the gap between them is what the entrance costs."
    across = Axis(DISTANCE, limits=(0, float(far)))
    up = Axis("(p − p at the inlet)/(ρū²/2)", limits=(-max(0.6, 1.05 * drop[-1], 1.05 * developed[-1]), 0))
    return Plot("pressure", TITLES["pressure"], across, up, curves, _caption(solved, usual))


def profiles_plot(solved: Solved) -> Plot:
    found = solved.entrance.along.fields(solved.entrance.x)
    holds = solved.entrance.along.inlet in SOLVED_INLETS
    curves = [
        Curve("Velocity, u/ū", "bulk", found.y, found.velocity, holds),
        Curve("Temperature, (T − T_in)/(T_w − T_in)", "wall", found.y, found.temperature / found.temperature[0], holds),
    ]
    summary = "Where a curve is flat, the wall has not yet been felt."
    across = Axis("Distance from the wall, in radii", limits=(0, 1))
    up = Axis("Velocity and temperature", limits=(0, 2.1 if solved.stream.re < RE_TURBULENT else 1.4))
    return Plot("profiles", TITLES["profiles"], across, up, curves, summary if holds else _caption(solved, ""))


def _velocity_plot(name: str, solved: Solved) -> Plot:
    found, re, x = solved.entrance, solved.stream.re, _flow_distances(solved)
    at, is_axis = np.append(x, found.x), name == "axis_velocity"
    marched = found.along.fields(at)
    own = np.asarray(marched.axis_velocity if is_axis else marched.friction_velocity)
    curves = [Curve("Solver", SOLVER, x, own[:-1], _holds(solved, x))]
    limits = (1.0, 2.05) if is_axis else (0.0, 1.1 * own.max())
    if re >= RE_TURBULENT:
        theirs, law = entrance.velocities(re, x)[0 if is_axis else 1], entrance.farakhov_laptev
        curves.append(Curve(law.title, law.key, x, theirs, law.holds({"re": re, "x": x})))
        limits = (0.99, max(1.35, 1.02 * own.max())) if is_axis else (0.02, max(0.11, 1.05 * own.max()))
    curves.append(current(found.x, own[-1], SOLVER))
    usual = (
        "The core speeds up as the layers slow the fluid by the wall."
        if is_axis
        else "It is √(τ_w/ρ), and falls as the layer thickens."
    )
    up = Axis("u_max/ū" if is_axis else "u*/ū", limits=limits)
    return Plot(name, TITLES[name], distance_axis(x), up, curves, _caption(solved, usual))


FOLDED: dict[str, Callable[[Solved], Plot]] = {
    "pressure": pressure_plot,
    "profiles": profiles_plot,
    **{name: partial(_velocity_plot, name) for name in ("axis_velocity", "friction_velocity")},
}
