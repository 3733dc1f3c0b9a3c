"""The worked solution for α in a developed pipe flow."""

import numpy as np

from turbheat import friction, pipe
from turbheat.base import units
from turbheat.base.arguments import Floats, Wall
from turbheat.convection.recommend import SOLVER_PR, developed
from turbheat.fluids import Properties
from turbheat.friction import RE_LAMINAR, RE_TURBULENT
from turbheat.report.comparison import WALLS, Comparison
from turbheat.report.steps.working import Working
from turbheat.report.stream import Stream


def developed_steps(work: Working, laws: Comparison, symbol: str = "α") -> None:
    """From the fluid's properties to the recommended α, for a stream that has a fluid."""
    flow, put = laws.stream, work.put
    assert flow.fluid
    _group_steps(work, flow)
    nusselt_steps(work, float(flow.re), float(flow.pr), laws.wall)
    numbers = f"{put(laws.nu)} × {put(flow.fluid.k, units.CONDUCTIVITY)}/{put(flow.size, units.LENGTH)}"
    work.step("Coefficient", f"{symbol} = Nu λ/d = {numbers}", laws.nu * flow.fluid.k / flow.size, units.COEFFICIENT)


def properties_step(work: Working, fluid: Properties, at: str) -> None:
    """`at` says where they are taken, such as “At 40 °C”."""
    properties = ", ".join(f"{symbol} = {work.given(*each)}" for symbol, each in _properties(fluid).items())
    work.say("Properties", f"{at}: {properties}")


def _properties(fluid: Properties) -> dict[str, tuple[Floats, units.Quantity]]:
    return {
        "ρ": (fluid.rho, units.DENSITY),
        "c_p": (fluid.cp, units.SPECIFIC_HEAT),
        "λ": (fluid.k, units.CONDUCTIVITY),
        "μ": (fluid.mu, units.VISCOSITY),
    }


def _group_steps(work: Working, flow: Stream) -> None:
    fluid, put = flow.fluid, work.put
    assert fluid
    at = "As given" if flow.t_props is None else f"At {work.given(flow.t_props, units.TEMPERATURE)}"
    properties_step(work, fluid, at)
    rho, cp, k, mu = (put(*each) for each in _properties(fluid).values())
    d, per_hour = put(flow.size, units.LENGTH), " × 3600" if work.is_us else ""
    if "flow" in flow.values:
        numbers = f"4 × {put(flow.values['flow'], units.MASS_FLOW)}/({rho} × π × {d}²{per_hour})"
        work.step("Mean velocity", f"ū = 4 ṁ/(ρ π d²) = {numbers}", flow.velocity, units.VELOCITY)
    elif "volume_flow" in flow.values:
        volume = flow.values["volume_flow"] / (units.LENGTH.units["ft"] ** 3 if work.is_us else 1)
        remark = f"with V̇ in {'ft³/s' if work.is_us else 'm³/s'}"
        work.step(
            "Mean velocity", f"ū = 4 V̇/(π d²) = 4 × {put(volume)}/(π × {d}²)", flow.velocity, units.VELOCITY, remark
        )
    speed = put(flow.velocity, units.VELOCITY) + per_hour
    work.step("Reynolds number", f"Re = ρ ū d/μ = {rho} × {speed} × {d}/{mu}", flow.re)
    work.step("Prandtl number", f"Pr = μ c_p/λ = {mu} × {cp}/{k}", flow.pr)


def nusselt_steps(work: Working, re: float, pr: float, wall: Wall) -> None:
    """From Re and Pr to the recommended Nu."""
    laminar = pipe.laminar.formula(re, pr, wall)
    if re <= RE_LAMINAR:
        work.step("Laminar flow", "Nu", laminar, remark=f"at a {WALLS[wall]}, since Re is at most 2300")
    elif re >= RE_TURBULENT:
        turbulent_steps(work, re, pr, wall, "Nu")
    else:
        turbulent_steps(work, RE_TURBULENT, pr, wall, "Nu_4000")
        weight = friction.turbulent_weight(re)
        work.step("Share of turbulence", f"γ = (Re − 2300)/1700 = ({work.put(re)} − 2300)/1700", weight)
        gamma, low, high = (work.put(each) for each in (weight, laminar, developed(RE_TURBULENT, pr, wall)))
        equation = f"Nu = (1 − γ) Nu_laminar + γ Nu_4000 = (1 − {gamma}) × {low} + {gamma} × {high}"
        work.step("Transition rule", equation, developed(re, pr, wall))


