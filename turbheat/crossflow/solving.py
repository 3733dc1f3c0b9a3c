"""Solve a body in cross-flow for whichever of its heat, its wall's temperature and the velocity is left out."""

from dataclasses import replace
from typing import Any

import numpy as np

from turbheat.base.arguments import Floats, Layout, one_of
from turbheat.base.errors import refuse
from turbheat.base.methods import Method
from turbheat.base.solutions import warned
from turbheat.convection.medium import check_groups
from turbheat.convection.surface import admitted, film_properties, medium_of, shaped
from turbheat.crossflow import guards, inverse
from turbheat.crossflow.arguments import law_name, problem_of, solid_of, unknown_of
from turbheat.crossflow.balance import Balance
from turbheat.crossflow.bodies import BODIES, RECOMMENDED, BodyName
from turbheat.crossflow.cooling import SOLIDS, Transient, cool
from turbheat.crossflow.solution import CrossflowSolution
from turbheat.fluids import Fluid, Properties


def solve(
    *,
    body: BodyName,
    fluid: str | Fluid | Properties,
    temperature: Floats,
    diameter: Floats,
    velocity: Floats | None = None,
    t_wall: Floats | None = None,
    heat_flux: Floats | None = None,
    power: Floats | None = None,
    length: Floats | None = None,
    law: str | Method[...] = RECOMMENDED,
    emissivity: Floats | None = None,
    t_surroundings: Floats | None = None,
    layout: Layout | None = None,
    pitch_across: Floats | None = None,
    pitch_along: Floats | None = None,
    rows: Floats | None = None,
    columns: Floats | None = None,
    t_end: Floats | None = None,
    solid: str | None = None,
    solid_rho: Floats | None = None,
    solid_cp: Floats | None = None,
    solid_k: Floats | None = None,
    mu_wall: Floats | None = None,
    pressure: Floats | None = None,
    fraction: Floats | None = None,
) -> CrossflowSolution:
    """Find the heat and the drag of a body across a stream, or its wall's temperature, or the stream's velocity.

    Give two of `velocity`, `t_wall` and the heat, which is `power` or `heat_flux`, and the third is found. With
    `t_end`, the body starts at `t_wall`, and its time to get there is found. Numbers may be arrays, which broadcast.

    Arguments:
        body: "cylinder", "square" (a bar that is met on a face), "sphere" or "bank"
        fluid: a name, or a `fluids.Properties`
        temperature, velocity: of the approaching stream [K, m/s]
        diameter: the outer one, or a bar's side [m]
        t_wall: the wall's temperature, which is uniform [K]
        heat_flux, power: from the body, on average [W/m²] or in all [W]
        length: of a cylinder, a bar or each tube [m]; if left out, one metre of a long one
        law: "recommended", or a law for this body or its name
        emissivity: for radiation through a gas, from a single body
        t_surroundings: to which it radiates [K]; if left out, the stream's
        layout: of a bank, "inline" or "staggered"
        pitch_across, pitch_along: between the centres of a bank's tubes in a row, and between its rows [m]
        rows, columns: how many rows the stream crosses, and how many tubes each has
        t_end: the temperature to which a single body cools or warms [K]
        solid: "copper", "aluminium", "brass", "carbon_steel" or "stainless_steel"
        solid_rho, solid_cp, solid_k: in place of `solid` [kg/m³, J/(kg·K), W/(m·K)]
        mu_wall: for a `fluids.Properties`, its viscosity at the wall, which also gives Pr_w [Pa·s]
        pressure, fraction: of a named fluid [Pa], and a glycol's share of the mass

    Returns:
        A `CrossflowSolution`. Each of its `warnings` is also raised as a RangeWarning.

    >>> wire = solve(body="cylinder", fluid="air", temperature=300.15, velocity=10, diameter=0.724e-3, power=180.8)
    >>> round(wire.t_wall - 273.15)
    231
    """
    medium, name = medium_of(fluid, pressure, fraction), law_name(BODIES[one_of("body", body, tuple(BODIES))], law)
    optional = {"velocity": velocity, "t_wall": t_wall, "heat_flux": heat_flux, "power": power, "length": length}
    optional |= {"emissivity": emissivity, "t_surroundings": t_surroundings, "mu_wall": mu_wall}
    optional |= {"pitch_across": pitch_across, "pitch_along": pitch_along, "rows": rows, "columns": columns}
    optional |= {"t_end": t_end, "solid_rho": solid_rho, "solid_cp": solid_cp, "solid_k": solid_k}
    numbers, shape = admitted(medium, {"temperature": temperature, "diameter": diameter} | _present(optional))
    given = numbers | _present({"layout": layout, "solid": solid})
    unknown, problem, material = unknown_of(given), problem_of(body, name, medium, given), solid_of(given)
    if unknown != "t_wall":
        film_properties(medium, problem.t_free, given["t_wall"])
    if unknown == "heat":
        balance, flux = Balance.of(problem, given["velocity"], given["t_wall"]), None
    else:
        known, flux = (
            ("power", given["power"] / problem.area) if "power" in given else ("heat_flux", given["heat_flux"])
        )
        search, other = (inverse.wall_for, "velocity") if unknown == "t_wall" else (inverse.velocity_for, "t_wall")
        balance = search(problem, given[other], flux, known)
    _check(balance, "t_wall" if unknown == "heat" else known)
    transient = cool(balance, material, given["t_end"], shape) if material else None
    solution = _solution(balance, name, unknown, flux, transient, shape)
    if transient and solid in SOLIDS:
        solution = replace(solution, guards=[*solution.guards, guards.listed_solid_guard(transient)])
    return warned(solution)


