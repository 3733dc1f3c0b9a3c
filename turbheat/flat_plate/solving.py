"""Solve a real plate from its fluid and sizes, or its boundary layer from Re and Pr alone."""

from typing import Any, get_args

import numpy as np

from turbheat import plate
from turbheat.base.arguments import Floats, Wall, checked, one_of
from turbheat.base.errors import InputError, refuse
from turbheat.base.messages import Message
from turbheat.base.methods import AllOf, Basis, Condition, Method
from turbheat.base.solutions import warned
from turbheat.convection.medium import check_groups
from turbheat.convection.surface import admitted, check_transparent, film_properties, medium_of, shaped
from turbheat.criteria import reynolds
from turbheat.flat_plate.balance import Balance, Model, Plate, balance_for
from turbheat.flat_plate.guards import layer_guards, plate_guards, recovery_rise
from turbheat.flat_plate.layer import LAWS, RECOMMENDED, Layer
from turbheat.flat_plate.solution import LayerSolution, PlateSolution, local_values
from turbheat.fluids import Fluid, Properties


def solve(
    *,
    fluid: str | Fluid | Properties,
    temperature: Floats,
    velocity: Floats,
    length: Floats,
    t_wall: Floats | None = None,
    heat_flux: Floats | None = None,
    power: Floats | None = None,
    wall: Wall | None = None,
    width: Floats = 1.0,
    sides: int = 1,
    unheated: Floats = 0.0,
    emissivity: Floats = 0.0,
    re_transition: Floats = 5e5,
    law: str | Method[...] = RECOMMENDED,
    model: Model | None = None,
    pressure: Floats | None = None,
    fraction: Floats | None = None,
) -> PlateSolution:
    """Find the heat, the drag and the wall's temperatures of a flat plate in a parallel stream.

    Give one of `t_wall`, `heat_flux` and `power`. Numbers may be arrays, which broadcast.

    Arguments:
        fluid: a name, or a `fluids.Properties`
        temperature, velocity: of the stream [K, m/s]
        length, width: along the stream, and across it [m]
        t_wall: the wall's temperature, or at a uniform flux its mean over the heated part [K]
        heat_flux, power: from the heated part, on average [W/m²] or in all [W]
        wall: what is uniform, "temperature" or "flux"; if left out, the first with `t_wall`, and else the second
        sides: how many are in the stream, 1 or 2
        unheated: the length from the leading edge that is not heated [m]
        emissivity: for radiation through a gas to surroundings at the stream's temperature
        re_transition: the Re_x at which the layer turns turbulent
        law: "recommended", or one of `plate.LOCAL_LAWS` or its name
        model: "along" follows a liquid's varying viscosity, and "hand" takes the film temperature; if left out, the
            first with the recommended law, and else the second
        pressure, fraction: of a named fluid [Pa], and a glycol's share of the mass

    Returns:
        A `PlateSolution`, with profiles in `.along`. Each of its `warnings` is also raised as a RangeWarning.

    >>> r = solve(fluid="air", temperature=293.15, velocity=20, length=1.5, t_wall=333.15)
    >>> round(r.heat_rate, -1), round(r.transition_distance, 2)
    (2520.0, 0.42)
    """
    heats = {"t_wall": t_wall, "heat_flux": heat_flux, "power": power}
    given = [name for name, value in heats.items() if value is not None]
    if len(given) != 1:
        text = "Give one of {input.t_wall}, {input.heat_flux} and {input.power}."
        raise InputError(Message(text), given[-1] if given else "t_wall")
    medium, law, known = medium_of(fluid, pressure, fraction), _law_name(law), given[0]
    sizes = {"length": length, "width": width, "unheated": unheated, "sides": sides}
    stream = {"temperature": temperature, "velocity": velocity, "re_transition": re_transition}
    numbers, shape = admitted(medium, sizes | stream | {"emissivity": emissivity, known: heats[known]})
    wall = wall or ("temperature" if known == "t_wall" else "flux")
    model = model or ("along" if law == RECOMMENDED else "hand")
    one_of("wall", wall, get_args(Wall))
    one_of("model", model, get_args(Model))
    heat = numbers.pop(known)
    problem = Plate(medium=medium, t_free=numbers.pop("temperature"), wall=wall, law=law, model=model, **numbers)
    _check(problem)
    if known == "t_wall":
        film_properties(medium, problem.t_free, heat)
        balance = Balance(problem, heat)
        check_groups(balance.layer.re, balance.layer.pr, "velocity")
        return warned(_solution(balance, shape, None))
    flux = heat / problem.heated_area if known == "power" else heat
    return warned(_solution(balance_for(problem, flux, known), shape, flux))


