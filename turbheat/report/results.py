"""A case's results, messages and tables as plain data, in SI and °C."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from turbheat.base.arguments import Array, Floats
from turbheat.base.methods import Basis
from turbheat.base.text import figures
from turbheat.base.units import FRACTION, NUMBER, Quantity


@dataclass(frozen=True)
class Result:
    name: str
    symbol: str
    title: str
    value: Floats  # NaN where it means nothing
    quantity: Quantity = NUMBER
    basis: Basis | None = None  # the method whose range it shares
    # A companion stands small beside the headlines, as Re and Pr do beside α.
    place: Literal["headline", "companion", "detail", "table"] = "detail"

    @property
    def in_range(self) -> Array:
        return np.isfinite(self.value) & (self.basis.in_range if self.basis else True)

    @property
    def reason(self) -> str:
        return self.basis.reason if self.basis else ""

    def shown(self, units: str) -> tuple[str, str]:
        """The number and the unit, as a reader gets them."""
        if self.quantity is FRACTION:
            return figures(100 * float(self.value)), "%"
        unit = self.quantity.fitting(float(self.value), units)
        return figures(float(self.quantity.reading(self.value, unit))), unit


class Note(NamedTuple):
    text: str
    warning: bool = False
    lists_defaults: bool = False


class Caution(NamedTuple):
    """A warning as data, so that many cases can be checked at once. `say` takes one case's `numbers`."""

    holds: Array | np.bool_ | bool
    say: Callable[..., str]
    numbers: tuple[Floats, ...] = ()


Cell: TypeAlias = str | float | Result


@dataclass(frozen=True)
class Table:
    name: str
    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    caption: str = ""
    chosen: int | None = None  # the row that stands out
    folded: bool = True  # whether the page shows only its title at first


def deviation(value: Floats, reference: Floats) -> str:
    return percent(float(value / reference - 1))


def percent(fraction: float) -> str:
    if not np.isfinite(fraction):
        return "—"
    text = f"{round(100 * fraction, 1) + 0.0:+.1f}" if abs(fraction) < 100 else f"+{figures(100 * fraction)}"
    return text.replace("-", "−") + "\u202f%"


def cell_text(cell: Cell, units: str = "si") -> str:
    """A result comes with its unit. A plain number is in the unit that its column names."""
    if isinstance(cell, Result):
        return " ".join(cell.shown(units)).strip() if np.isfinite(cell.value) else "—"
    return cell if isinstance(cell, str) else figures(float(cell))
