"""Warnings of what the model of one stream in a tube or a duct leaves out. In SI and kelvin, for many cases at once.

Where a neglected term can be estimated, it is warned of once it would move a headline by a tenth.
"""

from typing import Any

import numpy as np

from turbheat import correction
from turbheat.base import viscous_layer
from turbheat.base.arguments import Array, Floats
from turbheat.base.messages import Guard
from turbheat.convection import guards
from turbheat.convection.buoyancy import buoyancy_guards
from turbheat.convection.passage import Passage
from turbheat.convection.profile import Profile
from turbheat.convection.sections import Round
from turbheat.friction import RE_LAMINAR, RE_TURBULENT, turbulent_weight

_SLIGHTEST = 0.1  # K: a smaller change of the outlet does not show in a headline
_DENSEST_GAS = 100  # kg/m³: a custom fluid that is lighter is taken for an ideal gas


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
        *([] if one_alpha else _viscous_layer(passage, profile)),
        *_transition(passage, t_in, t_out, one_alpha),
        *([] if given_alpha else buoyancy_guards(passage, profile)),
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


def _viscous_layer(passage: Passage, profile: Profile) -> list[Guard]:
    """Warn where a laminar liquid's varying viscosity puts the pressure drop in doubt."""
    (lengths, t_bulk, t_wall, _), d = profile.cells, passage.section.hydraulic_diameter
    fluid = passage.medium.near(t_bulk)
    is_laminar = np.atleast_1d(passage.reynolds(fluid) <= RE_LAMINAR).all(-1, keepdims=True)
    if passage.medium.is_gas or not passage.corrected or not is_laminar.any():
        return []
    x = (np.cumsum(lengths, -1) - lengths / 2) / d
    if isinstance(passage.section, Round):
        regained = -np.atleast_1d(passage.film(fluid, t_bulk, t_wall, profile.wall, True, x).laminar.momentum)[..., -1:]
        regained = regained * np.atleast_1d(passage.dynamic_pressure(fluid))[..., -1:]
        text = (
            "The hot wall flattens the velocity profile, which gives back about {regained:pressure.2}. The pressure "
            "drop is the small difference between that and the friction, so it is uncertain."
        )
        is_difference = is_laminar & (regained > profile.pressure_drop)
        is_short = is_laminar & ((x / passage.reynolds(fluid))[..., -1:] < viscous_layer.SHORTEST) & ~is_difference
        short = "In so short a tube, what the varying viscosity does to the pressure drop may be far off."
        return [
            Guard(is_difference, text, regained=regained),
            Guard(is_short & (np.abs(regained) > 0.1 * profile.pressure_drop), short),
        ]
    # A duct has the published factor for developed flow. A round tube shows how far off that is in so thin a layer.
    re, ratio = np.minimum(passage.reynolds(fluid), RE_LAMINAR), passage.ratios(fluid, t_bulk, t_wall).viscosity
    thin, published = (
        np.sum(factor * fluid.mu * lengths, -1, keepdims=True)
        for factor in (
            correction.viscous_friction.formula(re, fluid.pr, x, ratio),
            correction.friction.formula(re, ratio),
        )
    )
    text = (
        "The wall correction of friction is for developed flow, but this thermal layer is thin. In a round tube the "
        "pressure drop would be {ratio:.2} times what that correction gives."
    )
    is_off = is_laminar & (np.abs(np.log(thin / published)) > 0.2) & (passage.entrance != "none")
    return [Guard(is_off, text, ratio=thin / published)]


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
