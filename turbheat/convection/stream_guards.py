"""Warnings of what the model of one stream in a tube or a duct leaves out. In SI and kelvin, for many cases at once."""

from typing import Any, NamedTuple

import numpy as np

from turbheat import criteria
from turbheat.base.arguments import Array, Floats, Wall
from turbheat.base.messages import Guard
from turbheat.convection import guards
from turbheat.convection.passage import Passage
from turbheat.convection.recommend import METAL_PR
from turbheat.friction import RE_LAMINAR, RE_TURBULENT, turbulent_weight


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


def stream_guards(
    passage: Passage, profile: Profile, one_alpha: bool = False, given_alpha: bool = False
) -> list[Guard]:
    """All that may put one stream in doubt, without the axis along the tube.

    A hand calculation has `one_alpha`. With a `given_alpha`, or a given U, what would change α is not warned of.
    """
    medium, t_in, t_out = passage.medium, profile.t_in, profile.t_out
    _, t_bulk, t_wall, alpha = np.broadcast_arrays(np.diff(profile.edges), *profile[-3:])
    profile = profile._replace(t_bulk=t_bulk, t_wall=t_wall, alpha=alpha)
    thinnest, mean = medium.near(np.maximum(t_in, t_out)), medium.near((t_in + t_out) / 2)
    extreme_wall = np.where(t_out > t_in, t_wall.max(-1, keepdims=True), t_wall.min(-1, keepdims=True))
    found = [
        *guards.at_the_wall(medium, extreme_wall),
        *guards.compressibility(medium, thinnest.rho, passage.velocity(thinnest), profile.pressure_drop),
        *guards.implausible_speed(medium, passage.velocity(thinnest)),
        *guards.axial_conduction(passage.reynolds(mean), mean.pr),
        *_transition(passage, t_in, t_out, one_alpha),
        *([] if given_alpha else _mixed_convection(passage, profile)),
    ]
    return [for_each_case(each) for each in found]


def for_each_case(guard: Guard) -> Guard:
    """The same guard without the axis along the tube, which has length 1 in its condition and in its fields."""

    def dropped(value: Any) -> Any:
        if isinstance(value, tuple):
            return tuple(map(dropped, value))
        return value[..., 0] if isinstance(value, np.ndarray) and value.ndim else value

    return Guard(dropped(guard.applies), guard.template, **{key: dropped(each) for key, each in guard.fields.items()})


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


def _mixed_convection(passage: Passage, profile: Profile) -> list[Guard]:
    """Warn of buoyancy, judged where the bulk has made half of its change."""
    change = np.abs(profile.t_bulk - np.asarray(profile.t_bulk)[..., :1])
    halfway = np.argmax(change >= change[..., -1:] / 2, axis=-1, keepdims=True)
    t_bulk, t_wall, alpha = (np.take_along_axis(np.asarray(each), halfway, -1) for each in profile[-3:])
    fluid, d = passage.medium.near(t_bulk), passage.section.hydraulic_diameter
    expansion, re = passage.medium.expansion((t_bulk + t_wall) / 2), passage.reynolds(fluid)
    richardson = criteria.richardson(expansion, t_wall - t_bulk, d, passage.velocity(fluid))
    # Jackson, Cotton and Axcell's (1989) number, which sets in earlier; it is not for liquid metals.
    number = richardson * alpha * d / fluid.k / (re**1.425 * fluid.pr**0.8)
    upright = "If the tube is vertical, buoyancy may change α by a tenth or more, either way. It is left out."
    is_sensitive = (richardson <= 0.1) & (number > 6e-7) & (re > RE_LAMINAR) & (fluid.pr > METAL_PR)
    return [*guards.buoyancy(richardson), Guard(is_sensitive, upright)]
