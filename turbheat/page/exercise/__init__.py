"""An exercise: a case whose chosen results are asked for, and of which nothing else is shown until they are given."""

import math
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any

from turbheat.base.methods import CATALOGUE
from turbheat.base.units import FRACTION
from turbheat.inputs.declared import Choice, Input
from turbheat.page.content import applying, input_text, result_data, stated_inputs, step_data
from turbheat.page.exercise.marking import Marker
from turbheat.report.case import Case
from turbheat.report.results import Result

_PROPERTIES = ("t_props", "rho", "cp", "k", "mu")


class Exercise:
    """`before` is the last one, whose solved alternatives are used again if the case is the same."""

    def __init__(self, case: Case, names: Sequence[str], before: "Exercise | None") -> None:
        self.case, self.notices, self.asked = case, list[str](), list[Result]()
        is_same = before and (before.case.name, before.case.values) == (case.name, case.values)
        self.marker: Marker = before.marker if before and is_same else Marker(case)
        for result in filter(None, map(case.results.get, names)):
            if case.values.get(result.name) is not None:
                self.notices.append(f"{result.name} is given in this case, so the exercise does not ask for it.")
            elif not math.isfinite(result.value):
                self.notices.append(f"{result.name} has no value in this case, so the exercise does not ask for it.")
            else:
                self.asked.append(result)

    def state(self, attempt: Mapping[str, Any]) -> dict[str, Any]:
        """What the page shows for an attempt: its `answers`, how much `help` it has had, and if it has `givenUp`."""
        answers, helps = attempt.get("answers", {}), attempt.get("help", 0)
        questions = [self._question(result, answers.get(result.name)) for result in self.asked]
        is_done = bool(attempt.get("givenUp")) or all(each["isRight"] for each in questions)
        for question, result in zip(questions, self.asked, strict=True):
            if is_done or question["isRight"]:
                question["result"] = result_data(result, self.case.units)
        return {
            "givens": self._givens(),
            "questions": questions,
            "isDone": is_done,
            "isInDoubt": any(note.warning for note in self.case.notes),
            "hint": self._hint() if helps else [],
            "steps": self._steps[: helps - 1] if helps else [],
            "hasMoreHelp": not helps or helps <= len(self._steps),
        }

    def _givens(self) -> list[str]:
        """The inputs that state the problem. No roughness, and the usual way of solving, go without saying."""

        def is_told(each: Input) -> bool:
            value = self.case.values[each.name]
            if isinstance(each, Choice):
                return each.name not in ("find", "model") and (not each.group or value != each.default)
            return bool(value != 0 or not each.group)

        return [input_text(self.case, each) for each in stated_inputs(self.case) if is_told(each)]

    def _question(self, result: Result, answer: Sequence[str] | None) -> dict[str, Any]:
        """The menu starts at the plain unit, since a prefix would tell the answer's size."""
        unit = "%" if result.quantity is FRACTION else result.quantity.unit(self.case.units)
        is_right, said = self.marker.mark(result, *answer) if answer else (False, "")
        about = {"name": result.name, "title": result.title, "symbol": result.symbol}
        return about | {"units": list(result.quantity.units), "unit": unit, "isRight": is_right, "said": said}

    @cached_property
    def _steps(self) -> list[dict[str, str]]:
        return step_data(self.case)

    def _steps_needed(self) -> list[dict[str, str]]:
        """Those up to the last result that is asked for, if each has a step of its own."""
        symbols = [step["equation"].partition(" ")[0] for step in self._steps]
        every = [each.symbol.partition(" ")[0] for each in self.case.results.values() if each.place != "table"]
        asked = [each.symbol.partition(" ")[0] for each in self.asked]
        if not all(each and each in symbols and every.count(each) == 1 for each in asked):
            return self._steps
        return self._steps[: 1 + max(map(symbols.index, asked))]

    def _hint(self) -> list[str]:
        """The way to go and the fluid's properties, but none of the results."""
        case, asked, lines = self.case, {each.name for each in self.asked}, []
        if titles := list(dict.fromkeys(step["title"] for step in self._steps_needed() if step["equation"])):
            lines.append(f"The way: {' → '.join(titles)}.")
        elif laws := [CATALOGUE[key].title for key in applying(case) if key in CATALOGUE]:
            lines.append(f"It follows from: {', '.join(laws)}.")
        # A fluid's mean temperature would give its outlet's away.
        withheld = asked | ({"t_props"} if any(each.quantity.zeros for each in self.asked) else set())
        known = [case.results[name] for name in _PROPERTIES if name in case.results and name not in withheld]
        if known:
            listed = ", ".join(f"{each.symbol} = {' '.join(each.shown(case.units))}" for each in known)
            lines.append(f"The fluid's properties: {listed}.")
        return lines or ["Start from the definition of what is asked for, and check the units."]
