"""The `entrance` view's plots of α, and the axes that all its plots share."""

from dataclasses import replace

import numpy as np

from turbheat import entrance
from turbheat.base.arguments import Array, Floats
from turbheat.base.text import figures
from turbheat.cases.entrance.results import Solved
from turbheat.convection.recommend import SOLVER_PR
from turbheat.developing import Entrance
from turbheat.friction import RE_TURBULENT
from turbheat.inputs.passage import INLET_TITLES
from turbheat.report.plots import Axis, Curve, Plot, Zone, current, curve, sweep
from turbheat.solvers.developing.factors import SOLVED_INLETS
from turbheat.solvers.developing.pipe import developing_nusselt
from turbheat.solvers.developing.published import BoelterRun

TITLES = {
    "local": "Local α along the pipe",
    "mean": "Mean α from the inlet",
    "friction": "Friction along the pipe",
    "pressure": "Pressure along the pipe",
    "inlets": "Inlet against inlet",
    "reynolds": "How Re changes it",
    "profiles": "Profiles at this distance",
    "axis_velocity": "Velocity on the axis",
    "friction_velocity": "Friction velocity",
}
SOLVER = developing_nusselt.key
DISTANCE = "Distance from the inlet, x/d"
_INLET_KEYS = dict(zip(INLET_TITLES, (SOLVER, "guide", "bulk", "family1", "family2", "family3"), strict=True))
_MEAN = "Mean α over developed α"
# An axis ends at one of these, so that it stays put while a slider moves.
_FARTHEST = (50, 200, 1e3, 1e4, 1e5, 1e6, 1e8, 1e10)
_HIGHEST = (2, 3, 4, 5, 6, 10, 20, 50, 100, 1e3, 1e4, 1e6)
_LOWEST = (0.9, 0.6, 0.3, 0)


def distances(solved: Solved, length: float = 0) -> Array:
    """From near the inlet to well past the entrance, or past this `length`."""
    found = solved.entrance
    far = next((each for each in _FARTHEST if each >= 2 * (length or found.developed_at)), _FARTHEST[-1])
    return sweep(0.5, far, float(found.x), 60 if found.along.re_transition is None else 150)


def distance_axis(x: Array) -> Axis:
    return Axis(DISTANCE, True, limits=(x[0], x[-1]))


def factor_axis(label: str, *shown: Floats, at_least: float = 2) -> Axis:
    """It holds all that is `shown`, and is logarithmic if that spans much."""
    values = np.concatenate([np.ravel(each) for each in shown])
    high = next((each for each in _HIGHEST if each >= max(values.max(), at_least)), values.max())
    low = next(each for each in _LOWEST if each <= values.min())
    return Axis(label, limits=(low, high)) if high <= 6 else Axis(label, True, limits=(low or values.min() / 2, high))


def is_ordinary(along: Entrance) -> bool:
    """Whether it is the turbulent flow of a gas or a liquid, for which the other models are meant."""
    return bool(along.re >= RE_TURBULENT and along.pr >= SOLVER_PR)


def _own_curve(along: Entrance, x: Array, values: Array) -> Curve:
    label = "Solver" if along.inlet in SOLVED_INLETS and is_ordinary(along) else INLET_TITLES[along.inlet]
    return Curve(label, SOLVER, x, values, along.validity(x).in_range)


def _other_inlet(along: Entrance) -> Entrance | None:
    """What the curve is set against where the other models do not show the same thing."""
    if along.inlet == "uniform" and along.re_transition is None:
        return None if is_ordinary(along) else replace(along, inlet="developed")
    return replace(along, inlet="uniform", re_transition=None)


def _comparison(along: Entrance, other: Entrance, x: Array, values: Array) -> Curve:
    label = "Turbulent from the inlet" if other.inlet == along.inlet else INLET_TITLES[other.inlet]
    return Curve(label, "guide", x, values, other.validity(x).in_range, "thin")


def _end(solved: Solved, x: Array) -> list[Zone]:
    end = float(solved.entrance.developed_at)
    return [Zone("within 5 %", end)] if x[0] < end < x[-1] else []


def local_plot(solved: Solved) -> Plot:
    found, along, others, x = solved.entrance, solved.entrance.along, solved.entrance.others, distances(solved)

    def scale(each: Entrance) -> Floats:
        return 1 if solved.reference == "developed" else each.heat(others.length.value).mean

    own, here = along.heat(x).local / scale(along), found.factor / scale(along)
    curves, shown = [_own_curve(along, x, own)], [own, here]
    if other := _other_inlet(along):
        curves.append(_comparison(along, other, x, other.heat(x).local / scale(other)))
    if with_paper := is_ordinary(along) and along.inlet == "uniform":
        curves.append(curve(others.farakhov_laptev(x, solved.reference), x))
        if solved.reference == "developed":
            curves.append(curve(others.farakhov_laptev_power(x), x)._replace(style="thin", off=True))
    if solved.with_graetz:
        curves.append(curve(others.graetz(x, solved.reference)[0], x))
    summary = _parting(solved, here) if with_paper else _local_summary(along)
    if solved.reference == "developed" and (run := solved.measured):
        curves += _points(run)
        shown += [run.ratio - run.ratio_error, run.ratio + run.ratio_error]
        summary = f"{summary} The points were read by eye and divided by the last, so its error shifts them all."
    label = "Local α over developed α" if solved.reference == "developed" else "Local α over the entrance's mean"
    curves.append(current(found.x, here, SOLVER))
    return Plot(
        "local", TITLES["local"], distance_axis(x), factor_axis(label, *shown), curves, summary, _end(solved, x)
    )


