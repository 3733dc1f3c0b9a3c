"""Which of a case's figures are on show, and how the reader has set them."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from turbheat.inputs.links import DRAWING
from turbheat.page.axes import framed
from turbheat.report.case import Case
from turbheat.report.plots import Plot

_HALL_WEIGHT = 2


class Figures(NamedTuple):
    drawing: str
    plots: list[Plot]
    more: list[dict[str, Any]]  # the folded plots, to choose from
    is_strained: bool  # whether an axis is held that no longer suits its data


def _switched(plot: Plot, labels: Collection[str]) -> Plot:
    """With the curves that the reader has turned on or off."""
    curves = [curve._replace(off=not curve.off) if curve.label in labels else curve for curve in plot.curves]
    return replace(plot, curves=curves)


def figures_of(
    case: Case,
    options: Mapping[str, list[str]],
    request: Mapping[str, Any],
    before: list[Plot],
    dressed: Callable[[Plot], Plot],
) -> Figures:
    """A link may name its figures. Otherwise they are the view's own, and those that the request has `opened`.

    Each plot is first `dressed`: given the curves of the pinned cases, and the reader's symbols.
    """
    named, folded, opened = options.get("hall", options.get("plots")), case.more_plots(), request.get("opened", [])
    if named is None:
        makers = {each.name: each.make for each in folded}
        plots = [*case.plots(), *(makers[name]() for name in opened if name in makers)]
        more = [{"name": each.name, "title": each.title, "open": each.name in opened} for each in folded]
    else:
        plots, more = [each.make() for each in folded if each.name in named], []
        if set(named) - {DRAWING, *(plot.name for plot in plots)}:
            plots = [*(plot for plot in case.plots() if plot.name in named), *plots]
    earlier, shown, is_strained = {plot.name: plot for plot in before}, [], False
    for plot in plots:
        chosen = _switched(dressed(plot), request.get("switched", {}).get(plot.name, ()))
        chosen, strained = framed(chosen, earlier.get(plot.name), request.get("axes", ""))
        shown.append(replace(chosen, weight=_HALL_WEIGHT) if "hall" in options else chosen)
        is_strained |= strained
    return Figures(case.drawing() if named is None or DRAWING in named else "", shown, more, is_strained)
