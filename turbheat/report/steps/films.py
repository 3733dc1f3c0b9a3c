"""Steps of a worked solution for a fluid in a tube or a duct: from its flow to its α and its pressure drop."""

import numpy as np

from turbheat import duct, entrance, pipe
from turbheat.base import units
from turbheat.base.arguments import Floats, Wall, one
from turbheat.base.units import LENGTH, MASS_FLOW, VISCOSITY
from turbheat.convection.barrier import Barrier
from turbheat.convection.passage import Film, Passage, Regime, ordinary_share
from turbheat.convection.recommend import SOLVER_PR
from turbheat.convection.sections import Annulus, Rectangle, Round, Section
from turbheat.inputs.declared import Values
from turbheat.report.steps.laws import friction_step, turbulent_steps
from turbheat.report.steps.working import Working

_CUBIC_FOOT = LENGTH.units["ft"] ** 3
# Each formula, and the same with its numbers.
_POWER_LAWS = {
    "dittus_boelter": ("0.023 Re^0.8 Pr^{n}", "0.023 × {re}^0.8 × {pr}^{n}"),
    "sieder_tate": ("0.027 Re^0.8 Pr^(1/3) (μ/μ_w)^0.14", "0.027 × {re}^0.8 × {pr}^(1/3) × {viscosity}^0.14"),
    "mikheev": ("0.021 Re^0.8 Pr^0.43 (Pr/Pr_w)^0.25", "0.021 × {re}^0.8 × {pr}^0.43 × {prandtl}^0.25"),
    "lyon": ("7 + 0.025 (Re Pr)^0.8", "7 + 0.025 × ({re} × {pr})^0.8"),
    "seban_shimazaki": ("5 + 0.025 (Re Pr)^0.8", "5 + 0.025 × ({re} × {pr})^0.8"),
    "skupinski": ("4.82 + 0.0185 (Re Pr)^0.827", "4.82 + 0.0185 × ({re} × {pr})^0.827"),
}


def flow_step(work: Working, passage: Passage, values: Values, t_in: Floats, side: str = "") -> None:
    """The mass flow, unless that is what was given."""
    rho, per_hour = work.put(passage.medium.near(t_in).rho, units.DENSITY), " × 3600" if work.is_us else ""
    if f"{side}volume_flow" in values:
        volume = work.put(values[f"{side}volume_flow"] / (_CUBIC_FOOT if work.is_us else 1))
        remark = f"with the inlet's density, and V̇ in {'ft³/s' if work.is_us else 'm³/s'}"
        work.step("Mass flow", f"ṁ = ρ V̇ = {rho} × {volume}{per_hour}", passage.flow, MASS_FLOW, remark)
    elif f"{side}velocity" in values:
        speed, area = work.put(values[f"{side}velocity"], units.VELOCITY), work.put(passage.section.area, units.AREA)
        equation = f"ṁ = ρ ū A = {rho} × {speed}{per_hour} × {area}"
        work.step("Mass flow", equation, passage.flow, MASS_FLOW, "at the inlet")


def group_steps(work: Working, passage: Passage, film: Film) -> None:
    """Re and Pr."""
    reynolds_steps(work, passage, film)
    put, fluid = work.put, film.fluid
    numbers = f"{put(fluid.mu, VISCOSITY)} × {put(fluid.cp, units.SPECIFIC_HEAT)}/{put(fluid.k, units.CONDUCTIVITY)}"
    work.step("Prandtl number", f"Pr = μ c_p/λ = {numbers}", film.pr)


