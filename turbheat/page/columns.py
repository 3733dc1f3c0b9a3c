"""A plot as the plain data that fill a figure: the columns of its four data sources, its labels and its scales."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from turbheat.base.arguments import Array
from turbheat.base.methods import colour
from turbheat.page.axes import Limits, axis_label, limits, points
from turbheat.report.plots import Plot

Columns = dict[str, list[Any]]
# The size, the opacity and the shape.
_MARKERS = {
    "points": (8, 0.6, "circle"),
    "diamonds": (14, 1, "diamond"),
    "crosses": (8, 1, "x"),
    "joined": (7, 1, "circle"),
    "current": (11, 1, "circle"),
}
_SUBSCRIPTS = str.maketrans("aehilmnorstux", "ₐₑₕᵢₗₘₙₒᵣₛₜᵤₓ")


class FigureData(NamedTuple):
    """All that differs between two figures. Until Bokeh's Python is there, the page draws them from this alone."""

    name: str
    logs: tuple[bool, bool]  # of x and y, as are the labels
    labels: tuple[str, str]
    sources: dict[str, Columns]


def _canvas_text(label: str) -> str:
    """Subscripts as far as Unicode has them."""
    return re.sub(r"_([aehilmnorstux]+)\b", lambda found: found[1].translate(_SUBSCRIPTS), label).replace("_", "")


def _table(names: str, rows: list[tuple[Any, ...]]) -> Columns:
    return {name: [row[index] for row in rows] for index, name in enumerate(names.split())}


def _stretches(x: Array, y: Array, valid: Array) -> Iterator[tuple[Array, Array, str]]:
    """The solid part and the dashed part of a curve. The dashed one reaches to the solid one's ends."""
    outside = ~valid
    outside[1:] |= ~valid[:-1]
    outside[:-1] |= ~valid[1:]
    for part, dash in ((valid, "solid"), (outside, "7 5")):
        if (indices := np.flatnonzero(part & np.isfinite(y))).size > 1:
            kept = slice(indices[0], indices[-1] + 1)
            yield x[kept].astype(float), np.where(part, y, np.nan)[kept], dash


def _zones(plot: Plot, units: str, x_limits: Limits, top: float) -> Columns:
    scale = np.log if plot.x.log else np.asarray
    left, right = scale(x_limits)
    rows, size = [], f"{12 * plot.weight**0.8:.0f}px"
    for index, (label, start, end) in enumerate(plot.zones):
        if end is not None:
            start = max(start, min(x_limits[0], end))  # so that its label stays in the frame
        position = (scale(start) - left) / (right - left)
        crowded = (
            end is not None and len(plot.zones) > 1 and scale(end) - scale(start) < 0.02 * len(label) * (right - left)
        )
        side = ("right", -5) if end is None and position > 0.55 else ("left", 5)
        fill = 0 if end is None else 0.05 if index % 2 else 0.14
        ends = (float(plot.x.quantity.express(x, units)) for x in (start, start if end is None else end))
        rows.append((*ends, top, fill, 0.9 * (end is None), "" if crowded else _canvas_text(label), size, *side))
    return _table("x0 x1 top fill stroke label size align offset", rows)


def columns(plot: Plot, units: str) -> dict[str, Columns]:
    lines, marks = [], []
    for curve in plot.curves:
        if curve.off:
            continue
        x, y, valid = points(plot, curve, units)
        drawn = np.isfinite(y) & ((y > 0) if plot.y.log else True)
        y, ink = np.where(drawn, y, np.nan), colour(curve.key)
        if curve.style in _MARKERS:
            size, opacity, shape = _MARKERS[curve.style]
            found = zip(x[drawn].tolist(), y[drawn].tolist(), valid[drawn].tolist(), strict=True)
            marks += [(*at, ink, size * plot.weight, opacity * inside, shape, curve.label) for *at, inside in found]
        if curve.style in ("line", "thin", "joined"):
            width = (2.5 if curve.style == "line" else 1.5) * plot.weight
            lines += [(*stretch, ink, width, curve.label) for stretch in _stretches(x, y, valid)]
    x_limits, y_limits = limits(plot)
    frame = {
        "x": [float(plot.x.quantity.express(limit, units)) for limit in x_limits],
        "y": [float(plot.y.quantity.express(limit, units)) for limit in y_limits],
    }
    return {
        "lines": _table("xs ys dash colour width label", lines),
        "marks": _table("x y colour size opacity shape label", marks),
        "zones": _zones(plot, units, x_limits, frame["y"][1]),
        "frame": frame,
    }


def figure_data(plot: Plot, units: str) -> FigureData:
    labels = _canvas_text(axis_label(plot.x, units)), _canvas_text(axis_label(plot.y, units))
    return FigureData(plot.name, (plot.x.log, plot.y.log), labels, columns(plot, units))
