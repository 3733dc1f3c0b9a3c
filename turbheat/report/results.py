"""A case's results, messages and tables as plain data, in SI and °C."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from turbheat.base.arguments import Array, Floats
from turbheat.base.methods import Basis
from turbheat.base.text import figures
from turbheat.base.units import FRACTION, NUMBER, TEMPERATURE, Quantity

DARCY = {"friction": "darcy_friction"}  # since Fanning's factor, a quarter of it, goes by the same name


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
    digits: int | None = None  # the significant figures that it earns, if not the usual ones of `rounded`

    @property
    def in_range(self) -> Array:
        return np.isfinite(self.value) & (self.basis.in_range if self.basis else True)

    @property
    def reason(self) -> str:
        return self.basis.reason if self.basis else ""

    def shown(self, units: str) -> tuple[str, str]:
        """The number to four figures, and its unit: for a table."""
        number, unit = self._reading(units)
        return figures(number), unit

    def rounded(self, units: str, unit: str | None = None) -> tuple[str, str]:
        """The number with the digits that a model earns, and its unit: for a headline or a sentence.

        Those are three figures, a whole percentage (45 %, but 4.5 % and 99.6 %), or a tenth of a degree.
        """
        number, unit = self._reading(units, unit)
        digits = 3
        if self.quantity is FRACTION:
            digits = 2 if abs(number) < 99 else 3
        elif self.quantity is TEMPERATURE and abs(number) >= 99.95:
            digits = 4
        return figures(number, self.digits or digits), unit

    def _reading(self, units: str, unit: str | None = None) -> tuple[float, str]:
        if unit is None:
            unit = "%" if self.quantity is FRACTION else self.quantity.fitting(float(self.value), units)
        return float(self.quantity.reading(self.value, unit)), unit


@dataclass(frozen=True)
class CaseLink:
    """Words or a result that lead to another case in the page. On the command line they are plain text.

    The case is the present one with the `changes`, or else that of another `view` with those inputs alone.
    A change is a number in SI and °C, a text such as "40 mm", or a choice's key; None leaves the input out.
    """

    content: str | float | Result
    changes: Mapping[str, str | float | None] = field(default_factory=dict)
    view: str = ""
    plot: str = ""  # the name of a plot to open and scroll to


@dataclass(frozen=True)
class Bar:
    """A cell that is drawn as a bar."""

    share: float  # of the cell's width


class Note(NamedTuple):
    text: str
    warning: bool = False
    lists_defaults: bool = False
    beside_answer: bool = False  # whether it stays in sight as a warning does, though it is not amber
    links: Sequence[CaseLink] = ()  # other cases that it offers


Cell: TypeAlias = str | float | Result | CaseLink | Bar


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
    """A fraction in per cent, with its sign: +1.2 %."""
    if not np.isfinite(fraction):
        return "—"
    text = f"{round(100 * fraction, 1) + 0.0:+.1f}" if abs(fraction) < 100 else f"+{figures(100 * fraction)}"
    return text.replace("-", "−") + "\u202f%"


def cell_text(cell: Cell, units: str = "si") -> str:
    """A result comes with its unit. A plain number is in the unit that its column names."""
    if isinstance(cell, CaseLink):
        return cell_text(cell.content, units)
    if isinstance(cell, Bar):  # twenty blocks for the whole, to an eighth of a block, and never quite none
        blocks, eighths = divmod(max(round(160 * cell.share), 1), 8)
        return "█" * blocks + " ▏▎▍▌▋▊▉"[eighths].strip()
    if isinstance(cell, Result):
        return " ".join(cell.shown(units)).strip() if np.isfinite(cell.value) else "—"
    return cell if isinstance(cell, str) else figures(float(cell))
