"""The plots of the `metal` view. Published points stand only beside curves for their own Re and Pr."""

from collections.abc import Mapping
from functools import cache, lru_cache
from typing import TYPE_CHECKING

import numpy as np

from turbheat import developed, eddy, pipe
from turbheat.base.arguments import Array, Wall
from turbheat.base.text import brief
from turbheat.cases.metal.results import FEINGOLD, FITTED, MODELS, UNITY, Model
from turbheat.convection import evidence
from turbheat.convection.recommend import LAWS, METAL_PR
from turbheat.developed import DevelopedSolution
from turbheat.report import published as wording
from turbheat.report.law_plots import steady
from turbheat.report.plots import Axis, Curve, Plot, current, curve, sweep
from turbheat.report.results import Result
from turbheat.solvers import published

if TYPE_CHECKING:
    from turbheat.files.rig.measurements import Measurements

COMPARED = ("lyon_integral", "lyon", "notter_sleicher", "skupinski", "seban_shimazaki")
TITLES = {
    "psi": "How well eddies carry heat",
    "integral": "What each ψ does to Nu",
    "simulated": "The two simulated flows",
    "nusselt": "Nusselt number",
    "mean": "Feingold's mean ψ",
}
_FAMILIES = {"re": (1e4, 1e5, 1e6, 1e7), "pr": (0.004, 0.01, 0.03, 0.1)}
_DISTANCE = Axis("Distance from the wall, y/r₀", limits=(0, 1))
_PSI = "ψ = 1/Pr_t"


def _distances(including: float = 1) -> Array:
    return np.append(np.geomspace(min(0.004, including), 0.2, 20), np.linspace(0.25, 1, 16))


def _styled(model: Model, line: Curve) -> Curve:
    return line._replace(label=model.title, key=model.key, style="line" if model in (FITTED, FEINGOLD) else "thin")


def psi_plot(flow: DevelopedSolution, results: Mapping[str, Result], here: float, family: str) -> Plot:
    re, pr, y = float(flow.re), float(flow.pr), _distances(here)
    curves = [
        _styled(each, Curve("", "", y, developed.psi(re, pr, y, each.prandtl), results[each.psi].in_range))
        for each in (MODELS if family == "none" else (FITTED, FEINGOLD))
    ]
    summary = "Below 1, eddies carry heat less well than momentum."
    if family != "none":
        curves += _family({"re": re, "pr": pr}, family, y)
        summary = "Curves of the kind in Feingold's figures 2 and 3, whose own cases are not known to us."
    elif points := published.near(published.PRANDTL, re, pr):
        curves.append(Curve(wording.label(points), "guide", points.y, 1 / points.prandtl_t, style="points"))
        summary += f" {wording.credit(points)}"
    else:
        summary += f" {wording.none_here(published.PRANDTL)}"
    marked = FITTED if family == "none" else FEINGOLD
    value = float(results[marked.psi].value)
    curves.append(current(here, value, marked.key))
    return Plot("psi", TITLES["psi"], _DISTANCE, Axis(_PSI, limits=(0, steady(0, 1.5, value)[1])), curves, summary)


def _family(case: dict[str, float], name: str, y: Array) -> list[Curve]:
    """Feingold's ψ at other values of Re or Pr, but for one that would hide under the case's own curve."""
    return [
        curve(eddy.feingold.estimate_from(**case | {name: value}, y=y), y)._replace(
            label=f"Feingold, {name.title()} = {brief(value)}", key=f"family{index}", style="thin"
        )
        for index, value in enumerate(_FAMILIES[name])
        if abs(value / case[name] - 1) > 0.05
    ]


@cache
def simulated_plot() -> Plot:
    """Both simulations, each with the two main models at its own Re and Pr."""
    y, curves = _distances(), []
    for points, keys in zip(published.PRANDTL, ((FITTED.key, FEINGOLD.key), ("family1", "family3")), strict=True):
        at = f"Re = {wording.reynolds(points)}"
        curves += [
            Curve(wording.label(points), keys[0], points.y, 1 / points.prandtl_t, style="points"),
            Curve(f"Fitted, {at}", keys[0], y, developed.psi(points.re, points.pr, y)),
            Curve(f"Feingold, {at}", keys[1], y, eddy.feingold.formula(points.re, points.pr, y), style="thin"),
        ]
    summary = (
        f"Plane channels at Pr = {published.PRANDTL[0].pr}, by Kawamura et al., whatever your inputs. Our constants "
        "were fitted to the slower one. Feingold's ψ cannot fall below 2/3, so it misses both."
    )
    return Plot("simulated", TITLES["simulated"], _DISTANCE, Axis(_PSI, limits=(0, 1.5)), curves, summary)


