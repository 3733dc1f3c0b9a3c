"""The worked solution for α in a developed pipe flow."""

from turbheat import friction, pipe
from turbheat.base import units
from turbheat.base.arguments import Floats, Wall
from turbheat.convection.recommend import SOLVER_PR, developed
from turbheat.fluids import Properties
from turbheat.friction import RE_LAMINAR, RE_TURBULENT
from turbheat.report.comparison import WALLS, Comparison
from turbheat.report.steps.tracing import Term, traced, written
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
        gamma = share_step(work, re)
        low, high = work.put(laminar), work.put(developed(RE_TURBULENT, pr, wall))
        equation = f"Nu = (1 − γ) Nu_laminar + γ Nu_4000 = (1 − {gamma}) × {low} + {gamma} × {high}"
        work.step("Transition rule", equation, developed(re, pr, wall))


def share_step(work: Working, re: float) -> str:
    """γ of the transition rule. It returns the number, for the equation that follows."""
    share = traced(friction.turbulent_weight, {"re": Term(re, "Re")})
    assert share
    work.step("Share of turbulence", f"γ = {written(share)} = {written(share, work.put)}", share.value)
    return work.put(share.value)


def turbulent_steps(work: Working, re: float, pr: float, wall: Wall, symbol: str) -> None:
    """The recommended law of turbulent flow, whose result is called `symbol`."""
    nu, reynolds, prandtl = developed(re, pr, wall), work.put(re), work.put(pr)
    if pr < SOLVER_PR:
        remark = f"by numerical integration over the radius at Re = {reynolds}, Pr = {prandtl} and a {WALLS[wall]}"
        work.step("Lyon's integral in full", symbol, nu, remark=remark)
        return
    darcy = work.law(friction.filonenko, "f", title="Darcy's friction factor, by Filonenko", re=re)
    start, end = pipe.PR_BRIDGE
    if pr < end:
        low = work.put(work.law(pipe.gnielinski, "Nu_G" if pr > start else symbol, re=re, pr=pr, friction=darcy))
    if pr > start:
        high = work.put(work.law(pipe.petukhov, "Nu_P" if pr < end else symbol, re=re, pr=pr, friction=darcy))
    if start < pr < end:
        numbers = f"{low} + ({high} − {low}) × ({prandtl} − {start})/{end - start}"
        work.step("The two joined", f"{symbol} = Nu_G + (Nu_P − Nu_G)(Pr − {start})/{end - start} = {numbers}", nu)


def friction_step(work: Working, re: float) -> None:
    """Darcy's f of a smooth pipe in any regime, as a pressure drop takes it."""
    darcy, title = friction.darcy.formula(re), "Darcy's friction factor"
    if re <= RE_LAMINAR:
        work.law(friction.laminar, "f", title=title, re=re)
    elif re >= RE_TURBULENT:
        colebrook_step(work, re)
    else:
        gamma, high = work.put(friction.turbulent_weight(re)), work.put(friction.colebrook.formula(RE_TURBULENT))
        low = work.put(friction.laminar.formula(RE_LAMINAR))
        equation = f"f = (1 − γ) f_2300 + γ f_4000 = (1 − {gamma}) × {low} + {gamma} × {high}"
        work.step(title, equation, darcy, remark="with the laminar f at Re = 2300 and Colebrook's at 4000")


def colebrook_step(work: Working, re: float) -> None:
    darcy = friction.colebrook.formula(re)
    numbers = f"[2 × log₁₀({work.put(re)} × √({work.put(darcy)})/2.51)]^(−2)"
    equation = f"f = [2 log₁₀(Re √(f)/2.51)]^(−2) = {numbers}"
    work.step("Darcy's friction factor, by Colebrook", equation, darcy, remark="by iteration")