def reynolds_steps(work: Working, passage: Passage, film: Film) -> None:
    put, section, fluid = work.put, passage.section, film.fluid
    flow, d, mu = put(passage.flow, MASS_FLOW), put(section.hydraulic_diameter, LENGTH), put(fluid.mu, VISCOSITY)
    if isinstance(section, Round):
        work.step("Reynolds number", f"Re = 4 ṁ/(π d μ) = 4 × {flow}/(π × {d} × {mu})", film.re)
    else:
        area, wetted = put(section.area, units.AREA), put(4 * section.area / section.hydraulic_diameter, LENGTH)
        remark = f"and the heated perimeter P is {work.given(section.perimeter, LENGTH)}"
        equation = f"d = 4 A/P_wetted = 4 × {area}/{wetted}"
        work.step("Hydraulic diameter", equation, section.hydraulic_diameter, LENGTH, remark)
        work.step("Reynolds number", f"Re = ṁ d/(A μ) = {flow} × {d}/({area} × {mu})", film.re)


def film_steps(work: Working, passage: Passage, film: Film, wall: Wall, length: Floats, heating: bool) -> None:
    """From Re and Pr to the mean α."""
    put, d = work.put, passage.section.hydraulic_diameter
    x, weight, means = length / d, one(film.weight), []
    if passage.law is entrance.sieder_tate_laminar:
        numbers = f"1.86 × ({put(film.re)} × {put(film.pr)}/{put(x)})^(1/3) × {put(film.ratios.viscosity)}^0.14"
        equation = f"Nu = 1.86 (Re Pr d/L)^(1/3) (μ/μ_w)^0.14 = {numbers}"
        work.step(passage.law.title, "Nu" if film.mean(x) <= 3.66 + 1e-9 else equation, film.mean(x))
    else:
        if weight < 1:
            work.step(passage.section.laminar_law.title, "Nu_∞", film.laminar.plain, remark=f"at a uniform {wall}")
            means.append(_mean_steps(work, passage, film, film.laminar, wall, x, "Nu_2300" if weight else "Nu"))
        if weight > 0:
            _turbulent_law(work, passage, film, wall, heating)
            means.append(_mean_steps(work, passage, film, film.turbulent, wall, x, "Nu_4000" if weight < 1 else "Nu"))
    joined = sum(means) if len(means) == 1 else film.mean(x)
    if len(means) == 2:
        joined = (1 - weight) * means[0] + weight * means[1]
        numbers = f"{put(means[0])} + ({put(means[1])} − {put(means[0])}) × ({put(film.re)} − 2300)/1700"
        work.step("Transition rule", f"Nu = Nu_2300 + (Nu_4000 − Nu_2300)(Re − 2300)/1700 = {numbers}", joined)
    if abs(one(film.mean(x) / joined) - 1) > 1e-4:
        work.step("Laminar floor", "Nu", film.mean(x), remark="since turbulence gives no less than laminar flow does")
    numbers = f"{put(film.mean(x))} × {put(film.fluid.k, units.CONDUCTIVITY)}/{put(d, LENGTH)}"
    work.step("Coefficient", f"α = Nu λ/d = {numbers}", film.mean(x) * film.fluid.k / d, units.COEFFICIENT)


def _turbulent_law(work: Working, passage: Passage, film: Film, wall: Wall, heating: bool) -> None:
    law, regime, put = passage.law, film.turbulent, work.put
    re, pr = one(regime.re), one(film.pr)
    if law is None and isinstance(passage.section, Annulus) and pr >= SOLVER_PR:
        law = duct.annulus
    if law is None or (law is pipe.gnielinski and SOLVER_PR <= pr <= pipe.PR_BRIDGE[0] and re >= 4000):
        turbulent_steps(work, re, pr, wall, "Nu_∞")
    elif law.name in _POWER_LAWS:
        numbers = {"re": put(re), "pr": put(pr), "n": 0.4 if heating else 0.3}
        numbers |= {"viscosity": put(film.ratios.viscosity), "prandtl": put(film.ratios.prandtl)}
        work.step(law.title, f"Nu_∞ = {' = '.join(_POWER_LAWS[law.name]).format(**numbers)}", regime.plain)
    else:
        work.step(
            law.title, "Nu_∞", regime.plain, remark=f"by its equation below, at Re = {put(re)} and Pr = {put(pr)}"
        )


