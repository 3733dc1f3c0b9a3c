"""The arguments of `solve`, checked one by one and against each other, and what they leave to be found."""

from collections.abc import Mapping, Sequence
from dataclasses import astuple
from typing import Any, NamedTuple

import numpy as np

from turbheat.base.arguments import at_most_one, checked, must_be, number_array, one_of
from turbheat.base.errors import InputError
from turbheat.base.messages import Message, input_names
from turbheat.base.text import quoted
from turbheat.convection import arguments as shared
from turbheat.convection.arguments import SPEEDS
from turbheat.convection.pipe_sizes import pipe_size
from turbheat.fluids import Properties
from turbheat.fluids import records as fluid_records
from turbheat.solvers.developing.factors import INLETS
from turbheat.tube.flux_shapes import SHAPES

Given = dict[str, Any]

_KINDS = {
    "diameter": "diameter core width height",
    "temperature": "t_in t_out t_wall t_wall_out t_outside t_props",
    "thickness": "wall_thickness insulation_thickness",
    "conductivity": "wall_k insulation_k",
    "coefficient": "alpha_inside alpha_outside",
} | {name: name for name in ("flow", "volume_flow", "velocity", "length", "fouling")}
# The lowest and the highest value of each number, and its unit.
LIMITS = {name: shared.LIMITS[kind] for kind, names in _KINDS.items() for name in names.split()} | {
    "pressure": (1e3, 2e7, "Pa"),
    "fraction": (0, 0.6, ""),
    "roughness": (0, 1, "m"),
    "pressure_drop": (1e-6, 1e9, "Pa"),
    "heat_flux": (-1e9, 1e9, "W/m²"),
    "power": (-1e12, 1e12, "W"),
    "wall_difference": (-5e3, 5e3, "K"),
    "outside_velocity": (0, 1e3, "m/s"),
    "emissivity": (0, 1, ""),
    "mu_wall": fluid_records.LIMITS["mu"],
}
CHOICES = {
    "wall": ("temperature", "flux", "outside", "none"),
    "heated": ("inner", "outer"),
    "flux_shape": tuple(SHAPES),
    "model": ("along", "hand"),
    "entrance": ("standard", "combined", "none"),
    "inlet": ("handbook", *INLETS),
    "wall_correction": ("standard", "none"),
}
FLUXES = ("heat_flux", "power", "wall_difference")
TARGETS = ("t_out", "pressure_drop", "t_wall_out")  # the results that may be given, to find something else
# The arguments that belong to one condition at the wall alone.
_OF_ONE_WALL = {
    "temperature": ("t_wall",),
    "flux": (*FLUXES, "flux_shape", "t_wall_out"),
    "outside": (
        "t_outside",
        "alpha_outside",
        "outside_fluid",
        "outside_velocity",
        "emissivity",
        "insulation_thickness",
    ),
}
_LOADS: dict[str, dict[str, tuple[str, ...]]] = {"temperature": {"t_wall": ("t_wall",)}, "flux": {"heat_flux": FLUXES}}
_EITHER = (
    SPEEDS,
    FLUXES,
    ("diameter", "width", "pipe_size"),
    ("core", "width"),
    ("wall_difference", "t_wall_out"),
    ("wall_difference", "flux_shape"),
    ("alpha_inside", "method"),
    *(("alpha_outside", name) for name in ("outside_fluid", "outside_velocity", "emissivity")),
)
_NEEDS = {"width": "height", "height": "width", "heated": "core"}
_NEEDS |= {f"{name}_{part}": f"{name}_thickness" for name in ("wall", "insulation") for part in ("material", "k")}
# These values say no more than leaving the argument out does.
_NEUTRAL = {"method": "recommended", "flux_shape": "uniform", "inlet": "handbook"}


class Question(NamedTuple):
    wall: str  # the condition there
    unknown: str  # "t_out" where the tube is wholly given, and "alpha" where its outlet is too
    target: str | None  # the given result that the unknown must lead to


def flattened(arguments: Mapping[str, Any], needed: Sequence[str]) -> tuple[Given, tuple[int, ...]]:
    """Check each argument that is given, and turn arrays into columns of cases. Also return their common shape."""
    given = {name: value for name, value in arguments.items() if value is not None}
    if missing := [name for name in needed if name not in given]:
        raise InputError(Message("Give {names}.", names=input_names(missing, " and ")), missing[0])
    for name in given.keys() & CHOICES.keys():
        one_of(name, given[name], CHOICES[name])
    if not (isinstance(cells := given.get("cells", 4), int) and 4 <= cells <= 2000):
        raise InputError(must_be("cells", "a whole number from 4 to 2000", quoted(cells)), "cells")
    numbers = {name: number_array(name, value, *LIMITS[name]) for name, value in given.items() if name in LIMITS}
    typed = astuple(given["fluid"]) if isinstance(given.get("fluid"), Properties) else ()
    checked(numbers | {f"fluid.{name}": each for name, each in zip(fluid_records.LIMITS, typed, strict=False)})
    shape = np.broadcast_shapes(*map(np.shape, (*numbers.values(), *typed)))
    if 0 in shape:
        raise InputError("The arrays must hold at least one case.")

    def column(value: Any) -> Any:
        return np.broadcast_to(value, shape).reshape(-1, 1) if np.ndim(value) else float(value)

    given |= {name: column(value) for name, value in numbers.items()}
    if typed:
        given["fluid"] = Properties.unchecked(*map(column, typed))
    return given, shape


