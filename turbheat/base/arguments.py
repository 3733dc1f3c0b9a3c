"""The glossary of argument names: one name has one meaning and one set of limits in every function."""

from collections.abc import Container, Mapping
from typing import Any, Literal, NamedTuple, TypeAlias, get_args

import numpy as np
from numpy.typing import NDArray

from turbheat.base.errors import InputError
from turbheat.base.messages import Message, input_names
from turbheat.base.text import brief, quoted

Array: TypeAlias = NDArray[Any]
Floats: TypeAlias = float | Array
Wall: TypeAlias = Literal["temperature", "flux"]
Layout: TypeAlias = Literal["inline", "staggered"]

GRAVITY = 9.80665  # m/s²


class Argument(NamedTuple):
    symbol: str
    meaning: str
    low: float
    high: float
    unit: str = ""


NUMBERS = {
    "re": Argument("Re", "Reynolds number, on a pipe's diameter or the distance along a plate", 1e-3, 1e10),
    "pr": Argument("Pr", "Prandtl number", 1e-4, 1e6),
    "y": Argument("y/r₀", "distance from the wall, in radii", 1e-12, 1),
    "x": Argument("x/d", "distance from the inlet, in diameters", 1e-6, 1e9),
    "psi": Argument("ψ", "ratio of the eddy diffusivities of heat and momentum", 1e-6, 1e6),
    "y_plus": Argument("y⁺", "distance from the wall, in wall units", 0, 1e9),
    "re_transition": Argument("Re_tr", "Re_x at which the boundary layer turns turbulent", 1e-3, 1e10),
    "re_turbulent": Argument("Re_u", "Re_x at the end of the transition region", 1e-3, 1e10),
    "roughness": Argument("e/d", "roughness height, in diameters", 0, 0.5),
    "friction": Argument("f", "Darcy friction factor", 1e-6, 1e5),
    "viscosity_ratio": Argument("μ/μ_w", "viscosity in the bulk or free stream over that at the wall", 1e-6, 1e6),
    "film_ratio": Argument("μ/μ_f", "viscosity in the bulk over that at the film temperature", 1e-6, 1e6),
    "conductivity_ratio": Argument("λ/λ_f", "conductivity in the bulk over that at the film temperature", 1e-3, 1e3),
    "prandtl_ratio": Argument("Pr/Pr_w", "Prandtl number in the bulk over that at the wall", 1e-6, 1e6),
    "heated_share": Argument(
        "(x − x₀)/x", "share of the distance from a plate's leading edge that is heated", 1e-12, 1
    ),
    "temperature_ratio": Argument("T/T_w", "absolute temperature of the bulk over that of the wall", 1e-3, 1e3),
    "aspect": Argument("s", "short side of a rectangle over its long side", 0, 1),
    "core_ratio": Argument("a", "inner diameter of an annulus over its outer diameter", 1e-7, 1),
    "ra": Argument("Ra", "Rayleigh number, Gr Pr", 0, 1e30),
    "angle": Argument("θ", "angle from the front of a cylinder", 0, 180, "°"),
    "across": Argument("a", "pitch of a bank's tubes across the stream, in diameters", 1, 1e3),
    "along": Argument("b", "pitch of a bank's rows along the stream, in diameters", 0.5, 1e3),
    "rows": Argument("n", "number of rows of tubes that the stream crosses", 1, 1000),
    "emissivity": Argument("ε", "emissivity of the surface", 0, 1),
    "t_surface": Argument("T_s", "absolute temperature of the surface", 0, 1e4, "K"),
    "t_surroundings": Argument("T_o", "absolute temperature of the surroundings", 0, 1e4, "K"),
    "rho": Argument("ρ", "density", 1e-4, 1e5, "kg/m³"),
    "cp": Argument("c_p", "specific heat", 1, 1e6, "J/(kg·K)"),
    "friction_velocity": Argument("u*", "friction velocity", 1e-9, 1e4, "m/s"),
    "thickness_plus": Argument("R_δ", "boundary-layer thickness in wall units, u* δ/ν", 1e-3, 1e10),
}
CHOICES: dict[str, tuple[str, ...]] = {
    "wall": get_args(Wall),
    "layout": get_args(Layout),
    "reference": ("developed", "mean"),
    "heated": ("inner", "outer"),
}
OTHERS = {
    "layout": "whether each tube of a bank stands behind another, or behind a gap",
    "wall": "what is uniform along the wall",
    "reference": "the α that the local one is divided by",
    "heated": "the wall of an annulus that is heated; the other is insulated",
    "inlet": "what the flow comes from",
    "heating": "True where the fluid is heated, and False where it is cooled",
    "viscosity": "the name of an eddy viscosity",
    "prandtl": "the name of a turbulent Prandtl number",
}