def solve_layer(
    *,
    re: Floats,
    pr: Floats,
    wall: Wall = "temperature",
    re_transition: Floats = 5e5,
    law: str | Method[...] = RECOMMENDED,
) -> LayerSolution:
    """Find Nu, C_f and δ/L of a flat plate from Re and Pr, for constant properties.

    Arguments:
        re, pr: the Reynolds number on the plate's length, and the Prandtl number
        wall, re_transition, law: as for `solve`

    Returns:
        A `LayerSolution`. Each of its `warnings` is also raised as a RangeWarning.

    >>> round(solve_layer(re=1e4, pr=8).nu_mean, 1)
    132.8
    """
    numbers = checked({"re": re, "pr": pr, "re_transition": re_transition, "wall": wall})
    layer = Layer(**numbers, law=_law_name(law))
    groups = shaped(_groups(layer), np.broadcast_shapes(*map(np.shape, numbers.values())))
    return warned(LayerSolution(**groups, layer=layer, guards=layer_guards(layer), validity=_validity(layer)))


def _law_name(law: str | Method[...]) -> str:
    is_ours = isinstance(law, Method) and law in LAWS.values()
    return one_of("law", law.name if isinstance(law, Method) and is_ours else law, (RECOMMENDED, *LAWS))


def _check(problem: Plate) -> None:
    text = "{input.unheated} must be shorter than the length, and {unheated:length} is not less than {length:length}."
    refuse(problem.unheated >= problem.length, "unheated", text, unheated=problem.unheated, length=problem.length)
    check_transparent(problem.medium, problem.emissivity)
    check_groups(
        reynolds(problem.stream.rho, problem.velocity, problem.length, problem.stream.mu), problem.stream.pr, "velocity"
    )


def _groups(layer: Layer) -> dict[str, Floats]:
    nu = layer.nu(1.0)
    return {
        "re": layer.re,
        "pr": layer.pr,
        "nu": nu,
        "nu_mean": layer.nu_mean,
        "stanton": nu / (layer.re * layer.pr),
        "friction": layer.friction(1.0),
        "friction_mean": layer.friction_mean,
        "thickness": layer.thickness(1.0),
        "transition": layer.transition,
    }


def _validity(layer: Layer, *corrections: Basis) -> dict[str, Basis]:
    local, mean, friction = (
        AllOf((each, *corrections)) for each in (layer.local_basis, layer.mean_basis, layer.friction_basis)
    )
    return {
        "nu": local,
        "nu_mean": mean,
        "stanton": local,
        "friction": layer.joined(plate.friction_laminar, layer.friction_law, layer.re),
        "friction_mean": friction,
        "thickness": layer.joined(plate.thickness_laminar, plate.thickness, layer.re),
    }


def _real_validity(balance: Balance, knows_heat: bool) -> dict[str, Basis]:
    """What was given rests on no law."""
    layer, corrections = balance.layer, list[Condition]()
    if balance.plate.is_corrected:
        ratio = np.where(layer.ends_laminar, 1, balance.viscosity_ratio)
        corrections.append(plate.viscosity_factor.condition(viscosity_ratio=ratio))
    found = _validity(layer, *corrections)
    by_mean = ["alpha_mean", "heat_radiation", *(["t_wall_mean"] if knows_heat else ["heat_rate", "heat_flux"])]
    by_mean += ["t_wall_end", "t_wall_peak"] if layer.wall == "flux" else ["heat_flux_end"]
    return (
        found
        | dict.fromkeys(by_mean, found["nu_mean"])
        | dict.fromkeys(("delta", "delta_thermal"), found["thickness"])
        | {"alpha": found["nu"], "drag": found["friction_mean"], "shear_stress": found["friction"]}
    )


def _solution(balance: Balance, shape: tuple[int, ...], given_flux: Floats | None) -> PlateSolution:
    problem, layer, end = balance.plate, balance.layer, local_values(balance, 1.0)
    flux = balance.heat_flux if given_flux is None else given_flux
    numbers: dict[str, Any] = _groups(layer) | {
        "alpha": end["alpha"],
        "alpha_mean": balance.alpha_mean,
        "heat_rate": flux * problem.heated_area,
        "heat_radiation": balance.radiated_flux * problem.heated_area if np.any(problem.emissivity) else None,
        "heat_flux": flux,
        "heat_flux_end": flux if problem.wall == "flux" else end["heat_flux"],
        "drag": balance.drag,
        "shear_stress": end["shear_stress"],
        "t_wall_mean": balance.t_wall,
        "t_wall_end": end["t_wall"],
        "t_wall_peak": balance.t_wall_peak,
        "t_recovery": problem.t_free + recovery_rise(balance),
        "delta": end["delta"],
        "delta_thermal": end["delta_thermal"],
        "transition_distance": layer.transition * problem.length,
        "t_props": balance.t_props if isinstance(problem.medium.fluid, Fluid) else None,
    }
    return PlateSolution(
        **shaped(numbers, shape),
        layer=layer,
        properties=balance.fluid,
        balance=balance,
        guards=plate_guards(balance),
        validity=_real_validity(balance, given_flux is not None),
    )
