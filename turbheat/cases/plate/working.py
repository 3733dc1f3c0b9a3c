"""The worked solution of a plate."""

import math

from turbheat import plate
from turbheat.base import units
from turbheat.fluids import Fluid
from turbheat.problems.plate import Dimensionless, Solution
from turbheat.problems.plate_layer import Layer
from turbheat.report.steps.working import Step, Working


def steps(solution: Solution | Dimensionless, system: str) -> list[Step]:
    work, layer = Working(system), solution.layer
    if math.isnan(layer.nu(1.0) + layer.nu_mean):
        return []  # the chosen law has no value here, and a warning says so
    if isinstance(solution, Solution):
        _groups(work, solution)
    regime = "so the layer is laminar to the end" if layer.ends_laminar else "past which the layer is turbulent"
    place = f"x/L = Re_tr/Re = {work.put(layer.re_transition)}/{work.put(layer.re)}"
    work.step("Transition", place, layer.transition, remark="" if layer.gradual else regime)
    _local(work, layer)
    _mean(work, layer)
    if isinstance(solution, Solution):
        _heat(work, solution)
    _friction(work, layer)
    if isinstance(solution, Solution):
        _drag(work, solution)
    return work.steps


def _groups(work: Working, solution: Solution) -> None:
    real, fluid, degrees = solution.plate, solution.fluid, units.TEMPERATURE
    if isinstance(real.medium.fluid, Fluid):
        halfway = f"({work.put(real.t_free, degrees)} + {work.put(solution.t_wall_mean, degrees)})/2"
        remark = "" if real.heat_flux is None else "iterated with the wall's mean temperature below"
        work.step("Film temperature", f"T_f = (T_∞ + T_w)/2 = {halfway}", solution.t_film, degrees, remark)
    properties = (
        ("ρ", fluid.rho, units.DENSITY),
        ("c_p", fluid.cp, units.SPECIFIC_HEAT),
        ("λ", fluid.k, units.CONDUCTIVITY),
        ("μ", fluid.mu, units.VISCOSITY),
    )
    work.say("Properties", ", ".join(f"{symbol} = {work.given(value, kind)}" for symbol, value, kind in properties))
    rho, cp, k, mu = (work.put(value, kind) for _, value, kind in properties)
    speed = work.put(real.velocity, units.VELOCITY) + (" × 3600" if work.is_us else "")
    length = work.put(real.length, units.LENGTH)
    work.step("Reynolds number", f"Re = ρ u_∞ L/μ = {rho} × {speed} × {length}/{mu}", solution.layer.re)
    work.step("Prandtl number", f"Pr = μ c_p/λ = {mu} × {cp}/{k}", solution.layer.pr)


def _local(work: Working, layer: Layer) -> None:
    re, pr, law = work.put(layer.re), work.put(layer.pr), layer.main_law
    formula = f"Nu(Re, Pr) = Nu({re}, {pr})"
    if layer.ends_laminar and not layer.gradual:
        law, factor = plate.laminar, 0.453 if layer.wall == "flux" else 0.332
        formula = f"{factor} Re^(1/2) Pr^(1/3) = {factor} × {re}^(1/2) × {pr}^(1/3)"
    elif law is plate.textbook:
        formula = f"0.0296 Re^0.8 Pr^(1/3) = 0.0296 × {re}^0.8 × {pr}^(1/3)"
    elif law is plate.log_law:
        friction = plate.friction_log.formula(layer.re)
        work.step("Skin friction", f"C_f = 0.455/ln(0.06 Re)² = 0.455/ln(0.06 × {re})²", friction)
        half = work.put(friction / 2)
        formula = (
            "Re Pr (C_f/2)/[1 + 12.8 (Pr^0.68 − 1) √(C_f/2)] = "
            f"{re} × {pr} × {half}/[1 + 12.8 × ({pr}^0.68 − 1) × √{half}]"
        )
    wholly_heated = layer.nu(1.0) / layer.end_factor
    work.step(law.title, f"Nu_x = {formula}", wholly_heated)
    if layer.unheated:
        work.step("Unheated start", f"Nu_x = {work.put(wholly_heated)} × {_factor(work, layer)}", layer.nu(1.0))


def _factor(work: Working, layer: Layer) -> str:
    share = work.put(layer.unheated)
    if layer.ends_laminar and not layer.gradual:
        return f"(1 − {share})^(−1/3)" if layer.wall == "flux" else f"(1 − {share}^0.75)^(−1/3)"
    if math.isclose(layer.end_factor, plate.unheated_turbulent.formula(1 - layer.unheated)):
        return f"(1 − {share}^0.9)^(−1/9)"
    return work.put(layer.end_factor)


