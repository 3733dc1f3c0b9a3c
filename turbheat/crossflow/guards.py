"""What the laws of cross-flow leave out. Each is warned of once it would move a headline by about a tenth."""

import numpy as np

from turbheat import bank, criteria
from turbheat.base.arguments import Floats
from turbheat.base.messages import Guard
from turbheat.base.methods import AllOf, Basis, Condition
from turbheat.convection import guards
from turbheat.convection.surface import buoyancy, friction_heat, laminar_recovery
from turbheat.crossflow.balance import Balance
from turbheat.crossflow.cooling import Transient


def heat_basis(balance: Balance) -> Basis:
    law, tubes = balance.problem.law.method, balance.problem.tubes
    estimate = law.estimate_from(**balance.groups)
    if law is bank.grimison and tubes:
        has_entry = bank.in_grimisons_table(tubes.across, tubes.along, tubes.layout)
        return estimate.given(Condition(has_entry, "Grimison's table has no rows as close together as these."))
    return estimate


def drag_basis(balance: Balance, re: Floats) -> Basis:
    law, tubes, groups = balance.problem.body.drag_law, balance.problem.tubes, balance.drag_groups | {"re": re}
    if tubes is None or tubes.layout == "inline":
        return law.estimate_from(**groups)
    # Staggered rows may be closer than the record's range, which is for rows in line.
    is_open = (tubes.along >= 0.6) & (bank.diagonal_pitch(tubes.across, tubes.along) >= 1.25)
    close = Condition(
        np.asarray(is_open), "The law of the pressure drop has no data for staggered rows as close as these."
    )
    return AllOf((law.condition(**groups | {"along": np.maximum(tubes.along, law.valid["along"][0])}), close))


def body_guards(balance: Balance) -> list[Guard]:
    problem, medium, speed = balance.problem, balance.problem.medium, balance.velocity_max
    excess = balance.t_wall - balance.t_bulk
    expansion = medium.expansion(balance.t_bulk + excess / 2)
    rise = laminar_recovery(balance.bulk.pr) * speed**2 / (2 * balance.bulk.cp)
    # T_r − T_∞ counts as much less in a bank as the log mean is below the inlet's difference.
    effect = -np.expm1(-balance.ntu) / balance.ntu if problem.tubes else 1
    heat = (balance.heat_flux - balance.alpha * rise * effect) * problem.area
    return [
        *guards.implausible_speed(medium, balance.velocity),
        *guards.compressibility(medium, balance.bulk.rho, speed, balance.drag_per_area if problem.tubes else 0),
        *guards.at_the_wall(medium.entering_at(problem.t_free), balance.t_wall),
        buoyancy(criteria.richardson(expansion, excess, problem.diameter, speed), balance.fluid.pr),
        friction_heat(problem.t_free, balance.t_wall, rise, heat),
        *_short(balance),
        *_rarefied(balance),
        *_viscous(balance),
        *_viscous_drag(balance),
    ]


def lumped_guard(transient: Transient) -> Guard:
    text = (
        "The Biot number is {biot:.2}, over 0.1, so the body is not at one temperature. Its mean takes roughly "
        "{longer:fraction.2} longer than this, and its centre longer still."
    )
    # The solid adds a resistance of R/(5λ) to a sphere and R/(4λ) to a cylinder: 0.6 and 0.5 of V/(A λ).
    return Guard(transient.biot > 0.1, text, biot=transient.biot, longer=0.55 * transient.biot)


def listed_solid_guard(transient: Transient) -> Guard:
    """A metal's specific heat is about a tenth higher at 500 K than at 300 K, and a tenth lower at 200 K."""
    mean = transient.cooling.t_wall[..., [0, -1]].mean(axis=-1)
    text = (
        "The solid's specific heat is that at {listed:temperature.2}, but the body is near {mean:temperature.2}, so "
        "the time may be off by a tenth or more. Give {input.solid_cp} and the solid's other properties."
    )
    return Guard((mean < 200) | (mean > 500), text, listed=300.0, mean=mean)


def jump_guard(balance: Balance, flux: Floats) -> Guard:
    """A law with a table jumps between its bands, and may step over the heat that is asked for."""
    missed = np.abs(balance.heat_flux - flux) > 1e-3 * np.abs(flux) + 1e-3 * balance.alpha
    text = "{law} jumps at Re = {re:.3}, and steps over this heat. The answer is that at the jump."
    return Guard(missed, text, law=balance.problem.law.method.title, re=balance.groups["re"])


def _short(balance: Balance) -> list[Guard]:
    problem = balance.problem
    if not problem.has_ends or problem.tubes:
        return []
    text = (
        "The body is only {ratio:.2} diameters long. Its ends, which are left out, would add {ends:fraction.2} to its "
        "surface, and lessen its drag. For one that spans a duct, that does not matter."
    )
    ratio = problem.length / problem.diameter
    return [Guard(ratio < 5, text, ratio=ratio, ends=0.5 / ratio)]


def _rarefied(balance: Balance) -> list[Guard]:
    """The temperature jumps at a wall over about two mean free paths, so 1/Nu grows by 2 Kn."""
    if (pressure := balance.problem.medium.gas_pressure) is None:
        return []
    knudsen = criteria.knudsen(balance.fluid.mu, pressure, balance.fluid.rho, balance.problem.diameter)
    loss = 1 - 1 / (1 + 2 * knudsen * balance.nu)
    text = (
        "The gas's mean free path is {knudsen:.2} diameters, so it is no continuum: α is about {loss:fraction.2} lower."
    )
    return [Guard(loss > 0.1, text, knudsen=knudsen, loss=loss)]


def _viscous(balance: Balance) -> list[Guard]:
    """The film temperature does less for a viscous liquid than Žukauskas's measured factor, (Pr/Pr_w)^(1/4)."""
    problem, bulk = balance.problem, balance.bulk
    if not problem.law.at_film or problem.medium.is_gas:
        return []
    nu = problem.law.method.bare(**balance.groups | {"re": balance.reynolds(bulk), "pr": bulk.pr})
    alpha = nu * balance.groups["prandtl_ratio"] ** 0.25 * bulk.k / problem.diameter
    text = (
        "The viscosity varies too much across the layer for the film temperature. With the stream's properties and "
        "Žukauskas's factor for the wall, this law gives α = {alpha:coefficient.3}."
    )
    return [Guard(np.abs(balance.alpha / alpha - 1) > 0.2, text, alpha=alpha)]


def _viscous_drag(balance: Balance) -> list[Guard]:
    """The drag takes the stream's viscosity. The wall's counts in a bank, and for one body while friction rules."""
    problem, ratio = balance.problem, 1 / balance.groups["viscosity_ratio"]
    if problem.medium.is_gas:
        return []
    change = np.abs(ratio**0.14 - 1)  # Sieder and Tate's factor, as a measure
    text = (
        "The {result} leaves out the viscosity at the wall, which is {ratio:.2} times the stream's, and may move it by "
        "{change:fraction.2} or so."
    )
    matters = (change > 0.1) & ((problem.tubes is not None) | (balance.drag_groups["re"] < 100))
    return [Guard(matters, text, result="pressure drop" if problem.tubes else "drag", ratio=ratio, change=change)]
