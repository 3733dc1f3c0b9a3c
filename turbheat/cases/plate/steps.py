"""The worked solution of a plate. It ends at the heat rate, or at the wall's temperature where the heat is given."""

import math
from dataclasses import replace
from typing import Any

from turbheat import plate
from turbheat.base import units
from turbheat.base.units import celsius
from turbheat.flat_plate import LayerSolution, PlateSolution
from turbheat.flat_plate.layer import Layer
from turbheat.inputs.declared import Values
from turbheat.report.steps.stream import dynamic_pressure, film_step, group_steps, radiation_step
from turbheat.report.steps.working import Step, Working

_STRETCH = "Laminar stretch, to Re = Re_tr"


def steps(solution: LayerSolution, values: Values) -> list[Step]:
    work, layer = Working(values.get("units", "si")), solution.layer
    if math.isnan(solution.nu + solution.nu_mean):
        return []  # the chosen law has no value here, and a warning says so
    if isinstance(solution, PlateSolution):
        _groups(work, solution, "t_wall" in values)
    regime = "so the layer is laminar to the end" if layer.ends_laminar else "past which the layer is turbulent"
    place = f"x/L = Re_tr/Re = {work.put(layer.re_transition)}/{work.put(layer.re)}"
    work.step("Transition", place, layer.transition, remark="" if layer.gradual else regime)
    if isinstance(solution, PlateSolution) and layer.factors:
        _factors(work, solution)
    _friction(work, layer)
    if isinstance(solution, PlateSolution):
        _drag(work, solution)
    _local(work, layer)
    _mean(work, layer)
    if isinstance(solution, PlateSolution):
        _coefficients(work, solution)
        _heat_rate(work, solution) if "t_wall" in values else _walls(work, solution, "power" in values)
    return work.steps


def _groups(work: Working, solution: PlateSolution, knows_wall: bool) -> None:
    problem = solution.balance.plate
    if solution.t_props is not None and not solution.layer.factors:
        film_step(work, problem.t_free, solution.t_wall_mean, knows_wall)
    group_steps(work, solution.properties, solution.t_props, ("u_∞", problem.velocity), ("L", problem.length))


def _factors(work: Working, solution: PlateSolution) -> None:
    factors, ratio = solution.layer.factors, solution.balance.viscosity_ratio
    assert factors
    work.step("Viscosity ratio", "μ/μ_w", ratio, remark="of the stream to the wall")
    remark = "from the similarity solution with varying properties"
    work.step("Factor on laminar heat", "K_lam", factors.heat_laminar, remark=remark)
    work.step("Factor on laminar friction", "M_lam", factors.friction_laminar, remark=remark)
    if not solution.layer.ends_laminar:
        work.law(plate.viscosity_factor, "K_turb", title="Factor on turbulent heat", viscosity_ratio=ratio)
        equation = f"M_turb = 1/K_turb = 1/{work.put(factors.heat_turbulent)}"
        work.step("Factor on turbulent friction", equation, factors.friction_turbulent)


def _local(work: Working, layer: Layer) -> None:
    law = layer.end_law
    using = (
        {"C_f": plate.friction_log}
        if law in (plate.log_law, plate.low_prandtl, plate.zukauskas, plate.colburn, plate.reynolds)
        else {}
    )
    turn, plain = layer.re_transition, replace(layer, unheated=0.0, factors=None)
    groups: dict[str, Any] = {
        "re": layer.re,
        "pr": layer.pr,
        "wall": layer.wall,
        "re_transition": turn,
        "re_turbulent": turn,
    }
    nu = work.law(law, "Nu_x", using=using, **groups)
    if len(layer.shares) > 1:
        nu = float(plain.nu(1.0))
        work.step("Joined to the two log laws", "Nu_x", nu, remark="linearly from Pr = 0.5 to 0.6")
    if layer.unheated:
        heated = float(replace(layer, factors=None).nu(1.0))
        work.step("Unheated start", f"Nu_x = {work.put(nu)} × {_unheated(work, layer, heated / nu)}", heated)
        nu = heated
    if layer.factors:
        symbol = "K_lam" if layer.ends_laminar else "K_turb"
        equation = f"Nu_x = {symbol} Nu_x = {work.put(layer.nu(1.0) / nu)} × {work.put(nu)}"
        work.step("With varying properties", equation, layer.nu(1.0))


