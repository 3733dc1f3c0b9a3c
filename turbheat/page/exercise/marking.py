"""Judges a typed answer against the spread of the laws that apply, and names the usual slips."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from turbheat.base.methods import Estimate, Method
from turbheat.base.text import quoted
from turbheat.base.units import TEMPERATURE, UnitError
from turbheat.inputs.declared import Choice, temperature_names
from turbheat.inputs.numbers import AmbiguousNumberError, split_number
from turbheat.page.exercise.variants import changed
from turbheat.report.case import Case
from turbheat.report.results import Result

TOLERANCE = 0.03  # beyond the spread, for other tables of properties and for rounding
FARTHEST = 1.5  # a law whose answer is further than this factor from the case's is not one to learn from
_SLIP_TOLERANCE = 0.12  # a slip may have been made with any of the laws
_BY_HAND = {"model": "hand", "wall_correction": "none", "entrance": "none"}
# For a regime, those whose laws are taken for it by mistake.
_MISTAKEN_FOR: Mapping[str | None, tuple[str, ...]] = {
    "laminar": ("transitional", "turbulent"),
    "transitional": ("laminar",),
    "turbulent": ("laminar",),
    "metal": ("laminar", "transitional", "turbulent"),
}
_WITH_FRICTION = ("friction", "pressure_drop", "outer_pressure_drop", "pumping_power")


class Alternative(NamedTuple):
    """The case by another law."""

    values: Mapping[str, float]  # of its results
    law: Method[...] | None
    holds: bool


class Marker:
    def __init__(self, case: Case) -> None:
        self.case = case

    def mark(self, result: Result, text: str, unit: str) -> tuple[bool, str]:
        """Whether the answer is right, and what to tell the student. A bare number is in `unit`."""
        try:
            number, typed = split_number(text, "." if self.case.units == "us" else None)
            unit = result.quantity.spelling(typed) if typed else unit
            answer = result.quantity.convert(number, unit) if unit else number
        except AmbiguousNumberError as error:
            return False, f"{quoted(text)} is ambiguous: {error}."
        except UnitError as error:
            return False, f"Check the unit: {error}."
        except ValueError:
            answer = math.nan
        if not math.isfinite(answer):
            return False, f"Type a number, with a unit if you like, not {quoted(text)}."
        low, high = self.spread(result)
        margin = TOLERANCE * self._scale(result)
        if low - margin <= answer <= high + margin:
            return True, self._praise(result, low, high)
        if result.value < 0 and result.quantity is not TEMPERATURE and low - margin <= -answer <= high + margin:
            return True, f"{self._praise(result, low, high)} The page counts it as negative, since it leaves the fluid."
        if slip := self._slip(result, answer, number, unit):
            return False, slip
        is_near = low - 5 * margin <= answer <= high + 5 * margin
        way = "high" if answer > high else "low"
        return False, f"Close, but a little too {way}: check the properties." if is_near else f"Not yet: too {way}."

    def spread(self, result: Result) -> tuple[float, float]:
        """The least and the greatest value that the laws which apply give."""
        values = [each.values[result.name] for each in self._alternatives if each.holds and result.name in each.values]
        own, scale = float(result.value), self._scale(result)
        size = math.copysign(scale or 1, own)
        values = [each for each in values if 1 / FARTHEST <= 1 + (each - own) / size <= FARTHEST]
        return min([own, *values]), max([own, *values])

    def _scale(self, result: Result) -> float:
        """What an error is measured against. For a temperature it is the gap to the nearest one that is given."""
        value = float(result.value)
        if result.quantity is not TEMPERATURE:
            return abs(value)
        given = (self.case.values.get(name) for name in temperature_names(self.case.inputs))
        return max(min((abs(value - each) for each in given if each is not None), default=0), 3)

    def _praise(self, result: Result, low: float, high: float) -> str:
        unit = result.rounded(self.case.units)[1]
        ends = [replace(result, value=each).rounded(self.case.units, unit)[0] for each in (low, high)]
        if ends[0] == ends[1]:
            return "Right."
        return f"Right: within the spread of the laws that apply, {ends[0]} to {ends[1]} {unit}".strip() + "."

    def _slip(self, result: Result, answer: float, number: float, typed: str) -> str:
        """The usual slip that best explains a wrong answer, if any does. It was `typed` as a `number` in that unit."""
        value, scale = float(result.value), self._scale(result)
        misses = []
        for slipped, said in self._slips(result):
            size = scale if result.quantity is TEMPERATURE else abs(slipped)
            if size and abs(slipped - value) > 2 * _SLIP_TOLERANCE * scale:  # or the slip would change little
                misses.append((abs(answer - slipped) / size, said))
        for unit in (each for each in result.quantity.units if each not in ("", typed)):
            miss = abs(result.quantity.convert(number, unit) - value) / (scale or 1)
            misses.append((miss, f"Check the unit: that number would be about right in {unit}."))
        miss, said = min(misses, default=(math.inf, ""))
        return said if miss <= _SLIP_TOLERANCE else ""

    def _slips(self, result: Result) -> Iterator[tuple[float, str]]:
        """What each slip would give, and its name."""
        value, name = float(result.value), result.name
        if name in _WITH_FRICTION:
            yield value / 4, "That is a quarter of it: Fanning's friction factor in place of Darcy's?"
            yield value * 4, "That is four times too much: Darcy's friction factor in a formula for Fanning's?"
        elif name == "friction_fanning":
            yield value * 4, "That is Darcy's friction factor, which is four times Fanning's."
        radius = "That is what the radius gives, where the diameter belongs."
        if name == "diameter":
            yield value / 2, "That is the radius; the diameter is asked for."
        elif self._with_radius and name in self._with_radius.results:
            yield self._with_radius.value(name), radius
            if name == "alpha":  # in α = Nu λ/d alone
                yield value * 2, radius
        own = getattr(_law_of(self.case), "regime", None)
        for each in self._alternatives:
            regime = each.law and each.law.regime
            if regime in _MISTAKEN_FOR.get(own, ()) and not each.holds and name in each.values:
                kind = "laminar flow" if regime == "laminar" else "turbulent flow of an ordinary fluid"
                yield each.values[name], f"That is what a law for {kind} gives. Check Re and Pr, and so the regime."

    @cached_property
    def _with_radius(self) -> Case | None:
        diameter = self.case.values.get("diameter")
        return changed(self.case, {"diameter": diameter / 2}) if diameter else None

    @cached_property
    def _alternatives(self) -> list[Alternative]:
        case = self.case
        choices = {each.name: each for each in case.inputs if isinstance(each, Choice) and each.name in case.values}
        choice = choices.get("method") or choices.get("law")
        if not choice:
            return list(_tabled(case))
        # Each law as a textbook uses it, and the recommended one with its corrections in each model.
        by_hand = {name: key for name, key in _BY_HAND.items() if name in choices}
        if getattr(_law_of(case), "regime", None) == "laminar":  # whose entrance no textbook leaves out
            by_hand.pop("entrance", None)
        changes = [by_hand | {choice.name: key} for key in choice.options if key not in choice.retired]
        if "model" in choices:
            usual = {name: choices[name].default for name in (*by_hand, choice.name)}
            changes += [usual | {"model": key} for key in choices["model"].options]
        return [_alternative(other) for each in changes if (other := changed(case, each))]


def _law_of(case: Case) -> Method[...] | None:
    return next((each for each in case.methods if each.name == str(case.method)), None)


def _alternative(other: Case) -> Alternative:
    holds = all(each.in_range for each in other.results.values() if each.place != "table" and each.basis)
    return Alternative({name: other.value(name) for name in other.results}, _law_of(other), holds)


def _tabled(case: Case) -> Iterator[Alternative]:
    """A view with no choice of law has each law's Nu in a table. α is in proportion to it."""
    for name, each in case.results.items():
        if "nu" in case.results and name.startswith("nu_") and isinstance(each.basis, Estimate):
            nu, own = float(each.value), case.value("nu")
            values: dict[str, float] = {
                key: case.value(key) * nu / own for key in ("nu", "alpha") if key in case.results
            }
            yield Alternative(values, each.basis.method, bool(each.in_range))