def _present(arguments: dict[str, Any]) -> dict[str, Any]:
    return {name: each for name, each in arguments.items() if each is not None}


def _check(balance: Balance, culprit: str) -> None:
    """Refuse what no law takes. A bank whose outlet leaves the fluid's range is blamed on the `culprit`."""
    medium = balance.problem.medium
    for groups in (balance.groups, balance.drag_groups):
        check_groups(groups["re"], balance.fluid.pr, "velocity")
    if balance.problem.tubes is None:
        return
    medium = medium.entering_at(balance.problem.t_free)
    text = "{fluid} {change} at {limit:temperature}, inside the bank. Lessen {less}, or raise {input.velocity}."
    pasts = balance.t_out < medium.limits[0] - 1e-6, balance.t_out > medium.limits[1] + 1e-6
    for is_past, limit, change in zip(pasts, medium.limits, medium.changes, strict=True):
        less = "the heat" if culprit != "t_wall" else "the wall's difference from the stream"
        refuse(is_past, culprit, text, fluid=medium.title, change=change, limit=limit, less=less)


def _solution(
    balance: Balance, law: str, unknown: str, flux: Floats | None, transient: Transient | None, shape: tuple[int, ...]
) -> CrossflowSolution:
    problem, found = balance.problem, guards.body_guards(balance)
    heat_flux = balance.heat_flux if flux is None else flux
    is_long = problem.body in (BODIES["cylinder"], BODIES["square"])
    numbers: dict[str, Any] = {
        "re": balance.groups["re"],
        "pr": balance.fluid.pr,
        "nu": balance.nu,
        "alpha": balance.alpha,
        "heat_rate": heat_flux * problem.area,
        "heat_radiation": balance.radiated_flux * problem.area if np.any(problem.emissivity) else None,
        "heat_flux": heat_flux,
        "heat_per_length": heat_flux * problem.area / problem.length if is_long else None,
        "t_wall": balance.t_wall,
        "velocity": balance.velocity,
        "drag": balance.drag_per_area * problem.frontal_area,
        "drag_coefficient": None if problem.tubes else balance.drag_coefficient,
        "t_props": balance.t_props if isinstance(problem.medium.fluid, Fluid) else None,
    }
    if problem.tubes:
        numbers |= {"t_out": balance.t_out, "pressure_drop": balance.drag_per_area}
        numbers |= {"velocity_max": balance.velocity_max, "flow": balance.flow}
    if transient:
        numbers |= {"time": transient.cooling.time[..., -1], "time_constant": transient.time_constant}
        numbers |= {"biot": transient.biot}
        found.append(guards.lumped_guard(transient))
    if flux is not None:
        found.append(guards.jump_guard(balance, flux))
    # What was given rests on no law.
    by_heat_law = ["nu", "alpha", "time", "time_constant", "biot"]
    by_heat_law += ["heat_rate", "heat_flux", "heat_per_length", "t_out"] if unknown == "heat" else [unknown]
    validity = dict.fromkeys(by_heat_law, guards.heat_basis(balance))
    validity |= dict.fromkeys(
        ("drag", "drag_coefficient", "pressure_drop"), guards.drag_basis(balance, balance.drag_groups["re"])
    )
    return CrossflowSolution(
        **shaped(numbers, shape),
        law=law,
        properties=balance.fluid,
        balance=balance,
        transient=transient,
        guards=found,
        validity={name: basis for name, basis in validity.items() if name in _present(numbers)},
    )
