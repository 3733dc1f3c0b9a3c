"""The plots of the `metal` view."""

from typing import TYPE_CHECKING

import numpy as np

from turbheat import eddy, pipe
from turbheat.base.arguments import Array
from turbheat.base.text import brief, figures
from turbheat.cases.metal.solution import MetalSolution, fitted_psi, integral
from turbheat.convection import evidence
from turbheat.convection.recommend import LAWS, METAL_PR
from turbheat.report.law_plots import steady
from turbheat.report.plots import Axis, Curve, Plot, current, curve, sweep
from turbheat.report.results import deviation
from turbheat.solvers import published
from turbheat.solvers.lyon import lyon_nusselt

if TYPE_CHECKING:
    from turbheat.files.rig.measurements import Measurements

COMPARED = ("lyon_integral", "lyon", "notter_sleicher", "skupinski", "seban_shimazaki")
INTEGRAL_TITLE, MEAN_TITLE = "What ψ does in Lyon's integral", "Feingold's mean ψ"
_FAMILIES = {"re": (1e4, 1e5, 1e6, 1e7), "pr": (0.004, 0.01, 0.03, 0.1), "none": ()}
_FEINGOLD = eddy.feingold.key


def psi_plot(solution: MetalSolution, family: str) -> Plot:
    re, pr, here = float(solution.stream.re), float(solution.stream.pr), float(solution.y)
    case, y = {"re": re, "pr": pr}, np.geomspace(min(0.004, here), 1, 50)
    curves = []
    for index, value in enumerate(_FAMILIES[family]):
        if abs(value / case[family] - 1) > 0.05:  # a nearer one would hide under the case's own curve
            member = curve(eddy.feingold.estimate_from(**case | {family: value}, y=y), y)
            label = f"Feingold, {family.title()} = {brief(value)}"
            curves.append(member._replace(label=label, key=f"family{index}", style="thin"))
    channel = published.PRANDTL[0]
    simulated = f"Simulated, Re ≈ {channel.re}, Pr = {channel.pr}"
    curves += [
        curve(eddy.feingold.estimate(re, pr, y), y),
        Curve("Fitted closure", lyon_nusselt.key, y, fitted_psi(re, pr, y), lyon_nusselt.holds(case)),
        Curve(simulated, "guide", channel.y, 1 / channel.prandtl_t, style="points"),
        current(here, solution.psi.value, _FEINGOLD),
    ]
    summary = (
        f"At y/r₀ = {brief(here, 4)}, ψ is {figures(float(solution.psi.value))} by Feingold and "
        f"{figures(float(solution.psi_fitted))} by the closure fitted to simulations. Feingold's never falls below "
        "2/3, well above the points."
    )
    top = steady(0, 1.5, float(solution.psi.value))[1]
    x_axis, y_axis = Axis("Distance from the wall, y/r₀", limits=(0, 1)), Axis("ψ = 1/Pr_t", limits=(0, top))
    return Plot("psi", "How well eddies carry heat", x_axis, y_axis, curves, summary)


def _against_pe(solution: MetalSolution) -> tuple[Array, float, float, Axis]:
    """A sweep of Re, the case's Pr and Pe, and the axis."""
    re, pr = float(solution.stream.re), float(solution.stream.pr)
    return sweep(4e3, 1e7, re, 22), pr, re * pr, Axis("Pe = Re Pr", True, limits=steady(10, 1e5, re * pr))


def nusselt_plot(solution: MetalSolution, measurements: "Measurements | None") -> Plot:
    laws, (re, pr, pe, x_axis) = solution.laws, _against_pe(solution)
    mean = eddy.feingold_mean.estimate(re, pr)
    rivals = [
        curve(laws.at("lyon", re, pr), re * pr, "Lyon, ψ = 1"),
        curve(pipe.lyon.estimate(re, pr, mean.value), re * pr, "Lyon, Feingold's ψ̄")._replace(key=_FEINGOLD),
        curve(laws.at("skupinski" if laws.wall == "flux" else "seban_shimazaki", re, pr), re * pr),
        curve(laws.at("notter_sleicher", re, pr), re * pr)._replace(off=True),
    ]
    simulated = (evidence.PR <= METAL_PR) & (laws.wall == evidence.WALL)
    simulated_pe = (evidence.RE * evidence.PR)[simulated]
    curves = [
        curve(laws.at("lyon_integral", re, pr), re * pr),
        *(each._replace(style="thin") for each in rivals),
        Curve("Simulated by Pirozzoli and Wei", "guide", simulated_pe, evidence.NU[simulated], style="points"),
    ]
    if measurements:
        curves.append(measurements.points(measurements.pe))
    curves.append(current(pe, laws.nu, LAWS[str(laws.method)].key))
    summary = (
        f"The curves are for Pr = {brief(pr, 4)}. The points are for this wall condition, and Pr "
        f"from {brief(evidence.PR[simulated].min())} to {brief(evidence.PR[simulated].max())}."
    )
    return Plot(
        "nusselt", "Nusselt number", x_axis, Axis("Nu", True, limits=steady(3, 300, float(laws.nu))), curves, summary
    )


def integral_plot(solution: MetalSolution) -> Plot:
    flow, wall, (re, pr, pe, x_axis) = solution.stream, solution.laws.wall, _against_pe(solution)
    scale = 1 / integral(re, pr, "unity", wall).value
    feingold = integral(re, pr, "feingold", wall).given(eddy.feingold_mean.estimate(re, pr))
    unity, with_psi = (float(integral(flow.re, pr, name, wall).value) for name in ("unity", "feingold"))
    curves = [
        curve(feingold, re * pr, "Feingold's ψ(Y)", scale)._replace(key=_FEINGOLD),
        curve(solution.laws.at("lyon_integral", re, pr), re * pr, "Fitted closure", scale),
        current(pe, with_psi / unity, _FEINGOLD),
    ]
    fitted = solution.laws.estimates["lyon_integral"].value
    summary = (
        f"With ψ = 1, Nu would be {figures(unity)}. Feingold's ψ(Y) changes it by {deviation(with_psi, unity)}, and "
        f"the fitted closure by {deviation(fitted, unity)}."
    )
    y_axis = Axis("Nu over Nu with ψ = 1", limits=steady(0.6, 1.2, with_psi / unity))
    return Plot("integral", INTEGRAL_TITLE, x_axis, y_axis, curves, summary)


def mean_plot(solution: MetalSolution) -> Plot:
    (re, pr, pe, x_axis), mean = _against_pe(solution), float(solution.psi_mean.value)
    curves = [curve(eddy.feingold_mean.estimate(re, pr), re * pr), current(pe, mean, _FEINGOLD)]
    summary = f"His mean over the section is {figures(mean)}, so Pr_t is {figures(1 / mean)}."
    return Plot("mean", MEAN_TITLE, x_axis, Axis("ψ̄", limits=steady(0.6, 1.2, mean)), curves, summary)
