"""Which of a case's figures are on show, and how the reader has set them."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from turbheat.inputs.links import DRAWING
from turbheat.page.axes import framed
from turbheat.report.case import Case
from turbheat.report.plots import Folded, Plot, made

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

    Each plot is first `dressed`: given the curves of the pinned cases, and the reader's symbols. One that the
    request calls `unseen`, as out of sight during a drag, stays as it was `before`.
    """
    named, folded, opened = options.get("hall", options.get("plots")), case.more_plots(), request.get("opened", [])
    wanted: list[Plot | Folded]
    if named is None:
        offered = {each.name: each for each in folded}
        wanted = [*case.first_plots(), *(offered[name] for name in opened if name in offered)]
        more = [{"name": each.name, "title": each.title, "open": each.name in opened} for each in folded]
    else:
        wanted, more = [each for each in folded if each.name in named], []
        if set(named) - {DRAWING, *(each.name for each in wanted)}:
            wanted = [*(each for each in case.first_plots() if each.name in named), *wanted]
    earlier, shown, is_strained = {plot.name: plot for plot in before}, [], False
    for each in wanted:
        if each.name in earlier and each.name in request.get("unseen", ()):
            shown.append(earlier[each.name])
            continue
        plot = _switched(dressed(made(each)), request.get("switched", {}).get(each.name, ()))
        plot, strained = framed(plot, earlier.get(each.name), request.get("axes", ""))
        shown.append(replace(plot, weight=_HALL_WEIGHT) if "hall" in options else plot)
        is_strained |= strained
    return Figures(case.drawing() if named is None or DRAWING in named else "", shown, more, is_strained)
