"""The plots of the `lab` view: the runs with their error bars, over the laws and the fit."""

from contextlib import suppress
from typing import Literal

import numpy as np

from turbheat.base import units
from turbheat.base.arguments import NUMBERS, Array
from turbheat.base.errors import InputError
from turbheat.base.text import brief, figures
from turbheat.convection.recommend import LAWS
from turbheat.files.rig import fit
from turbheat.files.rig.measurements import Measurements, predict_from_pe
from turbheat.files.rig.wilson import EXPONENT
from turbheat.report.plots import Axis, Curve, Plot, curve

_MOST_BARS = 300  # more would hide the points


def with_bars(data: Measurements, x: Array, y: Array, dx: Array | float, dy: Array | float) -> list[Curve]:
    """The points, over their error bars. The bars are one line with gaps."""
    points = Curve("Synthetic runs" if data.is_synthetic else "Your runs", "measured", x, y, style="points")
    if not np.any(np.nan_to_num(dy) > 0) or len(x) > _MOST_BARS:
        return [points]
    gap, left, low = np.full_like(x, np.nan), x - dx, y - dy
    # A logarithmic axis cannot show a bar that reaches zero.
    left, low = np.where((left > 0) | (x <= 0), left, x / 10), np.where((low > 0) | (y.min() <= 0), low, y / 10)
    xs = np.column_stack([x, x, x, left, x + dx, x]).ravel()
    ys = np.column_stack([low, y + dy, gap, y, y, gap]).ravel()
    return [Curve("Uncertainty", "measured", xs, ys, style="thin"), points]


def nusselt(data: Measurements, laws: list[str]) -> Plot:
    """Against Pe for a liquid metal, and otherwise against Re."""
    name, x = ("pe", data.pe) if data.is_metal else ("re", data.re)
    dx, dy = (data.runs.spreads[e][data.measured] if e in data.runs.spreads else 0.0 for e in (name, "nu"))
    line = np.geomspace(x.min() / 1.25, x.max() * 1.25, 40)
    curves, label, scale, summary = [], "Nu", np.ones_like(x), "No law is drawn, since the table has no Pr."
    pr, line_scale = np.ones_like(line), 1.0
    if not data.has_re:
        found = (predict_from_pe(LAWS[law], line, data.conditions) for law in laws)
        curves = [Curve(each.method.title, each.method.key, line, each.nu, each.in_range) for each in found]
        summary = "The laws that depend on Pe alone, since the table has no Re or Pr."
    elif data.has_pr:
        pr, follows = _prandtl_along(data, x, line)
        summary = f"The laws are drawn at the runs' Pr, from {brief(data.pr.min(), 3)} to {brief(data.pr.max(), 3)}."
        if not follows and not data.is_metal:
            label, scale, line_scale = "Nu/Pr⁰·⁴", data.pr**-0.4, pr[0] ** -0.4
        if not follows or data.pr.max() < 1.01 * data.pr.min():
            summary = f"The laws are drawn at {'' if follows else 'the median '}Pr = {brief(pr[0], 3)}."
        re = np.clip(line / pr if data.is_metal else line, *NUMBERS["re"][2:4])
        curves = [curve(LAWS[e].estimate_from(re=re, pr=pr, **data.conditions), line, scale=line_scale) for e in laws]
    with suppress(InputError):  # too few runs, as the fit's table says
        inside = (line >= x.min() / 1.05) & (line <= x.max() * 1.05)
        fitted = np.where(inside, _fitted(data, line, pr) * line_scale, np.nan)
        curves.append(Curve("Fit", "pinned", line, fitted, style="thin"))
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
            metal = fit.peclet_law(data.pe, data.nu)
            return metal.a.value + metal.b.value * x**metal.c.value
        law = data.fitted(data.conditions)
        return law.c.value * x**law.m.value * pr**law.n.value


def ratio(data: Measurements, laws: list[str]) -> Plot:
    """The runs and the other laws over the first law. A few per cent, and so the error bars, can be seen here."""
    predicted = {each.method.name: each for each in data.predictions(data.conditions)}
    reference, *others = (predicted[name] for name in laws)
    symbol, x = ("Pe", data.pe) if data.is_metal else ("Re", data.re)
    order, ends = np.argsort(x), np.array([x.min() / 1.15, x.max() * 1.15])
    curves = [Curve(reference.method.title, reference.method.key, ends, np.ones(2))]
    for method, nu, in_range in others:
        style: Literal["line", "crosses"] = "line" if len(x) > 1 and _pr_follows(data, x) else "crosses"
        curves.append(Curve(method.title, method.key, x[order], (nu / reference.nu)[order], in_range[order], style))
    spread = data.runs.spreads["nu"][data.measured] if "nu" in data.runs.spreads else 0
    curves += with_bars(data, x, data.nu / reference.nu, 0, spread / reference.nu)
    title = reference.method.title
    summary = f"Each Nu is divided by that of {title}, at the run's own {'Re and Pr' if data.has_re else 'Pe'}."
    return Plot("ratio", "The runs against the laws", Axis(symbol, True), Axis(f"Nu / {title}"), curves, summary)


def _pr_follows(data: Measurements, x: Array) -> bool:
    return not data.has_pr or _prandtl_along(data, x, x)[1]


def wilson(data: Measurements) -> Plot:
    runs, title = data.runs, "Wilson plot"
    y_axis = Axis("1/U", quantity=units.RESISTANCE)
    resistance = 1 / runs.values["u_overall"]
    spread = runs.spreads.get("u_overall", 0) * resistance**2
    if not (found := runs.wilson):
        curves = with_bars(data, runs.values["velocity"] ** -EXPONENT, resistance, 0, spread)
        return Plot("wilson", title, Axis("ū⁻⁰·⁸, with ū in m/s"), y_axis, curves, "These runs allow no line.")
    x, chosen = found.x, found.chosen
    dx = EXPONENT * x * runs.spreads.get(found.speed, 0) / runs.values[found.speed]
    line = np.linspace(0, 1.05 * x.max(), 43)
    fitted = found.intercept.value + found.slope.value * line
    curves = [
        Curve("Fit", "pinned", line, fitted),
        *with_bars(data, x[chosen], resistance[chosen], dx[chosen], spread[chosen]),
        Curve("Runs at another steady flow", "guide", x[~chosen], resistance[~chosen], style="points"),
    ]
    label = "ū⁻⁰·⁸, with ū in m/s" if found.side == "inner" else "ṁ⁻⁰·⁸, with ṁ in kg/s"
    top = 1.1 * float(max(fitted.max(), (resistance + spread).max()))
    summary = f"The line meets the axis at A = {figures(found.intercept.value)} m²·K/W: all but the varied film."
    axes = Axis(label, limits=(0, float(line[-1]))), y_axis._replace(limits=(min(0, fitted[0]), top))
    return Plot("wilson", title, *axes, curves, summary)


def balance(data: Measurements) -> Plot:
    re, imbalance = data.runs.values["re"], 100 * data.runs.values["imbalance"]
    ends = np.array([re.min() / 1.15, re.max() * 1.15])
    spread = 100 * data.runs.spreads.get("imbalance", 0)
    curves = [Curve("No loss", "guide", ends, np.zeros(2), style="thin"), *with_bars(data, re, imbalance, 0, spread)]
    summary = "Above zero, heat is lost to the room. Runs well to one side point to a loss, or to an instrument's bias."
    return Plot("balance", "Imbalance of the two heats", Axis("Re", True), Axis("Imbalance, %"), curves, summary)
