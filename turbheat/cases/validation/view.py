"""The `validation` view: each method against published simulations and experiments."""

import math
from dataclasses import replace
from functools import lru_cache, partial

from turbheat.base.units import FRACTION
from turbheat.cases.validation import checks, notes, plots, tables
from turbheat.cases.validation.lessons import EXAMPLES, LESSONS
from turbheat.cases.validation.papers import papers_table
from turbheat.convection import evidence
from turbheat.convection.recommend import LAWS
from turbheat.inputs import shared
from turbheat.inputs.declared import Choice
from turbheat.report.case import Case
from turbheat.report.plots import Folded, Plot
from turbheat.report.results import Note, Result, Table
from turbheat.validation import Validation, validate
from turbheat.validation.methods import RANKED
from turbheat.validation.nusselt import FRICTION_LAWS


@lru_cache(maxsize=8)
def _tables(found: Validation) -> tuple[Table, ...]:
    first = (tables.ranking(found), checks.summary_table(found), papers_table())
    details = (tables.scores, tables.points, tables.friction, checks.detail_table)
    return (*first, *(make(found) for make in details), tables.sources())


class ValidationCase(Case):
    name, title = "validation", "Validation"
    question = "How far can each method be trusted?"
    inputs = (
        Choice("method", "Method", {name: each.title for name, each in RANKED.items()}, assumption=False),
        *(replace(each, assumption=False) for each in shared.FOLDED_CLOSURES),
    )
    methods = (*(law for name, law in LAWS.items() if name in RANKED), *FRICTION_LAWS)
    plot_names = (*plots.TITLES, *checks.FIGURES)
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
            Result("rms", "", "Typical error in Nu", score.rms, FRACTION, place="headline"),
            Result("largest", "", "Largest error", abs(score.worst), FRACTION, place="headline"),
            Result("bias", "", "Mean error, + if too high", score.mean, FRACTION),
            Result(
                "largest_unseen",
                "",
                "Largest at unfitted points",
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

    def meaning(self) -> str:
        return notes.meaning(self.solution)

    def view_notes(self) -> list[Note]:
        return notes.notes_of(self.solution)

    def tables(self) -> list[Table]:
        return list(_tables(self.solution))

    def first_plots(self) -> list[Plot | Folded]:
        return [plots.picked_plot(self.solution, "reynolds", "Re"), plots.picked_plot(self.solution, "prandtl", "Pr")]

    def more_plots(self) -> list[Folded]:
        makers = {
            "unity": plots.unity_plot,
            "high_pr": plots.liquids_plot,
            "metals": plots.metals_plot,
            "friction": plots.friction_plot,
        }
        return [
            *(Folded(name, plots.TITLES[name], partial(make, self.solution)) for name, make in makers.items()),
            *(
                Folded(name, each.title, partial(checks.error_plot, self.solution, name))
                for name, each in checks.FIGURES.items()
            ),
        ]
