"""The plots of the `lab` view: the runs with their error bars, over the laws and the fit."""

from contextlib import suppress

import numpy as np

from turbheat.base import units
from turbheat.base.arguments import NUMBERS, Array
from turbheat.base.errors import InputError
from turbheat.base.text import brief, figures
from turbheat.files.rig.laws import SOLVER, predict_from_pe
from turbheat.files.rig.measurements import Measurements
from turbheat.files.rig.summary import SPEEDS
from turbheat.lab import fit
from turbheat.lab.wilson import EXPONENT
from turbheat.report.error_bars import error_bars
from turbheat.report.plots import Axis, Curve, Plot, curve

_MOST_CURVES = 4  # of the solver, each in a colour of its own


def with_bars(
    data: Measurements, x: Array, y: Array, dx: Array | float, dy: Array | float, label: str = "", key: str = "measured"
) -> list[Curve]:
    """The points, over their error bars."""
    bars = error_bars(x, y, dx, dy, "Uncertainty", "measured")
    return [*bars, Curve(label or _runs_label(data), key, x, y, style="points")]


def _runs_label(data: Measurements) -> str:
    return f"{'Synthetic' if data.is_synthetic else 'Your'} {'stations' if data.plan.is_local else 'runs'}"


def nusselt(data: Measurements, laws: list[str]) -> Plot:
    """Against Pe for a liquid metal, and otherwise against Re."""
    name, x = ("pe", data.pe) if data.is_metal else ("re", data.re)
    dx, dy = (data.runs.uncertainty[e][data.measured] if e in data.runs.uncertainty else 0.0 for e in (name, "nu"))
    line = np.geomspace(x.min() / 1.25, x.max() * 1.25, 40)
    curves, label, scale, summary = [], "Nu", np.ones_like(x), "No law is drawn, since the table has no Pr."
    pr, line_scale = np.ones_like(line), 1.0
    if not data.has_re:
        found = (predict_from_pe(data.laws[law], line, data.conditions) for law in laws)
        curves = [Curve(each.method.title, each.method.key, line, each.nu, each.in_range) for each in found]
        summary = "The laws that depend on Pe alone, since the table has no Re or Pr."
    elif data.has_pr:
        pr, follows = _prandtl_along(data, x, line)
        summary = f"The laws are drawn at the runs' Pr, from {brief(data.pr.min(), 3)} to {brief(data.pr.max(), 3)}."
        if not follows and not data.is_metal:
            label, n = ("Nu/∛Pr", 1 / 3) if data.is_crossflow else ("Nu/Pr⁰·⁴", 0.4)
            scale, line_scale = data.pr**-n, pr[0] ** -n
        if not follows or data.pr.max() < 1.01 * data.pr.min():
            summary = f"The laws are drawn at {'' if follows else 'the median '}Pr = {brief(pr[0], 3)}."
        re = np.clip(line / pr if data.is_metal else line, *NUMBERS["re"][2:4])
        curves = [
            curve(data.laws[e].estimate_from(re=re, pr=pr, **data.conditions), line, scale=line_scale) for e in laws
        ]
    if data.plan.is_local:
        summary += " Only the stations past the entrance are shown."
    with suppress(InputError):  # too few runs, as the fit's table says
        inside = (line >= x.min() / 1.05) & (line <= x.max() * 1.05)
        fitted = np.where(inside, _fitted(data, line, pr) * line_scale, np.nan)
        curves += [Curve("Fit", "pinned", line, fitted, style="thin")] * data.can_be_fitted
    curves += with_bars(data, x, data.nu * scale, dx, dy * scale)
    symbol = name.title()
    return Plot("nusselt", f"Nu against {symbol}", Axis(symbol, True), Axis(label, True), curves, summary)


def _prandtl_along(data: Measurements, x: Array, line: Array) -> tuple[Array, bool]:
    """The Pr at which to draw the laws, and whether the runs keep to it. In a rig, Pr drifts with the flow."""
    if len(x) > 1 and np.ptp(np.log(x)) > 0.01:
        intercept, slope = (each.value for each in fit.straight_line(np.log(x), np.log(data.pr)))
        if np.std(np.log(data.pr) - slope * np.log(x)) < fit.LEAST_SPREAD and abs(slope) < 0.5:
            return np.clip(np.exp(intercept + slope * np.log(line)), *NUMBERS["pr"][2:4]), True
    return np.full_like(line, np.median(data.pr)), bool(np.ptp(data.pr) == 0)