def _mean_steps(
    work: Working, passage: Passage, film: Film, regime: Regime, wall: Wall, x: Floats, symbol: str
) -> Floats:
    """The factors on one regime's developed Nu, and their product."""
    put, is_laminar, factors = work.put, regime is film.laminar, {}
    if passage.entrance != "none":
        factors["F"] = factor = regime.entrance(x)
        if is_laminar:
            law = entrance.combined if passage.entrance == "combined" else passage.section.entrance_law(wall)
            work.step("Entrance factor", "F", factor, remark=f"by “{law.title}” at Gz = {put(regime.re * film.pr / x)}")
        elif ordinary_share(film.pr) < 1:
            work.step("Entrance factor", "F", factor, remark=f"from the Graetz solution at L/d = {put(x)}")
        else:
            work.step("Entrance factor", f"F = 1 + (L/d)^(−2/3) = 1 + {put(x)}^(−2/3)", factor)
    if regime.correction != 1:
        factors["K"] = regime.correction
        name, ratio, power = (
            ("μ/μ_w", film.ratios.viscosity, 0.14) if is_laminar else ("Pr/Pr_w", film.ratios.prandtl, 0.11)
        )
        if passage.medium.is_gas:
            name, ratio, power = "T/T_w", film.ratios.temperature, 0.45
        exponent = put(power * ordinary_share(film.pr))
        work.step("Wall correction", f"K = ({name})^{exponent} = {put(ratio)}^{exponent}", regime.correction)
    if regime.roughness != 1:
        factors["K_rough"] = regime.roughness
        work.step("Rough wall", "K_rough", regime.roughness, remark=f"at e/d = {put(passage.relative)}")
    mean = regime.developed * regime.entrance(x)
    if factors or symbol != "Nu":
        numbers = " × ".join(map(put, [*factors.values(), regime.plain]))
        work.step("Mean Nusselt number", f"{symbol} = {' '.join([*factors, 'Nu_∞'])} = {numbers}", mean)
    return mean


def layer_steps(work: Working, barrier: Barrier, section: Section) -> None:
    resistances, inner = barrier.resistances(section), section.perimeter
    for name, thickness, k, _ in barrier.layers:
        outer = inner + section.growth * thickness
        if thickness:
            growth, conductivity = "8" if isinstance(section, Rectangle) else "2π", work.put(k, units.CONDUCTIVITY)
            scale = f"{work.put(section.perimeter, LENGTH)}/({growth.replace('π', ' × π')} × {conductivity})"
            equation = f"R = P/({growth} λ) ln(P_outer/P_inner) = {scale} × ln(1 + {work.put(outer / inner - 1)})"
            work.step(f"Resistance of the {name}", equation, resistances[name], units.RESISTANCE)
        inner = outer


def pressure_steps(work: Working, passage: Passage, film: Film, length: Floats) -> None:
    put, re, d = work.put, one(film.re), passage.section.hydraulic_diameter
    plain, darcy = passage.plain_friction(film.re), passage.friction(film)
    if isinstance(passage.section, Round) and not passage.roughness:
        friction_step(work, re)
    else:
        remark = f"by “{passage.section.friction_law.title}” at Re = {put(re)} and e/d = {put(passage.relative)}"
        work.step("Darcy's friction factor", "f", plain, remark=remark)
    if abs(one(darcy / plain) - 1) > 1e-4:
        exponent = put(-np.log(darcy / plain) / np.log(film.ratios.viscosity))
        equation = f"f = f_0/(μ/μ_w)^{exponent} = {put(plain)}/{put(film.ratios.viscosity)}^{exponent}"
        work.step("Wall correction of friction", equation, darcy)
    rho, speed = put(film.fluid.rho, units.DENSITY), put(passage.velocity(film.fluid), units.VELOCITY)
    numbers = f"{put(darcy)} × ({put(length, LENGTH)}/{put(d, LENGTH)}) × {rho} × {speed}²/2"
    if work.is_us:
        numbers += "/(32.174 × 144)"
    work.step("Pressure drop", f"Δp = f (L/d) ρ ū²/2 = {numbers}", passage.gradient(film) * length, units.PRESSURE)
