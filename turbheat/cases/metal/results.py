"""The results of the `metal` view, and the table that sets each ψ beside its Nu."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from turbheat import developed, eddy, pipe
from turbheat.base.arguments import Floats
from turbheat.base.text import brief
from turbheat.base.units import THICKNESS
from turbheat.developed import DevelopedSolution
from turbheat.report import trust
from turbheat.report.comparison import Comparison, with_companions
from turbheat.report.results import Cell, Result, Table, deviation
from turbheat.solvers.closures import DEFAULT_PRANDTL
from turbheat.solvers.lyon import lyon_nusselt
from turbheat.validation.methods import RANKED


class Model(NamedTuple):
    """A model of ψ, as the view names it."""

    prandtl: str  # the closure
    title: str
    key: str  # which fixes its colour
    psi: str  # the names of its results
    nu: str
    ranked: str  # the name under which the errors of its Nu are known


FITTED = Model(
    DEFAULT_PRANDTL, "Fitted to simulations", lyon_nusselt.key, "psi_fitted", "nu_integral_fitted", "lyon_integral"
)
FEINGOLD = Model("feingold", "Feingold", eddy.feingold.key, "psi", "nu_integral_psi", "feingold_integral")
OTHERS = (
    Model("kays", "Kays", "family3", "psi_kays", "nu_integral_kays", "kays_integral"),
    Model("aoki", "Aoki", "family2", "psi_aoki", "nu_integral_aoki", "aoki_integral"),
    Model("cheng_tak", "Cheng–Tak", pipe.cheng_tak.key, "psi_cheng_tak", "nu_integral_cheng_tak", "cheng_tak_integral"),
)
UNITY = Model("unity", "ψ = 1", "guide", "", "nu_integral_unity", "unity_integral")
MODELS = (FITTED, FEINGOLD, *OTHERS)


def results_of(laws: Comparison, y: Floats) -> list[Result]:
    stream, re, pr = laws.stream, laws.stream.re, laws.stream.pr
    psi, mean = eddy.feingold.estimate(re, pr, y), eddy.feingold_mean.estimate(re, pr)
    nu = {each: developed.nusselt_with_psi(re, pr, each.prandtl, laws.wall) for each in (*MODELS, UNITY)}
    with_mean = pipe.lyon.estimate(re, pr, mean.value).given(mean)
    fitted, place = developed.psi(re, pr, y), Result("y", "y", "Distance from the wall", y)
    results = [
        *laws.alpha(),
        Result("psi_fitted", "ψ", "Diffusivity ratio, fitted", fitted, basis=nu[FITTED], place="headline", digits=2),
        Result("psi", "ψ", "Diffusivity ratio, by theory", psi.value, basis=psi, place="headline", digits=2),
        Result("psi_mean", "ψ̄", "Feingold's, over the section", mean.value, basis=mean),
        *laws.results(),
        Result("nu_lyon_psi", "Nu", RANKED["feingold_lyon"].title, with_mean.value, basis=with_mean, place="table"),
        *(
            Result(each.nu, "Nu", f"The integral, with {_named(each)}", found.value, basis=found, place="table")
            for each, found in nu.items()
        ),
        *(
            Result(
                each.psi, "ψ", f"By {each.title}", developed.psi(re, pr, y, each.prandtl), basis=nu[each], place="table"
            )
            for each in OTHERS
        ),
        Result("prandtl_t", "Pr_t", "Turbulent Prandtl number, by Feingold", 1 / psi.value, basis=psi),
        Result("prandtl_t_mean", "Pr_t", "From his mean, 1/ψ̄", 1 / mean.value, basis=mean),
        Result("pe", "Pe", "Péclet number", re * pr, place="companion"),
        *stream.scaled(place, "wall_distance", "y", stream.size / 2, THICKNESS),
        *stream.results(),
    ]
    return with_companions([replace(e, title="Lyon, with ψ = 1") if e.name == "nu_lyon" else e for e in results])


def _named(model: Model) -> str:
    return {FITTED: "the fitted ψ", UNITY: UNITY.title}.get(model, f"{model.title}'s ψ")


def accuracies(flow: DevelopedSolution) -> dict[str, str]:
    """The error of Lyon's correlation with Feingold's mean, which is no law of its own."""
    return {"nu_lyon_psi": trust.in_brief(RANKED["feingold_lyon"].errors(), float(flow.pr))}


def psi_table(results: Mapping[str, Result], flow: DevelopedSolution) -> Table:
    unity = results[UNITY.nu].value
    rows: list[list[Cell]] = [
        [
            each.title,
            results[each.psi] if each.psi else "1",
            results[each.nu],
            deviation(results[each.nu].value, unity),
            trust.in_brief(RANKED[each.ranked].errors(), float(flow.pr)),
        ]
        for each in (*MODELS, UNITY)
    ]
    caption = (
        "Each ψ is put into Lyon's integral with the same eddy viscosity. The fitted one was fitted to most of the "
        f"points that it is judged by. The recommended Nu, {brief(float(flow.nu), 4)}, takes closures that were "
        "fitted to Nu alone."
    )
    header = ["Model", "ψ here", "Nu", "From Nu with ψ = 1", "Error in Nu against simulations"]
    return Table("psi", "Each ψ, and the Nu that it gives", header, rows, caption, 0)
