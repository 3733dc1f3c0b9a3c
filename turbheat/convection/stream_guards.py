"""Warnings of what the model of one stream in a tube or a duct leaves out. In SI and kelvin, for many cases at once.

Where a neglected term can be estimated, it is warned of once it would move a headline by a tenth.
"""

from typing import Any, NamedTuple

import numpy as np

from turbheat import criteria
from turbheat.base.arguments import Array, Floats, Wall
from turbheat.base.messages import Guard
from turbheat.convection import guards
from turbheat.convection.passage import Passage
from turbheat.convection.recommend import METAL_PR
from turbheat.friction import RE_LAMINAR, RE_TURBULENT, turbulent_weight

_SLIGHTEST = 0.1  # K: a smaller change of the outlet does not show in a headline
_DENSEST_GAS = 100  # kg/m³: a custom fluid that is lighter is taken for an ideal gas


class Profile(NamedTuple):
    """A solved stream. The last axis runs with the flow, and has length 1 for a value of the whole stream."""

    wall: Wall
    t_in: Floats
    t_out: Floats
    pressure_drop: Floats
    edges: Array  # of the cells, in m from this stream's inlet
    t_bulk: Floats  # in each cell
    t_wall: Floats
    alpha: Floats
    ntu: Floats = 0.0  # U A/(ṁ c_p), where the bulk approaches a temperature

    @property
    def cells(self) -> tuple[Array, ...]:
        """The length, the bulk, the wall and α, each with a value for every cell."""
        return np.broadcast_arrays(np.diff(self.edges), self.t_bulk, self.t_wall, self.alpha)


def stream_guards(
    passage: Passage, profile: Profile, one_alpha: bool = False, given_alpha: bool = False
) -> list[Guard]:
    """All that may put one stream in doubt, without the axis along the tube.

    A hand calculation has `one_alpha`. With a `given_alpha`, or a given U, what would change α is not warned of.
    """
    medium, t_in, t_out, t_wall = passage.medium, profile.t_in, profile.t_out, profile.cells[2]
    thinnest, mean = medium.near(np.maximum(t_in, t_out)), medium.near((t_in + t_out) / 2)
    extreme_wall = np.where(t_out > t_in, t_wall.max(-1, keepdims=True), t_wall.min(-1, keepdims=True))
    found = [
        *guards.at_the_wall(medium, extreme_wall),
        *_local_pressure(passage, profile, extreme_wall),
        *guards.compressibility(medium, thinnest.rho, passage.velocity(thinnest), profile.pressure_drop),
        *guards.implausible_speed(medium, passage.velocity(thinnest)),
        *guards.axial_conduction(passage.reynolds(mean), mean.pr),
        *_throttling(passage, profile),
        *_transition(passage, t_in, t_out, one_alpha),
        *([] if given_alpha else _buoyancy(passage, profile)),
    ]
    return [for_each_case(each) for each in found]


def for_each_case(guard: Guard) -> Guard:
    """The same guard without the axis along the tube, which has length 1 in its condition and in its fields."""

    def dropped(value: Any) -> Any:
        if isinstance(value, tuple):
            return tuple(map(dropped, value))
        return value[..., 0] if isinstance(value, np.ndarray) and value.ndim else value

    return Guard(dropped(guard.applies), guard.template, **{key: dropped(each) for key, each in guard.fields.items()})


def _local_pressure(passage: Passage, profile: Profile, extreme_wall: Array) -> list[Guard]:
    """Warn where a liquid loses all of its stated pressure, or so much of it that it boils further along."""
    medium, drop, t_out = passage.medium, profile.pressure_drop, profile.t_out
    if (pressure := medium.stated_pressure) is None or medium.is_gas:
        return []
    lengths, _, t_wall, _ = profile.cells
    local = pressure - drop * np.cumsum(lengths, -1) / np.sum(lengths, -1, keepdims=True)
    t_wall, local, boiling = np.broadcast_arrays(t_wall, local, medium.boiling_point(local))
    worst = np.argmax(t_wall - boiling, -1, keepdims=True)
    wall, at_wall, boils_at = (np.take_along_axis(each, worst, -1) for each in (t_wall, local, boiling))
    is_blocked = np.greater_equal(drop, pressure)
    flashes = ~is_blocked & (t_out > boiling[..., -1:] + 0.05)
    boils_on_wall = ~is_blocked & ~flashes & (wall > boils_at + 0.05) & (extreme_wall <= medium.limits[1] + 0.05)
    blocked = (
        "The pressure drop, {drop:pressure.3}, is more than {input.pressure} at the inlet, {pressure:pressure.3}, "
        "so this flow cannot pass."
    )
    boils = (
        "The pressure falls to {pressure:pressure.3}, at which the liquid boils at {boiling:temperature}, and the "
        "{what} reaches {t:temperature}. This model has no change of phase."
    )
    return [
        Guard(is_blocked, blocked, drop=drop, pressure=pressure),
        Guard(flashes, boils, pressure=local[..., -1:], boiling=boiling[..., -1:], what="outlet", t=t_out),
        Guard(boils_on_wall, boils, pressure=at_wall, boiling=boils_at, what="wall", t=wall),
    ]