def _unheated(work: Working, layer: Layer, factor: float) -> str:
    share = work.put(layer.unheated)
    if layer.ends_laminar and not layer.gradual:
        return f"(1 − {share})^(−1/3)" if layer.wall == "flux" else f"(1 − {share}^0.75)^(−1/3)"
    if math.isclose(factor, plate.unheated_turbulent.formula(1 - layer.unheated)):
        return f"(1 − {share}^0.9)^(−1/9)"
    return work.put(factor)


def _mean(work: Working, layer: Layer) -> None:
    title, remark = "Mean Nusselt number", ""
    is_plain = not (layer.gradual or layer.unheated or plate.low_prandtl in layer.shares)
    if layer.ends_laminar and not (layer.gradual or layer.unheated):
        times = f"{plate.laminar_mean.formula(1, 1, layer.wall) / plate.laminar.formula(1, 1, layer.wall):g}"
        formula = f"{times} Nu_x = {times} × {work.put(layer.nu(1.0))}"
    elif layer.wall == "flux":
        formula, remark = "L (L − x₀)/∫ (x/Nu_x) dx", "integrated numerically for the wall's mean excess temperature"
    elif not is_plain:
        formula, remark = "L/(L − x₀) ∫ (Nu_x/x) dx", "integrated numerically over the heated part"
    elif layer.main_law is plate.textbook:
        re, pr, turn = work.put(layer.re), work.put(layer.pr), work.put(layer.re_transition)
        formula = (
            "[0.664 Re_tr^(1/2) + 0.037 (Re^0.8 − Re_tr^0.8)] Pr^(1/3) = "
            f"[0.664 × {turn}^(1/2) + 0.037 × ({re}^0.8 − {turn}^0.8)] × {pr}^(1/3)"
        )
    else:
        ahead = work.law(plate.laminar_mean, "Nu_lam", title=_STRETCH, re=layer.re_transition, pr=layer.pr)
        factor = layer.factors.heat_laminar if layer.factors else 1
        symbol, times = ("K_lam ", f"{work.put(factor)} × ") if layer.factors else ("", "")
        behind = work.put(layer.nu_mean - factor * ahead)
        formula = f"{symbol}Nu_lam + ∫ (Nu_x/x) dx = {times}{work.put(ahead)} + {behind}"
        remark = "with the turbulent stretch integrated numerically"
    work.step(title, f"Nu_L = {formula}", layer.nu_mean, remark=remark)


def _coefficients(work: Working, solution: PlateSolution) -> None:
    length, kind = solution.balance.plate.length, units.COEFFICIENT
    scale = f"{work.put(solution.properties.k, units.CONDUCTIVITY)}/{work.put(length, units.LENGTH)}"
    work.step("Local coefficient", f"α = Nu_x λ/L = {work.put(solution.nu)} × {scale}", solution.alpha, kind)
    work.step("Mean coefficient", f"ᾱ = Nu_L λ/L = {work.put(solution.nu_mean)} × {scale}", solution.alpha_mean, kind)


