"""Steps of a worked solution for a fluid in a tube or a duct: from its flow to its α and its pressure drop."""

import math
from typing import Any

import numpy as np

from turbheat import correction, duct, entrance, friction, pipe
from turbheat.base import units
from turbheat.base.arguments import Floats, Wall, one
from turbheat.base.methods import Method
from turbheat.base.units import LENGTH, MASS_FLOW, VISCOSITY
from turbheat.convection.barrier import Barrier
from turbheat.convection.film import Film, Regime
from turbheat.convection.passage import Passage
from turbheat.convection.recommend import SOLVER_PR
from turbheat.convection.sections import Annulus, Rectangle, Round, Section
from turbheat.friction import RE_TURBULENT
from turbheat.inputs.declared import Values
from turbheat.report.steps.laws import friction_step, share_step, turbulent_steps
from turbheat.report.steps.working import Step, Working

Groups = dict[str, Any]  # all that a law may ask for, by its arguments' names
_CUBIC_FOOT = LENGTH.units["ft"] ** 3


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
    put, d, weight = work.put, passage.section.hydraulic_diameter, one(film.weight)
    x, means = one(length / d), []
    groups: Groups = {"pr": film.pr, "x": x, "wall": wall, "heating": heating, **passage.section.proportions}
    groups |= {f"{name}_ratio": getattr(film.ratios, name) for name in ("viscosity", "prandtl", "temperature")}
    if film.ratios.prandtl != 1 and not passage.medium.is_gas:
        mu = work.given(film.fluid.mu / film.ratios.viscosity, VISCOSITY)
        work.say("At the wall's temperature", f"μ_w = {mu}, Pr_w = {work.given(film.pr / film.ratios.prandtl)}")
    if passage.entrance != "none" or passage.law is entrance.sieder_tate_laminar:
        work.step("Length in diameters", f"x/d = L/d = {put(length, LENGTH)}/{put(d, LENGTH)}", x)
    if passage.law is entrance.sieder_tate_laminar:
        work.law(passage.law, "Nu", re=film.re, **groups)
    else:
        if weight < 1:
            means.append(_laminar_steps(work, passage, film, "Nu_2300" if weight else "Nu", groups))
        if weight > 0:
            means.append(_turbulent_steps(work, passage, film, "Nu_4000" if weight < 1 else "Nu", groups))
    joined = sum(means) if len(means) == 1 else film.mean(x)
    if len(means) == 2:
        gamma, joined = share_step(work, one(film.re)), (1 - weight) * means[0] + weight * means[1]
        numbers = f"(1 − {gamma}) × {put(means[0])} + {gamma} × {put(means[1])}"
        work.step("Transition rule", f"Nu = (1 − γ) Nu_2300 + γ Nu_4000 = {numbers}", joined)
    if abs(one(film.mean(x) / joined) - 1) > 1e-4:
        work.step("Laminar floor", "Nu", film.mean(x), remark="since turbulence gives no less than laminar flow does")
    numbers = f"{put(film.mean(x))} × {put(film.fluid.k, units.CONDUCTIVITY)}/{put(d, LENGTH)}"
    work.step("Coefficient", f"α = Nu λ/d = {numbers}", film.mean(x) * film.fluid.k / d, units.COEFFICIENT)


def _laminar_steps(work: Working, passage: Passage, film: Film, symbol: str, groups: Groups) -> Floats:
    """The mean Nu of laminar flow. A law for the entrance gives it outright, and not as a factor."""
    regime, section, groups = film.laminar, passage.section, groups | {"re": film.laminar.re}
    if passage.entrance == "none":
        factors = {"Nu_∞": regime.plain}
        work.step(section.laminar_law.title, "Nu_∞", regime.plain, remark=f"at a uniform {groups['wall']}")
    else:
        factors = {"Nu_m": regime.plain * regime.entrance(groups["x"])}
        law = entrance.combined if passage.entrance == "combined" else section.entrance_law(groups["wall"])
        otherwise = f"with the entrance, at Gz = {work.put(regime.re * film.pr / groups['x'])}"
        _law_step(work, law, "Nu_m", factors["Nu_m"], groups, otherwise=("Laminar flow", otherwise))
    return _product_step(work, symbol, _correction_step(work, correction.laminar, regime, groups) | factors)


