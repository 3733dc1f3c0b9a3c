"""The worked solution of a body in cross-flow. It ends at what was asked for."""

import numpy as np

from turbheat import bank
from turbheat.base import units
from turbheat.base.arguments import Floats
from turbheat.base.units import AREA, COEFFICIENT, HEAT_FLUX, HEAT_RATE, LENGTH, TEMPERATURE, VELOCITY, celsius
from turbheat.crossflow import CrossflowSolution
from turbheat.crossflow.balance import Balance
from turbheat.crossflow.cooling import Transient
from turbheat.crossflow.problem import Tubes
from turbheat.inputs.declared import Values
from turbheat.report.steps.stream import dynamic_pressure, film_step, group_steps, radiation_step
from turbheat.report.steps.working import Step, Working

# The surface and the area that faces the stream; the diameter and the length take the places of D and L.
# The surface of each body, and the area that it shows to the stream.
_AREAS = {"cylinder": ("π D L", "D L"), "square": ("4 D L", "D L"), "sphere": ("π D²", "π D²/4")}


def steps(solution: CrossflowSolution, values: Values) -> list[Step]:
    work, balance, find = Working(values["units"]), solution.balance, values["find"]
    problem, tubes = balance.problem, balance.problem.tubes
    if find in ("t_wall", "velocity"):
        symbol, value = ("T_w", _degrees(balance.t_wall)) if find == "t_wall" else ("u_∞", (balance.velocity, VELOCITY))
        work.say("Trial", f"The answer is found by iteration. The last trial is {symbol} = {work.given(*value)}")
    if tubes:
        _bank_velocity(work, balance, tubes)
    if problem.law.at_film and solution.t_props is not None:
        film_step(work, balance.t_bulk, balance.t_wall, True, "T_b" if tubes else "T_∞")
    speed = ("u_max" if tubes else "u_∞", balance.velocity_max)
    group_steps(work, balance.fluid, solution.t_props, speed, ("D", problem.diameter))
    _nusselt(work, balance)
    scale = f"{work.put(balance.fluid.k, units.CONDUCTIVITY)}/{work.put(problem.diameter, LENGTH)}"
    work.step("Coefficient", f"α = Nu λ/D = {work.put(solution.nu)} × {scale}", solution.alpha, COEFFICIENT)
    if tubes:
        _bank(work, solution, tubes, find)
    else:
        _drag(work, solution, values["body"])
        symbols = _AREAS[values["body"]][0]
        work.step("Surface", f"A = {symbols} = {_with_sizes(work, balance, symbols)}", problem.area, AREA)
        _single(work, solution, find)
    if solution.transient:
        _time(work, solution, solution.transient)
    return work.steps


def _degrees(kelvin: Floats) -> tuple[Floats, units.Quantity]:
    return celsius(kelvin), TEMPERATURE


def _difference(work: Working, first: Floats, second: Floats) -> str:
    return f"({work.put(*_degrees(first))} − {work.put(*_degrees(second))})"


def _with_sizes(work: Working, balance: Balance, formula: str) -> str:
    """An area's formula, with numbers in place of D and L."""
    diameter, length = (work.put(each, LENGTH) for each in (balance.problem.diameter, balance.problem.length))
    return formula.replace(" ", " × ").replace("D", diameter).replace("L", length)


def _nusselt(work: Working, balance: Balance) -> None:
    law, groups, tubes = balance.problem.law.method, balance.groups, balance.problem.tubes
    for name, symbol in (("prandtl_ratio", "Pr/Pr_w"), ("viscosity_ratio", "μ/μ_w")):
        if name in law.signature.parameters:
            work.step("At the wall", symbol, groups[name])
    if tubes is None:
        work.law(law, "Nu", **groups)
        return
    re, pr, ratio = (work.put(groups[name]) for name in ("re", "pr", "prandtl_ratio"))
    if law is bank.gnielinski:
        void, row_re = (
            bank.void_fraction(tubes.across, tubes.along),
            bank.row_reynolds(groups["re"], tubes.across, tubes.along, tubes.layout),
        )
        numbers = f"1 − π/(4 × {work.put(tubes.across)} × {work.put(np.minimum(tubes.along, 1))})"
        work.step("Void fraction", f"ψ = 1 − π/[4 a min(b; 1)] = {numbers}", void)
        numbers = f"π × {re}/(2 × {work.put(void)} × {work.put(tubes.speed_ratio)})"
        work.step("Re of a single row", f"Re_l = π Re/(2 ψ s) = {numbers}", row_re, remark="which the next step takes")
        row = work.law(bank.single_row, "Nu_l", re=row_re, pr=groups["pr"])
        arrangement, factor = work.law(bank.arrangement, "F", **groups), bank.wall_factor(groups["prandtl_ratio"])
        work.step(
            "Factor for the wall", "K", factor, remark="which is (Pr/Pr_w)^0.25 above 1, and (Pr/Pr_w)^0.11 below"
        )
        formula = f"2 K F Nu_l/π = 2 × {work.put(factor)} × {work.put(arrangement)} × {work.put(row)}/π"
    else:
        is_grimison = law is bank.grimison
        constants = (
            bank.grimison_constants(**tubes.arguments)
            if is_grimison
            else bank.zukauskas_constants(groups["re"], **tubes.arguments)
        )
        rows, scale, power = map(work.put, constants)
        work.say("From the tables", f"For these pitches and rows: F = {rows}, C = {scale}, m = {power}")
        symbols, numbers = "Pr^0.36 (Pr/Pr_w)^0.25", f"{pr}^0.36 × {ratio}^0.25"
        if is_grimison:
            symbols, numbers = "(Pr/0.7)^(1/3)", f"({pr}/0.7)^(1/3)"
        formula = f"F C Re^m {symbols} = {rows} × {scale} × {re}^{power} × {numbers}"
    work.step(law.title, f"Nu = {formula}", balance.nu)