def _throttling(passage: Passage, profile: Profile) -> list[Guard]:
    """Warn where the fall of pressure itself changes the temperature, which the energy balance leaves out:

        ΔT = (1 − β T) Δp/(ρ c_p)

    That is viscous heating in a liquid, and Joule–Thomson cooling in a real gas. Of a source that is spread along the
    tube, the share (1 − e^−NTU)/NTU reaches the outlet, and the rest leaves through the wall.
    """
    medium, t_mean = passage.medium, (profile.t_in + profile.t_out) / 2
    fluid, ntu = medium.near(t_mean), np.maximum(profile.ntu, 1e-9)
    expansion = medium.expansion(t_mean)
    if not (medium.is_gas or medium.is_liquid):
        expansion = np.where(fluid.rho < _DENSEST_GAS, 1 / t_mean, 0)
    change = (1 - expansion * t_mean) * profile.pressure_drop / (fluid.rho * fluid.cp)
    at_outlet = change * -np.expm1(-ntu) / ntu
    noticed = np.maximum(0.1 * np.abs(profile.t_out - profile.t_in), _SLIGHTEST)
    matters = np.maximum(np.abs(at_outlet), np.abs(change - at_outlet)) > noticed
    cause = "The Joule–Thomson effect" if medium.is_gas else "Viscous heating"
    text = (
        "{cause} is left out. It is worth about {power:heat_rate.2} of {kind}, and would bring the outlet to about "
        "{t_out:temperature.3}."
    )
    power, kind = np.abs(change) * passage.flow * fluid.cp, np.where(change > 0, "heating", "cooling")
    return [Guard(matters, text, cause=cause, power=power, kind=kind, t_out=profile.t_out + at_outlet)]


def _transition(passage: Passage, t_in: Floats, t_out: Floats, one_alpha: bool) -> list[Guard]:
    """Warn of transitional flow anywhere along the tube."""
    first, last = (passage.reynolds(passage.medium.near(each)) for each in (t_in, t_out))
    is_transitional = (np.maximum(first, last) > RE_LAMINAR) & (np.minimum(first, last) < RE_TURBULENT)
    changes = np.abs(turbulent_weight(first) - turbulent_weight(last)) >= 0.25
    uncertain = "From Re = 2300 to 4000 the flow is transitional, so α and f are uncertain."
    change = "Re goes from {first} at the inlet to {last} at the outlet, so the regime changes along the tube{effect}. "
    effect = ", and one mean α may be far off" if one_alpha else ""
    return [
        Guard(is_transitional & ~changes, uncertain),
        Guard(is_transitional & changes, change + uncertain, first=first, last=last, effect=effect),
    ]


def _buoyancy(passage: Passage, profile: Profile) -> list[Guard]:
    """Warn of free convection: by its estimate in a horizontal laminar tube, and else by the usual criteria.

    Those are taken where the bulk has made half of its change.
    """
    _, *cells = profile.cells
    change = np.abs(cells[0] - cells[0][..., :1])
    halfway = np.argmax(change >= change[..., -1:] / 2, axis=-1, keepdims=True)
    t_bulk, t_wall, alpha = (np.take_along_axis(each, halfway, -1) for each in cells)
    fluid, d = passage.medium.near(t_bulk), passage.section.hydraulic_diameter
    expansion, re = passage.medium.expansion((t_bulk + t_wall) / 2), passage.reynolds(fluid)
    richardson = criteria.richardson(expansion, t_wall - t_bulk, d, passage.velocity(fluid))
    is_laminar, gain = np.less_equal(re, RE_LAMINAR), _secondary_flow(passage, profile)
    is_stirred = gain > 1.1
    # Jackson, Cotton and Axcell's (1989) number sets in before Gr/Re² does; it is not for liquid metals.
    jackson = richardson * alpha * d / fluid.k / (re**1.425 * fluid.pr**0.8)
    is_sensitive = np.where(
        is_laminar, richardson * re > 100, (richardson <= 0.1) & (jackson > 6e-7) & (fluid.pr > METAL_PR)
    )
    stirred = "Buoyancy is left out. In a horizontal tube, free convection would make α about {gain:.2} times as large."
    upright = "If the tube is vertical, buoyancy may change α by a tenth or more, either way. It is left out."
    return [
        Guard(is_stirred, stirred, gain=gain),
        *guards.buoyancy(np.where(is_laminar | is_stirred, 0, richardson)),
        Guard(is_sensitive & ~is_stirred, upright),
    ]


def _secondary_flow(passage: Passage, profile: Profile) -> Floats:
    """Estimate the factor on α by which free convection stirs laminar flow in a horizontal tube:

        Nu³ = Nu_forced³ + 1.24³ × 0.025 (Gr Pr)^(3/4)

    The second term is that of Ghajar and Tam (1994, known through Çengel and Ghajar's textbook). It is for a round tube
    under a flux, and turbheat carries it to other walls and shapes. The mean is weighted by the heat.
    """
    (lengths, t_bulk, t_wall, alpha), d = profile.cells, passage.section.hydraulic_diameter
    fluid = passage.medium.near(t_bulk)
    laminar_share = 1 - turbulent_weight(passage.reynolds(fluid))
    if not np.any(laminar_share):
        return 1.0
    expansion = passage.medium.expansion((t_bulk + t_wall) / 2)
    ra = criteria.grashof(expansion, t_wall - t_bulk, d, fluid.mu / fluid.rho) * fluid.pr
    gain: Floats = 1.0
    for _ in range(4 if profile.wall == "flux" else 1):  # under a flux, a larger α makes the wall's excess smaller
        gain = 1 + laminar_share * (np.cbrt(1 + 1.24**3 * 0.025 * (ra / gain) ** 0.75 / (alpha * d / fluid.k) ** 3) - 1)
    heat = np.maximum(alpha * np.abs(t_wall - t_bulk) * lengths, 1e-300)
    mean = np.sum(gain * heat, -1, keepdims=True) / np.sum(heat, -1, keepdims=True)
    return np.maximum(mean, np.asarray(gain)[..., -1:]) if profile.wall == "flux" else mean
