"""A user's own points over the curves of any plot, and each curve's deviation from them."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from turbheat.base.arguments import Array
from turbheat.base.text import figures
from turbheat.base.units import TEMPERATURE, TEMPERATURE_DIFFERENCE
from turbheat.report.error_bars import error_bars
from turbheat.report.plots import Axis, Curve, Plot
from turbheat.report.results import Cell, Table, percent

LABEL = "Your points"
_FEW = 25  # points, which are drawn large


class Gap(NamedTuple):
    """A curve against the points that lie within its span."""

    label: str
    errors: Array  # the curve over each point, less one; or the curve less the point
    outside: int  # how many of those points lie where the curve is dashed

    @property
    def caveat(self) -> str:
        return f" ({self.outside} outside its range)" if self.outside else ""


@dataclass(frozen=True)
class OwnPoints:
    """Points in SI and °C, for one plot of one view."""

    view: str
    plot: str
    axes: tuple[str, str]  # their labels, since a plot may keep its name and change what it shows
    x: Array
    y: Array
    error: Array  # of y; zero where there is none

    def suit(self, view: str, plot: Plot) -> bool:
        return (view, plot.name, (plot.x.label, plot.y.label)) == (self.view, self.plot, self.axes)

    def drawn_on(self, view: str, plot: Plot, units: str) -> Plot:
        """The plot with the points, and with the deviations in its caption. Any other plot is returned as it is."""
        if not self.suit(view, plot):
            return plot
        x, y, error = self._drawable(plot)
        points = Curve(LABEL, "own", x, y, style="diamonds" if len(x) <= _FEW else "points")
        bars = error_bars(x, y, 0, error, "Your error bars", "own")
        on_show = {curve.label for curve in plot.curves if not curve.off}
        gaps = [
            f"{gap.label} {self._text(plot, gap.errors.mean(), units)}{gap.caveat}"
            for gap in self.gaps(plot)
            if gap.label in on_show
        ]
        said = f"Mean deviation from your points: {'; '.join(gaps)}." if gaps else "No curve reaches your points."
        if lost := len(self.x) - len(x):
            said += f" {lost} of them cannot be shown on a logarithmic axis."
        axes = {"x": _widened(plot.x, x), "y": _widened(plot.y, y)}
        return replace(plot, curves=[*plot.curves, *bars, points], summary=f"{plot.summary} {said}", **axes)  # type: ignore[arg-type]

    def gaps(self, plot: Plot) -> list[Gap]:
        """For each curve that reaches some of the points, the closest first."""
        x, y, _ = self._drawable(plot)
        found: dict[str, Array] = {}
        dashed: dict[str, Array] = {}
        for curve in plot.curves:
            if curve.style in ("line", "thin", "joined") and curve.key != "guide":
                values = _values_at(plot, curve, x)  # a curve may come in pieces, under one label
                found[curve.label] = np.where(np.isnan(values), found.get(curve.label, np.nan), values)
                dashed[curve.label] = np.where(np.isnan(values), dashed.get(curve.label, False), _is_dashed(curve, x))
        errors = {label: each / y - 1 if self._is_relative(plot) else each - y for label, each in found.items()}
        gaps = [
            Gap(label, each[reached], int(dashed[label][reached].sum()))
            for label, each in errors.items()
            if (reached := np.isfinite(each)).any()
        ]
        return sorted(gaps, key=lambda gap: np.abs(gap.errors).mean())

    def table(self, plot: Plot, units: str) -> Table:
        rows: list[list[Cell]] = []
        for gap in self.gaps(plot):
            errors = gap.errors
            numbers = errors.mean(), np.abs(errors).mean(), errors[np.abs(errors).argmax()]
            mean, size, largest = (self._text(plot, each, units) for each in numbers)
            rows.append([gap.label, mean, size.lstrip("+"), largest, f"{len(errors)} of {len(self.x)}{gap.caveat}"])
        meaning = "over your point, less one" if self._is_relative(plot) else "less your point"
        caption = f"A deviation is the curve, as it is drawn, {meaning}. It is for the case on show."
        header = ["Curve", "Mean", "Mean size", "Largest", "Points"]
        return Table("points", "Deviation from your points", header, rows, caption, folded=False)

    def _drawable(self, plot: Plot) -> tuple[Array, Array, Array]:
        kept = ((self.x > 0) | (not plot.x.log)) & ((self.y > 0) | (not plot.y.log))
        return self.x[kept], self.y[kept], self.error[kept]

    def _is_relative(self, plot: Plot) -> bool:
        """A ratio means nothing for a temperature, or for what may be zero or change its sign."""
        changes_sign = any(np.any(np.less(curve.y, 0)) for curve in plot.curves) or np.any(self.y <= 0)
        return plot.y.log or not (plot.y.quantity is TEMPERATURE or changes_sign)

    def _text(self, plot: Plot, error: float, units: str) -> str:
        if self._is_relative(plot):
            return percent(error)
        quantity = TEMPERATURE_DIFFERENCE if plot.y.quantity is TEMPERATURE else plot.y.quantity
        number = figures(float(quantity.express(error, units)), 2)
        return f"{'+' * bool(error >= 0)}{number} {quantity.unit(units)}".strip()


def _values_at(plot: Plot, curve: Curve, x: Array) -> Array:
    """As the curve is drawn: straight between its points, on the plot's own scales. NaN where it is not."""
    xs, ys = (np.atleast_1d(each).astype(float) for each in np.broadcast_arrays(curve.x, curve.y))
    if xs[0] > xs[-1]:
        xs, ys = xs[::-1], ys[::-1]
    if len(xs) < 2 or np.any(np.diff(xs) < 0) or curve.key == "own" or np.any(xs[2:] == xs[:-2]):  # no function of x
        return np.full(len(x), np.nan)
    with np.errstate(all="ignore"):
        across, up = (np.log if axis.log else np.asarray for axis in (plot.x, plot.y))
        values = np.interp(across(x), across(xs), up(ys), np.nan, np.nan)
        return np.asarray(np.exp(values) if plot.y.log else values)


def _is_dashed(curve: Curve, x: Array) -> Array:
    """Whether the curve's nearest point to each x is outside its range."""
    xs, valid = (np.atleast_1d(each) for each in np.broadcast_arrays(curve.x, curve.valid))
    order = np.argsort(xs)
    return np.asarray(np.interp(x, xs[order], valid[order]) < 0.5)


def _widened(axis: Axis, values: Array) -> Axis:
    """Fixed limits make room for the points."""
    if not axis.limits or not values.size:
        return axis
    scale, back = (np.log, np.exp) if axis.log else (np.asarray, np.asarray)
    (low, high), (least, most) = scale(axis.limits), scale([values.min(), values.max()])
    margin = 0.03 * (max(high, most) - min(low, least))
    ends = least - margin if least < low else low, most + margin if most > high else high
    return axis._replace(limits=(float(back(ends[0])), float(back(ends[1]))))
