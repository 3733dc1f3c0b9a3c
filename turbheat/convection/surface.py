"""A surface in a free stream, which loses heat by convection and radiation. In SI and kelvin.

    q = α (T_w − T_∞) + ε σ (T_w⁴ − T_o⁴)

T_o is the temperature of the surroundings. α depends on T_w through the fluid's properties, so a wall at a given q is
searched for.
"""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from turbheat import outside
from turbheat.base.arguments import NUMBERS, Array, Floats, checked, number_array
from turbheat.base.errors import InputError
from turbheat.base.messages import Message
from turbheat.convection.arguments import LIMITS
from turbheat.convection.medium import Medium
from turbheat.fluids import Fluid, Properties

_STEPS, _ZOOMS = 8, 5  # of the search, whose last step of a few hundredths of a kelvin is interpolated

# The lowest and the highest value of each argument of a plate or a body, and its unit.
_LIMITS: dict[str, tuple[Any, ...]] = {
    **dict.fromkeys(("temperature", "t_wall", "t_surroundings", "t_end"), LIMITS["temperature"]),
    **dict.fromkeys(("length", "width", "pitch_across", "pitch_along"), LIMITS["length"]),
    **{name: NUMBERS[name][2:] for name in ("emissivity", "re_transition")},
    "diameter": (1e-6, 100, "m"),
    "velocity": LIMITS["velocity"],
    "unheated": (0, 1e6, "m"),
    "heat_flux": (-1e9, 1e9, "W/m²"),
    "power": (-1e12, 1e12, "W"),
    "sides": (1, 2, ""),
    "rows": (1, 1000, ""),
    "columns": (1, 1e4, ""),
    "solid_rho": NUMBERS["rho"][2:],
    "solid_cp": NUMBERS["cp"][2:],
    "solid_k": LIMITS["conductivity"],
}
_COUNTS = ("sides", "rows", "columns")


def admitted(medium: Medium, **given: Floats | None) -> tuple[dict[str, Any], tuple[int, ...]]:
    """Return the arguments that are not None as checked arrays, and the shape of the cases."""
    numbers = {name: number_array(name, each, *_LIMITS[name]) for name, each in given.items() if each is not None}
    for name in _COUNTS:
        if np.any(numbers.get(name, 0) % 1):
            raise InputError(Message("{name:input} must be a whole number.", name=name), name)
    arrays = checked(numbers | {"fluid": np.asarray(medium.at(numbers["temperature"], "temperature").pr)})
    return numbers, np.broadcast_shapes(*map(np.shape, arrays.values()))


def shaped(results: Mapping[str, Any], shape: tuple[int, ...]) -> dict[str, Any]:
    """Return each result as a float for one case, and as an array of `shape` for many. None stays None."""
    return {
        name: None if each is None else np.broadcast_to(each, shape).copy() if shape else float(each)
        for name, each in results.items()
    }


class OutOfReachError(Exception):
    """No temperature in the range gives the flux. `most` is the nearest flux that one does give, or NaN."""

    def __init__(self, most: float) -> None:
        self.most = most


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


def wall_for(flux_at: Callable[[Array], Floats], flux: Floats, t_free: Floats, limits: tuple[Floats, Floats]) -> Array:
    """Return the wall's temperature at which `flux_at` gives `flux`, or raise OutOfReachError.

    A liquid that is cooled may thicken so much that a colder wall draws less heat, and then there are several. This is
    the one nearest the stream's, which a wall reaches as its flux is turned up from nothing.
    """
    near, lacking = np.broadcast_arrays(t_free, flux - flux_at(np.asarray(t_free)))
    sign, far = np.where(lacking < 0, -1, 1), np.where(lacking < 0, *limits)
    steps = np.linspace(0, 1, _STEPS + 1).reshape(-1, *[1] * near.ndim)
    for zoom in range(_ZOOMS):
        walls = near + (far - near) * steps
        surplus = sign * (flux_at(walls) - flux)
        if not zoom and not (reached := (surplus >= 0).any(axis=0)).all():
            raise OutOfReachError(float((flux + sign * surplus.max(axis=0))[~reached].flat[0]))
        surplus[-1] = np.maximum(surplus[-1], 0) if zoom else surplus[-1]  # whatever the rounding, as last time
        first = np.maximum(np.argmax(surplus >= 0, axis=0), 1)
        cell = np.stack([first - 1, first])
        (near, far), (short, over) = np.take_along_axis(walls, cell, 0), np.take_along_axis(surplus, cell, 0)
    return np.asarray(near + (far - near) * np.clip(-short / np.maximum(over - short, 1e-300), 0, 1))