def _fitted(data: Measurements, x: Array, pr: Array) -> Array:
    with np.errstate(all="ignore"):
        if data.is_metal:
            metal = fit.fit_peclet_law(data.pe, data.nu)
            return metal.a.value + metal.b.value * x**metal.c.value
        law = data.fitted(data.conditions)
        return law.c.value * x**law.m.value * pr**law.n.value


def ratio(data: Measurements, laws: list[str]) -> Plot:
    """Each law's deviation from each run. A few per cent, and so the error bars, can be seen here."""
    predicted = {each.method.name: each for each in data.predictions(data.conditions)}
    first, *others = (predicted[name] for name in laws)
    symbol, x = ("Pe", data.pe) if data.is_metal else ("Re", data.re)
    ends = np.array([x.min() / 1.15, x.max() * 1.15])
    spread = data.runs.uncertainty["nu"][data.measured] if "nu" in data.runs.uncertainty else 0
    *bars, points = with_bars(
        data,
        x,
        100 * (first.nu / data.nu - 1),
        0,
        100 * first.nu * spread / data.nu**2,
        first.method.title,
        first.method.key,
    )
    curves = [
        Curve(_runs_label(data), "guide", ends, np.zeros(2), style="thin"),
        *bars,
        points._replace(valid=first.in_range),
    ]
    curves += [
        Curve(e.method.title, e.method.key, x, 100 * (e.nu / data.nu - 1), e.in_range, "crosses") for e in others
    ]
    summary = "Above zero, a law predicts more than was measured."
    summary += " The bars are the uncertainty of the measurement." * bool(bars)
    return Plot("ratio", "The laws against the runs", Axis(symbol, True), Axis("Deviation, %"), curves, summary)


def entrance(data: Measurements) -> Plot:
    """The stations over the solver's curve. Flows that differ each have a curve, with their points in its colour."""
    found, runs = data.runs.entrance, data.runs
    assert found
    x, spread = runs.values["x_over_d"], runs.uncertainty.get("factor", np.zeros_like(found.factor))
    drawn = np.unique(np.linspace(0, len(found.curves) - 1, _MOST_CURVES).round().astype(int))
    curves, others = [], np.ones(len(x), bool)
    for number, each in enumerate(found.curves[at] for at in drawn):
        own, flow = each.stations, f"Re = {figures(each.re, 2)}"
        line, points = (SOLVER.key, "measured") if len(drawn) == 1 else (f"family{number}",) * 2
        curves.append(Curve(f"Solver, {flow}", line, each.x_over_d, each.factor, each.in_range))
        label = f"{_runs_label(data)}, {flow}" if len(drawn) > 1 else ""
        curves += with_bars(data, x[own], found.factor[own], 0, spread[own], label, points)
        others &= ~own
    if others.any():
        curves.append(Curve("Stations of other flows", "guide", x[others], found.factor[others], style="points"))
    end = 1.05 * float(x.max())
    top = 1.15 * max(
        1.3, float(np.nanmax([found.factor + np.nan_to_num(spread), found.nu_solver / found.nu_developed]))
    )
    summary = "α is highest where the heating starts, as the thermal layer is still thin. α∞ is that of developed flow."
    y_axis = Axis("α/α∞", limits=(min(0.8, 0.95 * float(found.factor.min())), top))
    curves.insert(0, Curve("Developed flow", "guide", np.array([0, end]), np.ones(2), style="thin"))
    return Plot("entrance", "Local α along the tube", Axis("x/d", limits=(0, end)), y_axis, curves, summary)


