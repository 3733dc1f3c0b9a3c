"""The `validation` view: each method against published simulations and experiments."""

import math
from dataclasses import replace
from functools import partial

import numpy as np

from turbheat.base.units import FRACTION
from turbheat.cases.validation import plots, tables
from turbheat.cases.validation.lessons import EXAMPLES, LESSONS
from turbheat.cases.validation.solution import (
    FRICTION,
    FRICTION_LAWS,
    FRICTION_MEASURED,
    SOURCE,
    Validation,
    validate,
)
from turbheat.convection import evidence
from turbheat.convection.accuracy import RIVALS
from turbheat.convection.evidence import per_cent
from turbheat.convection.recommend import LAWS
from turbheat.inputs import shared
from turbheat.inputs.declared import Choice
from turbheat.report.case import Case
from turbheat.report.plots import Folded, Plot
from turbheat.report.results import Note, Result, Table, percent
from turbheat.solvers import reference, sources
from turbheat.solvers.closures import DEFAULT_PRANDTL, DEFAULT_VISCOSITY
from turbheat.solvers.lyon import CALIBRATION, lyon_nusselt


class ValidationCase(Case):
    name, title = "validation", "Validation"
    question = "How far can each method be trusted?"
    inputs = (
        Choice("method", "Method", {name: each.title for name, each in RIVALS.items()}, assumption=False),
        *(replace(each, assumption=False) for each in shared.FOLDED_CLOSURES),
    )
    methods = (*(law for name, law in LAWS.items() if name in RIVALS), *FRICTION_LAWS)
    plot_names = tuple(plots.TITLES)
    examples, lessons = EXAMPLES, LESSONS
    broadcasts = False

    solution: Validation

    def solve(self) -> Validation:
        return validate(self.values["method"], **shared.closures(self.values))

    def report(self) -> list[Result]:
        validation = self.solution
        score, unseen = validation.picked.score(), validation.picked.score(~evidence.CALIBRATION)
        assert score
        results = [
            Result("rms", "", f"rms error at {score.count} points", score.rms, FRACTION, place="headline"),
            Result("largest", "", "Largest error", abs(score.worst), FRACTION, place="headline"),
            Result("bias", "", "Mean error, + if too high", score.mean, FRACTION, place="headline"),
            Result(
                "largest_unseen",
                "",
                "Largest in validation",
                abs(unseen.worst) if unseen else math.nan,
                FRACTION,
                place="headline",
            ),
        ]
        for name, law in LAWS.items():
            if law.regime == "turbulent" and (own := validation.errors[name].score()):
                title = f"{validation.titles[name]}, largest error in its range"
                results.append(Result(f"error_{name}", "", title, abs(own.worst), FRACTION))
        return results

    def view_notes(self) -> list[Note]:
        first = (
            CALIBRATION
            if self.solution.is_fitted
            else "Only the points in the method's range, and at a wall condition that it is meant for, are counted."
        )
        return [
            Note(text)
            for text in (first, self._where_ours_loses(), self._where_the_papers_lose(), reference.PROVENANCE)
        ]

    def _where_ours_loses(self) -> str:
        ours = lyon_nusselt.name
        validation = validate(ours, DEFAULT_VISCOSITY, DEFAULT_PRANDTL)
        water = dict(validation.ranking(sources.DIPPREY_SABERSKY_1963.short == SOURCE))
        best = next(name for name in water if name != ours)
        princeton = [(each.value / FRICTION - 1)[FRICTION_MEASURED] for each in validation.frictions[:2]]
        own, colebrook = (errors[np.abs(errors).argmax()] for errors in princeton)
        return (
            f"Where our solver does worst: in measured water it errs by {per_cent(water[ours].rms)} rms, against "
            f"{per_cent(water[best].rms)} for {validation.titles[best]}. In the Princeton pipe its f errs by up to "
            f"{percent(own)}, against {percent(colebrook)} for Colebrook's, though it was fitted to those points."
        )

    def _where_the_papers_lose(self) -> str:
        found = (self.solution.errors[name].score() for name in ("davletshin", "feingold_integral", "farakhov_laptev"))
        davletshin, feingold, farakhov = (percent(score.worst) for score in found if score)
        return (
            f"Where the papers' models lose, at worst: Davletshin's by {davletshin}, at low Re; Feingold's ψ in Lyon's "
            f"integral by {feingold}; and Farakhov and Laptev's eq. 1 by {farakhov}, in liquids."
        )

    def tables(self) -> list[Table]:
        made = (tables.ranking, tables.scores, tables.points, tables.friction)
        return [*(make(self.solution) for make in made), tables.sources(), tables.printed()]

    def plots(self) -> list[Plot]:
        return [plots.picked_plot(self.solution, "reynolds", "Re"), plots.picked_plot(self.solution, "prandtl", "Pr")]

    def more_plots(self) -> list[Folded]:
        makers = {
            "unity": plots.unity_plot,
            "high_pr": plots.liquids_plot,
            "metals": plots.metals_plot,
            "friction": plots.friction_plot,
        }
        return [Folded(name, plots.TITLES[name], partial(make, self.solution)) for name, make in makers.items()]