def _drag(work: Working, solution: CrossflowSolution, body: str) -> None:
    balance = solution.balance
    remark = f"at the stream's own Re of {work.given(balance.drag_groups['re'])}"
    work.step("Drag coefficient", "C_D", balance.drag_coefficient, remark=remark)
    symbols = _AREAS[body][1]
    numbers = _with_sizes(work, balance, symbols)
    pressure = dynamic_pressure(work, balance.bulk.rho, balance.velocity)
    equation = f"F_D = C_D ({symbols}) ρ_∞ u_∞²/2 = {work.put(balance.drag_coefficient)} × ({numbers}) × {pressure}"
    work.step("Drag", equation, solution.drag, units.FORCE)


def _single(work: Working, solution: CrossflowSolution, find: str) -> None:
    problem, alpha = solution.balance.problem, work.put(solution.alpha, COEFFICIENT)
    area, excess = work.put(problem.area, AREA), _difference(work, solution.t_wall, problem.t_free)
    radiated = (
        radiation_step(work, problem.emissivity, solution.t_wall, problem.t_surroundings) if problem.emissivity else ""
    )
    if find in ("heat", "time"):
        symbols, numbers = "α (T_w − T_∞)", f"{alpha} × {excess}"
        if radiated:
            symbols, numbers = f"[{symbols} + q_r]", f"[{numbers} + {radiated}]"
        work.step("Heat rate", f"Q = A {symbols} = {area} × {numbers}", solution.heat_rate, HEAT_RATE)
        return
    work.step(
        "Heat flux", f"q_w = Q/A = {work.put(solution.heat_rate, HEAT_RATE)}/{area}", solution.heat_flux, HEAT_FLUX
    )
    symbols, flux = "q_w", work.put(solution.heat_flux, HEAT_FLUX)
    if radiated:
        symbols, flux = "(q_w − q_r)", f"({flux} − {radiated})"
    if find == "t_wall":
        equation = f"T_w = T_∞ + {symbols}/α = {work.put(*_degrees(problem.t_free))} + {flux}/{alpha}"
        work.step("Wall temperature", equation, *_degrees(solution.t_wall), remark="as in the trial")
    else:
        needed = (solution.heat_flux - solution.balance.radiated_flux) / (solution.t_wall - problem.t_free)
        work.step("Coefficient needed", f"α = {symbols}/(T_w − T_∞) = {flux}/{excess}", needed, COEFFICIENT)
        work.step("Velocity", "u_∞", solution.velocity, VELOCITY, "since the trial gives that α")


def _time(work: Working, solution: CrossflowSolution, transient: Transient) -> None:
    problem, solid, cooling = solution.balance.problem, transient.solid, transient.cooling
    assert solution.time is not None
    depth, parts = problem.body.depth * problem.diameter, f"{1 / problem.body.depth:g}"
    work.step("Volume over surface", f"V/A = D/{parts} = {work.put(problem.diameter, LENGTH)}/{parts}", depth, LENGTH)
    largest, size = transient.biot * solid.k / depth, work.put(depth, LENGTH)
    numbers = f"{work.put(largest, COEFFICIENT)} × {size}/{work.put(solid.k, units.CONDUCTIVITY)}"
    remark = f"with the largest α on the way{', radiation included' if problem.emissivity else ''}"
    work.step("Biot number", f"Bi = α (V/A)/λ_s = {numbers}", transient.biot, remark=remark)
    if problem.t_free != transient.t_final:
        work.step("Final temperature", "T_e", *_degrees(transient.t_final), remark="at which no heat flows")
    capacity = f"{work.put(solid.rho, units.DENSITY)} × {work.put(solid.cp, units.SPECIFIC_HEAT)} × {size}"
    first, last = (_difference(work, each, transient.t_final) for each in cooling.t_wall[[0, -1]])
    symbols, numbers = "/α", f"/{work.put(solution.alpha, COEFFICIENT)}"
    if problem.emissivity:
        symbols, numbers = " (T_w − T_e)/q_w", f" × {first}/{work.put(solution.heat_flux, HEAT_FLUX)}"
    equation = f"τ = ρ_s c_s (V/A){symbols} = {'3600 × ' * work.is_us}{capacity}{numbers}"
    work.step("Time constant", equation, transient.time_constant, units.TIME)
    final = "T_e" if problem.emissivity else "T_∞"
    steady = transient.time_constant * np.log(
        (cooling.t_wall[0] - transient.t_final) / (cooling.t_wall[-1] - transient.t_final)
    )
    equation = f"t = τ ln[(T_w − {final})/(T_end − {final})] = {work.put(transient.time_constant)} × ln({first}/{last})"
    is_steady = np.isclose(steady, solution.time, rtol=1e-6)
    work.step("Time" if is_steady else "Time, if τ stayed so", equation, steady, units.TIME)
    if not is_steady:
        remark = "since τ follows the body's temperature, and is integrated along the way"
        work.step("Time", "t", solution.time, units.TIME, remark)