def completed(given: Given) -> Given:
    """Refuse arguments that do not go together, and add those that follow from the others."""
    given = {name: each for name, each in given.items() if not (isinstance(each, str) and _NEUTRAL.get(name) == each)}
    for names in _EITHER:
        at_most_one(given, *names)
    given = _of_pipe_size(given) | _options(given) | given
    for name, other in _NEEDS.items():
        if name in given and other not in given:
            raise InputError(Message("With {name:input}, give {other:input} too.", name=name, other=other), other)
    for name, is_idle, where in (
        ("t_props", given["model"] != "hand", "where {input.model} is hand"),
        ("inlet", given["entrance"] == "none", "where {input.entrance} is not none"),
        ("mu_wall", not isinstance(given.get("fluid"), Properties), "to a custom fluid"),
    ):
        if name in given and is_idle:
            raise InputError(Message(f"{{input.{name}}} applies only {where}."), name)
    return given


def _options(given: Given) -> Given:
    """To name a law, or a temperature for the properties, is to ask for the textbook's solution."""
    model = given.get("model") or ("hand" if given.keys() & {"method", "t_props"} else "along")
    correction = "standard" if model == "along" or "mu_wall" in given else "none"
    return {"model": model, "wall_correction": correction, "entrance": "standard", "roughness": 0.0}


def _of_pipe_size(given: Given) -> Given:
    """A nominal size's bore. In surroundings its wall counts too, and is of steel unless another is named."""
    if "pipe_size" not in given:
        return {}
    size = pipe_size(given["pipe_size"])
    if "t_outside" not in given:
        return {"diameter": size.diameter}
    steel = {} if "wall_k" in given else {"wall_material": "steel"}
    return {"diameter": size.diameter, "wall_thickness": size.wall_thickness, **steel}


def question_of(given: Given) -> Question:
    """What is left out is found. Each thing that is left out takes one given result in its place."""
    wall, targets = _wall(given), [name for name in TARGETS if name in given]
    parts = {"flow": SPEEDS, "diameter": ("diameter", "width"), "length": ("length",), **_LOADS.get(wall, {})}
    missing = [part for part, names in parts.items() if not given.keys() & set(names)]
    if wall == "outside" and "t_outside" not in given:
        raise InputError(Message("With surroundings, give {input.t_outside} too."), "t_outside")
    if wall == "none" and "t_out" in given:
        raise InputError(Message("{input.t_out} cannot be given for a tube that is not heated."), "t_out")

    readings = ["t_out", "t_wall_out"] if wall == "flux" and "wall_difference" not in given else ["t_out"]
    if targets == readings and missing in ([], ["heat_flux"]):
        return Question(wall, "alpha", "t_out")
    if not missing and not targets:
        return Question(wall, "t_out", None)
    if len(missing) == len(targets) == 1 and (
        targets != ["pressure_drop"] or missing[0] not in ("t_wall", "heat_flux")
    ):
        return Question(wall, missing[0], targets[0])
    at_most_one(given, *TARGETS)
    if not missing:
        text = "Too much is given. With {target:input}, leave out the one to find: {names}."
        raise InputError(Message(text, target=targets[0], names=input_names(parts)), targets[0])
    text = "Too little is given: {names} {verb} missing. One of them can be found from {results}."
    results = input_names(name for name in TARGETS if name != "t_wall_out" or wall == "flux")
    if len(missing) == 1:
        text = "Too little is given: {names} {verb} missing. Give it, or {input.t_out} to find it."
    verb = "are" if missing[1:] else "is"
    raise InputError(Message(text, names=input_names(missing, " and "), verb=verb, results=results), missing[0])


def _wall(given: Given) -> str:
    """The condition at the wall: as named, or as the arguments imply."""
    implied = {wall: name for wall, names in _OF_ONE_WALL.items() for name in reversed(names) if name in given}
    if "wall" in given:
        for wall, name in implied.items():
            if wall != given["wall"]:
                text = "{name:input} applies only where {input.wall} is {wall}."
                raise InputError(Message(text, name=name, wall=wall), name)
        return str(given["wall"])
    at_most_one(given, *implied.values())
    if implied or given.keys() & {"t_out", "pressure_drop"}:
        return next(iter(implied), "temperature" if "t_out" in given else "none")
    text = 'Say what heats the tube: give {names}. For the pressure drop alone, let {input.wall} be "none".'
    raise InputError(Message(text, names=input_names(("t_wall", "heat_flux", "t_outside"))), "wall")
