"""What if: a case's headline results against one of its inputs, around the case."""

from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import TYPE_CHECKING, ClassVar

import numpy as np

from turbheat.base.arguments import Array
from turbheat.base.errors import InputError
from turbheat.base.units import TEMPERATURE
from turbheat.inputs.declared import Choice, Input, Number, Values
from turbheat.report.case import Case
from turbheat.report.plots import Axis, Curve, Folded, Plot, current
from turbheat.report.results import Cell, Result, Table

if TYPE_CHECKING:
    from turbheat.files.rig.measurements import Measurements

PLOT_NAMES = ("sweep", "sweep_2", "sweep_3", "sweep_4")  # one for each headline
_STEPS = np.linspace(-1, 1, 21)
_WIDEST, _WARMEST = 4, 40  # on each side of the case: a factor, and kelvin for a temperature


def sweep_input(inputs: Sequence[Input], group: str) -> Choice:
    numbers = {each.name: each.label for each in inputs if isinstance(each, Number)}
    return Choice("sweep", "Plot against", {"none": "Nothing", **numbers}, group=group, assumption=False)


@dataclass(frozen=True)
class Sweep:
    input: Number
    x: Array
    results: list[Result]  # the headlines and the pressure drops, with a value for each x; NaN where there is none

    @property
    def is_logarithmic(self) -> bool:
        return self.input.quantity is not TEMPERATURE and self.x[0] > 0 and self.x[-1] > 5 * self.x[0]

    def rows(self) -> list[list[float]]:
        return np.column_stack([self.x, *(each.value for each in self.results)]).tolist()


class SweptCase(Case):
    """A view with the input `sweep`, and `PLOT_NAMES` among its plots."""

    always_swept: ClassVar[tuple[str, ...]] = ()  # results that a sweep has even where they are no headlines

    def many(self, values: Values, name: str) -> list[Result]:
        """The results where the input `name` is an array."""
        return list(type(self)(values | {"sweep": "none"}).results.values())

    def check(self, values: Values) -> None:
        """Refuses inputs that `many` would."""
        type(self)(values | {"sweep": "none"})

    def __init__(
        self, values: Values, measurements: "Measurements | None" = None, given: Collection[str] | None = None
    ) -> None:
        super().__init__(values, measurements, given)
        self.swept = self._swept_input()

    def _swept_input(self) -> Number | None:
        if (name := self.values["sweep"]) == "none":
            return None
        given = {e.name: e for e in self.inputs if isinstance(e, Number) and self.values.get(e.name) is not None}
        twin = next(each.twin for each in self.inputs if each.name == name and isinstance(each, Number))
        if found := given.get(name) or given.get(twin):
            return found
        raise InputError(f"sweep must be none or an input that is given here: {', '.join(given)}.", "sweep")

    def _around(self, each: Number) -> Array:
        here = self.values[each.name]
        if each.quantity is TEMPERATURE:
            points = here + _WARMEST * _STEPS
        elif here == 0:
            points = np.linspace(0, each.slider[1] if each.slider else min(each.high / 100, 1), len(_STEPS))
        else:
            points = here * _WIDEST**_STEPS
        return np.unique(np.clip(points, each.low, each.high))

    def _is_possible(self, name: str, value: float) -> bool:
        with suppress(InputError):
            self.check(self.values | {name: value})
            return True
        return False

    @cached_property
    def sweep(self) -> Sweep | None:
        if self.swept is None:
            return None
        name, x = self.swept.name, self._around(self.swept)
        try:
            results = self.many(self.values | {name: x}, name)
        except InputError:  # some of the values are impossible
            x = np.array([value for value in x.tolist() if self._is_possible(name, value)])
            results = self.many(self.values | {name: x}, name)
        found = {each.name: each for each in results}
        names = [name for name, each in self.results.items() if each.place == "headline"]
        names += [name for name in self.results if name.endswith("pressure_drop") or name in self.always_swept]
        swept = [found[name] for name in dict.fromkeys(names) if self.values.get(name) is None]
        return Sweep(self.swept, x, [replace(each, value=np.broadcast_to(each.value, x.shape)) for each in swept])

    def sweep_plots(self) -> list[Plot]:
        """The answer's, to stand first."""
        return [self._sweep_plot(self.sweep, 0)] if self.sweep else []

    def more_sweep_plots(self) -> list[Folded]:
        if not self.sweep:
            return []
        return [
            Folded(PLOT_NAMES[index], _title(self.sweep, index), partial(self._sweep_plot, self.sweep, index))
            for index in range(1, min(len(self.sweep.results), len(PLOT_NAMES)))
        ]

    def _sweep_plot(self, sweep: Sweep, index: int) -> Plot:
        result, each = sweep.results[index], sweep.input
        curves = [
            Curve(result.title, "bulk", sweep.x, result.value, result.in_range),
            current(self.values[each.name], self.value(result.name), "bulk"),
        ]
        x = Axis(each.label, sweep.is_logarithmic, each.quantity)
        summary = f"All else is held. At {self.stated(each)}, it is {self.text(result.name)}."
        if np.isnan(result.value).any():
            summary += " Where the curve is missing, there is no solution."
        y = Axis(result.symbol, _spans_decades(result), result.quantity)
        return Plot(PLOT_NAMES[index], _title(sweep, index), x, y, curves, summary)

    def sweep_tables(self) -> list[Table]:
        if not (sweep := self.sweep):
            return []
        columns = [(sweep.input.label, sweep.input.quantity), *((e.title, e.quantity) for e in sweep.results)]
        header = [f"{title}, {quantity.unit(self.units)}".removesuffix(", ") for title, quantity in columns]
        rows: list[list[Cell]] = [
            [float(quantity.express(value, self.units)) for value, (_, quantity) in zip(row, columns, strict=True)]
            for row in sweep.rows()
        ]
        here = int(np.argmin(np.abs(sweep.x - self.values[sweep.input.name])))
        return [Table("sweep", f"Against the {sweep.input.phrase}", header, rows, chosen=here)]


def _spans_decades(result: Result) -> bool:
    values = np.asarray(result.value)[np.isfinite(result.value)]
    return result.quantity is not TEMPERATURE and values.size > 0 and 0 < 50 * values.min() < values.max()


def _title(sweep: Sweep, index: int) -> str:
    return f"{sweep.results[index].title} against {sweep.input.phrase}"
