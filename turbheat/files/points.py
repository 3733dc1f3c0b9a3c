"""A file of x, y and perhaps the error of y, to be drawn over a plot."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from turbheat.base.arguments import Array, must_be
from turbheat.base.errors import InputError
from turbheat.base.text import plain, quoted
from turbheat.base.units import FRACTION, NUMBER, TEMPERATURE, TEMPERATURE_DIFFERENCE, Quantity
from turbheat.files.match.header_units import unit_of
from turbheat.files.match.headers import stated_units, words_of
from turbheat.files.read.grids import Stored, is_number
from turbheat.files.read.sheets import Sheet, Upload, read_sheet
from turbheat.inputs.declared import Number
from turbheat.inputs.numbers import split_number
from turbheat.report.case import Case
from turbheat.report.own_points import OwnPoints
from turbheat.report.plots import Axis, Plot

MAX_BYTES = 1_000_000
_ERRORS = {"err", "error", "errors", "unc", "sd", "std", "stdev", "sigma", "σ", "dy", "yerr", "delta"}
_SAYS_ERROR = re.compile(r"(?i)±|\+/?-|uncert|^u[_(]")
_HUGE = 1e30


def plots_of(case: Case) -> dict[str, tuple[str, Callable[[], Plot]]]:
    """By name, the title of each of a case's plots, and what makes it."""
    shown = {plot.name: (plot.title, partial(replace, plot)) for plot in case.plots()}
    return shown | {each.name: (each.title, each.make) for each in case.more_plots()}


@dataclass(frozen=True)
class PointsFile:
    sheet: Sheet

    @classmethod
    def read(cls, upload: Upload) -> "PointsFile":
        found = cls(read_sheet(upload, lambda title: None, MAX_BYTES))
        if len(found.numeric) < 2:
            raise InputError(
                "The table needs two columns of numbers, x and y, and may have a third: the error.", "file"
            )
        return found

    @cached_property
    def numeric(self) -> list[int]:
        """The columns whose first filled cells are mostly numbers."""
        columns = zip(*([cell.lstrip("± ") for cell in row.cells] for row in self.sheet.rows[:50]), strict=True)
        return [at for at, cells in enumerate(columns) if 2 * sum(map(is_number, cells)) > sum(map(bool, cells))]

    def title(self, at: int) -> str:
        return " ".join(self.sheet.titles[at].split())[:60] or f"Column {at + 1}"

    def plain_columns(self) -> list[int] | None:
        """x, y and the error, if nothing else can be meant: a third column has no header, or says that it is one."""
        if len(self.numeric) == 3 and (title := self.sheet.titles[self.numeric[2]][:100]):
            return self.numeric if _SAYS_ERROR.search(title) or _ERRORS & set(words_of(title)) else None
        return self.numeric if len(self.numeric) <= 3 else None

    def column(self, name: str) -> int:
        """By its header, as it is written or without its unit, or by its number from 1."""
        for form in (str.strip, plain, lambda text: plain(re.sub(r"[(\[].*", "", text))):
            if len(found := [at for at in self.numeric if form(self.title(at)) == form(name)]) == 1:
                return found[0]
        if name.strip() in (numbers := [str(at + 1) for at in self.numeric]):
            return self.numeric[numbers.index(name.strip())]
        known = ", ".join(quoted(self.title(at)) for at in self.numeric[:30])
        raise InputError(f"The table has no column of numbers {quoted(name)}. It has {known}.", "column")

    def unit(self, at: int, axis: Axis, system: str) -> str:
        """The header's unit, or else the one that the plot shows. Raises InputError if the header's does not fit."""
        shown = [
            each for each in stated_units(self.sheet.titles[at]) if each.strip() != "%" or axis.quantity is not NUMBER
        ]
        if not shown:
            return axis.quantity.unit(system)
        if found := next(filter(None, (unit_of(axis.quantity, each) for each in shown)), None):
            return found
        takes = axis.quantity.name
        text = f"{quoted(self.title(at))} is in {shown[0]}, but the axis {quoted(axis.label)} is {takes}."
        raise InputError(text + " Give a factor for it." * (axis.quantity is NUMBER), "units")

    def placed(
        self, view: str, plot: Plot, columns: Sequence[int], units: Sequence[str]
    ) -> tuple[OwnPoints, list[str]]:
        """The points for a plot, and notices. `units` are those of x and y; a pure number's is a factor, or nothing."""
        x, y = (
            self._numbers(at, e.quantity, unit) for at, e, unit in zip(columns, (plot.x, plot.y), units, strict=False)
        )
        error = np.zeros_like(y) if len(columns) < 3 else self._errors(columns[2], plot.y.quantity, units[1], y)
        if not (is_good := np.isfinite(x + y)).any():
            raise InputError("No row has a number for both x and y.", "file")
        notices = list(self.sheet.notices)
        for is_faulty, what in (
            (~is_good, "left out, for want of an x or a y"),
            (is_good & np.isnan(error), "without an error bar"),
        ):
            if lines := [str(self.sheet.rows[at].line) for at in np.flatnonzero(is_faulty)]:
                more = f" and {len(lines) - 5} more" * (len(lines) > 5)
                notices.append(f"{self.sheet.row_word}{'s' * bool(lines[1:])} {', '.join(lines[:5])}{more}: {what}.")
        axes = plot.x.label, plot.y.label
        return OwnPoints(view, plot.name, axes, x[is_good], y[is_good], np.abs(np.nan_to_num(error[is_good]))), notices

    def _errors(self, at: int, quantity: Quantity, unit: str, y: Array) -> Array:
        """In the unit that its own header shows, in per cent of y, or else in y's unit."""
        quantity = TEMPERATURE_DIFFERENCE if quantity is TEMPERATURE else quantity
        own = stated_units(self.sheet.titles[at])
        if "%" in self.sheet.titles[at] or any("%" in row.cells[at] for row in self.sheet.rows[:50]):
            return self._numbers(at, FRACTION, "%") * y
        return self._numbers(at, quantity, next(filter(None, (unit_of(quantity, each) for each in own)), unit))

    def _numbers(self, at: int, quantity: Quantity, unit: str) -> Array:
        """NaN for a cell that is no number."""
        factor, unit = (_factor(unit), "") if quantity is NUMBER else (1, unit)
        if unit and not unit_of(quantity, unit):
            raise InputError(must_be("units", f"one of {', '.join(quantity.units)}", quoted(unit)), "units")
        number, decimal = Number("cell", "Cell", "", None, -_HUGE, _HUGE, quantity), self.sheet.decimal(self.numeric)
        unit, values = (unit and unit_of(quantity, unit)) or "", np.full(len(self.sheet.rows), np.nan)
        for index, row in enumerate(self.sheet.rows):
            with suppress(InputError):
                if not row.fault:
                    cell = row.cells[at]
                    values[index] = number.parse(cell.lstrip("± "), "." if isinstance(cell, Stored) else decimal, unit)
        return factor * values


def _factor(text: str) -> float:
    """What a pure number's column is multiplied by, such as 1000 for Re in thousands, or 1/0.02 for x over d."""
    with suppress(ValueError, ZeroDivisionError):
        above, _, below = text.strip().lstrip("×x*").partition("/")
        (top, rest), (bottom, more) = (split_number(each.strip() or "1") for each in (above.strip("-"), below))
        if not (rest or more) and 0 < top / bottom < _HUGE:
            return top / bottom
    raise InputError(f"A pure number takes only a factor, such as 1000 or 1/0.02, not {quoted(text)}.", "units")
