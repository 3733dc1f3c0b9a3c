"""The readings that the reductions take: their limits, and which of them must be given."""

from collections.abc import Mapping
from typing import Any, TypeAlias

import numpy as np

from turbheat.base.arguments import NUMBERS, Array, at_most_one, common_shape, number_array
from turbheat.base.errors import InputError
from turbheat.base.messages import Message, input_names
from turbheat.convection.medium import HOTTEST

Readings: TypeAlias = Mapping[str, Array]
Results: TypeAlias = dict[str, Any]

_LIMITS: dict[str, tuple[float, float, str]] = {
    **dict.fromkeys(("t_in", "t_out", "t_wall", "temperature"), (0, HOTTEST, "K")),
    **dict.fromkeys(("power", "heat_rate"), (-1e12, 1e12, "W")),
    **dict.fromkeys(("diameter", "length", "orifice_diameter", "meter_bore"), (1e-6, 1e6, "m")),
    **{name: (NUMBERS[name].low, NUMBERS[name].high, NUMBERS[name].unit) for name in ("re", "pr", "rho", "emissivity")},
    **dict.fromkeys(("rho_gauge", "rho_above"), (0, 1e5, "kg/m³")),
    **dict.fromkeys(("nu", "pe", "speed"), (1e-12, 1e16, "")),
    **dict.fromkeys(("alpha", "u_overall"), (1e-6, 1e9, "W/(m²·K)")),
    **dict.fromkeys(("x", "height"), (0, 1e6, "m")),
    "x_over_d": (0, 1e12, ""),
    "flow": (1e-15, 1e9, "kg/s"),
    "volume_flow": (1e-15, 1e6, "m³/s"),
    "velocity": (1e-9, 1e4, "m/s"),
    "area": (1e-9, 1e9, "m²"),
    "heat_flux": (-1e10, 1e10, "W/m²"),
    "orifice_dp": (0, 1e9, "Pa"),
    "upstream_pressure": (1, 1e9, "Pa"),
    "discharge_coefficient": (0.01, 2, ""),
    "kappa": (1.01, 2, ""),
}


def readings_in(arguments: Mapping[str, Any], *required: str) -> dict[str, Array]:
    """Those of a function's arguments that are readings and are given: checked, and broadcast to one shape."""
    arrays = {
        name: number_array(name, value, *limits)
        for name, value in arguments.items()
        if (limits := _LIMITS.get(name.removeprefix("outer_"))) and (value is not None or name in required)
    }
    return dict(zip(arrays, broadcast(arrays), strict=True))


def broadcast(arrays: Readings) -> tuple[Array, ...]:
    """The arrays with one shape. It refuses those that have none in common."""
    shape = common_shape(arrays)
    return tuple(np.broadcast_to(each, shape) for each in arrays.values())


def need(given: Readings, *names: str) -> None:
    """Refuse readings that have none of `names`."""
    if not given.keys() & set(names):
        raise InputError(Message("Give {names}.", names=input_names(names)), names[0])


def need_one(given: Readings, *names: str) -> None:
    need(given, *names)
    at_most_one(given, *names)