def _local_summary(along: Entrance) -> str:
    if along.inlet not in SOLVED_INLETS and along.re >= RE_TURBULENT:
        return "An edge or a bend stirs the flow, so α stays high for longer than after a smooth nozzle."
    return "α is highest where the thermal layer is thinnest. A flat velocity profile raises it further near the inlet."


def _parting(solved: Solved, here: Floats) -> str:
    """Where Farakhov and Laptev's curve leaves the solver's."""
    if solved.entrance.along.re_transition is not None:
        return "α falls far while the layer is laminar, and recovers as it turns. Farakhov and Laptev leave that out."
    excess = float(solved.entrance.others.farakhov_laptev(solved.entrance.x, solved.reference).value / here - 1)
    gap = "within 1 % of" if abs(excess) < 0.01 else f"{abs(excess) * 100:.0f} % {'above' if excess > 0 else 'below'}"
    return (
        f"Farakhov and Laptev are {gap} the solver here. Their formula rises with Re and ignores Pr, so the two "
        "part most at low and high Re and in liquids."
    )


def _points(run: BoelterRun) -> list[Curve]:
    """Over their error bars, which are one line with gaps."""
    ratio, error = run.ratio, run.ratio_error
    bars = np.column_stack([ratio - error, ratio + error, np.full(len(ratio), np.nan)]).ravel()
    return [
        Curve("Reading error", "measured", np.repeat(run.x, 3), bars, style="thin"),
        Curve(f"Boelter et al., Re = {figures(run.re, 3)}", "measured", run.x, ratio, style="diamonds"),
    ]


def mean_plot(solved: Solved) -> Plot:
    found, along, x = solved.entrance, solved.entrance.along, distances(solved)
    own = along.heat(x).mean
    curves = [_own_curve(along, x, own)]
    if other := _other_inlet(along):
        curves.append(_comparison(along, other, x, other.heat(x).mean))
    if is_ordinary(along):
        curves += [curve(each, x) for each in found.others.means(x)]
    if solved.with_graetz:
        curves.append(curve(found.others.graetz(x)[1], x))
    curves.append(current(found.x, found.mean_factor, SOLVER))
    summary = "The mean is what a pipe of this length needs. It settles far more slowly than the local α does."
    axis = factor_axis(_MEAN, own, found.mean_factor, at_least=3)
    return Plot("mean", TITLES["mean"], distance_axis(x), axis, curves, summary)


def inlets_plot(solved: Solved) -> Plot:
    found, x = solved.entrance, sweep(2, 100, float(solved.entrance.x))
    curves = []
    for inlet in INLET_TITLES if found.along.re >= RE_TURBULENT else SOLVED_INLETS:
        along = replace(found.along, inlet=inlet, re_transition=None)
        curves.append(Curve(INLET_TITLES[inlet], _INLET_KEYS[inlet], x, along.heat(x).mean, along.validity(x).in_range))
    axis = factor_axis(_MEAN, *(each.y for each in curves))
    summary = "The nozzle and the long pipe are solved. The others are a handbook's fits, for turbulent gases alone."
    return Plot("inlets", TITLES["inlets"], distance_axis(x), axis, curves, summary)


def reynolds_plot(solved: Solved) -> Plot:
    found, along = solved.entrance, replace(solved.entrance.along, re_transition=None)
    re = sweep(RE_TURBULENT, 1e7, max(float(along.re), RE_TURBULENT), 41)
    swept = replace(along, re=re)
    own = swept.heat(found.x).mean
    curves = [
        Curve(
            "Solver" if along.inlet in SOLVED_INLETS else entrance.shaped_inlet.title,
            SOLVER,
            re,
            own,
            swept.validity(found.x).in_range,
        )
    ]
    curves += [curve(each, re) for each in replace(found.others, re=re).means(found.x)]
    axis = factor_axis(_MEAN, own, at_least=3 if found.x < 3 else 2)
    if along.re >= RE_TURBULENT and found.along.re_transition is None:
        curves.append(current(along.re, found.mean_factor, SOLVER))
    summary = (
        "The mean α up to this distance, for a layer that is turbulent from the inlet. Farakhov and Laptev's rises "
        "with Re, whereas Mikheev's table falls, as the solver does for gases and liquids."
    )
    return Plot("reynolds", TITLES["reynolds"], Axis("Re", True, limits=(re[0], re[-1])), axis, curves, summary)
