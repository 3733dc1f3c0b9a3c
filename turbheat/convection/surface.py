"""A surface in a free stream, which loses heat by convection and radiation. In SI and kelvin.

    q = α (T_w − T_∞) + ε σ (T_w⁴ − T_o⁴)

It also checks the arguments that a plate and a body in cross-flow share. T_o is the temperature of the surroundings.
α depends on T_w through the fluid's properties, so a wall at a given q is searched for.
"""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from turbheat import outside
from turbheat.base.arguments import NUMBERS, Array, Floats, as_result, number_array
from turbheat.base.errors import InputError
from turbheat.base.messages import Guard, Message
from turbheat.convection import guards
from turbheat.convection.arguments import LIMITS, shape_of_cases
from turbheat.convection.medium import Medium
from turbheat.fluids import Fluid, Properties

_STEPS, _ZOOMS = 8, 5  # of the search, whose last step of a few hundredths of a kelvin is interpolated

# The lowest and the highest value of each argument of a plate or a body, and its unit.
_LIMITS: dict[str, tuple[Any, ...]] = {
    **dict.fromkeys(("temperature", "t_wall", "t_surroundings", "t_end"), LIMITS["temperature"]),
    **dict.fromkeys(("length", "width", "pitch_across", "pitch_along"), LIMITS["length"]),
    **{name: NUMBERS[name][2:] for name in ("emissivity", "re_transition", "rows")},
    "diameter": (1e-6, 100, "m"),
    "velocity": LIMITS["velocity"],
    "unheated": (0, 1e6, "m"),
    "heat_flux": (-1e9, 1e9, "W/m²"),
    "power": (-1e12, 1e12, "W"),
    "sides": (1, 2, ""),
    "columns": (1, 1e4, ""),
    "solid_rho": NUMBERS["rho"][2:],
    "solid_cp": NUMBERS["cp"][2:],
    "mu_wall": (1e-7, 1e4, "Pa·s"),
    "solid_k": LIMITS["conductivity"],
}
_COUNTS = ("sides", "rows", "columns")


def medium_of(fluid: str | Fluid | Properties, pressure: Any, fraction: Any) -> Medium:
    """Return the stream's fluid. A list of pressures or fractions becomes an array; the fluid checks their range."""
    settings = (
        number_array(name, each, 0, 1e9) if isinstance(each, list | tuple) else each
        for name, each in (("pressure", pressure), ("fraction", fraction))
    )
    return Medium.of(fluid, *settings)


def admitted(medium: Medium, given: Mapping[str, Any]) -> tuple[dict[str, Any], tuple[int, ...]]:
    """Return the numbers as checked arrays, and the shape of the cases."""
    numbers = {name: number_array(name, each, *_LIMITS[name]) for name, each in given.items()}
    for name in _COUNTS:
        if np.any(numbers.get(name, 0) % 1):
            raise InputError(Message("{name:input} must be a whole number.", name=name), name)
    shape_of_cases(numbers)  # first, so that a refusal does not blame the fluid for its temperature's shape
    fluid = medium.at(numbers["temperature"], "temperature")
    return numbers, shape_of_cases(numbers | {"fluid": np.asarray(fluid.pr * fluid.rho)})  # of all four properties


def shaped(results: Mapping[str, Any], shape: tuple[int, ...]) -> dict[str, Any]:
    """Return each result as a float for one case, and as an array of `shape` for many. None stays None."""
    return {name: None if each is None else as_result(each, shape) for name, each in results.items()}


class OutOfReachError(Exception):
    """A search met no root. `nearest` is what it came closest with, in the first case that failed, or NaN."""

    def __init__(self, failed: Array, nearest: Array) -> None:
        self.failed = failed
        self.nearest = self.of_case(nearest)

    def of_case(self, value: Floats) -> float:
        return float(np.broadcast_to(value, self.failed.shape)[self.failed].flat[0])

    def of_wall(self, name: str, area: Floats) -> InputError:
        """The refusal of a heat that no wall's temperature gives. `name` is heat_flux or power."""
        text = (
            "{name:input} can be at most about {limit} here: beyond that, the wall takes the fluid out of its range, "
            "or nears absolute zero. Lessen it, or raise {input.velocity}."
        )
        return InputError(Message(text, name=name, limit=heat_limit(name, self.nearest, self.of_case(area))), name)


def heat_limit(name: str, flux: float, area: float) -> Message:
    """Return a flux as the input `name` would give it."""
    return Message("{q:heat_rate.3}", q=flux * area) if name == "power" else Message("{q:heat_flux.3}", q=flux)