def _bank_velocity(work: Working, balance: Balance, tubes: Tubes) -> None:
    problem, (a, b) = balance.problem, map(work.put, (tubes.across, tubes.along))
    work.say("Pitches", f"In diameters, a = {a} across and b = {b} along")
    equation = f"s = a/(a − 1) = {a}/({a} − 1)"
    if bank.is_diagonal(tubes.across, tubes.along, tubes.layout):
        equation = f"s = a/[2 √(b² + a²/4) − 2] = {a}/[2 × √({b}² + {a}²/4) − 2]"
    work.step("Narrowing of the stream", equation, tubes.speed_ratio)
    halfway = f"({work.put(*_degrees(problem.t_free))} + {work.put(*_degrees(balance.t_out))})/2"
    remark = "iterated with the outlet below"
    work.step("Mean bulk temperature", f"T_b = (T_∞ + T_out)/2 = {halfway}", *_degrees(balance.t_bulk), remark=remark)
    densities = "/".join(work.put(each.rho, units.DENSITY) for each in (problem.stream, balance.bulk))
    numbers = f"{work.put(tubes.speed_ratio)} × {work.put(balance.velocity, VELOCITY)} × {densities}"
    work.step("Velocity in the gaps", f"u_max = s u_∞ ρ_∞/ρ_b = {numbers}", balance.velocity_max, VELOCITY)


def _bank(work: Working, solution: CrossflowSolution, tubes: Tubes, find: str) -> None:
    balance, problem = solution.balance, solution.balance.problem
    remark = f"by Gaddis and Gnielinski's law at the bulk's Re of {work.given(balance.drag_groups['re'])}"
    work.step("Loss of one row", "ξ", balance.drag_coefficient, remark=remark)
    pressure = dynamic_pressure(work, balance.bulk.rho, balance.velocity_max) + "/144" * work.is_us
    count = "n" if tubes.gaps == tubes.rows else "(n − 1)"
    equation = f"Δp = {count} ξ ρ_b u_max²/2 = {tubes.gaps:g} × {work.put(balance.drag_coefficient)} × {pressure}"
    work.step("Pressure drop", equation, balance.drag_per_area, units.PRESSURE)
    length, speed = work.put(problem.length, LENGTH), work.put(balance.velocity, VELOCITY) + " × 3600" * work.is_us
    front = f"{tubes.columns:g} × {work.put(tubes.across * problem.diameter, LENGTH)} × {length}"
    equation = f"ṁ = ρ_∞ u_∞ n_T S_T L = {work.put(problem.stream.rho, units.DENSITY)} × {speed} × {front}"
    work.step("Mass flow", equation, balance.flow, units.MASS_FLOW)
    numbers = f"{tubes.rows:g} × {tubes.columns:g} × π × {work.put(problem.diameter, LENGTH)} × {length}"
    work.step("Surface", f"A = n n_T π D L = {numbers}", problem.area, AREA)
    capacity = f"{work.put(balance.flow, units.MASS_FLOW)} × {work.put(balance.mean_cp, units.SPECIFIC_HEAT)}"
    numbers = f"{work.put(solution.alpha, COEFFICIENT)} × {work.put(problem.area, AREA)}/({capacity})"
    work.step("Transfer units", f"NTU = α A/(ṁ c_p) = {numbers}", balance.ntu)
    excess = _difference(work, balance.t_wall, problem.t_free)
    numbers = f"{work.put(*_degrees(balance.t_wall))} − {excess} × exp(−{work.put(balance.ntu)})"
    work.step("Outlet", f"T_out = T_w − (T_w − T_∞) exp(−NTU) = {numbers}", *_degrees(balance.t_out))
    numbers = f"{capacity} × {excess} × [1 − exp(−{work.put(balance.ntu)})]"
    equation = f"Q = ṁ c_p (T_w − T_∞) [1 − exp(−NTU)] = {numbers}"
    work.step("Heat rate", equation, balance.heat_flux * problem.area, HEAT_RATE)
    if find == "t_wall":
        work.step("Wall temperature", "T_w", *_degrees(solution.t_wall), remark="since the trial gives the heat")
    elif find == "velocity":
        work.step("Velocity", "u_∞", solution.velocity, VELOCITY, "since the trial gives the heat")
