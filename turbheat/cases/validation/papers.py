"""The list of the papers' figures and printed numbers, each a link to the live case."""

import math
from functools import cache

from turbheat import eddy, entrance, pipe, plate
from turbheat.base.text import brief
from turbheat.report.results import CaseLink, Cell, Table, deviation
from turbheat.validation import Printed, printed_numbers

_DAVLETSHIN, _FARAKHOV, _FEINGOLD = (
    each.source.short for each in (pipe.davletshin, entrance.farakhov_laptev, eddy.feingold)
)
_FIGURES = {
    _DAVLETSHIN: (
        CaseLink("Figure 1: the resistance over the radius", {"re": 5e4, "pr": 1}, "pipe", "davletshin"),
        CaseLink("Figure 2: Nu against Re √Pr", {"re": 5e4, "pr": 1}, "pipe", "nusselt"),
    ),
    _FARAKHOV: (),
    _FEINGOLD: (
        CaseLink("Figure 1: an eddy in flight", {}, "metal", "drawing"),
        CaseLink("Figures 2 and 3: ψ, here for several Re", {"family": "re"}, "metal", "psi"),
        CaseLink("The same for several Pr", {"family": "pr"}, "metal", "psi"),
    ),
}


def _link(row: Printed) -> CaseLink:
    words = row.quantity if math.isnan(row.re) else f"{row.quantity}, at Re = {brief(row.re)}"
    if row.method is pipe.davletshin:
        return CaseLink(words, {"re": row.re, "pr": 1}, "pipe", "nusselt" if row.quantity == "Nu" else "cumulative")
    if row.method in (plate.farakhov_laptev, plate.handbook):
        return CaseLink(
            words, {"fluid": "none", "re": row.re, "pr": 1, "law": row.method.name, "re_transition": 1e4}, "plate"
        )
    if row.method is entrance.farakhov_laptev:
        return CaseLink(words, {"re": row.re, "pr": 1, "x": 1}, "entrance")
    return CaseLink(words, {"y_plus": row.printed}, "wall", "velocity")


@cache
def papers_table() -> Table:
    rows: list[list[Cell]] = []
    for paper, figures in _FIGURES.items():
        items: list[list[Cell]] = [[link, "", "", ""] for link in figures]
        items += [
            [_link(row), brief(row.printed), row.ours, deviation(row.ours, row.printed)]
            for row in printed_numbers()
            if paper == (_DAVLETSHIN if row.method is pipe.davletshin else _FARAKHOV)
        ]
        rows += [["" if index else paper, *cells] for index, cells in enumerate(items)]
    caption = (
        "Ours is an accurate evaluation of the paper's own equation, at Pr = 1; nothing is tuned to the printed value. "
        "Our copies of the papers have no pictures, so the figures are drawn from their equations and captions, and "
        "the cases of Feingold's are not known."
    )
    header = ["Paper", "Figure or number", "Printed", "Ours", "Difference"]
    return Table("printed", "The papers' figures and printed numbers", header, rows, caption, folded=False)
