"""Many rows of a batch of exchangers, each with the results, the law and the warnings that it has alone."""

from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from turbheat.base.arguments import Array
from turbheat.base.errors import InputError
from turbheat.base.messages import Guard, joined
from turbheat.base.methods import Condition
from turbheat.base.solutions import warnings_from
from turbheat.cases.exchanger.inputs import INPUTS
from turbheat.cases.exchanger.results import exchanger_results
from turbheat.cases.exchanger.view import ExchangerCase, arguments_of
from turbheat.convection.validity import law_at
from turbheat.exchanger import ExchangerSolution
from turbheat.exchanger.groups import NO_ANSWER, solved_in_groups, trial_kinds
from turbheat.exchanger.problem import Exchanger, posed
from turbheat.inputs.declared import Input, Values
from turbheat.inputs.likely_units import unit_guards
from turbheat.report.case import Case
from turbheat.report.results import Result
from turbheat.tube.arrays import guard_of, take

_APART = "Some of these rows must be solved alone."


@dataclass(frozen=True)
class Columns:
    """All that is kept of the groups' solutions, whose profiles would fill the memory."""

    values: dict[str, Array]
    in_range: dict[str, Array]
    methods: Array
    warnings: Array
    headlines: set[str]  # of any row


class ExchangerRows(Case):
    """Each number that is given is an array with a value for each row."""

    inputs = INPUTS
    solution: Columns

    @classmethod
    def unanswered(cls, values: Values) -> Array | None:
        return np.asarray(_kinds(values) == NO_ANSWER) if any(map(np.ndim, values.values())) else None

    @cached_property
    def first(self) -> ExchangerCase:
        """The first row alone, which sets the order of the results and what was assumed."""
        values = {name: each[0].item() if np.ndim(each) else each for name, each in self.values.items()}
        return ExchangerCase(values, given=self.given)

    def solve(self) -> Columns:
        kinds = _kinds(self.values)
        if np.any(kinds == NO_ANSWER):
            raise InputError(_APART)
        count, names = len(kinds), self.first.results
        values, in_range = ({name: np.empty(count, kind) for name in names} for kind in (float, bool))
        methods, warnings = np.empty(count, object), np.empty(count, object)
        headlines: set[str] = set()
        for rows, solution in solved_in_groups(partial(_posed, self.values), np.arange(count), kinds):
            if np.isnan(solution.heat_rate).any():  # the trial missed it
                raise InputError(_APART)
            own = _of_rows(self.values, rows)
            results = {each.name: each for each in exchanger_results(solution, own)}
            for name, result in results.items():
                values[name][rows], in_range[name][rows] = result.value, result.in_range
            headlines |= {name for name, result in results.items() if result.place == "headline"}
            methods[rows] = _methods(solution)
            guards = [*unit_guards(own), *solution.guards]
            warnings[rows] = _warnings([results[name] for name in names], guards, len(rows))
        return Columns(values, in_range, methods, warnings, headlines)

    def report(self) -> list[Result]:
        """The ranges give no reason here, since each row's warnings have it."""
        found = self.solution
        return [
            replace(
                each,
                value=found.values[name],
                basis=Condition(found.in_range[name], ""),
                place="headline" if name in found.headlines else each.place,
            )
            for name, each in self.first.results.items()
        ]

    @property
    def method(self) -> Array:
        return self.solution.methods

    def guards(self) -> list[Guard]:
        return [guard_of(self.solution.warnings)]

    @cached_property
    def assumed(self) -> list[Input]:
        return self.first.assumed


def _of_rows(values: Values, rows: Array) -> Values:
    return {name: each[rows] if np.ndim(each) else each for name, each in values.items()}


def _posed(values: Values, rows: Array) -> Exchanger:
    return posed(arguments_of(_of_rows(values, rows)))


def _kinds(values: Values) -> Array:
    """Each row's kind. A sweep, which the view must check, and rows without a number are left to be solved alone."""
    rows = np.arange(max(map(np.size, values.values())))
    if values["sweep"] != "none" or not any(map(np.ndim, values.values())):
        return np.full(len(rows), NO_ANSWER)
    return trial_kinds(partial(_posed, values), rows)


def _methods(solution: ExchangerSolution) -> list[str]:
    passage, states = solution.balance.inner.stream.passage, np.column_stack([solution.re, solution.pr])
    return [law_at(passage, re, pr, "temperature").name for re, pr in states.tolist()]


def _warnings(results: list[Result], guards: list[Guard], count: int) -> Array:
    """One text for each row: the ranges that it leaves, with its own numbers, and then its guards."""
    bases = {id(each.basis): each.basis for each in results if each.basis}.values()
    outside = [(basis, ~np.broadcast_to(basis.in_range, count)) for basis in bases]
    said = [warnings_from((take(basis, [row]) for basis, fails in outside if fails[row]), ()) for row in range(count)]
    for guard in guards:
        for row, text in guard.messages((count,)):
            said[row].append(text)
    return np.array([joined(dict.fromkeys(texts)) for texts in said], object)
