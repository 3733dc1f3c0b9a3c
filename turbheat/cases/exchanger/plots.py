"""The two streams' temperatures and coefficients along the pipes."""

import numpy as np

from turbheat.base import units
from turbheat.base.arguments import Floats
from turbheat.report.case import Case
from turbheat.report.passage import distance_axis, thinned
from turbheat.report.plots import Axis, Curve, Plot


def _stream_curves(case: Case, inner: Floats, outer: Floats) -> list[Curve]:
    """A curve for each stream: the hot one is red, and the cold one blue."""
    keys = ("bulk", "wall") if case.values["outer_t_in"] >= case.values["t_in"] else ("wall", "bulk")
    x, inner, outer = (thinned(np.asarray(each)) for each in (case.solution.along.x, inner, outer))
    arrow, valid = "←" if case.values["arrangement"] == "counter" else "→", bool(case.results["u_overall"].in_range)
    return [Curve("Inner pipe →", keys[0], x, inner, valid), Curve(f"Annulus {arrow}", keys[1], x, outer, valid)]


def temperature_plot(case: Case) -> Plot:
    along = case.solution.along
    curves = _stream_curves(case, units.celsius(along.t_bulk), units.celsius(along.outer_t_bulk))
    summary = "The gap between the two streams drives the heat."
    if case.values["u_overall"] is None:
        wall = thinned(np.asarray(units.celsius(along.t_wall)))
        curves.append(Curve("Wall", "guide", curves[0].x, wall, curves[0].valid, "thin"))
        summary += " The wall lies nearer to the stream whose film resists less"
        has_peaks = case.values["model"] == "along" and case.values["entrance"] != "none"
        summary += ", and bends toward each at its inlet, where α is highest." if has_peaks else "."
    y = Axis("Temperature", quantity=units.TEMPERATURE)
    return Plot("temperature", "Temperatures along the pipes", distance_axis(case.value("length")), y, curves, summary)


def alpha_plot(case: Case) -> Plot:
    curves = _stream_curves(case, case.solution.along.alpha, case.solution.along.outer_alpha)
    y = Axis("α", quantity=units.COEFFICIENT, limits=(0, 2 * max(case.value("alpha"), case.value("outer_alpha"))))
    summary = "The lower curve limits U."
    if case.values["model"] == "hand":
        summary += " The textbook method takes one mean α for each stream."
    elif case.values["entrance"] != "none":
        summary += " Each α is highest at its own stream's inlet, where the thermal layer is thin."
    return Plot("alpha", "Coefficients along the pipes", distance_axis(case.value("length")), y, curves, summary)
