"""Cases that are pinned beside the present one: their names, their results, and their curves on its plots.

A link holds each as `pin1=NAME;fluid:air;flow:0.1`. One without a name is called by the inputs that set it apart.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from turbheat.base.errors import InputError
from turbheat.base.messages import worded
from turbheat.base.methods import colour
from turbheat.inputs.declared import Choice, Input, read
from turbheat.inputs.links import PINS, pinned_inputs
from turbheat.page.content import PRESENTATION
from turbheat.page.notation import plot_with_h, with_h
from turbheat.page.wording import error_text, page_reader
from turbheat.report.case import Case
from turbheat.report.plots import Axis, Curve, Plot

_LONGEST_NAME = 40


class Pinned:
    """A solved case, which keeps its plots since it does not change while the present one is edited.

    It is shown as the present one is: in its units, and with its sweep.
    """

    def __init__(self, present: Case, texts: Mapping[str, str]) -> None:
        shown = {name: present.spelled[name] for name in PRESENTATION if name in present.spelled}
        own = {name: text for name, text in texts.items() if name not in PRESENTATION}
        try:
            self.case = _solved(present, own | shown)
        except InputError:  # it may lack the input that the present case sweeps
            self.case = _solved(present, own | {"units": present.units} if "units" in shown else own)
        self._opened: dict[str, Plot | None] = {}

    @cached_property
    def _plots(self) -> dict[str, Plot]:
        return {plot.name: plot for plot in self.case.plots()}

    def plot(self, name: str) -> Plot | None:
        if name not in self._opened:
            folded = next((each for each in self.case.more_plots() if each.name == name), None)
            self._opened[name] = folded.make() if folded else self._plots.get(name)
        return self._opened[name]


def _solved(present: Case, texts: Mapping[str, str]) -> Case:
    values, problems = read(present.inputs, texts, form=True)
    if problems:
        raise problems[0]
    return type(present)(values, present.measurements, texts)


class PinnedCases:
    """The present case and those that its link pins. `before` is the last one, whose solved cases are used again."""

    def __init__(self, case: Case, options: Mapping[str, list[str]], before: "PinnedCases | None") -> None:
        self.case, self.notices = case, list[str]()
        self._is_h = "notation" in options
        self.pins: dict[str, Pinned] = {}
        self._solved: dict[tuple[object, ...], Pinned] = {}
        chosen = {}
        shared = (case.name, id(case.measurements), *map(case.values.get, PRESENTATION))
        for option in filter(options.__contains__, PINS):
            name, texts = pinned_inputs(options[option][0])
            key = (*shared, *texts.items())
            try:
                self.pins[option] = self._solved[key] = (before and before._solved.get(key)) or Pinned(case, texts)
            except InputError as error:
                self.notices.append(f"{option} is left out. {error_text(error, case.inputs, '', case.units)}")
            chosen[option] = name[:_LONGEST_NAME].strip()
        self.present_name, *names = map(self._written, _names([case, *(e.case for e in self.pins.values())]))
        self.names = {option: chosen[option] or name for option, name in zip(self.pins, names, strict=True)}

    def _written(self, text: str) -> str:
        return with_h(text) if self._is_h else text

    def table(self) -> dict[str, Any]:
        """The headline results of each case, in the present one's units."""
        columns = [each for each in self.case.results.values() if each.place == "headline"]
        columns += [each for each in self.case.results.values() if each.place == "companion"][: 6 - len(columns)]
        # Where the cases ask for different things, each one's own answer has a column too.
        for pin in self.pins.values():
            first = next((each for each in pin.case.results.values() if each.place == "headline"), None)
            if first and all(first.name != each.name for each in columns):
                columns.append(first)
        units = [each.rounded(self.case.units)[1] for each in columns]

        def cells(case: Case) -> list[str]:
            return [_number(case, each.name, unit) for each, unit in zip(columns, units, strict=True)]

        rows = [
            {
                "option": option,
                "name": self.names[option],
                "colour": colour(option),
                "cells": cells(pin.case),
                "warnings": list(map(self._written, _warnings(pin.case))),
            }
            for option, pin in self.pins.items()
        ]
        symbols = [self._written(each.symbol) for each in columns]
        header = [
            {"symbol": symbol if symbols.count(symbol) == 1 else "", "title": self._written(each.title), "unit": unit}
            for each, symbol, unit in zip(columns, symbols, units, strict=True)
        ]
        is_pinned = any(not _differences([self.case, pin.case]) for pin in self.pins.values())
        present = {"name": self.present_name, "cells": cells(self.case), "isPinned": is_pinned}
        return {"header": header, "rows": rows, "present": present}

    def drawn_on(self, plot: Plot) -> Plot:
        """With the main curves of each pinned case, in that case's colour."""
        if plot.y.is_ratio:  # to this case's own reference, beside which another case has no place
            return plot
        curves, x, y = list(plot.curves), plot.x, plot.y
        for option, pin in self.pins.items():
            other = pin.plot(plot.name)
            other = plot_with_h(other) if other and self._is_h else other
            if other and _is_alike(plot.x, other.x) and _is_alike(plot.y, other.y):
                curves += _restyled(other, plot, option, self.names[option])
                x, y = _widened(x, other.x), _widened(y, other.y)
        if any(each.key in PINS and each.style != "current" for each in curves):
            main = _main_curves(plot)[:1]
            curves = [
                each._replace(label=f"{self.present_name}: {each.label}") if main and each is main[0] else each
                for each in curves
            ]
        return replace(plot, curves=curves, x=x, y=y)


