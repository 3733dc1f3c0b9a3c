"""What if: a case's main results against one of its inputs, around the case or over a given range."""

from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any, ClassVar

import numpy as np

from turbheat.base.arguments import Array
from turbheat.base.errors import InputError
from turbheat.base.messages import Message, input_names
from turbheat.base.units import TEMPERATURE
from turbheat.inputs.declared import Choice, Input, Number, Values
from turbheat.report.case import Case
from turbheat.report.plots import Axis, Curve, Folded, Plot, current
from turbheat.report.results import Cell, Result, Table

if TYPE_CHECKING:
    from turbheat.files.rig.measurements import Measurements

PLOT_NAMES = ("sweep", "sweep_2", "sweep_3", "sweep_4", "sweep_5", "sweep_6")  # one for each result
_STEPS = np.linspace(-1, 1, 21)
_WIDEST, _WARMEST = 4, 40  # on each side of the case: a factor, and kelvin for a temperature


def sweep_inputs(inputs: Sequence[Input], group: str) -> tuple[Input, ...]:
    """The choice of one of the `inputs` to plot against, and the ends of its range."""
    numbers = {each.name: each for each in inputs if isinstance(each, Number)}

    def swept(values: Values) -> Number | None:
        return _swept_among(numbers, values)

    def end(name: str, label: str, noun: str) -> Number:
        shown: dict[str, Any] = {"help": "Automatic", "when": {"sweep": tuple(numbers)}, "group": group, "noun": noun}
        return Number(name, label, "", None, -1e12, 1e12, like=swept, assumption=False, **shown)

    titles = {"none": "Nothing"} | {name: each.label for name, each in numbers.items()}
    return (
        Choice("sweep", "Plot against", titles, group=group, assumption=False),
        end("sweep_from", "From", "start of the sweep"),
        end("sweep_to", "To", "end of the sweep"),
    )


def _swept_among(numbers: Mapping[str, Number], values: Values) -> Number | None:
    """The input that `sweep` names, or its twin, whichever has a value."""
    named = numbers.get(values["sweep"])
    names = (named.name, named.twin) if named else ()
    return next((numbers[name] for name in names if values.get(name) is not None), None)


@dataclass(frozen=True)
class Sweep:
    input: Number
    x: Array
    results: list[Result]  # the headlines and the pressure drops, with a value for each x; NaN where there is none
    here: int | None  # the case's place among them, unless it lies outside the range

    @property
    def is_logarithmic(self) -> bool:
        return _is_wide(self.input, self.x[0], self.x[-1])

    def rows(self) -> list[list[float]]:
        return np.column_stack([self.x, *(each.value for each in self.results)]).tolist()


class SweptCase(Case):
    """A view with the `sweep_inputs`, and the first few `PLOT_NAMES` among its plots."""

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
        if self.values["sweep"] == "none":
            return None
        numbers = {each.name: each for each in self.inputs if isinstance(each, Number) and not each.like}
        if not (found := _swept_among(numbers, self.values)):
            given = input_names(name for name in numbers if self.values.get(name) is not None)
            text = "{input.sweep} must be none or an input that is given here: {given}."
            raise InputError(Message(text, given=given), "sweep")
        low, high = self._ends(found)
        if not low < high:
            name = "sweep_to" if self.values.get("sweep_to") is not None else "sweep_from"
            raise InputError(Message("{input.sweep_from} must be below {input.sweep_to}."), name)
        return found

    def _ends(self, each: Number) -> tuple[float, float]:
        usual, start, end = self._around(each), self.values.get("sweep_from"), self.values.get("sweep_to")
        return usual[0] if start is None else start, usual[-1] if end is None else end

    def _points(self, each: Number) -> Array:
        """Around the case, or over the range that is given. The case itself is among them if it lies inside."""
        if self.values.get("sweep_from") is None and self.values.get("sweep_to") is None:
            return self._around(each)
        (low, high), here = self._ends(each), self.values[each.name]
        points = (np.geomspace if _is_wide(each, low, high) else np.linspace)(low, high, len(_STEPS))
        is_new = low < here < high and not np.isclose(points, here, rtol=1e-9, atol=0).any()
        return np.sort(np.append(points, here)) if is_new else points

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
        name, x = self.swept.name, self._points(self.swept)
        try:
            results = self.many(self.values | {name: x}, name)
        except InputError:  # some of the values are impossible
            x = np.array([value for value in x.tolist() if self._is_possible(name, value)])
            if not x.size:
                x = np.array([self.values[name]])
            results = self.many(self.values | {name: x}, name)
        found = {each.name: each for each in results}
        names = [name for name, each in self.results.items() if each.place == "headline"]
        names += [name for name in self.results if name.endswith("pressure_drop") or name in self.always_swept]
        swept = [found[name] for name in dict.fromkeys(names) if self.values.get(name) is None]
        here = next(iter(np.flatnonzero(np.isclose(x, self.values[name], rtol=1e-9, atol=0)).tolist()), None)
        return Sweep(self.swept, x, [replace(e, value=np.broadcast_to(e.value, x.shape)) for e in swept], here)

    def sweep_plots(self) -> list[Plot]:
        """The answer's, to stand first."""
        return [self._sweep_plot(self.sweep, 0)] if self.sweep else []

    def more_sweep_plots(self) -> list[Folded]:
        if not self.sweep:
            return []
        return [
            Folded(PLOT_NAMES[index], _title(self.sweep, index), partial(self._sweep_plot, self.sweep, index))
            for index in range(1, min(len(self.sweep.results), len(PLOT_NAMES)))
            if PLOT_NAMES[index] in self.plot_names
        ]

    def _sweep_plot(self, sweep: Sweep, index: int) -> Plot:
        result, each = sweep.results[index], sweep.input
        curves = [Curve(result.title, "bulk", sweep.x, result.value, result.in_range)]
        if sweep.here is not None:
            curves.append(current(self.values[each.name], self.value(result.name), "bulk"))
        x = Axis(each.label, sweep.is_logarithmic, each.quantity)
        summary = f"Only the {each.phrase} changes; all else is held."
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
        return [Table("sweep", f"Against the {sweep.input.phrase}", header, rows, chosen=sweep.here)]


def _is_wide(each: Number, low: float, high: float) -> bool:
    """Whether the range is one for a logarithmic scale."""
    return bool(each.quantity is not TEMPERATURE and 0 < 5 * low < high)


def _spans_decades(result: Result) -> bool:
    values = np.asarray(result.value)[np.isfinite(result.value)]
    return result.quantity is not TEMPERATURE and values.size > 0 and 0 < 50 * values.min() < values.max()


def _title(sweep: Sweep, index: int) -> str:
    return f"{sweep.results[index].title} against {sweep.input.phrase}"