def _turbulent_steps(work: Working, passage: Passage, film: Film, symbol: str, groups: Groups) -> Floats:
    """The developed Nu of turbulent flow, the factors on it, and their product."""
    law, regime, factors = passage.law, film.turbulent, {}
    re, pr, groups = one(regime.re), one(film.pr), groups | {"re": regime.re}
    if law is None and isinstance(passage.section, Annulus) and pr >= SOLVER_PR:
        law = duct.annulus
    is_recommended = law in (pipe.gnielinski, pipe.transition) and SOLVER_PR <= pr <= pipe.PR_BRIDGE[0]
    if law is None or (is_recommended and re >= RE_TURBULENT):
        turbulent_steps(work, re, pr, groups["wall"], "Nu_∞")
    else:
        work.law(
            law, "Nu_∞", using={"f": friction.filonenko} if "friction" in law.signature.parameters else {}, **groups
        )
    if passage.entrance != "none":
        factors["F"] = regime.entrance(groups["x"])
        otherwise = ("Entrance factor", f"for this fluid and inlet, at L/d = {work.put(groups['x'])}")
        _law_step(work, entrance.length_factor, "F", factors["F"], groups, otherwise, "Entrance factor")
    factors |= _correction_step(work, correction.gas if passage.medium.is_gas else correction.liquid, regime, groups)
    if regime.roughness != 1:
        factors["K_rough"] = regime.roughness
        work.step("Rough wall", "K_rough", regime.roughness, remark=f"at e/d = {work.put(passage.relative)}")
    return _product_step(work, symbol, factors | {"Nu_∞": regime.plain})


def _correction_step(work: Working, law: Method[...], regime: Regime, groups: Groups) -> dict[str, Floats]:
    """The factor for the wall's temperature, if there is one."""
    if regime.correction == 1:
        return {}
    otherwise = ("Wall correction", f"at μ/μ_w = {work.put(groups['viscosity_ratio'])}")
    _law_step(work, law, "K", regime.correction, groups, otherwise, "Wall correction")
    return {"K": regime.correction}


def _law_step(
    work: Working, law: Method[...], symbol: str, value: Floats, groups: Groups, otherwise: Step, title: str = ""
) -> None:
    """The law's own step if it is what gives `value`, and `otherwise` a title and a remark beside that value."""
    if np.isclose(one(law.bare(**groups)), one(value), rtol=1e-9):
        work.law(law, symbol, title=title, **groups)
    else:
        work.step(otherwise[0], symbol, value, remark=otherwise[1])


def _product_step(work: Working, symbol: str, factors: dict[str, Floats]) -> Floats:
    product = math.prod(map(one, factors.values()))
    if len(factors) > 1 or symbol != "Nu":
        sides = [
            symbol,
            " ".join(factors),
            *([" × ".join(map(work.put, factors.values()))] if len(factors) > 1 else []),
        ]
        work.step("Mean Nusselt number", " = ".join(sides), product)
    return product


def layer_steps(work: Working, barrier: Barrier, section: Section) -> None:
    resistances, inner = barrier.resistances(section), section.perimeter
    for name, thickness, k, _ in barrier.layers:
        outer = inner + section.growth * thickness
        if thickness:
            # A round layer is written in diameters. The ratio of two close ones would lose its digits.
            is_round = not isinstance(section, Rectangle)
            first, low, high = (
                work.put(each / (np.pi if is_round else 1), LENGTH) for each in (section.perimeter, inner, outer)
            )
            ratio = f"{high}/{low}" if outer / inner > 1.1 else f"1 + {work.put(outer / inner - 1)}"
            formula = "d/(2 λ) ln(d_outer/d_inner)" if is_round else "P/(8 λ) ln(P_outer/P_inner)"
            numbers = f"{first}/({2 if is_round else 8} × {work.put(k, units.CONDUCTIVITY)}) × ln({ratio})"
            work.step(f"Resistance of the {name}", f"R = {formula} = {numbers}", resistances[name], units.RESISTANCE)
        inner = outer


def pressure_steps(work: Working, passage: Passage, film: Film, length: Floats) -> None:
    put, re, d = work.put, one(film.re), passage.section.hydraulic_diameter
    plain, darcy = passage.plain_friction(film.re), passage.friction(film)
    if isinstance(passage.section, Round) and not passage.roughness:
        friction_step(work, re)
    else:
        remark = f"by “{passage.section.friction_law.title}” at Re = {put(re)} and e/d = {put(passage.relative)}"
        work.step("Darcy's friction factor", "f", plain, remark=remark)
    if abs(one(darcy / plain) - 1) > 1e-4:  # the exponent depends on the regime and the roughness
        exponent = put(-np.log(darcy / plain) / np.log(film.ratios.viscosity))
        equation = f"f = f_0/(μ/μ_w)^{exponent} = {put(plain)}/{put(film.ratios.viscosity)}^{exponent}"
        work.step("Wall correction of friction", equation, darcy)
    rho, speed = put(film.fluid.rho, units.DENSITY), put(passage.velocity(film.fluid), units.VELOCITY)
    numbers = f"{put(darcy)} × ({put(length, LENGTH)}/{put(d, LENGTH)}) × {rho} × {speed}²/2"
    if work.is_us:
        numbers += "/(32.174 × 144)"
    work.step("Pressure drop", f"Δp = f (L/d) ρ ū²/2 = {numbers}", passage.gradient(film) * length, units.PRESSURE)