def _heat_rate(work: Working, solution: PlateSolution) -> None:
    problem, degrees = solution.balance.plate, units.TEMPERATURE
    excess = f"({work.put(celsius(solution.t_wall_mean), degrees)} − {work.put(celsius(problem.t_free), degrees)})"
    law, numbers = "ᾱ (T_w − T_∞)", f"{work.put(solution.alpha_mean, units.COEFFICIENT)} × {excess}"
    if problem.emissivity and problem.wall == "flux":
        remark = "the uniform flux for which α (T_w − T_∞) + ε σ (T_w⁴ − T_∞⁴) gives this mean T_w"
        work.step("Heat flux", "q_w", solution.heat_flux, units.HEAT_FLUX, remark)
    else:
        if problem.emissivity:
            radiated = radiation_step(work, problem.emissivity, solution.t_wall_mean, problem.t_free)
            law, numbers = f"{law} + q_r", f"{numbers} + {radiated}"
        work.step("Mean heat flux", f"q_w = {law} = {numbers}", solution.heat_flux, units.HEAT_FLUX)
    numbers = f"{work.put(solution.heat_flux, units.HEAT_FLUX)} × {_area(work, solution, heated=True)}"
    work.step("Heat rate", f"Q = q_w A = {numbers}", solution.heat_rate, units.HEAT_RATE)


def _walls(work: Working, solution: PlateSolution, knows_power: bool) -> None:
    problem, layer, degrees = solution.balance.plate, solution.layer, units.TEMPERATURE
    if knows_power:
        numbers = f"{work.put(solution.heat_rate, units.HEAT_RATE)}/({_area(work, solution, heated=True)})"
        work.step("Heat flux", f"q_w = Q/A = {numbers}", solution.heat_flux, units.HEAT_FLUX)
    walls = [("Mean wall temperature", "ᾱ", solution.alpha_mean, solution.t_wall_mean)]
    if layer.wall == "flux":
        least = layer.alpha_least * solution.balance.alpha_unit
        walls.append(("Wall where α is lowest", "α_min", least, solution.t_wall_peak))
    t_free, flux = work.put(celsius(problem.t_free), degrees), work.put(solution.heat_flux, units.HEAT_FLUX)
    for title, symbol, alpha, t_wall in walls:
        if problem.emissivity:
            remark = "by iteration from q_w = α (T_w − T_∞) + ε σ (T_w⁴ − T_∞⁴) at each point"
            work.step(title, "T_w", celsius(t_wall), degrees, remark)
        else:
            law = f"T_w = T_∞ + q_w/{symbol} = {t_free} + {flux}/{work.put(alpha, units.COEFFICIENT)}"
            work.step(title, law, celsius(t_wall), degrees)


def _friction(work: Working, layer: Layer) -> None:
    re, turn, remark = work.put(layer.re), work.put(layer.re_transition), ""
    if layer.ends_laminar and not layer.factors:
        formula = f"1.328/Re^(1/2) = 1.328/{re}^(1/2)"
    elif layer.ends_laminar and layer.factors and not layer.unheated:
        formula = f"1.328 M_lam/Re^(1/2) = 1.328 × {work.put(layer.factors.friction_laminar)}/{re}^(1/2)"
    elif layer.friction_law is plate.friction_fifth:
        formula = (
            "[1.328 Re_tr^(1/2) + 0.074 (Re^0.8 − Re_tr^0.8)]/Re = "
            f"[1.328 × {turn}^(1/2) + 0.074 × ({re}^0.8 − {turn}^0.8)]/{re}"
        )
    else:
        formula, remark = f"∫ {'M ' if layer.factors else ''}C_f dx/L", "integrated numerically along the plate"
    work.step("Mean skin friction", f"C_f = {formula}", layer.friction_mean, remark=remark)


def _drag(work: Working, solution: PlateSolution) -> None:
    pressure = dynamic_pressure(work, solution.properties.rho, solution.balance.plate.velocity)
    numbers = f"{work.put(solution.friction_mean)} × {_area(work, solution, heated=False)} × {pressure}"
    work.step("Drag", f"F_D = C_f A ρ u_∞²/2 = {numbers}", solution.drag, units.FORCE)


def _area(work: Working, solution: PlateSolution, heated: bool) -> str:
    problem = solution.balance.plate
    length = problem.length - problem.unheated if heated else problem.length
    return f"{problem.sides:g} × {work.put(problem.width, units.LENGTH)} × {work.put(length, units.LENGTH)}"
