"""What the plate's model leaves out. Each is sized, and warned of once it would move a headline by about a tenth."""

import numpy as np

from turbheat import criteria, plate
from turbheat.base.arguments import Floats
from turbheat.base.messages import Guard, Message
from turbheat.convection import guards
from turbheat.convection.surface import buoyancy, friction_heat, laminar_recovery
from turbheat.flat_plate.balance import Balance
from turbheat.flat_plate.layer import LAWS, PR_METAL, RECOMMENDED, Layer, is_gradual


def layer_guards(layer: Layer) -> list[Guard]:
    thick = "the layer is not thin beside the plate's length, as all these laws take it to be."
    re, pe = layer.re, layer.re * layer.pr
    return [
        *(_unmeasured(layer) if layer.law == RECOMMENDED else _far_from_recommended(layer)),
        Guard((re < 100) & (re < pe), "At Re = {re:.3} " + thick, re=re),
        Guard((pe < 100) & (re >= pe), "At Pe = {pe:.3} " + thick, pe=pe),
    ]


def plate_guards(balance: Balance) -> list[Guard]:
    problem, medium, rise = balance.plate, balance.plate.medium, recovery_rise(balance)
    below_zero = np.isnan(balance.t_wall_peak) & np.isfinite(balance.alpha_mean)
    expansion = medium.expansion(problem.t_free + balance.excess / 2)
    return [
        *guards.implausible_speed(medium, problem.velocity),
        *guards.compressibility(medium, problem.stream.rho, problem.velocity),
        *guards.at_the_wall(medium.entering_at(problem.t_free), np.where(below_zero, 0, balance.t_wall_peak)),
        buoyancy(criteria.richardson(expansion, balance.excess, problem.length, problem.velocity), balance.fluid.pr),
        friction_heat(
            problem.t_free, balance.t_wall, rise, (balance.heat_flux - balance.alpha_mean * rise) * problem.heated_area
        ),
        *(_varying_viscosity(balance) if problem.is_viscous else []),
        *layer_guards(balance.layer),
    ]


def recovery_rise(balance: Balance) -> Floats:
    """T_r − T_∞ = r u_∞²/(2 c_p). r is weighted by the lengths of the laminar stretch and the turbulent one."""
    layer = balance.layer
    share = np.clip((layer.transition - layer.unheated) / (1 - layer.unheated), 0, 1)
    factor = share * laminar_recovery(layer.pr) + (1 - share) * np.cbrt(layer.pr)
    return factor * balance.plate.velocity**2 / (2 * balance.fluid.cp)


def _unmeasured(layer: Layer) -> list[Guard]:
    """A turbulent liquid metal has only models to go by, and they disagree."""
    if not np.any(applies := (layer.pr < PR_METAL) & ~layer.ends_laminar):
        return []
    text = (
        "No measurements check a turbulent layer at so low a Pr. Nu_x = {nu:.3} follows a marched boundary layer; "
        "other models of its eddies give up to a quarter more, and Churchill's law gives {churchill:.3}."
    )
    return [Guard(applies, text, nu=layer.nu(1.0), churchill=layer.under(plate.churchill.name).nu(1.0))]


def _far_from_recommended(layer: Layer) -> list[Guard]:
    """A law can be inside its stated range and still far off. A gradual one differs by design, but not in a metal."""
    best = layer.under(RECOMMENDED)
    gap = layer.nu(1.0) / best.nu(1.0) - 1
    text = "This law's local value is {gap:fraction.2} {side} that of the recommended law."
    counts = (layer.pr < PR_METAL) if is_gradual(LAWS[layer.law]) else True
    is_far = counts & best.local_basis.in_range & (np.abs(gap) > 0.15)
    return [Guard(is_far, text, gap=np.abs(gap), side=np.where(gap > 0, "above", "below"))]


def _varying_viscosity(balance: Balance) -> list[Guard]:
    problem, hand, along = balance.plate, balance.under("hand"), balance.under("along")
    # One laminar and the other turbulent over a tenth of the plate, or with a jump between them at its end.
    ends = [np.minimum(each.layer.transition, 1) for each in (hand, along)]
    in_doubt = (hand.layer.ends_laminar != along.layer.ends_laminar) & (np.abs(ends[0] - ends[1]) > 0.1)
    regime = (
        "The regime is in doubt: Re is {stream:.2} with the stream's viscosity and {film:.2} with the film's, and the "
        "transition is at {turn:.2}. This answer takes the {taken} layer."
    )
    taken = np.where(balance.layer.ends_laminar, "laminar", "turbulent")
    found = [
        Guard(in_doubt, regime, stream=along.layer.re, film=hand.layer.re, turn=problem.re_transition, taken=taken)
    ]
    return [*found, _uneven_wall(balance), *([] if problem.is_corrected else [_film_is_off(hand, along)])]


def _film_is_off(hand: Balance, along: Balance) -> Guard:
    is_off = np.maximum(np.abs(hand.alpha_mean / along.alpha_mean - 1), np.abs(hand.drag / along.drag - 1)) > 0.2
    text = (
        "The viscosity varies too much across the layer for the film temperature. With its variation, at this wall "
        "temperature, the mean α is {alpha:coefficient.3} and the drag {drag:force.3}: {way}."
    )
    way = Message("set {input.model} to along, with the recommended law")
    return Guard(is_off, text, alpha=along.alpha_mean, drag=along.drag, way=way)


def _uneven_wall(balance: Balance) -> Guard:
    """At a uniform flux the viscosity at the wall is that of its mean temperature, which the peak may be far from."""
    problem, peak = balance.plate, np.nan_to_num(balance.t_wall_peak)
    at_mean = problem.medium.near(balance.t_wall).mu
    factor = plate.viscosity_factor.formula(at_mean / problem.medium.near(peak).mu)
    text = (
        "The viscosity at the wall is taken at its mean temperature. At the peak, the local viscosity makes α about "
        "{change:fraction.2} {side}, so the wall there is {nearer} the stream's temperature than shown."
    )
    side, nearer = np.where(factor > 1, "higher", "lower"), np.where(factor > 1, "nearer to", "further from")
    return Guard(np.abs(factor - 1) > 0.1, text, change=np.abs(factor - 1), side=side, nearer=nearer)