def _mean(work: Working, layer: Layer) -> None:
    re, pr, turn = work.put(layer.re), work.put(layer.pr), work.put(layer.re_transition)
    is_plain, remark = not (layer.gradual or layer.unheated), ""
    if is_plain and layer.ends_laminar:
        factor = 0.6795 if layer.wall == "flux" else 0.664
        formula = f"{factor} Re^(1/2) Pr^(1/3) = {factor} × {re}^(1/2) × {pr}^(1/3)"
    elif layer.wall == "flux":
        formula, remark = "L (L − x₀)/∫ (x/Nu_x) dx", "integrated numerically for the wall's mean excess temperature"
    elif not is_plain:
        formula, remark = "L/(L − x₀) ∫ (Nu_x/x) dx", "integrated numerically over the heated part"
    elif layer.main_law is plate.textbook:
        formula = (
            "[0.664 Re_tr^(1/2) + 0.037 (Re^0.8 − Re_tr^0.8)] Pr^(1/3) = "
            f"[0.664 × {turn}^(1/2) + 0.037 × ({re}^0.8 − {turn}^0.8)] × {pr}^(1/3)"
        )
    else:
        turbulent = layer.nu_mean - plate.laminar_mean.formula(layer.re_transition, layer.pr)
        formula = (
            f"0.664 Re_tr^(1/2) Pr^(1/3) + ∫ (Nu_x/x) dx = 0.664 × {turn}^(1/2) × {pr}^(1/3) + {work.put(turbulent)}"
        )
        remark = "with the turbulent stretch integrated numerically"
    work.step("Mean Nusselt number", f"Nu_L = {formula}", layer.nu_mean, remark=remark)


def _heat(work: Working, solution: Solution) -> None:
    real, layer, degrees, coefficient = solution.plate, solution.layer, units.TEMPERATURE, units.COEFFICIENT
    scale = f"{work.put(solution.fluid.k, units.CONDUCTIVITY)}/{work.put(real.length, units.LENGTH)}"
    work.step("Local coefficient", f"α = Nu_x λ/L = {work.put(layer.nu(1.0))} × {scale}", solution.alpha, coefficient)
    mean = f"ᾱ = Nu_L λ/L = {work.put(layer.nu_mean)} × {scale}"
    work.step("Mean coefficient", mean, solution.alpha_mean, coefficient)
    alpha, t_free = work.put(solution.alpha_mean, coefficient), work.put(real.t_free, degrees)
    flux = work.put(solution.heat_flux, units.HEAT_FLUX)
    if real.heat_flux is None:
        law = f"q_w = ᾱ (T_w − T_∞) = {alpha} × ({work.put(solution.t_wall_mean, degrees)} − {t_free})"
        work.step("Mean heat flux", law, solution.heat_flux, units.HEAT_FLUX)
    else:
        law = f"T_w = T_∞ + q_w/ᾱ = {t_free} + {flux}/{alpha}"
        work.step("Mean wall temperature", law, solution.t_wall_mean, degrees)
    if layer.wall == "flux":
        law = f"T_w = T_∞ + q_w/α = {t_free} + {flux}/{work.put(solution.alpha, coefficient)}"
        work.step("Wall at the end", law, solution.t_wall_end, degrees)
    area = (
        f"{real.sides} × {work.put(real.width, units.LENGTH)} × {work.put(real.length - real.unheated, units.LENGTH)}"
    )
    work.step("Heat rate", f"Q = q_w A = {flux} × {area}", solution.heat_rate, units.HEAT_RATE)


def _friction(work: Working, layer: Layer) -> None:
    re, turn, remark = work.put(layer.re), work.put(layer.re_transition), ""
    if layer.ends_laminar:
        formula = f"1.328/Re^(1/2) = 1.328/{re}^(1/2)"
    elif layer.friction_law is plate.friction_fifth:
        formula = (
            "[1.328 Re_tr^(1/2) + 0.074 (Re^0.8 − Re_tr^0.8)]/Re = "
            f"[1.328 × {turn}^(1/2) + 0.074 × ({re}^0.8 − {turn}^0.8)]/{re}"
        )
    else:
        formula, remark = "∫ C_f dx/L", "integrated numerically over the laminar and the logarithmic law"
    work.step("Mean skin friction", f"C_f = {formula}", layer.friction_mean, remark=remark)


def _drag(work: Working, solution: Solution) -> None:
    real = solution.plate
    area = f"{real.sides} × {work.put(real.width, units.LENGTH)} × {work.put(real.length, units.LENGTH)}"
    pressure = f"{work.put(solution.fluid.rho, units.DENSITY)} × {work.put(real.velocity, units.VELOCITY)}²"
    half = "/(2 × 32.174)" if work.is_us else "/2"
    formula = f"F_D = C_f A ρ u_∞²/2 = {work.put(solution.layer.friction_mean)} × {area} × {pressure}{half}"
    work.step("Drag", formula, solution.drag, units.FORCE)
