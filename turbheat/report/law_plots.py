"""What the views of developed pipe flow plot alike: the laws over the recommended one, on axes that hold still."""

from collections.abc import Collection
from typing import TYPE_CHECKING

import numpy as np

from turbheat.convection import evidence
from turbheat.convection.recommend import LAWS, developed, recommend
from turbheat.friction import RE_TURBULENT
from turbheat.report.comparison import Comparison
from turbheat.report.plots import Axis, Curve, Plot, current, curve, ratio_axis, sweep

if TYPE_CHECKING:
    from turbheat.files.rig.measurements import Measurements

RATIO_TITLE = "How far the laws for Nu disagree"
NEAR = 3  # reference points are drawn whose Pr is within this factor of the case's


def steady(low: float, high: float, *including: float) -> tuple[float, float]:
    """Limits for positive values that stay put, unless a value lies outside them."""
    below = [value / 1.5 for value in including if 0 < value < low]
    above = [value * 1.5 for value in including if value > high]
    return min([low, *below]), max([high, *above])


def ratio_plot(laws: Comparison, first: Collection[str], measurements: "Measurements | None") -> Plot:
    """The turbulent laws for this kind of fluid. Those that are not `first` wait in the legend."""
    re, pr = float(laws.stream.re), float(laws.stream.pr)
    sweep_re = sweep(RE_TURBULENT, 1e7, max(re, RE_TURBULENT), 30)
    best, scale = LAWS[str(recommend(1e5, pr, laws.wall))], 1 / developed(sweep_re, pr, laws.wall)
    limits = steady(3e3, 1e7, max(re, RE_TURBULENT))
    curves = [Curve(f"Recommended: {best.title}", best.key, sweep_re[[0, -1]], np.ones(2))]
    for name, law in LAWS.items():
        low, high = law.valid.get("pr", (0, np.inf))
        is_other = law is not best or (name == "lyon_integral" and laws.has_other_closures)
        if is_other and law.regime in ("turbulent", "metal") and low <= pr <= high:
            other = curve(laws.stream.solution.law_at(name, sweep_re, pr), sweep_re, scale=scale)
            if law is best:
                other = other._replace(label="The integral, with the profiles' closures", key="guide")
            curves.append(other._replace(style="thin", off=name not in first))
    if all(each.off for each in curves[1:]):  # as in a very viscous oil, which few laws cover
        curves = [each._replace(off=False) for each in curves]

    near = (np.abs(np.log(evidence.PR / pr)) < np.log(NEAR)) & (laws.wall == evidence.WALL)
    if near.any():
        at_re, at_pr = evidence.RE[near], evidence.PR[near]
        ratios = evidence.NU[near] / developed(at_re, at_pr, laws.wall)
        curves.append(Curve("Published, at a similar Pr", "guide", at_re, ratios, style="points"))
    if measurements and (placed := np.isfinite(measurements.re * measurements.pr)).any():
        at_re, at_pr = measurements.re[placed], measurements.pr[placed]
        ratios = measurements.nu[placed] / developed(at_re, at_pr, laws.wall)
        curves.append(Curve("Your measurements", "measured", at_re, ratios, style="diamonds"))
    summary = "The laws for turbulent flow at this Pr. At 1.1, a law gives a tenth more than is recommended."
    if near.any():
        summary += " Each point is compared at its own Pr."
    if re >= RE_TURBULENT:
        curves.append(current(re, 1.0, best.key))
    else:
        summary += " This case is too slow for any of them."
    return Plot(
        "ratio",
        RATIO_TITLE,
        Axis("Re", True, limits=limits),
        ratio_axis("Nu / recommended Nu", span=1.7),
        curves,
        summary,
    )