def radiated(emissivity: Floats, t_wall: Floats, t_surroundings: Floats) -> Floats:
    """Return the net flux in W/m² from a grey wall to large surroundings."""
    return outside.radiation.formula(emissivity, t_wall, t_surroundings) * (t_wall - t_surroundings)


def black_share(medium: Medium, t_wall: Floats, t_free: Floats, alpha: Floats) -> Floats:
    """Return what a black wall would radiate through a gas, over what it gives by convection."""
    return outside.radiation.formula(1.0, t_wall, t_free) / alpha if medium.is_gas else 0.0


def check_transparent(medium: Medium, emissivity: Floats) -> None:
    """Refuse radiation through a liquid."""
    if medium.is_liquid and np.any(emissivity):
        text = "{input.emissivity} applies only in a gas: a liquid absorbs the wall's radiation. Leave it out."
        raise InputError(Message(text), "emissivity")


def film_properties(medium: Medium, t_free: Floats, t_wall: Floats) -> Properties:
    """Return the properties midway between the stream and the wall, or refuse the wall's temperature."""
    try:
        return medium.at((t_free + t_wall) / 2, "the film temperature, midway to the wall's,")
    except InputError as error:
        raise InputError(error.message, "t_wall") from None


def wall_range(medium: Medium, t_free: Floats) -> tuple[Floats, Floats]:
    """Return the coldest and the hottest wall whose film temperature is in the fluid's range."""
    low, high = medium.limits
    if isinstance(medium.fluid, Fluid):
        low, high = 2 * low - t_free, 2 * high - t_free
    return np.maximum(low, 0), high


def first_root(
    function: Callable[[Array], Floats], target: Floats, start: Floats, limits: tuple[Floats, Floats]
) -> Array:
    """Return where a rising function first meets `target` on the way from `start`, or raise OutOfReachError.

    It need not rise throughout. A liquid that is cooled may thicken so much that a colder wall draws less heat, and
    the root nearest the stream's temperature is the one that a wall reaches as its flux is turned up from nothing.
    """
    near, lacking = np.broadcast_arrays(start, target - function(np.asarray(start)))
    sign, far = np.where(lacking < 0, -1, 1), np.where(lacking < 0, *limits)
    steps = np.linspace(0, 1, _STEPS + 1).reshape(-1, *[1] * near.ndim)
    for zoom in range(_ZOOMS):
        places = near + (far - near) * steps
        surplus = sign * (function(places) - target)
        if zoom:
            surplus[-1] = np.maximum(surplus[-1], 0)  # as it was last time, whatever the rounding
        elif (failed := ~(surplus >= 0).any(axis=0)).any():
            raise OutOfReachError(np.asarray(failed), target + sign * surplus.max(axis=0))
        first = np.maximum(np.argmax(surplus >= 0, axis=0), 1)
        cell = np.stack([first - 1, first])
        (near, far), (short, over) = np.take_along_axis(places, cell, 0), np.take_along_axis(surplus, cell, 0)
    return np.asarray(near + (far - near) * np.clip(-short / np.maximum(over - short, 1e-300), 0, 1))


def buoyancy(richardson: Floats, pr: Floats) -> Guard:
    """Warn of buoyancy. Above Pr = 1 it acts only in the thin thermal layer, and counts as Gr/(Re² Pr^(1/3))."""
    (guard,) = guards.buoyancy(richardson / np.cbrt(np.maximum(pr, 1)))
    return Guard(guard.applies, guard.template, **guard.fields | {"richardson": richardson})


def laminar_recovery(pr: Floats) -> Floats:
    """Return r in T_r = T_∞ + r u²/(2 c_p). From a gas's √Pr to an oil's 1.92 Pr^(1/3), it is within 4 % of exact."""
    return (pr**-2 + (1.92 * np.cbrt(pr)) ** -4) ** -0.25


def friction_heat(t_free: Floats, t_wall: Floats, rise: Floats, heat_rate: Floats) -> Guard:
    """Warn where the `rise` to the recovery temperature matters. `heat_rate` is the heat on that temperature."""
    matters = (rise > 0.1 * np.abs(t_wall - t_free)) & ((t_wall != t_free) | (rise > 0.1))
    text = (
        "Friction heats the layer, which is left out: an unheated wall would be at the recovery temperature, "
        "{t_recovery:temperature.3}. On that, the heat rate at this wall temperature is about {heat:heat_rate.2}."
    )
    return Guard(matters, text, t_recovery=t_free + rise, heat=heat_rate)