def _warnings(case: Case) -> list[str]:
    reader = page_reader(case.inputs, case.units)
    return [worded(note.text, reader) for note in case.notes if note.warning]


def _number(case: Case, name: str, unit: str) -> str:
    """A result that the case itself would not show, such as a metal's law for water, is left out."""
    result = case.results.get(name)
    return result.rounded(case.units, unit)[0] if result and (result.in_range or result.place != "table") else "—"


def _differences(cases: Sequence[Case]) -> list[Input]:
    """The inputs in which the cases differ, with the fluid first."""
    inputs = (each for each in cases[0].inputs if each.name not in PRESENTATION)
    found = [each for each in inputs if len({case.values.get(each.name) for case in cases}) > 1]
    return sorted(found, key=lambda each: each.name != "fluid")


def _names(cases: Sequence[Case]) -> list[str]:
    """A name for each case, from as few inputs as tell them apart."""
    parts: list[tuple[str, ...]] = [() for _ in cases]
    for each in _differences(cases) if len(cases) > 1 else ():
        longer = [(*part, _short(case, each)) for part, case in zip(parts, cases, strict=True)]
        if len(set(longer)) > len(set(parts)):
            parts = longer
    return [", ".join(filter(None, part)) or _fluid(case) for part, case in zip(parts, cases, strict=True)]


def _fluid(case: Case) -> str:
    return case.stated("fluid") if case.values.get("fluid", "none") != "none" else "Unnamed case"


def _short(case: Case, each: Input) -> str:
    if case.values.get(each.name) is None:
        return ""
    if each.name == "fluid":
        return "Any fluid" if case.values["fluid"] == "none" else case.stated(each)
    if isinstance(each, Choice):
        return f"{each.label}: {case.stated(each)}"
    symbols = [other.symbol for other in case.inputs if other.name in case.values and not isinstance(other, Choice)]
    return f"{each.symbol if each.symbol and symbols.count(each.symbol) == 1 else each.label} = {case.stated(each)}"


def _is_alike(one: Axis, other: Axis) -> bool:
    return one.label == other.label and one.quantity is other.quantity


def _widened(axis: Axis, other: Axis) -> Axis:
    if not (axis.limits and other.limits and axis.log == other.log and axis.limits[0] < axis.limits[1]):
        return axis
    return axis._replace(limits=(min(axis.limits[0], other.limits[0]), max(axis.limits[1], other.limits[1])))


def _is_same(one: Curve, other: Curve) -> bool:
    """Whether they would lie on each other, though their points may differ."""
    (x, y), (other_x, other_y) = (np.broadcast_arrays(np.atleast_1d(each.x), each.y) for each in (one, other))
    if x.shape == other_x.shape and np.array_equal(x, other_x, equal_nan=True):
        return np.array_equal(y, other_y, equal_nan=True)
    if min(x.size, other_x.size) < 2 or not np.allclose(x[[0, -1]], other_x[[0, -1]], atol=0.01 * np.ptp(x)):
        return False
    return bool(np.allclose(np.interp(x, other_x, other_y), y, rtol=1e-4, atol=0))


def _main_curves(plot: Plot) -> list[Curve]:
    """One or two, beginning with that on which the case is marked."""
    shown = [each for each in plot.curves if not each.off and each.style != "current"]
    marked = {each.key for each in plot.curves if each.style == "current"}
    lines = [each for each in shown if each.style == "line"] or shown[:1]
    return sorted(lines, key=lambda each: each.key not in marked)[:2]


def _restyled(plot: Plot, present: Plot, key: str, name: str) -> list[Curve]:
    """Its main curve, one more in a thin line, and its marks. What the present plot has already is left out."""
    lines, marks = _main_curves(plot), [each for each in plot.curves if each.style == "current" and not each.off]
    lines = [each._replace(label=f"{name}: {each.label}" if lines[1:] else name) for each in lines]
    lines[1:] = [each._replace(style="thin") for each in lines[1:]]
    curves = [*lines, *(mark._replace(label=lines[0].label if lines else name) for mark in marks)]
    return [one._replace(key=key) for one in curves if not any(_is_same(one, other) for other in present.curves)]
