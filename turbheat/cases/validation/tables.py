"""The tables of the `validation` view."""

from itertools import zip_longest

import numpy as np

from turbheat.base.text import brief
from turbheat.cases.validation.plots import WALLS
from turbheat.convection.evidence import CALIBRATION, KIND, KINDS, Score
from turbheat.report.results import Cell, Table, percent
from turbheat.report.trust import error_size
from turbheat.solvers import published, reference
from turbheat.validation.nusselt import FRICTION, Validation

_KINDS = [kind for kind in KINDS if kind in KIND]
_OUTSIDE = "† outside the method's range, or at a wall condition that it is not meant for."


def _use(calibration: bool) -> str:
    return "Calibration" if calibration else "Validation"


def _entry(validation: Validation, name: str, score: Score, kind: str) -> str:
    """A method with its error. A fitted one has its caveat, and its error at the points that it never saw."""
    words = f"{validation.titles[name]}: {error_size(score.rms)}"
    if name in validation.fitted:
        unseen = dict(validation.ranking((kind == KIND) & ~CALIBRATION))[name]
        words += f" (fitted to {score.calibration} of its {score.count} points; {error_size(unseen.rms)} at the rest)"
    return words


def ranking(validation: Validation) -> Table:
    columns = [
        [
            f"{place}. {_entry(validation, *entry, kind)}"
            for place, entry in enumerate(validation.ranking(kind == KIND), 1)
        ]
        for kind in _KINDS
    ]
    rows = list(zip_longest(*columns, fillvalue=""))
    caption = (
        "The rms error in Nu, over the points that lie in each method's range and at a wall condition that it is "
        f"meant for. Liquid metals have Pr up to {KINDS['liquid metals']}, gases up to {KINDS['gases']}, and liquids "
        f"up to {KINDS['liquids']}; there are no points beyond."
    )
    header = [kind.capitalize() for kind in _KINDS]
    return Table("ranking", "All methods, the best first", header, rows, caption, folded=False)


def scores(validation: Validation) -> Table:
    rows: list[list[Cell]] = []
    for kind in _KINDS:
        unseen = dict(validation.ranking((kind == KIND) & ~CALIBRATION))
        for name, score in validation.ranking(kind == KIND):
            apart = f"{error_size(unseen[name].rms)} ({unseen[name].count})" if name in unseen else "—"
            errors = [percent(score.mean), error_size(score.rms), percent(score.worst), apart]
            rows.append([kind.capitalize(), validation.titles[name], str(score.count), *errors])
    header = ["Fluids", "Method", "Points", "Mean", "rms", "Largest", "rms of validation points (count)"]
    caption = "Only the last column is a fair test of the fitted closures, which were fitted to the other points."
    return Table("scores", "The ranking in detail", header, rows, caption)


def points(validation: Validation) -> Table:
    errors = validation.picked
    rows: list[list[Cell]] = [
        [
            *(point.source.short, brief(point.re), brief(point.pr), WALLS[point.wall], brief(point.nu)),
            *(_use(point.calibration), percent(error) + ("" if applies else " †")),
        ]
        for point, error, applies in zip(reference.HEAT, errors.relative, errors.applies, strict=True)
    ]
    header = ["Source", "Re", "Pr", "Uniform", "Nu", "Use", "Error"]
    caption = f"The error is that of {validation.titles[validation.name]}. {_OUTSIDE}"
    return Table("errors", "Every reference point for Nu", header, rows, caption)


def friction(validation: Validation) -> Table:
    errors = [
        (each.value / FRICTION - 1, np.broadcast_to(each.in_range, FRICTION.shape)) for each in validation.frictions
    ]
    rows: list[list[Cell]] = [
        [
            *(point.source.short, brief(point.re), brief(point.friction)),
            *(percent(error[index]) + ("" if inside[index] else " †") for error, inside in errors),
        ]
        for index, point in enumerate(reference.FRICTION)
    ]
    header = ["Source", "Re", "f", *(each.method.title for each in validation.frictions)]
    return Table(
        "friction",
        "Error in Darcy's f",
        header,
        rows,
        "The eddy viscosity was fitted to all of these points. † outside the law's range.",
    )


def sources() -> Table:
    cited = dict.fromkeys(
        each.source
        for group in (reference.HEAT, reference.FRICTION, published.VELOCITY, published.PRANDTL)
        for each in group
    )
    rows: list[list[Cell]] = [
        [each.short, ". ".join(filter(None, (each.title, each.venue))), each.doi, each.via or "the paper"]
        for each in cited
    ]
    return Table("simulations", "Who made the reference points", ["Authors", "Where", "DOI", "Known through"], rows)