def temperatures(data: Measurements, index: int) -> Plot:
    """Along the tube, for the run of the station at `index`."""
    values, given = data.runs.values, data.runs.given
    shared = [given[name] for name in ("t_in", "flow", "volume_flow", "velocity", "re") if name in given]
    shared += [values["heat_flux"]] * ("t_in" in given)
    own = np.flatnonzero(np.all([each == each[index] for each in shared], axis=0))
    own = own[np.argsort(values["x"][own])]
    x = values["x"][own]
    curves = [
        Curve("Wall, measured", "wall", x, values["t_wall"][own], style="joined"),
        Curve("Bulk" + ", by the heat balance" * ("t_in" in given), "bulk", x, values["t_bulk"][own], style="joined"),
    ]
    axes = Axis("x", quantity=units.LENGTH), Axis("Temperature", quantity=units.TEMPERATURE)
    summary = "The gap is q_w/α. Under a uniform flux it opens in the entrance, and the two then rise in parallel."
    return Plot("temperatures", "Temperatures along the tube", *axes, curves, summary)


def conductance(data: Measurements) -> Plot:
    runs = data.runs
    curves = with_bars(
        data, runs.values["flow"], runs.values["ua"], runs.uncertainty.get("flow", 0), runs.uncertainty.get("ua", 0)
    )
    axes = Axis("Flow in the tube", quantity=units.MASS_FLOW), Axis("UA", quantity=units.CAPACITY_RATE)
    return Plot(
        "conductance", "UA against the flow", *axes, curves, "UA rises with the flow while the tube's film limits it."
    )


def wilson(data: Measurements) -> Plot:
    runs, title = data.runs, "Wilson plot"
    y_axis = Axis("1/U", quantity=units.RESISTANCE)
    resistance = 1 / runs.values["u_overall"]
    spread = runs.uncertainty.get("u_overall", 0) * resistance**2
    if not (found := runs.wilson):
        speed = "velocity" if "velocity" in runs.values else "flow"
        curves = with_bars(data, runs.values[speed] ** -EXPONENT, resistance, 0, spread)
        return Plot("wilson", title, Axis(_wilson_label(speed)), y_axis, curves, "These runs allow no line.")
    x, chosen = found.x, found.chosen
    dx = EXPONENT * x * runs.uncertainty.get(found.speed, 0) / runs.values[found.speed]
    line = np.linspace(0, 1.05 * x.max(), 43)
    fitted = found.intercept.value + found.slope.value * line
    curves = [
        Curve("Fit", "pinned", line, fitted),
        *with_bars(data, x[chosen], resistance[chosen], dx[chosen], spread[chosen]),
        Curve("Runs at another steady flow", "guide", x[~chosen], resistance[~chosen], style="points"),
    ]
    top = 1.1 * float(max(fitted.max(), (resistance + spread).max()))
    summary = "The line meets the axis at A: the resistance of all but the film that is varied."
    axes = (
        Axis(_wilson_label(found.speed), limits=(0, float(line[-1]))),
        y_axis._replace(limits=(min(0, fitted[0]), top)),
    )
    return Plot("wilson", title, *axes, curves, summary)


def _wilson_label(speed: str) -> str:
    symbol, _ = SPEEDS[speed]
    return f"{symbol}⁻⁰·⁸, with {symbol} in {'m/s' if speed == 'velocity' else 'kg/s'}"


def balance(data: Measurements) -> Plot:
    name, axis = ("re", Axis("Re", True)) if data.has_re else ("flow", Axis("Flow in the tube", True, units.MASS_FLOW))
    _, firsts = np.unique(data.runs.rows, return_index=True)  # a run's stations share its balance
    x, imbalance = data.runs.values[name][firsts], 100 * data.runs.values["imbalance"][firsts]
    ends = np.array([x.min() / 1.15, x.max() * 1.15])
    spread = 100 * data.runs.uncertainty["imbalance"][firsts] if "imbalance" in data.runs.uncertainty else 0
    curves = [Curve("No loss", "guide", ends, np.zeros(2), style="thin"), *with_bars(data, x, imbalance, 0, spread)]
    summary = "Above zero, heat is lost to the room. Runs well to one side point to a loss, or to an instrument's bias."
    return Plot("balance", "Imbalance of the two heats", axis, Axis("Imbalance, %"), curves, summary)
