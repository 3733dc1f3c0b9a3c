"""A row of cases, solved in groups so that each has the numbers that it has alone.

An array shares one grid, and a film leaves out what no case in it needs. So only cases of one kind go together.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from turbheat.base.arguments import Array
from turbheat.base.errors import InputError
from turbheat.convection.recommend import METAL_PR, SOLVER_PR
from turbheat.exchanger import balances, feasibility
from turbheat.exchanger.balances import Balance
from turbheat.exchanger.problem import Exchanger
from turbheat.exchanger.solution import ExchangerSolution
from turbheat.exchanger.solving import solved

Pose = Callable[[Array], Exchanger]  # the cases that have these indices
NO_ANSWER = -1  # in place of a kind
_TRIAL_CELLS = 4
_CELLS_AT_ONCE = 20_000  # of all the cases in a group, which keeps the memory level


@np.errstate(all="ignore")
def trial_kinds(pose: Pose, rows: Array) -> Array:
    """Each case's kind or `NO_ANSWER`, from a quick solution on a few cells. It may be wrong for a marginal case."""
    kinds, possible = np.full(len(rows), NO_ANSWER), _well_posed(pose, rows)
    if possible.any():
        exchanger = replace(pose(rows[possible]), cells=_TRIAL_CELLS)
        duty, is_reachable = feasibility.duty_of(exchanger)
        balance = balances.solve(exchanger, duty)
        has_answer = np.ravel(is_reachable & feasibility.has_answer(balance))
        kinds[possible] = np.where(has_answer, _kinds(balance), NO_ANSWER)
    return kinds


def solved_in_groups(pose: Pose, rows: Array, kinds: Array) -> Iterator[tuple[Array, ExchangerSolution]]:
    """Some of the `rows` at a time, with their solution on the cells of a single case."""
    for kind in np.unique(kinds).tolist():
        alike = rows[kinds == kind]
        cells = len(alike) * balances.CELLS * (balances.REFINEMENT if kind & 1 else 1)
        for some in np.array_split(alike, 1 + cells // _CELLS_AT_ONCE):
            solution = solved(replace(pose(some), cells=balances.CELLS))
            found = _kinds(solution.balance)
            if np.all(found == found[0]):
                yield some, solution
            else:
                yield from solved_in_groups(pose, some, found)


def _well_posed(pose: Pose, rows: Array) -> Array:
    """Which cases pass the checks of their arguments, found by halving."""
    try:
        pose(rows)
    except InputError:
        if len(rows) == 1:
            return np.array([False])
        return np.concatenate([_well_posed(pose, half) for half in np.array_split(rows, 2)])
    return np.ones(len(rows), bool)


def _kinds(balance: Balance) -> Array:
    """A number for each case, with a bit for each choice that is made for a whole array. The lowest is the grid's."""
    choices = [balances.may_change_regime(balance.exchanger)]
    for side in (balance.inner, balance.outer):
        film, medium = side.cells.film, side.stream.passage.medium
        choices += [np.less(film.weight, 1), np.less(film.pr, SOLVER_PR), np.asarray(medium.is_ambient)]
        choices.append(np.less_equal(medium.near(side.stream.t_in).pr, METAL_PR))
    kinds = np.zeros(balance.exchanger.shape, int)
    for bit, choice in enumerate(choices):
        kinds += np.atleast_1d(choice).any(axis=-1) * 2**bit
    return kinds
