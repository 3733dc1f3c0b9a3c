"""A plot's axes: their labels and limits, and how they hold still while a slider moves."""

from dataclasses import replace
from typing import Literal, TypeAlias

import numpy as np

from turbheat.base.arguments import Array
from turbheat.report.plots import Axis, Curve, Plot

Limits: TypeAlias = tuple[float, float]
# During a drag the axes are held. After it they are kept if the data still suit them. Else they follow the data.
Steadiness: TypeAlias = Literal["hold", "keep", ""]
_LEAST_FILLED = 0.4  # of an axis that is kept


def axis_label(axis: Axis, units: str) -> str:
    return f"{axis.label}, {unit}" if (unit := axis.quantity.unit(units)) else axis.label


def points(plot: Plot, curve: Curve, units: str) -> tuple[Array, Array, Array]:
    """x and y in the reader's units, and whether each point is in range."""
    x, y = plot.x.quantity.express(curve.x, units), plot.y.quantity.express(curve.y, units)
    x, y, valid = np.broadcast_arrays(np.atleast_1d(x), y, curve.valid)
    return x, y, valid


def _around(axis: Axis, values: list[Array], below: float, above: float) -> Limits:
    found = np.concatenate([[], *values])
    found = np.log(found[found > 0]) if axis.log else found
    low, high = (found.min(), found.max()) if found.size else (0.0, 1.0)
    if high - low < 1e-6 * max(abs(high), 1e-6):
        low, high = low - 1, high + 1
    start, end = low - below * (high - low), high + above * (high - low)
    if axis.log:
        return float(np.exp(start)), float(np.exp(end))
    return float(max(start, 0) if low >= 0 else start), float(end)


def limits(plot: Plot) -> tuple[Limits, Limits]:
    """Those of x and of y in SI: the axis's own, or else those of the data with margins."""
    if plot.x.limits and plot.y.limits:
        return plot.x.limits, plot.y.limits
    xs, ys = [], []
    for curve in plot.curves:
        if not curve.off:
            x, y, _ = points(plot, curve, "si")
            drawn = np.isfinite(x) & np.isfinite(y) & ((y > 0) if plot.y.log else True)
            xs.append(x[drawn])
            ys.append(y[drawn])
    margin = 0.015 if all(curve.style in ("line", "thin", "current") for curve in plot.curves) else 0.05
    return (
        plot.x.limits or _around(plot.x, xs, margin, margin),
        plot.y.limits or _around(plot.y, ys, 0.05, 0.12 if plot.zones else 0.06),
    )


def _suits(held: Limits, wanted: Limits, log: bool) -> bool:
    (low, high), (start, end) = np.sort(np.log([held, wanted]) if log else [held, wanted])
    slack = 0.01 * (high - low)  # less than the margins
    return bool(low - slack <= start and end <= high + slack and end - start >= _LEAST_FILLED * (high - low))


def framed(plot: Plot, before: Plot | None, steadiness: Steadiness) -> tuple[Plot, bool]:
    """The plot with limits on both axes, and whether any is held although it no longer suits the data."""
    axes, is_strained = [], False
    earlier = (before.x, before.y) if before and steadiness else (None, None)
    for axis, wanted, last in zip((plot.x, plot.y), limits(plot), earlier, strict=True):
        chosen = wanted
        if last and last.limits and (last.label, last.log) == (axis.label, axis.log):
            if _suits(last.limits, wanted, axis.log):
                chosen = last.limits
            elif steadiness == "hold":
                chosen, is_strained = last.limits, True
        axes.append(axis._replace(limits=chosen))
    return replace(plot, x=axes[0], y=axes[1]), is_strained