def one(value: Floats) -> float:
    """The one number of a single case, which a solver may hold in an array."""
    return float(value.flat[0] if isinstance(value, np.ndarray) else value)


def as_result(value: Floats, shape: tuple[int, ...] | None = None) -> Floats:
    """A float for one case, and for many an array of its own, which is broadcast to the `shape` if that is given."""
    shape = np.shape(value) if shape is None else shape
    return np.broadcast_to(value, shape).copy() if shape else float(value)


def described(name: str) -> str:
    """An argument's meaning with its unit or its options, for `help()`."""
    if name in NUMBERS:
        each = NUMBERS[name]
        return f"{each.symbol}, {each.meaning} [{each.unit or 'dimensionless'}]"
    options = f" [{' or '.join(map(repr, CHOICES[name]))}]" if name in CHOICES else ""
    return OTHERS.get(name, "") + options


def must_be(name: str, allowed: str, found: str) -> Message:
    """The usual refusal of an input."""
    return Message("{name:input} must be {allowed}, not {found}.", name=name, allowed=allowed, found=found)


def number_array(name: str, value: object, low: float, high: float, unit: str = "") -> Array:
    """`value` as an array of floats, each of them from `low` to `high`."""
    try:
        array = np.asarray(value)
        if array.dtype.kind not in "iufO" or value is None:
            raise TypeError
        array = array.astype(float, copy=False)
    except (TypeError, ValueError, OverflowError):
        found = quoted(value) if isinstance(value, str | bool | complex | None) else f"this {type(value).__name__}"
        found = f"the text {found}" if isinstance(value, str) else found
    else:
        # NaN fails both comparisons.
        if array.size == 0 or (array.min() >= low and array.max() <= high):
            return array
        found = brief(array[~((array >= low) & (array <= high))].flat[0], 12)
    allowed = f"{brief(low)} to {brief(high)} {unit}".strip()
    raise InputError(must_be(name, f"a number from {allowed}", found), name)


def one_of(name: str, value: object, options: tuple[str, ...]) -> str:
    if not isinstance(value, str) or value not in options:
        raise InputError(must_be(name, f"one of {', '.join(options)}", quoted(value)), name)
    return value


def _checked(name: str, value: object) -> Any:
    if name in NUMBERS:
        return number_array(name, value, NUMBERS[name].low, NUMBERS[name].high)
    if name in CHOICES:
        return one_of(name, value, CHOICES[name])
    if name == "heating" and np.asarray(value).dtype.kind != "b":
        raise InputError(f"heating must be True or False, not {quoted(value)}.", name)
    return value


def checked(arguments: dict[str, Any], optional: frozenset[str] = frozenset()) -> dict[str, Any]:
    """The arguments with their numbers as arrays. Those named in `optional` may be None."""
    values = {
        name: None if value is None and name in optional else _checked(name, value) for name, value in arguments.items()
    }
    common_shape(values)
    return values


def common_shape(arguments: Mapping[str, Any]) -> tuple[int, ...]:
    """The shape to which the arrays among the arguments broadcast. It refuses those that do not."""
    shapes = {name: value.shape for name, value in arguments.items() if isinstance(value, np.ndarray) and value.ndim}
    try:
        return np.broadcast_shapes(*shapes.values()) if len(shapes) > 1 else next(iter(shapes.values()), ())
    except ValueError:
        found = " and ".join(f"{name} {shape}" for name, shape in shapes.items())
        raise InputError(f"The arrays must have shapes that broadcast together, not {found}.") from None


def at_most_one(given: Container[str], *names: str) -> None:
    """Refuse two arguments that exclude each other."""
    if len(found := [name for name in names if name in given]) > 1:
        raise InputError(Message("Give {names}, not both.", names=input_names(found[:2])), found[1])
