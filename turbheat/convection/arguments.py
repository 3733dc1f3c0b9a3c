"""From the library's keyword arguments to the parts of a passage. What is impossible is refused by its own name.

A solver keeps a last axis that runs along the tube. `column` adds it to an argument, and `per_case` takes it off.
"""

from collections.abc import Collection, Mapping
from dataclasses import astuple
from typing import Any

import numpy as np

from turbheat import entrance
from turbheat.base.arguments import Floats, checked, number_array, one_of
from turbheat.base.errors import InputError
from turbheat.base.messages import Message, input_names
from turbheat.base.methods import Method
from turbheat.convection.barrier import Layer
from turbheat.convection.materials import INSULATIONS, WALL_MATERIALS
from turbheat.convection.medium import HOTTEST, Medium
from turbheat.convection.recommend import LAWS
from turbheat.fluids import Fluid, Properties

METHODS = {**LAWS, entrance.sieder_tate_laminar.name: entrance.sieder_tate_laminar}
SPEEDS = ("flow", "volume_flow", "velocity")  # the ways to say how much flows
NARROWEST = 1e-6  # the gap of an annulus, in its diameters

# The lowest and the highest value of each kind of argument, and its unit.
LIMITS = {
    "flow": (1e-9, 1e6, "kg/s"),
    "volume_flow": (1e-12, 1e4, "m³/s"),
    "velocity": (1e-6, 1e4, "m/s"),
    "diameter": (1e-5, 100, "m"),
    "length": (1e-5, 1e6, "m"),
    "temperature": (0, HOTTEST, "K"),
    "thickness": (0, 10, "m"),
    "conductivity": (1e-4, 1e4, "W/(m·K)"),
    "fouling": (0, 10, "m²·K/W"),
    "coefficient": (1e-3, 1e9, "W/(m²·K)"),
}


def column(value: Any) -> Any:
    """Add the axis along the tube to an array of cases, or to a fluid's properties. One number stays a float."""
    if isinstance(value, Properties):
        return Properties.unchecked(*map(column, astuple(value)))
    if value is None:
        return None
    return np.asarray(value, float)[..., None] if np.ndim(value) else float(value)


def per_case(value: Floats, shape: tuple[int, ...] = ()) -> Floats:
    """Take the axis along the tube off a value of the whole tube. One case gives a float, and many have `shape`."""
    cases = np.atleast_1d(value)[..., 0]
    return np.broadcast_to(cases, shape).copy() if shape else cases if cases.ndim else float(cases)


def checked_numbers(given: Mapping[str, Any], kinds: Mapping[str, str], needed: Collection[str] = ()) -> dict[str, Any]:
    """Check each argument that `kinds` names against the `LIMITS` of its kind. Only the `needed` may not be None."""
    numbers = {
        name: None if given[name] is None and name not in needed else number_array(name, given[name], *LIMITS[kind])
        for name, kind in kinds.items()
    }
    shape_of_cases(numbers)
    return numbers


def shape_of_cases(numbers: dict[str, Any]) -> tuple[int, ...]:
    """The shape to which arrays of cases broadcast. Arrays that do not, or that are empty, are refused."""
    shape = np.broadcast_shapes(*map(np.shape, checked(numbers).values()))
    if 0 in shape:
        raise InputError("The arrays must hold at least one case.")
    return shape


def chosen_law(method: str | Method[...] | None, name: str = "method") -> Method[...] | None:
    """The law for Nu that an argument names, or None for the recommended one."""
    if isinstance(method, Method) and method in METHODS.values():
        return method
    key = method.key if isinstance(method, Method) else method
    return None if key is None else METHODS.get(one_of(name, key, ("recommended", *METHODS)))


def medium_of(fluid: str | Fluid | Properties, pressure: Any, fraction: Any, t_in: Floats, side: str = "") -> Medium:
    """The fluid of a stream, with the axis along the tube. `t_in` has that axis, and `side` begins each name."""
    try:
        plain = Medium.of(fluid, pressure, fraction)
        if isinstance(plain.fluid, Properties):
            return Medium(column(plain.fluid))
        plain.fluid.sampler(pressure, fraction)  # refuses a pressure or a fraction that is no number
        return entering(Medium(plain.fluid, column(pressure), column(fraction)), t_in, "t_in")
    except InputError as error:
        raise error.renamed({name: side + name for name in ("fluid", "pressure", "fraction", "t_in")}) from None


def entering(medium: Medium, t_in: Floats, name: str) -> Medium:
    """The fluid as it enters at `t_in`, which a refusal calls `name`."""
    medium.at(t_in, name)  # first, so that a refusal gives the fluid's whole range
    medium = medium.entering_at(t_in)
    medium.at(t_in, name)
    return medium


def mass_flow(
    rho: Floats,
    area: Floats,
    flow: Floats | None = None,
    volume_flow: Floats | None = None,
    velocity: Floats | None = None,
    side: str = "",
) -> Floats:
    """ṁ = ρ V̇ = ρ ū A in kg/s, from the one of the three that is given. `side` begins each name in a refusal."""
    speeds = {"flow": flow, "volume_flow": volume_flow, "velocity": velocity}
    given = {name: value for name, value in speeds.items() if value is not None}
    if len(given) != 1:
        names = [side + name for name in given or speeds]
        text = "Give only one of {names}." if given else "Give {names}."
        raise InputError(Message(text, names=input_names(names, " and " if given else " or ")), names[-1])
    ((name, value),) = given.items()
    return value if name == "flow" else rho * value * (area if name == "velocity" else 1)


def layer_of(name: str, thickness: Floats, material: str | None, k: Floats | None) -> Layer:
    """The "wall" or the "insulation", of a listed material or of the conductivity `k` in W/(m·K)."""
    materials, choice = {"wall": WALL_MATERIALS, "insulation": INSULATIONS}[name], f"{name}_material"
    names = input_names([choice, f"{name}_k"])
    if k is not None:
        if material not in (None, "custom"):
            raise InputError(Message("Give {names}, not both.", names=names), f"{name}_k")
        return Layer(name, thickness, k)
    if material in (None, "custom"):
        if np.any(thickness > 0):
            text = "With {thickness:input}, give {names} too."
            raise InputError(Message(text, thickness=f"{name}_thickness", names=names), choice)
        material = next(iter(materials))  # a layer of no thickness has no resistance, whatever it is made of
    return Layer(name, thickness, materials[one_of(choice, material, tuple(materials))].k, material)