def _against_pe(flow: DevelopedSolution) -> tuple[Array, float, float, Axis]:
    """A sweep of Re, the case's Pr and Pe, and the axis."""
    re, pr = float(flow.re), float(flow.pr)
    return sweep(4e3, 1e7, re, 22), pr, re * pr, Axis("Pe = Re Pr", True, limits=steady(10, 1e5, re * pr))


def _simulated_nu(flow: DevelopedSolution) -> tuple[Array, str]:
    """Which reference points are for this Pr and wall, and a sentence on them."""
    at_wall = flow.wall == evidence.WALL
    here = at_wall & (np.abs(flow.pr / evidence.PR - 1) <= published.NEAR)
    if here.any():
        return here, "The points are published for this Pr and wall."
    *most, last = map(brief, sorted(set(evidence.PR[at_wall & (evidence.PR <= METAL_PR)].tolist())))
    return here, f"Nu was not simulated at this Pr, but it was at {', '.join(most)} and {last}."


@lru_cache(maxsize=4)  # while Re or y is dragged, the curves stay as they are
def _effects(slowest: float, fastest: float, pr: float, wall: Wall) -> tuple[Curve, ...]:
    re = np.geomspace(slowest, fastest, 22)
    scale = 1 / developed.nusselt_with_psi(re, pr, UNITY.prandtl, wall).value
    return tuple(
        _styled(each, curve(developed.nusselt_with_psi(re, pr, each.prandtl, wall), re * pr, scale=scale))
        for each in MODELS
    )


def integral_plot(flow: DevelopedSolution, results: Mapping[str, Result]) -> Plot:
    (re, pr, pe, x_axis), (simulated, on_points) = _against_pe(flow), _simulated_nu(flow)
    curves = list(_effects(float(re[0]), float(re[-1]), pr, flow.wall))
    if simulated.any():
        at_re, at_pr = evidence.RE[simulated], evidence.PR[simulated]
        unity = developed.nusselt_with_psi(at_re, at_pr, UNITY.prandtl, flow.wall).value
        curves.append(Curve("Simulated", "guide", at_re * at_pr, evidence.NU[simulated] / unity, style="points"))
    ratio = float(results[FITTED.nu].value / results[UNITY.nu].value)
    summary = f"A lower ψ lowers Nu. At low Pe conduction carries the heat, so ψ matters less. {on_points}"
    y_axis = Axis("Nu over Nu with ψ = 1", limits=steady(0.5, 1.1, ratio))
    return Plot("integral", TITLES["integral"], x_axis, y_axis, [*curves, current(pe, ratio, FITTED.key)], summary)


def nusselt_plot(flow: DevelopedSolution, measurements: "Measurements | None") -> Plot:
    (re, pr, pe, x_axis), (simulated, on_points) = _against_pe(flow), _simulated_nu(flow)
    mean = eddy.feingold_mean.estimate(re, pr)
    others = [
        curve(flow.law_at("lyon", re, pr), re * pr, "Lyon, ψ = 1"),
        curve(pipe.lyon.estimate(re, pr, mean.value), re * pr, "Lyon, Feingold's ψ̄")._replace(key=FEINGOLD.key),
        curve(flow.law_at("skupinski" if flow.wall == "flux" else "seban_shimazaki", re, pr), re * pr),
        curve(flow.law_at("notter_sleicher", re, pr), re * pr)._replace(off=True),
    ]
    curves = [curve(flow.law_at("lyon_integral", re, pr), re * pr), *(each._replace(style="thin") for each in others)]
    if simulated.any():
        at_pe = (evidence.RE * evidence.PR)[simulated]
        curves.append(Curve("Simulated", "guide", at_pe, evidence.NU[simulated], style="points"))
    if measurements:
        curves.append(measurements.points(measurements.pe))
    curves.append(current(pe, flow.nu, LAWS[str(flow.method)].key))
    summary = f"At low Pe, conduction sets a floor under Nu. {on_points}"
    y_axis = Axis("Nu", True, limits=steady(3, 300, float(flow.nu)))
    return Plot("nusselt", TITLES["nusselt"], x_axis, y_axis, curves, summary)


def mean_plot(flow: DevelopedSolution, marked: Result) -> Plot:
    (re, pr, pe, x_axis), mean = _against_pe(flow), float(marked.value)
    curves = [curve(eddy.feingold_mean.estimate(re, pr), re * pr), current(pe, mean, FEINGOLD.key)]
    summary = "His mean over the section rises toward 1 as the eddies grow too large and quick to leak."
    return Plot("mean", TITLES["mean"], x_axis, Axis("ψ̄", limits=steady(0.6, 1.2, mean)), curves, summary)
