"""A case's plots as plain data, in SI and °C."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from turbheat.base.arguments import Array, Floats
from turbheat.base.methods import Estimate
from turbheat.base.units import NUMBER, Quantity


class Axis(NamedTuple):
    label: str
    log: bool = False
    quantity: Quantity = NUMBER
    limits: tuple[float, float] | None = None  # None: as the data need
    is_ratio: bool = False


class Curve(NamedTuple):
    label: str
    key: str  # what it shows, which fixes its colour: mostly a method's key
    x: Floats
    y: Floats
    valid: Array | bool = True  # drawn dashed where false
    style: Literal["line", "thin", "points", "diamonds", "crosses", "joined", "current"] = "line"
    off: bool = False  # whether it waits until the reader turns it on in the legend


class Zone(NamedTuple):
    """A labelled stretch of the x axis, or a labelled line if it has no `end`."""

    label: str
    start: float
    end: float | None = None


@dataclass(frozen=True)
class Plot:
    name: str
    title: str
    x: Axis
    y: Axis
    curves: Sequence[Curve]
    summary: str
    zones: Sequence[Zone] = ()
    weight: float = 1  # of its lines and marks; the page raises it for a lecture hall


class Folded(NamedTuple):
    """A plot that is offered by its title, and made only when it is wanted."""

    name: str
    title: str
    make: Callable[[], Plot]


def made(plot: Plot | Folded) -> Plot:
    return plot.make() if isinstance(plot, Folded) else plot


def curve(estimate: Estimate, x: Floats, label: str = "", scale: Floats = 1) -> Curve:
    """A method's values over a sweep, dashed outside its range."""
    return Curve(label or estimate.method.title, estimate.method.key, x, estimate.value * scale, estimate.in_range)


def ratio_axis(label: str, span: float = 2) -> Axis:
    """For curves that are divided by a reference. Half and double lie equally far from 1."""
    return Axis(label, log=True, limits=(1 / span, span), is_ratio=True)


def current(x: Floats, y: Floats, key: str) -> Curve:
    """The mark of the case on a sweep."""
    return Curve("This case", key, x, y, style="current")


def sweep(low: float, high: float, including: float, points: int = 60) -> Array:
    """Logarithmic steps over a usual range, widened if the case lies outside it."""
    return np.geomspace(min(low, including), max(high, including), points)
