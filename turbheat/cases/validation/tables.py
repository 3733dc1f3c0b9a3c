"""The tables of the `validation` view."""

from itertools import zip_longest

import numpy as np

from turbheat.base.text import brief
from turbheat.cases.validation.printed import printed_numbers
from turbheat.cases.validation.solution import FRICTION, WALLS, Validation
from turbheat.convection.evidence import CALIBRATION, KIND, KINDS, per_cent
from turbheat.report.results import Cell, Table, deviation, percent
from turbheat.solvers import reference

_KINDS = [kind for kind in KINDS if kind in KIND]
_OUTSIDE = "† outside the method's range, or at a wall condition that it is not meant for."


def _use(calibration: bool) -> str:
    return "Calibration" if calibration else "Validation"


def ranking(validation: Validation) -> Table:
    columns = [
        [f"{validation.titles[name]}: {per_cent(score.rms)}" for name, score in validation.ranking(kind == KIND)]
        for kind in _KINDS
    ]
    rows = [[str(place), *cells] for place, cells in enumerate(zip_longest(*columns, fillvalue=""), 1)]
    caption = (
        "The rms error in Nu, over the points that lie in each method's range and at a wall condition that it is "
        f"meant for. Liquid metals have Pr up to {KINDS['liquid metals']}, gases up to {KINDS['gases']}, and liquids "
        f"up to {KINDS['liquids']}; there are no points beyond."
    )
    header = ["Rank", *(kind.capitalize() for kind in _KINDS)]
    return Table("ranking", "All methods, the best first", header, rows, caption, folded=False)


def scores(validation: Validation) -> Table:
    rows: list[list[Cell]] = []
    for kind in _KINDS:
        unseen = dict(validation.ranking((kind == KIND) & ~CALIBRATION))
        for name, score in validation.ranking(kind == KIND):
            apart = f"{per_cent(unseen[name].rms)} ({unseen[name].count})" if name in unseen else "—"
            errors = [percent(score.mean), per_cent(score.rms), percent(score.worst), apart]
            rows.append([kind.capitalize(), validation.titles[name], str(score.count), *errors])
    header = ["Fluids", "Method", "Points", "Mean", "rms", "Largest", "rms of validation points (count)"]
    caption = "Only the last column is a fair test of the default closures, which were fitted to the other points."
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
    return Table("friction", "Error in Darcy's f", header, rows, "† outside the law's range.")


def sources() -> Table:
    cited = dict.fromkeys([point.source for point in reference.HEAT] + [point.source for point in reference.FRICTION])
    rows: list[list[Cell]] = [
        [each.short, ". ".join(filter(None, (each.title, each.venue))), each.doi] for each in cited
    ]
    return Table("simulations", "Who made the reference points", ["Authors", "Where", "DOI"], rows)


def printed() -> Table:
    rows: list[list[Cell]] = [
        [row.paper, row.subject, brief(row.printed), row.ours, deviation(row.ours, row.printed)]
        for row in printed_numbers()
    ]
    caption = (
        "Ours is an accurate evaluation of the paper's own equation, at Pr = 1; nothing is tuned to the printed value. "
        "Feingold, Gupta and Gupta give figures only."
    )
    header = ["Paper", "Quantity", "Printed", "Ours", "Difference"]
    return Table("printed", "The papers' printed numbers beside ours", header, rows, caption)
