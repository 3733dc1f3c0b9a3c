"""`solve`: pose the problem, find its unknown, refuse what is impossible, and gather the results."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from turbheat.base.arguments import Array
from turbheat.base.errors import InputError
from turbheat.base.messages import Guard, Message
from turbheat.base.methods import Method
from turbheat.base.solutions import warned
from turbheat.convection.guards import at_the_wall
from turbheat.convection.stream_guards import for_each_case
from turbheat.fluids import Fluid, Properties
from turbheat.solvers.developing.factors import Inlet
from turbheat.tube import comparison, feasibility
from turbheat.tube.arguments import Given, Question, completed, flattened, question_of
from turbheat.tube.arrays import Shape, guard_of, joined_guards, take
from turbheat.tube.guards import guards_of
from turbheat.tube.inverse import Search, measured_alpha
from turbheat.tube.problem import Problem, problems
from turbheat.tube.solution import TubeSolution, results_of, solution_of
from turbheat.tube.state import Effort

_NEEDED = ("fluid", "t_in")
Group = tuple[Array, dict[str, Any]]  # some rows, and their results


def solve(
    *,
    fluid: str | Fluid | Properties,
    t_in: ArrayLike,
    pressure: ArrayLike | None = None,
    fraction: ArrayLike | None = None,
    flow: ArrayLike | None = None,
    volume_flow: ArrayLike | None = None,
    velocity: ArrayLike | None = None,
    diameter: ArrayLike | None = None,
    pipe_size: str | None = None,
    core: ArrayLike | None = None,
    heated: Literal["inner", "outer"] | None = None,
    width: ArrayLike | None = None,
    height: ArrayLike | None = None,
    length: ArrayLike | None = None,
    roughness: ArrayLike = 0.0,
    wall: Literal["temperature", "flux", "outside", "none"] | None = None,
    t_wall: ArrayLike | None = None,
    heat_flux: ArrayLike | None = None,
    power: ArrayLike | None = None,
    wall_difference: ArrayLike | None = None,
    flux_shape: Literal["uniform", "sine", "rising"] | None = None,
    t_outside: ArrayLike | None = None,
    alpha_outside: ArrayLike | None = None,
    outside_fluid: str | Fluid | None = None,
    outside_velocity: ArrayLike | None = None,
    emissivity: ArrayLike | None = None,
    fouling: ArrayLike | None = None,
    wall_thickness: ArrayLike | None = None,
    wall_material: str | None = None,
    wall_k: ArrayLike | None = None,
    insulation_thickness: ArrayLike | None = None,
    insulation_material: str | None = None,
    insulation_k: ArrayLike | None = None,
    t_out: ArrayLike | None = None,
    pressure_drop: ArrayLike | None = None,
    t_wall_out: ArrayLike | None = None,
    model: Literal["along", "hand"] | None = None,
    method: str | Method[...] | None = None,
    alpha_inside: ArrayLike | None = None,
    entrance: Literal["standard", "combined", "none"] = "standard",
    inlet: Inlet | Literal["handbook"] | None = None,
    wall_correction: Literal["standard", "none"] | None = None,
    mu_wall: ArrayLike | None = None,
    t_props: ArrayLike | None = None,
    cells: int | None = None,
) -> TubeSolution:
    """Solve a heated or cooled tube or duct for its outlet, or for the one thing that is left out. Numbers broadcast.

    Give the flow, the size, the length and the wall's condition to find the outlet. Or leave out one of them, and give
    `t_out`, `pressure_drop` or `t_wall_out` in its place. With all of them and `t_out`, α is found as measured.

    >>> r = solve(fluid="water", flow=2, diameter=0.04, length=4, t_in=303.15, t_wall=363.15)
    >>> round(r.t_out), round(r.along.x[-1])
    (327, 4)

    Arguments:
        fluid: a name or `fluids.Properties`. A named one may take `pressure` (absolute, Pa) or a mass `fraction`.
        t_in: the inlet temperature, in K.
        flow, volume_flow, velocity: one of them, in kg/s, m³/s or m/s; the last two at the inlet.
        diameter: the bore, in m. With `core` (m) it is an annulus, whose `heated` wall is the inner or the outer one.
        pipe_size: in place of the diameter, such as "2 in sch 40" or "DN50". In surroundings its steel wall counts too.
        width, height: of a rectangular duct, in m, in place of the diameter.
        length, roughness: in m. The roughness is the equivalent sand grain.
        wall: the condition there, which follows from the next ones. "none" is a tube that is not heated.
        t_wall: a uniform wall temperature in K, beyond any fouling and wall.
        heat_flux, power, wall_difference: one of them: W/m², W in all, or T_w − T_bulk in K. Negative cools.
        flux_shape: how the flux varies along the tube, about its mean.
        t_outside: of the surroundings, in K. Their coefficient is `alpha_outside` in W/(m²·K), or comes from the
            `outside_fluid` (air if left out), its `outside_velocity` across the tube in m/s, and an `emissivity`.
        fouling: on the inner surface, in m²·K/W.
        wall_thickness, insulation_thickness: in m, each with `wall_material` or `insulation_material`, or else with
            `wall_k` or `insulation_k` in W/(m·K). Insulation needs surroundings.
        t_out: the outlet temperature in K, to find the length, the flow, the diameter, `t_wall` or the flux.
        pressure_drop: in Pa, to find the flow, the diameter or the length.
        t_wall_out: the wall at the outlet under a flux, in K, to find the length, the flux, the flow or the diameter.
        model: "along" takes local properties. "hand" is the textbook's method, with one set of properties, and is
            taken if `method` or `t_props` (where they are taken, in K) is given.
        method: a law for Nu or its name, in place of the recommended one.
        alpha_inside: the film coefficient in W/(m²·K), in place of a law.
        entrance: "standard" has a developed velocity at the inlet, "combined" a developing one, "none" no entrance.
        inlet: what the flow comes from: "uniform" (a nozzle), "developed", "sharp", "bend_90", "bend_180" or "elbow".
            The entrance factor is then the `entrance` view's, and Δp includes the velocity's development.
        wall_correction: whether Nu and f allow for the wall's temperature. They do by default if `model` is "along",
            or if a custom fluid has `mu_wall`, its viscosity there in Pa·s.
        cells: how many steps "along" takes, 128 by default. For very many turbulent tubes, 12 are good to 0.1 %.

    Returns:
        A `TubeSolution`. Each of its `warnings` is also raised as a RangeWarning. An impossible case raises InputError.
    """
    given, question, shape = _posed(locals())
    solution = _solution(given, question, shape, "full", is_strict=True)
    if given["model"] == "hand":
        solution = _checked_along(solution, given, question, shape)
    return warned(solution)


def what_if(**arguments: Any) -> TubeSolution:
    """Solve many variants of a tube quickly, for a curve or a table. The arguments and the result are those of `solve`.

    A case that has no solution gives NaN, unless none has one. Nothing is warned of, though `validity` has the laws'
    ranges. Arrays are solved on fewer cells, which is good to about 0.1 %.
    """
    given, question, shape = _posed(arguments)
    return _solution(given, question, shape, "quick" if shape else "full", is_strict=False)


def check(**arguments: Any) -> None:
    """Raise InputError if the arguments of `solve` can be seen to be impossible before anything is solved."""
    _checked_problems(*_posed(arguments))


def _posed(arguments: Mapping[str, Any]) -> tuple[Given, Question, Shape]:
    if unknown := arguments.keys() - (solve.__kwdefaults__ or {}).keys() - set(_NEEDED):
        raise TypeError(f"A tube takes no argument {min(unknown)!r}.")
    given, shape = flattened(arguments, _NEEDED)
    given = completed(given)
    return given, question_of(given), shape


def _checked_problems(given: Given, question: Question, shape: Shape) -> list[tuple[Array, Problem]]:
    groups = list(problems(given, question, math.prod(shape)))
    for _, problem in groups:
        feasibility.check_posed(problem)
    return groups


@np.errstate(all="ignore")  # a search passes through tubes that mean nothing
def _solution(given: Given, question: Question, shape: Shape, effort: Effort, is_strict: bool) -> TubeSolution:
    """If it `is_strict`, an impossible case is refused, and what is in doubt is guarded. Otherwise it is left out."""
    groups = [
        (rows[some], results)
        for rows, problem in _checked_problems(given, question, shape)
        for some, results in _solved(problem, effort, is_strict)
    ]
    if not groups:
        return _solution(given, question, shape, effort, is_strict=True)  # which says why
    unknown = {"alpha": "alpha_measured"}.get(question.unknown, question.unknown)
    unknown = "pressure_drop" if question[:2] == ("none", "t_out") else unknown
    return solution_of(groups, shape, unknown=unknown)


def _solved(problem: Problem, effort: Effort, is_strict: bool) -> Iterator[Group]:
    """The results of the cases that are possible, in groups."""
    unknown, rows, others = problem.question.unknown, np.arange(problem.count), np.empty((problem.count, 0))
    if unknown not in ("t_out", "alpha"):
        roots = Search.of(problem).roots(effort)
        if is_strict and np.isnan(roots[:, 0]).any():
            raise feasibility.why_out_of_reach(take(problem, [int(np.argmax(np.isnan(roots[:, 0])))]))
        if not (rows := np.flatnonzero(np.isfinite(roots[:, 0]))).size:
            return
        problem, others = take(problem.with_values(**{unknown: roots[:, :1]}), rows), roots[rows, 1:]
    elif is_strict:
        feasibility.check_groups_at(problem, problem.given["t_props" if "t_props" in problem.given else "t_in"])

    for some, balance in problem.balances(effort):
        part, is_possible = take(problem, some), feasibility.is_possible(balance)[:, 0]
        if is_strict and not is_possible.all():
            raise feasibility.why_impossible(*take((part, balance), [int(np.argmin(is_possible))]))
        measured = measured_alpha(part, balance, effort) if unknown == "alpha" else None
        if measured is not None:
            is_possible = is_possible & np.isfinite(measured[:, 0])
            if is_strict and not is_possible.all():
                raise feasibility.why_no_alpha(take(part, [int(np.argmin(is_possible))]))
        results = results_of(part, balance, measured) | {"others": others[some], "is_possible": is_possible}
        if is_possible.any():
            yield rows[some], results | {"guards": guards_of(part, balance, others[some]) if is_strict else []}


def _checked_along(hand: TubeSolution, given: Given, question: Question, shape: Shape) -> TubeSolution:
    """The textbook's solution, with a warning where the one along the tube is far from it."""
    detailed = {name: each for name, each in given.items() if name != "t_props"}
    detailed |= {"model": "along", "wall_correction": "standard"}
    count, along, guards = math.prod(shape), None, []
    texts, is_solved = np.full(count, "", object), np.zeros(count, bool)
    with suppress(InputError):
        along = _solution(detailed, question, shape, "full", is_strict=False)
    if along:
        is_solved = np.isfinite(np.ravel(along.t_out))
        gaps = comparison.widest_gap(along, hand)
        for case in np.flatnonzero(gaps > comparison.FAR_APART).tolist():
            texts[case] = comparison.describe(along, hand, case)
        guards = _past_the_wall_limits(hand, along, problems(given, question, count), shape)
    for case in np.flatnonzero(~is_solved).tolist():
        try:
            _solution(take(detailed, [case]), question, (), "full", is_strict=True)
        except InputError as error:
            texts[case] = Message("Solved in detail along the tube, this case has no answer. {why}", why=error.message)
    return replace(hand, detailed=along, guards=[*hand.guards, guard_of(texts.reshape(shape)), *guards])


def _past_the_wall_limits(
    hand: TubeSolution, along: TubeSolution, groups: Iterator[tuple[Array, Problem]], shape: Shape
) -> list[Guard]:
    """Local properties may take the wall past a change of phase that the mean ones miss."""
    guards = []
    for rows, problem in groups:
        by_hand, local = (np.reshape(each.t_wall_peak, (-1, 1))[rows] for each in (hand, along))
        is_missed = (by_hand >= problem.medium.limits[0]) & (by_hand <= problem.medium.limits[1])
        guards.append((rows, [*map(for_each_case, at_the_wall(problem.medium, np.where(is_missed, local, np.nan)))]))
    return joined_guards(guards, shape)