def turbulent_steps(work: Working, re: float, pr: float, wall: Wall, symbol: str) -> None:
    """The recommended law of turbulent flow, whose result is called `symbol`."""
    nu, reynolds, prandtl = developed(re, pr, wall), work.put(re), work.put(pr)
    if pr < SOLVER_PR:
        remark = f"by numerical integration over the radius at Re = {reynolds}, Pr = {prandtl} and a {WALLS[wall]}"
        work.step("Lyon's integral in full", symbol, nu, remark=remark)
        return
    darcy = friction.filonenko.formula(re)
    equation = f"f = (0.790 ln Re − 1.64)^(−2) = (0.790 × ln {reynolds} − 1.64)^(−2)"
    work.step("Darcy's friction factor, by Filonenko", equation, darcy)
    eighth = work.put(darcy / 8)
    layers, layers_put = "12.7 √(f/8) (Pr^(2/3) − 1)", f"12.7 × √({eighth}) × ({prandtl}^(2/3) − 1)"
    share = float(np.interp(pr, pipe.PR_BRIDGE, (0, 1)))
    gnielinski, petukhov = pipe.gnielinski.formula(re, pr), pipe.petukhov.formula(re, pr)
    if share < 1:
        numbers = f"{eighth} × ({reynolds} − 1000) × {prandtl}/[1 + {layers_put}]"
        equation = f"{'Nu_G' if share else symbol} = (f/8)(Re − 1000) Pr/[1 + {layers}] = {numbers}"
        work.step(pipe.gnielinski.title, equation, gnielinski)
    if share > 0:
        numbers = (
            f"{eighth} × {reynolds} × {prandtl}/[1.07 + 900/{reynolds} − 0.63/(1 + 10 × {prandtl}) + {layers_put}]"
        )
        formula = f"(f/8) Re Pr/[1.07 + 900/Re − 0.63/(1 + 10 Pr) + {layers}]"
        work.step(pipe.petukhov.title, f"{'Nu_P' if share < 1 else symbol} = {formula} = {numbers}", petukhov)
    if 0 < share < 1:
        low, high = work.put(gnielinski), work.put(petukhov)
        numbers = f"{low} + ({high} − {low}) × ({prandtl} − 2000)/500"
        work.step("The two joined", f"{symbol} = Nu_G + (Nu_P − Nu_G)(Pr − 2000)/500 = {numbers}", nu)


def friction_step(work: Working, re: float) -> None:
    """Darcy's f of a smooth pipe in any regime, as a pressure drop takes it."""
    darcy, reynolds, title = friction.darcy.formula(re), work.put(re), "Darcy's friction factor"
    if re <= RE_LAMINAR:
        work.step(title, f"f = 64/Re = 64/{reynolds}", darcy)
    elif re >= RE_TURBULENT:
        colebrook_step(work, re)
    else:
        gamma, high = work.put(friction.turbulent_weight(re)), work.put(friction.colebrook.formula(RE_TURBULENT))
        equation = f"f = (1 − γ) 64/2300 + γ f_4000 = (1 − {gamma}) × 64/2300 + {gamma} × {high}"
        work.step(title, equation, darcy, remark="with Colebrook's f at Re = 4000")


def colebrook_step(work: Working, re: float) -> None:
    darcy = friction.colebrook.formula(re)
    numbers = f"[2 × log₁₀({work.put(re)} × √({work.put(darcy)})/2.51)]^(−2)"
    equation = f"f = [2 log₁₀(Re √(f)/2.51)]^(−2) = {numbers}"
    work.step("Darcy's friction factor, by Colebrook", equation, darcy, remark="by iteration")
