"""The steps that a plate and a body in a free stream share. Temperatures come in kelvin."""

from turbheat import criteria
from turbheat.base import units
from turbheat.base.arguments import Floats
from turbheat.base.units import TEMPERATURE, celsius
from turbheat.convection.surface import radiated
from turbheat.fluids import Properties
from turbheat.outside import STEFAN_BOLTZMANN
from turbheat.report.steps.laws import properties_step
from turbheat.report.steps.working import Working


def film_step(work: Working, t_free: Floats, t_wall: Floats, knows_wall: bool, symbol: str = "T_∞") -> None:
    halfway = f"({work.put(celsius(t_free), TEMPERATURE)} + {work.put(celsius(t_wall), TEMPERATURE)})/2"
    remark = "" if knows_wall else "iterated with the answer below"
    equation = f"T_f = ({symbol} + T_w)/2 = {halfway}"
    work.step("Film temperature", equation, celsius((t_free + t_wall) / 2), TEMPERATURE, remark)


def group_steps(
    work: Working, fluid: Properties, t_props: Floats | None, speed: tuple[str, Floats], size: tuple[str, Floats]
) -> None:
    """The properties, Re and Pr. The `speed` and the `size` each come with their symbol."""
    properties_step(work, fluid, "As given" if t_props is None else f"At {work.given(celsius(t_props), TEMPERATURE)}")
    rho, mu = work.put(fluid.rho, units.DENSITY), work.put(fluid.mu, units.VISCOSITY)
    velocity = work.put(speed[1], units.VELOCITY) + (" × 3600" if work.is_us else "")
    equation = f"Re = ρ {speed[0]} {size[0]}/μ = {rho} × {velocity} × {work.put(size[1], units.LENGTH)}/{mu}"
    work.step("Reynolds number", equation, criteria.reynolds(fluid.rho, speed[1], size[1], fluid.mu))
    numbers = f"{mu} × {work.put(fluid.cp, units.SPECIFIC_HEAT)}/{work.put(fluid.k, units.CONDUCTIVITY)}"
    work.step("Prandtl number", f"Pr = μ c_p/λ = {numbers}", fluid.pr)


def dynamic_pressure(work: Working, rho: Floats, velocity: Floats) -> str:
    """ρ u²/2 with its numbers, so that times an area it gives a force."""
    half = "/(2 × 32.174)" if work.is_us else "/2"
    return f"{work.put(rho, units.DENSITY)} × {work.put(velocity, units.VELOCITY)}²{half}"


def radiation_step(work: Working, emissivity: Floats, t_wall: Floats, t_surroundings: Floats) -> str:
    """Write the radiated flux, and return its number for the next step."""
    degree, scale = (1.8, "°R") if work.is_us else (1, "K")
    sigma = work.put(STEFAN_BOLTZMANN / degree**4, units.HEAT_FLUX)
    powers = f"({work.put(degree * t_wall)}^4 − {work.put(degree * t_surroundings)}^4)"
    equation = f"q_r = ε σ (T_w^4 − T_o^4) = {work.put(emissivity)} × {sigma} × {powers}"
    flux = radiated(emissivity, t_wall, t_surroundings)
    work.step("Radiation", equation, flux, units.HEAT_FLUX, f"with the wall and the surroundings in {scale}")
    return work.put(flux, units.HEAT_FLUX)
