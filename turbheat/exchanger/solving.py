"""The public `solve`: it poses the problem, solves its balances, and refuses what has no answer."""

from dataclasses import replace
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from turbheat.base.messages import Guard
from turbheat.base.methods import Method
from turbheat.base.solutions import warned
from turbheat.exchanger import balances, feasibility
from turbheat.exchanger.problem import Exchanger, posed
from turbheat.exchanger.solution import ExchangerSolution, solution_of
from turbheat.fluids import Properties


def solve(
    *,
    fluid: str | Properties,
    t_in: ArrayLike,
    diameter: ArrayLike,
    outer_fluid: str | Properties,
    outer_t_in: ArrayLike,
    outer_diameter: ArrayLike,
    flow: ArrayLike | None = None,
    volume_flow: ArrayLike | None = None,
    velocity: ArrayLike | None = None,
    outer_flow: ArrayLike | None = None,
    outer_volume_flow: ArrayLike | None = None,
    outer_velocity: ArrayLike | None = None,
    length: ArrayLike | None = None,
    t_out: ArrayLike | None = None,
    outer_t_out: ArrayLike | None = None,
    arrangement: Literal["counter", "parallel"] = "counter",
    pressure: ArrayLike | None = None,
    fraction: ArrayLike | None = None,
    outer_pressure: ArrayLike | None = None,
    outer_fraction: ArrayLike | None = None,
    wall_thickness: ArrayLike | None = None,
    wall_material: str | None = None,
    wall_k: ArrayLike | None = None,
    fouling: ArrayLike = 0,
    outer_fouling: ArrayLike = 0,
    u_overall: ArrayLike | None = None,
    model: Literal["along", "hand"] = "along",
    method: str | Method[...] = "recommended",
    outer_method: str | Method[...] = "same",
    entrance: Literal["standard", "combined", "none"] = "standard",
    wall_correction: Literal["standard", "none"] | None = None,
) -> ExchangerSolution:
    """Rate a double pipe of a given length, or size one for an outlet temperature.

    Give both flows and one of `length`, `t_out` and `outer_t_out`; or give both outlets and one flow. The rest is
    found. Names that begin with outer_ are the annulus's, and the others the inner pipe's. Numbers broadcast.

    >>> cooler = solve(
    ...     fluid="water", flow=0.2, t_in=293.15, t_out=323.15, diameter=0.02,
    ...     outer_fluid="water", outer_flow=0.3, outer_t_in=353.15, outer_diameter=0.035,
    ... )
    >>> round(cooler.heat_rate / 1000, 1)
    25.1

    Arguments:
        fluid: a name in `fluids.FLUIDS`, or a `fluids.Properties`.
        t_in, t_out: the inlet and outlet temperatures, K.
        diameter, outer_diameter: the bores of the two pipes, m.
        flow, volume_flow, velocity: one of them, in kg/s, or at the inlet in m³/s or m/s.
        length: m.
        arrangement: "counter" or "parallel" flow.
        pressure, fraction: a named fluid's absolute pressure at its inlet in Pa, or its glycol's share of the mass.
        wall_thickness: of the inner pipe, m, with its `wall_material` or its conductivity `wall_k`, W/(m·K). Left
            out, the wall is thin.
        fouling, outer_fouling: on the inner pipe's two faces, each in m²·K/W of its own face.
        u_overall: U on the inner area, W/(m²·K), in place of that of the films, the wall and the fouling.
        model: "along" takes local properties. "hand" is the textbook's ε–NTU method at the mean temperatures.
        method, outer_method: "recommended", or a law for Nu by its name or itself. With "same", the annulus takes
            the inner pipe's law as far as that suits its regime and its fluid.
        entrance: "standard", "combined" for a laminar velocity that develops too, or "none".
        wall_correction: "standard" or "none". Left out, "along" corrects for the wall's temperature and "hand" does
            not.

    Returns:
        An `ExchangerSolution`. Each of its `warnings` is also raised as a RangeWarning. An impossible case raises
        InputError; among an array of cases, one whose outlets cannot be reached gives NaN and a warning.
    """
    return warned(solved(posed(locals())))


def solved(exchanger: Exchanger) -> ExchangerSolution:
    """The solution of an exchanger that has been posed. No warning is raised."""
    with np.errstate(all="ignore"):  # an iteration may pass through states that mean nothing
        duty, is_reachable = feasibility.duty_of(exchanger)
        balance = balances.solve(exchanger, duty)
        solution = solution_of(balance, is_reachable & feasibility.has_answer(balance))
        if exchanger.is_hand and exchanger.u_overall is None:
            detailed = solution_of(balances.solve(exchanger.in_detail(), duty), is_reachable)
            solution = replace(solution, guards=[*solution.guards, *_far_off(solution, detailed)])
        return solution


def _far_off(by_hand: ExchangerSolution, detailed: ExchangerSolution) -> list[Guard]:
    """Warn where the textbook's method is a fifth off."""
    text = "The textbook's method may be far off here: with local properties, the {what} is {ratio:.2} times as large."
    compared = {"heat_rate": "heat rate", "length": "length"}
    compared |= {"pressure_drop": "pressure drop inside", "outer_pressure_drop": "pressure drop outside"}
    ratios = {what: np.divide(getattr(detailed, name), getattr(by_hand, name)) for name, what in compared.items()}
    return [Guard(np.abs(1 / ratio - 1) > 0.2, text, what=what, ratio=ratio) for what, ratio in ratios.items()]
